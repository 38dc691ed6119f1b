//! The papers' methods and the simple dispatching rules, each as it is defined.
//!
//! Ties go to the earlier lot and team. All of them keep to the pins, and avoid forbidden
//! changeovers where they easily can; none looks at the limit on runs or at penalties.

mod allocation;
mod dispatch;
mod flow;
mod index;
mod trials;
mod waiting;

pub use dispatch::{Decision, explain};
pub use index::Term;
pub use trials::Trials;

use super::{Goal, LookAhead, Method, Plan, Shop};

/// The plan of one method that applies to the shop, with the look-ahead as given.
/// For `best`, that is the quick plan that it starts from.
pub fn plan_by(shop: &Shop, method: Method, look_ahead: &LookAhead) -> Plan {
    match method {
        Method::Best if shop.groups.is_flow => flow::quick_plan(shop),
        Method::Best => plan_by(shop, rule_for(shop.objective.goal), look_ahead),
        _ if method.is_allocation() => allocation::plan(shop, method),
        _ if method.is_flow() => flow::plan(shop, method),
        _ => dispatch::Dispatcher::new(shop, method, *look_ahead).finish(),
    }
}

/// A simple rule that does well on routes.
fn rule_for(goal: Goal) -> Method {
    match goal {
        Goal::Makespan => Method::Mwkr,
        Goal::TotalCompletion | Goal::MeanFlow => Method::Swkr,
        Goal::WeightedTardiness | Goal::LateLots => Method::Edd,
    }
}
