//! The plan on paper, in workbooks and on the floor.

use super::Shown;
use crate::jobs::files::Format;
use crate::jobs::plant::{Paper, Report, Sheets, Timing};
use crate::tables::Area;
use crate::tables::export::{Cell, Sheet};
use crate::web::browser::print::print;
use crate::web::browser::time::now;
use crate::web::data::download_sheets;
use crate::web::prelude::*;
use crate::web::route::Page;

/// The columns at the right of a list that hold numbers and times.
const NUMBER_COLUMNS: usize = 4;

pub fn menus(store: &Store, shown: &Shown) -> Html {
    let project = store.name.as_str();
    let onsend = {
        let (store, shown) = (store.clone(), shown.clone());
        move |()| send_to_floor(&store, &shown)
    };
    html! {
        <>
            <Button label={t("plant-to-floor")} onclick={onsend} />
            <Menu label={t("common-print")}>
                {button(project, shown, "plant-operators-lists", Paper::Operators(None), true)}
                {button(project, shown, "plant-subcontractors-lists", Paper::Subcontractors, true)}
            </Menu>
            <Menu label={t("common-export")}>
                {button(project, shown, "plant-operators-lists", Paper::Operators(None), false)}
                {button(project, shown, "plant-subcontractors-lists", Paper::Subcontractors, false)}
                {button(project, shown, "plant-allocation-sheet", Paper::Allocation, false)}
                {button(project, shown, "plant-appendix", Paper::Appendix, false)}
            </Menu>
        </>
    }
}

fn send_to_floor(store: &Store, shown: &Shown) {
    let dispatch = shown.dispatch(store, &shown.timing, language());
    if dispatch.sheets.is_empty() {
        return notify(Notice::info(t("plant-no-lists")));
    }
    let text = t_with("plant-to-floor.done", &[("count", dispatch.sheets.len().into())]);
    store.record(move |project| {
        project.take_preview(Area::Plant);
        project.floor.from_plant = Some(dispatch.into());
        project.settle_floor();
        project.floor.put_away_unlisted(now());
    });
    notify(Notice::done(text).with_action(t("plant-to-floor.open"), || Page::Floor.go(false)));
}

pub fn button(project: &str, shown: &Shown, id: &'static str, paper: Paper, prints: bool) -> Html {
    let project = project.to_owned();
    let shown = shown.clone();
    let onclick = move |()| {
        let job =
            Sheets { report: Report::clone(&shown), paper, timing: Timing::clone(&shown.timing), language: language() };
        let project = project.clone();
        spawn_local(async move {
            let name = match paper {
                Paper::Operators(Some(line)) => job.report.lines[line].line.name.clone(),
                _ => t(id),
            };
            match ask(&job).await {
                Ok(sheets) if sheets.is_empty() => notify(Notice::info(t("plant-no-lists"))),
                Ok(sheets) if prints => print(sheets.into_iter().map(|sheet| page(&project, sheet)).collect()),
                Ok(sheets) => download_sheets(&format!("{project} - {name}"), sheets, Format::Xlsx),
                Err(faults) => faults.iter().map(Notice::fault).for_each(notify),
            }
        });
    };
    html! { <Button label={t(id)} {onclick} /> }
}

fn page(project: &str, Sheet { name, header: mut headers, rows }: Sheet) -> Html {
    let words = headers.len() - NUMBER_COLUMNS;
    let count = rows.len();
    headers.push(t("plant-done"));
    let text = |cell: &Cell| match cell {
        Cell::Text(text) => text.clone(),
        Cell::Number(number) => language().number_up_to(*number, 1),
        Cell::DateTime(moment) => language().moment(*moment),
        Cell::Empty | Cell::Date(_) => String::new(),
    };
    let row = move |at: usize| rows[at].iter().map(text).chain(["☐".into()]).map(Html::from).collect();
    let stamp = t_with("plant-printed", &[("project", project.into()), ("when", language().moment(now()).into())]);
    html! {
        <section class="sheet">
            <h2>{&name}</h2>
            <p>{stamp}</p>
            <DataTable label={name.clone()} {headers} {words} {count} {row} whole=true />
        </section>
    }
}
