//! The goal, and what else makes one plan better than another.

use super::{ByLot, ByTask, Goal, Plan, Shop, TaskId, TeamId};

/// Values closer than this, relative to their size, count as equal.
const ROUNDING: f64 = 1e-10;
/// What a forbidden changeover counts for in a plan's excess: far more than a lot too many in a row.
const FORBIDDEN_EXCESS: usize = 1000;
/// A move gains at least this share of a mean step's time.
const LEAST_GAIN: f64 = 0.02;
/// All that a plan could gain pays for so many moves, and for such a share of its steps.
const FEW_MOVES: f64 = 100.0;
const SHARE_MOVED: f64 = 0.2;

#[derive(Clone, Debug, Default)]
pub struct Objective {
    pub goal: Goal,
    /// The most lots of one complexity that a team may run in a row.
    pub most_in_a_row: Option<u32>,
    /// For each lot that follows one of the same complexity.
    pub repeat_penalty: f64,
    /// For each operation moved from the previous plan.
    pub move_cost: f64,
    /// Each task's team and place in the previous plan. Empty if there is none.
    pub(super) previous: ByTask<Option<(TeamId, usize)>>,
}

/// What a plan, or one queue of it, has against it besides its times.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Penalties {
    /// As in [`Score`].
    pub excess: usize,
    /// Of repeats and moves.
    pub cost: f64,
}

impl std::ops::Add for Penalties {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { excess: self.excess + other.excess, cost: self.cost + other.cost }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Score {
    /// Lots beyond the most allowed in a row, and forbidden changeovers. Less is better, whatever the value.
    pub excess: usize,
    /// The goal's value plus the penalties' cost.
    pub value: f64,
    /// Decides between plans of one value: the weighted tardiness, if the goal is late lots.
    pub tie: f64,
}

impl Score {
    pub const WORST: Self = Self::new(usize::MAX, f64::INFINITY);

    pub const fn new(excess: usize, value: f64) -> Self {
        Self { excess, value, tie: 0.0 }
    }

    /// Whether it is better by more than a rounding error.
    pub fn beats(self, other: Self) -> bool {
        let is_below = |a: f64, b: f64| a + ROUNDING * a.abs().max(1.0) < b;
        let wins_tie = || is_below(self.tie, other.tie) && !is_below(other.value, self.value);
        self.excess < other.excess || (self.excess == other.excess && (is_below(self.value, other.value) || wins_tie()))
    }

    /// Whether a bound on all plans proves this one optimal.
    pub fn meets(self, bound: f64) -> bool {
        !Self { excess: 0, value: bound, tie: self.tie }.beats(self)
    }

    /// Whether it also leaves no tie to break.
    pub fn is_settled_by(self, bound: f64) -> bool {
        !Self::new(0, bound).beats(self)
    }
}

impl Shop {
    /// The plan, or part of one, that moves are counted against.
    pub fn set_previous(&mut self, plan: &Plan) {
        self.objective.previous = plan.places(self);
    }

    /// What a move has to gain, in the goal's own terms, if nobody has said. The more there is to gain over the plan as it
    /// stands, the higher the price, so that all of that gain would pay for moving only a small share of the steps.
    pub fn price_of_a_move(&self, plan: &Plan, bound: f64) -> f64 {
        let steps = self.open_tasks().count().max(1) as f64;
        let mean_step = self.open_tasks().map(|task| self.fastest(task)).sum::<f64>() / steps;
        let least = match self.objective.goal {
            // However many steps have to move, that costs less than one late lot.
            Goal::LateLots => 0.5 / steps,
            Goal::MeanFlow => LEAST_GAIN * mean_step / self.lots.len().max(1) as f64,
            _ => LEAST_GAIN * mean_step,
        };
        let to_gain = self.score(plan).value - self.penalties(plan).cost - bound;
        (to_gain / (FEW_MOVES + SHARE_MOVED * steps)).max(least).max(f64::MIN_POSITIVE)
    }

    pub(super) fn minds_runs(&self) -> bool {
        (self.objective.most_in_a_row.is_some() || self.objective.repeat_penalty > 0.0) && self.has_complexities()
    }

