//! Lots that will be short of good pieces, each with a way to make more.

use super::use_planning;
use crate::progress::shortfall::plan_rest;
use crate::tables::shop::Shortfall;
use crate::web::prelude::*;

#[function_component]
pub fn Shortfalls() -> Html {
    let store = use_store();
    let planning = use_planning();
    let Some(report) = planning.report.clone().filter(|report| !report.history.shortfalls.is_empty()) else {
        return Html::default();
    };
    let count = report.history.shortfalls.len();
    let row = move |index: usize| {
        let shortfall = &report.history.shortfalls[index];
        let button = |label: String, goes_on: bool| {
            let (store, shortfall) = (store.clone(), shortfall.clone());
            html! { <Button {label} disabled={!planning.current} onclick={move |()| add_rest(&store, &shortfall, goes_on)} /> }
        };
        let actions = match shortfall.steps_passed.is_empty() {
            true => button(t("floor-short.plan"), false),
            false => {
                html! { <>{button(t("floor-short.from-here"), true)}{" "}{button(t("floor-short.from-start"), false)}</> }
            }
        };
        let numbers = [shortfall.quantity, shortfall.missing].map(|pieces| language().number_up_to(pieces, 1));
        let cells = [shortfall.lot.clone(), shortfall.step.clone()].into_iter().chain(numbers);
        cells.map(Html::from).chain([actions]).collect()
    };
    let headers = ["lot", "step", "quantity", "missing", "plan"].map(|key| t(&format!("floor-short.{key}")));
    html! {
        <Card title={t("floor-short")}>
            <p class="hint">{t("floor-short.about")}</p>
            <DataTable label={t("floor-short")} headers={headers.to_vec()} {count} words=2 {row} />
        </Card>
    }
}

fn add_rest(store: &Store, shortfall: &Shortfall, goes_on: bool) {
    let mut tables = store.tables.clone();
    let name =
        plan_rest(shortfall, &mut tables, &t_with("floor-short.name", &[("lot", (&shortfall.lot).into())]), goes_on);
    store.edit(move |project| project.tables = tables);
    notify(Notice::done(t_with("floor-short.done", &[("lot", name.into()), ("count", shortfall.missing.into())])));
}
