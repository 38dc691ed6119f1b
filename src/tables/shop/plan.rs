//! Plans by name, from the plan table or the page, as plans of the shop and back.

use super::{NamedShop, ShopCause, some_of};
use crate::fault::{Fault, Faults, Place};
use crate::project::schedule::{NamedPlan, NamedQueue};
use crate::shop::{Plan, Slot};
use crate::tables::{Kind, Reader};

/// A row of the plan table.
#[derive(Clone, Debug)]
pub struct Entry {
    pub lot: String,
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
            let pin = record.flag("pinned").unwrap_or(false).then(|| record.place("pinned"));
            entries.push(Entry { lot: lot.into(), team: team.into(), stage, position: position as usize, pin });
        }
    }
    entries.sort_by_key(|entry| (entry.position, entry.pin.is_none()));
    if entries.first().is_some_and(|first| first.position == 0) {
        entries.iter_mut().for_each(|entry| entry.position = entry.position.saturating_add(1));
    }
    entries
}

impl NamedShop {
    /// What holds of the given plan, or else of the plan table, and warnings of how that differs
    /// from a whole plan of this shop. None if there is neither.
    pub fn known_plan(&self, given: Option<&NamedPlan>) -> Option<(Plan, Faults)> {
        let mut places = Vec::new();
        match given {
            Some(plan) => plan.queues.iter().for_each(|queue| {
                let team = self.teams.find(&queue.team, &queue.stage);
                places.extend(queue.lots.iter().map(|lot| (lot.as_str(), team)));
            }),
            None if self.entries.is_empty() => return None,
            None => places.extend(self.entries.iter().map(|e| (e.lot.as_str(), self.teams.find(&e.team, &e.stage)))),
        }
        let (shop, stages) = (&self.shop, self.shop.stages.len());
        let (mut plan, mut placed, mut dropped) =
            (Plan::empty(shop), vec![false; shop.lots.len() * stages], Vec::new());
        for (name, team) in places {
            match self.lots.names.find(name).zip(team).map(|(lot, team)| (lot, team, shop.teams[team].stage)) {
                Some((lot, _, stage)) if shop.slot(lot, stage) == Slot::Done => {}
                Some((lot, team, stage)) if shop.may_take(lot, team) && !placed[lot * stages + stage] => {
                    placed[lot * stages + stage] = true;
                    plan.queues[team].push(lot);
                }
                _ => dropped.push(name),
            }
        }
        let lacks = |&lot: &usize| (0..stages).any(|at| shop.slot(lot, at).is_open() && !placed[lot * stages + at]);
        let added: Vec<_> = (0..shop.lots.len()).filter(lacks).map(|lot| self.lots.name(lot)).collect();
        let mut warnings = Vec::new();
        if !dropped.is_empty() {
            warnings.push(Fault::new(ShopCause::PlanDropped { count: dropped.len(), lots: some_of(dropped) }));
        }
        if !added.is_empty() {
            warnings.push(Fault::new(ShopCause::PlanAdded { count: added.len(), lots: some_of(added) }));
        }
        Some((plan, warnings))
    }

    /// The plan by names, with each team's past ahead of it.
    pub fn named_plan(&self, plan: &Plan) -> NamedPlan {
        let queue = |(team, queue): (usize, &Vec<usize>)| {
            let lots = self.shop.past(team).iter().map(|operation| &operation.lot).chain(queue);
            NamedQueue {
                team: self.teams.names[team].clone(),
                stage: self.teams.stages.all()[self.teams.stage_of[team]].clone(),
                lots: lots.map(|&lot| self.lots.name(lot).into()).collect(),
                steps: Vec::new(),
            }
        };
        NamedPlan { queues: plan.queues.iter().enumerate().map(queue).collect() }
    }

    /// The first few of these lots' names.
    pub fn some_lots(&self, lots: impl IntoIterator<Item = usize>) -> String {
        some_of(lots.into_iter().map(|lot| self.lots.name(lot)))
    }
}
