//! How much of a wait is left, by the dates of counts.

use super::ledger::{Account, Ledger, Source};
use super::tally::Tallies;
use crate::shop::TaskId;
use crate::tables::shop::NamedShop;

/// A step that takes no longer than a shift is done on the day that it is sent, and the rest is its wait.
const MOST_MINUTES_SENT: f64 = 480.0;

impl NamedShop {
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
}
