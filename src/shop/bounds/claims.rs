//! Bounds from a resource that many tasks need, and from a material that comes too slowly for all of them.

use super::Relaxation;
use super::relaxation::Visit;
use crate::shop::{ByLot, ByMaterial, ByResource, Goal, TaskId};

/// Tasks, with how much each uses up of something.
type Uses = Vec<(TaskId, f64)>;

impl Relaxation<'_> {
    pub(super) fn by_claims(&self) -> f64 {
        let shop = self.shop;
        let mut held: ByResource<Uses> = vec![Vec::new(); shop.resources.len()].into();
        let mut wanted: ByMaterial<Uses> = vec![Vec::new(); shop.supplies.len()].into();
        for task in shop.open_tasks().filter(|_| shop.has_claims()) {
            let modes = shop.choices(task);
            let minutes = modes.iter().map(|mode| self.minutes(task, mode)).fold(f64::INFINITY, f64::min);
            for resource in modes.first().map_or(&[][..], |mode| shop.needs(mode)) {
                if modes.iter().all(|mode| shop.needs(mode).contains(resource)) {
                    held[*resource].push((task, minutes));
                }
            }
            shop.demands(task).for_each(|(material, quantity)| wanted[material].push((task, quantity)));
        }

        let plant = &shop.plant;
        let mut bound = 0.0_f64;
        for (uses, &count) in held.iter().zip(&shop.resources).filter(|(uses, _)| !uses.is_empty()) {
            let begins = plant.worked_by(self.least(uses, |visit| visit.start));
            let moment = |minutes: f64| plant.end_at((begins + minutes / f64::from(count)) * (1.0 - 1e-12));
            bound = bound.max(self.by_uses(uses, moment));
        }
        let taken = shop.nothing_taken();
        for (material, uses) in wanted.iter_enumerated() {
            let supplies = &shop.supplies[material];
            let moment = |quantity: f64| supplies.soonest_for((taken[material] + quantity) * (1.0 - 1e-12));
            if uses.is_empty() || moment(uses.iter().map(|&(_, quantity)| quantity).sum()) <= 0.0 {
                continue;
            }
            // The last part to start may be a small one.
            let is_whole = uses.iter().all(|&(task, _)| shop.most_parts(task) == 1);
            let times =
                uses.iter().flat_map(|&(task, _)| shop.choices(task).iter().map(move |mode| self.minutes(task, mode)));
            let minutes = if is_whole { times.fold(f64::INFINITY, f64::min) } else { 0.0 };
            bound = bound.max(self.by_uses(uses, |quantity| moment(quantity) + minutes));
        }
        bound
    }

    /// `moment` gives how soon the last can end of any tasks that use up so much.
    fn by_uses(&self, uses: &Uses, moment: impl Fn(f64) -> f64) -> f64 {
        let shop = self.shop;
        let tail = self.least(uses, |visit| visit.tail);
        let plant_tail = self.least(uses, |visit| visit.plant_tail);
        let end_after = |used: f64| self.after_tail(moment(used), tail, plant_tail);
        let mut used: ByLot<_> = vec![0.0; shop.lots.len()].into();
        uses.iter().for_each(|&(task, amount)| used[shop.tasks[task].lot] += amount);
        match shop.objective.goal {
            Goal::Makespan => end_after(used.iter().sum()),
            _ => self.sum_by_ranks(&used, end_after),
        }
    }

    fn least(&self, uses: &Uses, value: fn(&Visit) -> f64) -> f64 {
        uses.iter().map(|&(task, _)| value(&self.visits[task])).fold(f64::INFINITY, f64::min)
    }
}
