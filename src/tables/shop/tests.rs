use jiff::civil::datetime;

use super::*;
use crate::tables::Kind::{Curves, Lots, Models, Plan, Ramps, Routes, Setups, Teams, Times};
use crate::tables::clean_csv;
use crate::tables::shop::decisions::Pin;

const CURVES: (Kind, &str) = (Curves, "team,family,k,p,r\nA,Easy,1,10,0\nB,Easy,2,10,0\nB,Hard,0.5,10,0");

fn tables(files: &[(Kind, &str)]) -> Tables {
    files.iter().map(|&(kind, text)| (kind, clean_csv(kind, text))).collect()
}

fn read(files: &[(Kind, &str)]) -> Result<NamedShop, Faults> {
    read_shop(&tables(files), &ScheduleSettings::default(), &Commitments::default(), None)
}

/// Each as "id row column".
fn described(faults: &Faults) -> Vec<String> {
    let describe = |fault: &Fault| {
        let row = fault.place.row.unwrap_or(0);
        let column = fault.place.column.as_deref().unwrap_or("-");
        format!("{} {row} {column}", fault.message.id)
    };
    faults.iter().map(describe).collect()
}

fn faults(files: &[(Kind, &str)]) -> Vec<String> {
    described(&read(files).err().unwrap())
}

fn row(named: &NamedShop, lot: usize) -> Vec<f64> {
    let minutes = |team| named.shop.tasks.raw[lot].mode(team).map_or(f64::INFINITY, |mode| mode.minutes);
    named.shop.teams.keys().map(|team| (minutes(team) * 1e6).round() / 1e6).collect()
}

#[test]
fn every_example_reads_without_a_warning() {
    for example in EXAMPLES {
        let settings = example_settings(example, ScheduleSettings::default());
        let named = read_shop(&example.tables(), &settings, &Commitments::default(), None).unwrap();
        assert_eq!(named.warnings, []);
    }
}

#[test]
fn an_example_moved_ahead_starts_next_monday_and_is_the_same_shop() {
    let read = |tables: &Tables, settings| read_shop(tables, &settings, &Commitments::default(), None).unwrap().shop;
    for example in EXAMPLES {
        let settings = example_settings(example, ScheduleSettings::default());
        let mut tables = example.tables();
        let start = move_example_ahead(example, &mut tables, jiff::civil::date(2028, 2, 28));
        assert_eq!(start, settings.start.map(|_| jiff::civil::datetime(2028, 3, 6, 7, 30, 0, 0)));
        let moved = read(&tables, ScheduleSettings { start, ..settings.clone() });
        let shipped = read(&example.tables(), settings);
        assert_eq!(moved.lots, shipped.lots);
        assert!(moved.supplies.iter().zip(&shipped.supplies).all(|(moved, shipped)| moved.all == shipped.all));
    }
}

#[test]
fn a_time_comes_from_the_most_particular_source() {
    let lots = "lot,family,quantity,time,model\n1,easy,10\n2,Hard,10\n3,Easy,10,7\n4,,20,,Boot";
    let times = (Times, "lot,team,time\n3,B,4");
    let named =
        read(&[(Lots, lots), CURVES, times, (Teams, "team\nA\nB"), (Models, "model,family\nboot,Easy")]).unwrap();
    assert_eq!(
        [0, 1, 2, 3].map(|lot| row(&named, lot)),
        [[10.0, 5.0], [f64::INFINITY, 20.0], [7.0, 4.0], [20.0, 10.0]]
    );
}

#[test]
fn teams_and_stages_are_found_without_a_teams_table() {
    let alone = read(&[(Lots, "lot,time\n1,5")]).unwrap();
    assert_eq!(alone.teams.names.raw, ["1"]);
    let times = "lot,stage,team,time\n1,Cut,,3\n1,Sew,A,4\n1,Sew,B,5\n2,Sew,B,6";
    let named = read(&[(Lots, "lot\n1\n2"), (Times, times)]).unwrap();
    assert_eq!((named.teams.names.raw.join(" "), &named.teams.stage_of.raw), ("Cut A B".into(), &vec![0, 1, 1]));
    assert_eq!(described(&named.warnings), ["shop-stage-skipped 0 -"]);
}

#[test]
fn a_team_in_two_spellings_gets_a_warning_unless_both_are_listed() {
    let lots = (Lots, "lot,family,quantity\n1,Easy,10");
    let curves = (Curves, "team,family,k,p,r\nTeam 1,Easy,1,10,0\nTeam 2,Easy,1,10,0\nTeam 1.,Hard,1,10,0");
    assert_eq!(described(&read(&[lots, curves]).unwrap().warnings), ["shop-teams-alike 4 team"]);
    assert_eq!(read(&[lots, curves, (Teams, "team\nTeam 1\nTeam 2\nTeam 1.")]).unwrap().warnings, []);

    let routes = (Routes, "lot,step,team,time\n1,Cut,Célula,5\n1,Sew,Celula,5");
    assert_eq!(described(&read(&[lots, routes]).unwrap().warnings), ["shop-teams-alike 3 team"]);
}

