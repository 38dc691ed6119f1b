//! Goal, start, Solve, and the settings behind "Advanced".

use super::planner::Planning;
use super::{export, paper};
use crate::present::chart::Look;
use crate::present::shown::{Shown, goal_name, method_name};
use crate::project::Project;
use crate::shop::{Goal, Method};
use crate::tables::Kind;
use crate::tables::shop::decisions::{CarryOver, ScheduleSettings};
use crate::web::browser::time;
use crate::web::prelude::*;

/// The minutes to spare before a due date that just in time begins with: a day.
const USUAL_MARGIN: f64 = 1440.0;

/// A change that asks for a new plan, even in place of one that the planner holds.
pub fn replan<T: 'static>(store: &Store, change: impl Fn(&mut ScheduleSettings, T) + Clone + 'static) -> Callback<T> {
    store.editor(move |project, value| {
        change(&mut project.schedule, value);
        project.plan.outdate();
    })
}

/// The choices, with the current one among them even if the data no longer supports it.
fn with_current<T: Copy + PartialEq>(supported: &[T], current: T) -> (Vec<T>, usize) {
    let mut choices = supported.to_vec();
    let at = choices.iter().position(|&choice| choice == current).unwrap_or_else(|| {
        choices.push(current);
        choices.len() - 1
    });
    (choices, at)
}

pub fn view(store: &Store, planning: &Planning, shown: Option<&Shown>, look: &Look) -> Html {
    let settings = &store.schedule;
    let (goals, goal) = with_current(shown.map_or(&Goal::ALL, |shown| &shown.goals), settings.goal);
    let goal_names: Vec<_> = goals.iter().copied().map(goal_name).collect();
    html! {
        <div>
            <div class="controls">
                <Select label={t("schedule-goal")} options={goal_names} selected={goal} onselect={replan(store, move |settings, at: usize| settings.goal = goals[at])} />
                <DateTimeField label={t("schedule-start")} value={settings.start} onchange={store.editor(|project, start| project.choose_start(start, time::now()))} />
                <SolveButton running={planning.solving} onsolve={&planning.solve} onstop={&planning.stop} />
                if let Some(shown) = shown {
                    <div class="row push">{export::menu(store, shown, look, planning.bound)}{paper::menu(store, shown, look)}</div>
                }
            </div>
            <Disclosure label={t("common-advanced")}>{advanced(store, shown)}</Disclosure>
        </div>
    }
}

