//! Steps that several teams share.
//!
//! Such a step has a task for each team that may share it, side by side. First come the parts that the floor or a pin
//! has *committed* to a team. The next is the *lead*, which has all the other pieces, and the rest are *spares*, with
//! none. A plan may deal the lead's pieces out among it and the spares. The shop as that plan has *divided* it is an
//! ordinary one, in which each part is a task for one team.

use std::borrow::Cow;

use super::groups::Groups;
use super::{Mode, Pace, Plan, Shop, Slot, Task, TaskId, TeamId};

/// Pieces below which a difference is a rounding error.
const ROUNDING: f64 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Part {
    /// The step's first task, and how many it has.
    pub first: TaskId,
    pub count: u32,
    /// The fewest pieces that a plan may give a part.
    pub least: f64,
    pub pieces: f64,
    pub committed_to: Option<TeamId>,
}

/// What one team makes of a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Share {
    pub team: TeamId,
    pub pieces: f64,
}

impl Task {
    pub fn is_spare(&self) -> bool {
        self.part.is_some_and(|part| part.pieces == 0.0)
    }
}

impl Shop {
    pub fn has_parts(&self) -> bool {
        self.tasks.iter().any(|task| task.part.is_some())
    }

    /// All the tasks of this one's step.
    #[inline]
    pub fn parts_of(&self, task: TaskId) -> impl DoubleEndedIterator<Item = TaskId> + Clone + use<> {
        let (first, count) = self.tasks[task].part.map_or((task, 1), |part| (part.first, part.count));
        (first.index()..first.index() + count as usize).map(TaskId::from)
    }

    /// The task's pieces, if they are less than its whole step.
    #[inline]
    pub fn partial_pieces(&self, task: TaskId) -> Option<f64> {
        self.tasks[task].part.map(|part| part.pieces).filter(|&pieces| Some(pieces) < self.step_pieces(task))
    }

    /// The minutes by which a part's pieces take longer than they would if its team made the whole step, for want of
    /// the practice that the rest would give.
    pub fn relearning(&self, task: TaskId, mode: &Mode, experience: f64) -> f64 {
        let Some((pieces, whole)) = self.partial_pieces(task).zip(self.step_pieces(task)) else { return 0.0 };
        let minutes_for = |pieces: f64| self.minutes_of_first(pieces, task, mode, experience);
        (minutes_for(pieces) - minutes_for(whole) * pieces / whole).max(0.0)
    }

    /// The task and the parts that come after it.
    pub fn parts_from(&self, lead: TaskId) -> impl Iterator<Item = TaskId> + Clone + use<> {
        self.parts_of(lead).filter(move |&part| part >= lead)
    }

    /// Of the task's step, the task that has the pieces not yet committed.
    pub fn lead_of(&self, task: TaskId) -> Option<TaskId> {
        let is_committed = |part: TaskId| self.tasks[part].part.is_some_and(|part| part.committed_to.is_some());
        self.parts_of(task).find(|&part| !is_committed(part)).filter(|&lead| !self.tasks[lead].is_spare())
    }

    /// The task by which a team works on this one's step.
    pub fn part_for(&self, task: TaskId, team: TeamId) -> TaskId {
        let is_its = |&part: &TaskId| self.tasks[part].part.is_some_and(|part| part.committed_to == Some(team));
        self.parts_of(task).find(is_its).or_else(|| self.lead_of(task)).unwrap_or(task)
    }

    /// Into how many parts a plan may divide the task.
    pub fn most_parts(&self, task: TaskId) -> usize {
        let Some(part) = self.tasks[task].part.filter(|_| self.slot(task) == Slot::Free) else { return 1 };
        let spares = self.parts_from(task).filter(|&other| self.slot(other) == Slot::Spare).count();
        let by_size = (part.pieces / part.least) as usize;
        (1 + spares).min(self.tasks[task].modes.len()).min(by_size).max(1)
    }

    /// The leads that a plan may divide.
    pub fn divisible_tasks(&self) -> impl Iterator<Item = TaskId> {
        self.tasks.keys().filter(|&task| self.most_parts(task) > 1)
    }

    /// The task's mode if it had so many pieces.
    pub fn mode_for(&self, task: TaskId, mode: &Mode, pieces: f64) -> Mode {
        let standard = self.standard(mode);
        let minutes = match standard.pace {
            Pace::Steady => (mode.minutes - standard.fixed) * pieces / self.quantity(task),
            Pace::Curve(curve) => self.learning.curves[curve].minutes(pieces),
            Pace::Ramp { ramp, work_a_piece } => self.learning.ramps[ramp].minutes_for(pieces * work_a_piece),
        };
        Mode { minutes: standard.fixed + minutes, ..*mode }
    }

