//! One team's view: the current lot, the next ones, and its entries.

use super::current::Current;
use super::entries::{Entries, describe};
use super::handover::Handover;
use super::team_only::TeamOnly;
use super::{Floor, FloorProps, lot_and_step, pieces};
use crate::calendar::elapsed;
use crate::floor::clock::TOLERATED_MINUTES;
use crate::floor::{Action, Board, Entry, Post, Sheet, State, Tap, Ticket, Work};
use crate::tables::{Kind, fold};
use crate::web::browser::preferences;
use crate::web::keeping::SaveState;
use crate::web::prelude::*;

const NEXT_LOTS: usize = 4;
const TEAM_PREFERENCE: &str = "floor-team";

#[function_component]
pub fn Tablet(FloorProps { floor }: &FloorProps) -> Html {
    let chosen = use_state(|| preferences::get(TEAM_PREFERENCE).unwrap_or_default());
    let shown = use_state(|| NEXT_LOTS);
    let labels: Vec<_> = floor.dispatch.sheets.iter().map(|sheet| sheet.post.label()).collect();
    let names = &floor.dispatch.names;
    let keys: Vec<_> = floor.dispatch.sheets.iter().map(|sheet| preference_for(&sheet.post.key(names))).collect();
    let state = &floor.store.floor;
    let found = keys.iter().position(|key| *key == fold(&chosen));
    let selected = found.unwrap_or(0);
    // A tablet that has been given one team, or is kept in its view, stays that team's when it is sent the whole plan.
    let is_given = keys.len() == 1 && state.received.is_some() || state.team_only && chosen.is_empty();
    use_effect_with(keys.first().cloned().filter(|_| is_given && found.is_none()), {
        let chosen = chosen.setter();
        move |key| key.iter().for_each(|key| choose(&chosen, key))
    });
    let is_left_out = state.team_only && state.received.is_some() && found.is_none() && !is_given;
    let Some(sheet) = floor.dispatch.sheets.get(selected) else { return Html::default() };
    let onselect = move |at: usize| choose(&chosen.setter(), &keys[at]);
    if is_left_out {
        return html! {
            <>
                <p class="callout warning">{t("floor-not-in-plan")}</p>
                <Handover floor={floor.clone()} team="" />
                <div class="row"><div class="push"><TeamOnly /></div></div>
            </>
        };
    }
    let board = Board::new(sheet, &floor.works);
    let next = board.queue.get(1..).unwrap_or_default();
    let more = {
        let shown = shown.clone();
        move |()| shown.set(*shown + 5 * NEXT_LOTS)
    };
    let post = sheet.post.folded();
    let own = floor.log.part(|entry| entry.post == sheet.post || entry.post.folded() == post);
    let entries: Rc<Vec<_>> = Rc::new(own.timeline(state.since).into_iter().rev().cloned().collect());
    let behind = state.received.as_ref().map_or(0.0, |plan| elapsed(floor.now, plan.issued));
    let tally = [("done", board.finished.into()), ("count", (board.finished + board.queue.len()).into())];
    html! {
        <>
            <div class="controls floor-bar">
                if labels.len() > 1 && !state.team_only {
                    <Select label={t("floor-team")} options={labels} {selected} {onselect} />
                } else {
                    <h2>{sheet.post.label()}</h2>
                }
                <p>{t_with("floor-tally", &tally)}</p>
            </div>
            if behind > TOLERATED_MINUTES {
                <p class="callout warning" role="status">{t_with("floor-clock.here", &[("time", language().duration(behind.round()).into())])}</p>
            }
            <div class="floor-board">
                <section class="card floor-current">
                    if let Some(lot) = board.queue.first() {
                        <Current key={format!("{selected} {} {}", lot.0.lot, lot.0.step)} floor={floor.clone()} sheet={selected} lot={lot.clone()} />
                    } else {
                        <h2>{t("floor-all-done")}</h2>
                    }
                    {last_entry(floor, entries.iter().find(|entry| !entry.undone))}
                </section>
                if !next.is_empty() {
                    <Card title={t("floor-next")}>
                        <ol class="floor-next">
                            {for next.iter().take(*shown).map(|lot| next_lot(floor, &sheet.post, lot, &board))}
                        </ol>
                        if next.len() > *shown { <Button label={t("floor-next.more")} onclick={more} /> }
                    </Card>
                }
            </div>
            <Handover floor={floor.clone()} team={sheet.post.team.clone()} />
            if !entries.is_empty() {
                <Disclosure label={t("floor-entries")}><Entries floor={floor.clone()} {entries} /></Disclosure>
            }
            <div class="row">{source(floor)}<div class="push"><TeamOnly /></div></div>
        </>
    }
}

