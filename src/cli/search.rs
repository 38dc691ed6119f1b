//! The options that every search takes.

use std::io::{IsTerminal, Write, stderr};

use crate::fault::Faults;
use crate::jobs::{self, Job};
use crate::search::{Budget, Clock};

/// Short enough not to wrap on a terminal of 80 columns.
const PROGRESS_WIDTH: usize = 79;

#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub struct SearchOptions {
    /// Stop after this many seconds
    #[arg(long, value_parser = non_negative)]
    seconds: Option<f64>,
    /// Stop after this many steps; the result is then the same on every run
    #[arg(long)]
    iterations: Option<u64>,
    /// Seed of the random choices
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Searches to run side by side
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..=256))]
    threads: u32,
}

impl SearchOptions {
    /// `default_seconds` holds when neither limit is given.
    pub fn budget(&self, default_seconds: Option<f64>) -> Budget {
        let seconds = self.seconds.or(default_seconds.filter(|_| self.iterations.is_none()));
        Budget { seconds, iterations: self.iterations, seed: self.seed }
    }

    pub fn run<J: Job>(&self, job: &J) -> Result<J::Report, Faults> {
        jobs::run_on_threads(job, self.threads, self.iterations.is_none(), &|_| {})
    }

    /// On a terminal, keeps a line of standard error up to date with how the search stands.
    pub fn run_showing<J: Job>(&self, job: &J, standing: fn(&J::Report) -> String) -> Result<J::Report, Faults> {
        if !stderr().is_terminal() {
            return self.run(job);
        }
        let clock = Clock::start();
        let rewrite_line = |text: &str| _ = write!(stderr(), "\r{text:<PROGRESS_WIDTH$.PROGRESS_WIDTH$}\r");
        let show = |report: &J::Report| rewrite_line(&format!("{:.1} s  {}", clock.seconds(), standing(report)));
        let outcome = jobs::run_on_threads(job, self.threads, self.iterations.is_none(), &show);
        rewrite_line("");
        outcome
    }
}

pub fn non_negative(text: &str) -> Result<f64, String> {
    let value = text.parse::<f64>().ok().filter(|value| value.is_finite() && *value >= 0.0);
    value.ok_or_else(|| "write a number from 0 up, such as 2.5".into())
}

pub fn positive(text: &str) -> Result<f64, String> {
    let value = non_negative(text).ok().filter(|&value| value > 0.0);
    value.ok_or_else(|| "write a number above 0, such as 2.5".into())
}
