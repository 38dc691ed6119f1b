//! Times one node from those that it waits for.

use super::clocks::Clock;
use super::paces::Stint;
use super::pool::Batches;
use super::{Graph, Link, NONE, Node, Times, task_of};
use crate::search::{earlier, later};
use crate::shop::{Mode, Pace, Shop, TaskId};

/// What others need to know of a node that is not plain. It is worked out once, as the node is timed.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Outcome {
    /// When its first batch reaches the next step, a batch in between, and the last.
    first: f64,
    between: f64,
    last: f64,
    /// The pieces that its team remembers as it ends, and that moment in elapsed minutes.
    practised: f64,
    elapsed_end: f64,
}

/// How a task hands its pieces on.
#[derive(Clone, Copy, Default)]
pub struct Handover {
    pub pieces: f64,
    /// Whether those are less than its whole step.
    pub is_partial: bool,
    /// As in [`crate::shop::Task`].
    pub gone: f64,
    wait: f64,
    /// The share of its pieces that is in one batch, and the numbers from 0 of the batch in between and of the last. All 0
    /// if it has no batches.
    batch: f64,
    between: f64,
    last: f64,
}

impl Handover {
    /// At a steady pace, the only other batch that can hold the next step up is the last full one. A team that speeds up
    /// falls furthest behind about halfway.
    pub fn of(shop: &Shop, task: TaskId, pieces: f64) -> Self {
        let own = &shop.tasks[task];
        let size = shop.batch_from(task).filter(|_| pieces > 0.0);
        let batch = size.map_or(0.0, |size| earlier(size / pieces, 1.0));
        let last = size.map_or(0.0, |size| (pieces / size).ceil() - 1.0);
        let is_steady = own.modes.iter().all(|mode| shop.standard(mode).pace == Pace::Steady);
        let between = if is_steady { later(last - 1.0, 0.0) } else { (last / 2.0).floor() };
        let is_partial = Some(pieces) < shop.step_pieces(task);
        Self { pieces, is_partial, gone: own.gone, wait: own.wait, batch, between, last }
    }

    pub fn is_plain(&self) -> bool {
        self.wait == 0.0 && self.batch == 0.0
    }
}

