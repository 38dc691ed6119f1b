//! Times one node from those that it waits for.

use super::paces::remembered;
use super::{Graph, Link, NONE, Node, Times, task_of};
use crate::search::later;
use crate::shop::{Mode, Pace, TaskId};

impl Graph<'_> {
    /// A node's times and experience.
    #[inline(always)]
    pub(super) fn time(&self, index: u32) -> (Times, f64) {
        let node = &self.nodes[index as usize];
        if !node.is_plain {
            return self.time_in_full(index);
        }
        let team_is_set = self.nodes[node.ahead as usize].times.end + node.setup;
        let handed_on = self.nodes[node.before as usize].times.end;
        let lot_is_there = later(handed_on, node.release) + self.waited_for(node.setup);
        let holder = if handed_on >= node.release { node.before } else { NONE };
        let parent = if team_is_set > lot_is_there { node.ahead } else { holder };
        let minutes = node.mode.minutes;
        let queuing = (team_is_set - lot_is_there) as f32;
        (Times { end: later(team_is_set, lot_is_there) + minutes, minutes, parent, queuing }, 0.0)
    }

    #[inline(always)]
    pub(super) fn waited_for(&self, setup: f64) -> f64 {
        if self.shop.setups_ahead { 0.0 } else { setup }
    }

    /// When the node has something from each of its links, and the link that comes last.
    #[inline]
    pub(super) fn arrival(&self, index: u32) -> (f64, u32) {
        let mut arrival = (self.nodes[index as usize].release, NONE);
        for link in &self.links[index as usize] {
            let moment = self.batch_arrives(link, 0.0);
            if moment >= arrival.0 {
                arrival = (moment, link.from);
            }
        }
        arrival
    }

    #[inline]
    fn time_in_full(&self, index: u32) -> (Times, f64) {
        let node = &self.nodes[index as usize];
        let (arrival, holder) = self.arrival(index);
        if index as usize > self.shop.tasks.len() {
            return (Times { end: arrival, minutes: 0.0, parent: holder, queuing: f32::MIN }, 0.0);
        }
        let task = task_of(index);
        let clock = self.clocks.of_team(node.mode.team);
        let worked_by = |minute: f64| clock.map_or(minute, |clock| clock.worked_by(minute));
        let team_is_set = worked_by(self.nodes[node.ahead as usize].times.end) + node.setup;
        let mut lot_is_there = worked_by(arrival) + self.waited_for(node.setup);
        let mut parent = if team_is_set > lot_is_there { node.ahead } else { holder };
        let mut begins = later(team_is_set, lot_is_there);

        let experience_at = |begins: f64| match self.practice.get(index as usize) {
            Some(own) => self.experience(task, &node.mode, own.mentor, clock.map_or(begins, |c| c.start_at(begins))),
            None => 0.0,
        };
        let mut experience = experience_at(begins);
        for link in self.links[index as usize].iter().filter(|link| link.batch.is_some()) {
            let unbroken = self.unbroken_start(link, task, node, experience, worked_by);
            lot_is_there = later(lot_is_there, unbroken);
            if unbroken > begins {
                begins = unbroken;
                parent = link.from;
                experience = experience_at(begins);
            }
        }
        let minutes = self.minutes(task, &node.mode, experience);
        let end = clock.map_or(begins + minutes, |clock| later(clock.end_at(begins + minutes), clock.start_at(begins)));
        (Times { end, minutes, parent, queuing: (team_is_set - lot_is_there) as f32 }, experience)
    }

    #[inline]
    pub(super) fn minutes(&self, task: TaskId, mode: &Mode, experience: f64) -> f64 {
        if experience > 0.0 {
            self.paces.minutes_of_first(self.shop.quantity(task), task, mode, experience)
        } else {
            mode.minutes
        }
    }

    /// The pieces that the mode's team remembers at one of the plant's minutes, from a mentor or else from the past.
    #[inline(always)]
    pub(super) fn experience(&self, task: TaskId, mode: &Mode, mentor: u32, start: f64) -> f64 {
        let shop = self.shop;
        let (pieces, since) = if mentor == NONE {
            let memory = shop.tasks[task].skill.and_then(|skill| shop.states[mode.team].memory(skill));
            let Some(memory) = memory else { return 0.0 };
            (memory.pieces, memory.since)
        } else {
            let node = &self.nodes[mentor as usize];
            (
                self.practice[mentor as usize].experience + self.practice[mentor as usize].pieces,
                self.clocks.end_at(node.times.end),
            )
        };
        shop.learning
            .half_life
            .map_or(0.0, |half_life| pieces * remembered((self.clocks.start_at(start) - since) / half_life))
    }

    /// When the batch of this number, from 0, has come along a link; the whole lot, if the link has no batches.
    #[inline]
    fn batch_arrives(&self, link: &Link, batch: f64) -> f64 {
        let feeder = &self.nodes[link.from as usize];
        let mut made = feeder.times.end;
        if let Some(size) = link.batch {
            let task = task_of(link.from);
            let experience = self.practice.get(link.from as usize).map_or(0.0, |own| own.experience);
            let pieces = ((batch + 1.0) * size).min(self.shop.quantity(task));
            let left = feeder.times.minutes - self.paces.minutes_of_first(pieces, task, &feeder.mode, experience);
            made =
                self.clocks.of_team(feeder.mode.team).map_or(made - left, |own| own.end_at(own.worked_by(made) - left));
        }
        self.clocks.after_wait(made, link.wait)
    }

    /// In the team's worked minutes, the first start that finds the last batch there, and the middle one too if a pace
    /// changes.
    fn unbroken_start(
        &self,
        link: &Link,
        task: TaskId,
        node: &Node,
        experience: f64,
        worked_by: impl Fn(f64) -> f64,
    ) -> f64 {
        let quantity = self.shop.quantity(task);
        let size = link.batch.unwrap_or(quantity);
        let start_for = |batch: f64| {
            worked_by(self.batch_arrives(link, batch))
                - self.paces.minutes_of_first(batch * size, task, &node.mode, experience)
        };
        let last = (quantity / size).ceil() - 1.0;
        let is_steady = |node: &Node| self.shop.standard(&node.mode).pace == Pace::Steady;
        let keep_in_step = is_steady(node) && is_steady(&self.nodes[link.from as usize]);
        later(start_for(last), start_for(if keep_in_step { later(last - 1.0, 0.0) } else { (last / 2.0).floor() }))
    }
}
