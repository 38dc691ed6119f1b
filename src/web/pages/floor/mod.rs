//! The Shop floor page: a team's tablet, and the planner's view of all teams' progress.

mod codes;
mod current;
mod entries;
mod exchange;
mod handover;
mod progress;
mod refit;
mod replan;
mod scanner;

mod tablet;
mod team_only;
mod total;

use std::sync::Arc;

use gloo::timers::callback::Interval;
use jiff::civil::DateTime;

pub use codes::paper_codes;

use super::schedule::{hand_out, use_planning};
use crate::floor::{Dispatch, Entry, FirstSteps, Post, Tap, Work};
use crate::project::Project;
use crate::report::ScheduleReport;
use crate::tables::Area;
use crate::web::browser::time::{now, unique_id};
use crate::web::prelude::*;

const TICK_MILLISECONDS: u32 = 5000;
const PROGRESS_ROUTE: &str = "progress";

/// The floor as it stands at one render.
#[derive(Clone)]
pub struct Floor {
    store: Store,
    dispatch: Arc<Dispatch>,
    /// The plan behind the lists, if they are the schedule's.
    report: Option<Rc<ScheduleReport>>,
    works: Rc<Vec<Work>>,
    now: DateTime,
}

impl PartialEq for Floor {
    fn eq(&self, other: &Self) -> bool {
        self.store == other.store && Arc::ptr_eq(&self.dispatch, &other.dispatch) && self.now == other.now
    }
}

#[derive(Properties, PartialEq)]
pub struct FloorProps {
    floor: Floor,
}

impl Floor {
    /// To be called as lists go to a team.
    fn hand_out(&self) {
        self.store.record(hold_plan);
        self.report.iter().for_each(|report| hand_out(&self.store, report));
    }

    /// A callback that records these taps together.
    fn tapper(&self, post: &Post, taps: Vec<Tap>) -> Callback<()> {
        let (store, post) = (self.store.clone(), post.clone());
        Callback::from(move |()| {
            let post = post.clone();
            let taps = taps.clone();
            let now = now();
            store.record(move |project| {
                for tap in taps {
                    project.floor.log.tap(unique_id(), &post, tap, now);
                    project.floor.unsent = project.floor.unsent.saturating_add(1);
                }
                hold_plan(project);
            });
        })
    }

    fn corrector(&self, entry: Entry) -> Callback<()> {
        let store = self.store.clone();
        Callback::from(move |()| {
            let entry = entry.clone();
            store.record(move |project| {
                project.floor.log.correct(entry);
                project.floor.unsent = project.floor.unsent.saturating_add(1);
            });
        })
    }
}

/// Once the floor works to the project's plan, only the planner may replace it.
fn hold_plan(project: &mut Project) {
    if let Some(saved) =
        project.plan.current.clone().filter(|saved| !saved.held && project.floor.other_lists().is_none())
    {
        project.plan.hold(saved.plan.clone());
    }
}

/// Says that the lists are the plant's, with the way back to the schedule's.
fn plant_source(store: &Store) -> Html {
    let store = store.clone();
    let leave = move |()| store.record(|project| project.floor.from_plant = None);
    html! {
        <>
            <p class="hint push">{t("plant-to-floor.source")}</p>
            <Button class="quiet" label={t("plant-to-floor.leave")} onclick={leave} />
        </>
    }
}

/// A lot, with its step if that has a name.
fn lot_and_step(lot: &str, step: &str) -> String {
    if step.is_empty() { lot.into() } else { format!("{lot} · {step}") }
}

fn pieces(count: f64) -> String {
    language().number_up_to(count, 1)
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub tail: AttrValue,
}

#[function_component]
pub fn FloorPage(props: &Props) -> Html {
    let store = use_store();
    let planning = use_planning();
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let ticker = Interval::new(TICK_MILLISECONDS, move || redraw.force_update());
        move || drop(ticker)
    });
    use_effect_with(store.clone(), |store| {
        let listener = exchange::catch_drops(store.clone());
        move || drop(listener)
    });
    use_effect_with(props.tail.clone(), {
        let store = store.clone();
        move |tail| exchange::open_link(&store, tail)
    });
    let own = use_memo((planning.clone(), store.tables.of(Area::Shop)), |(planning, tables)| {
        planning.report.as_ref().map(|report| Arc::new(Dispatch::of_schedule(report, tables)))
    });
    let dispatch = store.floor.other_lists().cloned().or((*own).clone());
    let works = use_memo((store.floor.log.clone(), store.floor.since, dispatch.clone()), |(log, since, dispatch)| {
        let steps = dispatch.as_ref().map(|dispatch| FirstSteps::of_sheets(&dispatch.sheets));
        Work::all(&log.timeline(*since), &steps.unwrap_or_default())
    });

    let is_tablet = store.floor.received.is_some();
    let faults = html! { if store.floor.other_lists().is_none() { <FaultList faults={planning.faults.clone()} /> } };
    let Some(dispatch) = dispatch else {
        let waiting = if planning.faults.is_empty() { t("floor-waiting") } else { t("floor-no-plan") };
        return html! {
            <>
                {faults}
                <div class="row">
                    <p class="hint">{waiting}</p>
                    <scanner::ScanButton label={t("floor-scan-plan")} />
                    {exchange::picker(&store, t("floor-open-plan"))}
                    if store.floor.team_only { <team_only::TeamOnly /> }
                </div>
            </>
        };
    };
    let has_tabs = !is_tablet && !store.floor.team_only;
    let source = (has_tabs && store.floor.from_plant.is_some()).then(|| plant_source(&store));
    let report = planning.report.clone().filter(|_| store.floor.other_lists().is_none());
    let floor = Floor { store, dispatch, report, works, now: now() };
    let shows_progress = props.tail == PROGRESS_ROUTE && has_tabs;
    let onselect = |tab: usize| {
        let _ = gloo::utils::window().location().set_hash(&format!("#/floor/{}", ["", PROGRESS_ROUTE][tab]));
    };
    html! {
        <div class="floor stack">
            if has_tabs {
                <div class="row">
                    <Tabs label={t("floor-view")} options={vec![t("floor-view.tablet"), t("floor-view.progress")]}
                        selected={usize::from(shows_progress)} {onselect} />
                    <p class="hint" role="status">{planning.solving.then(|| t("floor-waiting"))}</p>
                    {source}
                </div>
            }
            {faults}
            if shows_progress { <progress::Progress {floor} /> } else { <tablet::Tablet {floor} /> }
        </div>
    }
}
