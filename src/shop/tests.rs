//! Every method against the checker, and the optimiser and its bounds against brute force.

use super::random::{assert_last_lot_fits_in, assert_sound, every_plan, optimum, random_shop, small_shop};
use super::*;
use crate::search::{Rng, Search};

#[test]
fn every_method_passes_the_checker_and_best_is_no_worse() {
    for seed in 0..70 {
        let shop = random_shop(&mut Rng::new(seed), 30, 3, 3);
        let relaxation = Relaxation::new(&shop);
        let mut best = Best::new(&relaxation, LookAhead::default(), None, seed);
        (0..6).for_each(|_| best.step());
        assert_sound(&shop, best.plan(), seed);
        for &method in Method::ALL.iter().filter(|method| method.applies(&shop)) {
            let plan = plan_by(&shop, method, &LookAhead::default());
            assert_sound(&shop, &plan, seed);
            let is_beaten = shop.score(&plan).beats(shop.score(best.plan()));
            assert!(!is_beaten || best.unavoidable_run().is_some(), "{method:?} with seed {seed}");
        }
    }
}

#[test]
fn best_proves_the_optimum_of_small_shops() {
    for seed in 0..400 {
        let shop = small_shop(seed);
        let optimum = optimum(&shop);
        let relaxation = Relaxation::new(&shop);
        let mut best = Best::new(&relaxation, LookAhead::default(), None, seed);
        while !best.finished() {
            best.step();
        }
        assert_sound(&shop, best.plan(), seed);
        assert_eq!(best.unavoidable_run().is_some(), optimum.excess > 0, "seed {seed}");
        let score = shop.score(best.plan());
        assert!(optimum.excess > 0 || (!optimum.beats(score) && score.meets(best.bound())), "seed {seed}");
    }
}

#[test]
fn no_bound_is_above_the_optimum() {
    for seed in 1000..2000 {
        let shop = small_shop(seed);
        let optimum = optimum(&shop).value;
        let relaxation = Relaxation::new(&shop);
        let mut bound = relaxation.bound();
        let plan = plan_by(&shop, Method::Best, &LookAhead::default());
        if shop.objective.goal != Goal::Makespan {
            let mut prices = bounds::Prices::new(&relaxation, &plan).unwrap();
            bound = bound.max(prices.advance(optimum * 1.05, usize::MAX));
        }
        assert!(bound <= optimum + 1e-9 * optimum, "{bound} is above {optimum} with seed {seed}");
    }
}

#[test]
fn no_plan_has_fewer_late_lots_than_are_sure_to_be() {
    let mut overloads = 0;
    for seed in 0..300 {
        let shop = small_shop(seed);
        let sure = Relaxation::new(&shop).sure_late();
        overloads += usize::from(sure.overload.is_some());
        every_plan(&shop, |plan| {
            let is_short = |schedule: Schedule| {
                shop.lots.keys().filter(|&lot| schedule.tardiness(&shop, lot) > 0.0).count() < sure.lots
            };
            assert!(!is_short(Schedule::of(&shop, plan)) || plan.deadlock(&shop).is_some(), "seed {seed}");
        });
    }
    assert!(overloads > 5, "{overloads}");
}

#[test]
fn any_order_of_tasks_is_mended_into_a_sound_plan() {
    for seed in 0..300 {
        let mut rng = Rng::new(seed);
        let shop = random_shop(&mut rng, 10, 3, 4);
        let mut plan = Plan::empty(&shop);
        for task in shop.open_tasks() {
            let modes = shop.choices(task);
            plan.queues[modes[rng.below(modes.len())].team].extend(rng.chance(0.8).then_some(task));
        }
        plan.queues.iter_mut().for_each(|queue| rng.shuffle(queue));
        assert_sound(&shop, &plan.mended(&shop), seed);
    }
}

#[test]
fn a_quoted_lot_fits_in_and_gently_delays_nothing() {
    for seed in 0..300 {
        let shop = random_shop(&mut Rng::new(seed), 8, 3, 4);
        assert_last_lot_fits_in(&shop, seed);
    }
}

#[test]
fn a_lots_times_add_up_to_its_completion() {
    for seed in 0..100 {
        let shop = random_shop(&mut Rng::new(seed), 12, 3, 3);
        let schedule = Schedule::of(&shop, &plan_by(&shop, Method::Fifo, &LookAhead::default()));
        for (times, completion) in schedule.lot_times(&shop).iter().zip(&schedule.completions) {
            let parts = [times.release, times.queue, times.setup, times.work, times.closed, times.wait];
            assert!(parts.iter().all(|&part| part >= 0.0), "seed {seed}");
            assert!((parts.iter().sum::<f64>() - completion).abs() < 1e-6, "seed {seed}");
        }
    }
}

/// The complexities of the two sequences in Table 4 of Aydos and Anzanello (2016).
#[test]
fn saturation_is_as_in_the_paper() {
    for (classes, repeats) in [("221221111211211211222211211211", 14.0), ("221212121112112112122211211211", 10.0)] {
        let lot = |class: u8| Lot { complexity: Some(class.into()), ..Lot::default() };
        let shop = Shop::in_stages(classes.bytes().map(lot).collect(), &[0], &[1.0; 30]);
        let metrics = Schedule::of(&shop, &Plan::of(vec![shop.tasks.keys().collect()].into())).metrics(&shop);
        assert_eq!(metrics.saturation, Some(repeats / 28.0));
    }
}

#[test]
fn times_of_nothing_and_of_ages_are_planned() {
    for seed in 0..24 {
        let mut rng = Rng::new(seed);
        let mut shop = random_shop(&mut rng, 26, 2, 2);
        let scales = [[0.0, 0.0], [0.0, 1.0], [1e-9, 1e10]][seed as usize % 3];
        shop.standards.iter_mut().for_each(|standard| standard.pace = Pace::Steady);
        // The new times are not what is left of any others.
        shop.tasks.iter_mut().for_each(|task| task.begun = None);
        shop.tasks.iter_mut().flat_map(|task| &mut task.modes).for_each(|mode| mode.minutes *= scales[rng.below(2)]);
        let relaxation = Relaxation::new(&shop);
        let mut best = Best::new(&relaxation, LookAhead::default(), None, seed);
        (0..8).for_each(|_| best.step());
        assert_sound(&shop, best.plan(), seed);
        assert!(best.bound() <= shop.score(best.plan()).value * (1.0 + 1e-9), "seed {seed}");
    }
}
