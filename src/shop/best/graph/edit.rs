//! Edits the queues, and times again only what that moves.

use std::ops::Range;

use super::{Graph, Link, NONE, node_of};
use crate::shop::{Plan, TaskId, TeamId};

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
        self.plan.clone_from(plan);
        for team in self.shop.teams.keys() {
            self.seat(team, 0, plan.queues[team].len());
        }
        self.link_all_mentors();
        self.sort_all();
        (1..self.order.nodes.len()).for_each(|rank| self.marks.mark(rank as u32));
        self.retime(usize::MAX, f64::INFINITY);
        self.log.drain(..).for_each(|(node, ..)| self.nodes[node as usize].shift = 0.0);
        self.sort_by_time();
        self.find_all_slopes();
    }

    /// Makes the splices, of different teams, and gives what they add to the charges. None if they deadlock, or as soon
    /// as the slopes say that they cost more than `limit`. Either `keep` or `undo` must follow.
    pub fn edit(&mut self, splices: &mut [Splice], limit: f64) -> Option<f64> {
        if !self.rearrange(splices) {
            return None;
        }
        let mut last_touched = 0;
        for splice in splices.iter() {
            let queue = &self.plan.queues[splice.team];
            for &task in &queue[splice.from..queue.len().min(splice.to + 1)] {
                self.marks.mark(self.order.ranks[node_of(task) as usize]);
            }
            let (last, _) = self.ahead_of(splice.team, queue.len().min(splice.to + 1));
            last_touched = last_touched.max(self.order.ranks[last as usize]);
        }
        self.pupils.iter().for_each(|&pupil| self.marks.mark(self.order.ranks[pupil as usize]));
        self.retime(last_touched as usize, limit)
    }

    /// Makes the splices and mends the order, but times nothing. False if they deadlock.
    pub(super) fn rearrange(&mut self, splices: &mut [Splice]) -> bool {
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
        low >= high || self.sort(low as usize..=high as usize)
    }

    pub fn undo(&mut self, splices: &mut [Splice]) {
        self.marks.clear();
        self.order.undo();
        self.splice_all(splices);
        for (index, times, experience) in self.log.drain(..) {
            let node = &mut self.nodes[index as usize];
            node.times = times;
            node.shift = 0.0;
            if let Some(practice) = self.practice.get_mut(index as usize) {
                practice.experience = experience;
            }
        }
    }

    pub fn keep(&mut self) {
        self.order.keep();
        self.update_slopes();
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
        self.seat(splice.team, splice.from, splice.to);
    }

    /// Tells the tasks from one place up to and with another where they are.
    fn seat(&mut self, team: TeamId, from: usize, to: usize) {
        let shop = self.shop;
        let queue = &self.plan.queues[team];
        let (mut ahead, mut last_lot) = self.ahead_of(team, from);
        let has_own_times = !self.practice.is_empty() || self.clocks.of_team(team).is_some();
        for (place, &task) in queue.iter().enumerate().take(to + 1).skip(from) {
            let index = node_of(task);
            self.nodes[ahead as usize].behind = index;
            let node = &mut self.nodes[index as usize];
            if node.mode.team != team || node.ahead == NONE {
                let links = &self.links[index as usize];
                node.mode = shop.tasks[task].mode(team).copied().unwrap_or_default();
                node.is_plain = !has_own_times && links.len() <= 1 && links.iter().all(Link::is_plain);
            }
            node.ahead = ahead;
            node.place = place as u32;
            node.setup = shop.setup(&node.mode, last_lot, node.lot);
            ahead = index;
            last_lot = Some(node.lot);
            self.effort += 2;
        }
        if to + 1 >= queue.len() {
            self.nodes[ahead as usize].behind = NONE;
        }
    }

    /// Times the marked nodes, and all that they move. The slopes hold only beyond the rank `last_touched`.
    fn retime(&mut self, last_touched: usize, limit: f64) -> Option<f64> {
        let mut charged = 0.0;
        // The least that the edit can cost, from the first `counted` entries of the log.
        let mut owed = 0.0;
        let mut counted = 0;
        while let Some(rank) = self.marks.take_lowest() {
            if rank > last_touched {
                owed += self.log[counted..].iter().map(|(node, old, _)| self.owed_for(*node, old)).sum::<f64>();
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
        let (times, experience) = self.time(index);
        let node = &mut self.nodes[index as usize];
        let old = std::mem::replace(&mut node.times, times);
        node.shift = times.end - old.end;
        self.effort += if node.is_plain { 3 } else { 10 };
        let ranks = &self.order.ranks;
        let mut old_experience = 0.0;
        if let Some(practice) = self.practice.get_mut(index as usize) {
            old_experience = std::mem::replace(&mut practice.experience, experience);
            if node.shift != 0.0 || experience != old_experience {
                self.marks.mark(ranks[practice.pupil as usize]);
            }
        }
        self.log.push((index, old, old_experience));
        // Its first batch can move although its end does not.
        if node.shift == 0.0 && times.minutes == old.minutes {
            return 0.0;
        }
        self.marks.mark(ranks[node.behind as usize]);
        self.marks.mark(ranks[node.follower as usize]);
        if node.has_more_followers {
            self.followers[index as usize].iter().for_each(|&follower| self.marks.mark(ranks[follower as usize]));
        }
        if node.is_last { self.charge(index, times.end) - self.charge(index, old.end) } else { 0.0 }
    }
}
