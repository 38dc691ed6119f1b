//! Has a worker find what is wrong with tables, without planning them.

use gloo::timers::callback::Timeout;

use crate::fault::{Fault, Faults};
use crate::jobs::files::{CheckChange, CheckTables};
use crate::project::Project;
use crate::tables::grid::Typing;
use crate::tables::import::expand_days;
use crate::tables::{Area, Kind, Tables};
use crate::web::browser::time::date_order;
use crate::web::prelude::*;

/// The faults last found, and whether they are those of this very request. Checking waits for
/// `pause` milliseconds without a change.
#[hook]
pub fn use_check(request: Option<CheckTables>, pause: u32) -> (Rc<Faults>, bool) {
    let job = use_job::<CheckTables>();
    let started = use_mut_ref(|| None);
    use_effect_with(request.clone(), {
        let (job, started) = (job.clone(), started.clone());
        move |request| {
            let start = |request: CheckTables| {
                Timeout::new(pause, move || {
                    job.start(&request);
                    started.replace(Some(request));
                })
            };
            let timer = request.clone().map(start);
            move || drop(timer)
        }
    });
    let is_current = request.is_some() && *started.borrow() == request && !job.running;
    (job.report.clone().unwrap_or_default(), is_current)
}

pub fn typing(project: &Project) -> Typing {
    Typing::new(language(), date_order(), project.schedule.start.is_some())
}

/// Stands between a form and its table, and lets through only what planning takes.
#[derive(Clone)]
pub struct Gate {
    /// Why the last change was refused.
    pub faults: UseStateHandle<Faults>,
    pub is_busy: UseStateHandle<bool>,
    store: Store,
}

#[hook]
pub fn use_gate() -> Gate {
    Gate { faults: use_state(Faults::new), is_busy: use_state_eq(|| false), store: use_store() }
}

impl Gate {
    /// Tries a change to one table on a copy, and calls `accept` if that brings no new fault. One change at a time.
    pub fn submit(&self, kind: Kind, trial: impl FnOnce(&mut Tables), accept: impl FnOnce() + 'static) {
        self.submit_with(Faults::new(), kind, trial, accept);
    }

    /// For a form that has found faults of its own, so that all are told in one go.
    pub fn submit_with(
        &self,
        own: Faults,
        kind: Kind,
        trial: impl FnOnce(&mut Tables),
        accept: impl FnOnce() + 'static,
    ) {
        if *self.is_busy {
            return;
        }
        let tables = self.store.tables.of(Area::of(kind, Area::Shop));
        let mut after = tables.clone();
        trial(&mut after);
        expand_days(kind, after.edit(kind));
        let changed = after.get(kind).cloned().unwrap_or_default();
        self.check(own, CheckChange { kind, tables, changed }, Box::new(accept));
    }

    fn check(&self, mut faults: Faults, job: CheckChange, accept: Box<dyn FnOnce()>) {
        let gate = self.clone();
        gate.is_busy.set(true);
        spawn_local(async move {
            faults.extend(ask(&job).await.unwrap_or_else(|faults| faults));
            if faults.is_empty() {
                accept();
            }
            gate.faults.set(faults);
            gate.is_busy.set(false);
        });
    }

    /// The faults with no place, since their rows are in no table.
    pub fn view(&self) -> Html {
        let faults = self.faults.iter().map(|fault| Fault { place: Box::default(), ..fault.clone() });
        html! { <FaultList faults={Rc::new(faults.collect::<Faults>())} /> }
    }
}
