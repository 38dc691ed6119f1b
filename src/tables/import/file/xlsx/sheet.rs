//! One sheet, cell by cell.

use super::workbook::{Entry, Runs, Workbook};
use crate::tables::import::ImportCause;
use crate::tables::import::file::archive::Archive;
use crate::tables::import::file::damaged;
use crate::tables::import::file::xml::{Event, Tag};
use crate::tables::import::grid::{Grid, Merged, Shown, Value};
use crate::tables::import::limits::Room;
use crate::tables::import::spell::from_iso;

#[derive(Default)]
struct Cell {
    row: u32,
    column: u32,
    /// Its `t` attribute.
    kind: String,
    style: usize,
    has_formula: bool,
    has_value: bool,
    text: String,
}

pub fn read(archive: &mut Archive, entry: &Entry, workbook: &Workbook, room: &mut Room) -> Result<Grid, ImportCause> {
    let mut grid = Grid::named(&entry.name);
    grid.hidden = entry.hidden;
    grid.from_1904 = workbook.from_1904;
    let mut cell = Cell::default();
    let mut runs = Runs::default();
    let mut blocks = Vec::new();
    let mut is_whole = false;
    archive.walk(&entry.path, |event| {
        cell.has_value |= matches!(event, Event::Open("v" | "is", _));
        match event {
            Event::Open("c", tag) => cell.open(tag),
            Event::Open("f", _) => cell.has_formula = true,
            Event::Close("c") => {
                let value = cell.value(workbook).ok_or_else(|| damaged(&entry.name))?;
                grid.put(cell.row, cell.column, value, room)?;
                cell.column = cell.column.saturating_add(1);
            }
            Event::Open("row", tag) => {
                cell.row = tag.number("r").unwrap_or(cell.row.saturating_add(1));
                cell.column = 0;
                if tag.is_set("hidden") {
                    grid.hidden_rows.add(cell.row, cell.row);
                }
            }
            Event::Open("col", tag) if tag.is_set("hidden") => {
                let [first, last] = ["min", "max"].map(|name| tag.number(name).unwrap_or(1).saturating_sub(1));
                grid.hidden_columns.add(first, last);
            }
            Event::Open("mergeCell", tag) => blocks.extend(merged(tag)),
            Event::Close("worksheet") => is_whole = true,
            _ => runs.take(event, &mut cell.text),
        }
        Ok(())
    })?;
    if !is_whole {
        return Err(damaged(&entry.name));
    }
    grid.sort();
    grid.fill_down(&blocks, room)?;
    Ok(grid)
}

impl Cell {
    /// A cell with no address follows the one before it.
    fn open(&mut self, tag: Tag) {
        self.kind.clear();
        self.text.clear();
        self.style = 0;
        (self.has_formula, self.has_value) = (false, false);
        for (name, value) in tag.attributes() {
            match name {
                "r" => (self.row, self.column) = address(&value).unwrap_or((self.row, self.column)),
                "s" => self.style = value.parse().unwrap_or(0),
                "t" => self.kind.push_str(&value),
                _ => {}
            }
        }
    }

    fn value<'a>(&'a self, workbook: &'a Workbook) -> Option<Value<&'a str>> {
        let text = self.text.trim();
        Some(match &*self.kind {
            "str" | "inlineStr" if self.has_value => Value::Text(text),
            _ if text.is_empty() && self.has_formula => Value::Error(""),
            _ if text.is_empty() => Value::Empty,
            "s" => Value::Text(workbook.string(text.parse().ok()?)?),
            "b" => Value::Text(if matches!(text, "0" | "false") { "false" } else { "true" }),
            "e" => Value::Error(text),
            "d" => from_iso(text),
            _ => match text.parse::<f64>().ok().filter(|number| number.is_finite()) {
                Some(0.0) if self.has_formula && workbook.is_uncalculated => Value::Formatted(0.0, Shown::Uncalculated),
                Some(number) => {
                    workbook.formats.get(self.style).copied().unwrap_or_default().apply(number, workbook.from_1904)
                }
                None => Value::Text(text),
            },
        })
    }
}

/// The row from 1, and the column from 0, of `B7`.
fn address(text: &str) -> Option<(u32, u32)> {
    let (letters, digits) = text.split_at(text.find(|c: char| !c.is_ascii_alphabetic())?);
    let next =
        |column: u32, letter: u8| column.checked_mul(26)?.checked_add((letter.to_ascii_uppercase() - b'@').into());
    Some((digits.parse().ok()?, letters.bytes().try_fold(0, next)?.checked_sub(1)?))
}

fn merged(tag: Tag) -> Option<Merged> {
    let range = tag.attribute("ref")?;
    let (first, last) = range.split_once(':')?;
    let (row, column) = address(first)?;
    Some(Merged { row, column, last_row: address(last)?.0 })
}
