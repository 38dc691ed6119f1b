//! A lot's steps, each known by its first task.

use crate::shop::{LotId, TaskId, TeamId};
use crate::tables::shop::NamedShop;

impl NamedShop {
    /// The first task of each of the lot's steps.
    pub(super) fn steps_of(&self, lot: LotId) -> impl DoubleEndedIterator<Item = TaskId> + Clone {
        self.shop.route(lot).filter(|&task| self.shop.parts_of(task).next() == Some(task))
    }

    /// The steps of its own lot that a step waits for.
    pub(super) fn feeders(&self, step: TaskId) -> impl Iterator<Item = TaskId> {
        self.steps_of(self.shop.tasks[step].lot).filter(move |before| self.shop.tasks[step].after.contains(before))
    }

    pub(super) fn last_steps(&self, lot: LotId) -> impl Iterator<Item = TaskId> {
        let feeds = move |step: &TaskId| self.shop.route(lot).any(|other| self.shop.tasks[other].after.contains(step));
        self.steps_of(lot).filter(move |step| !feeds(step))
    }

    /// By its own name, or else by its stage's. An only step with neither answers to any name.
    pub(super) fn step_named(&self, lot: LotId, name: &str) -> Option<TaskId> {
        let (step, stage) = (self.steps.names.find(name), self.teams.stages.find(name));
        let is_at_stage = |&task: &TaskId| Some(self.stage_of(task)) == stage;
        let is_nameless = |&task: &TaskId| self.step_label(task).is_empty() && self.steps_of(lot).count() == 1;
        let mut steps = self.steps_of(lot);
        let by_name = steps.clone().find(|&task| Some(self.steps.of_task[task]) == step);
        by_name.or_else(|| steps.clone().rfind(is_at_stage)).or_else(|| steps.find(is_nameless))
    }

    pub(super) fn stage_of(&self, task: TaskId) -> usize {
        self.shop.standard(&self.shop.tasks[task].modes[0]).stage
    }

    /// The step's name, or else its stage's.
    pub(super) fn step_label(&self, task: TaskId) -> &str {
        Some(self.step_name(task))
            .filter(|name| !name.is_empty())
            .unwrap_or(&self.teams.stages.all()[self.stage_of(task)])
    }

    pub(super) fn able_among(&self, step: TaskId, teams: &[TeamId]) -> Option<TeamId> {
        teams.iter().copied().find(|&team| self.shop.tasks[step].mode(team).is_some())
    }
}
