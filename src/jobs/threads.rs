//! Runs a job natively, on one thread or several.

use std::pin::pin;
use std::sync::{Mutex, PoisonError};
use std::task::{Context, Poll, Waker};

use super::{Job, JobCause, Link, bench};
use crate::fault::{Fault, Faults};

/// The best report of all lanes, and how many reports went into it.
type Board<R> = Mutex<(u64, Option<R>)>;

/// Is shown the first lane's reports as they come.
pub type Watcher<'a, R> = &'a (dyn Fn(&R) + Sync);

struct Lane<'a, J: Job> {
    lane: u32,
    watch: Watcher<'a, J::Report>,
    board: Option<&'a Board<J::Report>>,
    seen: u64,
}

impl<J: Job> Link<J::Report> for Lane<'_, J> {
    fn lane(&self) -> u32 {
        self.lane
    }

    fn publish(&mut self, report: &J::Report) {
        if self.lane == 0 {
            (self.watch)(report);
        }
        let Some(board) = self.board else { return };
        let (version, held) = &mut *board.lock().unwrap_or_else(PoisonError::into_inner);
        *version += 1;
        fold::<J>(held, report.clone());
    }

    async fn receive(&mut self) -> Option<J::Report> {
        let news = {
            let (version, held) = &*self.board?.lock().unwrap_or_else(PoisonError::into_inner);
            held.as_ref().filter(|_| std::mem::replace(&mut self.seen, *version) != *version)?.clone()
        };
        if J::is_settled(&news) {
            // Nothing else ever waits, so waiting is how a lane says that it gives up.
            std::future::pending::<()>().await;
        }
        Some(news)
    }
}

fn fold<J: Job>(held: &mut Option<J::Report>, newer: J::Report) {
    match held {
        Some(held) => J::merge(held, newer),
        None => *held = Some(newer),
    }
}

/// None if another lane settled the job first.
fn run_lane<J: Job>(
    job: &J,
    lane: u32,
    board: Option<&Board<J::Report>>,
    watch: Watcher<J::Report>,
) -> Option<Result<J::Report, Faults>> {
    let mut link = Lane::<J> { lane, watch, board, seen: 0 };
    let Poll::Ready(outcome) = pin!(job.run(&mut link)).poll(&mut Context::from_waker(Waker::noop())) else {
        return None;
    };
    if let Ok(report) = &outcome {
        link.publish(report);
    }
    Some(outcome)
}

fn crashed() -> Faults {
    Fault::new(JobCause::Crashed).into()
}

pub fn run<J: Job>(job: &J) -> Result<J::Report, Faults> {
    run_on_threads(job, 1, false, &|_| {})
}

/// Lanes that `share` pass their best plan around as they go. Lanes that do not give the same
/// result on every run of an iteration budget.
pub fn run_on_threads<J: Job>(
    job: &J,
    threads: u32,
    share: bool,
    watch: Watcher<J::Report>,
) -> Result<J::Report, Faults> {
    if threads <= 1 {
        return bench::observe(job, || run_lane(job, 0, None, watch).unwrap_or_else(|| Err(crashed())));
    }
    let board = Board::default();
    let outcomes: Vec<_> = std::thread::scope(|scope| {
        let board = share.then_some(&board);
        let lanes: Vec<_> = (0..threads).map(|lane| scope.spawn(move || run_lane(job, lane, board, watch))).collect();
        lanes.into_iter().filter_map(|lane| lane.join().unwrap_or_else(|_| Some(Err(crashed())))).collect()
    });
    let (_, mut best) = board.into_inner().unwrap_or_else(PoisonError::into_inner);
    let mut faults = None;
    for outcome in outcomes {
        match outcome {
            Ok(report) => fold::<J>(&mut best, report),
            Err(found) => faults = faults.or(Some(found)),
        }
    }
    best.ok_or_else(|| faults.unwrap_or_else(crashed))
}
