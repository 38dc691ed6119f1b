//! One team's sequence with setups, and the descent that exchanges blocks of it.
//!
//! Only exchanges that add little setup time are looked at (Subramanian and Farias, 2017), and only
//! round the joints that have changed. Most are refused in constant time, by a bound on their cost.

use super::{FlowShop, Job, Totals, change, least_change};
use crate::shop::Goal;
use crate::sort::Sorting;

/// The blocks `a..b` and `c..d` trade places. What lies between them may be empty.
pub type Exchange = [usize; 4];

/// Jobs go by their index in the first sequence. One more index stands for its start and its end.
pub struct Sequence {
    pub jobs: Vec<Job>,
    /// By how much an exchange may lengthen the setups, and still be looked at.
    tolerance: f64,
    pub effort: usize,
    setups: Vec<f64>,
    /// For each job, the others with their setups after it, shortest first.
    followers: Vec<Vec<(f64, usize)>>,
    /// What each minute up to the last end costs.
    finish_rate: f64,
    totals: Vec<Totals>,
    places: Vec<usize>,
    /// For each place, the job before it and the setup between them.
    joints: Vec<(usize, f64)>,
    /// The jobs after which a joint has changed.
    unsettled: Vec<usize>,
    is_unsettled: Vec<bool>,
}

impl Sequence {
    /// `lots` are the shop's own indices of the jobs.
    pub fn new(shop: &FlowShop, lots: &[usize], jobs: Vec<Job>) -> Self {
        let count = lots.len();
        let team = &shop.teams[0];
        let row = |from: Option<usize>| lots.iter().map(move |&to| shop.setup(0, from, to)).chain([0.0]);
        let setups: Vec<_> = lots.iter().map(|&lot| Some(lot)).chain([team.last]).flat_map(row).collect();
        let followers = setups.chunks(count + 1).enumerate().map(|(from, row)| {
            let mut others: Vec<_> = row.iter().copied().zip(0..).filter(|&(_, to)| to != from).collect();
            others.sort_rising(|other| other.0);
            others
        });
        // Of sequences that cost the same, the shorter leaves more room.
        let rate = jobs.iter().map(|job| job.charge.rate).sum::<f64>() / count as f64;
        Self {
            jobs,
            tolerance: 0.5 * setups.iter().sum::<f64>() / setups.len() as f64,
            effort: 0,
            followers: followers.collect(),
            setups,
            finish_rate: if shop.goal == Goal::Makespan { 1.0 } else { 1e-5 * rate },
            totals: vec![Totals { end: team.free, ..Totals::default() }; count + 1],
            places: vec![count; count + 1],
            joints: vec![(count, 0.0); count + 1],
            unsettled: Vec::new(),
            is_unsettled: vec![false; count + 1],
        }
    }

    pub fn cost(&self) -> f64 {
        let all = self.totals[self.jobs.len()];
        all.cost + self.finish_rate * all.end
    }

    /// Takes another sequence of the jobs, as settled.
    pub fn set(&mut self, jobs: &[Job]) {
        self.jobs.copy_from_slice(jobs);
        self.sum_up(0);
    }

    /// Takes another sequence of the jobs, as settled only at the joints that this one has too.
    pub fn change_to(&mut self, jobs: &[Job]) {
        let mut before = jobs.len();
        for job in jobs {
            if self.joints[self.places[job.lot]].0 != before {
                self.unsettle(before);
            }
            before = job.lot;
        }
        self.set(jobs);
    }

    pub fn unsettle_all(&mut self) {
        (0..=self.jobs.len()).for_each(|job| self.unsettle(job));
    }

    fn unsettle(&mut self, job: usize) {
        if !std::mem::replace(&mut self.is_unsettled[job], true) {
            self.unsettled.push(job);
        }
    }

    pub fn exchange(&mut self, [a, b, c, d]: Exchange) {
        [a, b, c, d].into_iter().for_each(|place| self.unsettle(self.joints[place].0));
        self.jobs[a..d].rotate_left(b - a);
        self.jobs[a..a + d - b].rotate_left(c - b);
        self.sum_up(a);
    }

