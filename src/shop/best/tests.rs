//! Each engine by itself, since together they would cover for one another.

use super::*;
use crate::search::Rng;
use crate::shop::random::{
    assert_sound, constrained_optimum, optimum, random_shop, small_constrained_shop, small_shop,
};
use crate::shop::{Lot, Part, Score, Task, TaskId};

/// The best score after so many steps, or once it is proved or as good as `enough`.
fn run(shop: &Shop, mut engine: impl Engine, steps: usize, enough: Option<Score>) -> Score {
    let mut held = poor_start(shop);
    for _ in 0..steps {
        if held.proved || enough.is_some_and(|enough| !enough.beats(held.score)) {
            break;
        }
        engine.step(&mut held);
    }
    assert_sound(shop, &held.plan, 0);
    held.score
}

fn poor_start(shop: &Shop) -> Incumbent<'_> {
    Incumbent::new(shop, plan_by(&shop.plain(), Method::Lpt, &LookAhead::default()))
}

#[test]
fn the_exact_search_finds_the_optimum_from_a_poor_plan() {
    for seed in 2000..2600 {
        let shop = small_shop(seed);
        let relaxation = Relaxation::new(&shop);
        let score = run(&shop, Exact::new(&relaxation).unwrap(), usize::MAX, None);
        assert!(!optimum(&shop).beats(score), "seed {seed}");
    }
}

#[test]
fn annealing_finds_the_optimum_of_small_shops() {
    let misses = (3000..3100).filter(|&seed| {
        let shop = small_shop(seed);
        let held = poor_start(&shop);
        let optimum = optimum(&shop);
        let anneal = Anneal::new(&shop, &held, seed);
        optimum.beats(run(&shop, anneal, 40, Some(optimum)))
    });
    assert_eq!(misses.collect::<Vec<_>>(), [] as [u64; 0]);
}

#[test]
fn annealing_finds_the_optimum_of_small_shops_with_splits_resources_and_materials() {
    let misses = (3000..3200).filter(|&seed| {
        let mut shop = small_constrained_shop(seed);
        shop.objective.goal = shop.plain().objective.goal;
        let held = poor_start(&shop);
        let optimum = constrained_optimum(&shop);
        let anneal = Anneal::new(&shop, &held, seed);
        optimum.beats(run(&shop, anneal, 40, Some(optimum)))
    });
    assert_eq!(misses.collect::<Vec<_>>(), [] as [u64; 0]);
}

/// Twelve lots of 60 pieces on two stages of two teams, whose steps may have so many parts.
fn shop_in_parts(parts: u32, goal: Goal) -> Shop {
    let mut rng = Rng::new(1);
    let lot = |_| Lot { quantity: Some(60.0), due: Some(300.0 * rng.unit()), ..Lot::default() };
    let lots = (0..12).map(lot).collect();
    let whole = Shop::in_stages(lots, &[0, 0, 1, 1], &[(); 48].map(|()| 20.0 + 80.0 * rng.unit()));
    let ids = |task: TaskId| (0..parts as usize).map(move |at| TaskId::from(task.index() * parts as usize + at));
    let in_parts = |(id, task): (TaskId, &Task)| {
        let after: Vec<_> = task.after.iter().copied().flat_map(ids).collect();
        let first = ids(id).next().unwrap();
        let part = |own| Part {
            first,
            count: parts,
            least: 10.0,
            pieces: if own == first { 60.0 } else { 0.0 },
            committed_to: None,
        };
        let own = |own| Task {
            after: after.clone(),
            batch: Some(20.0),
            part: (parts > 1).then(|| part(own)),
            ..task.clone()
        };
        ids(id).map(own).collect::<Vec<_>>()
    };
    let tasks = whole.tasks.iter_enumerated().flat_map(in_parts).collect();
    let mut shop = Shop::new(whole.lots, tasks, whole.teams, whole.standards);
    shop.objective.goal = goal;
    shop
}

#[test]
fn the_search_with_steps_whole_is_step_for_step_that_with_splitting_forbidden() {
    for goal in [Goal::Makespan, Goal::WeightedTardiness, Goal::LateLots] {
        let [forbidden, allowed] = [1, 2].map(|parts| shop_in_parts(parts, goal));
        let [forbidden, allowed] = [&forbidden, &allowed].map(Relaxation::new);
        let mut alone = Best { wants_bound: false, ..Best::new(&forbidden, LookAhead::default(), None, 7) };
        let mut held = Best::new(&allowed, LookAhead::default(), None, 7).held;
        let first = held.score;
        let mut whole = Whole::new(&allowed, &held, LookAhead::default(), 7);
        for step in 0..30 {
            alone.step();
            whole.step(&mut held);
            assert_eq!(allowed.shop.score(&held.plan), alone.held.score, "{goal:?} at step {step}");
        }
        assert!(held.score.beats(first));
    }
}

