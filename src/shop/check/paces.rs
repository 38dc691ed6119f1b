//! How long pieces take, from the definitions of curves and ramps.

use libm::{exp, expm1, log, log1p, pow};

use super::Checker;
use crate::learning::{Curve, CurveModel, Ramp};
use crate::shop::{Mode, Operation, Pace};

/// The relative error allowed in a curve's time or output.
const TOLERANCE: f64 = 1e-6;

impl Checker<'_> {
    /// The time for the operation's first pieces. None if a curve's witness is false.
    pub(super) fn minutes_of_first(&self, pieces: f64, operation: &Operation, mode: &Mode) -> Option<f64> {
        self.minutes_of_share(pieces, pieces / self.pieces(operation.task).unwrap_or(1.0), mode, operation.experience)
    }

    /// The same for pieces that are such a share of those that the mode is for.
    pub(super) fn minutes_of_share(&self, pieces: f64, share: f64, mode: &Mode, experience: f64) -> Option<f64> {
        let shop = self.shop;
        let standard = &shop.standards[mode.standard as usize];
        match standard.pace {
            Pace::Steady => Some(share * mode.minutes),
            Pace::Ramp { ramp, work_a_piece } => {
                let minutes = |pieces: f64| ramp_minutes(&shop.learning.ramps[ramp], pieces * work_a_piece);
                Some(share * standard.fixed + minutes(experience + pieces) - minutes(experience))
            }
            Pace::Curve(curve) => {
                let curve = &shop.learning.curves[curve];
                let is_as_given = share == 1.0 && experience == 0.0;
                let witness = if is_as_given { mode.minutes } else { curve.minutes_after(experience, pieces) };
                takes(curve, experience, pieces, witness).then_some(witness)
            }
        }
    }
}

/// Level by level, until the work is done.
fn ramp_minutes(ramp: &Ramp, mut work: f64) -> f64 {
    let levels = ramp.levels();
    for (at, level) in levels.iter().enumerate() {
        let lasts = levels.get(at + 1).map_or(f64::INFINITY, |next| next.from - level.from);
        if work <= lasts * level.efficiency {
            return level.from + work / level.efficiency;
        }
        work -= lasts * level.efficiency;
    }
    0.0
}

/// Whether so many pieces take these minutes, after so many others.
fn takes(curve: &Curve, experience: f64, pieces: f64, minutes: f64) -> bool {
    let value = |at: usize| curve.values().get(at).copied().unwrap_or(0.0);
    let agree = |a: f64, b: f64, size: f64| (a - b).abs() <= TOLERANCE * b.abs() + 1e-12 * size + 1e-9;
    match curve.model() {
        CurveModel::Hyperbolic | CurveModel::Exponential => {
            let [k, p, r] = [0, 1, 2].map(value);
            // The area under the rate.
            let made = |time: f64| match curve.model() {
                CurveModel::Hyperbolic => k * (time - r * log1p(time / (p + r))),
                _ => k * (time + r * exp(-p / r) * expm1(-time / r)),
            };
            let before = curve.minutes(experience);
            let size = k * (before + minutes);
            agree(made(before), experience, size) && agree(made(before + minutes), experience + pieces, size)
        }
        CurveModel::Wright => {
            let total = |units: f64| if units > 0.0 { value(0) * pow(units, 1.0 + value(1)) } else { 0.0 };
            agree(minutes, total(experience + pieces) - total(experience), total(experience + pieces))
        }
        CurveModel::Crawford | CurveModel::DeJong => {
            let [first, exponent, fixed] = [0, 1, 2].map(value);
            let learnt = sum_of_powers(exponent, experience, pieces);
            agree(minutes, first * (fixed * pieces + (1.0 - fixed) * learnt), first * (experience + pieces))
        }
    }
}

/// The sum of `(from + i)^exponent` for i from 1 to `count`, which need not be whole: twenty terms at each end, and
/// between them the integral with its midpoint correction.
fn sum_of_powers(exponent: f64, from: f64, count: f64) -> f64 {
    const TERMS: u32 = 20;
    let term = |i: u32| pow(from + f64::from(i), exponent) - pow(from + count + f64::from(i), exponent);
    let low = from + f64::from(TERMS) + 0.5;
    let high = low + count;
    let power = exponent + 1.0;
    let growth = log(high / low);
    let integral = pow(low, power) * if power > 0.0 { expm1(power * growth) / power } else { growth };
    let correction = exponent * (pow(high, exponent - 1.0) - pow(low, exponent - 1.0)) / 24.0;
    (1..=TERMS).map(term).sum::<f64>() + integral - correction
}
