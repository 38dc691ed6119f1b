//! Who makes which lot, and when.

mod best;
mod bounds;
mod check;
mod crew;
mod goal;
mod graph;
mod method;
mod metrics;
mod objective;
mod past;
mod pins;
mod plan;
mod problem;
mod quote;
mod rules;
mod schedule;
mod setups;
#[cfg(test)]
mod tests;
mod unrelated;

pub use best::Best;
pub use bounds::{Relaxation, lower_bound};
pub use check::check;
pub use goal::Goal;
pub use graph::topological_order;
pub use method::{LookAhead, Method};
pub use metrics::{LotTimes, Metrics};
pub use objective::{Objective, Score};
pub use past::{Begun, Progress, Slot};
pub use pins::Unreachable;
pub use plan::Plan;
pub use problem::{Learning, Lot, Shop, Team};
pub use rules::{Decision, Term, Trials, explain, plan_by};
pub use schedule::{Operation, Schedule, Status};
pub use setups::{Scope, Setups, Subject};

use crew::Crew;
use goal::Charge;
use objective::Demerits;
