//! Where one step of a lot stands on one team, by the entries that hold.

use std::collections::BTreeMap;

use jiff::civil::DateTime;

use super::{Action, Entry, FirstSteps, Post, TaskKey};
use crate::calendar::Calendar;
use crate::tables::shop::decisions::Tapped;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum State {
    Running,
    Paused,
    Finished(DateTime),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    pub post: Post,
    pub lot: String,
    pub step: String,
    /// The team's planned pieces, if it shares the step.
    pub part: Option<f64>,
    pub state: State,
    pub started: DateTime,
    pub first_id: String,
    pub last_entry: DateTime,
    /// Each count's moment, and the sum of the counts up to it.
    pub totals: Vec<(DateTime, i64)>,
    /// The times between a start and the next pause or finish. The last has no end while it runs.
    spells: Vec<(DateTime, Option<DateTime>)>,
}

impl Work {
    /// From entries in the order of time; in the order in which the steps were begun.
    pub fn all(timeline: &[&Entry], steps: &FirstSteps) -> Vec<Self> {
        let mut works = Vec::new();
        let mut indices = BTreeMap::new();
        for entry in timeline.iter().filter(|entry| !entry.undone) {
            let (post, step) = steps.place(entry);
            let index = *indices.entry((post.folded(), TaskKey::new(post, &entry.lot, step))).or_insert_with(|| {
                works.push(Self { part: steps.part(post, &entry.lot, step), ..Self::begun_by(entry, post, step) });
                works.len() - 1
            });
            works[index].apply(entry);
        }
        works
    }

    pub fn task(&self) -> TaskKey {
        TaskKey::new(&self.post, &self.lot, &self.step).or_part(&self.post, self.part.is_some())
    }

    pub fn pieces(&self) -> f64 {
        self.totals.last().map_or(0.0, |&(_, total)| total.max(0) as f64)
    }

    pub fn is_finished(&self) -> bool {
        self.end().is_some()
    }

    pub fn end(&self) -> Option<DateTime> {
        match self.state {
            State::Finished(at) => Some(at),
            State::Running | State::Paused => None,
        }
    }

    /// As planning reads it.
    pub fn tapped(&self, is_assumed: bool) -> Tapped {
        let before = [0].into_iter().chain(self.totals.iter().map(|&(_, total)| total));
        Tapped {
            lot: self.lot.clone(),
            step: self.step.clone(),
            team: self.post.team.clone(),
            stage: self.post.stage.clone(),
            spells: self.spells.clone(),
            counts: self
                .totals
                .iter()
                .zip(before)
                .map(|(&(at, total), before)| (at, (total - before) as f64))
                .collect(),
            is_finished: self.is_finished(),
            part: self.part,
            is_assumed,
            is_archived: false,
        }
    }

    /// The minutes in which the lot was running and the calendar open, up to a moment.
    pub fn minutes_by(&self, moment: DateTime, calendar: &Calendar) -> f64 {
        let worked = |at: DateTime| calendar.worked_by(calendar.elapsed(at.min(moment)));
        self.spells.iter().map(|&(from, to)| worked(to.unwrap_or(moment)) - worked(from)).sum()
    }

    /// Any first entry starts the lot, so that a count is not lost with a start that was undone.
    fn begun_by(entry: &Entry, post: &Post, step: &str) -> Self {
        Self {
            post: post.clone(),
            lot: entry.lot.clone(),
            step: step.into(),
            part: None,
            state: State::Running,
            started: entry.at,
            first_id: entry.id.clone(),
            last_entry: entry.at,
            totals: Vec::new(),
            spells: vec![(entry.at, None)],
        }
    }

    fn apply(&mut self, entry: &Entry) {
        self.last_entry = entry.at;
        match (entry.action, self.state) {
            (Action::Count(pieces), _) => {
                let before = self.totals.last().map_or(0, |&(_, total)| total);
                self.totals.push((entry.at, before + i64::from(pieces)));
            }
            (Action::Start, State::Running) | (Action::Pause | Action::Finish, State::Finished(_)) => {}
            (Action::Start, _) => {
                self.spells.push((entry.at, None));
                self.state = State::Running;
            }
            (Action::Pause, _) => self.stop(entry.at, State::Paused),
            (Action::Finish, _) => self.stop(entry.at, State::Finished(entry.at)),
        }
    }

    fn stop(&mut self, at: DateTime, state: State) {
        if let Some((_, end @ None)) = self.spells.last_mut() {
            *end = Some(at);
        }
        self.state = state;
    }
}
