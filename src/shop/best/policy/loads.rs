//! The shop in the round: what teams can make in a minute, and what each lot takes of the bottlenecks.
//!
//! Work is counted in the [worths](Workload) of the teams' minutes, with which every team is cheapest for about as much as
//! it can do.

use super::bottlenecks::{Bottleneck, Bottlenecks, LEAST_MINUTES};
use crate::shop::bounds::Workload;
use crate::shop::{ByLot, ByResource, ByTask, ByTeam, Relaxation, ResourceId, Shop, TaskId, TeamId};
use crate::sort::Sorting;

/// What changeovers and forgetting are taken to add to the least work.
const OVERHEAD: f64 = 1.2;

pub struct Loads {
    /// A task's teams, the cheapest first, with the worth that it uses up on each if the team keeps in practice.
    pub offers: ByTask<Vec<(TeamId, f64)>>,
    /// The least of those.
    pub usual: ByTask<f64>,
    /// What a task's waste is measured by: between its own usual worth, and the mean of its group's.
    scales: ByTask<f64>,
    worths: ByTeam<f64>,
    /// The worth that a team gets through in one of the plant's minutes.
    pub capacity: ByTeam<f64>,
    /// In the plant's minutes, how long each lot keeps the bottlenecks from all other work.
    pub of_lot: ByLot<f64>,
    /// The mean of those: the plant ends a lot about this often.
    pub takt: f64,
    scarcities: ByResource<f64>,
    pub most_scarcity: f64,
}

impl Loads {
    pub fn new(relaxation: &Relaxation) -> Self {
        let shop = relaxation.shop;
        let mut offers: ByTask<_> = vec![Vec::new(); shop.tasks.len()].into();
        let mut usual: ByTask<_> = vec![LEAST_MINUTES; shop.tasks.len()].into();
        let mut scales = usual.clone();
        let mut worths: ByTeam<_> = vec![1.0; shop.teams.len()].into();
        let mut totals = Vec::new();
        let mut horizon = 1.0_f64;
        for (teams, tasks) in shop.groups.members.iter().zip(shop.tasks_by_group()) {
            let workload = Workload::new(relaxation, teams, &tasks);
            teams.iter().for_each(|&team| worths[team] = workload.worth_of(team));
            for (&task, on_each_team) in tasks.iter().zip(workload.on_each_team()) {
                offers[task] = cheapest_first(on_each_team.collect());
                usual[task] = offers[task].first().map_or(0.0, |offer| offer.1).max(LEAST_MINUTES);
            }
            let total: f64 = tasks.iter().map(|&task| usual[task]).sum();
            tasks.iter().for_each(|&task| scales[task] = (usual[task] * total / tasks.len() as f64).sqrt());
            horizon = horizon.max(workload.time_for(0.0, OVERHEAD * total));
            totals.push((tasks, total));
        }

        let open = |team: TeamId| shop.teams[team].worked_by(horizon).max(1.0) / shop.plant.worked_by(horizon).max(1.0);
        let capacity: ByTeam<_> = shop.teams.keys().map(|team| open(team) * worths[team]).collect();
        let group = |(teams, (tasks, total)): (&Vec<TeamId>, (Vec<TaskId>, f64))| Bottleneck {
            tasks: tasks.into_iter().map(|task| (task, usual[task])).collect(),
            busy: OVERHEAD * total / teams.iter().map(|&team| capacity[team]).sum::<f64>(),
        };
        let bottlenecks = Bottlenecks {
            groups: shop.groups.members.iter().zip(totals).map(group).collect(),
            resources: held_resources(shop, &offers, &worths),
        };
        let scarcities = bottlenecks.scarcities();
        let most_scarcity = scarcities.iter().copied().fold(0.0, f64::max);
        let of_lot = bottlenecks.lot_loads(shop);
        let takt = of_lot.iter().sum::<f64>() / of_lot.len() as f64;
        Self { offers, usual, scales, worths, capacity, of_lot, takt, scarcities, most_scarcity }
    }

    /// That of the scarcest of them, from 0 to 1.
    #[inline]
    pub fn scarcity(&self, needs: &[ResourceId]) -> f64 {
        needs.iter().map(|&resource| self.scarcities[resource]).fold(0.0, f64::max)
    }

    /// 1 if a team's minutes for a task are worth the usual, and more as they are worth more.
    #[inline]
    pub fn against_usual(&self, task: TaskId, team: TeamId, minutes: f64) -> f64 {
        1.0 + (minutes * self.worths[team] - self.usual[task]) / self.scales[task]
    }
}

/// Teams that differ only by rounding stay in their own order.
fn cheapest_first(mut offers: Vec<(TeamId, f64)>) -> Vec<(TeamId, f64)> {
    let least = offers.iter().map(|offer| offer.1).fold(f64::INFINITY, f64::min).max(LEAST_MINUTES);
    offers.sort_rising(|offer| (1e6 * offer.1 / least).round());
    offers
}

/// Each task is taken to hold what it needs on its quickest team.
fn held_resources(shop: &Shop, offers: &ByTask<Vec<(TeamId, f64)>>, worths: &ByTeam<f64>) -> ByResource<Bottleneck> {
    let mut resources: ByResource<_> = vec![Bottleneck::default(); shop.resources.len()].into();
    for task in shop.open_tasks().filter(|_| !shop.resources.is_empty()) {
        let times = offers[task].iter().map(|&(team, worth)| (team, (worth / worths[team]).max(LEAST_MINUTES)));
        let Some((team, minutes)) = times.min_by(|a, b| a.1.total_cmp(&b.1)) else { continue };
        for &resource in shop.choice(task, team).into_iter().flat_map(|mode| shop.needs(mode)) {
            resources[resource].tasks.push((task, minutes));
            resources[resource].busy += minutes / f64::from(shop.resources[resource].max(1));
        }
    }
    resources
}
