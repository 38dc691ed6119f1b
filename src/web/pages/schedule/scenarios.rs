//! Saved scenarios, and any two of them side by side.

use std::collections::BTreeMap;

use super::planner::{score_job, use_planning};
use crate::calendar::elapsed;
use crate::jobs::schedule::ScoreJob;
use crate::present::shown::Shown;
use crate::review::Links;
use crate::web::prelude::*;

#[function_component]
pub fn Scenarios() -> Html {
    let store = use_store();
    let planning = use_planning();
    let name = use_state(String::new);
    // Index 0 is the current plan.
    let chosen = use_state(|| [1, 0]);
    let jobs = [use_job::<ScoreJob>(), use_job::<ScoreJob>()];
    let saved = &store.plan.scenarios;
    let sides = chosen.map(|at: usize| at.checked_sub(1).and_then(|at| store.scenario_at(at)));
    use_effect_with(sides.clone(), {
        let jobs = jobs.clone();
        move |sides| {
            for (job, side) in jobs.iter().zip(sides) {
                job.clear();
                side.as_ref().inspect(|scenario| job.start(&score_job(scenario)));
            }
        }
    });
    let default_name = t_with("schedule-scenario-name", &[("number", (saved.len() + 1).into())]);
    let save = {
        let (store, reset) = (store.clone(), name.setter());
        let name = if name.trim().is_empty() { default_name.clone() } else { name.trim().into() };
        move |()| {
            let name = name.clone();
            store.edit(move |project| project.save_scenario(name));
            reset.set(String::new());
        }
    };
    let row = {
        let store = store.clone();
        move |at: usize| {
            let scenario = store.plan.scenarios[at].clone();
            let name = scenario.name.clone();
            let restore = store.editor(move |project, ()| project.restore(&scenario));
            let delete = store.editor(move |project, ()| {
                _ = (at < project.plan.scenarios.len()).then(|| project.plan.scenarios.remove(at))
            });
            vec![
                name.into(),
                html! { <div class="row"><Button label={t("schedule-restore")} onclick={restore} /><Button label={t("keeping-delete")} onclick={delete} /></div> },
            ]
        }
    };
    let options: Vec<_> =
        [t("schedule-current")].into_iter().chain(saved.iter().map(|scenario| scenario.name.clone())).collect();
    let at = chosen.map(|at| if at < options.len() { at } else { 0 });
    let pick = |side: usize, label: String| {
        let chosen = chosen.clone();
        let onselect = move |to: usize| chosen.set(if side == 0 { [to, chosen[1]] } else { [chosen[0], to] });
        html! { <Select {label} options={options.clone()} selected={at[side]} {onselect} /> }
    };
    let reports = [0, 1].map(|side| {
        if sides[side].is_some() { jobs[side].report.clone() } else { planning.report.clone() }.map(Shown::new)
    });
    let rename = name.setter();
    html! {
        <Card title={t("schedule-tab-scenarios")}>
            <p class="hint">{t("schedule-scenarios-about")}</p>
            <div class="controls">
                <TextField label={t("schedule-scenario")} value={(*name).clone()} placeholder={default_name} onchange={move |name| rename.set(name)} />
                <Button label={t("schedule-save-scenario")} disabled={!planning.settled} onclick={save} />
            </div>
            if !saved.is_empty() {
                <DataTable label={t("schedule-tab-scenarios")} headers={vec![t("schedule-scenario"), t("common-actions")]} count={saved.len()} {row} words=2 />
                <div class="controls">{pick(0, t("schedule-compare-this"))}{pick(1, t("schedule-compare-with"))}</div>
                {for jobs.iter().map(|job| html! { <FaultList faults={job.faults.clone()} /> })}
                if let [Some(first), Some(second)] = &reports {
                    <div class="stack">{figures(first, second, at.map(|at| &options[at]))}{changes(first, second, at.map(|at| &options[at]))}</div>
                }
            }
        </Card>
    }
}

fn figures(first: &Shown, second: &Shown, names: [&String; 2]) -> Html {
    let measures = second.measures();
    let metrics = [first.metrics.clone(), second.metrics.clone()];
    let count = measures.len();
    let row = move |at: usize| {
        let measure = &measures[at];
        let [before, after] = metrics.each_ref().map(measure.read);
        let change = format!("{}{}", if after > before { "+" } else { "" }, (measure.write)(after - before));
        [measure.name.clone(), (measure.write)(before), (measure.write)(after), change].map(Html::from).to_vec()
    };
    let headers = vec![t("schedule-figure"), names[0].clone(), names[1].clone(), t("schedule-change")];
    html! { <div><h3>{t("schedule-figures")}</h3><DataTable label={t("schedule-figures")} {headers} {count} {row} /></div> }
}

/// A lot's team and position at each step of its route, and its finish.
struct Path {
    places: String,
    ready: f64,
}

fn paths(shown: &Shown) -> BTreeMap<&str, Path> {
    let mut places = vec![Vec::new(); shown.lots.len()];
    for index in Links::of(shown).in_route_order() {
        let operation = &shown.operations[index];
        places[operation.lot].push(format!("{} #{}", shown.teams[operation.team].name, shown.position(index) + 1));
    }
    let path = |lot: usize| Path { places: places[lot].join(" → "), ready: shown.lot_times[lot].completion };
    (0..shown.lots.len()).map(|lot| (shown.lots[lot].name.as_str(), path(lot))).collect()
}

fn changes(first: &Shown, second: &Shown, names: [&String; 2]) -> Html {
    let before = paths(first);
    let after = paths(second);
    // Both finishes count from their own plan's start.
    let shift = first.start.zip(second.start).map_or(0.0, |(first, second)| elapsed(first, second));
    let lots = first.lots.iter().chain(second.lots.iter().filter(|lot| !before.contains_key(lot.name.as_str())));
    let change = |name: &String| {
        let [was, is] = [&before, &after].map(|paths| paths.get(name.as_str()));
        let stays = |(was, is): (&Path, &Path)| was.places == is.places && (is.ready + shift - was.ready).abs() < 0.5;
        if was.zip(is).is_some_and(stays) {
            return None;
        }
        let places = |path: Option<&Path>| path.map_or("–".into(), |path| path.places.clone());
        let ready =
            |path: Option<&Path>, shown: &Shown| path.map_or("–".into(), |path| shown.when_exactly(path.ready));
        Some([name.clone(), places(was), places(is), format!("{} → {}", ready(was, first), ready(is, second))])
    };
    let rows: Vec<_> = lots.filter_map(|lot| change(&lot.name)).collect();
    let title = t_with("schedule-moved", &[("count", rows.len().into())]);
    let headers = vec![t("column-lots-lot"), names[0].clone(), names[1].clone(), t("review-ready")];
    let count = rows.len();
    let row = move |at: usize| rows[at].clone().map(Html::from).to_vec();
    html! { <div><h3>{&title}</h3>if count > 0 { <DataTable label={title.clone()} {headers} {count} {row} words=4 /> }</div> }
}
