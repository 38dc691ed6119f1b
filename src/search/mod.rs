//! What every search shares: seeded randomness, a budget, a clock, and its standing.

mod budget;
mod clock;
mod extremes;
mod rng;

pub use budget::Budget;
pub use clock::Clock;
pub use extremes::{earlier, later};
pub use rng::Rng;

/// An anytime search: it holds a plan from the start, and improves it step by step.
///
/// A search never reads the clock, so that a number of steps gives the same plan everywhere.
pub trait Search {
    /// Does about a millisecond of work, whatever the size of the problem.
    fn step(&mut self);

    /// Whether more steps are of no use.
    fn finished(&self) -> bool;

    /// A number that changes whenever there is something new to report.
    fn revision(&self) -> u64;
}
