//! A day's counts, typed in one go: the steps that the plan has in hand wait for their pieces, and blank rows for others.

use jiff::civil::Date;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, HtmlInputElement};

use super::check::{typing, use_gate};
use super::edit::edit_table;
use super::request::request;
use crate::calendar::{DAY, date_time, elapsed};
use crate::fault::Fault;
use crate::report::ScheduleReport;
use crate::review::Dates;
use crate::state::importing::Request;
use crate::tables::grid::{Field, check_row};
use crate::tables::{Kind, Names, Table};
use crate::web::browser::time::now;
use crate::web::pages::schedule::use_planning;
use crate::web::prelude::*;

const KEYS: [&str; 5] = ["lot", "step", "team", "pieces", "rejects"];
/// So many of the keys are names.
const NAMES: usize = 3;
const MOST_OFFERED: usize = 60;
const BLANK_ROWS: usize = 3;
const MOST_SUGGESTIONS: usize = 2000;
/// Before this hour, the counts at hand are most often those of the last working day.
const MIDDAY: i8 = 12;

#[function_component]
pub fn CountsForm() -> Html {
    let store = use_store();
    let report = use_planning().report;
    let form = use_node_ref();
    let offered = use_memo((), |()| report.as_deref().map(in_hand).unwrap_or_default());
    let day = use_state(|| Some(likely_day(report.as_deref())));
    let rows = use_state_eq(|| offered.len() + BLANK_ROWS);
    let gate = use_gate();
    // The form's row for each of the rows that were last submitted.
    let submitted = use_mut_ref(Vec::<usize>::new);
    let row_of = |fault: &Fault| {
        let at = fault.place.index?.checked_sub(store.tables.row_count(Kind::Progress))?;
        submitted.borrow().get(at).copied()
    };
    let faults: Vec<_> = gate.faults.iter().map(|fault| (row_of(fault).unwrap_or(0), fault.clone())).collect();
    let input = {
        let form = form.clone();
        move |row: usize, key: &str| {
            let found = form.cast::<HtmlElement>()?.query_selector(&format!("[name={key}-{row}]")).ok()??;
            Some(found.unchecked_into::<HtmlInputElement>())
        }
    };
    use_effect_with(faults.clone(), {
        let (input, first) = (input.clone(), if offered.is_empty() { "lot" } else { "pieces" });
        move |faults| {
            let (row, key) = faults
                .first()
                .map_or((0, first), |(row, fault)| (*row, fault.place.column.as_deref().unwrap_or("lot")));
            input(row, key).inspect(|input| _ = input.focus());
        }
    });
    let is_dated = !use_any_refused() && day.is_some_and(|day| day <= now().date());
    let onsubmit = {
        let (input, gate, day, count, prefilled) = (input.clone(), gate.clone(), *day, *rows, offered.len());
        let (store, submitted) = (store.clone(), submitted.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let date = ("date".to_owned(), day.map(|day| day.to_string()).unwrap_or_default());
            let text = |row: usize, key: &str| input(row, key).map(|input| input.value()).unwrap_or_default();
            let is_used = |&row: &usize| {
                KEYS.iter().skip(if row < prefilled { NAMES } else { 0 }).any(|key| !text(row, key).trim().is_empty())
            };
            let typing = typing(&store);
            let cells_of = |(at, &row): (usize, &usize)| {
                let read = |key: &str| Field::new(Kind::Progress, key, language()).read(&text(row, key), typing);
                let cells: Result<Vec<_>, Fault> = KEYS.iter().map(|&key| Ok((key.to_owned(), read(key)?))).collect();
                let sound = cells.and_then(|cells| {
                    check_row(Kind::Progress, &cells, &store.tables).into_iter().next().map_or(Ok(cells), Err)
                });
                sound.map_err(|mut fault| {
                    fault.place.index = Some(store.tables.row_count(Kind::Progress) + at);
                    fault
                })
            };
            submitted.replace((0..count).filter(is_used).collect());
            let used = match submitted.borrow().iter().enumerate().map(cells_of).collect::<Result<Vec<_>, _>>() {
                Ok(used) if is_dated => used,
                other => return gate.faults.set(other.err().into_iter().collect()),
            };
            let notice = Notice::done(t_with("data-added", &[("count", used.len().into())]));
            let add = move |table: &mut Table| {
                for cells in &used {
                    table.push([&date].into_iter().chain(cells).map(|(key, cell)| (key.as_str(), cell.clone())));
                }
            };
            let (store, trial) = (store.clone(), add.clone());
            let accept = move || {
                notify(notice);
                edit_table(&store, Kind::Progress, add);
                request(Request::Form(None));
            };
            gate.submit(Kind::Progress, |tables| trial(tables.edit(Kind::Progress)), accept);
        }
    };
    let cell = |row: usize, (at, &key): (usize, &&'static str)| {
        let (input, rows, prefilled) = (input.clone(), rows.clone(), offered.len());
        // As in a spreadsheet, Enter goes down the column of pieces, and along a row that is being filled in.
        let onkeydown = move |event: KeyboardEvent| {
            rows.set((*rows).max(row + BLANK_ROWS));
            let (row, key) = match event.key().as_str() {
                "Enter" if event.ctrl_key() || event.meta_key() => {
                    return input(row, key).and_then(|input| input.form()).map_or((), |form| _ = form.request_submit());
                }
                "Enter" if at < NAMES => (row, KEYS[at + 1]),
                "Enter" => (row + 1, if row + 1 < prefilled { "pieces" } else { "lot" }),
                "ArrowDown" if at >= NAMES => (row + 1, key),
                "ArrowUp" if at >= NAMES => (row.saturating_sub(1), key),
                _ => return,
            };
            event.prevent_default();
            input(row, key).inspect(|input| _ = input.focus()).inspect(HtmlInputElement::select);
        };
        let is_faulty = faults.iter().any(|(other, fault)| *other == row && fault.place.column.as_deref() == Some(key));
        let label = format!("{} {}", language().column_name(Kind::Progress, key), row + 1);
        html! {
            <td>
                <input type="text" name={format!("{key}-{row}")} aria-label={label} aria-invalid={is_faulty.then_some("true")} autocomplete="off"
                    list={(at < NAMES).then(|| format!("counts-{key}"))} inputmode={(at >= NAMES).then_some("numeric")} {onkeydown} />
            </td>
        }
    };
    // The inputs keep their own text, which a render leaves alone.
    use_effect_with((), {
        let (input, offered) = (input.clone(), offered.clone());
        move |()| {
            for (row, names) in offered.iter().enumerate() {
                KEYS.iter()
                    .zip(names)
                    .for_each(|(key, name)| _ = input(row, key).inspect(|input| input.set_value(name)));
            }
        }
    });
    let suggestions = use_memo((), |()| {
        let list = |(key, names): (&&str, &[String])| {
            html! { <datalist id={format!("counts-{key}")}>{for names.iter().take(MOST_SUGGESTIONS).map(|name| html! { <option value={name.clone()} /> })}</datalist> }
        };
        let names = report.as_deref().map(names_in).unwrap_or_default();
        KEYS.iter().zip(names.iter().map(Names::all)).map(list).collect::<Html>()
    });
    let problem = faults.first().map(|(row, fault)| {
        t_with("data-counts.fault", &[("row", (row + 1).into()), ("cause", language().message(&fault.message).into())])
    });
    let footer = html! {
        <>
            <span class="hint bad" role="alert">{if is_dated { problem } else { Some(t("data-counts.no-day")) }}</span>
            <button type="submit" form="counts-form" class="primary">{t("data-counts.save")}</button>
        </>
    };
    let set_day = day.setter();
    html! {
        <Dialog title={t("table-progress.add")} wide=true onclose={|()| request(Request::Form(None))} {footer}>
            <div class="controls">
                <DateField label={t("data-counts.day")} value={*day} onchange={move |day| set_day.set(day)} />
                <p class="hint">{t("data-counts")}</p>
            </div>
            <form id="counts-form" ref={form} {onsubmit}>
                <table class="table counts">
                    <thead><tr>{for KEYS.map(|key| html! { <th scope="col">{language().column_name(Kind::Progress, key)}</th> })}</tr></thead>
                    <tbody>{for (0..*rows).map(|row| html! { <tr>{for KEYS.iter().enumerate().map(|key| cell(row, key))}</tr> })}</tbody>
                </table>
                {(*suggestions).clone()}
            </form>
        </Dialog>
    }
}

