//! One beam search: it keeps the partial orders that its guide likes best, and adds a lot at a time.

use std::collections::HashSet;

use super::guide::{Guide, Weighed};
use super::{FlowTeamState, Sequencer};
use crate::search::{Rng, later};
use crate::shop::Goal;
use crate::sort::Sorting;

/// Lots times the lots that a node chooses among, where that leaves out some.
const MOST_CHOICES: usize = 100_000;
/// The lots that a node chooses among, however many there are.
const LEAST_CHOICES: usize = 30;
/// The children kept for each place in the beam, since those alike are dropped. Twice as many are gathered first.
const CHILDREN_A_PLACE: usize = 3;
/// For makespan: the weight of a lot's own tail and end, and the power that confines the end's to the last few lots.
const END_WEIGHT: f64 = 0.1;
const CLOSING_POWER: f64 = 8.0;

/// A partial order.
#[derive(Clone)]
struct Node<'a> {
    states: Vec<FlowTeamState<'a>>,
    /// The lots that may come next, by rising load.
    choices: Vec<usize>,
    /// The guide's count of what is settled, and of what each later lot is delayed by waste.
    settled: f64,
    waste: f64,
    /// Of the lots placed.
    load: f64,
    /// Of the set of lots placed.
    hash: u64,
}

#[derive(Clone, Copy)]
struct Child {
    measure: f64,
    settled: f64,
    waste: f64,
    parent: u32,
    choice: u32,
}

/// One beam under way.
pub struct Run<'a> {
    pub guide: Guide,
    pub width: usize,
    weighed: Vec<Weighed>,
    /// The lots that are not yet among the choices, last first.
    coming: Vec<usize>,
    nodes: Vec<Node<'a>>,
    expanded: usize,
    children: Vec<Child>,
    /// No child beyond this measure can make the beam.
    cutoff: f64,
    /// For each depth and node, its parent and its lot.
    trail: Vec<Vec<(u32, u32)>>,
}

impl<'a> Run<'a> {
    pub fn new(sequencer: &Sequencer<'a>, guide: Guide, width: usize) -> Self {
        let weighed = guide.weigh(sequencer);
        let ready = |lot: usize| sequencer.shop.lots[lot].ready;
        let by_load = |&a: &usize, &b: &usize| weighed[a].load.total_cmp(&weighed[b].load);
        let mut choices = sequencer.lots.clone();
        choices.sort_with(|a, b| ready(*a).total_cmp(&ready(*b)).then(by_load(a, b)));
        let mut coming = choices.split_off((MOST_CHOICES / choices.len()).max(LEAST_CHOICES).min(choices.len()));
        coming.reverse();
        choices.sort_with(by_load);
        let nodes =
            vec![Node { states: sequencer.start.clone(), choices, settled: 0.0, waste: 0.0, load: 0.0, hash: 0 }];
        Self {
            guide,
            width,
            weighed,
            coming,
            nodes,
            expanded: 0,
            children: Vec::new(),
            cutoff: f64::MAX,
            trail: Vec::new(),
        }
    }

    /// Does a little of the search, and gives the effort that took; None once the orders are whole.
    pub fn advance(&mut self, sequencer: &Sequencer<'a>) -> Option<usize> {
        if self.trail.len() == sequencer.lots.len() {
            None
        } else if self.expanded < self.nodes.len() {
            Some(sequencer.effort() * self.expand(sequencer))
        } else {
            self.descend(sequencer);
            Some((100 + 2 * sequencer.effort()) * self.nodes.len())
        }
    }

    /// The whole orders, best first by the guide.
    pub fn orders(&self) -> impl Iterator<Item = Vec<usize>> {
        (0..self.nodes.len()).map(|node| self.order(node))
    }

