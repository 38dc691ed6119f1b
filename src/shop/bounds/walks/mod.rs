//! A Lagrangian bound for tardiness on one team with whole minutes, which most often proves the optimum.
//!
//! A sequence is a walk through time that takes each lot once. Let a walk take any lot any number of times, for a reward
//! each time: the cheapest is then a shortest path, and with the rewards paid back it is a bound. Subgradient steps tune the
//! rewards. A second phase allows only neighbours that a swap would not improve, and drops the arcs that no plan better
//! than the best known can use. These are the first two stages of Tanaka, Fujikuma and Araki (2009). What gap is left,
//! a search over sets of lots closes on the arcs that remain.

mod network;

use self::network::Network;
use super::Relaxation;
use crate::shop::{Charge, Goal};

/// Lots squared times minutes: the most arcs that the second phase may have to look at.
const MOST_ARCS: f64 = 2e7;
/// The rounds of the first phase, and of both.
const FIRST_ROUNDS: u32 = 250;
const MOST_ROUNDS: u32 = 2000;
const ROUNDS_BETWEEN_PRUNINGS: u32 = 15;
const ROUNDS_BETWEEN_SEARCHES: u32 = 30 * ROUNDS_BETWEEN_PRUNINGS;
/// The pace of the rewards quickens with each better bound and slows otherwise, within limits.
const QUICKENING: f64 = 1.1;
const SLOWING: f64 = 0.97;
const PACES: (f64, f64) = (0.01, 2.0);

#[derive(Clone, Copy)]
struct Item {
    minutes: usize,
    charge: Charge,
    reward: f64,
}

impl Item {
    #[inline]
    fn cost(&self, end: usize) -> f64 {
        self.charge.at(end as f64) - self.reward
    }
}

/// A walk's cost, and where it came from.
#[derive(Clone, Copy)]
struct Label {
    cost: f64,
    /// The lot that the next may not be, and what the walk is traced back by.
    lot: u32,
    from: u32,
}

/// The cheapest walk to some point, and the cheapest with another `lot`.
#[derive(Clone, Copy)]
struct BestTwo([Label; 2]);

impl BestTwo {
    const NONE: Self = Self([Label { cost: f64::INFINITY, lot: u32::MAX, from: u32::MAX }; 2]);
    const START: Self = Self([Label { cost: 0.0, lot: u32::MAX, from: u32::MAX }; 2]);

    #[inline]
    fn without(&self, lot: u32) -> &Label {
        &self.0[usize::from(self.0[0].lot == lot)]
    }

    #[inline]
    fn offer(&mut self, label: Label) {
        let [best, second] = &mut self.0;
        if label.cost >= second.cost {
        } else if label.cost < best.cost {
            if best.lot != label.lot {
                *second = *best;
            }
            *best = label;
        } else if best.lot != label.lot {
            *second = label;
        }
    }
}

pub struct Walks<'a> {
    relaxation: &'a Relaxation<'a>,
    items: Vec<Item>,
    /// None in the first phase.
    network: Option<Network>,
    direction: Vec<f64>,
    pace: f64,
    best: f64,
    best_rewards: Vec<f64>,
    rounds: u32,
}

impl<'a> Walks<'a> {
    /// None unless one team makes lots that are all there at once, with no setups.
    pub fn new(relaxation: &'a Relaxation<'a>) -> Option<Self> {
        let shop = relaxation.shop;
        let is_plain = shop.teams.len() == 1 && shop.is_one_stage() && shop.is_linear() && !shop.has_setups();
        let is_fresh = shop.open_tasks().count() == shop.lots.len() && !shop.has_releases();
        if !is_plain || !is_fresh || shop.objective.goal != Goal::WeightedTardiness {
            return None;
        }
        let charges = shop.charges();
        let item = |task| {
            let minutes = Some(shop.fastest(task)).filter(|&minutes| minutes >= 1.0 && minutes == minutes.floor())?;
            Some(Item { minutes: minutes.min(MOST_ARCS) as usize, charge: charges[shop.tasks[task].lot], reward: 0.0 })
        };
        let items: Vec<_> = shop.tasks.keys().map(item).collect::<Option<_>>()?;
        let count = items.len();
        let arcs = items.iter().map(|item| item.minutes as f64).sum::<f64>() * count.max(10) as f64 * count as f64;
        (arcs <= MOST_ARCS && count <= u64::BITS as usize).then(|| Self {
            relaxation,
            items,
            network: None,
            direction: vec![0.0; count],
            pace: 1.0,
            best: f64::MIN,
            best_rewards: vec![0.0; count],
            rounds: 0,
        })
    }

