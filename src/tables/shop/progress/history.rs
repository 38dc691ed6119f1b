//! What a plan has to tell of the past, though it holds none of it.

use serde::{Deserialize, Serialize};

use super::ROUNDING;
use super::ledger::{Ledger, Work};
use super::tally::Tallies;
use crate::shop::{LotId, Pace, TaskId, TeamId};
use crate::tables::shop::decisions::StockBook;
use crate::tables::shop::{LotInfo, NamedShop};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct History {
    /// Whether any work is told of, or any lot is given to a team.
    pub is_under_way: bool,
    /// The lots that are closed, cancelled or wholly made.
    pub finished: Vec<String>,
    pub shortfalls: Vec<Shortfall>,
    pub stints: Vec<Stint>,
    /// The last minute that a sheet or an export tells of.
    pub told_until: Option<f64>,
    /// For the next plan.
    pub stock_book: StockBook,
}

/// A lot that will end with fewer good pieces than its quantity.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shortfall {
    pub lot: String,
    pub quantity: f64,
    pub missing: f64,
    /// The first step that lost any, as people call it.
    pub step: String,
    /// The steps that do not depend on that one, if its missing pieces are whole and can go on.
    pub steps_passed: Vec<String>,
}

/// A tablet's work on a step, as it would have been planned when it began. The team's pace is measured against this.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stint {
    pub lot: LotInfo,
    pub step: String,
    pub team: usize,
    pub pieces: Option<f64>,
    pub is_part: bool,
    /// Whether the tablet has finished it.
    pub is_over: bool,
    pub minutes: f64,
    pub pace: Pace,
    pub experience: f64,
}

impl NamedShop {
    /// The shop must not have been cut down yet. `experience` is what the team had as it began.
    pub(super) fn stint(
        &self,
        step: TaskId,
        team: TeamId,
        works: &[&Work],
        made: f64,
        experience: f64,
    ) -> Option<Stint> {
        let shop = &self.shop;
        let mode = shop.tasks[step].mode(team)?;
        let part = works.first().filter(|work| !work.tapped.is_archived)?.tapped.part;
        let is_uncounted = works.iter().any(|work| work.is_finished && work.pieces == 0.0);
        let by_others =
            if is_uncounted { 0.0 } else { (made - works.iter().map(|work| work.pieces).sum::<f64>()).max(0.0) };
        let pieces = part.or(shop.pieces(step).map(|all| all - by_others));
        Some(Stint {
            lot: self.lot_info(shop.tasks[step].lot),
            step: self.step_name(step).into(),
            team: team.index(),
            pieces,
            is_part: part.is_some(),
            is_over: works.iter().any(|work| work.is_finished),
            minutes: shop.minutes_of_first(pieces.unwrap_or(1.0), step, mode, experience),
            pace: shop.standard(mode).pace,
            experience,
        })
    }

    /// The pieces by which a step was finished short.
    pub(super) fn short_at(&self, step: TaskId, tallies: &Tallies) -> f64 {
        let finished = tallies.get(&step).filter(|tally| tally.is_finished && tally.made > 0.0);
        finished.zip(self.shop.lot_of(step).quantity).map_or(0.0, |(tally, quantity)| quantity - tally.made)
    }

    /// Less what other lots make up for.
    pub(super) fn shortfall(&self, lot: LotId, ledger: &Ledger, tallies: &Tallies) -> Option<Shortfall> {
        let rejects = |step: TaskId| tallies.get(&step).map_or(0.0, |tally| tally.rejects);
        let short = self.steps_of(lot).map(|step| self.short_at(step, tallies)).fold(0.0, f64::max);
        let quantity = self.shop.lots[lot].quantity.filter(|_| !self.lots.is_over[lot])?;
        let missing = (short + self.steps_of(lot).map(rejects).sum::<f64>()).min(quantity) - ledger.made_up[lot];
        let step = self.steps_of(lot).find(|&step| self.short_at(step, tallies) + rejects(step) > ROUNDING)?;
        let can_go_on = self.steps_of(lot).all(|step| rejects(step) == 0.0);
        let mut ahead = vec![step];
        for other in self.steps_of(lot) {
            if self.feeders(other).any(|feeder| ahead.contains(&feeder)) {
                ahead.push(other);
            }
        }
        let passed =
            self.steps_of(lot).filter(|other| !ahead.contains(other)).map(|other| self.step_label(other).to_owned());
        (missing > ROUNDING).then(|| Shortfall {
            lot: self.lots.name(lot).into(),
            quantity,
            missing,
            step: self.step_label(step).into(),
            steps_passed: passed.filter(|name| can_go_on && !name.is_empty()).collect(),
        })
    }
}
