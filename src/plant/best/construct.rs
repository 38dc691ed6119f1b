//! The first plan: fill the in-house lines with the lots that lose least by it, and send out the rest.

use super::forecast::{merit_outside, most_promising};
use super::recipe::Recipe;
use super::score::Judge;
use super::workshop::{Layout, Workshop};
use crate::plant::Problem;
use crate::plant::plan::Outcome;
use crate::plant::problem::Lot;
use crate::search::Rng;

/// The share of an in-house line's operators that the first plan tries to use.
const FILL: f64 = 0.99;
/// The same for a machine type, which waits for work more often.
const MACHINE_FILL: f64 = 0.88;
/// Other recipes that an overfull line tries before it gives up a lot.
const CREW_TRIES: usize = 4;
const PRICING_ROUNDS: u32 = 16;
/// The round in which prices rise by half as much as in the first.
const HALVING_ROUND: f64 = 4.0;
/// A later round's packing must hold this much more work to be preferred.
const WORTHWHILE: f64 = 1.005;
/// An overfull line gives up at least this much more each time, which keeps the rounds few.
const SHEDDING_GROWTH: f64 = 1.15;

pub fn first_plan(judge: &Judge, workshop: &mut Workshop, rng: &mut Rng) -> Vec<Layout> {
    let problem = judge.problem;
    let Packing { chosen, mut rest, .. } = choose_in_house(judge);
    let lines = chosen.into_iter().enumerate();
    let layouts: Vec<_> = lines.map(|(line, lots)| trim(judge, workshop, line, lots, &mut rest, rng)).collect();

    rest.sort_by(|&a, &b| judge.rank(b).total_cmp(&judge.rank(a)));
    let mut outlooks: Vec<Outcome> = layouts.iter().map(|layout| layout.outcome.clone()).collect();
    for lot in rest {
        let lines = problem.lots[lot].lines.iter().map(|&line| (line, &outlooks[line]));
        let outside = most_promising(judge, lot, lines.clone().filter(|line| !problem.in_house(line.0)));
        let found = outside.filter(|found| found.1.0.lateness == 0.0).or_else(|| most_promising(judge, lot, lines));
        if let Some((line, (_, end))) = found {
            outlooks[line].ends.push((lot, end));
            outlooks[line].work += problem.lots[lot].work;
        }
    }
    let complete = |(layout, outlook): (Layout, Outcome)| {
        if outlook.ends.len() == layout.recipe.lots.len() {
            return layout;
        }
        let lots = outlook.ends.iter().map(|end| end.0).collect();
        workshop.lay_out(Recipe::new(judge, layout.recipe.line, lots, rng))
    };
    layouts.into_iter().zip(outlooks).map(complete).collect()
}

#[derive(Default)]
struct Packing {
    /// Each line's lots, those that most need to stay first.
    chosen: Vec<Vec<usize>>,
    rest: Vec<usize>,
    work: f64,
    /// For each machine type, the work that was turned away for lack of it alone.
    refused: Vec<f64>,
}

/// Packs greedily. Machine types that run out before the operators do get a price, and it packs again.
fn choose_in_house(judge: &Judge) -> Packing {
    let problem = judge.problem;
    let capacity: f64 =
        (0..problem.lines().len()).filter(|&at| problem.in_house(at)).map(|at| problem.capacity(at)).sum();
    let loss = |lot: usize| {
        let merits = in_house(problem, lot).map(|line| judge.merit(lot, line, problem.horizon.minutes()));
        let inside = merits.fold(f64::MIN, f64::max);
        let bound_to_stay = if in_house(problem, lot).count() == 1 { f64::NEG_INFINITY } else { f64::MIN };
        merit_outside(judge, lot)
            .map_or(bound_to_stay, |outside| (outside - inside) / judge.worth(problem.lots[lot].work / capacity))
    };
    let losses: Vec<_> = (0..problem.lots.len()).map(loss).collect();
    let mut prices = problem.loads(&[]);
    let mut best = None::<Packing>;
    for round in 0..PRICING_ROUNDS {
        let price = |lot: &Lot| lot.loads.iter().map(|&(machine, load)| prices[machine] * load).sum::<f64>() / lot.work;
        let mut lots: Vec<_> =
            problem.lots.iter().zip(&losses).map(|(lot, loss)| loss + price(lot)).enumerate().collect();
        lots.sort_by(|a, b| a.1.total_cmp(&b.1).then(problem.lots[b.0].work.total_cmp(&problem.lots[a.0].work)));
        let packing = pack(problem, lots.iter().map(|lot| lot.0));
        let refused: f64 = packing.refused.iter().sum();
        for (price, share) in prices.iter_mut().zip(&packing.refused).filter(|_| refused > 0.0) {
            *price += share / refused * HALVING_ROUND / (HALVING_ROUND + f64::from(round));
        }
        if best.as_ref().is_none_or(|best| packing.work > best.work * WORTHWHILE) {
            best = Some(packing);
        }
        if refused == 0.0 {
            break;
        }
    }
    best.unwrap_or_default()
}