#[test]
fn the_last_splits_better_a_plan_of_whole_steps_and_tidying_leaves_none_that_gains_nothing() {
    let shop = shop_in_parts(2, Goal::WeightedTardiness);
    let relaxation = Relaxation::new(&shop);
    let mut held = poor_start(&shop);
    let mut whole = Whole::new(&relaxation, &held, LookAhead::default(), 0);
    (0..60).for_each(|_| whole.step(&mut held));
    let split = with_last_splits(&shop, &held.plan, 0, &|steps| steps < 10);
    assert_sound(&shop, &split, 0);
    assert!(shop.score(&split).beats(held.score) && !split.divisions.is_empty());

    let mut never_late = shop.clone();
    never_late.lots.iter_mut().for_each(|lot| lot.due = Some(1e5));
    assert!(tidied(&never_late, &split, 0, &|steps| steps < 1).divisions.is_empty());
}

fn one_team(seed: u64, goal: Goal, setups: f64) -> Shop {
    let mut rng = Rng::new(seed);
    let lots = (0..7).map(|_| Lot { due: Some(200.0 * rng.unit()), weight: 5.0 * rng.unit(), ..Lot::default() });
    let lots = lots.collect();
    let mut shop = Shop::in_stages(lots, &[0], &[(); 7].map(|()| 80.0 * rng.unit()));
    shop.set_setups_between_lots(|_, _, _| setups * rng.unit());
    shop.objective.goal = goal;
    shop
}

#[test]
fn the_engines_for_one_team_find_the_optimum() {
    for seed in 0..12 {
        let shop = one_team(seed, Goal::WeightedTardiness, 0.0);
        let flow = FlowShop::of(&shop).unwrap();
        let dynasearch = Dynasearch::new(&flow, &poor_start(&shop).plan, seed).unwrap();
        assert!(!optimum(&shop).beats(run(&shop, dynasearch, 1, None)), "seed {seed}");
        let shop = one_team(seed, Goal::ALL[seed as usize % 4], 50.0);
        let flow = FlowShop::of(&shop).unwrap();
        let blocks = Blocks::new(&flow, &poor_start(&shop).plan, seed).unwrap();
        assert!(!optimum(&shop).beats(run(&shop, blocks, 1, None)), "seed {seed}");
    }
}

#[test]
fn rebuilding_finds_the_optimum_of_one_stage() {
    for seed in 0..200 {
        let shop = random_shop(&mut Rng::new(seed), 5, 3, 1);
        let Some(flow) = FlowShop::of(&shop).filter(|flow| flow.is_exact) else { continue };
        let Some(rebuild) = Rebuild::new(&flow, seed) else { continue };
        let optimum = optimum(&shop);
        assert!(!optimum.beats(run(&shop, rebuild, 10, Some(optimum))), "seed {seed}");
    }
}

#[test]
fn the_engines_over_orders_beat_every_rule_on_flow_shops() {
    for (seed, goal) in (0..).zip([Goal::Makespan, Goal::MeanFlow]) {
        let mut rng = Rng::new(seed);
        let stage_of = [0, 0, 1, 1, 1, 2];
        let mut shop = Shop::in_stages(vec![Lot::default(); 25], &stage_of, &[(); 150].map(|()| 99.0 * rng.unit()));
        shop.set_setups_between_lots(|_, _, _| 50.0 * rng.unit());
        shop.objective.goal = goal;
        let flow = FlowShop::of(&shop).unwrap();
        let beam = run(&shop, Beam::new(&flow, seed).unwrap(), 10, None);
        let orders = run(&shop, Orders::new(&flow, seed).unwrap(), 10, None);
        for &method in Method::ALL.iter().filter(|method| method.applies(&shop)) {
            let rule = shop.score(&plan_by(&shop, method, &LookAhead::default()));
            assert!(beam.beats(rule) && orders.beats(rule), "{method:?} for {goal:?}");
        }
    }
}

#[test]
fn a_shop_with_nothing_or_one_thing_to_decide_is_settled() {
    for seed in 0..60 {
        let shop = random_shop(&mut Rng::new(seed), 1, 2, 2);
        let relaxation = Relaxation::new(&shop);
        let mut best = Best::new(&relaxation, LookAhead::default(), None, seed);
        (0..20).for_each(|_| best.step());
        assert!(best.finished() && shop.score(best.plan()).meets(best.bound()), "seed {seed}");
    }
}

