//! Tables and plans as files.
//!
//! Page code builds [`Sheet`]s and gives them to [`crate::jobs::files::Export`]. It must not call
//! [`xlsx`] itself, which would bring the whole writer into the page's download.

mod csv;
mod inputs;
mod sheet;
mod template;
mod xlsx;

pub use csv::{csv, guarded, unguard};
pub use inputs::input_sheet;
pub use sheet::{Cell, Sheet};
pub use template::{routes_template, template};
pub use xlsx::xlsx;

messages! {
    pub enum ExportCause {
        TooManyRows { sheet: String, limit: usize } = "export-too-many-rows",
        Failed { detail: String } = "export-failed",
    }
}
