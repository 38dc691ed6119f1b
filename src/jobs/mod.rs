//! The work that the page gives to a web worker, and the command line to a thread.

/// Lists a module's jobs, so that a worker can run them by name.
macro_rules! catalogue {
    ($($job:ty),* $(,)?) => {
        /// Runs the job of that name, if it is one of these.
        #[allow(unused_variables)]
        pub async fn serve(name: &str, request: &str, wire: &mut impl $crate::jobs::Wire) -> bool {
            $(if name == <$job as $crate::jobs::Job>::NAME {
                $crate::jobs::wire::answer::<$job>(request, wire).await;
                return true;
            })*
            false
        }
    };
}

pub mod codes;
pub mod files;
pub mod learning;
pub mod line;
pub mod opening;
pub mod plant;
pub mod review;
pub mod schedule;
pub mod studies;

#[cfg(not(target_arch = "wasm32"))]
pub mod bench;
mod drive;
#[cfg(not(target_arch = "wasm32"))]
mod threads;
mod wire;

use serde::Serialize;
use serde::de::DeserializeOwned;

pub use drive::drive;
#[cfg(not(target_arch = "wasm32"))]
pub use threads::{run, run_on_threads};
pub use wire::{Reply, Wire};

use crate::fault::Faults;

messages! {
    pub enum JobCause {
        Unreadable { detail: String } = "job-unreadable",
        Crashed = "job-crashed",
    }
}

/// A request that holds all it needs. Requests and reports travel as JSON, so they hold no
/// infinity or NaN.
pub trait Job: Serialize + DeserializeOwned + Sync + 'static {
    /// Names that start with `schedule` run in the optimiser's worker.
    const NAME: &'static str;
    /// Every lane holds its own copy of the problem, so on the page a larger request runs in fewer.
    const MOST_BYTES_IN_LANES: usize = 1_000_000;

    type Report: Serialize + DeserializeOwned + Clone + Send + 'static;

    async fn run(&self, link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults>;

    /// The name of an [`opening`] job that takes the same request, and gives this one's first report. If it is this job's
    /// own name, that report is the last too.
    fn opener(&self) -> Option<&'static str> {
        None
    }

    /// Folds a newer report into the one held. A job that runs in several lanes keeps the better
    /// plan, the held one on a tie, and the stronger bound.
    fn merge(held: &mut Self::Report, newer: Self::Report) {
        *held = newer;
    }

    /// Whether the other lanes can stop, as when the plan is proved optimal.
    fn is_settled(_report: &Self::Report) -> bool {
        false
    }
}

/// A running job's tie to whoever started it, and through them to the other lanes.
pub trait Link<R> {
    /// Which of the searches running side by side this is, from 0.
    fn lane(&self) -> u32;

    /// Shows progress. Stop keeps the last report published, so each must be whole.
    fn publish(&mut self, report: &R);

    /// The best report of all lanes, if it changed since the last call.
    async fn receive(&mut self) -> Option<R>;
}
