//! Web workers: started when needed, kept while idle, and terminated to stop a job.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::events::EventListener;
use js_sys::Array;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{MessageEvent, Worker};

use super::browser::host::{self, HostCause};
use super::browser::paint::painted;
use crate::fault::Fault;
use crate::jobs::JobCause;
use crate::worker::{pack, unpack};

const MOST_LANES: f64 = 8.0;
/// A worker never gives memory back, so one that had a large request is not kept.
const LARGE_REQUEST_BYTES: usize = 2_000_000;
/// The page's program is compiled for size, so a larger shop is planned sooner by waiting for the optimiser.
const MOST_OPENING_BYTES: usize = 200_000;

thread_local! {
    static IDLE: RefCell<Vec<(Program, Worker)>> = const { RefCell::new(Vec::new()) };
    static HAS_OPTIMISER: Cell<bool> = const { Cell::new(false) };
}

/// What a worker runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Program {
    Page,
    Optimiser,
    General,
}

impl Program {
    pub fn for_job(name: &str) -> Self {
        if name.starts_with("schedule") { Self::Optimiser } else { Self::General }
    }

    fn file_name(self) -> &'static str {
        match self {
            Self::Page => "page",
            Self::Optimiser => "schedule-worker",
            Self::General => "general-worker",
        }
    }

    async fn spawn(self) -> Option<Worker> {
        // The first plan is shown before the optimiser is fetched and compiled, which would delay it. Its chart takes a
        // frame to measure itself, and the next to draw.
        if self == Self::Optimiser && !HAS_OPTIMISER.get() && !gloo::utils::document().hidden() {
            painted().await;
            painted().await;
        }
        let worker = host::spawn_worker(self.file_name()).await.ok()?;
        HAS_OPTIMISER.set(HAS_OPTIMISER.get() || self == Self::Optimiser);
        Some(worker.unchecked_into())
    }
}

/// Whether the page's own program would answer this request before the optimiser could.
pub fn opens_sooner(request: &str) -> bool {
    !HAS_OPTIMISER.get() && request.len() <= MOST_OPENING_BYTES
}

/// How many searches this device can run side by side.
pub fn lanes() -> u32 {
    gloo::utils::window().navigator().hardware_concurrency().clamp(1.0, MOST_LANES) as u32
}

fn take_idle(program: Program) -> Option<Worker> {
    IDLE.with_borrow_mut(|idle| idle.iter().position(|entry| entry.0 == program).map(|at| idle.remove(at).1))
}

/// One worker at one job. Dropping it stops the job.
pub struct Lane {
    program: Program,
    worker: RefCell<Option<(Worker, [EventListener; 2])>>,
    worth_keeping: bool,
    idle: Cell<bool>,
}

impl Lane {
    /// `hear` gets each reply as JSON, and says whether it was the last.
    pub fn start(
        program: Program,
        name: &'static str,
        number: u32,
        request: &str,
        hear: Rc<dyn Fn(Result<String, Fault>) -> bool>,
    ) -> Rc<Self> {
        let worth_keeping = request.len() < LARGE_REQUEST_BYTES;
        let lane = Rc::new(Self { program, worker: RefCell::new(None), worth_keeping, idle: Cell::new(false) });
        let call = Array::of3(&name.into(), &number.into(), &pack(request));
        let weak = Rc::downgrade(&lane);
        let begin = move |hired: Option<Worker>| match (hired, weak.upgrade()) {
            (Some(worker), Some(lane)) => {
                let listeners = listen(&worker, weak, hear);
                let _ = worker.post_message(&call);
                lane.worker.replace(Some((worker, listeners)));
            }
            (Some(worker), None) => IDLE.with_borrow_mut(|idle| idle.push((program, worker))),
            (None, Some(_)) => drop(hear(Err(Fault::new(HostCause::Unreachable)))),
            (None, None) => {}
        };
        match take_idle(program) {
            Some(worker) => begin(Some(worker)),
            None => spawn_local(async move { begin(program.spawn().await) }),
        }
        lane
    }

    /// Passes on another lane's reply.
    pub fn tell(&self, reply: &str) {
        if let Some((worker, _)) = self.worker.borrow().as_ref().filter(|_| !self.idle.get()) {
            let _ = worker.post_message(&pack(reply));
        }
    }
}

fn listen(worker: &Worker, lane: Weak<Lane>, hear: Rc<dyn Fn(Result<String, Fault>) -> bool>) -> [EventListener; 2] {
    ["message", "error"].map(|event| {
        let (lane, hear) = (lane.clone(), hear.clone());
        EventListener::new(worker, event, move |event| {
            let (Some(lane), hear) = (lane.upgrade(), hear.clone()) else { return };
            let reply = event.dyn_ref::<MessageEvent>().and_then(|message| unpack(&message.data()));
            let healthy = reply.is_some();
            lane.idle.set(hear(reply.ok_or_else(|| Fault::new(JobCause::Crashed))) && healthy);
        })
    })
}

impl Drop for Lane {
    fn drop(&mut self) {
        let Some((worker, _)) = self.worker.take() else { return };
        if self.idle.get() && self.worth_keeping {
            IDLE.with_borrow_mut(|idle| idle.push((self.program, worker)));
        } else {
            worker.terminate();
        }
    }
}
