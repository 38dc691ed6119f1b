//! The work that is left of a shop whose lots are under way. A plan begins now, so it holds nothing of the past: a
//! finished step has no operation, and a begun one is a smaller task.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{Changeover, LotId, Mode, Pace, Scope, SetupRule, Share, Shop, Standard, Subject, TaskId, TeamId};

/// Where a task stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// Nothing is left of it.
    Done,
    /// A part with no pieces, which a plan may give some.
    Spare,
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
        !matches!(self, Self::Done | Self::Spare)
    }

    /// Whether a plan chooses its place.
    #[inline]
    pub fn is_movable(self) -> bool {
        matches!(self, Self::Free | Self::Tied(_))
    }
}

/// A team's work on a step that it has not finished.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Resumption {
    /// None if nobody has said which team it is.
    pub team: Option<TeamId>,
    /// The pieces that are left to it, if it shares the step.
    pub part: Option<f64>,
    /// The pieces that it has made.
    pub made: f64,
    /// The pieces from which its curve or ramp goes on.
    pub experience: f64,
    /// The minutes that it has worked with no count to show for them.
    pub spent: f64,
}

/// What the times of a begun task were worked out from.
#[derive(Debug, PartialEq)]
pub struct Begun {
    pub work: Resumption,
    /// The pieces that were left to it.
    pub pieces: f64,
    /// The step's modes for all of the lot.
    pub whole: Vec<Mode>,
}

impl Shop {
    /// Takes the task's step out of planning.
    pub fn finish_step(&mut self, task: TaskId) {
        self.parts_of(task).for_each(|part| self.slots[part] = Slot::Done);
    }

    /// Keeps the task's step from starting before a moment.
    pub fn hold_back(&mut self, task: TaskId, moment: f64) {
        self.parts_of(task).for_each(|part| self.releases[part] = self.releases[part].max(moment));
    }

    /// Leaves the task's step to one team, if that can do it.
    pub fn keep_to_team(&mut self, task: TaskId, team: TeamId) {
        if let Some(&mode) = self.tasks[task].mode(team) {
            self.tasks[task].modes = vec![mode];
        }
    }

    /// Cuts a whole step down to what is left once `gone` of the lot's pieces, though not all, need it no more. Each of
    /// `works` keeps its team, which has to have a mode. Call [`Self::settle_progress`] after the last step.
    pub fn resume_step(&mut self, first: TaskId, gone: f64, works: &[Resumption]) {
        let whole = self.tasks[first].modes.clone();
        let quantity = self.quantity(first);
        let left = quantity - gone;
        if gone > 0.0 {
            let shrunk = |mode: &Mode| self.mode_for(first, mode, left);
            self.tasks[first].modes = whole.iter().map(shrunk).collect();
            self.tasks[first].part.iter_mut().for_each(|part| part.pieces = left);
            self.parts_of(first).for_each(|part| self.tasks[part].gone = gone);
        }
        for &work in works {
            let share = work.team.zip(work.part).map(|(team, pieces)| Share { team, pieces });
            let task = match share {
                Some(share) if self.commit_part(first, share) => self.part_for(first, share.team),
                Some(_) => continue,
                None => first,
            };
            work.team.into_iter().for_each(|team| self.keep_to_team(task, team));
            let begun = Arc::new(Begun { work, pieces: self.quantity(task), whole: whole.clone() });
            self.resume(task, &begun, quantity);
            let takers = if share.is_some() { 1 } else { usize::MAX };
            self.parts_from(task).take(takers).for_each(|part| self.tasks[part].begun = Some(begun.clone()));
        }
    }

    /// The rest takes the same time wherever it is planned, so its pace becomes a steady one.
    fn resume(&mut self, task: TaskId, Begun { work, pieces, whole }: &Begun, quantity: f64) {
        let mut modes = std::mem::take(&mut self.tasks[task].modes);
        for mode in &mut modes {
            let for_all = whole.iter().find(|own| own.team == mode.team).unwrap_or(mode);
            let minutes = self.minutes_of_share(*pieces, pieces / quantity, for_all, work.experience);
            self.standards.push(Standard { pace: Pace::Steady, fixed: 0.0, ..self.standard(mode).clone() });
            mode.standard = self.standards.len() as u32 - 1;
            mode.minutes = (minutes - work.spent).max(0.0);
        }
        self.tasks[task].modes = modes;
    }

    /// Lets the task's step overlap the steps that feed it, piece by piece.
    pub fn feed_by_piece(&mut self, task: TaskId) {
        self.parts_of(task).for_each(|part| self.tasks[part].is_fed_by_piece = true);
    }

    /// The lot that a team is set up for, and how many of its complexity the team has just finished in a row.
    pub fn set_last_lot(&mut self, team: TeamId, lot: LotId, run: u32) {
        (self.states[team].last, self.states[team].run) = (Some(lot), run);
    }

    pub fn last_lot(&self, team: TeamId) -> Option<LotId> {
        self.states[team].last
    }

    /// Spares the task its setup where its team goes straight on with it, by a row for the setups table. A later step of
    /// the lot on that team would be spared too, so then the task only loses the setup of its own step.
    pub fn spare_setup(&mut self, task: TaskId, team: TeamId) -> Option<SetupRule> {
        let lot = self.tasks[task].lot;
        let standard = self.tasks[task].mode(team).filter(|_| self.has_setups())?.standard;
        if self.route(lot).any(|other| other != task && self.choice(other, team).is_some()) {
            self.standards[standard as usize].setup = 0.0;
            return None;
        }
        let lot = Subject::Lot(lot);
        Some(SetupRule { to: lot, from: Some(lot), scope: Scope::Team(team), changeover: Changeover::Minutes(0.0) })
    }

    /// Takes in the steps that have been resumed, with rows for the setups table that overrule its own.
    pub fn settle_progress(&mut self, mut rules: Vec<SetupRule>) {
        let keys: BTreeSet<_> = rules.iter().map(SetupRule::key).collect();
        rules.extend(self.setups.rules.iter().filter(|rule| !keys.contains(&rule.key())));
        self.set_setups(rules);
        self.regroup();
    }

    /// Whether some of the lot's work has been done.
    pub(super) fn is_under_way(&self, lot: LotId) -> bool {
        let is_finished = |task: TaskId| self.slot(task) == Slot::Done && !self.tasks[task].is_spare();
        self.route(lot).any(|task| self.tasks[task].begun.is_some() || is_finished(task))
    }

    /// The pieces that lie between a step and one that it feeds.
    #[inline]
    pub fn waiting_between(&self, feeder: TaskId, fed: TaskId) -> f64 {
        (self.tasks[feeder].gone - self.tasks[fed].gone).max(0.0)
    }
}
