use super::*;
use crate::search::Rng;
use crate::shop::best::anneal::Move;
use crate::shop::random::{assert_sound, constrained_shop, random_shop};
use crate::shop::{LookAhead, Lot, Method, Operation, Pace, Schedule, plan_by};

/// With claims, or steps to divide, or both.
fn constrained(rng: &mut Rng) -> Shop {
    let mut shops = std::iter::repeat_with(|| constrained_shop(rng, 12, 3, 3, 40.0));
    shops.find(|shop| shop.has_claims() || shop.divisible_tasks().next().is_some()).unwrap()
}

fn shop_with_splits_alone(rng: &mut Rng) -> Shop {
    let mut shops = std::iter::repeat_with(|| constrained_shop(rng, 12, 3, 3, 40.0));
    shops.find(|shop| !shop.has_claims() && shop.divisible_tasks().next().is_some()).unwrap()
}

fn first_plan(shop: &Shop) -> Plan {
    plan_by(&shop.plain(), Method::Lpt, &LookAhead::default())
}

/// Keeps some random edits and undoes the others. Gives what the kept ones say that they have added to the charges.
fn edit_at_random(graph: &mut Graph, rng: &mut Rng) -> f64 {
    let mut next = Move::new(graph.shop);
    let mut added = 0.0;
    for _ in 0..300 {
        let splices = if graph.has_claims && rng.chance(0.3) {
            let task = next.draw_task(graph, 0.5, rng);
            task.and_then(|task| graph.wish_to_pass(task, rng)).map(|()| &mut [][..])
        } else if graph.has_divisible_steps() && rng.chance(0.3) {
            let task = next.draw_task(graph, 0.5, rng);
            task.and_then(|task| next.draw_shares(graph, task, rng)).map(|_| next.splices())
        } else {
            next.draw(graph, 0.5, rng).map(|()| next.splices())
        };
        let Some(splices) = splices else { continue };
        match graph.edit(splices, 100.0).filter(|_| rng.chance(0.5)) {
            Some(charged) => {
                added += charged;
                graph.keep();
            }
            None => graph.undo(splices),
        }
    }
    added
}

fn plan_of(graph: &Graph) -> Plan {
    let mut plan = Plan::default();
    graph.copy_to(&mut plan);
    plan
}

/// By how much each operation ends later in the graph than for the evaluator.
fn errors(graph: &Graph) -> Vec<f64> {
    let shop = graph.shop;
    let error = |operation: &Operation| graph.node(operation.task).times.end - shop.plant.worked_by(operation.end);
    Schedule::of(shop, &plan_of(graph)).operations.iter().map(error).collect()
}

fn assert_times_are_the_evaluators(graph: &Graph, seed: u64) {
    let is_exact = !graph.shop.has_batches() && !graph.shop.carries_over();
    let errors = errors(graph);
    let mean_error = errors.iter().map(|error| error.abs()).sum::<f64>() / errors.len() as f64;
    assert!(mean_error <= if is_exact { 1e-6 } else { 0.05 * graph.last_end() }, "{mean_error} with seed {seed}");
}

#[test]
fn edits_keep_times_and_slopes_as_a_fresh_graph_has_them() {
    for seed in 0..300 {
        let mut rng = Rng::new(seed);
        let shop = if seed % 2 == 0 { random_shop(&mut rng, 12, 3, 3) } else { shop_with_splits_alone(&mut rng) };
        let first = first_plan(&shop);
        let mut graph = Graph::new(&shop, &first);
        let charged = graph.charged() + edit_at_random(&mut graph, &mut rng);
        let plan = plan_of(&graph);
        assert_sound(&shop, &plan, seed);
        let mut fresh = Graph::new(&shop, &first);
        fresh.load(&plan);
        assert!((fresh.charged() - charged).abs() < 1e-6, "seed {seed}");
        for &task in plan.queues.iter().flatten() {
            let [kept, found] = [&graph, &fresh].map(|graph| (graph.node(task).times.end, graph.node(task).slope));
            assert!((kept.0 - found.0).abs() < 1e-6 && (kept.1 - found.1).abs() < 1e-6, "seed {seed}");
        }
    }
}

