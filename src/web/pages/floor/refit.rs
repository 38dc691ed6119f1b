//! Adds the counts to the observations, and offers the curves that they give.

use super::{Floor, FloorProps};
use crate::floor::{Ticket, observations};
use crate::jobs::learning::{FitJob, FitReport, FittedCurve};
use crate::progress::exchange::with_counts;
use crate::tables::{Area, Kind, Table, fold};
use crate::web::prelude::*;
use crate::web::route::Page;

#[function_component]
pub fn Refit(FloorProps { floor }: &FloorProps) -> Html {
    let job = use_job::<FitJob>();
    // The offered curves that the planner has unticked.
    let refused = use_state(Vec::<usize>::new);
    let store = &floor.store;
    let state = &store.floor;
    let counted = use_memo((floor.dispatch.clone(), floor.log.clone(), state.since), |(dispatch, log, since)| {
        observations(None, dispatch, log, *since)
    });
    let refit = {
        let (floor, job, refused) = (floor.clone(), job.clone(), refused.setter());
        move |()| {
            let tables = with_counts(&floor.store, &floor.dispatch);
            // Counts on an example are fitted, and do not take the place of the planner's own observations.
            if floor.dispatch.example.is_none() || !floor.store.tables.has_own(Area::Learning) {
                let table = tables.get(Kind::Observations).cloned().unwrap_or_default();
                floor.store.edit(move |project| {
                    let mut tables = project.tables.clone();
                    tables.insert(Kind::Observations, table);
                    tables.leave_examples(&project.tables);
                    project.tables = tables;
                });
            }
            refused.set(Vec::new());
            job.clear();
            job.start(&FitJob { tables, settings: floor.store.learning.fit.clone() });
        }
    };
    let close = Callback::from({
        let job = job.clone();
        move |()| job.clear()
    });
    let offered =
        job.report.as_ref().filter(|_| !job.running).map(|report| {
            report.curves.iter().filter(|curve| is_counted(&counted, curve)).cloned().collect::<Vec<_>>()
        });
    html! {
        <Card title={t("floor-refit")}>
            if counted.rows.is_empty() {
                <p class="hint">{t("floor-refit.nothing")}</p>
            } else {
                <p>{t_with("floor-refit.tally", &[("count", counted.rows.len().into())])}</p>
                <p class="hint">{t("floor-refit.about")}</p>
                <div class="controls">
                    <SolveButton label={t("floor-refit.action")} running={job.running} onsolve={refit} onstop={close.clone()} />
                </div>
            }
            <FaultList faults={job.faults.clone()} />
            if let Some(curves) = offered { {offer(floor, curves, &refused, close)} }
        </Card>
    }
}

fn is_counted(counted: &Table, curve: &FittedCurve) -> bool {
    let team = fold(&curve.team);
    let family = fold(&curve.family);
    (0..counted.rows.len())
        .any(|row| fold(counted.cell(row, "team")) == team && fold(counted.cell(row, "family")) == family)
}

/// A step that goes by standard minutes has no use for a curve: its fit becomes a ramp.
fn can_take(floor: &Floor, curve: &FittedCurve) -> bool {
    let sheets = floor.dispatch.sheets.iter().filter(|sheet| fold(&sheet.post.team) == fold(&curve.team));
    let mut tickets = sheets.flat_map(|sheet| &sheet.tickets);
    let has_use = |ticket: &Ticket| {
        let is_of_family = ticket.family.as_deref().map(fold) == Some(fold(&curve.family));
        is_of_family && (ticket.learns || ticket.step.is_empty() && ticket.ramp.is_none())
    };
    curve.fit.is_some() && tickets.any(has_use)
}

