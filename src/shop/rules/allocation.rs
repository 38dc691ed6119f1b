//! H1 to H4 of Anzanello and Fogliatto (2011), for one stage of teams with different times.

use crate::shop::{ByTeam, Method, Mode, Plan, Shop, TaskId};
use crate::sort::Sorting;

pub fn plan(shop: &Shop, method: Method) -> Plan {
    let mut order: Vec<_> = shop.open_tasks().map(|task| (difference(shop, task), task)).collect();
    let falling = matches!(method, Method::H1 | Method::H2);
    order.sort_with(|a, b| if falling { b.0.total_cmp(&a.0) } else { a.0.total_cmp(&b.0) });
    let quota = if matches!(method, Method::H2 | Method::H4) { order.len() / shop.teams.len() } else { 0 };

    let mut plan = Plan::empty(shop);
    let mut loads: ByTeam<_> = shop.states.iter().map(|state| state.free).collect();
    let mut left_over = Vec::new();
    for (_, task) in order {
        match least(shop, task, |mode| mode.minutes).filter(|mode| plan.queues[mode.team].len() < quota) {
            Some(mode) => {
                plan.queues[mode.team].push(task);
                loads[mode.team] += mode.minutes;
            }
            None => left_over.push(task),
        }
    }
    for task in left_over {
        if let Some(mode) = least(shop, task, |mode| loads[mode.team] + mode.minutes) {
            plan.queues[mode.team].push(task);
            loads[mode.team] += mode.minutes;
        }
    }
    for (team, queue) in plan.queues.iter_mut_enumerated() {
        let minutes = |task: TaskId| shop.choice(task, team).map_or(0.0, |mode| mode.minutes);
        queue.sort_with(|&a, &b| minutes(a).total_cmp(&minutes(b)).then(a.cmp(&b)));
    }
    plan.made_lawful(shop)
}

/// D: the gap between the task's two shortest times, and infinite if only one team can do it.
fn difference(shop: &Shop, task: TaskId) -> f64 {
    let mut first = f64::INFINITY;
    let mut second = f64::INFINITY;
    for mode in shop.choices(task) {
        second = second.min(first.max(mode.minutes));
        first = first.min(mode.minutes);
    }
    second - first
}

fn least(shop: &Shop, task: TaskId, measure: impl Fn(&Mode) -> f64) -> Option<&Mode> {
    shop.choices(task).iter().min_by(|a, b| measure(a).total_cmp(&measure(b)))
}
