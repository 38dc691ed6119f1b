//! Single cases, each with the result that a planner would expect.

use super::*;
use crate::floor::file::Parcel;
use crate::progress::catch_up::catch_up;
use crate::progress::exchange::{Doubt, doubt, take_in, with_counts};
use crate::shop::Goal;
use crate::tables::calendar::close_day;
use crate::tables::{Noun, clean_csv};

const LOTS: (&str, &str) =
    ("lots", "lot,family,quantity,piece_time,due\no0,Boot,100,1,2027-03-20\no1,Boot,100,1,2027-03-20");
const TEAMS: (&str, &str) = ("teams", "team,people\nRed,1\nBlue,1");
const SHIFTS: (&str, &str) = ("shifts", "day,from,to\nmonday,08:00,17:00\n2027-03-06,08:00,10:00");
const ORDER: (Kind, &str) = (Kind::Lots, "lot");

fn plant() -> Tabs {
    let mut tabs = Tabs::new();
    tabs.import(0, &[LOTS, TEAMS, SHIFTS]);
    tabs
}

fn promise(tabs: &mut Tabs, lot: &'static str) {
    tabs.type_in(
        0,
        Kind::Lots,
        &[("lot", lot), ("quantity", "5"), ("piece_time", "1"), ("due", "2027-03-09"), ("weight", "9")],
    );
    tabs.edit(0, move |project| project.plan.promises.push(lot.into()));
}

#[test]
fn undo_takes_back_this_tabs_goal_and_leaves_the_other_tabs_lots() {
    let mut tabs = plant();
    tabs.edit(0, |project| project.schedule.goal = Goal::MeanFlow);
    ["x", "y"].into_iter().for_each(|lot| tabs.type_in(1, Kind::Lots, &[("lot", lot)]));
    tabs.act(0, Action::Undo);
    assert_eq!(
        (tabs.project().schedule.goal, tabs.cells(Kind::Lots, "lot").join(" ")),
        (Goal::WeightedTardiness, "o0 o1 x y".into())
    );
    tabs.act(0, Action::Redo);
    tabs.act(1, Action::Undo);
    assert_eq!(
        (tabs.project().schedule.goal, tabs.cells(Kind::Lots, "lot").join(" ")),
        (Goal::MeanFlow, "o0 o1 x".into())
    );
}

#[test]
fn undo_takes_back_one_cell_of_a_row_that_the_other_tab_has_changed_and_renamed() {
    let mut tabs = plant();
    tabs.table(0, Kind::Lots, |lots| lots.set(0, "quantity", "7"));
    tabs.table(1, Kind::Lots, |lots| lots.set(0, "piece_time", "2"));
    tabs.type_over(1, ORDER, "o0", "first");
    tabs.act(0, Action::Undo);
    assert_eq!(
        ["lot", "quantity", "piece_time"].map(|key| tabs.cells(Kind::Lots, key).join(" ")),
        ["first o1", "100 100", "2 1"]
    );
}

#[test]
fn days_off_and_extra_shifts_outlive_an_import_unless_they_are_dropped() {
    let mut tabs = plant();
    tabs.table(0, Kind::Shifts, |shifts| close_day(shifts, jiff::civil::date(2027, 3, 6), ""));
    tabs.type_in(0, Kind::Shifts, &[("day", "2027-03-13"), ("from", "08:00"), ("to", "12:00")]);
    let mut again = arrival(&[LOTS, SHIFTS]);
    assert_eq!(again.outcome(tabs.project()).typed, [(Kind::Shifts, 2)]);
    tabs.arrive(0, again.clone());
    assert_eq!(tabs.cells(Kind::Shifts, "to"), ["17:00", "", "12:00"]);
    again.dropped.kinds.insert(Kind::Shifts);
    tabs.arrive(0, again);
    assert_eq!(tabs.cells(Kind::Shifts, "to"), ["17:00", "10:00"]);
}