    pub fn finished(&self) -> bool {
        self.rounds >= MOST_ROUNDS
    }

    /// Makes some rounds, given the best plan's value, and gives the best bound so far.
    pub fn advance(&mut self, value: f64, effort: usize) -> f64 {
        let mut spent = 0;
        while spent < effort && !self.finished() && self.bound(value) < value {
            spent += self.network.as_ref().map_or(self.items.len() * horizon(&self.items), Network::size);
            self.round(value);
        }
        self.bound(value)
    }

    /// Arcs of plans no better than `value` have been dropped, so nothing is known beyond it.
    fn bound(&self, value: f64) -> f64 {
        self.relaxation.rounded_up((self.best - 1e-9 * value).min(value))
    }

    fn round(&mut self, value: f64) {
        self.rounds += 1;
        if self.rounds == FIRST_ROUNDS {
            self.items.iter_mut().zip(&self.best_rewards).for_each(|(item, &reward)| item.reward = reward);
            self.pace = 1.0;
        }
        let rewards: f64 = self.items.iter().map(|item| item.reward).sum();
        let most_cost = value + 1e-9 * value - self.relaxation.grain - rewards;
        if self.rounds == FIRST_ROUNDS {
            self.network = Some(Network::new(&self.items, most_cost));
        }
        let mut surplus = vec![-1.0; self.items.len()];
        let visit = |lot: u32| surplus[lot as usize] += 1.0;
        let cost = match &mut self.network {
            Some(network) => network.cheapest_walk(&self.items, visit),
            None => cheapest_walk(&self.items, visit),
        };
        if let Some(network) = self.network.as_mut().filter(|_| self.rounds.is_multiple_of(ROUNDS_BETWEEN_PRUNINGS)) {
            network.prune(&self.items, most_cost);
            if self.rounds.is_multiple_of(ROUNDS_BETWEEN_SEARCHES)
                && let Some(least) = network.cheapest_sequence(&self.items, most_cost)
            {
                self.best = least + rewards;
                self.rounds = MOST_ROUNDS;
                return;
            }
        }
        self.adjust_rewards(cost + rewards, value, &surplus);
    }

    /// A conjugate subgradient step: the new direction is halfway between the last and the lots' surplus.
    fn adjust_rewards(&mut self, bound: f64, value: f64, surplus: &[f64]) {
        self.pace = (self.pace * if bound > self.best { QUICKENING } else { SLOWING }).clamp(PACES.0, PACES.1);
        if bound > self.best {
            self.best = bound;
            self.best_rewards = self.items.iter().map(|item| item.reward).collect();
        }
        let length = |vector: &[f64]| vector.iter().map(|x| x * x).sum::<f64>().sqrt();
        let kept = length(surplus) / length(&self.direction).max(1e-9);
        self.direction
            .iter_mut()
            .zip(surplus)
            .for_each(|(direction, surplus)| *direction = surplus + kept * *direction);
        let stride = self.pace * (value - bound).max(0.0) / length(&self.direction).powi(2).max(1.0);
        self.items.iter_mut().zip(&self.direction).for_each(|(item, direction)| item.reward -= stride * direction);
    }
}

fn horizon(items: &[Item]) -> usize {
    items.iter().map(|item| item.minutes).sum()
}

/// For each count of minutes, the cheapest walks of that length with no lot twice running. `end` gives the moment at which
/// a lot ends if it brings the walk to that length.
fn walks_by_length(items: &[Item], end: impl Fn(usize, &Item) -> usize) -> Vec<BestTwo> {
    let mut walks = vec![BestTwo::START];
    for length in 1..=horizon(items) {
        let mut best = BestTwo::NONE;
        for (lot, item) in (0..).zip(items).filter(|(_, item)| item.minutes <= length) {
            let from = length - item.minutes;
            best.offer(Label {
                cost: walks[from].without(lot).cost + item.cost(end(length, item)),
                lot,
                from: from as u32,
            });
        }
        walks.push(best);
    }
    walks
}

fn cheapest_walk(items: &[Item], mut visit: impl FnMut(u32)) -> f64 {
    let walks = walks_by_length(items, |length, _| length);
    let whole = walks[walks.len() - 1].0[0];
    let mut label = &whole;
    while let Some(before) = walks.get(label.from as usize) {
        visit(label.lot);
        label = before.without(label.lot);
    }
    whole.cost
}
