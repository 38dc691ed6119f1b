//! What to import, and what the planner has said about it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::spell::{Mark, Order, Unit};
use super::{Known, Part, Role};
use crate::tables::{Area, Bytes, Kind};

/// A file's contents. Pasted cells are a file of tab-separated text.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct File {
    pub name: String,
    pub bytes: Bytes,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    /// Its tables win when a header fits several.
    pub area: Area,
    /// Of text files with no byte-order mark.
    pub encoding: Option<String>,
    /// For every sheet that has none of its own.
    pub all_sheets: Answers,
    /// By index in [`super::Import::parts`].
    pub sheets: BTreeMap<usize, Answers>,
    /// Headers to read as other headers; an empty one leaves the column out.
    pub aliases: Vec<(String, String)>,
    pub remembered: Vec<Mapping>,
    pub repeats: Option<Repeats>,
    /// For each word in a status column that is not known, whether it means that nothing is left to plan.
    pub statuses: BTreeMap<String, bool>,
    pub habits: Vec<Habit>,
    pub known: Known,
}

/// What the planner has answered about a file that comes again and again, for the next that has the same header.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Habit {
    pub signature: String,
    pub repeats: Option<Repeats>,
    pub statuses: BTreeMap<String, bool>,
    /// Only for a sheet of counts, whose one day can seldom show the order.
    pub order: Option<Order>,
}

/// What becomes of rows that share a lot's name.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Repeats {
    /// They are its parts, such as sizes.
    AddUp,
    /// Each states the whole lot again, as in a list of its components.
    CountOnce,
    Keep,
}

/// Corrections and answers for one sheet.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Answers {
    pub leave_out: bool,
    pub kind: Option<Kind>,
    /// The header's row as the spreadsheet numbers it; 0 if there is none.
    pub header: Option<u32>,
    pub roles: BTreeMap<u32, Role>,
    pub units: BTreeMap<u32, Unit>,
    pub decimal: Option<Mark>,
    pub order: Option<Order>,
    /// Whether numbers such as 46450 among due dates count a spreadsheet's days.
    pub serials: Option<bool>,
    /// What columns of times under names of their own stand for.
    pub across: Option<Role>,
    pub times_for: Option<TimesFor>,
    /// Whether the order of a lot's rows in a table of times is its route.
    pub rows_are_routes: Option<bool>,
    pub skip_hidden_rows: Option<bool>,
}

/// How much work a time stands for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TimesFor {
    Piece,
    Lot,
}

/// One way to settle a [`super::Question`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    Decimal(Mark),
    Order(Order),
    Serials(bool),
    Unit(u32, Unit),
    Role(u32, Role),
    Across(Role),
    Repeats(Repeats),
    TimesFor(TimesFor),
    RowsAreRoutes(bool),
    SkipHiddenRows(bool),
    /// What a column is for, where the question offers several uses.
    Use(u32, Role),
    /// A word in a status column, and whether it means that nothing is left to plan.
    Status(String, bool),
}

/// A corrected reading of a header, for the next file that has the same one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mapping {
    pub signature: String,
    pub kind: Kind,
    pub roles: BTreeMap<u32, Role>,
    #[serde(default)]
    pub units: BTreeMap<u32, Unit>,
    #[serde(default)]
    pub times_for: Option<TimesFor>,
}

impl Options {
    pub fn answers(&self, part: usize) -> Answers {
        self.sheets.get(&part).unwrap_or(&self.all_sheets).clone()
    }

    pub fn habit(&self, part: &Part) -> Option<&Habit> {
        self.habits.iter().find(|habit| habit.signature == part.signature)
    }

    /// The habit of one of an import's parts, with what has now been answered. None if there is nothing to keep.
    pub fn habit_after(&self, index: usize, part: &Part) -> Option<Habit> {
        let mut habit = self.habit(part).cloned().unwrap_or_default();
        habit.repeats =
            self.repeats.filter(|&way| way != Repeats::Keep && part.kind == Some(Kind::Lots)).or(habit.repeats);
        habit.order = self.answers(index).order.filter(|_| part.kind == Some(Kind::Progress)).or(habit.order);
        habit.statuses.extend(self.statuses.clone().into_iter().filter(|_| part.has("status")));
        (habit != Habit::default() && !part.signature.is_empty())
            .then(|| Habit { signature: part.signature.clone(), ..habit })
    }

    pub fn answer(&mut self, part: usize, answer: Answer) {
        let answers = self.sheets.entry(part).or_default();
        match answer {
            Answer::Decimal(mark) => answers.decimal = Some(mark),
            Answer::Order(order) => answers.order = Some(order),
            Answer::Serials(serials) => answers.serials = Some(serials),
            Answer::Across(role) => answers.across = Some(role),
            Answer::TimesFor(times_for) => answers.times_for = Some(times_for),
            Answer::RowsAreRoutes(are_routes) => answers.rows_are_routes = Some(are_routes),
            Answer::SkipHiddenRows(skip) => answers.skip_hidden_rows = Some(skip),
            Answer::Status(word, is_over) => drop(self.statuses.insert(word, is_over)),
            Answer::Repeats(repeats) => self.repeats = Some(repeats),
            Answer::Unit(column, unit) => drop(answers.units.insert(column, unit)),
            Answer::Role(column, role) | Answer::Use(column, role) => {
                answers.roles.retain(|_, other| *other != role || role.key().is_none());
                answers.roles.insert(column, role);
            }
        }
    }
}
