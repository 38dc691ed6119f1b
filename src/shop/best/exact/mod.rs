//! Branch and bound over every plan of a small shop, with any mix of features.
//!
//! The first team that is not waiting for a task takes its next one, or closes its queue. That reaches each plan once.
//! In a flow shop it fills one queue after another; in the last stage, a partial plan is then dropped if another has
//! placed the same tasks no later and at no more cost, which makes the search a dynamic programme over sets of lots.

mod bound;
mod sharing;

use std::collections::HashMap;

use super::{Engine, Incumbent, STEP};
use crate::shop::bounds::Relaxation;
use crate::shop::{
    ByLot, ByTask, ByTeam, Charge, Goal, LotId, Penalties, Plan, Score, Shop, TaskId, TeamId, TeamState, Timeline,
};

const MOST_LOTS: usize = 24;
const MOST_TASKS: usize = 40;
const MOST_STATES: usize = 400_000;
/// A proof that has not come within so many steps is unlikely to come at all, and its share falls.
const HOPEFUL_STEPS: u32 = 1500;
const MINOR_SHARE: f64 = 0.3;

/// A team's choice of its next task.
struct Node {
    team: TeamId,
    /// The next of the search's tasks to try; one past them all stands for closing the queue.
    branch: usize,
    /// What the branch under way has done, to undo it.
    taken: Option<Taken>,
}

enum Taken {
    Closed,
    /// One of the search's tasks, and how long the trail was before.
    Task(usize, usize),
}

/// The team, the tasks left, and where they matter its last lot, run and queue length.
type State = (TeamId, u64, Option<LotId>, u32, usize);

pub struct Exact<'a> {
    shop: &'a Shop,
    relaxation: &'a Relaxation<'a>,
    /// The open tasks, and their lots.
    tasks: Vec<TaskId>,
    lots: Vec<LotId>,
    charges: ByLot<Charge>,
    /// When each lot's past ends, and the goal's value for the lots that have nothing else.
    past_ends: ByLot<f64>,
    settled: f64,
    /// Group by group.
    teams: Vec<TeamId>,
    /// The team just before, if the two could trade queues.
    twins: ByTeam<Option<TeamId>>,

    plan: Plan,
    /// The tasks in no queue, as bits.
    left: u64,
    is_closed: ByTeam<bool>,
    /// The task at the end of each queue, if it cannot be timed yet.
    awaited: ByTeam<Option<TaskId>>,
    timeline: Timeline<'a>,
    /// The tasks timed so far, each with its team's state before it.
    trail: Vec<(TaskId, TeamState)>,
    stack: Vec<Node>,
    /// The times, costs, penalties and excesses with which each state has been reached.
    seen: HashMap<State, Vec<[f64; 4]>>,
    /// For the bound: each task's earliest arrival, start and end, and each lot's end.
    earliest: ByTask<[f64; 3]>,
    ends: ByLot<f64>,
    minds_runs: bool,
    has_penalties: bool,
    steps: u32,
}

impl<'a> Exact<'a> {
    /// None if the shop is too large.
    pub fn new(relaxation: &'a Relaxation<'a>) -> Option<Self> {
        let shop = relaxation.shop;
        let tasks: Vec<_> = shop.open_tasks().take(MOST_TASKS + 1).collect();
        let mut lots: Vec<_> = tasks.iter().map(|&task| shop.tasks[task].lot).collect();
        lots.dedup();
        if lots.len() > MOST_LOTS || tasks.len() > MOST_TASKS {
            return None;
        }
        let teams = shop.groups.members.concat();
        let mut twins: ByTeam<_> = vec![None; teams.len()].into();
        teams
            .windows(2)
            .filter(|pair| shop.are_twins(pair[0], pair[1]))
            .for_each(|pair| twins[pair[1]] = Some(pair[0]));
        let timeline = shop.timeline();
        let mut search = Self {
            shop,
            relaxation,
            left: (1 << tasks.len()) - 1,
            tasks,
            lots,
            charges: shop.charges(),
            past_ends: timeline.completions(),
            settled: 0.0,
            stack: vec![Node { team: *teams.first()?, branch: 0, taken: None }],
            teams,
            twins,
            plan: Plan::empty(shop),
            is_closed: vec![false; shop.teams.len()].into(),
            awaited: vec![None; shop.teams.len()].into(),
            trail: Vec::new(),
            seen: HashMap::new(),
            earliest: vec![[0.0; 3]; shop.tasks.len()].into(),
            ends: timeline.completions(),
            timeline,
            minds_runs: shop.minds_runs(),
            has_penalties: shop.has_penalties(),
            steps: 0,
        };
        let done = shop.lots.keys().filter(|lot| !search.lots.contains(lot));
        search.settled = done.fold(0.0, |value, lot| search.add(value, lot, search.past_ends[lot]));
        Some(search)
    }

    /// A value with one more lot, which ends at a moment.
    fn add(&self, value: f64, lot: LotId, end: f64) -> f64 {
        let charge = self.charges[lot].at(end);
        if self.shop.objective.goal == Goal::Makespan { value.max(charge) } else { value + charge }
    }

