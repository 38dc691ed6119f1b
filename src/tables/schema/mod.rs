//! The kinds of table, and the columns of each.

mod learning;
mod line;
mod plant;
mod shop;

use serde::{Deserialize, Serialize};

/// What a column holds, and how its cells are spelled in a project.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    /// A name or code, kept as text.
    Text,
    /// Names separated by `;`. A single cell with no `;` may also separate them by spaces or commas.
    List,
    /// A number with a decimal point and no grouping.
    Number,
    /// A number of things, where a fraction is suspect.
    Count,
    /// A fraction, which people also write as a percentage.
    Share,
    /// A number that grows with urgency, which people also write as a word.
    Priority,
    /// A number of minutes; a file's header may name another unit.
    Minutes,
    /// Minutes from the start, `2027-03-01` or `2027-03-01T06:00:00`.
    Moment,
    /// `monday` to `sunday`, or `2027-03-01`.
    Day,
    /// `06:00`, up to `24:00`.
    TimeOfDay,
    /// `1` or `0`.
    Flag,
    /// One of these spellings.
    Choice(&'static [&'static str]),
}

impl Type {
    pub fn is_numeric(self) -> bool {
        matches!(self, Self::Number | Self::Count | Self::Share | Self::Priority | Self::Minutes)
    }
}

/// In a setup's `time`: the changeover may not happen.
pub const FORBIDDEN: &str = "x";

/// The key of the lots' column for the pieces that are past a step.
pub fn made_at(step: &str) -> String {
    format!("made:{step}")
}

/// The step whose pieces a column of the lots counts, if it is such a column.
pub fn counted_step(key: &str) -> Option<&str> {
    key.strip_prefix("made:").filter(|step| !step.is_empty())
}

/// Its name on the page is the translation `column-{table}-{key}`, with `_` written as `-`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Column {
    pub key: &'static str,
    pub holds: Type,
    pub required: bool,
}

const fn required(key: &'static str, holds: Type) -> Column {
    Column { key, holds, required: true }
}

const fn optional(key: &'static str, holds: Type) -> Column {
    Column { key, holds, required: false }
}

macro_rules! kinds {
    ($($kind:ident = $key:literal, $columns:path;)*) => {
        /// Its name on the page is the translation `table-{key}`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub enum Kind {
            $(#[serde(rename = $key)] $kind),*
        }

        impl Kind {
            pub const ALL: &[Kind] = &[$(Kind::$kind),*];

            pub fn key(self) -> &'static str {
                match self { $(Kind::$kind => $key),* }
            }

            pub fn columns(self) -> &'static [Column] {
                match self { $(Kind::$kind => $columns),* }
            }
        }
    };
}

kinds! {
    Lots = "lots", shop::LOTS;
    Curves = "curves", learning::CURVES;
    Teams = "teams", shop::TEAMS;
    Times = "times", shop::TIMES;
    Routes = "routes", shop::ROUTES;
    Ramps = "ramps", shop::RAMPS;
    Setups = "setups", shop::SETUPS;
    Shifts = "shifts", shop::SHIFTS;
    Plan = "plan", shop::PLAN;
    Observations = "observations", learning::OBSERVATIONS;
    Models = "models", learning::MODELS;
    Tasks = "tasks", line::TASKS;
    Stations = "stations", line::STATIONS;
    Zoning = "zoning", line::ZONING;
    Output = "output", line::OUTPUT;
    Jobs = "jobs", plant::JOBS;
    JobTasks = "job-tasks", plant::JOB_TASKS;
    Lines = "lines", plant::LINES;
    LineMachines = "line-machines", plant::LINE_MACHINES;
    Machines = "machines", plant::MACHINES;
    Operations = "operations", plant::OPERATIONS;
    Precedence = "precedence", plant::PRECEDENCE;
    LineRules = "line-rules", plant::LINE_RULES;
    Allocation = "allocation", plant::ALLOCATION;
    Resources = "resources", shop::RESOURCES;
    Materials = "materials", shop::MATERIALS;
    Supplies = "supplies", shop::SUPPLIES;
    LineRamps = "line-ramps", plant::LINE_RAMPS;
    LineShifts = "line-shifts", shop::SHIFTS;
    Progress = "progress", shop::PROGRESS;
    Downtime = "downtime", shop::DOWNTIME;
    Overtime = "overtime", shop::SHIFTS;
}

impl Kind {
    /// The tables that say when the shop works.
    pub const WORKING_TIME: [Self; 3] = [Self::Shifts, Self::Downtime, Self::Overtime];

