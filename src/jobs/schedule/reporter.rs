//! Turns plans of one shop into reports.

use std::collections::HashMap;

use super::implausible;
use super::solve::refusal;
use crate::fault::{Fault, Faults};
use crate::report::{
    Learns, MaterialInfo, Operation, Part, ResourceInfo, ScheduleReport, Split, SupplyInfo, TaskInfo, TeamInfo,
};
use crate::shop::{self, Goal, Method, Plan, Relaxation, Share, Shop, Status, TaskId, TeamId};
use crate::sort::Sorting;
use crate::tables::shop::decisions::ScheduleSettings;
use crate::tables::shop::{NamedShop, ShopCause};

pub struct Reporter<'a> {
    named: &'a NamedShop,
    /// All that does not depend on the plan.
    blank: ScheduleReport,
    /// For each of the shop's standards, its index among the report's `need_sets`.
    need_set_of: Vec<usize>,
}

impl<'a> Reporter<'a> {
    pub fn new(named: &'a NamedShop, relaxation: &Relaxation, settings: &ScheduleSettings) -> Self {
        let shop = &named.shop;
        let (tasks, team_sets) = tasks_and_team_sets(named);
        let (need_set_of, need_sets) = need_sets(shop);
        let plain = relaxation.plain_shop();
        let refused = |&method: &Method| Some((method, refusal(plain, method)?.into()));
        let resource = |(name, &count): (&String, &u32)| ResourceInfo { name: name.clone(), count };
        let blank = ScheduleReport {
            lots: shop.lots.keys().map(|lot| named.lot_info(lot)).collect(),
            detail_columns: named.lots.detail_columns.clone(),
            tasks,
            steps: named.steps.names.all().to_vec(),
            pinned_dates: named.steps.pinned_dates.clone(),
            team_sets,
            ramps: shop.learning.ramps.clone(),
            resources: named.resources.all().iter().zip(&shop.resources).map(resource).collect(),
            need_sets,
            materials: materials(named),
            left_out: named.left_out.clone(),
            teams: shop.teams.keys().map(|team| team_info(named, team)).collect(),
            stages: named.teams.stages.all().to_vec(),
            families: named.lots.families.all().to_vec(),
            start: settings.start,
            history: named.history.clone(),
            sure_late: relaxation.sure_late(),
            goals: Goal::ALL.into_iter().filter(|goal| goal.applies(shop)).collect(),
            methods: Method::ALL.iter().copied().filter(|method| method.suits(plain)).collect(),
            refused: Method::ALL.iter().filter_map(refused).collect(),
            goal: settings.goal,
            just_in_time: settings.just_in_time.filter(|_| shop.has_due_dates()),
            warnings: named.warnings.clone(),
            ..ScheduleReport::default()
        };
        Self { named, blank, need_set_of }
    }

    /// For a shop whose cost of a move is the price of a plan that holds.
    pub fn pricing_moves(mut self, price: f64) -> Self {
        self.blank.move_price = price;
        self
    }

    /// Of a whole plan, if the independent checker passes it.
    pub fn report(&self, plan: &Plan, bound: f64) -> Result<ScheduleReport, Faults> {
        let shop = &*self.named.shop.divided(plan);
        let schedule = self.named.checked_in_time(plan, self.blank.just_in_time)?;
        let turns = shop.numbered(&schedule.turns);
        let reported =
            |operation: &shop::Operation| Operation { turn: turns[operation.task], ..self.reported(shop, operation) };
        let score = shop.score_ending(plan, &schedule.completions);
        let moved = shop.moved(plan);
        let upset = self.blank.move_price * moved as f64;
        let metrics = self.named.with_left_out(schedule.metrics(shop));
        let penalty = (shop.penalties(plan).cost - upset).max(0.0);
        let mut report = ScheduleReport {
            value: metrics.of(self.blank.goal) + penalty,
            metrics,
            lot_times: schedule.lot_times(shop),
            operations: schedule.operations.iter().map(reported).collect(),

            excess: score.excess,
            penalty,
            moved,
            ..self.blank.clone()
        };
        report.set_bound(bound);
        report.warnings.extend(implausible::teams_without_work(&report).filter(|_| !report.history.is_under_way));
        report.warnings.extend(implausible::distant_end(&report));
        if let Some(most) = shop.objective.most_in_a_row.filter(|_| score.excess > 0) {
            report.warnings.push(Fault::new(ShopCause::RunsTooLong { count: score.excess, most }));
        }
        Ok(report)
    }

