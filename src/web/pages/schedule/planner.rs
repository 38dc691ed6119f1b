//! Keeps the project's plan solved or scored, for every page that shows it.

use std::sync::Arc;

use super::succession::Succession;
use crate::fault::Faults;
use crate::jobs::review::PinnedSolveJob;
use crate::jobs::schedule::{ScheduleReport, ScoreJob, SolveJob};
use crate::project::Project;
use crate::project::plan::{SavedPlan, Scenario, fingerprint};
use crate::project::schedule::Commitments;
use crate::search::Budget;
use crate::tables::shop::EXAMPLES;
use crate::tables::{Area, Kind};
use crate::web::pages::floor::takes_in_progress;
use crate::web::pages::use_example;
use crate::web::prelude::*;

/// The shop's plan as it stands.
#[derive(Clone, Default)]
pub struct Planning {
    /// The last good plan, even while the data has faults.
    pub report: Option<Rc<ScheduleReport>>,
    /// The last plan that had settled before the change that led to this one.
    pub before: Option<Rc<ScheduleReport>>,
    pub faults: Rc<Faults>,
    pub solving: bool,
    /// Whether the report is of the project as it is now, and nothing is being worked out.
    pub settled: bool,
    /// Whether the report is of the project as it is now, so that changes can be made to it.
    pub current: bool,
    /// The data has changed under a plan that the planner holds.
    pub outdated: bool,
    /// No plan has a lower value; from the report, or from the search that it came from.
    pub bound: f64,
    /// One undo step.
    pub solve: Callback<()>,
    pub stop: Callback<()>,
    /// Whether the search has a plan, which `stop` goes by.
    has_found: bool,
}

impl PartialEq for Planning {
    fn eq(&self, other: &Self) -> bool {
        let state = |at: &Self| {
            let flags = [at.solving, at.settled, at.current, at.outdated, at.has_found];
            ([&at.report, &at.before].map(|report| report.as_ref().map(Rc::as_ptr)), flags, at.bound)
        };
        state(self) == state(other) && self.faults == other.faults
    }
}

#[hook]
pub fn use_planning() -> Planning {
    use_context().unwrap_or_default()
}

#[derive(Properties, PartialEq)]
pub struct PlannerProps {
    /// Whether a page that shows the plan is open.
    pub active: bool,
    pub children: Html,
}

/// What the last job was started for. A search's own saves keep `plan` up to date.
#[derive(Clone, Default, PartialEq)]
struct Request {
    /// With the file that its lots came from: a plan of other lots is no "last good plan".
    project: (String, Option<String>),
    basis: String,
    commitments: String,
    plan: Option<Arc<SavedPlan>>,
    attempt: u32,
}

