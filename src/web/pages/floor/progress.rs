//! The planner's view: where each team stands, and the way to and from its tablet.

use jiff::civil::DateTime;

use super::codes::{CodeDialog, Showing};
use super::current::standing_of;
use super::refit::Refit;
use super::replan::Replan;
use super::scanner::ScanButton;

use super::{Floor, FloorProps, exchange, lot_and_step, pieces};
use crate::floor::{Board, Pace, State};

use crate::web::browser::time::now;
use crate::web::pages::schedule::Shortfalls;
use crate::web::prelude::*;

#[function_component]
pub fn Progress(FloorProps { floor }: &FloorProps) -> Html {
    let showing = use_state(|| None::<Showing>);
    let show = Callback::from({
        let showing = showing.setter();
        move |code| showing.set(code)
    });
    let send_all = {
        let floor = floor.clone();
        move |()| exchange::send_plan(&floor, &floor.dispatch.sheets)
    };
    let row = {
        let (floor, show) = (floor.clone(), show.clone());
        move |index| team_row(&floor, index, &show)
    };
    let headers = ["team", "lot", "pace", "made", "expected", "finished", "heard", "plan"];
    let headers = headers.map(|key| t(&format!("floor-teams.{key}"))).to_vec();
    let actions = html! {
        <>
            <Button label={t("floor-send-all")} onclick={send_all} />
            <ScanButton label={t("floor-scan-progress")} />
            {exchange::picker( t("floor-open-progress"))}
        </>
    };
    html! {
        <>
            <Card title={t("floor-teams")} {actions}>
                <p class="hint">{t("floor-teams.about")}</p>
                <DataTable label={t("floor-teams")} {headers} count={floor.dispatch.sheets.len()} words=3 {row} />
            </Card>
            if floor.store.floor.from_plant.is_none() {
                <Shortfalls />
                <div class="columns">
                    <Replan floor={floor.clone()} />
                    <Refit floor={floor.clone()} />
                </div>
            }
            {period(&floor.store)}
            if let Some(showing) = (*showing).clone() { <CodeDialog {showing} onclose={show.reform(|()| None)} /> }
        </>
    }
}

fn team_row(floor: &Floor, index: usize, show: &Callback<Option<Showing>>) -> Vec<Html> {
    let sheet = &floor.dispatch.sheets[index];
    let board = Board::new(sheet, &floor.works);
    let post = sheet.post.folded();
    let heard = floor.works.iter().filter(|work| work.post.folded() == post).map(|work| work.last_entry).max();
    let current = board.queue.first().and_then(|(ticket, work)| Some((ticket, work.as_ref()?)));
    // A tablet's news is as old as its last entry, so its pace is read at that moment.
    let expected = current.and_then(|(ticket, work)| Pace::new(sheet, ticket, work, work.last_entry).expected);
    let pace = match current.map(|(_, work)| work) {
        Some(work) if work.state == State::Paused => Some(t("floor-state.paused").into()),
        work => work.zip(expected).map(|(work, expected)| standing_of(work.pieces(), expected)),
    };
    let cell = |text: Option<String>| Html::from(text.unwrap_or_else(|| "–".into()));
    let (for_file, for_link) = (floor.clone(), floor.clone());
    let send = move |()| exchange::send_plan(&for_file, &for_file.dispatch.sheets[index..=index]);
    let link = move |()| exchange::copy_plan_link(&for_link, &for_link.dispatch.sheets[index]);
    let for_code = floor.clone();
    let code = show.reform(move |()| Some(exchange::plan_code(&for_code, &for_code.dispatch.sheets[index])));
    vec![
        sheet.post.label().into(),
        cell(current.map(|(ticket, _)| lot_and_step(&ticket.lot, &ticket.step))),
        pace.unwrap_or_else(|| cell(None)),
        cell(current.map(|(_, work)| pieces(work.pieces()))),
        cell(expected.map(pieces)),
        format!("{} / {}", board.finished, board.finished + board.queue.len()).into(),
        cell(heard.map(|at| language().moment(at))),
        html! {
            <>
                <Button label={t("floor-show-code")} onclick={code} />{" "}
                <Button label={t("floor-send-file")} onclick={send} />{" "}
                <Button label={t("floor-copy-link")} onclick={link} />
            </>
        },
    ]
}

/// Sets earlier entries aside, as when new lots take the names of old ones.
fn period(store: &Store) -> Html {
    let onchange = Callback::from({
        let store = store.clone();
        move |since: Option<DateTime>| {
            // Taps before a moment in the future would vanish as they were made.
            store.record(move |project| project.floor.count_since(since.map(|since| since.min(now()))));
            store.edit(|project| {
                project.plan.commitments.tapped.clear();
                project.plan.assumptions.clear();
            });
        }
    });
    html! {
        <Disclosure label={t("floor-period")}>
            <p class="hint">{t("floor-period.about")}</p>
            <div class="controls">
                <DateTimeField label={t("floor-period.since")} value={store.floor.since} onchange={onchange.clone()} />
                <Button label={t("floor-period.now")} onclick={onchange.reform(|()| Some(now()))} />
            </div>
        </Disclosure>
    }
}
