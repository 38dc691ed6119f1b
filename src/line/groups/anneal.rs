//! Simulated annealing over the places of tasks, for fewer people or for fewer moves.
//!
//! A station's last person is charged in full once a part of their time is used, and less below that. So the walk
//! is led to empty that person, where a plain head count would be flat.

use super::model::Model;
use super::placement::Placement;
use crate::search::Rng;

const TRIES: u64 = 6000;
/// A station's last person costs `ENTRY`, and `STEEPNESS` times the share of their time used, up to 1.
const ENTRY: f64 = 0.06;
const STEEPNESS: f64 = 6.0;
/// What a move costs, in mean tasks, while the walk seeks fewer people.
const RELUCTANCE: f64 = 0.15;
/// The first cooling's tries for each task.
const TRIES_A_TASK: u64 = 200;
/// Where a cooling starts and ends: in moves if those are minimised, and otherwise in mean tasks.
const MOVES_TEMPERATURES: (f64, f64) = (0.6, 0.15);
const PEOPLE_TEMPERATURES: (f64, f64) = (0.2, 0.03);
/// The price of a breach in moves: at first, its limits, and the factor by which it follows whether breaches persist.
const FIRST_STRICTNESS: f64 = 4.0;
const STRICTNESSES: (f64, f64) = (0.5, 200.0);
const TIGHTENING: f64 = 1.5;
/// What any crew too many costs at least, in mean tasks.
const LEAST_OVER: f64 = 0.2;
/// A rise of so many temperatures is refused without a draw.
const HOPELESS: f64 = 15.0;

/// What a station adds to the walk's cost.
#[derive(Clone, Copy, Default)]
struct Charge {
    people: f64,
    /// Work beyond the largest crew, in people.
    excess: f64,
    crew: i64,
    overloaded: i64,
}

impl Charge {
    fn add(&mut self, other: Self, sign: i64) {
        self.people += sign as f64 * other.people;
        self.excess += sign as f64 * other.excess;
        self.crew += sign * other.crew;
        self.overloaded += sign * other.overloaded;
    }
}

pub struct Annealer {
    placement: Placement,
    charges: Vec<Charge>,
    total: Charge,
    /// With this many people allowed, the walk seeks fewer moves.
    allowed: Option<usize>,
    /// The mean task, in people.
    grain: f64,
    /// What a grain of infeasibility costs, in moves. It rises while the walk is infeasible.
    strictness: f64,
    was_feasible: bool,
    tried: u64,
    /// The tries in this cooling; each is longer than the last.
    length: u64,
}

impl Annealer {
    pub fn new(model: &Model, places: &[usize], allowed: Option<usize>) -> Self {
        let placement = Placement::new(model, places);
        let charges: Vec<Charge> = (0..model.stations()).map(|station| charge(model, &placement, station)).collect();
        let mut total = Charge::default();
        charges.iter().for_each(|&charge| total.add(charge, 1));
        let grain = (model.time.iter().sum::<i64>() as f64 / model.tasks() as f64 / one(model)).clamp(1e-9, 1.0);
        Self {
            placement,
            charges,
            total,
            allowed,
            grain,
            strictness: FIRST_STRICTNESS,
            was_feasible: false,
            tried: 0,
            length: TRIES_A_TASK * model.tasks() as u64,
        }
    }

    /// Stops early at a feasible placement for which `is_better(people, moves)`.
    pub fn step(
        &mut self,
        model: &Model,
        best: Option<&[usize]>,
        rng: &mut Rng,
        is_better: impl Fn(usize, usize) -> bool,
    ) -> Option<Vec<usize>> {
        if self.tried >= self.length {
            let start = best.unwrap_or(&self.placement.places);
            let length = self.length + self.length / 2;
            *self = Self { length, ..Self::new(model, start, self.allowed) };
        }
        let was_feasible = std::mem::take(&mut self.was_feasible);
        let factor = if was_feasible { 1.0 / TIGHTENING } else { TIGHTENING };
        self.strictness = (self.strictness * factor).clamp(STRICTNESSES.0, STRICTNESSES.1);
        let (hot, cold) = match self.allowed {
            Some(_) => MOVES_TEMPERATURES,
            None => (PEOPLE_TEMPERATURES.0 * self.grain, PEOPLE_TEMPERATURES.1 * self.grain),
        };
        let temperature = hot * libm::pow(cold / hot, self.tried as f64 / self.length as f64);
        let mut cost = self.cost(self.total);
        for _ in 0..TRIES.min(self.length / 8) {
            self.tried += 1;
            if !self.placement.stir(model, rng) {
                self.placement.undo(model);
                continue;
            }
            let mut total = self.total;
            for &station in &self.placement.touched {
                total.add(self.charges[station], -1);
                total.add(charge(model, &self.placement, station), 1);
            }
            let rise = self.cost(total) - cost;
            if !accepts(rise, temperature, rng) {
                self.placement.undo(model);
                continue;
            }
            for &station in &self.placement.touched {
                self.charges[station] = charge(model, &self.placement, station);
            }
            self.placement.keep();
            self.total = total;
            cost += rise;
            let is_feasible = total.overloaded == 0 && self.placement.clashes == 0;
            self.was_feasible |= is_feasible && self.allowed.is_some_and(|allowed| total.crew <= allowed as i64);
            if is_feasible && is_better(total.crew as usize, self.placement.moves) {
                return Some(self.placement.places.clone());
            }
        }
        None
    }

    fn cost(&self, total: Charge) -> f64 {
        let broken = total.excess * STEEPNESS + self.placement.clashes as f64 * self.grain * 2.0;
        let Some(allowed) = self.allowed else {
            return total.people + broken + RELUCTANCE * self.grain * self.placement.moves as f64;
        };
        let over = if total.crew > allowed as i64 {
            (total.people - allowed as f64).max(0.0) + LEAST_OVER * self.grain
        } else {
            0.0
        };
        self.placement.moves as f64 + self.strictness * (over + broken) / self.grain
    }
}

/// The rule of Metropolis.
pub fn accepts(rise: f64, temperature: f64, rng: &mut Rng) -> bool {
    rise <= 0.0 || rise < HOPELESS * temperature && rng.chance(libm::exp(-rise / temperature))
}

fn one(model: &Model) -> f64 {
    (model.capacity[model.capacity.len() - 1] as f64 / (model.capacity.len() - 1) as f64).max(1e-9)
}

fn charge(model: &Model, placement: &Placement, station: usize) -> Charge {
    let load = placement.load[station];
    let crew = placement.crew(model, station);
    let limit = model.limit[station];
    if crew == 0 {
        return Charge::default();
    }
    let used = (load - model.capacity[crew.min(limit + 1) - 1]) as f64 / one(model);
    if crew > limit {
        return Charge { people: limit as f64, excess: used + ENTRY, crew: limit as i64, overloaded: 1 };
    }
    Charge {
        people: (crew - 1) as f64 + (ENTRY + used * STEEPNESS).min(1.0),
        excess: 0.0,
        crew: crew as i64,
        overloaded: 0,
    }
}