    pub(super) fn minds_moves(&self) -> bool {
        self.objective.move_cost > 0.0 && !self.objective.previous.is_empty()
    }

    pub(super) fn has_penalties(&self) -> bool {
        self.minds_runs() || self.minds_moves() || self.setups.forbids()
    }

    /// Of a plan that holds every open task; the worst there is if it has a deadlock.
    pub fn score(&self, plan: &Plan) -> Score {
        let shop = self.divided(plan);
        let (timeline, is_whole) = plan.timed(&shop, |_| 1.0);
        if is_whole { shop.score_ending(plan, &timeline.completions()) } else { Score::WORST }
    }

    /// The score of a plan whose lots are known to end at these moments.
    pub fn score_ending(&self, plan: &Plan, completions: &ByLot<f64>) -> Score {
        let Penalties { excess, cost } = self.penalties(plan);
        let goal = self.objective.goal;
        Score { excess, value: goal.value(&self.lots, completions) + cost, tie: goal.tie(&self.lots, completions) }
    }

    pub fn penalties(&self, plan: &Plan) -> Penalties {
        if !self.has_penalties() {
            return Penalties::default();
        }
        let each = plan.queues.iter_enumerated().map(|(team, queue)| self.queue_penalties(team, queue));
        each.fold(Penalties::default(), |sum, own| sum + own)
    }

    /// Adding a task to the end of a queue never lowers them.
    pub(super) fn queue_penalties(&self, team: TeamId, queue: &[TaskId]) -> Penalties {
        let Objective { most_in_a_row, repeat_penalty, move_cost, .. } = self.objective;
        let mut excess = FORBIDDEN_EXCESS * self.forbidden_places(team, queue).count();
        let mut repeats = 0;
        if most_in_a_row.is_some() || repeat_penalty > 0.0 {
            let state = &self.states[team];
            let mut last = state.last.and_then(|lot| self.lots[lot].complexity);
            let mut run = state.run;
            for complexity in queue.iter().map(|&task| self.lot_of(task).complexity) {
                run = if complexity.is_some() && complexity == last { run + 1 } else { 1 };
                last = complexity;
                repeats += u32::from(run > 1);
                excess += usize::from(most_in_a_row.is_some_and(|most| run > most));
            }
        }
        let moved = if self.minds_moves() { self.moved_into(team, queue) } else { 0 };
        Penalties { excess, cost: repeat_penalty * f64::from(repeats) + move_cost * moved as f64 }
    }

    /// The places in a team's queue whose task may not follow the lot ahead of it.
    pub fn forbidden_places(&self, team: TeamId, queue: &[TaskId]) -> impl Iterator<Item = usize> {
        let checked = if self.setups.forbids() { queue.len() } else { 0 };
        (0..checked).filter(move |&place| {
            let ahead = place.checked_sub(1).map(|ahead| self.tasks[queue[ahead]].lot);
            let task = queue[place];
            let mode = self.parts_of(task).find_map(|part| self.tasks[part].mode(team));
            mode.is_some_and(|mode| self.is_forbidden(mode, ahead.or(self.states[team].last), self.tasks[task].lot))
        })
    }

    /// The fewest operations that one would drag to turn the previous plan into this one.
    pub fn moved(&self, plan: &Plan) -> usize {
        plan.queues.iter_enumerated().map(|(team, queue)| self.moved_into(team, queue)).sum()
    }

    fn moved_into(&self, team: TeamId, queue: &[TaskId]) -> usize {
        let before = |&task: &TaskId| *self.objective.previous.get(task)?;
        // The tasks that stay are a longest rising sequence of old places, found by patience sorting.
        let mut known = 0;
        let mut piles = Vec::new();
        for (old_team, place) in queue.iter().filter_map(before) {
            known += 1;
            if old_team != team {
                continue;
            } else if piles.last().is_none_or(|&top| top < place) {
                piles.push(place);
            } else {
                let pile = piles.partition_point(|&top| top < place);
                piles[pile] = place;
            }
        }
        known - piles.len()
    }
}
