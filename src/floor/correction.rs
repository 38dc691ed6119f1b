//! What speaks against a correction of an entry.

use jiff::civil::DateTime;

use super::{Action, Entry, Log};

/// A total above this share of the lot is more likely a slip than a count.
const MOST_LIKELY: f64 = 1.1;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Objection {
    /// An entry in the future would hold back every later tap, and one before the period would vanish.
    Time,
    EndsBeforeStart,
    BelowNothing,
    /// Only this one can be overruled.
    Unlikely {
        total: f64,
        quantity: f64,
    },
}

impl Objection {
    pub fn to_total(total: f64, quantity: Option<f64>) -> Option<Self> {
        quantity.filter(|quantity| total > MOST_LIKELY * quantity).map(|quantity| Self::Unlikely { total, quantity })
    }

    /// `quantity` is that of the entry's ticket.
    pub fn to(entry: &Entry, log: &Log, quantity: Option<f64>, since: Option<DateTime>, now: DateTime) -> Option<Self> {
        let stored = log.latest().find(|stored| stored.id == entry.id)?;
        let is_of_its_work =
            |other: &&Entry| (&other.lot, &other.step, &other.post) == (&entry.lot, &entry.step, &entry.post);
        let others = log.latest().filter(|other| other.id != entry.id && !other.undone && other.counts(since));
        let work: Vec<_> = others.filter(is_of_its_work).chain([entry]).collect();
        let first = |action: Action| work.iter().filter(|own| own.action == action).map(|own| own.at).min();
        let pieces = |own: &&Entry| if let Action::Count(pieces) = own.action { f64::from(pieces) } else { 0.0 };
        let total: f64 = work.iter().map(pieces).sum();
        let ends_first = |end: Action| first(end).zip(first(Action::Start)).is_some_and(|(end, start)| end < start);
        let is_moved = stored.at != entry.at;
        match () {
            _ if is_moved && (entry.at > now || !entry.counts(since)) => Some(Self::Time),
            _ if is_moved && [Action::Pause, Action::Finish].into_iter().any(ends_first) => Some(Self::EndsBeforeStart),
            _ if stored.action == entry.action => None,
            _ if total < 0.0 => Some(Self::BelowNothing),
            _ => Self::to_total(total, quantity),
        }
    }
}
