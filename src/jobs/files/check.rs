//! Finds the faulty rows of tables, without planning them.

use std::collections::HashSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::fault::{Fault, Faults, Message};
use crate::jobs::{Job, Link};
use crate::plant::Horizon;
use crate::sort::Sorting;
use crate::tables::schema::{Column, Type};
use crate::tables::shop::decisions::{Commitments, ScheduleSettings};
use crate::tables::{Area, Kind, Reader, Table, Tables, check_cells, learning, line, plant, shop};

const MOST_FAULTS: usize = 10_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckTables {
    pub areas: Vec<Area>,
    pub tables: Tables,
}

impl Job for CheckTables {
    const NAME: &'static str = "check-tables";

    /// Only those with a place in a table: settings are no concern here.
    type Report = Faults;

    async fn run(&self, _: &mut impl Link<Faults>) -> Result<Faults, Faults> {
        Ok(self.faults())
    }
}

/// Finds what planning would refuse in a table after a change, and did not before.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckChange {
    pub kind: Kind,
    /// The tables of its problem as they are.
    pub tables: Tables,
    pub changed: Arc<Table>,
}

impl Job for CheckChange {
    const NAME: &'static str = "check-change";
    type Report = Faults;

    async fn run(&self, _: &mut impl Link<Faults>) -> Result<Faults, Faults> {
        let mut after = self.tables.clone();
        after.insert(self.kind, self.changed.clone());
        let mut faults = self.faults_in(&after);
        // The times table can only name a lot that is there already.
        let no_team = Message::from(shop::ShopCause::NoTeam { lot: String::new() }).id;
        faults.retain(|fault| fault.message.id != no_team || after.row_count(Kind::Times) == 0);
        if !faults.is_empty() {
            let old: HashSet<_> =
                self.faults_in(&self.tables).iter().map(|fault| self.identity(&self.tables, fault)).collect();
            faults.retain(|fault| !old.contains(&self.identity(&after, fault)));
        }
        Ok(faults)
    }
}

impl CheckChange {
    fn faults_in(&self, tables: &Tables) -> Faults {
        let mut faults = CheckTables { areas: vec![Area::of(self.kind, Area::Shop)], tables: tables.clone() }.faults();
        faults.retain(|fault| fault.place.table.as_deref() == Some(self.kind.key()));
        faults
    }

    /// A row is known by its cells, since the change may have moved it.
    fn identity(&self, tables: &Tables, fault: &Fault) -> (String, Option<String>, Vec<String>) {
        let row = fault.place.index.and_then(|index| tables.get(self.kind)?.rows.get(index));
        let cells = row.into_iter().flat_map(|row| row.cells.iter()).filter(|cell| !cell.is_empty());
        (fault.message.id.clone(), fault.place.column.clone(), cells.map(String::from).collect())
    }
}

impl CheckTables {
    fn faults(&self) -> Faults {
        let mut faults = self.problem_faults();
        let cell = |fault: &Fault| (fault.place.table.clone(), fault.place.index, fault.place.column.clone());
        let mut known: HashSet<_> = faults.iter().map(cell).collect();
        faults.extend(check_cells(&self.tables).into_iter().filter(|fault| known.insert(cell(fault))));
        faults.sort_on(|fault| (fault.place.table.clone(), fault.place.index));
        faults.truncate(MOST_FAULTS);
        faults
    }

    /// A bad number stops a problem from being built before its names are looked up. So it is built a second time,
    /// with a stand-in for each bad number, for the names that are wrong too.
    pub(crate) fn problem_faults(&self) -> Faults {
        let build =
            |tables: &Tables| self.areas.iter().flat_map(|&area| build_problem(area, tables)).collect::<Faults>();
        let mut faults = build(&self.tables);
        faults.retain(|fault| fault.place.table.is_some());
        let mut patched = self.tables.clone();
        for (kind, index, column) in
            faults.iter().filter(|fault| fault.is_of_a_cell()).filter_map(|fault| self.cell_of(fault))
        {
            if column.holds.is_numeric() {
                patched.edit(kind).set(index, column.key, "1");
            }
        }
        if patched != self.tables {
            let rows: HashSet<_> = faults
                .iter()
                .map(|fault| (fault.message.id.clone(), fault.place.table.clone(), fault.place.index))
                .collect();
            let is_new = |fault: &Fault| {
                !rows.contains(&(fault.message.id.clone(), fault.place.table.clone(), fault.place.index))
            };
            let is_of_a_name = |fault: &Fault| {
                self.cell_of(fault).is_some_and(|(.., column)| matches!(column.holds, Type::Text | Type::List))
            };
            faults.extend(build(&patched).into_iter().filter(is_new).filter(is_of_a_name));
        }
        faults
    }

