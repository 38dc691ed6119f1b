//! Tasks that keep their team, and their place in its queue or their date.

use std::collections::VecDeque;

use super::mend::untangled;
use super::{ByTask, ByTeam, Plan, Shop, Slot, TaskId, TeamId};
use crate::calendar::DAY;
use crate::search::Rng;
use crate::sort::Sorting;

/// How many orders of the free tasks are tried before pins are taken to deadlock.
const MOST_TRIES: u64 = 200;
/// No plan is frozen further ahead.
const MOST_DAYS_FROZEN: u32 = 366;

#[derive(Clone, Debug, PartialEq)]
pub enum PinConflict {
    /// The pin is so far down its queue that too few tasks can come before it.
    Unreachable { task: TaskId, team: TeamId },
    /// No plan was found that keeps them all. This one keeps them, and has a deadlock.
    Deadlock(Plan),
}

impl Shop {
    /// Keeps an open task on a team that may take it, and from starting before a moment.
    pub fn tie(&mut self, task: TaskId, team: TeamId, not_before: f64) {
        self.slots[task] = Slot::Tied(team);
        self.releases[task] = self.releases[task].max(not_before);
    }

    /// `pins` has, for each team, places from 0 in its queue with their tasks: no place twice, and only tasks that the
    /// team may take.
    pub fn set_pins(&mut self, pins: ByTeam<Vec<(usize, TaskId)>>) -> Result<(), PinConflict> {
        for (team, mut pins) in pins.into_iter_enumerated() {
            pins.sort_with(Ord::cmp);
            pins.iter().for_each(|&(_, task)| self.slots[task] = Slot::Pinned(team));
            self.pins[team] = pins;
        }
        if !self.has_pins() {
            return Ok(());
        }
        let mut plan = Plan::empty(self).completed(self);
        self.seat_pins(&mut plan)?;
        let tries = (0..MOST_TRIES).take(1 + 2_000_000 / self.tasks.len());
        let mut found = tries.filter_map(|seed| untangled(self, &plan, true, (seed > 0).then(|| Rng::new(seed))));
        self.pinned_plan = found.next().ok_or_else(|| PinConflict::Deadlock(plan.clone()))?;
        Ok(())
    }

    /// For each team, how many tasks at the head of its queue the plan starts within so many working days. All that
    /// those wait for is among them, and all of them are in `known`.
    pub fn heads_of_queues(&self, plan: &Plan, known: &Plan, days: f64) -> ByTeam<usize> {
        let is_working = |&day: &f64| self.plant.worked_by((day + 1.0) * DAY) > self.plant.worked_by(day * DAY);
        let working_days = (0..MOST_DAYS_FROZEN).map(f64::from).filter(is_working);
        let until = working_days.take(days.ceil() as usize).last().map_or(0.0, |day| (day + 1.0) * DAY);
        let shop = &*self.divided(plan);
        let (timeline, _) = plan.timed(shop, |_| 1.0);
        let places = known.places(self);
        let mut is_frozen: ByTask<_> = shop.tasks.keys().map(|task| !shop.is_open(task)).collect();
        let mut lengths: ByTeam<_> = vec![0; self.teams.len()].into();
        plan.walk(shop, |task, team| {
            is_frozen[task] = plan.queues[team].get(lengths[team]) == Some(&task)
                && places[task].is_some()
                && timeline.operations[task].is_some_and(|operation| operation.start < until)
                && shop.tasks[task].after.iter().all(|&before| is_frozen[before]);
            lengths[team] += usize::from(is_frozen[task]);
        });
        lengths
    }

    /// Pins these tasks to the heads of their teams' queues, beside the pins that there are further down.
    pub fn pin_heads(&mut self, heads: ByTeam<Vec<TaskId>>) -> Result<(), PinConflict> {
        let of_team = |(head, pins): (Vec<TaskId>, &Vec<(usize, TaskId)>)| {
            let further = pins.iter().copied().filter(|&(place, task)| place >= head.len() && !head.contains(&task));
            head.iter().copied().enumerate().chain(further).collect()
        };
        self.set_pins(heads.into_iter().zip(&self.pins).map(of_team).collect())
    }

