use jiff::civil::{DateTime, datetime};

use super::*;
use crate::i18n::Language::English;
use crate::jobs::review::{PinnedSolveJob, RemediesJob, RushJob, Suggestion};
use crate::jobs::run;
use crate::jobs::schedule::{QuoteJob, ScoreJob, SolveJob};
use crate::report::Outline;
use crate::report::ScheduleReport;
use crate::search::Budget;
use crate::shop::{Goal, Method};
use crate::tables::Kind::{self, Lots, Routes, Shifts, Teams, Times};
use crate::tables::shop::decisions::When;
use crate::tables::shop::decisions::{Commitments, Pin, ScheduleSettings};
use crate::tables::{Tables, clean_csv};

const MONDAY: DateTime = datetime(2026, 12, 21, 8, 0, 0, 0);
/// Eight hours a day.
const WEEK: &str = "day,from,to\nmonday,08:00,16:00\ntuesday,08:00,16:00\nwednesday,08:00,16:00\nthursday,08:00,16:00\nfriday,08:00,16:00";

fn tables(files: &[(Kind, &str)]) -> Tables {
    files.iter().chain(&[(Shifts, WEEK)]).map(|&(kind, text)| (kind, clean_csv(kind, text))).collect()
}

/// The lots in the order of their rows, from a start in a week of five days.
fn plan_from(start: DateTime, files: &[(Kind, &str)]) -> ScheduleReport {
    let settings = ScheduleSettings { method: Method::Fifo, start: Some(start), ..ScheduleSettings::default() };
    run(&SolveJob { tables: tables(files), settings, ..SolveJob::default() }).unwrap()
}

fn plan(files: &[(Kind, &str)]) -> ScheduleReport {
    plan_from(MONDAY, files)
}

#[test]
fn a_due_date_reads_as_it_was_written() {
    let report = plan(&[(Lots, "lot,time,due\na,60,2026-12-25\nb,60,2026-12-25T10:00\nc,60,2027-11-01")]);
    let texts: Vec<_> = report.lots.iter().map(|lot| Dates::of(&report).due(English, lot.due.unwrap())).collect();
    assert_eq!(texts, ["Fri 25 Dec", "Fri 25 Dec 10:00", "Mon 1 Nov 2027"]);
}

#[test]
fn lengths_are_in_working_days() {
    let dates = Dates::of(&plan(&[(Lots, "lot,time\na,60")]));
    let texts = [90.0, 480.0, 1140.0, 955.0].map(|minutes| dates.length(English, minutes));
    assert_eq!(texts, ["1 h 30 min", "1 d", "2 d 3 h", "2 d"]);
}

/// The lots end on Monday at 09:00, on Monday at 16:00, on Friday at 16:00, and on the next Monday at 09:00.
#[test]
fn days_late_leave_out_the_weekend() {
    let lots = "lot,time,due\na,60,2026-12-23\nb,420,2026-12-22\nc,1920,2026-12-25\nd,60,2026-12-25";
    let report = plan(&[(Lots, lots)]);
    let dates = Dates::of(&report);
    let late = |lot: usize| dates.days_late(report.lots[lot].due.unwrap(), report.lot_times[lot].completion);
    assert_eq!([0, 1, 2, 3].map(late), [-2.0, -1.0, 0.0, 1.0]);
}

#[test]
fn changes_name_each_order_once_and_the_worst_first() {
    let before = "lot,time,due\ngone,60,\nstays,60,\nslips,300,\nfails,30,2026-12-21\nsaved,480,2026-12-21";
    let after = "lot,time,due\nstays,60,\nsaved,400,2026-12-21\nslips,300,\nfails,30,2026-12-21\nnew,5,";
    let after = plan(&[(Lots, after)]);
    let changes = Changes::between(&Outline::of(&plan(&[(Lots, before)])), &after);
    let turns: Vec<_> = changes.orders.iter().map(|change| (&*after.lots[change.lot].name, change.turn)).collect();
    let expected =
        [("fails", Turn::BecameLate), ("saved", Turn::BecameOnTime), ("slips", Turn::Later), ("new", Turn::New)];
    assert_eq!(turns, expected);
    assert_eq!(changes.gone, 1);
}

