//! One pass: each step in its turn starts as soon as it can, counted from the plan's beginning or from its end.

use super::network::{FORWARD, Link, Network, Way};
use crate::search::{earlier, later};
use crate::shop::claims::{Claims, hold};
use crate::shop::{ByTeam, TeamId};

/// Of teams that end a step equally soon, this prefers the one that is idle least.
const SNUGNESS: f64 = 1e-9;

/// What decides a pass, and what it leaves for the opposite one.
#[derive(Clone)]
pub struct Turns {
    /// For each step. The lowest goes first.
    pub moments: Vec<f64>,
    pub offers: Vec<u32>,
    /// For each direction, the steps as its last pass took them, which is nearly the order of its next.
    pub orders: [Vec<u32>; 2],
    /// For each direction, when each step has ended in its last pass; and then a 0.
    pub ends: [Vec<f64>; 2],
    pub teams: Vec<TeamId>,
}

impl Turns {
    pub fn new(network: &Network) -> Self {
        let count = network.steps.len();
        Self {
            moments: vec![0.0; count],
            offers: network.details.iter().map(|details| details.offers.start).collect(),
            orders: [(); 2].map(|()| (0..count as u32).collect()),
            ends: [(); 2].map(|()| vec![0.0; count + 1]),
            teams: vec![TeamId::default(); count],
        }
    }

    /// Only what decides a pass.
    pub fn copy(&mut self, other: &Self) {
        self.moments.copy_from_slice(&other.moments);
        self.offers.copy_from_slice(&other.offers);
        self.orders.iter_mut().zip(&other.orders).for_each(|(order, other)| order.copy_from_slice(other));
    }
}

/// The teams, resources and stock during a pass.
pub struct Pass {
    pub team_ends: ByTeam<f64>,
    claims: Claims,
    first_ends: ByTeam<f64>,
    first_claims: Claims,
}

impl Pass {
    pub fn new(network: &Network) -> Self {
        let shop = network.shop;
        let first_ends: ByTeam<_> = shop.states.iter().map(|state| shop.plant.worked_by(state.free)).collect();
        let first_claims = Claims::new(shop);
        Self { team_ends: first_ends.clone(), claims: first_claims.clone(), first_ends, first_claims }
    }

    /// Gives the makespan. With `eagerness`, from 0 to 1, each stage leans from its turns towards first come, first served.
    pub fn make<const DIRECTION: usize>(&mut self, network: &Network, turns: &mut Turns, eagerness: f64) -> f64 {
        self.begin(DIRECTION == FORWARD);
        let Turns { moments, offers, orders, ends, teams } = turns;
        let ends = &mut ends[DIRECTION];
        for passed in 0..network.layers.len() {
            let layer = &network.layers[if DIRECTION == FORWARD { passed } else { network.layers.len() - 1 - passed }];
            for step in layer.clone().filter(|_| eagerness > 0.0) {
                moments[step] += eagerness * (over(network.steps[step].link[DIRECTION], ends) - moments[step]);
            }
            let order = &mut orders[DIRECTION][layer.clone()];
            sort_nearly_sorted(order, moments);
            for step in order.iter().map(|&step| step as usize) {
                let mut ready = over(network.steps[step].link[DIRECTION], ends);
                if network.steps[step].has_more {
                    ready = self.ready_in_full(network, step, DIRECTION, ends);
                }
                (teams[step], ends[step]) = self.book(network, offers[step], ready);
            }
        }
        let makespan = self.team_ends.iter().copied().fold(0.0, later);
        moments.iter_mut().zip(&*ends).for_each(|(moment, end)| *moment = makespan - end);
        makespan
    }

    /// Of its units, in the last pass.
    pub fn mean_end_of_busiest_resource(&self) -> Option<f64> {
        let mean_end = |units: &Vec<f64>| units.iter().map(|&end| later(end, 0.0)).sum::<f64>() / units.len() as f64;
        self.claims.units.iter().filter(|units| !units.is_empty()).map(mean_end).reduce(later)
    }

    fn begin(&mut self, is_forward: bool) {
        if is_forward {
            self.team_ends.raw.copy_from_slice(&self.first_ends.raw);
            self.claims.copy(&self.first_claims);
        } else {
            self.team_ends.raw.fill(0.0);
            self.claims.units.iter_mut().for_each(|units| units.fill(0.0));
        }
    }

    /// Releases and materials count only forward.
    fn ready_in_full(&mut self, network: &Network, step: usize, direction: usize, ends: &[f64]) -> f64 {
        let details = &network.details[step];
        let linked = details.links[direction].iter().map(|&link| over(link, ends)).fold(0.0, later);
        if direction != FORWARD {
            return linked;
        }
        let supplied = details.demands.iter().map(|&demand| self.claims.take(network.shop, demand));
        supplied.fold(later(linked, details.release), later)
    }

    /// The team that ends a step first, and that end.
    #[inline(always)]
    fn book(&mut self, network: &Network, offer: u32, ready: f64) -> (TeamId, f64) {
        let needs = network.offers[offer as usize].needs;
        let ready = later(ready, self.claims.freed(needs));
        let ways = network.ways_of(offer);
        let mut chosen = 0;
        let mut least = f64::INFINITY;
        for (at, way) in ways.iter().enumerate() {
            let free = self.team_ends[way.team];
            let measure = later(free, ready) + way.minutes - SNUGNESS * free;
            chosen = std::hint::select_unpredictable(measure < least, at, chosen);
            least = earlier(measure, least);
        }
        let Way { team, minutes } = ways[chosen];
        let start = later(self.team_ends[team], ready);
        let end = start + minutes;
        needs.iter().for_each(|&resource| hold(&mut self.claims.units[resource], start, end));
        self.team_ends[team] = end;
        (team, end)
    }
}

/// When a wait is over.
#[inline(always)]
fn over(link: Link, ends: &[f64]) -> f64 {
    ends[link.step as usize] + f64::from(link.wait)
}

/// By insertion, which is the quickest way when each step is within a few places of its own.
#[inline]
fn sort_nearly_sorted(order: &mut [u32], moments: &[f64]) {
    for next in 1..order.len() {
        let step = order[next];
        let mut place = next;
        while place > 0 && moments[order[place - 1] as usize] > moments[step as usize] {
            order[place] = order[place - 1];
            place -= 1;
        }
        order[place] = step;
    }
}