    /// Sets a part of the task's step aside for a team, before the pins are set. If no other team could
    /// take the rest, this one has that too. Gives whether the team has a part.
    pub fn commit_part(&mut self, task: TaskId, share: Share) -> bool {
        let lead = self.part_for(task, share.team);
        let whole = self.tasks[lead].clone();
        let Some(part) = whole.part.filter(|_| share.pieces > 0.0) else { return false };
        if let Some(team) = part.committed_to {
            return team == share.team;
        }
        let rest = part.pieces - share.pieces;
        let others = whole.modes.iter().filter(|mode| mode.team != share.team);
        let spare = self.parts_from(lead).nth(1).filter(|_| rest > ROUNDING && others.clone().next().is_some());
        if let Some(spare) = spare {
            let rest_modes = others.map(|mode| self.mode_for(lead, mode, rest)).collect();
            let own_modes = whole.modes.iter().map(|mode| self.mode_for(lead, mode, share.pieces)).collect();
            self.set_part(spare, rest, rest_modes);
            self.set_part(lead, share.pieces, own_modes);
        }
        self.tasks[lead].part.iter_mut().for_each(|part| part.committed_to = Some(share.team));
        if whole.mode(share.team).is_some() {
            self.slots[lead] = Slot::Tied(share.team);
        }
        true
    }

    /// To be called once parts have been committed.
    pub fn regroup(&mut self) {
        self.groups = Groups::new(&self.tasks, &self.teams);
    }

    fn set_part(&mut self, task: TaskId, pieces: f64, modes: Vec<Mode>) {
        self.tasks[task].part.iter_mut().for_each(|part| part.pieces = pieces);
        self.tasks[task].modes = modes;
        self.slots[task] = if pieces > 0.0 { Slot::Free } else { Slot::Spare };
    }

    /// Deals out a lead of `whole`, of which this shop is a copy. With fewer than two shares, the lead has it all.
    pub(super) fn divide(&mut self, whole: &Shop, lead: TaskId, shares: &[Share]) {
        for (index, task) in whole.parts_from(lead).enumerate() {
            let share = shares.get(index).filter(|_| shares.len() > 1);
            match share.and_then(|share| Some((share.pieces, whole.tasks[lead].mode(share.team)?))) {
                Some((pieces, mode)) => self.set_part(task, pieces, vec![whole.mode_for(lead, mode, pieces)]),
                None => self.set_part(task, whole.quantity(task), whole.tasks[task].modes.clone()),
            }
        }
        self.groups.is_flow = false;
    }

    /// The shop with the plan's parts as its tasks.
    pub fn divided(&self, plan: &Plan) -> Cow<'_, Shop> {
        let mut shop = Cow::Borrowed(self);
        plan.divisions.iter().for_each(|(&lead, shares)| shop.to_mut().divide(self, lead, shares));
        shop
    }

    /// The nearest to these shares that a plan may have: whole pieces in about their proportions, none too small, and
    /// together all of the lead's. Shares that cannot be are dropped, the last first.
    pub fn lawful_shares(&self, lead: TaskId, mut shares: Vec<Share>) -> Vec<Share> {
        shares.truncate(self.most_parts(lead));
        let least = self.tasks[lead].part.map_or(1.0, |part| part.least);
        let mut pieces_left = self.quantity(lead);
        let mut wanted_left: f64 = shares.iter().map(|share| share.pieces).sum();
        let count = shares.len();
        for (index, share) in shares.iter_mut().enumerate() {
            let others = (count - 1 - index) as f64;
            let wanted = share.pieces;
            let in_proportion = (pieces_left * wanted / wanted_left).round();
            let most = (pieces_left - others * least).floor();
            share.pieces = if others == 0.0 { pieces_left } else { in_proportion.min(most).max(least) };
            pieces_left -= share.pieces;
            wanted_left -= wanted;
        }
        shares
    }
}

impl Plan {
    /// With each divided step whole again on the team of its first part, and no turns.
    pub fn rejoined(&self, shop: &Shop) -> Self {
        let keep_open = |queue: &Vec<TaskId>| queue.iter().copied().filter(|&task| shop.is_open(task)).collect();
        Self::of(self.queues.iter().map(keep_open).collect())
    }
}
