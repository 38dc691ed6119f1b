//! The things that tables name, and the columns in which they do.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::schema::{Type, counted_step, made_at};
use super::{Area, Kind, Table, Tables, fold};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Noun {
    Lot,
    Team,
    /// Or a stage: either name may stand for the other.
    Step,
    /// A family or a model, likewise.
    Style,
    Material,
    Task,
    Station,
    /// A lot of the plant.
    Job,
    /// A line of the plant.
    Line,
}

type Columns = &'static [(Kind, &'static str)];

/// Gives a thing's new name, if it has one.
pub type Respell<'a> = &'a dyn Fn(Noun, &str) -> Option<String>;

impl Noun {
    pub const ALL: [Self; 9] = [
        Self::Lot,
        Self::Team,
        Self::Step,
        Self::Style,
        Self::Material,
        Self::Task,
        Self::Station,
        Self::Job,
        Self::Line,
    ];

    /// What a lot, a step, a team and a stage are.
    pub const OF_WORK: [Self; 4] = [Self::Lot, Self::Step, Self::Team, Self::Step];

    pub fn area(self) -> Area {
        match self {
            Self::Lot | Self::Team | Self::Step | Self::Style | Self::Material => Area::Shop,
            Self::Task | Self::Station => Area::Line,
            Self::Job | Self::Line => Area::Plant,
        }
    }

    /// The columns that say which of these things there are. A name belongs to the first table that has it.
    pub fn homes(self) -> Columns {
        use Kind::*;
        match self {
            Self::Lot => &[(Lots, "lot")],
            Self::Team => &[(Teams, "team"), (Routes, "team"), (Curves, "team"), (Times, "team")],
            Self::Step => &[(Teams, "stage"), (Routes, "step"), (Routes, "stage"), (Times, "stage")],
            Self::Style => &[(Routes, "model"), (Curves, "family"), (Models, "model")],
            Self::Material => &[(Supplies, "material")],
            Self::Task => &[(Tasks, "task")],
            Self::Station => &[(Stations, "station")],
            Self::Job => &[(Jobs, "lot")],
            Self::Line => &[(Lines, "line")],
        }
    }

    /// The columns that refer to them.
    pub fn mentions(self) -> Columns {
        use Kind::*;
        match self {
            Self::Lot => &[
                (Lots, "after"),
                (Lots, "rest_of"),
                (Routes, "lot"),
                (Times, "lot"),
                (Materials, "lot"),
                (Progress, "lot"),
                (Plan, "lot"),
                (Setups, "from"),
                (Setups, "to"),
            ],
            Self::Team => &[
                (Lots, "team"),
                (Ramps, "team"),
                (Setups, "team"),
                (Shifts, "team"),
                (Downtime, "team"),
                (Overtime, "team"),
                (Progress, "team"),
                (Plan, "team"),
                (Observations, "team"),
            ],
            Self::Step => &[
                (Routes, "after"),
                (Setups, "stage"),
                (Materials, "step"),
                (Progress, "step"),
                (Plan, "step"),
                (Plan, "stage"),
            ],
            Self::Style => &[
                (Lots, "family"),
                (Lots, "model"),
                (Models, "family"),
                (Ramps, "family"),
                (Materials, "model"),
                (Observations, "family"),
                (Setups, "from"),
                (Setups, "to"),
            ],
            Self::Material => &[(Materials, "material")],
            Self::Task => &[(Tasks, "after"), (Zoning, "task"), (Zoning, "other")],
            Self::Station => &[(Tasks, "fixed"), (Tasks, "current")],
            Self::Job => &[(JobTasks, "lot"), (LineRules, "lot"), (Allocation, "lot")],
            Self::Line => &[
                (LineMachines, "line"),
                (LineRules, "line"),
                (Allocation, "line"),
                (LineRamps, "team"),
                (LineShifts, "team"),
            ],
        }
    }

    /// The keys of a table's columns that name these things.
    pub fn columns_in(self, kind: Kind) -> impl Iterator<Item = &'static str> {
        self.homes().iter().chain(self.mentions()).filter(move |column| column.0 == kind).map(|column| column.1)
    }

    /// The folded names in a table's rows that pass a test.
    pub fn named_in(self, kind: Kind, table: &Table, counts: impl Fn(usize) -> bool) -> BTreeSet<String> {
        let cells = self.columns_in(kind).filter(|key| table.column(key).is_some()).flat_map(|key| {
            let cells = table.cells(key).enumerate().filter(|&(row, _)| counts(row));
            cells.flat_map(move |(_, cell)| names_in(kind, key, cell))
        });
        cells.filter(|name| !name.trim().is_empty()).map(fold).collect()
    }
}

fn is_list(kind: Kind, key: &str) -> bool {
    kind.column(key).is_some_and(|column| column.holds == Type::List)
}

fn names_in<'a>(kind: Kind, key: &str, cell: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
    // Only tasks are listed without semicolons too.
    let separators: &[char] = match is_list(kind, key) {
        true if kind == Kind::Tasks && !cell.contains(';') => &[' ', ','],
        true => &[';'],
        false => &[],
    };
    cell.split(separators)
}

impl Tables {
    /// Whether one of these columns has the name.
    pub fn has_name(&self, columns: &[(Kind, &str)], name: &str) -> bool {
        let name = fold(name);
        columns
            .iter()
            .any(|&(kind, key)| self.get(kind).is_some_and(|table| table.cells(key).any(|cell| fold(cell) == name)))
    }

    /// Gives things their new names, all at once, in the tables that pass a test.
    pub fn respell(&mut self, respell: Respell, is_concerned: impl Fn(&Table) -> bool) {
        let before = self.clone();
        let lots = before.get(Kind::Lots).filter(|_| before.row_count(Kind::Setups) > 0);
        let lots: BTreeSet<_> = lots.into_iter().flat_map(|lots| lots.cells("lot").map(fold)).collect();
        for (kind, table) in before.iter().filter(|(_, table)| is_concerned(table)) {
            for (noun, key) in Noun::ALL.into_iter().flat_map(|noun| noun.columns_in(kind).map(move |key| (noun, key)))
            {
                // In a setup, a lot's name wins over a family's.
                let is_other =
                    |name: &str| matches!(key, "from" | "to") && lots.contains(&fold(name)) != (noun == Noun::Lot);
                let renamed = |name: &str| respell(noun, name.trim()).filter(|_| !is_other(name));
                for (row, cell) in table.cells(key).enumerate().filter(|(_, cell)| !cell.is_empty()) {
                    let names = || names_in(kind, key, cell).filter(|name| !name.is_empty());
                    let whole = renamed(cell).or_else(|| {
                        names().find_map(renamed)?;
                        Some(names().map(|name| renamed(name).unwrap_or(name.into())).collect::<Vec<_>>().join(";"))
                    });
                    whole.into_iter().for_each(|whole| self.edit(kind).set(row, key, whole));
                }
            }
            for (column, key) in table.columns.iter().enumerate().filter(|_| kind == Kind::Lots) {
                let step = counted_step(key).and_then(|step| respell(Noun::Step, step));
                step.into_iter().for_each(|step| self.edit(kind).columns[column] = made_at(&step));
            }
        }
    }
}
