//! Typed access to a table's rows, gathering every fault on the way.

use std::cell::RefCell;

use jiff::civil::{Date, DateTime};

use super::{Kind, Table, Tables};
use crate::fault::{Fault, Faults, Message, Place};
use crate::sort::Sorting;

/// No count or time in a plant comes near this, and sums of such values stay finite and exact enough.
const LARGEST: f64 = 1e12;

messages! {
    pub enum CellCause {
        MissingColumn = "cell-missing-column",
        Empty = "cell-empty",
        NotNumber { text: String } = "cell-not-number",
        TooLarge { text: String } = "cell-too-large",
        NotPositive { text: String } = "cell-not-positive",
        Negative { text: String } = "cell-negative",
        NotWhole { text: String } = "cell-not-whole",
        NotMoment { text: String } = "cell-not-moment",
        NotChoice { text: String, choices: String } = "cell-not-choice",
    }
}

/// A due date or release, as the planner gave it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Moment {
    Minutes(f64),
    Day(Date),
    At(DateTime),
}

impl Moment {
    pub fn parse(text: &str) -> Option<Self> {
        if let Ok(minutes) = text.parse::<f64>() {
            (minutes.abs() <= LARGEST).then_some(Self::Minutes(minutes))
        } else if text.contains(['T', ' ']) {
            text.parse().ok().map(Self::At)
        } else {
            text.parse().ok().map(Self::Day)
        }
    }
}

/// Reads a project's tables. A cell that is wrong reads as `None` and leaves a fault here.
pub struct Reader<'a> {
    tables: &'a Tables,
    faults: RefCell<Faults>,
}

impl<'a> Reader<'a> {
    pub fn new(tables: &'a Tables) -> Self {
        Self { tables, faults: RefCell::default() }
    }

    pub fn tables(&self) -> &'a Tables {
        self.tables
    }

    /// The rows that are not blank. None if the table is absent or lacks a required column.
    pub fn records(&self, kind: Kind) -> Vec<Record<'_>> {
        let Some(table) = self.tables.get(kind) else { return Vec::new() };
        let records: Vec<_> = (table.rows.iter().enumerate())
            .filter(|(_, row)| !row.is_blank())
            .map(|(index, _)| Record { reader: self, table, kind, index })
            .collect();
        let mut whole = true;
        for column in kind.columns().iter().filter(|column| column.required && !records.is_empty()) {
            whole &= self.require_column(kind, column.key);
        }
        if whole { records } else { Vec::new() }
    }

    /// Whether the column is there; leaves one fault for the whole column if not.
    pub fn require_column(&self, kind: Kind, key: &str) -> bool {
        let Some(table) = self.tables.get(kind) else { return false };
        let found = table.column(key).is_some();
        if !found {
            let fault = Fault::at(table.place(kind, None, Some(key)), CellCause::MissingColumn);
            if !self.faults.borrow().contains(&fault) {
                self.report(fault);
            }
        }
        found
    }

    pub fn report(&self, fault: Fault) {
        self.faults.borrow_mut().push(fault);
    }

    /// Drops the faults so far of some of a table's rows, by their indices.
    pub fn forgive(&self, kind: Kind, is_forgiven: impl Fn(usize) -> bool) {
        let is_of_such =
            |place: &Place| place.table.as_deref() == Some(kind.key()) && place.index.is_some_and(&is_forgiven);
        self.faults.borrow_mut().retain(|fault| !is_of_such(&fault.place));
    }

    pub fn has_faults_outside(&self, kind: Kind) -> bool {
        self.faults.borrow().iter().any(|fault| fault.place.table.as_deref() != Some(kind.key()))
    }

    /// Takes the faults found so far, by table and row, as an error if there are any.
    pub fn check(&self) -> Result<(), Faults> {
        let mut faults = self.faults.take();
        faults.sort_on(|fault| {
            (fault.place.table.as_deref().and_then(Kind::from_key), fault.place.index.unwrap_or(usize::MAX))
        });
        if faults.is_empty() { Ok(()) } else { Err(faults) }
    }
}

