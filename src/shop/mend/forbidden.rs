//! Moves tasks away from forbidden changeovers. It may leave some: only the optimiser searches for a way round them all.

use std::ops::Range;

use crate::shop::{Plan, Shop, TaskId, TeamId};
use crate::sort::Sorting;

/// Tasks looked at, in all.
const EFFORT: usize = 20_000_000;

pub fn avoided(shop: &Shop, mut plan: Plan) -> Plan {
    if !shop.setups.forbids() {
        return plan;
    }
    let mut tries = EFFORT / shop.tasks.len();
    while let Some(better) = with_one_fewer(shop, &plan, &mut tries) {
        plan = better;
    }
    plan
}

/// Moves the lots on one side of a forbidden changeover, as far as they are set up alike.
fn with_one_fewer(shop: &Shop, plan: &Plan, tries: &mut usize) -> Option<Plan> {
    let class = |task: &TaskId| shop.setups.class(shop.tasks[*task].lot);
    for (team, queue) in plan.queues.iter_enumerated() {
        for place in shop.forbidden_places(team, queue) {
            let after = queue[place..].iter().take_while(|task| class(task) == class(&queue[place])).count();
            let before = queue[..place].iter().rev().take_while(|task| class(task) == class(&queue[place - 1])).count();
            for run in [place..place + after, place - before..place].into_iter().filter(|run| !run.is_empty()) {
                if let Some(better) = with_run_moved(shop, plan, team, run, tries) {
                    return Some(better);
                }
            }
        }
    }
    None
}

fn with_run_moved(shop: &Shop, plan: &Plan, team: TeamId, run: Range<usize>, tries: &mut usize) -> Option<Plan> {
    let moved = &plan.queues[team][run.clone()];
    let others = shop.choices(moved[0]).iter().map(|mode| mode.team).filter(|&other| other != team);
    let can_take = |&other: &TeamId| moved.iter().all(|&task| shop.choice(task, other).is_some());
    let count = |plan: &Plan, team: TeamId| shop.forbidden_places(team, &plan.queues[team]).count();
    *tries = tries.checked_sub(1)?;
    let mut trial = plan.clone();
    trial.queues[team].drain(run.clone());
    for other in [team].into_iter().chain(others.filter(can_take)) {
        let may_follow = |place: usize| {
            let ahead = place.checked_sub(1).map(|place| shop.tasks[trial.queues[other][place]].lot);
            let mode = shop.choice(moved[0], other);
            mode.is_some_and(|mode| {
                !shop.is_forbidden(mode, ahead.or(shop.states[other].last), shop.tasks[moved[0]].lot)
            })
        };
        let mut places: Vec<_> = (0..=trial.queues[other].len()).filter(|&place| may_follow(place)).collect();
        places.sort_on(|place| place.abs_diff(run.start));
        for place in places {
            *tries = tries.checked_sub(1)?;
            trial.queues[other].splice(place..place, moved.iter().copied());
            let total = |plan: &Plan| count(plan, team) + count(plan, other);
            let keeps_pins = [team, other].iter().all(|&team| shop.keeps_pins(team, &trial.queues[team]));
            if keeps_pins && total(&trial) < total(plan) && trial.walk(shop, |_, _| {}) {
                return Some(trial);
            }
            trial.queues[other].drain(place..place + moved.len());
        }
    }
    None
}
