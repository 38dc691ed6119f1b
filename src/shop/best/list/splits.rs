//! Changes to how a step is shared among teams.

use super::draft::Draft;
use super::listing::Listing;
use crate::search::Rng;
use crate::shop::best::cooling::mostly_small;
use crate::shop::{Operation, Share, TaskId};

/// The chance of each change to a split step, where it applies and none above it has been drawn. Otherwise pieces pass
/// from one part to another.
const NEW_PART: f64 = 0.3;
const NEW_TEAM: f64 = 0.3;
const PART_DROPPED: f64 = 0.3;
/// A new part takes at least this share of an old one's pieces, and a further share that is drawn.
const LEAST_TAKEN: f64 = 0.1;
const DRAWN_TAKEN: f64 = 0.5;

impl Draft<'_> {
    /// The lead of the task's step, if a plan may divide that.
    pub fn divisible_lead(&self, task: TaskId) -> Option<TaskId> {
        self.whole.lead_of(task).filter(|&lead| lead <= task && self.whole.most_parts(lead) > 1)
    }

    /// Each share, with the moment wished for it.
    fn parts(&self, lead: TaskId) -> Vec<(Share, f64)> {
        let moments = self.whole.parts_from(lead).map(|part| self.wishes[part].moment);
        self.shares(lead).into_iter().zip(moments).collect()
    }

    /// Another team takes some of the task's pieces, or all of a part's; or the step's other parts do.
    pub fn share_anew(&mut self, lead: TaskId, task: TaskId, rng: &mut Rng) -> Option<()> {
        let mut parts = self.parts(lead);
        let own = task.index() - lead.index();
        let (share, moment) = *parts.get(own)?;
        let teams = self.whole.choices(lead).iter().map(|mode| mode.team);
        let idle: Vec<_> = teams.filter(|&team| parts.iter().all(|part| part.0.team != team)).collect();
        let newcomer = idle.get(rng.below(idle.len())).copied();
        let has_room = parts.len() < self.whole.most_parts(lead);
        match newcomer {
            Some(team) if has_room && (parts.len() == 1 || rng.chance(NEW_PART)) => {
                let pieces = share.pieces * (LEAST_TAKEN + DRAWN_TAKEN * rng.unit());
                parts[own].0.pieces -= pieces;
                let lag = self.operation(task).map_or(0.0, |whole| (whole.end - whole.start) * (rng.unit() - 0.5));
                parts.push((Share { team, pieces }, moment + if rng.chance(0.5) { lag } else { 0.0 }));
            }
            Some(team) if rng.chance(NEW_TEAM) => parts[own].0.team = team,
            _ if rng.chance(PART_DROPPED) => _ = parts.remove(own),
            _ => {
                let other = (own + 1 + rng.below(parts.len() - 1)) % parts.len();
                let pieces = (mostly_small(rng, share.pieces as usize) as f64).min(share.pieces - 0.5);
                parts[own].0.pieces -= pieces;
                parts[other].0.pieces += pieces;
            }
        }
        (!parts.is_empty()).then(|| self.share_out(lead, parts))
    }

    /// The team of one part takes the whole step.
    pub fn rejoin(&mut self, lead: TaskId, part: usize) -> Option<()> {
        let kept = *self.parts(lead).get(part)?;
        self.share_out(lead, vec![kept]);
        Some(())
    }

    /// Moves pieces from the part that ends last in a trial to the one that ends first, so that they end together.
    pub fn even_out(&mut self, lead: TaskId, trial: &Listing) -> Option<()> {
        let mut parts = self.parts(lead);
        let tasks = lead.index()..lead.index() + parts.len();
        let own = trial.operations.iter().filter(|operation| tasks.contains(&operation.task.index()));
        let first = own.clone().min_by(|a, b| a.end.total_cmp(&b.end))?;
        let last = own.max_by(|a, b| a.end.total_cmp(&b.end))?;
        let pace = |part: &Operation| (part.end - part.start) / self.shop.quantity(part.task);
        let most = self.shop.quantity(last.task) - 0.5;
        let pieces =
            Some((last.end - first.end) / (pace(first) + pace(last))).filter(|&pieces| pieces >= 0.5)?.min(most);
        parts[last.task.index() - lead.index()].0.pieces -= pieces;
        parts[first.task.index() - lead.index()].0.pieces += pieces;
        self.share_out(lead, parts);
        Some(())
    }
}
