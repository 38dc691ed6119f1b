//! Gantt and plot geometry, free of the DOM.

pub mod gantt;
pub mod plot;
mod scale;
mod svg;

pub use scale::{Scale, round_ticks};
pub use svg::fitted;

/// Pale enough for dark labels. The hues are those of Paul Tol's "light" scheme, which stays
/// distinct for colour-blind readers; `charts.css` has the same as `.fill-0` to `.fill-8`.
pub const FILLS: [&str; 9] =
    ["#77aadd", "#eedd88", "#ee8866", "#44bb99", "#ffaabb", "#99ddff", "#bbcc33", "#aaaa00", "#cccccc"];
/// The number of line colours in `charts.css`, as `.ink-0` and up.
pub const INKS: usize = 7;
