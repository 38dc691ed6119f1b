//! Checks plans and turns them into reports.

use std::collections::HashMap;

use super::{Baseline, History, LineReport, LotReport, Report, TaskReport};
use crate::fault::{Fault, Faults};
use crate::plant::{
    Bounds, Holdings, Indicators, LinePlan, Placed, Plan, Problem, Sequencing, Step, Violation, check, plan_allocation,
    plan_sequences,
};
use crate::project::plant::{Method, Settings};
use crate::sort::Sorting;
use crate::tables::plant::{Loaded, PlantCause, own_sequences};
use crate::tables::{Kind, Tables};

/// A plant that is far too small for its lots needs no more warnings than this.
const MOST_LATE: usize = 20;

pub struct Reporter<'a> {
    problem: &'a Problem,
    machine_codes: &'a [String],
    settings: Settings,
    pub bounds: Bounds,
    warnings: Faults,
    /// The figures of the plant's own plan, if it has one.
    own: Vec<(Baseline, Indicators)>,
}

impl<'a> Reporter<'a> {
    /// A mistake in the plant's own plan is only a warning, since the comparison alone needs it.
    pub fn new(loaded: &'a Loaded, tables: &Tables, settings: Settings) -> Self {
        let problem = &loaded.problem;
        let mut warnings = loaded.warnings.clone();
        let mut own = Vec::new();
        match (tables.row_count(Kind::Allocation) > 0).then(|| own_sequences(tables, problem)) {
            Some(Ok(sequences)) => {
                let plan = plan_sequences(problem, sequences);
                let by_atc = plan_allocation(problem, &plan.allocation(problem), Sequencing::Atc);
                own = vec![
                    (Baseline::Own, Indicators::of(problem, &plan)),
                    (Baseline::OwnAtc, Indicators::of(problem, &by_atc)),
                ];
            }
            Some(Err(faults)) => warnings.extend(faults),
            None => {}
        }
        Self { problem, machine_codes: &loaded.machine_codes, settings, bounds: Bounds::new(problem), warnings, own }
    }

    pub fn report(&self, plan: &Plan, history: History) -> Report {
        let problem = self.problem;
        let plant = &self.problem.plant;
        let lines: Vec<_> = (0..plan.0.len()).map(|line| self.line_report(plan, line)).collect();
        let mut warnings = self.warnings.clone();
        warnings.extend(self.late_lots(&lines).take(MOST_LATE));
        Report {
            settings: self.settings,
            indicators: Indicators::of(problem, plan),
            bounds: self.bounds,
            machines: plant.machines.clone(),
            machine_codes: self.machine_codes.to_vec(),
            operations: plant.operations.clone(),
            lines,
            left_out: problem.left_out.iter().map(|(order, _)| plant.orders[*order].name.clone()).collect(),
            left_out_work: (problem.left_out.iter().map(|(order, _)| &plant.orders[*order]))
                .map(|order| order.quantity * order.steps.iter().map(|step| step.time).sum::<f64>())
                .sum(),
            comparisons: self.comparisons(plan),
            history,
            warnings,
        }
    }

    /// The plan behind another lane's report of this problem.
    pub fn plan_behind(&self, report: &Report) -> Plan {
        let problem = self.problem;
        let lots: HashMap<_, _> = problem.lots.iter().map(|lot| lot.order).zip(0..).collect();
        let tasks: HashMap<_, _> =
            problem.tasks.iter().map(|at| (at.lot as usize, at.step as usize)).zip(0..).collect();
        let plan_line = |line: &LineReport| {
            let lots: Vec<usize> = line.lots.iter().map(|lot| lots[&lot.number]).collect();
            let place = |&TaskReport { lot, step, operator, start, end, .. }| Placed {
                task: tasks[&(lots[lot], step)],
                operator: operator as u32,
                start: start / line.line.share(),
                end: end / line.line.share(),
            };
            let holdings =
                Holdings::new(&line.line, line.tasks.iter().map(|task| (task.machine, task.operator)).collect());
            LinePlan { placed: line.tasks.iter().map(place).collect(), holdings, lots }
        };
        Plan(report.lines.iter().map(plan_line).collect())
    }