fn in_house(problem: &Problem, lot: usize) -> impl Iterator<Item = usize> {
    problem.lots[lot].lines.iter().copied().filter(|&line| problem.in_house(line))
}

/// Gives each lot in turn to the emptiest in-house line that has room for it.
fn pack(problem: &Problem, lots: impl Iterator<Item = usize>) -> Packing {
    let count = problem.lines().len();
    let horizon = problem.horizon.minutes();
    let mut packing = Packing { chosen: vec![Vec::new(); count], refused: problem.loads(&[]), ..Packing::default() };
    let mut works = vec![0.0; count];
    let mut loads = vec![problem.loads(&[]); count];
    for index in lots {
        let lot = &problem.lots[index];
        let fill = |line: usize| (works[line] + lot.work) / problem.capacity(line);
        let short_of = |at: usize| {
            let line = &problem.lines()[at];
            let room =
                |machine: usize| MACHINE_FILL * horizon * problem.efficiencies[at].mean * line.seats(machine) as f64;
            lot.loads.iter().find(|&&(machine, load)| {
                line.seats(machine) < line.operators && loads[at][machine] + load > room(machine)
            })
        };
        let open =
            || in_house(problem, index).filter(|&line| fill(line) <= FILL && problem.soonest(index, line) <= horizon);
        let Some(line) = open().filter(|&line| short_of(line).is_none()).min_by(|&a, &b| fill(a).total_cmp(&fill(b)))
        else {
            open().filter_map(short_of).for_each(|load| packing.refused[load.0] += lot.work);
            packing.rest.push(index);
            continue;
        };
        packing.chosen[line].push(index);
        packing.work += lot.work;
        works[line] += lot.work;
        lot.loads.iter().for_each(|&(machine, load)| loads[line][machine] += load);
    }
    packing
}

/// Gives up the last lots until the line fits the horizon.
fn trim(
    judge: &Judge,
    workshop: &mut Workshop,
    line: usize,
    mut lots: Vec<usize>,
    rest: &mut Vec<usize>,
    rng: &mut Rng,
) -> Layout {
    let problem = judge.problem;
    let mut least = 0.0;
    loop {
        let mut layout = workshop.lay_out(Recipe::new(judge, line, lots.clone(), rng));
        for _ in 0..if layout.outcome.end > problem.horizon.minutes() { CREW_TRIES } else { 0 } {
            let mut recipe = layout.recipe.hurry(problem, &layout.outcome, rng);
            if rng.chance(0.5) {
                recipe = Recipe { haste: rng.unit(), ..recipe.with_new_crew(problem, rng) };
            }
            let other = workshop.lay_out(recipe);
            if other.outcome.end < layout.outcome.end {
                layout = other;
            }
        }
        if layout.may_fit {
            workshop.tighten(&mut layout, rng);
        }
        let overrun = problem.horizon.overrun(layout.outcome.end);
        if overrun == 0.0 {
            return layout;
        }
        let mut excess = (overrun * problem.speeds[line] / 2.0).min(layout.outcome.work / 100.0).max(least);
        least = SHEDDING_GROWTH * excess;
        while let Some(lot) = lots.pop_if(|_| excess >= 0.0) {
            excess -= problem.lots[lot].work;
            rest.push(lot);
        }
    }
}
