//! A long history changes no plan and no message to a tablet, and all of it can be had back.

use super::*;
use crate::progress::exchange::{lists, take_in, with_counts};
use crate::progress::tidying::tidy;
use crate::project::file;
use crate::tables::Noun;

const OVER: i32 = 300;
/// Ten days after the last of those lots ended.
const TODAY: i32 = OVER * 60 + 14_400;

/// A team on a ramp has finished so many lots, out of one stock, and two are left.
fn year(over: i32) -> Project {
    let rows: String = (0..over).map(|lot| format!("\nold{lot},F,50,1")).collect();
    let files = [
        (Kind::Lots, format!("lot,family,quantity,piece_time{rows}\nx,F,50,1\ny,F,50,1")),
        (Kind::Teams, "team\nA".into()),
        (Kind::Ramps, "day,efficiency\n1,0.2\n90,1".into()),
        (Kind::Materials, "material,per_piece\nSuede,1".into()),
        (Kind::Supplies, format!("material,quantity,as_of\nSuede,{},2027-02-01", 50 * over + 100)),
    ];
    let tables = files.into_iter().map(|(kind, text)| (kind, clean_csv(kind, &text))).collect();
    let mut log = Log::default();
    for lot in 0..over {
        let actions = [Start].into_iter().chain([Count(10); 5]).chain([Finish]);
        let taps: Vec<_> = actions.zip(0..).map(|(action, step)| (60 * lot + 10 * step.min(5), action)).collect();
        let name = format!("old{lot}");
        log.merge(&log_of(
            &format!("{name}-"),
            &taps.iter().map(|&(minute, action)| (minute, "A", &*name, action)).collect::<Vec<_>>(),
        ));
    }
    project_of(&SolveJob { tables, ..job() }, log)
}

fn tidied(mut project: Project) -> Project {
    let report = caught_up(&mut project, TODAY);
    tidy(&mut project, &report, at(TODAY));
    file::read(&file::write(&project)).unwrap()
}

fn outcome(project: &mut Project) -> impl PartialEq + std::fmt::Debug + use<> {
    let report = caught_up(project, TODAY);
    let readings = with_counts(project, &lists(project, &report)).row_count(Kind::Observations);
    assert!(readings > 0);
    (report.lot_times, report.materials, report.history.finished.len(), readings, project.floor.versions_of(&post("a")))
}

#[test]
fn putting_entries_away_changes_no_time_no_stock_and_no_observation() {
    let mut tidied = tidied(year(OVER));
    assert_eq!(
        (tidied.floor.log.len(), tidied.plan.commitments.tapped.len(), tidied.floor.archive.volumes.len()),
        (0, 0, 3)
    );
    let whole = outcome(&mut year(OVER));
    assert_eq!(outcome(&mut tidied), whole);
    tidied.rename(Noun::Lot, "old7", "seventh", false);
    tidied.rename(Noun::Team, "A", "Red", false);
    assert_eq!(outcome(&mut tidied), whole);
}

#[test]
fn a_teams_plan_is_as_short_as_with_no_history() {
    let [long, none] = [OVER, 0].map(|over| {
        let mut project = tidied(year(over));
        let report = caught_up(&mut project, TODAY);
        let lists = lists(&project, &report);
        [true, false].map(|brief| Parcel::plan(&lists, &lists.sheets, &project.floor, at(TODAY), brief).write().len())
    });
    // The tickets' numbers differ, as the team has learned.
    assert!(long.iter().zip(none).all(|(&long, none)| long < none + 50), "{long:?} {none:?}");
}

#[test]
fn old_entries_that_come_again_are_not_counted_twice_and_a_late_one_is_counted() {
    let mut project = tidied(year(OVER));
    let mut entries = year(OVER).floor.log.part(|entry| entry.lot == "old7");
    assert_eq!(take_in(&mut project, &Parcel { entries: entries.clone(), ..Parcel::default() }).new_entries, 0);
    entries.merge(&log_of("late", &[(7 * 60 + 5, "A", "old7", Count(-20))]));
    assert_eq!(take_in(&mut project, &Parcel { entries, ..Parcel::default() }).new_entries, 1);
    let report = caught_up(&mut project, TODAY);
    assert_eq!(
        report.history.shortfalls.iter().map(|short| (&*short.lot, short.missing)).collect::<Vec<_>>(),
        [("old7", 20.0)]
    );
}

#[test]
fn a_new_period_sets_the_archive_aside_and_emptying_its_date_brings_every_entry_back() {
    let mut project = tidied(year(OVER));
    project.floor.count_since(Some(at(TODAY)));
    assert_eq!((project.floor.log.len(), caught_up(&mut project, TODAY).history.finished.len()), (0, 0));
    project.floor.count_since(None);
    assert_eq!(project.floor.log, year(OVER).floor.log);
}

#[test]
fn a_tablet_puts_away_only_what_the_planner_has() {
    let mut desk = year(OVER);
    let mut tablet = FloorState { log: std::mem::take(&mut desk.floor.log), ..FloorState::default() };
    let send_plan = |desk: &FloorState, tablet: &mut FloorState| {
        Parcel::plan(&planned().1, &planned().1.sheets[..1], desk, at(TODAY), true).deliver(tablet);
        (tablet.log.len(), tablet.awaited().len())
    };
    assert_eq!(send_plan(&desk.floor, &mut tablet), (2100, 2100));
    let backup = desk.floor.clone();
    Parcel::news(&tablet, at(TODAY)).deliver(&mut desk.floor);
    assert_eq!(send_plan(&desk.floor, &mut tablet), (0, 0));
    assert_eq!(send_plan(&backup, &mut tablet), (2100, 2100));
}
