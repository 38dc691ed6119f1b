//! Annealing over orders of the lots, for any goal. With one team at each stage, these are the
//! permutation plans of a flow shop.

use super::{FlowShop, FlowTeamState, Sequencer};
use crate::search::{Rng, later};
use crate::shop::best::cooling::{Cooling, CoolingSchedule, mostly_small};
use crate::shop::best::{Engine, Incumbent, STEP};
use crate::shop::{Charge, Goal};
use crate::sort::Sorting;

const MOST_LOTS: usize = 1000;
/// The range of a round's price of time; see [`Sequencer::booking`].
const TIME_PRICES: (f64, f64) = (0.05, 2.0);
/// The moves tried at one temperature.
const TRIES: usize = 10;
/// Its share where the beam search is the stronger.
const MINOR_SHARE: f64 = 0.25;

pub struct Orders<'a> {
    sequencer: Sequencer<'a>,
    charges: Vec<Charge>,
    time_price: f64,
    order: Vec<usize>,
    /// The teams and the cost before each place of the order, and after the last.
    states: Vec<FlowTeamState<'a>>,
    costs: Vec<f64>,
    scratch: Vec<FlowTeamState<'a>>,
    /// The best order, its price of time and its cost.
    best: (Vec<usize>, f64, f64),
    cooling: Cooling,
    rng: Rng,
}

impl<'a> Orders<'a> {
    pub fn new(shop: &'a FlowShop<'a>, seed: u64) -> Option<Self> {
        let sequencer = Sequencer::new(shop, MOST_LOTS).filter(|_| shop.stages.len() > 1)?;
        let longest = 50.0 * (sequencer.lots.len() * sequencer.lots.len()) as f64;
        let schedule = CoolingSchedule {
            shortest_round: 20.0,
            longest_round: longest,
            final_temperature: 0.03,
            highest_temperature: 1.0,
            recovery_round: 300.0,
        };
        Some(Self {
            charges: shop.charges(),
            time_price: 0.0,
            order: sequencer.lots.clone(),
            states: sequencer.start.repeat(sequencer.lots.len() + 1),
            costs: vec![0.0; sequencer.lots.len() + 1],
            scratch: sequencer.start.clone(),
            best: (sequencer.lots.clone(), 1.0, f64::INFINITY),
            cooling: Cooling::new(schedule, sequencer.lots.len()),
            rng: Rng::new(seed),
            sequencer,
        })
    }

    #[inline]
    fn add(&self, cost: f64, lot: usize, end: f64) -> f64 {
        if self.sequencer.shop.goal == Goal::Makespan { later(cost, end) } else { cost + self.charges[lot].at(end) }
    }

    /// Takes the order as it stands from a place on, and gives its cost.
    fn settle(&mut self, from: usize) -> f64 {
        let teams = self.scratch.len();
        for place in from..self.order.len() {
            let lot = self.order[place];
            let next = (place + 1) * teams;
            self.states.copy_within(place * teams..next, next);
            let end = self.sequencer.make(&mut self.states[next..next + teams], lot, self.time_price, |_| {});
            self.costs[place + 1] = self.add(self.costs[place], lot, end);
        }
        self.costs[self.order.len()]
    }

    /// Whether the order, changed in `from..to`, costs less than the allowance more; and the lots that took.
    fn is_within(&mut self, from: usize, to: usize, allowance: f64) -> (bool, usize) {
        let teams = self.scratch.len();
        let count = self.order.len();
        self.scratch.copy_from_slice(&self.states[from * teams..][..teams]);
        let mut cost = self.costs[from];
        let limit = self.costs[count] + allowance;
        let is_sum = self.sequencer.shop.goal != Goal::Makespan;
        for place in from..count {
            let lot = self.order[place];
            let end = self.sequencer.make(&mut self.scratch, lot, self.time_price, |_| {});
            cost = self.add(cost, lot, end);
            // Past the change, teams that are no further on than before are unlikely to make up a loss.
            let is_behind = || {
                let before = &self.states[(place + 1) * teams..][..teams];
                self.scratch.iter().zip(before).map(|(now, before)| now.free - before.free).sum::<f64>() >= 0.0
            };
            if cost > limit || (is_sum && place >= to && cost > self.costs[place + 1] + allowance && is_behind()) {
                return (false, place + 1 - from);
            }
        }
        (true, count - from)
    }

