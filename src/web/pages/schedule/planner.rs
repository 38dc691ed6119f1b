//! Keeps the project's plan solved or scored, for every page that shows it.

use gloo::timers::callback::Interval;

use super::silent::SilentTeams;
use crate::fault::Faults;
use crate::floor::Post;
use crate::jobs::review::PinnedSolveJob;
use crate::jobs::schedule::{ScoreJob, SolveJob};
use crate::progress::catch_up::{catch_up, is_behind, is_of_another_day, turn_the_day};
use crate::progress::silence::{Silence, answer, silences};
use crate::progress::tidying::tidy;
use crate::project::Project;
use crate::project::plan::Scenario;
use crate::report::ScheduleReport;
use crate::search::Budget;
use crate::state::planning::{PlanningState, Request, Work};
use crate::tables::shop::EXAMPLES;

use crate::tables::{Area, Kind};
use crate::web::browser::time::now;
use crate::web::pages::use_example;
use crate::web::prelude::*;

/// How soon a page that is left open notices a new day.
const TICK_MILLISECONDS: u32 = 5000;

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
    /// Plans from now, in one undo step. Where time has passed with no word, it first asks whether work went to plan.
    pub solve: Callback<()>,
    /// The same, with the teams that have worked to plan already named.
    pub answer: Callback<Vec<Post>>,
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

#[function_component]
pub fn Planner(props: &PlannerProps) -> Html {
    let store = use_store();
    use_example(Area::Shop, if props.active { EXAMPLES } else { &[] });
    let search = use_job::<PinnedSolveJob>();
    let score = use_job::<ScoreJob>();
    let attempt = use_state(|| 0);
    let attempts = use_mut_ref(|| 0);
    let state = use_mut_ref(PlanningState::default);
    let asked = use_state(Vec::<Silence>::new);
    let today = use_today();
    let basis = use_memo((store.shop_tables(), store.schedule.clone()), |_| store.basis());
    let request = Request::new(&store.session, (*basis).clone(), *attempt);

    // A memo and no effect, so that the worker is busy while the page renders, and the page renders once.
    use_memo((request.clone(), props.active && !store.lacks(Area::Shop)), |(request, is_wanted)| {
        if state.borrow().serves(request) {
            return;
        }
        let work = state.borrow_mut().take_up(request, *is_wanted, store.session.follows);
        let last_good = state.borrow_mut().report(request, None);
        search.clear();
        score.clear();
        match work {
            Work::None => {}
            Work::Score => score.start(&score_job(&store.scenario(String::new()))),
            // The search then starts from the changed project.
            Work::Search if store.begins_before(now()) || is_behind(&store) => store.cache(move |project| {
                last_good.inspect(|report| turn_the_day(project, report, now()));
                catch_up(project, now());
            }),
            Work::Search => search.start_parallel(&PinnedSolveJob(solve_job(&store))),
        }
    });
    let search = search.latest();
    let score = score.latest();

    // Every better plan is saved as it comes, so that a reload in mid-search loses nothing.
    use_effect_with(search.clone(), {
        let (store, state) = (store.clone(), state.clone());
        move |search| {
            let Some(report) = search.report.as_ref().filter(|_| search.is_latest()) else { return };
            let saved = state.borrow_mut().found(report, store.plan.commitments.move_cost > 0.0, search.running);
            store.cache(move |project| project.plan.current = Some(saved));
        }
    });

    let latest = search.report.clone().or(score.report.clone());
    let report = state.borrow_mut().report(&request, latest.as_ref());
    let current = state.borrow().serves(&request) && latest.is_some();
    // A pin that overrules one of the plan table's does more than narrow the choice.
    let unpinned = use_memo((request.basis.clone(), request.commitments.clone()), |_| {
        store.terms(if store.pinned_rows().is_empty() { &[] } else { &store.plan.commitments.pins })
    });
    let proved = request.proved_bound(&unpinned).filter(|_| current).unwrap_or(0.0);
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
    let settled = current && !search.running;
    use_effect_with((settled, is_of_another_day(&store, today.into()), latest.as_ref().map(Rc::as_ptr)), {
        let (store, report) = (store.clone(), latest.clone());
        move |&(settled, is_old, _)| {
            if let Some(report) = report.filter(|_| settled && is_old) {
                store.cache(move |project| turn_the_day(project, &report, now()));
            }
        }
    });
    use_effect_with((current, latest.as_ref().map(Rc::as_ptr), settled), {
        let (store, report) = (store.clone(), latest.clone());
        move |&(current, _, settled)| {
            if let Some(report) = report
                .clone()
                .filter(|report| current && report.history.stock_book != store.plan.commitments.stock_book)
            {
                store.cache(move |project| project.plan.commitments.stock_book.clone_from(&report.history.stock_book));
            }
            if let Some(report) = report.filter(|_| settled && store.floor.has_entries()) {
                store.cache(move |project| tidy(project, &report, now()));
            }
        }
    });
    let onclose = Callback::from({
        let asked = asked.setter();
        move |()| asked.set(Vec::new())
    });
    let onanswer = onclose.reform({
        let (store, report) = (store.clone(), report.clone());
        move |on_plan: Option<Vec<Post>>| {
            let report = report.clone();
            store.edit(move |project| plan_from_now(project, report.as_deref(), on_plan.as_deref()));
            attempts.replace_with(|&mut count| count + 1);
            attempt.set(*attempts.borrow());
        }
    });
    let solve = Callback::from({
        let (store, report, onanswer, asked) = (store.clone(), report.clone(), onanswer.clone(), asked.setter());
        move |()| match report.as_ref().map(|report| silences(&store, report, now())).unwrap_or_default() {
            none if none.is_empty() => onanswer.emit(None),
            some => asked.set(some),
        }
    });
    let source = (store.session.id.clone(), store.tables.get(Kind::Lots).and_then(|lots| lots.example.clone()));
    let before = state.borrow_mut().before(source, latest.as_ref().filter(|_| settled));
    let planning = Planning {
        before,
        bound: report.as_ref().map_or(0.0, |report| report.bound.max(proved).min(report.value)),
        report,
        faults: if search.faults.is_empty() { score.faults.clone() } else { search.faults.clone() },
        solving: search.running,
        settled,
        current,
        outdated: request.is_outdated(),
        has_found: search.report.is_some(),
        solve,
        answer: onanswer.reform(Some),
        stop,
    };
    html! {
        <ContextProvider<Planning> context={planning}>
            {props.children.clone()}
            if !asked.is_empty() { <SilentTeams silences={(*asked).clone()} onanswer={onanswer.reform(Some)} {onclose} /> }
        </ContextProvider<Planning>>
    }
}

