//! Bytes to cells to typed rows to problems, and back.

mod bytes;
pub mod calendar;
mod cells;
mod days;
mod examples;
pub mod export;
pub mod grid;
mod identities;
pub mod import;
pub mod learning;
pub mod line;
mod name;
mod nouns;
pub mod plant;
mod reader;
mod row;
pub mod schema;
pub mod shop;
pub mod status;
mod table;
mod unicode;
mod words;

pub use bytes::Bytes;
pub use cells::check_cells;
pub use days::Days;
pub use examples::{Example, clean_csv, translated};
pub use identities::{Identities, Identity};
pub use name::{Names, fold, nearly};
pub use nouns::{Noun, Respell};
pub use reader::{CellCause, Moment, Reader, Record};
pub use row::{Cells, Origin, Row};
pub use schema::{Area, Kind};
pub use table::{Source, Table, Tables};
