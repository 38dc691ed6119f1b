//! A schedule in words, figures, sheets and a chart, the same for the page and the command line.

pub mod chart;
pub mod field;
pub mod figure;
pub mod headline;
pub mod orders;
pub mod shortages;
pub mod shown;
#[cfg(test)]
mod tests;
pub mod words;
pub mod workbook;
