//! Lots that were finished with pieces missing, and how the rest becomes a lot of its own.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::replan::lot_names;
use crate::floor::{TaskKey, Work};
use crate::report::ScheduleReport;
use crate::sort::Sorting;
use crate::tables::{Kind, Row, Table, Tables, fold};

/// A part of a route: each step, folded, with those of the part that it waits for.
type Steps = BTreeMap<String, Vec<String>>;

#[derive(Clone, Debug, PartialEq)]
pub struct Shortfall {
    pub lot: String,
    /// The first step at which the fewest pieces came out, as people call it.
    pub step: String,
    pub made: f64,
    pub quantity: f64,
    /// That step and all that follow from it, unless they are the whole route or have no names.
    pub steps_on: Option<Steps>,
    model: Option<String>,
}

/// One for each lot. A team that finishes without counting is taken to have made it all.
pub fn shortfalls(works: &[Work], report: &ScheduleReport) -> Vec<Shortfall> {
    let mut counted: BTreeMap<TaskKey, f64> = BTreeMap::new();
    for work in works {
        *counted.entry(work.task().whole()).or_default() +=
            if work.is_finished() { work.pieces() } else { f64::INFINITY };
    }
    // A step's count is open until each of its parts has one.
    let begun: BTreeSet<_> = works.iter().map(Work::task).collect();
    let parts = report.operations.iter().filter(|operation| operation.part.is_some());
    for part in parts.map(|operation| TaskKey::of(report, operation)).filter(|part| !begun.contains(part)) {
        counted.remove(&part.whole());
    }
    let mut operations: Vec<_> = report.operations.iter().collect();
    operations.sort_on(|operation| operation.task);
    let mut found: BTreeMap<usize, Shortfall> = BTreeMap::new();
    for operation in operations {
        let lot = &report.lots[operation.lot];
        let Some((&made, quantity)) = counted.get(&TaskKey::of(report, operation).whole()).zip(lot.quantity) else {
            continue;
        };
        if made > 0.0 && made < found.get(&operation.lot).map_or(quantity, |earlier| earlier.made) {
            let shortfall = Shortfall {
                lot: lot.name.clone(),
                step: report.step_label(operation).into(),
                made,
                quantity,
                steps_on: steps_from(report, report.step_task(operation)),
                model: lot.model.clone(),
            };
            found.insert(operation.lot, shortfall);
        }
    }
    found.into_values().collect()
}

fn steps_from(report: &ScheduleReport, first: usize) -> Option<Steps> {
    let route = || report.tasks.iter().enumerate().filter(|(_, task)| task.lot == report.tasks[first].lot);
    let mut reached = BTreeSet::from([first]);
    for (index, task) in route() {
        if task.split.is_some_and(|split| split.first_task == first)
            || task.after.iter().any(|earlier| reached.contains(earlier))
        {
            reached.insert(index);
        }
    }
    let name = |&task: &usize| report.steps[report.tasks[task].step].clone();
    let after = |task: usize| {
        let mut names: Vec<_> =
            report.tasks[task].after.iter().filter(|task| reached.contains(task)).map(name).collect();
        names.dedup();
        names
    };
    let steps: Steps = reached.iter().map(|task| (fold(&name(task)), after(*task))).collect();
    (reached.len() < route().count() && !steps.contains_key("")).then_some(steps)
}

impl Shortfall {
    pub fn missing(&self) -> f64 {
        self.quantity - self.made
    }

    /// Cuts the lot down to what was made, and adds the rest as a lot with the same columns. That
    /// takes the whole route, or with `goes_on` only [`Self::steps_on`]. Gives the new lot's name.
    pub fn plan_rest(&self, tables: &mut Tables, wanted_name: &str, goes_on: bool) -> String {
        let taken = lot_names(tables);
        let numbered = (2..).map(|number| format!("{wanted_name} {number}"));
        let mut names = std::iter::once(wanted_name.to_owned()).chain(numbered);
        let name = names.find(|name| !taken.contains(&fold(name))).unwrap_or_default();
        for kind in [Kind::Lots, Kind::Times] {
            for row in rows_of(tables, kind, "lot", &self.lot) {
                self.split_row(tables.edit(kind), row, &name);
            }
        }
        for row in rows_of(tables, Kind::Materials, "lot", &self.lot) {
            copy_row(tables.edit(Kind::Materials), row, &name);
        }
        self.copy_route(tables, &name, self.steps_on.as_ref().filter(|_| goes_on));
        name
    }

    fn split_row(&self, table: &mut Table, row: usize, name: &str) {
        let rest = copy_row(table, row, name);
        // Beside a time for each piece, `time` is a fixed part that both lots pay.
        let is_whole_time = table.cell(row, "piece_time").is_empty() && table.cell(row, "rate").is_empty();
        let time = table.cell(row, "time").parse::<f64>().ok().filter(|_| is_whole_time);
        for (row, pieces) in [(row, self.made), (rest, self.missing())] {
            if table.column("quantity").is_some() {
                table.set(row, "quantity", pieces.to_string());
            }
            if let Some(time) = time {
                table.set(row, "time", ((time * pieces / self.quantity * 1e3).round() / 1e3).to_string());
            }
        }
    }

    fn copy_route(&self, tables: &mut Tables, name: &str, only: Option<&Steps>) {
        let mut rows = rows_of(tables, Kind::Routes, "lot", &self.lot);
        if let Some(model) = self.model.as_ref().filter(|_| rows.is_empty() && only.is_some()) {
            rows = rows_of(tables, Kind::Routes, "model", model);
            rows.retain(|&row| tables.get(Kind::Routes).is_some_and(|routes| routes.cell(row, "lot").is_empty()));
        }
        for row in rows {
            let routes = tables.edit(Kind::Routes);
            let after = only.map(|steps| steps.get(&fold(routes.cell(row, "step"))));
            if after == Some(None) {
                continue;
            }
            let copy = copy_row(routes, row, name);
            if routes.column("model").is_some() {
                routes.set(copy, "model", "");
            }
            if let Some(after) = after.flatten().filter(|_| !routes.cell(row, "after").is_empty()) {
                routes.set(copy, "after", after.join(";"));
            }
        }
    }
}

fn rows_of(tables: &Tables, kind: Kind, key: &str, name: &str) -> Vec<usize> {
    let Some(table) = tables.get(kind) else { return Vec::new() };
    let name = fold(name);
    (0..table.rows.len()).filter(|&row| fold(table.cell(row, key)) == name).collect()
}

/// Adds a copy for another lot, as if it were typed in, and gives its index.
fn copy_row(table: &mut Table, row: usize, lot: &str) -> usize {
    let copy = table.rows.len();
    table.rows.push(Arc::new(Row::new(table.rows[row].cells.clone())));
    table.set(copy, "lot", lot);
    copy
}
