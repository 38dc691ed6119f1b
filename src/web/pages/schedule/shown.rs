//! The plan on the page, and the words for its parts.

use std::ops::Deref;

use crate::calendar::date_time;
use crate::chart::gantt::{Bar, Gantt, Row};
use crate::jobs::schedule::Operation;
use crate::jobs::schedule::ScheduleReport;
use crate::shop::{Goal, Method, Metrics, Status};
use crate::web::browser::time;
use crate::web::prelude::*;

/// A report, compared by identity so that a render does not walk through it.
#[derive(Clone)]
pub struct Shown(pub Rc<ScheduleReport>);

impl PartialEq for Shown {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Deref for Shown {
    type Target = ScheduleReport;

    fn deref(&self) -> &ScheduleReport {
        &self.0
    }
}

pub fn goal_name(goal: Goal) -> String {
    t(&format!("shop-goal-{}", goal.key()))
}

pub fn method_name(method: Method) -> String {
    t(&format!("shop-method-{}", method.key()))
}

pub fn minutes(value: f64) -> String {
    t_with("unit-minutes", &[("value", language().number_up_to(value, 2).into())])
}

/// A figure by which plans are compared.
pub struct Measure {
    pub name: String,
    pub read: fn(&Metrics) -> f64,
    pub write: fn(f64) -> String,
}

impl Shown {
    pub fn has_due_dates(&self) -> bool {
        self.lots.iter().any(|lot| lot.due.is_some())
    }

    /// A date, or without a start date the time since the start.
    pub fn when(&self, minute: f64) -> String {
        self.start.map_or_else(|| language().duration(minute), |start| language().moment(date_time(start, minute)))
    }

    /// As [`Self::when`], to the minute even days into a plan with no dates.
    pub fn when_exactly(&self, minute: f64) -> String {
        let rest = minute.round() % 1440.0;
        match self.start {
            None if minute >= 1440.0 && rest > 0.0 => {
                format!("{} {}", self.when(minute.round() - rest), self.when(rest))
            }
            _ => self.when(minute),
        }
    }

    pub fn family(&self, lot: usize) -> &str {
        self.lots[lot].family.map_or("", |family| &self.families[family])
    }

    /// With its stage, where teams of two stages share the name.
    pub fn team_name(&self, team: usize) -> String {
        let info = &self.teams[team];
        let is_shared = self.stages.len() > 1
            && self.teams.iter().any(|other| other.name == info.name && other.stage != info.stage);
        if is_shared { format!("{} ({})", info.name, self.stages[info.stage]) } else { info.name.clone() }
    }

    /// A team's operations, in order.
    pub fn queue(&self, team: usize) -> &[Operation] {
        let from = |team: usize| self.operations.partition_point(|operation| operation.team < team);
        &self.operations[from(team)..from(team + 1)]
    }

    /// The index of an operation within its team's queue.
    pub fn position(&self, index: usize) -> usize {
        index - self.operations.partition_point(|operation| operation.team < self.operations[index].team)
    }

    pub fn may_move(&self, operation: &Operation, team: usize) -> bool {
        operation.status.is_open()
            && self.teams[team].stage == self.teams[operation.team].stage
            && self.eligible(operation).contains(&team)
    }

    /// The figures that this shop's data gives a meaning to.
    pub fn measures(&self) -> Vec<Measure> {
        let (due, timed) =
            (self.has_due_dates(), self.stages.len() > 1 || self.lots.iter().any(|lot| lot.release > 0.0));
        let of_goal = |goal, read| Measure {
            name: in_minutes(goal_name(goal)),
            read,
            write: |value| language().number(value, 2),
        };
        let other = |name, read, write| Measure { name, read, write };
        let count: fn(f64) -> String = |value| language().number(value, 0);
        let share: fn(f64) -> String = |value| language().percent(value, 1);
        let all = [
            (true, of_goal(Goal::Makespan, |metrics| metrics.makespan)),
            (
                !due && !timed || self.goal == Goal::TotalCompletion,
                of_goal(Goal::TotalCompletion, |metrics| metrics.total_completion),
            ),
            (true, of_goal(Goal::MeanFlow, |metrics| metrics.mean_flow)),
            (due, of_goal(Goal::WeightedTardiness, |metrics| metrics.weighted_tardiness)),
            (due, other(t("schedule-late-lots"), |metrics| metrics.late_lots as f64, count)),
            (
                true,
                other(
                    t("schedule-work-in-process"),
                    |metrics| metrics.work_in_process,
                    |value| language().number(value, 1),
                ),
            ),
            (
                self.metrics.setup_time > 0.0,
                other(in_minutes(t("schedule-setup-time")), |metrics| metrics.setup_time, count),
            ),
            (
                self.metrics.saturation.is_some(),
                other(t("schedule-saturation"), |metrics| metrics.saturation.unwrap_or(0.0), share),
            ),
            (self.teams.len() > self.stages.len(), other(t("schedule-imbalance"), |metrics| metrics.imbalance, share)),
        ];
        all.into_iter().filter(|measure| measure.0).map(|measure| measure.1).collect()
    }

