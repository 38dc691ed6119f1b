use super::*;
use crate::search::Rng;
use crate::shop::best::anneal::Move;
use crate::shop::random::random_shop;
use crate::shop::{LookAhead, Method, Schedule, plan_by};

#[test]
fn edits_keep_times_and_slopes_as_a_fresh_graph_has_them() {
    for seed in 0..150 {
        let mut rng = Rng::new(seed);
        let shop = random_shop(&mut rng, 12, 3, 3);
        let first = plan_by(&shop, Method::Lpt, &LookAhead::default());
        let mut graph = Graph::new(&shop, &first);
        let mut next = Move::new(&shop);
        let mut charged = graph.charged();
        for _ in 0..300 {
            if next.draw(&graph, 0.5, &mut rng).is_some() {
                match graph.edit(next.splices(), 100.0).filter(|_| rng.chance(0.5)) {
                    Some(added) => {
                        charged += added;
                        graph.keep();
                    }
                    None => graph.undo(next.splices()),
                }
            }
        }
        assert_eq!(graph.plan.deadlock(&shop), None, "seed {seed}");
        let mut fresh = Graph::new(&shop, &first);
        fresh.load(&graph.plan);
        assert!((fresh.charged() - charged).abs() < 1e-6, "seed {seed}");
        for task in shop.open_tasks() {
            let [kept, found] = [&graph, &fresh].map(|graph| (graph.node(task).times.end, graph.node(task).slope));
            assert!((kept.0 - found.0).abs() < 1e-6 && (kept.1 - found.1).abs() < 1e-6, "seed {seed}");
        }
    }
}

#[test]
fn times_are_the_evaluators_but_for_what_is_interpolated() {
    for seed in 0..300 {
        let shop = random_shop(&mut Rng::new(seed), 12, 3, 3);
        let plan = plan_by(&shop, Method::Lpt, &LookAhead::default());
        let graph = Graph::new(&shop, &plan);
        let is_exact = !shop.has_batches() && !shop.carries_over();
        let operations = Schedule::of(&shop, &plan).operations;
        let error = |operation: &crate::shop::Operation| {
            (graph.node(operation.task).times.end - shop.plant.worked_by(operation.end)).abs()
        };
        let open = operations.iter().filter(|operation| operation.status.is_open());
        let mean_error = open.map(error).sum::<f64>() / operations.len() as f64;
        assert!(mean_error <= if is_exact { 1e-6 } else { 0.05 * graph.last_end() }, "{mean_error} with seed {seed}");
    }
}
