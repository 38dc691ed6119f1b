//! What makes one partial balance more promising than another with as many stations.

use super::view::View;
use crate::search::Rng;

/// The ranges that a guide's weights are drawn from.
const LONG: (f64, f64) = (0.002, 0.4);
const EARLY: (f64, f64) = (0.002, 0.08);
const HEAVY: (f64, f64) = (0.0005, 0.1);
/// No weight is varied beyond this, lest it count for more than the work done.
const MOST_WEIGHT: f64 = 0.6;

/// The gain of a station's worth of plain work.
pub const STATION: f64 = 1e9;

/// Work done counts most. The rest favours being rid of the tasks that would be awkward later.
#[derive(Clone, Copy, Debug)]
pub struct Guide {
    /// For long tasks, which leave the short ones to fill gaps.
    pub long: f64,
    /// For tasks that hold back much other work.
    pub early: f64,
    /// For weight on the strongest bin-packing scale.
    pub heavy: f64,
}

impl Guide {
    pub const USUAL: Self = Self { long: 0.05, early: 0.02, heavy: 0.0 };

    /// No one guide suits all lines, so each beam draws its own.
    pub fn random(rng: &mut Rng) -> Self {
        Self { long: rng.log_uniform(LONG), early: rng.log_uniform(EARLY), heavy: rng.log_uniform(HEAVY) }
    }

    pub fn varied(self, rng: &mut Rng) -> Self {
        let mut vary = |value: f64| (value * libm::exp2(2.0 * rng.unit() - 1.0)).min(MOST_WEIGHT);
        Self { long: vary(self.long), early: vary(self.early), heavy: vary(self.heavy) }
    }

    pub fn gains(self, view: &View) -> Vec<i64> {
        let greatest = view.graph.weight.iter().copied().max().unwrap_or(0).max(1) as f64;
        let gain = |task: usize| {
            let share = view.time[task] as f64 / view.cycle as f64;
            let heavy = view.scales.first().map_or(share, |scale| scale.weight[task] as f64 / scale.capacity as f64);
            let early = view.graph.weight[task] as f64 / greatest;
            (STATION * (share * (1.0 + self.long * share + self.early * early) + self.heavy * heavy)) as i64
        };
        (0..view.time.len()).map(gain).collect()
    }
}