#[function_component]
pub fn Planner(props: &PlannerProps) -> Html {
    let store = use_store();
    use_example(Area::Shop, if props.active { EXAMPLES } else { &[] });
    let (search, score) = (use_job::<PinnedSolveJob>(), use_job::<ScoreJob>());
    let attempt = use_state(|| 0);
    let attempts = use_mut_ref(|| 0);
    let served = use_mut_ref(Request::default);
    let shown = use_mut_ref(|| None::<Rc<ScheduleReport>>);
    let succession = use_mut_ref(Succession::default);
    let basis = use_memo((store.shop_tables(), store.schedule.clone()), fingerprint);
    let lots_file = store.tables.get(Kind::Lots).and_then(|lots| Some(lots.sources.first()?.file.clone()));
    let request = Request {
        project: (store.session.id.clone(), lots_file),
        basis: (*basis).clone(),
        commitments: fingerprint(&store.plan.commitments),
        plan: store.plan.current.clone(),
        attempt: *attempt,
    };

    // A memo and no effect, so that the worker is busy while the page renders, and the page renders once.
    use_memo((request.clone(), props.active && !store.lacks(Area::Shop)), {
        let (store, search, score, served, shown) =
            (store.clone(), search.clone(), score.clone(), served.clone(), shown.clone());
        move |(request, wanted)| {
            if *served.borrow() == *request {
                return;
            }
            let is_follower = store.session.follows && served.borrow().attempt == request.attempt;
            if served.replace(if *wanted { request.clone() } else { Request::default() }).project != request.project {
                shown.take();
            }
            search.clear();
            score.clear();
            match &request.plan {
                _ if !wanted => {}
                Some(saved) if saved.held || saved.basis == request.basis || is_follower => {
                    score.start(&score_job(&store.scenario(String::new())))
                }
                _ if takes_in_progress(&store, shown.borrow().as_deref()) => {}
                _ => search.start_parallel(&PinnedSolveJob(solve_job(&store))),
            }
        }
    });

    let (search, score) = (search.latest(), score.latest());

    // Every better plan is saved as it comes, so that a reload in mid-search loses nothing.
    use_effect_with(search.clone(), {
        let (store, served) = (store.clone(), served.clone());
        move |search| {
            let Some(report) = search.report.as_ref().filter(|_| search.is_latest()) else { return };
            let (mut served, commitments) = (served.borrow_mut(), &store.plan.commitments);
            let bound = if report.optimal { report.value } else { report.bound };
            let saved = Some(Arc::new(SavedPlan {
                plan: report.plan(),
                basis: served.basis.clone(),
                held: !commitments.finished.is_empty() || !commitments.running.is_empty(),
                unfinished: search.running,
                bound: (commitments.move_cost == 0.0).then(|| (bound, served.commitments.clone())),
            }));
            served.plan = saved.clone();
            drop(served);
            store.cache(move |project| project.plan.current = saved);
        }
    });

    let latest = search.report.clone().or(score.report.clone());
    if latest.is_some() {
        shown.replace(latest.clone());
    }
    let is_served = *served.borrow() == request;
    let report = shown.borrow().clone().filter(|_| served.borrow().project == request.project);
    let saved = request.plan.as_deref();
    let proved = saved
        .filter(|saved| saved.basis == request.basis && is_served && latest.is_some())
        .and_then(|saved| saved.bound.as_ref());
    // Pins only narrow the choice, so what was proved without them still holds, unless one overrules the plan table's.
    let unpinned = use_memo((request.basis.clone(), request.commitments.clone()), |_| {
        let pins = if store.pinned_rows().is_empty() { Vec::new() } else { store.plan.commitments.pins.clone() };
        fingerprint(&Commitments { pins, ..store.plan.commitments.clone() })
    });
    let proved = proved
        .filter(|(_, under)| [&request.commitments, &*unpinned].contains(&under))
        .map_or(0.0, |(bound, _)| *bound);
    let stop = Callback::from({
        let (search, store) = (search.clone(), store.clone());
        move |()| {
            search.stop();
            // With nothing found yet, the plan before is scored on today's data, lest its old figures stay.
            if search.report.is_none() {
                store.record(|project| project.plan.hold(project.scenario(String::new()).plan.plan.clone()));
            }
        }
    });
    let settled = is_served && latest.is_some() && !search.running;
    let source = (store.session.id.clone(), store.tables.get(Kind::Lots).and_then(|lots| lots.example.clone()));
    let before = succession.borrow_mut().before(source, latest.as_ref().filter(|_| settled));
    let planning = Planning {
        before,
        bound: report.as_ref().map_or(0.0, |report| report.bound.max(proved).min(report.value)),
        report,
        faults: if search.faults.is_empty() { score.faults.clone() } else { search.faults.clone() },
        solving: search.running,
        settled,
        current: is_served && latest.is_some(),
        outdated: saved.is_some_and(|saved| saved.held && saved.basis != request.basis),
        has_found: search.report.is_some(),
        solve: Callback::from(move |()| {
            store.edit(|project| project.plan.outdate());
            attempts.replace_with(|&mut count| count + 1);
            attempt.set(*attempts.borrow());
        }),
        stop,
    };
    html! { <ContextProvider<Planning> context={planning}>{props.children.clone()}</ContextProvider<Planning>> }
}

pub fn score_job(shop: &Scenario) -> ScoreJob {
    let (tables, settings, commitments) = (shop.tables.clone(), shop.settings.clone(), shop.commitments.clone());
    ScoreJob { tables, settings, commitments, plan: Some(shop.plan.plan.clone()) }
}

fn solve_job(project: &Project) -> SolveJob {
    let Scenario { tables, settings, commitments, .. } = project.scenario(String::new());
    let previous = project.plan.current.as_ref().map(|saved| saved.plan.clone());
    SolveJob { tables, settings, commitments, previous, budget: Budget::seconds(project.plan.seconds) }
}
