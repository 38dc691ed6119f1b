//! Adds rows to a table by hand, one after another.

use std::collections::BTreeSet;

use web_sys::{HtmlElement, HtmlInputElement, HtmlSelectElement};

use crate::fault::{Fault, Faults, Place};
use crate::state::importing::Request;
use crate::tables::grid::{Field, check_row, fields};
use crate::tables::schema::Type;
use crate::tables::{Kind, Table, Tables};
use crate::web::data::check::{typing, use_gate};
use crate::web::data::edit::edit_table;
use crate::web::data::request::request;
use crate::web::prelude::*;

const MOST_SUGGESTIONS: usize = 200;

#[derive(Properties, PartialEq)]
pub struct RowFormProps {
    pub kind: Kind,
}

#[function_component]
pub fn RowForm(props: &RowFormProps) -> Html {
    let kind = props.kind;
    let store = use_store();
    let form = use_node_ref();
    let gate = use_gate();
    let faults = &gate.faults;
    let added = use_state(|| 0_usize);
    let fields = Rc::new(fields(kind, &store.tables.get(kind).cloned().unwrap_or_default(), language()));
    let control = {
        let form = form.clone();
        move |selector: &str| form.cast::<HtmlElement>()?.query_selector(selector).ok()?
    };
    use_effect_with((*added, Faults::clone(faults)), {
        let control = control.clone();
        move |_| {
            let next = control("[aria-invalid]").or_else(|| control("input, select"));
            let _ = next.map(|next| wasm_bindgen::JsCast::unchecked_into::<HtmlElement>(next).focus());
        }
    });
    let submit = Callback::from({
        let (store, fields, gate, added) = (store.clone(), fields.clone(), gate.clone(), added.clone());
        move |and_close: bool| {
            let cell = |(at, field): (usize, &Field)| {
                let control = control(&format!("[name=field-{at}]")).map(wasm_bindgen::JsValue::from);
                let text = control.map(|control| match field.choices().is_empty() || field.holds == Type::Day {
                    true => HtmlInputElement::from(control).value(),
                    false => HtmlSelectElement::from(control).value(),
                });
                Ok((field.key.clone(), field.read(&text.unwrap_or_default(), typing(&store))?))
            };
            let mut cells = match fields.iter().enumerate().map(cell).collect::<Result<Vec<_>, Fault>>() {
                Ok(cells) => cells,
                Err(fault) => return gate.faults.set(fault.into()),
            };
            let found = check_row(kind, &cells, &store.tables);
            // A closed day has no times, and its table needs their columns all the same.
            cells.retain(|(key, cell)| !cell.is_empty() || kind.column(key).is_some_and(|column| column.required));
            let add = move |table: &mut Table| table.push(cells.iter().map(|(key, cell)| (key.as_str(), cell.clone())));
            let (store, added, trial) = (store.clone(), added.clone(), add.clone());
            let accept = move || {
                edit_table(&store, kind, add);
                added.set(*added + 1);
                if and_close {
                    request(Request::Form(None));
                }
            };
            gate.submit_with(found, kind, |tables| trial(tables.edit(kind)), accept);
        }
    });
    let onsubmit = submit.reform(|event: SubmitEvent| {
        event.prevent_default();
        true
    });
    let footer = html! {
        <>
            <span class="hint" role="status">if *added > 0 { {t_with("data-added", &[("count", (*added).into())])} }</span>
            <Button label={t("data-add-another")} onclick={submit.reform(|()| false)} />
            <button type="submit" form="row-form" class="primary">{t("data-add")}</button>
        </>
    };
    let view = |(at, field): (usize, &Field)| {
        input(at, field, faults.iter().find(|fault| is_of(fault, field)), &store.tables, kind, *gate.is_busy)
    };
    let is_placed = faults.iter().all(|fault| fields.iter().any(|field| is_of(fault, field)));
    html! {
        <Dialog title={t(&format!("table-{}.add", kind.key()))} onclose={|()| request(Request::Form(None))} {footer}>
            <p class="hint">{t(&format!("table-{}.about", kind.key()))}</p>
            <form id="row-form" ref={form} {onsubmit}>
                // A new key empties the inputs.
                {for [*added].into_iter().map(|key| html! { <div {key} class="row-form">{for fields.iter().enumerate().map(view)}</div> })}
            </form>
            if !is_placed { {gate.view()} }
        </Dialog>
    }
}

fn is_of(fault: &Fault, field: &Field) -> bool {
    fault.place.column.as_ref() == Some(&field.key)
}

fn input(at: usize, field: &Field, fault: Option<&Fault>, tables: &Tables, kind: Kind, readonly: bool) -> Html {
    let name = format!("field-{at}");
    let list = format!("field-{at}-names");
    let invalid = fault.map(|_| "true");
    let choices = field.choices().iter().map(|choice| field.editable(choice, language()));
    let control = if field.choices().is_empty() || field.holds == Type::Day {
        let options = choices.chain(known_names(field, tables, kind)).map(|value| html! { <option {value} /> });
        let placeholder = match field.holds {
            Type::Moment => Some(t("data-moment-example")),
            Type::TimeOfDay => Some("07:30".into()),
            _ => None,
        };
        html! {
            <>
                <input type="text" {name} list={list.clone()} autocomplete="off" autofocus={at == 0} aria-invalid={invalid} {placeholder} {readonly}
                    aria-required={field.required.to_string()} />
                <datalist id={list}>{for options}</datalist>
            </>
        }
    } else {
        let options = std::iter::once(String::new())
            .chain(choices)
            .map(|value| html! { <option selected={value.is_empty()}>{value}</option> });
        html! { <select {name} aria-label={field.label.clone()} aria-invalid={invalid}>{for options}</select> }
    };
    html! {
        <div>
            <label class="field"><span class={classes!(field.required.then_some("required"))}>{&field.label}</span>{control}</label>
            if let Some(fault) = fault {
                <p class="hint bad" role="alert">{language().fault(&Fault { place: Box::<Place>::default(), ..fault.clone() })}</p>
            }
        </div>
    }
}

/// The names that other rows and tables use in such a column.
fn known_names(field: &Field, tables: &Tables, kind: Kind) -> BTreeSet<String> {
    let others = tables
        .iter()
        .filter(|&(other, _)| field.holds == Type::Text && !(other == kind && kind.name_column() == Some(&field.key)));
    let columns = others.filter_map(|(_, table)| Some((table, table.column(&field.key)?)));
    let cells =
        columns.flat_map(|(table, column)| table.rows.iter().take(MOST_SUGGESTIONS).map(move |row| row.cell(column)));
    cells.filter(|cell| !cell.is_empty()).map(String::from).collect()
}
