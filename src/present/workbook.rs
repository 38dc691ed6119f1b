//! The plan as sheets.

use super::field::Field;
use super::headline::{is_optimal, lateness};
use super::orders::OrderList;
use super::shortages::shortage_sheet;
use super::shown::{Shown, goal_name};
use super::words::{in_minutes, language, t};
use crate::calendar::date_time;

use crate::shop::{Goal, Status};
use crate::tables::Kind;
use crate::tables::export::{Cell, Sheet};

/// The orders, a summary, any shortages, and a sheet for each team. It loads as the plan.
pub fn workbook(shown: &Shown, bound: f64) -> Vec<Sheet> {
    let mut sheets = vec![OrderList::new(shown).sheet(), summary(shown, bound)];
    sheets.extend(shortage_sheet(shown));
    sheets.extend((0..shown.teams.len()).map(|team| operations(shown, Some(team))));
    sheets
}

fn summary(shown: &Shown, bound: f64) -> Sheet {
    let mut rows = vec![vec![t("schedule-goal").into(), goal_name(shown.goal).into()]];
    if shown.has_due_dates() {
        rows.extend(lateness(shown).map(|figure| vec![figure.label.into(), figure.value.into()]));
    }
    for (name, minute) in [(t("schedule-start"), 0.0), (t("schedule-last-finish"), shown.metrics.makespan)] {
        rows.extend(shown.start.map(|start| vec![name.into(), Cell::DateTime(date_time(start, minute))]));
    }
    for measure in shown.measures() {
        rows.push(vec![measure.name.into(), Cell::Number((measure.read)(&shown.metrics))]);
    }
    for (team, &share) in shown.metrics.occupancy.iter().enumerate() {
        rows.push(vec![format!("{}: {}", t("schedule-occupancy"), shown.team_name(team)).into(), Cell::Number(share)]);
    }
    let bound_name = if shown.goal == Goal::LateLots { t("schedule-bound") } else { in_minutes(t("schedule-bound")) };
    let proof = if is_optimal(shown, bound) { t("schedule-proved") } else { t("schedule-not-proved") };
    rows.push(vec![bound_name.into(), Cell::Number(bound)]);
    rows.push(vec![t("common-optimal").into(), proof.into()]);
    Sheet::new(t("schedule-sheet-summary"), [t("schedule-figure"), t("schedule-value")], rows)
}

/// It starts with the columns of the plan table, so that it can be loaded as a plan again.
pub fn operations(shown: &Shown, team: Option<usize>) -> Sheet {
    let fields = Field::descriptive(shown);
    let has_turns = shown.operations.iter().any(|operation| operation.turn.is_some());
    let has_dates = !shown.pinned_dates.is_empty();
    let has_begun = shown.operations.iter().any(|operation| operation.made.is_some());
    let mut header = ["lot", "team", "position", "stage", "pinned", "step"]
        .map(|key| language().column_name(Kind::Plan, key))
        .to_vec();
    header.extend(fields.iter().map(|field| field.header(shown)));
    header.push(language().column_name(Kind::Plan, "quantity"));
    header.extend(shown.start.iter().flat_map(|_| ["schedule-starts-at", "schedule-ends-at", "gantt-due"].map(t)));
    header.extend(["gantt-setup", "schedule-start", "schedule-end", "gantt-late"].map(t).map(in_minutes));
    for (is_used, key) in [(has_turns, "turn"), (has_dates, "pinned_to"), (has_begun, "made")] {
        header.extend(is_used.then(|| language().column_name(Kind::Plan, key)));
    }
    let row = |index: usize| {
        let operation = &shown.operations[index];
        let lot = operation.lot;
        let info = &shown.teams[operation.team];
        let mut cells = vec![
            Field::Order.cell(shown, lot),
            (&info.name).into(),
            (shown.position(index) + 1).into(),
            (&shown.stages[info.stage]).into(),
            (operation.status == Status::Pinned).then_some(1.0).into(),
            shown.step_of(operation).into(),
        ];
        cells.extend(fields.iter().map(|field| field.cell(shown, lot)));
        cells.push(shown.pieces(operation).into());
        if let Some(start) = shown.start {
            cells.extend([operation.start, operation.end].map(|minute| date_time(start, minute).into()));
            cells.push(Field::Due.cell(shown, lot));
        }
        cells.extend(
            [operation.setup, operation.start, operation.end, shown.lot_times[lot].tardiness].map(Cell::Number),
        );
        cells.extend(has_turns.then(|| operation.turn.map(f64::from).into()));
        let moment = |minute: f64| shown.start.map_or(minute.into(), |start| date_time(start, minute).into());
        cells.extend(has_dates.then(|| shown.pinned_to(operation).map_or(Cell::Empty, moment)));
        cells.extend(has_begun.then(|| operation.made.into()));
        cells
    };
    let rows = (0..shown.operations.len())
        .filter(|&index| team.is_none_or(|team| shown.operations[index].team == team))
        .map(row);
    Sheet::new(team.map_or_else(|| t("schedule-sheet-plan"), |team| shown.team_name(team)), header, rows)
}
