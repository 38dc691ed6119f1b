//! Shops for tests, in which each feature is there by the toss of a coin; and their optimum by brute force.

mod constrained;

use std::collections::BTreeMap;

use jiff::civil::{date, datetime};

pub use self::constrained::{constrained_optimum, constrained_shop, small_constrained_shop};
use super::*;
use crate::calendar::{Roster, Shift};
use crate::learning::{Curve, CurveModel, Ramp};
use crate::search::Rng;

struct Dice<'a> {
    rng: &'a mut Rng,
    is_whole: bool,
}

impl Dice<'_> {
    fn number(&mut self, most: f64) -> f64 {
        if self.is_whole { (most * self.rng.unit()).floor() } else { most * self.rng.unit() }
    }
}

/// Half are flow shops of up to so many stages; the others have routes of up to so many steps.
pub fn random_shop(rng: &mut Rng, lots: usize, most_teams: usize, most_stages: usize) -> Shop {
    let mut shop = uncommitted_shop(rng, lots, most_teams, most_stages);
    shop.objective.goal = Goal::ALL[rng.below(4)];
    add_commitments(rng, &mut shop);
    shop
}

fn uncommitted_shop(rng: &mut Rng, lots: usize, most_teams: usize, most_stages: usize) -> Shop {
    let mut dice = Dice { is_whole: rng.chance(0.5), rng };
    let lots = random_lots(&mut dice, lots);
    let identical = dice.rng.chance(0.4);
    let teams = random_teams(&mut dice, most_teams, most_stages, identical);
    let mut tasks = random_tasks(&mut dice, &lots, &teams, most_stages);
    let learning = Learning {
        curves: vec![
            Curve::hyperbolic(1.0, 10.0, 30.0).unwrap(),
            Curve::hyperbolic(0.8, 40.0, -20.0).unwrap(),
            Curve::new(CurveModel::Exponential, &[1.2, 5.0, 20.0]).unwrap(),
            Curve::new(CurveModel::Wright, &[3.0, -0.3]).unwrap(),
            Curve::new(CurveModel::DeJong, &[3.0, -0.5, 0.2]).unwrap(),
        ],
        ramps: vec![Ramp::new(&[(1, 0.4), (2, 0.6), (4, 1.0)], 10.0), Ramp::new(&[(1, 0.5), (2, 1.2), (3, 0.7)], 15.0)],
        half_life: dice.rng.chance(0.7).then_some(100.0),
    };
    let standards = add_times(&mut dice, &mut tasks, &lots, &teams, &learning, identical);
    let mut shop = Shop::new(lots, tasks, teams, standards);
    shop.learning = learning;
    add_setups(&mut dice, &mut shop);
    shop
}

fn random_lots(dice: &mut Dice, count: usize) -> ByLot<Lot> {
    let releases = dice.rng.chance(0.4);
    let lot = |_| Lot {
        quantity: Some(5.0 + dice.number(40.0)),
        release: if releases { dice.number(150.0) } else { 0.0 },
        due: dice.rng.chance(0.9).then(|| dice.number(30.0 * count as f64) - 10.0),
        weight: dice.number(5.0),
        complexity: dice.rng.chance(0.9).then(|| dice.rng.below(2)),
        family: Some(dice.rng.below(3)),
    };
    (0..count).map(lot).collect()
}

fn random_teams(dice: &mut Dice, most_teams: usize, most_stages: usize, identical: bool) -> ByTeam<Team> {
    let calendars = dice.rng.chance(0.3);
    let mut teams = ByTeam::new();
    for stage in 0..dice.rng.between(1, most_stages) {
        for _ in 0..dice.rng.between(1, most_teams) {
            let from = if identical { 30.0 } else { dice.number(100.0) };
            let shifts = vec![Shift { from, to: from + 70.0 }, Shift { from: 300.0, to: 1450.0 }];
            let dates = BTreeMap::from([(date(2027, 3, 2), vec![Shift { from: 200.0, to: 400.0 }])]);
            let roster = Roster { weekdays: std::array::from_fn(|_| shifts.clone()), dates };
            let start = datetime(2027, 3, 1, 0, 20, 0, 0);
            teams.push(if calendars { Team::on_shifts(stage, roster, start) } else { Team::always_open(stage) });
        }
    }
    teams
}

