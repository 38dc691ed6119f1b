//! The inside of a web worker: takes jobs from the page, one at a time.
//!
//! The page sends `[name, lane, request]` to start a job, and a bare reply to pass on another
//! lane's. The worker answers with `null` once it is ready, and then with replies.

use std::cell::RefCell;
use std::rc::Rc;

use js_sys::{Array, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{DedicatedWorkerGlobalScope, MessageChannel, MessageEvent};

use crate::fault::Fault;
use crate::i18n::Language;
use crate::jobs::{self, JobCause, Reply, Wire};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

/// Requests and replies cross as the bytes of their JSON, which are copied where a string would be converted twice.
pub fn pack(json: &str) -> JsValue {
    Uint8Array::from(json.as_bytes()).into()
}

pub fn unpack(message: &JsValue) -> Option<String> {
    String::from_utf8(message.dyn_ref::<Uint8Array>()?.to_vec()).ok()
}

struct Port {
    lane: u32,
    inbox: Rc<RefCell<Option<String>>>,
}

impl Wire for Port {
    fn lane(&self) -> u32 {
        self.lane
    }

    fn send(&mut self, reply: &str) {
        // Posting fails only while the worker is being shut down.
        let _ = scope().post_message(&pack(reply));
    }

    async fn receive(&mut self) -> Option<String> {
        // A message to itself lets waiting messages in, without the delay of a timer.
        let channel = MessageChannel::new().ok()?;
        let turn = Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
        channel.port2().post_message(&JsValue::NULL).ok()?;
        JsFuture::from(turn).await.ok()?;
        channel.port1().close();
        self.inbox.take()
    }
}

fn listen(serve: impl AsyncFn(&str, &str, &mut Port) -> bool + Copy + 'static) {
    // A panic in an async task would otherwise leave the page waiting for ever.
    std::panic::set_hook(Box::new(|_| {
        let _ = scope().post_message(&JsValue::FALSE);
    }));
    let inbox = Rc::new(RefCell::new(None));
    let on_message = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let news = unpack(&event.data());
        let starts_job = news.is_none();
        inbox.replace(news);
        if starts_job {
            let call = Array::from(&event.data());
            let mut port = Port { lane: call.get(1).as_f64().unwrap_or(0.0) as u32, inbox: inbox.clone() };
            spawn_local(async move {
                let [name, request] = [call.get(0).as_string(), unpack(&call.get(2))].map(Option::unwrap_or_default);
                if !serve(&name, &request, &mut port).await {
                    let unknown = Reply::<()>::Failed(Fault::new(JobCause::Unreadable { detail: name }).into());
                    port.send(&serde_json::to_string(&unknown).unwrap_or_default());
                }
            });
        }
    });
    scope().set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
    let _ = scope().post_message(&JsValue::NULL);
}

/// Serves the first plan, when the page's program is started as a worker.
pub fn start_opening_worker() {
    listen(async |name, request, port| jobs::opening::serve(name, request, port).await);
}

/// Serves the shop's jobs alone, so that the search waits for a small download.
pub fn start_schedule_worker() {
    listen(async |name, request, port| {
        jobs::schedule::serve(name, request, port).await || jobs::review::serve(name, request, port).await
    });
}

/// Serves every other job.
pub fn start_general_worker() {
    Language::ALL.into_iter().for_each(Language::load_built_in);
    listen(async |name, request, port| {
        jobs::files::serve(name, request, port).await
            || jobs::codes::serve(name, request, port).await
            || jobs::learning::serve(name, request, port).await
            || jobs::line::serve(name, request, port).await
            || jobs::plant::serve(name, request, port).await
            || jobs::studies::serve(name, request, port).await
    });
}
