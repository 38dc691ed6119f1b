//! The tasks, stations and zoning tables.

use super::{LineTableCause as Cause, has_stations};
use crate::fault::{Fault, Faults, Place};
use crate::line::{Layout, Level, Line, Loop, MOST_STATIONS, MOST_TASKS, Rule, Side, Station, Task, Zone, Zoning};
use crate::sort::Sorting;
use crate::tables::{Kind, Names, Reader, Record, Tables};

const LEVELS: [(&str, Level); 3] = [("-1", Level::Pit), ("0", Level::Floor), ("1", Level::Platform)];
const SIDES: [(&str, Side); 2] = [("front", Side::Front), ("back", Side::Back)];

/// A line, and the row that each of its parts came from.
#[derive(Clone, Debug, PartialEq)]
pub struct Sourced {
    pub line: Line,
    pub tasks: Vec<Place>,
    pub stations: Vec<Place>,
    zoning: Vec<Place>,
}

impl Sourced {
    /// The cell that states a rule.
    pub fn place(&self, rule: Rule) -> Place {
        let (row, column) = match rule {
            Rule::After { task, .. } => (self.tasks.get(task), "after"),
            Rule::Level(task) => (self.tasks.get(task), "level"),
            Rule::Side(task) => (self.tasks.get(task), "side"),
            Rule::Fixed(task) => (self.tasks.get(task), "fixed"),
            Rule::Zoning(at) => (self.zoning.get(at), "rule"),
            Rule::CrewLimit(at) => (self.stations.get(at), "max_workers"),
        };
        row.map(|row| Place { column: Some(column.into()), ..row.clone() }).unwrap_or_default()
    }
}

/// With no layout given, a stations table makes it rebalancing. `max_workers` limits the crews of a design.
pub fn read_line(tables: &Tables, layout: Option<Layout>, max_workers: Option<u32>) -> Result<Sourced, Faults> {
    let reader = Reader::new(tables);
    let layout = layout.unwrap_or(if has_stations(tables) { Layout::Rebalance } else { Layout::Classic });
    let station_rows = if layout.is_open() { Vec::new() } else { reader.records(Kind::Stations) };
    let task_rows = reader.records(Kind::Tasks);
    let zoning_rows = reader.records(Kind::Zoning);
    reader.check()?;
    let whole = |kind: Kind, cause: Cause| {
        let place = tables.get(kind).map(|table| table.place(kind, None, None));
        Err(Fault::at(place.unwrap_or_default(), cause).into())
    };
    match (task_rows.len(), station_rows.len()) {
        (0, _) => return whole(Kind::Tasks, Cause::NoTasks),
        (_, 0) if !layout.is_open() => return whole(Kind::Stations, Cause::NoStations),
        (count, _) if count > MOST_TASKS => return whole(Kind::Tasks, Cause::TooMany { most: MOST_TASKS }),
        (_, count) if count > MOST_STATIONS => return whole(Kind::Stations, Cause::TooMany { most: MOST_STATIONS }),
        _ if layout == Layout::Design && max_workers == Some(0) => return Err(Fault::new(Cause::NoCrew).into()),
        _ => {}
    }
    let task_names = names(&task_rows, "task");
    let station_names = names(&station_rows, "station");
    let station = |row: &Record, key: &str| match layout {
        Layout::Rebalance | Layout::Redesign => {
            let name = row.text(key)?;
            station_names.find(name).or_else(|| row.refuse(key, Cause::UnknownStation { station: name.into() }))
        }
        // Beside a stations table, these columns name the work groups, which are set aside.
        Layout::Classic if !has_stations(tables) => numbered_station(row, key),
        _ => None,
    };
    let task = |row: &Record| Task {
        name: row.text("task").unwrap_or_default().into(),
        time: row.require("time").and(row.non_negative("time")).unwrap_or(0.0),
        after: predecessors(row, &task_names),
        level: row.choice("level", &LEVELS),
        side: row.choice("side", &SIDES),
        fixed: station(row, "fixed"),
        current: station(row, "current"),
    };
    let tasks: Vec<Task> = task_rows.iter().map(task).collect();
    let stations = station_rows.iter().map(read_station).collect();
    let zoning = zoning_rows.iter().filter_map(|row| read_zoning(row, &task_names)).collect();
    reader.check()?;
    if tasks.iter().map(|task| task.time).sum::<f64>() < 1e-9 {
        return whole(Kind::Tasks, Cause::NoWork);
    }
    let mut line = Line::new(tasks, stations, zoning, layout).map_err(|Loop(tasks)| {
        let names: Vec<&str> = tasks.iter().chain(&tasks[..1]).map(|&task| task_names.all()[task].as_str()).collect();
        Fault::at(task_rows[tasks[0]].place("after"), Cause::Loop { tasks: names.join(" → ") }).infeasible()
    })?;
    if layout == Layout::Design {
        line.max_workers = max_workers;
    }
    let places = |rows: &[Record]| rows.iter().map(|row| row.place("")).collect();
    Ok(Sourced { line, tasks: places(&task_rows), stations: places(&station_rows), zoning: places(&zoning_rows) })
}