fn offer(floor: &Floor, curves: Vec<FittedCurve>, refused: &UseStateHandle<Vec<usize>>, onclose: Callback<()>) -> Html {
    let taken = curves.iter().enumerate().filter(|(index, curve)| can_take(floor, curve) && !refused.contains(index));
    let taken = FitReport { curves: taken.map(|(_, curve)| curve.clone()).collect() };
    let is_mixed = floor.dispatch.example.is_some()
        && floor.store.tables.get(Kind::Curves).is_some_and(|own| own.example.is_none());
    let disabled = taken.curves.is_empty() || is_mixed;
    let accept = onclose.reform({
        let (store, example) = (floor.store.clone(), floor.dispatch.example.clone());
        move |()| {
            let taken = taken.clone();
            notify(Notice::done(t_with("floor-offer.done", &[("count", taken.curves.len().into())])));
            let example = example.clone();
            store.edit(move |project| {
                // It says whose the curves are.
                let mut tables = project.tables.only(&[Kind::Curves]);
                tables.insert(Kind::Observations, Table { example, ..Table::default() });
                taken.write_into(&mut tables);
                tables
                    .get(Kind::Curves)
                    .into_iter()
                    .for_each(|curves| project.tables.insert(Kind::Curves, curves.clone()));
            });
        }
    });
    let count = curves.len();
    let (floor, refused) = (floor.clone(), refused.clone());
    let row = move |index: usize| {
        let curve = &curves[index];
        let checked = !refused.contains(&index);
        let refused = refused.clone();
        let onchange = move |keep: bool| {
            refused
                .set(refused.iter().copied().filter(|&other| other != index).chain((!keep).then_some(index)).collect());
        };
        let label = format!("{}, {}", curve.team, curve.family);
        let name = if can_take(&floor, curve) {
            html! { <Check {label} {checked} {onchange} /> }
        } else {
            label.into()
        };
        let findings: Vec<_> = curve.findings.iter().map(|finding| language().message(finding)).collect();
        let remarks = html! {
            <>
                {findings.join(" ")}
                if curve.fit.is_some() && !can_take(&floor, curve) {
                    {" "}<a href={Page::Learning.href()}>{t("floor-offer.as-ramp")}</a>
                }
            </>
        };
        let mut cells = vec![name, remarks, language().number(curve.points as f64, 0).into()];
        cells.extend(typical_lot(&floor, curve).map(|text| text.unwrap_or_else(|| "–".into()).into()));
        cells
    };
    let headers = ["curve", "findings", "readings", "lot", "before", "after"]
        .map(|key| t(&format!("floor-offer.{key}")))
        .to_vec();
    let footer = html! {
        <>
            <Button label={t("floor-offer.keep")} onclick={onclose.clone()} />
            <Button primary=true label={t("floor-offer.accept")} {disabled} onclick={accept} />
        </>
    };
    html! {
        <Dialog title={t("floor-offer")} wide=true {onclose} {footer}>
            <p class="hint">{t("floor-offer.about")}</p>
            <DataTable label={t("floor-offer")} {headers} {count} words=2 {row} />
        </Dialog>
    }
}

/// The mean size of the team's lots of the family, and its time by the old curve and by the new.
fn typical_lot(floor: &Floor, fitted: &FittedCurve) -> [Option<String>; 3] {
    let sheets = floor.dispatch.sheets.iter().filter(|sheet| fold(&sheet.post.team) == fold(&fitted.team));
    let mut sum = 0.0;
    let mut count = 0.0;
    let mut old = None;
    for (sheet, ticket) in sheets.flat_map(|sheet| sheet.tickets.iter().map(move |ticket| (sheet, ticket))) {
        if let Some(quantity) = ticket.quantity.filter(|_| ticket.style().map(fold) == Some(fold(&fitted.family))) {
            sum += quantity;
            count += 1.0;
            old = old.or(sheet.curve(ticket));
        }
    }
    let size = (count > 0.0).then(|| f64::round(sum / count));
    let new = fitted.fit.as_ref().map(|fit| &fit.for_planning().curve);
    let [old, new] = [old, new].map(|curve| Some(language().duration(curve?.minutes(size?))));
    [size.map(|size| t_with("floor-pieces", &[("count", size.into())])), old, new]
}