#[test]
fn a_later_start_moves_the_dates() {
    let lots = [(Lots, "lot,time\na,60")];
    let changes = Changes::between(&Outline::of(&plan(&lots)), &plan_from(datetime(2026, 12, 22, 8, 0, 0, 0), &lots));
    assert_eq!(changes.orders, [Change { lot: 0, turn: Turn::Later, was: Some(60.0 - 1440.0) }]);
}

/// Cut takes a, b and c for an hour each. Sew takes a from 09:00 to 13:00, b until 15:00, and c until Tuesday 09:00.
const TWO_STAGES: [(Kind, &str); 3] = [
    (Lots, "lot,due\na,2026-12-21\nb,2026-12-22\nc,2026-12-21"),
    (Teams, "team,stage\nCutters,Cut\nSewers,Sew"),
    (Times, "lot,stage,time\na,Cut,60\nb,Cut,60\nc,Cut,60\na,Sew,240\nb,Sew,120\nc,Sew,120"),
];

#[test]
fn a_late_lot_is_traced_to_the_step_where_it_waited_and_the_lots_ahead() {
    let report = plan(&TWO_STAGES);
    let delay = Delay::of(&Links::of(&report), 2);
    let wait = delay.deciding().unwrap();
    let ahead: Vec<_> = report.operations[wait.behind.clone()].iter().map(|operation| operation.lot).collect();
    assert_eq!(report.step_label(&report.operations[wait.operation]), "Sew");
    assert_eq!((wait.minutes, ahead), (240.0, vec![0, 1]));
    assert_eq!(delay.minutes(), 360.0);
}

/// The last lot waits two hours to be cut, and one more to be sewn.
#[test]
fn a_lot_that_would_only_wait_again_is_not_said_to_wait_for_the_earlier_step() {
    let times = (Times, "lot,stage,time\na,Cut,60\nb,Cut,60\nc,Cut,60\na,Sew,90\nb,Sew,90\nc,Sew,90");
    let report = plan(&[TWO_STAGES[0], TWO_STAGES[1], times]);
    let delay = Delay::of(&Links::of(&report), 2);
    let wait = delay.deciding().unwrap();
    assert_eq!((report.step_label(&report.operations[wait.operation]), wait.minutes), ("Sew", 60.0));
}

/// Rushing the new lot makes `a` late. It need not, since `b` has time to spare.
#[test]
fn a_rush_order_is_planned_for_the_date_wanted() {
    let lots = [(Lots, "lot,time,due\na,400,2026-12-21\nb,480,2026-12-24")];
    let settings = ScheduleSettings { start: Some(MONDAY), ..ScheduleSettings::default() };
    let lot = [("lot", "new"), ("time", "300")].map(|(key, text)| (key.into(), text.into())).into();
    let quote = QuoteJob { tables: tables(&lots), settings, plan: Some(plan(&lots).plan()), lot, ..Default::default() };
    assert!(run(&quote).unwrap().rush.delays.iter().any(|delay| delay.becomes_late));

    let promise = vec![("due".into(), "2026-12-22".into())];
    let quote = QuoteJob { wanted: Some(40.0 * 60.0), ..quote };
    let rush = run(&RushJob { quote, promise, budget: Budget::iterations(50) }).unwrap().rush;
    assert!(rush.is_replanned && rush.delays.iter().all(|delay| !delay.becomes_late));
    assert_eq!(rush.completion, 1440.0 + 220.0);
}

#[test]
fn just_in_time_a_quote_gives_the_finish_that_the_plan_has_once_it_is_promised() {
    let lots = [(Lots, "lot,time,due\na,400,2026-12-23\nb,480,2027-01-08")];
    let settings = ScheduleSettings { start: Some(MONDAY), just_in_time: Some(60.0), ..ScheduleSettings::default() };
    let lot = [("lot", "new"), ("time", "30")].map(|(key, text)| (key.into(), text.into())).into();
    let quote = QuoteJob { tables: tables(&lots), settings, plan: Some(plan(&lots).plan()), lot, ..Default::default() };
    for wanted in [None, Some(9.0 * 1440.0 - 480.0)] {
        let found = run(&QuoteJob { wanted, ..quote.clone() }).unwrap();
        for offer in [found.gentle, found.rush] {
            let mut promised = quote.clone();
            promised.lot.push(("due".into(), Dates::always_open(Some(MONDAY)).due_cell(offer.due)));
            let (tables, settings) = (promised.tables_with_lot(), promised.settings);
            let shown = run(&ScoreJob { tables, settings, plan: Some(offer.plan), ..ScoreJob::default() }).unwrap();
            assert_eq!((shown.lot_times[2].completion, shown.lots[2].due), (offer.completion, Some(offer.due)));
            assert!(offer.completion <= offer.due && wanted.is_none_or(|wanted| wanted == offer.due));
        }
    }
}

