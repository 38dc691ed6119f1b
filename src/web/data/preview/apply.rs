//! Puts an import into the project, as one undo step.

use std::collections::BTreeSet;

use crate::fault::Place;
use crate::project::Project;
use crate::tables::import::{Import, Mode, Renewal, merge};
use crate::tables::{Area, Tables};
use crate::web::data::host::{Request, request, show_place};
use crate::web::prelude::*;
use crate::web::route::Page;

/// The problems that the tables belong to, the page's own first.
pub fn areas(tables: &Tables, here: Area) -> Vec<Area> {
    let touched = |area: &Area| tables.iter().any(|(kind, _)| Area::of(kind, here) == *area);
    std::iter::once(here).chain(Area::ALL.into_iter().filter(|&area| area != here)).filter(touched).collect()
}

/// An import, with what the planner has chosen to do with the rows that are there already.
#[derive(Clone)]
pub struct Arrival {
    pub import: Rc<Import>,
    pub mode: Mode,
    /// Orders that were typed in, and are not to be kept.
    pub dropped: BTreeSet<String>,
}

impl Arrival {
    /// The project's tables afterwards, and what became of its orders if they are replaced.
    pub fn merge_into(&self, current: &Tables) -> (Tables, Option<Renewal>) {
        let mut merged = merge(current, &self.import.tables, self.mode);
        let renewal = (self.mode == Mode::Replace).then(|| Renewal::between(current, &self.import.tables)).flatten();
        if let Some(renewal) = &renewal {
            renewal.settle(&self.dropped, current, &mut merged);
        }
        (merged, renewal)
    }
}

pub fn apply(store: &Store, arrival: Arrival, here: Area, first_fault: Option<&Place>) {
    let import = arrival.import.clone();
    let (merged, renewal) = arrival.merge_into(&store.tables);
    let gone = renewal.map_or(0, |renewal| renewal.leaving(&arrival.dropped).all().len());
    store.edit(move |project| {
        let had_due_dates = project.has_due_dates();
        forget_examples(project, &merged);
        project.tables = merged;
        project.follow_due_dates(had_due_dates);
        if let Some(cycle) = arrival.import.cycle {
            project.line.aim_at(cycle);
        }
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

/// What was decided for an example's rows means nothing for the planner's.
fn forget_examples(project: &mut Project, merged: &Tables) {
    let is_example =
        |tables: &Tables, area: Area| tables.get(area.kinds()[0]).is_some_and(|table| table.example.is_some());
    for area in Area::ALL {
        if is_example(&project.tables, area) && !is_example(merged, area) {
            let (goal, start) = (project.schedule.goal, project.schedule.start);
            project.replace_tables(area, &Tables::default());
            (project.schedule.goal, project.schedule.start) = (goal, start);
        }
    }
}
