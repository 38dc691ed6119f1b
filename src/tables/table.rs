//! A table as a project keeps it: named columns of clean text.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Area, Kind, Origin, Row};
use crate::fault::Place;

/// So far up a typed row looks for a file's row to count on from.
const MOST_TYPED_IN_A_ROW: usize = 1000;

/// A file, and the sheet in it, that rows came from.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Source {
    pub file: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// Columns' keys with the file's own headers, for the command line to name. The page shows
    /// faults in its grid, under the grid's headers, so these are not kept.
    #[serde(skip)]
    pub headers: Vec<(String, String)>,
    /// Totals, notes and hidden rows.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub rows_left_out: usize,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub columns_left_out: Vec<String>,
    /// Other sheets and files of the same import that held no table.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sheets_left_out: Vec<String>,
    /// Those that held resources, materials or supplies, which projects of version 2 had no tables for.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sheets_not_planned: Vec<String>,
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}

impl Source {
    pub fn new(file: &str, sheet: Option<String>) -> Self {
        Self { file: file.into(), sheet, ..Self::default() }
    }

    /// The file's name, without its folder and extension.
    pub fn stem(&self) -> &str {
        let file = self.file.rsplit(['/', '\\']).next().unwrap_or_default();
        file.rsplit_once('.').map_or(file, |(stem, _)| stem)
    }

    /// The sheet's name, or else the file's.
    pub fn name(&self) -> String {
        self.sheet.as_deref().unwrap_or(self.stem()).into()
    }

    /// The file's header in quotes, where the column's usual name would not be found in the file.
    fn column(&self, key: &str) -> Option<String> {
        let (_, header) = self.headers.iter().find(|(other, _)| other == key)?;
        (!header.eq_ignore_ascii_case(key) || key.contains('_')).then(|| format!("“{header}”"))
    }
}

/// Cells are spelled as [`super::schema::Type`] says, whatever the file looked like. A cell that
/// could not be understood keeps its text, so that it can be shown and mended in place.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Table {
    /// The schema's keys, and the headers of the planner's own columns.
    pub columns: Vec<String>,
    /// Shared, so that an undo step costs only the rows that changed.
    pub rows: Vec<Arc<Row>>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sources: Vec<Source>,
    /// The key of the example that its rows are from, but for those that were typed in.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub example: Option<String>,
}

impl Table {
    pub fn new(columns: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        Self {
            columns: columns.iter().map(|&column| column.into()).collect(),
            rows: rows.into_iter().map(|cells| Arc::new(Row::new(cells.iter().collect()))).collect(),
            ..Self::default()
        }
    }

    pub fn column(&self, key: &str) -> Option<usize> {
        self.columns.iter().position(|column| column == key)
    }

    /// The cell's text; empty where the row or column does not exist.
    pub fn cell(&self, index: usize, key: &str) -> &str {
        self.rows.get(index).zip(self.column(key)).map_or("", |(row, column)| row.cell(column))
    }

    /// Writes a cell, adding the column and any rows up to it.
    pub fn set(&mut self, index: usize, key: &str, text: impl Into<String>) {
        let column = self.column(key).unwrap_or_else(|| {
            self.columns.push(key.into());
            self.columns.len() - 1
        });
        if self.rows.len() <= index {
            self.rows.resize_with(index + 1, Arc::default);
        }
        Arc::make_mut(&mut self.rows[index]).cells.set(column, &text.into());
    }

    /// Takes a column out, and gives its cells.
    pub fn take_column(&mut self, key: &str) -> Option<Vec<String>> {
        let column = self.column(key)?;
        self.columns.remove(column);
        Some(self.rows.iter_mut().map(|row| Arc::make_mut(row).cells.remove(column)).collect())
    }

