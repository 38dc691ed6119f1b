//! Re-times a plan under seeded draws of the fitted curves.
//!
//! A draw shifts each curve by its fit's covariance, once for all lots on that curve. A lot's time
//! follows the shift to first order in its logarithm, so that every draw gives a possible time.

use serde::{Deserialize, Serialize};

use crate::fault::{Fault, Faults};
use crate::jobs::schedule::ScoreJob;
use crate::jobs::{Job, Link};
use crate::learning::{Curve, Spread};
use crate::search::Rng;
use crate::shop::{ByLot, ByTask, LotId, Operation, Pace, Plan, Shop};
use crate::sort::Sorting;
use crate::tables::Reader;
use crate::tables::learning::{read_curves, read_spread};
use crate::tables::shop::{ShopCause, read_shop};

/// The draws are as many as fit in this many finishes, from 200 to 2,000.
const MOST_FINISHES: usize = 2_000_000;
/// However poor a fit, a draw changes a lot's time by at most e to this power.
const WIDEST_SHIFT: f64 = 5.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RiskJob {
    pub score: ScoreJob,
    pub seed: u64,
}

/// Elapsed minutes from the start: as planned, and not passed in half and in nine tenths of the draws.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Finish {
    pub planned: f64,
    pub p50: f64,
    pub p90: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LotRisk {
    pub lot: String,
    pub finish: Finish,
    /// The share of draws in which it ends after its due date, if it has one.
    pub late: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RiskReport {
    pub draws: usize,
    /// The operations left to start, and those of them whose curve has an uncertainty.
    pub operations: usize,
    pub uncertain: usize,
    pub plan: Finish,
    /// In the order of the lots table.
    pub lots: Vec<LotRisk>,
    pub warnings: Faults,
}

/// An operation's curve, and how the logarithm of its time moves with that curve's three errors.
type Exposure = (usize, [f64; 3]);

impl Job for RiskJob {
    const NAME: &'static str = "risk";
    type Report = RiskReport;

    async fn run(&self, _link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let ScoreJob { tables, settings, commitments, plan } = &self.score;
        let named = read_shop(tables, settings, commitments, plan.as_ref())?;
        let (plan, _) = named.known_plan(plan.as_ref()).ok_or_else(|| Fault::new(ShopCause::NeedsPlan))?;
        let shop = &named.shop;
        let reader = Reader::new(tables);
        let plan = plan.mended(shop);
        let spreads: Vec<_> = read_curves(&reader).iter().map(read_spread).collect();

        let planned = named.checked(&plan)?;
        let open: Vec<_> = planned.operations.iter().collect();
        let mut exposures: ByTask<_> = vec![None; shop.tasks.len()].into();
        open.iter().for_each(|operation| exposures[operation.task] = exposure(shop, &spreads, operation));
        let draws = (MOST_FINISHES / shop.lots.len().max(1)).clamp(200, 2000);
        let mut rng = Rng::new(self.seed);
        let drawn: Vec<_> = (0..draws).map(|_| draw(shop, &plan, &exposures, &mut rng)).collect();

        let last = |ends: &ByLot<f64>| ends.iter().copied().fold(0.0, f64::max);
        let lot_risk = |lot: LotId| {
            let ends: Vec<f64> = drawn.iter().map(|ends| ends[lot]).collect();
            let late =
                shop.lots[lot].due.map(|due| ends.iter().filter(|&&end| end > due).count() as f64 / draws as f64);
            LotRisk { lot: named.lots.name(lot).into(), finish: finish(planned.completions[lot], ends), late }
        };
        Ok(RiskReport {
            draws,
            operations: open.len(),
            uncertain: exposures.iter().flatten().count(),
            plan: finish(last(&planned.completions), drawn.iter().map(last).collect()),
            lots: shop.lots.keys().map(lot_risk).collect(),
            warnings: reader.check().err().unwrap_or_default(),
        })
    }
}

fn exposure(shop: &Shop, spreads: &[Option<Spread>], operation: &Operation) -> Option<Exposure> {
    let Pace::Curve(index) = shop.standard(shop.tasks[operation.task].mode(operation.team)?).pace else { return None };
    let logarithm =
        |curve: &_| libm::log(Curve::minutes_after(curve, operation.experience, shop.quantity(operation.task)));
    Some((index, spreads.get(index)?.as_ref()?.slopes(&shop.learning.curves[index], logarithm)))
}

/// Each lot's finish under one draw.
fn draw(shop: &Shop, plan: &Plan, exposures: &ByTask<Option<Exposure>>, rng: &mut Rng) -> ByLot<f64> {
    let mut errors = vec![None; shop.learning.curves.len()];
    plan.completions_scaled(shop, |task| {
        let shift = exposures[task].map_or(0.0, |(curve, slopes)| {
            let errors = errors[curve].get_or_insert_with(|| [(); 3].map(|()| rng.normal()));
            slopes.iter().zip(errors).map(|(slope, error)| slope * *error).sum::<f64>()
        });
        libm::exp(shift.clamp(-WIDEST_SHIFT, WIDEST_SHIFT))
    })
}

fn finish(planned: f64, mut ends: Vec<f64>) -> Finish {
    ends.sort_rising(|&value| value);
    Finish { planned, p50: ends[ends.len() / 2], p90: ends[ends.len() * 9 / 10] }
}
