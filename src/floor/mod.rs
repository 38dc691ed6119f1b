//! The teams' work lists, and what they report. It knows nothing of who made the lists.
//!
//! Everything is worked out from a [`Log`] of entries, which refer to things by their keys and are never lost. Times are those of the
//! plant's wall clock.

mod archive;
mod assumption;
mod board;
pub mod clock;
mod correction;
mod dispatch;
pub mod file;
pub mod frames;
mod log;
mod observations;
mod outbox;
mod pace;
mod state;
mod task;
#[cfg(test)]
mod tests;
mod work;

pub use archive::{Archive, Volume};
pub use assumption::Assumption;
pub use board::Board;
pub use correction::Objection;
pub use dispatch::{Dispatch, OnRamp, Sheet, Ticket};
pub use log::{Action, Entry, Log, Post, Tap};
pub use observations::{observations, run_key};
pub use outbox::Outbox;
pub use pace::Pace;
pub use state::FloorState;
pub use task::{FirstSteps, TaskKey};
pub use work::{State, Work};
