//! An editable grid that draws only the rows in view.

mod editing;
mod marks;
mod view;

use std::cell::Cell;
use std::sync::Arc;

use gloo::events::EventListener;
use web_sys::{HtmlElement, HtmlInputElement};

pub use marks::Marks;

use super::intake::listen;
use crate::fault::{Fault, Place};
use crate::tables::grid::{Field, Selection, Sort, Spot, Window};
use crate::tables::{Kind, Table};
use crate::web::prelude::*;

#[derive(Properties)]
pub struct GridProps {
    pub kind: Kind,
    pub store: Store,
    pub table: Arc<Table>,
    pub fields: Rc<Vec<Field>>,
    /// The indices of the rows to show. An empty row follows them, to type a new one in.
    pub rows: Rc<Vec<usize>>,
    pub marks: Rc<Marks>,
    pub sort: Option<Sort>,
    pub onsort: Callback<Option<Sort>>,
    pub start: Place,
    /// Before and after the grid's own button in the bar above it.
    pub tools: Html,
    pub more_tools: Html,
}

/// Comparing a long table would cost more than drawing its few rows again.
impl PartialEq for GridProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

pub enum Message {
    Measure,
    /// With whether Shift is held.
    Press(Spot, bool),
    Key(KeyboardEvent),
    Commit,
    DeleteRows,
    Clipboard(Event),
}

pub struct Grid {
    selection: Selection,
    /// The text that the cursor's cell started to be edited with.
    editing: Option<String>,
    /// Whether the input has been given that text, and so holds the cell's from then on.
    is_primed: bool,
    /// Whether keys may go straight to the input. A busy page draws it late, and until then they come as messages.
    takes_keys: Rc<Cell<bool>>,
    /// Why the last text that was typed or pasted was not entered.
    refusal: Option<Fault>,
    window: Window,
    /// Whether the next render should bring the cursor into view, and the focus with it.
    follow: bool,
    scroller: NodeRef,
    head: NodeRef,
    drawn_rows: NodeRef,
    input: NodeRef,
    _listeners: [EventListener; 4],
}

impl GridProps {
    fn last(&self) -> Spot {
        Spot { row: self.rows.len(), field: self.fields.len().saturating_sub(1) }
    }

    /// The table's row behind one that is shown.
    fn index(&self, row: usize) -> usize {
        self.rows.get(row).copied().unwrap_or(self.table.rows.len())
    }

    fn starting_spot(&self) -> Spot {
        let row = self.rows.iter().position(|&index| Some(index) == self.start.index);
        let field = self.fields.iter().position(|field| Some(&field.key) == self.start.column.as_ref());
        Spot { row: row.unwrap_or(0), field: field.unwrap_or(0) }
    }
}

impl Component for Grid {
    type Message = Message;
    type Properties = GridProps;

    fn create(context: &Context<Self>) -> Self {
        let on = |name, message: fn(&Event) -> Message| {
            let link = context.link().clone();
            listen(name, move |event| link.send_message(message(event)))
        };
        let clipboard = |name| on(name, |event| Message::Clipboard(event.clone()));
        // The dialog around the grid opens after the grid has been drawn, and only then has it a size.
        context.link().send_future(async {
            gloo::timers::future::TimeoutFuture::new(0).await;
            Message::Measure
        });
        Self {
            selection: Selection::at(context.props().starting_spot()),
            editing: None,
            is_primed: false,
            refusal: None,
            takes_keys: Rc::default(),
            window: Window { rows: context.props().rows.len() + 1, row_height: 30.0, height: 0.0, scroll: 0.0 },
            follow: true,
            scroller: NodeRef::default(),
            head: NodeRef::default(),
            drawn_rows: NodeRef::default(),
            input: NodeRef::default(),
            _listeners: [clipboard("copy"), clipboard("cut"), clipboard("paste"), on("resize", |_| Message::Measure)],
        }
    }

    fn changed(&mut self, context: &Context<Self>, old: &GridProps) -> bool {
        let props = context.props();
        self.window.rows = props.rows.len() + 1;
        let Selection { anchor, cursor } = self.selection;
        self.selection = Selection { anchor: anchor.within(props.last()), cursor: cursor.within(props.last()) };
        if props.start != old.start {
            self.select(props.starting_spot(), false);
        }
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        match message {
            Message::Measure => {
                let before = (self.window.drawn(), self.window.offset());
                self.measure();
                if !self.window.drawn().contains(&self.selection.cursor.row) {
                    self.commit(props);
                }
                return self.follow || before != (self.window.drawn(), self.window.offset());
            }
            Message::Press(spot, extend) => self.press(props, spot, extend),
            Message::Key(event) => self.key(props, &event),
            Message::Commit => drop(self.commit(props)),
            Message::DeleteRows => self.delete_rows(props),
            Message::Clipboard(event) => self.clipboard(props, &event),
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        self.draw(context)
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let Some(scroller) = self.scroller.cast::<HtmlElement>() else { return };
        let set = |name, value: String| drop(scroller.style().set_property(name, &value));
        set("--fields", context.props().fields.len().to_string());
        set("--height", format!("{}px", self.window.full_height()));
        // A custom property would be inherited, and every cell styled again in every frame of a scroll.
        if let Some(rows) = self.drawn_rows.cast::<HtmlElement>() {
            let _ = rows.style().set_property("top", &format!("{}px", self.window.offset()));
        }
        if self.follow && self.window.height > 0.0 {
            self.follow = false;
            self.reveal(&scroller);
            context.link().send_message(Message::Measure);
        }
    }
}

impl Grid {
    fn measure(&mut self) {
        let (Some(scroller), Some(head)) = (self.scroller.cast::<HtmlElement>(), self.head.cast::<HtmlElement>())
        else {
            return;
        };
        // The header is as high as a row, which depends on whether the pointer is a finger.
        let row_height = f64::from(head.offset_height().max(1));
        let height = (f64::from(scroller.client_height()) - row_height).max(0.0);
        self.window = Window { row_height, height, scroll: scroller.scroll_top().into(), ..self.window };
    }

    fn select(&mut self, spot: Spot, extend: bool) {
        self.selection = Selection { anchor: if extend { self.selection.anchor } else { spot }, cursor: spot };
        self.follow = true;
        self.window.scroll = self.window.showing(spot.row);
    }

    fn reveal(&mut self, scroller: &HtmlElement) {
        scroller.set_scroll_top(self.window.showing(self.selection.cursor.row).round() as i32);
        let heading = |at: usize| {
            let found = scroller.query_selector(&format!(".grid-head > :nth-child({at})")).ok()??;
            Some(wasm_bindgen::JsCast::unchecked_into::<HtmlElement>(found))
        };
        let field = self.selection.cursor.field;
        if let Some(column) = heading(field + 2) {
            // The rows' numbers and the first column stay in view.
            let frozen: i32 = [1, 2].into_iter().filter_map(heading).map(|heading| heading.offset_width()).sum();
            let least = column.offset_left() + column.offset_width() - scroller.client_width();
            let most = if field == 0 { 0 } else { column.offset_left() - frozen };
            scroller.set_scroll_left(scroller.scroll_left().max(least).min(most));
        }
        match self.input.cast::<HtmlInputElement>().zip(self.editing.as_ref()) {
            Some((input, text)) => {
                if !std::mem::replace(&mut self.is_primed, true) {
                    input.set_value(text);
                }
                let _ = input.focus();
                self.takes_keys.set(true);
            }
            None => {
                self.takes_keys.set(false);
                let _ = scroller.focus();
            }
        }
    }
}
