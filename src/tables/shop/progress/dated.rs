//! What the dates of counts settle: how much stock has gone, and how much of a wait is left.

use super::ledger::{Account, Ledger, Source};
use super::tally::Tallies;
use crate::shop::TaskId;
use crate::tables::shop::NamedShop;

/// A step that takes no longer than a shift is done on the day that it is sent, and the rest is its wait.
const MOST_MINUTES_SENT: f64 = 480.0;

impl NamedShop {
    /// Pieces that were made after a material's stock was counted have taken their share of it.
    pub(super) fn use_up_stock(&mut self, ledger: &Ledger, tallies: &Tallies) {
        for (&step, tally) in tallies {
            for take in &self.shop.tasks[step].takes {
                let Some(counted_at) = self.materials.counted_at[take.material] else { continue };
                let own = ledger.accounts.get(&step).filter(|own| tally.is_told || !own.works.is_empty());
                // A step that only later ones tell of was done just before the first of those began. A closed order's
                // totals are not read, so nothing says that of its steps.
                let is_open = !self.lots.is_over[self.shop.tasks[step].lot];
                let mut later = ledger
                    .accounts
                    .range(step..)
                    .take_while(|(other, _)| self.shop.tasks[**other].lot == self.shop.tasks[step].lot);
                let pieces = match own {
                    Some(own) => own.made_after(counted_at, tally.made),
                    None if is_open && later.all(|(_, other)| other.is_all_after(counted_at)) => tally.made,
                    None => 0.0,
                };
                self.materials.use_up(take.material, take.per_piece * pieces.clamp(0.0, tally.made));
            }
        }
    }

    /// A wait runs from the moment at which its step ended, or was sent. It is over once the pieces are back: when a
    /// total has them past the step, a step that was sent is counted, or a later step has made some.
    pub(super) fn shorten_waits(&mut self, ledger: &Ledger, tallies: &Tallies) {
        let tally = |step: TaskId| tallies.get(&step).copied().unwrap_or_default();
        for (&step, account) in &ledger.accounts {
            let task = &self.shop.tasks[step];
            let is_fed = self.feeders(step).all(|feeder| tally(feeder).is_finished);
            let is_brief = task.modes.iter().all(|mode| mode.minutes <= MOST_MINUTES_SENT);
            let sent = account.sent().filter(|_| is_brief && is_fed && task.wait > 0.0);
            let is_past = account.total.is_some_and(|total| total.pieces >= tally(step).made);
            let ended = account.last_made().filter(|&ended| !is_past && sent.is_none_or(|sent| ended <= sent));
            let ready = ended.map(|ended| ended + task.wait);
            if let Some(sent) = sent {
                let wait = (task.wait + sent).max(0.0);
                self.shop.parts_of(step).for_each(|part| self.shop.tasks[part].wait = wait);
            }
            let Some(ready) = ready else { continue };
            let is_held = |&other: &TaskId| tally(other).made == 0.0;
            let followers: Vec<_> = self.shop.followers_of(step).filter(is_held).collect();
            followers.into_iter().for_each(|follower| self.shop.hold_back(follower, ready));
        }
    }
}

impl Account<'_> {
    /// When a sheet says that the step was begun, or sent: by its first dated row with no pieces.
    fn sent(&self) -> Option<f64> {
        let starts = self.counts.iter().filter(|count| count.pieces == 0.0 && count.source != Source::Tablets);
        starts.filter_map(|count| Some(count.when?.1.min(0.0))).reduce(f64::min)
    }

    /// When its last pieces were made, if that is known.
    fn last_made(&self) -> Option<f64> {
        let counts =
            self.counts.iter().filter(|count| count.pieces > 0.0).filter_map(|count| Some(count.when?.1.min(0.0)));
        let works = self.works.iter().filter(|work| work.is_finished || work.pieces > 0.0).map(|work| work.to);
        counts.chain(works).reduce(f64::max)
    }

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
