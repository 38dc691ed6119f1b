//! Tardiness against saturation: ATC, ATCTC, and what the optimiser can reach.

use crate::chart::plot::{Axis, Mark, Plot, Series};
use crate::jobs::schedule::{TradeOffJob, TradeOffPoint};
use crate::present::shown::{goal_figure, method_name};
use crate::search::Budget;
use crate::shop::{Goal, Method};
use crate::web::prelude::*;

const METHODS: [Method; 3] = [Method::Best, Method::Atc, Method::Atctc];

#[function_component]
pub fn Alternation() -> Html {
    let store = use_store();
    let job = use_job::<TradeOffJob>();
    let picked = use_state(|| None);
    let request = TradeOffJob {
        tables: store.shop_tables(),
        settings: store.schedule.clone(),
        commitments: store.scenario(String::new()).commitments,
        budget: Budget::seconds(store.plan.seconds),
    };
    use_effect_with(request.clone(), {
        let (job, picked) = (job.clone(), picked.setter());
        move |request| {
            picked.set(None);
            job.clear();
            job.start(request);
        }
    });
    let points = METHODS.map(|method| {
        let all = job.report.iter().flat_map(|report| &report.points);
        all.filter(|point| point.method == method).cloned().collect::<Vec<TradeOffPoint>>()
    });
    let series = |at: usize| {
        let spots = points[at].iter().map(|point| (100.0 * point.saturation, point.weighted_tardiness));
        Series::new(method_name(METHODS[at]), Mark::Points, at, spots.collect())
    };
    let plot = Plot {
        title: t("schedule-trade-title"),
        x: Axis::zeroed(format!("{} (%)", t("schedule-saturation"))),
        y: Axis::zeroed(in_minutes(goal_figure(Goal::WeightedTardiness))),
        series: (0..METHODS.len()).map(series).collect(),
    };
    let onpick = {
        let picked = picked.setter();
        Callback::from(move |(series, point): (usize, usize)| {
            let plan = points[series][point].plan.clone();
            picked.set(Some((series, point)));
            store.edit(move |project| project.plan.hold(plan));
        })
    };
    let (start, stop) = (job.clone(), job.clone());
    let actions = html! { <SolveButton label={t("schedule-trade-again")} running={job.running} onsolve={move |()| start.start(&request)} onstop={move |()| stop.stop()} /> };
    html! {
        <Card title={t("schedule-trade-title")} {actions}>
            <p class="hint">{t("schedule-trade-title.about")}</p>
            <FaultList faults={job.faults.clone()} />
            <PlotChart plot={Rc::new(plot)} {onpick} picked={*picked} />
        </Card>
    }
}
