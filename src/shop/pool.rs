//! Transfer batches between steps of which one is split, or both.
//!
//! The batches of all the feeding parts go into one pool. A fed part draws on it in proportion to its size, so the parts
//! never count on the same pieces.

use super::{Mode, Operation, Shop, TaskId, Timeline};
use crate::search::later;
use crate::sort::Sorting;

/// A part with more batches than this has neighbours taken together, which can only make a start later.
const MOST_HANDOVERS: f64 = 32.0;
/// Pieces below which a difference is a rounding error.
const ROUNDING: f64 = 1e-7;

impl Shop {
    /// Whether either task has less than the whole of its step.
    #[inline]
    pub(super) fn is_pooled(&self, feeder: TaskId, fed: TaskId) -> bool {
        self.partial_pieces(feeder).is_some() || self.partial_pieces(fed).is_some()
    }
}

impl Timeline<'_> {
    /// When the fed task has its first batch from the feeder's step.
    pub(super) fn first_from_pool(&self, feeder: TaskId, fed: TaskId) -> f64 {
        let waits = self.waits_for_pool(feeder, fed);
        waits.take_while(|&(pieces, _)| pieces == 0.0).map(|(_, moment)| moment).fold(f64::MIN, later)
    }

    /// The first worked minute of its team from which `fed` would reach no batch before it is in the pool.
    pub(super) fn unbroken_from_pool(&self, feeder: TaskId, fed: &Operation, mode: &Mode) -> f64 {
        let shop = self.shop;
        let whole = shop.minutes(fed.task, mode, fed.experience);
        let scale = if whole > 0.0 { fed.worked / whole } else { 1.0 };
        let start_for = |(pieces, moment): (f64, f64)| {
            shop.teams[fed.team].worked_by(moment)
                - scale * shop.minutes_of_first(pieces, fed.task, mode, fed.experience)
        };
        self.waits_for_pool(feeder, fed.task).map(start_for).fold(f64::MIN, later)
    }

    /// For each handover in order of time: the pieces that the fed task can make without it, and its moment.
    fn waits_for_pool(&self, feeder: TaskId, fed: TaskId) -> impl Iterator<Item = (f64, f64)> {
        let shop = self.shop;
        let quantity = shop.lot_of(fed).quantity.unwrap_or(1.0);
        let size = shop.batch_between(feeder, fed).unwrap_or(quantity);
        let mut handovers = Vec::new();
        // The pieces that no operation has left to make are there.
        let wanted = quantity - shop.tasks[fed].gone;
        let mut pooled = wanted;
        for part in shop.parts_of(feeder).filter_map(|part| self.operations[part].as_ref()) {
            let pieces = shop.quantity(part.task);
            let stride = size * (pieces / size / MOST_HANDOVERS).ceil();
            let mut handed_on = 0.0;
            while handed_on < pieces {
                let made = (handed_on + if handed_on < stride { size.max(handed_on) } else { stride }).min(pieces);
                handovers.push((shop.moment_made(part, made) + shop.tasks[feeder].wait, made - handed_on));
                handed_on = made;
            }
            pooled -= pieces;
        }
        handovers.sort_rising(|handover| handover.0);
        let share = shop.quantity(fed) / wanted;
        handovers.into_iter().map(move |(moment, pieces)| {
            let batches = ((pooled.max(0.0) * share + ROUNDING) / size).floor();
            pooled += pieces;
            (batches * size, moment)
        })
    }
}