    /// A column's cells, from the top; all empty where the column does not exist.
    pub fn cells(&self, key: &str) -> impl Iterator<Item = &str> + Clone + use<'_> {
        let column = self.column(key).unwrap_or(usize::MAX);
        self.rows.iter().map(move |row| row.cell(column))
    }

    /// Adds a row of `(column, text)` pairs.
    pub fn push<'a>(&mut self, cells: impl IntoIterator<Item = (&'a str, String)>) {
        let index = self.rows.len();
        for (key, text) in cells {
            self.set(index, key, text);
        }
    }

    /// A row's cells that have something in them, by their columns' keys: all that it says, in any order of columns.
    pub fn filled(&self, row: usize) -> impl Iterator<Item = (&str, &str)> {
        let cells = self.rows.get(row).into_iter().flat_map(|row| row.cells.iter());
        self.columns.iter().map(String::as_str).zip(cells).filter(|(_, cell)| !cell.is_empty())
    }

    /// Adds another table's row as if it were typed in, with only the columns that it fills.
    pub fn type_in(&mut self, other: &Table, row: usize) {
        self.push(other.filled(row).map(|(key, cell)| (key, cell.into())));
    }

    /// The same, but a row from a file stays one.
    pub fn copy_in(&mut self, other: &Table, row: usize) {
        let copy = self.rows.len();
        self.type_in(other, row);
        self.take_origin(copy, other, row);
    }

    /// Says that a row is from where another table's row is from.
    pub fn take_origin(&mut self, row: usize, other: &Table, other_row: usize) {
        let origin = other.rows.get(other_row).and_then(|row| row.origin).map(|Origin(source, number)| {
            let source = other.sources.get(source as usize).cloned().unwrap_or_default();
            let known = self.sources.iter().position(|own| *own == source);
            let index = known.unwrap_or(self.sources.len());
            self.sources.extend(known.is_none().then_some(source));
            Origin(index as u32, number)
        });
        self.rows.get_mut(row).into_iter().for_each(|row| Arc::make_mut(row).origin = origin);
    }

    pub fn is_typed(&self, row: usize) -> bool {
        self.rows.get(row).is_some_and(|row| row.origin.is_none())
    }

    /// Keeps the rows whose indices pass a test.
    pub fn keep_rows(&mut self, is_kept: impl Fn(&Table, usize) -> bool) {
        self.rows = (0..self.rows.len()).filter(|&row| is_kept(self, row)).map(|row| self.rows[row].clone()).collect();
    }

    /// Adds another table's rows below these, and any columns that are new.
    pub fn append(&mut self, other: Table) {
        if self.columns.is_empty() && self.rows.is_empty() {
            *self = other;
            return;
        }
        let new: Vec<_> = other.columns.iter().filter(|key| self.column(key).is_none()).cloned().collect();
        self.columns.extend(new);
        let places: Vec<_> = self.columns.iter().map(|key| other.column(key)).collect();
        let shift = self.sources.len() as u32;
        self.rows.extend(other.rows.iter().map(|row| {
            let cells = places.iter().map(|place| place.map_or("", |column| row.cell(column))).collect();
            Arc::new(Row { cells, origin: row.origin.map(|Origin(source, row)| Origin(source + shift, row)) })
        }));
        self.sources.extend(other.sources);
    }

    /// A row's number, in the grid and in messages: as in its file. Typed rows count on from the row above.
    pub fn row_number(&self, index: usize) -> u32 {
        let upwards = self.rows.iter().take(index + 1).rev().take(MOST_TYPED_IN_A_ROW);
        let nearest = upwards.zip(0..).find_map(|(row, steps)| row.origin.map(|Origin(_, number)| number + steps));
        nearest.unwrap_or(index as u32 + 1)
    }

    /// The place of a cell, of a row, or with no index of a whole column.
    pub fn place(&self, kind: Kind, index: Option<usize>, column: Option<&str>) -> Place {
        let origin = index.and_then(|index| self.rows.get(index)?.origin);
        let source = match index {
            Some(_) => origin.and_then(|Origin(source, _)| self.sources.get(source as usize)),
            None => self.sources.first(),
        };
        Place {
            table: Some(kind.key().into()),
            index,
            column: column.map(|key| source.and_then(|source| source.column(key)).unwrap_or_else(|| key.into())),
            file: source.map(|source| source.file.clone()),
            sheet: source.and_then(|source| source.sheet.clone()),
            row: index.filter(|_| origin.is_some() || !self.sources.is_empty()).map(|index| self.row_number(index)),
        }
    }
}

/// At most one table of each kind. Cheap to clone, and to compare with a clone.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Tables(BTreeMap<Kind, Arc<Table>>);

impl PartialEq for Tables {
    fn eq(&self, other: &Self) -> bool {
        self.0.len() == other.0.len()
            && self.0.iter().zip(&other.0).all(|(a, b)| a.0 == b.0 && (Arc::ptr_eq(a.1, b.1) || a.1 == b.1))
    }
}

impl Tables {
    pub fn get(&self, kind: Kind) -> Option<&Arc<Table>> {
        self.0.get(&kind)
    }

    /// The table to change, made empty if there is none.
    pub fn edit(&mut self, kind: Kind) -> &mut Table {
        Arc::make_mut(self.0.entry(kind).or_default())
    }

    pub fn insert(&mut self, kind: Kind, table: impl Into<Arc<Table>>) {
        self.0.insert(kind, table.into());
    }

    pub fn remove(&mut self, kind: Kind) {
        self.0.remove(&kind);
    }

    /// Unless a problem cannot do without it.
    pub fn drop_if_empty(&mut self, kind: Kind) {
        if self.row_count(kind) == 0 && !kind.is_first() {
            self.remove(kind);
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = (Kind, &Arc<Table>)> {
        self.0.iter().map(|(&kind, table)| (kind, table))
    }

    pub fn row_count(&self, kind: Kind) -> usize {
        self.get(kind).map_or(0, |table| table.rows.len())
    }

    /// Whether the area's main table came with the product.
    pub fn is_example(&self, area: Area) -> bool {
        self.example(area).is_some()
    }

    /// Only the tables of these kinds: what a job needs, and what its result depends on.
    pub fn only(&self, kinds: &[Kind]) -> Self {
        kinds.iter().filter_map(|&kind| Some((kind, self.get(kind)?.clone()))).collect()
    }

    pub fn of(&self, area: Area) -> Self {
        self.only(area.kinds())
    }
}

impl<T: Into<Arc<Table>>> FromIterator<(Kind, T)> for Tables {
    fn from_iter<I: IntoIterator<Item = (Kind, T)>>(tables: I) -> Self {
        Self(tables.into_iter().map(|(kind, table)| (kind, table.into())).collect())
    }
}