/// The lot, step and team of what is begun, or due to begin in the plan's first working day.
fn in_hand(report: &ScheduleReport) -> Vec<[String; NAMES]> {
    let dates = Dates::of(report);
    let operations = report
        .operations
        .iter()
        .filter(|operation| operation.made.is_some() || dates.worked(0.0, operation.start) < dates.day_minutes());
    let names = operations.map(|operation| {
        [&report.lots[operation.lot].name, report.step_label(operation), &report.teams[operation.team].name]
            .map(String::from)
    });
    names.take(MOST_OFFERED).collect()
}

fn names_in(report: &ScheduleReport) -> [Names; NAMES] {
    [
        report.lots.iter().map(|lot| &lot.name).collect(),
        report.operations.iter().map(|operation| report.step_label(operation)).collect(),
        report.teams.iter().map(|team| &team.name).collect(),
    ]
}

fn likely_day(report: Option<&ScheduleReport>) -> Date {
    let today = now().date();
    let last_working_day = |report: &ScheduleReport| {
        let (start, dates) = (report.start?, Dates::of(report));
        let mut midnights = (1..=14).map(|days| elapsed(start, today.into()) - f64::from(days) * DAY);
        Some(date_time(start, midnights.find(|&midnight| dates.worked(midnight, midnight + DAY) > 0.0)?).date())
    };
    report.and_then(last_working_day).filter(|_| now().hour() < MIDDAY).unwrap_or(today)
}