/// The names' indices are the rows' as long as no fault is left.
fn names(rows: &[Record], key: &str) -> Names {
    let mut names = Names::default();
    let mut first_rows = Vec::new();
    for (row, name) in rows.iter().filter_map(|row| Some((row, row.require(key)?))) {
        match first_rows.get(names.add(name)) {
            Some(&first) => row.fault(key, Cause::Repeated { name: name.into(), row: first }),
            None => first_rows.push(row.row_number()),
        }
    }
    names
}

fn find_task(row: &Record, key: &str, name: &str, names: &Names) -> Option<usize> {
    names.find(name).or_else(|| row.refuse(key, Cause::UnknownTask { task: name.into() }))
}

/// Splits at semicolons, commas and spaces in turn, each only where the text is not already a task's name.
fn predecessors(row: &Record, names: &Names) -> Vec<usize> {
    let mut parts: Vec<&str> = row.text("after").into_iter().collect();
    for separator in [';', ',', '\n'] {
        let split = |part| if names.find(part).is_some() { vec![part] } else { str::split(part, separator).collect() };
        parts = parts.into_iter().flat_map(split).map(str::trim).filter(|part| !part.is_empty()).collect();
    }
    // An unknown name of several words is reported whole.
    let is_list =
        |part: &str| names.find(part).is_none() && part.split_whitespace().any(|word| names.find(word).is_some());
    let words =
        parts.into_iter().flat_map(|part| if is_list(part) { part.split_whitespace().collect() } else { vec![part] });
    let mut after: Vec<usize> = words.filter_map(|name| find_task(row, "after", name, names)).collect();
    after.sort_with(Ord::cmp);
    after.dedup();
    after
}

/// A classic line's stations are numbered from 1. Today's station is only shown, so any other name is let pass.
fn numbered_station(row: &Record, key: &str) -> Option<usize> {
    let text = row.text(key)?;
    let number = text.parse::<usize>().ok().filter(|number| (1..=MOST_STATIONS).contains(number));
    if number.is_none() && key == "fixed" {
        row.fault(key, Cause::NotStationNumber { text: text.into(), most: MOST_STATIONS });
    }
    number.map(|number| number - 1)
}

fn read_station(row: &Record) -> Station {
    Station {
        name: row.text("station").unwrap_or_default().into(),
        max_workers: row.require("max_workers").and(row.count("max_workers")),
        level: row.choice("level", &LEVELS),
        side: row.choice("side", &SIDES),
        workers: row.count("workers"),
    }
}

fn read_zoning(row: &Record, names: &Names) -> Option<Zoning> {
    let [task, other] = ["task", "other"].map(|key| find_task(row, key, row.require(key)?, names));
    let rule = row.require("rule").and(row.choice("rule", &Zone::KEYS));
    if task.is_some() && task == other {
        return row.refuse("other", Cause::SelfZoning);
    }
    Some(Zoning { task: task?, rule: rule?, other: other? })
}
