//! Materials. Nodes take stock in the order of their ranks, and each waits until there is enough for it too.

use super::node_of;
use crate::search::{Rng, earlier, later};
use crate::shop::{ByMaterial, MaterialId, Shop, Supplies, Supply, Take, TaskId};

/// The takers of a material that are looked at to find a rival for it.
const RIVAL_DRAWS: usize = 4;

struct Demand {
    material: MaterialId,
    per_piece: f64,
    quantity: f64,
    /// By the nodes of lower rank.
    taken_before: f64,
}

/// Empty if the shop has no claims.
#[derive(Default)]
pub struct Stock {
    /// In the plant's minutes.
    supplies: ByMaterial<Supplies>,
    /// For each node: what it takes of the materials that can run short, and when all that is there.
    demands: Vec<Vec<Demand>>,
    supplied: Vec<f64>,
    takers: ByMaterial<Vec<u32>>,
    /// While stock is dealt out again, how much has gone.
    taken: ByMaterial<f64>,
}

impl Stock {
    pub fn new(shop: &Shop, tasks: impl Iterator<Item = TaskId>, node_count: usize) -> Self {
        if !shop.has_claims() {
            return Self::default();
        }
        let in_plant_minutes = |supply: &Supply| Supply { at: shop.plant.worked_by(supply.at), ..*supply };
        let supplies: ByMaterial<_> =
            shop.supplies.iter().map(|own| Supplies::new(own.all.iter().map(in_plant_minutes).collect())).collect();
        let taken = shop.nothing_taken();
        let mut wanted = taken.clone();
        let all_demands = shop.open_tasks().flat_map(|task| shop.demands(task));
        all_demands.for_each(|(material, quantity)| wanted[material] += quantity);

        let mut demands: Vec<Vec<Demand>> = (0..node_count).map(|_| Vec::new()).collect();
        let mut takers: ByMaterial<_> = vec![Vec::new(); supplies.len()].into();
        let is_scarce = |take: &&Take| supplies[take.material].soonest_for(wanted[take.material]) > 0.0;
        for task in tasks {
            let demand = |&Take { material, per_piece }: &Take| Demand {
                material,
                per_piece,
                quantity: per_piece * shop.quantity(task),
                taken_before: taken[material],
            };
            demands[node_of(task) as usize].extend(shop.tasks[task].takes.iter().filter(is_scarce).map(demand));
            shop.demands(task).for_each(|(material, _)| takers[material].push(node_of(task)));
        }
        Self { supplies, demands, supplied: vec![f64::NEG_INFINITY; node_count], takers, taken }
    }

    /// The stock must then be dealt out again, to a stretch of nodes whose pieces add up as before.
    pub fn set_pieces(&mut self, node: u32, pieces: f64) {
        let demands = self.demands.get_mut(node as usize).into_iter().flatten();
        demands.for_each(|demand| demand.quantity = demand.per_piece * pieces);
    }

    pub fn may_wait(&self, node: u32) -> bool {
        self.demands.get(node as usize).is_some_and(|demands| !demands.is_empty())
    }

    #[inline]
    pub fn supplied(&self, node: u32) -> f64 {
        self.supplied[node as usize]
    }

    /// A node that has one of this one's materials from an earlier delivery, most often one of the last to do so.
    pub fn rival(&self, node: u32, ranks: &[u32], rng: &mut Rng) -> Option<u32> {
        let demands = &self.demands[node as usize];
        let takers = &self.takers[demands.get(rng.below(demands.len()))?.material];
        let drawn = (0..RIVAL_DRAWS).map(|_| takers[rng.below(takers.len())]);
        drawn.filter(|&taker| self.supplied(taker) < self.supplied(node)).max_by_key(|&taker| ranks[taker as usize])
    }

    /// Deals the stock of some nodes, whose ranks are in a row, out again in that order. Tells of each that now waits for
    /// another delivery.
    pub fn deal(&mut self, nodes: &[u32], mut has_changed: impl FnMut(u32)) {
        if self.supplies.is_empty() {
            return;
        }
        let demands = || nodes.iter().flat_map(|&node| &self.demands[node as usize]);
        demands().for_each(|demand| self.taken[demand.material] = f64::INFINITY);
        for demand in demands() {
            self.taken[demand.material] = earlier(self.taken[demand.material], demand.taken_before);
        }
        for &node in nodes {
            let mut supplied = f64::NEG_INFINITY;
            for demand in &mut self.demands[node as usize] {
                let taken = &mut self.taken[demand.material];
                demand.taken_before = *taken;
                *taken += demand.quantity;
                supplied = later(supplied, self.supplies[demand.material].soonest_for(*taken));
            }
            if std::mem::replace(&mut self.supplied[node as usize], supplied) != supplied {
                has_changed(node);
            }
        }
    }
}
