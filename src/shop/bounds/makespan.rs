//! Bounds on the makespan from the work that some teams cannot escape.

use super::Relaxation;
use crate::shop::{TaskId, TeamId};

/// How many sets of late arrivals are tried.
const THRESHOLDS: usize = 12;

impl Relaxation<'_> {
    /// The tasks that arrive from some moment on need their work done after it, and then a tail.
    pub(super) fn group_makespan(&self, teams: &[TeamId], tasks: Vec<TaskId>) -> f64 {
        let mut visits: Vec<_> = tasks.iter().map(|&task| &self.visits[task]).collect();
        visits.sort_by(|a, b| b.head.total_cmp(&a.head));
        let stride = visits.len().div_ceil(THRESHOLDS);
        let mut work = 0.0;
        let mut tail = f64::INFINITY;
        let mut bound = 0.0_f64;
        for (count, visit) in (1..).zip(&visits) {
            work += visit.work;
            tail = tail.min(visit.tail);
            if count % stride == 0 || count == visits.len() {
                bound = bound.max(self.time_to_work(teams, visit.head, work) + tail);
            }
        }
        bound
    }

    /// Just short of when the teams can have done so much work on tasks that arrive from `head` on.
    fn time_to_work(&self, teams: &[TeamId], head: f64, work: f64) -> f64 {
        let begin = |&team: &TeamId| {
            let hours = &self.shop.teams[team];
            (hours, self.opens[team].max(hours.worked_by(head) - self.longest_setup[team]))
        };
        let teams: Vec<_> = teams.iter().map(begin).filter(|team| team.1.is_finite()).collect();
        let mut high = teams.iter().map(|&(hours, begin)| hours.end_at(begin + work)).fold(f64::INFINITY, f64::min);
        let mut low = 0.0;
        // The margin keeps a rounding error from carrying the bound over a night.
        let margin = if self.shop.has_calendars() { 1e-6 * teams.len() as f64 } else { 0.0 } + 1e-12 * work;
        for _ in 0..if high.is_finite() { 60 } else { 0 } {
            let middle = (low + high) / 2.0;
            let done: f64 = teams.iter().map(|&(hours, begin)| (hours.worked_by(middle) - begin).max(0.0)).sum();
            if done < work - margin { low = middle } else { high = middle }
        }
        low
    }
}
