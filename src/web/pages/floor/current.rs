//! The current lot in large type, with its buttons.

use super::tablet::{about, details};
use super::total::TotalDialog;
use super::{Floor, pieces};
use crate::floor::{Action, Pace, State, Tap, Ticket, Work};
use crate::web::prelude::*;

const COUNTS: [i32; 5] = [-1, 1, 5, 10, 50];
/// Finishing a lot with less than this share of it counted takes a second tap.
const NEARLY_ALL: f64 = 0.9;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub floor: Floor,
    pub sheet: usize,
    pub lot: (Ticket, Option<Work>),
}

#[derive(Clone, Copy, PartialEq)]
enum Question {
    Total,
    FinishShort,
}

#[function_component]
pub fn Current(Props { floor, sheet, lot: (ticket, work) }: &Props) -> Html {
    let asking = use_state_eq(|| None);
    let sheet = &floor.dispatch.sheets[*sheet];
    let pace = work.as_ref().map(|work| Pace::new(sheet, ticket, work, floor.now));
    let made = work.as_ref().map_or(0.0, Work::pieces);
    let expected = pace.map_or(ticket.quantity.map(|_| 0.0), |pace| pace.expected);
    let tap =
        |action| floor.tapper(&sheet.post, vec![Tap { lot: ticket.lot.clone(), step: ticket.step.clone(), action }]);
    let (state, label, action) = match work.as_ref().map(|work| work.state) {
        None => ("waiting", t("floor-start"), Action::Start),
        Some(State::Running) => ("running", t("floor-pause"), Action::Pause),
        Some(_) => ("paused", t("floor-resume"), Action::Start),
    };
    let count = |count: i32| {
        let disabled = work.is_none() || made + f64::from(count) < 0.0;
        html! { <Button label={format!("{count:+}").replace('-', "−")} {disabled} repeats=true onclick={tap(Action::Count(count))} /> }
    };
    let ask = |question: Option<Question>| {
        let asking = asking.setter();
        Callback::from(move |()| asking.set(question))
    };
    let onsave = {
        let counted = work.as_ref().and_then(|work| work.totals.last()).map_or(0.0, |&(_, total)| total as f64);
        let floor = floor.clone();
        let post = sheet.post.clone();
        let ticket = ticket.clone();
        let close = ask(None);
        move |total: f64| {
            let action = Action::Count((total - counted) as i32);
            floor.tapper(&post, vec![Tap { lot: ticket.lot.clone(), step: ticket.step.clone(), action }]).emit(());
            close.emit(());
        }
    };
    let finish = {
        let finish = floor.once(tap(Action::Finish));
        let close = ask(None);
        Callback::from(move |()| {
            close.emit(());
            finish.emit(());
        })
    };
    // A team that does not count at all is not asked.
    let short_of = ticket.quantity.filter(|quantity| made > 0.0 && made < NEARLY_ALL * quantity);
    let onfinish = if short_of.is_some() { ask(Some(Question::FinishShort)) } else { finish.clone() };
    html! {
        <>
            <div class="floor-head">
                <h2>{t_with("floor-lot", &[("lot", (&ticket.lot).into())])}</h2>
                <span class={classes!("floor-state", state)}>{t(&format!("floor-state.{state}"))}</span>
            </div>
            <p class="floor-about">
                if !ticket.step.is_empty() { <strong class="floor-step">{&ticket.step}</strong> }
                {about(ticket)}
            </p>
            {details(sheet, ticket)}
            <div class="floor-gauges">
                {gauge("made", t("floor-made"), Some(made), ticket.quantity)}
                {gauge("expected", t("floor-expected"), expected, ticket.quantity)}
            </div>
            <div class="floor-pace">
                {expected.filter(|_| pace.is_some()).map(|expected| standing_of(made, expected))}
                <p>{times(ticket, pace)}</p>
            </div>
            <div class="floor-counts" role="group" aria-label={t("floor-count")}>
                {for COUNTS.map(count)}
                <Button class="floor-total" label={t("floor-total")} disabled={work.is_none()} onclick={ask(Some(Question::Total))} />
            </div>
            <div class="floor-actions">
                <Button primary={action == Action::Start} {label} rests={floor.is_resting} onclick={floor.once(tap(action))} />
                <Button primary={work.is_some() && ticket.quantity.is_some_and(|quantity| made >= quantity)}
                    label={t("floor-finish")} disabled={work.is_none()} rests={floor.is_resting} onclick={onfinish} />
            </div>
            if let Some(opens) = pace.and_then(|pace| pace.opens) {
                <p class="callout warning">{t_with("floor-closed", &[("when", language().moment(opens).into())])}</p>
            }
            if *asking == Some(Question::Total) {
                <TotalDialog {made} quantity={ticket.quantity} {onsave} onclose={ask(None)} />
            }
            if let Some(quantity) = short_of.filter(|_| *asking == Some(Question::FinishShort)) {
                <Dialog title={t("floor-finish.title")} onclose={ask(None)}
                    footer={html! { <><Button primary=true label={t("floor-finish.anyway")} onclick={finish} /><Button label={t("common-cancel")} onclick={ask(None)} /></> }}>
                    <p>{t_with("floor-finish.short", &[("made", made.into()), ("quantity", quantity.into())])}</p>
                </Dialog>
            }
        </>
    }
}

fn gauge(class: &'static str, label: String, value: Option<f64>, quantity: Option<f64>) -> Html {
    html! {
        <div class={classes!("floor-gauge", class)}>
            <span>{&label}</span>
            <strong>{value.map_or("–".into(), pieces)}</strong>
            if let Some((value, quantity)) = value.zip(quantity) {
                <progress aria-label={label} max={quantity.to_string()} value={value.to_string()} />
            }
        </div>
    }
}

/// Within a twentieth of what is expected, or one piece, a team is on pace.
pub fn standing_of(made: f64, expected: f64) -> Html {
    let lead = made - expected;
    let args = [("count", lead.abs().into())];
    let (class, text) = match lead {
        _ if lead.abs() <= (expected / 20.0).max(1.0) => ("good", t("floor-pace")),
        0.0.. => ("good", t_with("floor-pace.ahead", &args)),
        _ => ("bad", t_with("floor-pace.behind", &args)),
    };
    html! { <strong {class}>{text}</strong> }
}

fn times(ticket: &Ticket, pace: Option<Pace>) -> String {
    let part = |id: &str, value: String| t_with(id, &[("value", value.into())]);
    let parts = [
        pace.map(|pace| part("floor-times.worked", language().duration(pace.minutes.floor()))),
        pace.is_none().then(|| part("floor-times.takes", language().duration(ticket.minutes))),
        pace.and_then(|pace| pace.ends).map(|end| part("floor-times.ends", language().moment(end))),
        ticket.planned.map(|(_, end)| part("floor-times", language().moment(end))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}
