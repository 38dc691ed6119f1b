//! Curves and ramps as tables, so that a time is looked up and not solved for.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use crate::learning::Ramp;
use crate::search::later;
use crate::shop::{Mode, Pace, Shop, TaskId, TeamState};

/// The points of a table. They are evenly spaced in the square root of the pieces, since curves bend most at first.
const POINTS: usize = 256;

/// A straight piece of a table, or where a ramp bends: the value at which it begins, and its slope or the change in that.
#[derive(Clone, Copy)]
struct Leg {
    from: f64,
    slope: f64,
}

pub struct Paces<'a> {
    shop: &'a Shop,
    /// For each curve, the minutes for the first so many pieces.
    curves: Vec<OnceCell<Vec<Leg>>>,
    /// Each ramp's minutes for each unit of work.
    ramps: Vec<Vec<Leg>>,
    /// A table's second point is at one step.
    steps_a_piece: f64,
    per_half_life: f64,
}

/// A team at work on a task, from some experience on.
#[derive(Clone, Copy)]
pub struct Stint<'p> {
    table: Table<'p>,
    /// In the table's units: what a piece counts for, and the experience.
    scale: f64,
    done: f64,
    minutes_before: f64,
    /// The minutes for each piece that no experience saves.
    fixed: f64,
}

#[derive(Clone, Copy)]
enum Table<'p> {
    Curve(&'p [Leg]),
    Ramp(&'p [Leg]),
}

impl<'a> Paces<'a> {
    pub fn new(shop: &'a Shop) -> Self {
        let mut totals = BTreeMap::new();
        for (id, task) in shop.tasks.iter_enumerated() {
            *totals.entry(task.skill.ok_or(id)).or_insert_with(|| shop.most_remembered(id)) += shop.quantity(id);
        }
        let most = totals.into_values().fold(f64::MIN_POSITIVE.sqrt(), f64::max);
        Self {
            shop,
            curves: vec![OnceCell::new(); shop.learning.curves.len()],
            ramps: shop.learning.ramps.iter().map(bends).collect(),
            steps_a_piece: ((POINTS - 1) * (POINTS - 1)) as f64 / most,
            per_half_life: shop.learning.half_life.map_or(0.0, f64::recip),
        }
    }

    /// For a task of so many pieces.
    #[inline(always)]
    pub fn stint(&self, pieces: f64, mode: &Mode, experience: f64) -> Stint<'_> {
        let standard = self.shop.standard(mode);
        let (table, scale, fixed) = match standard.pace {
            Pace::Steady => (Table::Ramp(&[]), 0.0, mode.minutes / pieces),
            Pace::Curve(curve) => {
                (Table::Curve(self.curves[curve].get_or_init(|| self.tabulate(curve))), self.steps_a_piece, 0.0)
            }
            Pace::Ramp { ramp, work_a_piece } => {
                (Table::Ramp(&self.ramps[ramp]), work_a_piece, standard.fixed / pieces)
            }
        };
        let done = scale * experience;
        Stint { table, scale, done, minutes_before: table.minutes_for(done), fixed }
    }

    /// Close to [`Shop::minutes`].
    #[inline(always)]
    pub fn minutes(&self, pieces: f64, mode: &Mode, experience: f64) -> f64 {
        if experience > 0.0 { self.stint(pieces, mode, experience).minutes_of_first(pieces) } else { mode.minutes }
    }

    /// Close to [`TeamState::experience`].
    #[inline(always)]
    pub fn experience(&self, state: &TeamState, task: TaskId, moment: f64) -> f64 {
        let memory = self.shop.tasks[task].skill.and_then(|skill| state.memory(skill));
        memory.map_or(0.0, |memory| memory.pieces * self.remembered(moment - memory.since))
    }

    /// The share of experience that is left after so many elapsed minutes, to five digits.
    #[inline(always)]
    pub fn remembered(&self, minutes: f64) -> f64 {
        let half_lives = later(minutes * self.per_half_life, 0.0).min(1000.0);
        let whole = (half_lives + 0.5) as u32;
        let x = (f64::from(whole) - half_lives) * std::f64::consts::LN_2;
        let square = x * x;
        // In three parts that do not wait for one another.
        let exponential =
            (1.0 + x) + square * (1.0 / 2.0 + x * (1.0 / 6.0)) + square * square * (1.0 / 24.0 + x * (1.0 / 120.0));
        exponential * f64::from_bits(u64::from(1023 - whole) << 52)
    }

    #[cold]
    fn tabulate(&self, curve: usize) -> Vec<Leg> {
        let minutes =
            |point: usize| self.shop.learning.curves[curve].minutes((point * point) as f64 / self.steps_a_piece);
        let points: Vec<_> = (0..POINTS).map(minutes).collect();
        let leg =
            |(point, ends): (usize, &[f64])| Leg { from: ends[0], slope: (ends[1] - ends[0]) / (2 * point + 1) as f64 };
        points.windows(2).enumerate().map(leg).collect()
    }
}

impl Stint<'_> {
    /// Close to [`Shop::minutes_of_first`].
    #[inline(always)]
    pub fn minutes_of_first(&self, pieces: f64) -> f64 {
        pieces * self.fixed + (self.table.minutes_for(self.done + self.scale * pieces) - self.minutes_before)
    }
}

impl Table<'_> {
    #[inline(always)]
    fn minutes_for(self, done: f64) -> f64 {
        match self {
            Self::Ramp(bends) => bends.iter().fold(0.0, |sum, bend| sum + bend.slope * later(done - bend.from, 0.0)),
            Self::Curve(legs) => {
                let point = (done.sqrt() as u32).min(POINTS as u32 - 2);
                let leg = legs[point as usize];
                leg.from + leg.slope * (done - f64::from(point * point))
            }
        }
    }
}

fn bends(ramp: &Ramp) -> Vec<Leg> {
    let mut slope = 0.0;
    let mut bends = Vec::new();
    for level in ramp.levels() {
        bends.push(Leg { from: level.work_before, slope: level.efficiency.recip() - slope });
        slope = level.efficiency.recip();
    }
    bends
}
