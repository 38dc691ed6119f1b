//! The kind of line, the goal, Solve, and the settings behind "Advanced".

use super::planner::Planner;
use super::request::{efficiency, filled};
use crate::line::{Layout, MOST_STATIONS};
use crate::project::line::{EfficiencySource, LineGoal, LineSettings};
use crate::tables::line::has_stations;
use crate::web::prelude::*;

const LAYOUTS: [(Layout, &str); 4] = [
    (Layout::Rebalance, "line-layout-rebalance"),
    (Layout::Redesign, "line-layout-redesign"),
    (Layout::Design, "line-layout-design"),
    (Layout::Classic, "line-layout-classic"),
];
/// Work groups have the first two only.
const GOALS: [(LineGoal, &str); 6] = [
    (LineGoal::Rate, "line-goal-rate"),
    (LineGoal::Cycle, "line-goal-cycle"),
    (LineGoal::Stations, "line-goal-stations"),
    (LineGoal::StationRange, "line-goal-station-range"),
    (LineGoal::CycleRange, "line-goal-cycle-range"),
    (LineGoal::Fit, "line-goal-fit"),
];
const SOURCES: [(EfficiencySource, &str); 3] = [
    (EfficiencySource::Given, "line-source-given"),
    (EfficiencySource::Learning, "line-source-learning"),
    (EfficiencySource::Smoothing, "line-source-smoothing"),
];

/// The least and most that a field takes; it takes whole numbers if the least is 1.
pub const POSITIVE: (f64, f64) = (1e-6, 1e9);
const COUNT: (f64, f64) = (1.0, MOST_STATIONS as f64);

pub fn field(
    store: &Store,
    id: &str,
    value: Option<f64>,
    (min, max): (f64, f64),
    set: fn(&mut LineSettings, f64),
) -> Html {
    let onchange =
        store.editor(move |project, value: Option<f64>| set(&mut project.line.settings, value.unwrap_or(min)));
    html! { <NumberField key={id} label={t(id)} {value} {min} {max} whole={min == 1.0} {onchange} /> }
}

fn choice(store: &Store, id: &str, options: &[&str], selected: usize, set: fn(&mut LineSettings, usize)) -> Html {
    let options: Vec<String> = options.iter().map(|id| t(id)).collect();
    let onselect = store.editor(move |project, at| set(&mut project.line.settings, at));
    html! { <Select key={id} label={t(id)} {options} {selected} {onselect} /> }
}

pub fn source_choice(store: &Store, id: &str) -> Html {
    let selected = store.line.settings.efficiency_from as usize;
    choice(store, id, &SOURCES.map(|own| own.1), selected, |settings, at| {
        settings.efficiency_from = SOURCES[at].0;
        settings.goal = LineGoal::Rate;
    })
}

pub fn view(store: &Store, planner: &Planner) -> Html {
    let settings = filled(store);
    let layout = settings.layout.unwrap_or(Layout::Classic);
    let goals = &GOALS.map(|own| own.1)[..if layout == Layout::Classic { GOALS.len() } else { 2 }];
    let mut fields = vec![
        choice(store, "line-layout", &LAYOUTS.map(|own| own.1), layout as usize, |settings, at| {
            settings.layout = Some(LAYOUTS[at].0)
        }),
        choice(store, "line-goal", goals, settings.goal as usize, |settings, at| settings.goal = GOALS[at].0),
    ];
    fields.extend(goal_fields(store, &settings));
    if layout == Layout::Design {
        let onchange =
            store.editor(|project, limit: Option<f64>| project.line.settings.max_workers = limit.map(|own| own as u32));
        fields.push(html! {
            <NumberField key="limit" label={t("line-max-workers")} value={settings.max_workers.map(f64::from)} min={1.0} max={1000.0}
                whole=true optional=true placeholder={t("line-no-limit")} {onchange} />
        });
    }
    let own = &store.line.settings;
    let given = match settings.goal {
        LineGoal::Rate => own.units_an_hour,
        LineGoal::Cycle | LineGoal::CycleRange => own.cycle,
        _ => own.stations,
    };
    let is_example = store.tables.get(crate::tables::Kind::Tasks).is_none_or(|tasks| tasks.example.is_some());
    let notes = [
        (given.is_none() && !is_example, "line-suggested"),
        (layout.is_open() && has_stations(&store.tables), "line-stations-aside"),
        (layout == Layout::Redesign, "line-layout-redesign.about"),
    ];
    html! {
        <div>
            <div class="controls line-controls">
                <>{for fields}</>
                <SecondsField seconds={settings.seconds} onchange={store.editor(|project, seconds| project.line.settings.seconds = seconds)} />
                <SolveButton running={planner.running} onsolve={&planner.solve} onstop={&planner.stop} />
            </div>
            {for notes.into_iter().filter(|note| note.0).map(|(_, id)| html! { <p class="hint line-note">{t(id)}</p> })}
            if layout != Layout::Classic {
                <Disclosure label={t("common-advanced")}>
                    <div class="controls">
                        {field(store, "line-crew-loss", Some(100.0 * settings.crew_loss), (0.0, 50.0), |settings, own| settings.crew_loss = own / 100.0)}
                        {field(store, "line-facilitator-time", Some(100.0 * settings.facilitator), (0.0, 100.0), |settings, own| settings.facilitator = own / 100.0)}
                    </div>
                    <p class="hint">{t("line-crew-loss.about")}</p>
                    <p class="hint">{t("line-facilitator-time.about")}</p>
                </Disclosure>
            }
        </div>
    }
}

fn goal_fields(store: &Store, settings: &LineSettings) -> Vec<Html> {
    let cycle = |id| field(store, id, settings.cycle, POSITIVE, |settings, own| settings.cycle = Some(own));
    let stations = |id| field(store, id, settings.stations, COUNT, |settings, own| settings.stations = Some(own));
    match settings.goal {
        LineGoal::Rate => {
            let percent = efficiency(&store.tables, settings).ok().map(|share| (1e4 * share).round() / 100.0);
            vec![
                field(store, "line-rate", settings.units_an_hour, POSITIVE, |settings, own| {
                    settings.units_an_hour = Some(own)
                }),
                // From 2, so that a share such as 0.85 is refused and not read as under one percent.
                field(store, "line-efficiency", percent, (2.0, 200.0), |settings, own| {
                    settings.efficiency = own / 100.0;
                    settings.efficiency_from = EfficiencySource::Given;
                }),
                source_choice(store, "line-source"),
            ]
        }
        LineGoal::Cycle => vec![cycle("line-cycle-field")],
        LineGoal::Stations => vec![stations("line-stations")],
        LineGoal::Fit => vec![stations("line-stations"), cycle("line-cycle-field")],
        LineGoal::StationRange => vec![
            stations("line-least-stations"),
            field(store, "line-most-stations", settings.most_stations, COUNT, |settings, own| {
                settings.most_stations = Some(own)
            }),
        ],
        LineGoal::CycleRange => vec![
            cycle("line-shortest-cycle"),
            field(store, "line-longest-cycle", settings.longest_cycle, POSITIVE, |settings, own| {
                settings.longest_cycle = Some(own)
            }),
        ],
    }
}
