//! Web pages with a table, which many ERPs save under the name of a spreadsheet.

use html5gum::Error::{EofBeforeTagName, EofInComment, EofInTag};
use html5gum::emitters::callback::{CallbackEmitter, CallbackEvent as Event};
use html5gum::{Span, State, Tokenizer, naive_next_state};

use super::damaged;
use crate::tables::import::ImportCause;
use crate::tables::import::grid::{Grid, GridRow, Merged, SAMPLE_ROWS, Value};
use crate::tables::import::layout::is_known_header;
use crate::tables::import::limits::{self, Room};

const MOST_FRAMES: u32 = 8;

/// The rows of all its tables, one under another, as a spreadsheet would open them.
#[derive(Default)]
struct Page {
    grid: Grid,
    /// How many tables lie around the one with the data, only to lay the page out.
    frames: u32,
    row: u32,
    column: u32,
    /// The open cell's column and text.
    cell: Option<(u32, Vec<u8>)>,
    /// For each column, the last row that a cell from above reaches.
    covered: Vec<u32>,
    blocks: Vec<Merged>,
    open_tables: u32,
    /// Those inside the open cell, whose text they are.
    inner_tables: u32,
    inner_rows: u32,
    /// The latest tag, its latest attribute, and the columns and rows that it spans.
    tag: Vec<u8>,
    attribute: Vec<u8>,
    spans: [u32; 2],
    in_raw_text: bool,
}

pub fn read(text: &str, room: &mut Room) -> Result<Grid, ImportCause> {
    let mut page = Page::read(text, count_frames(text)?, u32::MAX, room)?;
    if page.open_tables > 0 || page.in_raw_text {
        return Err(damaged(if page.in_raw_text { "HTML" } else { "</table>" }));
    }
    page.grid.sort();
    page.grid.fill_down(&page.blocks, room)?;
    Ok(page.grid)
}

/// The fewest that uncover a header with a row under it.
fn count_frames(text: &str) -> Result<u32, ImportCause> {
    let is_wide = |line: GridRow| line.cells().nth(1).is_some();
    let is_known = |(_, value): &(u32, Value<&str>)| matches!(value, Value::Text(text) if is_known_header(text));
    let merit = |(header, next): (GridRow, GridRow)| {
        (is_wide(header) && is_wide(next), header.cells().take(64).filter(is_known).take(2).count())
    };
    let mut best = (None, 0);
    for frames in 0..=MOST_FRAMES {
        let page = Page::read(text, frames, SAMPLE_ROWS as u32, &mut Room::default())?;
        let merit = page.grid.lines().zip(page.grid.lines().skip(1)).map(merit).max();
        if merit > best.0 {
            best = (merit, frames);
        }
        if page.inner_rows == 0 {
            break;
        }
    }
    Ok(best.1)
}

impl Page {
    fn read(text: &str, frames: u32, most_rows: u32, room: &mut Room) -> Result<Self, ImportCause> {
        let mut page = Self { frames, ..Self::default() };
        // Yields the state that the tokenizer is to go on in, or none to stop.
        let emitter = CallbackEmitter::new(|event: Event<'_>, _: Span<()>| match page.take(event, room) {
            Ok(_) if page.row + page.inner_rows > most_rows => Some(Ok(None)),
            taken => taken.transpose().map(|state| state.map(Some)),
        });
        let mut tokenizer = Tokenizer::new_with_emitter(text, emitter);
        while let Some(Ok(next)) = tokenizer.next() {
            let Some(state) = next? else { break };
            tokenizer.set_state(state);
        }
        drop(tokenizer);
        Ok(page)
    }

    fn take(&mut self, event: Event, room: &mut Room) -> Result<Option<State>, ImportCause> {
        match event {
            Event::OpenStartTag { name } => {
                name.clone_into(&mut self.tag);
                self.spans = [1, 1];
            }
            Event::AttributeName { name } => name.clone_into(&mut self.attribute),
            Event::AttributeValue { value } if matches!(&*self.attribute, b"colspan" | b"rowspan") => {
                let count = String::from_utf8_lossy(value).trim().parse().unwrap_or(1);
                self.spans[usize::from(self.attribute == b"rowspan")] = count.max(1);
            }
            Event::CloseStartTag { self_closing } => {
                self.take_tag(true, room)?;
                // XHTML's `<title/>` holds nothing, where HTML's would hold the rest of the page.
                let state = naive_next_state(&self.tag).filter(|_| !self_closing);
                self.in_raw_text = state.is_some();
                return Ok(state);
            }
            Event::EndTag { name } => {
                self.in_raw_text = false;
                name.clone_into(&mut self.tag);
                self.take_tag(false, room)?;
            }
            Event::String { value } if !self.in_raw_text || self.tag == b"textarea" => self.push(value),
            Event::Comment { value } => {
                self.push(value.strip_prefix(b"[CDATA[").and_then(|rest| rest.strip_suffix(b"]]")).unwrap_or_default());
            }
            Event::Error(EofBeforeTagName | EofInTag | EofInComment) => return Err(damaged("HTML")),
            _ => {}
        }
        Ok(None)
    }

    fn take_tag(&mut self, opens: bool, room: &mut Room) -> Result<(), ImportCause> {
        let name = &self.tag[..];
        let shapes_table = matches!(name, b"table" | b"tr" | b"td" | b"th");
        let is_inner = self.inner_tables > 0
            || (name == b"table" && opens && self.cell.is_some() && self.open_tables > self.frames);
        let parts_words = shapes_table || matches!(name, b"br" | b"p" | b"div" | b"li");
        self.cell.iter_mut().filter(|_| parts_words).for_each(|(_, text)| text.push(b' '));
        // HTML lets a cell end with no closing tag.
        if let Some((column, text)) = self.cell.take_if(|_| shapes_table && !is_inner) {
            let text = String::from_utf8_lossy(&text);
            let words: Vec<_> = text.split_whitespace().collect();
            self.grid.put(self.row.max(1), column, Value::Text(&words.join(" ")), room)?;
        }
        let tables = if is_inner { &mut self.inner_tables } else { &mut self.open_tables };
        match (name, opens) {
            (b"table", _) => *tables = tables.saturating_add_signed(if opens { 1 } else { -1 }),
            (b"tr", true) if is_inner => self.inner_rows += 1,
            (b"tr", true) => (self.row, self.column) = (self.row + 1, 0),
            (b"td" | b"th", true) if !is_inner => self.open_cell(),
            _ => {}
        }
        Ok(())
    }

    fn push(&mut self, piece: &[u8]) {
        self.cell.iter_mut().for_each(|(_, text)| text.extend_from_slice(piece));
    }

    fn open_cell(&mut self) {
        while self.covered.get(self.column as usize).is_some_and(|&last| last >= self.row) {
            self.column += 1;
        }
        let [columns, rows] = self.spans;
        let next = self.column.saturating_add(columns).min(limits::COLUMNS);
        if rows > 1 {
            let last_row = self.row.saturating_add(rows - 1);
            self.covered.resize(self.covered.len().max(next as usize), 0);
            self.covered[self.column as usize..next as usize].fill(last_row);
            self.blocks.push(Merged { row: self.row, column: self.column, last_row });
        }
        self.cell = Some((self.column, Vec::new()));
        self.column = next;
    }
}