impl Graph<'_> {
    /// Of a plain node.
    #[inline(always)]
    pub(super) fn time_plainly(&self, node: &Node) -> Times {
        let team_is_set = self.nodes[node.ahead as usize].times.end + node.setup;
        let handed_on = self.nodes[node.before as usize].times.end;
        let lot_is_there = later(handed_on, node.release) + self.waited_for(node.setup);
        let holder = if handed_on >= node.release { node.before } else { NONE };
        let parent = if team_is_set > lot_is_there { node.ahead } else { holder };
        let minutes = node.mode.minutes;
        let queuing = (team_is_set - lot_is_there) as f32;
        Times { end: later(team_is_set, lot_is_there) + minutes, minutes, parent, queuing }
    }

    #[inline(always)]
    pub(super) fn waited_for(&self, setup: f64) -> f64 {
        if self.shop.setups_ahead { 0.0 } else { setup }
    }

    /// When the node has something from each of its links, and the link that comes last.
    #[inline(always)]
    pub(super) fn arrival(&self, index: u32) -> (f64, u32) {
        let mut arrival = (self.nodes[index as usize].release, NONE);
        for link in &self.links[index as usize] {
            let moment = match link {
                Link { is_batched: true, from, .. } if self.is_pooled(link, index) => {
                    self.first_from_pool(*from, index)
                }
                Link { is_batched: true, from, .. } if self.waiting_between(*from, index) > 0.0 => continue,
                Link { is_batched: true, from, .. } => self.outcomes[*from as usize].first,
                Link { wait: 0.0, from, .. } => self.nodes[*from as usize].times.end,
                Link { from, .. } => self.outcomes[*from as usize].last,
            };
            if moment >= arrival.0 {
                arrival = (moment, link.from);
            }
        }
        arrival
    }

    /// Of any node.
    pub(super) fn time_in_full(&self, index: u32) -> (Times, Outcome) {
        let node = &self.nodes[index as usize];
        if node.is_idle {
            return (Times { minutes: 0.0, parent: NONE, ..node.times }, Outcome::default());
        }
        let (arrival, mut holder) = self.arrival(index);
        if index as usize > self.shop.tasks.len() {
            return (Times { end: arrival, minutes: 0.0, parent: holder, queuing: f32::MIN }, Outcome::default());
        }
        let clock = self.clocks.of_team(node.mode.team);
        let team_is_set = clock.worked_by(self.nodes[node.ahead as usize].times.end) + node.setup;
        let mut lot_is_there = clock.worked_by(arrival) + self.waited_for(node.setup);
        if node.has_claims {
            let claimed = self.claimed(index);
            let is_free = clock.worked_by(claimed.free);
            if is_free > lot_is_there {
                (lot_is_there, holder) = (is_free, claimed.holder);
            }
        }

        let pieces = self.handovers[index as usize].pieces;
        let experience_at = |begins: f64| match self.practice.get(index as usize) {
            Some(own) => self.experience(task_of(index), &node.mode, own.mentor, clock, begins),
            None => 0.0,
        };
        let mut experience = experience_at(later(team_is_set, lot_is_there));
        let mut stint = self.paces.stint(pieces, &node.mode, experience);
        for link in self.links[index as usize].iter().filter(|link| link.is_batched) {
            let unbroken = match self.is_pooled(link, index) {
                true => self.unbroken_from_pool(link.from, index, &stint),
                false => self.unbroken_start(link.from, index, &stint, clock),
            };
            if unbroken > later(team_is_set, lot_is_there) && experience > 0.0 {
                experience = experience_at(unbroken);
                stint = self.paces.stint(pieces, &node.mode, experience);
            }
            if unbroken > lot_is_there {
                (lot_is_there, holder) = (unbroken, link.from);
            }
        }

        let begins = later(team_is_set, lot_is_there);
        let minutes = if experience > 0.0 { stint.minutes_of_first(pieces) } else { node.mode.minutes };
        let end = if minutes > 0.0 { clock.end_at(begins + minutes) } else { clock.start_at(begins) };
        let parent = if team_is_set > lot_is_there { node.ahead } else { holder };
        let times = Times { end, minutes, parent, queuing: (team_is_set - lot_is_there) as f32 };
        let made = |share: f64| clock.end_at(begins + stint.minutes_of_first(share * pieces).min(minutes));
        (times, Outcome { practised: experience + pieces, ..self.handed_on(index, end, made) })
    }

    /// `made` gives the moment by which the node has made a share of its pieces.
    #[inline(always)]
    fn handed_on(&self, index: u32, end: f64, made: impl Fn(f64) -> f64) -> Outcome {
        let Handover { wait, batch, between, .. } = self.handovers[index as usize];
        let plant = self.clocks.plant();
        let elapsed_end = plant.end_at(end);
        let last = if wait > 0.0 { plant.worked_by(elapsed_end + wait) } else { end };
        let mut outcome = Outcome { first: last, between: last, last, practised: 0.0, elapsed_end };
        if batch > 0.0 {
            let after_wait = |made: f64| if wait > 0.0 { plant.worked_by(plant.end_at(made) + wait) } else { made };
            outcome.first = after_wait(made(batch));
            outcome.between = after_wait(made(between * batch + batch));
        }
        outcome
    }

    #[inline(always)]
    pub(super) fn batches_of(&self, feeder: u32) -> Batches {
        let numbers = &self.handovers[feeder as usize];
        let Outcome { first, between, last, .. } = self.outcomes[feeder as usize];
        Batches { first, between: (numbers.between, between), last: (numbers.last, last) }
    }

    /// The pieces that the mode's team remembers at one of its worked minutes, from a mentor or else from before the plan.
    #[inline(always)]
    pub(super) fn experience(&self, task: TaskId, mode: &Mode, mentor: u32, clock: Clock, begins: f64) -> f64 {
        let shop = self.shop;
        let (pieces, since) = if mentor == NONE {
            let memory = shop.tasks[task].skill.and_then(|skill| shop.states[mode.team].memory(skill));
            let Some(memory) = memory else { return 0.0 };
            (memory.pieces, memory.since)
        } else {
            let outcome = &self.outcomes[mentor as usize];
            (outcome.practised, outcome.elapsed_end)
        };
        pieces * self.paces.remembered(self.clocks.plant().start_at(clock.start_at(begins)) - since)
    }

    /// In the team's worked minutes, the first start that finds the feeder's batch in between there, and its last.
    #[inline(always)]
    fn unbroken_start(&self, feeder: u32, fed: u32, stint: &Stint, clock: Clock) -> f64 {
        let Batches { first, between, last } = self.batches_of(feeder);
        let Handover { batch, pieces, .. } = self.handovers[feeder as usize];
        let waiting = self.waiting_between(feeder, fed);
        let start_for =
            |(number, arrives)| clock.worked_by(arrives) - stint.minutes_of_first(waiting + number * batch * pieces);
        let start = later(start_for(between), start_for(last));
        if waiting > 0.0 { later(start, start_for((0.0, first))) } else { start }
    }

    #[inline(always)]
    fn waiting_between(&self, feeder: u32, fed: u32) -> f64 {
        later(self.handovers[feeder as usize].gone - self.handovers[fed as usize].gone, 0.0)
    }
}