#[test]
fn times_are_the_evaluators_but_for_what_is_interpolated() {
    for seed in 0..300 {
        let shop = random_shop(&mut Rng::new(seed), 12, 3, 3);
        assert_times_are_the_evaluators(&Graph::new(&shop, &first_plan(&shop)), seed);
    }
}

#[test]
fn edits_keep_the_waits_for_resources_and_stock_as_the_evaluator_has_them() {
    for seed in 0..300 {
        let mut rng = Rng::new(seed);
        let mut shop = constrained(&mut rng);
        shop.resources.iter_mut().for_each(|count| *count = 1);
        let mut graph = Graph::new(&shop, &first_plan(&shop));
        assert_times_are_the_evaluators(&graph, seed);
        edit_at_random(&mut graph, &mut rng);
        assert_sound(&shop, &plan_of(&graph), seed);
        assert_times_are_the_evaluators(&graph, seed);
    }
}

#[test]
fn a_few_batches_at_a_steady_pace_are_pooled_just_as_the_evaluator_pools_them() {
    let mut pooled = 0;
    for seed in 0..600 {
        let mut rng = Rng::new(seed);
        let mut shop = shop_with_splits_alone(&mut rng);
        let is_steady = shop.standards.iter().all(|standard| standard.pace == Pace::Steady);
        if !is_steady || shop.has_calendars() || shop.tasks.iter().any(|task| task.gone > 0.0) {
            continue;
        }
        for task in &mut shop.tasks {
            task.batch = shop.lots[task.lot].quantity.map(|quantity| quantity / 4.5);
        }
        let mut graph = Graph::new(&shop, &first_plan(&shop));
        edit_at_random(&mut graph, &mut rng);
        pooled += usize::from(shop.has_routes() && !plan_of(&graph).divisions.is_empty());
        assert!(errors(&graph).iter().all(|error| error.abs() < 1e-6), "seed {seed}");
    }
    assert!(pooled > 30, "{pooled}");
}

#[test]
fn with_several_units_edits_leave_no_time_stale_and_promise_none_too_soon() {
    for seed in 0..300 {
        let mut rng = Rng::new(seed);
        let shop = constrained(&mut rng);
        let mut graph = Graph::new(&shop, &first_plan(&shop));
        let charged = graph.charged() + edit_at_random(&mut graph, &mut rng);
        assert!((graph.charged() - charged).abs() < 1e-6, "seed {seed}");

        (1..graph.order.nodes.len()).for_each(|rank| graph.marks.mark(rank as u32));
        graph.retime(usize::MAX, f64::INFINITY);
        assert!(graph.nodes.iter().all(|node| node.shift.abs() < 1e-6), "seed {seed}");
        let is_exact = !shop.has_batches() && !shop.carries_over();
        assert!(!is_exact || errors(&graph).iter().all(|&error| error > -1e-6), "seed {seed}");
    }
}

#[test]
fn one_move_can_put_a_lot_ahead_at_every_step() {
    let shop = Shop::in_stages(vec![Lot::default(); 2], &[0, 1], &[30.0, 20.0, 10.0, 40.0]);
    let mut plan = Plan::empty(&shop);
    shop.tasks.iter_enumerated().for_each(|(task, own)| plan.queues[own.modes[0].team].push(task));
    let mut graph = Graph::new(&shop, &plan);
    graph.load(&plan);
    assert_eq!(graph.last_end(), 90.0);

    let mut rng = Rng::new(0);
    let mut next = Move::new(&shop);
    let mut ends = Vec::new();
    for _ in 0..1000 {
        if next.draw(&graph, 0.0, &mut rng).is_some() && next.spans_steps {
            ends.push(graph.edit(next.splices(), f64::INFINITY).map(|_| graph.last_end()));
            graph.undo(next.splices());
        }
    }
    ends.dedup();
    assert_eq!(ends, [Some(70.0)]);
}
