//! How much of the stock has gone since it was counted.
//!
//! Dated counts say so themselves. An export's totals do not, and an order that has left the tables says nothing at all,
//! so the page keeps a [`StockBook`] from one plan to the next.

use std::collections::{BTreeMap, BTreeSet};

use super::ROUNDING;
use super::ledger::{Account, Ledger};
use super::tally::Tallies;
use crate::calendar::date_time;
use crate::shop::{LotId, MaterialId, TaskId};
use crate::tables::fold;
use crate::tables::shop::NamedShop;
use crate::tables::shop::decisions::{Draw, StockBook};

/// Totals that come so soon after a count of stock are of the same moment.
const SAME_MORNING_MINUTES: f64 = 240.0;

impl NamedShop {
    pub(super) fn use_up_stock(&mut self, ledger: &Ledger, tallies: &Tallies) {
        if self.materials.counted_at.iter().all(Option::is_none) {
            return;
        }
        let old = ledger.stock_book;
        let mut book = StockBook::default();
        for (name, minute) in self.materials.names.all().iter().zip(&self.materials.counted_at) {
            book.counted
                .extend(ledger.start.zip(*minute).map(|(start, minute)| (name.clone(), date_time(start, minute))));
        }
        let known: BTreeSet<_> =
            book.counted.iter().filter(|count| old.counted.contains(count)).map(|count| fold(&count.0)).collect();
        let was_open: BTreeSet<_> = old.open.iter().map(|lot| fold(lot)).collect();
        let key = |draw: &Draw| [&draw.lot, &draw.step, &draw.material].map(|name| fold(name));
        let mut earlier = BTreeMap::new();
        earlier.extend(
            old.draws.iter().filter(|draw| known.contains(&fold(&draw.material))).map(|draw| (key(draw), draw)),
        );
        for lot in self.shop.lots.keys() {
            let name = self.lots.name(lot);
            let closed_at = ledger.closed.get(&lot).filter(|_| was_open.contains(&fold(name)));
            let told_at = closed_at.copied().or_else(|| self.totals_taken(lot, ledger));
            let first = book.draws.len();
            for step in self.steps_of(lot) {
                let made =
                    closed_at.map_or(tallies.get(&step).map_or(0.0, |tally| tally.made), |_| self.shop.quantity(step));
                for take in self.shop.tasks[step].takes.iter().filter(|_| made > 0.0 || !self.lots.is_over[lot]) {
                    let Some(counted_at) = self.materials.counted_at[take.material] else { continue };
                    let material = self.materials.names.all()[take.material.index()].clone();
                    let is_news = known.contains(&fold(&material))
                        && told_at.is_some_and(|at| at > counted_at + SAME_MORNING_MINUTES);
                    let mut draw =
                        Draw { lot: name.into(), step: self.step_label(step).into(), material, before: 0.0, used: 0.0 };
                    let last = earlier.remove(&key(&draw));
                    let dated = self.made_after(step, counted_at, ledger, tallies);
                    draw.before =
                        if is_news { last.map_or(0.0, |last| last.before).min(made - dated) } else { made - dated };
                    draw.used = take.per_piece * (made - draw.before);
                    if let Some(last) = last.filter(|_| self.lots.is_over[lot]) {
                        draw.used = draw.used.max(last.used);
                    }
                    book.draws.extend((draw.before + draw.used > ROUNDING).then_some(draw));
                }
            }
            let has_used = book.draws[first..].iter().any(|draw| draw.used > ROUNDING);
            book.open.extend((!self.lots.is_over[lot] || closed_at.is_some() && has_used).then(|| name.into()));
        }
        // These orders have gone, or were cancelled, and what they took stays taken.
        book.draws.extend(earlier.into_values().filter(|draw| draw.used > ROUNDING).cloned());
        for draw in &book.draws {
            let material = self.materials.names.find(&draw.material).map(MaterialId::from);
            material.into_iter().for_each(|material| self.materials.use_up(material, draw.used));
        }
        self.history.stock_book = book;
    }

    /// When the lot's latest totals were taken.
    fn totals_taken(&self, lot: LotId, ledger: &Ledger) -> Option<f64> {
        let totals = self.steps_of(lot).filter_map(|step| ledger.accounts.get(&step)?.total);
        totals.filter(|total| total.is_dated).map(|total| total.as_of).reduce(f64::max)
    }

    /// The step's pieces that dates show to have been made after a minute.
    fn made_after(&self, step: TaskId, minute: f64, ledger: &Ledger, tallies: &Tallies) -> f64 {
        let Some(tally) = tallies.get(&step) else { return 0.0 };
        let lot = self.shop.tasks[step].lot;
        let own = ledger.accounts.get(&step).filter(|own| tally.is_told || !own.works.is_empty());
        // A step that only later ones tell of was done just before the first of those began. A closed order's
        // totals are not read, so nothing says that of its steps.
        let mut later = ledger.accounts.range(step..).take_while(|(other, _)| self.shop.tasks[**other].lot == lot);
        match own {
            Some(own) => own.made_after(minute, tally.made).clamp(0.0, tally.made),
            None if !self.lots.is_over[lot] && later.all(|(_, other)| other.is_all_after(minute)) => tally.made,
            None => 0.0,
        }
    }
}

impl Account<'_> {
    /// Of the pieces that it has made, those that it is known to have made after a minute.
    fn made_after(&self, minute: f64, made: f64) -> f64 {
        let works = self.works.iter().filter(|work| work.to > minute);
        let uncounted = works.map(|work| match (work.pieces > 0.0, work.tapped.is_assumed, work.is_finished) {
            (true, true, _) => work.pieces,
            (false, _, true) => work.tapped.part.unwrap_or(made),
            _ => 0.0,
        });
        self.counted(|count| if count.is_after(minute) { count.pieces } else { 0.0 }) + uncounted.sum::<f64>()
    }

    fn is_all_after(&self, minute: f64) -> bool {
        self.total.is_none_or(|total| total.pieces == 0.0)
            && !self.is_closed
            && self.counts.iter().all(|count| count.is_after(minute))
            && self.works.iter().all(|work| work.from > minute)
    }
}
