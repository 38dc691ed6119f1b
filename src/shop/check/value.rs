//! The goal's value, the penalties and the limit on runs.

use std::collections::BTreeSet;

use super::{Checker, Claim, Violation, require, same};
use crate::shop::{ByLot, Goal, LotId, TeamId};

impl Checker<'_> {
    pub(super) fn check_value(&self, claim: &Claim) -> Result<(), Violation> {
        let objective = &self.shop.objective;
        let teams = || self.shop.teams.keys();
        let longer_than = |most: u32| teams().map(|team| self.lots_after_a_run_of(most, team)).sum::<usize>();
        require(claim.excess == objective.most_in_a_row.map_or(0, longer_than), Violation::WrongExcess)?;
        let moves: usize = teams().map(|team| self.moves(team)).sum();
        let penalty = objective.repeat_penalty * longer_than(1) as f64 + objective.move_cost * moves as f64;
        require(same(claim.penalty, penalty), Violation::WrongPenalty)?;
        require(same(claim.value, self.goal_value() + penalty), Violation::WrongValue)
    }

    fn goal_value(&self) -> f64 {
        let shop = self.shop;
        let mut ends: ByLot<f64> = shop.lots.iter().map(|lot| lot.release).collect();
        for operation in self.operations.iter().flatten() {
            ends[operation.lot] = ends[operation.lot].max(operation.end);
        }
        let lots = shop.lots.iter().zip(ends);
        match shop.objective.goal {
            Goal::Makespan => lots.map(|(_, end)| end).fold(0.0, f64::max),
            Goal::TotalCompletion => lots.map(|(_, end)| end).sum(),
            Goal::MeanFlow => lots.map(|(lot, end)| (end - lot.release) / shop.lots.len() as f64).sum(),
            Goal::WeightedTardiness => lots.filter_map(|(lot, end)| Some(lot.weight * (end - lot.due?).max(0.0))).sum(),
            Goal::LateLots => {
                lots.filter(|(lot, end)| lot.due.is_some_and(|due| end - due > 1e-7)).map(|(lot, _)| lot.weight).sum()
            }
        }
    }

    /// The team's operations that follow at least so many in a row of their own complexity.
    fn lots_after_a_run_of(&self, length: u32, team: TeamId) -> usize {
        let before = &self.shop.states[team];
        let finished = before.last.into_iter().cycle().take(before.run as usize).map(|lot| (lot, false));
        let lots: Vec<_> = finished.chain(self.queues[team].iter().map(|operation| (operation.lot, true))).collect();
        let complexity = |&(lot, _): &(LotId, bool)| self.shop.lots[lot].complexity;
        let runs = lots.chunk_by(|a, b| complexity(a).is_some() && complexity(a) == complexity(b));
        runs.flat_map(|run| run.iter().skip(length as usize)).filter(|&&(_, is_planned)| is_planned).count()
    }

    /// The team's operations that were in the previous plan, less the most that have kept their team and order.
    fn moves(&self, team: TeamId) -> usize {
        let open = self.queues[team].iter();
        let before: Vec<_> = open.filter_map(|operation| *self.shop.objective.previous.get(operation.task)?).collect();
        // The lowest place on which a rising sequence of each length ends.
        let mut ends = BTreeSet::new();
        for &(_, place) in before.iter().filter(|(old_team, _)| *old_team == team) {
            if let Some(&higher) = ends.range(place..).next() {
                ends.remove(&higher);
            }
            ends.insert(place);
        }
        before.len() - ends.len()
    }
}
