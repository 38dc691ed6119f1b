//! Tries remedies for late orders with the solver, and ranks those that help.

use serde::{Deserialize, Serialize};

use super::{PinnedSolveJob, Unheard};
use crate::fault::Faults;
use crate::jobs::schedule::{ScoreJob, SolveJob};
use crate::jobs::{Job, Link};
use crate::report::ScheduleReport;
use crate::review::{Dates, Remedy, remedies_to_try};
use crate::search::Budget;
use crate::sort::Sorting;
use crate::tables::Tables;
use crate::tables::shop::decisions::{Commitments, NamedPlan, ScheduleSettings};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RemediesJob {
    pub tables: Tables,
    pub settings: ScheduleSettings,
    pub commitments: Commitments,
    /// The plan to be helped.
    pub plan: NamedPlan,
    /// No overtime is offered before this elapsed minute.
    pub present: f64,
    /// Lots whose due dates may not move.
    pub promises: Vec<String>,
    /// For each remedy's search.
    pub budget: Budget,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Suggestion {
    pub remedy: Remedy,
    /// How many fewer orders are late. An order whose own date moves is not counted.
    pub saved: usize,
    /// How many are still late.
    pub late: usize,
    pub cost: f64,
    /// The plan that achieves it.
    pub plan: NamedPlan,
}

impl Job for RemediesJob {
    const NAME: &'static str = "schedule-remedies";
    /// By orders saved for their cost, the best first.
    type Report = Vec<Suggestion>;

    async fn run(&self, link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let shown = self.score(&self.tables, &self.plan).await?;
        let mut suggestions: Vec<_> = self.trial(&shown, Remedy::Replan).await.into_iter().collect();
        // No remedy takes credit for what planning again does for nothing.
        let free = suggestions.first().map_or(0, |replan| replan.saved);
        let merit = |suggestion: &Suggestion| match suggestion.remedy {
            Remedy::Replan => f64::INFINITY,
            _ => (suggestion.saved - free) as f64 / suggestion.cost,
        };
        for remedy in remedies_to_try(&shown, self.present, &self.promises) {
            link.publish(&suggestions);
            suggestions.extend(self.trial(&shown, remedy).await.filter(|suggestion| suggestion.saved > free));
            suggestions.sort_with(|a, b| merit(b).total_cmp(&merit(a)));
        }
        Ok(suggestions)
    }
}

impl RemediesJob {
    /// None if the remedy saves no order, breaks a promise, or leaves no plan at all.
    async fn trial(&self, shown: &ScheduleReport, mut remedy: Remedy) -> Option<Suggestion> {
        let mut tables = self.tables.clone();
        remedy.apply(shown, &mut tables);
        let kept = self.score(&tables, &self.plan).await.ok()?;
        let solved = self.solve(&tables).await.ok()?;
        let best = if solved.metrics.late_lots < kept.metrics.late_lots { solved } else { kept };
        let is_late = |report: &ScheduleReport, lot: usize| report.lot_times[lot].tardiness > 0.0;
        let mut late = best.metrics.late_lots;
        let mut excused = 0;
        if let Remedy::MoveDueDate { lot, due } = &mut remedy {
            // The customer is asked to wait no longer than the plan needs.
            *due = Dates::of(shown).due_for(best.lot_times[*lot].completion);
            shown.lots[*lot].due.filter(|old| old < due)?;
            late -= usize::from(is_late(&best, *lot));
            excused = usize::from(is_late(shown, *lot));
        }
        let saved = shown.metrics.late_lots.checked_sub(late + excused).filter(|&saved| saved > 0)?;
        let mut promised = (0..shown.lots.len()).filter(|&lot| self.promises.contains(&shown.lots[lot].name));
        if promised.any(|lot| is_late(&best, lot) && !is_late(shown, lot)) {
            return None;
        }
        let plan = best.plan();
        // A search may be lucky whatever the remedy, so the plan has to need it.
        let is_needed =
            remedy == Remedy::Replan || self.score(&self.tables, &plan).await.ok()?.metrics.late_lots > late;
        is_needed.then(|| Suggestion { cost: remedy.cost(shown), remedy, saved, late, plan })
    }

    async fn score(&self, tables: &Tables, plan: &NamedPlan) -> Result<ScheduleReport, Faults> {
        let job = ScoreJob {
            tables: tables.clone(),
            settings: self.settings.clone(),
            commitments: self.commitments.clone(),
            plan: Some(plan.clone()),
        };
        job.run(&mut Unheard).await
    }

    async fn solve(&self, tables: &Tables) -> Result<ScheduleReport, Faults> {
        let job = SolveJob {
            tables: tables.clone(),
            settings: self.settings.for_due_dates(),
            commitments: self.commitments.clone(),
            previous: Some(self.plan.clone()),
            budget: self.budget,
        };
        PinnedSolveJob(job).run(&mut Unheard).await
    }
}
