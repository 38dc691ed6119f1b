//! What an import does to the project.

use std::collections::BTreeSet;
use std::rc::Rc;

use jiff::civil::DateTime;

use crate::progress::catch_up::catch_up;
use crate::project::Project;
use crate::tables::import::{Import, Mode, Renewal, date_arrivals, date_totals, keep_typed, merge};
use crate::tables::shop::plan_in_table;
use crate::tables::{Area, Identity, Kind, Moment, Names, Noun, Tables, fold};

/// An import, with what the planner has chosen to do with the rows that are there already.
#[derive(Clone)]
pub struct Arrival {
    pub import: Rc<Import>,
    pub mode: Mode,
    pub dropped: Dropped,
    pub now: DateTime,
}

/// What the planner has entered, and lets the import take away.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dropped {
    /// Typed orders, and orders' promises.
    pub lots: BTreeSet<String>,
    /// Other tables' typed rows.
    pub kinds: BTreeSet<Kind>,
}

/// The project's tables after an import, and what its preview has to tell.
#[derive(Default)]
pub struct Outcome {
    pub tables: Tables,
    /// If the orders are replaced.
    pub renewal: Option<Renewal>,
    /// How many typed rows each table has that the file lacks.
    pub typed: Vec<(Kind, usize)>,
    pub promises: Vec<Broken>,
    /// Former names in the file, each with the present one.
    pub renamed: Vec<(String, String)>,
}

/// A promised order that the file has with a later due date, or none. The dates are cells.
pub struct Broken {
    pub lot: String,
    pub promised: String,
    pub filed: String,
}

impl Arrival {
    pub fn outcome(&self, project: &Project) -> Outcome {
        let mut current = project.tables.clone();
        let mut imported = self.import.tables.clone();
        let renamed = read_former_names(project, &mut imported);
        date_arrivals(&mut imported, &current, self.now);
        let replaces = self.mode == Mode::Replace;
        let promises = if replaces { self.keep_promises(project, &mut imported) } else { Vec::new() };
        let renewal = replaces.then(|| Renewal::between(&current, &imported)).flatten();
        renewal.iter().for_each(|renewal| renewal.clear_out(&self.dropped.lots, &mut current));
        let mut tables = merge(&current, &imported, self.mode);
        // Routes that come after their lots may show that some of those lots' columns are totals.
        if imported.get(Kind::Routes).is_some() && tables.get(Kind::Lots).is_some_and(|lots| lots.example.is_none()) {
            date_totals(Kind::Lots, tables.edit(Kind::Lots), self.now);
        }
        renewal.iter().for_each(|renewal| renewal.settle(&self.dropped.lots, &current, &mut tables));
        tables.leave_examples(&Tables::default());
        let mut typed = keep_typed(&current, &mut tables, &self.dropped.kinds, self.now.date());
        tables.leave_examples(&current);
        for (kind, count) in typed.iter_mut().filter(|(kind, _)| !self.dropped.kinds.contains(kind)) {
            let rows = tables.get(*kind).into_iter().flat_map(|table| &table.rows);
            *count = rows.filter(|row| row.origin.is_none()).count().min(*count);
        }
        typed.retain(|&(_, count)| count > 0);
        Outcome { tables, renewal, typed, promises, renamed }
    }

