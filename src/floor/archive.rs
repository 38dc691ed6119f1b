//! The entries of lots that are over, packed away so that a day's work does not pay for them.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::{Dispatch, Entry, FirstSteps, FloorState, Log, Post, Work, observations};
use crate::calendar::{DAY, elapsed};
use crate::fingerprint::fingerprint;
use crate::link::{read_packed, write_packed};
use crate::tables::shop::decisions::Summaries;
use crate::tables::{Identities, Kind, Noun, Table, Tables, fold};

/// For so long after its last entry, a lot's entries can be seen and corrected.
const DAYS_AT_HAND: f64 = 7.0;
/// Fewer entries than this are not worth a volume, and a volume ends with the lot that brings it to so many.
const VOLUME_ENTRIES: usize = 1000;

/// It never changes. A lot that is taken up again is copied out of it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Volume {
    pub key: String,
    /// Their folded keys.
    lots: Vec<String>,
    /// The period for which the summary was made.
    since: Option<DateTime>,
    last: DateTime,
    /// The browser stores it apart from the project.
    #[serde(default)]
    pub text: Text,
}

impl Volume {
    pub fn without_text(&self) -> Self {
        Self { key: self.key.clone(), lots: self.lots.clone(), text: Text::default(), ..*self }
    }
}

/// Each is packed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Text {
    entries: Arc<str>,
    /// The work that they come to.
    summary: Arc<str>,
    observations: Arc<str>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Archive {
    pub volumes: Vec<Arc<Volume>>,
    /// For each team's key, how many of its entries' versions are here alone.
    versions: Vec<(Post, usize)>,
}

impl Archive {
    pub fn is_empty(&self) -> bool {
        self.volumes.is_empty()
    }

    pub(super) fn versions_of(&self, key: &Post) -> usize {
        self.versions.iter().find(|(post, _)| post == key).map_or(0, |&(_, count)| count)
    }

    fn count(&mut self, entry: &Entry, change: isize) {
        let key = entry.post.folded();
        match self.versions.iter_mut().find(|(post, _)| *post == key) {
            Some((_, count)) => *count = count.saturating_add_signed(change),
            None => self.versions.push((key, change.max(0) as usize)),
        }
    }
}

impl FloorState {
    /// The folded names of the lots that pass a test and have long been quiet, if their entries would fill a volume.
    pub fn lots_to_put_away(
        &self,
        names: &Identities,
        is_over: impl Fn(&str) -> bool,
        now: DateTime,
    ) -> BTreeSet<String> {
        let mut lots: BTreeMap<_, (usize, DateTime)> = BTreeMap::new();
        for entry in self.log.versions().filter(|_| self.log.len() >= VOLUME_ENTRIES) {
            let (count, last) = lots.entry(fold(names.name(Noun::Lot, &entry.lot))).or_insert((0, entry.at));
            (*count, *last) = (*count + 1, entry.at.max(*last));
        }
        for entry in self.outbox.entries().versions() {
            lots.remove(&fold(names.name(Noun::Lot, &entry.lot)));
        }
        lots.retain(|lot, (_, last)| elapsed(*last, now) > DAYS_AT_HAND * DAY && is_over(lot));
        let is_enough = lots.values().map(|&(count, _)| count).sum::<usize>() >= VOLUME_ENTRIES;
        lots.into_keys().filter(|_| is_enough).collect()
    }

    /// `dispatch` has the tickets that the entries were made on, as far as they are known.
    pub fn put_away(&mut self, lots: &BTreeSet<String>, dispatch: &Dispatch) {
        let names = &dispatch.names;
        let mut by_lot: BTreeMap<_, Vec<_>> = BTreeMap::new();
        let mut rest = Vec::new();
        for entry in self.log.versions() {
            match lots.contains(&fold(names.name(Noun::Lot, &entry.lot))) {
                true => by_lot.entry(fold(&entry.lot)).or_default().push(entry.clone()),
                false => rest.push(entry.clone()),
            }
        }
        self.log = rest.into_iter().collect();
        let (mut lots, mut entries) = (Vec::new(), Vec::new());
        while let Some((lot, own)) = by_lot.pop_first() {
            lots.push(lot);
            own.iter().for_each(|entry| self.archive.count(entry, 1));
            entries.extend(own);
            if entries.len() >= VOLUME_ENTRIES || by_lot.is_empty() {
                let volume = self.bind(std::mem::take(&mut lots), entries.drain(..).collect(), dispatch);
                self.archive.volumes.push(Arc::new(volume));
            }
        }
    }

