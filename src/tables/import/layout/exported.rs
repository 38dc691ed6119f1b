//! Knows the plan's own export, whose sheets would otherwise pass for orders.

use super::fit::means;
use crate::tables::Kind;
use crate::tables::import::grid::Grid;
use crate::tables::import::spell::{self, is_among, squeeze};

fn labels(grid: &Grid) -> Vec<String> {
    let header = grid.lines().take(1).flat_map(|line| line.cells());
    header.take(5).map(|(_, value)| spell::text(value).into()).collect()
}

/// Whether the sheet begins as an exported plan does, whatever it goes on to say of the orders.
pub fn is_plan(grid: &Grid) -> bool {
    let labels = labels(grid);
    let keys = ["lot", "team", "position", "stage", "pinned"];
    labels.len() == keys.len() && labels.iter().zip(keys).all(|(label, key)| means(label, Kind::Plan, key))
}

/// If these are the sheets of an exported plan's workbook, how many come before the teams' and only report on it.
pub fn report_sheets(grids: &[Grid]) -> usize {
    let is_summary = |grid: &Grid| is_among(&squeeze(&labels(grid).concat()), "figurevalue indicadorvalor");
    grids.get(1).filter(|grid| is_summary(grid)).and_then(|_| grids.iter().position(is_plan)).unwrap_or(0)
}
