use super::*;
use crate::learning::Ramp;
use crate::shop::random::{assert_sound, constrained_shop, optimum, random_shop};
use crate::shop::{Goal, LookAhead, Lot, LotId, Method, Pace, Plan, ResourceId, plan_by};

fn start(shop: &Shop) -> Incumbent<'_> {
    Incumbent::new(shop, plan_by(&shop.plain(), Method::Best, &LookAhead::default()))
}

fn finish(policies: &mut Policies) -> Option<(Plan, Score)> {
    while policies.run.advance(&policies.loads, &policies.kinds, &policies.paces) {}
    policies.run.outcome()
}

#[test]
fn a_run_gives_a_sound_plan_with_the_evaluators_score() {
    let mut plans = 0;
    for seed in 0..400 {
        let rng = &mut Rng::new(seed);
        let shop = if seed % 2 == 0 { random_shop(rng, 12, 3, 3) } else { constrained_shop(rng, 12, 3, 3, 40.0) };
        let mut held = start(&shop);
        let Some(mut policies) = Policies::new(&Relaxation::new(&shop), seed) else { continue };
        for _ in 0..4 {
            let outcome = finish(&mut policies);
            assert!(outcome.is_some() || shop.has_pins(), "seed {seed}");
            if let Some((plan, score)) = outcome {
                assert_sound(&shop, &plan, seed);
                assert!(!score.beats(shop.score(&plan)) && !shop.score(&plan).beats(score), "seed {seed}");
                plans += 1;
            }
            policies.end_run(&mut held);
        }
    }
    assert!(plans > 1000, "{plans}");
}

/// Six models on two stages of three teams, which start each model at half their pace. Orders come in no order of models.
fn order_book(seed: u64) -> Shop {
    let mut rng = Rng::new(seed);
    let lot = |_| Lot { quantity: Some(100.0), due: Some(4000.0 * rng.unit()), ..Lot::default() };
    let mut shop = Shop::in_stages((0..120).map(lot).collect(), &[0, 0, 0, 1, 1, 1], &[200.0; 720]);
    shop.standards.iter_mut().for_each(|standard| standard.pace = Pace::Ramp { ramp: 0, work_a_piece: 1.0 });
    shop.tasks.iter_mut().enumerate().for_each(|(index, task)| task.skill = Some(index % 12));
    let mut shop = Shop::new(shop.lots, shop.tasks, shop.teams, shop.standards);
    shop.learning.ramps.push(Ramp::new(&[(1, 0.5), (2, 1.0)], 480.0));
    shop.learning.half_life = Some(2000.0);
    shop.objective.goal = Goal::WeightedTardiness;
    shop
}

#[test]
fn each_model_has_one_home_at_each_step_if_that_shares_the_work_evenly() {
    let shop = order_book(0);
    let policies = Policies::new(&Relaxation::new(&shop), 0).unwrap();
    let homes = policies.kinds.homes(&policies.best.first_lots);
    for (task, own) in shop.tasks.iter_enumerated() {
        let model = own.lot.index() % 6;
        for (place, mode) in own.modes.iter().enumerate() {
            let expected = f64::from(place != model / 2);
            assert!((policies.kinds.strangeness(&homes, task, mode.team) - expected).abs() < 1e-9);
        }
    }
}

#[test]
fn the_first_policy_beats_every_rule_on_an_order_book() {
    for seed in 0..5 {
        let shop = order_book(seed);
        let (_, score) = finish(&mut Policies::new(&Relaxation::new(&shop), seed).unwrap()).unwrap();
        for &method in Method::ALL.iter().filter(|method| method.applies(&shop)) {
            assert!(score.beats(shop.score(&plan_by(&shop, method, &LookAhead::default()))), "{method:?}, seed {seed}");
        }
    }
}

