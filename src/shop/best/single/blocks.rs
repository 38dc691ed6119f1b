//! A memetic search for one team with setups, after Xu and others (2014).
//!
//! Each child is a kicked sequence, or a block of one in the order of another, brought down to a
//! local optimum. When the population stops improving, a larger one starts afresh.

use super::sequence::Sequence;
use super::{FlowShop, Job, jobs};
use crate::search::Rng;
use crate::shop::Plan;
use crate::shop::best::cooling::mostly_small;
use crate::shop::best::{Engine, Incumbent, STEP};

const MOST_LOTS: usize = 500;
const FIRST_SIZE: usize = 10;
const LARGEST_SIZE: usize = 200;
/// A population has stopped improving after so many children for each member.
const PATIENCE: usize = 60;
/// Two sequences are alike if at most one lot in so many has another successor.
const LOTS_A_DIFFERENCE: usize = 10;
/// In a random exchange: the longest block, and the most lots between the two.
const LONGEST_BLOCK: usize = 16;
const WIDEST_GAP: usize = 40;

struct Member {
    jobs: Vec<Job>,
    cost: f64,
    /// The job after each job.
    next: Vec<usize>,
}

pub struct Blocks<'a> {
    shop: &'a FlowShop<'a>,
    /// The shop's own index of each job.
    lots: Vec<usize>,
    sequence: Sequence,
    members: Vec<Member>,
    size: usize,
    best: (Vec<Job>, f64),
    /// Children since the population's best last improved.
    barren: usize,
    /// Sequences since the population began; the first are random.
    born: usize,
    rng: Rng,
}

impl<'a> Blocks<'a> {
    pub fn new(shop: &'a FlowShop<'a>, plan: &Plan, seed: u64) -> Option<Self> {
        let mut jobs = jobs(shop, plan, MOST_LOTS)?;
        let lots: Vec<_> = jobs.iter_mut().enumerate().map(|(at, job)| std::mem::replace(&mut job.lot, at)).collect();
        let mut sequence = Sequence::new(shop, &lots, jobs.clone());
        sequence.set(&jobs);
        sequence.unsettle_all();
        let best = (jobs, f64::INFINITY);
        let rng = Rng::new(seed);
        Some(Self { shop, lots, sequence, members: Vec::new(), size: FIRST_SIZE, best, barren: 0, born: 0, rng })
    }

    /// Takes the sequence, a local optimum, in place of a worse member that is like it, or else of the worst.
    fn admit(&mut self) {
        let jobs = &self.sequence.jobs;
        let cost = self.sequence.cost();
        self.barren += 1;
        self.born += 1;
        if self.members.iter().all(|member| cost < member.cost - 1e-9) {
            self.barren = 0;
        }
        if cost < self.best.1 {
            self.best = (jobs.clone(), cost);
        }
        let mut next = vec![jobs.len(); jobs.len()];
        jobs.windows(2).for_each(|pair| next[pair[0].lot] = pair[1].lot);
        let near = jobs.len() / LOTS_A_DIFFERENCE;
        let is_like = |member: &Member| member.next.iter().zip(&next).filter(|(a, b)| a != b).count() <= near;
        if self.members.iter().any(|member| member.cost <= cost && is_like(member)) {
            return;
        }
        self.members.retain(|member| !is_like(member));
        let rank = self.members.partition_point(|member| member.cost <= cost);
        self.members.insert(rank, Member { jobs: jobs.clone(), cost, next });
        self.members.truncate(self.size);
    }

    fn breed(&mut self) {
        let count = self.lots.len();
        if self.barren > PATIENCE * self.size {
            self.members.clear();
            self.size = (self.size + self.size / 3).min(LARGEST_SIZE);
            self.born = 0;
        }
        if self.born < self.size || self.members.is_empty() {
            self.rng.shuffle(&mut self.sequence.jobs);
            self.sequence.set(&self.sequence.jobs.clone());
            return self.sequence.unsettle_all();
        }
        let [mother, father] = [(); 2].map(|()| self.rng.below(self.members.len()));
        self.sequence.set(&self.members[mother].jobs);
        if mother != father && self.rng.chance(0.5) {
            let length = self.rng.between(count / 6, count / 2);
            let from = self.rng.below(count - length + 1);
            let block = &self.members[father].jobs[from..from + length];
            let mut is_taken = vec![false; count];
            block.iter().for_each(|job| is_taken[job.lot] = true);
            let mut child: Vec<_> =
                self.members[mother].jobs.iter().copied().filter(|job| !is_taken[job.lot]).collect();
            child.splice(from..from, block.iter().copied());
            return self.sequence.change_to(&child);
        }
        for _ in 0..self.rng.between(1, 2) {
            let [first, second] = [(); 2].map(|()| mostly_small(&mut self.rng, (count / 2).min(LONGEST_BLOCK)));
            let between = self.rng.below((count - first - second).min(WIDEST_GAP) + 1);
            let a = self.rng.below(count - first - second - between + 1);
            self.sequence.exchange([a, a + first, a + first + between, a + first + between + second]);
        }
    }
}

impl Engine for Blocks<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        let before = self.best.1;
        self.sequence.effort = 0;
        while self.sequence.effort < STEP {
            if !self.sequence.descend() {
                self.admit();
                self.breed();
            }
        }
        if self.best.1 < before {
            let queue = self.best.0.iter().map(|job| self.lots[job.lot]).collect();
            held.suggest(self.shop.plan(&[queue]));
        }
    }

    fn share(&self) -> f64 {
        1.0
    }
}
