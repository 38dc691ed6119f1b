//! What a delay of each node would cost.
//!
//! A node is held up by one other, its *parent*, so a minute's delay passes on to all its descendants, and its *slope*
//! is what their lots are charged for a minute. With no calendars or carry-over the cost is convex in the ends, and
//! slopes give the least that an edit can cost from the few nodes that it touches. Otherwise they give an estimate.

use super::{Graph, NONE, Splice, Times, node_of};
use crate::search::later;
use crate::shop::{Mode, TaskId};

/// How far back in a queue the screen looks for a task of the same skill.
const MENTOR_REACH: usize = 40;

/// What a splice adds, by the screen.
#[derive(Clone, Copy, Default)]
pub struct Estimate {
    /// To its team's minutes of setup, and of work.
    pub setup: f64,
    pub work: f64,
    /// To the charges. This adds up over splices that do not feed one another.
    pub charged: f64,
    /// The most that one shift costs beyond its slope, by changing what holds the next node up. The greatest counts
    /// alone, since the same lots are often behind several.
    pub hidden: f64,
}

impl Graph<'_> {
    pub(super) fn find_all_slopes(&mut self) {
        (1..self.order.nodes.len()).rev().for_each(|rank| _ = self.find_slope(self.order.nodes[rank]));
    }

    /// After the edit that is in the log.
    pub(super) fn update_slopes(&mut self) {
        let ranks = &self.order.ranks;
        for &(index, old) in &self.log {
            let node = &self.nodes[index as usize];
            if node.times.parent != old.parent {
                self.marks.mark(ranks[old.parent as usize]);
                self.marks.mark(ranks[node.times.parent as usize]);
            }
            let charge = &self.costs[index as usize].smooth;
            if node.is_last && charge.slope(old.end) != charge.slope(node.times.end) {
                self.marks.mark(ranks[index as usize]);
            }
        }
        self.effort += self.log.len();
        while let Some(rank) = self.marks.take_highest() {
            let index = self.order.nodes[rank];
            if self.find_slope(index) {
                self.marks.mark(self.order.ranks[self.nodes[index as usize].times.parent as usize]);
            }
        }
    }

    /// From its children's. Gives whether it has changed.
    #[inline]
    fn find_slope(&mut self, index: u32) -> bool {
        let node = &self.nodes[index as usize];
        let mut slope = self.slope_through(node.behind, index);
        let through = |&follower: &u32| if follower == node.behind { 0.0 } else { self.slope_through(follower, index) };
        slope += if node.has_more_followers {
            self.followers[index as usize].iter().map(through).sum()
        } else {
            through(&node.follower)
        };
        if node.has_claims {
            let is_counted = |heir: &u32| *heir == node.behind || self.followers[index as usize].contains(heir);
            let heirs = self.units.heirs(index).filter(|heir| !is_counted(heir));
            slope += heirs.map(|heir| self.slope_through(heir, index)).sum::<f64>();
        }
        if node.is_last {
            slope += self.costs[index as usize].smooth.slope(node.times.end);
        }
        self.effort += 2;
        std::mem::replace(&mut self.nodes[index as usize].slope, slope) != slope
    }

    #[inline(always)]
    fn slope_through(&self, child: u32, parent: u32) -> f64 {
        let child = &self.nodes[child as usize];
        if child.times.parent == parent { child.slope } else { 0.0 }
    }

    /// What timing a node has added to the least that the edit can cost: its descendants were expected to move with its
    /// old parent, and are now expected to move with it.
    #[inline(always)]
    pub(super) fn owed_for(&self, index: u32, old: &Times) -> f64 {
        let node = &self.nodes[index as usize];
        let passed_on = node.slope * (node.shift - self.nodes[old.parent as usize].shift);
        passed_on + if node.is_last { self.beyond_slope(index, old.end, node.times.end) } else { 0.0 }
    }

    /// What a lot's charge changes by, beyond what its slope says.
    #[inline(always)]
    fn beyond_slope(&self, index: u32, old_end: f64, end: f64) -> f64 {
        let charge = &self.costs[index as usize].smooth;
        charge.at(end) - charge.at(old_end) - charge.slope(old_end) * (end - old_end)
    }

    /// Times a splice's tasks, and the one behind them, as if all arrivals stayed as they are.
    #[inline]
    pub fn screen(&self, splice: &Splice) -> Estimate {
        let shop = self.shop;
        let team = splice.team;
        let clock = self.clocks.of_team(team);
        let (mut ahead, mut last_lot) = self.ahead_of(team, splice.from);
        let mut free = clock.worked_by(self.nodes[ahead as usize].times.end);
        let mut estimate = Estimate::default();
        let behind = self.plan.queues[team].get(splice.to);
        for (at, &task) in splice.tasks.iter().chain(behind).enumerate() {
            let index = node_of(task);
            let node = &self.nodes[index as usize];
            let mode = if node.mode.team == team { &node.mode } else { self.mode_on(task, team).unwrap_or(&node.mode) };
            let stays = node.ahead == ahead;
            let setup = if stays { node.setup } else { shop.setup(mode, last_lot, node.lot) };
            let arrival = self.arrival_as_it_is(index);
            let mut begins = later(free + setup, clock.worked_by(arrival) + self.waited_for(setup));
            if node.has_claims && (stays || at == splice.tasks.len()) {
                begins = later(begins, clock.worked_by(self.claimed(index).free));
            }
            let minutes = if self.practice.is_empty() {
                mode.minutes
            } else if stays && node.mode.team == team && !self.is_shared_anew(task) {
                node.times.minutes
            } else {
                self.minutes_in_splice(splice, at, (task, mode), begins)
            };
            free = begins + minutes;
            let end = clock.end_at(free);
            // What hangs on it through its queue is counted at the next task, but for the last.
            let in_queue = if at < splice.tasks.len() { self.slope_through(node.behind, index) } else { 0.0 };
            estimate.charged += (node.slope - in_queue) * (end - node.times.end);
            if node.is_last {
                estimate.charged += self.beyond_slope(index, node.times.end, end);
            }
            let shift = end - node.times.end;
            estimate.hidden = later(estimate.hidden, self.hidden_on_route(index, shift));
            if at == splice.tasks.len() {
                let next = &self.nodes[node.behind as usize];
                estimate.hidden = later(estimate.hidden, beyond_gap(next.slope, -next.times.queuing, shift));
            }
            estimate.setup += setup - node.setup;
            estimate.work += minutes - node.times.minutes;
            ahead = index;
            last_lot = Some(node.lot);
        }
        if self.has_divisible_steps() {
            let replaced = self.plan.queues[team][splice.from..splice.to].iter().map(|&task| self.node(task));
            for dropped in replaced.filter(|node| node.is_idle) {
                estimate.setup -= dropped.setup;
                estimate.work -= dropped.times.minutes;
            }
        }
        estimate
    }

    #[inline(always)]
    fn hidden_on_route(&self, index: u32, shift: f64) -> f64 {
        let follower = &self.nodes[self.nodes[index as usize].follower as usize];
        if follower.before == index { beyond_gap(follower.slope, follower.times.queuing, shift) } else { 0.0 }
    }

    /// For a node that its batches hold up, that is its start.
    #[inline(always)]
    pub(super) fn arrival_as_it_is(&self, index: u32) -> f64 {
        let node = &self.nodes[index as usize];
        if node.is_plain {
            return later(self.nodes[node.before as usize].times.end, node.release);
        }
        let Times { end, minutes, parent, .. } = node.times;
        let waits_for_batches = self.links[index as usize].iter().any(|link| link.from == parent && link.is_batched);
        if waits_for_batches { end - minutes } else { self.arrival(index).0 }
    }

    /// The time of a task at a place of a splice, with its mentor's experience as it is now.
    fn minutes_in_splice(&self, splice: &Splice, at: usize, (task, mode): (TaskId, &Mode), begins: f64) -> f64 {
        let ahead = &self.plan.queues[splice.team][splice.from.saturating_sub(MENTOR_REACH)..splice.from];
        let mentor = self.last_alike(task, &splice.tasks[..at]).or_else(|| self.last_alike(task, ahead));
        let experience = self.experience(task, mode, mentor.unwrap_or(NONE), self.clocks.of_team(splice.team), begins);
        self.paces.minutes(self.handovers[node_of(task) as usize].pieces, mode, experience)
    }
}

/// What a node's shift costs through the next one, beyond what the slopes say; if anything, it is above 0. With a `gap`
/// between them, a delay counts once it has closed that. With none, the gap is minus the most that the next can gain.
#[inline(always)]
fn beyond_gap(slope: f64, gap: f32, shift: f64) -> f64 {
    let gap = f64::from(gap);
    slope * if gap > 0.0 { shift - gap } else { gap - shift }
}