fn choose(chosen: &UseStateSetter<String>, key: &str) {
    preferences::set(TEAM_PREFERENCE, key);
    chosen.set(key.into());
}

fn preference_for(post: &Post) -> String {
    if post.stage.is_empty() { post.team.clone() } else { format!("{} · {}", post.stage, post.team) }
}

/// The lot's own columns, such as its customer and colour.
pub fn details(sheet: &Sheet, ticket: &Ticket) -> Html {
    let filled = sheet.detail_columns.iter().zip(&ticket.details).filter(|(_, text)| !text.is_empty());
    let detail = |(column, text): (&String, &String)| {
        html! { <div><dt>{language().column_name(Kind::Lots, column)}</dt><dd>{text}</dd></div> }
    };
    let details: Vec<_> = filled.map(detail).collect();
    html! { if !details.is_empty() { <dl class="floor-details">{for details}</dl> } }
}

/// The family, model and quantity, as far as they are known.
pub fn about(ticket: &Ticket) -> String {
    let quantity = ticket.quantity.map(|count| match ticket.part_of {
        Some(whole) => t_with("schedule-part", &[("count", count.into()), ("whole", whole.into())]),
        None => t_with("floor-pieces", &[("count", count.into())]),
    });
    [ticket.family.clone(), ticket.model.clone(), quantity].into_iter().flatten().collect::<Vec<_>>().join(" · ")
}

/// Starting it out of turn pauses the lot that is running.
fn next_lot(floor: &Floor, post: &Post, (ticket, work): &(Ticket, Option<Work>), board: &Board) -> Html {
    let running = board.queue.iter().filter_map(|(_, work)| work.as_ref()).filter(|work| work.state == State::Running);
    let others = running.filter(|&other| Some(other) != work.as_ref());
    let pauses = others.map(|work| Tap { lot: work.lot.clone(), step: work.step.clone(), action: Action::Pause });
    let start = Tap { lot: ticket.lot.clone(), step: ticket.step.clone(), action: Action::Start };
    let start = floor.once(floor.tapper(post, pauses.chain([start]).collect()));
    let when = match (work, ticket.planned) {
        (Some(work), _) => t_with("floor-next.begun", &[("made", pieces(work.pieces()).into())]),
        (None, Some((start, _))) => language().moment(start),
        (None, None) => language().duration(ticket.minutes),
    };
    let lot = [("lot", lot_and_step(&ticket.lot, &ticket.step).into())];
    html! {
        <li>
            <div><strong>{t_with("floor-lot", &lot)}</strong><p>{about(ticket)}</p></div>
            <span class="push">{when}</span>
            <button type="button" aria-label={t_with("floor-next.switch-to", &lot)} aria-disabled={floor.is_resting.then_some("true")} onclick={start.reform(drop)}>{t("floor-next.switch")}</button>
        </li>
    }
}

fn last_entry(floor: &Floor, entry: Option<&Entry>) -> Html {
    let text = entry.map(|entry| {
        let args = [
            ("lot", lot_and_step(&entry.lot, &entry.step).into()),
            ("what", describe(entry).into()),
            ("when", language().moment(entry.at).into()),
        ];
        t_with("floor-last", &args)
    });
    let undo = entry.map(|entry| {
        let (store, press) = (floor.store.clone(), entry.press().to_owned());
        floor.once(Callback::from(move |()| {
            let press = press.clone();
            store.record(move |project| project.floor.take_back(&press));
        }))
    });
    html! {
        <div class="floor-last">
            <p role="status">{text}</p>
            if entry.is_some() { <SaveState /> }
            <Button label={t("floor-last.undo")} disabled={undo.is_none()} rests={floor.is_resting} onclick={undo.unwrap_or_default()} />
        </div>
    }
}

/// Says which plan a tablet works to, with the way back to the project's own.
fn source(floor: &Floor) -> Html {
    let Some(plan) = &floor.store.floor.received else { return Html::default() };
    let store = floor.store.clone();
    let leave = move |()| {
        let (again, plan) = (store.clone(), store.floor.received.clone());
        store.record(|project| project.floor.received = None);
        notify(Notice::info(t("floor-source.left")).with_action(t("common-undo"), move || {
            let plan = plan.clone();
            again.record(move |project| project.floor.received = plan);
        }));
    };
    html! {
        <>
            <p class="hint">{t_with("floor-source", &[("when", language().moment(plan.issued).into())])}</p>
            if !floor.store.floor.team_only { <Button class="quiet" label={t("floor-source.leave")} onclick={leave} /> }
        </>
    }
}