/// Their modes have only their teams.
fn random_tasks(dice: &mut Dice, lots: &ByLot<Lot>, teams: &ByTeam<Team>, most_steps: usize) -> ByTask<Task> {
    let [is_flow, eligibility, waits, batches, forks, lot_links] =
        [0.5, 0.3, 0.25, 0.3, 0.4, 0.3].map(|odds| dice.rng.chance(odds));
    let stages = teams.last().unwrap().stage + 1;
    let mut tasks: ByTask<Task> = ByTask::new();
    for (lot, own) in lots.iter_enumerated() {
        let first = tasks.len();
        let model = dice.rng.below(2);
        let mut route: Vec<_> = match is_flow {
            true => (0..stages).filter(|_| !eligibility || dice.rng.chance(0.8)).collect(),
            false => (0..dice.rng.between(1, most_steps)).map(|_| dice.rng.below(stages)).collect(),
        };
        route.resize(route.len().max(1), 0);
        for stage in route {
            let mut able: Vec<_> = teams.keys().filter(|&team| teams[team].stage == stage).collect();
            let sure = able[dice.rng.below(able.len())];
            able.retain(|&team| team == sure || !eligibility || dice.rng.chance(0.6));
            let mut after: Vec<_> = match !is_flow && forks {
                true => (first..tasks.len()).filter(|_| dice.rng.chance(0.5)).collect(),
                false => (first..tasks.len()).next_back().into_iter().collect(),
            };
            if !is_flow && lot_links && after.is_empty() && first > 0 && dice.rng.chance(0.4) {
                after.push(first - 1);
            }
            tasks.push(Task {
                lot,
                skill: Some(2 * stage + model),
                after: after.into_iter().map(TaskId::from).collect(),
                wait: if waits { dice.number(40.0) } else { 0.0 },
                batch: Some(1.0 + dice.number(12.0)).filter(|&size| batches && Some(size) < own.quantity),
                modes: able.into_iter().map(|team| Mode { team, ..Mode::default() }).collect(),
                ..Task::default()
            });
        }
    }
    tasks
}

fn add_times(
    dice: &mut Dice,
    tasks: &mut ByTask<Task>,
    lots: &ByLot<Lot>,
    teams: &ByTeam<Team>,
    learning: &Learning,
    identical: bool,
) -> Vec<Standard> {
    let [learns, own_setups] = [0.3, 0.2].map(|odds| dice.rng.chance(odds));
    let mut standards = Vec::new();
    for task in tasks {
        let quantity = lots[task.lot].quantity.unwrap();
        let mut draw = || {
            let (minutes, pace) = match dice.rng.below(9) {
                curve @ 0..5 if learns => (learning.curves[curve].minutes(quantity), Pace::Curve(curve)),
                kind @ 5..8 if learns => {
                    let pace = Pace::Ramp { ramp: kind % 2, work_a_piece: 0.7 };
                    (3.0 + learning.ramps[kind % 2].minutes_for(0.7 * quantity), pace)
                }
                _ => (dice.number(60.0), Pace::Steady),
            };
            (minutes, pace, if own_setups { dice.number(20.0) } else { 0.0 })
        };
        let shared = draw();
        for mode in &mut task.modes {
            let (minutes, pace, setup) = if identical { shared } else { draw() };
            *mode = Mode { team: mode.team, standard: standards.len() as u32, minutes };
            let fixed = if matches!(pace, Pace::Ramp { .. }) { 3.0 } else { 0.0 };
            let stage = teams[mode.team].stage;
            standards.push(Standard { team: mode.team, stage, setup, pace, fixed, ..Standard::default() });
        }
    }
    standards
}

