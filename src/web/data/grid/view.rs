//! Draws a grid: its bar, its header, the rows in view, and what is wrong with the cursor's row.

use web_sys::Element;

use super::{Grid, GridProps, Message};
use crate::fault::Fault;
use crate::tables::grid::{Field, Sort, Spot};
use crate::web::prelude::*;

const CURSOR: &str = "grid-cursor";
const CHOICES: &str = "grid-choices";

impl Grid {
    pub(super) fn draw(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let link = context.link();
        let cursor = self.selection.cursor;
        let count = self.selection.rows().count().min(props.rows.len().saturating_sub(*self.selection.rows().start()));
        let onclick =
            link.batch_callback(|event: MouseEvent| Some(Message::Press(spot_of(&event)?, event.shift_key())));
        let onkeydown = self.key_listener(context);
        let field = &props.fields[cursor.field];
        let choices =
            field.choices().iter().map(|choice| html! { <option value={field.editable(choice, language())} /> });
        html! {
            <>
                <div class="row">
                    {props.tools.clone()}
                    <Button label={t_with("data-delete-rows", &[("count", count.max(1).into())])} disabled={count == 0} onclick={link.callback(|()| Message::DeleteRows)} />
                    {props.more_tools.clone()}
                </div>
                <div ref={&self.scroller} class="grid" role="grid" tabindex="0" aria-label={language().table_name(props.kind)} aria-multiselectable="true"
                    aria-rowcount={(self.window.rows + 1).to_string()} aria-activedescendant={self.window.drawn().contains(&cursor.row).then_some(CURSOR)}
                    onscroll={link.callback(|_| Message::Measure)} {onclick} {onkeydown}>
                    <div ref={&self.head} class="grid-head" role="row" aria-rowindex="1">
                        <div role="columnheader"><span class="visually-hidden">{t("data-row")}</span></div>
                        {for props.fields.iter().enumerate().map(|(at, field)| heading(props, at, field))}
                    </div>
                    <div class="grid-body" role="rowgroup">
                        <div ref={&self.drawn_rows} class="grid-rows" role="presentation">{for self.window.drawn().map(|row| self.row(context, row))}</div>
                    </div>
                </div>
                <datalist id={CHOICES}>{for choices}</datalist>
                <div class="grid-status" role="status">{self.status(props)}</div>
            </>
        }
    }

    fn row(&self, context: &Context<Self>, row: usize) -> Html {
        let props = context.props();
        let index = props.index(row);
        let is_new = row == props.rows.len();
        let cell = |(at, field): (usize, &Field)| {
            let is_cursor = self.selection.cursor == Spot { row, field: at };
            let is_selected = self.selection.rows().contains(&row) && self.selection.fields().contains(&at);
            let fault = props.marks.of_cell(index, &field.key);
            let content = if is_cursor && self.editing.is_some() {
                let takes_keys = self.takes_keys.clone();
                let onfocusout = context.link().batch_callback(move |_| takes_keys.get().then_some(Message::Commit));
                html! {
                    <input ref={&self.input} type="text" list={(!field.choices().is_empty()).then_some(CHOICES)} aria-label={field.label.clone()}
                        autocomplete="off" {onfocusout} />
                }
            } else {
                field.show(props.table.cell(index, &field.key), language()).into()
            };
            html! {
                <div role="gridcell" id={is_cursor.then_some(CURSOR)} class={field.is_numeric().then_some("number")} aria-colindex={(at + 2).to_string()}
                    aria-selected={is_selected.then_some("true")} aria-invalid={fault.map(|_| "true")} title={fault.map(words)}>{content}</div>
            }
        };
        let is_faulty = !props.marks.of_row(index).is_empty();
        html! {
            <div key={row} role="row" aria-rowindex={(row + 2).to_string()} class={is_faulty.then_some("faulty")}>
                <div role="rowheader" title={is_new.then(|| t("data-new-row"))}>{if is_new { "+".into() } else { props.table.row_number(index).to_string() }}</div>
                {for props.fields.iter().enumerate().map(cell)}
            </div>
        }
    }

    fn status(&self, props: &GridProps) -> Html {
        let Spot { row, field } = self.selection.cursor;
        let index = props.index(row);
        let marked = props.marks.of_cell(index, &props.fields[field].key).or(props.marks.of_row(index).first());
        match self.refusal.as_ref().or(marked) {
            Some(fault) => html! { <p class="bad">{words(fault)}</p> },
            None => {
                let counts = [("shown", props.rows.len().into()), ("count", props.table.rows.len().into())];
                let is_all = props.rows.len() == props.table.rows.len();
                let rows = if is_all { t_with("data-rows", &counts) } else { t_with("data-rows-shown", &counts) };
                html! { <p class="hint">{rows}{" · "}{t("data-grid-hint")}</p> }
            }
        }
    }
}

fn words(fault: &Fault) -> String {
    language().fault(&Fault { place: Box::default(), ..fault.clone() })
}

fn heading(props: &GridProps, at: usize, field: &Field) -> Html {
    let falling = props.sort.filter(|sort| sort.field == at).map(|sort| sort.falling);
    let (state, arrow, next) = match falling {
        None => (None, "", Some(false)),
        Some(false) => (Some("ascending"), " ↑", Some(true)),
        Some(true) => (Some("descending"), " ↓", None),
    };
    let onclick = props.onsort.reform(move |_| next.map(|falling| Sort { field: at, falling }));
    html! {
        <div role="columnheader" aria-sort={state} class={field.is_numeric().then_some("number")}>
            <button type="button" title={t_with("data-sort", &[("column", (&field.label).into())])} {onclick}>
                <span class={classes!(field.required.then_some("required"))}>{&field.label}</span>{arrow}
            </button>
        </div>
    }
}

fn spot_of(event: &MouseEvent) -> Option<Spot> {
    let target: Element = event.target_dyn_into()?;
    let number = |name: &str| {
        target.closest(&format!("[{name}]")).ok()??.get_attribute(name)?.parse::<usize>().ok()?.checked_sub(2)
    };
    Some(Spot { row: number("aria-rowindex")?, field: number("aria-colindex").unwrap_or(0) })
}
