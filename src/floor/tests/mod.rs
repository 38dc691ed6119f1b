mod archive;
mod clocks;
mod exchange;
mod parts;
mod replans;
mod routes;

use jiff::ToSpan;
use jiff::civil::{DateTime, datetime};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Action::*;
use super::file::{FloorCause, Parcel};
use super::*;
use crate::jobs::run;
use crate::jobs::schedule::{ScoreJob, SolveJob};
use crate::progress::catch_up::{catch_up, is_behind};
use crate::progress::shortfall::plan_rest;
use crate::progress::silence;
use crate::project::Project;
use crate::project::plan::Scenario;
use crate::report::ScheduleReport;
use crate::search::Budget;

use crate::tables::shop::decisions::ScheduleSettings;
use crate::tables::{Kind, Tables, clean_csv};

/// So many minutes after 08:00 on a Monday.
fn at(minutes: i32) -> DateTime {
    datetime(2027, 3, 1, 8, 0, 0, 0) + minutes.minutes()
}

fn post(team: &str) -> Post {
    Post { team: team.into(), stage: String::new() }
}

fn log_of(device: &str, taps: &[(i32, &str, &str, Action)]) -> Log {
    let mut log = Log::default();
    for (index, &(minute, team, lot, action)) in taps.iter().enumerate() {
        log.tap(Entry::new(
            format!("{device}{index}"),
            &post(team),
            Tap { lot: lot.into(), step: String::new(), action },
            at(minute),
        ));
    }
    log
}

fn works(log: &Log) -> Vec<Work> {
    Work::all(&log.timeline(None), &FirstSteps::default())
}

fn merged<'a>(logs: impl IntoIterator<Item = &'a Log>) -> Log {
    let mut all = Log::default();
    for log in logs {
        all.merge(log);
    }
    all
}

/// Team A makes x, y and w, with a break from 09:00 to 10:00; team B makes z.
fn job() -> SolveJob {
    let tables: Tables = [
        (Kind::Lots, "lot,family,quantity\nx,F,200\ny,F,300\nz,G,100\nw,F,400"),
        (Kind::Curves, "team,family,k,p,r\nA,F,2,10,30\nB,G,1,1,0"),
        (Kind::Times, "lot,time,team\nw,800,A"),
        (Kind::Shifts, "day,from,to,team\nmonday,08:00,09:00,A\nmonday,10:00,18:00,A"),
    ]
    .into_iter()
    .map(|(kind, text)| (kind, clean_csv(kind, text)))
    .collect();
    let settings = ScheduleSettings { start: Some(at(0)), ..ScheduleSettings::default() };
    SolveJob { tables, settings, budget: Budget::iterations(2), ..SolveJob::default() }
}

fn planned() -> (ScheduleReport, Dispatch) {
    let report = run(&job()).unwrap();
    let mut dispatch = Dispatch::of_schedule(&report, &job().tables);
    dispatch.sheets[0].tickets.sort_by(|a, b| a.minutes.total_cmp(&b.minutes));
    (report, dispatch)
}

/// With the job's plan, to which the floor has worked.
fn project_of(job: &SolveJob, log: Log) -> Project {
    let mut project = Project { tables: job.tables.clone(), schedule: job.settings.clone(), ..Project::default() };
    project.plan.hold(solve(&project).plan());
    project.floor.log = log;
    project
}

fn solve(project: &Project) -> ScheduleReport {
    let job = SolveJob {
        tables: project.tables.clone(),
        settings: project.schedule.clone(),
        commitments: project.plan.commitments.clone(),
        previous: project.plan.current.as_ref().map(|saved| saved.plan.clone()),
        budget: Budget::iterations(2),
    };
    run(&job).unwrap()
}

/// The stored plan, once it has taken in what the floor has done by this minute.
fn caught_up(project: &mut Project, minute: i32) -> ScheduleReport {
    catch_up(project, at(minute));
    let Scenario { tables, settings, commitments, plan, .. } = project.scenario(String::new());
    run(&ScoreJob { tables, settings, commitments, plan: Some(plan.plan.clone()) }).unwrap()
}

fn pace(log: &Log, minute: i32) -> Pace {
    let sheet = &planned().1.sheets[0];
    let (ticket, work) = Board::new(sheet, &works(log)).queue.remove(0);
    Pace::new(sheet, &ticket, &work.unwrap(), at(minute))
}

