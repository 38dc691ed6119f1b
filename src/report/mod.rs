//! A schedule with everything needed to show it.

mod outline;
mod rearrange;

pub use outline::Outline;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use serde_tuple::{Deserialize_tuple, Serialize_tuple};

use crate::calendar::Calendar;
use crate::fault::{Faults, Message};
use crate::learning::Ramp;
use crate::shop::{Goal, LookAhead, LotTimes, Method, Metrics, Pace, Score, Status, SureLate};
pub use crate::tables::shop::LotInfo;
use crate::tables::shop::{History, LeftOut};

/// A step of one lot's route.
#[derive(Clone, Debug, Default, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct TaskInfo {
    pub lot: usize,
    /// An index into the report's steps.
    pub step: usize,
    /// The teams that can do it, as an index into the report's `team_sets`.
    pub teams: usize,
    /// The tasks that it waits for, of its own lot or of another.
    pub after: Vec<usize>,
    /// Elapsed minutes between it and the tasks that wait for it.
    pub wait: f64,
    /// It hands its pieces on in batches of so many, to one of the next steps at least.
    pub batch: Option<f64>,
    /// Set if teams may share its step.
    pub split: Option<Split>,
    /// Each material that it takes, and how much for a piece.
    pub takes: Vec<(usize, f64)>,
    /// The pieces that need its step no more.
    pub gone: f64,
    pub is_finished: bool,
    /// The moment before which it may not start.
    pub release: f64,
}

/// A step that teams may share has a task for each, side by side. Only those with pieces have an operation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Split {
    pub first_task: usize,
    pub most_parts: usize,
    pub least_pieces: f64,
}

/// One team's share of a step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Part {
    pub pieces: f64,
    /// The minutes that they take beyond what they would if the team made all the lot.
    pub relearning: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ResourceInfo {
    pub name: String,
    pub count: u32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct MaterialInfo {
    pub name: String,
    /// In order of arrival.
    pub supplies: Vec<SupplyInfo>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct SupplyInfo {
    /// 0 for what is in stock.
    pub at: f64,
    pub quantity: f64,
    /// Its index in the supplies table.
    pub row: usize,
}

/// How a team speeds up on an operation.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Learns {
    /// By its curve for the lot's family.
    Curve,
    /// By one of the report's ramps, on which a piece is so much work.
    Ramp { ramp: usize, work_a_piece: f64 },
}

impl Learns {
    pub fn by(pace: Pace) -> Option<Self> {
        match pace {
            Pace::Steady => None,
            Pace::Curve(_) => Some(Self::Curve),
            Pace::Ramp { ramp, work_a_piece } => Some(Self::Ramp { ramp, work_a_piece }),
        }
    }
}

/// A task on a team. The first four fields are indices into the report's lists; the others are as in
/// [`crate::shop::Operation`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Operation {
    pub task: usize,
    pub lot: usize,
    pub team: usize,
    /// The team's own, unless it works in several.
    pub stage: usize,
    pub setup_start: f64,
    pub setup: f64,
    pub start: f64,
    pub end: f64,
    pub worked: f64,
    pub experience: f64,
    pub status: Status,
    pub learns: Option<Learns>,
    pub part: Option<Part>,
    /// The lowest has the first claim on resources and stock. None in a shop that has neither.
    pub turn: Option<u32>,
    /// The resources that it holds, as an index into the report's `need_sets`.
    pub needs: usize,
    /// If its team has begun it, the pieces made so far.
    pub made: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TeamInfo {
    pub name: String,
    /// The first that it is listed under.
    pub stage: usize,
    pub people: f64,
    /// None for a team that is always open.
    pub calendar: Option<Calendar>,
}

/// Times are minutes. Moments are elapsed minutes from `start`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ScheduleReport {
    pub lots: Vec<LotInfo>,
    /// The lots' columns that are not planned with: `customer`, and the planner's own under their own headers.
    pub detail_columns: Vec<String>,
    /// Each lot's tasks are together, and every task comes after those that it waits for.
    pub tasks: Vec<TaskInfo>,
    /// A step that no route names has an empty name, and is known by its stage.
    pub steps: Vec<String>,
    /// The tasks that are pinned to a date, in their order, each with its minute.
    pub pinned_dates: Vec<(usize, f64)>,
    pub team_sets: Vec<Vec<usize>>,
    pub ramps: Vec<Ramp>,
    pub resources: Vec<ResourceInfo>,
    pub need_sets: Vec<Vec<usize>>,
    pub materials: Vec<MaterialInfo>,
    /// The lots that can never be made, which are not among `lots`.
    pub left_out: Vec<LeftOut>,
    pub history: History,
    /// Stage by stage.
    pub teams: Vec<TeamInfo>,
    /// A shop that names no stages has one, with an empty name.
    pub stages: Vec<String>,
    pub families: Vec<String>,
    pub start: Option<DateTime>,

    /// The lots that no plan gets in on time.
    pub sure_late: SureLate,
    /// The goals and methods that the data supports.
    pub goals: Vec<Goal>,
    pub methods: Vec<Method>,
    /// The methods that cannot plan this shop, and why.
    pub refused: Vec<(Method, Message)>,

    pub goal: Goal,
    pub just_in_time: Option<f64>,
    /// None for a plan that was only scored.
    pub method: Option<Method>,
    /// What an ATC rule ran with.
    pub look_ahead: Option<LookAhead>,
    /// Team by team, each in the order of its queue.
    pub operations: Vec<Operation>,
    pub metrics: Metrics,
    /// For each lot.
    pub lot_times: Vec<LotTimes>,
    /// The goal's value plus `penalty`.
    pub value: f64,
    /// What repeats and moves cost.
    pub penalty: f64,
    /// Lots beyond the most allowed in a row. A plan with fewer is better, whatever its value.
    pub excess: usize,
    /// Operations moved from the previous plan.
    pub moved: usize,
    /// Where that plan holds, what each move had to gain. It is no part of the value.
    pub move_price: f64,
    /// No plan has a lower value.
    pub bound: f64,
    pub optimal: bool,
    pub warnings: Faults,
}