    /// Makes the best exchange at one changed joint; false if there is no such joint.
    pub fn descend(&mut self) -> bool {
        if self.unsettled.is_empty() {
            return false;
        }
        let job = self.unsettled.remove(0);
        self.is_unsettled[job] = false;
        let place = if job == self.jobs.len() { 0 } else { self.places[job] + 1 };
        if let Some(exchange) = self.best_at(place) {
            self.exchange(exchange);
        }
        true
    }

    fn best_at(&mut self, first: usize) -> Option<Exchange> {
        let count = self.jobs.len();
        let mut effort = 0;
        let mut least = -1e-12 * self.cost() - 1e-9;
        let mut best = None;
        let mut weigh = |exchange: Exchange| {
            effort += 5;
            if let Some(change) = self.change_below(exchange, least) {
                least = change;
                best = Some(exchange);
            }
        };
        // Three joints are cut, and the job before each goes on to the job after the next.
        let (before_first, cut) = self.joints[first];
        let first_job = self.jobs.get(first).map_or(count, |job| job.lot);
        let mut scanned = 0;
        for &(setup, job) in self.followers[before_first].iter().take_while(|next| next.0 - cut <= self.tolerance) {
            let second = self.places[job];
            let (before_second, second_cut) = self.joints[second];
            let room = self.tolerance + cut - setup + second_cut;
            for &(setup, job) in self.followers[before_second].iter().take_while(|next| next.0 <= room) {
                let third = self.places[job];
                let (before_third, third_cut) = self.joints[third];
                let is_cyclic = u8::from(first < second) + u8::from(second < third) + u8::from(third < first) == 2;
                if is_cyclic & (setup + self.setups[before_third * (count + 1) + first_job] - third_cut <= room) {
                    let a = first.min(second).min(third);
                    let d = first.max(second).max(third);
                    let b = first + second + third - a - d;
                    weigh([a, b, b, d]);
                }
                scanned += 1;
            }
        }
        // Whatever the setups, the job after the joint may go anywhere or trade places with any other.
        for other in (0..count).filter(|&other| other != first && first < count) {
            let low = other.min(first);
            let high = other.max(first);
            let cut = if other < first { first } else { first + 1 };
            weigh([low, cut, cut, high + 1]);
            weigh([low, low + 1, high, high + 1]);
        }
        self.effort += effort + scanned;
        best
    }

    /// What the exchange adds to the cost, if that is below the limit.
    #[inline(always)]
    fn change_below(&self, [a, b, c, d]: Exchange, limit: f64) -> Option<f64> {
        let count = self.jobs.len();
        let second = self.shift(a, 0.0, c);
        let (middle, first) = if b < c {
            let middle = self.shift(d, second, b);
            (middle, self.shift(c, middle, a))
        } else {
            (0.0, self.shift(d, second, a))
        };
        let rest = if d < count { self.shift(b, first, d) } else { self.totals[b].end + first - self.totals[d].end };
        let blocks = [(a, b, first), (c, d, second), (b, c, middle), (d, count, rest)];
        let bound = |at: usize| least_change(&self.totals[blocks[at].0], &self.totals[blocks[at].1], blocks[at].2);
        let least = [bound(0), bound(1), bound(2), bound(3)];
        let mut total = self.finish_rate * rest + (least[0] + least[1]) + (least[2] + least[3]);
        for at in 0..4 {
            if total >= limit {
                return None;
            }
            total += change(&self.jobs, &self.totals, blocks[at].0, blocks[at].1, blocks[at].2) - least[at];
        }
        (total < limit).then_some(total)
    }

    /// How much later the job at `next` would end after the one before `place`, were that so much later.
    #[inline(always)]
    fn shift(&self, place: usize, shift: f64, next: usize) -> f64 {
        let setup = self.setups[self.joints[place].0 * (self.jobs.len() + 1) + self.jobs[next].lot];
        self.totals[place].end + shift + setup - self.joints[next].1 - self.totals[next].end
    }

    fn sum_up(&mut self, from: usize) {
        let count = self.jobs.len();
        let mut sum = self.totals[from];
        let mut before = self.joints[from].0;
        for (place, job) in self.jobs.iter().enumerate().skip(from) {
            let setup = self.setups[before * (count + 1) + job.lot];
            sum = sum.then(job, setup);
            self.joints[place] = (before, setup);
            self.totals[place + 1] = sum;
            self.places[job.lot] = place;
            before = job.lot;
        }
        self.joints[count] = (before, 0.0);
        self.effort += count - from;
    }
}
