//! The least work of a set of tasks, where experience carries over.
//!
//! Not every task can have all the experience. A team that speeds up takes no less for its first pieces of a skill than
//! their share of its time for all of them. So the tasks that it has done by any moment have taken at least their shares.

use std::collections::BTreeMap;

use super::Relaxation;
use super::workload::Workload;
use crate::shop::{Mode, Pace, TaskId, TeamId};

pub(super) struct LearningShares<'a, 's> {
    relaxation: &'a Relaxation<'s>,
    /// For each skill and team: the pieces that it may make, and their pace if they all have the same.
    skills: BTreeMap<(usize, TeamId), (f64, Option<Pace>)>,
}

impl<'a, 's> LearningShares<'a, 's> {
    /// Of a group's tasks. A skill has no shares on a team that may learn it from a task that is not `counted`.
    pub fn new(relaxation: &'a Relaxation<'s>, tasks: &[TaskId], counted: impl Fn(TaskId) -> bool) -> Self {
        let shop = relaxation.shop;
        let mut skills = BTreeMap::new();
        for &task in tasks {
            let Some(skill) = shop.tasks[task].skill.filter(|_| shop.carries_over()) else { continue };
            for mode in shop.choices(task) {
                let pace = shop.standard(mode).pace;
                let (pieces, shared) = skills.entry((skill, mode.team)).or_insert((0.0, Some(pace)));
                *pieces += shop.quantity(task);
                *shared = shared.filter(|&shared| shared == pace && counted(task));
            }
        }
        Self { relaxation, skills }
    }

    /// The task's share, or its least time if it has none.
    pub fn minutes(&self, task: TaskId, mode: &Mode) -> f64 {
        self.share(task, mode).unwrap_or_else(|| self.relaxation.minutes(task, mode))
    }

    fn share(&self, task: TaskId, mode: &Mode) -> Option<f64> {
        let shop = self.relaxation.shop;
        let skill = shop.tasks[task].skill?;
        let &(pieces, pace) = self.skills.get(&(skill, mode.team))?;
        let had = shop.states[mode.team].memory(skill).map_or(0.0, |memory| memory.pieces);
        let share = shop.quantity(task) / pieces;
        match pace.filter(|&pace| shop.learning.never_slows(pace, had + pieces))? {
            Pace::Steady => None,
            Pace::Curve(curve) => Some(share * shop.learning.curves[curve].minutes_after(had, pieces)),
            Pace::Ramp { ramp, work_a_piece } => {
                let all = shop.learning.ramps[ramp].minutes_after(had * work_a_piece, pieces * work_a_piece);
                Some(shop.standard(mode).fixed + share * all)
            }
        }
    }
}

impl Relaxation<'_> {
    /// The tasks that are done by any moment use up at least these worths.
    pub(super) fn worths_with_learning(&self, workload: &Workload, tasks: &[TaskId]) -> Vec<f64> {
        let shares = LearningShares::new(self, tasks, |_| true);
        let worth = |&task: &TaskId| workload.least(task, |mode| self.setup(task, mode) + shares.minutes(task, mode));
        tasks.iter().map(worth).collect()
    }
}