fn add_setups(dice: &mut Dice, shop: &mut Shop) {
    shop.setups_ahead = dice.rng.chance(0.5);
    match dice.rng.below(4) {
        0 => shop.set_setups_between_lots(|_, _, _| 5.0 + dice.number(40.0)),
        1 => {
            let forbids = dice.rng.chance(0.3);
            let rule = |_| {
                let from = dice.rng.chance(0.7).then(|| Subject::family(dice.rng.below(3)));
                let to = Subject::family(dice.rng.below(3));
                let team = Scope::Team(dice.rng.below(shop.teams.len()).into());
                let scope = [Scope::Shop, Scope::Shop, Scope::Shop, Scope::Stage(0), team][dice.rng.below(5)];
                let is_forbidden = forbids && from > Some(to) && dice.rng.chance(0.5);
                let changeover =
                    if is_forbidden { Changeover::Forbidden } else { Changeover::Minutes(dice.number(40.0)) };
                ((to, from, scope), SetupRule { to, from, scope, changeover })
            };
            let rules: BTreeMap<_, _> = (0..20).map(rule).collect();
            shop.set_setups(rules.into_values().collect());
        }
        _ => {}
    }
}

fn add_commitments(rng: &mut Rng, shop: &mut Shop) {
    shop.objective.most_in_a_row = rng.chance(0.15).then_some(2);
    shop.objective.repeat_penalty = if rng.chance(0.15) { 7.5 } else { 0.0 };
    if rng.chance(0.35) {
        add_progress(rng, shop);
    }
    let plan = plan_by(&shop.plain(), Method::Spt, &LookAhead::default());
    if rng.chance(0.25) {
        let pins =
            plan.queues.iter().map(|queue| (0..).zip(queue.iter().copied()).filter(|_| rng.chance(0.25)).collect());
        // Finding a plan for scattered pins on routes is a search of its own, which may give up.
        let mut pinned = shop.clone();
        if pinned.set_pins(pins.collect()).is_ok() {
            *shop = pinned;
        }
    } else if rng.chance(0.15) {
        let tied = plan.queues.iter_enumerated().filter_map(|(team, queue)| Some((*queue.last()?, team)));
        tied.for_each(|(task, team)| shop.tie(task, team, (100.0 * rng.unit()).floor()));
    }
    if rng.chance(0.15) {
        shop.objective.move_cost = 6.0;
        shop.set_previous(&plan);
    }
}

/// No step has made more than those that feed it. Every lot's last step is left open.
fn add_progress(rng: &mut Rng, shop: &mut Shop) {
    let is_matrix = shop.setups.rules.is_empty() && shop.setups.times().next().is_some();
    let mut latest = BTreeMap::new();
    let mut made: ByTask<f64> = vec![0.0; shop.tasks.len()].into();
    for task in shop.open_tasks().collect::<Vec<_>>() {
        let (lot, quantity) = (shop.tasks[task].lot, shop.quantity(task));
        let feeders = shop.tasks[task].after.iter().filter(|&&before| shop.tasks[before].lot == lot);
        let most = feeders.map(|&before| made[before]).fold(quantity, f64::min);
        let is_last = shop.followers[task].iter().all(|&follower| shop.tasks[follower].lot != lot);
        let pieces =
            if !is_last && rng.chance(0.4) { most } else { (most * (1.5 * rng.unit() - 0.5)).floor().max(0.0) };
        shop.parts_of(task).for_each(|part| made[part] = pieces);
        if pieces == 0.0 {
            continue;
        }
        let team = shop.tasks[task].modes[rng.below(shop.tasks[task].modes.len())].team;
        let experience = pieces + shop.add_practice(team, task, pieces, [-50.0, -20.0 * rng.unit()]);
        shop.set_last_lot(team, lot, rng.below(2) as u32);
        latest.insert(team, task);
        if pieces == quantity {
            shop.finish_step(task);
            continue;
        }
        let part = shop.tasks[task].part.filter(|_| rng.chance(0.5)).map(|_| ((quantity - pieces) / 2.0).ceil());
        let team = Some(team).filter(|_| part.is_some() || rng.chance(0.8));
        shop.resume_step(task, pieces, &[Resumption { team, part, made: pieces, experience, spent: 0.0 }]);
        shop.feed_by_piece(task);
    }
    latest.retain(|_, &mut task| shop.tasks[task].begun.is_some());
    let rules = latest.into_iter().filter_map(|(team, task)| shop.spare_setup(task, team)).collect();
    shop.settle_progress(rules);
    if is_matrix {
        shop.set_setups_between_lots(|_, _, _| 5.0 + (40.0 * rng.unit()).floor());
    }
}

