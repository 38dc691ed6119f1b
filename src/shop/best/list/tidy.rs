//! Tidies a plan that has splits, or late lots as its goal: rejoins each split that gains nothing, and then saves setups.
//! It keeps any move that happens to make the plan better too.

use super::draft::Draft;
use super::listing::Listing;
use crate::search::Rng;
use crate::shop::best::STEP;
use crate::shop::{Plan, Shop, TaskId};

/// Minutes below which a change is a rounding error.
const ROUNDING: f64 = 1e-7;

pub struct ListTidy<'a> {
    draft: Draft<'a>,
    /// Each lead and the part that has yet to be tried as its whole.
    rejoins: Vec<(TaskId, usize)>,
    rng: Rng,
}

impl<'a> ListTidy<'a> {
    pub fn new(shop: &'a Shop, plan: &Plan, seed: u64) -> Self {
        let draft = Draft::new(shop, plan);
        let parts = |lead: TaskId| (0..draft.shares(lead).len()).map(move |part| (lead, part));
        Self { rejoins: draft.divided_leads().into_iter().flat_map(parts).collect(), draft, rng: Rng::new(seed) }
    }

    pub fn has_rejoins_left(&self) -> bool {
        !self.rejoins.is_empty()
    }

    pub fn step(&mut self) -> Plan {
        self.draft.effort = 0;
        while self.draft.effort < STEP {
            self.draft.effort += 50;
            let before = self.untidiness(&self.draft.listing);
            let score = self.draft.listing.score;
            let trial = self.draw_trial().filter(|trial| !score.beats(trial.score));
            let is_tidier = |trial: &Listing| self.untidiness(trial) < (before.0, before.1 - ROUNDING);
            match trial.filter(|trial| trial.score.beats(score) || is_tidier(trial)) {
                Some(trial) => self.draft.keep(trial),
                None => self.draft.undo(),
            }
        }
        self.draft.plan_of(&self.draft.listing)
    }

    fn draw_trial(&mut self) -> Option<Listing> {
        if let Some((lead, part)) = self.rejoins.pop() {
            self.draft.rejoin(lead, part)?;
            return self.draft.trial(true);
        }
        let operations = &self.draft.listing.operations;
        let task = operations.get(self.rng.below(operations.len()))?.task;
        self.draft.draw_trial(task, &mut self.rng)
    }

    /// The number of operations; and the minutes of setup plus the lots' mean end.
    fn untidiness(&self, listing: &Listing) -> (usize, f64) {
        let setups: f64 = listing.operations.iter().map(|operation| operation.setup).sum();
        let mean_end = listing.completions.iter().sum::<f64>() / listing.completions.len() as f64;
        (listing.operations.len(), setups + mean_end)
    }
}
