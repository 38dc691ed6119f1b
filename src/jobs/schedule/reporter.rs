//! Turns plans of one shop into reports.

use super::{Learns, LotInfo, Operation, ScheduleReport, TaskInfo, TeamInfo};
use crate::fault::{Fault, Faults};
use crate::project::schedule::{Commitments, ScheduleSettings};
use crate::shop::{Goal, Method, Plan, Schedule, Shop, check};
use crate::tables::shop::{NamedShop, ShopCause};

pub struct Reporter<'a> {
    shop: &'a Shop,
    /// All that does not depend on the plan.
    blank: ScheduleReport,
}

impl<'a> Reporter<'a> {
    pub fn new(named: &'a NamedShop, settings: &ScheduleSettings, commitments: &Commitments) -> Self {
        let shop = &named.shop;
        let team = |(name, team): (&String, &crate::shop::Team)| TeamInfo {
            name: name.clone(),
            stage: team.stage,
            people: 1.0,
            calendar: team.calendar.clone(),
        };
        let mut tasks: Vec<TaskInfo> = Vec::new();
        let mut team_sets: Vec<Vec<usize>> = Vec::new();
        for lot in 0..shop.lots.len() {
            for stage in &shop.stages {
                let teams: Vec<_> = stage.clone().filter(|&team| shop.minutes(lot, team).is_finite()).collect();
                if !teams.is_empty() {
                    let after = tasks.last().filter(|task| task.lot == lot).map(|_| tasks.len() - 1);
                    let after = after.into_iter().collect();
                    tasks.push(TaskInfo { lot, teams: team_sets.len(), after, ..TaskInfo::default() });
                    team_sets.push(teams);
                }
            }
        }
        let blank = ScheduleReport {
            tasks,
            team_sets,
            steps: vec![String::new()],
            lots: (0..shop.lots.len()).map(|lot| lot_info(named, lot)).collect(),
            teams: named.teams.names.iter().zip(&shop.teams).map(team).collect(),
            stages: named.teams.stages.all().to_vec(),
            families: named.lots.families.all().to_vec(),
            start: settings.start,
            now: commitments.now.max(0.0),
            goals: Goal::ALL.into_iter().filter(|goal| goal.applies(shop)).collect(),
            methods: Method::ALL.iter().copied().filter(|method| method.suits(shop)).collect(),
            goal: settings.goal,
            warnings: named.warnings.clone(),
            ..ScheduleReport::default()
        };
        Self { shop, blank }
    }

    fn reported(&self, operation: &crate::shop::Operation) -> Operation {
        let &crate::shop::Operation { lot, team, setup_start, setup, start, end, worked, experience, status } =
            operation;
        let first = self.blank.tasks.partition_point(|task| task.lot < lot);
        let mut own = self.blank.tasks[first..].iter();
        let task = first + own.position(|task| self.blank.team_sets[task.teams].contains(&team)).unwrap_or(0);
        let stage = self.shop.teams[team].stage;
        let learns = self.shop.curve(lot, team).map(|_| Learns::Curve);
        Operation { task, lot, team, stage, setup_start, setup, start, end, worked, experience, status, learns }
    }

    pub fn report(&self, plan: &Plan, bound: f64) -> ScheduleReport {
        let shop = self.shop;
        let schedule = Schedule::of(shop, plan);
        let score = shop.score_ending(plan, &schedule.completions);
        let mut report = ScheduleReport {
            metrics: schedule.metrics(shop),
            lot_times: schedule.lot_times(shop),
            operations: schedule.operations.iter().map(|operation| self.reported(operation)).collect(),
            value: score.value,
            excess: score.excess,
            penalty: shop.demerits(plan).penalty,
            moved: shop.moved(plan),
            ..self.blank.clone()
        };
        report.set_bound(bound);
        if let Some(most) = shop.objective.most_in_a_row.filter(|_| score.excess > 0) {
            report.warnings.push(Fault::new(ShopCause::RunsTooLong { count: score.excess, most }));
        }
        report
    }
}

fn lot_info(named: &NamedShop, index: usize) -> LotInfo {
    let lot = &named.shop.lots[index];
    LotInfo {
        name: named.lots.name(index).into(),
        family: named.lots.family_of[index],
        model: named.lots.model_of[index].clone(),
        quantity: lot.quantity,
        due: lot.due,
        release: lot.release,
        weight: lot.weight,
        complexity: lot.complexity.map(|class| named.lots.complexities.all()[class].clone()),
        details: Vec::new(),
    }
}

/// Lets a job's last report out only if the independent checker passes it.
pub fn checked(shop: &Shop, report: ScheduleReport) -> Result<ScheduleReport, Faults> {
    match check(shop, &operations_of(&report), report.metrics.of(report.goal)) {
        Ok(()) => Ok(report),
        Err(violation) => Err(Fault::new(ShopCause::CheckFailed { detail: format!("{violation:?}") }).into()),
    }
}

pub fn operations_of(report: &ScheduleReport) -> Vec<crate::shop::Operation> {
    let plain = |&Operation { lot, team, setup_start, setup, start, end, worked, experience, status, .. }| {
        crate::shop::Operation { lot, team, setup_start, setup, start, end, worked, experience, status }
    };
    report.operations.iter().map(plain).collect()
}