/// Small enough for brute force.
pub fn small_shop(seed: u64) -> Shop {
    let (lots, teams, stages) = [(6, 1, 1), (5, 3, 1), (4, 2, 2), (3, 2, 3), (4, 1, 3)][seed as usize % 5];
    let mut rng = Rng::new(seed);
    let mut shops = std::iter::repeat_with(|| random_shop(&mut rng, lots, teams, stages));
    shops.find(|shop| shop.groups.is_flow || shop.open_tasks().count() <= 6).unwrap()
}

pub fn optimum(shop: &Shop) -> Score {
    let mut best = Score::WORST;
    every_plan(shop, |plan| {
        let score = shop.score(plan);
        best = if score.beats(best) { score } else { best };
    });
    best
}

/// All that keep the pins, deadlocked or not.
pub fn every_plan(shop: &Shop, mut visit: impl FnMut(&Plan)) {
    insert_in_every_way(shop, &mut Plan::empty(shop), &shop.open_tasks().collect::<Vec<_>>(), &mut visit);
}

fn insert_in_every_way(shop: &Shop, plan: &mut Plan, left: &[TaskId], visit: &mut impl FnMut(&Plan)) {
    let Some((&task, rest)) = left.split_first() else {
        if plan.queues.iter_enumerated().all(|(team, queue)| shop.keeps_pins(team, queue)) {
            visit(plan);
        }
        return;
    };
    for mode in shop.choices(task) {
        for place in 0..=plan.queues[mode.team].len() {
            plan.queues[mode.team].insert(place, task);
            insert_in_every_way(shop, plan, rest, visit);
            plan.queues[mode.team].remove(place);
        }
    }
}

/// The checker passes the plan, or finds the forbidden changeover that its score owns up to.
#[track_caller]
pub fn assert_sound(shop: &Shop, plan: &Plan, seed: u64) {
    let is_forbidden =
        plan.queues.iter_enumerated().any(|(team, queue)| shop.forbidden_places(team, queue).count() > 0);
    let violation = Schedule::checked(shop, plan).err();
    let is_expected =
        if is_forbidden { matches!(violation, Some(Violation::ForbiddenChangeover(_))) } else { violation.is_none() };
    assert!(is_expected, "{violation:?} with seed {seed}");
}

/// Quotes the last lot into a plan of the others, both gently and as a rush.
pub fn assert_last_lot_fits_in(shop: &Shop, seed: u64) {
    if shop.has_pins() || shop.carries_over() {
        return;
    }
    let lot = LotId::from(shop.lots.len() - 1);
    let mut plan = plan_by(&shop.plain(), Method::Fifo, &LookAhead::default());
    plan.queues.iter_mut().for_each(|queue| queue.retain(|&task| shop.tasks[task].lot != lot));
    let [gentle, rush] = [false, true].map(|rush| plan.with_lot(shop, lot, rush));
    assert_sound(shop, &gentle, seed);
    assert_sound(shop, &rush, seed);
    let delays = Schedule::of(shop, &gentle).delays_since(&Schedule::of(shop, &plan));
    assert!(delays.iter().all(|&(delayed, _)| delayed == lot), "seed {seed}");
}