#[test]
fn expected_pieces_follow_the_curve_over_worked_minutes_only() {
    let log = log_of("a", &[(0, "A", "x", Start), (20, "A", "x", Pause), (40, "A", "x", Start)]);
    // 2·(40 − 30·ln 2) = 38.4 in the 40 minutes before the break.
    let Pace { minutes, expected, opens, .. } = pace(&log, 90);
    assert_eq!((minutes, expected, opens), (40.0, Some(38.0), Some(at(120))));
    assert_eq!((pace(&log, 130).minutes, pace(&log, 130).opens), (50.0, None));
    assert_eq!(pace(&log, 590).expected, Some(200.0));
}

#[test]
fn a_time_from_a_table_is_spread_evenly() {
    let log = log_of("a", &[(0, "A", "w", Start), (30, "A", "w", Count(390))]);
    assert_eq!((pace(&log, 50).expected, pace(&log, 50).ends), (Some(25.0), Some(at(130))));
}

#[test]
fn the_board_puts_begun_lots_first_and_drops_those_of_other_teams() {
    let order = |taps: &[_]| {
        let board = Board::new(&planned().1.sheets[0], &works(&log_of("a", taps)));
        (board.queue.into_iter().map(|(ticket, _)| ticket.lot).collect::<String>(), board.finished)
    };
    assert_eq!(order(&[]), ("xyw".into(), 0));
    assert_eq!(order(&[(0, "A", "w", Start), (1, "a", "Y", Pause)]), ("wyx".into(), 0));
    assert_eq!(order(&[(0, "A", "x", Finish), (1, "B", "y", Start), (2, "A", "q", Start)]), ("qw".into(), 1));
}

#[test]
fn entries_can_be_corrected_undone_and_restored() {
    let mut log = log_of("a", &[(0, "A", "x", Start), (10, "A", "x", Count(50)), (11, "A", "x", Finish)]);
    let [start, count, finish] = [0, 1, 2].map(|index| log.timeline(None)[index].clone());
    log.correct(Entry { action: Count(5), ..count });
    log.correct(Entry { undone: true, ..finish.clone() });
    log.correct(Entry { undone: true, ..start });
    let work = &works(&log)[0];
    assert_eq!((work.state, work.pieces(), work.started), (State::Running, 5.0, at(10)));
    log.correct(finish);
    assert_eq!(works(&log)[0].state, State::Finished(at(11)));
}

#[test]
fn taps_keep_their_order_when_the_clock_goes_back() {
    let log = log_of("a", &[(60, "A", "x", Start), (61, "A", "x", Pause), (2, "A", "x", Start)]);
    assert_eq!(works(&log)[0].state, State::Running);
}

#[test]
fn one_count_corrected_on_two_tablets_is_not_doubled() {
    let log = log_of("a", &[(10, "A", "x", Count(50))]);
    let corrected = [5, 6].map(|pieces| {
        let mut own = log.clone();
        own.correct(Entry { action: Count(pieces), ..log.timeline(None)[0].clone() });
        own
    });
    assert_eq!(works(&merged(&corrected))[0].pieces(), 6.0);
}

#[test]
fn counts_become_observations_once() {
    let taps = [
        (0, Start),
        (4, Count(3)),
        (10, Count(5)),
        (55, Count(90)),
        (56, Count(-30)),
        (130, Count(20)),
        (132, Count(2)),
    ];
    let mut log = log_of("a", &taps.map(|(minute, action)| (minute, "A", "x", action)));
    let own = clean_csv(Kind::Observations, "team,family,minute,units\nB,G,10,9");
    let dispatch = planned().1;
    let table = observations(Some(&own), &dispatch, &log, None);
    let rows: Vec<_> = table.rows.iter().map(|row| Vec::from_iter(row.cells.iter()).join(",")).collect();
    assert_eq!(rows, ["B,G,10,9", "A,F,10,8,x (a0)", "A,F,55,60,x (a0)", "A,F,72,22,x (a0)"]);
    assert_eq!(observations(Some(&table), &dispatch, &log, None), table);
    assert_eq!(observations(Some(&table), &Dispatch::default(), &log, None), table);
    assert_eq!(observations(Some(&table), &dispatch, &log, Some(at(200))), table);

    for entry in log.clone().latest() {
        log.correct(Entry { undone: true, ..entry.clone() });
    }
    assert_eq!(observations(Some(&table), &dispatch, &log, None).rows, own.rows);
}

