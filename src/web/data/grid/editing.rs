//! What the keyboard, the pointer and the clipboard do in a grid.

use std::collections::HashSet;

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlElement, HtmlInputElement};

use super::{Grid, GridProps, Message};
use crate::tables::grid::{self, Field, Spot};
use crate::web::data::check::typing;
use crate::web::data::edit::edit_table;
use crate::web::data::intake::{pasted_text, preview_text};
use crate::web::prelude::*;

/// AltGr, which types "/" and "°" on Brazilian keyboards, arrives as Ctrl with Alt.
fn is_shortcut(event: &KeyboardEvent) -> bool {
    (event.ctrl_key() && !event.alt_key()) || event.meta_key()
}

fn is_character(event: &KeyboardEvent) -> bool {
    event.key().chars().count() == 1 && !is_shortcut(event)
}

impl Grid {
    /// Decides at once whether a key is the input's or the grid's, since a busy page handles its messages late.
    pub(super) fn key_listener(&self, context: &Context<Self>) -> Callback<KeyboardEvent> {
        let takes_keys = self.takes_keys.clone();
        let scroller = self.scroller.clone();
        context.link().batch_callback(move |event: KeyboardEvent| {
            let on_header = event.target_dyn_into::<HtmlElement>().is_some_and(|target| target.tag_name() == "BUTTON");
            let ends_edit = matches!(event.key().as_str(), "Enter" | "Tab" | "ArrowUp" | "ArrowDown" | "Escape");
            if on_header || event.is_composing() || takes_keys.get() && !ends_edit {
                return None;
            }
            if takes_keys.replace(false) {
                event.prevent_default();
                // The input is about to go, and would take the focus with it.
                let _ = scroller.cast::<HtmlElement>().map(|scroller| scroller.focus());
            } else if is_character(&event) {
                event.prevent_default();
            }
            Some(Message::Key(event))
        })
    }

    /// A second press on a cell edits it, which serves a double click and a finger alike.
    pub(super) fn press(&mut self, props: &GridProps, spot: Spot, extend: bool) {
        let is_again = self.selection == grid::Selection::at(spot) && !extend;
        if is_again && self.editing.is_some() {
            return;
        }
        self.commit(props);
        self.select(spot, extend);
        if is_again {
            self.start_editing(props, None);
        }
    }

    pub(super) fn key(&mut self, props: &GridProps, event: &KeyboardEvent) {
        let key = event.key();
        let shift = event.shift_key();
        let control = is_shortcut(event);
        let cursor = self.selection.cursor;
        if let Some(text) = &mut self.editing {
            let direction = match (key.as_str(), shift) {
                ("Backspace", _) => {
                    text.pop();
                    return;
                }
                _ if is_character(event) => return text.push_str(&key),
                ("Enter", false) | ("ArrowDown", _) => "ArrowDown",
                ("Enter", true) | ("ArrowUp", _) => "ArrowUp",
                ("Tab", false) => "ArrowRight",
                ("Tab", true) => "ArrowLeft",
                ("Escape", _) => {
                    self.editing = None;
                    ""
                }
                _ => return,
            };
            // Filling the empty last row makes another.
            let last = Spot { row: props.last().row + usize::from(self.commit(props)), ..props.last() };
            self.window.rows = last.row + 1;
            self.select(cursor.moved(direction, false, 0, last).unwrap_or(cursor), false);
        } else if let Some(spot) = cursor.moved(&key, control, self.window.page(), props.last()) {
            self.select(spot, shift);
        } else {
            match key.as_str() {
                "Enter" | "F2" => self.start_editing(props, None),
                "Delete" | "Backspace" if control => self.delete_rows(props),
                "Delete" | "Backspace" => self.fill(props, String::new()),
                "a" if control => self.selection = grid::Selection { anchor: props.last(), cursor: Spot::default() },
                // The accent must still reach the input.
                "Dead" | "Process" => return self.start_editing(props, Some(String::new())),
                _ if is_character(event) => self.start_editing(props, Some(key)),
                _ => return,
            }
        }
        event.prevent_default();
    }

