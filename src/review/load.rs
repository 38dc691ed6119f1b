//! Team time needed against team time open, period by period.

use super::dates::{latest_start, open_minutes};
use super::{Dates, Links};
use crate::calendar::{DAY, weekday};
use crate::report::{Operation, ScheduleReport};

const MOST_PERIODS: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Grouping {
    Stage,
    Team,
}

impl Grouping {
    /// Stages, where the shop has several.
    pub fn coarsest(report: &ScheduleReport) -> Self {
        if report.stages.len() > 1 { Self::Stage } else { Self::Team }
    }

    pub fn count(self, report: &ScheduleReport) -> usize {
        match self {
            Self::Stage => report.stages.len(),
            Self::Team => report.teams.len(),
        }
    }

    pub(super) fn group(self, report: &ScheduleReport, team: usize) -> usize {
        match self {
            Self::Stage => report.teams[team].stage,
            Self::Team => team,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Period {
    Day,
    Week,
}

/// When work counts as needed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Timing {
    /// As late as its due date allows, as if it never had to queue. What is overdue falls in the first period.
    ByDueDate,
    Planned,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Minutes {
    pub needed: f64,
    pub open: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Load {
    /// The first minute of each period that has anything open or needed, and its minutes for each group.
    pub periods: Vec<(f64, Vec<Minutes>)>,
    /// The work goes on beyond the last period.
    pub is_cut: bool,
}

/// A team's work between two moments.
struct Spell {
    team: usize,
    from: f64,
    to: f64,
}

impl Load {
    /// From the plan's start on.
    pub fn of(report: &ScheduleReport, grouping: Grouping, period: Period, timing: Timing) -> Self {
        let spells = match timing {
            Timing::Planned => report.operations.iter().map(planned).collect(),
            Timing::ByDueDate => by_due_date(report),
        };
        let (first, length) = first_period(report, period);
        let period_of = |minute: f64| ((minute - first) / length).max(0.0) as usize;
        // Work that ends at midnight needs nothing of the next day.
        let last = spells.iter().map(|spell| period_of(spell.to - 1e-6)).max().unwrap_or(0);
        let starts = (0..=last.min(MOST_PERIODS - 1)).map(|index| first + index as f64 * length);
        let mut periods: Vec<_> = starts.map(|from| (from, vec![Minutes::default(); grouping.count(report)])).collect();
        let open = |team: usize, from, to| open_minutes(report.teams[team].calendar.as_ref(), from, to).max(0.0);
        for (from, groups) in &mut periods {
            for team in 0..report.teams.len() {
                groups[grouping.group(report, team)].open += open(team, from.max(0.0), *from + length);
            }
        }
        for spell in spells {
            let touched = periods.iter_mut().enumerate().take(period_of(spell.to) + 1).skip(period_of(spell.from));
            for (index, (from, groups)) in touched {
                let since = if index == 0 { spell.from } else { spell.from.max(*from) };
                groups[grouping.group(report, spell.team)].needed +=
                    open(spell.team, since, spell.to.min(*from + length));
            }
        }
        periods.retain(|(_, groups)| groups.iter().any(|minutes| minutes.needed + minutes.open > 1e-6));
        Self { periods, is_cut: last >= MOST_PERIODS }
    }
}

/// Its first minute and its length. Weeks begin on Mondays.
fn first_period(report: &ScheduleReport, period: Period) -> (f64, f64) {
    let midnight = Dates::of(report).midnight(0.0);
    let days_since_monday = report.start.map_or(0, |start| weekday(start.date()));
    match period {
        Period::Day => (midnight, DAY),
        Period::Week => (midnight - days_since_monday as f64 * DAY, 7.0 * DAY),
    }
}

/// With its setup.
fn planned(operation: &Operation) -> Spell {
    let from = if operation.setup > 0.0 { operation.setup_start } else { operation.start };

    Spell { team: operation.team, from, to: operation.end }
}

/// Backward scheduling with unlimited capacity. A lot with no due date keeps its finish.
fn by_due_date(report: &ScheduleReport) -> Vec<Spell> {
    let links = Links::of(report);
    let deadline = |lot: usize| report.lots[lot].due.unwrap_or(report.lot_times[lot].completion);
    let mut latest_ends: Vec<_> = report.operations.iter().map(|operation| deadline(operation.lot)).collect();
    let mut spells = Vec::new();
    for index in links.in_route_order().rev() {
        let left = planned(&report.operations[index]);
        let calendar = report.teams[left.team].calendar.as_ref();
        let minutes = open_minutes(calendar, left.from, left.to);
        if minutes <= 0.0 {
            continue;
        }
        let to = latest_ends[index];
        let from = latest_start(calendar, to, minutes);
        for earlier in links.before(index) {
            let task = &report.tasks[report.operations[earlier].task];
            // A step that hands on batches runs beside the next.
            let needed_by = if task.batch.is_some() { to } else { from };
            latest_ends[earlier] = latest_ends[earlier].min(needed_by - task.wait);
        }
        spells.push(Spell { team: left.team, from, to });
    }
    spells
}
