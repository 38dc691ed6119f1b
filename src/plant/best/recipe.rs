//! The few choices from which a line's whole timetable follows.

use std::rc::Rc;

use super::score::Judge;
use crate::plant::Problem;
use crate::plant::holdings::Holdings;
use crate::plant::plan::Outcome;
use crate::search::Rng;

/// A line loaded above this share of its capacity starts out with closing lots.
const FULL: f64 = 0.85;
/// Above this share, it has no room for idle time at all.
const BUSY: f64 = 0.98;
/// A new recipe's `overlap` and `haste`.
const FIRST_OVERLAP: f64 = 0.2;
const FIRST_HASTE: f64 = 0.5;
/// The most of their leads that hurried lots lose at a time.
const MOST_FADING: f64 = 0.2;
/// The chance that a lot's place, or the number of closing lots, changes by any amount. Otherwise a lot stays so near.
const LEAP: f64 = 0.3;
const NEAR_PLACES: usize = 4;
/// Machines are handed out by loads that are blurred: at least this share of each counts, and a further share is drawn.
const LEAST_COUNTED: f64 = 0.8;
const DRAWN_COUNTED: f64 = 0.4;

#[derive(Clone, Debug)]
pub struct Recipe {
    pub line: usize,
    /// The most pressing first.
    pub lots: Vec<usize>,
    /// Every machine is handed out, whether or not these lots need it.
    pub holdings: Rc<Holdings>,
    /// Whether an operator may wait for a more pressing task, as in the thesis's placement.
    /// The choices below apply only if not.
    pub patient: bool,
    /// So many of the last lots advance together, so that every operator has work to the end.
    pub closing: usize,
    /// From 0, where a lot's tasks all go before the next lot's, to 1, where lots overlap freely.
    pub overlap: f64,
    /// From 0 to 1: how far tasks on a nearly full machine type go ahead of others.
    pub haste: f64,
    /// Lots that tend to end last, with the minutes by which they now go ahead.
    pub hurried: Vec<(usize, f64)>,
}

impl Recipe {
    pub fn new(judge: &Judge, line: usize, mut lots: Vec<usize>, rng: &mut Rng) -> Self {
        let problem = judge.problem;
        lots.sort_by(|&a, &b| judge.rank(b).total_cmp(&judge.rank(a)));
        let is_full = problem.work(&lots) > FULL * problem.capacity(line);
        let closing = if is_full { problem.lines()[line].hands() * 3 / 2 } else { 0 };
        let holdings = Rc::new(spread(problem, line, &lots, rng));
        Self {
            line,
            lots,
            holdings,
            patient: false,
            closing,
            overlap: FIRST_OVERLAP,
            haste: FIRST_HASTE,
            hurried: Vec::new(),
        }
    }

    /// The same choices with other lots, each newcomer placed by its rank.
    pub fn exchange(&self, judge: &Judge, leaving: &[usize], coming: &[usize]) -> Self {
        let mut recipe = self.clone();
        recipe.lots.retain(|lot| !leaving.contains(lot));
        recipe.hurried.retain(|hurried| !leaving.contains(&hurried.0));
        for &lot in coming {
            let ahead = recipe.lots.iter().filter(|&&other| judge.rank(other) >= judge.rank(lot)).count();
            recipe.lots.insert(ahead, lot);
        }
        recipe.close_if_busy(judge.problem);
        recipe
    }

    /// The same choices for another plan's lots and holders. Machines that it left unused go as they do here.
    pub fn after(&self, problem: &Problem, lots: Vec<usize>, holdings: &Holdings) -> Self {
        let line = &problem.lines()[self.line];
        let mut pairs = holdings.pairs().collect::<Vec<_>>();
        for machine in 0..line.machines.len() {
            let holders = holdings.holders(machine);
            let others = self.holdings.holders(machine).iter().filter(|operator| !holders.contains(operator));
            let unused = line.seats(machine).saturating_sub(holders.len());
            pairs.extend(others.take(unused).map(|&operator| (machine, operator as usize)));
        }
        let mut recipe = Self { lots, holdings: Rc::new(Holdings::new(line, pairs)), hurried: Vec::new(), ..*self };
        recipe.close_if_busy(problem);
        recipe
    }

    pub fn with_new_crew(self, problem: &Problem, rng: &mut Rng) -> Self {
        Self { holdings: Rc::new(spread(problem, self.line, &self.lots, rng)), ..self }
    }

