//! Work done, from wherever it is told: status and totals in the lots and routes, the progress table, and tablets.
//!
//! [`ledger`] files every word under its step, [`tally`] settles what each step has made, and [`resume`] cuts the shop
//! down to the rest. docs/progress.md has the rules.

mod dated;
mod doubts;
mod history;
mod ledger;
mod resume;
mod steps;
mod stock;
mod tally;
#[cfg(test)]
mod tests;

pub use history::{History, Shortfall, Stint};

use self::doubts::Doubts;
use self::ledger::Ledger;
use super::NamedShop;
use super::decisions::{Commitments, NamedPlan, ScheduleSettings};
use super::lots::LotNames;
use crate::fault::Faults;
use crate::shop::ByLot;
use crate::tables::{Kind, Reader, Record, Tables};

/// Pieces below which a difference is a rounding error.
const ROUNDING: f64 = 1e-6;

/// Whether each lot is named in a count or in the stock book. Such a lot, even once it is closed, has taught a team and used up stock.
pub fn counted_lots(tables: &Tables, commitments: &Commitments, lots: &LotNames) -> ByLot<bool> {
    let mut is_counted: ByLot<_> = vec![false; lots.is_over.len()].into();
    let in_table = tables.get(Kind::Progress).into_iter().flat_map(|table| table.cells("lot"));
    let names = in_table.chain(commitments.tapped.iter().map(|work| work.lot.as_str()));
    let names = names.chain(commitments.stock_book.open.iter().map(String::as_str));
    names.filter_map(|name| lots.find(name)).for_each(|lot| is_counted[lot] = true);
    is_counted
}

impl NamedShop {
    /// Progress that makes no sense is told of once for each cause, and the rest is taken in.
    pub(super) fn take_in_progress(
        &mut self,
        reader: &Reader,
        lots: &[Record],
        settings: &ScheduleSettings,
        commitments: &Commitments,
        plan: Option<&NamedPlan>,
    ) -> Result<(), Faults> {
        let mut doubts = Doubts::default();
        let ledger = Ledger::read(self, reader, lots, settings, commitments, &mut doubts);
        reader.check()?;
        let tallies = tally::of_all_steps(self, &ledger, &mut doubts);
        self.resume(&ledger, &tallies, plan, &mut doubts);
        self.warnings.extend(doubts.warnings());
        Ok(())
    }
}