/// The clock's date, which renders the component again as it changes.
#[hook]
fn use_today() -> jiff::civil::Date {
    let noticed = use_state_eq(|| now().date());
    use_effect_with((), move |()| {
        let ticker = Interval::new(TICK_MILLISECONDS, move || noticed.set(now().date()));
        move || drop(ticker)
    });
    now().date()
}

fn plan_from_now(project: &mut Project, report: Option<&ScheduleReport>, on_plan: Option<&[Post]>) {
    if let Some(report) = report {
        // A floor that has begun was given this plan, one way or another.
        if project.plan.handed_out.is_none() && is_behind(project) {
            project.hand_out(report, now());
        }
        on_plan.inspect(|teams| answer(project, report, teams, now()));
        turn_the_day(project, report, now());
    }
    catch_up(project, now());
    project.plan.outdate();
}

/// Notes that people have been given the plan on show.
pub fn hand_out(store: &Store, report: &Rc<ScheduleReport>) {
    let report = report.clone();
    store.record(move |project| project.hand_out(&report, now()));
}

pub fn score_job(shop: &Scenario) -> ScoreJob {
    let (tables, settings, commitments) = (shop.tables.clone(), shop.settings.clone(), shop.commitments.clone());
    ScoreJob { tables, settings, commitments, plan: Some(shop.plan.plan.clone()) }
}

pub fn solve_job(project: &Project) -> SolveJob {
    let Scenario { tables, settings, commitments, .. } = project.scenario(String::new());
    let previous = project.plan.current.as_ref().map(|saved| saved.plan.clone());
    SolveJob { tables, settings, commitments, previous, budget: Budget::seconds(project.plan.seconds) }
}
