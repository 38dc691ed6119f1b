//! Links each team's tasks of one skill, along which experience carries over.

use std::ops::Range;

use super::{Graph, NONE, Splice, node_of};
use crate::shop::{Shop, TaskId, TeamId};

/// A node's place among its team's tasks of one skill.
#[derive(Clone, Copy, Default)]
pub struct Practice {
    skill: Option<u32>,
    /// The one before and the one after.
    pub mentor: u32,
    pub pupil: u32,
}

impl Practice {
    pub fn of(shop: &Shop, task: TaskId) -> Self {
        let skill = shop.pieces(task).and(shop.tasks[task].skill).map(|skill| skill as u32);
        Self { skill, ..Self::default() }
    }
}

impl Graph<'_> {
    #[inline]
    fn skill(&self, task: TaskId) -> Option<u32> {
        self.practice[node_of(task) as usize].skill
    }

    /// The last of some tasks that has this one's skill.
    #[inline]
    pub(super) fn last_alike(&self, task: TaskId, others: &[TaskId]) -> Option<u32> {
        let skill = self.skill(task)?;
        others.iter().rfind(|&&other| self.skill(other) == Some(skill)).copied().map(node_of)
    }

    pub(super) fn link_all_mentors(&mut self) {
        let skills = self.practice.iter().filter_map(|own| own.skill).max().map_or(0, |last| last as usize + 1);
        let mut last_of_skill = vec![(None, NONE); skills];
        for (team, queue) in self.plan.queues.iter_enumerated().filter(|_| skills > 0) {
            for node in queue.iter().copied().map(node_of) {
                let Some(skill) = self.practice[node as usize].skill else { continue };
                let (last_team, last) = std::mem::replace(&mut last_of_skill[skill as usize], (Some(team), node));
                link(&mut self.practice, if last_team == Some(team) { last } else { NONE }, node);
                link(&mut self.practice, node, NONE);
            }
        }
    }

    /// Takes out the tasks that a splice is about to replace.
    pub(super) fn unlink_mentors(&mut self, splice: &Splice) {
        if self.practice.is_empty() {
            return;
        }
        for &task in &self.plan.queues[splice.team][splice.from..splice.to] {
            let Practice { mentor, pupil, .. } = self.practice[node_of(task) as usize];
            link(&mut self.practice, mentor, pupil);
            self.pupils.push(pupil);
        }
    }

    /// Puts in the tasks at some places of a queue.
    pub(super) fn link_mentors(&mut self, team: TeamId, places: Range<usize>) {
        if self.practice.is_empty() {
            return;
        }
        let queue = &self.plan.queues[team];
        for place in places.clone() {
            let task = queue[place];
            let Some(skill) = self.skill(task) else { continue };
            let mentor = self.last_alike(task, &queue[..place]);
            let first_behind = || queue[places.end..].iter().find(|&&other| self.skill(other) == Some(skill));
            let pupil = match mentor {
                Some(mentor) => self.practice[mentor as usize].pupil,
                None => first_behind().copied().map_or(NONE, node_of),
            };
            let scanned = mentor.map_or(queue.len(), |mentor| place - self.nodes[mentor as usize].place as usize);
            self.effort += 2 + scanned / 4;
            link(&mut self.practice, mentor.unwrap_or(NONE), node_of(task));
            link(&mut self.practice, node_of(task), pupil);
            self.pupils.push(pupil);
        }
    }
}

/// Either may be [`NONE`], whose own links mean nothing.
#[inline]
fn link(practice: &mut [Practice], mentor: u32, pupil: u32) {
    practice[mentor as usize].pupil = pupil;
    practice[pupil as usize].mentor = mentor;
}
