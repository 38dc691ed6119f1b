//! Keeps the first days of a plan that people work to.

use super::NamedShop;
use super::decisions::NamedPlan;
use crate::shop::{ByTeam, Plan, Schedule, Share};

impl NamedShop {
    /// Pins, unseen, what the plan starts within so many working days. `known` is the part of that plan that people have
    /// been told of. Gives the plan in the shop's new tasks, since a frozen part of a step becomes a task of its own.
    pub fn freeze(&mut self, plan: &Plan, known: &Plan, days: f64) -> Plan {
        let lengths = self.shop.heads_of_queues(plan, known, days);
        let named: NamedPlan = self.named_plan(plan);
        let free = self.shop.clone();
        let divided = free.divided(plan);
        for queue in Schedule::of(&free, plan).queues() {
            for operation in &queue[..lengths[queue[0].team]] {
                let share = divided.partial_pieces(operation.task).map(|pieces| Share { team: operation.team, pieces });
                share.into_iter().for_each(|share| _ = self.shop.commit_part(operation.task, share));
            }
        }
        self.shop.regroup();
        let same = self.known_plan(Some(&named)).map(|(same, _)| same).unwrap_or_default();
        let heads: ByTeam<_> = same
            .queues
            .iter()
            .zip(&lengths)
            .map(|(queue, &length)| queue.iter().copied().take(length).collect())
            .collect();
        if self.shop.pin_heads(heads).is_ok() {
            return same.mended(&self.shop);
        }
        // The search for a plan that keeps all the pins may give up, and the price of a move then has to do.
        self.shop = free.clone();
        plan.clone()
    }
}