    /// Tries the next branch of the deepest node.
    fn branch(&mut self, held: &mut Incumbent) {
        let Some(Node { team, branch, taken }) = self.stack.pop() else { return };
        taken.into_iter().for_each(|taken| self.undo(team, taken));
        let count = self.tasks.len();
        if branch > count {
            return;
        }
        let next = (branch..count).find(|&bit| self.left >> bit & 1 == 1 && self.may_take(team, self.tasks[bit]));
        let taken = match next {
            Some(bit) => self.take(team, bit),
            None if self.plan.queues[team].len() >= self.shop.least_length(team) => self.close(team),
            None => return,
        };
        self.stack.push(Node { team, branch: next.unwrap_or(count) + 1, taken: Some(taken) });

        let chooser = self.teams.iter().copied().find(|&team| !self.is_closed[team] && self.awaited[team].is_none());
        match chooser {
            None if self.trail.len() == count => _ = held.offer(&self.plan),
            Some(chooser) if self.is_promising(chooser, held.score) => {
                self.stack.push(Node { team: chooser, branch: 0, taken: None });
            }
            _ => {}
        }
    }

    fn may_take(&self, team: TeamId, task: TaskId) -> bool {
        let shop = self.shop;
        let place = self.plan.queues[team].len();
        let fits = shop.may_take_place(task, team, place);
        // Of twin teams, the earlier starts with the earlier task. Where states are compared, they see to that.
        let mirrors = |twin: TeamId| self.plan.queues[twin].first().is_none_or(|&first| first > task);
        let is_mirror = place == 0 && !self.remembers(team) && self.twins[team].is_some_and(mirrors);
        fits && !is_mirror && shop.choice(task, team).is_some()
    }

    /// Puts a task in the team's queue, and times all that now can be.
    fn take(&mut self, team: TeamId, bit: usize) -> Taken {
        let shop = self.shop;
        let taken = Taken::Task(bit, self.trail.len());
        self.left &= !(1 << bit);
        self.plan.queues[team].push(self.tasks[bit]);
        self.awaited[team] = Some(self.tasks[bit]);
        loop {
            let is_timed = |&task: &TaskId| !shop.is_open(task) || self.timeline.operations[task].is_some();
            let awaited = self.awaited.iter_enumerated().filter_map(|(team, task)| Some((team, (*task)?)));
            let mut ready = awaited.filter(|&(_, task)| shop.tasks[task].after.iter().all(is_timed));
            let Some((task, mode)) = ready.find_map(|(team, task)| Some((task, shop.choice(task, team)?))) else {
                return taken;
            };
            self.awaited[mode.team] = None;
            self.trail.push((task, self.timeline.teams[mode.team].clone()));
            self.timeline.add(self.timeline.operation(task, mode));
        }
    }

    fn close(&mut self, team: TeamId) -> Taken {
        // States are compared only among plans that agree on the earlier stages.
        if !self.remembers(team) {
            self.seen.clear();
        }
        self.is_closed[team] = true;
        Taken::Closed
    }

    fn undo(&mut self, team: TeamId, taken: Taken) {
        let Taken::Task(bit, trail_length) = taken else {
            self.is_closed[team] = false;
            return;
        };
        for (task, state) in self.trail.drain(trail_length..).rev() {
            let timed_team = state.team;
            self.awaited[timed_team] = Some(task);
            self.timeline.operations[task] = None;
            self.timeline.teams[timed_team] = state;
        }
        self.awaited[team] = None;
        self.plan.queues[team].pop();
        self.left |= 1 << bit;
    }

    /// Whether states are compared while a team chooses: only where the way to a state does not matter later.
    fn remembers(&self, team: TeamId) -> bool {
        let shop = self.shop;
        let is_last_stage = shop.groups.is_flow && shop.groups.of_team[team] + 1 == shop.groups.members.len();
        is_last_stage && !shop.carries_over() && !shop.minds_moves()
    }

    fn is_promising(&mut self, chooser: TeamId, best: Score) -> bool {
        let penalties = if self.has_penalties { self.shop.penalties(&self.plan) } else { Penalties::default() };
        let bound = self.bound();
        let least = Score::new(penalties.excess, self.relaxation.rounded_up(bound) + penalties.cost);
        bound.is_finite() && least.beats(best) && (!self.remembers(chooser) || self.is_new(chooser, penalties))
    }

    /// Whether no partial plan has reached this state as well.
    fn is_new(&mut self, team: TeamId, penalties: Penalties) -> bool {
        let shop = self.shop;
        let in_last_stage = self.trail.iter().filter(|(_, before)| self.remembers(before.team));
        let operations = in_last_stage.filter_map(|&(task, _)| self.timeline.operations[task].as_ref());
        let cost = operations.fold(0.0, |cost, operation| self.add(cost, operation.lot, self.ends[operation.lot]));
        let own = &self.timeline.teams[team];
        let label = [own.free, cost, penalties.cost, penalties.excess as f64];
        let last = own.last.filter(|_| self.minds_runs || shop.has_setups());
        let run = if self.minds_runs { own.run } else { 0 };
        let state = (team, self.left, last, run, self.plan.queues[team].len().min(shop.least_length(team)));
        if self.seen.len() >= MOST_STATES && !self.seen.contains_key(&state) {
            return true;
        }
        let labels = self.seen.entry(state).or_default();
        let covers = |a: &[f64; 4], b: &[f64; 4]| a.iter().zip(b).all(|(a, b)| a <= b);
        if labels.iter().any(|old| covers(old, &label)) {
            return false;
        }
        labels.retain(|old| !covers(&label, old));
        labels.push(label);
        true
    }
}

impl Engine for Exact<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        self.steps += 1;
        for _ in 0..STEP / (60 + 3 * self.lots.len() * self.teams.len()) + 1 {
            self.branch(held);
        }
        if self.stack.is_empty() {
            held.prove();
        }
    }

    fn share(&self) -> f64 {
        if self.steps < HOPEFUL_STEPS { 1.0 } else { MINOR_SHARE }
    }
}
