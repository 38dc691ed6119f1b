//! The figures that describe a schedule.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};
use serde_tuple::{Deserialize_tuple, Serialize_tuple};

use super::{ByLot, ByTeam, Goal, LotId, Schedule, Shop};
use crate::sort::Sorting;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Metrics {
    pub makespan: f64,
    pub total_completion: f64,
    pub mean_flow: f64,
    pub weighted_tardiness: f64,
    pub total_tardiness: f64,
    pub late_lots: usize,
    /// The sum of their weights.
    #[serde(default)]
    pub late_weight: f64,
    /// The mean number of lots released and not finished, up to the makespan.
    pub work_in_process: f64,
    pub setup_time: f64,
    /// Lots that follow one of the same complexity on their team.
    pub repeats: usize,
    /// Repeats over the most possible, from 0 to 1. None if no lot has a complexity.
    pub saturation: Option<f64>,
    /// 1 − least load / greatest load, in the stage where that is largest.
    pub imbalance: f64,
    /// For each team, the share of its open time up to the makespan that goes to lots and setups.
    pub occupancy: Vec<f64>,
}

impl Metrics {
    /// The goal's own value, without the costs of repeats and moves.
    pub fn of(&self, goal: Goal) -> f64 {
        match goal {
            Goal::Makespan => self.makespan,
            Goal::TotalCompletion => self.total_completion,
            Goal::MeanFlow => self.mean_flow,
            Goal::WeightedTardiness => self.weighted_tardiness,
            Goal::LateLots => self.late_weight,
        }
    }
}

/// Where a lot's time went. The six parts add up to `completion`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct LotTimes {
    pub completion: f64,
    pub tardiness: f64,
    pub release: f64,
    pub queue: f64,
    /// Only the part of its setups that the lot waited for.
    pub setup: f64,
    pub work: f64,
    pub closed: f64,
    /// Between steps, as its route demands.
    pub wait: f64,
}

impl Schedule {
    pub fn metrics(&self, shop: &Shop) -> Metrics {
        let value = |goal: Goal| goal.value(&shop.lots, &self.completions);
        let makespan = value(Goal::Makespan);
        let mean_flow = value(Goal::MeanFlow);
        let tardiness = || shop.lots.keys().map(|lot| self.tardiness(shop, lot));
        let mut loads: ByTeam<_> = vec![0.0; shop.teams.len()].into();
        let mut repeats = 0;
        let mut most_repeats = 0;
        for queue in self.queues() {
            loads[queue[0].team] = queue.iter().map(|operation| operation.setup + operation.worked).sum();
            let classes: Vec<_> = queue.iter().map(|operation| shop.lots[operation.lot].complexity).collect();
            repeats += classes.windows(2).filter(|pair| pair[0].is_some() && pair[0] == pair[1]).count();
            most_repeats += classes.iter().flatten().count() - classes.iter().flatten().collect::<BTreeSet<_>>().len();
        }
        let imbalance = |teams: &Vec<_>| {
            let loads: Vec<f64> = teams.iter().map(|&team| loads[team]).collect();
            let greatest = loads.iter().copied().fold(0.0, f64::max);
            share(greatest - loads.iter().copied().fold(greatest, f64::min), greatest)
        };
        let occupancy = loads.iter().zip(&shop.teams).map(|(&load, team)| share(load, team.worked_by(makespan)));
        Metrics {
            makespan,
            total_completion: value(Goal::TotalCompletion),
            mean_flow,
            weighted_tardiness: value(Goal::WeightedTardiness),
            total_tardiness: tardiness().sum(),
            late_lots: tardiness().filter(|&minutes| minutes > 0.0).count(),
            late_weight: value(Goal::LateLots),
            work_in_process: share(mean_flow * shop.lots.len() as f64, makespan),
            setup_time: self.operations.iter().map(|operation| operation.setup).sum(),
            repeats,
            saturation: shop.has_complexities().then(|| share(repeats as f64, most_repeats as f64)),
            imbalance: shop.groups.members.iter().map(imbalance).fold(0.0, f64::max),
            occupancy: occupancy.map(|share| share.min(1.0)).collect(),
        }
    }

    /// 0 for a lot that is late by no more than a rounding error.
    pub fn tardiness(&self, shop: &Shop, lot: LotId) -> f64 {
        shop.lots[lot].tardiness(self.completions[lot])
    }

    /// Where a lot's steps overlap, the time goes to the one that ends first.
    pub fn lot_times(&self, shop: &Shop) -> Vec<LotTimes> {
        let begin = |lot: LotId| {
            let release = shop.lots[lot].release;
            LotTimes { release, completion: release, tardiness: self.tardiness(shop, lot), ..LotTimes::default() }
        };
        let mut all: ByLot<_> = shop.lots.keys().map(begin).collect();
        let mut waits_end: ByLot<f64> = vec![0.0; shop.lots.len()].into();
        let mut operations: Vec<_> = self.operations.iter().collect();
        operations.sort_with(|a, b| a.lot.cmp(&b.lot).then(a.end.total_cmp(&b.end)).then(a.task.cmp(&b.task)));
        for operation in operations {
            let times = &mut all[operation.lot];
            let team = &shop.teams[operation.team];
            let arrival = waits_end[operation.lot].min(operation.start).max(times.completion);
            let end = operation.end.max(arrival);
            let open = (team.worked_by(end) - team.worked_by(arrival)).max(0.0);
            let work = operation.worked.min(open);
            let setup = operation.setup.min(open - work);
            times.wait += arrival - times.completion;
            times.work += work;
            times.setup += setup;
            times.queue += open - work - setup;
            times.closed += (end - arrival - open).max(0.0);
            times.completion = end;
            waits_end[operation.lot] = waits_end[operation.lot].max(operation.end + shop.tasks[operation.task].wait);
        }
        all.into()
    }
}

fn share(part: f64, whole: f64) -> f64 {
    if whole > 0.0 { part / whole } else { 0.0 }
}
