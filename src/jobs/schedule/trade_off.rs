//! Trades tardiness against saturation.

use serde::{Deserialize, Serialize};

use super::solve::{best_of_rule, search_alone};
use crate::fault::{Fault, Faults};
use crate::jobs::{Job, Link};
use crate::search::{Budget, Clock};
use crate::shop::{Goal, Method, Plan, Shop};
use crate::tables::shop::decisions::{Commitments, NamedPlan, ScheduleSettings};
use crate::tables::shop::{NamedShop, ShopCause, column_place, read_shop};
use crate::tables::{Kind, Tables};

/// Penalties for a repeat, against the cost of making a typical lot late by its own length.
const PENALTIES: [f64; 8] = [1e-4, 0.03, 0.1, 0.3, 1.0, 3.0, 10.0, 1000.0];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct TradeOffJob {
    pub tables: Tables,
    pub settings: ScheduleSettings,
    pub commitments: Commitments,
    /// For all the points together.
    pub budget: Budget,
}

/// ATC, ATCTC, and the plans of `best` that no other of its plans beats on both counts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TradeOff {
    pub points: Vec<TradeOffPoint>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TradeOffPoint {
    pub method: Method,
    pub weighted_tardiness: f64,
    pub saturation: f64,
    /// The setting that led `best` here.
    pub repeat_penalty: f64,
    pub plan: NamedPlan,
}

impl Job for TradeOffJob {
    const NAME: &'static str = "schedule-trade-off";
    type Report = TradeOff;

    async fn run(&self, link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let settings = ScheduleSettings { goal: Goal::WeightedTardiness, repeat_penalty: 0.0, ..self.settings.clone() };
        let mut named =
            read_shop(&self.tables, &settings, &Commitments { move_cost: 0.0, ..self.commitments.clone() }, None)?;
        if !named.shop.has_complexities() {
            let place = column_place(&self.tables, Kind::Lots, Some("complexity"));
            return Err(Fault::at(place, ShopCause::NeedsComplexities).into());
        }
        let mut trade_off = TradeOff::default();
        let mut plans = Vec::new();
        for method in [Method::Atc, Method::Atctc] {
            let (plan, _) = best_of_rule(&named.shop, method, settings.look_ahead, &self.budget, &Clock::start());
            trade_off.add(&named, method, &plan)?;
            plans.push(plan);
        }
        link.publish(&trade_off);

        let budget = Budget {
            seconds: self.budget.seconds.map(|seconds| seconds / PENALTIES.len() as f64),
            iterations: self.budget.iterations.map(|iterations| iterations / PENALTIES.len() as u64),
            ..self.budget
        };
        let unit = tardiness_of_one_lot(&named.shop);
        for penalty in PENALTIES {
            named.shop.objective.repeat_penalty = penalty * unit;
            let shop = &named.shop;
            let start = plans.iter().reduce(|a, b| if shop.score(b).beats(shop.score(a)) { b } else { a });
            let plan = search_alone(shop, settings.look_ahead, start.cloned(), &budget);
            trade_off.add(&named, Method::Best, &plan)?;
            plans.push(plan);
            link.publish(&trade_off);
        }
        Ok(trade_off)
    }
}

impl TradeOff {
    fn add(&mut self, named: &NamedShop, method: Method, plan: &Plan) -> Result<(), Fault> {
        if named.refuse_forbidden(plan).is_err() {
            return Ok(());
        }
        let metrics = named.checked(plan)?.metrics(&named.shop);
        let point = TradeOffPoint {
            method,
            weighted_tardiness: metrics.weighted_tardiness,
            saturation: metrics.saturation.unwrap_or(0.0),
            repeat_penalty: named.shop.objective.repeat_penalty,
            plan: named.named_plan(plan),
        };
        if !self.points.iter().any(|held| held.covers(&point)) {
            self.points.retain(|held| !point.covers(held));
            self.points.push(point);
        }
        Ok(())
    }
}

impl TradeOffPoint {
    /// Whether both are plans of `best`, and this one is no worse on either count.
    fn covers(&self, other: &Self) -> bool {
        [self.method, other.method] == [Method::Best; 2]
            && self.weighted_tardiness <= other.weighted_tardiness
            && self.saturation <= other.saturation
    }
}

fn tardiness_of_one_lot(shop: &Shop) -> f64 {
    let longest = |lot| shop.route(lot).map(|task| shop.fastest(task)).fold(0.0, f64::max);
    let total: f64 = shop.lots.iter_enumerated().map(|(index, lot)| lot.weight * longest(index)).sum();
    if total > 0.0 { total / shop.lots.len() as f64 } else { 1.0 }
}