impl ScheduleReport {
    pub fn score(&self) -> Score {
        let tie = if self.goal == Goal::LateLots { self.metrics.weighted_tardiness } else { 0.0 };
        Score { excess: self.excess, value: self.value, tie }
    }

    /// What makes one search's plan better than another's. Just in time, a lot is not meant to end early.
    pub fn rank(&self) -> Score {
        let upset = self.move_price * self.moved as f64;
        let Some(margin) = self.just_in_time.filter(|_| !self.goal.needs_due_dates()) else {
            return Score { value: self.value + upset, ..self.score() };
        };
        let charge =
            |(lot, times): (&LotInfo, &LotTimes)| Some(lot.weight * (times.completion + margin - lot.due?).max(0.0));
        Score::new(
            self.excess,
            self.lots.iter().zip(&self.lot_times).filter_map(charge).sum::<f64>() + self.penalty + upset,
        )
    }

    /// The operation's pieces: its part's, or else what is left of its step.
    pub fn pieces(&self, operation: &Operation) -> Option<f64> {
        operation.part.map(|part| part.pieces).or(self.step_pieces(operation))
    }

    pub fn step_pieces(&self, operation: &Operation) -> Option<f64> {
        self.lots[operation.lot].quantity.map(|quantity| quantity - self.tasks[operation.task].gone)
    }

    /// Whether a bound on all plans proves this one the best. One that leaves a lot out never is.
    pub fn is_proved_by(&self, bound: f64) -> bool {
        self.left_out.is_empty() && self.score().meets(bound)
    }

    /// The minute that the operation is pinned to, if it is pinned to a date.
    pub fn pinned_to(&self, operation: &Operation) -> Option<f64> {
        let at = self.pinned_dates.binary_search_by_key(&operation.task, |&(task, _)| task).ok()?;
        Some(self.pinned_dates[at].1)
    }

    pub fn needs(&self, operation: &Operation) -> &[usize] {
        self.need_sets.get(operation.needs).map_or(&[], Vec::as_slice)
    }

    /// The first task of the operation's step, which all its parts have in common.
    pub fn step_task(&self, operation: &Operation) -> usize {
        self.tasks[operation.task].split.map_or(operation.task, |split| split.first_task)
    }

    /// One task for each step of each lot.
    pub fn step_tasks(&self) -> impl Iterator<Item = &TaskInfo> {
        let is_first = |(index, task): &(usize, &TaskInfo)| task.split.is_none_or(|split| split.first_task == *index);
        self.tasks.iter().enumerate().filter(is_first).map(|(_, task)| task)
    }

    /// The indices of the operations of this one's step, in the order of their teams.
    pub fn parts_of(&self, operation: &Operation) -> Vec<usize> {
        let step = self.step_task(operation);
        (0..self.operations.len()).filter(|&index| self.step_task(&self.operations[index]) == step).collect()
    }

    /// Takes a bound on all plans, found for these same tables and settings.
    pub fn set_bound(&mut self, bound: f64) {
        self.optimal = self.is_proved_by(bound);
        self.bound = if self.optimal { self.value } else { bound.min(self.value) };
    }

    /// The step's name as plans, pins and the floor store it.
    pub fn step_of(&self, operation: &Operation) -> &str {
        &self.steps[self.tasks[operation.task].step]
    }

    /// What people call the step: its name, or else its stage's.
    pub fn step_label(&self, operation: &Operation) -> &str {
        Some(self.step_of(operation)).filter(|step| !step.is_empty()).unwrap_or(&self.stages[operation.stage])
    }

    /// The teams that can do the operation's task.
    pub fn eligible(&self, operation: &Operation) -> &[usize] {
        &self.team_sets[self.tasks[self.step_task(operation)].teams]
    }
}
