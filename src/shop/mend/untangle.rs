//! Frees a plan from deadlock, by bringing forward the tasks that others wait for.

use std::collections::{BTreeSet, VecDeque};

use crate::search::Rng;
use crate::shop::plan::Readiness;
use crate::shop::{ByTask, ByTeam, Plan, Shop, TaskId, TeamId};

/// The same tasks with no deadlock, in much the same order. With `keep_pins` every pin has its place, and that can
/// fail; `rng` then gives another try. Tasks that the plan lacks stay out of it.
pub fn untangled(shop: &Shop, plan: &Plan, keep_pins: bool, rng: Option<Rng>) -> Option<Plan> {
    let is_queued = |task: &TaskId| !keep_pins || shop.slot(*task).is_movable();
    let readiness = Readiness::new(shop);
    let mut rebuilt = Rebuilt {
        shop,
        keep_pins,
        plan: Plan::empty(shop),
        queues: plan.queues.iter().map(|queue| queue.iter().copied().filter(is_queued).collect()).collect(),
        old_team: plan.places(shop).iter().map(|place| place.map(|(team, _)| team)).collect(),
        is_placed: shop.tasks.keys().map(|task| !shop.is_open(task)).collect(),
        newly_ready: shop.open_tasks().filter(|&task| readiness.is_ready(task)).collect(),
        ready: BTreeSet::new(),
        readiness,
        rng,
    };
    loop {
        rebuilt.follow_queues();
        if rebuilt.ready.is_empty() {
            return Some(rebuilt.plan);
        }
        let (task, team) = rebuilt.way_out()?;
        rebuilt.place(task, Some(team));
    }
}

struct Rebuilt<'a> {
    shop: &'a Shop,
    keep_pins: bool,
    plan: Plan,
    /// What is left of the old queues.
    queues: ByTeam<VecDeque<TaskId>>,
    old_team: ByTask<Option<TeamId>>,
    is_placed: ByTask<bool>,
    readiness: Readiness<'a>,
    newly_ready: Vec<TaskId>,
    /// Not yet placed.
    ready: BTreeSet<TaskId>,
    rng: Option<Rng>,
}

impl Rebuilt<'_> {
    fn pinned_next(&self, team: TeamId) -> Option<TaskId> {
        self.shop.pinned_at(team, self.plan.queues[team].len()).filter(|_| self.keep_pins)
    }

    /// The task that the team should do next.
    fn next(&mut self, team: TeamId) -> Option<TaskId> {
        while self.queues[team].front().is_some_and(|&task| self.is_placed[task]) {
            self.queues[team].pop_front();
        }
        self.pinned_next(team).or(self.queues[team].front().copied())
    }

    fn place(&mut self, task: TaskId, team: Option<TeamId>) {
        team.inspect(|&team| self.plan.queues[team].push(task));
        self.is_placed[task] = true;
        self.ready.remove(&task);
        self.readiness.pass(task, |ready| self.newly_ready.push(ready));
    }

    /// Places tasks in their old order until no team can go on.
    fn follow_queues(&mut self) {
        let mut moving: Vec<_> = self.shop.teams.keys().collect();
        loop {
            while let Some(task) = self.newly_ready.pop() {
                match self.old_team[task] {
                    _ if self.is_placed[task] => {}
                    None => self.place(task, None),
                    Some(team) => {
                        self.ready.insert(task);
                        moving.push(team);
                    }
                }
            }
            let Some(team) = moving.pop() else { return };
            while let Some(task) = self.next(team).filter(|&task| self.readiness.is_ready(task)) {
                // A try by chance may also leave the old order, whose tasks can take the places that others need.
                if self.pinned_next(team).is_none() && self.rng.as_mut().is_some_and(|rng| rng.chance(0.5)) {
                    break;
                }
                self.place(task, Some(team));
            }
        }
    }

    /// A ready task and a team whose next place it can take: if possible, a task that some team is waiting for.
    fn way_out(&mut self) -> Option<(TaskId, TeamId)> {
        let shop = self.shop;
        if let Some(mut rng) = self.rng.take() {
            let ways: Vec<_> = self.ready.iter().flat_map(|&task| self.ways(task)).collect();
            let way = ways.get(rng.below(ways.len())).copied();
            self.rng = Some(rng);
            return way;
        }
        let heads: Vec<_> = shop.teams.keys().filter_map(|team| self.next(team)).collect();
        let awaited = heads.into_iter().map(|mut task| {
            while let Some(&before) = shop.tasks[task].after.iter().find(|&&before| !self.is_placed[before]) {
                task = before;
            }
            task
        });
        awaited.chain(self.ready.iter().copied()).find_map(|task| self.ways(task).next())
    }

    /// The teams that can take the task next, its old one first.
    fn ways(&self, task: TaskId) -> impl Iterator<Item = (TaskId, TeamId)> {
        let is_movable = !self.keep_pins || self.shop.slot(task).is_movable();
        let teams = self.old_team[task].into_iter().chain(self.shop.choices(task).iter().map(|mode| mode.team));
        teams.filter(move |&team| is_movable && self.pinned_next(team).is_none()).map(move |team| (task, team))
    }
}