    /// Puts away what lists that have come from elsewhere have no more use for.
    pub fn put_away_unlisted(&mut self, now: DateTime) {
        let Some(lists) = self.other_lists().cloned().filter(|_| self.log.len() >= VOLUME_ENTRIES) else { return };
        let listed: BTreeSet<_> =
            lists.sheets.iter().flat_map(|sheet| &sheet.tickets).map(|ticket| fold(&ticket.lot)).collect();
        let lots = self.lots_to_put_away(&lists.names, |lot| !listed.contains(lot), now);
        if !lots.is_empty() {
            self.put_away(&lots, &lists);
        }
    }

    fn bind(&self, lots: Vec<String>, entries: Log, dispatch: &Dispatch) -> Volume {
        let names = &dispatch.names;
        let named = entries.named(names);
        let own: BTreeSet<_> = lots.iter().map(|lot| fold(names.name(Noun::Lot, lot))).collect();
        let dispatch = dispatch.of_lots(&own);
        let works = Work::all(&named.timeline(self.since), &FirstSteps::of_sheets(&dispatch.sheets));
        let mut summary: Vec<_> = works.iter().map(|work| work.tapped(false)).collect();
        summary.iter_mut().for_each(|work| work.respell(&|noun, name| Some(names.key(noun, name))));
        let mut readings: Tables =
            [(Kind::Observations, observations(None, &dispatch, &named, self.since))].into_iter().collect();
        readings.respell(&|noun, name| Some(names.key(noun, name)).filter(|key| key != name), |_| true);
        let text = Text {
            entries: write_packed(&entries).into(),
            summary: write_packed(&summary).into(),
            observations: write_packed(&readings).into(),
        };
        let last = entries.versions().filter_map(|entry| Some(entry.at).max(entry.after)).max().unwrap_or_default();
        Volume { key: fingerprint(&text), lots, since: self.since, last, text }
    }

    /// Brings the entries of the lots with these keys back into the log.
    pub fn recall<'a>(&mut self, keys: impl IntoIterator<Item = &'a str>) {
        if self.archive.is_empty() {
            return;
        }
        let keys: BTreeSet<_> = keys.into_iter().map(fold).collect();
        let stored = self.archive.volumes.iter().flat_map(|volume| &volume.lots);
        let mut wanted: BTreeSet<_> = stored.filter(|lot| keys.contains(*lot)).cloned().collect();
        if !wanted.is_empty() {
            self.log.versions().for_each(|entry| _ = wanted.remove(&fold(&entry.lot)));
        }
        for volume in
            self.archive.volumes.clone().iter().filter(|volume| volume.lots.iter().any(|lot| wanted.contains(lot)))
        {
            let entries: Log = read_packed(&volume.text.entries).unwrap_or_default();
            let is_new = |entry: &&Entry| wanted.contains(&fold(&entry.lot)) && !self.log.contains(entry);
            let new: Log = entries.versions().filter(is_new).cloned().collect();
            new.versions().for_each(|entry| self.archive.count(entry, -1));
            self.log.merge(&new);
        }
    }

    /// Brings back every lot that has an entry from this moment on.
    pub(super) fn recall_since(&mut self, since: Option<DateTime>) {
        let volumes = self.archive.volumes.clone();
        self.recall(
            volumes
                .iter()
                .filter(|volume| Some(volume.last) >= since)
                .flat_map(|volume| &volume.lots)
                .map(String::as_str),
        );
    }

    /// Begins another period.
    pub fn count_since(&mut self, since: Option<DateTime>) {
        if std::mem::replace(&mut self.since, since) != since {
            self.recall_since(since);
        }
    }

    /// The folded keys of the lots whose archived work counts.
    pub fn archived_lots(&self) -> impl Iterator<Item = &str> {
        self.counted_volumes().flat_map(|volume| &volume.lots).map(String::as_str)
    }

    /// The archived work, for planning.
    pub fn summaries(&self, names: &Identities) -> Option<Summaries> {
        let packed: Vec<_> = self.counted_volumes().map(|volume| volume.text.summary.clone()).collect();
        (!packed.is_empty() && self.other_lists().is_none()).then(|| Summaries { packed, names: names.clone() })
    }

    /// The archived work's observations: a table for each volume.
    pub fn archived_observations(&self, names: &Identities) -> impl Iterator<Item = Arc<Table>> {
        self.counted_volumes().filter_map(|volume| {
            let mut tables: Tables = read_packed(&volume.text.observations)?;
            tables.respell(
                &|noun, key| Some(names.name(noun, key)).filter(|name| *name != key).map(String::from),
                |_| true,
            );
            tables.get(Kind::Observations).cloned()
        })
    }

    fn counted_volumes(&self) -> impl Iterator<Item = &Arc<Volume>> {
        self.archive.volumes.iter().filter(|volume| volume.since == self.since)
    }
}