    /// The plant's own plan is scored even where it breaks a pin or a bar.
    pub fn check(&self, plan: &Plan) -> Result<(), Faults> {
        let is_excused =
            |found: &Violation| self.settings.method == Method::Own && matches!(found, Violation::Rule { .. });
        match check(self.problem, plan).iter().find(|found| !is_excused(found)) {
            Some(found) => Err(Fault::new(PlantCause::BrokenPlan { detail: format!("{found:?}") }).into()),
            None => Ok(()),
        }
    }

    fn comparisons(&self, plan: &Plan) -> Vec<(Baseline, Indicators)> {
        let (baseline, rule) = match (self.settings.method, self.settings.evolution.sequencing) {
            (Method::Best, _) => return self.own.clone(),
            (Method::Nsga2, Sequencing::AtcBs) => (Baseline::Atc, Sequencing::Atc),
            _ => (Baseline::AtcBs, Sequencing::AtcBs),
        };
        let other = plan_allocation(self.problem, &plan.allocation(self.problem), rule);
        let own = self.own.iter().copied().filter(|own| (self.settings.method, own.0) != (Method::Own, Baseline::Own));
        [(baseline, Indicators::of(self.problem, &other))].into_iter().chain(own).collect()
    }

    fn late_lots<'b>(&'b self, lines: &'b [LineReport]) -> impl Iterator<Item = Fault> + 'b {
        lines.iter().flat_map(|line| line.lots.iter().map(move |lot| (line, lot))).filter_map(|(line, lot)| {
            let minutes = line.overrun(self.problem.horizon, lot.end).ceil();
            let cause = || PlantCause::Late { lot: lot.name.clone(), line: line.line.name.clone(), minutes };
            (minutes > 0.0).then(|| Fault::new(cause()))
        })
    }

    fn line_report(&self, plan: &Plan, index: usize) -> LineReport {
        let problem = self.problem;
        let line = &self.problem.lines()[index];
        let plan = &plan.0[index];
        let lot_report = |&lot: &usize| {
            let minutes = problem.minutes(&[lot], index) * line.share();
            let order = problem.order(lot);
            let lot = &problem.lots[lot];
            let name = order.name.clone();
            let pinned = order.pinned == Some(index);
            LotReport { name, number: lot.order, pinned, quantity: order.quantity, minutes, start: f64::MAX, end: 0.0 }
        };
        let mut lots: Vec<_> = plan.lots.iter().map(lot_report).collect();
        let positions: HashMap<usize, usize> = plan.lots.iter().copied().zip(0..).collect();
        let mut tasks = Vec::with_capacity(plan.placed.len());
        for at in &plan.placed {
            let task = &problem.tasks[at.task as usize];
            let start = at.start * line.share();
            let end = at.end * line.share();
            let Some(&lot) = positions.get(&(task.lot as usize)) else { continue };
            (lots[lot].start, lots[lot].end) = (lots[lot].start.min(start), lots[lot].end.max(end));
            let step = task.step as usize;
            let operator = at.operator as usize;
            let Step { operation, machine, .. } = problem.order(task.lot as usize).steps[step];
            tasks.push(TaskReport { lot, step, operation, machine, operator, start, end });
        }
        tasks.sort_with(|a, b| {
            a.operator.cmp(&b.operator).then(a.start.total_cmp(&b.start)).then(a.end.total_cmp(&b.end))
        });
        let mut holdings = vec![Vec::new(); if lots.is_empty() { 0 } else { line.operators }];
        for (machine, operator) in plan.holdings.pairs().filter(|_| !lots.is_empty()) {
            holdings[operator].push(machine);
        }
        LineReport { line: line.clone(), lots, holdings, tasks }
    }
}
