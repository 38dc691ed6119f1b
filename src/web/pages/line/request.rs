//! From the project's settings to a request, with starting values where the planner has given none.

use crate::fault::Faults;
use crate::jobs::line::BalanceLine;
use crate::line::{Forecast, Goal, Layout, Requirements};
use crate::project::Project;
use crate::project::line::{EfficiencySource, LineGoal, LineSettings};
use crate::search::Budget;
use crate::tables::line::{HUNDRED_TASKS, THREE_STATIONS, has_stations, read_forecast};
use crate::tables::{Area, Kind, Tables};

/// For each example: the units an hour that it asks for, and its nominal output.
const EXAMPLE_SETTINGS: [(&str, f64, f64); 2] = [(THREE_STATIONS.key, 10.0, 120.0), (HUNDRED_TASKS.key, 30.0, 1200.0)];

/// The settings with the layout and every suggested number filled in.
pub fn filled(project: &Project) -> LineSettings {
    let tables = &project.tables;
    let mut settings = project.line.settings.clone();
    let layout = *settings.layout.get_or_insert(if has_stations(tables) { Layout::Rebalance } else { Layout::Classic });
    if layout != Layout::Classic && settings.goal != LineGoal::Cycle {
        settings.goal = LineGoal::Rate;
    }
    let example = |kind: Kind| {
        let key = tables.get(kind)?.example.as_deref()?;
        EXAMPLE_SETTINGS.iter().find(|example| example.0 == key)
    };
    let (work, longest) = sum_and_most(tables, Kind::Tasks, "time");
    let people = match (
        sum_and_most(tables, Kind::Stations, "workers").0,
        sum_and_most(tables, Kind::Stations, "max_workers").0,
    ) {
        (today, _) if today > 0.0 && !layout.is_open() => today,
        (_, seats) if seats > 0.0 && layout == Layout::Rebalance => {
            0.75 * seats.min(tables.row_count(Kind::Tasks) as f64)
        }
        _ => (tables.row_count(Kind::Tasks) as f64).sqrt().ceil().max(1.0),
    };
    let cycle = two_digits((work / people).max(if layout == Layout::Classic { longest } else { 0.0 }), f64::ceil);
    let rate = example(Kind::Tasks).filter(|_| layout != Layout::Classic).map(|example| example.1);
    settings.units_an_hour.get_or_insert(
        rate.unwrap_or(two_digits(if layout == Layout::Classic { 48.0 } else { 60.0 } / cycle, f64::floor)),
    );
    let (cycle, stations) =
        (*settings.cycle.get_or_insert(cycle), *settings.stations.get_or_insert((work / cycle).ceil().max(1.0)));
    settings.longest_cycle.get_or_insert(two_digits(1.25 * cycle, f64::ceil));
    settings.most_stations.get_or_insert(stations + 3.0);
    settings.nominal_output = settings.nominal_output.or(example(Kind::Output).map(|example| example.2));
    settings
}

pub fn forecast(tables: &Tables, settings: &LineSettings) -> Result<Forecast, Faults> {
    read_forecast(tables, settings.nominal_output.unwrap_or(0.0), settings.alpha)
}

pub fn efficiency(tables: &Tables, settings: &LineSettings) -> Result<f64, Faults> {
    Ok(match settings.efficiency_from {
        EfficiencySource::Given => settings.efficiency,
        EfficiencySource::Learning => forecast(tables, settings)?.by_learning(),
        EfficiencySource::Smoothing => forecast(tables, settings)?.by_smoothing(),
    })
}

/// Its budget is left for the caller, since that is no part of the question.
pub fn request(project: &Project) -> Result<BalanceLine, Faults> {
    let tables = project.tables.of(Area::Line);
    let settings = filled(project);
    let [rate, cycle, longest, stations, most] =
        [settings.units_an_hour, settings.cycle, settings.longest_cycle, settings.stations, settings.most_stations]
            .map(Option::unwrap_or_default);
    let goal = match settings.goal {
        LineGoal::Rate => Goal::Rate { rate: rate / 60.0, efficiency: efficiency(&tables, &settings)? },
        LineGoal::Cycle => Goal::Cycle { cycle },
        LineGoal::Stations => Goal::Stations { stations: stations as usize },
        LineGoal::StationRange => Goal::StationRange { least: stations as usize, most: most as usize },
        LineGoal::CycleRange => Goal::CycleRange { least: cycle, most: longest },
        LineGoal::Fit => Goal::Fit { stations: stations as usize, cycle },
    };
    Ok(BalanceLine {
        tables: tables.only(&[Kind::Tasks, Kind::Stations, Kind::Zoning]),
        layout: settings.layout,
        max_workers: settings.max_workers,
        requirements: Requirements {
            crew_loss: settings.crew_loss,
            facilitator: settings.facilitator,
            ..Requirements::new(goal)
        },
        budget: Budget::default(),
        start: None,
    })
}

fn sum_and_most(tables: &Tables, kind: Kind, key: &str) -> (f64, f64) {
    let cells =
        tables.get(kind).into_iter().flat_map(|table| (0..table.rows.len()).map(move |row| table.cell(row, key)));
    let numbers = cells.filter_map(|cell| cell.parse().ok()).filter(|number| (0.0..=1e12).contains(number));
    numbers.fold((0.0, 0.0), |(sum, most), number: f64| (sum + number, number.max(most)))
}

fn two_digits(value: f64, round: fn(f64) -> f64) -> f64 {
    let value = if value > 0.0 { value } else { 1.0 };
    let unit = libm::pow(10.0, libm::log10(value).floor() - 1.0);
    (round((value / unit * 1e9).round() / 1e9) * unit * 1e9).round() / 1e9
}
