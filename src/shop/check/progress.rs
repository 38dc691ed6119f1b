//! A plan holds what is left of each step, no more and no less, and begun work goes on where it was.

use super::{Checker, Violation, require, same};
use crate::shop::Operation;

impl Checker<'_> {
    pub(super) fn check_progress(&self, operation: &Operation) -> Result<(), Violation> {
        let shop = self.shop;
        let task = &shop.tasks[operation.task];
        let wrong = Violation::WrongRemainder(operation.task);
        let quantity = shop.lots[operation.lot].quantity;
        let parts = shop.parts_of(operation.task).filter(|&part| self.operations[part].is_some());
        let planned: Option<f64> = parts.map(|part| self.pieces(part)).sum();
        require(quantity.zip(planned).is_none_or(|(all, planned)| same(task.gone + planned, all)), wrong)?;

        let Some(begun) = &task.begun else { return Ok(()) };
        require(begun.work.team.is_none_or(|team| team == operation.team), Violation::LeftItsTeam(operation.task))?;
        let whole = begun.whole.iter().find(|mode| mode.team == operation.team).ok_or(wrong)?;
        let share = begun.pieces / quantity.unwrap_or(1.0);
        let minutes = self.minutes_of_share(begun.pieces, share, whole, begun.work.experience).ok_or(wrong)?;
        let own = self.pieces(operation.task).unwrap_or(1.0) / begun.pieces;
        require(same(operation.worked, own * (minutes - begun.work.spent).max(0.0)), wrong)
    }
}
