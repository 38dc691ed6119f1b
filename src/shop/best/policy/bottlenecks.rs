//! What lots queue for: groups of teams, and resources. Each counts by how near it is to being the busiest.

use crate::shop::{ByLot, ByResource, Shop, TaskId};

/// One counts by its load over the busiest one's, to this power: with a tenth less it counts for half.
const POWER: f64 = 6.0;
/// A resource that counts for less than this is not scarce at all.
const LEAST_SCARCITY: f64 = 0.02;
/// Stands for no time at all, so that ratios stay finite.
pub const LEAST_MINUTES: f64 = 1e-9;

#[derive(Clone, Default)]
pub struct Bottleneck {
    /// Its tasks, with the work of each in any one unit.
    pub tasks: Vec<(TaskId, f64)>,
    /// The plant's minutes that it needs for them all.
    pub busy: f64,
}

pub struct Bottlenecks {
    pub groups: Vec<Bottleneck>,
    pub resources: ByResource<Bottleneck>,
}

impl Bottleneck {
    fn weight(&self, busiest: f64) -> f64 {
        libm::pow(self.busy / busiest, POWER)
    }
}

impl Bottlenecks {
    fn all(&self) -> impl Iterator<Item = &Bottleneck> {
        self.groups.iter().chain(&self.resources)
    }

    fn busiest(&self) -> f64 {
        self.all().map(|own| own.busy).fold(LEAST_MINUTES, f64::max)
    }

    /// They add up to the time for which the busiest is busy.
    pub fn lot_loads(&self, shop: &Shop) -> ByLot<f64> {
        let busiest = self.busiest();
        let total_weight = self.all().map(|own| own.weight(busiest)).sum::<f64>().max(LEAST_MINUTES);
        let mut loads: ByLot<_> = vec![LEAST_MINUTES; shop.lots.len()].into();
        for bottleneck in self.all() {
            let minutes = busiest * bottleneck.weight(busiest) / total_weight;
            let total: f64 = bottleneck.tasks.iter().map(|&(_, work)| work).sum();
            for &(task, work) in &bottleneck.tasks {
                loads[shop.tasks[task].lot] += minutes * work / total;
            }
        }
        loads
    }

    /// From 0, for a resource with time to spare, to 1 for one that is busier than anything else.
    pub fn scarcities(&self) -> ByResource<f64> {
        let busiest = self.busiest();
        let weights = self.resources.iter().map(|resource| resource.weight(busiest));
        weights.map(|weight| if weight < LEAST_SCARCITY { 0.0 } else { weight }).collect()
    }
}
