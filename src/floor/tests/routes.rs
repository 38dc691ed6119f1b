//! Steps, returns to a team, ramps, and the lot's own columns.

use std::collections::BTreeSet;

use super::*;
use crate::learning::Curve;
use crate::progress::standard::{Known, Standard, write_ramp};

const VERSION_2: &str = include_str!("../../../tests/data/floor-2.json");

fn sample() -> (Sheet, Log) {
    let parcel = Parcel::read(VERSION_2).unwrap();
    (parcel.plan.unwrap().sheets.remove(0), parcel.entries)
}

pub(super) fn board(sheet: &Sheet, log: &Log) -> Vec<String> {
    let works = Work::all(&log.timeline(None), &FirstSteps::of_sheets(std::slice::from_ref(sheet)));
    let line = |(ticket, work): (Ticket, Option<Work>)| {
        format!("{} {} {}", ticket.lot, ticket.step, work.map_or(0.0, |work| work.pieces()))
    };
    Board::new(sheet, &works).queue.into_iter().map(line).collect()
}

#[test]
fn the_second_version_of_the_file_stays_readable() {
    let (sheet, log) = sample();
    assert_eq!(board(&sheet, &log), ["x Close 30", "x Trim 0"]);
    assert_eq!((sheet.detail_columns[1].as_str(), sheet.tickets[0].details[1].as_str()), ("Colour", "Tan"));
    // A piece is half a minute at 100%: 480 minutes at 40% give 384, and 20 more at 60% give 24.
    assert_eq!(Pace::new(&sheet, &sheet.tickets[0], &works(&log)[0], at(500)).expected, Some(408.0));
    let experienced = Ticket { experience: 384.0, ..sheet.tickets[0].clone() };
    assert_eq!(Pace::new(&sheet, &experienced, &works(&log)[0], at(20)).expected, Some(24.0));
}

