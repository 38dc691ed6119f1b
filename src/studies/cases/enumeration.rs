//! H1 to H4 against full enumeration: Table 4 of Anzanello and Fogliatto (2011).

use super::random_plans::{METHODS, shoe_plant};
use crate::fault::Faults;
use crate::search::Rng;
use crate::shop::{Lot, Shop};
use crate::studies::{Tally, solve};
use crate::tables::Reader;
use crate::tables::learning::read_curves;

/// For each reading.
pub const DEVIATION: [usize; 3] = [0, 1, 2];
pub const IMBALANCE: [usize; 3] = [3, 4, 5];

const LOTS: usize = 10;
const SIZES: [(f64, f64); 3] = [(500.0, 100.0), (300.0, 75.0), (150.0, 25.0)];
/// The teams that the paper names, and those whose times its Table 3 holds.
const NAMED: [&str; 2] = ["Team 1", "Team 2"];
const TABLED: [&str; 2] = ["Team 2", "Team 3"];
const STEPS: usize = 200;

pub fn run(case: usize, rng: &mut Rng, tally: &mut Tally) -> Result<(), Faults> {
    let tables = shoe_plant();
    let reader = Reader::new(&tables);
    let curves = read_curves(&reader);
    let (mean, second) = SIZES[case % SIZES.len()];
    let draws: Vec<_> = (0..LOTS).map(|_| (["Easy", "Medium", "Hard"][rng.below(3)], rng.normal())).collect();
    // The second parameter is a standard deviation, or else a variance.
    let readings = [(NAMED, second), (TABLED, second), (TABLED, second.sqrt())];
    for (reading, (teams, deviation)) in readings.into_iter().enumerate() {
        let times = |&(family, normal): &(&'static str, f64)| {
            let own = curves.iter().filter(move |row| row.family == family && teams.contains(&row.team));
            own.map(move |row| row.curve.minutes((mean + deviation * normal).round().max(1.0)))
        };
        let minutes: Vec<_> = draws.iter().flat_map(times).collect();
        let shop = Shop::in_stages(vec![Lot::default(); LOTS], &[0, 0], &minutes);
        let least = least_makespan(&minutes);
        for (row, method) in METHODS.into_iter().enumerate() {
            let metrics = solve::schedule(&shop, &solve::plan_shop(&shop, method, STEPS))?.metrics(&shop);
            tally.add(row, DEVIATION[reading], 100.0 * (metrics.makespan / least - 1.0));
            tally.add(row, IMBALANCE[reading], 100.0 * metrics.imbalance);
        }
    }
    Ok(())
}

/// Over all 1,024 ways to share the lots between two teams.
fn least_makespan(minutes: &[f64]) -> f64 {
    let makespan = |split: usize| {
        let mut loads = [0.0; 2];
        for (lot, team) in (0..LOTS).map(|lot| (lot, split >> lot & 1)) {
            loads[team] += minutes[2 * lot + team];
        }
        f64::max(loads[0], loads[1])
    };
    (0..1 << LOTS).map(makespan).fold(f64::INFINITY, f64::min)
}
