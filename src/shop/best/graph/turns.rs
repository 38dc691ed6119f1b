//! Where a shop has resources or materials, a node's rank is also its turn to claim them.
//!
//! The ranks keep close to the order of the starts. So a task that an edit moves *wishes* for a turn at the moment when it
//! is expected to start, and is ranked among those that start then.

use std::ops::Range;

use super::units::Unit;
use super::{Graph, NONE, Splice, node_of, task_of};
use crate::search::{Rng, later};
use crate::shop::best::cooling::mostly_small;
use crate::shop::{Plan, TaskId};
use crate::sort::Sorting;

/// Minutes between the wishes of two nodes that must keep their order.
const INSTANT: f64 = 1e-5;

#[derive(Clone, Copy)]
pub struct Wish {
    moment: f64,
    node: u32,
}

impl Graph<'_> {
    /// Of all that the node claims, the last to be there for it.
    #[inline]
    pub(super) fn claimed(&self, index: u32) -> Unit {
        let unit = self.units.awaited(index);
        let supplied = self.stock.supplied(index);
        if supplied > unit.free { Unit { free: supplied, holder: NONE } } else { unit }
    }

    /// In the plant's minutes.
    #[inline]
    pub(super) fn start_of(&self, index: u32) -> f64 {
        let node = &self.nodes[index as usize];
        let clock = self.clocks.of_team(node.mode.team);
        clock.start_at(clock.worked_by(node.times.end) - node.times.minutes)
    }

    /// Copies the queues, the shares and the turns.
    pub fn copy_to(&self, plan: &mut Plan) {
        plan.queues.raw.clone_from(&self.plan.queues.raw);
        self.copy_shares_to(plan);
        if self.has_claims {
            plan.turns.raw.clear();
            plan.turns.extend(self.order.ranks[1..=self.shop.tasks.len()].iter().map(|&rank| f64::from(rank)));
        }
    }

    /// If the task waits for a resource or a delivery, it and a rival wish for the other order. An edit with no splices must follow.
    pub fn wish_to_pass(&mut self, task: TaskId, rng: &mut Rng) -> Option<()> {
        let index = node_of(task);
        let node = &self.nodes[index as usize];
        let holder = node.has_claims.then(|| self.claimed(index).holder)?;
        if holder != node.times.parent || holder == node.ahead {
            return None;
        }
        let is_busy = |node: u32| !self.nodes[node as usize].is_idle;
        let rival = match holder {
            NONE => self.stock.rival(index, &self.order.ranks, rng),
            _ => self.units.rival(index, |count| mostly_small(rng, 2 * count), is_busy),
        };
        let rival = rival.filter(|&rival| is_busy(rival))?;
        let wish = match rng.chance(0.5) {
            true => Wish { moment: self.start_of(rival) - INSTANT, node: index },
            false => Wish { moment: self.start_of(index) + INSTANT, node: rival },
        };
        self.wishes.push(wish);
        Some(())
    }

    /// Before the splices are made. They are in the order of their steps.
    pub(super) fn wish_for_turns(&mut self, splices: &[Splice]) {
        for splice in splices {
            let (mut ahead, _) = self.ahead_of(splice.team, splice.from);
            let mut free = self.nodes[ahead as usize].times.end;
            let clock = self.clocks.of_team(splice.team);
            for index in splice.tasks.iter().copied().map(node_of) {
                let node = &self.nodes[index as usize];
                let arrival = self.arrival_as_it_is(index) + self.nodes[node.before as usize].shift;
                let mut moment = later(free + node.setup, arrival);
                if node.has_claims && node.ahead == ahead {
                    moment = later(moment, self.claimed(index).free);
                }
                let mode = self.mode_on(task_of(index), splice.team).unwrap_or(&node.mode);
                // A task that waits for its team's shift must not hold a resource meanwhile.
                let worked = clock.worked_by(moment);
                moment = clock.start_at(worked);
                free =
                    clock.end_at(worked + if mode.team == node.mode.team { node.times.minutes } else { mode.minutes });
                ahead = index;
                self.nodes[index as usize].shift = free - node.times.end;
                self.wishes.push(Wish { moment, node: index });
                self.effort += 10;
            }
        }
        self.wishes.iter().for_each(|wish| self.nodes[wish.node as usize].shift = 0.0);
    }

    /// Sorts at least the ranks `low..=high`, and grants the wishes where the waits allow. False if there is a deadlock.
    pub(super) fn sort_by_wishes(&mut self, mut low: usize, mut high: usize) -> bool {
        let mut wishes = std::mem::take(&mut self.wishes);
        let mut roots = std::mem::take(&mut self.order.roots);
        wishes.sort_rising(|wish| wish.moment);
        for wish in &wishes {
            let rank = self.order.ranks[wish.node as usize] as usize;
            low = low.min(rank);
            high = high.max(rank);
        }
        if let Some((first, last)) = wishes.first().zip(wishes.last()) {
            let (before, after) = (&self.order.nodes[1..low], &self.order.nodes[high + 1..]);
            let is_idle = |node: u32| self.nodes[node as usize].is_idle;
            low -= before.iter().rev().take_while(|&&node| is_idle(node) || self.start_of(node) > first.moment).count();
            high += after.iter().take_while(|&&node| is_idle(node) || self.start_of(node) < last.moment).count();
        }
        wishes.iter().for_each(|wish| self.nodes[wish.node as usize].has_wish = true);
        let mut waiting = wishes.iter().peekable();
        roots.clear();
        for &node in self.order.nodes.get(low..high + 1).unwrap_or_default() {
            if !self.nodes[node as usize].has_wish {
                let start = if self.nodes[node as usize].is_idle { f64::MIN } else { self.start_of(node) };
                roots.extend(std::iter::from_fn(|| waiting.next_if(|wish| wish.moment < start)).map(|wish| wish.node));
                roots.push(node);
            }
        }
        roots.extend(waiting.map(|wish| wish.node));
        wishes.drain(..).for_each(|wish| self.nodes[wish.node as usize].has_wish = false);
        self.wishes = wishes;
        self.order.roots = roots;
        let is_sorted = low > high || self.sort(low..=high);
        self.order.roots.clear();
        if is_sorted {
            self.deal_out(self.order.sorted());
        }
        is_sorted
    }

    /// For each node, when a plan starts it.
    pub(super) fn starts_in(&self, plan: &Plan) -> Vec<f64> {
        let mut starts = vec![f64::INFINITY; self.nodes.len()];
        for operation in plan.timed(&self.shop.divided(plan), |_| 1.0).0.operations.iter().flatten() {
            starts[node_of(operation.task) as usize] = operation.start;
        }
        (0..self.nodes.len() as u32).map(|node| starts[self.stand_in(node) as usize]).collect()
    }

    /// Ranks all nodes by their starts, and marks those for which that changes anything.
    pub(super) fn take_turns_by(&mut self, starts: &[f64]) {
        self.order.nodes[1..].sort_rising(|&node| starts[node as usize]);
        self.sort_all();
        self.deal_out(1..self.order.nodes.len());
    }

    /// Gives the nodes of some ranks their turns, and marks those for which that changes anything.
    pub(super) fn deal_out(&mut self, ranks: Range<usize>) {
        let nodes = &self.order.nodes[ranks];
        let mut mark = |node: u32| self.marks.mark(self.order.ranks[node as usize]);
        self.units.line_up(nodes, &mut mark);
        self.stock.deal(nodes, &mut mark);
        self.effort += 4 * nodes.len();
    }
}
