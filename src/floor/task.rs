//! Which step of which lot an entry or a ticket is about.

use std::collections::BTreeMap;

use super::{Entry, Post, Sheet};
use crate::jobs::schedule::{Operation, ScheduleReport};
use crate::project::schedule::NamedPlan;
use crate::tables::fold;

/// A step of a lot, whichever team does it and however it is spelled.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct TaskKey {
    lot: String,
    step: String,
    /// A step that has no name is known by its stage.
    stage: String,
}

impl TaskKey {
    pub fn new(post: &Post, lot: &str, step: &str) -> Self {
        let stage = if step.is_empty() { fold(&post.stage) } else { String::new() };
        Self { lot: fold(lot), step: fold(step), stage }
    }

    pub fn of(report: &ScheduleReport, operation: &Operation) -> Self {
        Self::new(&Post::of(report, operation.team), &report.lots[operation.lot].name, report.step_of(operation))
    }
}

/// Places the entries that name no step in a plan that does: those of format 1, and those made
/// before the shop had routes. Such an entry is about the lot's first step at that team, or else
/// at the team's stage.
#[derive(Debug, Default)]
pub struct FirstSteps {
    /// By team and lot. With routes, a team's name alone tells it from the others.
    at_team: BTreeMap<[String; 2], (Post, String)>,
    /// By stage and lot.
    at_stage: BTreeMap<[String; 2], String>,
}

impl FirstSteps {
    pub fn of_sheets(sheets: &[Sheet]) -> Self {
        let mut steps = Self::default();
        for sheet in sheets {
            for ticket in &sheet.tickets {
                steps.add(&sheet.post, &ticket.lot, &ticket.step);
            }
        }
        steps
    }

    pub fn of_plan(plan: &NamedPlan) -> Self {
        let mut steps = Self::default();
        for queue in &plan.queues {
            let post = Post { team: queue.team.clone(), stage: queue.stage.clone() };
            for (lot, step) in queue.visits() {
                steps.add(&post, lot, step);
            }
        }
        steps
    }

    /// The entry's team and step, as the plan has them.
    pub fn place<'a>(&'a self, entry: &'a Entry) -> (&'a Post, &'a str) {
        if !entry.step.is_empty() || self.at_team.is_empty() {
            return (&entry.post, &entry.step);
        }
        if let Some((post, step)) = self.at_team.get(&[fold(&entry.post.team), fold(&entry.lot)]) {
            return (post, step);
        }
        let step = self.at_stage.get(&[fold(&entry.post.stage), fold(&entry.lot)]);
        (&entry.post, step.unwrap_or(&entry.step))
    }

    fn add(&mut self, post: &Post, lot: &str, step: &str) {
        if step.is_empty() {
            return;
        }
        self.at_team.entry([fold(&post.team), fold(lot)]).or_insert_with(|| (post.clone(), step.into()));
        if !post.stage.is_empty() {
            self.at_stage.entry([fold(&post.stage), fold(lot)]).or_insert_with(|| step.into());
        }
    }
}
