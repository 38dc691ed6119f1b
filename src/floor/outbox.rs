//! How a tablet learns which of its entries the planner has, in a few bytes however many they are.
//!
//! A tablet always sends its whole outbox, and names its last entry. The planner's next plan repeats that name, which
//! confirms every entry up to that one.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Entry, Log};
use crate::fingerprint::fingerprint;
use crate::tables::fold;

/// The planner repeats so many of each team's latest receipts.
const REPEATED: usize = 6;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Receipt {
    /// The folded key of the entry's team.
    team: String,
    entry: String,
}

impl Receipt {
    fn of(entry: &Entry) -> Self {
        Self { team: fold(&entry.post.team), entry: format!("{:.10}", fingerprint(entry)) }
    }
}

/// By team: how many receipts there have been, and the latest.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Receipts(BTreeMap<String, (usize, Vec<String>)>);

impl Receipts {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn add(&mut self, receipt: &Receipt) {
        if self.number(receipt).is_none() {
            let (count, latest) = self.0.entry(receipt.team.clone()).or_default();
            *count = count.saturating_add(1);
            latest.insert(0, receipt.entry.clone());
            latest.truncate(REPEATED);
        }
    }

    /// With an empty list for a team that has sent nothing.
    pub fn of(&self, teams: impl Iterator<Item = String>) -> Self {
        let mut own = BTreeMap::new();
        own.extend(teams.map(|team| (team.clone(), self.0.get(&team).cloned().unwrap_or_default())));
        Self(own)
    }

    /// Which of its team's receipts it was.
    fn number(&self, receipt: &Receipt) -> Option<usize> {
        let (count, latest) = self.0.get(&receipt.team)?;
        Some(count.saturating_sub(latest.iter().position(|entry| *entry == receipt.entry)?))
    }
}

/// The entries that a tablet has made and no plan has confirmed, the oldest first.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Outbox {
    entries: Arc<Vec<Entry>>,
    /// The last receipt that a plan has repeated, with its number.
    confirmed: Option<(Receipt, usize)>,
}

impl Outbox {
    pub fn of(entries: &Log) -> Self {
        Self { entries: Arc::new(entries.timeline(None).into_iter().cloned().collect()), confirmed: None }
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    pub fn entries(&self) -> Log {
        self.entries.iter().cloned().collect()
    }

    pub fn receipt(&self) -> Option<Receipt> {
        self.entries.last().map(Receipt::of)
    }

    pub fn push(&mut self, entry: Entry) {
        Arc::make_mut(&mut self.entries).push(entry);
    }

    /// Whether the planner has lost entries that were confirmed, as by going back to a backup.
    pub fn is_forgotten(&self, receipts: &Receipts) -> bool {
        self.confirmed.as_ref().is_some_and(|(receipt, number)| {
            let would_repeat_it =
                receipts.0.get(&receipt.team).is_some_and(|(count, _)| *count < number.saturating_add(REPEATED));
            would_repeat_it && receipts.number(receipt).is_none()
        })
    }

    /// Drops what the receipts confirm, and the entries that a plan itself has.
    pub fn confirm(&mut self, receipts: &Receipts, known: &Log) {
        let entries = Arc::make_mut(&mut self.entries);
        let mut own = entries.iter().map(Receipt::of).enumerate().rev();
        if let Some((last, number, receipt)) = own.find_map(|(at, own)| Some((at, receipts.number(&own)?, own))) {
            entries.drain(..=last);
            self.confirmed = Some((receipt, number));
        }
        entries.retain(|entry| !known.contains(entry));
    }

    /// Adds what another tab has added.
    pub fn join(&mut self, other: &Self, base: &Self) {
        let (own, old) = (self.entries(), base.entries());
        let new = other.entries.iter().filter(|entry| !own.contains(entry) && !old.contains(entry));
        new.for_each(|entry| self.push(entry.clone()));
    }
}
