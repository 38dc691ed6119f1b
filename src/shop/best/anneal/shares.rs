//! Random changes to how a step is shared among teams.

use super::moves::{Move, near};
use crate::search::{Rng, later};
use crate::shop::best::cooling::mostly_small;
use crate::shop::best::graph::Graph;
use crate::shop::{Share, TaskId};

/// The chance of each change to a split step, where it applies and none above it has been drawn. Otherwise pieces pass
/// from one part to another.
const NEW_PART: f64 = 0.2;
const PART_DROPPED: f64 = 0.3;
/// The share of changes after which two parts should end together, and of those that leave one with whole batches.
const EVENED_OUT: f64 = 0.6;
const WHOLE_BATCHES: f64 = 0.4;

impl Move {
    /// Draws new shares for a task's step, gives them to the graph, and keeps their splices. Gives how many parts that adds;
    /// None if this draw gave no move.
    pub fn draw_shares(&mut self, graph: &mut Graph, task: TaskId, rng: &mut Rng) -> Option<f64> {
        self.clear();
        let lead = graph.lead_of(task)?;
        let mut shares: Vec<_> = graph.shares(lead).collect();
        let own = task.index() - lead.index();
        let count = shares.len();
        if count < graph.shop.most_parts(lead) && (count == 1 || rng.chance(NEW_PART)) {
            let new = self.add_part(graph, task, TaskId::from(lead.index() + count), rng)?;
            shares[own].pieces -= new.pieces;
            shares.push(new);
        } else {
            let other = (own + 1 + rng.below(count - 1)) % count;
            let is_dropped = rng.chance(PART_DROPPED);
            let receiver = TaskId::from(lead.index() + other);
            let pieces = if is_dropped { shares[own].pieces } else { pieces_to_pass(graph, task, receiver, rng)? };
            shares[own].pieces -= pieces;
            shares[other].pieces += pieces;
            if is_dropped {
                shares.swap_remove(own);
            }
        }
        let added_parts = shares.len() as f64 - count as f64;
        self.share_out(graph, lead, shares).map(|()| added_parts)
    }

    /// The move by which the other parts of a step take all the pieces of one, counted from the lead.
    pub fn drop_part(&mut self, graph: &mut Graph, lead: TaskId, part: usize) -> Option<()> {
        self.clear();
        let mut shares: Vec<_> = graph.shares(lead).collect();
        (part < shares.len() && shares.len() > 1).then(|| shares.swap_remove(part))?;
        self.share_out(graph, lead, shares)
    }

    /// Puts a spare in another team's queue at about the task's time, and gives what it should take of the task's pieces.
    fn add_part(&mut self, graph: &Graph, task: TaskId, spare: TaskId, rng: &mut Rng) -> Option<Share> {
        let modes = graph.choices(task);
        let mode = Some(modes[rng.below(modes.len())]).filter(|mode| graph.may_go_to(task, mode.team))?;
        let times = graph.node(task).times;
        let place = near(graph, mode.team, times.when_made(rng.unit()), rng, 1);
        self.add(mode.team, place, place, &[&[spare]]);

        let ahead = place.checked_sub(1).map(|ahead| graph.node(graph.plan.queues[mode.team][ahead]));
        let setup = graph.shop.setup(&mode, ahead.map(|ahead| ahead.lot), graph.node(task).lot);
        let start = later(ahead.map_or(0.0, |ahead| ahead.times.end) + setup, times.start());
        let to_end_together = (times.end - start) / (times.minutes + mode.minutes);
        let share = if rng.chance(EVENED_OUT) { to_end_together } else { rng.unit() };
        let pieces = share * graph.pieces(task);
        (0.0 < share && share < 1.0).then(|| Share { team: mode.team, pieces: in_batches(graph, task, pieces, rng) })
    }

    /// In the place of each part that there is now, puts the one that has its team, if any has.
    fn share_out(&mut self, graph: &mut Graph, lead: TaskId, shares: Vec<Share>) -> Option<()> {
        let part = |at: usize| TaskId::from(lead.index() + at);
        for (at, old) in graph.shares(lead).enumerate() {
            let place = graph.node(part(at)).place as usize;
            let new = shares.iter().position(|share| share.team == old.team).map(part);
            self.add(old.team, place, place + 1, &[new.as_slice()]);
        }
        self.keep_pins(graph)?;
        let pieces: Vec<_> = graph.shop.lawful_shares(lead, shares).iter().map(|share| share.pieces).collect();
        graph.share_out(lead, &pieces);
        Some(())
    }
}

/// Some of one part's pieces, for another to take.
fn pieces_to_pass(graph: &Graph, from: TaskId, to: TaskId, rng: &mut Rng) -> Option<f64> {
    let pace = |part: TaskId| graph.node(part).times.minutes / graph.pieces(part);
    let lag = graph.node(from).times.end - graph.node(to).times.end;
    let own = graph.pieces(from);
    let pieces = match lag > 0.0 && rng.chance(EVENED_OUT) {
        true => lag / (pace(from) + pace(to)),
        false => mostly_small(rng, own as usize) as f64,
    };
    Some(own - in_batches(graph, from, own - pieces, rng)).filter(|pieces| (0.5..own).contains(pieces))
}

/// Now and then, the nearest that the lot's batches go into: a batch that is not full holds the next step up.
fn in_batches(graph: &Graph, task: TaskId, pieces: f64, rng: &mut Rng) -> f64 {
    let tasks = &graph.shop.tasks;
    let batch = tasks[task].batch.or_else(|| tasks[*tasks[task].after.first()?].batch);
    let rounded = batch.filter(|_| rng.chance(WHOLE_BATCHES)).map(|size| size * (pieces / size).round());
    rounded.filter(|&rounded| 0.0 < rounded && rounded < graph.pieces(task)).unwrap_or(pieces)
}
