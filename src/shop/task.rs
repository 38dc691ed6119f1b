//! A step of one lot's route, and the ways in which teams can do it.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Begun, LotId, Needs, Part, Shop, Take, TaskId, TeamId};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Task {
    pub lot: LotId,
    /// Experience carries over between tasks of one skill: the same step of the same model.
    pub skill: Option<usize>,
    /// The tasks that it waits for, of its own lot or of another.
    pub after: Vec<TaskId>,
    /// Elapsed minutes between it and the tasks that wait for it.
    pub wait: f64,
    /// It hands pieces on to its own lot's next tasks in batches of so many, fewer than the lot's quantity.
    pub batch: Option<f64>,
    /// At least one, sorted by team, and one for a team at most.
    pub modes: Vec<Mode>,
    /// Set if teams may share its step.
    pub part: Option<Part>,
    /// The materials that it takes as it starts, each once.
    pub takes: Vec<Take>,
    /// The lot's pieces that need its step no more: those made there, and those lost before it.
    pub gone: f64,
    /// Whether it takes what feeds it one piece at a time, as a step does once it has made some.
    pub is_fed_by_piece: bool,
    pub begun: Option<Arc<Begun>>,
}

impl Task {
    #[inline]
    pub fn mode(&self, team: TeamId) -> Option<&Mode> {
        // A task's teams are most often neighbours, which spares the search.
        let offset = team.index().checked_sub(self.modes.first()?.team.index())?;
        match self.modes.get(offset) {
            Some(mode) if mode.team == team => Some(mode),
            _ => self.modes.binary_search_by_key(&team, |mode| mode.team).ok().map(|at| &self.modes[at]),
        }
    }
}

/// One team's way of doing one task.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Mode {
    pub team: TeamId,
    /// An index into the shop's standards.
    pub standard: u32,
    /// Worked minutes for all the task's pieces, with no experience.
    pub minutes: f64,
}

/// What a team's modes for one step have in common, whatever the lot's quantity.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Standard {
    pub team: TeamId,
    pub stage: usize,
    /// The step's own setup, which holds where the setups table has no row.
    pub setup: f64,
    pub pace: Pace,
    /// The minutes that do not depend on the quantity. Each part of a split step takes them in full.
    pub fixed: f64,
    pub needs: Needs,
}

/// How a mode's minutes depend on experience.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Pace {
    #[default]
    Steady,
    /// By one of the shop's curves.
    Curve(usize),
    /// So much work for each piece, on one of the shop's ramps.
    Ramp { ramp: usize, work_a_piece: f64 },
}

impl Shop {
    #[inline]
    pub fn standard(&self, mode: &Mode) -> &Standard {
        &self.standards[mode.standard as usize]
    }

    /// The pieces that are left of the task's step. None if the lot has no quantity.
    #[inline]
    pub fn step_pieces(&self, task: TaskId) -> Option<f64> {
        self.lot_of(task).quantity.map(|quantity| quantity - self.tasks[task].gone)
    }

    /// The task's pieces: its part's, or else its step's.
    #[inline]
    pub fn pieces(&self, task: TaskId) -> Option<f64> {
        self.tasks[task].part.map_or_else(|| self.step_pieces(task), |part| Some(part.pieces))
    }

    /// The same, with a lot that has no quantity taken as one piece.
    #[inline]
    pub fn quantity(&self, task: TaskId) -> f64 {
        self.pieces(task).unwrap_or(1.0)
    }

    /// The task's time on a team that remembers making so many pieces.
    #[inline]
    pub fn minutes(&self, task: TaskId, mode: &Mode, experience: f64) -> f64 {
        if experience > 0.0 { self.minutes_of_first(self.quantity(task), task, mode, experience) } else { mode.minutes }
    }

    /// The time for the first pieces of the task. Time that is fixed for the lot is spread evenly over its pieces.
    pub fn minutes_of_first(&self, pieces: f64, task: TaskId, mode: &Mode, experience: f64) -> f64 {
        self.minutes_of_share(pieces, pieces / self.quantity(task), mode, experience)
    }

    /// The same for pieces that are such a share of those that the mode is for.
    #[inline]
    pub(super) fn minutes_of_share(&self, pieces: f64, share: f64, mode: &Mode, experience: f64) -> f64 {
        let standard = self.standard(mode);
        match standard.pace {
            Pace::Steady => share * mode.minutes,
            Pace::Curve(curve) => self.learning.curves[curve].minutes_after(experience, pieces),
            Pace::Ramp { ramp, work_a_piece } => {
                share * standard.fixed
                    + self.learning.ramps[ramp].minutes_after(experience * work_a_piece, pieces * work_a_piece)
            }
        }
    }

    /// The size of the batches in which one task feeds another that waits for it, if it does.
    #[inline]
    pub fn batch_between(&self, feeder: TaskId, fed: TaskId) -> Option<f64> {
        let (feeder, fed) = (&self.tasks[feeder], &self.tasks[fed]);
        if fed.is_fed_by_piece { Some(1.0) } else { feeder.batch }.filter(|_| feeder.lot == fed.lot)
    }

    /// The smallest batch in which the task hands pieces on, if it does.
    #[inline]
    pub fn batch_from(&self, task: TaskId) -> Option<f64> {
        let by_piece = |&follower: &TaskId| self.batch_between(task, follower) == Some(1.0);
        if self.followers[task].iter().any(by_piece) { Some(1.0) } else { self.tasks[task].batch }
    }
}
