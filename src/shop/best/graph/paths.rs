//! Longest paths, for searches on the makespan: each node's *tail* is the longest way from its end to the plan's.
//!
//! A search that uses these makes its edits with [`Graph::commit`], and has no slopes. They leave out carry-over and batches.

use super::{Graph, NONE, Splice, node_of, task_of};
use crate::search::{Rng, later};
use crate::shop::{LotId, Mode, TaskId, TeamId};

#[derive(Clone, Copy, Default)]
pub struct Path {
    /// When the task could start, but for its team.
    pub arrival: f64,
    pub tail: f64,
    /// The same, by way of its route alone.
    pub route_tail: f64,
}

/// A queue as far as some place, from which a new order of tasks is timed.
#[derive(Clone, Copy)]
pub struct Cursor {
    pub free: f64,
    last_lot: Option<LotId>,
    /// The longest path through any of those tasks.
    pub longest: f64,
}

impl Graph<'_> {
    #[inline]
    pub fn path(&self, task: TaskId) -> &Path {
        &self.paths[node_of(task) as usize]
    }

    /// The task's own minutes and its tail.
    #[inline]
    pub fn time_left(&self, task: TaskId) -> f64 {
        self.node(task).times.minutes + self.path(task).tail
    }

    pub fn find_all_paths(&mut self) {
        self.paths.resize(self.nodes.len(), Path::default());
        self.sweep(1, self.order.nodes.len() - 1);
    }

    /// Makes the splices, of different teams, unless they deadlock. Gives whether it has.
    pub fn commit(&mut self, splices: &mut [Splice]) -> bool {
        if !self.rearrange(splices) {
            self.undo(splices);
            return false;
        }
        self.order.keep();
        let mut first = u32::MAX;
        let mut last = 0;
        for splice in splices.iter() {
            for rank in self.touched(splice).map(|node| self.order.ranks[node as usize]) {
                first = first.min(rank);
                last = last.max(rank);
            }
            last = last.max(self.order.ranks[self.ahead_of(splice.team, splice.from).0 as usize]);
        }
        self.sweep(first as usize, last as usize);
        true
    }

    /// Times the nodes from one rank on, and finds the tails up to another.
    fn sweep(&mut self, first: usize, last: usize) {
        let ranks = self.order.nodes.len();
        for rank in first.min(ranks)..ranks {
            let index = self.order.nodes[rank];
            let node = &self.nodes[index as usize];
            if node.is_plain {
                self.nodes[index as usize].times = self.time_plainly(node);
            } else {
                (self.nodes[index as usize].times, self.outcomes[index as usize]) = self.time_in_full(index);
            }
            self.paths[index as usize].arrival = self.arrival_as_it_is(index);
        }
        for rank in (1..=last).rev() {
            let index = self.order.nodes[rank];
            let node = &self.nodes[index as usize];
            let mut route_tail = self.tail_through(index, node.follower);
            if node.has_more_followers {
                let followers = self.followers[index as usize].iter();
                route_tail =
                    followers.fold(route_tail, |tail, &follower| later(tail, self.tail_through(index, follower)));
            }
            let behind = &self.nodes[node.behind as usize];
            let queue_tail = behind.setup + behind.times.minutes + self.paths[node.behind as usize].tail;
            let path = &mut self.paths[index as usize];
            path.route_tail = route_tail;
            path.tail = later(route_tail, queue_tail);
        }
        self.effort += (ranks - first.min(ranks) + last) * 3 / 2;
    }

    #[inline(always)]
    fn tail_through(&self, index: u32, follower: u32) -> f64 {
        let node = &self.nodes[follower as usize];
        let whole = self.waited_for(node.setup) + node.times.minutes;
        let tail = self.paths[follower as usize].tail;
        if node.is_plain || follower == NONE {
            return whole + tail;
        }
        let Some(link) = self.links[follower as usize].iter().find(|link| link.from == index) else { return tail };
        link.wait / self.clocks.stretch + whole + tail
    }

    /// A chain of tasks, each held up by the next, from one that ends last. Where two hold a task up, it takes either.
    pub fn critical_path(&self, rng: &mut Rng, path: &mut Vec<TaskId>) {
        path.clear();
        let last_end = self.last_end();
        let lasts = || {
            self.plan
                .queues
                .iter()
                .filter_map(|queue| queue.last())
                .filter(|&&task| self.node(task).times.end == last_end)
        };
        let mut index = lasts().nth(rng.below(lasts().count())).map_or(NONE, |&task| node_of(task));
        let is_task = |index: u32| self.order.ranks[index as usize] > 0;
        while is_task(index) {
            path.push(task_of(index));
            let node = &self.nodes[index as usize];
            let team_is_set = self.nodes[node.ahead as usize].times.end + node.setup;
            let is_tie = team_is_set == self.paths[index as usize].arrival + self.waited_for(node.setup);
            index = if is_tie && is_task(node.ahead) && rng.chance(0.5) { node.ahead } else { node.times.parent };
        }
    }

    /// Just ahead of a place in a team's queue.
    #[inline]
    pub fn cursor(&self, team: TeamId, place: usize) -> Cursor {
        let (ahead, last_lot) = self.ahead_of(team, place);
        Cursor { free: self.nodes[ahead as usize].times.end, last_lot, longest: 0.0 }
    }

    /// Puts a task next, as if all arrivals and tails stayed as they are (Balas and Vazacopoulos, 1998).
    #[inline(always)]
    pub fn advance(&self, cursor: &mut Cursor, task: TaskId, mode: &Mode) {
        let node = self.node(task);
        let path = self.path(task);
        let setup = self.shop.setup(mode, cursor.last_lot, node.lot);
        let minutes = if mode.team == node.mode.team { node.times.minutes } else { mode.minutes };
        cursor.free = later(cursor.free + setup, path.arrival + self.waited_for(setup)) + minutes;
        cursor.last_lot = Some(node.lot);
        cursor.longest = later(cursor.longest, cursor.free + path.route_tail);
    }

    /// The longest path through the cursor's tasks, if the queue goes on from a place.
    #[inline(always)]
    pub fn rejoin(&self, cursor: Cursor, team: TeamId, place: usize) -> f64 {
        let Some(&next) = self.plan.queues[team].get(place) else { return later(cursor.longest, cursor.free) };
        let node = self.node(next);
        later(
            cursor.longest,
            cursor.free + self.shop.setup(&node.mode, cursor.last_lot, node.lot) + self.time_left(next),
        )
    }

    /// For each task, its rank in an order of the ends in which it comes after all that it waits for.
    pub fn ranks_by_time(&mut self) -> impl Iterator<Item = u32> {
        self.sort_by_time();
        self.order.ranks[1..=self.shop.tasks.len()].iter().copied()
    }
}
