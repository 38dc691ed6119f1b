//! The best plan and the best bound, between which the optimum lies.

use crate::shop::unrelated::{TOLERANCE, Times};
use crate::sort::Sorting;

pub struct Bracket {
    pub best: Vec<usize>,
    pub upper: f64,
    pub lower: f64,
    /// Every makespan is a whole multiple of this, unless it is 0.
    pub grain: f64,
    pub revision: u64,
}

impl Bracket {
    pub fn new(times: &Times, best: Vec<usize>) -> Self {
        let mut bracket = Self { upper: times.makespan(&best), best, lower: 0.0, grain: times.grain(), revision: 0 };
        bracket.raise(counting_bound(times));
        bracket
    }

    pub fn is_closed(&self) -> bool {
        self.upper <= 0.0 || self.lower > self.to_beat()
    }

    /// Keeps the assignment if it is better.
    pub fn offer(&mut self, times: &Times, assignment: &[usize]) -> bool {
        let makespan = times.makespan(assignment);
        let better = makespan < self.upper * (1.0 - TOLERANCE / 2.0);
        if better {
            self.best.copy_from_slice(assignment);
            self.upper = makespan;
            self.revision += 1;
        }
        better
    }

    /// Takes a bound, rounded up to the grain.
    pub fn raise(&mut self, bound: f64) {
        let grains = (bound * (1.0 - TOLERANCE / 10.0) / self.grain).ceil();
        let bound = if self.grain > 0.0 { grains * self.grain } else { bound };
        if bound > self.lower {
            self.lower = bound;
            self.revision += 1;
        }
    }

    /// Takes a proof that no plan fits in this capacity.
    pub fn refute(&mut self, capacity: f64) {
        self.raise(capacity * (1.0 + TOLERANCE / 2.0));
    }

    /// The greatest load that a better plan can have.
    pub fn to_beat(&self) -> f64 {
        self.capacity(1.0)
    }

    /// A capacity this part of the way from the bound to a better plan, with room for rounding.
    pub fn capacity(&self, part: f64) -> f64 {
        let highest = self.upper - self.grain.max(self.upper * TOLERANCE);
        let capacity = (self.lower + part * (highest - self.lower)).min(highest);
        if self.grain > 0.0 {
            (capacity / self.grain + 0.25).floor() * self.grain * (1.0 + TOLERANCE / 100.0)
        } else {
            capacity
        }
    }
}

/// Of the km + 1 longest lots, some team makes k + 1; and some team has at least the mean load.
fn counting_bound(times: &Times) -> f64 {
    let mut shortest: Vec<_> = (0..times.lots()).map(|lot| times.shortest(lot)).collect();
    shortest.sort_falling(|&minutes| minutes);
    let mean = shortest.iter().sum::<f64>() / times.teams() as f64;
    let crowded = (0..times.lots()).step_by(times.teams()).take(50).enumerate();
    crowded.map(|(k, last)| shortest[last - k..=last].iter().sum()).fold(mean, f64::max)
}
