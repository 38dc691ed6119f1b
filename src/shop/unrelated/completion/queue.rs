//! One team's times, longest first, so that the k-th counts k times.

use crate::sort::Sorting;

#[derive(Clone, Debug, Default)]
pub struct Queue {
    times: Vec<f64>,
    /// The sum of the times from each place on, and a last 0.
    tails: Vec<f64>,
}

impl Queue {
    pub fn new(mut times: Vec<f64>) -> Self {
        times.sort_falling(|&minutes| minutes);
        let mut queue = Self { times, tails: Vec::new() };
        queue.sum_tails();
        queue
    }

    pub fn total_completion(&self) -> f64 {
        self.tails.iter().sum()
    }

    /// What one more lot would add to the total: it waits for the shorter, and delays the longer.
    #[inline]
    pub fn cost_of_adding(&self, time: f64) -> f64 {
        let longer = self.longer_than(time);
        (longer + 1) as f64 * time + self.tails[longer]
    }

    pub fn add(&mut self, time: f64) {
        self.times.insert(self.longer_than(time), time);
        self.sum_tails();
    }

    pub fn remove(&mut self, time: f64) {
        self.times.remove(self.longer_than(time));
        self.sum_tails();
    }

    pub fn len(&self) -> usize {
        self.times.len()
    }

    /// Times halfway between each of these and the next. Their tails are prices of the places at
    /// which every lot likes its own place best within the team.
    pub fn halfway(&self) -> Self {
        let next = |place: usize| self.times.get(place + 1).copied().unwrap_or(0.0);
        Self::new(self.times.iter().enumerate().map(|(place, time)| (time + next(place)) / 2.0).collect())
    }

    #[inline]
    fn longer_than(&self, time: f64) -> usize {
        self.times.partition_point(|&other| other > time)
    }

    fn sum_tails(&mut self) {
        self.tails.clear();
        self.tails.resize(self.times.len() + 1, 0.0);
        for place in (0..self.times.len()).rev() {
            self.tails[place] = self.tails[place + 1] + self.times[place];
        }
    }
}
