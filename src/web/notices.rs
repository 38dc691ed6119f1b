//! Short messages that say what happened, from anywhere in the page.

use std::cell::RefCell;

use gloo::timers::callback::Timeout;

use super::prelude::*;
use crate::fault::Fault;

const BRIEF_MILLISECONDS: u32 = 5000;
const LONG_MILLISECONDS: u32 = 15_000;

#[derive(Clone, Copy, PartialEq)]
enum Tone {
    Done,
    Info,
    Error,
}

#[derive(Clone, PartialEq)]
pub struct Notice {
    tone: Tone,
    text: String,
    action: Option<(String, Callback<()>)>,
}

impl Notice {
    /// Goes away by itself.
    pub fn done(text: String) -> Self {
        Self { tone: Tone::Done, text, action: None }
    }

    /// Stays long enough to be read, or with an action until it is closed.
    pub fn info(text: String) -> Self {
        Self { tone: Tone::Info, ..Self::done(text) }
    }

    /// Stays until it is closed.
    pub fn error(text: String) -> Self {
        Self { tone: Tone::Error, ..Self::done(text) }
    }

    pub fn fault(fault: &Fault) -> Self {
        Self::error(language().fault(fault))
    }

    pub fn with_action(self, label: String, action: impl Fn() + 'static) -> Self {
        Self { action: Some((label, Callback::from(move |()| action()))), ..self }
    }
}

thread_local! {
    static SHOWN: RefCell<Vec<Notice>> = const { RefCell::new(Vec::new()) };
    static REDRAW: RefCell<Option<UseForceUpdateHandle>> = const { RefCell::new(None) };
}

pub fn notify(notice: Notice) {
    let lifetime = match notice.tone {
        Tone::Done => Some(BRIEF_MILLISECONDS),
        Tone::Info if notice.action.is_none() => Some(LONG_MILLISECONDS),
        Tone::Info | Tone::Error => None,
    };
    if let Some(milliseconds) = lifetime {
        let text = notice.text.clone();
        Timeout::new(milliseconds, move || dismiss(&text)).forget();
    }
    SHOWN.with_borrow_mut(|shown| {
        shown.retain(|other| other.text != notice.text);
        shown.push(notice);
    });
    redraw();
}

pub fn dismiss(text: &str) {
    SHOWN.with_borrow_mut(|shown| shown.retain(|notice| notice.text != text));
    redraw();
}

/// Takes away the notices whose action has this label, once that can no longer be done.
pub fn withdraw(label: &str) {
    SHOWN.with_borrow_mut(|shown| shown.retain(|notice| notice.action.as_ref().is_none_or(|action| action.0 != label)));
    redraw();
}

fn redraw() {
    if let Some(handle) = REDRAW.with_borrow(Clone::clone) {
        handle.force_update();
    }
}

#[function_component]
pub fn Notices() -> Html {
    REDRAW.set(Some(use_force_update()));
    let view = |notice: Notice| {
        let close = Callback::from({
            let text = notice.text.clone();
            move |()| dismiss(&text)
        });
        let action = notice.action.map(|(label, action)| {
            let close = close.clone();
            let onclick = move |()| {
                close.emit(());
                action.emit(());
            };
            html! { <Button {label} {onclick} /> }
        });
        let failed = notice.tone == Tone::Error;
        html! {
            <div key={notice.text.clone()} class={classes!("notice", failed.then_some("error"))} role={failed.then_some("alert")}>
                <p>{notice.text}</p>
                {action}
                <IconButton icon={Icon::Close} label={t("common-close")} onclick={close} />
            </div>
        }
    };
    html! { <div class="notices" aria-live="polite">{for SHOWN.with_borrow(Clone::clone).into_iter().map(view)}</div> }
}