#[test]
fn a_lot_with_experience_is_observed_further_along_its_curve() {
    let mut dispatch = planned().1;
    dispatch.sheets[1].tickets[0].experience = 100.0;
    let table = observations(None, &dispatch, &log_of("b", &[(0, "B", "z", Start), (20, "B", "z", Count(30))]), None);
    assert_eq!((table.cell(0, "minute"), table.cell(0, "rate")), ("110", "1.5"));
}

#[test]
fn a_new_plan_holds_only_what_is_left_and_begins_now() {
    let taps = [(0, "A", "y", Start), (50, "A", "y", Finish), (10, "B", "z", Start), (55, "B", "z", Count(20))];
    let mut project = project_of(&job(), log_of("a", &taps));
    assert!(is_behind(&project));
    catch_up(&mut project, at(55));
    assert!(!is_behind(&project));
    let report = solve(&project);
    assert_eq!((report.start, &report.history.finished[..]), (Some(at(55)), &["y".to_owned()][..]));
    let z = report.operations.iter().find(|operation| report.lots[operation.lot].name == "z").unwrap();
    assert_eq!((z.made, z.start, z.end.round()), (Some(20.0), 0.0, 80.0));
    assert_eq!(report.operations.len(), 3);
}

#[test]
fn a_silent_team_is_assumed_on_plan_only_until_it_speaks() {
    let mut project = project_of(&job(), log_of("a", &[(0, "A", "x", Start), (30, "A", "x", Count(9))]));
    let report = solve(&project);
    let silent = silence::silences(&project, &report, at(40));
    assert_eq!(silent.len(), 1);
    assert_eq!((silent[0].post.team.as_str(), silent[0].heard, silent[0].minutes), ("B", None, 40.0));
    silence::answer(&mut project, &report, &[silent[0].post.clone()], at(40));
    let made = |report: &ScheduleReport| report.operations.iter().find(|operation| operation.team == 1).unwrap().made;
    let report = caught_up(&mut project, 40);
    assert_eq!(made(&report), Some(40.0));
    assert_eq!(silence::silences(&project, &report, at(45)), []);
    // Half a shift on, A's last count is old too.
    assert_eq!(silence::silences(&project, &report, at(400)).len(), 2);

    project.floor.log.merge(&log_of("b", &[(20, "B", "z", Count(7))]));
    assert!(is_behind(&project));
    assert_eq!((made(&caught_up(&mut project, 50)), project.plan.assumptions.len()), (Some(7.0), 0));
}

#[test]
fn counts_of_a_lot_that_has_gone_are_only_history() {
    let project = project_of(&job(), log_of("a", &[(0, "A", "gone", Start), (9, "A", "gone", Finish)]));
    assert!(!is_behind(&project));
}

#[test]
fn the_rest_of_a_short_lot_takes_its_share_of_a_given_time() {
    let taps = [(0, "A", "w", Count(300)), (9, "A", "w", Finish), (10, "A", "x", Finish), (11, "A", "y", Count(5))];
    let mut project = project_of(&job(), log_of("a", &taps));
    let [found] = &caught_up(&mut project, 11).history.shortfalls[..] else { panic!("only w is finished short") };
    assert_eq!((found.missing, plan_rest(found, &mut project.tables, "x", false)), (100.0, "x 2".into()));
    let report = solve(&project);
    assert_eq!(report.history.shortfalls, []);
    let rest = report.operations.iter().find(|operation| report.lots[operation.lot].name == "x 2").unwrap();
    assert_eq!((rest.worked, report.lots[rest.lot].quantity), (200.0, Some(100.0)));
}

