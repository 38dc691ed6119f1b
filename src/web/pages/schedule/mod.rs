//! The Schedule page: who makes which lot, and when.

mod board;
mod calendar;
mod changes;
mod compare;
mod controls;
mod explain;
mod export;
mod hand;
mod headline;
mod late;
mod lot;
mod paper;
mod planner;
mod quote;
mod scenarios;
mod shown;
mod trade_off;

pub use changes::WhatChanged;
pub use planner::{Planner, use_planning};

use jiff::civil::DateTime;

use self::shown::Shown;
use super::learning::Risk;
use crate::calendar::{date_time, elapsed};
use crate::jobs::schedule::CompareJob;
use crate::project::Project;
use crate::project::schedule::Commitments;
use crate::shop::Goal;
use crate::tables::shop::EXAMPLES;
use crate::tables::{Area, Kind};
use crate::web::browser::time;
use crate::web::data::DataBar;
use crate::web::prelude::*;

#[function_component]
pub fn SchedulePage() -> Html {
    let (store, planning) = (use_store(), use_planning());
    let compare = use_job::<CompareJob>();
    let selected = use_state_eq(|| None::<lot::Selection>);
    let tab = use_state(|| "compare");
    let shown = planning.report.clone().map(Shown);

    // The other methods wait for the first plan, so that they do not delay it.
    let inputs = (store.shop_tables(), store.schedule.clone(), store.plan.commitments.clone());
    use_effect_with((inputs, shown.is_some()), {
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
    use_effect_with(has_dates || store.tables.row_count(Kind::Shifts) > 0, {
        let store = store.clone();
        move |&needed| {
            if needed && store.schedule.start.is_none() {
                store.record(|project| project.schedule.start = Some(next_quarter_hour()));
                notify(Notice::info(t("schedule-start-set")));
            }
        }
    });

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
        let at = tabs.iter().position(|key| key == &*tab).unwrap_or(0);
        let options: Vec<_> = tabs.iter().map(|key| t(&format!("schedule-tab-{key}"))).collect();
        let panel = match tabs[at] {
            "late" => late::view(shown, &onselect),
            "calendar" => html! { <calendar::WorkingTime shown={shown.clone()} /> },
            "quote" => html! { <quote::Delivery shown={shown.clone()} /> },
            "scenarios" => html! { <scenarios::Scenarios /> },
            "trade-off" => html! { <trade_off::Alternation /> },
            "risk" => html! { <Risk /> },
            _ => html! { <compare::Methods shown={shown.clone()} rows={rows.to_vec()} /> },
        };
        let tab = tab.setter();
        html! {
            <>
                <FaultList faults={Rc::new(shown.warnings.clone())} warning=true />
                <Figures figures={headline::figures(shown, planning.bound, rows)} />
                <board::Board shown={shown.clone()} selection={(*selected).clone()} {onselect} />
                <Tabs label={t("schedule-tabs")} {options} selected={at} onselect={move |at: usize| tab.set(tabs[at])} />
                {panel}
            </>
        }
    });
    html! {
        <>
            <DataBar area={Area::Shop} faults={planning.faults.clone()} {examples} onexample={store.editor(load_example)} />
            {controls::view(&store, &planning, shown.as_ref())}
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

fn next_quarter_hour() -> DateTime {
    let midnight = time::now().start_of_day();
    date_time(midnight, (elapsed(midnight, time::now()) / 15.0).ceil() * 15.0)
}

/// Only those that the data has something for.
fn tabs(shown: &Shown) -> Vec<&'static str> {
    let complexity = shown.metrics.saturation.is_some();
    let all = [
        ("compare", true),
        ("late", shown.has_due_dates()),
        ("trade-off", shown.has_due_dates() && complexity),
        ("calendar", true),
        ("quote", true),
        ("scenarios", true),
        ("risk", true),
    ];
    all.into_iter().filter(|tab| tab.1).map(|tab| tab.0).collect()
}

fn load_example(project: &mut Project, index: usize) {
    let scenarios = std::mem::take(&mut project.plan.scenarios);
    project.replace_tables(Area::Shop, &EXAMPLES[index].tables());
    project.plan.scenarios = scenarios;
    if project.tables.get(Kind::Lots).is_some_and(|lots| lots.column("due").is_some()) {
        project.schedule.goal = Goal::WeightedTardiness;
    }
}