fn needed(load: &Load) -> Vec<Vec<f64>> {
    load.periods.iter().map(|(_, groups)| groups.iter().map(|minutes| minutes.needed).collect()).collect()
}

#[test]
fn load_counts_work_where_it_is_planned_or_where_it_is_due() {
    let report = plan(&TWO_STAGES);
    let planned = Load::of(&report, Grouping::Stage, Period::Day, Timing::Planned);
    assert_eq!(needed(&planned), [[180.0, 420.0], [0.0, 60.0]]);
    let due = Load::of(&report, Grouping::Stage, Period::Day, Timing::ByDueDate);
    assert_eq!(needed(&due), [[120.0, 360.0], [60.0, 120.0]]);
    let week = Load::of(&report, Grouping::Team, Period::Week, Timing::ByDueDate);
    assert_eq!(week.periods[0].1[1], Minutes { needed: 480.0, open: 2400.0 });
    assert_eq!(Bottleneck::of(&report).map(|bottleneck| bottleneck.group), Some(1));
}

/// Sewing is busier over the whole plan, but Monday's order needs ten hours of cutting.
#[test]
fn the_bottleneck_is_where_due_work_does_not_fit() {
    let lots = (Lots, "lot,due\na,2026-12-21\nb,2027-01-29");
    let times = (Times, "lot,stage,time\na,Cut,600\nb,Sew,3000");
    let found = Bottleneck::of(&plan(&[lots, TWO_STAGES[1], times])).unwrap();
    assert_eq!((found.group, found.strain), (0, Strain::Short { minutes: 120.0, by: 960.0 }));
}

#[test]
fn overdue_work_is_needed_at_once() {
    let report = plan(&[(Lots, "lot,time,due\na,600,2026-12-01")]);
    let load = Load::of(&report, Grouping::Team, Period::Day, Timing::ByDueDate);
    assert_eq!(load.periods[0].1, [Minutes { needed: 600.0, open: 480.0 }]);
}

#[test]
fn pins_keep_their_kind_and_a_missed_date_is_found() {
    let report = plan(&TWO_STAGES);
    let mut holds = Holds::default();
    holds.set(1, Some(Hold::Place));
    holds.set(5, Some(Hold::Date(-1000.0)));
    let pins = holds.pins(&report);
    let kinds: Vec<_> = pins.iter().map(|pin| (&*pin.lot, &*pin.team, pin.position, pin.not_before)).collect();
    assert_eq!(kinds, [("b", "Cutters", 2, None), ("c", "Sewers", 0, Some(When::of(report.start, -1000.0)))]);
    // The Sunday that it is pinned to is closed, so Monday keeps the date; the Friday before is missed.
    assert_eq!(Holds::of(&report, &pins).missed(&report), []);
    assert_eq!(holds.on_closed_days(&report), [(5, -1000.0)]);
    holds.set(5, Some(Hold::Date(-3.0 * 1440.0)));
    assert_eq!(holds.missed(&report), [(5, -3.0 * 1440.0)]);
}

