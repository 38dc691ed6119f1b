//! Runs a [`Job`] in workers, from a component or from async code.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use yew::prelude::*;

use super::pool::{self, Lane, Program};
use crate::fault::{Fault, Faults};
use crate::jobs::{Job, JobCause, Reply};

/// What has been heard of a job so far.
struct Run<J: Job> {
    lanes: RefCell<Vec<Rc<Lane>>>,
    working: Cell<u32>,
    /// While an opener runs ahead of the job: the request, and the number of lanes that it is then to have.
    sequel: RefCell<Option<(String, u32)>>,
    report: RefCell<Option<Rc<J::Report>>>,
    faults: RefCell<Faults>,
    changed: Box<dyn Fn(&Self)>,
}

impl<J: Job> Run<J> {
    /// `changed` is called after every reply. Dropping the run stops it.
    fn start(job: &J, lanes: u32, changed: Box<dyn Fn(&Self)>) -> Rc<Self> {
        let request = serde_json::to_string(job).unwrap_or_default();
        let count = lanes.min((J::MOST_BYTES_IN_LANES / request.len().max(1)) as u32).max(1);
        let run = Rc::new(Self {
            lanes: RefCell::default(),
            working: Cell::default(),
            sequel: RefCell::default(),
            report: RefCell::default(),
            faults: RefCell::default(),
            changed,
        });
        match job.opener().filter(|_| pool::opens_sooner(&request)) {
            Some(opener) => {
                run.start_lanes(Program::Page, opener, &request, 1);
                run.sequel.replace((opener != J::NAME).then_some((request, count)));
            }
            None => run.start_lanes(Program::for_job(J::NAME), J::NAME, &request, count),
        }
        run
    }

    fn start_lanes(self: &Rc<Self>, program: Program, name: &'static str, request: &str, count: u32) {
        let lane = |number: u32| {
            let run = Rc::downgrade(self);
            let hear = move |reply| {
                run.upgrade().is_some_and(|run| {
                    let last = run.hear(number, reply);
                    (run.changed)(&run);
                    last
                })
            };
            Lane::start(program, name, number, request, Rc::new(hear))
        };
        self.working.set(count);
        self.lanes.replace((0..count).map(lane).collect());
    }

    /// Gives whether the lane has ended.
    fn hear(self: &Rc<Self>, from: u32, text: Result<String, Fault>) -> bool {
        let unreadable = |error: serde_json::Error| Fault::new(JobCause::Unreadable { detail: error.to_string() });
        let reply = text.as_ref().map_err(Clone::clone).and_then(|text| serde_json::from_str(text).map_err(unreadable));
        let (report, last) = match reply.unwrap_or_else(|fault| Reply::Failed(fault.into())) {
            Reply::Progress(report) => (report, false),
            Reply::Done(report) => (report, true),
            Reply::Failed(faults) => {
                self.faults.replace(faults);
                self.stop();
                return true;
            }
        };
        if let Some((request, count)) = self.sequel.take() {
            self.report.replace(Some(Rc::new(report)));
            self.start_lanes(Program::for_job(J::NAME), J::NAME, &request, count);
            return last;
        }
        let merged = match self.report.take() {
            Some(mut held) => {
                J::merge(Rc::make_mut(&mut held), report);
                held
            }
            None => Rc::new(report),
        };
        self.working.set(self.working.get().saturating_sub(last.into()));
        if self.working.get() == 0 || last && J::is_settled(&merged) {
            self.stop();
        }
        self.report.replace(Some(merged));
        for (lane, _) in self.lanes.borrow().iter().zip(0..).filter(|&(_, number)| number != from) {
            lane.tell(text.as_deref().unwrap_or_default());
        }
        last
    }

    fn stop(&self) {
        self.working.set(0);
        self.lanes.take();
    }

    fn is_running(&self) -> bool {
        self.working.get() > 0
    }
}

/// Runs a job in one worker, to its end.
pub async fn ask<J: Job>(job: &J) -> Result<J::Report, Faults> {
    let mut run = None;
    let ended = Promise::new(&mut |resolve, _| {
        run = Some(Run::start(
            job,
            1,
            Box::new(move |run| {
                if !run.is_running() {
                    let _ = resolve.call0(&JsValue::NULL);
                }
            }),
        ));
    });
    let _ = JsFuture::from(ended).await;
    match run.map(|run| (run.report.take(), run.faults.take())) {
        Some((Some(report), faults)) if faults.is_empty() => Ok(Rc::unwrap_or_clone(report)),
        outcome => Err(outcome.map(|(_, faults)| faults).unwrap_or_default()),
    }
}

