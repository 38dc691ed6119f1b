//! Excel 2003's XML, which many ERPs save as `.xls`.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::format::Format;
use super::xml::{Event, Tag, walk};
use super::{check_sheet_count, damaged};
use crate::tables::import::ImportCause;
use crate::tables::import::grid::{Grid, Merged, Value};
use crate::tables::import::limits::Room;
use crate::tables::import::spell::from_iso;

pub const NAMESPACE: &str = "urn:schemas-microsoft-com:office:spreadsheet";

#[derive(Default)]
struct Book {
    grids: Vec<Grid>,
    formats: HashMap<String, Format>,
    /// The name of the style that is open.
    style: String,
    /// A cell with no style of its own has its row's, or else its column's, or else its table's.
    cell_format: Option<Format>,
    row_format: Option<Format>,
    column_formats: Vec<(RangeInclusive<u32>, Format)>,
    table_format: Option<Format>,
    /// Whether the open cell has a formula and, so far, no value.
    lacks_value: bool,
    sheet: Option<Grid>,
    blocks: Vec<Merged>,
    /// Both from 1, as the file counts.
    row: u32,
    column: u32,
    /// The further columns that the open cell spans.
    across: u32,
    /// The open cell's type and text.
    data: Option<(String, String)>,
    in_comment: bool,
    in_visibility: bool,
}

pub fn read(text: &str, room: &mut Room) -> Result<Vec<Grid>, ImportCause> {
    let mut book = Book::default();
    // The text is decoded already, whatever its declaration says.
    let markup =
        text.trim_start().strip_prefix("<?xml").and_then(|rest| rest.split_once("?>")).map_or(text, |split| split.1);
    walk(markup.as_bytes(), |event| book.take(event, room))?;
    if book.sheet.is_some() { Err(damaged("</Worksheet>")) } else { Ok(book.grids) }
}

impl Book {
    fn take(&mut self, event: Event, room: &mut Room) -> Result<(), ImportCause> {
        let index = |tag: Tag, last: u32| tag.number("Index").unwrap_or(last.saturating_add(1)).max(1);
        let format = |tag: Tag| self.formats.get(&tag.attribute("StyleID")?).copied();
        let Some(grid) = &mut self.sheet else {
            self.take_outside_sheets(event);
            return Ok(());
        };
        match event {
            Event::Open("Comment", _) => self.in_comment = true,
            Event::Close("Comment") => self.in_comment = false,
            _ if self.in_comment => {}
            Event::Open("Table", tag) => self.table_format = format(tag).or(self.formats.get("Default").copied()),
            Event::Open("Column", tag) => {
                let first = index(tag, self.column);
                self.column = first.saturating_add(tag.number("Span").unwrap_or(0));
                self.column_formats.extend(format(tag).map(|format| (first..=self.column, format)));
                if tag.is_set("Hidden") {
                    grid.hidden_columns.add(first - 1, self.column - 1);
                }
            }
            Event::Open("Row", tag) => {
                self.row = index(tag, self.row).saturating_add(tag.number("Span").unwrap_or(0));
                self.column = 0;
                self.row_format = format(tag);
                if tag.is_set("Hidden") {
                    grid.hidden_rows.add(self.row, self.row);
                }
            }
            Event::Open("Cell", tag) => {
                self.column = index(tag, self.column);
                self.across = tag.number("MergeAcross").unwrap_or(0);
                self.cell_format = format(tag);
                self.lacks_value = tag.attribute("Formula").is_some();
                let block =
                    |down| Merged { row: self.row, column: self.column - 1, last_row: self.row.saturating_add(down) };
                self.blocks.extend(tag.number("MergeDown").map(block));
            }
            Event::Close("Cell") => {
                if self.lacks_value {
                    grid.put(self.row.max(1), self.column.saturating_sub(1), Value::Error(""), room)?;
                }
                self.column = self.column.saturating_add(self.across);
            }
            Event::Open("Data", tag) => self.data = Some((tag.attribute("Type").unwrap_or_default(), String::new())),
            Event::Close("Data") => {
                let (kind, text) = self.data.take().unwrap_or_default();
                let at = self.column_formats.partition_point(|(columns, _)| *columns.end() < self.column);
                let column = self.column_formats.get(at).filter(|(columns, _)| columns.contains(&self.column));
                let inherited = self.row_format.or(column.map(|column| column.1)).or(self.table_format);
                let format = self.cell_format.or(inherited).unwrap_or_default();
                self.lacks_value &= kind != "String" && text.trim().is_empty();
                grid.put(self.row.max(1), self.column.saturating_sub(1), value(&kind, text.trim(), format), room)?;
            }
            Event::Open("Visible", _) => self.in_visibility = true,
            Event::Close("Visible") => self.in_visibility = false,
            Event::Text(piece) if self.in_visibility => grid.hidden = piece.contains("Hidden"),
            Event::Text(piece) => self.data.iter_mut().for_each(|(_, text)| text.push_str(piece)),
            Event::Close("Worksheet") => {
                grid.sort();
                grid.fill_down(&std::mem::take(&mut self.blocks), room)?;
                self.grids.extend(self.sheet.take());
                check_sheet_count(self.grids.len())?;
            }
            _ => {}
        }
        Ok(())
    }

    fn take_outside_sheets(&mut self, event: Event) {
        match event {
            Event::Open("Style", tag) => {
                self.style = tag.attribute("ID").unwrap_or_default();
                let parent = self.formats.get(tag.attribute("Parent").as_deref().unwrap_or("Default"));
                self.formats.insert(self.style.clone(), parent.copied().unwrap_or_default());
            }
            Event::Open("NumberFormat", tag) => {
                let format = match tag.attribute("Format").unwrap_or_default() {
                    name if name.ends_with(" Date") || name.ends_with(" Time") => Format::Clock,
                    // The other named formats, such as "Standard" and "Fixed", are plain numbers.
                    name if name.contains(['0', '#', '/', ':', '-']) && !name.ends_with("False") => {
                        Format::parse(&name)
                    }
                    _ => Format::Number,
                };
                self.formats.insert(self.style.clone(), format);
            }
            Event::Open("Worksheet", tag) => {
                self.sheet = Some(Grid::named(&tag.attribute("Name").unwrap_or_default()));
                (self.row, self.column) = (0, 0);
                self.column_formats.clear();
            }
            _ => {}
        }
    }
}

fn value<'a>(kind: &str, text: &'a str, format: Format) -> Value<&'a str> {
    match kind {
        "Number" => text
            .parse()
            .ok()
            .filter(|number: &f64| number.is_finite())
            .map_or(Value::Text(text), |number| format.apply(number, false)),
        "DateTime" => match from_iso(text) {
            // A time of day, or a duration, is kept as a moment after the last midnight of 1899.
            Value::Date(date) if date.year() <= 1900 => {
                let since = date.duration_since(jiff::civil::datetime(1899, 12, 31, 0, 0, 0, 0));
                Value::Span(since.as_secs_f64() / 60.0)
            }
            other => other,
        },
        "Boolean" => Value::Text(if text == "0" { "false" } else { "true" }),
        "Error" => Value::Error(text),
        _ => Value::Text(text),
    }
}