    /// A fault may name its column by the file's header.
    fn cell_of(&self, fault: &Fault) -> Option<(Kind, usize, &'static Column)> {
        let kind = Kind::from_key(fault.place.table.as_deref()?)?;
        let table = self.tables.get(kind)?;
        let index = fault.place.index?;
        let is_named = |column: &&Column| table.place(kind, Some(index), Some(column.key)).column == fault.place.column;
        Some((kind, index, kind.columns().iter().find(is_named)?))
    }
}

/// Builds the problem under settings that any sound tables meet.
fn build_problem(area: Area, tables: &Tables) -> Faults {
    let outcome = match area {
        Area::Shop => {
            let settings =
                ScheduleSettings { start: Some(jiff::civil::datetime(2027, 1, 1, 0, 0, 0, 0)), ..Default::default() };
            shop::read_shop(tables, &settings, &Commitments::default(), None).map(drop)
        }
        Area::Learning => {
            let reader = Reader::new(tables);
            learning::read_observations(&reader);
            learning::read_catalogue(&reader);
            reader.check()
        }
        Area::Line => line::read_line(tables, None, None).map(drop),
        Area::Plant => plant::read(tables, Horizon::default(), None).map(drop),
    };
    outcome.err().unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::progress::standard::write_ramp;
    use crate::tables::calendar::add_shift;
    use crate::tables::clean_csv;
    use crate::tables::import::expand_days;

    const LOTS: (Kind, &str) = (Kind::Lots, "lot,quantity,piece_time\na,10,1");
    const WEEK: (Kind, &str) = (Kind::Shifts, "day,from,to\nmonday,07:30,12:00\ntuesday,07:30,12:00");

    fn refused(files: &[(Kind, &str)], kind: Kind, change: impl FnOnce(&mut Tables)) -> Vec<String> {
        let tables: Tables = files.iter().map(|&(kind, text)| (kind, clean_csv(kind, text))).collect();
        let mut after = tables.clone();
        change(&mut after);
        let job = CheckChange { kind, tables, changed: after.get(kind).unwrap().clone() };
        crate::jobs::run(&job).unwrap().into_iter().map(|fault| fault.message.id).collect()
    }

    /// `row` is a header and one row.
    fn refused_row(files: &[(Kind, &str)], kind: Kind, row: &str) -> Vec<String> {
        let (keys, cells) = row.split_once('\n').unwrap();
        refused(files, kind, |tables| {
            tables.edit(kind).push(keys.split(',').zip(cells.split(',').map(String::from)));
            expand_days(kind, tables.edit(kind));
        })
    }

    #[test]
    fn a_form_refuses_the_shifts_that_planning_does_with_or_without_lots() {
        for files in [&[LOTS, WEEK][..], &[WEEK]] {
            let faults = |row: &str| refused_row(files, Kind::Shifts, &format!("day,from,to\n{row}"));
            assert_eq!(faults("Mon-Fri,13:00,17:00"), [""; 0]);
            assert_eq!(faults("Moonday,08:00,17:00"), ["calendar-not-day"]);
            assert_eq!(faults("monday,1:0012:0012,17:00"), ["calendar-not-time"]);
            assert_eq!(faults("friday,08:00,08:00"), ["calendar-no-length"]);
            assert_eq!(faults("monday,06:00,08:00"), ["calendar-overlap"]);
            assert_eq!(faults("monday,22:00,09:00"), ["calendar-overlap"]);
        }
    }

    #[test]
    fn an_extra_shift_needs_a_length_and_has_to_end_before_the_next_day_begins() {
        let monday = jiff::civil::date(2027, 3, 1);
        let faults = |times| {
            refused(&[LOTS, WEEK], Kind::Shifts, |tables| add_shift(tables.edit(Kind::Shifts), monday, "", times))
        };
        assert_eq!(faults(["11:00", "14:00"]), [""; 0]);
        assert_eq!(faults(["08:00", "08:00"]), ["calendar-no-length"]);
        assert_eq!(faults(["22:00", "09:00"]), ["calendar-overlap"]);
    }

    #[test]
    fn a_ramp_far_over_the_standard_is_refused() {
        for files in [&[LOTS][..], &[]] {
            let faults = |last| refused(files, Kind::Ramps, |tables| write_ramp(tables, "", "", &[0.5, last])).len();
            assert_eq!([0.9, 5.1].map(faults), [0, 1]);
        }
    }

    #[test]
    fn a_row_answers_for_its_own_faults_alone() {
        let faulty = [(Kind::Lots, "lot,quantity,piece_time\na,-1,1")];
        assert_eq!(refused_row(&faulty, Kind::Lots, "lot,time\nb,5"), [""; 0]);
        assert_eq!(refused_row(&faulty, Kind::Lots, "lot,time\nb,-5"), ["cell-negative"]);
        assert_eq!(refused_row(&[LOTS], Kind::Lots, "lot,quantity\nb,5"), ["shop-no-team"]);
        let timed = [(Kind::Lots, "lot\na"), (Kind::Times, "lot,team,time\na,Red,5")];
        assert_eq!(refused_row(&timed, Kind::Lots, "lot\nb"), [""; 0]);
    }
}
