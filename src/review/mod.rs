//! A plan as its planner reads it: orders, load, waits and changes, all worked out from its report.

mod changes;
mod dates;
#[cfg(test)]
mod tests;

pub use changes::{Change, Changes, Turn};
pub use dates::Dates;
