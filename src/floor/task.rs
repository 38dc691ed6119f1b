//! Which step of which lot an entry or a ticket is about.

use std::collections::BTreeMap;

use super::{Entry, Post, Sheet};
use crate::tables::fold;
use crate::tables::shop::decisions::NamedPlan;

/// A step of a lot, whichever team does it and however it is spelled; or one team's part of a step.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct TaskKey {
    lot: String,
    step: String,
    /// A step that has no name is known by its stage.
    stage: String,
    /// Empty for a whole step.
    team: String,
}

impl TaskKey {
    pub fn new(post: &Post, lot: &str, step: &str) -> Self {
        let stage = if step.is_empty() { fold(&post.stage) } else { String::new() };
        Self { lot: fold(lot), step: fold(step), stage, team: String::new() }
    }

    /// The team's own part of the step, if it has one.
    pub fn or_part(self, post: &Post, is_part: bool) -> Self {
        Self { team: if is_part { fold(&post.team) } else { String::new() }, ..self }
    }

    pub fn whole(self) -> Self {
        Self { team: String::new(), ..self }
    }
}

/// Places the entries that name no step in a plan that does: those of format 1, and those made
/// before the shop had routes. Such an entry is about the lot's first step at that team, or else
/// at the team's stage. It also knows the parts of steps that teams share.
#[derive(Debug, Default)]
pub struct FirstSteps {
    /// By team and lot. With routes, a team's name alone tells it from the others.
    at_team: BTreeMap<[String; 2], (Post, String)>,
    /// By stage and lot.
    at_stage: BTreeMap<[String; 2], String>,
    /// Each part's pieces.
    parts: BTreeMap<TaskKey, f64>,
}

impl FirstSteps {
    pub fn of_sheets(sheets: &[Sheet]) -> Self {
        let mut steps = Self::default();
        for sheet in sheets {
            for ticket in &sheet.tickets {
                steps.add(&sheet.post, &ticket.lot, &ticket.step, ticket.part_of.and(ticket.quantity));
            }
        }
        steps
    }

    pub fn of_plan(plan: &NamedPlan) -> Self {
        let mut steps = Self::default();
        for queue in &plan.queues {
            let post = Post { team: queue.team.clone(), stage: queue.stage.clone() };
            for visit in queue.visits() {
                steps.add(&post, visit.lot, visit.step, visit.part.map(|left| left + visit.made.unwrap_or(0.0)));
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

    /// The team's pieces, if it shares the step.
    pub fn part(&self, post: &Post, lot: &str, step: &str) -> Option<f64> {
        self.parts.get(&TaskKey::new(post, lot, step).or_part(post, true)).copied()
    }

    fn add(&mut self, post: &Post, lot: &str, step: &str, part: Option<f64>) {
        self.parts.extend(part.map(|pieces| (TaskKey::new(post, lot, step).or_part(post, true), pieces)));
        if step.is_empty() {
            return;
        }
        self.at_team.entry([fold(&post.team), fold(lot)]).or_insert_with(|| (post.clone(), step.into()));
        if !post.stage.is_empty() {
            self.at_stage.entry([fold(&post.stage), fold(lot)]).or_insert_with(|| step.into());
        }
    }
}