#[test]
fn a_step_pinned_to_a_day_that_is_closed_is_found() {
    let wednesday = 2.0 * 1440.0 + 60.0;
    let pin = |team: &str| Pin {
        lot: "a".into(),
        team: team.into(),
        not_before: Some(When::Minute(wednesday)),
        ..Pin::default()
    };
    let found = ["2026-12-22", "2026-12-23"].map(|day| {
        let mut tables = tables(&[(Lots, "lot,time\na,60"), (Teams, "team\nRed")]);
        crate::tables::calendar::close_day(tables.edit(Shifts), day.parse().unwrap(), "");
        let settings = ScheduleSettings { method: Method::Fifo, start: Some(MONDAY), ..ScheduleSettings::default() };
        let commitments = Commitments { pins: vec![pin("Red")], ..Commitments::default() };
        let report = run(&SolveJob { tables, settings, commitments, ..SolveJob::default() }).unwrap();
        Holds::of(&report, &[]).on_closed_days(&report)
    });
    assert_eq!(found, [vec![], vec![(0, wednesday)]]);
}

fn suggestions(files: &[(Kind, &str)], promises: &[&str]) -> (ScheduleReport, Vec<Suggestion>, RemediesJob) {
    let report = plan(files);
    let job = RemediesJob {
        tables: tables(files),
        settings: ScheduleSettings { start: Some(MONDAY), ..ScheduleSettings::default() },
        plan: report.plan(),
        promises: promises.iter().map(|&lot| lot.into()).collect(),
        budget: Budget::iterations(20),
        ..RemediesJob::default()
    };
    (report, run(&job).unwrap(), job)
}

/// The week has 2,400 minutes, and 2,600 are due by Sunday.
const OVERFULL_WEEK: [(Kind, &str); 1] = [(Lots, "lot,time,due\na,1400,2026-12-27\nb,1200,2026-12-27")];

#[test]
fn each_suggestion_does_what_it_says_and_the_cheapest_comes_first() {
    let (report, found, job) = suggestions(&OVERFULL_WEEK, &[]);
    let costs: Vec<_> = found.iter().map(|suggestion| suggestion.cost).collect();
    assert_eq!(costs, [4.0, 8.0, 10.0], "{found:?}");
    assert!(matches!(found[0].remedy, Remedy::Overtime { kind: Overtime::SaturdayMorning, .. }));
    for suggestion in found {
        let mut tables = job.tables.clone();
        suggestion.remedy.apply(&report, &mut tables);
        let settings = job.settings.clone();
        let after = run(&ScoreJob { tables, settings, plan: Some(suggestion.plan), ..ScoreJob::default() }).unwrap();
        assert_eq!((suggestion.saved, suggestion.late, after.metrics.late_lots), (1, 0, 0));
    }
}

#[test]
fn a_promised_date_is_never_offered_for_moving() {
    let (_, found, _) = suggestions(&OVERFULL_WEEK, &["a"]);
    assert!(!found.is_empty());
    assert!(found.iter().all(|suggestion| !matches!(suggestion.remedy, Remedy::MoveDueDate { .. })));
}

#[test]
fn what_a_new_plan_does_for_nothing_is_credited_to_no_remedy() {
    let (_, found, _) = suggestions(&[(Lots, "lot,time,due\na,480,2026-12-23\nb,60,2026-12-21")], &[]);
    let remedies: Vec<_> = found.into_iter().map(|suggestion| suggestion.remedy).collect();
    assert_eq!(remedies, [Remedy::Replan]);
}

/// Left alone, the search would put c last, for it is the only lot with time to spare.
#[test]
fn solve_keeps_a_step_on_its_pinned_day_with_the_steps_that_feed_it() {
    let lots = (Lots, "lot,due\nc,2027-01-29\na,2026-12-21\nb,2026-12-21");
    let times = (Times, "lot,stage,time\na,Cut,480\nb,Cut,480\nc,Cut,60\na,Sew,480\nb,Sew,480\nc,Sew,60");
    let files = [lots, TWO_STAGES[1], times];
    let pin = Pin { lot: "c".into(), team: "Sewers".into(), not_before: Some(When::Minute(60.0)), ..Pin::default() };
    let job = SolveJob {
        tables: tables(&files),
        settings: ScheduleSettings {
            goal: Goal::WeightedTardiness,
            start: Some(MONDAY),
            ..ScheduleSettings::default()
        },
        commitments: Commitments { pins: vec![pin], ..Commitments::default() },
        previous: None,
        budget: Budget::iterations(20),
    };
    let loose = run(&job).unwrap();
    assert!(loose.lot_times[0].completion > 1440.0);
    let kept = run(&PinnedSolveJob(SolveJob { previous: Some(loose.plan()), ..job })).unwrap();
    assert_eq!(kept.lot_times[0].completion, 120.0);
}

