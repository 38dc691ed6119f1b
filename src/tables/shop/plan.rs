//! Plans by name, from the plan table or the page, as plans of the shop and back.

use std::collections::{BTreeMap, BTreeSet};

use super::{NamedShop, ShopCause, some_of};
use crate::fault::{Fault, Faults, Place};
use crate::shop::{ByTask, Plan, Share, TaskId, TeamId};
use crate::sort::Sorting;
use crate::tables::shop::decisions::{NamedPlan, NamedQueue, Visit, When};
use crate::tables::{Kind, Moment, Names, Reader};

/// A row of the plan table.
#[derive(Clone, Debug)]
pub struct Entry {
    pub lot: String,
    pub step: String,
    pub team: String,
    pub stage: String,
    /// From 1.
    pub position: usize,
    /// Where a step has rows for several teams, each one's pieces.
    pub quantity: Option<f64>,
    pub turn: Option<u32>,
    pub made: Option<f64>,
    /// Only in a row that is pinned.
    pub pinned_to: Option<When>,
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
            let quantity = record.non_negative("quantity");
            let turn = record.count("turn");
            let position = position as usize;
            let made = record.non_negative("made");
            let pinned_to = pin.as_ref().and_then(|_| record.moment("pinned_to")).map(|moment| match moment {
                Moment::Minutes(minute) => When::Minute(minute),
                Moment::Day(day) => When::At(day.into()),
                Moment::At(moment) => When::At(moment),
            });
            let (lot, team) = (lot.into(), team.into());
            entries.push(Entry { lot, step, team, stage, position, quantity, turn, made, pinned_to, pin });
        }
    }
    entries.sort_on(|entry| (entry.position, entry.pin.is_none()));
    if entries.first().is_some_and(|first| first.position == 0) {
        entries.iter_mut().for_each(|entry| entry.position = entry.position.saturating_add(1));
    }
    entries
}

impl NamedShop {
    /// The task and team of each of these visits, in the order of their queues.
    pub(super) fn find_all<'a>(
        &self,
        visits: impl Iterator<Item = (Visit<'a>, Option<TeamId>)>,
    ) -> impl Iterator<Item = (Visit<'a>, Option<(TaskId, TeamId)>)> {
        let mut is_taken: ByTask<_> = vec![false; self.shop.tasks.len()].into();
        visits.map(move |(visit, team)| {
            let task = team.and_then(|team| self.find_task(visit.lot, visit.step, team, |task| is_taken[task]));
            task.inspect(|&task| is_taken[task] = true);
            (visit, task.zip(team))
        })
    }

    pub(super) fn table_visits(&self) -> impl Iterator<Item = (Visit<'_>, Option<TeamId>)> {
        self.entries.iter().map(|entry| {
            let visit =
                Visit { lot: &entry.lot, step: &entry.step, part: entry.quantity, turn: entry.turn, made: None };
            (visit, self.teams.find(&entry.team, &entry.stage))
        })
    }