#[test]
fn a_typed_delivery_stays_until_it_is_in_the_files_stock() {
    let stock = ("supplies", "material,quantity\nSuede,10");
    let mut tabs = plant();
    tabs.import(0, &[stock]);
    for date in ["2027-02-26", "2027-03-05"] {
        tabs.type_in(0, Kind::Supplies, &[("material", "Suede"), ("quantity", "50"), ("date", date)]);
    }
    tabs.import(0, &[stock]);
    assert_eq!(tabs.cells(Kind::Supplies, "date"), ["", "2027-03-05"]);
}

#[test]
fn a_promise_holds_through_a_rename_a_scenario_and_an_export_with_a_later_date() {
    let mut tabs = plant();
    tabs.edit(0, |project| project.save_scenario("without".into()));
    promise(&mut tabs, "New lot 1");
    tabs.type_over(0, ORDER, "New lot 1", "o2");
    tabs.edit(0, |project| project.restore(&project.plan.scenarios[0].clone()));
    let mut export = arrival(&[("lots", &format!("{}\no2,Boot,5,1,2027-03-30", LOTS.1))]);
    assert_eq!(export.outcome(tabs.project()).promises.len(), 1);
    tabs.arrive(0, export.clone());
    let last = |tabs: &Tabs| ["lot", "due", "weight"].map(|key| tabs.cells(Kind::Lots, key).pop().unwrap());
    assert_eq!(
        (last(&tabs).join(" "), &tabs.project().plan.promises[..]),
        ("o2 2027-03-09 9".into(), &["o2".to_owned()][..])
    );
    export.dropped.lots.insert("o2".into());
    tabs.arrive(0, export);
    assert_eq!((&*last(&tabs)[1], tabs.project().plan.promises.len()), ("2027-03-30", 0));
}

#[test]
fn an_order_cannot_lose_its_name_or_take_anothers() {
    for (name, id) in [("", "data-name-needed"), ("O1", "data-name-taken")] {
        let mut project = Project::clone(plant().project());
        let refusal = edit_table(&mut project, Kind::Lots, |lots| lots.set(0, "lot", name), NOW).unwrap_err();
        assert_eq!((refusal.message.id.as_str(), &project), (id, &**plant().project()));
    }
}

#[test]
fn renaming_a_family_a_team_or_a_step_changes_no_time_and_loses_no_count() {
    let mut tabs = Tabs::new();
    let routes = ("routes", "model,step,team,piece_time,after\nBoot,Cut,,1,\nBoot,Sew,Red,2,Cut");
    let ramps = ("ramps", "day,efficiency,team,family\n1,0.4,Red,Boot\n2,0.8,Red,Boot");
    tabs.import(0, &[("lots", "lot,family,quantity\no0,Boot,300\no1,Boot,200"), routes, ramps]);
    tabs.count(0, "tap".into(), "o0", 30);
    let ends = |tabs: &Tabs| {
        let mut project = Project::clone(tabs.project());
        catch_up(&mut project, NOW);
        (scored(&project).lot_times, made(&project, "o0"))
    };
    let before = ends(&tabs);
    tabs.edit(0, |project| project.rename(Noun::Style, "boot", "Ankle boot", false));
    tabs.type_over(0, (Kind::Routes, "team"), "Red", "Stitchers");
    tabs.type_over(0, (Kind::Routes, "step"), "Cut", "Click");
    tabs.type_over(0, (Kind::Routes, "step"), "Sew", "Close");
    assert_eq!((ends(&tabs), before.1), (before.clone(), 30.0));
    assert_eq!(tabs.project().plan.current.as_ref().unwrap().basis, tabs.project().basis());
    tabs.import(0, &[routes]);
    assert_eq!((ends(&tabs), tabs.cells(Kind::Routes, "after").join(" ")), (before, " Click".into()));
}