#[test]
fn bad_lots_are_named_with_their_row() {
    let lots = "lot,family,quantity\n1,Odd,5\n2,Easy,\n3,,5";
    assert_eq!(
        faults(&[(Lots, lots), CURVES]),
        ["shop-unknown-family 2 family", "shop-no-quantity 3 quantity", "shop-no-team 4 family"]
    );
    let lots = "lot,quantity,due\n1,0\n1,5\n2,5,2027-03-01";
    assert_eq!(
        faults(&[(Lots, lots)]),
        ["cell-not-positive 2 quantity", "shop-lot-twice 3 lot", "shop-date-needs-start 4 due"]
    );
    assert_eq!(faults(&[(Lots, "lot")]), ["shop-no-lots 0 -"]);
}

#[test]
fn bad_setups_and_times_are_named_with_their_row() {
    let lots = (Lots, "lot,time\n1,5\n2,5");
    let setups = (Setups, "from,to,time\n1,9,3\n1,2,3\n1,2,4");
    assert_eq!(faults(&[lots, setups]), ["shop-unknown-subject 2 to", "shop-contradicts 4 time"]);
    let times = (Times, "lot,stage,time\n7,Cut,3\n1,Paint,3");
    assert_eq!(
        faults(&[lots, times, (Teams, "team,stage\nA,Cut")]),
        ["shop-unknown-lot 2 lot", "shop-unknown-stage 3 stage"]
    );
}

#[test]
fn a_goal_names_the_column_that_it_lacks() {
    let settings = ScheduleSettings { goal: crate::shop::Goal::WeightedTardiness, ..ScheduleSettings::default() };
    let outcome = read_shop(&tables(&[(Lots, "lot,time\n1,5")]), &settings, &Commitments::default(), None);
    assert_eq!(described(&outcome.err().unwrap()), ["shop-needs-due-dates 0 due"]);
}

#[test]
fn a_day_is_due_at_its_end_and_released_at_its_start() {
    let settings = ScheduleSettings { start: Some(datetime(2027, 3, 1, 6, 0, 0, 0)), ..ScheduleSettings::default() };
    let lots = tables(&[(Lots, "lot,time,release,due\n1,5,2027-03-02,2027-03-02\n2,5,2027-02-01,2027-03-01T07:30:00")]);
    let lots = read_shop(&lots, &settings, &Commitments::default(), None).unwrap().shop.lots.raw;
    assert_eq!([0, 1].map(|lot| (lots[lot].release, lots[lot].due)), [(1080.0, Some(2520.0)), (0.0, Some(90.0))]);
}

#[test]
fn pins_that_conflict_are_named_and_infeasible() {
    let conflict = |plan: &str| {
        let plan = format!("lot,team,position,pinned\n{plan}");
        let lots = (Lots, "lot,family,quantity\n1,Easy,5\n2,Hard,5\n3,Hard,5");
        let faults = read(&[lots, CURVES, (Plan, &plan)]).err().unwrap();
        assert!(faults.iter().all(|fault| fault.infeasible));
        described(&faults)
    };
    assert_eq!(conflict("1,B,1,1\n2,B,1,1\n3,B,2,0"), ["shop-pins-share-a-place 3 pinned"]);
    assert_eq!(conflict("1,A,1,1\n1,B,2,1"), ["shop-pinned-twice 3 pinned"]);
    assert_eq!(conflict("2,A,1,1"), ["shop-pin-ineligible 2 pinned"]);
    assert_eq!(conflict("1,A,2,1"), ["shop-pin-unreachable 2 pinned"]);
}

#[test]
fn a_pin_of_the_page_wins_and_spaced_positions_give_an_order() {
    let files = [(Lots, "lot,time\n1,5\n2,5\n3,5"), (Plan, "lot,team,position,pinned\n1,A,10,1\n2,A,20,1\n3,A,30,0")];
    let pins = vec![Pin { lot: "1".into(), team: "A".into(), position: 3, ..Pin::default() }];
    let commitments = Commitments { pins, ..Commitments::default() };
    let named = read_shop(&tables(&files), &ScheduleSettings::default(), &commitments, None).unwrap();
    let plan = named.known_plan(None).unwrap().0.mended(&named.shop);
    assert_eq!(named.named_plan(&plan).queues[0].lots, ["3", "2", "1"]);
}

#[test]
fn a_wrong_cell_and_an_unknown_family_are_told_together_and_once_each() {
    let lots = "lot,family,quantity\n1,Easy,-5\n2,Boot,10";
    assert_eq!(faults(&[(Lots, lots), CURVES]), ["cell-not-positive 2 quantity", "shop-unknown-family 3 family"]);
}

#[test]
fn a_lot_that_is_listed_twice_still_has_its_cells_checked() {
    let found = faults(&[(Lots, "lot,quantity,time\n1,5,-40\n1,0,3")]);
    assert_eq!(found, ["cell-negative 2 time", "cell-not-positive 3 quantity", "shop-lot-twice 3 lot"]);
}

const ORDERS: (Kind, &str) = (Lots, "lot,model,quantity\n1,Boot,10\n2,Boot,20");

