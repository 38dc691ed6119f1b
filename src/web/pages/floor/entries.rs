//! A team's entries, each of which can be corrected, undone or restored.

use super::{Floor, lot_and_step};
use crate::floor::{Action, Entry, Log, Objection, TaskKey};
use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub floor: Floor,
    /// The latest first.
    pub entries: Rc<Vec<Entry>>,
}

pub fn describe(entry: &Entry) -> String {
    match entry.action {
        Action::Start => t("floor-entry.start"),
        Action::Pause => t("floor-entry.pause"),
        Action::Finish => t("floor-entry.finish"),
        Action::Count(count @ 0..) => t_with("floor-entry.count", &[("count", f64::from(count).into())]),
        Action::Count(count) => t_with("floor-entry.taken-off", &[("count", (-f64::from(count)).into())]),
    }
}

#[function_component]
pub fn Entries(Props { floor, entries }: &Props) -> Html {
    let draft = use_state(|| None::<Draft>);
    let is_tablet = floor.store.floor.received.is_some();
    let awaited = if is_tablet { floor.store.floor.awaited() } else { Log::default() };
    let row = {
        let (floor, entries, draft) = (floor.clone(), entries.clone(), draft.setter());
        move |index: usize| {
            let entry = entries[index].clone();
            let draft = draft.clone();
            let toggle = floor.corrector(Entry { undone: !entry.undone, ..entry.clone() });
            let what = if entry.undone {
                html! { <s>{describe(&entry)}</s> }
            } else {
                describe(&entry).into()
            };
            let mut cells =
                vec![language().moment(entry.at).into(), lot_and_step(&entry.lot, &entry.step).into(), what];
            if is_tablet {
                let is_awaited = awaited.versions().any(|other| other.id == entry.id);
                cells.push(if is_awaited { t("floor-entries.awaited") } else { t("floor-entries.arrived") }.into());
            }
            let undone = entry.undone;
            let correct = move |()| draft.set(Some(Draft { entry: entry.clone(), is_doubted: false }));
            cells.push(html! {
                <>
                    <Button label={t("floor-correct")} disabled={undone} onclick={correct} />{" "}
                    <Button label={if undone { t("floor-restore") } else { t("common-undo") }} onclick={toggle} />
                </>
            });
            cells
        }
    };
    let mut headers = vec![t("floor-entries.when"), t("floor-entries.lot"), t("floor-entry")];
    headers.extend(is_tablet.then(|| t("floor-entries.planner")));
    let words = headers.len();
    headers.push(t("common-actions"));
    html! {
        <div class="card">
            <DataTable label={t("floor-entries")} {headers} count={entries.len()} {words} {row} />
            if let Some(open) = &*draft { {correction(floor, open, draft.setter())} }
        </div>
    }
}

struct Draft {
    entry: Entry,
    /// Save has been pressed once on an unlikely total. The press that commits a field must not also confirm it.
    is_doubted: bool,
}

fn correction(floor: &Floor, Draft { entry, is_doubted }: &Draft, draft: UseStateSetter<Option<Draft>>) -> Html {
    let set = Callback::from(move |open| draft.set(open));
    let change = set.reform(|entry: Option<Entry>| entry.map(|entry| Draft { entry, is_doubted: false }));

    let (with_time, with_count) = (entry.clone(), entry.clone());
    let ontime =
        change.reform(move |at: Option<_>| Some(Entry { at: at.unwrap_or(with_time.at), ..with_time.clone() }));
    let oncount = change.reform(move |count: Option<f64>| {
        Some(Entry { action: Action::Count(count.unwrap_or(0.0) as i32), ..with_count.clone() })
    });
    let own = floor.dispatch.sheets.iter().filter(|sheet| sheet.post.folded() == entry.post.folded());
    let task = TaskKey::new(&entry.post, &entry.lot, &entry.step);
    let ticket = own
        .flat_map(|sheet| &sheet.tickets)
        .find(|ticket| TaskKey::new(&entry.post, &ticket.lot, &ticket.step) == task);
    let objection =
        Objection::to(entry, &floor.log, ticket.and_then(|ticket| ticket.quantity), floor.store.floor.since, floor.now);
    let is_unlikely = matches!(objection, Some(Objection::Unlikely { .. }));
    let must_ask = is_unlikely && !is_doubted;
    let label = if is_unlikely && !must_ask { t("floor-save.anyway") } else { t("floor-save") };
    let why = objection.filter(|_| !must_ask).map(|objection| match objection {
        Objection::Time => t("floor-correct.impossible"),
        Objection::EndsBeforeStart => t("floor-correct.before-start"),
        Objection::BelowNothing => t("floor-correct.below-nothing"),
        Objection::Unlikely { total, quantity } => {
            t_with("floor-total.doubt", &[("total", total.into()), ("quantity", quantity.into())])
        }
    });
    let correct = floor.corrector(entry.clone());
    let onclose = change.reform(|()| None);
    let doubted = entry.clone();
    let save = match must_ask {
        true => set.reform(move |()| Some(Draft { entry: doubted.clone(), is_doubted: true })),
        false => onclose.reform(move |()| correct.emit(())),
    };
    html! {
        <Dialog title={t_with("floor-correct.title", &[("lot", (&entry.lot).into())])} {onclose}
            footer={html! { <SubmitButton primary=true {label} disabled={why.is_some() && !is_unlikely} onclick={save} /> }}>
            <div class="controls">
                if let Action::Count(count) = entry.action {
                    <NumberField label={t("floor-correct.pieces")} value={f64::from(count)} min={-1e9} whole=true onchange={oncount} />
                }
                <DateTimeField label={t("floor-entries.when")} value={entry.at} onchange={ontime} />
            </div>
            if let Some(why) = why { <p class={classes!("callout", if is_unlikely { "warning" } else { "error" })} role="alert">{why}</p> }
        </Dialog>
    }
}