    /// One row for each team, and one bar for each operation, in the report's order.
    pub fn gantt(&self) -> Gantt {
        let row = |team: usize| {
            let info = &self.teams[team];
            let busy = language().percent(self.metrics.occupancy.get(team).copied().unwrap_or(0.0), 0);
            Row {
                label: info.name.clone(),
                note: if self.stages.len() > 1 {
                    format!("{} · {busy}", self.stages[info.stage])
                } else {
                    t_with("schedule-busy", &[("share", busy.into())])
                },
                starts_group: team > 0 && self.teams[team - 1].stage != info.stage,
                calendar: info.calendar.clone(),
            }
        };
        // Without families, the colours tell complexities apart.
        let mut legend = self.families.clone();
        let mut colour = |lot: usize| {
            self.lots[lot].family.unwrap_or_else(|| {
                let complexity = self.lots[lot].complexity.as_ref().filter(|_| self.families.is_empty());
                let name = complexity.map_or(String::new(), Clone::clone);
                legend.iter().position(|other| *other == name).unwrap_or_else(|| {
                    legend.push(name);
                    legend.len() - 1
                })
            })
        };
        let bar = |operation: &Operation| Bar {
            row: operation.team,
            start: operation.start,
            end: operation.end,
            lot: self.lots[operation.lot].name.clone(),
            colour: colour(operation.lot),
            setup: (operation.setup > 0.0).then_some((operation.setup_start, operation.start)),
            due: self.lots[operation.lot].due,
            pinned: operation.status == Status::Pinned,
            finished: operation.status == Status::Finished,
        };
        let bars = self.operations.iter().map(bar).collect();
        let name = |name: String| match name {
            _ if name.is_empty() => t("schedule-other-lots"),
            _ if self.families.is_empty() => t_with("schedule-complexity", &[("name", name.into())]),
            _ => name,
        };
        let legend = if legend == [""] { Vec::new() } else { legend.into_iter().map(name).collect() };
        let mut gantt = Gantt::new((0..self.teams.len()).map(row).collect(), bars, legend);
        gantt.origin = self.start;
        gantt.rules.extend(
            Some(self.present())
                .filter(|&now| now > 0.0 && now < self.metrics.makespan)
                .map(|now| (now, t("schedule-now"))),
        );
        gantt
    }

    /// The minute that the clock shows, for a plan with dates; else that of the last replan.
    pub fn present(&self) -> f64 {
        let clock = self.start.map(|start| crate::calendar::elapsed(start, time::now()).floor());
        clock.filter(|&minute| minute < self.metrics.makespan).unwrap_or(0.0).max(self.now)
    }

    /// An operation in a few lines, under its lot's name.
    pub fn describe(&self, operation: &Operation) -> Vec<String> {
        let (lot, times) = (&self.lots[operation.lot], &self.lot_times[operation.lot]);
        let pieces = lot.quantity.map(|count| t_with("schedule-pieces", &[("count", count.into())]));
        let what = [Some(self.family(operation.lot).to_owned()), lot.model.clone(), pieces];
        let length = |id: &str, value: f64| t_with(id, &[("time", language().duration(value).into())]);
        let lines = [
            Some(t_with("schedule-lot", &[("name", lot.name.as_str().into())])),
            Some(what.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")),
            Some(format!("{} · {}", self.team_name(operation.team), length("schedule-work-of", operation.worked))),
            Some(format!("{} → {}", self.when_exactly(operation.start), self.when_exactly(operation.end))),
            (operation.setup > 0.0).then(|| length("schedule-setup-of", operation.setup)),
            lot.due.map(|due| t_with("schedule-due-at", &[("when", self.when(due).into())])),
            (times.tardiness > 0.0).then(|| length("schedule-late-by", times.tardiness)),
            match operation.status {
                Status::Planned => None,
                Status::Pinned => Some(t("gantt-pinned")),
                Status::Running => Some(t("schedule-running")),
                Status::Finished => Some(t("schedule-finished")),
            },
        ];
        lines.into_iter().flatten().filter(|line| !line.is_empty()).collect()
    }
}
