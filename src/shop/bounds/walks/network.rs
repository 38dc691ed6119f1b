//! The second phase's graph: a node is a lot that ends at some minute, and an arc joins two lots that may be neighbours.

use super::{BestTwo, Item, Label, horizon, walks_by_length};
use crate::sort::Sorting;

/// Stands for the lot of the first node and of the last, which begin and end every walk.
const NO_LOT: u32 = u32::MAX - 1;
/// How many sets of lots the search for the cheapest sequence may look at.
const MOST_SETS: usize = 2_000_000;

#[derive(Clone, Copy)]
struct Node {
    lot: u32,
    end: usize,
}

pub struct Network {
    /// In order of their ends.
    nodes: Vec<Node>,
    /// In order of the nodes that they lead to.
    arcs: Vec<(u32, u32)>,
    /// For each node, the cheapest walks up to and with it, labelled by the lot before.
    walks: Vec<BestTwo>,
}

impl Network {
    /// With only what some walk of `most_cost` or less can use.
    pub fn new(items: &[Item], most_cost: f64) -> Self {
        let horizon = horizon(items);
        let heads = walks_by_length(items, |length, _| length);
        let tails = walks_by_length(items, |length, item| horizon - length + item.minutes);
        let mut nodes = vec![Node { lot: NO_LOT, end: 0 }];
        let mut head_costs = vec![0.0];
        let mut arcs = Vec::new();
        // For each minute, the first node that ends after it.
        let mut firsts = vec![0, 1];
        for end in 1..=horizon {
            for (lot, item) in (0..).zip(items).filter(|(_, item)| item.minutes <= end) {
                let start = end - item.minutes;
                let head = heads[start].without(lot).cost;
                let rest = item.cost(end) + tails[horizon - end].without(lot).cost;
                if head + rest > most_cost {
                    continue;
                }
                let may_lead = |&before: &usize| {
                    head_costs[before] + rest <= most_cost && is_in_order(items, nodes[before].lot, lot, end)
                };
                arcs.extend(
                    (firsts[start]..firsts[start + 1])
                        .filter(may_lead)
                        .map(|before| (before as u32, nodes.len() as u32)),
                );
                nodes.push(Node { lot, end });
                head_costs.push(head + item.cost(end));
            }
            firsts.push(nodes.len());
        }
        arcs.extend((firsts[horizon]..nodes.len()).map(|before| (before as u32, nodes.len() as u32)));
        nodes.push(Node { lot: NO_LOT - 1, end: horizon });
        Self { nodes, arcs, walks: Vec::new() }
    }

    pub fn size(&self) -> usize {
        self.arcs.len() + self.nodes.len()
    }

    /// The cheapest walks to each node along these arcs, from one node, with no lot again after only one other.
    fn walks_along(&self, items: &[Item], first: usize, arcs: impl Iterator<Item = (u32, u32)>) -> Vec<BestTwo> {
        let costs: Vec<_> = self
            .nodes
            .iter()
            .map(|node| items.get(node.lot as usize).map_or(0.0, |item| item.cost(node.end)))
            .collect();
        let mut walks = vec![BestTwo::NONE; self.nodes.len()];
        walks[first] = BestTwo::START;
        for (from, to) in arcs {
            let cost = walks[from as usize].without(self.nodes[to as usize].lot).cost + costs[to as usize];
            walks[to as usize].offer(Label { cost, lot: self.nodes[from as usize].lot, from });
        }
        walks
    }

    /// Infinite if no walk is left.
    pub fn cheapest_walk(&mut self, items: &[Item], mut visit: impl FnMut(u32)) -> f64 {
        self.walks = self.walks_along(items, 0, self.arcs.iter().copied());
        let whole = self.walks[self.nodes.len() - 1].0[0];
        let mut label = &whole;
        let mut lot_after = self.nodes[self.nodes.len() - 1].lot;
        while label.lot < NO_LOT {
            visit(label.lot);
            let lot = label.lot;
            label = self.walks[label.from as usize].without(lot_after);
            lot_after = lot;
        }
        whole.cost
    }

    /// The cheapest walks from each node to the end, its own cost included, labelled by the lot after.
    fn tails(&self, items: &[Item]) -> Vec<BestTwo> {
        self.walks_along(items, self.nodes.len() - 1, self.arcs.iter().rev().map(|&(from, to)| (to, from)))
    }

    /// The least cost of a walk that takes each lot once; infinite if none costs `most_cost` or less. None if that would
    /// take too long to find.
    pub fn cheapest_sequence(&self, items: &[Item], most_cost: f64) -> Option<f64> {
        let tails = self.tails(items);
        // For each node, the sets of lots with which it can be reached, as bits, and the least cost of each.
        let mut reached = vec![Vec::new(); self.nodes.len()];
        reached[0].push((0_u64, 0.0));
        let mut effort = 0;
        for arcs in self.arcs.chunk_by(|a, b| a.1 == b.1) {
            let to = arcs[0].1 as usize;
            let Node { lot, end } = self.nodes[to];
            let (bit, own_cost) = items.get(lot as usize).map_or((0, 0.0), |item| (1 << lot, item.cost(end)));
            let mut sets = Vec::new();
            for from in arcs.iter().map(|arc| arc.0 as usize) {
                let tail = tails[to].without(self.nodes[from].lot).cost;
                let go_on = reached[from].iter().filter(|&&(set, cost)| set & bit == 0 && cost + tail <= most_cost);
                sets.extend(go_on.map(|&(set, cost)| (set | bit, cost + own_cost)));
                effort += reached[from].len();
            }
            if effort > MOST_SETS {
                return None;
            }
            sets.sort_with(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
            sets.dedup_by_key(|set| set.0);
            reached[to] = sets;
        }
        Some(reached[self.nodes.len() - 1].iter().map(|&(_, cost)| cost).fold(f64::INFINITY, f64::min))
    }

    /// Drops the arcs and nodes that are on no walk of `most_cost` or less. It must follow `cheapest_walk`.
    pub fn prune(&mut self, items: &[Item], most_cost: f64) {
        let last = self.nodes.len() - 1;
        let tails = self.tails(items);
        let mut is_used = vec![false; self.nodes.len()];
        is_used[0] = true;
        is_used[last] = true;
        self.arcs.retain(|&(from, to)| {
            let [from, to] = [from as usize, to as usize];
            let cost = self.walks[from].without(self.nodes[to].lot).cost + tails[to].without(self.nodes[from].lot).cost;
            is_used[from] |= cost <= most_cost;
            is_used[to] |= cost <= most_cost;
            cost <= most_cost
        });
        let mut kept = Vec::new();
        let mut new_indices = Vec::new();
        for (&node, is_used) in self.nodes.iter().zip(is_used) {
            new_indices.push(kept.len() as u32);
            kept.extend(is_used.then_some(node));
        }
        self.arcs.iter_mut().for_each(|arc| *arc = (new_indices[arc.0 as usize], new_indices[arc.1 as usize]));
        self.nodes = kept;
    }
}

/// Whether two neighbours that end at `end` cost less than the other way round. Of two that cost the same, the lower goes first.
fn is_in_order(items: &[Item], first: u32, second: u32, end: usize) -> bool {
    let Some(leader) = items.get(first as usize) else { return true };
    let follower = &items[second as usize];
    let cost = |a: &Item, b: &Item| a.charge.at((end - b.minutes) as f64) + b.charge.at(end as f64);
    (cost(leader, follower), first) < (cost(follower, leader), second)
}
