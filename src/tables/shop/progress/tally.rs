//! Settles how many pieces each step has made, from all that is told of it and of the rest of its route.

use std::collections::BTreeMap;

use super::ROUNDING;
use super::doubts::{Doubt, Doubts};
use super::ledger::{Account, Count, Ledger, Source};
use crate::shop::{LotId, TaskId, TeamId};
use crate::tables::shop::NamedShop;

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub made: f64,
    /// The pieces that teams left unmade when they finished their parts.
    pub forgone: f64,
    pub rejects: f64,
    pub is_finished: bool,
    /// Whether anything but a later step says how far it is.
    pub is_told: bool,
}

/// By each step's first task. A step of which nothing is known has none.
pub type Tallies = BTreeMap<TaskId, Tally>;

pub fn of_all_steps(named: &NamedShop, ledger: &Ledger, doubts: &mut Doubts) -> Tallies {
    let mut tallies = Tallies::new();
    let mut lots: Vec<_> = ledger.accounts.keys().map(|&step| named.shop.tasks[step].lot).collect();
    lots.dedup();
    for lot in lots {
        // What is wrong with an order that is over no longer matters.
        let mut unheard = Doubts::default();
        let doubts = if named.lots.is_over[lot] { &mut unheard } else { &mut *doubts };
        let mut route = Route { named, ledger, lot, tallies: &mut tallies, doubts };
        named.steps_of(lot).for_each(|step| route.count(step));
        named.steps_of(lot).rev().for_each(|step| route.raise_feeders(step));
        named.steps_of(lot).for_each(|step| route.assume(step));
    }
    tallies
}

struct Route<'a> {
    named: &'a NamedShop,
    ledger: &'a Ledger<'a>,
    lot: LotId,
    tallies: &'a mut Tallies,
    doubts: &'a mut Doubts,
}

