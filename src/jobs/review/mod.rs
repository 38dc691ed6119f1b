//! Jobs that run the shop's own several times over, for the planner's sake.

mod pinned_solve;
mod remedies;
mod rush;

pub use pinned_solve::PinnedSolveJob;
pub use remedies::{RemediesJob, Suggestion};
pub use rush::RushJob;

use super::Link;

catalogue!(PinnedSolveJob, RemediesJob, RushJob);

/// The link of a job that runs within another.
struct Unheard;

impl<R> Link<R> for Unheard {
    fn lane(&self) -> u32 {
        0
    }

    fn publish(&mut self, _report: &R) {}

    async fn receive(&mut self) -> Option<R> {
        None
    }
}