#[test]
fn a_ramp_that_no_table_could_give_is_refused() {
    for (good, bad) in [(r#""index": 0"#, r#""index": 1"#), ("0.4", "0"), ("0.6", "-1"), ("0.5", "-0.5")] {
        assert_eq!(Parcel::read(&VERSION_2.replace(good, bad)), Err(FloorCause::Damaged));
    }
}

#[test]
fn counts_with_no_step_go_to_the_lots_first_step_at_that_team() {
    let (sheet, mut log) = sample();
    log.merge(&log_of("old", &[(30, "A", "x", Count(12))]));
    assert_eq!(board(&sheet, &log), ["x Close 42", "x Trim 0"]);
    log.merge(&log_of("older", &[(40, "A", "x", Finish)]));
    assert_eq!(board(&sheet, &log), ["x Trim 0"]);

    // A brief plan keeps the finished step, or those entries would pass to the next.
    let brief = Parcel::plan(
        &Dispatch::default(),
        &[sheet],
        &FloorState { log: log.clone(), ..FloorState::default() },
        at(50),
        true,
    );
    assert_eq!(board(&brief.plan.unwrap().sheets[0], &log), ["x Trim 0"]);
}

#[test]
fn two_steps_of_one_style_are_observed_apart() {
    let (sheet, log) = sample();
    let table = observations(None, &Dispatch { sheets: vec![sheet], ..Dispatch::default() }, &log, None);
    assert_eq!(["family", "minute", "units"].map(|key| table.cell(0, key)), ["Derby · Close", "20", "30"]);
}

#[test]
fn a_curve_becomes_the_ramp_that_makes_as_much_each_day() {
    let curve = Curve::hyperbolic(2.0, 10.0, 300.0).unwrap();
    let efficiencies = Standard { piece_time: 8.0, people: 20.0, day_minutes: 480.0 }.efficiencies(&curve);
    // Day 1 gives 2·(480 − 300·ln(790/310)) = 398.7 of the 1,200 pieces of 100%.
    assert!((efficiencies[0] - 398.7 / 1200.0).abs() < 1e-4);
    assert!(efficiencies.len() > 3 && efficiencies.windows(2).all(|days| days[1] >= days[0] + 0.01));

    let old = clean_csv(Kind::Ramps, "day,efficiency,team\n1,0.5,\n1,0.2,a\n9,0.3,a");
    let mut tables: Tables = [(Kind::Ramps, old)].into_iter().collect();
    write_ramp(&mut tables, "A", "", &efficiencies[..2]);
    let rows: Vec<_> =
        tables.get(Kind::Ramps).unwrap().rows.iter().map(|row| [row.cell(0), row.cell(1)].join(",")).collect();
    assert_eq!(rows, ["1,0.5", "1,0.332", "2,0.563"]);
}

/// Ana cuts the upper and later packs; Bia stitches it, on a ramp; Caio makes the sole beside them.
fn route_job() -> SolveJob {
    let routes = "model,step,team,piece_time,after
        Derby,Cut,Ana,1,\nDerby,Stitch,Bia,4,Cut\nDerby,Sole,Caio,1,\nDerby,Pack,Ana,0.5,Stitch;Sole";
    let tables = [
        (Kind::Lots, "lot,model,quantity,customer\nx,Derby,100,Northgate"),
        (Kind::Routes, &routes.replace("  ", "")),
        (Kind::Teams, "team,stage,people\nAna,Cutting,1\nAna,Packing,1\nBia,Stitching,2\nCaio,Soles,1"),
        (Kind::Ramps, "day,efficiency,team\n1,0.5,Bia\n2,1,Bia"),
    ];
    SolveJob { tables: tables.into_iter().map(|(kind, text)| (kind, clean_csv(kind, text))).collect(), ..job() }
}

/// The project after these taps, each on a team's nth ticket.
fn worked(taps: &[(i32, &str, usize, Action)]) -> (Project, Dispatch) {
    worked_on(project_of(&route_job(), Log::default()), taps)
}

pub(super) fn worked_on(mut project: Project, taps: &[(i32, &str, usize, Action)]) -> (Project, Dispatch) {
    let dispatch = Dispatch::of_schedule(&solve(&project), &project.tables);
    for (index, &(minute, team, ticket, action)) in taps.iter().enumerate() {
        let sheet = dispatch.sheets.iter().find(|sheet| sheet.post.team == team).unwrap();
        let Ticket { lot, step, .. } = sheet.tickets[ticket].clone();
        project.floor.log.tap(Entry::new(index.to_string(), &sheet.post, Tap { lot, step, action }, at(minute)));
    }
    (project, dispatch)
}

/// Each step that is left of a lot, in the order of time: the pieces that it has made, and its end.
fn steps(report: &ScheduleReport, lot: usize) -> Vec<(&str, Option<f64>, f64)> {
    let own = report.operations.iter().filter(|operation| operation.lot == lot);
    let mut steps: Vec<_> = own.map(|operation| (report.step_of(operation), operation.made, operation.end)).collect();
    steps.sort_by(|a, b| a.2.total_cmp(&b.2));
    steps
}

pub(super) fn catch_up_on_plan(project: &mut Project, minute: i32) {
    let report = solve(project);
    let silent = silence::silences(project, &report, at(minute));
    silence::answer(project, &report, &Vec::from_iter(silent.into_iter().map(|silence| silence.post)), at(minute));
    catch_up(project, at(minute));
}

/// The plan has Bia stitching from minute 100, but at 150 Ana says that she is still cutting.
#[test]
fn a_silent_team_is_not_assumed_to_work_on_what_has_not_reached_it() {
    let (mut project, _) = worked(&[(0, "Ana", 0, Start), (150, "Ana", 0, Count(10))]);
    catch_up_on_plan(&mut project, 150);
    let report = solve(&project);
    let made: Vec<_> = steps(&report, 0).into_iter().map(|(step, made, _)| (step, made)).collect();
    assert_eq!(made, [("Cut", Some(10.0)), ("Stitch", None), ("Pack", None)]);
}

#[test]
fn a_silent_team_is_assumed_to_start_once_the_lot_has_really_reached_it() {
    let (mut project, _) = worked(&[(0, "Ana", 0, Start), (120, "Ana", 0, Finish)]);
    catch_up_on_plan(&mut project, 150);
    let report = solve(&project);
    let stitching = report.operations.iter().find(|operation| report.step_of(operation) == "Stitch").unwrap();
    // Thirty minutes, at four a piece.
    assert_eq!((stitching.made, stitching.start), (Some(7.0), 0.0));
}

#[test]
fn a_route_that_comes_back_to_a_team_is_counted_and_replanned_step_by_step() {
    let taps = [(0, "Ana", 0, Start), (90, "Ana", 0, Finish), (90, "Bia", 0, Start), (150, "Bia", 0, Count(10))];
    let (mut project, dispatch) = worked(&taps);
    let [ana, bia] = ["Ana", "Bia"].map(|team| dispatch.sheets.iter().find(|sheet| sheet.post.team == team).unwrap());
    assert_eq!(board(ana, &project.floor.log), ["x Pack 0"]);
    assert_eq!(ana.tickets[1].details, ["Northgate"]);
    // Two people at 50% make a piece of 4 standard minutes in 4 minutes.
    assert_eq!(Pace::new(bia, &bia.tickets[0], &works(&project.floor.log)[1], at(150)).expected, Some(15.0));

    catch_up_on_plan(&mut project, 150);
    assert_eq!(steps(&solve(&project), 0), [("Stitch", Some(10.0), 360.0), ("Pack", None, 410.0)]);
}

#[test]
fn the_rest_of_a_short_lot_goes_on_from_its_step_or_starts_again() {
    let (mut project, _) = worked(&[(0, "Bia", 0, Count(80)), (9, "Bia", 0, Finish)]);
    let found = caught_up(&mut project, 9).history.shortfalls;
    assert_eq!((found.len(), found[0].step.as_str(), found[0].missing), (1, "Stitch", 20.0));
    for goes_on in [true, false] {
        let mut project = project.clone();
        plan_rest(&found[0], &mut project.tables, "rest", goes_on);
        let report = solve(&project);
        let route: Vec<_> = steps(&report, 1).into_iter().map(|step| step.0).collect();
        assert_eq!((route.len(), route.last()), (if goes_on { 2 } else { 4 }, Some(&"Pack")));
        let packed = report.operations.iter().filter(|operation| report.step_of(operation) == "Pack");
        assert_eq!(
            BTreeSet::from_iter(packed.map(|operation| report.pieces(operation).unwrap() as u32)),
            [20, 80].into()
        );
        assert_eq!(report.lots[1].details, ["Northgate"]);
    }
}

#[test]
fn a_fit_finds_the_standard_minutes_of_its_own_step() {
    let (project, _) = worked(&[]);
    let known = |team, family| Known::of(&solve(&project), &project.tables, team, family);
    assert_eq!((known("bia", "Derby").piece_time, known("bia", "Derby").people), (Some(4.0), Some(2.0)));
    let packing = known("Ana", "Derby · Pack");
    assert_eq!((packing.piece_time, packing.style.as_deref()), (Some(0.5), Some("Derby")));
    assert_eq!(known("Nobody", "Derby"), Known::default());
}
