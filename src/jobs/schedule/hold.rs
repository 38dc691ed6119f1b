//! A plan that people work to: its first days stay, and the rest moves only at a price.

use super::solve::SolveJob;
use crate::shop::{Method, Plan, Relaxation, Shop};
use crate::tables::shop::NamedShop;

pub struct Hold {
    /// The shop as it would be with no plan to keep to. Only its bounds hold for every plan.
    pub free: Shop,
    /// 0 where the planner has set a cost of their own.
    pub price: f64,
}

impl Hold {
    /// Changes the shop so that a search keeps to the previous plan, which is renumbered to match.
    pub fn impose(job: &SolveJob, named: &mut NamedShop, previous: &mut Plan) -> Option<Self> {
        (job.commitments.holds && job.settings.method == Method::Best).then_some(())?;
        let free = named.shop.clone();
        if job.commitments.frozen_days > 0.0 {
            let (known, _) = named.known_plan(job.previous.as_ref())?;
            *previous = named.freeze(previous, &known, job.commitments.frozen_days);
            let (known, _) = named.known_plan(job.previous.as_ref())?;
            named.shop.set_previous(&known);
        }
        let is_priced = job.commitments.move_cost > 0.0;
        let price = if is_priced { 0.0 } else { named.shop.price_of_a_move(previous, Relaxation::new(&free).bound()) };
        named.shop.objective.move_cost += price;
        Some(Self { free, price })
    }
}