#[test]
fn lots_are_wished_for_in_the_order_of_the_atc_rule() {
    for seed in 0..20 {
        let mut rng = Rng::new(seed);
        let mut shop = order_book(seed);
        shop.lots.iter_mut().for_each(|lot| lot.weight = 1.0 + 4.0 * rng.unit());
        let Policies { loads, best: policy, .. } = Policies::new(&Relaxation::new(&shop), seed).unwrap();
        let starts = urgency::wished_starts(&shop, &loads, &policy);
        let index = |lot: LotId, now: f64| {
            let slack = (shop.lots[lot].due.unwrap() - policy.lead * loads.takt - now).max(0.0);
            shop.lots[lot].weight / loads.of_lot[lot] * (-slack / (policy.look_ahead * loads.takt)).exp()
        };
        for (lot, &now) in starts.iter_enumerated() {
            let mut later_ones = shop.lots.keys().filter(|&other| starts[other] > now);
            assert!(later_ones.all(|other| index(other, now) <= index(lot, now)), "seed {seed}");
        }
    }
}

/// Every lot has the two steps, with so many minutes at each.
fn two_teams_in_a_row(minutes: &[f64]) -> Shop {
    let mut shop = Shop::in_stages(vec![Lot::default(); minutes.len() / 2], &[0, 1], minutes);
    shop.objective.goal = Goal::Makespan;
    shop
}

#[test]
fn for_makespan_lots_that_are_quick_to_begin_go_first_and_those_quick_to_end_last() {
    let shop = two_teams_in_a_row(&[50.0, 10.0, 40.0, 70.0, 80.0, 60.0, 10.0, 40.0]);
    let mut policies = Policies::new(&Relaxation::new(&shop), 0).unwrap();
    let starts = urgency::wished_starts(&shop, &policies.loads, &policies.best);
    let mut lots: Vec<_> = shop.lots.keys().collect();
    lots.sort_by(|&a, &b| starts[a].total_cmp(&starts[b]));
    assert_eq!(lots, [3, 1, 2, 0].map(LotId::from));
    assert_eq!(finish(&mut policies).unwrap().1.value, optimum(&shop).value);
}

#[test]
fn a_lot_is_at_home_on_a_slower_team_if_the_faster_is_worth_more_to_others() {
    // The first team is faster at every lot, but by far more at the odd ones.
    let lot = Lot { due: Some(0.0), ..Lot::default() };
    let mut shop = Shop::in_stages(vec![lot; 20], &[0, 0], &[90.0, 100.0, 100.0, 300.0].repeat(10));
    shop.set_setups_between_lots(|_, _, _| 1.0);
    shop.objective.goal = Goal::WeightedTardiness;

    let policies = Policies::new(&Relaxation::new(&shop), 0).unwrap();
    let homes = policies.kinds.homes(&policies.best.first_lots);
    for (task, own) in shop.tasks.iter_enumerated() {
        let home = own.modes[1 - own.lot.index() % 2].team;
        assert!(policies.kinds.strangeness(&homes, task, home) < 0.1);
    }
}

/// Ten lots on a slow team and a quick one. Each holds one of so many tools.
fn with_tools(count: u32) -> Shop {
    let mut shop = Shop::in_stages(vec![Lot::default(); 10], &[0, 0], &[30.0, 10.0].repeat(10));
    shop.resources = vec![count].into();
    shop.standards.iter_mut().for_each(|standard| standard.needs = [ResourceId::from(0)].into());
    shop.objective.goal = Goal::Makespan;
    shop
}

#[test]
fn the_only_tool_is_left_to_the_quick_team_and_sets_the_takt() {
    let shop = with_tools(1);
    let mut policies = Policies::new(&Relaxation::new(&shop), 0).unwrap();
    assert!((policies.loads.takt - 10.0).abs() < 1e-6);
    assert_eq!(finish(&mut policies).unwrap().1.value, 100.0);
}

#[test]
fn tools_that_are_not_scarce_keep_no_team_idle() {
    let shop = with_tools(2);
    let mut policies = Policies::new(&Relaxation::new(&shop), 0).unwrap();
    assert!(policies.loads.most_scarcity < 0.1);
    assert!(finish(&mut policies).unwrap().1.value < 100.0);
}
