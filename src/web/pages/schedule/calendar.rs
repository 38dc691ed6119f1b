//! Short ways to fill the shifts table: a usual week, a day off, an extra shift.

use jiff::civil::Date;
use web_sys::HtmlInputElement;

use crate::calendar::date_time;
use crate::fault::Place;
use crate::present::shown::{Shown, some_of};
use crate::project::Project;
use crate::review::Holds;
use crate::tables::calendar::{add_shift, close_day};
use crate::tables::{Kind, Names, Tables};
use crate::web::browser::time;
use crate::web::data::{show_place, use_gate};
use crate::web::prelude::*;

const WEEKDAYS: [&str; 5] = ["monday", "tuesday", "wednesday", "thursday", "friday"];
const USUAL_SHIFTS: [(&str, &str); 2] = [("07:30", "12:00"), ("13:00", "17:18")];

#[derive(Properties, PartialEq)]
pub struct WorkingTimeProps {
    pub shown: Shown,
}

#[function_component]
pub fn WorkingTime(props: &WorkingTimeProps) -> Html {
    let store = use_store();
    let gate = use_gate();
    let team = use_state(|| 0);
    let [day, from, to] = [use_node_ref(), use_node_ref(), use_node_ref()];
    if store.tables.row_count(Kind::Shifts) == 0 {
        return html! {
            <Card title={t("schedule-calendar-title")}>
                <p>{t("schedule-no-shifts")}</p>
                <div class="row"><Button label={t("schedule-usual-week")} onclick={store.editor(|project, ()| usual_week(project))} /></div>
            </Card>
        };
    }
    let options: Vec<_> =
        [t("schedule-all-teams")].into_iter().chain(props.shown.teams.iter().map(|team| team.name.clone())).collect();
    let selected = (*team).min(options.len() - 1);
    let add = |open: bool| {
        let (store, gate, shown) = (store.clone(), gate.clone(), props.shown.clone());
        let inputs = [day.clone(), from.clone(), to.clone()];
        let team = if selected == 0 { String::new() } else { options[selected].clone() };
        move |()| {
            let [day, from, to] = inputs
                .each_ref()
                .map(|input| input.cast::<HtmlInputElement>().map(|input| input.value()).unwrap_or_default());
            let Some(date) = day.parse::<Date>().ok().filter(|_| !open || !from.is_empty() && !to.is_empty()) else {
                return notify(Notice::done(t("schedule-day-needed")));
            };
            let mut notice = Notice::done(t_with("schedule-day-added", &[("day", language().day(date.into()).into())]));
            if let Some(text) = pinned_on(&store, &shown, date, selected.checked_sub(1)).filter(|_| !open) {
                notice = Notice::info(text);
            }
            let (store, team) = (store.clone(), team.clone());
            let change = move |tables: &mut Tables| {
                let shifts = tables.edit(Kind::Shifts);
                if open { add_shift(shifts, date, &team, [&from, &to]) } else { close_day(shifts, date, &team) }
            };
            gate.submit(Kind::Shifts, change.clone(), move || {
                store.edit(move |project| change(&mut project.tables));
                notify(notice);
            });
        }
    };
    let input = |id: &str, node: &NodeRef, kind: &'static str| html! { <label class="field"><span>{t(id)}</span><input ref={node} type={kind} /></label> };
    let open_grid = |()| show_place(&Place { table: Some(Kind::Shifts.key().into()), ..Place::default() });
    let setter = team.setter();
    html! {
        <Card title={t("schedule-calendar-title")} actions={html! { <Button label={t("schedule-edit-shifts")} onclick={open_grid} /> }}>
            <p class="hint">{t("schedule-calendar-title.about")}</p>
            <div class="controls">
                {input("schedule-day", &day, "date")}
                <Select label={t("schedule-team")} options={options.clone()} {selected} onselect={move |at| setter.set(at)} />
                <Button label={t("schedule-day-off")} disabled={*gate.is_busy} onclick={add(false)} />
                {input("schedule-from", &from, "time")}
                {input("schedule-to", &to, "time")}
                <Button label={t("schedule-day-shift")} disabled={*gate.is_busy} onclick={add(true)} />
            </div>
            {gate.view()}
            {super::days::view(&store, &props.shown)}
        </Card>
    }
}

/// Names the lots that are pinned to a day, on one team or on any.
fn pinned_on(project: &Project, shown: &Shown, date: Date, team: Option<usize>) -> Option<String> {
    let start = shown.start?;
    let holds = Holds::of(shown, &project.plan.commitments.pins);
    let pinned = holds.dates().filter(|&(_, minute)| date_time(start, minute).date() == date);
    let operations = pinned.map(|(index, _)| &shown.operations[index]);
    let own = operations.filter(|operation| team.is_none_or(|team| team == operation.team));
    let lots: Names = own.map(|operation| &shown.lots[operation.lot].name).collect();
    let args = [("day", language().day(date.into()).into()), ("lots", some_of(lots.all()).into())];
    (!lots.all().is_empty()).then(|| t_with("schedule-day-added.pinned", &args))
}

fn usual_week(project: &mut Project) {
    project.choose_start(project.schedule.start.or(Some(time::now())), time::now());
    for (day, (from, to)) in WEEKDAYS.into_iter().flat_map(|day| USUAL_SHIFTS.map(|shift| (day, shift))) {
        project.tables.edit(Kind::Shifts).push([("day", day.into()), ("from", from.into()), ("to", to.into())]);
    }
}
