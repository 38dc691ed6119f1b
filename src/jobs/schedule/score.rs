//! Times and scores a given plan.

use serde::{Deserialize, Serialize};

use super::reporter::Reporter;
use crate::fault::{Fault, Faults};
use crate::jobs::{Job, Link};
use crate::report::ScheduleReport;
use crate::shop::Relaxation;
use crate::tables::Tables;
use crate::tables::shop::decisions::{Commitments, NamedPlan, ScheduleSettings};
use crate::tables::shop::{ShopCause, read_shop};

/// Lots that the plan lacks are added, and those it has in vain are dropped, each with a warning.
/// A plan that would deadlock is refused.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ScoreJob {
    pub tables: Tables,
    pub settings: ScheduleSettings,
    pub commitments: Commitments,
    /// The plan table by default.
    pub plan: Option<NamedPlan>,
}

impl Job for ScoreJob {
    const NAME: &'static str = "schedule-score";
    type Report = ScheduleReport;

    async fn run(&self, _link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let mut named = read_shop(&self.tables, &self.settings, &self.commitments, self.plan.as_ref())?;
        let (plan, warnings) = named.known_plan(self.plan.as_ref()).ok_or_else(|| Fault::new(ShopCause::NeedsPlan))?;
        let is_whole = warnings.is_empty();
        named.warnings.extend(warnings);
        let shop = &named.shop;
        named.refuse_deadlock(&plan)?;
        // Where tasks have come or gone, a forbidden changeover is not the planner's doing, and is mended if it can be.
        if is_whole {
            named.refuse_forbidden(&plan)?;
        }
        let relaxation = Relaxation::new(shop);
        Reporter::new(&named, &relaxation, &self.settings).report(&plan.mended(shop), relaxation.bound())
    }

    fn opener(&self) -> Option<&'static str> {
        Some(Self::NAME)
    }
}
