//! Reads and writes files.

mod check;
mod export;
mod import;

pub use check::{CheckChange, CheckTables};
pub use export::{Export, Format};
pub use import::ImportFiles;

catalogue!(ImportFiles, CheckTables, CheckChange, Export);
