//! A planner's days, played on the reducers.

mod cases;
mod model;

use std::rc::Rc;

use jiff::civil::{DateTime, datetime};

use super::arrival::{Arrival, Dropped};
use super::editing::edit_table;
use super::session::{Action, Session};
use crate::fault::Faults;
use crate::floor::{self, Dispatch, Tap};
use crate::jobs::run;
use crate::jobs::schedule::{ScoreJob, SolveJob};
use crate::progress::catch_up::works;
use crate::progress::exchange::{lists, tap};
use crate::project::plan::Scenario;
use crate::project::{Project, file};
use crate::report::ScheduleReport;
use crate::search::Budget;
use crate::tables::import::{File, Import, Mode, Options, import};
use crate::tables::{Area, Example, Kind, Table, fold};

const NOW: DateTime = datetime(2027, 3, 1, 8, 0, 0, 0);

/// Its orders have the names of real ones, and all else of it has "Ex" in it.
const EXAMPLE: Example = Example {
    key: "example",
    files: &[
        (Kind::Lots, "lot,family,quantity,piece_time,customer\no0,ExStyle,100,1,Ex0\no1,ExStyle,100,1,Ex1"),
        (Kind::Teams, "team\nExOne\nExTwo"),
        (Kind::Ramps, "day,efficiency,family\n1,0.5,ExStyle"),
    ],
};

/// The browser's tabs on one project. Each follows what another saves.
struct Tabs([Rc<Session>; 2]);

impl Tabs {
    fn new() -> Self {
        let mut project = Project::default();
        project.schedule.start = Some(NOW);
        let open =
            || Rc::<Session>::default().after(Action::Open { id: "desk".into(), project: Rc::new(project.clone()) });
        Self([open(), open()])
    }

    fn project(&self) -> &Rc<Project> {
        self.0[0].project()
    }

    fn act(&mut self, tab: usize, action: Action) {
        // The page gives a plan that needs dates a start.
        let date = |project: &mut Project| _ = project.schedule.start.get_or_insert(NOW);
        self.0[tab] = self.0[tab].clone().after(action).after(Action::Cache(Box::new(date)));
        let stored = file::read(&file::write(self.0[tab].project())).unwrap();
        assert_eq!(stored, self.0[tab].project().without_previews());
        self.0[1 - tab] = self.0[1 - tab].clone().after(Action::Follow(Rc::new(stored)));
    }

    fn edit(&mut self, tab: usize, change: impl FnOnce(&mut Project) + 'static) {
        self.act(tab, Action::Edit(Box::new(change)));
    }

    fn table(&mut self, tab: usize, kind: Kind, change: impl FnOnce(&mut Table) + 'static) {
        self.edit(tab, move |project| _ = edit_table(project, kind, change, NOW));
    }

    fn type_in(&mut self, tab: usize, kind: Kind, cells: &[(&'static str, &str)]) {
        let cells: Vec<_> = cells.iter().map(|&(key, cell)| (key, cell.to_owned())).collect();
        self.table(tab, kind, move |table| table.push(cells));
    }

    fn type_over(&mut self, tab: usize, (kind, key): (Kind, &'static str), old: &str, new: &str) {
        let row = self.project().tables.get(kind).unwrap().cells(key).position(|cell| cell == old).unwrap();
        let new = new.to_owned();
        self.table(tab, kind, move |table| table.set(row, key, new));
    }

    fn import(&mut self, tab: usize, files: &[(&str, &str)]) {
        self.arrive(tab, arrival(files));
    }

    fn arrive(&mut self, tab: usize, arrival: Arrival) {
        let outcome = arrival.outcome(self.0[tab].project());
        self.edit(tab, move |project| arrival.settle_in(project, &outcome));
    }

    fn load_example(&mut self, tab: usize) {
        self.edit(tab, |project| {
            let scenarios = project.plan.scenarios.clone();
            project.replace_tables(Area::Shop, &EXAMPLE.tables());
            (project.plan.scenarios, project.schedule.start) = (scenarios, Some(NOW));
        });
    }

    /// Holds a plan, and gives its lists.
    fn plan(&mut self, tab: usize) -> Dispatch {
        let report = scored(self.project());
        let lists = lists(self.project(), &report);
        self.act(tab, Action::Record(Box::new(move |project| project.adopt(report.plan()))));
        lists
    }

    fn count(&mut self, tab: usize, id: String, lot: &str, pieces: i32) {
        let lists = self.plan(tab);
        let (post, taps) = counting(&lists, lot, pieces);
        self.act(tab, Action::Record(Box::new(move |project| tap(project, &id, &post, taps, NOW))));
    }

    fn cells(&self, kind: Kind, key: &str) -> Vec<String> {
        self.project().tables.get(kind).into_iter().flat_map(|table| table.cells(key)).map(String::from).collect()
    }
}

fn arrival(files: &[(&str, &str)]) -> Arrival {
    let files: Vec<_> = files
        .iter()
        .map(|(name, text)| File { name: format!("{name}.csv"), bytes: text.as_bytes().to_vec().into() })
        .collect();
    // As it comes from a worker.
    let import: Import =
        serde_json::from_str(&serde_json::to_string(&import(&files, &Options::default())).unwrap()).unwrap();
    assert!(import.faults.is_empty() && import.questions.is_empty(), "{:?} {:?}", import.faults, import.questions);
    Arrival { import: Rc::new(import), mode: Mode::Replace, dropped: Dropped::default(), now: NOW }
}

fn counting(lists: &Dispatch, lot: &str, pieces: i32) -> (floor::Post, Vec<Tap>) {
    let has_lot = |sheet: &&floor::Sheet| sheet.tickets.iter().any(|ticket| ticket.lot == lot);
    let sheet = lists.sheets.iter().find(has_lot).unwrap();
    let step = sheet.tickets.iter().find(|ticket| ticket.lot == lot).unwrap().step.clone();
    (sheet.post.clone(), vec![Tap { lot: lot.into(), step, action: floor::Action::Count(pieces) }])
}

fn scored(project: &Project) -> ScheduleReport {
    try_to_score(project).unwrap()
}

fn try_to_score(project: &Project) -> Result<ScheduleReport, Faults> {
    let Scenario { tables, settings, commitments, plan, .. } = project.scenario(String::new());
    match project.plan.current {
        Some(_) => run(&ScoreJob { tables, settings, commitments, plan: Some(plan.plan.clone()) }),
        None => run(&SolveJob { tables, settings, commitments, previous: None, budget: Budget::iterations(0) }),
    }
}

/// The pieces that the floor has counted for a lot.
fn made(project: &Project, lot: &str) -> f64 {
    works(project)[0].iter().filter(|work| fold(&work.lot) == fold(lot)).map(floor::Work::pieces).sum()
}