    /// Whether its rows are hours on days.
    pub fn lists_hours(self) -> bool {
        self == Self::LineShifts || Self::WORKING_TIME.contains(&self)
    }

    /// Whether the column holds work or a rate that may be given in [working days](super::Days).
    pub fn takes_days(self, key: &str) -> bool {
        matches!((self, key), (Kind::Lots | Kind::Routes, "time" | "piece_time" | "rate") | (Kind::Times, "time"))
    }

    pub fn from_key(key: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.key() == key)
    }

    /// A column for the pieces made at a step is of the kind of `made`.
    pub fn column(self, key: &str) -> Option<&'static Column> {
        let key = if self == Kind::Lots && counted_step(key).is_some() { "made" } else { key };
        self.columns().iter().find(|column| column.key == key)
    }

    /// What a file may have besides. The import works these into the table's own columns, or into another table.
    pub fn file_columns(self) -> &'static [Column] {
        match self {
            Kind::Lots => shop::LOTS_IN_FILES,
            Kind::Times => shop::OF_THE_LOT,
            Kind::Routes => shop::ROUTES_IN_FILES,
            Kind::Shifts | Kind::LineShifts => shop::SHIFTS_IN_FILES,
            Kind::Tasks => line::TASKS_IN_FILES,
            _ => &[],
        }
    }

    /// The table's own columns, then those that only files have.
    pub fn readable_columns(self) -> impl Iterator<Item = &'static Column> {
        self.columns().iter().chain(self.file_columns())
    }

    pub fn readable_column(self, key: &str) -> Option<&'static Column> {
        self.column(key).or_else(|| self.file_columns().iter().find(|column| column.key == key))
    }

    /// Whether it is one of the plant's that has the columns of one of the shop's.
    pub fn has_twin_in_shop(self) -> bool {
        matches!(self, Kind::LineRamps | Kind::LineShifts)
    }

    /// Whether some problem cannot do without this table.
    pub fn is_first(self) -> bool {
        Area::ALL.iter().any(|area| area.kinds()[0] == self)
    }

    /// The column in which no two rows may be alike, if there is one.
    pub fn name_column(self) -> Option<&'static str> {
        use Kind::*;
        matches!(self, Lots | Models | Tasks | Stations | Jobs | Lines).then(|| self.columns()[0].key)
    }

    /// Whether the column is a length of time, so that its header may name another unit.
    pub fn is_in_minutes(self, key: &str) -> bool {
        matches!((self, key), (Kind::Curves, "p" | "r"))
            || self.column(key).is_some_and(|column| column.holds == Type::Minutes)
    }

    /// Whether the column is so much a minute, so that its header may name another unit.
    pub fn is_rate(self, key: &str) -> bool {
        matches!(
            (self, key),
            (Kind::Curves, "k")
                | (Kind::Lots | Kind::Routes, "rate")
                | (Kind::Observations, "rate")
                | (Kind::Lines, "cost")
        )
    }
}

/// One of the four problems.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Area {
    #[default]
    Shop,
    Learning,
    Line,
    Plant,
}

impl Area {
    /// Of its kinds, all but the models: those belong to the learning curves, and the shop only looks families up in them.
    pub fn owns(self, kind: Kind) -> bool {
        self != Self::Shop || kind != Kind::Models
    }

    /// A plant also takes its dates from the shop's working time.
    pub fn uses(self, kind: Kind) -> bool {
        self.kinds().contains(&kind) || self == Area::Plant && Kind::WORKING_TIME.contains(&kind)
    }

    pub const ALL: [Area; 4] = [Area::Shop, Area::Learning, Area::Line, Area::Plant];

    /// A problem that reads this table: the one `here`, if it does.
    pub fn of(kind: Kind, here: Self) -> Self {
        std::iter::once(here).chain(Self::ALL).find(|area| area.kinds().contains(&kind)).unwrap_or(here)
    }

    /// The tables that the problem reads. It cannot do without the first.
    pub fn kinds(self) -> &'static [Kind] {
        use Kind::*;
        match self {
            Area::Shop => &[
                Lots, Progress, Routes, Curves, Ramps, Teams, Times, Setups, Shifts, Downtime, Overtime, Resources,
                Materials, Supplies, Plan, Models,
            ],
            Area::Learning => &[Observations, Models],
            Area::Line => &[Tasks, Stations, Zoning, Output],
            Area::Plant => &[
                Jobs,
                JobTasks,
                Lines,
                LineMachines,
                Machines,
                Operations,
                Precedence,
                LineRules,
                Allocation,
                LineRamps,
                LineShifts,
            ],
        }
    }
}
