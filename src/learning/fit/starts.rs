//! Starting values, found from the data by a scan along the parameter that makes the fit hard.

use libm::log;

use super::profile::{narrow, project};
use super::space::{Position, Space};
use crate::learning::series::dot;
use crate::learning::{CurveModel, Measure};
use crate::sort::Sorting;

/// The deepest few valleys of the scan are each followed down.
const MOST_STARTS: usize = 3;
/// Time scales to try, as natural logarithms of their ratio to the run's length. The ends stand for the limits.
const SPANS: [f64; 25] = [
    -99.0, -14.0, -11.0, -9.0, -7.5, -6.5, -5.75, -5.0, -4.5, -4.0, -3.5, -3.0, -2.5, -2.0, -1.5, -1.0, -0.5, 0.0,
    0.75, 1.5, 2.5, 4.0, 6.0, 9.0, 99.0,
];
/// Starting rates to try, as shares of the plateau.
const SHARES: [f64; 8] = [0.0, 0.03, 0.15, 0.35, 0.6, 0.85, 0.97, 1.5];
const EXPONENTS: [f64; 12] = [-8.0, -3.0, -1.0, -0.8, -0.55, -0.3, -0.12, -0.02, 0.3, 1.0, 3.0, 8.0];
/// DeJong's incompressible shares to try.
const FLOORS: [f64; 4] = [0.0, 0.25, 0.6, 0.9];

pub fn starts(space: &Space) -> Vec<Position> {
    let is_linear = space.model.is_rate() && space.series.measure != Measure::Time && space.free.len() == 3;
    let (axis, mut steps) = match space.model.is_rate() {
        true => (2, SPANS.map(|span| span + log(space.minutes)).to_vec()),
        false => (1, EXPONENTS.to_vec()),
    };
    steps.iter_mut().for_each(|step| *step = step.clamp(space.low[axis], space.high[axis]));
    steps.dedup();
    if space.held[axis].is_some() {
        steps.truncate(1);
    }
    let scan: Vec<_> =
        steps.iter().map(|&step| if is_linear { project(space, step) } else { try_grid(space, step) }).collect();

    let beside = |at: usize| [at.saturating_sub(1), (at + 1).min(scan.len() - 1)];
    let is_valley = |at: usize| beside(at).iter().all(|&other| scan[at].0 <= scan[other].0);
    let mut order: Vec<usize> = (0..scan.len()).filter(|&at| !is_linear || is_valley(at)).collect();
    order.sort_with(|&a, &b| is_valley(b).cmp(&is_valley(a)).then(scan[a].0.total_cmp(&scan[b].0)));
    // A flat stretch of the scan is one valley.
    order.dedup_by(|a, b| (scan[*a].0 - scan[*b].0).abs() <= 1e-9 * scan[*b].0);
    let refine = |at: usize| {
        let [before, after] = beside(at);
        let narrowed = is_linear.then(|| narrow(space, steps[before], steps[after]));
        narrowed.filter(|&position| space.rss(position) < scan[at].0).unwrap_or(scan[at].1)
    };
    order.into_iter().take(MOST_STARTS).map(refine).collect()
}

/// The best of a few shapes at one step of the scan.
fn try_grid(space: &Space, step: f64) -> (f64, Position) {
    let (mut shapes, other_axis): (Vec<Position>, _) = match space.model {
        model if model.is_rate() => (SHARES.map(|share| space.rate_position(1.0, share, step)).into(), 1),
        CurveModel::DeJong => (FLOORS.map(|floor| [0.0, step, floor]).into(), 2),
        _ => (vec![[0.0, step, 0.0]], 2),
    };
    if space.held[other_axis].is_some() {
        shapes.truncate(1);
    }
    let tried =
        shapes.into_iter().flat_map(|shape| scaled(space, shape)).map(|position| (space.rss(position), position));
    tried.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((f64::INFINITY, space.low))
}

/// The shape at the speed that makes the run's total, and then at the height of its points.
fn scaled(space: &Space, shape: Position) -> [Position; 2] {
    let series = space.series;
    let curve = space.curve(shape);
    let faster = |[scale, second, third]: Position, factor: f64| {
        space.inside([scale + if space.model.is_rate() { log(factor) } else { -log(factor) }, second, third])
    };
    let by_total = match space.model.is_rate() {
        true => faster(shape, space.units / curve.units(space.minutes)),
        false => faster(shape, curve.minutes(space.units) / space.minutes),
    };
    let expected = series.expected(&space.curve(by_total));
    let overlap: f64 = series.points.iter().zip(&expected).map(|(point, expected)| point.value * expected).sum();
    let ratio = overlap / dot(&expected, &expected);
    [by_total, faster(by_total, if series.measure == Measure::Time { 1.0 / ratio } else { ratio })]
}
