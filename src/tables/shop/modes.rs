//! How long a lot takes a team: by a time, standard minutes, a rate, or the team's curve.

use std::collections::HashMap;

use super::lots::LotNames;
use super::ramps::Ramps;
use super::teams::TeamNames;
use super::{LARGEST, ShopCause};
use crate::shop::{ByLot, ByTeam, Lot, LotId, Mode, Needs, Pace, Standard, TeamId};
use crate::tables::learning::CurveRow;
use crate::tables::{Names, Record};

/// What a row says of time.
#[derive(Clone, Copy, Debug, Default)]
pub struct Timing {
    /// For the whole lot.
    pub time: f64,
    pub per_piece: Option<PerPiece>,
}

#[derive(Clone, Copy, Debug)]
pub enum PerPiece {
    /// One person's, at full efficiency.
    StandardMinutes(f64),
    /// The whole team's pieces a minute.
    Rate(f64),
}

impl Timing {
    /// None if the row says nothing of time. A cell that is wrong leaves a fault, and counts as 0.
    pub fn read(record: &Record) -> Option<Self> {
        let time = record.non_negative("time").unwrap_or(0.0);
        let standard_minutes = record.non_negative("piece_time").map(PerPiece::StandardMinutes);
        let rate = record.positive("rate").map(PerPiece::Rate);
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
        ramps: Ramps,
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
        Self { lots, names, teams, curves, family_curves, solved, ramps, standards: Vec::new(), indices, latest }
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
        let fixed = timing.filter(|timing| timing.per_piece.is_some()).map_or(0.0, |timing| timing.time);
        let Site { team, stage, setup, needs } = site.clone();
        let standard = self.index_of(Standard { team, stage, setup, pace, fixed, needs });
        Ok(Mode { team, standard, minutes })
    }

    fn by_timing(&mut self, lot: LotId, team: TeamId, Timing { time, per_piece }: Timing) -> Result<(f64, Pace), Lack> {
        let Some(per_piece) = per_piece else { return Ok((time, Pace::Steady)) };
        let no_quantity = || Lack::Cell("quantity", ShopCause::PiecesNeedQuantity { lot: self.names.name(lot).into() });
        let quantity = self.lots[lot].quantity.ok_or_else(no_quantity)?;
        let work_a_piece = match per_piece {
            PerPiece::Rate(rate) => return Ok((time + quantity / rate, Pace::Steady)),
            PerPiece::StandardMinutes(minutes) => minutes / self.teams.people[team],
        };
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
