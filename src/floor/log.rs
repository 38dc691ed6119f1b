//! The record of every tap: a set that only grows, so that merging is a union.

use std::collections::BTreeSet;
use std::sync::Arc;

use jiff::SignedDuration;
use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use crate::sort::Sorting;
use crate::tables::{Identities, Noun, Respell, fold};

/// A team, with the stage that tells it from another of the same name: the first that it works in.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Post {
    pub team: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub stage: String,
}

impl Post {
    /// The form in which two spellings of a team are equal.
    pub fn folded(&self) -> Self {
        Self { team: fold(&self.team), stage: fold(&self.stage) }
    }

    pub fn respelled(&self, respell: Respell) -> Self {
        let new = |noun: Noun, name: &String| respell(noun, name).unwrap_or_else(|| name.clone());
        Self { team: new(Noun::Team, &self.team), stage: new(Noun::Step, &self.stage) }
    }

    /// As entries refer to it.
    pub fn key(&self, names: &Identities) -> Self {
        self.respelled(&|noun, name| Some(names.key(noun, name))).folded()
    }

    /// With its stage, unless its name says that already.
    pub fn label(&self) -> String {
        if fold(&self.team).starts_with(&fold(&self.stage)) {
            self.team.clone()
        } else {
            format!("{} · {}", self.stage, self.team)
        }
    }
}

/// Entries of the same moment take effect in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Action {
    /// Also resumes.
    Start,
    /// Pieces to add to those counted before; negative to take some off.
    Count(i32),
    Pause,
    Finish,
}

/// What a team says of one step of a lot.
#[derive(Clone, Debug)]
pub struct Tap {
    pub lot: String,
    pub step: String,
    pub action: Action,
}

/// One version of a tap. A correction is a further version with the same id.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Entry {
    // Of the versions with one id, the greatest in the order of these fields holds.
    pub id: String,
    #[serde(default)]
    pub revision: u32,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub undone: bool,
    pub action: Action,
    pub at: DateTime,
    pub lot: String,
    #[serde(flatten)]
    pub post: Post,
    /// Empty where no route names it, and in format 1.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub step: String,
    /// A moment that had passed, where the device's clock showed an earlier one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub after: Option<DateTime>,
}

impl Entry {
    pub fn new(id: String, post: &Post, Tap { lot, step, action }: Tap, at: DateTime) -> Self {
        Self { id, revision: 0, undone: false, action, at, lot, post: post.clone(), step, after: None }
    }

    /// Whether it belongs to the period that began then, whatever the device's clock showed.
    pub fn counts(&self, since: Option<DateTime>) -> bool {
        Some(self.at).max(self.after) >= since
    }

    /// What the entries of one press have in common.
    pub fn press(&self) -> &str {
        self.id.split('+').next().unwrap_or_default()
    }

    pub fn respelled(&self, respell: Respell) -> Self {
        let new = |noun: Noun, name: &String| respell(noun, name).unwrap_or_else(|| name.clone());
        let (lot, step) = (new(Noun::Lot, &self.lot), new(Noun::Step, &self.step));
        Self { lot, step, post: self.post.respelled(respell), id: self.id.clone(), ..*self }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Log(Arc<BTreeSet<Entry>>);

impl Log {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Of all versions.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn versions(&self) -> impl Iterator<Item = &Entry> {
        self.0.iter()
    }

    pub fn respelled(&self, respell: Respell) -> Self {
        self.0.iter().map(|entry| entry.respelled(respell)).collect()
    }

    /// With the present names in the place of keys.
    pub fn named(&self, names: &Identities) -> Self {
        if names.is_empty() { self.clone() } else { self.respelled(&|noun, key| Some(names.name(noun, key).into())) }
    }

    pub fn contains(&self, entry: &Entry) -> bool {
        self.0.contains(entry)
    }

    /// Adds a tap, after the lot's earlier ones even if the device's clock has gone back. Gives it as it is kept.
    pub fn tap(&mut self, entry: Entry) -> Entry {
        let earlier = self.latest().filter(|other| !other.undone && other.lot == entry.lot && other.post == entry.post);
        let last = earlier.map(|other| other.at.saturating_add(SignedDuration::from_millis(1))).max();
        self.add(Entry { at: last.map_or(entry.at, |last| last.max(entry.at)), ..entry })
    }

    /// Adds a version that replaces the entry's earlier ones, and gives it.
    pub fn correct(&mut self, entry: Entry) -> Entry {
        let revisions = self.0.iter().filter(|other| other.id == entry.id).map(|other| other.revision);
        self.add(Entry { revision: revisions.max().unwrap_or(0).saturating_add(1), ..entry })
    }

    /// Gives how many entries were new here.
    pub fn merge(&mut self, other: &Self) -> usize {
        let new: Vec<_> = other.0.difference(&self.0).cloned().collect();
        let count = new.len();
        if count > 0 {
            Arc::make_mut(&mut self.0).extend(new);
        }
        count
    }

    /// The version that holds of each tap, undone ones included.
    pub fn latest(&self) -> impl Iterator<Item = &Entry> {
        let next_ids = self.0.iter().skip(1).map(|next| Some(&next.id)).chain([None]);
        self.0.iter().zip(next_ids).filter(|(entry, next)| *next != Some(&entry.id)).map(|(entry, _)| entry)
    }

    /// As [`Self::latest`], from a moment on and in the order of time.
    pub fn timeline(&self, since: Option<DateTime>) -> Vec<&Entry> {
        let mut entries: Vec<_> = self.latest().filter(|entry| entry.counts(since)).collect();
        entries.sort_on(|entry| (entry.at, entry.action));
        entries
    }

    /// The latest versions that pass a test: all that another device needs of those taps.
    pub fn part(&self, mut keep: impl FnMut(&Entry) -> bool) -> Self {
        Self(Arc::new(self.latest().filter(|entry| keep(entry)).cloned().collect()))
    }

    fn add(&mut self, entry: Entry) -> Entry {
        Arc::make_mut(&mut self.0).insert(entry.clone());
        entry
    }
}

impl FromIterator<Entry> for Log {
    fn from_iter<I: IntoIterator<Item = Entry>>(entries: I) -> Self {
        let mut set = BTreeSet::new();
        set.extend(entries);
        Self(Arc::new(set))
    }
}
