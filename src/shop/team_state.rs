//! A team partway through its queue.

use super::{LotId, Mode, Operation, Shop, Status, TaskId, TeamId};
use crate::search::later;

/// What a team remembers of a skill, as of the end of its last task of it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Memory {
    skill: usize,
    pub pieces: f64,
    pub since: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TeamState {
    pub team: TeamId,
    pub free: f64,
    pub last: Option<LotId>,
    /// How many lots of the last one's complexity it has just run in a row.
    pub run: u32,
    /// Sorted by skill.
    memories: Vec<Memory>,
}

impl TeamState {
    pub fn new(team: TeamId) -> Self {
        Self { team, free: 0.0, last: None, run: 0, memories: Vec::new() }
    }

    /// The operation if the team did this task next, as early as it can, but not before its worked minute
    /// `not_before`. Its time is the mode's, times `scale`.
    #[inline]
    pub fn operation(
        &self,
        shop: &Shop,
        (task, mode): (TaskId, &Mode),
        arrival: f64,
        not_before: f64,
        scale: f64,
    ) -> Operation {
        let team = &shop.teams[self.team];
        let lot = shop.tasks[task].lot;
        let setup = shop.setup(mode, self.last, lot);
        let lot_is_there = team.worked_by(arrival) + if shop.setups_ahead { 0.0 } else { setup };
        let team_is_set = team.worked_by(self.free) + setup;
        let begins = later(later(team_is_set, lot_is_there), not_before);
        let start = later(team.start_at(begins), later(self.free, arrival));
        let experience = self.experience(shop, task, start);
        let worked = shop.minutes(task, mode, experience) * scale;
        Operation {
            task,
            lot,
            team: self.team,
            setup_start: if setup > 0.0 { team.start_at(begins - setup).max(self.free).min(start) } else { start },
            setup,
            start,
            end: later(team.end_at(begins + worked), start),
            worked,
            experience,
            status: Status::Planned,
        }
    }

    /// Moves on past an operation.
    #[inline]
    pub fn take(&mut self, shop: &Shop, operation: &Operation) {
        self.run = self.run_before(shop, operation.lot) + 1;
        self.last = Some(operation.lot);
        self.free = later(self.free, operation.end);
        if shop.carries_over()
            && let Some(skill) = shop.tasks[operation.task].skill
            && let Some(quantity) = shop.pieces(operation.task)
        {
            self.remember(skill, operation.experience + quantity, operation.end);
        }
    }

    #[inline]
    fn remember(&mut self, skill: usize, pieces: f64, since: f64) {
        let memory = Memory { skill, pieces, since };
        match self.memories.binary_search_by_key(&skill, |memory| memory.skill) {
            Ok(at) => self.memories[at] = memory,
            Err(at) => self.memories.insert(at, memory),
        }
    }

    /// How many lots of this lot's complexity the team has just run in a row.
    #[inline]
    pub fn run_before(&self, shop: &Shop, lot: LotId) -> u32 {
        let complexity = shop.lots[lot].complexity;
        let repeats = complexity.is_some() && self.last.is_some_and(|last| shop.lots[last].complexity == complexity);
        if repeats { self.run } else { 0 }
    }

    #[inline]
    pub fn memory(&self, skill: usize) -> Option<&Memory> {
        self.memories.binary_search_by_key(&skill, |memory| memory.skill).ok().map(|at| &self.memories[at])
    }

    /// The pieces of the task's skill that the team remembers at a moment.
    #[inline]
    pub fn experience(&self, shop: &Shop, task: TaskId, moment: f64) -> f64 {
        let memory = shop.tasks[task].skill.and_then(|skill| self.memory(skill));
        let Some((memory, half_life)) = memory.zip(shop.learning.half_life) else { return 0.0 };
        memory.pieces * libm::exp2((memory.since - moment).min(0.0) / half_life)
    }
}

impl Shop {
    /// Gives a team the practice of pieces that it made between two moments, after any that it made earlier. Returns
    /// the experience with which it began them.
    pub fn add_practice(&mut self, team: TeamId, task: TaskId, pieces: f64, [from, to]: [f64; 2]) -> f64 {
        let experience = self.states[team].experience(self, task, from);
        if let Some(skill) = self.tasks[task].skill.filter(|_| self.carries_over()) {
            let state = &mut self.states[team];
            let since = state.memory(skill).map_or(to, |memory| memory.since.max(to));
            state.remember(skill, experience + pieces, since);
        }
        experience
    }

    /// The most pieces of the task's skill that any team remembers as the plan begins.
    pub(super) fn most_remembered(&self, task: TaskId) -> f64 {
        let memories = self.states.iter().filter_map(|state| state.memory(self.tasks[task].skill?));
        memories.map(|memory| memory.pieces).fold(0.0, f64::max)
    }
}
