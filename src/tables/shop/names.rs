//! Tasks by name, and the faults of a plan in those names.

use super::{LotInfo, NamedShop, ShopCause, some_of};
use crate::fault::Fault;
use crate::shop::{LotId, Plan, Schedule, TaskId, TeamId};

impl NamedShop {
    pub fn lot_name(&self, task: TaskId) -> &str {
        self.lots.name(self.shop.tasks[task].lot)
    }

    /// Empty for a step that no route names.
    pub fn step_name(&self, task: TaskId) -> &str {
        &self.steps.names.all()[self.steps.of_task[task]]
    }

    pub fn lot_info(&self, id: LotId) -> LotInfo {
        let lot = &self.shop.lots[id];
        LotInfo {
            name: self.lots.name(id).into(),
            family: self.lots.family_of[id],
            model: self.lots.model_of[id].clone(),
            quantity: lot.quantity,
            due: lot.due,
            release: lot.release,
            weight: lot.weight,
            complexity: lot.complexity.map(|class| self.lots.complexities.all()[class].clone()),
            details: self.lots.details[id].clone(),
        }
    }

    /// The first few of these lots' names.
    pub fn some_lots(&self, lots: impl IntoIterator<Item = LotId>) -> String {
        some_of(lots.into_iter().map(|lot| self.lots.name(lot)))
    }

    /// The lot's task at a step. With no step, or on a route that names none, it is the first that the team can do and
    /// that is not taken; failing that, one of the team's stage. Of a step in parts, it is the team's own or the lead.
    pub(super) fn find_task(
        &self,
        lot: &str,
        step: &str,
        team: TeamId,
        is_taken: impl Fn(TaskId) -> bool,
    ) -> Option<TaskId> {
        let shop = &self.shop;
        let is_first_part = |&task: &TaskId| shop.parts_of(task).next() == Some(task);
        let route = shop.route(self.lots.find(lot)?).filter(is_first_part).map(|task| shop.part_for(task, team));
        let is_named = route.clone().any(|task| !self.step_name(task).is_empty());
        if is_named && !step.is_empty() {
            let step = self.steps.names.find(step)?;
            return route.clone().find(|&task| self.steps.of_task[task] == step);
        }
        let can_do = |&task: &TaskId| shop.tasks[task].mode(team).is_some();
        let is_in_its_stage = |&task: &TaskId| {
            shop.tasks[task].modes.iter().any(|mode| shop.standard(mode).stage == shop.teams[team].stage)
        };
        let own = || route.clone().filter(can_do);
        own()
            .find(|&task| !is_taken(task) || shop.most_parts(task) > 1)
            .or_else(|| own().next())
            .or_else(|| route.clone().find(is_in_its_stage))
    }

    /// Names the loop in a plan, or in part of one, if it has any.
    pub fn refuse_deadlock(&self, plan: &Plan) -> Result<(), Fault> {
        let Some(cycle) = plan.deadlock(&self.shop) else { return Ok(()) };
        let places = plan.places(&self.shop);
        let names = |task: TaskId| {
            let team = places[task].map_or(self.shop.tasks[task].modes[0].team, |(team, _)| team);
            [self.lot_name(task), self.step_name(task), self.teams.names[team].as_str()]
        };
        Err(Fault::new(ShopCause::deadlock(cycle.into_iter().map(names))).infeasible())
    }

    /// The schedule of a whole plan that may be shown, saved or sent: one that the independent checker passes.
    pub fn checked(&self, plan: &Plan) -> Result<Schedule, Fault> {
        self.refuse_forbidden(plan)?;
        Schedule::checked(&self.shop, plan).map_err(check_failed)
    }

    /// The same, with work started as late as it can be if there is a margin to keep before due dates.
    pub fn checked_in_time(&self, plan: &Plan, margin: Option<f64>) -> Result<Schedule, Fault> {
        let Some(margin) = margin else { return self.checked(plan) };
        self.refuse_forbidden(plan)?;
        let schedule = Schedule::just_in_time(&self.shop, plan, margin);
        schedule.check(&self.shop, plan).map_err(check_failed)?;
        Ok(schedule)
    }

    /// Names the first forbidden changeover in a plan, if it has any.
    pub fn refuse_forbidden(&self, plan: &Plan) -> Result<(), Fault> {
        for (team, queue) in plan.queues.iter_enumerated() {
            let Some(place) = self.shop.forbidden_places(team, queue).next() else { continue };
            let ahead = queue[..place].last().map(|&task| self.shop.tasks[task].lot).or(self.shop.last_lot(team));
            let lot = self.lot_name(queue[place]).into();
            let team = self.teams.names[team].clone();
            let cause = match ahead {
                Some(ahead) => ShopCause::ForbiddenChangeover { lot, after: self.lots.name(ahead).into(), team },
                None => ShopCause::ForbiddenFirst { lot, team },
            };
            return Err(Fault::new(cause).infeasible());
        }
        Ok(())
    }
}

fn check_failed(violation: impl std::fmt::Debug) -> Fault {
    Fault::new(ShopCause::CheckFailed { detail: format!("{violation:?}") })
}
