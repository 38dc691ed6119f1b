//! Splits, resources, materials and late lots, mixed with all else, against the checker and brute force.

use super::random::{
    assert_last_lot_fits_in, assert_sound, constrained_optimum, constrained_shop, small_constrained_shop,
};
use super::*;
use crate::search::{Rng, Search};

fn searched(shop: &Shop, steps: usize, seed: u64) -> (Plan, f64, bool) {
    let relaxation = Relaxation::new(shop);
    let mut best = Best::new(&relaxation, LookAhead::default(), None, seed);
    for _ in 0..steps {
        if !best.finished() {
            best.step();
        }
    }
    (best.plan().clone(), best.bound(), best.finished())
}

#[test]
fn every_method_passes_the_checker_and_best_is_no_worse() {
    for seed in 0..80 {
        let shop = constrained_shop(&mut Rng::new(seed), 14, 3, 3, 40.0);
        let (plan, bound, _) = searched(&shop, 16, seed);
        assert_sound(&shop, &plan, seed);
        let score = shop.score(&plan);
        assert!(bound <= score.value * (1.0 + 1e-9), "seed {seed}");
        let plain = shop.plain();
        for &method in Method::ALL.iter().filter(|method| method.applies(&plain)) {
            let rule = plan_by(&plain, method, &LookAhead::default());
            assert_sound(&shop, &rule, seed);
            assert!(!shop.score(&rule).beats(score) || score.excess > 0, "{method:?} with seed {seed}");
        }
    }
}

#[test]
fn best_finds_the_optimum_of_small_shops_and_claims_no_more() {
    let mut proofs = 0;
    for seed in 0..400 {
        let shop = small_constrained_shop(seed);
        let optimum = constrained_optimum(&shop);
        let (plan, bound, is_proved) = searched(&shop, 40, seed);
        assert_sound(&shop, &plan, seed);
        let is_unkeepable = optimum.excess > 0;
        assert!(is_unkeepable || !optimum.beats(shop.score(&plan)), "seed {seed}");
        assert!(
            is_unkeepable || bound <= optimum.value + 1e-9 * optimum.value,
            "{bound}, {optimum:?} with seed {seed}"
        );
        proofs += usize::from(is_proved);
    }
    assert!(proofs > 350, "{proofs}");
}

#[test]
fn no_bound_is_above_a_plan() {
    for seed in 1000..1300 {
        let shop = constrained_shop(&mut Rng::new(seed), 3, 3, 2, 40.0);
        let value = shop.score(&searched(&shop, 8, seed).0).value;
        let bound = Relaxation::new(&shop).bound();
        assert!(bound <= value + 1e-9 * value, "{bound} is above {value} with seed {seed}");
    }
}

#[test]
fn tidying_and_mending_keep_a_plan_sound() {
    for seed in 0..60 {
        let shop = constrained_shop(&mut Rng::new(seed), 8, 3, 3, 40.0);
        let (plan, ..) = searched(&shop, 10, seed);
        let tidy = tidied(&shop, &plan, seed, &|steps| steps < 3);
        assert_sound(&shop, &tidy, seed);
        assert!(!shop.score(&plan).beats(shop.score(&tidy)), "seed {seed}");

        let mut shuffled = plan;
        shuffled.queues.iter_mut().for_each(|queue| Rng::new(seed).shuffle(queue));
        assert_sound(&shop, &shuffled.mended(&shop), seed);
    }
}

#[test]
fn just_in_time_starts_work_later_and_makes_no_lot_late() {
    let mut delayed = 0;
    for seed in 0..200 {
        let mut shop = constrained_shop(&mut Rng::new(seed), 6, 3, 3, 40.0);
        shop.lots.iter_mut().for_each(|lot| lot.due = lot.due.map(|due| 8.0 * due));
        let (plan, ..) = searched(&shop, 4, seed);
        let Ok(soonest) = Schedule::checked(&shop, &plan) else { continue };
        let late = Schedule::just_in_time(&shop, &plan, 20.0);
        assert_eq!(late.check(&shop, &plan), Ok(()), "seed {seed}");
        for (lot, own) in shop.lots.iter_enumerated() {
            let limit = own.due.map_or(0.0, |due| due - 20.0).max(soonest.completions[lot]);
            assert!(late.completions[lot] <= limit + 1e-6, "seed {seed}");
        }
        delayed += usize::from(late.completions != soonest.completions);
    }
    assert!(delayed > 150, "{delayed}");
}

#[test]
fn a_quoted_lot_fits_in_and_gently_delays_nothing() {
    for seed in 0..200 {
        let shop = constrained_shop(&mut Rng::new(seed), 6, 3, 3, 40.0);
        assert_last_lot_fits_in(&shop, seed);
    }
}
