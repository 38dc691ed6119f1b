//! P50 and P90 finishes of the current plan, for the Schedule page.

use crate::calendar::date_time;
use crate::jobs::learning::RiskJob;
use crate::jobs::schedule::ScoreJob;
use crate::tables::Area;
use crate::web::pages::schedule::use_planning;
use crate::web::prelude::*;
use crate::web::route::Page;

#[function_component]
pub fn Risk() -> Html {
    let store = use_store();
    let planning = use_planning();
    let job = use_job::<RiskJob>();
    let request = planning.settled.then(|| {
        let score = ScoreJob {
            tables: store.tables.of(Area::Shop),
            settings: store.schedule.clone(),
            commitments: store.scenario(String::new()).commitments,
            plan: store.plan.current.as_ref().map(|saved| saved.plan.clone()),
        };
        RiskJob { score, seed: 0 }
    });
    use_effect_with(request, {
        let job = job.clone();
        move |request| request.iter().for_each(|request| job.start(request))
    });
    if !job.faults.is_empty() {
        return html! { <FaultList faults={job.faults.clone()} /> };
    }
    let Some(report) = job.report.clone().filter(|_| planning.settled && job.fresh) else {
        return html! { <p class="hint" role="status">{t("learning-risk-waiting")}</p> };
    };
    let warnings = html! { <FaultList faults={Rc::new(report.warnings.clone())} warning=true /> };
    if report.uncertain == 0 {
        let link = html! { <a href={Page::Learning.href()}>{t("learning-risk-none.link")}</a> };
        return html! { <>{warnings}<p class="callout">{t("learning-risk-none")}{" "}{link}</p></> };
    }

    let start = store.schedule.start;
    let when = move |minutes: f64| match start {
        Some(start) => language().moment(date_time(start, minutes)),
        None => language().duration(minutes),
    };
    let after = |minutes: f64| language().duration(minutes - report.plan.planned);
    let figure = |id: &str, minutes: f64| {
        Figure::new(t(id), when(minutes)).note(t_with(&format!("{id}.note"), &[("after", after(minutes).into())]))
    };
    let figures = vec![
        Figure::new(t("learning-risk-planned"), when(report.plan.planned)),
        figure("learning-risk-p50", report.plan.p50),
        figure("learning-risk-p90", report.plan.p90),
    ];
    let mut headers =
        vec![t("learning-risk-lot"), t("learning-risk-planned"), "P50".into(), "P90".into(), t("learning-risk-margin")];
    let has_dues = report.lots.iter().any(|lot| lot.late.is_some());
    headers.extend(has_dues.then(|| t("learning-risk-late")));
    let counts =
        [("draws", report.draws.into()), ("uncertain", report.uncertain.into()), ("all", report.operations.into())];
    let count = report.lots.len();
    let row = move |at: usize| {
        let lot = &report.lots[at];
        let finish = report.lots[at].finish;
        let margin = language().duration(finish.p90 - finish.planned);
        let late = has_dues.then(|| lot.late.map_or("–".into(), |share| language().percent(share, 0)));
        let cells = [lot.lot.clone(), when(finish.planned), when(finish.p50), when(finish.p90), margin];
        cells.into_iter().chain(late).map(Html::from).collect::<Vec<_>>()
    };
    html! {
        <div class="stack">
            {warnings}
            <Figures {figures} />
            <Card title={t("learning-risk-lots")}>
                <p class="hint">{t_with("learning-risk-about", &counts)}</p>
                <DataTable label={t("learning-risk-lots")} {headers} {count} {row} />
            </Card>
        </div>
    }
}
