//! Answers “when could we deliver this?”.

use serde::{Deserialize, Serialize};

use crate::fault::{Fault, Faults};
use crate::jobs::{Job, Link};
use crate::review::Dates;
use crate::shop::{LotId, Schedule};
use crate::sort::Sorting;
use crate::tables::shop::decisions::{Commitments, NamedPlan, ScheduleSettings};
use crate::tables::shop::{LeftOut, ShopCause, read_shop, with_lots};
use crate::tables::{Kind, Tables, fold};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct QuoteJob {
    pub tables: Tables,
    pub settings: ScheduleSettings,
    pub commitments: Commitments,
    /// The plan that the lot has to fit into. The plan table by default.
    pub plan: Option<NamedPlan>,
    /// The new lot, as `(column, text)` cells of the lots table; `lot` is its name.
    pub lot: Vec<(String, String)>,
    /// The minute by which it is wanted. It is promised for no sooner.
    pub wanted: Option<f64>,
    /// A plan with the lot in it, to offer in place of pushing the lot to the front.
    pub rush_plan: Option<NamedPlan>,
}

impl QuoteJob {
    pub fn tables_with_lot(&self) -> Tables {
        let mut tables = with_lots(&self.tables).into_owned();
        tables.edit(Kind::Lots).push(self.lot.iter().map(|(column, text)| (column.as_str(), text.clone())));
        tables
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Quote {
    /// The earliest finish that delays no other lot.
    pub gentle: Offer,
    /// The earliest finish of all, behind only what is under way or pinned.
    pub rush: Offer,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Offer {
    /// Elapsed minutes from the start, as the plan has it once the lot is promised.
    pub completion: f64,
    /// The due date to promise.
    pub due: f64,
    /// The lot's team at each of its steps.
    pub teams: Vec<String>,
    /// Longest first.
    pub delays: Vec<Delay>,
    /// With the new lot in it.
    pub plan: NamedPlan,
    /// Whether the other lots have been planned again round it.
    pub is_replanned: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Delay {
    pub lot: String,
    pub minutes: f64,
    /// Whether it was on time, and no longer is.
    pub becomes_late: bool,
}

impl Job for QuoteJob {
    const NAME: &'static str = "schedule-quote";
    type Report = Quote;

    async fn run(&self, _link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let mut tables = self.tables_with_lot();
        let lots = tables.edit(Kind::Lots);
        let row = lots.rows.len() - 1;
        let name = lots.cell(row, "lot").to_string();
        if name.trim().is_empty() || (0..row).any(|other| fold(lots.cell(other, "lot")) == fold(&name)) {
            return Err(Fault::new(ShopCause::QuoteTaken { lot: name }).into());
        }
        let named = read_shop(&tables, &self.settings, &self.commitments, self.plan.as_ref())?;
        let shop = &named.shop;
        // The supplies must cover the lot beside all the others.
        let without = read_shop(&self.tables, &self.settings, &self.commitments, self.plan.as_ref())?;
        let is_new = |lot: &&LeftOut| without.left_out.iter().all(|old| old.lot.name != lot.lot.name);
        let reasons: Faults = named.left_out.iter().filter(is_new).flat_map(|lot| lot.reasons.clone()).collect();
        if !reasons.is_empty() || shop.lots.len() != without.shop.lots.len() + 1 {
            let refusal = Fault::new(ShopCause::QuoteUncovered { lot: name });
            return Err([refusal].into_iter().chain(reasons).map(Fault::infeasible).collect());
        }
        let lot = LotId::from(shop.lots.len() - 1);

        // The shop without the lot decides the plan that it has to fit into.
        let (plan, _) = without.known_plan(self.plan.as_ref()).ok_or_else(|| Fault::new(ShopCause::NeedsPlan))?;
        let plan = plan.mended(&without.shop);
        let margin = self.settings.just_in_time;
        let before = match margin {
            Some(margin) => Schedule::just_in_time(&without.shop, &plan, margin),
            None => Schedule::of(&without.shop, &plan),
        };
        // The lot's route may bring teams of its own, so the plan goes over by names.
        let (plan, _) = named.known_plan(Some(&without.named_plan(&plan))).unwrap_or_default();
        let offer = |rush: bool| {
            let given = self.rush_plan.as_ref().filter(|_| rush).and_then(|given| named.known_plan(Some(given)));
            let is_replanned = given.is_some();
            let plan = given.map_or_else(|| plan.with_lot(shop, lot, rush), |(given, _)| given);
            let mut after = named.checked(&plan)?;
            let due = Dates::always_open(self.settings.start).due_for(after.completions[lot]);
            let due = due.max(self.wanted.unwrap_or_default());
            if let Some(margin) = margin {
                let mut promised = shop.clone();
                promised.lots[lot].due = Some(due);
                after = Schedule::just_in_time(&promised, &plan, margin);
            }
            let delay = |(other, minutes): (LotId, f64)| Delay {
                lot: named.lots.name(other).into(),
                minutes,
                becomes_late: before.tardiness(shop, other) == 0.0 && after.tardiness(shop, other) > 0.0,
            };
            let mut visits: Vec<_> = after.operations.iter().filter(|operation| operation.lot == lot).collect();
            visits.sort_on(|operation| operation.task);
            Ok::<_, Faults>(Offer {
                completion: after.completions[lot],
                due,
                teams: visits.iter().map(|operation| named.teams.names[operation.team].clone()).collect(),
                delays: after.delays_since(&before).into_iter().map(delay).collect(),
                plan: named.named_plan(&plan),
                is_replanned,
            })
        };
        Ok(Quote { gentle: offer(false)?, rush: offer(true)? })
    }
}
