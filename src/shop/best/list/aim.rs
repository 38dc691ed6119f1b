//! What the search over lists goes by. A goal alone is flat for most moves, so each aim adds a slope.

use super::draft::Draft;
use super::listing::Listing;
use crate::shop::{Goal, Lot, Operation, Shop};

/// The weight of the work's mean moment beside the makespan. It falls as idle time moves to the plan's end.
const CENTRE_WEIGHT: f64 = 1.0;
/// What a lot's end counts for, where it is on time, beside a minute of its tardiness.
const EARLY_WEIGHT: f64 = 0.01;
/// What an extra part costs, in typical changes.
const PART_PRICE: f64 = 0.01;
/// What a lot too many in a row costs, or a late lot while ties are broken.
const FORBIDDING_PRICE: f64 = 1e4;
/// The share of a late lot's cost that depends on how late it is.
const NEARNESS_WEIGHT: f64 = 0.5;
/// For late lots: a further factor on the weight of the lots' ends, which must not outweigh one lot's being late.
const LATE_LOTS_PRESSURE: f64 = 0.1;
/// A typical change in the makespan, in mean operations.
const MAKESPAN_CHANGE: f64 = 0.3;

#[derive(Clone, Copy)]
pub struct Aim {
    goal: Goal,
    /// For late lots: whether the search lowers their tardiness, rather than their number.
    pub breaks_ties: bool,
    mean_minutes: f64,
    mean_rate: f64,
}

impl Aim {
    pub fn new(shop: &Shop) -> Self {
        let goal = shop.objective.goal;
        let minutes: f64 = shop.open_tasks().map(|task| shop.fastest(task)).sum();
        let rates: f64 = shop.charges().iter().map(|charge| charge.rate).sum();
        Self {
            goal,
            breaks_ties: false,
            mean_minutes: (minutes / shop.open_tasks().count().max(1) as f64).max(1e-9),
            mean_rate: (rates / shop.lots.len() as f64).max(1e-9),
        }
    }

    /// A typical change in cost.
    pub fn unit(self) -> f64 {
        match self.goal {
            Goal::Makespan => MAKESPAN_CHANGE * self.mean_minutes,
            Goal::LateLots if !self.breaks_ties => 0.5 * self.mean_rate,
            _ => self.mean_rate * self.mean_minutes,
        }
    }

    pub fn cost(self, draft: &Draft, listing: &Listing) -> f64 {
        let score = listing.score;
        let ends: f64 = listing.completions.iter().sum();
        let pressure = EARLY_WEIGHT * self.mean_rate * ends;
        let guide = match self.goal {
            Goal::Makespan => score.value + CENTRE_WEIGHT * centre(listing),
            Goal::TotalCompletion | Goal::MeanFlow => score.value,
            Goal::WeightedTardiness => score.value + pressure,
            Goal::LateLots if self.breaks_ties => {
                FORBIDDING_PRICE * self.mean_minutes * score.value + score.tie + pressure
            }
            Goal::LateLots => {
                let nearness =
                    draft.shop.lots.iter().zip(&listing.completions).map(|(lot, &end)| self.nearness(lot, end));
                score.value
                    + NEARNESS_WEIGHT * nearness.sum::<f64>()
                    + LATE_LOTS_PRESSURE * pressure / self.mean_minutes
            }
        };
        guide + self.unit() * (PART_PRICE * draft.extra_parts() as f64 + FORBIDDING_PRICE * score.excess as f64)
    }

    /// Rises steeply while the lot can still be saved, and hardly once it is given up.
    fn nearness(self, lot: &Lot, end: f64) -> f64 {
        let tardiness = lot.tardiness(end);
        lot.weight * tardiness / (tardiness + 2.0 * self.mean_minutes)
    }
}

/// The mean moment of all the work.
fn centre(listing: &Listing) -> f64 {
    let add = |(moments, work): (f64, f64), own: &Operation| {
        (moments + own.worked * (own.start + own.end) / 2.0, work + own.worked)
    };
    let (moments, work) = listing.operations.iter().fold((0.0, 0.0), add);
    if work > 0.0 { moments / work } else { 0.0 }
}