#[test]
fn an_example_leaves_with_its_counts_and_with_what_was_typed_for_it() {
    let mut tabs = Tabs::new();
    tabs.load_example(0);
    tabs.count(0, "tap".into(), "o0", 100);
    tabs.type_in(0, Kind::Lots, &[("lot", "quoted"), ("family", "ExStyle"), ("quantity", "5"), ("piece_time", "1")]);
    tabs.type_in(0, Kind::Lots, &[("lot", "mine"), ("time", "5")]);
    tabs.table(0, Kind::Teams, |teams| teams.set(0, "people", "4"));
    tabs.import(0, &[LOTS]);
    assert_eq!(
        (tabs.cells(Kind::Lots, "lot").join(" "), tabs.project().tables.iter().count()),
        ("o0 o1 mine".into(), 1)
    );
    assert_eq!((&tabs.project().plan.current, tabs.project().schedule.goal), (&None, Goal::WeightedTardiness));
    tabs.count(0, "real".into(), "o0", 7);
    tabs.act(0, Action::Undo);
    assert_eq!(made(tabs.project(), "o0"), 0.0);
    tabs.act(0, Action::Redo);
    assert_eq!(made(tabs.project(), "o0"), 7.0);
}

#[test]
fn an_examples_counts_shifts_and_models_do_not_serve_real_data() {
    let mut tabs = Tabs::new();
    tabs.load_example(0);
    let lists = tabs.plan(0);
    let mut project = Project::clone(tabs.project());
    project.tables.insert(Kind::Observations, clean_csv(Kind::Observations, "team,family,minute,units\nRed,Boot,10,5"));
    assert_eq!(with_counts(&project, &lists).row_count(Kind::Observations), 0);

    let files = &[(Kind::Shifts, "day,from,to\nmonday,08:00,09:00"), (Kind::Models, "model,family\nM,F")];
    let mut project = Project { tables: Example { key: "example", files }.tables(), ..Project::default() };
    for (kind, text) in [(Kind::Lots, "lot,model\na,M"), (Kind::Jobs, "lot\na"), (Kind::LineShifts, "team\nL")] {
        project.tables.insert(kind, clean_csv(kind, text));
    }
    assert_eq!([project.shop_tables().row_count(Kind::Models), project.plant_data().0.row_count(Kind::Shifts)], [0, 0]);
}

#[test]
fn a_plants_rule_goes_with_its_lot_and_follows_its_name() {
    let mut tabs = Tabs::new();
    let jobs = |lots: &str| clean_csv(Kind::Jobs, &format!("lot\n{lots}"));
    tabs.edit(0, move |project| project.tables.insert(Kind::Jobs, jobs("a\nb")));
    ["a", "b"]
        .into_iter()
        .for_each(|lot| tabs.type_in(0, Kind::LineRules, &[("lot", lot), ("line", "1"), ("rule", "pin")]));
    tabs.type_over(0, (Kind::Jobs, "lot"), "b", "c");
    tabs.edit(0, move |project| project.tables.insert(Kind::Jobs, jobs("c\nd")));
    assert_eq!(tabs.cells(Kind::LineRules, "lot"), ["c"]);
}

#[test]
fn a_plan_at_the_desk_and_another_projects_files_are_asked_about() {
    let mut tabs = plant();
    let lists = tabs.plan(0);
    let desk = Project::clone(tabs.project());
    let mut other = desk.clone();
    other.floor.project = "other".into();
    let [own_plan, other_plan] =
        [&desk, &other].map(|from| Parcel::plan(&lists, &lists.sheets, &from.floor, NOW, false));
    let mut tablet = Project::default();
    assert_eq!([&desk, &tablet].map(|at| doubt(at, &own_plan, NOW)), [Some(Doubt::AtDesk), None]);
    take_in(&mut tablet, &own_plan);
    assert_eq!([&own_plan, &other_plan].map(|plan| doubt(&tablet, plan, NOW)), [None, Some(Doubt::OtherProject)]);
    let (post, taps) = counting(&lists, "o0", 5);
    tap(&mut tablet, "tap", &post, taps, NOW);
    let progress = Parcel::progress(&tablet.floor, NOW);
    assert_eq!([&desk, &other].map(|at| doubt(at, &progress, NOW)), [None, Some(Doubt::OtherProject)]);
    // An earlier release's file does not name its project.
    let unnamed = Parcel { project: String::new(), ..progress };
    assert_eq!([&desk, &Project::default()].map(|at| doubt(at, &unnamed, NOW)), [None, Some(Doubt::OtherProject)]);
}

