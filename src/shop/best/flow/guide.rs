//! How the beam search judges a partial order: what it has cost, and a guess at what is to come.
//!
//! The guess takes the lots that are left shortest first through the stages that matter, behind
//! the time that those stages have wasted. How much each stage matters is learnt by trial.

use super::Sequencer;
use crate::search::Rng;
use crate::shop::Goal;

/// The share of its mean setup that a lot is taken to need, in a good order.
const SETUP_SHARE: f64 = 0.3;

/// The ranges of a first guide. A stage's weight is a power of its load; work's weights are scaled against waste's, and
/// the lag is in mean operations.
const SCALES: (f64, f64) = (0.3, 1.5);
const TIME_PRICES: (f64, f64) = (0.1, 3.0);
const WORK_POWERS: (f64, f64) = (2.0, 12.0);
const WORK_SCALES: (f64, f64) = (0.4, 1.2);
const WASTE_POWERS: (f64, f64) = (1.0, 8.0);
const LAGS: (f64, f64) = (0.05, 0.8);
const FADINGS: (f64, f64) = (0.1, 1.0);

/// The chance that a number of a guide is varied, and the deviation of its logarithm.
const VARIED: f64 = 0.4;
const NARROW: f64 = 0.25;
const USUAL: f64 = 0.4;
const WIDE: f64 = 0.6;
const LAG_SPREAD: f64 = 0.5;

#[derive(Clone)]
pub struct Guide {
    /// See [`Sequencer::booking`].
    pub time_price: f64,
    /// For each stage, what a minute of its work delays each later lot by.
    work: Vec<f64>,
    /// The same for a minute that one of its teams wastes.
    pub waste: Vec<f64>,
    /// What a minute more in the shop costs the lot itself.
    pub flow: f64,
    /// How much more waste counts at the start of the order than at its end.
    pub fading: f64,
    /// A team that is free this long before the latest lot arrives is sure to waste the rest.
    pub lag: f64,
}

/// A lot as the guide sees it.
#[derive(Clone, Copy, Default)]
pub struct Weighed {
    /// What its work delays each later lot by.
    pub load: f64,
    /// The part of its completion that it has wherever it goes in the order.
    pub own: f64,
}

impl Guide {
    /// Stages matter by a power of their load.
    pub fn random(sequencer: &Sequencer, rng: &mut Rng) -> Self {
        let shop = sequencer.shop;
        let teams = |stage: usize| shop.stages[stage].len() as f64;
        let load = |stage: usize| {
            let setups = SETUP_SHARE * shop.mean_setup(stage) * sequencer.lots.len() as f64;
            (sequencer.lots.iter().map(|&lot| shop.fastest(lot, stage)).sum::<f64>() + setups) / teams(stage) + 1e-9
        };
        let loads: Vec<_> = (0..shop.stages.len()).map(load).collect();
        let greatest = loads.iter().copied().fold(0.0, f64::max);
        let weights = |power: f64, scale: f64| -> Vec<f64> {
            let shares: Vec<_> = loads.iter().map(|load| libm::pow(load / greatest, power)).collect();
            let total: f64 = shares.iter().sum();
            shares.iter().enumerate().map(|(stage, share)| scale * share / total / teams(stage)).collect()
        };
        let work: f64 = loads.iter().enumerate().map(|(stage, load)| load * teams(stage)).sum();
        let minutes = work / (loads.len() * sequencer.lots.len()) as f64;
        let scale = rng.log_uniform(SCALES);
        Self {
            time_price: rng.log_uniform(TIME_PRICES),
            work: weights(rng.log_uniform(WORK_POWERS), scale * rng.log_uniform(WORK_SCALES)),
            waste: weights(rng.log_uniform(WASTE_POWERS), scale),
            flow: 1.0,
            lag: minutes * rng.log_uniform(LAGS),
            fading: rng.log_uniform(FADINGS),
        }
    }

    pub fn varied(&self, rng: &mut Rng) -> Self {
        let mut guide = self.clone();
        let mut factor = |spread: f64| if rng.chance(VARIED) { libm::exp(spread * rng.normal()) } else { 1.0 };
        let all_work = factor(NARROW);
        let all_waste = factor(NARROW);
        guide.work.iter_mut().for_each(|weight| *weight *= all_work * factor(USUAL));
        guide.waste.iter_mut().for_each(|weight| *weight *= all_waste * factor(USUAL));
        guide.time_price *= factor(WIDE);
        guide.flow *= factor(USUAL);
        guide.fading *= factor(WIDE);
        guide.lag *= factor(LAG_SPREAD);
        guide
    }

    /// For each of the shop's lots.
    pub fn weigh(&self, sequencer: &Sequencer) -> Vec<Weighed> {
        let shop = sequencer.shop;
        let weigh = |lot: usize| {
            let times = (0..shop.stages.len()).map(|stage| shop.fastest(lot, stage));
            let mut weighed = Weighed::default();
            let mut tail = 0.0;
            let mut shares = 0.0;
            for (stage, minutes) in times.enumerate().rev() {
                let share = self.work[stage] * shop.stages[stage].len() as f64;
                tail += minutes;
                weighed.load += self.work[stage] * minutes;
                weighed.own += share * tail;
                shares += share;
            }
            weighed.own /= shares;
            if shop.goal == Goal::Makespan {
                weighed.load = 0.0;
            }
            weighed
        };
        (0..shop.lots.len()).map(weigh).collect()
    }
}
