//! What a project keeps about its assembly lines.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Project;
use crate::line::{Balance, Layout, Solution, usual_facilitator};
use crate::tables::{Area, Kind, Origin, Table, Tables};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct LineState {
    pub settings: LineSettings,
    pub kept: Option<KeptBalance>,
    /// The step that the line does, if that is known.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<RouteStep>,
    /// The project's other lines.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub shelved: Vec<ShelvedLine>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RouteStep {
    /// The model, or the lot if that has a route of its own.
    pub model: String,
    pub step: String,
}

/// A line that is not on the page.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShelvedLine {
    pub step: Option<RouteStep>,
    tables: Tables,
    settings: LineSettings,
    kept: Option<KeptBalance>,
}

/// Times are minutes, and shares are of 1. Where a number is None, the page suggests one from the tables.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct LineSettings {
    /// If None, a stations table makes it rebalancing.
    pub layout: Option<Layout>,
    pub goal: LineGoal,
    pub units_an_hour: Option<f64>,
    /// With `longest_cycle` and `most_stations`, the low ends of ranges.
    pub cycle: Option<f64>,
    pub stations: Option<f64>,
    pub longest_cycle: Option<f64>,
    pub most_stations: Option<f64>,
    pub efficiency: f64,
    pub efficiency_from: EfficiencySource,
    /// A period's output at 100%, and the smoothing constant.
    pub nominal_output: Option<f64>,
    pub alpha: f64,
    /// The crew limit of a design from nothing; None for no limit.
    pub max_workers: Option<u32>,
    pub crew_loss: f64,
    pub facilitator: f64,
    pub seconds: f64,
}

impl Default for LineSettings {
    fn default() -> Self {
        Self {
            layout: None,
            goal: LineGoal::Rate,
            units_an_hour: None,
            cycle: None,
            stations: None,
            longest_cycle: None,
            most_stations: None,
            efficiency: 1.0,
            efficiency_from: EfficiencySource::Given,
            nominal_output: None,
            alpha: 0.2,
            max_workers: None,
            crew_loss: 0.0,
            facilitator: usual_facilitator(),
            seconds: 5.0,
        }
    }
}

/// The kinds of [`crate::line::Goal`].
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum LineGoal {
    Rate,
    Cycle,
    Stations,
    StationRange,
    CycleRange,
    Fit,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum EfficiencySource {
    Given,
    Learning,
    Smoothing,
}

/// The last balance found, so that the page shows the same one until something changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct KeptBalance {
    /// The fingerprint of the request that it answers.
    pub inputs: String,
    pub solution: Solution,
    /// The balance that the planner made or picked in its place.
    #[serde(default)]
    pub edited: Option<Balance>,
}

impl LineState {
    /// Makes the cycle time that a file states the goal.
    pub fn aim_at(&mut self, cycle: f64) {
        self.settings.goal = LineGoal::Cycle;
        self.settings.cycle = Some(cycle);
    }
}

impl Project {
    /// Puts a step's line on the page. A step that has none starts as one task, at the rate of so many people.
    pub fn open_step_as_line(&mut self, step: RouteStep, piece_time: f64, people: f64) {
        if self.line.step.as_ref() == Some(&step) {
            return;
        }
        if let Some(index) = self.line.shelved.iter().position(|line| line.step.as_ref() == Some(&step)) {
            return self.open_shelved_line(index);
        }
        let mut tasks = Table::new(&["task", "time"], [vec![step.step.clone(), piece_time.to_string()]]);
        // It comes from the route, and was not typed: a bulletin takes its place.
        Arc::make_mut(&mut tasks.rows[0]).origin = Some(Origin(0, 1));
        let units_an_hour = Some((6000.0 * people / piece_time).floor().max(1.0) / 100.0);
        self.change_line(ShelvedLine {
            step: Some(step),
            tables: [(Kind::Tasks, tasks)].into_iter().collect(),
            settings: LineSettings { layout: Some(Layout::Design), units_an_hour, ..LineSettings::default() },
            kept: None,
        });
    }

    pub fn open_shelved_line(&mut self, index: usize) {
        if index < self.line.shelved.len() {
            let line = self.line.shelved.remove(index);
            self.change_line(line);
        }
    }

    /// Says that the line on the page does a step. Any other line of that step is kept as one of no step.
    pub fn tie_line_to(&mut self, step: RouteStep) {
        self.line.shelved.iter_mut().for_each(|line| _ = line.step.take_if(|other| *other == step));
        self.line.step = Some(step);
    }

    fn change_line(&mut self, next: ShelvedLine) {
        let LineState { settings, kept, step, mut shelved } = std::mem::take(&mut self.line);
        if self.tables.of(Area::Line).iter().any(|(kind, _)| !self.is_previewed(kind)) {
            shelved.push(ShelvedLine { step, tables: self.tables.of(Area::Line), settings, kept });
        }
        self.replace_tables(Area::Line, &next.tables);
        self.line = LineState { settings: next.settings, kept: next.kept, step: next.step, shelved };
    }
}