impl Route<'_> {
    fn quantity(&self) -> Option<f64> {
        self.named.shop.lots[self.lot].quantity
    }

    fn doubt(&mut self, doubt: Doubt, step: TaskId) {
        let name = [self.named.lots.name(self.lot), self.named.step_label(step)].join(" ");
        self.doubts.add(doubt, &name, || self.ledger.accounts.get(&step).map(Account::place).unwrap_or_default());
    }

    fn count(&mut self, step: TaskId) {
        let Some(account) = self.ledger.accounts.get(&step) else { return };
        let all = account.counted(|count| count.pieces);
        let mut made = account.total.map_or(all, |total| {
            let before = account.counted(|count| if count.is_after(total.as_of) { 0.0 } else { count.pieces });
            total.pieces.max(before) + (all - before)
        });
        let works = || account.works.iter().filter(|work| !work.tapped.is_assumed);
        let is_counted = account.counts.iter().any(|count| count.pieces != 0.0);
        let mut tally = Tally {
            rejects: account.counted(|count| count.rejects),
            is_finished: account.is_closed,
            is_told: account.total.is_some() || account.is_closed || is_counted || works().next().is_some(),
            ..Tally::default()
        };
        let Some(quantity) = self.quantity() else {
            tally.is_finished |= works().any(|work| work.is_finished);
            if made > 0.0 && !tally.is_finished && works().next().is_none() {
                self.doubt(Doubt::NoQuantity, step);
            }
            self.tallies.insert(step, tally);
            return;
        };
        if made > quantity + ROUNDING {
            self.doubt(Doubt::TooMany, step);
        }
        // A team that finishes without counting has made all that it was given.
        for work in works().filter(|work| work.is_finished) {
            let own = account.counted(|count| if count.team == work.team { count.pieces } else { 0.0 });
            match work.tapped.part {
                Some(part) if own > 0.0 => tally.forgone += part - own,
                Some(part) => made += part,
                None if work.pieces > 0.0 => tally.is_finished = true,
                None => made = quantity,
            }
        }
        tally.made = if account.is_closed { quantity } else { made.clamp(0.0, quantity) };
        tally.forgone = tally.forgone.max(0.0);
        tally.is_finished |= tally.made + tally.forgone >= quantity - ROUNDING;
        self.tallies.insert(step, tally);
    }

    /// Earlier steps have made at least as many pieces, and one of which nothing is told is finished.
    fn raise_feeders(&mut self, step: TaskId) {
        let later = self.tallies.get(&step).copied().filter(|later| later.made > 0.0 || later.is_finished);
        let Some(later) = later else { return };
        let quantity = self.quantity().unwrap_or(0.0);
        for feeder in self.named.feeders(step) {
            let mut own = self.tallies.get(&feeder).copied().unwrap_or_default();
            // A tablet that was started and never counted on is no count to be at odds with.
            let is_counted = own.made > 0.0 || self.ledger.accounts.get(&feeder).is_some_and(|own| own.total.is_some());
            if is_counted && own.made < later.made - ROUNDING {
                self.doubt(Doubt::LaterStepAhead, feeder);
            }
            own.made = if own.is_told { own.made.max(later.made) } else { quantity };
            own.is_finished |= !own.is_told || later.is_finished || (quantity > 0.0 && own.made >= quantity - ROUNDING);
            self.tallies.insert(feeder, own);
        }
    }

    /// What a team is taken to have done goes no further than its feeders have come.
    fn assume(&mut self, step: TaskId) {
        let works = self.ledger.accounts.get(&step).into_iter().flat_map(|account| &account.works);
        let feeders: Vec<_> =
            self.named.feeders(step).map(|feeder| self.tallies.get(&feeder).copied().unwrap_or_default()).collect();
        let quantity = self.quantity();
        let unfinished = || feeders.iter().filter(|feeder| !feeder.is_finished);
        let most = unfinished().map(|feeder| feeder.made).fold(quantity.unwrap_or(0.0), f64::min);
        for work in works.filter(|work| work.tapped.is_assumed) {
            let own = self.tallies.entry(step).or_default();
            let pieces = match work.tapped.part {
                Some(part) if work.is_finished && work.pieces == 0.0 => part,
                None if work.is_finished => most,
                _ => work.pieces,
            };
            own.made = own.made.max((own.made + pieces).min(most));
            own.is_finished |= match quantity {
                Some(quantity) => own.made + own.forgone >= quantity - ROUNDING,
                None => work.is_finished && unfinished().next().is_none(),
            };
        }
    }
}

impl Count {
    /// A count with no date is as old as any.
    pub fn is_after(&self, minute: f64) -> bool {
        self.when.is_some_and(|(_, at)| at > minute)
    }
}

impl Account<'_> {
    /// The sum of the counts' amounts, with a day that several sources tell of counted once: as much as any one source
    /// has for the day, or as the best-informed has for each team.
    pub fn counted(&self, amount: impl Fn(&Count) -> f64) -> f64 {
        type Cell = (i64, Option<TeamId>, Source);
        let mut undated = 0.0;
        let mut cells: BTreeMap<Cell, f64> = BTreeMap::new();
        for count in &self.counts {
            match count.when {
                Some((day, _)) => *cells.entry((day, count.team, count.source)).or_default() += amount(count),
                None => undated += amount(count),
            }
        }
        let cells: Vec<_> = cells.into_iter().collect();
        let of_day = |day: &[(Cell, f64)]| {
            let of_source =
                |source: Source| day.iter().filter(|cell| cell.0.2 == source).map(|cell| cell.1).sum::<f64>();
            let by_source = day.iter().map(|cell| of_source(cell.0.2)).fold(f64::MIN, f64::max);
            let teams = day.chunk_by(|a, b| a.0.1 == b.0.1).filter(|team| team[0].0.1.is_some());
            let by_team = teams.map(|team| team.iter().map(|cell| cell.1).fold(f64::MIN, f64::max));
            by_team.reduce(|sum, pieces| sum + pieces).map_or(by_source, |by_team| by_team.max(by_source))
        };
        undated + cells.chunk_by(|a, b| a.0.0 == b.0.0).map(of_day).sum::<f64>()
    }
}
