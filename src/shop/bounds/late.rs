//! How many lots will be late in every plan, and why.

use serde::{Deserialize, Serialize};

use super::Relaxation;
use super::workload::Workload;
use crate::shop::{ByLot, LotId, TaskId, TeamId};
use crate::sort::Sorting;

/// How many due dates are tried, at most.
const MOST_DATES: usize = 60;
/// A lot is late only by more than this.
const ROUNDING: f64 = 1e-5;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct SureLate {
    /// No plan has fewer late lots.
    pub lots: usize,
    /// Of those, the lots that would be late even with the shop to themselves.
    pub alone: usize,
    /// What makes the rest late.
    pub overload: Option<Overload>,
}

/// More work is due by a moment than some teams have time for. Minutes are summed over them, each at the worth of an average one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overload {
    /// Indices into the shop's teams.
    pub teams: Vec<usize>,
    pub due: f64,
    pub needed: f64,
    pub open: f64,
}

impl Relaxation<'_> {
    pub fn sure_late(&self) -> SureLate {
        let shop = self.shop;
        if !shop.has_due_dates() {
            return SureLate::default();
        }
        let is_late = |lot: LotId| shop.lots[lot].due.is_some_and(|due| self.earliest[lot] > due + ROUNDING);
        let alone = shop.lots.keys().filter(|&lot| is_late(lot)).count();
        let overloads = shop.groups.members.iter().zip(shop.tasks_by_group()).filter_map(|(teams, mut tasks)| {
            tasks.retain(|&task| shop.lot_of(task).due.is_some() && !is_late(shop.tasks[task].lot));
            self.worst_overload(teams, &tasks)
        });
        let worst = overloads.reduce(|worst, next| if next.0 > worst.0 { next } else { worst });
        SureLate {
            lots: alone + worst.as_ref().map_or(0, |worst| worst.0),
            alone,
            overload: worst.map(|worst| worst.1),
        }
    }

    /// The weights of the lots that are late even alone, and of as many more of the lightest as are sure to be.
    pub(super) fn least_late_weight(&self) -> f64 {
        let sure = self.sure_late();
        let dated = self
            .shop
            .lots
            .iter()
            .zip(&self.earliest)
            .filter_map(|(lot, &end)| Some((end > lot.due? + ROUNDING, lot.weight)));
        let mut weights: Vec<_> = dated.collect();
        weights.sort_with(|a, b| b.0.cmp(&a.0).then(a.1.total_cmp(&b.1)));
        weights.iter().take(sure.lots).map(|&(_, weight)| weight).sum()
    }

    /// Of the lots due by a date, the fewest that must go for the rest to fit are the largest.
    fn worst_overload(&self, teams: &[TeamId], tasks: &[TaskId]) -> Option<(usize, Overload)> {
        let shop = self.shop;
        let head = tasks.iter().map(|&task| self.visits[task].head).reduce(f64::min)?;
        let workload = Workload::new(self, teams, tasks);
        let mut worths: ByLot<_> = vec![0.0; shop.lots.len()].into();
        tasks.iter().for_each(|&task| worths[shop.tasks[task].lot] += workload.of(task));
        let dated = |(lot, &worth): (LotId, &f64)| Some((shop.lots[lot].due?, worth)).filter(|_| worth > 0.0);
        let mut lots: Vec<_> = worths.iter_enumerated().filter_map(dated).collect();
        lots.sort_falling(|lot| lot.1);
        let mut dates: Vec<_> = lots.iter().map(|&(due, _)| due).collect();
        dates.sort_rising(|&value| value);
        dates.dedup();

        let mut worst: Option<(usize, Overload)> = None;
        for &due in dates.iter().rev().step_by(dates.len().div_ceil(MOST_DATES).max(1)).rev() {
            let largest_first = || lots.iter().filter(|lot| lot.0 <= due).map(|&(_, worth)| worth);
            let needed: f64 = largest_first().sum();
            let open = workload.open(head, due + ROUNDING);
            let mut over = needed * (1.0 - 1e-9) - open;
            let must_go = |&worth: &f64| {
                over -= worth;
                over + worth > 0.0
            };
            let count = largest_first().take_while(must_go).count();
            if count > worst.as_ref().map_or(0, |worst| worst.0) {
                worst = Some((
                    count,
                    Overload { teams: teams.iter().map(|team| team.index()).collect(), due, needed, open },
                ));
            }
        }
        worst
    }
}