    /// The squeaky wheel gets the grease: lots that ended past the horizon go further ahead.
    pub fn hurry(&self, problem: &Problem, outcome: &Outcome, rng: &mut Rng) -> Self {
        let mut recipe = self.clone();
        let fading = 1.0 - MOST_FADING * rng.unit() * rng.unit();
        recipe.hurried.iter_mut().for_each(|hurried| hurried.1 *= fading);
        for &(lot, end) in outcome.ends.iter().filter(|end| problem.horizon.overrun(end.1) > 0.0) {
            let lead = problem.horizon.overrun(end) * 2.0 * rng.unit();
            match recipe.hurried.iter_mut().find(|hurried| hurried.0 == lot) {
                Some(hurried) => hurried.1 += lead,
                None => recipe.hurried.push((lot, lead)),
            }
        }
        recipe
    }

    /// The recipe with one choice changed. Of 20 draws, 9 move a lot and 5 a machine.
    pub fn vary(&self, problem: &Problem, rng: &mut Rng) -> Self {
        let mut recipe = self.clone();
        let count = recipe.lots.len();
        match rng.below(20) {
            0..9 if count > 1 => {
                // The first lots weigh most in the delivery index.
                let from = (count as f64 * rng.unit() * rng.unit().sqrt()) as usize;
                let reach = if rng.chance(LEAP) { count } else { NEAR_PLACES };
                let lot = recipe.lots.remove(from);
                recipe.lots.insert(rng.between(from.saturating_sub(reach), (from + reach).min(count - 1)), lot);
            }
            0..14 => recipe.pass_machine(problem, rng),
            14 => recipe = recipe.with_new_crew(problem, rng),
            15 => recipe.patient = !recipe.patient,
            16 if rng.chance(LEAP) => recipe.closing = rng.between(0, count),
            16 | 17 => recipe.closing = (recipe.closing.min(count) + rng.below(5)).saturating_sub(2),
            18 => recipe.overlap = rng.unit() * rng.unit(),
            _ => recipe.haste = rng.unit(),
        }
        recipe.close_if_busy(problem);
        recipe
    }

    /// A full line needs more closing lots than it has operators, since each lot ends in a single chain.
    fn close_if_busy(&mut self, problem: &Problem) {
        let hands = problem.lines()[self.line].hands();
        if self.lots.len() > hands && problem.work(&self.lots) > BUSY * problem.capacity(self.line) {
            self.closing = self.closing.max(hands * 3 / 2);
            self.patient = false;
        }
    }

    /// Passes a machine that some lot needs to an operator who has none of its type.
    fn pass_machine(&mut self, problem: &Problem, rng: &mut Rng) {
        let line = &problem.lines()[self.line];
        let Some(&lot) = self.lots.get(rng.below(self.lots.len())) else { return };
        let loads = &problem.lots[lot].loads;
        let scarce: Vec<_> = loads.iter().map(|load| load.0).filter(|&at| line.machines[at] < line.operators).collect();
        let Some(&machine) = scarce.get(rng.below(scarce.len())) else { return };
        let holders = self.holdings.holders(machine);
        let from = holders[rng.below(holders.len())] as usize;
        let mut others = (0..line.operators).filter(|&operator| !holders.contains(&(operator as u32)));
        let to = others.nth(rng.below(line.operators - holders.len())).unwrap_or(from);
        let pairs = self.holdings.pairs().map(|pair| if pair == (machine, from) { (machine, to) } else { pair });
        self.holdings = Rc::new(Holdings::new(line, pairs.collect()));
    }
}

/// Hands out every machine, the busiest type first, each to the operators with least to do so far.
fn spread(problem: &Problem, line: usize, lots: &[usize], rng: &mut Rng) -> Holdings {
    let line = &problem.lines()[line];
    let loads = problem.loads(lots);
    // A type that these lots do not need may serve a later one, so it counts for a little.
    let least = loads.iter().sum::<f64>() / 100.0 + 1e-9;
    let share = |machine: usize| {
        (machine, (loads[machine] + least) / line.seats(machine) as f64 * (LEAST_COUNTED + DRAWN_COUNTED * rng.unit()))
    };
    let mut shares: Vec<_> = (0..loads.len()).filter(|&machine| line.seats(machine) > 0).map(share).collect();
    shares.sort_by(|a, b| b.1.total_cmp(&a.1));
    let mut duties: Vec<(usize, f64)> = (0..line.operators).map(|operator| (operator, 0.0)).collect();
    let mut pairs = Vec::new();
    for (machine, share) in shares {
        for (operator, duty) in &mut duties[..line.seats(machine)] {
            *duty += share;
            pairs.push((machine, *operator));
        }
        duties.sort_by(|a, b| a.1.total_cmp(&b.1));
    }
    Holdings::new(line, pairs)
}
