//! Solve, where the planner sees the floor's progress.

use super::FloorProps;
use crate::present::headline::lateness;
use crate::present::shown::Shown;
use crate::web::pages::schedule::{BetterPlan, WhatChanged, use_planning};
use crate::web::prelude::*;
use crate::web::route::Page;

#[function_component]
pub fn Replan(FloorProps { floor }: &FloorProps) -> Html {
    let planning = use_planning();
    let shown = use_memo(planning.clone(), |planning| planning.report.clone().map(Shown::new));
    let Some(shown) = &*shown else { return Html::default() };
    let finished = floor.works.iter().filter(|work| work.is_finished()).count();
    let tally = [("finished", finished.into()), ("running", (floor.works.len() - finished).into())];
    let is_replanned = shown.method.is_some() && planning.current && shown.history.is_under_way;
    html! {
        <Card title={t("floor-replan")}>
            if floor.works.is_empty() {
                <p class="hint">{t("floor-replan.nothing")}</p>
            } else {
                <p>{t_with("floor-replan.tally", &tally)}</p>
                <p class="hint">{t("floor-replan.about")}</p>
                if planning.outdated { <p class="callout">{t("floor-replan.outdated")}</p> }
                <div class="controls"><SolveButton running={planning.solving} onsolve={&planning.solve} onstop={&planning.stop} /></div>
            }
            if is_replanned { {account(shown)} }
        </Card>
    }
}

/// What Solve did.
fn account(shown: &Shown) -> Html {
    let [late, _] = lateness(shown);
    let mut figures = Vec::from_iter(shown.has_due_dates().then_some(late));
    figures.push(Figure::new(t("floor-replan.ends"), shown.when(shown.metrics.makespan)));
    let of_all = t_with("floor-replan.of", &[("count", shown.operations.len().into())]);
    figures.push(Figure::new(t("floor-replan.moved"), language().number(shown.moved as f64, 0)).note(of_all));
    html! {
        <>
            <Figures {figures} />
            <WhatChanged after={shown.clone()} />
            <BetterPlan shown={shown.clone()} />
            <FaultList warning=true faults={Rc::new(shown.warnings.clone())} />
            <p>{t("floor-replan.then")}{" "}<a href={Page::Schedule.href()}>{t("floor-replan.see")}</a></p>
        </>
    }
}
