//! Resources that operations hold, and materials that they take.
//!
//! Operations claim both in turn. Each gets a unit of a resource only after those before it have done with that unit,
//! and stock only after they have had theirs.

use std::sync::Arc;

use super::{ByMaterial, ByResource, MaterialId, Mode, Operation, ResourceId, Shop, TaskId};
use crate::search::{earlier, later};
use crate::sort::Sorting;

/// Minutes, and shares of a quantity, below which a difference is a rounding error.
const ROUNDING: f64 = 1e-9;

/// The resources of which an operation holds one each, sorted.
pub type Needs = Arc<[ResourceId]>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Take {
    pub material: MaterialId,
    pub per_piece: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Supply {
    /// 0 for what is in stock.
    pub at: f64,
    pub quantity: f64,
}

/// Of one material.
#[derive(Clone, Debug, Default)]
pub struct Supplies {
    /// In order of arrival.
    pub all: Vec<Supply>,
    /// What has come with each.
    totals: Vec<f64>,
}

impl Supplies {
    pub fn new(mut all: Vec<Supply>) -> Self {
        all.sort_rising(|supply| supply.at);
        let mut total = 0.0;
        let add = |supply: &Supply| {
            total += supply.quantity;
            total
        };
        Self { totals: all.iter().map(add).collect(), all }
    }

    pub fn total(&self) -> f64 {
        self.totals.last().copied().unwrap_or(0.0)
    }

    /// When so much has come. None if it never does.
    #[inline]
    pub fn moment_for(&self, quantity: f64) -> Option<f64> {
        let enough = self.totals.partition_point(|&total| total < quantity * (1.0 - ROUNDING));
        self.all.get(enough).map(|supply| supply.at)
    }

    /// The same, or else when the last of it comes.
    #[inline]
    pub fn soonest_for(&self, quantity: f64) -> f64 {
        self.moment_for(quantity).or(self.all.last().map(|supply| supply.at)).unwrap_or(0.0)
    }
}

impl Shop {
    pub fn has_claims(&self) -> bool {
        !self.resources.is_empty() || !self.supplies.is_empty()
    }

    /// An operation that takes no time holds nothing.
    #[inline]
    pub fn needs(&self, mode: &Mode) -> &[ResourceId] {
        if mode.minutes > 0.0 && !self.resources.is_empty() { &self.standard(mode).needs } else { &[] }
    }

    pub fn held_by(&self, operation: &Operation) -> &[ResourceId] {
        self.tasks[operation.task].mode(operation.team).map_or(&[], |mode| self.needs(mode))
    }

    /// Whether it matters which of two operations has its turn first: they share a team, a resource or a material.
    pub(super) fn are_rivals(&self, a: &Operation, b: &Operation) -> bool {
        let shares_resource = || self.held_by(a).iter().any(|resource| self.held_by(b).contains(resource));
        let is_taken_by_b = |take: &Take| self.tasks[b.task].takes.iter().any(|other| other.material == take.material);
        a.team == b.team || shares_resource() || self.tasks[a.task].takes.iter().any(is_taken_by_b)
    }

    /// How much of each material the task takes.
    #[inline]
    pub fn demands(&self, task: TaskId) -> impl Iterator<Item = (MaterialId, f64)> {
        self.tasks[task].takes.iter().map(move |take| (take.material, take.per_piece * self.quantity(task)))
    }

    /// For each material, nothing.
    pub(super) fn nothing_taken(&self) -> ByMaterial<f64> {
        vec![0.0; self.supplies.len()].into()
    }
}

/// What the operations so far have claimed.
#[derive(Clone, Debug)]
pub struct Claims {
    /// When each unit of each resource is free, soonest first.
    pub units: ByResource<Vec<f64>>,
    taken: ByMaterial<f64>,
    /// The open tasks so far, in turn.
    pub order: Vec<TaskId>,
}

impl Claims {
    pub fn new(shop: &Shop) -> Self {
        // A team holds one at a time, so that more are never missed.
        let units = shop.resources.iter().map(|&count| vec![f64::MIN; shop.teams.len().min(count as usize)]).collect();
        Self { units, taken: shop.nothing_taken(), order: Vec::new() }
    }

    /// The first moment at which the task can have all that it claims.
    #[inline]
    pub fn ready(&self, shop: &Shop, task: TaskId, mode: &Mode) -> f64 {
        let supplied = shop
            .demands(task)
            .map(|(material, wanted)| shop.supplies[material].soonest_for(self.taken[material] + wanted));
        supplied.fold(self.freed(shop.needs(mode)), later)
    }

    /// The first moment at which a unit of each is free.
    #[inline]
    pub fn freed(&self, needs: &[ResourceId]) -> f64 {
        needs.iter().filter_map(|&resource| self.units[resource].first().copied()).fold(0.0, later)
    }

    #[inline]
    pub fn add(&mut self, shop: &Shop, operation: &Operation) {
        for &resource in shop.held_by(operation) {
            hold(&mut self.units[resource], operation.start, operation.end);
        }
        shop.demands(operation.task).for_each(|(material, quantity)| self.taken[material] += quantity);
        self.order.push(operation.task);
    }

    /// Takes so much of a material, and gives the moment by which that has come.
    #[inline]
    pub fn take(&mut self, shop: &Shop, (material, quantity): (MaterialId, f64)) -> f64 {
        self.taken[material] += quantity;
        shop.supplies[material].soonest_for(self.taken[material])
    }

    /// The units and the stock, into the room that it has.
    pub fn copy(&mut self, other: &Self) {
        self.units.raw.clone_from(&other.units.raw);
        self.taken.raw.clone_from(&other.taken.raw);
    }
}

/// Of the units that are free in time it takes the last to be so, which leaves the most for others. They stay sorted.
#[inline]
pub fn hold(units: &mut [f64], start: f64, end: f64) {
    for unit in 1..units.len() {
        let (free, next) = (units[unit - 1], units[unit]);
        let moved_up = earlier(later(free, end), next);
        units[unit - 1] = std::hint::select_unpredictable(next <= start + ROUNDING, free, moved_up);
    }
    units.last_mut().into_iter().for_each(|free| *free = later(*free, end));
}
