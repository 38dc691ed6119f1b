//! Lots that can never be made, and the shop without them.

use std::collections::BTreeMap;

use super::{ByLot, ByTask, LotId, MaterialId, Part, ResourceId, Scope, SetupRule, Shop, Subject, Task, TaskId};
use crate::sort::Sorting;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lack {
    /// So much more than is left by the lots that can be made, and by the more urgent of those that cannot. These
    /// amounts add up to what has to be bought.
    Material(MaterialId, f64),
    /// There is none of it.
    Resource(ResourceId),
    /// It waits for a lot that cannot be made.
    Lot(LotId),
}

impl Shop {
    /// What each lot lacks. Where the supplies cover some lots but not all, the most urgent have them.
    pub fn lacks(&self) -> ByLot<Vec<Lack>> {
        let mut lacks: ByLot<_> = self.lots.keys().map(|lot| self.resources_lacked(lot)).collect();
        self.pass_on_lacks(&mut lacks);
        let mut taken = self.nothing_taken();
        let mut uncovered = Vec::new();
        for lot in self.lots_by_urgency() {
            let mut wanted = BTreeMap::new();
            for (material, quantity) in self.open_route(lot).flat_map(|task| self.demands(task)) {
                *wanted.entry(material).or_insert(0.0) += quantity;
            }
            let is_covered = |(&material, &quantity): (&MaterialId, &f64)| {
                self.supplies[material].moment_for(taken[material] + quantity).is_some()
            };
            if lacks[lot].is_empty() && wanted.iter().all(is_covered) {
                wanted.into_iter().for_each(|(material, quantity)| taken[material] += quantity);
            } else {
                uncovered.extend(wanted.into_iter().map(|(material, quantity)| (lot, material, quantity)));
            }
        }
        for (lot, material, quantity) in uncovered {
            let supplies = &self.supplies[material];
            taken[material] += quantity;
            if supplies.moment_for(taken[material]).is_none() {
                lacks[lot].push(Lack::Material(material, quantity.min(taken[material] - supplies.total())));
            }
        }
        self.pass_on_lacks(&mut lacks);
        lacks
    }

    /// The last moment from which the lot's work, on its quickest teams, meets its due date. With none, its release.
    pub fn latest_release(&self, lot: LotId) -> f64 {
        let own = &self.lots[lot];
        let start = own.due.map(|due| self.plant.start_at(self.plant.worked_by(due) - self.work_left(lot)));
        start.unwrap_or(0.0).max(own.release)
    }

    fn open_route(&self, lot: LotId) -> impl Iterator<Item = TaskId> {
        self.route(lot).filter(|&task| self.is_open(task))
    }

    fn resources_lacked(&self, lot: LotId) -> Vec<Lack> {
        let needs = self.open_route(lot).flat_map(|task| self.choices(task)).flat_map(|mode| self.needs(mode));
        let mut missing: Vec<_> = needs.copied().filter(|&resource| self.resources[resource] == 0).collect();
        missing.sort_with(Ord::cmp);
        missing.dedup();
        missing.into_iter().map(Lack::Resource).collect()
    }

    fn pass_on_lacks(&self, lacks: &mut ByLot<Vec<Lack>>) {
        for task in self.open_tasks().map(|task| &self.tasks[task]) {
            let mut awaited = task.after.iter().map(|&before| self.tasks[before].lot);
            if let Some(other) = awaited.find(|&other| !lacks[other].is_empty()).filter(|_| lacks[task.lot].is_empty())
            {
                lacks[task.lot].push(Lack::Lot(other));
            }
        }
    }

    /// The setups' rules. A team that is set up for a lot that goes has that lot's rows as those for its first lot.
    fn rules_after_lots_that_go(&self, is_kept: &ByLot<bool>) -> Vec<SetupRule> {
        let mut rules: BTreeMap<_, _> = self.setups.rules.iter().map(|rule| (rule.key(), rule.changeover)).collect();
        let mut subjects: Vec<_> = self.setups.rules.iter().map(|rule| rule.to).collect();
        subjects.sort_with(Ord::cmp);
        subjects.dedup();
        for state in &self.states {
            let Some(last) = state.last.filter(|&lot| !is_kept[lot]) else { continue };
            let own = Scope::Team(state.team);
            let scopes = [own, Scope::stage(self.teams[state.team].stage), Scope::Shop];
            let names = [Some(Subject::Lot(last)), self.lots[last].family.map(Subject::family)];
            for &to in &subjects {
                let mut keys = names.into_iter().flatten().flat_map(|from| scopes.map(|scope| (scope, Some(from), to)));
                let listed = keys.find_map(|key| rules.get(&key).copied());
                rules.extend(listed.map(|changeover| ((own, None, to), changeover)));
            }
        }
        rules.into_iter().map(|((scope, from, to), changeover)| SetupRule { to, from, scope, changeover }).collect()
    }

    /// With only the lots that are kept, in their order. The shop must have no pins yet.
    pub fn with_only(&self, is_kept: &ByLot<bool>) -> Shop {
        let new_lots: ByLot<Option<LotId>> = renumbered(is_kept.iter().copied()).collect();
        let new_tasks: ByTask<Option<TaskId>> = renumbered(self.tasks.iter().map(|task| is_kept[task.lot])).collect();
        let kept_task = |task: &Task| {
            Some(Task {
                lot: new_lots[task.lot]?,
                after: task.after.iter().filter_map(|&before| new_tasks[before]).collect(),
                part: task.part.and_then(|part| Some(Part { first: new_tasks[part.first]?, ..part })),
                ..task.clone()
            })
        };
        let kept_subject = |subject: Subject| match subject {
            Subject::Lot(lot) => new_lots[lot].map(Subject::Lot),
            Subject::Family(_) => Some(subject),
        };
        let kept_rule = |rule: &SetupRule| {
            let from = rule.from.map_or(Some(None), |from| kept_subject(from).map(Some))?;
            Some(SetupRule { to: kept_subject(rule.to)?, from, ..*rule })
        };
        let lots = self.lots.keys().filter(|&lot| is_kept[lot]).map(|lot| self.lots[lot].clone()).collect();
        let tasks = self.tasks.iter().filter_map(kept_task).collect();
        let mut shop = Shop::new(lots, tasks, self.teams.clone(), self.standards.clone());
        shop.set_setups(self.rules_after_lots_that_go(is_kept).iter().filter_map(kept_rule).collect());
        shop.setups_ahead = self.setups_ahead;
        shop.learning = self.learning.clone();
        shop.objective = self.objective.clone();
        shop.resources = self.resources.clone();
        shop.supplies = self.supplies.clone();
        for (old, new) in new_tasks.iter_enumerated().filter_map(|(old, new)| Some((old, (*new)?))) {
            shop.slots[new] = self.slots[old];
            shop.releases[new] = self.releases[old];
        }
        shop.states = self.states.clone();
        shop.states.iter_mut().for_each(|state| state.last = state.last.and_then(|lot| new_lots[lot]));
        shop
    }
}

fn renumbered<Id: From<usize>>(is_kept: impl Iterator<Item = bool>) -> impl Iterator<Item = Option<Id>> {
    let mut ids = (0..).map(Id::from);
    is_kept.map(move |is_kept| if is_kept { ids.next() } else { None })
}