/// The first lot's tasks, each as "step[teams]<the tasks that it waits for".
fn route(files: &[(Kind, &str)]) -> String {
    let named = read(files).unwrap();
    let describe = |id| {
        let task: &crate::shop::Task = &named.shop.tasks[id];
        let teams: Vec<_> = task.modes.iter().map(|mode| named.teams.names[mode.team].as_str()).collect();
        let after: String = task.after.iter().map(|&before| format!("<{}", named.step_name(before))).collect();
        format!("{}[{}]{after}", named.step_name(id), teams.join(" "))
    };
    named.shop.route(0.into()).map(describe).collect::<Vec<_>>().join(" ")
}

#[test]
fn steps_run_by_after_or_else_by_number_or_else_by_row() {
    let of = |routes| route(&[ORDERS, (Routes, routes)]);
    assert_eq!(of("model,step,time\nBoot,b,1\nBoot,a,1"), "b[b] a[a]<b");
    assert_eq!(of("model,step,team,time\nBoot,20,X,1\nBoot,3,Y,1\nBoot,100,Y,1"), "3[Y] 20[X]<3 100[Y]<20");
    assert_eq!(of("model,step,time,after\nBoot,c,1,a; B\nBoot,a,1\nBoot,b,1"), "a[a] b[b] c[c]<a<b");
    assert_eq!(of("model,lot,step,time\nBoot,,a,1\n,1,own,1"), "own[own]");
}

#[test]
fn a_step_goes_to_its_team_or_its_stage_or_what_has_its_name() {
    let teams = (Teams, "team,stage\nA,Cut\nB,Cut\nB,Sew\nC,Sew\nPress,Finish");
    let routes =
        "model,step,stage,team,time\nBoot,1st,,C,1\nBoot,2nd,Sew,,1\nBoot,Cut,,,1\nBoot,Press,,,1\nBoot,Box,,,1";
    assert_eq!(
        route(&[ORDERS, teams, (Routes, routes)]),
        "1st[C] 2nd[B C]<1st Cut[A B]<2nd Press[Press]<Cut Box[Box]<Press"
    );
    assert_eq!(described(&read(&[ORDERS, teams, (Routes, routes)]).unwrap().warnings), ["shop-teams-made 0 step"]);
    assert_eq!(route(&[ORDERS, (Teams, "team\nA\nB"), (Routes, "model,piece_time\nBoot,2")]), "[A B]");
    assert_eq!(route(&[(Routes, "lot,step,team,time\n1,a,X,1\n1,a,Y,2")]), "a[X Y]");
}

#[test]
fn a_time_follows_quantity_people_efficiency_rate_and_the_most_particular_ramp() {
    let teams = (Teams, "team,people,efficiency\nA,4,0.5\nB,2\nC,2\nD,2");
    let routes = (Routes, "model,team,time,piece_time,rate\nBoot,A,3,6\nBoot,B,3,,2\nBoot,C,,6\nBoot,D,,6");
    assert_eq!(row(&read(&[ORDERS, teams, routes]).unwrap(), 1), [63.0, 13.0, 60.0, 60.0]);
    let ramps = (Ramps, "day,efficiency,team,family\n1,0.1\n1,0.6,,Boot\n1,0.25,C");
    assert_eq!(row(&read(&[ORDERS, teams, routes, ramps]).unwrap(), 1), [53.0, 13.0, 240.0, 100.0]);
}

#[test]
fn a_bad_route_gets_one_message_for_each_cause() {
    let of = |routes| faults(&[ORDERS, (Teams, "team,stage\na,a\nb,b"), (Routes, routes)]);
    assert_eq!(of("model,step,time,after\nBoot,a,1,b\nBoot,b,1,a"), ["shop-step-loop 2 after"]);
    assert_eq!(of("model,step,time,after\nBoot,a,1,z"), ["shop-unknown-step 2 after"]);
    assert_eq!(of("model,step,team,time\nBoot,a,Z,1"), ["shop-no-team-for-step 2 team"]);
    assert_eq!(of("model,step,stage,time\nBoot,a,Z,1"), ["shop-unknown-stage 2 stage"]);
    assert_eq!(of("model,step,time\nShoe,a,1"), ["shop-model-without-route 2 model"]);
    assert_eq!(of("model,step,time\nBoot,a,"), ["shop-step-without-time 2 time"]);
    assert_eq!(of("model,step,time\nBoot,a,1\nBoot,b,1\nBoot,a,2"), ["shop-step-twice 4 step"]);
    assert_eq!(of("model,step,piece_time,rate\nBoot,a,1,1"), ["shop-piece-time-and-rate 2 rate"]);
    assert_eq!(of("model,step,time\nBoot,a,1\n,b,1"), ["shop-route-of-nothing 3 -"]);
    let routes = (Routes, "model,step,piece_time\nBoot,a,1\nBoot,b,1");
    assert_eq!(faults(&[(Lots, "lot,model\n1,Boot"), routes]), ["shop-pieces-need-quantity 2 quantity"]);
    assert_eq!(faults(&[(Lots, "lot,time,after\n1,5,2\n2,5,1")]), ["shop-lot-loop 2 after"]);
}
