//! The Learning curves page.

mod compare;
mod controls;
mod families;
mod fits;
mod judgement;
mod members;
mod ramp;
mod risk;

pub use risk::Risk;

use super::use_example;
use crate::jobs::learning::{FamiliesJob, FamiliesReport, FitJob, FitReport};
use crate::learning::CurveModel;
use crate::project::Project;
use crate::tables::learning::{EXAMPLES, decimals};
use crate::tables::{Area, Kind, shop};
use crate::web::data::DataBar;
use crate::web::keeping::open_beside;
use crate::web::prelude::*;
use crate::web::route::Page;

#[function_component]
pub fn LearningPage() -> Html {
    let store = use_store();
    use_example(Area::Learning, EXAMPLES);
    let tab = use_state_eq(|| 0);
    let grouping = use_job::<FamiliesJob>();
    let fitting = use_job::<FitJob>();

    let models = FamiliesJob { tables: store.tables.only(&[Kind::Models]), seed: 0 };
    let studied = use_mut_ref(|| None);
    let is_studied = studied.borrow().as_ref() == Some(&models) && !grouping.running;
    use_effect_with(models, {
        let grouping = grouping.clone();
        move |job| {
            studied.replace(Some(job.clone()));
            grouping.start(job);
        }
    });
    let families = grouping.report.clone().filter(|_| is_studied && grouping.fresh);

    // Counts of a model that has no family yet are fitted with the family that it will be given.
    let wanted = use_memo(
        (store.tables.of(Area::Learning), store.learning.fit.clone(), grouping.version),
        |(tables, settings, _)| {
            let mut tables = tables.clone();
            if let Some(families) = &families {
                families.write_missing(&mut tables, family_name);
            }
            FitJob { tables, settings: settings.clone() }
        },
    );
    let fitted = use_mut_ref(|| None);
    let is_fitted = fitted.borrow().as_ref() == Some(&wanted) && fitting.fresh && !fitting.running;
    use_effect_with((is_studied && !store.lacks(Area::Learning)).then(|| wanted.clone()), {
        let fitting = fitting.clone();
        move |job| {
            if let Some(job) = job.as_ref().filter(|_| *fitted.borrow() != *job) {
                fitted.replace(Some(job.clone()));
                fitting.start(job);
            }
        }
    });
    let report = fitting.report.clone().filter(|_| fitting.faults.is_empty());

    let onsend = {
        let (store, report, families) = (store.clone(), report.clone(), families.clone());
        Callback::from(move |()| report.iter().for_each(|report| send(&store, report.clone(), families.clone())))
    };
    let can_send = is_fitted && report.iter().flat_map(|report| &report.curves).any(|curve| curve.fit.is_some());
    let faults = Rc::new([fitting.faults.as_slice(), grouping.faults.as_slice()].concat());
    let examples: Vec<_> = EXAMPLES.iter().map(|example| example.key).collect();
    let onexample =
        store.editor(|project, at: usize| project.replace_tables(Area::Learning, &EXAMPLES[at].tables_in(language())));
    let tabs = vec![t("learning-tab-fits"), t("learning-tab-compare"), t("learning-tab-families")];
    html! {
        <>
            <DataBar area={Area::Learning} faults={faults.clone()} {examples} {onexample} />
            {controls::view(&store, can_send, onsend)}
            <FaultList {faults} />
            <div class="row">
                <Tabs label={t("learning-tabs")} options={tabs} selected={*tab} onselect={setter(&tab)} />
                if fitting.running { <span class="hint" role="status">{t("learning-fitting")}</span> }
            </div>
            {match (*tab, report) {
                (0, Some(report)) => html! { <fits::Fits {report} job={is_fitted.then_some(wanted)} /> },
                (0, None) => Html::default(),
                (1, report) => html! { <compare::Compare {report} /> },
                _ => html! { <families::Families report={grouping.report.clone().filter(|_| grouping.faults.is_empty())} /> },
            }}
        </>
    }
}

/// Writes the curves and every model's family, as one undo step. An example's curves never join the planner's own
/// tables: they go to the example's shop, in a new project.
fn send(store: &Store, report: Rc<FitReport>, families: Option<Rc<FamiliesReport>>) {
    let count = report.write_into(&mut store.tables.only(&[]));
    let placed = families.as_ref().map_or(0, |families| families.missing());
    let write = move |project: &mut Project| {
        report.write_into(&mut project.tables);
        families.inspect(|families| families.write_missing(&mut project.tables, family_name));
    };
    let is_apart = store.tables.is_example(Area::Learning) && store.tables.has_own(Area::Shop);
    match store.tables.example(Area::Learning).filter(|_| is_apart) {
        Some(key) => {
            let mut project = Project { name: t(&format!("example-{key}")), ..Project::default() };
            project.replace_tables(Area::Shop, &shop::EXAMPLES[0].tables_in(language()));
            project.replace_tables(Area::Learning, &store.tables.of(Area::Learning));
            write(&mut project);
            open_beside(store, project);
        }
        None => store.edit(write),
    }
    let mut text = t_with("learning-sent", &[("count", count.into())]);
    let is_unused = !is_apart && has_times_of_its_own(store);
    if is_unused {
        text = t_with("learning-sent-unused", &[("count", count.into())]);
    }
    if placed > 0 {
        text = format!("{text} {}", t_with("learning-placed", &[("count", placed.into())]));
    }
    let notice = if is_unused { Notice::info(text) } else { Notice::done(text) };
    notify(notice.with_action(t("learning-open-schedule"), || Page::Schedule.go(false)));
}

/// Standard minutes, a rate or a time win over a curve.
fn has_times_of_its_own(project: &Project) -> bool {
    let tables = project.tables.only(&[Kind::Lots, Kind::Routes, Kind::Times]);
    let mut own = tables.iter().filter(|(_, table)| table.example.is_none());
    own.any(|(_, table)| ["piece_time", "rate", "time"].iter().any(|key| table.cells(key).any(|cell| !cell.is_empty())))
}

fn family_name(number: usize) -> String {
    t_with("learning-family-name", &[("number", number.into())])
}

fn curve_name(model: CurveModel) -> String {
    t(&format!("learning-curve-{}", model.key()))
}

/// To three digits.
fn short(value: f64) -> String {
    language().number_up_to(value, decimals(value, 3))
}

/// The callback that sets a state.
fn setter<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    let state = state.setter();
    Callback::from(move |value| state.set(value))
}

/// A table of rows that are all at hand.
fn table(label: String, headers: Vec<String>, words: usize, marked: Option<usize>, rows: Vec<Vec<Html>>) -> Html {
    html! { <DataTable {label} {headers} {words} {marked} count={rows.len()} row={move |at: usize| rows[at].clone()} /> }
}