/// One row. An empty cell reads as `None` with no fault: call [`Record::require`] where it may not be.
#[derive(Clone, Copy)]
pub struct Record<'a> {
    reader: &'a Reader<'a>,
    table: &'a Table,
    kind: Kind,
    pub index: usize,
}

impl<'a> Record<'a> {
    pub fn text(&self, key: &str) -> Option<&'a str> {
        Some(self.table.cell(self.index, key).trim()).filter(|text| !text.is_empty())
    }

    /// The text of a cell that may not be empty.
    pub fn require(&self, key: &str) -> Option<&'a str> {
        let text = self.text(key);
        if text.is_none() && self.reader.require_column(self.kind, key) {
            self.fault(key, CellCause::Empty);
        }
        text
    }

    pub fn number(&self, key: &str) -> Option<f64> {
        let text = self.text(key)?;
        match text.parse::<f64>() {
            Ok(value) if value.abs() <= LARGEST => Some(value),
            Ok(value) if value.is_finite() => self.refuse(key, CellCause::TooLarge { text: text.into() }),
            _ => self.refuse(key, CellCause::NotNumber { text: text.into() }),
        }
    }

    pub fn positive(&self, key: &str) -> Option<f64> {
        self.number_where(key, |value| value > 0.0, |text| CellCause::NotPositive { text })
    }

    pub fn non_negative(&self, key: &str) -> Option<f64> {
        self.number_where(key, |value| value >= 0.0, |text| CellCause::Negative { text })
    }

    /// A whole number from 0.
    pub fn count(&self, key: &str) -> Option<u32> {
        let whole = |value: f64| value.fract() == 0.0 && (0.0..=f64::from(u32::MAX)).contains(&value);
        self.number_where(key, whole, |text| CellCause::NotWhole { text }).map(|value| value as u32)
    }

    pub fn moment(&self, key: &str) -> Option<Moment> {
        let text = self.text(key)?;
        Moment::parse(text).or_else(|| self.refuse(key, CellCause::NotMoment { text: text.into() }))
    }

    /// The value that goes with the cell's spelling.
    pub fn choice<T: Copy>(&self, key: &str, choices: &[(&str, T)]) -> Option<T> {
        let text = self.text(key)?;
        let found = choices.iter().find(|(spelling, _)| spelling.eq_ignore_ascii_case(text));
        found.map(|&(_, value)| value).or_else(|| {
            let choices = choices.iter().map(|choice| choice.0).collect::<Vec<_>>().join(", ");
            self.refuse(key, CellCause::NotChoice { text: text.into(), choices })
        })
    }

    pub fn flag(&self, key: &str) -> Option<bool> {
        self.choice(key, &[("1", true), ("0", false)])
    }

    /// The file that the row came from. None for a typed row.
    pub fn file(&self) -> Option<&'a str> {
        Some(&self.table.sources.get(self.table.rows[self.index].origin?.0 as usize)?.file)
    }

    pub fn row_number(&self) -> u32 {
        self.table.row_number(self.index)
    }

    /// The place of a cell, or of the whole row for an empty key.
    pub fn place(&self, key: &str) -> Place {
        self.table.place(self.kind, Some(self.index), Some(key).filter(|key| !key.is_empty()))
    }

    pub fn fault(&self, key: &str, cause: impl Into<Message>) {
        self.reader.report(Fault::at(self.place(key), cause));
    }

    /// Leaves a fault, and gives the `None` that stands for the cell.
    pub fn refuse<T>(&self, key: &str, cause: impl Into<Message>) -> Option<T> {
        self.fault(key, cause);
        None
    }

    fn number_where(&self, key: &str, holds: impl Fn(f64) -> bool, cause: impl Fn(String) -> CellCause) -> Option<f64> {
        let value = self.number(key)?;
        if holds(value) { Some(value) } else { self.refuse(key, cause(self.text(key)?.into())) }
    }
}
