use jiff::civil::datetime;

use super::Violation::*;
use super::*;
use crate::calendar::{Roster, Shift};
use crate::learning::Curve;
use crate::shop::{Begun, Changeover, Lot, Pace, Plan, Resumption, Schedule, Scope, SetupRule, Subject, Team};

/// Two lots of ten pieces go through two teams, in 10 minutes at each, with a setup of 2 between lots.
fn two_by_two() -> (Shop, Plan) {
    let lot = Lot { quantity: Some(10.0), complexity: Some(0), family: Some(0), ..Lot::default() };
    let mut shop = Shop::in_stages(vec![lot; 2], &[0, 1], &[10.0; 4]);
    shop.set_setups(vec![between_lots(Changeover::Minutes(2.0))]);
    let queues = [[0, 2], [1, 3]].map(|queue| queue.map(TaskId::from).to_vec());
    (shop, Plan::of(queues.to_vec().into()))
}

fn between_lots(changeover: Changeover) -> SetupRule {
    SetupRule { to: Subject::Family(0), from: Some(Subject::Family(0)), scope: Scope::Shop, changeover }
}

/// Of the plan's schedule, once it and then the shop have been tampered with. Its tasks are 0, 2, 1 and 3.
fn verdict(
    (mut shop, plan): (Shop, Plan),
    change_operations: impl FnOnce(&mut Vec<Operation>),
    change_shop: impl FnOnce(&mut Shop),
) -> Option<Violation> {
    let mut operations = Schedule::checked(&shop, &plan).unwrap().operations;
    let score = shop.score(&plan);
    let penalty = shop.penalties(&plan).cost;
    change_operations(&mut operations);
    change_shop(&mut shop);
    check(&shop, Claim { operations: &operations, value: score.value, penalty, excess: score.excess }).err()
}

fn shift(operation: &mut Operation, minutes: f64) {
    operation.setup_start += minutes;
    operation.start += minutes;
    operation.end += minutes;
}

fn task(index: usize) -> TaskId {
    index.into()
}

#[test]
fn it_catches_operations_that_were_tampered_with() {
    let with = |change: fn(&mut Vec<Operation>)| verdict(two_by_two(), change, |_| {});
    assert_eq!(with(|_| {}), None);
    assert_eq!(with(|all| all.truncate(3)), Some(Missing(task(3))));
    assert_eq!(with(|all| all.push(all[3])), Some(Unwanted(task(3))));
    assert_eq!(with(|all| all[2].team = 0.into()), Some(Unwanted(task(1))));

    assert_eq!(with(|all| shift(&mut all[1], -1.0)), Some(Overlap(task(2))));
    assert_eq!(with(|all| shift(&mut all[2], -1.0)), Some(BeforeArrival(task(1))));
    assert_eq!(with(|all| all[3].setup = 0.0), Some(WrongSetup(task(3))));
    assert_eq!(with(|all| all[3].setup_start += 1.0), Some(WrongSetup(task(3))));
    assert_eq!(with(|all| all[3].end -= 1.0), Some(WrongLength(task(3))));
    assert_eq!(with(|all| all[3].worked = 9.0), Some(WrongLength(task(3))));
    assert_eq!(with(|all| all[3].experience = 1.0), Some(WrongExperience(task(3))));
    assert_eq!(with(|all| shift(&mut all[3], 1.0)), Some(WrongValue));
}

#[test]
fn it_catches_a_schedule_that_ignored_a_rule() {
    let with = |change: fn(&mut Shop)| verdict(two_by_two(), |_| {}, change);
    assert_eq!(with(|shop| shop.setups_ahead = false), Some(BeforeArrival(task(3))));
    assert_eq!(with(|shop| shop.tasks[task(0)].wait = 1.0), Some(BeforeArrival(task(1))));
    assert_eq!(with(|shop| shop.tie(task(2), 0.into(), 13.0)), Some(BeforeArrival(task(2))));
    assert_eq!(with(|shop| shop.set_pins(vec![vec![(0, task(2))], vec![]].into()).unwrap()), Some(PinMoved(task(2))));
    assert_eq!(
        with(|shop| shop.set_setups(vec![between_lots(Changeover::Forbidden)])),
        Some(ForbiddenChangeover(task(2)))
    );
    assert_eq!(with(|shop| shop.objective.most_in_a_row = Some(1)), Some(WrongExcess));
    assert_eq!(with(|shop| shop.objective.repeat_penalty = 1.0), Some(WrongPenalty));
    let moved = |shop: &mut Shop| {
        shop.objective.move_cost = 1.0;
        shop.set_previous(&Plan::of(vec![vec![task(2), task(0)], vec![]].into()));
    };
    assert_eq!(with(moved), Some(WrongPenalty));
}

#[test]
fn it_catches_a_schedule_that_ignored_progress() {
    let with = |change: fn(&mut Shop)| verdict(two_by_two(), |_| {}, change);
    assert_eq!(with(|shop| shop.finish_step(task(0))), Some(Unwanted(task(0))));

    let begun = || {
        let (mut shop, plan) = two_by_two();
        let work = Resumption { team: Some(0.into()), made: 4.0, ..Resumption::default() };
        shop.resume_step(task(0), 4.0, &[work]);
        shop.settle_progress(Vec::new());
        (shop, plan)
    };
    let with_work = |change: fn(&mut Resumption)| {
        verdict(
            begun(),
            |_| {},
            |shop| {
                let Begun { mut work, pieces, ref whole } = **shop.tasks[task(0)].begun.as_ref().unwrap();
                change(&mut work);
                shop.tasks[task(0)].begun = Some(Begun { work, pieces, whole: whole.clone() }.into());
            },
        )
    };
    assert_eq!(with_work(|_| {}), None);
    assert_eq!(with_work(|work| work.team = Some(1.into())), Some(LeftItsTeam(task(0))));
    assert_eq!(with_work(|work| work.spent = 1.0), Some(WrongRemainder(task(0))));
}

#[test]
fn it_catches_a_step_that_would_run_dry() {
    let (mut shop, plan) = two_by_two();
    shop.tasks[task(0)].batch = Some(2.0);
    shop.tasks[task(1)].modes[0].minutes = 5.0;
    // The last batch comes at 10, so the second step starts at 6, although the first came at 2.
    assert_eq!(Schedule::of(&shop, &plan).operations[2].start, 6.0);
    assert_eq!(verdict((shop, plan), |all| shift(&mut all[2], -1.0), |_| {}), Some(RunsDry(task(1))));
}

#[test]
fn it_does_not_trust_the_evaluators_calendar_or_a_curves_time() {
    let roster =
        |from| Roster { weekdays: std::array::from_fn(|_| vec![Shift { from, to: 600.0 }]), ..Roster::default() };
    let (mut shop, plan) = two_by_two();
    shop.teams.raw[0] = Team::on_shifts(0, roster(60.0), datetime(2027, 3, 1, 0, 0, 0, 0));
    assert_eq!(
        verdict((shop, plan), |_| {}, |shop| shop.teams.raw[0].roster = roster(65.0)),
        Some(WrongLength(task(0)))
    );

    let on_a_curve = |shop: &mut Shop| {
        shop.learning.curves = vec![Curve::hyperbolic(1.0, 10.0, 30.0).unwrap()];
        shop.standards[0].pace = Pace::Curve(0);
    };
    assert_eq!(verdict(two_by_two(), |_| {}, on_a_curve), Some(WrongLength(task(0))));
}