fn advanced(store: &Store, shown: Option<&Shown>) -> Html {
    let settings = &store.schedule;
    let number = |id: &str, value: f64, min: f64, set: fn(&mut Project, f64)| {
        let onchange = store.editor(move |project, value: Option<f64>| set(project, value.unwrap_or(min)));
        html! { <NumberField label={t(id)} value={Some(value)} {min} max={1e6} {onchange} /> }
    };
    let check = |id: &str, checked: bool, set: fn(&mut Project, bool)| html! { <Check label={t(id)} {checked} onchange={store.editor(set)} /> };
    let group = |id: &str, fields: Vec<Html>| {
        html! { <div class="setting"><div><h3>{t(id)}</h3><p class="hint">{t(&format!("{id}.about"))}</p></div><div class="controls">{fields}</div></div> }
    };
    let look = settings.look_ahead;
    let (methods, method) = with_current(shown.map_or(&[Method::Best], |shown| &shown.methods), settings.method);
    let method_names: Vec<_> = methods.iter().copied().map(method_name).collect();
    let search = vec![
        html! { <Select label={t("schedule-method")} options={method_names} selected={method} onselect={replan(store, move |settings, at: usize| settings.method = methods[at])} /> },
        html! { <SecondsField seconds={store.plan.seconds} onchange={store.editor(|project, seconds| project.plan.seconds = seconds)} /> },
    ];
    let mut groups = vec![
        group("schedule-search", search),
        group(
            "schedule-experience",
            vec![
                carry_over(store),
                number("schedule-half-life", settings.half_life / 1440.0, 0.01, |project, days| {
                    project.schedule.half_life = days * 1440.0
                }),
            ],
        ),
    ];
    if store.has_due_dates() || settings.just_in_time.is_some() {
        groups.push(group("schedule-just-in-time", just_in_time(store)));
    }
    if store.tables.row_count(Kind::Ramps) > 0 {
        let onchange = store.editor(|project, minutes| project.schedule.day_minutes = minutes);
        let field = html! { <NumberField label={t("schedule-day-minutes")} value={settings.day_minutes} min=1.0 max=1440.0 optional=true {onchange} /> };
        groups.push(group("schedule-ramps", vec![field]));
    }
    if shown.is_none_or(|shown| shown.methods.iter().any(|method| method.is_atc())) {
        let mut fields = vec![
            number("schedule-k1", look.k1, 0.001, |project, value| project.schedule.look_ahead.k1 = value),
            number("schedule-k2", look.k2, 0.001, |project, value| project.schedule.look_ahead.k2 = value),
            number("schedule-k3", look.k3, 0.001, |project, value| project.schedule.look_ahead.k3 = value),
            number("schedule-kc", look.kc, 0.001, |project, value| project.schedule.look_ahead.kc = value),
            check("schedule-search-k", look.search, |project, on| project.schedule.look_ahead.search = on),
        ];
        fields.extend(shown.and_then(|shown| shown.look_ahead).filter(|_| look.search).map(|found| {
            html! { <span class="check hint">{t_with("schedule-found-k", &[("k1", found.k1.into()), ("k2", found.k2.into()), ("k3", found.k3.into())])}</span> }
        }));
        groups.push(group("schedule-look-ahead", fields));
    }
    if store.tables.row_count(Kind::Setups) > 0 {
        groups.push(group(
            "schedule-setups",
            vec![check("schedule-setups-ahead", settings.setups_ahead, |project, on| {
                project.schedule.setups_ahead = on
            })],
        ));
    }
    if shown.is_none_or(|shown| shown.metrics.saturation.is_some()) {
        let onchange =
            store.editor(|project, most: Option<f64>| project.schedule.most_in_a_row = most.map(|most| most as u32));
        let most = html! { <NumberField label={t("schedule-most-in-a-row")} value={settings.most_in_a_row.map(f64::from)} min=1.0 max={1e6} whole=true optional=true {onchange} /> };
        let penalty = number("schedule-repeat-penalty", settings.repeat_penalty, 0.0, |project, value| {
            project.schedule.repeat_penalty = value
        });
        groups.push(group("schedule-repeats", vec![most, penalty]));
    }
    groups.push(group("schedule-stability", stability(store)));
    html! { <div class="card">{groups}</div> }
}

fn carry_over(store: &Store) -> Html {
    let choices = [CarryOver::Ramps, CarryOver::RampsAndCurves, CarryOver::Nothing];
    let options =
        ["schedule-carry-over.ramps", "schedule-carry-over.all", "schedule-carry-over.nothing"].map(t).to_vec();
    let selected = choices.iter().position(|&choice| choice == store.schedule.carry_over).unwrap_or(0);
    let onselect = store.editor(move |project, at: usize| project.schedule.carry_over = choices[at]);
    html! { <Select label={t("schedule-carry-over")} {options} {selected} {onselect} /> }
}

fn stability(store: &Store) -> Vec<Html> {
    let commitments = &store.plan.commitments;
    let ondays = store.editor(|project, days: Option<f64>| project.plan.commitments.frozen_days = days.unwrap_or(0.0));
    let oncost = store.editor(|project, cost: Option<f64>| project.plan.commitments.move_cost = cost.unwrap_or(0.0));
    let cost = Some(commitments.move_cost).filter(|&cost| cost > 0.0);
    vec![
        html! { <NumberField label={t("schedule-frozen-days")} value={Some(commitments.frozen_days)} min=0.0 max=365.0 whole=true onchange={ondays} /> },
        html! { <NumberField label={t("schedule-move-cost")} value={cost} min=0.0 max={1e6} optional=true placeholder={t("schedule-move-cost.automatic")} onchange={oncost} /> },
    ]
}

fn just_in_time(store: &Store) -> Vec<Html> {
    let margin = store.schedule.just_in_time;
    let onchange = replan(store, |settings, on: bool| settings.just_in_time = on.then_some(USUAL_MARGIN));
    let switch = html! { <Check label={t("schedule-just-in-time.on")} checked={margin.is_some()} {onchange} /> };
    let field = margin.map(|minutes| {
        let onchange = replan(store, |settings, hours: Option<f64>| settings.just_in_time = hours.map(|hours| hours * 60.0));
        html! { <NumberField label={t("schedule-just-in-time.margin")} value={Some(minutes / 60.0)} max={1e6} {onchange} /> }
    });
    [switch].into_iter().chain(field).collect()
}
