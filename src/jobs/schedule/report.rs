//! A schedule with everything needed to show it.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use serde_tuple::{Deserialize_tuple, Serialize_tuple};

use crate::calendar::Calendar;
use crate::fault::{Fault, Faults, Message};
use crate::learning::Ramp;
use crate::project::schedule::{NamedPlan, NamedQueue, Pin};
use crate::shop::{Goal, LookAhead, LotTimes, Method, Metrics, Score, Status, SureLate, topological_order};
use crate::tables::shop::ShopCause;

#[derive(Clone, Debug, Default, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct LotInfo {
    pub name: String,
    /// An index into the report's families.
    pub family: Option<usize>,
    pub model: Option<String>,
    pub quantity: Option<f64>,
    pub due: Option<f64>,
    pub release: f64,
    pub weight: f64,
    pub complexity: Option<String>,
    /// Its cells in the report's `detail_columns`.
    pub details: Vec<String>,
}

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
    /// It hands its pieces on in batches of so many.
    pub batch: Option<f64>,
}

/// How a team speeds up on an operation.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Learns {
    /// By its curve for the lot's family.
    Curve,
    /// By one of the report's ramps, on which a piece is so much work.
    Ramp { ramp: usize, work_a_piece: f64 },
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
    pub team_sets: Vec<Vec<usize>>,
    pub ramps: Vec<Ramp>,
    /// Stage by stage.
    pub teams: Vec<TeamInfo>,
    /// A shop that names no stages has one, with an empty name.
    pub stages: Vec<String>,
    pub families: Vec<String>,
    pub start: Option<DateTime>,
    pub now: f64,
    /// The lots that no plan gets in on time.
    pub sure_late: SureLate,
    /// The goals and methods that the data supports.
    pub goals: Vec<Goal>,
    pub methods: Vec<Method>,
    /// The methods that cannot plan this shop, and why.
    pub refused: Vec<(Method, Message)>,

    pub goal: Goal,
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
    /// No plan has a lower value.
    pub bound: f64,
    pub optimal: bool,
    pub warnings: Faults,
}

impl ScheduleReport {
    pub fn score(&self) -> Score {
        Score { excess: self.excess, value: self.value }
    }

    /// Takes a bound on all plans, found for these same tables and settings.
    pub fn set_bound(&mut self, bound: f64) {
        self.optimal = self.score().meets(bound);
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
        &self.team_sets[self.tasks[operation.task].teams]
    }

    /// One queue for each of the report's teams, in their order.
    pub fn plan(&self) -> NamedPlan {
        self.plan_of(&self.operations)
    }

    /// The plan with one operation at a place, from 0, of a team's whole queue; or the loop that this would make.
    pub fn plan_with_move(&self, index: usize, team: usize, place: usize) -> Result<NamedPlan, Fault> {
        let mut operations = self.operations.clone();
        let moved = Operation { team, ..operations.remove(index) };
        let first = operations.partition_point(|operation| operation.team < team);
        let end = operations.partition_point(|operation| operation.team <= team);
        operations.insert(first.saturating_add(place).min(end), moved);

        let mut index_of = vec![None; self.tasks.len()];
        for (index, operation) in operations.iter().enumerate().filter(|(_, operation)| operation.status.is_open()) {
            index_of[operation.task] = Some(index);
        }
        let waits_for = |index: usize| {
            let operation = &operations[index];
            let ahead = index.checked_sub(1).filter(|&ahead| operations[ahead].team == operation.team);
            let after = self.tasks[operation.task].after.iter().filter_map(|&task| index_of[task]);
            after.chain(ahead).filter(|_| operation.status.is_open())
        };
        let names = |index: usize| {
            let operation = &operations[index];
            [
                self.lots[operation.lot].name.as_str(),
                self.step_label(operation),
                self.teams[operation.team].name.as_str(),
            ]
        };
        match topological_order(operations.len(), waits_for) {
            Ok(_) => Ok(self.plan_of(&operations)),
            Err(cycle) => Err(Fault::new(ShopCause::deadlock(cycle.into_iter().map(names))).infeasible()),
        }
    }

    fn plan_of(&self, operations: &[Operation]) -> NamedPlan {
        let queue = |team: &TeamInfo| NamedQueue {
            team: team.name.clone(),
            stage: self.stages[team.stage].clone(),
            ..NamedQueue::default()
        };
        let mut queues: Vec<_> = self.teams.iter().map(queue).collect();
        for operation in operations {
            queues[operation.team].push(&self.lots[operation.lot].name, self.step_of(operation));
        }
        NamedPlan { queues }
    }

    /// Pins that hold the chosen operations where they are, but for those already under way.
    /// To freeze the near future, choose those that start before a moment.
    pub fn pins(&self, chosen: impl Fn(&Operation) -> bool) -> Vec<Pin> {
        let queues = self.operations.chunk_by(|a, b| a.team == b.team);
        (queues.flat_map(|queue| queue.iter().zip(1..)))
            .filter(|(operation, _)| operation.status.is_open() && chosen(operation))
            .map(|(operation, position)| Pin {
                lot: self.lots[operation.lot].name.clone(),
                step: self.step_of(operation).into(),
                team: self.teams[operation.team].name.clone(),
                stage: self.stages[self.teams[operation.team].stage].clone(),
                position,
                not_before: None,
            })
            .collect()
    }
}