    fn reported(&self, shop: &Shop, operation: &shop::Operation) -> Operation {
        let shop::Operation { task, lot, team, setup_start, setup, start, end, worked, experience, .. } = *operation;
        let begun = shop.tasks[task].begun.as_deref();
        let experience = begun.map_or(experience, |begun| begun.work.experience);
        let mode = shop.tasks[task].mode(team);
        let relearning = mode.map_or(0.0, |mode| shop.relearning(task, mode, experience));
        let holder = mode.filter(|mode| !shop.needs(mode).is_empty());
        let standard = mode.map(|mode| shop.standard(mode));
        let as_planned = begun.map_or(mode, |begun| begun.whole.iter().find(|mode| mode.team == team));
        let learns = as_planned.and_then(|mode| Learns::by(shop.standard(mode).pace));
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
            status: if self.named.is_pinned[task] { Status::Pinned } else { Status::Planned },
            learns,
            made: self.named.made_by_its_team(task),
            part: shop.partial_pieces(task).map(|pieces| Part { pieces, relearning }),
            turn: None,
            needs: holder.map_or(0, |mode| self.need_set_of[mode.standard as usize]),
        }
    }
}

/// The plan behind a report on the same shop.
pub fn plan_behind(shop: &Shop, report: &ScheduleReport) -> Plan {
    let mut plan = Plan::empty(shop);
    let mut open: Vec<_> = report.operations.iter().collect();
    open.iter().for_each(|operation| plan.queues[TeamId::from(operation.team)].push(operation.task.into()));
    if shop.has_claims() {
        open.sort_on(|operation| operation.turn);
        plan.set_turns(shop, open.iter().map(|operation| operation.task.into()));
    }
    open.retain(|operation| operation.part.is_some());
    open.sort_on(|operation| operation.task);
    for operation in open {
        let task = TaskId::from(operation.task);
        let share = operation.part.map(|part| Share { team: operation.team.into(), pieces: part.pieces });
        if let Some(lead) = shop.lead_of(task).filter(|&lead| lead <= task) {
            plan.divisions.entry(lead).or_default().extend(share);
        }
    }
    plan.divisions.retain(|_, shares| shares.len() > 1);
    plan
}

fn tasks_and_team_sets(named: &NamedShop) -> (Vec<TaskInfo>, Vec<Vec<usize>>) {
    let mut sets = Vec::new();
    let mut indices = HashMap::new();
    let mut tasks = Vec::with_capacity(named.shop.tasks.len());
    for ((id, task), &step) in named.shop.tasks.iter_enumerated().zip(&named.steps.of_task) {
        let teams: Vec<_> = task.modes.iter().map(|mode| mode.team.index()).collect();
        let teams = *indices.entry(teams).or_insert_with_key(|teams| {
            sets.push(teams.clone());
            sets.len() - 1
        });
        let after = task.after.iter().map(|before| before.index()).collect();
        let split = task.part.map(|part| Split {
            first_task: part.first.index(),
            most_parts: part.count as usize,
            least_pieces: part.least,
        });
        let takes = task.takes.iter().map(|take| (take.material.index(), take.per_piece)).collect();
        tasks.push(TaskInfo {
            lot: task.lot.index(),
            step,
            teams,
            after,
            wait: task.wait,
            batch: named.shop.batch_from(id),
            gone: task.gone,
            is_finished: named.shop.slot(id) == shop::Slot::Done,
            release: named.shop.release(id),
            split,
            takes,
        });
    }
    (tasks, sets)
}

/// Each standard's set, and the sets. The first is empty.
fn need_sets(shop: &Shop) -> (Vec<usize>, Vec<Vec<usize>>) {
    let mut sets = vec![Vec::new()];
    let mut indices = HashMap::from([(&[][..], 0)]);
    let mut set_of = Vec::with_capacity(shop.standards.len());
    for standard in &shop.standards {
        set_of.push(*indices.entry(&standard.needs).or_insert_with(|| {
            sets.push(standard.needs.iter().map(|resource| resource.index()).collect());
            sets.len() - 1
        }));
    }
    (set_of, sets)
}

fn materials(named: &NamedShop) -> Vec<MaterialInfo> {
    let supply = |&(supply, row): &(shop::Supply, usize)| SupplyInfo { at: supply.at, quantity: supply.quantity, row };
    let all = named.materials.names.all().iter().zip(&named.materials.supplies);
    all.map(|(name, own)| MaterialInfo { name: name.clone(), supplies: own.iter().map(supply).collect() }).collect()
}

fn team_info(named: &NamedShop, team: TeamId) -> TeamInfo {
    TeamInfo {
        name: named.teams.names[team].clone(),
        stage: named.teams.stage_of[team],
        people: named.teams.people[team],
        calendar: named.shop.teams[team].calendar.clone(),
    }
}
