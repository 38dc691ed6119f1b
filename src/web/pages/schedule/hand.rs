//! The planner's own changes to the plan. Each is one undo step.

use super::shown::Shown;
use crate::jobs::schedule::Operation;
use crate::shop::Status;
use crate::tables::Kind;
use crate::web::prelude::*;

pub fn move_lot(store: &Store, shown: &Shown, Move { bar, row, position }: Move) {
    let (team, from) = (shown.operations[bar].team, shown.position(bar));
    // Work that is under way stays ahead.
    let position = position.max(shown.queue(row).iter().filter(|operation| !operation.status.is_open()).count());
    if (team, from) == (row, position) {
        return;
    }
    let Ok(plan) = shown.plan_with_move(bar, row, position) else { return };
    let pins = shown.pins(|operation| operation.status == Status::Pinned);
    store.edit(move |project| {
        project.plan.commitments.pins = pins;
        project.plan.hold(plan);
    });
}

/// Pins just the chosen operations where they are, and frees all others.
pub fn pin_only(store: &Store, shown: &Shown, chosen: &dyn Fn(&Operation) -> bool) {
    let (pins, plan) = (shown.pins(chosen), shown.plan());
    if pins == store.plan.commitments.pins && pins == shown.pins(|operation| operation.status == Status::Pinned) {
        return notify(Notice::done(t("schedule-pins-same")));
    }
    store.edit(move |project| {
        // A pin from the plan table would come back, so all pins live with the plan from here on.
        for row in project.pinned_rows() {
            project.tables.edit(Kind::Plan).set(row, "pinned", "");
        }
        project.plan.commitments.pins = pins;
        project.plan.hold(plan);
    });
}
