//! Solves without letting work slip past the date that it is pinned to.
//!
//! The search only knows that pinned work may not start earlier. So a plan in which it starts later is not shown, and
//! the search's last plan is mended by moving that work, and what feeds it, up the queues.

use std::cmp::Ordering;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Unheard;
use crate::fault::Faults;
use crate::jobs::schedule::{ScoreJob, SolveJob};
use crate::jobs::{Job, Link};
use crate::report::ScheduleReport;
use crate::review::Holds;
use crate::shop::Method;
use crate::tables::shop::decisions::NamedPlan;
use crate::tables::{Kind, Table};

/// Moving work up delays what it passes, which may be pinned too.
const MOST_MENDINGS: usize = 5;

/// Its plan misses no more pinned dates than the previous plan does once it is mended.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PinnedSolveJob(pub SolveJob);

impl Job for PinnedSolveJob {
    const NAME: &'static str = "schedule-pinned";
    type Report = ScheduleReport;

    async fn run(&self, link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let Self(job) = self;
        let previous = if self.has_dates() { self.score(job.previous.clone()).await } else { None };
        let fallback = match previous {
            Some(report) => Some(self.mended(report).await),
            None => None,
        };
        let most_missed = fallback.as_ref().map(|report| self.missed(report));
        let found = job.run(&mut Filtered { job: self, most_missed, link }).await?;
        let Some(fallback) = fallback else { return Ok(found) };
        let bound = found.bound;
        let mended = self.mended(found).await;
        let is_better = match self.missed(&mended).cmp(&self.missed(&fallback)) {
            Ordering::Less => true,
            Ordering::Equal => job.settings.method != Method::Best || !fallback.rank().beats(mended.rank()),
            Ordering::Greater => false,
        };
        let mut report = if is_better { mended } else { fallback };
        report.set_bound(bound);
        Ok(report)
    }

    fn opener(&self) -> Option<&'static str> {
        self.0.opener().filter(|_| !self.has_dates())
    }

    fn merge(held: &mut Self::Report, newer: Self::Report) {
        SolveJob::merge(held, newer);
    }

    fn is_settled(report: &Self::Report) -> bool {
        SolveJob::is_settled(report)
    }
}

impl PinnedSolveJob {
    fn has_dates(&self) -> bool {
        let is_dated = |table: &Arc<Table>| {
            table.cells("pinned").zip(table.cells("pinned_to")).any(|(pinned, date)| pinned == "1" && !date.is_empty())
        };
        self.0.commitments.pins.iter().any(|pin| pin.not_before.is_some())
            || self.0.tables.get(Kind::Plan).is_some_and(is_dated)
    }

    fn holds(&self, report: &ScheduleReport) -> Holds {
        Holds::of(report, &self.0.commitments.pins)
    }

    fn missed(&self, report: &ScheduleReport) -> usize {
        self.holds(report).missed(report).len()
    }

    /// The plan as it was, unless mending keeps more dates.
    async fn mended(&self, report: ScheduleReport) -> ScheduleReport {
        let mut best = report.clone();
        let mut last = report;
        for _ in 0..MOST_MENDINGS {
            if self.missed(&best) == 0 {
                break;
            }
            let Some(next) = self.score(Some(self.holds(&last).plan_for_dates(&last))).await else { break };
            if self.missed(&next) < self.missed(&best) {
                best = next.clone();
            }
            last = next;
        }
        best
    }

    /// With None, the plan table.
    async fn score(&self, plan: Option<NamedPlan>) -> Option<ScheduleReport> {
        let SolveJob { tables, settings, commitments, .. } = self.0.clone();
        let method = Some(settings.method);
        let report = ScoreJob { tables, settings, commitments, plan }.run(&mut Unheard).await.ok()?;
        Some(ScheduleReport { method, ..report })
    }
}

/// Passes on only the plans that miss few enough dates.
struct Filtered<'a, L> {
    job: &'a PinnedSolveJob,
    most_missed: Option<usize>,
    link: &'a mut L,
}

impl<L: Link<ScheduleReport>> Link<ScheduleReport> for Filtered<'_, L> {
    fn lane(&self) -> u32 {
        self.link.lane()
    }

    fn publish(&mut self, report: &ScheduleReport) {
        if self.most_missed.is_none_or(|most| self.job.missed(report) <= most) {
            self.link.publish(report);
        }
    }

    async fn receive(&mut self) -> Option<ScheduleReport> {
        self.link.receive().await
    }
}
