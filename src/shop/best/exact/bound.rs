//! A bound on every plan that goes on from the exact search's partial one.

use super::Exact;
use super::sharing::Sharing;
use crate::shop::{Goal, TaskId, TeamId};

impl Exact<'_> {
    /// On the goal's value; infinite if no plan goes on from here.
    pub(super) fn bound(&mut self) -> f64 {
        self.lots.iter().for_each(|&lot| self.ends[lot] = self.past_ends[lot]);
        for bit in 0..self.tasks.len() {
            let task = self.tasks[bit];
            let earliest = match &self.timeline.operations[task] {
                Some(operation) => [operation.start, operation.start, operation.end],
                None => self.earliest_times(task, self.left >> bit & 1 == 1),
            };
            if earliest[2].is_infinite() {
                return f64::INFINITY;
            }
            self.earliest[task] = earliest;
            let lot = self.shop.tasks[task].lot;
            self.ends[lot] = self.ends[lot].max(earliest[2]);
        }
        let alone = self.lots.iter().fold(self.settled, |value, &lot| self.add(value, lot, self.ends[lot]));
        if self.shop.has_calendars() {
            return alone;
        }
        (0..self.shop.groups.members.len()).map(|group| self.shared_bound(group, alone)).fold(alone, f64::max)
    }

    /// The earliest arrival, start and end of a task that is not timed yet.
    fn earliest_times(&self, task: TaskId, is_left: bool) -> [f64; 3] {
        let shop = self.shop;
        let mut arrival = self.timeline.arrival(task);
        let mut last_piece = 0.0_f64;
        for &before in shop.tasks[task].after.iter().filter(|&&before| shop.is_open(before)) {
            let [_, start, end] = self.earliest[before];
            let (first, last) = self.relaxation.handed_on(before, task, start, end);
            arrival = arrival.max(first);
            last_piece = last_piece.max(last);
        }
        let is_possible = |team: TeamId| if is_left { !self.is_closed[team] } else { self.awaited[team] == Some(task) };
        let mut start = f64::INFINITY;
        let mut end = f64::INFINITY;
        for mode in shop.choices(task).iter().filter(|mode| is_possible(mode.team)) {
            let hours = &shop.teams[mode.team];
            let from = self.timeline.teams[mode.team].free.max(arrival);
            let ends = (hours.worked_by(from) + self.relaxation.minutes(task, mode)).max(hours.worked_by(last_piece));
            start = start.min(from);
            end = end.min(hours.end_at(ends).max(from));
        }
        [arrival, start, end]
    }

    /// From a group's teams sharing the tasks that they have yet to time. `alone` is the bound with no sharing.
    fn shared_bound(&self, group: usize, alone: f64) -> f64 {
        let shop = self.shop;
        let goal = shop.objective.goal;
        let mut sharing = Sharing::default();
        let mut others = alone;
        let mut last_lot = None;
        for &task in self.tasks.iter().filter(|&&task| self.timeline.operations[task].is_none()) {
            let lot = shop.tasks[task].lot;
            // A sum charges a lot once, so one of its tasks stands for it.
            if shop.group_of(task) == group && (last_lot.replace(lot) != Some(lot) || goal == Goal::Makespan) {
                let visit = &self.relaxation.visits[task];
                sharing.add(self.earliest[task][0], visit.work, visit.tail, self.charges[lot]);
                others -= self.charges[lot].at(self.ends[lot]);
            }
        }
        if last_lot.is_none() {
            return 0.0;
        }
        let teams = shop.groups.members[group].iter().copied().filter(|&team| !self.is_closed[team]);
        let has_begun = |team: TeamId| self.plan.queues[team].len() > usize::from(self.awaited[team].is_some());
        let start = |team| if has_begun(team) { self.timeline.teams[team].free } else { self.relaxation.opens[team] };
        let lead = teams.clone().map(|team| self.relaxation.longest_setup[team]).fold(0.0, f64::max);
        sharing.bound(goal, teams.map(start).collect(), lead, others)
    }
}
