//! The shop in the round: what teams can make in a minute, and what each lot takes of the busiest groups.

use crate::shop::{ByLot, ByTask, ByTeam, Mode, Plan, Shop, TaskId, TeamId};

/// A group counts by its load over the busiest group's, to this power: one with a tenth less counts for a quarter.
const BOTTLENECK_POWER: f64 = 12.0;
/// Stands for no time at all, so that ratios stay finite.
const LEAST_MINUTES: f64 = 1e-9;

pub struct Loads {
    /// A task's mean minutes over its teams, with no experience.
    pub usual: ByTask<f64>,
    /// A team's minutes for each usual one.
    pub slowness: ByTeam<f64>,
    /// The usual minutes that a team gets through in one of the plant's.
    pub capacity: ByTeam<f64>,
    /// In the plant's minutes, how long each lot keeps the busiest groups from all other work.
    pub of_lot: ByLot<f64>,
    /// The mean of those: the plant ends a lot about this often.
    pub takt: f64,
}

impl Loads {
    /// The plan shows how busy each group is, with its setups and its learning.
    pub fn new(shop: &Shop, plan: &Plan) -> Self {
        let mean_minutes = |task| {
            let modes = shop.choices(task);
            (modes.iter().map(|mode| mode.minutes).sum::<f64>() / modes.len().max(1) as f64).max(LEAST_MINUTES)
        };
        let usual: ByTask<_> = shop.tasks.keys().map(mean_minutes).collect();
        let slowness = slowness(shop, &usual);

        let divided = shop.divided(plan);
        let (timeline, _) = plan.timed(&divided, |_| 1.0);
        let horizon = timeline.completions().into_iter().fold(1.0, f64::max);
        let open = |team: TeamId| shop.teams[team].worked_by(horizon).max(1.0) / shop.plant.worked_by(horizon).max(1.0);
        let capacity: ByTeam<_> = shop.teams.keys().map(|team| open(team) / slowness[team]).collect();

        let group_capacity: Vec<f64> =
            shop.groups.members.iter().map(|teams| teams.iter().map(|&team| capacity[team]).sum()).collect();
        let mut busy = vec![0.0; group_capacity.len()];
        for operation in timeline.operations.iter().flatten().filter(|operation| operation.status.is_open()) {
            let group = shop.groups.of_team[operation.team];
            busy[group] += (operation.setup + operation.worked) / slowness[operation.team] / group_capacity[group];
        }
        let of_lot = lot_loads(shop, &usual, &busy);
        let takt = of_lot.iter().sum::<f64>() / of_lot.len() as f64;
        Self { usual, slowness, capacity, of_lot, takt }
    }

    /// A team's minutes for a task, over what its pace in general would lead one to expect.
    #[inline]
    pub fn against_usual(&self, task: TaskId, mode: &Mode, minutes: f64) -> f64 {
        minutes / (self.slowness[mode.team] * self.usual[task])
    }
}

fn slowness(shop: &Shop, usual: &ByTask<f64>) -> ByTeam<f64> {
    let mut sums: ByTeam<_> = vec![(LEAST_MINUTES, LEAST_MINUTES); shop.teams.len()].into();
    for task in shop.open_tasks() {
        for mode in shop.choices(task) {
            let (own, all) = &mut sums[mode.team];
            *own += mode.minutes;
            *all += usual[task];
        }
    }
    sums.iter().map(|(own, all)| own / all).collect()
}

/// They add up to the time for which the busiest group is `busy`.
fn lot_loads(shop: &Shop, usual: &ByTask<f64>, busy: &[f64]) -> ByLot<f64> {
    let busiest = busy.iter().copied().fold(LEAST_MINUTES, f64::max);
    let weights: Vec<_> = busy.iter().map(|own| libm::pow(own / busiest, BOTTLENECK_POWER)).collect();
    let total_weight = weights.iter().sum::<f64>().max(LEAST_MINUTES);
    let mut totals = vec![0.0; busy.len()];
    shop.open_tasks().for_each(|task| totals[shop.group_of(task)] += usual[task]);

    let mut loads: ByLot<_> = vec![LEAST_MINUTES; shop.lots.len()].into();
    for task in shop.open_tasks() {
        let group = shop.group_of(task);
        loads[shop.tasks[task].lot] += busiest * weights[group] / total_weight * usual[task] / totals[group];
    }
    loads
}
