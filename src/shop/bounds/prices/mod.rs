//! A Lagrangian bound for the goals that are sums.
//!
//! The teams of the tightest group sell their time, at a price for each of a number of periods.
//! Each lot then books the team and moment that cost it least, heedless of the others. What the
//! lots pay, lateness included, less the price of all the time on sale, is a bound for any prices.
//! This is the time-indexed relaxation of Fisher (1973) in continuous time.
//!
//! A task books its least time in one piece. It books the rest of its [share of learning](super::learning) in the
//! cheapest period before that, since the team must have spent those minutes by then. After each round, shares move to
//! the tasks that have paid most for theirs.

mod ascent;
mod market;
#[cfg(test)]
mod tests;

use std::cell::OnceCell;

use self::ascent::Ascent;
use self::market::{Booking, Market, Need};
use super::Relaxation;
use super::learning::{LearningShares, SharePlace};
use crate::search::later;
use crate::shop::{ByLot, Charge, LotId, Plan, Schedule, Shop, TaskId};

/// Lots times markets times periods, for one round.
const ROUND_EFFORT: usize = 1_500_000;
/// What an offer costs to weigh, in periods, before any period has been looked at.
const OFFER_EFFORT: usize = 30;
const MOST_ROUNDS: u32 = 300;
/// A period should be a small part of a task, and of the horizon. With fewer than the least, the bound is of no use.
const PERIODS_A_TASK: usize = 4;
const USUAL_PERIODS: (usize, usize) = (150, 300);
const LEAST_PERIODS: usize = 8;
/// Time is sold up to this multiple of the first plan's end.
const HORIZON: f64 = 1.05;
/// Prices start at this share of what time is worth in the first plan, which has longer queues than the best.
const FIRST_PRICES: f64 = 0.65;
/// The most elapsed minutes that a worked one is taken to last, in those prices.
const MOST_STRETCH: f64 = 1e3;

/// A market that can do a lot's task.
struct Offer {
    market: usize,
    share: SharePlace,
    /// In the market's minutes.
    soonest_end: f64,
    /// The earliest that the lot ends if the task does at each of the market's moments. Found when first needed, and only
    /// where the nights in its tail count.
    finishes: OnceCell<Vec<f64>>,
}

pub struct Prices<'a> {
    relaxation: &'a Relaxation<'a>,
    /// Each lot's task in the tightest group.
    tasks: ByLot<Option<TaskId>>,
    offers: ByLot<Vec<Offer>>,
    charges: ByLot<Charge>,
    shares: LearningShares<'a>,
    markets: Vec<Market>,
    periods: usize,
    ascent: Ascent,
    next_lot: usize,
    paid: f64,
    best: f64,
    rounds: u32,
}

impl<'a> Prices<'a> {
    /// None if the shop is too large.
    pub fn new(relaxation: &'a Relaxation<'a>, plan: &Plan) -> Option<Self> {
        let shop = relaxation.shop;
        if shop.lots.len() * LEAST_PERIODS > ROUND_EFFORT {
            return None;
        }
        let groups = shop.tasks_by_group();
        let group = tightest_group(relaxation, &groups).unwrap_or(0);
        let mut teams = shop.groups.members.get(group)?.clone();
        teams.retain(|&team| relaxation.opens[team].is_finite());
        let twins: Vec<_> = teams.chunk_by(|&a, &b| shop.are_twins(a, b)).collect();
        let wanted = PERIODS_A_TASK * shop.lots.len().div_ceil(teams.len().max(1));
        let affordable = ROUND_EFFORT / shop.lots.len() / twins.len().max(1);
        let periods = wanted.clamp(USUAL_PERIODS.0, USUAL_PERIODS.1).min(affordable);
        if periods < LEAST_PERIODS {
            return None;
        }

        let schedule = Schedule::of(shop, plan);
        let charges = shop.charges();
        let horizon = HORIZON * schedule.completions.iter().copied().fold(0.0, f64::max);
        let mut markets: Vec<_> = twins.iter().map(|teams| Market::new(relaxation, teams, periods, horizon)).collect();
        for market in &mut markets {
            market.raise(first_prices(shop, market, &schedule, &charges));
        }
        let tasks = relaxation.longest_of_each_lot(&groups[group]);
        let is_booked = |task: TaskId| tasks[shop.tasks[task].lot] == Some(task);
        let shares = LearningShares::new(relaxation, &groups[group], is_booked);
        let mut offers: ByLot<_> = shop.lots.keys().map(|_| Vec::new()).collect();
        for (place, &task) in groups[group].iter().enumerate().filter(|&(_, &task)| is_booked(task)) {
            offers[shop.tasks[task].lot] = offers_for(relaxation, &markets, task, place);
        }
        Some(Self {
            relaxation,
            offers,
            tasks,
            shares,
            charges,
            ascent: Ascent::new(markets.len(), periods),
            markets,
            periods,
            next_lot: 0,
            paid: 0.0,
            best: f64::MIN,
            rounds: 0,
        })
    }

    pub fn finished(&self) -> bool {
        self.rounds >= MOST_ROUNDS || self.ascent.has_stalled()
    }

