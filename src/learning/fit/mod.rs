//! Fits a curve to the runs of one team on one family, with no starting values asked for.
//!
//! Repeated runs are fitted one by one and their parameters averaged, as in Anzanello and Fogliatto
//! (2011), or else pooled.

mod descent;
mod estimate;
mod findings;
mod profile;
mod settings;
mod space;
mod starts;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use estimate::Estimate;
pub use findings::{Finding, outlying};
pub use settings::FitSettings;
use space::Space;

use super::{Curve, CurveModel, Measure, Point, Series, Spread};
use crate::sort::Sorting;

/// A run that ends under this share of its own plateau would swamp an average of parameters.
const WILD_PLATEAU: f64 = 0.3;
/// An average whose sum of squares is this many times the pooled curve's is worth a warning.
const POOR_AVERAGE: f64 = 1.25;

/// The runs of one team on one family.
#[derive(Clone, Debug, PartialEq)]
pub struct Runs {
    pub measure: Measure,
    pub runs: Vec<Vec<Point>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    pub estimate: Estimate,
    /// The constant rate to plan with instead, where the data shows no learning.
    pub steady: Option<Estimate>,
    /// None where every value is the same.
    pub r_squared: Option<f64>,
    /// None with too few points.
    pub aicc: Option<f64>,
}

impl Fit {
    /// The estimate that goes to the schedule.
    pub fn for_planning(&self) -> &Estimate {
        self.steady.as_ref().unwrap_or(&self.estimate)
    }

    fn new(space: &Space, estimate: Estimate) -> Self {
        let series = space.series;
        let count = series.points.len() as f64;
        let mean = series.sum(|point| point.value) / count;
        let total = series.sum(|point| (point.value - mean).powi(2));
        // The residuals' variance is estimated too.
        let unknowns = space.free.len() as f64 + 1.0;
        let misfit = count * libm::log(estimate.rss.max(series.rounding()).max(1e-300) / count);
        let aicc = (count > unknowns + 1.0).then(|| misfit + 2.0 * unknowns * count / (count - unknowns - 1.0));
        let r_squared = Some(1.0 - estimate.rss / total).filter(|share| total > series.rounding() && share.is_finite());
        Self { estimate, steady: None, r_squared, aicc }
    }
}

impl Runs {
    pub fn pooled(&self) -> Series {
        Series { measure: self.measure, points: self.runs.concat() }
    }

    /// The fit, if there can be one, and what to know about it.
    pub fn fit(&self, settings: &FitSettings) -> (Option<Fit>, Vec<Finding>) {
        let series = self.pooled();
        if series.points.iter().all(|point| point.value == 0.0) {
            return (None, vec![Finding::NoOutput]);
        }
        let best = settings.best.then(|| Some(self.ranking(settings).first()?.estimate.curve.model)).flatten();
        let Some(space) = space(&series, best.unwrap_or(settings.curve), settings) else {
            return (None, vec![Finding::NoCurve]);
        };
        let points = series.points.len();
        let needed = space.free.len() + 1;
        let Some(pooled) = Estimate::new(&space) else {
            return (None, vec![if points < needed { Finding::TooFew { points, needed } } else { Finding::NoCurve }]);
        };

        let mut found = Vec::from_iter((points < findings::FEW_POINTS).then_some(Finding::Few { points }));
        let steady = Estimate::steady(&series, space.model);
        let lack = findings::lack_of_learning(&series, &pooled, &steady);
        let mut estimate = pooled;
        if self.runs.len() > 1 && !settings.pool {
            match self.average(&space, settings) {
                Some(average) => estimate = average,
                None => found.push(Finding::RunsPooled),
            }
            found
                .extend((estimate.rss > POOR_AVERAGE * pooled.rss + series.rounding()).then_some(Finding::PoorAverage));
        }
        let fit = Fit { steady: lack.is_some().then_some(steady), ..Fit::new(&space, estimate) };
        let held_badly = (pooled.rss > steady.rss * 1.001).then_some(Finding::HeldBadly);
        let plateau_is_free = space.held[if space.model.is_rate() { 0 } else { 2 }].is_none();
        let far_plateau = findings::far_plateau(&series, &estimate).filter(|_| plateau_is_free);
        found.extend(lack.or(held_badly).or(far_plateau).or((!estimate.determined).then_some(Finding::Undetermined)));
        found.extend(findings::outliers(&series, &estimate));
        (Some(fit), found)
    }

    /// Every model's fit to the pooled runs, from the lowest AICc up.
    pub fn ranking(&self, settings: &FitSettings) -> Vec<Fit> {
        let series = self.pooled();
        let fit = |model| {
            let space = space(&series, model, settings)?;
            Some(Fit::new(&space, Estimate::new(&space)?))
        };
        let mut fits: Vec<Fit> = CurveModel::ALL.into_iter().filter_map(fit).collect();
        fits.sort_with(|a, b| a.aicc.unwrap_or(f64::MAX).total_cmp(&b.aicc.unwrap_or(f64::MAX)));
        fits
    }

    /// The mean of the runs' parameters, unless some run does not settle its own.
    fn average(&self, whole: &Space, settings: &FitSettings) -> Option<Estimate> {
        let alone = |points: &Vec<Point>| {
            let series = Series { measure: self.measure, points: points.clone() };
            let estimate = Estimate::new(&space(&series, whole.model, settings)?)?;
            let share = findings::share_of_plateau(&series, &estimate).filter(|_| whole.model.is_rate());
            (estimate.determined && share.is_none_or(|share| share >= WILD_PLATEAU)).then_some(estimate)
        };
        let each: Vec<Estimate> = self.runs.iter().map(alone).collect::<Option<_>>()?;
        let count = each.len() as f64;
        let mean = |at: usize| each.iter().map(|run| run.curve.values[at]).sum::<f64>() / count;
        let curve = Curve { model: whole.model, values: std::array::from_fn(|at| whole.held[at].unwrap_or(mean(at))) };
        let directions = each.iter().flat_map(|run| run.spread.directions());
        Some(Estimate {
            curve,
            spread: Spread::of(directions.map(|direction| direction.map(|shift| shift / count))),
            determined: true,
            freedom: each.iter().map(|run| run.freedom).sum(),
            rss: Some(whole.series.rss(&curve)).filter(|&rss| rss < 1e200)?,
        })
    }
}

fn space<'a>(series: &'a Series, model: CurveModel, settings: &FitSettings) -> Option<Space<'a>> {
    Some(Space::new(series, model, settings.held(model).ok()?, settings.any_exponent))
}
