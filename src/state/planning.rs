//! When the shop's plan is searched for, when it is only scored again, and which report is shown meanwhile.

use std::rc::Rc;
use std::sync::Arc;

use super::session::Session;
use super::succession::{Source, Succession};

use crate::project::plan::SavedPlan;
use crate::report::ScheduleReport;
use crate::tables::Kind;

/// All that decides which job the plan needs.
#[derive(Clone, Default, PartialEq)]
pub struct Request {
    /// With the file that its lots came from: a plan of other lots is no "last good plan".
    project: (String, Option<String>),
    /// Fingerprints.
    pub basis: String,
    pub commitments: String,
    plan: Option<Arc<SavedPlan>>,
    /// How often the planner has pressed Solve.
    attempt: u32,
}

impl Request {
    pub fn new(session: &Session, basis: String, attempt: u32) -> Self {
        let project = session.project();
        let lots_file = project.tables.get(Kind::Lots).and_then(|lots| Some(lots.sources.first()?.file.clone()));
        Self {
            project: (session.id.clone(), lots_file),
            basis,
            commitments: project.terms(&project.plan.commitments.pins),
            plan: project.plan.current.clone(),
            attempt,
        }
    }

    /// The data has changed under a plan that the planner holds.
    pub fn is_outdated(&self) -> bool {
        self.plan.as_ref().is_some_and(|saved| saved.held && saved.basis != self.basis)
    }

    /// What an earlier search proved, if that still holds. Pins only narrow the choice, so a bound found under the
    /// commitments without them, whose fingerprint is `unpinned`, holds too.
    pub fn proved_bound(&self, unpinned: &str) -> Option<f64> {
        let saved = self.plan.as_ref().filter(|saved| saved.basis == self.basis)?;
        let (bound, under) = saved.bound.as_ref()?;
        (*under == self.commitments || under == unpinned).then_some(*bound)
    }
}

#[derive(Debug, PartialEq)]
pub enum Work {
    None,
    Score,
    Search,
}

#[derive(Default)]
pub struct PlanningState {
    /// What the last job was started for.
    served: Request,
    /// The last good report.
    shown: Option<Rc<ScheduleReport>>,
    succession: Succession,
}

impl PlanningState {
    pub fn serves(&self, request: &Request) -> bool {
        self.served == *request
    }

    /// Takes up a new request, in the place of any job under way. A tab that `follows` another leaves searching to it.
    pub fn take_up(&mut self, request: &Request, is_wanted: bool, follows: bool) -> Work {
        let leaves_search = follows && self.served.attempt == request.attempt;
        if self.served.project != request.project {
            self.shown = None;
        }
        self.served = if is_wanted { request.clone() } else { Request::default() };
        match &request.plan {
            _ if !is_wanted => Work::None,
            Some(saved) if saved.held || saved.basis == request.basis || leaves_search => Work::Score,
            _ => Work::Search,
        }
    }

    /// The plan to save for a search's report. Saving it does not make a new request.
    pub fn found(&mut self, report: &ScheduleReport, has_move_cost: bool, is_running: bool) -> Arc<SavedPlan> {
        let bound = if report.optimal { report.value } else { report.bound };
        let saved = Arc::new(SavedPlan {
            plan: report.plan(),
            basis: self.served.basis.clone(),
            held: false,
            unfinished: is_running,
            bound: (!has_move_cost).then(|| (bound, self.served.commitments.clone())),
        });
        self.served.plan = Some(saved.clone());
        saved
    }

    /// The `latest` report, or while there is none the last good one of the same lots.
    pub fn report(&mut self, request: &Request, latest: Option<&Rc<ScheduleReport>>) -> Option<Rc<ScheduleReport>> {
        self.shown = latest.cloned().or(self.shown.take());
        self.shown.clone().filter(|_| self.served.project == request.project)
    }

    /// Takes note of the plan if it has settled, and gives the one to compare it with.
    pub fn before(&mut self, source: Source, settled: Option<&Rc<ScheduleReport>>) -> Option<Rc<ScheduleReport>> {
        self.succession.before(source, settled)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn request(basis: &str, plan: Option<Arc<SavedPlan>>) -> Request {
        Request { project: ("a".into(), None), basis: basis.into(), commitments: "free".into(), plan, attempt: 0 }
    }

    /// The state after a search on Monday's data, and the plan that it saved.
    fn searched() -> (PlanningState, Arc<SavedPlan>) {
        let mut state = PlanningState::default();
        assert_eq!(state.take_up(&request("monday", None), true, false), Work::Search);
        let report = ScheduleReport { bound: 7.0, ..ScheduleReport::default() };
        let saved = state.found(&report, false, false);
        (state, saved)
    }

    #[test]
    fn a_saved_plan_starts_no_new_job_and_is_only_scored_after_a_reload() {
        let (state, saved) = searched();
        let same = request("monday", Some(saved));
        assert!(state.serves(&same));
        assert_eq!(PlanningState::default().take_up(&same, true, false), Work::Score);
        assert_eq!(PlanningState::default().take_up(&same, false, false), Work::None);
    }

    #[test]
    fn new_data_is_searched_unless_the_plan_is_held_or_another_tab_searches() {
        let (mut state, saved) = searched();
        let changed = request("tuesday", Some(saved.clone()));
        assert_eq!(state.take_up(&changed, true, false), Work::Search);
        assert_eq!(state.take_up(&changed, true, true), Work::Score);
        assert_eq!(state.take_up(&Request { attempt: 1, ..changed }, true, true), Work::Search);

        let held = request("tuesday", Some(Arc::new(SavedPlan { held: true, ..SavedPlan::clone(&saved) })));
        assert_eq!(state.take_up(&held, true, false), Work::Score);
        assert!(held.is_outdated());
    }

    #[test]
    fn a_bound_outlasts_new_pins_but_not_new_data() {
        let (_, saved) = searched();
        let pinned = Request { commitments: "pinned".into(), ..request("monday", Some(saved.clone())) };
        assert_eq!((pinned.proved_bound("free"), pinned.proved_bound("begun")), (Some(7.0), None));
        assert_eq!(request("tuesday", Some(saved)).proved_bound("free"), None);
    }

    #[test]
    fn the_last_good_plan_stays_through_a_fault_but_not_in_another_project() {
        let (mut state, _) = searched();
        state.report(&request("monday", None), Some(&Rc::default()));
        let faulty = request("tuesday", None);
        state.take_up(&faulty, true, false);
        assert!(state.report(&faulty, None).is_some());
        let other = Request { project: ("b".into(), None), ..faulty };
        state.take_up(&other, true, false);
        assert!(state.report(&other, None).is_none());
    }
}
