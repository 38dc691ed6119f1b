//! Who makes which lot, and when.
//!
//! A *task* is one step of one lot's route, and a *mode* is one team's way of doing it. A *plan* puts each task in a
//! team's queue, and its *schedule* has an *operation*, with times, for each task. A step that teams may share has a task
//! for each *part*. An operation's *claims* are the resources that it holds and the materials that it takes.
//! docs/scheduling.md has the rest.

mod batches;
mod best;
mod bounds;
mod check;
mod claims;
mod compact;
#[cfg(test)]
mod constraint_tests;
mod goal;
mod graph;
mod groups;
mod ids;
mod just_in_time;
mod mend;
mod method;
mod metrics;
mod objective;
mod parts;

mod pins;
mod plain;
mod plan;
mod pool;
mod problem;
mod progress;
mod quote;
#[cfg(test)]
mod random;
mod rules;
mod schedule;
mod setups;
mod task;
mod team;
mod team_state;
#[cfg(test)]
mod tests;
mod timeline;
mod turns;
mod uncovered;
mod unrelated;

pub use best::{Best, needs_tidying, tidied, with_last_splits};
pub use bounds::{Relaxation, SureLate};
pub use claims::{Needs, Supplies, Supply, Take};
pub use goal::Goal;
pub use graph::topological_order;
pub use ids::{ByLot, ByMaterial, ByResource, ByTask, ByTeam, LotId, MaterialId, ResourceId, TaskId, TeamId};
pub use method::{LookAhead, Method, Unmet};
pub use metrics::{LotTimes, Metrics};
pub use objective::{Objective, Score};
pub use parts::{Part, Share};

pub use pins::PinConflict;
pub use plan::Plan;
pub use problem::{Learning, Lot, Shop};
pub use progress::{Begun, Resumption, Slot};
pub use rules::{Decision, Term, Trials, explain, plan_by};
pub use schedule::{Operation, Schedule, Status};
pub use setups::{Changeover, Scope, SetupRule, Subject};
pub use task::{Mode, Pace, Standard, Task};
pub use team::Team;
pub use uncovered::Lack;

use check::{Claim, Violation, check, check_parts};
use goal::Charge;
use objective::Penalties;
use setups::Setups;
use team_state::TeamState;
use timeline::Timeline;