    /// Measures the children of the next node, and gives how many there are.
    fn expand(&mut self, sequencer: &Sequencer<'a>) -> usize {
        let shop = sequencer.shop;
        let guide = &self.guide;
        let node = &self.nodes[self.expanded];
        let after = (sequencer.lots.len() - self.trail.len() - 1) as f64;
        let share_after = after / sequencer.lots.len() as f64;
        let is_makespan = shop.goal == Goal::Makespan;
        let followers = if is_makespan { 1.0 } else { after } * (1.0 + guide.fading * share_after);
        let closing = libm::pow(1.0 - share_after, CLOSING_POWER);
        let mut shorter = 0.0;
        for (rank, &lot) in node.choices.iter().enumerate() {
            let Weighed { load, own } = self.weighed[lot];
            let mut end = shop.lots[lot].ready;
            let mut waste = node.waste;
            // Against shortest first, the lot delays the shorter ones, which no longer delay it.
            let mut settled = node.settled + rank as f64 * load - shorter;
            shorter += load;
            let mut looming = 0.0;
            for visit in &sequencer.routes[lot] {
                let (team, ends) = sequencer.booking(&node.states, visit, end, guide.time_price);
                let idle = |state: &FlowTeamState| later(end - guide.lag - state.free, 0.0);
                let all_idle: f64 = node.states[visit.first..][..visit.minutes.len()].iter().map(idle).sum();
                looming += guide.waste[visit.stage] * (all_idle - idle(&node.states[team]));
                waste += guide.waste[visit.stage] * (ends - node.states[team].free - visit.shortest);
                end = ends;
            }
            let mut measure = followers * (waste + looming);
            if is_makespan {
                // Lots with long tails go early, and the last ones have to end soon.
                settled -= END_WEIGHT * guide.flow * own * share_after;
                measure += guide.flow * end * closing * END_WEIGHT;
            } else {
                settled += guide.flow * (end - own - node.load);
            }
            measure += settled;
            if measure < self.cutoff {
                self.children.push(Child {
                    measure,
                    settled,
                    waste,
                    parent: self.expanded as u32,
                    choice: rank as u32,
                });
            }
        }
        self.expanded += 1;
        let count = node.choices.len();
        if self.children.len() > 2 * CHILDREN_A_PLACE * self.width {
            self.keep_best();
        }
        count
    }

    /// Keeps enough children to fill the beam once those alike are dropped.
    fn keep_best(&mut self) {
        let kept = CHILDREN_A_PLACE * self.width;
        if self.children.len() > kept {
            self.cutoff = self.children.select_nth_unstable_by(kept, Child::order).1.measure;
            self.children.truncate(kept);
        }
    }

    /// Makes the best children the next nodes: one for each set of lots and last lot.
    fn descend(&mut self, sequencer: &Sequencer<'a>) {
        self.keep_best();
        self.children.sort_unstable_by(Child::order);
        let mut nodes = Vec::new();
        let mut trail = Vec::new();
        let mut seen = HashSet::new();
        let newcomer = self.coming.pop();
        for Child { settled, waste, parent, choice, .. } in self.children.drain(..) {
            let from = &self.nodes[parent as usize];
            let lot = from.choices[choice as usize];
            let hash = from.hash ^ Rng::new(lot as u64).bits();
            if nodes.len() == self.width || !seen.insert((hash, lot)) {
                continue;
            }
            let mut node = Node { settled, waste, load: from.load + self.weighed[lot].load, hash, ..from.clone() };
            sequencer.make(&mut node.states, lot, self.guide.time_price, |_| {});
            node.choices.remove(choice as usize);
            if let Some(new) = newcomer {
                let place = node.choices.partition_point(|&lot| self.weighed[lot].load <= self.weighed[new].load);
                node.choices.insert(place, new);
            }
            nodes.push(node);
            trail.push((parent, lot as u32));
        }
        self.nodes = nodes;
        self.expanded = 0;
        self.cutoff = f64::MAX;
        self.trail.push(trail);
    }

    fn order(&self, mut node: usize) -> Vec<usize> {
        let mut order = vec![0; self.trail.len()];
        for (place, level) in self.trail.iter().enumerate().rev() {
            (node, order[place]) = (level[node].0 as usize, level[node].1 as usize);
        }
        order
    }
}

impl Child {
    fn order(a: &Self, b: &Self) -> std::cmp::Ordering {
        a.measure.total_cmp(&b.measure).then((a.parent, a.choice).cmp(&(b.parent, b.choice)))
    }
}
