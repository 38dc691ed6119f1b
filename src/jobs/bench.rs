//! What `benches/` needs from the command line. It is no part of the command's interface.
//!
//! With `LOTWISE_BENCH=time`, each job's seconds and the process's peak memory go to standard
//! error. With `LOTWISE_BENCH=relay`, the job goes there instead, and its reply is read from
//! standard input: that is how the same cases run in a browser's worker.

use super::{Job, JobCause, Reply};
use crate::fault::{Fault, Faults};
use crate::search::Clock;

type Outcome<J> = Result<<J as Job>::Report, Faults>;

pub fn observe<J: Job>(job: &J, run: impl FnOnce() -> Outcome<J>) -> Outcome<J> {
    match std::env::var("LOTWISE_BENCH").as_deref() {
        Ok("relay") => relay(job),
        Ok("time") => {
            let clock = Clock::start();
            let outcome = run();
            eprintln!("bench {} {}", clock.seconds(), peak_kilobytes().unwrap_or(0));
            outcome
        }
        _ => run(),
    }
}

fn peak_kilobytes() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}

fn relay<J: Job>(job: &J) -> Outcome<J> {
    eprintln!("job {} {}", J::NAME, serde_json::to_string(job).unwrap_or_default());
    let line = std::io::stdin().lines().next().and_then(Result::ok).unwrap_or_default();
    match serde_json::from_str(&line) {
        Ok(Reply::Done(report) | Reply::Progress(report)) => Ok(report),
        Ok(Reply::Failed(faults)) => Err(faults),
        Err(error) => Err(Fault::new(JobCause::Unreadable { detail: error.to_string() }).into()),
    }
}
