//! Edits the queues, and times again only what that moves.

use std::ops::Range;

use super::{Graph, Link, NONE, Times, node_of, task_of};
use crate::shop::{Mode, Plan, TaskId, TeamId};

/// Puts `tasks` in the place of `from..to` of a team's queue. Making it turns it into its inverse.
#[derive(Clone, Default)]
pub struct Splice {
    pub team: TeamId,
    pub from: usize,
    pub to: usize,
    pub tasks: Vec<TaskId>,
}

impl Splice {
    #[inline]
    pub fn set(&mut self, team: TeamId, places: Range<usize>, parts: &[&[TaskId]]) {
        self.team = team;
        self.from = places.start;
        self.to = places.end;
        self.tasks.clear();
        parts.iter().for_each(|part| self.tasks.extend(part.iter()));
    }
}

impl Graph<'_> {
    /// Starts again from a whole plan.
    pub fn load(&mut self, plan: &Plan) {
        self.plan.queues.clone_from(&plan.queues);
        self.load_shares(plan);
        for team in self.shop.teams.keys() {
            self.seat(team, 0, plan.queues[team].len());
        }
        self.link_all_mentors();
        if self.has_claims {
            self.take_turns_by(&self.starts_in(plan));
        } else {
            self.sort_all();
        }
        (1..self.order.nodes.len()).for_each(|rank| self.marks.mark(rank as u32));
        self.retime(usize::MAX, f64::INFINITY);
        self.clear_log();
        self.sort_by_time();
        self.find_all_slopes();
    }

    /// Makes the splices, of different teams, and gives what they add to the charges. None if they deadlock, or as soon
    /// as the slopes say that they cost more than `limit`. Either `keep` or `undo` must follow.
    /// It also grants any wish to pass.
    pub fn edit(&mut self, splices: &mut [Splice], limit: f64) -> Option<f64> {
        if !self.rearrange(splices) {
            return None;
        }
        let mut last_touched = if self.has_claims { self.order.sorted().last().unwrap_or(0) as u32 } else { 0 };
        for splice in splices.iter() {
            let queue = &self.plan.queues[splice.team];
            for &task in &queue[splice.from..queue.len().min(splice.to + 1)] {
                self.marks.mark(self.order.ranks[node_of(task) as usize]);
            }
            let (last, _) = self.ahead_of(splice.team, queue.len().min(splice.to + 1));
            last_touched = last_touched.max(self.order.ranks[last as usize]);
        }
        for part in self.nodes_shared_anew() {
            for &node in self.parts.followers[part as usize].iter().chain(&[part]) {
                self.marks.mark(self.order.ranks[node as usize]);
                last_touched = last_touched.max(self.order.ranks[node as usize]);
            }
        }
        self.pupils.iter().for_each(|&pupil| self.marks.mark(self.order.ranks[pupil as usize]));
        self.retime(last_touched as usize, limit)
    }

    /// Makes and keeps the splices if they add no more than `limit` to the charges, and gives what they add.
    #[inline]
    pub fn edit_within(&mut self, splices: &mut [Splice], limit: f64) -> Option<f64> {
        let charged = self.edit(splices, limit).filter(|&charged| charged <= limit);
        if charged.is_some() {
            self.keep()
        } else {
            self.undo(splices)
        }
        charged
    }

    /// Makes the splices and mends the order, but times nothing. False if they deadlock.
    pub(super) fn rearrange(&mut self, splices: &mut [Splice]) -> bool {
        if self.has_claims {
            self.wish_for_turns(splices);
        }
        self.splice_all(splices);
        // The ranks between which some node now comes before the one ahead of it.
        let mut low = u32::MAX;
        let mut high = 0;
        for node in splices.iter().flat_map(|splice| self.touched(splice)) {
            let rank = self.order.ranks[node as usize];
            let rank_ahead = self.order.ranks[self.nodes[node as usize].ahead as usize];
            if rank_ahead > rank {
                low = low.min(rank);
                high = high.max(rank_ahead);
            }
        }
        for part in self.nodes_shared_anew() {
            let rank = |node: u32| self.order.ranks[node as usize];
            low = self.followers[part as usize].iter().fold(low.min(rank(part)), |low, &node| low.min(rank(node)));
            high = self.links[part as usize].iter().fold(high.max(rank(part)), |high, link| high.max(rank(link.from)));
        }
        if self.has_claims {
            return self.sort_by_wishes(low as usize, high as usize);
        }
        low >= high || self.sort(low as usize..=high as usize)
    }

    pub fn undo(&mut self, splices: &mut [Splice]) {
        self.undo_shares();
        let sorted = self.order.sorted();
        self.order.undo();
        if self.has_claims {
            self.deal_out(sorted);
            self.units.undo();
        }
        self.marks.clear();
        self.splice_all(splices);
        for (index, times) in self.log.drain(..) {
            let node = &mut self.nodes[index as usize];
            node.times = times;
            node.shift = 0.0;
        }
        self.old_outcomes.drain(..).for_each(|(index, outcome)| self.outcomes[index as usize] = outcome);
    }

    pub fn keep(&mut self) {
        self.keep_shares();
        self.order.keep();
        self.update_slopes();
        self.clear_log();
    }

    fn clear_log(&mut self) {
        self.units.keep();
        self.old_outcomes.clear();
        self.log.drain(..).for_each(|(node, ..)| self.nodes[node as usize].shift = 0.0);
    }

    /// By how much the edit under way has moved the ends of lots, in all.
    pub fn shift_of_lots(&self) -> f64 {
        let nodes = self.log.iter().map(|&(node, ..)| &self.nodes[node as usize]);
        nodes.filter(|node| node.is_last).map(|node| node.shift).sum()
    }

    /// The nodes that a splice, once made, has put in or given another neighbour ahead.
    pub(super) fn touched(&self, splice: &Splice) -> impl Iterator<Item = u32> {
        let queue = &self.plan.queues[splice.team];
        queue[splice.from..queue.len().min(splice.to + 1)].iter().copied().map(node_of)
    }

    fn splice_all(&mut self, splices: &mut [Splice]) {
        self.pupils.clear();
        splices.iter().for_each(|splice| self.unlink_mentors(splice));
        splices.iter_mut().for_each(|splice| self.splice(splice));
        splices.iter().for_each(|splice| self.link_mentors(splice.team, splice.from..splice.to));
    }

    fn splice(&mut self, splice: &mut Splice) {
        let queue = &mut self.plan.queues[splice.team];
        let count = splice.tasks.len();
        if count == splice.to - splice.from {
            queue[splice.from..splice.to].swap_with_slice(&mut splice.tasks);
        } else {
            splice.tasks.extend_from_slice(&queue[splice.from..splice.to]);
            queue.splice(splice.from..splice.to, splice.tasks.drain(..count));
            for (place, &task) in queue.iter().enumerate().skip(splice.from + count) {
                self.nodes[node_of(task) as usize].place = place as u32;
            }
            self.effort += (queue.len() - splice.from) / 3;
        }
        splice.to = splice.from + count;
        if self.has_divisible_steps() {
            splice.tasks.iter().for_each(|&task| self.unseat_if_idle(task));
        }
        self.seat(splice.team, splice.from, splice.to);
    }

    /// Tells the tasks from one place up to and with another where they are.
    fn seat(&mut self, team: TeamId, from: usize, to: usize) {
        let length = self.plan.queues[team].len();
        let (mut ahead, mut last_lot) = self.ahead_of(team, from);
        for place in from..length.min(to + 1) {
            let index = node_of(self.plan.queues[team][place]);
            self.nodes[ahead as usize].behind = index;
            let node = &self.nodes[index as usize];
            if node.mode.team != team || node.ahead == NONE {
                self.set_mode(index, team);
            }
            let node = &mut self.nodes[index as usize];
            node.ahead = ahead;
            node.place = place as u32;
            node.setup = self.shop.setup(&node.mode, last_lot, node.lot);
            ahead = index;
            last_lot = Some(node.lot);
            self.effort += 2;
        }
        if to + 1 >= length {
            self.nodes[ahead as usize].behind = NONE;
        }
    }

    /// A node that has no mode on the team takes no time there, and holds nothing.
    #[inline(always)]
    pub(super) fn set_mode(&mut self, index: u32, team: TeamId) {
        let mode = self.mode_on(task_of(index), team).copied().unwrap_or(Mode { team, ..Mode::default() });
        self.nodes[index as usize].mode = mode;
        self.nodes[index as usize].is_plain = self.is_plain(index);
        if self.nodes[index as usize].has_claims {
            self.units.set_mode(self.shop, index, &mode);
        }
    }

    /// Of a task's node.
    #[inline(always)]
    pub(super) fn is_plain(&self, index: u32) -> bool {
        let node = &self.nodes[index as usize];
        let links = &self.links[index as usize];
        let has_own_times = self.shop.carries_over() || !self.clocks.of_team(node.mode.team).is_always_open();
        let has_one_wait = !node.has_claims && links.len() <= 1 && links.iter().all(Link::is_plain);
        !has_own_times && has_one_wait && !node.is_idle && self.handovers[index as usize].is_plain()
    }

    /// Times the marked nodes, and all that they move. The slopes hold only beyond the rank `last_touched`.
    pub(super) fn retime(&mut self, last_touched: usize, limit: f64) -> Option<f64> {
        let mut charged = 0.0;
        // The least that the edit can cost, from the first `counted` entries of the log.
        let mut owed = 0.0;
        let mut counted = 0;
        while let Some(rank) = self.marks.take_lowest() {
            if rank > last_touched {
                owed += self.log[counted..].iter().map(|(node, old)| self.owed_for(*node, old)).sum::<f64>();
                counted = self.log.len();
                if owed > limit {
                    return None;
                }
            }
            charged += self.retime_node(self.order.nodes[rank]);
        }
        Some(charged)
    }

    /// Gives the change in the node's own charge.
    #[inline(always)]
    fn retime_node(&mut self, index: u32) -> f64 {
        let node = &self.nodes[index as usize];
        let (times, has_new_outcome) =
            if node.is_plain { (self.time_plainly(node), false) } else { self.retime_in_full(index) };
        let node = &mut self.nodes[index as usize];
        let old = std::mem::replace(&mut node.times, times);
        node.shift = times.end - old.end;
        self.effort += 3;
        self.log.push((index, old));
        if node.shift == 0.0 && !has_new_outcome {
            return 0.0;
        }
        let ranks = &self.order.ranks;
        self.marks.mark(ranks[node.behind as usize]);
        self.marks.mark(ranks[node.follower as usize]);
        if node.has_more_followers {
            self.followers[index as usize].iter().for_each(|&follower| self.marks.mark(ranks[follower as usize]));
        }
        if node.is_last { self.charge(index, times.end) - self.charge(index, old.end) } else { 0.0 }
    }

    /// Marks the node's pupil and those next in line for its resources, if need be. Gives its times, and whether its outcome
    /// has changed.
    #[inline(never)]
    fn retime_in_full(&mut self, index: u32) -> (Times, bool) {
        let (times, outcome) = self.time_in_full(index);
        let old = std::mem::replace(&mut self.outcomes[index as usize], outcome);
        self.old_outcomes.push((index, old));
        self.effort += if self.handovers[index as usize].is_partial { 20 } else { 7 };
        let has_changed = outcome != old;
        if let Some(practice) = self.practice.get(index as usize).filter(|_| has_changed) {
            self.marks.mark(self.order.ranks[practice.pupil as usize]);
        }
        if self.nodes[index as usize].has_claims {
            self.units.hold(index, times.end, &self.order.ranks, &mut self.marks);
        }
        (times, has_changed)
    }
}
