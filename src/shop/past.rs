//! What the floor has already done, which every plan starts from.

use super::{ByTask, Operation, Pace, Shop, Status, TaskId, TeamId};
use crate::sort::Sorting;

/// Where a task stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// Its lot has been seen further on.
    Skipped,
    /// A part with no pieces, which a plan may give some.
    Spare,
    /// Finished or running.
    Done,
    Free,
    /// To this team, at any place in its queue.
    Tied(TeamId),
    /// To one place in this team's queue.
    Pinned(TeamId),
}

impl Slot {
    /// Whether a plan has to place it.
    #[inline]
    pub fn is_open(self) -> bool {
        !matches!(self, Self::Skipped | Self::Spare | Self::Done)
    }

    /// Whether a plan chooses its place.
    #[inline]
    pub fn is_movable(self) -> bool {
        matches!(self, Self::Free | Self::Tied(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Progress {
    Finished { end: f64 },
    Running { pieces: f64 },
}

/// An operation as the floor reports it. It is taken as fact, even where it breaks a rule.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Begun {
    pub task: TaskId,
    pub team: TeamId,
    pub start: f64,
    pub progress: Progress,
}

impl Shop {
    /// Takes these operations out of planning, and holds the rest back until `now`. A lot seen at one step is past
    /// those that lead to it. Each task is there at most once, and a running one on a team that has a mode for it.
    pub fn set_past(&mut self, now: f64, mut begun: Vec<Begun>) {
        let is_running = |begun: &Begun| matches!(begun.progress, Progress::Running { .. });
        begun.sort_with(|a, b| is_running(a).cmp(&is_running(b)).then(a.start.total_cmp(&b.start)));
        self.now = now;
        let mut ends: ByTask<_> = vec![None; self.tasks.len()].into();
        for begun in &begun {
            let operation = self.operation_of(begun, &ends);
            let mut state = self.states[begun.team].clone();
            state.take(self, &operation);
            self.states[begun.team] = state;
            self.past[begun.team].push(operation);
            self.slots[begun.task] = Slot::Done;
            ends[begun.task] = Some(operation.end);
            let release = &mut self.lots[operation.lot].release;
            *release = release.min(begun.start.max(0.0));
        }
        for task in self.tasks.keys().rev() {
            let lot = self.tasks[task].lot;
            let is_past = |&follower: &TaskId| {
                // One part's batches let the next step start while another part has yet to begin.
                let is_fed_in_part = self.is_pooled(task, follower) && self.batch_between(task, follower).is_some();
                let is_seen = matches!(self.slot(follower), Slot::Done | Slot::Skipped);
                self.tasks[follower].lot == lot && is_seen && !(is_fed_in_part && self.has_begun_part(task))
            };
            if self.is_open(task) && self.followers[task].iter().any(is_past) {
                self.slots[task] = Slot::Skipped;
            }
            self.releases[task] = self.lots[lot].release;
        }
        for state in &mut self.states {
            state.free = state.free.max(now);
        }
    }

    fn has_begun_part(&self, task: TaskId) -> bool {
        self.parts_of(task).any(|part| self.slot(part) == Slot::Done)
    }

    fn operation_of(&self, begun: &Begun, ends: &ByTask<Option<f64>>) -> Operation {
        let Begun { task, team, start, progress } = *begun;
        let state = &self.states[team];
        let hours = &self.teams[team];
        let experience = state.experience(self, task, start);
        let (end, status) = match progress {
            Progress::Finished { end } => (end.max(start), Status::Finished),
            Progress::Running { pieces } => {
                let resumes = self.now.max(start).max(state.free);
                let left = self.minutes_left(begun, pieces, experience).max(0.0);
                let end = hours.end_at(hours.worked_by(resumes) + left).max(resumes);
                // It cannot end before its last batch has come.
                let feeders = self.tasks[task].after.iter().filter(|&&other| self.batch_between(other, task).is_some());
                let last_batches = feeders.filter_map(|&feeder| Some(ends[feeder]? + self.tasks[feeder].wait));
                (last_batches.fold(end, f64::max), Status::Running)
            }
        };
        let worked = hours.worked_by(end) - hours.worked_by(start);
        let lot = self.tasks[task].lot;
        Operation { task, lot, team, setup_start: start, setup: 0.0, start, end, worked, experience, status }
    }

    /// By the pieces made; or, for a steady task with no count, by the time that has passed.
    fn minutes_left(&self, &Begun { task, team, start, .. }: &Begun, pieces: f64, experience: f64) -> f64 {
        let Some(mode) = self.tasks[task].mode(team) else { return 0.0 };
        let is_counted = pieces > 0.0 || self.standard(mode).pace != Pace::Steady;
        match self.pieces(task).filter(|_| is_counted) {
            Some(quantity) => self.minutes_of_first((quantity - pieces).max(0.0), task, mode, experience + pieces),
            None => {
                let hours = &self.teams[team];
                mode.minutes - (hours.worked_by(self.now.max(start)) - hours.worked_by(start))
            }
        }
    }
}
