//! The Shop floor page: a team's tablet, and the planner's view of all teams' progress.

mod arrivals;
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

use std::cell::RefCell;
use std::sync::Arc;

use gloo::timers::callback::{Interval, Timeout};
use jiff::civil::DateTime;

pub use codes::paper_codes;

use super::schedule::{hand_out, use_planning};
use crate::floor::{Dispatch, Entry, FirstSteps, Log, Post, Tap, Work};
use crate::progress::exchange::{correct, hold_plan, lists, tap};
use crate::report::ScheduleReport;
use crate::tables::Area;
use crate::web::browser::time::{now, unique_id};
use crate::web::notices::withdraw;
use crate::web::prelude::*;

const TICK_MILLISECONDS: u32 = 5000;
/// After a tap that starts or ends something, the next is taken for the second half of a double tap for so long.
const REST_MILLISECONDS: u32 = 600;
const PROGRESS_ROUTE: &str = "progress";

/// The floor as it stands at one render.
#[derive(Clone)]
pub struct Floor {
    store: Store,
    dispatch: Arc<Dispatch>,
    /// The plan behind the lists, if they are the schedule's.
    report: Option<Rc<ScheduleReport>>,
    /// With names in the place of keys.
    log: Log,
    works: Rc<Vec<Work>>,
    now: DateTime,
    /// The timer that ends a rest, and whether it was running at this render.
    rest: Rc<RefCell<Option<Timeout>>>,
    is_resting: bool,
    redraw: UseForceUpdateHandle,
}

thread_local! {
    /// For what outlasts a render, such as a notice's button.
    static PRESENT: RefCell<Option<Floor>> = const { RefCell::new(None) };
}

impl PartialEq for Floor {
    fn eq(&self, other: &Self) -> bool {
        self.store == other.store
            && Arc::ptr_eq(&self.dispatch, &other.dispatch)
            && (self.now, self.is_resting) == (other.now, other.is_resting)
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

    /// A callback that records these taps as one press.
    fn tapper(&self, post: &Post, taps: Vec<Tap>) -> Callback<()> {
        let (store, post) = (self.store.clone(), post.clone());
        Callback::from(move |()| {
            let (post, taps, now) = (post.clone(), taps.clone(), now());
            store.record(move |project| tap(project, &unique_id(), &post, taps, now));
        })
    }

    /// The same press, of which a double tap is one.
    fn once(&self, press: Callback<()>) -> Callback<()> {
        let (rest, redraw) = (self.rest.clone(), self.redraw.clone());
        Callback::from(move |()| {
            if rest.borrow().is_none() {
                let (own, redraw) = (rest.clone(), redraw.clone());
                let end = move || {
                    spawn_local(async move {
                        own.take();
                        redraw.force_update();
                    })
                };
                rest.replace(Some(Timeout::new(REST_MILLISECONDS, end)));
                press.emit(());
            }
        })
    }

    fn corrector(&self, entry: Entry) -> Callback<()> {
        let store = self.store.clone();
        Callback::from(move |()| {
            let entry = entry.clone();
            store.record(move |project| correct(project, &entry));
        })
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
    let rest = use_mut_ref(|| None);
    use_effect_with((), {
        let redraw = redraw.clone();
        move |()| {
            let ticker = Interval::new(TICK_MILLISECONDS, move || redraw.force_update());
            let listener = exchange::catch_drops();
            move || {
                drop((ticker, listener, PRESENT.take()));
                withdraw(&t("host-link-as-file"));
            }
        }
    });
    use_effect_with(props.tail.clone(), |tail| exchange::open_link(tail));
    let own =
        use_memo((planning.report.as_ref().map(Rc::as_ptr), store.tables.of(Area::Shop), store.names.clone()), |_| {
            planning.report.as_ref().map(|report| (report.clone(), Arc::new(lists(&store, report))))
        });
    let dispatch = store.floor.other_lists().cloned().or(own.as_ref().as_ref().map(|(_, lists)| lists.clone()));
    let steps = use_memo(dispatch.clone(), |dispatch| {
        dispatch.as_ref().map(|dispatch| FirstSteps::of_sheets(&dispatch.sheets)).unwrap_or_default()
    });
    let log = use_memo((store.floor.log.clone(), store.floor_names().clone()), |(log, names)| log.named(names));
    let works = use_memo((Log::clone(&log), store.floor.since, dispatch.clone()), |(log, since, _)| {
        Work::all(&log.timeline(*since), &steps)
    });

    let is_tablet = store.floor.received.is_some();
    let faults = html! { if store.floor.other_lists().is_none() { <FaultList faults={planning.faults.clone()} /> } };
    let Some(dispatch) = dispatch else {
        let waiting = if planning.faults.is_empty() { t("floor-waiting") } else { t("floor-no-plan") };
        return html! {
            <>
                <arrivals::Arrivals />
                {faults}
                <div class="row">
                    <p class="hint">{waiting}</p>
                    <scanner::ScanButton label={t("floor-scan-plan")} />
                    {exchange::picker(t("floor-open-plan"))}
                    <arrivals::PasteLink />
                    if store.floor.team_only { <team_only::TeamOnly /> }
                </div>
            </>
        };
    };
    let has_tabs = !is_tablet && !store.floor.team_only;
    let source = (has_tabs && store.floor.from_plant.is_some()).then(|| plant_source(&store));
    let report = planning.report.clone().filter(|_| store.floor.other_lists().is_none());
    let is_resting = rest.borrow().is_some();
    let floor = Floor { store, dispatch, report, log: Log::clone(&log), works, now: now(), rest, is_resting, redraw };
    PRESENT.set(Some(floor.clone()));
    let shows_progress = props.tail == PROGRESS_ROUTE && has_tabs;
    let onselect = |tab: usize| {
        let _ = gloo::utils::window().location().set_hash(&format!("#/floor/{}", ["", PROGRESS_ROUTE][tab]));
    };
    html! {
        <div class="floor stack">
            <arrivals::Arrivals />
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
