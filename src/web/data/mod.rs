//! Getting tables in and out, and editing them.

mod bar;
mod check;
mod counts;
mod download;
mod edit;
mod editor;
mod form;
mod grid;
mod host;
mod intake;
mod paste;
mod preview;
mod request;

pub use bar::DataBar;
pub use check::{Gate, use_gate};
pub use download::download_sheets;
pub use host::DataHost;
pub use request::{request, show_place};
