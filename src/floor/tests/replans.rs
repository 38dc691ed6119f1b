//! What has to survive a new plan.

use super::routes::{catch_up_on_plan, worked_on};
use super::*;
use crate::review::{Grouping, Load, Period, Timing};
use crate::tables::import::{Mode, Renewal, merge};

const LOTS: &str = "lot,model,quantity\nx,M,600";

/// Ana cuts a piece a minute, and Bia sews one in two.
fn worked(taps: &[(i32, &str, usize, Action)]) -> Project {
    let tables = [(Kind::Lots, LOTS), (Kind::Routes, "model,step,team,piece_time\nM,Cut,Ana,1\nM,Sew,Bia,2")];
    let tables = tables.into_iter().map(|(kind, text)| (kind, clean_csv(kind, text))).collect();
    worked_on(project_of(&SolveJob { tables, ..job() }, Log::default()), taps).0
}

#[test]
fn a_team_that_is_behind_is_still_behind_on_its_new_list() {
    let mut project = worked(&[(0, "Ana", 0, Start), (120, "Ana", 0, Count(100))]);
    let report = caught_up(&mut project, 120);
    let sheet = &Dispatch::of_schedule(&report, &project.tables).sheets[0];
    let pace = Pace::new(sheet, &sheet.tickets[0], &works(&project.floor.log)[0], at(120));
    assert_eq!((sheet.tickets[0].quantity, pace.expected), (Some(600.0), Some(120.0)));
}

#[test]
fn a_silent_team_has_worked_only_since_its_feeder_really_ended() {
    let mut project = worked(&[(0, "Ana", 0, Start), (900, "Ana", 0, Finish)]);
    catch_up_on_plan(&mut project, 936);
    let report = solve(&project);
    assert_eq!((report.operations[0].made, report.value), (Some(18.0), 1200.0 - 36.0));
}

#[test]
fn a_paused_step_is_in_the_load_once() {
    let mut project = worked(&[(0, "Ana", 0, Start), (100, "Ana", 0, Count(100)), (100, "Ana", 0, Pause)]);
    let load = Load::of(&caught_up(&mut project, 300), Grouping::Team, Period::Day, Timing::Planned);
    assert_eq!(load.periods.iter().map(|period| period.1[0].needed).sum::<f64>(), 500.0);
}

#[test]
fn the_rest_of_a_short_lot_is_not_planned_twice_when_the_orders_come_again() {
    let mut project = worked(&[(0, "Ana", 0, Start), (500, "Ana", 0, Count(500)), (500, "Ana", 0, Finish)]);
    let short = caught_up(&mut project, 500).history.shortfalls.remove(0);
    plan_rest(&short, &mut project.tables, "rest", false);
    let again: Tables = [(Kind::Lots, clean_csv(Kind::Lots, LOTS))].into_iter().collect();
    let mut merged = merge(&project.tables, &again, Mode::Replace);
    Renewal::between(&project.tables, &again).unwrap().settle(&Default::default(), &project.tables, &mut merged);
    project.tables = merged;
    let report = solve(&project);
    let sewn = report.operations.iter().filter(|operation| report.step_of(operation) == "Sew");
    assert_eq!(sewn.filter_map(|operation| report.pieces(operation)).sum::<f64>(), 600.0);
}
