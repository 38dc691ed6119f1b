//! What a project keeps about its plant.

use std::sync::Arc;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::Project;
use crate::fingerprint::fingerprint;
use crate::plant::{Aim, Evolution, Horizon};
use crate::tables::{Area, Kind, Tables};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PlantState {
    pub settings: Settings,
    /// The moment of minute 0. With it, plans show dates.
    pub start: Option<DateTime>,
    /// How long `best` searches.
    pub seconds: f64,
    pub seed: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub kept: Option<Arc<Kept>>,
}

/// The last plan, so that a reload shows the one that was printed. It is only a cache: a plan that
/// does not fit or cannot be read is solved again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Kept {
    /// The fingerprint of the tables and settings that it was made from.
    pub inputs: String,
    /// The job's report, as JSON.
    pub report: String,
}

impl Default for PlantState {
    fn default() -> Self {
        Self { settings: Settings::default(), start: None, seconds: 10.0, seed: 0, kept: None }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub horizon: Horizon,
    pub method: Method,
    /// For `best`.
    pub aim: Aim,
    /// For `nsga2`.
    pub evolution: Evolution,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    #[default]
    Best,
    Nsga2,
    /// The allocation table, under the thesis's rules for operators and tasks.
    Own,
}

impl Project {
    /// What the plant's plan depends on. The start and the shop's shifts count only if lines have shifts of their own.
    pub fn plant_data(&self) -> (Tables, Option<DateTime>) {
        let own = self.tables.only(&[Kind::LineShifts, Kind::Downtime, Kind::Overtime]);
        let has_hours = own.iter().any(|(_, table)| table.cells("team").any(|line| !line.is_empty()));
        let kinds: Vec<_> =
            Area::Plant.kinds().iter().copied().chain(Kind::WORKING_TIME.into_iter().filter(|_| has_hours)).collect();
        (self.tables.only(&kinds).unmixed(Area::Plant), self.plant.start.filter(|_| has_hours))
    }

    /// The fingerprint of that data and the settings. With no start, it is the one that every format version has stored.
    pub fn plant_basis(&self) -> String {
        let (tables, start) = self.plant_data();
        let inputs = (tables, self.plant.settings, self.plant.seed);
        start.map_or_else(|| fingerprint(&inputs), |start| fingerprint(&(&inputs, start)))
    }
}
