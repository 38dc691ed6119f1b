//! The independent checker. It reads a schedule's operations against the shop's data, and works out hours, setups and
//! paces for itself. Where it asks the evaluator's code for a number, that is a witness, which it then verifies.

mod claims;
mod hours;
mod paces;
mod parts;
mod progress;
mod queues;
mod routes;
#[cfg(test)]
mod tests;
mod value;

use self::hours::Hours;
pub use self::parts::check_parts;
use super::{ByTask, ByTeam, Operation, Shop, Slot, TaskId};

/// A schedule, and what is said of it.
#[derive(Clone, Copy, Debug)]
pub struct Claim<'a> {
    /// Each team's in the order of its queue.
    pub operations: &'a [Operation],
    /// The goal's value plus `penalty`.
    pub value: f64,
    pub penalty: f64,
    /// Lots beyond the most allowed in a row.
    pub excess: usize,
}

/// The rule that a schedule breaks, and the task.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Violation {
    Missing(TaskId),
    Unwanted(TaskId),
    LeftItsTeam(TaskId),
    WrongRemainder(TaskId),
    PinMoved(TaskId),
    BeforeArrival(TaskId),
    RunsDry(TaskId),
    Overlap(TaskId),
    WrongSetup(TaskId),
    ForbiddenChangeover(TaskId),
    WrongExperience(TaskId),
    WrongLength(TaskId),
    WrongParts(TaskId),
    ResourceTaken(TaskId),
    OutOfStock(TaskId),
    WrongExcess,
    WrongPenalty,
    WrongValue,
}

struct Checker<'a> {
    shop: &'a Shop,
    hours: ByTeam<Hours>,
    queues: ByTeam<Vec<&'a Operation>>,
    operations: ByTask<Option<&'a Operation>>,
}

pub fn check(shop: &Shop, claim: Claim) -> Result<(), Violation> {
    let checker = Checker::new(shop, claim.operations)?;
    for team in shop.teams.keys() {
        checker.check_commitments(team)?;
        checker.check_queue(team)?;
    }
    for operation in claim.operations {
        checker.check_progress(operation)?;
        checker.check_arrivals(operation)?;
    }
    checker.check_resources()?;
    checker.check_stock()?;
    checker.check_value(&claim)
}

impl<'a> Checker<'a> {
    /// Every task but those finished and the spares must have one operation.
    fn new(shop: &'a Shop, given: &'a [Operation]) -> Result<Self, Violation> {
        let mut queues: ByTeam<_> = vec![Vec::new(); shop.teams.len()].into();
        let mut operations: ByTask<_> = vec![None; shop.tasks.len()].into();
        let is_wanted = |task: TaskId| !matches!(shop.slot(task), Slot::Done | Slot::Spare);
        for operation in given {
            let Operation { task, lot, team, .. } = *operation;
            let is_known = shop.tasks.get(task).is_some_and(|own| own.lot == lot) && shop.teams.get(team).is_some();
            require(is_known && is_wanted(task), Violation::Unwanted(task))?;
            require(operations[task].replace(operation).is_none(), Violation::Unwanted(task))?;
            queues[team].push(operation);
        }
        for (task, operation) in operations.iter_enumerated() {
            require(operation.is_some() || !is_wanted(task), Violation::Missing(task))?;
        }
        Ok(Self { shop, hours: shop.teams.iter().map(Hours::of).collect(), queues, operations })
    }

    /// Its part's, or else what is left of its step.
    fn pieces(&self, task: TaskId) -> Option<f64> {
        let task = &self.shop.tasks[task];
        task.part.map(|part| part.pieces).or(self.shop.lots[task.lot].quantity.map(|quantity| quantity - task.gone))
    }
}

fn at_most(a: f64, b: f64) -> bool {
    a <= b + 1e-5 + 1e-9 * b.abs()
}

fn same(a: f64, b: f64) -> bool {
    at_most(a, b) && at_most(b, a)
}

fn require(holds: bool, violation: Violation) -> Result<(), Violation> {
    if holds { Ok(()) } else { Err(violation) }
}
