//! The chosen lot: its columns, its steps and waits, and buttons to move and pin it.

use super::explain::RuleChoices;
use super::hand;
use super::split::Splitting;
use crate::calendar::{date_time, elapsed};
use crate::present::field::Field;
use crate::present::shown::{Shown, some_of};
use crate::report::Operation;
use crate::review::{Delay, Hold, Holds, Lack, Links, Wait};
use crate::sort::Sorting;
use crate::web::prelude::*;

/// An operation by name, so that it stays chosen when the plan changes.
#[derive(Clone, PartialEq)]
pub struct Selection {
    lot: String,
    step: String,
    /// Tells the parts of a step apart.
    team: String,
}

impl Selection {
    pub fn of(shown: &Shown, index: usize) -> Self {
        let operation = &shown.operations[index];
        Self {
            lot: shown.lots[operation.lot].name.clone(),
            step: shown.step_label(operation).into(),
            team: shown.teams[operation.team].name.clone(),
        }
    }

    /// The step at which the lot waits longest, or else its last.
    pub fn of_lot(shown: &Shown, lot: usize) -> Option<Self> {
        let delay = Delay::of(&Links::of(shown), lot);
        delay.deciding().or(delay.waits.first()).map(|wait| Self::of(shown, wait.operation))
    }

    pub fn find(&self, shown: &Shown) -> Option<usize> {
        let lot = shown.lots.iter().position(|lot| lot.name == self.lot)?;
        let is_of_step = |operation: &Operation| operation.lot == lot && shown.step_label(operation) == self.step;
        let is_same = |operation: &Operation| is_of_step(operation) && shown.teams[operation.team].name == self.team;
        shown.operations.iter().position(is_same).or_else(|| shown.operations.iter().position(is_of_step))
    }
}

#[derive(Properties, PartialEq)]
pub struct LotPanelProps {
    pub shown: Shown,
    pub bar: usize,
    pub onmove: Callback<Move>,
    pub onselect: Callback<Option<usize>>,
}

#[function_component]
pub fn LotPanel(props: &LotPanelProps) -> Html {
    let store = use_store();
    let shown = &props.shown;
    let operation = &shown.operations[props.bar];
    let lot = operation.lot;
    let links = Links::of(shown);
    let fact = |field: Field| {
        let text = Some(field.text(shown, lot)).filter(|text| !text.is_empty())?;
        let class = (field == Field::Late && shown.is_late(lot)).then_some("bad");
        Some(html! { <div><dt>{field.name(shown)}</dt><dd {class}>{text}</dd></div> })
    };
    let facts = Field::descriptive(shown).into_iter().chain(Field::figures(shown)).filter_map(fact);
    let dispatched =
        store.schedule.method.is_dispatching() && store.plan.current.as_ref().is_some_and(|saved| !saved.held);
    html! {
        <div class="lot stack">
            <div class="card-head">
                <h3>{t_with("schedule-lot", &[("name", shown.lots[lot].name.as_str().into())])}</h3>
                <div class="row inline-fields">{moving(props)}{pinning(&store, shown, props.bar, links.of_lot(lot))}</div>
            </div>
            <dl class="facts">{for facts}</dl>
            if shown.is_late(lot) {
                <p><strong>{t("schedule-why-late")}</strong>{" "}{why_late(shown, lot, &Delay::of(&links, lot))}</p>
            }
            {steps(props, &links)}
            if shown.tasks[operation.task].split.is_some() {
                <Splitting key={format!("{} {:?}", operation.task, operation.part)} shown={shown.clone()} bar={props.bar} />
            }
            if dispatched { <RuleChoices shown={shown.clone()} {lot} /> }
        </div>
    }
}

fn why_late(shown: &Shown, lot: usize, delay: &Delay) -> String {
    let info = &shown.lots[lot];
    let due = info.due.unwrap_or_default();
    let mut reasons = Vec::new();
    if due <= 0.0 {
        reasons.push(t("review-why.overdue"));
    } else if info.release > 0.0 {
        reasons.push(t_with("review-why.release", &[("when", shown.when(info.release).into())]));
    }
    reasons.extend(delay.after_lot.map(|other| {
        let ends = shown.when(shown.lot_times[other].completion);
        t_with("review-why.after", &[("lot", shown.lots[other].name.as_str().into()), ("when", ends.into())])
    }));
    reasons.extend(delay.deciding().map(|wait| {
        let operation = &shown.operations[wait.operation];
        let step = shown.step_label(operation);
        let args = [
            ("step", step.into()),
            ("team", shown.team_name(operation.team).into()),
            ("time", shown.length(wait.minutes).into()),
            ("what", ahead(shown, wait).into()),
        ];
        let id = match wait.lack {
            Some(Lack::Resource(_)) => "review-why.resource",
            Some(Lack::Delivery { .. }) => "review-why.delivery",
            None if step.is_empty() => "review-why.queue",
            None => "review-why.step",
        };
        t_with(id, &args)
    }));
    let over = shown.dates.worked(due, shown.lot_times[lot].completion);
    if due > 0.0 && (over > delay.minutes() || delay.deciding().is_none()) {
        reasons.push(t("review-why.work"));
    }
    reasons.join(" ")
}

