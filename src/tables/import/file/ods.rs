//! OpenDocument spreadsheets. Read here because calamine fills in the whole rectangle of a sheet,
//! which one stray cell makes enormous.

use super::archive::Archive;
use super::format::Format;
use super::xml::{Event, Tag};
use super::{check_sheet_count, damaged};
use crate::tables::import::ImportCause;
use crate::tables::import::grid::{Grid, Merged, Value, is_blank};
use crate::tables::import::limits::{self, Room};
use crate::tables::import::spell::from_iso;

const HIDDEN: &[&str] = &["collapse", "filter"];

/// A run of equal cells in a row.
#[derive(Default)]
struct Run {
    column: u32,
    count: u32,
    typed: Option<Value<&'static str>>,
    has_formula: bool,
    /// The text that a formula gave, which may be empty.
    saved: Option<String>,
    text: String,
    /// How many elements are open inside the cell.
    depth: u32,
    /// The depth at which a comment or a drawing opened, whose text is not the cell's.
    aside: Option<u32>,
}

#[derive(Default)]
struct Sheet {
    grid: Grid,
    row: u32,
    repeats: u32,
    column: u32,
    runs: Vec<Run>,
    open: Option<Run>,
    blocks: Vec<Merged>,
}

pub fn read(archive: &mut Archive, room: &mut Room) -> Result<Vec<Grid>, ImportCause> {
    let mut grids = Vec::new();
    let mut hidden_styles = Vec::new();
    let mut style = None;
    let mut open: Option<Sheet> = None;
    archive.walk("content.xml", |event| {
        match (&mut open, event) {
            (Some(Sheet { open: None, grid, blocks, .. }), Event::Close("table")) => {
                grid.sort();
                grid.fill_down(blocks, room)?;
                grids.extend(open.take().map(|sheet| sheet.grid));
                check_sheet_count(grids.len())?;
            }
            (Some(sheet), _) => sheet.take(event, room)?,
            (None, Event::Open("style", tag)) => style = tag.attribute("name"),
            (None, Event::Open("table-properties", tag)) if tag.is("display", &["false"]) => {
                hidden_styles.extend(style.take().filter(|_| hidden_styles.len() < limits::SHEETS));
            }
            (None, Event::Open("table", tag)) => {
                let mut grid = Grid::named(&tag.attribute("name").unwrap_or_default());
                grid.hidden = tag.attribute("style-name").is_some_and(|name| hidden_styles.contains(&name));
                open = Some(Sheet { grid, row: 1, ..Sheet::default() });
            }
            _ => {}
        }
        Ok(())
    })?;
    if open.is_some() { Err(damaged("content.xml")) } else { Ok(grids) }
}

impl Sheet {
    fn take(&mut self, event: Event, room: &mut Room) -> Result<(), ImportCause> {
        match (&mut self.open, event) {
            (Some(Run { depth: 0, .. }), Event::Close(_)) => {
                let is_filled = |run: &Run| run.column < limits::COLUMNS && run.value() != Value::Text("");
                self.runs.extend(self.open.take().filter(is_filled));
            }
            (Some(run), _) => run.take(event),
            (None, Event::Open("table-cell" | "covered-table-cell", tag)) => self.open_cell(tag),
            (None, Event::Open("table-column", tag)) => {
                let next = self.column.saturating_add(count(tag, "number-columns-repeated"));
                if tag.is("visibility", HIDDEN) {
                    self.grid.hidden_columns.add(self.column, next - 1);
                }
                self.column = next;
            }
            (None, Event::Open("table-row", tag)) => {
                self.repeats = count(tag, "number-rows-repeated");
                self.column = 0;
                if tag.is("visibility", HIDDEN) {
                    self.grid.hidden_rows.add(self.row, self.row.saturating_add(self.repeats - 1));
                }
            }
            (None, Event::Close("table-row")) => self.close_row(room)?,
            _ => {}
        }
        Ok(())
    }

    fn open_cell(&mut self, tag: Tag) {
        let spanned = count(tag, "number-rows-spanned");
        if spanned > 1 {
            self.blocks.push(Merged {
                row: self.row,
                column: self.column,
                last_row: self.row.saturating_add(spanned - 1),
            });
        }
        let count = count(tag, "number-columns-repeated");
        let has_formula = tag.attributes().any(|(name, _)| name == "formula");
        let (typed, saved) = (typed(tag), has_formula.then(|| tag.attribute("string-value")).flatten());
        self.open = Some(Run { column: self.column, count, typed, has_formula, saved, ..Run::default() });
        self.column = self.column.saturating_add(count);
    }

    fn close_row(&mut self, room: &mut Room) -> Result<(), ImportCause> {
        let next = self.row.saturating_add(self.repeats);
        for row in (self.row..next).take_while(|_| !self.runs.is_empty()) {
            for run in &self.runs {
                let value = run.value();
                for column in run.column..run.column.saturating_add(run.count).min(limits::COLUMNS) {
                    self.grid.put(row, column, value, room)?;
                }
            }
        }
        self.row = next;
        self.runs.clear();
        Ok(())
    }
}

impl Run {
    fn take(&mut self, event: Event) {
        match event {
            Event::Open(name, tag) => {
                match name {
                    _ if self.aside.is_some() => {}
                    "s" | "tab" | "line-break" => {
                        self.text.extend(std::iter::repeat_n(' ', count(tag, "c").min(16) as usize))
                    }
                    "p" | "h" => _ = self.saved.get_or_insert_default(),
                    _ if self.depth == 0 || name == "annotation" => self.aside = Some(self.depth),
                    _ => {}
                }
                self.depth += 1;
            }
            Event::Close(_) => {
                self.depth -= 1;
                self.aside = self.aside.filter(|&opened| opened < self.depth);
                if self.depth == 0 {
                    self.text.push(' ');
                }
            }
            Event::Text(piece) if self.depth > 0 && self.aside.is_none() => self.text.push_str(piece),
            Event::Text(_) => {}
        }
    }

    fn value(&self) -> Value<&str> {
        let text = self.text.trim_matches(is_blank);
        // Whatever value is saved with an error, the sheet shows the error.
        let is_error = text.starts_with("Err:")
            || (text.starts_with('#') && (text.ends_with(['!', '?']) || text.starts_with("#N/")));
        match self.typed {
            _ if self.has_formula && is_error => Value::Error(text),
            Some(Value::Number(number)) => Format::of_text(text).apply(number, false),
            None if self.has_formula && text.is_empty() => self.saved.as_deref().map_or(Value::Error(""), Value::Text),
            typed => typed.unwrap_or(Value::Text(text)),
        }
    }
}

fn count(tag: Tag, attribute: &str) -> u32 {
    tag.number(attribute).unwrap_or(1).max(1)
}

fn typed(tag: Tag) -> Option<Value<&'static str>> {
    let moment = |attribute| match from_iso(&tag.attribute(attribute)?) {
        Value::Date(date) => Some(Value::Date(date)),
        Value::Span(minutes) => Some(Value::Span(minutes)),
        _ => None,
    };
    match &*tag.attribute("value-type")? {
        "float" | "percentage" | "currency" => tag.attribute("value")?.parse().ok().map(Value::Number),
        "date" => moment("date-value"),
        "time" => moment("time-value"),
        "boolean" => Some(Value::Text(if tag.is_set("boolean-value") { "true" } else { "false" })),
        _ => None,
    }
}
