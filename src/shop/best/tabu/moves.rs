//! The moves of a task on the critical path, and the choice of the best that is not tabu.

use super::memory::Memory;
use crate::search::{Rng, later};
use crate::shop::best::graph::{Graph, Splice};
use crate::shop::{TaskId, TeamId};

/// Of a longer block, only a sample of the tasks moves; and no task tries more places than this on another team.
const MOST_TRIED: usize = 24;
/// What a minute more of work on a slower team counts for, against a minute of the longest path.
const WORK_PRICE: f64 = 0.4;

/// A task goes to a place of a team's queue, counted as the queue will be.
#[derive(Clone, Copy)]
pub struct Move {
    pub task: TaskId,
    pub team: TeamId,
    pub place: usize,
}

impl Move {
    /// Gives how many of the splices it needs.
    pub fn write(self, graph: &Graph, splices: &mut [Splice; 2]) -> usize {
        let node = graph.node(self.task);
        let from = node.place as usize;
        let [own, other] = splices;
        if node.mode.team != self.team {
            own.set(node.mode.team, from..from + 1, &[]);
            other.set(self.team, self.place..self.place, &[&[self.task]]);
            return 2;
        }
        let moved = [self.task];
        let passed = self.passed(graph);
        let parts = if from < self.place { [passed, &moved] } else { [&moved, passed] };
        own.set(self.team, from.min(self.place)..from.max(self.place) + 1, &parts);
        1
    }

    /// The tasks that a move within a queue goes past.
    pub fn passed<'a>(self, graph: &'a Graph) -> &'a [TaskId] {
        let from = graph.node(self.task).place as usize;
        let queue = &graph.plan.queues[self.team];
        if from < self.place { &queue[from + 1..=self.place] } else { &queue[self.place..from] }
    }
}

/// Weighs moves by the longest path through the tasks that they shift.
pub struct Choice<'a> {
    pub graph: &'a Graph<'a>,
    pub memory: &'a Memory,
    pub rng: &'a mut Rng,
    /// A move that promises less than this is taken even if it is tabu.
    pub aspiration: f64,
    pub best: Pick,
    /// In case all are tabu.
    pub any: Pick,
    pub effort: usize,
}

/// One of the equally good, each as likely as the next.
#[derive(Clone, Copy)]
pub struct Pick {
    pub chosen: Option<Move>,
    value: f64,
    ties: usize,
}

impl Pick {
    pub const NONE: Self = Self { chosen: None, value: f64::INFINITY, ties: 0 };

    #[inline]
    fn offer(&mut self, candidate: Move, value: f64, rng: &mut Rng) {
        self.ties = if value < self.value { 1 } else { self.ties + 1 };
        self.value = value;
        if self.ties == 1 || rng.below(self.ties) == 0 {
            self.chosen = Some(candidate);
        }
    }
}

impl Choice<'_> {
    /// A block is a run of the critical path on one team, here from its last task to its first. With no setups, only a
    /// move to or from one of its ends can shorten the path: the neighbourhood N7 of Zhang and others (2007).
    pub fn weigh_block(&mut self, block: &[TaskId], has_setups: bool) {
        let graph = self.graph;
        let [last, first] = [block[0], block[block.len() - 1]].map(|task| graph.node(task).place as usize);
        let team = graph.node(block[0]).mode.team;
        let first = first.max(graph.shop.least_length(team));
        let stride = block.len().div_ceil(MOST_TRIED);
        for place in (first + self.rng.below(stride)..=last).step_by(stride) {
            if place > first {
                self.weigh_both_ways(team, first, place);
            }
            if place > first && place < last {
                self.weigh_both_ways(team, place, last);
            }
            if has_setups {
                (place + 1..last)
                    .take(MOST_TRIED / 4)
                    .filter(|_| place > first)
                    .for_each(|other| self.weigh_both_ways(team, place, other));
            }
            self.weigh_other_teams(graph.plan.queues[team][place]);
        }
    }

    /// The earlier of two tasks goes just after the later, and the later just before the earlier, where that is sure not
    /// to deadlock.
    fn weigh_both_ways(&mut self, team: TeamId, early: usize, late: usize) {
        let graph = self.graph;
        let tasks = &graph.plan.queues[team][early..=late];
        let [first, last] = [tasks[0], tasks[tasks.len() - 1]];
        let are_neighbours = tasks.len() == 2;
        if graph.node(first).lot == graph.node(last).lot
            && are_neighbours
            && graph.shop.tasks[last].after.contains(&first)
        {
            return;
        }
        if are_neighbours || graph.time_left(last) > graph.path(first).route_tail {
            self.weigh_order(Move { task: first, team, place: late }, early, [&tasks[1..], &[first]]);
        }
        if !are_neighbours && graph.node(first).times.end > graph.path(last).arrival {
            self.weigh_order(Move { task: last, team, place: early }, early, [&[last], &tasks[..tasks.len() - 1]]);
        }
    }

    /// The move puts these tasks in the queue from a place on.
    #[inline]
    fn weigh_order(&mut self, candidate: Move, from: usize, parts: [&[TaskId]; 2]) {
        let graph = self.graph;
        let mut cursor = graph.cursor(candidate.team, from);
        for part in parts {
            for &task in part {
                graph.advance(&mut cursor, task, &graph.node(task).mode);
                self.effort += 2;
                if cursor.longest > self.best.value {
                    return;
                }
            }
        }
        let longest = graph.rejoin(cursor, candidate.team, from + parts[0].len() + parts[1].len());
        self.offer(candidate, longest, longest);
    }

    /// The best places lie between the tasks that end before it arrives and those with less time left than its route
    /// (Mastrolilli and Gambardella, 2000). None of those deadlocks.
    fn weigh_other_teams(&mut self, task: TaskId) {
        let graph = self.graph;
        let node = graph.node(task);
        let path = graph.path(task);
        let modes = graph.shop.choices(task);
        if modes.len() < 2 {
            return;
        }
        let from = node.place as usize;
        let closed_up = graph.rejoin(graph.cursor(node.mode.team, from), node.mode.team, from + 1);
        for mode in modes.iter().filter(|mode| mode.team != node.mode.team) {
            let added = WORK_PRICE * (mode.minutes - node.mode.minutes);
            if later(closed_up, path.arrival + mode.minutes + path.route_tail) + added > self.best.value {
                continue;
            }
            let queue = &graph.plan.queues[mode.team];
            let first = queue.partition_point(|&other| graph.node(other).times.end <= path.arrival);
            self.effort += 6;
            for place in (first.max(graph.shop.least_length(mode.team))..=queue.len()).take(MOST_TRIED) {
                let mut cursor = graph.cursor(mode.team, place);
                graph.advance(&mut cursor, task, mode);
                let longest = later(closed_up, graph.rejoin(cursor, mode.team, place));
                self.offer(Move { task, team: mode.team, place }, longest, longest + added);
                self.effort += 5;
                let is_past_its_route = queue.get(place).is_none_or(|&next| graph.time_left(next) <= path.route_tail);
                if is_past_its_route || cursor.longest + added > self.best.value {
                    break;
                }
            }
        }
    }

    #[inline]
    fn offer(&mut self, candidate: Move, longest: f64, value: f64) {
        if value > self.best.value {
            return;
        }
        if longest < self.aspiration || !self.memory.forbids(self.graph, candidate) {
            self.best.offer(candidate, value, self.rng);
        } else {
            self.any.offer(candidate, 0.0, self.rng);
        }
    }
}