    /// Those of the given plan, or else of the plan table.
    pub(super) fn visits<'a>(&'a self, given: Option<&'a NamedPlan>) -> Vec<(Visit<'a>, Option<TeamId>)> {
        let Some(plan) = given else { return self.table_visits().collect() };
        let of_queue = |queue: &'a NamedQueue| {
            let team = self.teams.find(&queue.team, &queue.stage);
            queue.visits().map(move |visit| (visit, team))
        };
        plan.queues.iter().flat_map(of_queue).collect()
    }

    /// What holds of the given plan, or else of the plan table, and warnings of how that differs
    /// from a whole plan of this shop. None if there is neither.
    pub fn known_plan(&self, given: Option<&NamedPlan>) -> Option<(Plan, Faults)> {
        if given.is_none() && self.entries.is_empty() {
            return None;
        }
        let shop = &self.shop;
        let mut plan = Plan::empty(shop);
        plan.turns = vec![f64::INFINITY; if shop.has_claims() { shop.tasks.len() } else { 0 }].into();
        let mut is_placed: ByTask<_> = vec![false; shop.tasks.len()].into();
        let mut shares = BTreeMap::new();
        let mut dropped = Vec::new();
        let mut worked_on = BTreeSet::new();
        for (visit, found) in self.find_all(self.visits(given).into_iter()) {
            let is_overtaken = found.is_some_and(|(task, team)| self.is_overtaken(task, team));
            let allowed = found.filter(|&(task, team)| shop.choice(task, team).is_some());
            let part = allowed.and_then(|(lead, team)| Some((self.next_part(lead, team, visit, &mut shares)?, team)));
            match part.filter(|&(task, _)| !is_placed[task]) {
                Some((task, team)) => {
                    is_placed[task] = true;
                    plan.queues[team].push(task);
                    worked_on
                        .extend(Some(task).filter(|_| given.is_some() && self.made_by_its_team(task) != visit.made));
                    if let Some((turn, given)) = plan.turns.get_mut(task).zip(visit.turn) {
                        *turn = given.into();
                    }
                }
                None if is_overtaken || self.unplanned.find(visit.lot).is_some() => {}
                None => dropped.push(visit.lot),
            }
        }
        self.put_work_in_hand_first(&mut plan, &mut is_placed, worked_on);
        let divided = shares.into_iter().filter(|(_, shares)| shares.len() > 1);
        plan.divisions = divided.map(|(lead, shares)| (lead, shop.lawful_shares(lead, shares))).collect();
        Some((plan, self.differences(dropped, &is_placed)))
    }

    /// None unless the task has been begun.
    pub fn made_by_its_team(&self, task: TaskId) -> Option<f64> {
        self.shop.tasks[task].begun.as_ref().map(|begun| begun.work.made)
    }

    /// A team goes on with what it has worked on since the plan was made, whatever that plan had said, unless the step
    /// still waits for another.
    fn put_work_in_hand_first(&self, plan: &mut Plan, is_placed: &mut ByTask<bool>, mut worked_on: BTreeSet<TaskId>) {
        let shop = &self.shop;
        let can_go_on = |&task: &TaskId| {
            shop.tasks[task].begun.is_some() && shop.tasks[task].after.iter().all(|&before| !shop.is_open(before))
        };
        worked_on.retain(can_go_on);
        for task in shop.open_tasks().filter(can_go_on) {
            if let ([mode], false) = (shop.choices(task), is_placed[task]) {
                is_placed[task] = true;
                plan.queues[mode.team].push(task);
                worked_on.insert(task);
            }
        }
        for (team, queue) in plan.queues.iter_mut_enumerated().filter(|_| !worked_on.is_empty()) {
            let is_latest = |task: TaskId| shop.last_lot(team) == Some(shop.tasks[task].lot);
            queue.sort_on(|task| if worked_on.contains(task) { u8::from(!is_latest(*task)) } else { 2 });
        }
        for &task in &worked_on {
            plan.turns.get_mut(task).into_iter().for_each(|turn| *turn = 0.0);
        }
    }

    /// The task for one more visit to a step: the lead, and then its spares. None if no further team may share it.
    fn next_part(
        &self,
        lead: TaskId,
        team: TeamId,
        visit: Visit,
        all_shares: &mut BTreeMap<TaskId, Vec<Share>>,
    ) -> Option<TaskId> {
        let most = self.shop.most_parts(lead);
        if most == 1 {
            return Some(lead);
        }
        let shares = all_shares.entry(lead).or_default();
        let has_room = shares.len() < most && shares.iter().all(|share| share.team != team);
        let part = self.shop.parts_from(lead).nth(shares.len()).filter(|_| has_room)?;
        let pieces = visit.part.filter(|&pieces| pieces > 0.0).unwrap_or(self.shop.quantity(lead) / 2.0);
        shares.push(Share { team, pieces });
        Some(part)
    }

    fn differences(&self, dropped: Vec<&str>, is_placed: &ByTask<bool>) -> Faults {
        let shop = &self.shop;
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
        warnings
    }

    /// The plan by names.
    pub fn named_plan(&self, plan: &Plan) -> NamedPlan {
        let shop = self.shop.divided(plan);
        let turns = shop.turn_numbers(plan);
        let queue = |(team, tasks): (TeamId, &Vec<TaskId>)| {
            let stage = self.teams.stage_name(team).into();
            let mut queue = NamedQueue { team: self.teams.names[team].clone(), stage, ..NamedQueue::default() };
            for &task in tasks {
                let part = shop.partial_pieces(task);
                let (turn, made) = (turns[task], self.made_by_its_team(task));
                queue.push(Visit { lot: self.lot_name(task), step: self.step_name(task), part, turn, made });
            }
            queue
        };
        NamedPlan { queues: plan.queues.iter_enumerated().map(queue).collect() }
    }
}