/// What the operation lacked; or else the lots that the team did meanwhile, the longest first.
fn ahead(shown: &Shown, wait: &Wait) -> String {
    match wait.lack {
        Some(Lack::Resource(resource)) => return shown.resources[resource].name.clone(),
        Some(Lack::Delivery { material, supply }) => {
            let material = &shown.materials[material];
            let when = shown.delivery_time(material.supplies[supply].at);
            return t_with("review-delivery", &[("material", (&material.name).into()), ("when", when.into())]);
        }
        None => {}
    }
    let mut behind: Vec<_> = wait.behind.clone().collect();
    behind.sort_falling(|&index| shown.operations[index].worked);
    let names: Vec<_> = behind.iter().map(|&index| shown.lots[shown.operations[index].lot].name.clone()).collect();
    some_of(&names)
}

fn steps(props: &LotPanelProps, links: &Links) -> Html {
    let shown = props.shown.clone();
    let route = links.of_lot(shown.operations[props.bar].lot);
    let marked = route.iter().position(|&index| index == props.bar).filter(|_| route.len() > 1);
    let waits: Vec<_> = route.iter().map(|&index| Wait::of(links, index)).collect();
    let ids = [
        "review-step",
        "schedule-team",
        "review-behind",
        "review-waited",
        "review-work",
        "schedule-start",
        "schedule-end",
    ];
    let onselect = props.onselect.clone();
    let row = move |at: usize| {
        let wait = &waits[at];
        let index = wait.operation;
        let operation = &shown.operations[index];
        let label = Some(shown.step_label(operation).to_owned()).filter(|label| !label.is_empty());
        let name = html! { <Button class="link" label={label.unwrap_or_else(|| (at + 1).to_string())} onclick={onselect.reform(move |()| Some(index))} /> };
        let has_waited = wait.minutes > 1e-6;
        let cells = [
            [shown.team_name(operation.team)].into_iter().chain(shown.share(operation)).collect::<Vec<_>>().join(" · "),
            if has_waited { ahead(&shown, wait) } else { String::new() },
            if has_waited { shown.length(wait.minutes) } else { "–".into() },
            shown.work(operation),
            shown.when_exactly(operation.start),
            shown.when_exactly(operation.end),
        ];
        [name].into_iter().chain(cells.map(Html::from)).collect()
    };
    html! { <DataTable label={t("review-steps")} headers={ids.map(t).to_vec()} count={route.len()} {row} {marked} words=3 /> }
}

fn moving(LotPanelProps { shown, bar, onmove, .. }: &LotPanelProps) -> Html {
    let bar = *bar;
    let operation = shown.operations[bar];
    let position = shown.position(bar);
    let teams = shown.eligible(&operation).to_vec();
    let options: Vec<_> = teams.iter().map(|&team| shown.team_name(team)).collect();
    let selected = teams.iter().position(|&team| team == operation.team).unwrap_or(0);
    let to_team = {
        let shown = shown.clone();
        onmove.reform(move |at: usize| {
            let position = shown.queue(teams[at]).iter().filter(|other| other.start < operation.start).count();
            Move { bar, row: teams[at], position }
        })
    };
    let step = |position: usize| onmove.reform(move |()| Move { bar, row: operation.team, position });
    html! {
        <>
            <Select label={t("schedule-team")} {options} {selected} onselect={to_team} />
            <Button repeats=true label={t("schedule-earlier")} disabled={position == 0} onclick={step(position.saturating_sub(1))} />
            <Button repeats=true label={t("schedule-later")} disabled={position + 1 == shown.queue(operation.team).len()} onclick={step(position + 1)} />
        </>
    }
}

fn pinning(store: &Store, shown: &Shown, bar: usize, route: Vec<usize>) -> Html {
    let holds = Holds::of(shown, &store.plan.commitments.pins);
    let button = |id: &str, operations: Vec<usize>, hold: fn(&Shown, usize) -> Option<Hold>| {
        let (store, shown) = (store.clone(), shown.clone());
        html! { <Button label={t(id)} onclick={move |()| hand::pin(&store, &shown, &operations, |index| hold(&shown, index))} /> }
    };
    let its_date = |shown: &Shown, index: usize| Some(Hold::Date(shown.operations[index].start));
    let date = match (holds.get(bar), shown.start) {
        (Some(Hold::Date(minute)), Some(start)) => {
            let (store, shown) = (store.clone(), shown.clone());
            let onchange = move |moment: Option<_>| {
                hand::pin(&store, &shown, &[bar], |_| moment.map(|moment| Hold::Date(elapsed(start, moment))))
            };
            html! { <DateTimeField label={t("column-plan-pinned-to")} value={Some(date_time(start, minute))} {onchange} /> }
        }
        _ => Html::default(),
    };
    let pinned = route.iter().filter(|&&index| holds.get(index).is_some()).count();
    let is_pinned = holds.get(bar).is_some();
    html! {
        <>
            {date}
            if is_pinned { {button("schedule-unpin", vec![bar], |_, _| None)} }
            if pinned > usize::from(is_pinned) { {button("schedule-unpin.order", route.clone(), |_, _| None)} }
            <Menu label={t("schedule-pin")}>
                {button("schedule-pin.date", vec![bar], its_date)}
                {button("schedule-pin.place", vec![bar], |_, _| Some(Hold::Place))}
                if route.len() > 1 { {button("schedule-pin.order", route.clone(), its_date)} }
            </Menu>
        </>
    }
}
