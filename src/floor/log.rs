//! The record of every tap: a set that only grows, so that merging is a union.

use std::collections::BTreeSet;
use std::sync::Arc;

use jiff::SignedDuration;
use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use crate::sort::Sorting;
use crate::tables::fold;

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
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Log(Arc<BTreeSet<Entry>>);

impl Log {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn contains(&self, entry: &Entry) -> bool {
        self.0.contains(entry)
    }

    /// Grows with every tap and correction of the team's.
    pub fn versions_of(&self, post: &Post) -> usize {
        let post = post.folded();
        self.0.iter().filter(|entry| entry.post.folded() == post).count()
    }

    /// Adds a tap, after the lot's earlier ones even if the device's clock has gone back.
    pub fn tap(&mut self, id: String, post: &Post, Tap { lot, step, action }: Tap, now: DateTime) {
        let earlier = self.latest().filter(|entry| !entry.undone && entry.lot == lot && entry.post == *post);
        let last = earlier.map(|entry| entry.at.saturating_add(SignedDuration::from_millis(1))).max();
        let at = last.map_or(now, |last| last.max(now));
        self.add(Entry { id, revision: 0, undone: false, action, at, lot, post: post.clone(), step });
    }

    /// Adds a version that replaces the entry's earlier ones.
    pub fn correct(&mut self, entry: Entry) {
        let revisions = self.0.iter().filter(|other| other.id == entry.id).map(|other| other.revision);
        self.add(Entry { revision: revisions.max().unwrap_or(0).saturating_add(1), ..entry });
    }

    /// Gives how many entries were new here.
    pub fn merge(&mut self, other: &Self) -> usize {
        let new: Vec<_> = other.0.difference(&self.0).cloned().collect();
        let count = new.len();
        new.into_iter().for_each(|entry| self.add(entry));
        count
    }

    /// The version that holds of each tap, undone ones included.
    pub fn latest(&self) -> impl Iterator<Item = &Entry> {
        let next_ids = self.0.iter().skip(1).map(|next| Some(&next.id)).chain([None]);
        self.0.iter().zip(next_ids).filter(|(entry, next)| *next != Some(&entry.id)).map(|(entry, _)| entry)
    }

    /// As [`Self::latest`], from a moment on and in the order of time.
    pub fn timeline(&self, since: Option<DateTime>) -> Vec<&Entry> {
        let mut entries: Vec<_> = self.latest().filter(|entry| Some(entry.at) >= since).collect();
        entries.sort_on(|entry| (entry.at, entry.action));
        entries
    }

    /// The latest versions that pass a test: all that another device needs of those taps.
    pub fn part(&self, mut keep: impl FnMut(&Entry) -> bool) -> Self {
        Self(Arc::new(self.latest().filter(|entry| keep(entry)).cloned().collect()))
    }

    fn add(&mut self, entry: Entry) {
        Arc::make_mut(&mut self.0).insert(entry);
    }
}