struct Slot<J: Job> {
    run: Option<Rc<Run<J>>>,
    /// The last report of any run, so that a failed run leaves the one before on the page.
    report: Option<Rc<J::Report>>,
    faults: Rc<Faults>,
    version: u64,
}

/// A component's job, as it stood at this render. It stops when the component goes.
pub struct JobHandle<J: Job> {
    pub report: Option<Rc<J::Report>>,
    /// Whether `report` is of the latest request, and not left from an earlier one.
    pub fresh: bool,
    pub faults: Rc<Faults>,
    pub running: bool,
    /// Changes with every report, start and stop: a dependency for effects and memos.
    pub version: u64,
    slot: Rc<RefCell<Slot<J>>>,
    redraw: UseForceUpdateHandle,
}

impl<J: Job> Clone for JobHandle<J> {
    fn clone(&self) -> Self {
        Self {
            report: self.report.clone(),
            faults: self.faults.clone(),
            slot: self.slot.clone(),
            redraw: self.redraw.clone(),
            ..*self
        }
    }
}

impl<J: Job> PartialEq for JobHandle<J> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.slot, &other.slot) && self.version == other.version
    }
}

impl<J: Job> JobHandle<J> {
    /// Starts the job in one worker, in place of any that is running.
    pub fn start(&self, job: &J) {
        self.start_lanes(job, 1);
    }

    /// Starts the job on all the device's cores.
    pub fn start_parallel(&self, job: &J) {
        self.start_lanes(job, pool::lanes());
    }

    /// The job as it stands, where this render has itself started or stopped it.
    pub fn latest(&self) -> Self {
        Self::of(&self.slot, self.redraw.clone())
    }

    fn of(slot: &Rc<RefCell<Slot<J>>>, redraw: UseForceUpdateHandle) -> Self {
        let now = slot.borrow();
        Self {
            report: now.report.clone(),
            fresh: now.run.as_ref().is_some_and(|run| run.report.borrow().is_some()),
            faults: now.faults.clone(),
            running: now.run.as_ref().is_some_and(|run| run.is_running()),
            version: now.version,
            slot: slot.clone(),
            redraw,
        }
    }

    /// Whether nothing has happened to the job since this render.
    pub fn is_latest(&self) -> bool {
        self.slot.borrow().version == self.version
    }

    /// Keeps the best report so far.
    pub fn stop(&self) {
        self.update(|slot| slot.run.iter().for_each(|run| run.stop()));
    }

    /// Stops, and forgets the report and faults.
    pub fn clear(&self) {
        self.update(|slot| (slot.run, slot.report, slot.faults) = Default::default());
    }

    fn start_lanes(&self, job: &J, lanes: u32) {
        let slot = Rc::downgrade(&self.slot);
        let redraw = self.redraw.clone();
        let changed = move |run: &Run<J>| {
            let Some(slot) = slot.upgrade() else { return };
            let mut slot = slot.borrow_mut();
            slot.report = run.report.borrow().clone().or(slot.report.take());
            slot.faults = Rc::new(run.faults.borrow().clone());
            slot.version += 1;
            drop(slot);
            redraw.force_update();
        };
        self.update(|slot| {
            slot.run = None;
            slot.run = Some(Run::start(job, lanes, Box::new(changed)));
        });
    }

    fn update(&self, change: impl FnOnce(&mut Slot<J>)) {
        change(&mut self.slot.borrow_mut());
        self.slot.borrow_mut().version += 1;
        self.redraw.force_update();
    }
}

#[hook]
pub fn use_job<J>() -> JobHandle<J>
where
    J: Job,
{
    let slot = use_mut_ref(|| Slot::<J> { run: None, report: None, faults: Rc::default(), version: 0 });
    let redraw = use_force_update();
    use_effect_with((), {
        let slot = slot.clone();
        move |_| move || slot.borrow_mut().run = None
    });
    JobHandle::of(&slot, redraw)
}
