//! Web pages with a table, which many ERPs save under the name of a spreadsheet.

use super::damaged;
use super::xml::{Event, Tag, walk};
use crate::tables::import::ImportCause;
use crate::tables::import::grid::{Grid, Merged, Value};
use crate::tables::import::limits::{self, Room};

/// What is neither text nor XML: scripts, styles and Office's conditions.
const SKIPPED: [(&str, &str); 4] = [("<script", "</script"), ("<style", "</style"), ("<![if", "]"), ("<![endif", "]")];

/// The rows of all its tables, one under another, as a spreadsheet would open them.
#[derive(Default)]
struct Page {
    grid: Grid,
    row: u32,
    column: u32,
    /// The open cell's column and text.
    cell: Option<(u32, String)>,
    /// For each column, the last row that a cell from above reaches.
    covered: Vec<u32>,
    blocks: Vec<Merged>,
    open_tables: u32,
}

pub fn read(text: &str, room: &mut Room) -> Result<Grid, ImportCause> {
    let mut page = Page::default();
    let markup = SKIPPED.iter().fold(text.to_owned(), |text, (open, close)| without(&text, open, close));
    walk(markup.as_bytes(), |event| page.take(event, room))?;
    if page.open_tables > 0 {
        return Err(damaged("</table>"));
    }
    page.grid.sort();
    page.grid.fill_down(&page.blocks, room)?;
    Ok(page.grid)
}

/// Drops everything from each `open` to the `>` after the next `close`.
fn without(text: &str, open: &str, close: &str) -> String {
    let lower = text.to_ascii_lowercase();
    let find = |what: &str, from: usize| lower[from..].find(what).map(|at| from + at);
    let mut kept = String::new();
    let mut at = 0;
    while let Some(start) = find(open, at) {
        kept.push_str(&text[at..start]);
        at = find(close, start).and_then(|end| find(">", end)).map_or(text.len(), |end| end + 1);
    }
    kept + &text[at..]
}

impl Page {
    fn take(&mut self, event: Event, room: &mut Room) -> Result<(), ImportCause> {
        let (name, tag) = match event {
            Event::Open(name, tag) => (name, Some(tag)),
            Event::Close(name) => (name, None),
            Event::Text(piece) => {
                self.push(piece);
                return Ok(());
            }
        };
        let name = name.to_ascii_lowercase();
        // HTML lets a cell end with no closing tag.
        if matches!(&*name, "table" | "tr" | "td" | "th")
            && let Some((column, text)) = self.cell.take()
        {
            let words: Vec<_> = text.split_whitespace().collect();
            self.grid.put(self.row.max(1), column, Value::Text(&words.join(" ")), room)?;
        }
        match (&*name, tag) {
            ("table", Some(_)) => self.open_tables += 1,
            ("table", None) => self.open_tables = self.open_tables.saturating_sub(1),
            ("tr", Some(_)) => {
                self.row += 1;
                self.column = 0;
            }
            ("td" | "th", Some(tag)) => self.open_cell(tag),
            ("br" | "p" | "div", _) => self.push(" "),
            _ => {}
        }
        Ok(())
    }

    fn push(&mut self, piece: &str) {
        if let Some((_, text)) = &mut self.cell {
            text.push_str(piece);
        }
    }

    fn open_cell(&mut self, tag: Tag) {
        while self.covered.get(self.column as usize).is_some_and(|&last| last >= self.row) {
            self.column += 1;
        }
        let [columns, rows] = ["colspan", "rowspan"].map(|name| tag.number(name).unwrap_or(1).max(1));
        let next = self.column.saturating_add(columns).min(limits::COLUMNS);
        if rows > 1 {
            let last_row = self.row.saturating_add(rows - 1);
            self.covered.resize(self.covered.len().max(next as usize), 0);
            self.covered[self.column as usize..next as usize].fill(last_row);
            self.blocks.push(Merged { row: self.row, column: self.column, last_row });
        }
        self.cell = Some((self.column, String::new()));
        self.column = next;
    }
}