#[test]
fn a_step_ends_if_another_search_proves_the_plan_before_the_first_policy_has_run() {
    let mut rng = Rng::new(0);
    let shop = Shop::in_stages(vec![Lot::default(); 20], &[0, 1, 2], &[(); 60].map(|()| 99.0 * rng.unit()));
    let relaxation = Relaxation::new(&shop);
    let mut best = Best::new(&relaxation, LookAhead::default(), None, 0);
    let has_time = std::cell::Cell::new(true);
    best.try_rules(&|| has_time.replace(false));
    assert!(best.policies.as_ref().is_some_and(|policies| !policies.has_run()));
    let plan = best.plan().clone();
    best.adopt(&plan, shop.score(&plan).value);
    best.step();
    assert!(best.finished());
}

#[test]
fn tabu_search_finds_the_shortest_plan_of_small_shops() {
    let mut misses = Vec::new();
    for seed in 4000..4200 {
        let mut shop = small_shop(seed);
        shop.objective.goal = Goal::Makespan;
        let Some(tabu) = Tabu::new(&shop, &poor_start(&shop), seed) else { continue };
        let optimum = optimum(&shop);
        let found = run(&shop, tabu, 40, Some(optimum));
        // Its estimates are rough for what is not linear, where annealing works beside it.
        misses.extend((shop.is_linear() && optimum.beats(found)).then_some(seed));
    }
    assert_eq!(misses, [] as [u64; 0]);
}

#[test]
fn tidying_never_makes_a_plan_worse() {
    for seed in 5000..5150 {
        let shop = small_shop(seed);
        let start = poor_start(&shop);
        let plan = tidied(&shop, &start.plan, seed, &|_| true);
        assert_sound(&shop, &plan, seed);
        assert!(!start.score.beats(shop.score(&plan)), "seed {seed}");
    }
}

#[test]
fn lots_that_are_on_time_are_made_with_few_setups_on_all_teams() {
    let lots = vec![Lot { due: Some(1000.0), ..Lot::default() }; 6];
    let mut shop = Shop::in_stages(lots, &[0, 0], &[10.0; 12]);
    shop.set_setups_between_lots(|_, from, to| if from < 6 && from % 2 != to % 2 { 30.0 } else { 0.0 });
    shop.objective.goal = Goal::WeightedTardiness;
    let all_on_one = Plan::of(vec![shop.tasks.keys().collect(), Vec::new()].into());
    let plan = tidied(&shop, &all_on_one, 0, &|_| true);
    let metrics = crate::shop::Schedule::of(&shop, &plan).metrics(&shop);
    assert_eq!((metrics.setup_time, metrics.makespan), (0.0, 30.0));
}

#[test]
fn passes_forward_and_back_find_the_shortest_plan_of_small_flow_shops() {
    for seed in 0..10 {
        let mut rng = Rng::new(seed);
        let times: Vec<_> = (0..8).flat_map(|_| [1.0 + 99.0 * rng.unit(); 2]).collect();
        let shop = Shop::in_stages(vec![Lot::default(); 4], &[0, 0, 1, 1], &times);
        let optimum = optimum(&shop);
        assert!(!optimum.beats(run(&shop, Passes::new(&shop, seed).unwrap(), 3, Some(optimum))), "seed {seed}");
    }
}

#[test]
fn passes_give_sound_plans_with_resources_and_materials_and_nearly_always_the_shortest() {
    let mut tried = 0;
    let mut missed = Vec::new();
    for seed in 0..3000 {
        let mut shop = small_constrained_shop(seed).with_steps_whole();
        shop.objective.goal = Goal::Makespan;
        shop.standards.iter_mut().for_each(|standard| standard.setup = 0.0);
        shop.set_setups(Vec::new());
        let Some(passes) = Passes::new(&shop, seed).filter(|_| shop.has_claims()) else { continue };
        let optimum = constrained_optimum(&shop);
        tried += 1;
        missed.extend(optimum.beats(run(&shop, passes, 3, Some(optimum))).then_some(seed));
    }
    assert!(tried >= 50 && 20 * missed.len() <= tried, "{missed:?} of {tried}");
}

#[test]
fn walks_bound_one_team_and_prove_its_optimum() {
    for seed in 0..40 {
        let mut rng = Rng::new(seed);
        let lots =
            (0..7).map(|_| Lot { due: Some(rng.below(60) as f64), weight: rng.below(5) as f64, ..Lot::default() });
        let mut shop = Shop::in_stages(lots.collect(), &[0], &[(); 7].map(|()| rng.between(1, 20) as f64));
        shop.objective.goal = Goal::WeightedTardiness;
        let relaxation = Relaxation::new(&shop);
        let optimum = optimum(&shop).value;
        let bound_given = |value| Walks::new(&relaxation).unwrap().advance(value, usize::MAX);
        assert!(bound_given(optimum + 1.0) <= optimum && bound_given(1.5 * optimum + 9.0) <= optimum, "seed {seed}");
        assert_eq!(bound_given(optimum), optimum, "seed {seed}");
    }
}
