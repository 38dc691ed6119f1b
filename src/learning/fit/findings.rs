//! What a planner should know before trusting a fit.

use libm::{log, pow};

use super::Estimate;
use crate::learning::student::t95;
use crate::learning::{CurveModel, Measure, Point, Series};
use crate::sort::Sorting;

/// With fewer points than this, a fit says little.
pub const FEW_POINTS: usize = 10;
/// A curve that ends under this share of its plateau has not shown where the plateau is.
const NEAR_PLATEAU: f64 = 0.75;
/// A residual of this many robust standard deviations is an outlier.
const FAR_OUT: f64 = 4.5;

messages! {
    pub enum Finding {
        TooFew { points: usize, needed: usize } = "learning-too-few",
        NoOutput = "learning-no-output",
        NoCurve = "learning-no-curve",
        Few { points: usize } = "learning-few",
        NoLearning = "learning-no-learning",
        Falling = "learning-falling",
        Outliers { count: usize, rows: String } = "learning-outliers",
        NoPlateau { percent: f64 } = "learning-no-plateau",
        Undetermined = "learning-undetermined",
        HeldBadly = "learning-held-badly",
        RunsPooled = "learning-runs-pooled",
        PoorAverage = "learning-poor-average",
    }
}

/// Why the data shows no learning, if it does not: neither its trend nor the curve's gain over a
/// constant rate is significant at 5%, or they point down.
pub fn lack_of_learning(series: &Series, pooled: &Estimate, steady: &Estimate) -> Option<Finding> {
    if steady.rss <= series.rounding() {
        return Some(Finding::NoLearning);
    }
    let trend = trend(series);
    let clear = t95(series.points.len().saturating_sub(2));
    // The F test with two degrees of freedom has this closed form, and errs on the safe side for one.
    let bends = pow(pooled.rss / steady.rss, pooled.freedom as f64 / 2.0) < 0.05;
    let rises = pooled.curve.minutes(2.0) <= 2.0 * pooled.curve.minutes(1.0);
    match () {
        _ if trend > clear || (bends && rises) => None,
        _ if trend < -clear || bends => Some(Finding::Falling),
        _ => Some(Finding::NoLearning),
    }
}

/// The t statistic of speed against the logarithm of practice.
fn trend(series: &Series) -> f64 {
    let count = series.points.len() as f64;
    let offset = series.reach() / 100.0;
    let practice: Vec<f64> = series.points.iter().map(|point| log(point.middle() + offset)).collect();
    let mean_x = practice.iter().sum::<f64>() / count;
    let mean_y = series.sum(|point| point.height()) / count;
    let mut xx = 0.0;
    let mut xy = 0.0;
    let mut yy = 0.0;
    for (x, point) in practice.iter().zip(&series.points) {
        let x = x - mean_x;
        let y = point.height() - mean_y;
        xx += x * x;
        xy += x * y;
        yy += y * y;
    }
    let t = xy * ((count - 2.0) / (xx * yy - xy * xy).max(f64::MIN_POSITIVE)).sqrt();
    if series.measure == Measure::Time { -t } else { t }
}

/// The share of its plateau that the curve has reached at the last point.
pub fn share_of_plateau(series: &Series, estimate: &Estimate) -> Option<f64> {
    let height = series.measure.height(&estimate.curve, series.reach());
    let rate = if series.measure == Measure::Time { 1.0 / height } else { height };
    let endless = (estimate.curve.model == CurveModel::DeJong).then_some(0.0);
    estimate.curve.plateau().map(|plateau| rate / plateau).or(endless)
}

pub fn far_plateau(series: &Series, estimate: &Estimate) -> Option<Finding> {
    let share = share_of_plateau(series, estimate).filter(|&share| share < NEAR_PLATEAU)?;
    Some(Finding::NoPlateau { percent: (100.0 * share).floor() })
}

/// Whether each point is far from the curve, by the median of the residuals' sizes.
pub fn outlying(series: &Series, estimate: &Estimate) -> Vec<bool> {
    // Longer intervals and longer units scatter more.
    let scatter = |(point, expected): (&Point, f64)| {
        let scale = if series.measure == Measure::Time { expected } else { point.width().sqrt() };
        ((point.value - expected).abs() / scale, point.value / scale)
    };
    let (sizes, levels): (Vec<f64>, Vec<f64>) =
        series.points.iter().zip(series.expected(&estimate.curve)).map(scatter).unzip();
    let median = |mut values: Vec<f64>| {
        values.sort_rising(|&value| value);
        values.get(values.len() / 2).copied().unwrap_or(0.0)
    };
    // Whole counts of a nearly steady rate agree exactly more often than not.
    let limit = FAR_OUT * (1.4826 * median(sizes.clone())).max(0.03 * median(levels));
    sizes.iter().map(|&size| sizes.len() >= FEW_POINTS && size > limit).collect()
}

pub fn outliers(series: &Series, estimate: &Estimate) -> Option<Finding> {
    const MOST_NAMED: usize = 8;
    let flagged = series.points.iter().zip(outlying(series, estimate)).filter(|(_, far)| *far);
    let mut rows: Vec<String> = flagged.map(|(point, _)| point.row.to_string()).collect();
    let count = rows.len();
    if count > MOST_NAMED {
        rows.splice(MOST_NAMED.., ["…".to_owned()]);
    }
    (count > 0).then(|| Finding::Outliers { count, rows: rows.join(", ") })
}
