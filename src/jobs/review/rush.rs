//! Quotes a lot, and makes room for it by the date wanted where pushing it in would make others late.

use serde::{Deserialize, Serialize};

use super::{PinnedSolveJob, Unheard};
use crate::fault::Faults;
use crate::jobs::schedule::{Quote, QuoteJob, SolveJob};
use crate::jobs::{Job, Link};
use crate::search::Budget;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RushJob {
    pub quote: QuoteJob,
    /// The cells that the lot would gain by being promised for the date wanted.
    pub promise: Vec<(String, String)>,
    /// For the search that makes room.
    pub budget: Budget,
}

impl Job for RushJob {
    const NAME: &'static str = "schedule-rush";
    type Report = Quote;

    async fn run(&self, _link: &mut impl Link<Quote>) -> Result<Quote, Faults> {
        let plain = self.quote.run(&mut Unheard).await?;
        let does_harm = plain.rush.delays.iter().any(|delay| delay.becomes_late);
        let needs_room = |&wanted: &f64| plain.rush.due <= wanted && wanted < plain.gentle.due;
        let Some(wanted) = self.quote.wanted.filter(|_| does_harm).filter(needs_room) else { return Ok(plain) };

        let mut promised = self.quote.clone();
        promised.lot.extend(self.promise.iter().cloned());
        let search = SolveJob {
            tables: promised.tables_with_lot(),
            settings: promised.settings.for_due_dates(),
            commitments: promised.commitments,
            previous: Some(plain.rush.plan.clone()),
            budget: self.budget,
        };
        let found = PinnedSolveJob(search).run(&mut Unheard).await?;
        let replanned = QuoteJob { rush_plan: Some(found.plan()), ..self.quote.clone() }.run(&mut Unheard).await?;
        Ok(if replanned.rush.due <= wanted { replanned } else { plain })
    }
}
