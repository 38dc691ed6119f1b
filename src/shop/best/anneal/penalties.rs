//! What each queue has against it besides its times, kept up to date as the queues are edited.

use crate::shop::best::graph::{Graph, Splice};
use crate::shop::{ByTeam, Penalties, Plan, Shop, TaskId};

/// Factors on the price of a lot too many in a row. It rises fast while the plan has one, and sinks slowly otherwise.
const RISE: f64 = 1.5;
const FALL: f64 = 0.9;
const HIGHEST_PRICE: f64 = 1e18;

pub struct QueuePenalties<'a> {
    shop: &'a Shop,
    /// Empty if the shop has none.
    of_team: ByTeam<Penalties>,
    /// Of the queues that the move under way edits.
    edited: Vec<Penalties>,
    scratch: Vec<TaskId>,
    /// What a unit of excess counts for. It rises until the search gives the excess up.
    excess_price: f64,
}

impl<'a> QueuePenalties<'a> {
    pub fn new(shop: &'a Shop) -> Self {
        Self { shop, of_team: ByTeam::new(), edited: Vec::new(), scratch: Vec::new(), excess_price: 0.0 }
    }

    pub fn load(&mut self, plan: &Plan) {
        if self.shop.has_penalties() {
            self.of_team =
                plan.queues.iter_enumerated().map(|(team, queue)| self.shop.queue_penalties(team, queue)).collect();
        }
    }

    pub fn total(&self) -> Penalties {
        self.of_team.iter().fold(Penalties::default(), |sum, &own| sum + own)
    }

    pub fn raise_excess_price(&mut self, least: f64) {
        self.excess_price = self.excess_price.max(least);
    }

    pub fn adapt_excess_price(&mut self) {
        let factor = if self.total().excess > 0 { RISE } else { FALL };
        self.excess_price = (self.excess_price * factor).min(HIGHEST_PRICE);
    }

    fn priced(&self, penalties: Penalties) -> f64 {
        penalties.cost + self.excess_price * penalties.excess as f64
    }

    #[inline]
    pub fn most_saved(&self, splices: &[Splice]) -> f64 {
        splices.iter().filter_map(|splice| self.of_team.get(splice.team)).map(|&own| self.priced(own)).sum()
    }

    /// The price of what the splices would add.
    #[inline]
    pub fn added(&mut self, graph: &mut Graph, splices: &[Splice]) -> f64 {
        self.edited.clear();
        let mut added = 0.0;
        for splice in splices {
            let Some(&old) = self.of_team.get(splice.team) else { break };
            let queue = &graph.plan.queues[splice.team];
            self.scratch.clear();
            self.scratch.extend(queue[..splice.from].iter().chain(&splice.tasks).chain(&queue[splice.to..]));
            let new = self.shop.queue_penalties(splice.team, &self.scratch);
            added += new.cost - old.cost + self.excess_price * (new.excess as f64 - old.excess as f64);
            self.edited.push(new);
            graph.effort += 2 * queue.len();
        }
        added
    }

    /// Takes the splices that were last priced as made.
    #[inline]
    pub fn keep(&mut self, splices: &[Splice]) {
        splices.iter().zip(self.edited.drain(..)).for_each(|(splice, penalties)| self.of_team[splice.team] = penalties);
    }
}
