//! What recent moves have undone, and may not be put back for a while.

use super::moves::Move;
use crate::shop::best::graph::Graph;

/// Of the hash table. Two things that share a slot only make a move tabu that need not be.
const SLOT_BITS: u32 = 14;

pub struct Memory {
    /// For each order of two tasks, and each pair of a task and a team: the last iteration in which it is tabu.
    until: Vec<u32>,
    now: u32,
}

impl Memory {
    pub fn new() -> Self {
        Self { until: vec![0; 1 << SLOT_BITS], now: 1 }
    }

    pub fn clear(&mut self) {
        self.until.fill(0);
        self.now = 1;
    }

    #[inline]
    pub fn forbids(&self, graph: &Graph, candidate: Move) -> bool {
        slots(graph, candidate).any(|(made, _)| self.until[made] >= self.now)
    }

    /// Before the move is made.
    pub fn record(&mut self, graph: &Graph, made: Move, tenure: usize) {
        slots(graph, made).for_each(|(_, undone)| self.until[undone] = self.now + tenure as u32);
        self.now += 1;
    }

    /// For a move that turned out to deadlock.
    pub fn ban(&mut self, graph: &Graph, banned: Move, tenure: usize) {
        slots(graph, banned).for_each(|(made, _)| self.until[made] = self.now + tenure as u32);
    }
}

/// For each thing that a move changes, the slots of what it makes and of what it undoes.
#[inline]
fn slots(graph: &Graph, candidate: Move) -> impl Iterator<Item = (usize, usize)> {
    let node = graph.node(candidate.task);
    let task = candidate.task.index();
    let stays = node.mode.team == candidate.team;
    let goes_later = (node.place as usize) < candidate.place;
    let orders = if stays { candidate.passed(graph) } else { &[] }.iter().map(move |other| {
        let [ahead, behind] = if goes_later { [other.index(), task] } else { [task, other.index()] };
        (slot(ahead, behind), slot(behind, ahead))
    });
    let on_team = |team: usize| slot(task, graph.shop.tasks.len() + team);
    orders.chain((!stays).then(|| (on_team(candidate.team.index()), on_team(node.mode.team.index()))))
}

#[inline]
fn slot(a: usize, b: usize) -> usize {
    (((a as u64) << 32 | b as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - SLOT_BITS)) as usize
}
