use jiff::civil::{DateTime, datetime};

use super::*;
use crate::i18n::Language::English;
use crate::jobs::run;
use crate::jobs::schedule::{ScheduleReport, SolveJob};
use crate::project::schedule::ScheduleSettings;
use crate::shop::Method;
use crate::tables::Kind::{self, Lots, Shifts};
use crate::tables::clean_csv;

const MONDAY: DateTime = datetime(2026, 12, 21, 8, 0, 0, 0);
/// Eight hours a day.
const WEEK: &str = "day,from,to\nmonday,08:00,16:00\ntuesday,08:00,16:00\nwednesday,08:00,16:00\nthursday,08:00,16:00\nfriday,08:00,16:00";

/// The lots in the order of their rows, from a start in a week of five days.
fn plan_from(start: DateTime, files: &[(Kind, &str)]) -> ScheduleReport {
    let tables = files.iter().chain(&[(Shifts, WEEK)]).map(|&(kind, text)| (kind, clean_csv(kind, text))).collect();
    let settings = ScheduleSettings { method: Method::Fifo, start: Some(start), ..ScheduleSettings::default() };
    run(&SolveJob { tables, settings, ..SolveJob::default() }).unwrap()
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
    let changes = Changes::between(&plan(&[(Lots, before)]), &after);
    let turns: Vec<_> = changes.orders.iter().map(|change| (&*after.lots[change.lot].name, change.turn)).collect();
    let expected =
        [("fails", Turn::BecameLate), ("saved", Turn::BecameOnTime), ("slips", Turn::Later), ("new", Turn::New)];
    assert_eq!(turns, expected);
    assert_eq!(changes.gone, 1);
}

#[test]
fn a_later_start_moves_the_dates() {
    let lots = [(Lots, "lot,time\na,60")];
    let changes = Changes::between(&plan(&lots), &plan_from(datetime(2026, 12, 22, 8, 0, 0, 0), &lots));
    assert_eq!(changes.orders, [Change { lot: 0, turn: Turn::Later, was: Some(60.0 - 1440.0) }]);
}
