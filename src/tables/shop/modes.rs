//! How long a lot takes a team: by a time, standard minutes, a rate, or the team's curve.

use std::collections::HashMap;

use super::lots::LotNames;
use super::ramps::Ramps;
use super::teams::TeamNames;
use super::{LARGEST, ShopCause};
use crate::shop::{ByLot, ByTask, ByTeam, Lot, LotId, Mode, Needs, Pace, Standard, Task, TeamId};
use crate::tables::learning::CurveRow;
use crate::tables::{Days, Names, Record};

/// A length of work or a rate: by the minute, or by the working day.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Amount {
    number: f64,
    is_by_day: bool,
}

impl Amount {
    pub fn read(record: &Record, key: &str) -> Option<Self> {
        let is_rate = key == "rate";
        let days = record.text(key).and_then(Days::parse);
        let is_sound = |days: &Days| {
            days.is_rate == is_rate && (0.0..=LARGEST).contains(&days.number) && (days.number > 0.0 || !is_rate)
        };
        match days.filter(is_sound) {
            Some(days) => Some(Self { number: days.number, is_by_day: true }),
            None if is_rate => Some(Self { number: record.positive(key)?, is_by_day: false }),
            None => Some(Self { number: record.non_negative(key)?, is_by_day: false }),
        }
    }

    /// The minutes in its unit of time, for a team with such a day.
    fn unit(self, day: f64) -> f64 {
        if self.is_by_day { day } else { 1.0 }
    }

    fn minutes(self, day: f64) -> f64 {
        self.number * self.unit(day)
    }
}

/// What a row says of time.
#[derive(Clone, Copy, Debug, Default)]
pub struct Timing {
    /// For the whole lot.
    pub time: Amount,
    pub per_piece: Option<PerPiece>,
}

#[derive(Clone, Copy, Debug)]
pub enum PerPiece {
    /// One person's, at full efficiency.
    StandardMinutes(Amount),
    /// The whole team's pieces.
    Rate(Amount),
}

impl Timing {
    /// None if the row says nothing of time. A cell that is wrong leaves a fault, and counts as 0.
    pub fn read(record: &Record) -> Option<Self> {
        let time = Amount::read(record, "time").unwrap_or_default();
        let standard_minutes = Amount::read(record, "piece_time").map(PerPiece::StandardMinutes);
        let rate = Amount::read(record, "rate").map(PerPiece::Rate);
        if standard_minutes.is_some() && rate.is_some() {
            record.fault("rate", ShopCause::PieceTimeAndRate);
        }
        let is_given = ["time", "piece_time", "rate"].iter().any(|key| record.text(key).is_some());
        is_given.then_some(Self { time, per_piece: standard_minutes.or(rate) })
    }
}

/// A team at one of its stages, with the setup and the needs that the step has there.
#[derive(Clone, Default)]
pub struct Site {
    pub team: TeamId,
    pub stage: usize,
    pub setup: f64,
    pub needs: Needs,
}

/// Why a team has no mode for a lot.
pub enum Lack {
    /// Nothing gives it a time.
    Time,
    /// A fault in the lot's own row.
    Cell(&'static str, ShopCause),
}

pub struct Modes<'a> {
    lots: &'a ByLot<Lot>,
    names: &'a LotNames,
    teams: &'a TeamNames,
    curves: &'a [CurveRow<'a>],
    /// For each of the lots' families, each team's curve.
    family_curves: Vec<ByTeam<Option<usize>>>,
    solved: Solved,
    pub ramps: Ramps,
    /// The minutes of each team's working day.
    days: ByTeam<f64>,
    has_standard_minutes: ByTeam<bool>,
    pub standards: Vec<Standard>,
    indices: HashMap<([u64; 6], Needs), u32>,
    /// The standard that each team had last, and after those each curve. It is most often the next too.
    latest: Vec<Option<u32>>,
}

/// Minutes by curves. Lots of one family and quantity are common, and solving a curve for its time is not free.
#[derive(Default)]
struct Solved {
    /// For each family and quantity, each team's; 0 until it is asked for.
    rows: Vec<ByTeam<f64>>,
    row_of: HashMap<(usize, u64), usize>,
    /// The latest lot and its row, since a lot's teams come one after another.
    latest: Option<(LotId, usize)>,
}

impl Solved {
    fn row(&mut self, lot: LotId, family: usize, quantity: f64, teams: usize) -> &mut ByTeam<f64> {
        let row = match self.latest {
            Some((latest, row)) if latest == lot => row,
            _ => *self.row_of.entry((family, quantity.to_bits())).or_insert_with(|| {
                self.rows.push(vec![0.0; teams].into());
                self.rows.len() - 1
            }),
        };
        self.latest = Some((lot, row));
        &mut self.rows[row]
    }
}

