//! Runs every method that applies, side by side.

use serde::{Deserialize, Serialize};

use super::solve::{best_of_rule, remember_previous, search_alone};
use crate::fault::Faults;
use crate::jobs::{Job, Link};
use crate::search::{Budget, Clock};
use crate::shop::{Method, Metrics, Plan, Score};
use crate::tables::Tables;
use crate::tables::shop::decisions::{Commitments, NamedPlan, ScheduleSettings};
use crate::tables::shop::read_shop;

/// The most that one rule spends on searching its look-ahead.
const LOOK_AHEAD_SECONDS: f64 = 2.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CompareJob {
    pub tables: Tables,
    pub settings: ScheduleSettings,
    pub commitments: Commitments,
    /// Moves are counted against it. The plan table by default.
    pub previous: Option<NamedPlan>,
    /// For `best`, which comes last. With None it is left out, for a caller that has its plan.
    pub budget: Option<Budget>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    pub rows: Vec<ComparisonRow>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ComparisonRow {
    /// None for the plan table.
    pub method: Option<Method>,
    pub value: f64,
    /// Lots beyond the most allowed in a row.
    pub excess: usize,
    pub metrics: Metrics,
    pub seconds: f64,
}

impl Job for CompareJob {
    const NAME: &'static str = "schedule-compare";
    type Report = Comparison;

    async fn run(&self, link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let mut named = read_shop(&self.tables, &self.settings, &self.commitments, self.previous.as_ref())?;
        let previous = remember_previous(&mut named, self.previous.as_ref());
        let shop = &named.shop;
        let look_ahead = self.settings.look_ahead;
        let mut comparison = Comparison::default();
        let mut add = |method: Option<Method>, plan: &Plan, seconds: f64| {
            // A rule that cannot keep clear of forbidden changeovers has no plan to show.
            if named.refuse_forbidden(plan).is_err() {
                return Ok::<_, Faults>(());
            }
            let schedule = named.checked(plan)?;
            let Score { excess, .. } = shop.score_ending(plan, &schedule.completions);
            let metrics = named.with_left_out(schedule.metrics(shop));
            let value = metrics.of(shop.objective.goal) + shop.penalties(plan).cost;
            comparison.rows.push(ComparisonRow { method, value, excess, metrics, seconds });
            link.publish(&comparison);
            Ok(())
        };
        let loaded = named.known_plan(None).map(|(plan, _)| plan);
        if let Some(plan) = loaded.filter(|plan| !plan.is_empty() && named.refuse_deadlock(plan).is_ok()) {
            add(None, &plan.mended(shop), 0.0)?;
        }
        let plain = shop.plain();
        for &method in Method::ALL.iter().filter(|&&method| method != Method::Best && method.suits(&plain)) {
            let clock = Clock::start();
            let (plan, _) = best_of_rule(shop, method, look_ahead, &Budget::seconds(LOOK_AHEAD_SECONDS), &clock);
            add(Some(method), &plan, clock.seconds())?;
        }
        if let Some(budget) = &self.budget {
            let clock = Clock::start();
            let plan = search_alone(shop, look_ahead, previous, budget);
            add(Some(Method::Best), &plan, clock.seconds())?;
        }
        Ok(comparison)
    }
}