    /// Lets some lots book, given the best plan's value, and gives the best bound so far.
    pub fn advance(&mut self, value: f64, mut effort: usize) -> f64 {
        let effort_a_lot = self.markets.len().max(1) * (self.periods + OFFER_EFFORT);
        while effort > 0 && !self.finished() {
            self.paid += self.book(self.next_lot.into());
            self.next_lot += 1;
            if self.next_lot == self.charges.len() {
                self.end_round(value);
            }
            effort = effort.saturating_sub(effort_a_lot);
        }
        self.relaxation.rounded_up(self.best - 1e-9 * self.best.abs())
    }

    /// Gives what the lot pays.
    fn book(&mut self, lot: LotId) -> f64 {
        let mut best = None::<(&Offer, Booking)>;
        for offer in &self.offers[lot] {
            let limit = best.map_or(f64::INFINITY, |(_, booking)| booking.cost);
            best = self.cheapest(lot, offer, limit).map(|booking| (offer, booking)).or(best);
        }
        let Some((offer, booking)) = best else { return self.charges[lot].at(self.relaxation.earliest[lot]) };
        let need = self.need(offer);
        let market = &mut self.markets[offer.market];
        market.book(need, booking);
        self.shares.pay(offer.share, market.learning_price(booking));
        booking.cost
    }

    fn need(&self, offer: &Offer) -> Need {
        let share = self.shares.at(offer.share);
        Need { length: share.least, soonest: later(offer.soonest_end, share.minutes()), learning: share.learning }
    }

    fn cheapest(&self, lot: LotId, offer: &Offer, limit: f64) -> Option<Booking> {
        let plant = &self.relaxation.shop.plant;
        let visit = &self.relaxation.visits[self.tasks[lot]?];
        let market = &self.markets[offer.market];
        let charge = self.charges[lot];
        if plant.calendar.is_none() || visit.plant_tail == 0.0 {
            let charge = Charge { from: charge.from - visit.tail, ..charge };
            return market.cheapest(self.need(offer), charge, &market.moments, limit);
        }
        let finish = |&moment: &f64| plant.end_at(plant.worked_by(moment) + visit.plant_tail);
        let finishes = offer.finishes.get_or_init(|| market.moments.iter().map(finish).collect());
        market.cheapest(self.need(offer), charge, finishes, limit)
    }

    fn end_round(&mut self, value: f64) {
        let on_sale: f64 = self.markets.iter().map(Market::worth).sum();
        let bound = std::mem::take(&mut self.paid) - on_sale;
        let has_gained = bound > self.best;
        self.best = self.best.max(bound);
        self.ascent.reprice(&mut self.markets, has_gained, (value - self.best).max(0.0));
        self.shares.shift(self.ascent.pace());
        self.next_lot = 0;
        self.rounds += 1;
    }
}

/// That whose bound by ranks is highest; among equals, the one with the most work for each team. None if no
/// work is left.
fn tightest_group(relaxation: &Relaxation, groups: &[Vec<TaskId>]) -> Option<usize> {
    let tightness = |group: usize| {
        let teams = &relaxation.shop.groups.members[group];
        let work: f64 = groups[group].iter().map(|&task| relaxation.visits[task].work).sum();
        let bound = if groups.len() > 1 { relaxation.by_ranks(teams, &groups[group]) } else { 0.0 };
        (bound, work / teams.len() as f64, group)
    };
    let busy = (0..groups.len()).filter(|&group| !groups[group].is_empty());
    let tightest = busy.map(tightness).max_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
    tightest.map(|(.., group)| group)
}

/// A minute of a team's time is worth what it would cost to delay all its later lots by it.
fn first_prices(shop: &Shop, market: &Market, schedule: &Schedule, charges: &ByLot<Charge>) -> Vec<f64> {
    let hours = &shop.teams[market.teams[0]];
    let mut prices = vec![0.0; market.moments.len() - 1];
    for operation in schedule.operations.iter().filter(|own| market.teams.contains(&own.team)) {
        let worked = hours.worked_by(operation.end);
        let stretch = if worked > 0.0 { (operation.end / worked).clamp(1.0, MOST_STRETCH) } else { 1.0 };
        let slope = charges[operation.lot].slope(schedule.completions[operation.lot]);
        let worth = FIRST_PRICES * slope * stretch / market.teams.len() as f64;
        let periods_before = ((worked - market.opens) / market.period) as usize;
        prices.iter_mut().take(periods_before).for_each(|price| *price += worth);
    }
    prices
}

/// `place` is the task's in its group.
fn offers_for(relaxation: &Relaxation, markets: &[Market], task: TaskId, place: usize) -> Vec<Offer> {
    let shop = relaxation.shop;
    let offer = |(index, market): (usize, &Market)| {
        let choice = shop.choices(task).iter().position(|mode| mode.team == market.teams[0])?;
        let mode = &shop.choices(task)[choice];
        let setup = relaxation.setup(task, mode);
        let minutes = relaxation.minutes(task, mode);
        let arrives = shop.teams[mode.team].worked_by(relaxation.visits[task].head) - market.opens;
        let soonest_end = (arrives - setup).max(0.0) + (setup + minutes);
        Some(Offer { market: index, share: SharePlace { task: place, choice }, soonest_end, finishes: OnceCell::new() })
    };
    markets.iter().enumerate().filter_map(offer).collect()
}
