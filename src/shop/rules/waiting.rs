//! The tasks that some teams have yet to place, kept so that the one with the highest index is found
//! without looking at them all.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::index::Index;
use crate::shop::{TaskId, TeamState};

/// A number and a task. The higher number comes first, and then the earlier task.
#[derive(Clone, Copy, Debug)]
pub struct Ranked(pub f64, pub TaskId);

impl Ord for Ranked {
    fn cmp(&self, other: &Self) -> Ordering {
        // Adding 0 turns −0 into 0.
        (other.0 + 0.0).total_cmp(&(self.0 + 0.0)).then(self.1.cmp(&other.1))
    }
}

impl PartialOrd for Ranked {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Ranked {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Ranked {}

pub struct Waiting {
    group: usize,
    /// By arrival.
    coming: BTreeSet<Ranked>,
    /// Arrived, by the flat part of their ceiling, which their slack has let them reach.
    urgent: BTreeSet<Ranked>,
    /// Arrived, by the rising part of their ceiling.
    relaxed: BTreeSet<Ranked>,
    /// The relaxed tasks, by the drift at which they turn urgent.
    turning: BTreeSet<Ranked>,
    /// Of all ceilings so far.
    highest: f64,
    /// Tasks looked at so far.
    pub effort: u64,
}

impl Waiting {
    /// For tasks of one group.
    pub fn new(group: usize) -> Self {
        let [coming, urgent, relaxed, turning] = std::array::from_fn(|_| BTreeSet::new());
        Self { group, coming, urgent, relaxed, turning, highest: f64::NEG_INFINITY, effort: 0 }
    }

    pub fn add(&mut self, task: TaskId, index: &Index) {
        self.coming.insert(Ranked(-index.arrival(task), task));
        if index.looks_at_releases() {
            self.highest = self.highest.max(index.ceiling(task).flat);
        }
    }

    /// Moves the clock forward to `t`.
    pub fn advance(&mut self, t: f64, index: &Index) {
        let drift = index.drift(self.group, t);
        while let Some(&Ranked(_, task)) = self.coming.first().filter(|first| -first.0 <= t) {
            self.coming.pop_first();
            let ceiling = index.ceiling(task);
            if ceiling.rising + drift < ceiling.flat {
                self.relaxed.insert(Ranked(ceiling.rising, task));
                self.turning.insert(Ranked(ceiling.rising - ceiling.flat, task));
            } else {
                self.urgent.insert(Ranked(ceiling.flat, task));
            }
        }
        while let Some(&Ranked(_, task)) = self.turning.first().filter(|first| -first.0 <= drift) {
            self.turning.pop_first();
            let ceiling = index.ceiling(task);
            if self.relaxed.remove(&Ranked(ceiling.rising, task)) {
                self.urgent.insert(Ranked(ceiling.flat, task));
            }
        }
    }

    pub fn remove(&mut self, task: TaskId, index: &Index) {
        let ceiling = index.ceiling(task);
        if !self.urgent.remove(&Ranked(ceiling.flat, task)) && !self.relaxed.remove(&Ranked(ceiling.rising, task)) {
            self.coming.remove(&Ranked(-index.arrival(task), task));
        }
    }

    /// The task that the team takes at `t`, if the rule has any for it.
    pub fn best(&mut self, team: &TeamState, t: f64, index: &Index) -> Option<TaskId> {
        let mut best: Option<Ranked> = None;
        let mut weigh = |ceiling: Ranked| {
            self.effort += 1;
            if best.is_some_and(|best| best < ceiling) {
                return false;
            }
            if let Some(value) = index.of(ceiling.1, team, t) {
                let found = Ranked(value, ceiling.1);
                best = Some(best.map_or(found, |best| best.min(found)));
            }
            true
        };
        let drift = index.drift(self.group, t);
        self.urgent.iter().all(|&ceiling| weigh(ceiling));
        self.relaxed.iter().all(|&Ranked(rising, task)| weigh(Ranked(rising + drift, task)));
        if index.looks_at_releases() {
            // The margin keeps a tie from ending a scan that is not in the order of the tasks.
            let ceiling = |arrival: f64| self.highest + index.release_ceiling(self.group, arrival, t) + 1e-9;
            self.coming.iter().all(|&Ranked(key, task)| weigh(Ranked(ceiling(-key), task)));
        }
        best.map(|best| best.1)
    }

    /// Every task that the team chooses from at `t`, best first.
    pub fn ranking(&self, team: &TeamState, t: f64, index: &Index) -> Vec<TaskId> {
        let coming = self.coming.iter().filter(|_| index.looks_at_releases());
        let tasks = self.urgent.iter().chain(&self.relaxed).chain(coming).map(|ranked| ranked.1);
        let ranked: BTreeSet<_> = tasks.filter_map(|task| Some(Ranked(index.of(task, team, t)?, task))).collect();
        ranked.into_iter().map(|ranked| ranked.1).collect()
    }

    /// When the next task that the team may take arrives.
    pub fn next_arrival(&self, team: &TeamState, index: &Index) -> Option<f64> {
        self.coming.iter().find(|ranked| index.mode(ranked.1, team).is_some()).map(|ranked| -ranked.0)
    }
}
