//! The Schedule page: who makes which lot, and when.

mod alarms;
mod better;
mod board;
mod calendar;
mod changes;
mod clock;
mod compare;
mod controls;
mod days;
mod explain;
mod export;
mod hand;
mod load;
mod lot;
mod materials;
mod orders;
mod paper;
mod planner;
mod quote;
mod remedies;
mod route;
mod scenarios;
mod short;
mod silent;
mod split;
mod today;
mod trade_off;

pub use better::BetterPlan;
pub use changes::WhatChanged;
pub use planner::{Planner, hand_out, use_planning};
pub use short::Shortfalls;

use gloo::timers::callback::Timeout;

use super::learning::Risk;

use crate::jobs::schedule::CompareJob;
use crate::present::chart::Look;
use crate::present::headline;
use crate::present::shown::Shown;
use crate::project::Project;
use crate::tables::shop::decisions::Commitments;
use crate::tables::shop::{EXAMPLES, move_example_ahead};
use crate::tables::{Area, Kind};
use crate::web::browser::time;
use crate::web::data::DataBar;
use crate::web::prelude::*;

#[function_component]
pub fn SchedulePage() -> Html {
    let store = use_store();
    let planning = use_planning();
    let compare = use_job::<CompareJob>();
    let selected = use_state_eq(|| None::<lot::Selection>);
    let tab = use_state(|| None);
    let look = use_state(Look::default);
    let shown = planning.report.clone().map(Shown::new);

    // The figures and the chart have the first frame to themselves.
    let is_painted = use_painted(shown.is_some());

    // The other methods wait for the first plan, so that they do not delay it.
    let inputs = (store.shop_tables(), store.schedule.clone(), store.scenario(String::new()).commitments);
    use_effect_with((inputs, is_painted && shown.is_some()), {
        let compare = compare.clone();
        move |((tables, settings, commitments), ready)| {
            compare.clear();
            if *ready {
                compare.start(&CompareJob {
                    tables: tables.clone(),
                    settings: settings.clone(),
                    commitments: Commitments { move_cost: 0.0, ..commitments.clone() },
                    ..CompareJob::default()
                });
            }
        }
    });
    let has_dates = planning.faults.iter().any(|fault| fault.message.id.ends_with("needs-start"));
    use_effect_with(
        (
            store.schedule.start.is_none(),
            has_dates
                || Kind::WORKING_TIME.into_iter().chain([Kind::Progress]).any(|kind| store.tables.row_count(kind) > 0),
        ),
        {
            let store = store.clone();
            move |&(is_undated, needed)| {
                if needed && is_undated {
                    store.record(|project| project.choose_start(Some(time::now()), time::now()));
                    notify(Notice::info(t("schedule-start-set")));
                }
            }
        },
    );

    let examples: Vec<_> = EXAMPLES.iter().map(|example| example.key).collect();
    let is_scored = planning.settled && shown.as_ref().is_some_and(|shown| shown.method.is_none());
    let interrupted = is_scored && store.plan.current.as_ref().is_some_and(|saved| saved.unfinished);
    let notes =
        [(planning.outdated && planning.faults.is_empty(), "schedule-outdated"), (interrupted, "schedule-interrupted")];
    let unpin_label = t_with("schedule-unpin-all", &[("count", store.plan.commitments.pins.len().into())]);
    let onselect = Callback::from({
        let selected = selected.setter();
        move |selection| selected.set(selection)
    });
    let plan = shown.as_ref().map(|shown| {
        let rows = compare.report.as_ref().map_or(&[][..], |comparison| &comparison.rows);
        let tabs = tabs(shown);
        let at = tabs.iter().position(|&key| Some(key) == *tab).unwrap_or(0);
        let options: Vec<_> = tabs.iter().map(|key| t(&format!("schedule-tab-{key}"))).collect();
        let panel = match tabs[at] {
            "orders" => html! { <orders::Orders shown={shown.clone()} onselect={onselect.reform(reveal_lot)} /> },
            "short" => html! { <Shortfalls /> },
            "load" => html! { <load::TeamLoad shown={shown.clone()} /> },
            "materials" => html! { <materials::Materials shown={shown.clone()} /> },
            "remedies" => html! { <remedies::Remedies shown={shown.clone()} /> },
            "routes" => html! { <route::Routes shown={shown.clone()} /> },
            "calendar" => html! { <calendar::WorkingTime shown={shown.clone()} /> },
            "quote" => html! { <quote::Delivery shown={shown.clone()} /> },
            "scenarios" => html! { <scenarios::Scenarios /> },
            "trade-off" => html! { <trade_off::Alternation /> },
            "risk" => html! { <Risk /> },
            _ => html! { <compare::Methods shown={shown.clone()} rows={rows.to_vec()} /> },
        };
        let refuses_loaded = planning.faults.is_empty() && store.tables.row_count(Kind::Plan) > 0 && !rows.is_empty() && rows.iter().all(|row| row.method.is_some());
        let tab = tab.setter();
        let set_look = look.setter();
        html! {
            <>
                if is_painted { <today::Today shown={shown.clone()} /> }
                <FaultList faults={Rc::new(shown.warnings.clone())} warning=true />
                if refuses_loaded { <compare::RefusedPlan /> }
                <Figures figures={headline::figures(shown, planning.bound, rows)} />
                <WhatChanged after={shown.clone()} />
                <BetterPlan shown={shown.clone()} />
                if planning.settled { {alarms::view(&store, shown)} }
                <board::Board shown={shown.clone()} look={(*look).clone()} onlook={move |look| set_look.set(look)} selection={(*selected).clone()} {onselect} />
                <Tabs label={t("schedule-tabs")} {options} selected={at} onselect={move |at: usize| tab.set(Some(tabs[at]))} />
                if is_painted { {panel} }
            </>
        }
    });
    html! {
        <>
            <DataBar area={Area::Shop} faults={planning.faults.clone()} {examples} onexample={store.editor(load_example)} />
            {controls::view(&store, &planning, shown.as_ref(), &look)}
            <FaultList faults={planning.faults.clone()} title={shown.is_some().then(|| AttrValue::from(t("schedule-last-good")))} />
            <>{for notes.into_iter().filter(|note| note.0).map(|(_, id)| html! { <p class="callout" role="status">{t(id)}</p> })}</>
            if shown.is_none() && !planning.faults.is_empty() && !store.plan.commitments.pins.is_empty() {
                <div><Button label={unpin_label} onclick={store.editor(|project, ()| project.plan.commitments.pins.clear())} /></div>
            }
            if let Some(plan) = plan {
                {plan}
            } else if planning.faults.is_empty() {
                <p class="hint" role="status">{t("schedule-working")}</p>
            }
        </>
    }
}

