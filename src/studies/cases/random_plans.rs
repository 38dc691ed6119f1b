//! The real shoe plant of Anzanello and Fogliatto (2011) against 100 random plans.

use crate::fault::Faults;
use crate::search::Rng;
use crate::shop::{Goal, Method, Plan, Shop};
use crate::studies::{Tally, solve};
use crate::tables::Tables;
use crate::tables::shop::decisions::{Commitments, ScheduleSettings};
use crate::tables::shop::{EXAMPLES, read_shop};

/// In makespan, and in total completion time.
pub const SAVING: [usize; 2] = [0, 1];
pub const MINUTES: [usize; 2] = [2, 3];

/// The first rows. After them come the paper's own plan, and the random plans' mean.
pub(super) const METHODS: [Method; 5] = [Method::H1, Method::H2, Method::H3, Method::H4, Method::Best];
const RANDOM_PLANS: usize = 100;
const STEPS: usize = 1000;

pub(super) fn shoe_plant() -> Tables {
    EXAMPLES.iter().find(|example| example.key == "shoe-plant").map(|example| example.tables()).unwrap_or_default()
}

pub fn run(row: usize, tally: &mut Tally) -> Result<(), Faults> {
    for (at, goal) in [Goal::Makespan, Goal::TotalCompletion].into_iter().enumerate() {
        let settings = ScheduleSettings { goal, ..ScheduleSettings::default() };
        let named = read_shop(&shoe_plant(), &settings, &Commitments::default(), None)?;
        let shop = &named.shop;
        let value =
            |plan: Plan| solve::schedule(shop, &plan).map(|schedule| goal.value(&shop.lots, &schedule.completions));
        let mut rng = Rng::new(0);
        let total: Result<f64, _> =
            (0..RANDOM_PLANS).map(|_| value(shortest_first(shop, at_random(shop, &mut rng)))).sum();
        let random = total? / RANDOM_PLANS as f64;
        let minutes = match (METHODS.get(row), named.known_plan(None)) {
            (Some(&method), _) => value(solve::plan_shop(shop, method, STEPS))?,
            (None, Some((published, _))) if row == METHODS.len() => value(shortest_first(shop, published))?,
            _ => random,
        };
        tally.add(row, SAVING[at], 100.0 * (1.0 - minutes / random));
        tally.add(row, MINUTES[at], minutes);
    }
    Ok(())
}

fn at_random(shop: &Shop, rng: &mut Rng) -> Plan {
    let mut plan = Plan::empty(shop);
    shop.tasks.keys().for_each(|task| plan.queues.raw[rng.below(shop.teams.len())].push(task));
    plan
}

fn shortest_first(shop: &Shop, mut plan: Plan) -> Plan {
    for (team, queue) in plan.queues.iter_mut_enumerated() {
        let minutes = |task| shop.choice(task, team).map_or(0.0, |mode| mode.minutes);
        queue.sort_by(|&a, &b| minutes(a).total_cmp(&minutes(b)));
    }
    plan
}