    /// The task that is pinned at a place of the team's plan.
    pub(super) fn pinned_at(&self, team: TeamId, place: usize) -> Option<TaskId> {
        let pins = &self.pins[team];
        pins.binary_search_by_key(&place, |pin| pin.0).ok().map(|at| pins[at].1)
    }

    /// Whether the pins let a task have this place in the team's plan.
    #[inline]
    pub(super) fn may_take_place(&self, task: TaskId, team: TeamId, place: usize) -> bool {
        self.pinned_at(team, place).map_or(self.slot(task).is_movable(), |pinned| pinned == task)
    }

    /// The shortest queue that holds the team's pins.
    pub(super) fn least_length(&self, team: TeamId) -> usize {
        self.pins[team].last().map_or(0, |pin| pin.0.saturating_add(1))
    }

    pub(super) fn keeps_pins(&self, team: TeamId, queue: &[TaskId]) -> bool {
        self.pins[team].iter().all(|&(place, task)| queue.get(place) == Some(&task))
    }

    /// Brings a whole plan into line with the pins, changing as little as it easily can.
    pub(super) fn honour_pins(&self, mut plan: Plan) -> Plan {
        if !self.has_pins() {
            return plan;
        }
        // `set_pins` has shown that they can all be seated, unless a plan's parts are in the way.
        if self.seat_pins(&mut plan).is_err() {
            return self.pinned_plan.clone();
        }
        if self.groups.is_flow {
            return plan;
        }
        untangled(self, &plan, true, None).unwrap_or_else(|| self.pinned_plan.clone())
    }

    fn seat_pins(&self, plan: &mut Plan) -> Result<(), PinConflict> {
        for (team, pins) in self.pins.iter_enumerated() {
            let Some(&(_, task)) = pins.last() else { continue };
            while plan.queues[team].len() < self.least_length(team) {
                self.lengthen(plan, team).ok_or(PinConflict::Unreachable { task, team })?;
            }
        }
        for (team, queue) in plan.queues.iter_mut_enumerated() {
            self.reseat(team, queue);
        }
        Ok(())
    }

    /// Puts the pinned tasks of a queue that is long enough back in their places.
    pub(super) fn reseat(&self, team: TeamId, queue: &mut Vec<TaskId>) {
        if self.keeps_pins(team, queue) {
            return;
        }
        let length = queue.len();
        queue.retain(|&task| !matches!(self.slot(task), Slot::Pinned(_)));
        let mut unseated = queue.len();
        queue.resize(length, TaskId::default());
        let mut pins = self.pins[team].iter().rev().peekable();
        for place in (0..length).rev() {
            if let Some(&(_, task)) = pins.next_if(|pin| pin.0 == place) {
                queue[place] = task;
            } else {
                unseated -= 1;
                queue[place] = queue[unseated];
            }
        }
    }

    /// Gives the team one more task, along a chain of teams that ends at one with a task to spare.
    fn lengthen(&self, plan: &mut Plan, team: TeamId) -> Option<()> {
        // For each team reached, the team that it gives to and the place of the task.
        let mut gives: ByTeam<_> = vec![None; self.teams.len()].into();
        let mut takers = VecDeque::from([team]);
        while let Some(taker) = takers.pop_front() {
            for &giver in &self.groups.members[self.groups.of_team[team]] {
                if giver == team || gives[giver].is_some() {
                    continue;
                }
                let can_take = |&task: &TaskId| self.choice(task, taker).is_some();
                let Some(place) = plan.queues[giver].iter().rposition(can_take) else { continue };
                gives[giver] = Some((taker, place));
                if plan.queues[giver].len() > self.least_length(giver) {
                    let mut giver = giver;
                    while let Some((taker, place)) = gives[giver] {
                        let task = plan.queues[giver].remove(place);
                        plan.queues[taker].push(task);
                        giver = taker;
                    }
                    return Some(());
                }
                takers.push_back(giver);
            }
        }
        None
    }
}
