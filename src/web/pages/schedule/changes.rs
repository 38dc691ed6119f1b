//! What a new plan did to the orders: one line, which opens into their list.

use std::cmp::Ordering;

use super::use_planning;
use crate::present::shown::Shown;
use crate::report::{Outline, ScheduleReport};
use crate::review::{Change, Changes, Dates, Turn};
use crate::web::prelude::*;

const TURNS: [(Turn, &str); 7] = [
    (Turn::CannotBeMade, "review-left-out"),
    (Turn::BecameLate, "review-became-late"),
    (Turn::NewAndLate, "review-new-and-late"),
    (Turn::BecameOnTime, "review-became-on-time"),
    (Turn::Later, "review-later"),
    (Turn::Earlier, "review-earlier"),
    (Turn::New, "review-new"),
];

#[derive(Properties, PartialEq)]
pub struct WhatChangedProps {
    pub after: Shown,
}

/// Against the plan that was last handed out; with none, against the one before the last change.
#[function_component]
pub fn WhatChanged(WhatChangedProps { after }: &WhatChangedProps) -> Html {
    let store = use_store();
    let planning = use_planning();
    let handed_out = store.plan.handed_out.clone();
    let last = planning.before.filter(|_| handed_out.is_none()).map(|before| Outline::of(&before));
    let before = handed_out.as_ref().map(|handed_out| &handed_out.outline).or(last.as_ref());
    let Some(before) = before.filter(|_| planning.settled) else {
        return html! { <div class="changes"><p class="hint">{planning.solving.then(|| t("schedule-improving"))}</p></div> };
    };
    let changes = Changes::between(before, after);
    let against = match &handed_out {
        Some(handed_out) => {
            t_with("review-changes.handed-out", &[("day", after.dates.day(language(), handed_out.at).into())])
        }
        None => t("review-changes.before"),
    };
    let summary = summary(&changes, against, before.late_lots(), after.metrics.late_lots);
    let is_worse = match after.metrics.late_lots.cmp(&before.late_lots()) {
        Ordering::Equal => changes.count(Turn::BecameLate) > 0,
        order => order == Ordering::Greater,
    };
    let headers =
        ["review-order", "review-changes.what", "review-changes.was", "review-changes.is", "gantt-due"].map(t).to_vec();
    let count = changes.orders.len();
    let row = {
        let report = after.clone();
        let dates = after.dates.clone();
        move |at: usize| cells(&report, &dates, changes.orders[at]).map(Html::from).to_vec()
    };
    html! {
        <div class={classes!("changes", is_worse.then_some("worse"))} role="status">
            if count == 0 {
                <p class="hint">{summary}</p>
            } else {
                <Disclosure label={summary}>
                    <div class="card"><DataTable label={t("review-changes.title")} {headers} {count} {row} words=2 /></div>
                </Disclosure>
            }
        </div>
    }
}

fn summary(changes: &Changes, against: String, was: usize, is: usize) -> String {
    let counts = TURNS
        .iter()
        .map(|&(turn, id)| (changes.count(turn), id))
        .chain([(changes.finished, "review-finished"), (changes.gone, "review-gone")]);
    let counted = |(count, id): (usize, &str)| t_with(&format!("{id}.count"), &[("count", count.into())]);
    let parts: Vec<_> = counts.filter(|&(count, _)| count > 0).map(counted).collect();
    if parts.is_empty() {
        return t_with("review-changes.none", &[("against", against.into())]);
    }
    let id = if was == is { "review-changes" } else { "review-changes.with-late" };
    t_with(
        id,
        &[("against", against.into()), ("parts", parts.join(", ").into()), ("was", was.into()), ("is", is.into())],
    )
}

fn cells(report: &ScheduleReport, dates: &Dates, change: Change) -> [String; 5] {
    let lot = report.lots.get(change.lot).unwrap_or_else(|| &report.left_out[change.lot - report.lots.len()].lot);
    [
        lot.name.clone(),
        TURNS.iter().find(|(turn, _)| *turn == change.turn).map(|(_, id)| t(id)).unwrap_or_default(),
        change.was.map(|was| dates.moment(language(), was)).unwrap_or_default(),
        report.lot_times.get(change.lot).map(|times| dates.moment(language(), times.completion)).unwrap_or_default(),
        lot.due.map(|due| dates.due(language(), due)).unwrap_or_default(),
    ]
}
