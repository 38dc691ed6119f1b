//! A plan, and the words for its parts.

use std::ops::Deref;
use std::rc::Rc;

use super::field::Field;
use super::words::{in_minutes, language, t, t_with};
use crate::calendar::date_time;
use crate::report::{Operation, ScheduleReport};
use crate::review::{Dates, Grouping};
use crate::shop::{Goal, LotTimes, Method, Metrics, Status};

/// So many names are spelled out before the rest are counted.
const MOST_NAMES: usize = 3;

/// A report, compared by identity so that a render does not walk through it.
#[derive(Clone)]
pub struct Shown {
    pub report: Rc<ScheduleReport>,
    pub dates: Rc<Dates>,
}

impl PartialEq for Shown {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.report, &other.report)
    }
}

impl Deref for Shown {
    type Target = ScheduleReport;

    fn deref(&self) -> &ScheduleReport {
        &self.report
    }
}

/// In plain words, and then by its textbook name.
pub fn goal_name(goal: Goal) -> String {
    let term = t(&format!("shop-goal-{}", goal.key())).to_lowercase();
    format!("{} ({term})", t(&format!("review-goal-{}", goal.key())))
}

/// The name of the figure that the goal makes small.
pub fn goal_figure(goal: Goal) -> String {
    t(&format!("review-goal-{}.figure", goal.key()))
}

