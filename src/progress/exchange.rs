//! What a project's floor takes in: taps, and parcels from other devices.

use std::collections::BTreeSet;

use jiff::civil::DateTime;

use crate::floor::clock::ClockError;
use crate::floor::file::{Delivery, Parcel};
use crate::floor::{Dispatch, Entry, Post, Tap, observations, run_key};
use crate::project::Project;
use crate::report::ScheduleReport;
use crate::tables::{Area, Kind, Noun, Table, Tables, fold};

/// Why a parcel is not taken in without asking.
#[derive(Clone, Debug, PartialEq)]
pub enum Doubt {
    OtherProject,
    /// A plan would make a tablet of a planner's project.
    AtDesk,
    Clock(ClockError),
}

/// The schedule's lists, from its report.
pub fn lists(project: &Project, report: &ScheduleReport) -> Dispatch {
    let example = project.tables.example(Area::Shop).map(String::from);
    Dispatch { names: project.names.clone(), example, ..Dispatch::of_schedule(report, &project.tables.of(Area::Shop)) }
}

/// The learning curves' tables, with the floor's counts among the observations. Counts on an example stand alone.
pub fn with_counts(project: &Project, lists: &Dispatch) -> Tables {
    let (floor, names) = (&project.floor, &lists.names);
    let own = project.tables.get(Kind::Observations).filter(|own| own.example.is_none() && lists.example.is_none());
    let mut table = own.map(|own| Table::clone(own)).unwrap_or_default();
    for readings in floor.archived_observations(names).filter(|readings| !readings.rows.is_empty()) {
        let runs: BTreeSet<_> = readings.cells("run").map(run_key).collect();
        table.keep_rows(|table, row| !runs.contains(run_key(table.cell(row, "run"))));
        table.append(Table::clone(&readings));
    }
    let mut table = observations(Some(&table), lists, &floor.log.named(names), floor.since);
    lists.example.iter().for_each(|key| table.make_example(key));
    let mut tables = project.tables.of(Area::Learning);
    tables.insert(Kind::Observations, table);
    tables.unmixed(Area::Learning)
}

pub fn doubt(project: &Project, parcel: &Parcel, now: DateTime) -> Option<Doubt> {
    let floor = &project.floor;
    let own = floor.identity(project.floor_example());
    if parcel.plan.is_none() {
        let is_foreign =
            if parcel.project.is_empty() { !names_a_known_lot(project, parcel) } else { parcel.project != own };
        return is_foreign.then_some(Doubt::OtherProject).or_else(|| clock_doubt(project, parcel, now));
    }
    let is_foreign = !parcel.project.is_empty() && !own.is_empty() && parcel.project != own;
    let has_work = Area::ALL.into_iter().any(|area| project.tables.has_own(area))
        || floor.set_aside.is_some()
        || floor.has_entries() && floor.example.is_none();
    match () {
        _ if floor.received.is_some() || floor.team_only && !is_foreign => is_foreign.then_some(Doubt::OtherProject),
        _ if has_work && is_foreign => Some(Doubt::OtherProject),
        _ => (has_work || parcel.project == own).then_some(Doubt::AtDesk),
    }
}

pub fn clock_doubt(project: &Project, parcel: &Parcel, now: DateTime) -> Option<Doubt> {
    let mut floor = project.floor.clone();
    floor.recall(parcel.entries.versions().map(|entry| entry.lot.as_str()));
    ClockError::of(parcel, &floor.log, now).filter(|_| parcel.plan.is_none()).map(Doubt::Clock)
}

/// All that there is to go by where a file does not name its project.
fn names_a_known_lot(project: &Project, parcel: &Parcel) -> bool {
    let listed =
        project.floor.other_lists().into_iter().flat_map(|lists| &lists.sheets).flat_map(|sheet| &sheet.tickets);
    let mut lots = super::catch_up::lot_names(&project.tables);
    lots.extend(listed.map(|ticket| fold(&ticket.lot)));
    let names = project.floor_names();
    parcel.entries.is_empty()
        || parcel.entries.versions().any(|entry| lots.contains(&fold(names.name(Noun::Lot, &entry.lot))))
}

pub fn take_in(project: &mut Project, parcel: &Parcel) -> Delivery {
    let delivery = parcel.deliver(&mut project.floor);
    begin_work(project);
    delivery
}

/// Records the taps of one press.
pub fn tap(project: &mut Project, id: &str, post: &Post, taps: Vec<Tap>, now: DateTime) {
    let names = project.floor_names().clone();
    project.floor.tap(id, post, taps, &names, now);
    begin_work(project);
}

pub fn correct(project: &mut Project, entry: &Entry) {
    let names = project.floor_names().clone();
    project.floor.correct(entry, &names);
}

/// Once the floor works to the project's plan, only the planner may replace it.
pub fn hold_plan(project: &mut Project) {
    if let Some(saved) =
        project.plan.current.clone().filter(|saved| !saved.held && project.floor.other_lists().is_none())
    {
        project.plan.hold(saved.plan.clone());
    }
}

fn begin_work(project: &mut Project) {
    project.floor.example = project.floor_example().map(String::from);
    hold_plan(project);
}
