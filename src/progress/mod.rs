//! Ties the shop's plan to the floor: the tickets that go out, and what the counts that come back mean for the plan.

pub mod catch_up;
pub mod exchange;
pub mod shortfall;
pub mod silence;
pub mod standard;
mod tickets;
pub mod tidying;