/// As in "A, B, C and 4 more".
pub fn some_of(names: &[String]) -> String {
    match names.split_at_checked(MOST_NAMES).filter(|(_, rest)| rest.len() > 1) {
        Some((first, rest)) => {
            format!("{} {}", first.join(", "), t_with("review-more", &[("count", rest.len().into())]))
        }
        None => names.join(", "),
    }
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
    pub fn new(report: Rc<ScheduleReport>) -> Self {
        Self { dates: Rc::new(Dates::of(&report)), report }
    }

    /// With the lots that are left out after the others, as lots that are never ready.
    pub fn with_left_out(&self) -> Self {
        if self.left_out.is_empty() {
            return self.clone();
        }
        let mut report = ScheduleReport::clone(self);
        for left_out in &self.left_out {
            report.lots.push(left_out.lot.clone());
            report.lot_times.push(LotTimes {
                completion: f64::INFINITY,
                tardiness: f64::INFINITY,
                ..LotTimes::default()
            });
        }
        Self { report: Rc::new(report), dates: self.dates.clone() }
    }

    pub fn has_due_dates(&self) -> bool {
        self.lots.iter().chain(self.left_out.iter().map(|left_out| &left_out.lot)).any(|lot| lot.due.is_some())
    }

    pub fn has_quantities(&self) -> bool {
        self.lots.iter().any(|lot| lot.quantity.is_some())
    }

    /// Whether some lot has several steps.
    pub fn has_routes(&self) -> bool {
        self.step_tasks().count() > self.lots.len()
    }

    pub fn is_late(&self, lot: usize) -> bool {
        self.lot_times[lot].tardiness > 0.0
    }

    /// A date, or without a start date the time since the start.
    pub fn when(&self, minute: f64) -> String {
        self.dates.moment(language(), minute)
    }

    pub fn due(&self, due: f64) -> String {
        if self.start.is_some() { self.dates.due(language(), due) } else { self.when_exactly(due) }
    }

    /// Worked minutes, in working days and hours.
    pub fn length(&self, minutes: f64) -> String {
        self.dates.length(language(), minutes)
    }

    /// How late a lot is, or how much time it has to spare. None if it has no due date.
    pub fn margin(&self, lot: usize) -> Option<String> {
        let due = self.lots[lot].due?;
        let ready = Some(self.lot_times[lot].completion).filter(|ready| ready.is_finite())?;
        let time = match self.dates.due_day(due) {
            Some(_) => match self.dates.days_late(due, ready).abs() {
                0.0 => return Some(t("review-margin.on-the-day")),
                days => t_with("review-margin.whole-days", &[("count", days.into())]),
            },
            None => self.length(self.dates.worked(due, ready).abs()),
        };
        Some(t_with(
            if self.is_late(lot) { "review-margin.late" } else { "review-margin.spare" },
            &[("time", time.into())],
        ))
    }

    /// An operation's worked time, with its setup and the wait after it.
    pub fn work(&self, operation: &Operation) -> String {
        let extras = [("schedule-setup-of", operation.setup), ("review-wait-after", self.tasks[operation.task].wait)];
        let extras = extras.into_iter().filter(|&(_, minutes)| minutes > 0.0);
        let extras = extras.map(|(id, minutes)| t_with(id, &[("time", language().duration(minutes).into())]));
        [self.length(operation.worked)].into_iter().chain(extras).collect::<Vec<_>>().join(" · ")
    }

    /// The operation's pieces as a bare number; empty if its lot has no quantity.
    pub fn pieces_text(&self, operation: &Operation) -> String {
        self.pieces(operation).map(|pieces| language().number_up_to(pieces, 2)).unwrap_or_default()
    }

    /// As in "300 of 900 pieces". None unless teams share the step.
    pub fn share(&self, operation: &Operation) -> Option<String> {
        let (part, whole) = operation.part.zip(self.step_pieces(operation))?;
        Some(t_with("schedule-part", &[("count", part.pieces.into()), ("whole", whole.into())]))
    }

    /// A value of the plan's goal, with its unit.
    pub fn goal_value(&self, value: f64) -> String {
        if self.goal == Goal::LateLots { language().number_up_to(value, 2) } else { minutes(value) }
    }

    /// When a material arrives or is needed: a day alone if that is all the table says.
    pub fn delivery_time(&self, minute: f64) -> String {
        match self.start.filter(|_| self.dates.midnight(minute) >= minute - 1e-6) {
            Some(start) => self.dates.day(language(), date_time(start, minute)),
            None => self.when_exactly(minute),
        }
    }

    pub fn group_name(&self, grouping: Grouping, group: usize) -> String {
        match grouping {
            Grouping::Stage => self.stages[group].clone(),
            Grouping::Team => self.team_name(group),
        }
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

    /// The team's own part of an operation's step, if that is another operation.
    pub fn other_part_on(&self, index: usize, team: usize) -> Option<usize> {
        self.operations[index].part?;
        self.parts_of(&self.operations[index])
            .into_iter()
            .find(|&part| part != index && self.operations[part].team == team)
    }

    pub fn may_move(&self, operation: &Operation, team: usize) -> bool {
        self.eligible(operation).contains(&team)
    }

    /// The figures that this shop's data gives a meaning to.
    pub fn measures(&self) -> Vec<Measure> {
        let due = self.has_due_dates();
        let timed = self.stages.len() > 1 || self.lots.iter().any(|lot| lot.release > 0.0);
        let of_goal = |goal, read| Measure {
            name: in_minutes(t(&format!("shop-goal-{}", Goal::key(goal)))),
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

    /// An operation in a few lines, under its lot's name.
    pub fn describe(&self, operation: &Operation) -> Vec<String> {
        let lot = &self.lots[operation.lot];
        let pieces = self
            .share(operation)
            .or(self.pieces(operation).map(|count| t_with("schedule-pieces", &[("count", count.into())])));
        let needs: Vec<_> =
            self.needs(operation).iter().map(|&resource| self.resources[resource].name.clone()).collect();
        let words = Field::descriptive(self).into_iter().map(|field| field.text(self, operation.lot));
        let joined =
            |parts: Vec<String>| parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ");
        let due = lot.due.map(|due| t_with("schedule-due-at", &[("when", self.due(due).into())]));
        let lines = [
            Some(t_with("schedule-lot", &[("name", lot.name.as_str().into())])),
            Some(joined(words.chain(pieces).collect())),
            Some(joined(vec![self.step_of(operation).into(), self.team_name(operation.team), self.work(operation)])),
            (!needs.is_empty()).then(|| t_with("schedule-holds", &[("names", some_of(&needs).into())])),
            Some(format!("{} → {}", self.when_exactly(operation.start), self.when_exactly(operation.end))),
            Some(joined(due.into_iter().chain(self.margin(operation.lot)).collect())),
            operation.made.map(|made| t_with("schedule-begun", &[("count", made.into())])),
            (operation.status == Status::Pinned).then(|| t("gantt-pinned")),
        ];
        lines.into_iter().flatten().filter(|line| !line.is_empty()).collect()
    }
}
