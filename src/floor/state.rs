//! What a project keeps about the shop floor.

use std::sync::Arc;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::outbox::{Outbox, Receipts};
use super::{Archive, Dispatch, Entry, Log, Post, Tap, Volume};
use crate::tables::{Identities, Noun};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct FloorState {
    /// Tells this project's plans and progress from another's. Backups and tablets share it.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub project: String,
    /// A lot that has any entries here has all of them here.
    pub log: Log,
    #[serde(skip_serializing_if = "Archive::is_empty")]
    pub archive: Archive,
    /// The example that the log's entries are on.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub example: Option<String>,
    /// The planner's own entries, while an example's stand in their place.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub set_aside: Option<(Log, Archive)>,
    /// Entries before this are kept and not counted, so that lot names can be used again.
    pub since: Option<DateTime>,
    /// The plan that a planner sent to this tablet. Without one, the floor works to the project's own.
    pub received: Option<Arc<Dispatch>>,
    /// The Plant page's lists, which the floor works to in the place of the schedule.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub from_plant: Option<Arc<Dispatch>>,
    /// Entries made here since progress was last sent.
    pub unsent: u32,
    #[serde(skip_serializing_if = "Outbox::is_empty")]
    pub outbox: Outbox,
    #[serde(skip_serializing_if = "Receipts::is_empty")]
    pub receipts: Receipts,
    /// This device shows a team's view and nothing else.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub team_only: bool,
}

impl FloorState {
    /// The lists that the floor works to, unless those are the schedule's.
    pub fn other_lists(&self) -> Option<&Arc<Dispatch>> {
        self.received.as_ref().or(self.from_plant.as_ref())
    }

    pub fn volumes_mut(&mut self) -> impl Iterator<Item = &mut Arc<Volume>> {
        self.archive.volumes.iter_mut().chain(self.set_aside.iter_mut().flat_map(|(_, archive)| &mut archive.volumes))
    }

    pub fn has_entries(&self) -> bool {
        !self.log.is_empty() || !self.archive.is_empty()
    }

    /// Entries on an example last as long as it does, and the planner's own wait meanwhile.
    pub fn work_to(&mut self, example: Option<String>) {
        if self.example == example || !self.has_entries() && self.set_aside.is_none() {
            return self.example = example.filter(|_| self.has_entries() || self.set_aside.is_some());
        }
        let entries = (std::mem::take(&mut self.log), std::mem::take(&mut self.archive));
        match (&self.example, &example) {
            (None, _) => self.set_aside = Some(entries),
            (_, None) => (self.log, self.archive) = self.set_aside.take().unwrap_or_default(),
            _ => {}
        }
        (self.example, self.unsent) = (example, 0);
    }

    /// Records the taps of one press. `id` is one that no other press has.
    pub fn tap(&mut self, id: &str, post: &Post, taps: Vec<Tap>, names: &Identities, now: DateTime) {
        let after = self.since.max(self.received.as_ref().map(|plan| plan.issued)).filter(|&passed| passed > now);
        for (number, tap) in taps.into_iter().enumerate() {
            let id = if number == 0 { id.into() } else { format!("{id}+{number}") };
            let entry = keyed(&Entry { after, ..Entry::new(id, post, tap, now) }, names);
            self.recall([entry.lot.as_str()]);
            let entry = self.log.tap(entry);
            self.send_later(entry);
        }
    }

    /// `entry` has names, and not keys.
    pub fn correct(&mut self, entry: &Entry, names: &Identities) {
        self.recall([names.key(Noun::Lot, &entry.lot).as_str()]);
        let entry = self.log.correct(keyed(entry, names));
        self.send_later(entry);
    }

    /// Takes back all the taps of one press.
    pub fn take_back(&mut self, press: &str) {
        for entry in self.log.part(|entry| entry.press() == press && !entry.undone).versions() {
            self.correct(&Entry { undone: true, ..entry.clone() }, &Identities::default());
        }
    }

    /// Gives how many were new here.
    pub fn merge(&mut self, entries: &Log) -> usize {
        self.recall(entries.versions().map(|entry| entry.lot.as_str()));
        self.log.merge(entries)
    }

    /// Grows with every tap and correction of the team that has this key.
    pub fn versions_of(&self, key: &Post) -> usize {
        self.log.versions().filter(|entry| entry.post.folded() == *key).count() + self.archive.versions_of(key)
    }

    /// What counts, and the planner is not known to have.
    pub fn awaited(&self) -> Log {
        let entries = if self.received.is_some() { self.outbox.entries() } else { self.log.clone() };
        entries.part(|entry| entry.counts(self.since))
    }

    /// Takes in what another tab did to the state that both began from.
    pub fn join(&mut self, other: &Self, base: &Self) {
        fn adopt<T: Clone + PartialEq>(own: &mut T, other: &T, base: &T) {
            if other != base {
                own.clone_from(other);
            }
        }
        adopt(&mut self.project, &other.project, &base.project);
        adopt(&mut self.received, &other.received, &base.received);
        adopt(&mut self.from_plant, &other.from_plant, &base.from_plant);
        adopt(&mut self.receipts, &other.receipts, &base.receipts);
        adopt(&mut self.team_only, &other.team_only, &base.team_only);
        if other.since != base.since {
            self.count_since(other.since);
        }
        self.work_to(other.example.clone());
        self.merge(&other.log.versions().filter(|entry| !base.log.contains(entry)).cloned().collect());
        self.example.clone_from(&other.example);
        self.unsent = self.unsent.saturating_add(other.unsent.saturating_sub(base.unsent));
        self.outbox.join(&other.outbox, &base.outbox);
    }

    fn send_later(&mut self, entry: Entry) {
        self.unsent = self.unsent.saturating_add(1);
        if self.received.is_some() {
            self.outbox.push(entry);
        }
    }
}

fn keyed(entry: &Entry, names: &Identities) -> Entry {
    entry.respelled(&|noun, name| Some(names.key(noun, name)))
}