    /// A promised order keeps its weight, and its date unless the file's is sooner.
    fn keep_promises(&self, project: &Project, imported: &mut Tables) -> Vec<Broken> {
        let promised: Names = project.plan.promises.iter().collect();
        let tables =
            project.tables.get(Kind::Lots).filter(|old| old.example.is_none()).zip(imported.get(Kind::Lots).cloned());
        let Some((old, new)) = tables.filter(|_| !promised.all().is_empty()) else { return Vec::new() };
        let mut at_stake = Vec::new();
        for (row, lot) in new.cells("lot").enumerate().filter(|(_, lot)| promised.find(lot).is_some()) {
            let Some(old_row) = old.cells("lot").position(|other| fold(other) == fold(lot)) else { continue };
            let (name, due) = (old.cell(old_row, "lot"), new.cell(row, "due"));
            let is_later = !is_no_later(due, old.cell(old_row, "due"));
            at_stake.extend(is_later.then(|| Broken {
                lot: name.into(),
                promised: old.cell(old_row, "due").into(),
                filed: due.into(),
            }));
            if !is_later || !self.dropped.lots.contains(name) {
                for key in ["weight"].into_iter().chain(is_later.then_some("due")) {
                    imported.edit(Kind::Lots).set(row, key, old.cell(old_row, key));
                }
            }
        }
        at_stake
    }

    /// Gives the project the outcome's tables, and the settings that follow from them.
    pub fn settle_in(&self, project: &mut Project, outcome: &Outcome) {
        let had_due_dates = project.has_due_dates();
        project.set_tables(outcome.tables.clone());
        let is_dropped =
            |lot: &String| self.dropped.lots.contains(lot) && outcome.promises.iter().any(|broken| broken.lot == *lot);
        project.plan.promises.retain(|lot| !is_dropped(lot));
        let brings = |kind: Kind| self.import.tables.row_count(kind) > 0;
        if self.import.tables.iter().any(|(kind, _)| Area::Shop.kinds().contains(&kind)) {
            catch_up(project, self.now);
        }
        // A new order book's minutes count from the plan's start.
        if self.mode == Mode::Replace && brings(Kind::Lots) {
            project.schedule.origin = None;
        }
        project.follow_due_dates(had_due_dates);
        if brings(Kind::Plan) && !brings(Kind::Lots) {
            adopt_plan_table(project);
        }
        if let Some(cycle) = self.import.cycle {
            project.line.aim_at(cycle);
        }
    }
}

/// A plan that comes by itself is the plan from here on, and its pins are the pins.
fn adopt_plan_table(project: &mut Project) {
    let Some((plan, pins)) = plan_in_table(&project.tables, project.schedule.start) else { return };
    project.set_pins(pins);
    project.adopt(plan);
}

fn is_no_later(due: &str, promised: &str) -> bool {
    let end = |moment: Moment| match moment {
        Moment::Day(day) => Some(day.at(23, 59, 59, 0)),
        Moment::At(moment) => Some(moment),
        Moment::Minutes(_) => None,
    };
    match Moment::parse(due).zip(Moment::parse(promised)) {
        Some((Moment::Minutes(due), Moment::Minutes(promised))) => due <= promised,
        Some((due, promised)) => end(due).zip(end(promised)).is_some_and(|(due, promised)| due <= promised),
        None => due == promised,
    }
}

/// A file that still has a thing's former name, and not its present one, means that thing.
fn read_former_names(project: &Project, imported: &mut Tables) -> Vec<(String, String)> {
    let has = |tables: &Tables, noun: Noun, name: &str| {
        tables
            .iter()
            .any(|(kind, table)| table.example.is_none() && noun.named_in(kind, table, |_| true).contains(&fold(name)))
    };
    let former = |known: &Identity| {
        let is_meant =
            |name: &&String| has(imported, known.noun, name) && !project.tables.has_name(known.noun.homes(), name);
        let name = known.filed.iter().rev().find(is_meant)?;
        (!has(imported, known.noun, &known.name)).then(|| (known.noun, name.clone(), known.name.clone()))
    };
    let renames: Vec<_> = project.names.iter().filter_map(former).collect();
    if !renames.is_empty() {
        let find =
            |noun: Noun, name: &str| renames.iter().find(|(own, old, _)| *own == noun && fold(old) == fold(name));
        imported.respell(&|noun, name| Some(find(noun, name)?.2.clone()), |_| true);
    }
    renames.into_iter().map(|(_, old, new)| (old, new)).collect()
}
