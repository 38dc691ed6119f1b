//! The graph with only one group's queues: every other task starts as soon as it arrives.

use super::{Graph, NONE, Practice, node_of, task_of};
use crate::search::later;
use crate::shop::{Operation, Plan, TaskId};

impl Graph<'_> {
    /// Takes the tasks of all other groups out of their queues. Each then takes `allowance` times its present minutes,
    /// for the waits that it no longer sees. Only plans of this one group may be loaded from then on.
    pub fn keep_only(&mut self, group: usize, allowance: f64) {
        let shop = self.shop;
        let mut plan = self.plan.clone();
        for team in shop.teams.keys().filter(|&team| shop.groups.of_team[team] != group) {
            for index in plan.queues[team].drain(..).map(|task| node_of(task) as usize) {
                let node = &mut self.nodes[index];
                node.is_plain = self.links[index].len() <= 1 && self.links[index].iter().all(|link| link.is_plain());
                node.mode.minutes = node.times.minutes * if node.is_plain { allowance } else { 1.0 };
                node.setup = 0.0;
                node.ahead = NONE;
                node.behind = NONE;
                self.practice.get_mut(index).into_iter().for_each(|own| *own = Practice::default());
            }
        }
        self.is_partial = true;
        self.load(&plan);
    }

    /// The queues with all other tasks added, each just when a queued task needs it, or else when it arrives.
    /// A task goes to the team where its `cost` is least.
    pub fn completed(&mut self, cost: impl Fn(&Operation) -> f64) -> Plan {
        let shop = self.shop;
        self.sort_by_time();
        let is_queued = |task: TaskId| self.node(task).ahead != NONE;
        let mut feeds_a_queue = vec![false; shop.tasks.len()];
        for task in shop.open_tasks().rev() {
            let is_needed = |&follower: &TaskId| is_queued(follower) || feeds_a_queue[follower.index()];
            feeds_a_queue[task.index()] = shop.followers[task].iter().any(is_needed);
        }

        let mut plan = Plan::empty(shop);
        let mut timeline = shop.timeline();
        let by_time =
            self.order.nodes[1..].iter().filter(|&&node| node as usize <= shop.tasks.len()).map(|&n| task_of(n));
        for root in by_time.filter(|&task| is_queued(task) || !feeds_a_queue[task.index()]) {
            let mut wanted = vec![root];
            while let Some(&task) = wanted.last() {
                let is_missing = |&&before: &&TaskId| shop.is_open(before) && timeline.operations[before].is_none();
                if let Some(&before) = shop.tasks[task].after.iter().find(is_missing) {
                    wanted.push(before);
                    continue;
                }
                wanted.pop();
                let own = is_queued(task).then(|| timeline.operation(task, &self.node(task).mode));
                let offers = shop.choices(task).iter().map(|mode| timeline.operation(task, mode));
                if let Some(operation) = own.or_else(|| offers.min_by(|a, b| cost(a).total_cmp(&cost(b)))) {
                    plan.queues[operation.team].push(task);
                    timeline.add(operation);
                }
            }
        }
        plan
    }

    pub(super) fn last_end_of_lots(&self) -> f64 {
        self.lasts.iter().map(|&node| self.nodes[node as usize].times.end).fold(0.0, later)
    }
}
