//! The *plain* shop, which the rules and the quicker engines plan: it has no claims, and splits no step.

use std::borrow::Cow;

use super::{ByLot, ByMaterial, ByResource, Goal, LotId, Shop, Slot};
use crate::sort::{Sorting, sortable};

impl Shop {
    pub fn is_plain(&self) -> bool {
        self.is_plain_but_for_parts() && !self.has_parts()
    }

    pub(super) fn is_plain_but_for_parts(&self) -> bool {
        !self.has_claims() && self.objective.goal != Goal::LateLots
    }

    /// Its plans are plans of this shop too. Stock is reserved for the most urgent lots, and a task is released when its
    /// own has come. In the place of late lots, its goal is their tardiness.
    pub fn plain(&self) -> Cow<'_, Shop> {
        if self.is_plain() {
            return Cow::Borrowed(self);
        }
        let mut plain = self.with_steps_whole();
        let mut taken = self.nothing_taken();
        let tasks = self.lots_by_urgency().into_iter().flat_map(|lot| self.route(lot));
        for task in tasks.filter(|&task| self.is_open(task)) {
            for (material, quantity) in self.demands(task) {
                taken[material] += quantity;
                plain.releases[task] = plain.releases[task].max(self.supplies[material].soonest_for(taken[material]));
            }
        }
        plain.resources = ByResource::new();
        plain.supplies = ByMaterial::new();
        plain.tasks.iter_mut().for_each(|task| task.takes.clear());
        Cow::Owned(plain)
    }

    /// With no step to divide, and tardiness in the place of late lots. It keeps its claims.
    pub(super) fn with_steps_whole(&self) -> Shop {
        let mut shop = self.clone();
        shop.slots.iter_mut().filter(|slot| **slot == Slot::Spare).for_each(|slot| *slot = Slot::Done);
        if self.objective.goal == Goal::LateLots {
            shop.objective.goal = Goal::WeightedTardiness;
        }
        shop
    }

    /// Whether no plan of this shop has a lower value than the best of its plain shop.
    pub(super) fn is_relaxed_by(&self, plain: &Shop) -> bool {
        !self.has_parts() && self.releases == plain.releases && self.objective.goal == plain.objective.goal
    }

    /// Those under way first; then by due date, by weight, and in the order of the table.
    pub(super) fn lots_by_urgency(&self) -> Vec<LotId> {
        let is_waiting: ByLot<_> = self.lots.keys().map(|lot| !self.is_under_way(lot)).collect();
        let mut lots: Vec<_> = self.lots.keys().collect();
        lots.sort_on(|&lot| {
            let own = &self.lots[lot];
            (is_waiting[lot], sortable(own.due.unwrap_or(f64::INFINITY)), sortable(-own.weight), sortable(own.release))
        });
        lots
    }
}
