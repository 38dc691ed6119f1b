//! What an editable grid does with a table, free of the DOM.

mod block;
mod entry;
mod field;
mod order;
mod selection;
#[cfg(test)]
mod tests;
mod window;

pub use block::{copy, has_header, paste, read, split};
pub use entry::check_row;
pub use field::{Field, Typing, fields};
pub use order::{Sort, order};
pub use selection::{Selection, Spot};
pub use window::Window;