impl<'a> Modes<'a> {
    pub fn new(
        (lots, names): (&'a ByLot<Lot>, &'a LotNames),
        teams: &'a TeamNames,
        curves: &'a [CurveRow<'a>],
        (ramps, days): (Ramps, ByTeam<f64>),
        left_out: &mut Names,
    ) -> Self {
        let mut family_curves = vec![ByTeam::new(); names.families.all().len()];
        for (index, row) in curves.iter().enumerate() {
            if teams.all_named(row.team).is_empty() {
                left_out.add(row.team);
            }
            if let Some(own) = names.families.find(row.family).map(|family| &mut family_curves[family]) {
                own.resize(teams.names.len(), None);
                teams.all_named(row.team).iter().for_each(|&team| _ = own[team].get_or_insert(index));
            }
        }
        let latest = vec![None; teams.names.len() + curves.len()];
        let (solved, indices) = Default::default();
        Self {
            lots,
            names,
            teams,
            curves,
            family_curves,
            solved,
            ramps,
            days,
            has_standard_minutes: vec![false; teams.names.len()].into(),
            standards: Vec::new(),
            indices,
            latest,
        }
    }

    /// By the timing if there is one, or else by the team's curve for the lot's family.
    pub fn mode(&mut self, lot: LotId, site: &Site, timing: Option<Timing>) -> Result<Mode, Lack> {
        let (minutes, pace) = match timing {
            Some(timing) => self.by_timing(lot, site.team, timing)?,
            None => self.by_curve(lot, site.team)?,
        };
        if !(0.0..=LARGEST).contains(&minutes) {
            let team = self.teams.names[site.team].clone();
            return Err(Lack::Cell("quantity", ShopCause::TooLong { lot: self.names.name(lot).into(), team }));
        }
        // A time that stands alone is that of all the pieces, and the parts of a split step share it.
        let fixed = timing
            .filter(|timing| timing.per_piece.is_some())
            .map_or(0.0, |timing| timing.time.minutes(self.days[site.team]));
        let Site { team, stage, setup, needs } = site.clone();
        let standard = self.index_of(Standard { team, stage, setup, pace, fixed, needs });
        Ok(Mode { team, standard, minutes })
    }

    /// A team that has no work in standard minutes does its times and its rates at its efficiency.
    pub fn apply_efficiency(&mut self, tasks: &mut ByTask<Task>) {
        let efficiency = |team: TeamId| {
            Some(self.teams.efficiency[team]).filter(|&share| share != 1.0 && !self.has_standard_minutes[team])
        };
        if self.days.keys().all(|team| efficiency(team).is_none()) {
            return;
        }
        for mode in tasks.iter_mut().flat_map(|task| &mut task.modes) {
            let is_timed = self.standards[mode.standard as usize].pace == Pace::Steady;
            mode.minutes /= efficiency(mode.team).filter(|_| is_timed).unwrap_or(1.0);
        }
        self.standards.iter_mut().for_each(|standard| standard.fixed /= efficiency(standard.team).unwrap_or(1.0));
    }

    fn by_timing(&mut self, lot: LotId, team: TeamId, Timing { time, per_piece }: Timing) -> Result<(f64, Pace), Lack> {
        let day = self.days[team];
        let time = time.minutes(day);
        let Some(per_piece) = per_piece else { return Ok((time, Pace::Steady)) };
        let no_quantity = || Lack::Cell("quantity", ShopCause::PiecesNeedQuantity { lot: self.names.name(lot).into() });
        let quantity = self.lots[lot].quantity.ok_or_else(no_quantity)?;
        let work_a_piece = match per_piece {
            PerPiece::Rate(rate) => return Ok((time + quantity * rate.unit(day) / rate.number, Pace::Steady)),
            PerPiece::StandardMinutes(minutes) => minutes.minutes(day) / self.teams.people[team],
        };
        self.has_standard_minutes[team] = true;
        Ok(match self.ramps.find(team, lot) {
            Some(ramp) => {
                let minutes = self.ramps.used[ramp].minutes_for(quantity * work_a_piece);
                (time + minutes, Pace::Ramp { ramp, work_a_piece })
            }
            None => (time + quantity * work_a_piece / self.teams.efficiency[team], Pace::Steady),
        })
    }

    fn by_curve(&mut self, lot: LotId, team: TeamId) -> Result<(f64, Pace), Lack> {
        let family = self.names.family_of[lot].ok_or(Lack::Time)?;
        let curve = self.family_curves[family].get(team).copied().flatten().ok_or(Lack::Time)?;
        let no_quantity = || Lack::Cell("quantity", ShopCause::NoQuantity { lot: self.names.name(lot).into() });
        let quantity = self.lots[lot].quantity.ok_or_else(no_quantity)?;
        let minutes = &mut self.solved.row(lot, family, quantity, self.teams.names.len())[team];
        if *minutes == 0.0 {
            *minutes = self.curves[curve].curve.minutes(quantity);
        }
        Ok((*minutes, Pace::Curve(curve)))
    }

    fn index_of(&mut self, standard: Standard) -> u32 {
        let latest = match standard.pace {
            Pace::Curve(curve) => &mut self.latest[self.teams.names.len() + curve],
            _ => &mut self.latest[standard.team.index()],
        };
        if let Some(index) = latest.filter(|&index| self.standards[index as usize] == standard) {
            return index;
        }
        let [kind, work] = match standard.pace {
            Pace::Steady => [0; 2],
            Pace::Curve(curve) => [2 * curve as u64 + 1, 0],
            Pace::Ramp { ramp, work_a_piece } => [2 * ramp as u64 + 2, work_a_piece.to_bits()],
        };
        let [setup, fixed] = [standard.setup, standard.fixed].map(f64::to_bits);
        let key =
            ([standard.team.index() as u64, standard.stage as u64, setup, kind, fixed, work], standard.needs.clone());
        *latest.insert(*self.indices.entry(key).or_insert_with(|| {
            self.standards.push(standard);
            self.standards.len() as u32 - 1
        }))
    }
}
