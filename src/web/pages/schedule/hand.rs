//! The planner's own changes to the plan. Each is one undo step.

use super::planner::score_job;
use crate::fault::Fault;
use crate::jobs::schedule::ScoreJob;
use crate::present::shown::{Shown, some_of};
use crate::project::Project;
use crate::review::{Hold, Holds};

use crate::tables::Kind;
use crate::tables::shop::decisions::{NamedPlan, Pin};
use crate::web::prelude::*;

pub fn move_lot(store: &Store, shown: &Shown, Move { bar, row, position }: Move) {
    if (shown.operations[bar].team, shown.position(bar)) == (row, position) {
        return;
    }
    if let Some(own) = shown.other_part_on(bar, row) {
        let why = t_with("schedule-not-moved.part", &[("team", shown.team_name(shown.operations[own].team).into())]);
        return notify(Notice::info(t_with("schedule-not-moved", &[("why", why.into())])));
    }
    let plan = match shown.plan_with_move(bar, row, position) {
        Ok(plan) => plan,
        Err(fault) => return refuse(&fault),
    };
    let holds = Holds::of(shown, &store.plan.commitments.pins);
    tell_of_date(store, shown, &[bar], "schedule-date-kept");
    rearrange(store, holds.pins(shown), plan);
}

/// Gives so many of an operation's pieces to another team.
pub fn split(store: &Store, shown: &Shown, bar: usize, team: usize, pieces: f64) {
    match shown.plan_with_split(bar, team, pieces) {
        Ok(plan) => share_anew(store, shown, bar, plan),
        Err(fault) => refuse(&fault),
    }
}

/// Gives an operation the pieces of its step's other parts.
pub fn rejoin(store: &Store, shown: &Shown, bar: usize) {
    share_anew(store, shown, bar, shown.plan_with_rejoin(bar));
}

fn share_anew(store: &Store, shown: &Shown, bar: usize, plan: NamedPlan) {
    tell_of_date(store, shown, &shown.parts_of(&shown.operations[bar]), "schedule-date-dropped");
    rearrange(store, pins_but_of_step(store, shown, bar), plan);
}

/// Says what becomes of the date, if one of the operations is pinned to any.
fn tell_of_date(store: &Store, shown: &Shown, operations: &[usize], id: &str) {
    let holds = Holds::of(shown, &store.plan.commitments.pins);
    if let Some((index, minute)) = holds.dates().find(|(index, _)| operations.contains(index)) {
        let lot = &shown.lots[shown.operations[index].lot].name;
        notify(Notice::info(t_with(id, &[("lot", lot.into()), ("when", shown.when(minute).into())])));
    }
}

/// A pin holds a part's pieces too, so a step that is shared anew loses its own.
pub fn pins_but_of_step(store: &Store, shown: &Shown, bar: usize) -> Vec<Pin> {
    let mut holds = Holds::of(shown, &store.plan.commitments.pins);
    shown.parts_of(&shown.operations[bar]).into_iter().for_each(|part| holds.set(part, None));
    holds.pins(shown)
}

fn rearrange(store: &Store, pins: Vec<Pin>, plan: NamedPlan) {
    let change = move |project: &mut Project| {
        project.plan.commitments.pins = pins;
        project.plan.hold(plan);
    };
    if may_forbid_changeovers(store) { edit_if_feasible(store, change) } else { store.edit(change) }
}

/// Only the worker knows which changeovers are forbidden, and asking it takes time that most drops can save.
fn may_forbid_changeovers(project: &Project) -> bool {
    let setups = project.tables.get(Kind::Setups);
    setups.is_some_and(|table| (0..table.rows.len()).any(|row| table.cell(row, "time").parse::<f64>().is_err()))
}

fn edit_if_feasible(store: &Store, change: impl FnOnce(&mut Project) + Clone + 'static) {
    let mut trial = Project::clone(store);
    change.clone()(&mut trial);
    let store = store.clone();
    spawn_local(async move {
        match ask::<ScoreJob>(&score_job(&trial.scenario(String::new()))).await {
            Ok(_) => store.edit(change),
            Err(faults) => faults.iter().take(1).for_each(refuse),
        }
    });
}

fn refuse(fault: &Fault) {
    let why = language().message(&fault.message);
    notify(Notice::info(t_with("schedule-not-moved", &[("why", why.into())])));
}

/// For a bar that was dropped on a row that does not take it.
pub fn say_why_not(shown: &Shown, bar: usize, team: usize) {
    let operation = &shown.operations[bar];
    let able: Vec<_> = shown.eligible(operation).iter().map(|&team| shown.team_name(team)).collect();
    let why = match () {
        _ if team >= shown.teams.len() => t("schedule-not-moved.resource"),
        _ if operation.made.is_some() && !shown.may_move(operation, team) => t("schedule-not-moved.begun"),
        _ if shown.may_move(operation, team) => t("schedule-not-moved.busy"),
        _ => t_with(
            "schedule-not-moved.team",
            &[("team", shown.team_name(team).into()), ("able", some_of(&able).into())],
        ),
    };
    notify(Notice::info(t_with("schedule-not-moved", &[("why", why.into())])));
}

/// Pins the operations in one way, or with None frees them.
pub fn pin(store: &Store, shown: &Shown, operations: &[usize], hold: impl Fn(usize) -> Option<Hold>) {
    let mut holds = Holds::of(shown, &store.plan.commitments.pins);
    for &operation in operations {
        holds.set(operation, hold(operation));
    }
    keep(store, shown, &holds);
}

pub fn unpin_all(store: &Store, shown: &Shown) {
    keep(store, shown, &Holds::default());
}

/// Pins to its place whatever starts within so many minutes.
pub fn freeze(store: &Store, shown: &Shown, minutes: f64) {
    // Counted from the next working minute, or a weekend would leave nothing to freeze.
    let now = shown.present();
    let opens = shown.teams.iter().map(|team| team.calendar.as_ref().map_or(now, |hours| hours.next_open(now)));
    let until = opens.reduce(f64::min).unwrap_or(now) + minutes;
    let holds = Holds::of(shown, &store.plan.commitments.pins);
    let is_due = |&index: &usize| {
        let operation = &shown.operations[index];
        operation.start < until && holds.get(index).is_none()
    };
    let chosen: Vec<_> = (0..shown.operations.len()).filter(is_due).collect();
    if chosen.is_empty() {
        return notify(Notice::done(t("schedule-pins-same")));
    }
    pin(store, shown, &chosen, |_| Some(Hold::Place));
}

fn keep(store: &Store, shown: &Shown, holds: &Holds) {
    let pins = holds.pins(shown);
    let plan = shown.plan();
    store.edit(move |project| {
        project.set_pins(pins);
        project.plan.hold(plan);
    });
}
