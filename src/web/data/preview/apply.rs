//! Puts an import into the project, as one undo step.

use crate::fault::Place;
use crate::progress::catch_up::turn_the_day;
use crate::report::ScheduleReport;
use crate::state::arrival::Arrival;
use crate::state::importing::Request;
use crate::tables::{Area, Tables};
use crate::web::data::request::{request, show_place};
use crate::web::prelude::*;
use crate::web::route::Page;

/// The problems that the tables belong to, the page's own first.
pub fn areas(tables: &Tables, here: Area) -> Vec<Area> {
    let touched = |area: &Area| tables.iter().any(|(kind, _)| Area::of(kind, here) == *area);
    std::iter::once(here).chain(Area::ALL.into_iter().filter(|&area| area != here)).filter(touched).collect()
}

/// `report` is of the plan as it stands.
pub fn apply(
    store: &Store,
    report: Option<Rc<ScheduleReport>>,
    arrival: Arrival,
    here: Area,
    first_fault: Option<&Place>,
) {
    let import = arrival.import.clone();
    let outcome = arrival.outcome(store);
    let gone = outcome.renewal.as_ref().map_or(0, |renewal| renewal.leaving(&arrival.dropped.lots).all().len());
    store.edit(move |project| {
        report.inspect(|report| turn_the_day(project, report, arrival.now));
        arrival.settle_in(project, &outcome);
    });
    request(Request::ClosePreview);
    let rows: usize = import.tables.iter().map(|(_, table)| table.rows.len()).sum();

    match areas(&import.tables, here).first().filter(|&&area| area != here) {
        Some(Area::Shop) => Page::Schedule.go(false),
        Some(Area::Learning) => Page::Learning.go(false),
        Some(Area::Line) => Page::Line.go(false),
        Some(Area::Plant) => Page::Plant.go(false),
        None => {}
    }
    match first_fault {
        Some(place) => show_place(place),
        None => notify(Notice::done(t_with("data-imported", &[("count", rows.into()), ("gone", gone.into())]))),
    }
}
