//! A learning curve as the trade states it: a team's efficiency on the first, second, … day of a model.

use serde::{Deserialize, Serialize};

/// Days of one efficiency. It lasts until the next begins, and the last for ever.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Level {
    /// Worked minutes on the model when it begins.
    pub from: f64,
    /// The work done by then.
    pub work_before: f64,
    pub efficiency: f64,
}

/// *Work* is in standard minutes for each person: what would be worked minutes at 100%.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ramp {
    levels: Vec<Level>,
}

impl Ramp {
    /// From days, rising and counted from 1, with their efficiencies above 0. The first row also holds before its day.
    pub fn new(days: &[(u32, f64)], day_minutes: f64) -> Self {
        let mut levels: Vec<Level> = Vec::new();
        for &(day, efficiency) in days {
            let level = match levels.last() {
                None => Level { from: 0.0, work_before: 0.0, efficiency },
                Some(last) => {
                    let from = f64::from(day.saturating_sub(1)) * day_minutes;
                    Level { from, work_before: last.work_before + (from - last.from) * last.efficiency, efficiency }
                }
            };
            levels.push(level);
        }
        Self { levels }
    }

    pub fn levels(&self) -> &[Level] {
        &self.levels
    }

    /// The work done in the first minutes.
    pub fn work_in(&self, minutes: f64) -> f64 {
        let level = self.levels.iter().take_while(|level| level.from <= minutes).last();
        level.map_or(0.0, |level| level.work_before + (minutes - level.from) * level.efficiency)
    }

    /// The minutes that the first work takes.
    #[inline]
    pub fn minutes_for(&self, work: f64) -> f64 {
        let level = self.levels.iter().take_while(|level| level.work_before <= work).last();
        level.map_or(0.0, |level| level.from + (work - level.work_before) / level.efficiency)
    }

    /// The minutes for more work, once some is done.
    #[inline]
    pub fn minutes_after(&self, done: f64, work: f64) -> f64 {
        (self.minutes_for(done + work) - self.minutes_for(done)).max(0.0)
    }

    /// The least that some work takes, wherever in the first `most_done` of work it begins.
    pub fn least_minutes(&self, most_done: f64, work: f64) -> f64 {
        // The time is piecewise linear in what is done, and bends where the work begins or ends with a level.
        let bends = self.levels.iter().flat_map(|level| [level.work_before, level.work_before - work]);
        let starts = bends.filter(|done| (0.0..most_done).contains(done)).chain([most_done]);
        starts.map(|done| self.minutes_after(done, work)).fold(f64::INFINITY, f64::min)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn work_climbs_the_days_and_then_keeps_to_the_last() {
        let ramp = Ramp::new(&[(1, 0.4), (2, 0.6), (3, 0.8)], 480.0);
        assert_eq!(ramp.minutes_for(900.0), 1485.0);
        assert_eq!(ramp.work_in(1485.0), 900.0);
        assert_eq!(ramp.minutes_after(450.0, 450.0), 1485.0 - 910.0);
    }

    #[test]
    fn the_least_time_of_a_ramp_that_dips_is_at_its_peak() {
        let ramp = Ramp::new(&[(1, 0.5), (2, 1.0), (3, 0.25)], 100.0);
        assert_eq!(ramp.least_minutes(1000.0, 100.0), 100.0);
        assert_eq!(ramp.least_minutes(0.0, 100.0), 150.0);
    }
}
