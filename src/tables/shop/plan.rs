//! Plans by name, from the plan table or the page, as plans of the shop and back.

use super::{NamedShop, ShopCause, some_of};
use crate::fault::{Fault, Faults, Place};
use crate::project::schedule::{NamedPlan, NamedQueue};
use crate::shop::{ByTask, Plan, Slot, TaskId, TeamId};
use crate::tables::{Kind, Names, Reader};

/// A row of the plan table.
#[derive(Clone, Debug)]
pub struct Entry {
    pub lot: String,
    pub step: String,
    pub team: String,
    pub stage: String,
    /// From 1.
    pub position: usize,
    /// The row's place, if it is pinned.
    pub pin: Option<Place>,
}

/// In the order of their positions.
pub fn read(reader: &Reader) -> Vec<Entry> {
    let mut entries = Vec::new();
    for record in reader.records(Kind::Plan) {
        let position = record.require("position").and(record.count("position"));
        if let (Some(lot), Some(team), Some(position)) = (record.require("lot"), record.require("team"), position) {
            let stage = record.text("stage").unwrap_or_default().into();
            let step = record.text("step").unwrap_or_default().into();
            let pin = record.flag("pinned").unwrap_or(false).then(|| record.place("pinned"));
            entries.push(Entry { lot: lot.into(), step, team: team.into(), stage, position: position as usize, pin });
        }
    }
    entries.sort_by_key(|entry| (entry.position, entry.pin.is_none()));
    if entries.first().is_some_and(|first| first.position == 0) {
        entries.iter_mut().for_each(|entry| entry.position = entry.position.saturating_add(1));
    }
    entries
}

impl NamedShop {
    /// The task and team of each of these lots and steps, in the order of their queues.
    pub(super) fn find_all<'a>(
        &self,
        visits: impl Iterator<Item = (&'a str, &'a str, Option<TeamId>)>,
    ) -> impl Iterator<Item = (&'a str, Option<(TaskId, TeamId)>)> {
        let mut is_taken: ByTask<_> = vec![false; self.shop.tasks.len()].into();
        visits.map(move |(lot, step, team)| {
            let task = team.and_then(|team| self.find_task(lot, step, team, |task| is_taken[task]));
            task.inspect(|&task| is_taken[task] = true);
            (lot, task.zip(team))
        })
    }

    pub(super) fn table_visits(&self) -> impl Iterator<Item = (&str, &str, Option<TeamId>)> {
        self.entries.iter().map(|entry| (&*entry.lot, &*entry.step, self.teams.find(&entry.team, &entry.stage)))
    }

    /// What holds of the given plan, or else of the plan table, and warnings of how that differs
    /// from a whole plan of this shop. None if there is neither.
    pub fn known_plan(&self, given: Option<&NamedPlan>) -> Option<(Plan, Faults)> {
        let mut visits = Vec::new();
        match given {
            Some(plan) => plan.queues.iter().for_each(|queue| {
                let team = self.teams.find(&queue.team, &queue.stage);
                visits.extend(queue.visits().map(|(lot, step)| (lot, step, team)));
            }),
            None if self.entries.is_empty() => return None,
            None => visits.extend(self.table_visits()),
        }
        let shop = &self.shop;
        let mut plan = Plan::empty(shop);
        let mut is_placed: ByTask<_> = vec![false; shop.tasks.len()].into();
        let mut dropped = Vec::new();
        for (lot, found) in self.find_all(visits.into_iter()) {
            match found {
                Some((task, _)) if shop.slot(task) == Slot::Done => {}
                Some((task, team)) if shop.choice(task, team).is_some() && !is_placed[task] => {
                    is_placed[task] = true;
                    plan.queues[team].push(task);
                }
                _ => dropped.push(lot),
            }
        }
        let lacks_a_task = |&lot: &_| shop.route(lot).any(|task| shop.is_open(task) && !is_placed[task]);
        let added: Vec<_> = shop.lots.keys().filter(lacks_a_task).collect();
        let mut warnings = Vec::new();
        if !dropped.is_empty() {
            let lots: Names = dropped.into_iter().collect();
            let lots = lots.all().iter().map(String::as_str);
            warnings.push(Fault::new(ShopCause::PlanDropped { count: lots.len(), lots: some_of(lots) }));
        }
        if !added.is_empty() {
            warnings.push(Fault::new(ShopCause::PlanAdded { count: added.len(), lots: self.some_lots(added) }));
        }
        Some((plan, warnings))
    }

    /// The plan by names, with each team's past ahead of it.
    pub fn named_plan(&self, plan: &Plan) -> NamedPlan {
        let queue = |(team, tasks): (TeamId, &Vec<TaskId>)| {
            let stage = self.teams.stage_name(team).into();
            let mut queue = NamedQueue { team: self.teams.names[team].clone(), stage, ..NamedQueue::default() };
            for &task in self.shop.past(team).iter().map(|operation| &operation.task).chain(tasks) {
                queue.push(self.lot_name(task), self.step_name(task));
            }
            queue
        };
        NamedPlan { queues: plan.queues.iter_enumerated().map(queue).collect() }
    }
}
