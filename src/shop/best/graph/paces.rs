//! Curves as tables, so that a time is interpolated and not solved for.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use crate::shop::{Mode, Pace, Shop, TaskId};

/// The points of a table. They are evenly spaced in the square root of the pieces, since curves bend most at first.
const POINTS: usize = 256;

pub struct Paces<'a> {
    shop: &'a Shop,
    /// For each curve, the minutes for the first so many pieces.
    tables: Vec<OnceCell<Vec<f64>>>,
    /// The pieces at a table's second point.
    first_step: f64,
}

impl<'a> Paces<'a> {
    pub fn new(shop: &'a Shop) -> Self {
        let mut totals = BTreeMap::new();
        for (id, task) in shop.tasks.iter_enumerated() {
            *totals.entry(task.skill.ok_or(id)).or_insert(0.0) += shop.quantity(id);
        }
        let most = totals.into_values().fold(0.0, f64::max);
        let first_step = most / ((POINTS - 1) * (POINTS - 1)) as f64;
        Self { shop, tables: vec![OnceCell::new(); shop.learning.curves.len()], first_step }
    }

    /// Close to [`Shop::minutes_of_first`].
    #[inline]
    pub fn minutes_of_first(&self, pieces: f64, task: TaskId, mode: &Mode, experience: f64) -> f64 {
        let Pace::Curve(curve) = self.shop.standard(mode).pace else {
            return self.shop.minutes_of_first(pieces, task, mode, experience);
        };
        let table = self.tables[curve].get_or_init(|| {
            let minutes =
                |point: usize| self.shop.learning.curves[curve].minutes((point * point) as f64 * self.first_step);
            (0..POINTS).map(minutes).collect()
        });
        let minutes_for = |pieces: f64| {
            let steps = pieces / self.first_step;
            let point = (steps.sqrt() as u32).min(POINTS as u32 - 2);
            let share = (steps - f64::from(point * point)) / f64::from(2 * point + 1);
            let below = table[point as usize];
            below + share * (table[point as usize + 1] - below)
        };
        minutes_for(experience + pieces) - minutes_for(experience)
    }
}

/// The share of experience that is left after so many half-lives, to five digits.
#[inline]
pub fn remembered(half_lives: f64) -> f64 {
    let half_lives = half_lives.clamp(0.0, 1000.0);
    let whole = (half_lives + 0.5) as u32;
    let x = (f64::from(whole) - half_lives) * std::f64::consts::LN_2;
    let square = x * x;
    // In three parts that do not wait for one another.
    let exponential =
        (1.0 + x) + square * (1.0 / 2.0 + x * (1.0 / 6.0)) + square * square * (1.0 / 24.0 + x * (1.0 / 120.0));
    exponential * f64::from_bits(u64::from(1023 - whole) << 52)
}
