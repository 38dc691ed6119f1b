//! A fit as efficiency against standard minutes, which can be sent to the schedule as a ramp.

use super::setter;
use crate::chart::plot::{Axis, Mark, Plot, Series};
use crate::learning::Curve;
use crate::progress::standard::{Known, Standard, USUAL_DAY_MINUTES, write_ramp};
use crate::tables::{Area, Kind, Tables};
use crate::web::data::{Gate, use_gate};
use crate::web::pages::schedule::use_planning;
use crate::web::prelude::*;
use crate::web::route::Page;

/// Above this, the standard minutes or the head count are more likely wrong than the team is fast.
const MOST_LIKELY: f64 = 2.0;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub team: String,
    pub family: String,
    pub curve: Curve,
}

#[function_component]
pub fn AsRamp(Props { team, family, curve }: &Props) -> Html {
    let store = use_store();
    let planning = use_planning();
    let gate = use_gate();
    // None until it is typed, or emptied.
    let piece_time = use_state(|| None);
    let people = use_state(|| None);
    let day_minutes = use_state(|| None);
    let scope = use_state_eq(|| 0);
    let known = use_memo((planning, store.tables.of(Area::Shop)), |(planning, tables)| {
        planning.report.as_ref().map(|report| Known::of(report, tables, team, family)).unwrap_or_default()
    });
    let piece_time_now = piece_time.unwrap_or(known.piece_time);
    let people_now = people.or(known.people).unwrap_or(1.0);
    let day_now = day_minutes.or(store.schedule.day_minutes).or(known.day_minutes).unwrap_or(USUAL_DAY_MINUTES);
    let standard = piece_time_now.map(|piece_time| Standard { piece_time, people: people_now, day_minutes: day_now });
    let efficiencies = standard.map(|standard| standard.efficiencies(curve));

    let scopes = scopes(&known, family);
    let selected = (*scope).min(scopes.len() - 1);
    let send = {
        let (store, gate) = (store.clone(), gate.clone());
        let scope = scopes[selected].clone();
        let efficiencies = efficiencies.clone();
        move |()| send(&store, &gate, scope.clone(), efficiencies.clone().unwrap_or_default())
    };
    let is_own = |kind| store.tables.get(kind).is_some_and(|table| table.example.is_none() && !table.rows.is_empty());
    let is_unlikely = efficiencies.iter().flatten().any(|&efficiency| efficiency > MOST_LIKELY);
    let would_mix = store.tables.is_example(Area::Learning) && [Kind::Lots, Kind::Ramps].into_iter().any(is_own);
    use_effect_with(efficiencies.clone(), {
        let faults = gate.faults.setter();
        move |_| faults.set(Vec::new())
    });
    html! {
        <Card title={t("learning-ramp")}>
            <p class="hint">{t("learning-ramp.about")}</p>
            <div class="controls">
                <NumberField label={t("learning-ramp.piece-time")} value={piece_time_now} min=0.001 optional=true onchange={setter(&piece_time).reform(Some)} />
                <NumberField label={t("learning-ramp.people")} value={people_now} min=0.1 onchange={setter(&people)} />
                <NumberField label={t("learning-ramp.day")} value={day_now} min=1.0 max=1440.0 onchange={setter(&day_minutes)} />
            </div>
            if let Some(efficiencies) = efficiencies {
                {chart(&efficiencies)}
                if is_unlikely {
                    <p class="callout warning">{t("learning-ramp.unlikely")}</p>
                }
                <div class="controls">
                    <Select label={t("learning-ramp.scope")} options={scopes.iter().map(Scope::label).collect::<Vec<_>>()}
                        {selected} onselect={setter(&scope)} />
                    <SubmitButton label={t("learning-ramp.send")} disabled={would_mix || is_unlikely} onclick={send} />
                </div>
                if would_mix { <p class="callout" role="status">{t("learning-ramp.example")}</p> }
                {gate.view()}
            }
        </Card>
    }
}

/// Whom a ramp is for. An empty name stands for all.
#[derive(Clone)]
struct Scope {
    team: String,
    family: String,
}

impl Scope {
    fn label(&self) -> String {
        let or_all = |name: &str, all: String| if name.is_empty() { all } else { name.into() };
        let team = or_all(&self.team, t("learning-ramp.all-teams"));
        format!("{team}, {}", or_all(&self.family, t("learning-ramp.all-styles")))
    }
}

/// A ramp may only name a team that the shop has.
fn scopes(known: &Known, family: &str) -> Vec<Scope> {
    let teams = known.team.iter().map(String::as_str).chain([""]);
    let families = ["", known.style.as_deref().unwrap_or(family)];
    teams.flat_map(|team| families.map(|family| Scope { team: team.into(), family: family.into() })).collect()
}

fn send(store: &Store, gate: &Gate, scope: Scope, efficiencies: Vec<f64>) {
    let text = t_with("learning-ramp.sent", &[("scope", scope.label().into())]);
    let write = move |tables: &mut Tables| write_ramp(tables, &scope.team, &scope.family, &efficiencies);
    let store = store.clone();
    gate.submit(Kind::Ramps, write.clone(), move || {
        store.edit(move |project| write(&mut project.tables));
        notify(Notice::done(text).with_action(t("learning-open-schedule"), || Page::Schedule.go(false)));
    });
}

fn chart(efficiencies: &[f64]) -> Html {
    let points = efficiencies.iter().zip(0..).map(|(efficiency, day)| (f64::from(day), 100.0 * efficiency));
    let series = vec![Series::new(t("learning-ramp.efficiency"), Mark::Bars, 0, points.collect())];
    let categories = (1..=efficiencies.len()).map(|day| day.to_string()).collect();
    let x = Axis { categories, ..Axis::new(t("learning-ramp.axis")) };
    let plot = Plot { title: t("learning-ramp"), x, y: Axis::zeroed(t("learning-ramp.efficiency")), series };
    let percents: Vec<_> = efficiencies.iter().map(|&efficiency| language().percent(efficiency, 0)).collect();
    html! {
        <>
            <PlotChart plot={Rc::new(plot)} height=200.0 />
            <p class="learning-ramp">{t_with("learning-ramp.days", &[("values", percents.join(", ").into())])}</p>
        </>
    }
}