#[test]
fn stock_falls_with_an_exports_totals_and_stays_taken_when_an_order_closes_or_goes() {
    let mut tabs = Tabs::new();
    let mut morning = |day: i8, files: &[(&str, &str)]| {
        tabs.arrive(0, Arrival { now: datetime(2027, 3, day, 8, 0, 0, 0), ..arrival(files) });
        let first = scored(tabs.project());
        let book = first.history.stock_book.clone();
        tabs.act(0, Action::Cache(Box::new(move |project| project.plan.commitments.stock_book = book)));
        let again = scored(tabs.project());
        assert_eq!((&again.materials, &again.history.stock_book), (&first.materials, &first.history.stock_book));
        first.materials[0].supplies[0].quantity
    };
    let export = |rows: &str| format!("lot,quantity,piece_time,made,status\nz,1,1,0,open\n{rows}");
    let (bill, stock) = (("materials", "material,per_piece\nSuede,2"), ("supplies", "material,quantity\nSuede,1000"));
    assert_eq!(
        morning(1, &[("lots", &export("a,100,1,30,open\nb,100,1,0,open\nc,50,1,50,closed")), bill, stock]),
        1000.0
    );
    assert_eq!(
        morning(2, &[("lots", &export("a,100,1,50,open\nb,100,1,10,open\nc,50,1,50,closed"))]),
        1000.0 - 2.0 * 30.0
    );
    assert_eq!(morning(3, &[("lots", &export("a,100,1,100,closed\nb,100,1,10,cancelled"))]), 1000.0 - 2.0 * 80.0);
    assert_eq!(morning(4, &[("lots", &export("d,100,1,5,open"))]), 1000.0 - 2.0 * 85.0);
    assert_eq!(morning(5, &[("lots", &export("d,100,1,9,open")), ("supplies", "material,quantity\nSuede,700")]), 700.0);
}

#[test]
fn a_plan_that_is_imported_alone_is_the_plan_with_its_pins() {
    let mut tabs = plant();
    tabs.plan(0);
    tabs.import(0, &[("plan", "lot,team,position,pinned,pinned_to\no1,Blue,1,0,\no0,Blue,2,1,2027-03-08 09:00")]);
    let report = scored(tabs.project());
    let starts: Vec<_> =
        report.operations.iter().map(|own| (&*report.teams[own.team].name, own.lot, own.start)).collect();
    assert_eq!(starts, [("Blue", 1, 0.0), ("Blue", 0, 7.0 * 1440.0 + 60.0)]);
    assert!(tabs.project().plan.commitments.pins[0].not_before.is_some());
}

#[test]
fn work_that_has_used_more_than_the_stock_takes_nothing_from_a_delivery_to_come() {
    let mut tabs = Tabs::new();
    let supplies = ("supplies", "material,quantity,date,as_of\nSuede,100,,2027-02-01\nSuede,50,2027-03-05,");
    let counts = ("progress", "date,lot,pieces\n2027-02-10,a,120");
    tabs.import(
        0,
        &[("lots", "lot,quantity,piece_time\na,170,1"), ("materials", "material,per_piece\nSuede,1"), supplies, counts],
    );
    let report = scored(tabs.project());
    assert_eq!(report.materials[0].supplies.iter().map(|supply| supply.quantity).collect::<Vec<_>>(), [0.0, 50.0]);
}