#[test]
fn a_new_plan_keeps_unsent_counts_and_an_older_one_is_left_aside() {
    let planner =
        FloorState { log: log_of("p", &[(0, "A", "y", Finish), (0, "B", "z", Start)]), ..FloorState::default() };
    let sent = |minute, brief| {
        Parcel::read(&Parcel::plan(&planned().1, &planned().1.sheets[..1], &planner, at(minute), brief).write())
            .unwrap()
    };
    let mut tablet = FloorState { log: log_of("a", &[(5, "A", "x", Count(7))]), ..FloorState::default() };
    assert_eq!(sent(10, true).deliver(&mut tablet).new_entries, 0);
    assert_eq!(tablet.received.as_ref().unwrap().sheets[0].tickets.len(), 2);
    assert_eq!(sent(20, false).deliver(&mut tablet).new_entries, 1);
    assert!(sent(15, true).deliver(&mut tablet).outdated);
    assert_eq!(tablet.received.unwrap().sheets[0], planned().1.sheets[0]);
    assert_eq!(works(&tablet.log).iter().map(Work::pieces).sum::<f64>(), 7.0);
}

#[test]
fn the_first_version_of_the_file_stays_readable() {
    let parcel = Parcel::read(include_str!("../../../tests/data/floor-1.json")).unwrap();
    let sheet = &parcel.plan.unwrap().sheets[0];
    let work = &works(&parcel.entries)[0];
    assert_eq!((work.pieces(), Pace::new(sheet, &sheet.tickets[0], work, at(40)).expected), (12.0, Some(38.0)));
}

#[test]
fn other_newer_and_damaged_files_are_told_apart() {
    let good = include_str!("../../../tests/data/floor-1.json");
    assert_eq!(Parcel::read("lot,time"), Err(FloorCause::NotOurs));
    assert_eq!(Parcel::read(r#"{"format":"lotwise-project","version":1}"#), Err(FloorCause::NotOurs));
    assert_eq!(
        Parcel::read(r#"{"format":"lotwise-floor","version":5,"entries":0}"#),
        Err(FloorCause::Newer { version: 5 })
    );
    assert_eq!(Parcel::read(&good[..200]), Err(FloorCause::Damaged));
    assert_eq!(Parcel::read(&good.replace("[2, 10, 30]", "[-2, 10, 30]")), Err(FloorCause::Damaged));
}

/// Logs that share ids, with other content and revisions under them.
fn any_log() -> impl Strategy<Value = Log> {
    let action = prop_oneof![Just(Start), Just(Pause), Just(Finish), (-5..50).prop_map(Count)];
    prop::collection::vec((0..12u8, 0..30, "[xy]", action, any::<Option<bool>>()), 0..12).prop_map(|taps| {
        let mut log = Log::default();
        for (id, minute, lot, action, undone) in taps {
            let id = id.to_string();
            let entry = Entry::new(id, &post("A"), Tap { lot, step: String::new(), action }, at(minute));
            match undone {
                Some(undone) => log.correct(Entry { undone, ..entry }),
                None => log.tap(entry),
            };
        }
        log
    })
}

fn through_a_file(log: &Log) -> Log {
    Parcel::read(&Parcel::progress(&FloorState { log: log.clone(), ..FloorState::default() }, at(0)).write())
        .unwrap()
        .entries
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn merging_is_commutative_associative_and_idempotent(a in any_log(), b in any_log(), c in any_log()) {
        prop_assert_eq!(merged([&a, &b]), merged([&b, &a]));
        prop_assert_eq!(merged([&merged([&a, &b]), &c]), merged([&a, &merged([&b, &c])]));
        prop_assert_eq!(merged([&a, &b]).merge(&a), 0);
        prop_assert_eq!(works(&merged(&[&c, &a, &b, &a].map(through_a_file))), works(&merged([&a, &b, &c])));
    }

    #[test]
    fn no_count_of_any_tablet_is_lost(tablets in prop::collection::vec(prop::collection::vec((0..9, 1..99), 1..9), 1..4)) {
        let log = |(tablet, counts): (usize, &Vec<(i32, i32)>)| {
            let taps: Vec<_> = counts.iter().map(|&(minute, pieces)| (minute, "A", "x", Count(pieces))).collect();
            through_a_file(&log_of(&format!("{tablet}-"), &taps))
        };
        let logs: Vec<_> = tablets.iter().enumerate().map(log).collect();
        let total: i32 = tablets.iter().flatten().map(|count| count.1).sum();
        prop_assert_eq!(works(&merged(logs.iter().chain(&logs)))[0].pieces(), f64::from(total));
    }
}
