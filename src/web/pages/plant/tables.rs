//! Line loads, lots and indicators, as tables.

use super::{Shown, minutes, whole};
use crate::jobs::plant::{Baseline, LineReport};
use crate::plant::Indicators;
use crate::web::prelude::*;

/// `headers` are ids of translations.
pub fn table(label: String, headers: &[&str], words: usize, rows: Vec<Vec<Html>>) -> Html {
    let headers: Vec<_> = headers.iter().map(|id| t(id)).collect();
    html! { <DataTable {label} {headers} {words} count={rows.len()} row={move |at: usize| rows[at].clone()} /> }
}

/// A bar for a load, over a paler one for when the work ends. All count horizons, up to `scale`.
pub fn meter(load: f64, end: Option<f64>, scale: f64) -> Html {
    let at = |value: f64| format!("{:.1}%", 99.0 * value / scale);
    html! {
        <svg class="meter" aria-hidden="true">
            <rect class="span" y="3" height="10" rx="2" width={at(end.unwrap_or(0.0))} />
            <rect class="load" y="3" height="10" rx="2" width={at(load)} />
            <rect class="limit" x={at(1.0)} width="2" height="16" />
        </svg>
    }
}

fn ending(shown: &Shown, line: &LineReport, end: f64) -> Html {
    match shown.is_late(line, end) {
        true => {
            html! { <span class="bad">{t_with("plant-ends-late", &[("end", shown.ends(line, end).into())])}</span> }
        }
        false => shown.ends(line, end).into(),
    }
}

fn place(line: &LineReport) -> Html {
    if line.line.in_house { t("plant-where.in-house") } else { t("plant-where.outsourced") }.into()
}

pub fn loads(shown: &Shown) -> Html {
    let horizon = shown.settings.horizon;
    let lines = shown.lines_in_use();
    let scale = (shown.indicators.makespan / horizon.minutes()).max(1.0);
    let row = |&(_, line): &(usize, &LineReport)| {
        let bar = meter(line.load(horizon), Some(line.end() / line.open_minutes(horizon)), scale);
        let mut cells = vec![
            (&line.line.name).into(),
            place(line),
            bar,
            language().percent(line.load(horizon), 1).into(),
            ending(shown, line, line.end()),
        ];
        let numbers =
            [line.line.operators as f64, line.lots.len() as f64, line.minutes(), line.minutes() * line.line.cost];
        cells.extend(numbers.map(|number| whole(number).into()));
        cells
    };
    let headers = [
        "column-lines-line",
        "plant-where",
        "plant-against-horizon",
        "plant-load",
        "plant-ends",
        "column-lines-operators",
        "plant-tab-lots",
        "plant-minutes",
        "plant-cost",
    ];
    html! {
        <Card title={t("plant-tab-loads")}>
            <p class="hint">{t_with("plant-loads-hint", &[("unused", (shown.lines.len() - lines.len()).into())])}</p>
            {table(t("plant-tab-loads"), &headers, 3, lines.iter().map(row).collect())}
        </Card>
    }
}

pub fn lots(shown: &Shown) -> Html {
    let mut lots = Vec::new();
    for (line, report) in shown.lines.iter().enumerate() {
        for (at, lot) in report.lots.iter().enumerate() {
            lots.resize(lots.len().max(lot.number + 1), None);
            lots[lot.number] = Some((line, at));
        }
    }
    let lots: Vec<_> = lots.into_iter().flatten().collect();
    let count = shown.left_out.len() + lots.len();
    let shown = shown.clone();
    let row = move |at: usize| {
        let Some(at) = at.checked_sub(shown.left_out.len()) else {
            let reason = shown.warnings.get(at).map(|fault| language().message(&fault.message));
            let mut cells = vec![
                (&shown.left_out[at]).into(),
                html! { <span class="bad">{t("review-left-out")}</span> },
                reason.unwrap_or_default().into(),
            ];
            cells.resize(7, Html::default());
            return cells;
        };
        let line = &shown.lines[lots[at].0];
        let lot = &line.lots[lots[at].1];
        let mut cells = vec![(&lot.name).into(), (&line.line.name).into(), place(line)];
        cells.extend([whole(lot.quantity), whole(lot.minutes), shown.starts(line, lot.start)].map(Html::from));
        cells.push(ending(&shown, line, lot.end));
        cells
    };
    let headers = [
        "column-jobs-lot",
        "column-lines-line",
        "plant-where",
        "plant-pieces",
        "plant-minutes",
        "plant-starts",
        "plant-ends",
    ];
    let headers = headers.map(t).to_vec();
    html! { <Card title={t("plant-tab-lots")}><DataTable label={t("plant-tab-lots")} {headers} words=3 {count} {row} /></Card> }
}

pub fn indicators(shown: &Shown) -> Html {
    type Read = fn(&Indicators) -> String;
    let measures: [(&str, Read); 12] = [
        ("plant-occupancy", |plan| language().percent(plan.occupancy, 2)),
        ("plant-in-house", |plan| minutes(plan.in_house)),
        ("plant-outsourced", |plan| minutes(plan.outsourced)),
        ("plant-measure.idle", |plan| minutes(plan.idle)),
        ("plant-measure.distance", |plan| minutes(plan.distance)),
        ("plant-measure.overrun", |plan| minutes(plan.overrun.ceil())),
        ("plant-measure.late", |plan| plan.late_lots.to_string()),
        ("plant-measure.delivery", |plan| language().number(plan.delivery, 3)),
        ("plant-measure.shipment", |plan| whole(plan.shipment)),
        ("plant-measure.customers", |plan| language().number(plan.customers, 1)),
        ("plant-cost", |plan| whole(plan.cost)),
        ("plant-measure.paid", |plan| whole(plan.outsourced_cost)),
    ];
    let name = |baseline: Baseline| match baseline {
        Baseline::AtcBs => "plant-baseline.atc-bs",
        Baseline::Atc => "plant-baseline.atc",
        Baseline::Own => "plant-baseline.own",
        Baseline::OwnAtc => "plant-baseline.own-atc",
    };
    let mut headers = vec!["plant-measure", "plant-baseline"];
    headers.extend(shown.comparisons.iter().map(|other| name(other.0)));
    let row = |(id, read): (&str, Read)| {
        let plans = [&shown.indicators].into_iter().chain(shown.comparisons.iter().map(|other| &other.1));
        [t(id)].into_iter().chain(plans.map(read)).map(Html::from).collect()
    };
    html! {
        <Card title={t("plant-tab-indicators")}>
            {table(t("plant-tab-indicators"), &headers, 1, measures.map(row).into())}
            if shown.comparison(Baseline::OwnAtc).is_none() { <p class="hint">{t("plant-baseline.hint")}</p> }
        </Card>
    }
}
