//! The curves, observations and models tables.

mod curves;
mod models;
mod observations;
mod spelling;
mod uncertainty;

pub use curves::{CurveRow, read_curves, write_curves};
pub use models::{read_catalogue, write_families};
pub use observations::{Observed, read_observations};
pub use spelling::{decimals, spell_parameter};
pub use uncertainty::read_spread;

use super::{Example, Kind};

pub const EXAMPLES: &[Example] = &[Example {
    key: "shoe-counts",
    files: &[
        (Kind::Observations, include_str!("../../../static/examples/shoe-counts/observations.csv")),
        (Kind::Models, include_str!("../../../static/examples/shoe-counts/models.csv")),
    ],
}];
