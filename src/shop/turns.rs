//! Times a plan whose operations compete for resources or stock.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::plan::Readiness;
use super::{ByTask, ByTeam, Operation, Plan, Shop, TaskId, TeamId, Timeline};
use crate::sort::sortable;

impl Plan {
    #[inline]
    pub fn turn(&self, task: TaskId) -> f64 {
        self.turns.get(task).copied().unwrap_or(f64::INFINITY)
    }

    /// Gives the tasks their turns in this order, from 1.
    pub fn set_turns(&mut self, shop: &Shop, order: impl IntoIterator<Item = TaskId>) {
        self.turns = vec![f64::INFINITY; if shop.has_claims() { shop.tasks.len() } else { 0 }].into();
        for (task, turn) in order.into_iter().zip(1..).filter(|_| shop.has_claims()) {
            self.turns[task] = f64::from(turn);
        }
    }

    /// Of the tasks that head a queue and wait for no other, the one with the lowest turn goes next. So turns can never
    /// deadlock with queues or routes.
    pub(super) fn timed_in_turn<'a>(
        &self,
        shop: &'a Shop,
        mut scale: impl FnMut(TaskId) -> f64,
    ) -> (Timeline<'a>, bool) {
        let mut timeline = shop.timeline_with_claims();
        let mut readiness = Readiness::new(shop);
        let mut places: ByTeam<_> = vec![0; shop.teams.len()].into();
        let mut stopped: ByTask<Option<TeamId>> = vec![None; shop.tasks.len()].into();
        let mut moving: Vec<_> = shop.teams.keys().collect();
        let mut heads = BinaryHeap::new();
        loop {
            for team in moving.drain(..) {
                match self.queues[team].get(places[team]) {
                    Some(&task) if readiness.is_ready(task) => heads.push(Reverse(self.claim(&timeline, task, team))),
                    Some(&task) => stopped[task] = Some(team),
                    None => {}
                }
            }
            let Some(Reverse(claim @ (_, _, task, team))) = heads.pop() else { break };
            if claim != self.claim(&timeline, task, team) {
                moving.push(team);
                continue;
            }
            if let Some(mode) = shop.tasks[task].mode(team) {
                timeline.add(timeline.operation_after(&timeline.teams[team], task, mode, scale(task)));
            }
            places[team] += 1;
            moving.push(team);
            readiness.pass(task, |ready| moving.extend(stopped[ready]));
        }
        (timeline, self.queues.iter().zip(&places).all(|(queue, &place)| place == queue.len()))
    }

    /// The least goes first.
    fn claim(&self, timeline: &Timeline, task: TaskId, team: TeamId) -> (i64, i64, TaskId, TeamId) {
        let turn = self.turn(task);
        let mode = timeline.shop.tasks[task].mode(team).filter(|_| turn.is_infinite());
        let start = mode.map_or(0.0, |mode| timeline.operation(task, mode).start);
        (sortable(turn), sortable(start), task, team)
    }
}

impl Shop {
    /// Each task's turn in a plan, from 1, if the shop has claims. It must be divided as the plan has it.
    pub fn turn_numbers(&self, plan: &Plan) -> ByTask<Option<u32>> {
        let claims = self.has_claims().then(|| plan.timed(self, |_| 1.0).0.claims).flatten();
        self.numbered(&claims.map(|claims| claims.order).unwrap_or_default())
    }

    /// Each task's place in an order, from 1.
    pub fn numbered(&self, order: &[TaskId]) -> ByTask<Option<u32>> {
        let mut numbers: ByTask<_> = vec![None; self.tasks.len()].into();
        order.iter().zip(1..).for_each(|(&task, number)| numbers[task] = Some(number));
        numbers
    }
}

impl Timeline<'_> {
    /// The open operations of the plan that it has timed, each after all that it waits for.
    pub(super) fn in_turn(&self, plan: &Plan) -> Vec<Operation> {
        let mut tasks = Vec::new();
        match &self.claims {
            Some(claims) => tasks.clone_from(&claims.order),
            None => _ = plan.walk(self.shop, |task, _| tasks.push(task)),
        }
        tasks.into_iter().filter_map(|task| self.operations[task]).collect()
    }
}
