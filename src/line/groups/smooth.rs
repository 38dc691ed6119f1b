//! Evens out a classic line's loads, by annealing on the sum of their squares.

use super::anneal::accepts;
use super::model::Model;
use super::placement::Placement;
use crate::search::Rng;

const TRIES: usize = 5000;
/// Where the cooling starts, in squares of the mean task, and the share of that at which it ends.
const HEAT: f64 = 0.05;
const FINAL_SHARE: f64 = 0.002;

pub struct Smoother {
    model: Model,
    placement: Placement,
    /// No station may be slower than the slowest of the best placement.
    ceiling: i64,
    /// The sum of squares now, less the best one's.
    excess: f64,
    squares: Vec<f64>,
    /// Whether empty stations may be given work.
    may_open: bool,
    best: Vec<usize>,
    /// The steps taken, and all there are.
    steps: (usize, usize),
}

impl Smoother {
    pub fn new(model: Model, places: &[usize], may_open: bool) -> Self {
        let placement = Placement::new(&model, places);
        let squares = placement.load.iter().map(|&load| square(load)).collect();
        let ceiling = slowest(&placement);
        let steps = (0, (model.tasks() / 3).clamp(4, 100));
        Self { model, placement, ceiling, excess: 0.0, squares, may_open, best: places.to_vec(), steps }
    }

    pub fn finished(&self) -> bool {
        self.steps.0 >= self.steps.1
    }

    /// Gives the best placement, if it changed. The first step only descends; the rest are one cooling.
    pub fn step(&mut self, rng: &mut Rng) -> Option<&[usize]> {
        let mean = self.model.time.iter().sum::<i64>() as f64 / self.model.tasks() as f64;
        let cooled = libm::pow(FINAL_SHARE, self.steps.0 as f64 / (self.steps.1 - 1) as f64);
        let temperature = if self.steps.0 == 0 { 0.0 } else { HEAT * mean * mean * cooled };
        let mut improved = false;
        self.steps.0 += 1;
        for _ in 0..TRIES {
            let Some(rise) = self.stir(rng).filter(|&rise| accepts(rise, temperature, rng)) else {
                self.placement.undo(&self.model);
                continue;
            };
            let mut relieved = false;
            for &station in &self.placement.touched {
                let old = std::mem::replace(&mut self.squares[station], square(self.placement.load[station]));
                relieved |= old == square(self.ceiling);
            }
            self.placement.keep();
            self.excess += rise;
            if self.excess < -0.5 || relieved && slowest(&self.placement) < self.ceiling {
                self.ceiling = slowest(&self.placement);
                self.excess = 0.0;
                improved = true;
                self.best.clone_from(&self.placement.places);
            }
        }
        improved.then_some(&self.best)
    }

    /// The rise in the sum of squares from a random move, if it is allowed.
    fn stir(&mut self, rng: &mut Rng) -> Option<f64> {
        if !self.placement.stir(&self.model, rng) || self.placement.clashes > 0 {
            return None;
        }
        let change = |&station: &usize| {
            let load = self.placement.load[station];
            let old = self.squares[station];
            let stays_open =
                self.may_open || self.best.contains(&station) || self.placement.members[station].is_empty();
            (load <= self.ceiling && (old > 0.0 || stays_open)).then(|| square(load) - old)
        };
        self.placement.touched.iter().map(change).sum()
    }
}

fn square(load: i64) -> f64 {
    load as f64 * load as f64
}

fn slowest(placement: &Placement) -> i64 {
    placement.load.iter().copied().max().unwrap_or(0)
}
