//! The plan that a search begins with. A program that serves only this links none of the engines.

use serde::{Deserialize, Serialize};

use super::reporter::Reporter;
use super::solve::{SolveJob, remember_previous};
use crate::fault::Faults;
use crate::jobs::{Job, Link};
use crate::report::ScheduleReport;
use crate::shop::{Best, Method, Relaxation};
use crate::tables::shop::read_shop;

#[derive(Serialize, Deserialize)]
pub struct FirstPlanJob(pub SolveJob);

impl Job for FirstPlanJob {
    const NAME: &'static str = "schedule-first";
    type Report = ScheduleReport;

    async fn run(&self, _link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let SolveJob { tables, settings, commitments, previous, budget } = &self.0;
        let mut named = read_shop(tables, settings, commitments, previous.as_ref())?;
        let previous = remember_previous(&mut named, previous.as_ref());
        let relaxation = Relaxation::new(&named.shop);
        let best = Best::new(&relaxation, settings.look_ahead, previous, budget.seed);
        let report = Reporter::new(&named, &relaxation, settings).report(best.plan(), best.bound())?;
        Ok(ScheduleReport { method: Some(Method::Best), ..report })
    }
}
