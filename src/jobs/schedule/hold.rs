//! A plan that people work to: its first days stay, and the rest moves only at a price.

use super::solve::SolveJob;
use crate::shop::{Method, Plan, Relaxation, Shop};
use crate::tables::shop::NamedShop;

/// If the previous plan holds, freezes its first days and renumbers it to match. Gives the shop as it would be with no
/// plan to keep to, for only that one's bounds hold for every plan.
pub fn freeze(job: &SolveJob, named: &mut NamedShop, previous: &mut Plan) -> Option<Shop> {
    (job.commitments.holds && job.settings.method == Method::Best).then_some(())?;
    let free = named.shop.clone();
    if job.commitments.frozen_days > 0.0 {
        let (known, _) = named.known_plan(job.previous.as_ref())?;
        *previous = named.freeze(previous, &known, job.commitments.frozen_days);
        let (known, _) = named.known_plan(job.previous.as_ref())?;
        named.shop.set_previous(&known);
    }
    Some(free)
}

/// Makes each move cost what it has to gain, and gives that price. It is 0 where the planner has set a cost of their own.
pub fn price_moves(job: &SolveJob, shop: &mut Shop, previous: &Plan, free: &Relaxation) -> f64 {
    let price = if job.commitments.move_cost > 0.0 { 0.0 } else { shop.price_of_a_move(previous, free.bound()) };
    shop.objective.move_cost += price;
    price
}
