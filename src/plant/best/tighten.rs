//! Repacks the end of a timetable so that all operators stop together, inside the horizon.

use super::dispatch::Dispatcher;
use crate::plant::Problem;
use crate::plant::plan::Placed;
use crate::search::{Rng, later};

/// A round goes back about so many tasks for each operator.
const DEPTH: f64 = 4.0;
/// A round may add this share of a mean task to the work past the horizon.
const THRESHOLD: f64 = 0.05;
/// It gives up after so many rounds, for each pair of operators, that cut that work by less than a tenth.
const PATIENCE: usize = 4;
const MOST_PAIRS: usize = 400;
/// A try is fruitful if it leaves at most this share of the least excess so far.
const FRUITFUL: f64 = 0.9;
/// The chance that tasks go by their tails, and not as they were.
const BY_TAIL: f64 = 0.3;

/// Threshold accepting on the work past the horizon: each round dispatches the last tasks again in
/// another order. `placed` is in order of start, and stays so. Gives the count of tasks placed.
pub fn tighten(
    problem: &Problem,
    line: usize,
    dispatcher: &mut Dispatcher,
    placed: &mut Vec<Placed>,
    rng: &mut Rng,
) -> u64 {
    let horizon = problem.horizon;
    let hands = problem.lines()[line].hands();
    let past = |tasks: &[Placed]| -> f64 {
        let late = tasks.iter().filter(|task| horizon.overrun(task.end) > 0.0);
        late.map(|task| task.end - later(task.start, horizon.minutes())).sum()
    };
    let lengths = || placed.iter().map(|task| task.end - task.start);
    let longest = lengths().fold(0.0, later);
    let mean = lengths().sum::<f64>() / placed.len() as f64;
    let mut excess = past(placed);
    let mut effort = placed.len() as u64 / 8;
    let mut under_way = Vec::new();
    let mut trial = Vec::new();
    let mut least = excess;
    let mut fruitless = 0;

    while excess > 0.0 && fruitless < PATIENCE * (hands * hands).min(MOST_PAIRS) {
        let depth = hands as f64 * (0.5 - DEPTH * libm::log(1.0 - rng.unit()));
        let cut = placed.partition_point(|task| task.start < horizon.minutes()).saturating_sub(1 + depth as usize);
        let (kept, redone) = placed.split_at(cut);
        let now = redone[0].start;
        under_way.clear();
        under_way
            .extend(kept.iter().rev().take_while(|task| task.start + longest >= now).filter(|task| task.end > now));

        reorder(problem, redone, mean, &mut dispatcher.keys, rng);
        dispatcher.run(now, &under_way, redone.iter().map(|task| task.task as usize), &mut trial);
        effort += (trial.len() + hands) as u64;

        let new_excess = past(&under_way) + past(&trial);
        if new_excess <= excess + THRESHOLD * mean * rng.unit() {
            placed.truncate(cut);
            placed.append(&mut trial);
            excess = new_excess;
        }
        (least, fruitless) = if excess < FRUITFUL * least { (excess, 0) } else { (least, fruitless + 1) };
    }
    effort
}

/// Gives tasks new keys, with noise: the longest tail first, or as they were but for one or two.
fn reorder(problem: &Problem, tasks: &[Placed], mean: f64, keys: &mut [f32], rng: &mut Rng) {
    let by_tail = rng.chance(BY_TAIL);
    let noise = if by_tail || rng.chance(0.5) { mean * rng.unit() } else { 0.0 };
    let now = tasks[0].start;
    for task in tasks {
        let key = if by_tail { -problem.tasks[task.task as usize].tail } else { task.start - now };
        keys[task.task as usize] = (key + noise * rng.unit()) as f32;
    }
    for _ in 0..if by_tail { 0 } else { rng.between(1, 2) } {
        let moved = tasks[rng.below(tasks.len())];
        let target = tasks[rng.below(tasks.len())];
        keys[moved.task as usize] = (target.start - now - 1e-3) as f32;
    }
}