    /// Tries a swap or an insertion, and gives how many lots it had to time.
    fn try_move(&mut self) -> usize {
        let count = self.order.len();
        let distance = mostly_small(&mut self.rng, count - 1).max(mostly_small(&mut self.rng, count - 1));
        let from = self.rng.below(count - distance);
        let kind = self.rng.below(3);
        let apply = |lots: &mut [usize], kind: usize| match kind {
            0 => lots.rotate_left(1),
            1 => lots.swap(0, distance),
            _ => lots.rotate_right(1),
        };
        apply(&mut self.order[from..=from + distance], kind);
        let allowance = self.cooling.allowance(&mut self.rng);
        let (is_within, timed) = self.is_within(from, from + distance, allowance);
        if !is_within {
            apply(&mut self.order[from..=from + distance], 2 - kind);
            return timed;
        }
        let cost = self.settle(from);
        if cost < self.best.2 {
            self.best = (self.order.clone(), self.time_price, cost);
        }
        2 * timed
    }

    /// From the best order so far, or from that in which the incumbent's lots pass some stage.
    fn start_round(&mut self, held: &Incumbent) {
        let shop = self.sequencer.shop;
        let count = self.order.len() as f64;
        let mut starts = vec![(self.best.0.clone(), self.best.1)];
        let mut moments: Vec<_> = shop.lots.iter().map(|lot| lot.ready).collect();
        for stage in shop.starts(&held.plan) {
            moments.iter_mut().zip(stage).for_each(|(moment, start)| *moment = start.unwrap_or(*moment));
            let mut order = self.sequencer.lots.clone();
            order.sort_rising(|&at| moments[at]);
            starts.push((order, self.rng.log_uniform(TIME_PRICES)));
        }
        let valued = starts
            .into_iter()
            .map(|(order, time_price)| (self.sequencer.queues(&order, time_price).1, order, time_price));
        if let Some((_, order, time_price)) = valued.min_by(|a, b| a.0.total_cmp(&b.0)) {
            self.order = order;
            self.time_price = time_price;
        }
        self.settle(0);
        let minutes = |&lot: &usize| (0..shop.stages.len()).map(|stage| shop.fastest(lot, stage)).sum::<f64>();
        let minutes = self.order.iter().map(minutes).sum::<f64>() / count / shop.stages.len() as f64;
        let rate = self.order.iter().map(|&lot| self.charges[lot].rate).sum::<f64>() / count;
        let late = self.costs.windows(2).filter(|pair| pair[1] > pair[0]).count() as f64;
        let unit = minutes * rate * if shop.goal == Goal::Makespan { 1.0 } else { (1.0 + late).sqrt() };
        self.cooling.start(unit, &mut self.rng);
    }
}

impl Engine for Orders<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        let before = self.best.2;
        let size = self.sequencer.effort();
        let mut effort = 0;
        while effort < STEP {
            if self.cooling.is_over() {
                self.start_round(held);
            }
            let timed: usize = (0..TRIES).map(|_| 2 + self.try_move()).sum();
            effort += size * timed;
            self.cooling.spend(TRIES);
        }
        if self.best.2 < before {
            held.suggest(self.sequencer.plan(&self.best.0, self.best.1));
        }
    }

    fn share(&self) -> f64 {
        if self.sequencer.shop.goal == Goal::WeightedTardiness || !self.sequencer.has_choices() {
            1.0
        } else {
            MINOR_SHARE
        }
    }
}
