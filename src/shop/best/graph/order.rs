//! Keeps the nodes in an order in which each comes after those that it waits for.

use std::ops::{Range, RangeInclusive};

use super::{Graph, NONE};
use crate::sort::Sorting;

/// Ranks begin at 1. Nodes that are never timed have rank 0.
#[derive(Default)]
pub struct Order {
    pub nodes: Vec<u32>,
    pub ranks: Vec<u32>,
    /// The stretch of the order that the edit under way has changed, as it was, and its first rank.
    saved: Vec<u32>,
    saved_from: usize,
    /// The nodes to be sorted, if they should keep to another order than their present one.
    pub roots: Vec<u32>,
    /// For sorting: the nodes on the way, each with how many of its waits have been followed.
    path: Vec<(u32, u32)>,
}

/// The ranks that nodes hold while they are being sorted.
const UNSORTED: u32 = u32::MAX;
const ON_PATH: u32 = u32::MAX - 1;

impl Order {
    pub fn new(timed: Vec<u32>, count: usize) -> Self {
        Self { nodes: [NONE].into_iter().chain(timed).collect(), ranks: vec![0; count], ..Self::default() }
    }

    pub fn keep(&mut self) {
        self.saved.clear();
    }

    /// The ranks that the edit under way has sorted.
    pub fn sorted(&self) -> Range<usize> {
        self.saved_from..self.saved_from + self.saved.len()
    }

    pub fn undo(&mut self) {
        for (rank, node) in (self.saved_from..).zip(self.saved.drain(..)) {
            self.nodes[rank] = node;
            self.ranks[node as usize] = rank as u32;
        }
    }
}

impl Graph<'_> {
    /// Sorts the nodes of these ranks by a depth-first search, which keeps their order where it can.
    /// False if they wait for one another in a loop.
    pub(super) fn sort(&mut self, ranks: RangeInclusive<usize>) -> bool {
        let order = &mut self.order;
        order.saved_from = *ranks.start();
        order.saved.clear();
        order.saved.extend_from_slice(&order.nodes[ranks]);
        order.saved.iter().for_each(|&node| order.ranks[node as usize] = UNSORTED);
        order.path.clear();
        self.effort += 2 * order.saved.len();
        let mut next_rank = order.saved_from;
        for &root in if order.roots.is_empty() { &order.saved } else { &order.roots } {
            if order.ranks[root as usize] != UNSORTED {
                continue;
            }
            let mut top = (root, 0);
            loop {
                let (node, followed) = top;
                let own = &self.nodes[node as usize];
                let awaited = match followed {
                    0 => Some(own.ahead),
                    1 if own.is_plain => Some(own.before),
                    _ if own.is_plain => None,
                    _ => self.links[node as usize].get(followed as usize - 1).map(|link| link.from),
                };
                top.1 += 1;
                match awaited.map(|other| (other, order.ranks[other as usize])) {
                    Some((_, ON_PATH)) => return false,
                    Some((other, UNSORTED)) => {
                        order.ranks[node as usize] = ON_PATH;
                        order.path.push(top);
                        top = (other, 0);
                    }
                    Some(_) => {}
                    None => {
                        order.ranks[node as usize] = next_rank as u32;
                        order.nodes[next_rank] = node;
                        next_rank += 1;
                        let Some(below) = order.path.pop() else { break };
                        top = below;
                    }
                }
            }
        }
        true
    }

    /// Puts the order back to that of the ends, in which an edit disturbs the fewest ranks. With claims it is that of the
    /// starts, in which no node waits for one that has no use for its turn yet.
    pub fn sort_by_time(&mut self) {
        if self.has_claims {
            let starts: Vec<_> = (0..self.nodes.len() as u32).map(|node| self.start_of(self.stand_in(node))).collect();
            self.take_turns_by(&starts);
            self.retime(usize::MAX, f64::INFINITY);
            return self.keep();
        }
        let mut nodes = std::mem::take(&mut self.order.nodes);
        nodes[1..].sort_rising(|&node| self.nodes[self.stand_in(node) as usize].times.end);
        self.order.nodes = nodes;
        self.sort_all();
    }

    pub(super) fn sort_all(&mut self) {
        self.sort(1..=self.order.nodes.len() - 1);
        self.order.keep();
    }
}

/// A set of ranks, to be taken in rising or in falling order.
#[derive(Default)]
pub struct Marks {
    words: Vec<u64>,
    /// No word outside `low..high` has a mark.
    low: usize,
    high: usize,
}

impl Marks {
    pub fn new(ranks: usize) -> Self {
        Self { words: vec![0; ranks.div_ceil(64)], low: usize::MAX, high: 0 }
    }

    /// Rank 0 is never marked.
    #[inline]
    pub fn mark(&mut self, rank: u32) {
        if rank > 0 {
            let word = rank as usize / 64;
            self.words[word] |= 1 << (rank % 64);
            self.low = self.low.min(word);
            self.high = self.high.max(word + 1);
        }
    }

    #[inline]
    pub fn take_lowest(&mut self) -> Option<usize> {
        while self.low < self.high {
            let word = &mut self.words[self.low];
            if *word != 0 {
                let bit = word.trailing_zeros() as usize;
                *word &= *word - 1;
                return Some(64 * self.low + bit);
            }
            self.low += 1;
        }
        self.clear();
        None
    }

    #[inline]
    pub fn take_highest(&mut self) -> Option<usize> {
        while self.low < self.high {
            let word = &mut self.words[self.high - 1];
            if let Some(bit) = word.checked_ilog2() {
                *word ^= 1 << bit;
                return Some(64 * (self.high - 1) + bit as usize);
            }
            self.high -= 1;
        }
        self.clear();
        None
    }

    pub fn clear(&mut self) {
        if self.low < self.high {
            self.words[self.low..self.high].fill(0);
        }
        self.low = usize::MAX;
        self.high = 0;
    }
}