    fn start_editing(&mut self, props: &GridProps, typed: Option<String>) {
        let cursor = self.selection.cursor;
        let field = &props.fields[cursor.field];
        self.is_primed = false;
        self.refusal = None;
        self.editing =
            typed.or_else(|| Some(field.editable(props.table.cell(props.index(cursor.row), &field.key), language())));
        self.select(cursor, false);
    }

    /// Gives whether it added a row.
    pub(super) fn commit(&mut self, props: &GridProps) -> bool {
        let Some(typed) = self.editing.take() else { return false };
        self.takes_keys.set(false);
        let input = self.input.cast::<HtmlInputElement>().filter(|_| self.is_primed);
        let Spot { row, field } = self.selection.cursor;
        let index = props.index(row);
        let field = props.fields[field].clone();
        let text = input.map_or(typed, |input| input.value());
        let old = props.table.cell(index, &field.key);
        let read = field.read(&text, typing(&props.store));
        self.refusal = read.clone().err().filter(|_| text != field.editable(old, language()));
        let Ok(cell) = read else { return false };
        let changes = cell != old;
        if changes {
            edit_table(&props.store, props.kind, move |table| table.set(index, &field.key, cell));
        }
        changes && index == props.table.rows.len()
    }

    /// The indices of the selected rows, without the empty last one.
    pub(super) fn selected(&self, props: &GridProps) -> Vec<usize> {
        self.selection.rows().filter_map(|row| props.rows.get(row).copied()).collect()
    }

    fn fill(&mut self, props: &GridProps, text: String) {
        let rows = self.selected(props);
        let fields = props.fields[self.selection.fields()].to_vec();
        let block = vec![vec![text; fields.len()]; rows.len()];
        self.write(props, &block, rows, fields);
    }

    /// All of the block, or none.
    fn write(&mut self, props: &GridProps, block: &[Vec<String>], rows: Vec<usize>, fields: Vec<Field>) {
        let read = grid::read(block, &fields, typing(&props.store));
        self.refusal = read.as_ref().err().cloned();
        if let Ok(cells) = read {
            edit_table(&props.store, props.kind, move |table| grid::paste(table, &cells, &rows, &fields));
        }
    }

    pub(super) fn delete_rows(&mut self, props: &GridProps) {
        let doomed: HashSet<_> = self.selected(props).into_iter().collect();
        edit_table(&props.store, props.kind, move |table| {
            let mut indices = 0..;
            table.rows.retain(|_| indices.next().is_some_and(|index| !doomed.contains(&index)));
        });
        self.select(Spot { row: *self.selection.rows().start(), ..self.selection.cursor }, false);
    }

    pub(super) fn clipboard(&mut self, props: &GridProps, event: &Event) {
        let focus = gloo::utils::document().active_element();
        if !self.scroller.get().is_some_and(|scroller| scroller.contains(focus.as_deref())) {
            return;
        }
        if event.type_() == "paste" {
            // Text for one cell goes into the input as usual.
            let is_for_grid = |text: &String| self.editing.is_none() || text.trim().contains(['\t', '\n']);
            let Some(text) = pasted_text(event).filter(is_for_grid) else { return };
            self.editing = None;
            self.follow = true;
            self.paste(props, text);
        } else {
            let Some(data) =
                event.dyn_ref().and_then(ClipboardEvent::clipboard_data).filter(|_| self.editing.is_none())
            else {
                return;
            };
            let text =
                grid::copy(&props.table, &self.selected(props), &props.fields[self.selection.fields()], language());
            if data.set_data("text/plain", &text).is_ok() && event.type_() == "cut" {
                self.fill(props, String::new());
            }
        }
        event.prevent_default();
    }

    fn paste(&mut self, props: &GridProps, text: String) {
        let mut block = grid::split(&text);
        if grid::has_header(&block, &props.fields) {
            return preview_text(text);
        }
        if block.len() == 1 && block[0].len() == 1 && self.selection.anchor != self.selection.cursor {
            return self.fill(props, block.remove(0).remove(0));
        }
        let rows = props.rows[*self.selection.rows().start()..].to_vec();
        let fields = props.fields[*self.selection.fields().start()..].to_vec();
        self.write(props, &block, rows, fields);
    }
}
