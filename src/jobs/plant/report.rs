//! A plant's plan with all that is needed to show it, print it and export it.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use crate::fault::Faults;
use crate::plant::{Bounds, Horizon, Indicators, Line, Operation};
use crate::project::plant::Settings;
use crate::sort::Sorting;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Report {
    pub settings: Settings,
    pub indicators: Indicators,
    pub bounds: Bounds,
    pub machines: Vec<String>,
    pub machine_codes: Vec<String>,
    pub operations: Vec<Operation>,
    /// Every line of the plant, with or without lots.
    pub lines: Vec<LineReport>,
    /// The names of the lots that could not be planned. The first warnings say why, one for each.
    pub left_out: Vec<String>,
    /// Their standard minutes.
    pub left_out_work: f64,
    /// Other plans of the same lots.
    pub comparisons: Vec<(Baseline, Indicators)>,
    pub history: History,
    pub warnings: Faults,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Baseline {
    /// This plan's allocation under the thesis's rules, in the order of ATC-BS.
    AtcBs,
    /// The same in the order of plain ATC.
    Atc,
    /// The plant's own allocation and order.
    Own,
    /// The plant's own allocation in the order of plain ATC.
    OwnAtc,
}

/// How the search went.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct History {
    pub seconds: f64,
    /// When it ended. A job reads no dates, so whoever started it fills this in.
    pub ended: Option<DateTime>,
    /// For `nsga2`, one for each generation from 0.
    pub points: Vec<Point>,
    /// The last population of `nsga2`, with the thesis's pick first.
    pub population: Vec<Member>,
    /// The member that the report's plan belongs to.
    pub shown: usize,
    pub restarts: usize,
}

/// The preferred plan at one stage of the search.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// Seconds for `best`, and generations for `nsga2`.
    pub at: f64,
    pub occupancy: f64,
    pub in_house: f64,
    pub makespan: f64,
    pub delivery: f64,
    /// None if it is infinite, or does not apply.
    pub crowding: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Member {
    /// The line of each lot that is planned.
    pub genes: Vec<usize>,
    pub indicators: Indicators,
    /// Its front, from 0.
    pub rank: usize,
    /// None if it is infinite.
    pub crowding: Option<f64>,
}

/// Its times are the minutes that this line has worked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LineReport {
    pub line: Line,
    /// In order of priority.
    pub lots: Vec<LotReport>,
    /// For each operator, the machine types held.
    pub holdings: Vec<Vec<usize>>,
    /// By operator, then in order of start.
    pub tasks: Vec<TaskReport>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LotReport {
    pub name: String,
    /// Its place among all the plant's lots, from 0.
    pub number: usize,
    pub pinned: bool,
    pub quantity: f64,
    /// Minutes worked, at the line's efficiency.
    pub minutes: f64,
    pub start: f64,
    pub end: f64,
}

/// It travels as an array, which halves a report.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "TaskArray", into = "TaskArray")]
pub struct TaskReport {
    /// An index into the line's lots.
    pub lot: usize,
    /// Its place among the lot's tasks, from 0.
    pub step: usize,
    pub operation: usize,
    pub machine: usize,
    pub operator: usize,
    pub start: f64,
    pub end: f64,
}

type TaskArray = (usize, usize, usize, usize, usize, f64, f64);

impl From<TaskArray> for TaskReport {
    fn from((lot, step, operation, machine, operator, start, end): TaskArray) -> Self {
        Self { lot, step, operation, machine, operator, start, end }
    }
}

impl From<TaskReport> for TaskArray {
    fn from(task: TaskReport) -> Self {
        (task.lot, task.step, task.operation, task.machine, task.operator, task.start, task.end)
    }
}

/// The work on one machine type of some lines.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MachineLoad {
    pub machine: usize,
    /// The machines that have an operator to work them.
    pub seats: usize,
    pub minutes: f64,
    /// The share of the horizon for which those machines run.
    pub load: f64,
}

impl Report {
    /// Whether no plan is better in any of the goals of `best`.
    pub fn is_optimal(&self) -> bool {
        self.left_out.is_empty()
            && self.settings.aim == crate::plant::Aim::Delivery
            && self.bounds.proves(&self.indicators)
    }

    pub fn in_house(&self) -> impl Iterator<Item = &LineReport> + Clone {
        self.lines.iter().filter(|line| line.line.in_house)
    }

    /// The machine types that these lines use, the bottleneck first.
    pub fn machine_loads<'a>(&self, lines: impl Iterator<Item = &'a LineReport> + Clone) -> Vec<MachineLoad> {
        let mut minutes = vec![0.0; self.machines.len()];
        for task in lines.clone().flat_map(|line| &line.tasks) {
            minutes[task.machine] += task.end - task.start;
        }
        let load = |(machine, &minutes): (usize, &f64)| {
            let seats: usize = lines.clone().map(|line| line.line.seats(machine)).sum();
            let open: f64 = lines.clone().map(|line| line.line.seats(machine) as f64 * line.line.share()).sum();
            MachineLoad { machine, seats, minutes, load: minutes / (open * self.settings.horizon.minutes()) }
        };
        let mut loads: Vec<_> = minutes.iter().enumerate().filter(|used| *used.1 > 0.0).map(load).collect();
        loads.sort_falling(|load| load.load);
        loads
    }

    /// The lines that have lots, in-house first, each with its index.
    pub fn lines_in_use(&self) -> Vec<(usize, &LineReport)> {
        let with = |in_house| self.lines.iter().enumerate().filter(move |(_, at)| at.line.in_house == in_house);
        with(true).chain(with(false)).filter(|(_, line)| !line.lots.is_empty()).collect()
    }

    pub fn comparison(&self, baseline: Baseline) -> Option<&Indicators> {
        self.comparisons.iter().find(|other| other.0 == baseline).map(|other| &other.1)
    }
}

impl LineReport {
    pub fn end(&self) -> f64 {
        self.lots.iter().map(|lot| lot.end).fold(0.0, f64::max)
    }

    pub fn minutes(&self) -> f64 {
        self.lots.iter().fold(0.0, |sum, lot| sum + lot.minutes)
    }

    /// The share of its operators' time inside the horizon that it works.
    pub fn load(&self, horizon: Horizon) -> f64 {
        self.minutes() / (self.line.operators.max(1) as f64 * self.open_minutes(horizon))
    }

    /// Inside the horizon.
    pub fn open_minutes(&self, horizon: Horizon) -> f64 {
        horizon.minutes() * self.line.share()
    }

    /// The line's minutes by which one of them is past the horizon.
    pub fn overrun(&self, horizon: Horizon, minute: f64) -> f64 {
        horizon.overrun(minute / self.line.share()) * self.line.share()
    }

    /// One operator's tasks, in order.
    pub fn tasks_of(&self, operator: usize) -> &[TaskReport] {
        let from = self.tasks.partition_point(|task| task.operator < operator);
        &self.tasks[from..self.tasks.partition_point(|task| task.operator <= operator)]
    }

    /// The minutes that an operator works, on one machine type or on all.
    pub fn worked(&self, operator: usize, machine: Option<usize>) -> f64 {
        let tasks = self.tasks_of(operator).iter().filter(|task| machine.is_none_or(|machine| machine == task.machine));
        tasks.fold(0.0, |sum, task| sum + task.end - task.start)
    }
}