/// Brings the chart and the lot's panel into view, for a choice made far below them.
fn reveal_lot(selection: Option<lot::Selection>) -> Option<lot::Selection> {
    Timeout::new(0, || {
        let chart = gloo::utils::document().query_selector(".gantt").ok().flatten();
        chart.inspect(|chart| chart.scroll_into_view());
    })
    .forget();
    selection
}

/// Only those that the data has something for. The first is open to begin with.
fn tabs(shown: &Shown) -> Vec<&'static str> {
    let has_due_dates = shown.has_due_dates();
    let all = [
        ("orders", true),
        ("short", !shown.history.shortfalls.is_empty()),
        ("load", true),
        ("materials", !shown.materials.is_empty()),
        ("remedies", has_due_dates),
        ("quote", true),
        ("calendar", true),
        ("routes", shown.has_routes()),
        ("scenarios", true),
        ("compare", true),
        ("trade-off", has_due_dates && shown.metrics.saturation.is_some()),
        ("risk", true),
    ];
    all.into_iter().filter(|tab| tab.1).map(|tab| tab.0).collect()
}

fn load_example(project: &mut Project, index: usize) {
    let example = &EXAMPLES[index];
    let mut tables = example.tables_in(language());
    let start = move_example_ahead(example, &mut tables, time::now().date());
    let scenarios = std::mem::take(&mut project.plan.scenarios);
    project.replace_tables(Area::Shop, &tables);
    project.plan.scenarios = scenarios;
    project.follow_due_dates(false);
    project.schedule.start = start;
}