#[test]
fn a_fork_takes_a_second_lane_and_the_slower_branch_decides() {
    let routes = "lot,step,time,after\na,Upper,60,\na,Sole,40,\na,Lasting,30,Upper;Sole";
    let report = plan(&[(Routes, routes)]);
    let links = Links::of(&report);
    let name = |operation: usize| report.step_of(&report.operations[operation]);
    let mut places: Vec<_> = Route::of(&links, 0).steps.iter().map(|step| (step.column, step.lane)).collect();
    places.sort_unstable();
    assert_eq!(places, [(0, 0), (0, 1), (1, 0)]);
    let deciding: Vec<_> = Delay::of(&links, 0).waits.iter().map(|wait| name(wait.operation)).collect();
    assert_eq!(deciding, ["Lasting", "Upper"]);
}

#[test]
fn people_are_moved_from_a_stage_that_can_spare_them() {
    let lots = (Lots, "lot,model,quantity,due\na,Boot,100,2026-12-21");
    let routes = (Routes, "model,step,piece_time\nBoot,Cut,1\nBoot,Sew,10");
    let teams = (Teams, "team,stage,people\nCutters,Cut,10\nSewers,Sew,2");
    let (_, found, _) = suggestions(&[lots, routes, teams], &[]);
    assert!(found.iter().any(|it| it.remedy == Remedy::MovePeople { from: 0, to: 1, people: 1.0 }), "{found:?}");
}

fn late_boots(files: &[(Kind, &str)]) -> (ScheduleReport, Vec<Remedy>) {
    let report = plan(files);
    let settings = ScheduleSettings { start: Some(MONDAY), ..ScheduleSettings::default() };
    let job = RemediesJob {
        tables: tables(files),
        settings,
        plan: report.plan(),
        budget: Budget::iterations(10),
        ..RemediesJob::default()
    };
    (report, run(&job).unwrap().into_iter().map(|suggestion| suggestion.remedy).collect())
}

#[test]
fn a_resource_is_the_reason_for_a_delay_and_one_more_its_remedy() {
    let (report, remedies) = late_boots(&[
        (Lots, "lot,model,due\na,Boot,2026-12-21\nb,Boot,2026-12-21"),
        (Routes, "model,step,time,needs\nBoot,Lasting,400,Last"),
        (Teams, "team,stage\nOne,Lasting\nTwo,Lasting"),
        (Kind::Resources, "resource,count\nLast,1"),
    ]);
    let delay = Delay::of(&Links::of(&report), 1);
    assert_eq!(delay.deciding().map(|wait| (wait.lack, wait.minutes)), Some((Some(Lack::Resource(0)), 400.0)));
    assert_eq!(resource_use(&report)[0], [(0.0, 1.0), (400.0, 1.0), (1760.0, 0.0)]);
    assert!(remedies.contains(&Remedy::OneMore { resource: 0 }));
}

#[test]
fn a_late_delivery_is_a_reason_a_shortage_and_a_remedy() {
    let (report, remedies) = late_boots(&[
        (Lots, "lot,quantity,time,due\na,50,60,2026-12-21\nb,50,60,2026-12-22\nc,50,60,2026-12-25"),
        (Kind::Materials, "material,per_piece\nLeather,2"),
        (Kind::Supplies, "material,quantity,date\nLeather,130,\nLeather,100,2026-12-23"),
    ]);
    let links = Links::of(&report);
    assert_eq!(Delay::of(&links, 1).deciding().unwrap().lack, Some(Lack::Delivery { material: 0, supply: 1 }));
    assert_eq!(projected_stock(&report)[0], [(0.0, 30.0), (2400.0, 130.0), (2880.0, 30.0)]);
    let lines: Vec<_> =
        shortages(&links).into_iter().map(|line| (line.orders.concat(), line.quantity, line.supply)).collect();
    assert_eq!(lines, [("b".into(), 70.0, Some(1)), ("c".into(), 70.0, None)]);
    assert!(remedies.contains(&Remedy::SoonerDelivery { material: 0, supply: 1, at: 960.0 }));
}
