//! Plans a shop.

mod compare;
#[cfg(test)]
mod constraint_tests;
mod explain;
mod first_plan;
mod hold;
mod implausible;
mod quote;
mod reporter;
#[cfg(test)]
mod route_tests;
mod score;
mod solve;
#[cfg(test)]
mod tests;
mod trade_off;

pub use compare::{CompareJob, Comparison, ComparisonRow};
pub use explain::{Choice, ExplainJob};
pub use first_plan::FirstPlanJob;
pub use quote::{Offer, Quote, QuoteJob};
pub use score::ScoreJob;
pub use solve::SolveJob;
pub use trade_off::{TradeOffJob, TradeOffPoint};

catalogue!(SolveJob, ScoreJob, CompareJob, ExplainJob, TradeOffJob);
