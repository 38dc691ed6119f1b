//! Finds the faulty rows of tables, without planning them.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use crate::fault::{Fault, Faults};
use crate::jobs::{Job, Link};
use crate::plant::Horizon;
use crate::sort::Sorting;
use crate::tables::schema::{Column, Type};
use crate::tables::shop::decisions::{Commitments, ScheduleSettings};
use crate::tables::{Area, Kind, Reader, Tables, check_cells, learning, line, plant, shop};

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
        let mut faults = self.problem_faults();
        let cell = |fault: &Fault| (fault.place.table.clone(), fault.place.index, fault.place.column.clone());
        let known: HashSet<_> = faults.iter().map(cell).collect();
        faults.extend(check_cells(&self.tables).into_iter().filter(|fault| !known.contains(&cell(fault))));
        faults.sort_on(|fault| (fault.place.table.clone(), fault.place.index));
        faults.truncate(MOST_FAULTS);
        Ok(faults)
    }
}

impl CheckTables {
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
