//! What the teams report, and how it flows back into the curves and the plan.
//!
//! Everything is worked out from a [`Log`] of entries that only grows. Times are those of the
//! plant's wall clock.

mod board;
mod dispatch;
pub mod file;
pub mod frames;
mod log;
mod observations;
mod pace;
pub mod replan;
pub mod shortfall;
pub mod silence;
pub mod standard;
mod task;
#[cfg(test)]
mod tests;
mod work;

pub use board::Board;
pub use dispatch::{Dispatch, Sheet, Ticket};
pub use log::{Action, Entry, Log, Post, Tap};
pub use observations::observations;
pub use pace::Pace;
pub use task::{FirstSteps, TaskKey};
pub use work::{State, Work};
