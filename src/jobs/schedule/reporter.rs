//! Turns plans of one shop into reports.

use std::collections::HashMap;

use super::solve::refusal;
use super::{Learns, LotInfo, Operation, ScheduleReport, TaskInfo, TeamInfo, implausible};
use crate::fault::{Fault, Faults};
use crate::project::schedule::{Commitments, ScheduleSettings};
use crate::shop::{self, Goal, LotId, Method, Pace, Plan, Relaxation, Shop, TeamId};
use crate::tables::shop::{NamedShop, ShopCause};

pub struct Reporter<'a> {
    named: &'a NamedShop,
    /// All that does not depend on the plan.
    blank: ScheduleReport,
}

impl<'a> Reporter<'a> {
    pub fn new(
        named: &'a NamedShop,
        relaxation: &Relaxation,
        settings: &ScheduleSettings,
        commitments: &Commitments,
    ) -> Self {
        let shop = &named.shop;
        let (tasks, team_sets) = tasks_and_team_sets(named);
        let refused = |&method: &Method| Some((method, refusal(shop, method)?.into()));
        let blank = ScheduleReport {
            lots: shop.lots.keys().map(|lot| lot_info(named, lot)).collect(),
            detail_columns: named.lots.detail_columns.clone(),
            tasks,
            steps: named.steps.names.all().to_vec(),
            team_sets,
            ramps: shop.learning.ramps.clone(),
            teams: shop.teams.keys().map(|team| team_info(named, team)).collect(),
            stages: named.teams.stages.all().to_vec(),
            families: named.lots.families.all().to_vec(),
            start: settings.start,
            now: commitments.now.max(0.0),
            sure_late: relaxation.sure_late(),
            goals: Goal::ALL.into_iter().filter(|goal| goal.applies(shop)).collect(),
            methods: Method::ALL.iter().copied().filter(|method| method.suits(shop)).collect(),
            refused: Method::ALL.iter().filter_map(refused).collect(),
            goal: settings.goal,
            warnings: named.warnings.clone(),
            ..ScheduleReport::default()
        };
        Self { named, blank }
    }

    /// Of a whole plan, if the independent checker passes it.
    pub fn report(&self, plan: &Plan, bound: f64) -> Result<ScheduleReport, Faults> {
        let shop = &self.named.shop;
        let schedule = self.named.checked(plan)?;
        let score = shop.score_ending(plan, &schedule.completions);
        let mut report = ScheduleReport {
            metrics: schedule.metrics(shop),
            lot_times: schedule.lot_times(shop),
            operations: schedule.operations.iter().map(|operation| reported(shop, operation)).collect(),
            value: score.value,
            excess: score.excess,
            penalty: shop.penalties(plan).cost,
            moved: shop.moved(plan),
            ..self.blank.clone()
        };
        report.set_bound(bound);
        report.warnings.extend(implausible::teams_without_work(&report));
        report.warnings.extend(implausible::distant_end(&report));
        if let Some(most) = shop.objective.most_in_a_row.filter(|_| score.excess > 0) {
            report.warnings.push(Fault::new(ShopCause::RunsTooLong { count: score.excess, most }));
        }
        Ok(report)
    }
}

/// The plan behind a report on the same shop.
pub fn plan_behind(shop: &Shop, report: &ScheduleReport) -> Plan {
    let mut plan = Plan::empty(shop);
    for operation in report.operations.iter().filter(|operation| operation.status.is_open()) {
        plan.queues[TeamId::from(operation.team)].push(operation.task.into());
    }
    plan
}

fn reported(shop: &Shop, operation: &shop::Operation) -> Operation {
    let shop::Operation { task, lot, team, setup_start, setup, start, end, worked, experience, status } = *operation;
    let standard = shop.tasks[task].mode(team).map(|mode| shop.standard(mode));
    let learns = standard.and_then(|standard| match standard.pace {
        Pace::Steady => None,
        Pace::Curve(_) => Some(Learns::Curve),
        Pace::Ramp { ramp, work_a_piece, .. } => Some(Learns::Ramp { ramp, work_a_piece }),
    });
    Operation {
        task: task.index(),
        lot: lot.index(),
        team: team.index(),
        stage: standard.map_or(shop.teams[team].stage, |standard| standard.stage),
        setup_start,
        setup,
        start,
        end,
        worked,
        experience,
        status,
        learns,
    }
}

fn tasks_and_team_sets(named: &NamedShop) -> (Vec<TaskInfo>, Vec<Vec<usize>>) {
    let mut sets = Vec::new();
    let mut indices = HashMap::new();
    let mut tasks = Vec::with_capacity(named.shop.tasks.len());
    for (task, &step) in named.shop.tasks.iter().zip(&named.steps.of_task) {
        let teams: Vec<_> = task.modes.iter().map(|mode| mode.team.index()).collect();
        let teams = *indices.entry(teams).or_insert_with_key(|teams| {
            sets.push(teams.clone());
            sets.len() - 1
        });
        let after = task.after.iter().map(|before| before.index()).collect();
        tasks.push(TaskInfo { lot: task.lot.index(), step, teams, after, wait: task.wait, batch: task.batch });
    }
    (tasks, sets)
}

fn team_info(named: &NamedShop, team: TeamId) -> TeamInfo {
    TeamInfo {
        name: named.teams.names[team].clone(),
        stage: named.teams.stage_of[team],
        people: named.teams.people[team],
        calendar: named.shop.teams[team].calendar.clone(),
    }
}

fn lot_info(named: &NamedShop, id: LotId) -> LotInfo {
    let lot = &named.shop.lots[id];
    LotInfo {
        name: named.lots.name(id).into(),
        family: named.lots.family_of[id],
        model: named.lots.model_of[id].clone(),
        quantity: lot.quantity,
        due: lot.due,
        release: lot.release,
        weight: lot.weight,
        complexity: lot.complexity.map(|class| named.lots.complexities.all()[class].clone()),
        details: named.lots.details[id].clone(),
    }
}
