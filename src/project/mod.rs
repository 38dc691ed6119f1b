//! The saved document, its edits and undo, and its file.

mod clock;
pub mod file;
mod goal;
mod gone;
mod history;
pub mod learning;
pub mod line;
mod migration;
pub mod plan;
pub mod plant;
mod previews;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use history::History;

use crate::floor::FloorState;
use crate::tables::shop::decisions::ScheduleSettings;
use crate::tables::{Area, Kind, Tables};

/// Everything a planner has entered or decided. Changing what is stored here needs a new
/// [`file::VERSION`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Project {
    pub name: String,
    pub tables: Tables,
    pub schedule: ScheduleSettings,
    pub plan: plan::PlanState,
    pub learning: learning::LearningState,
    pub line: line::LineState,
    pub plant: plant::PlantState,
    /// What happened on the shop floor. Undo leaves it alone.
    pub floor: FloorState,
    /// The tables that are only on show, each with the problem whose example it is part of.
    #[serde(skip)]
    pub previews: BTreeMap<Kind, Area>,
}

impl Project {
    /// Whether the problem has never had data, so that its page should load an example.
    pub fn lacks(&self, area: Area) -> bool {
        area.kinds().first().is_none_or(|&kind| self.tables.get(kind).is_none())
    }

    /// Puts these tables in the place of all the problem's own, and forgets what was decided for those.
    pub fn replace_tables(&mut self, area: Area, tables: &Tables) {
        for &kind in area.kinds().iter().filter(|&&kind| area.owns(kind)) {
            self.tables.remove(kind);
        }
        for (kind, table) in tables.iter() {
            self.tables.insert(kind, table.clone());
        }
        self.take_preview(area);
        match area {
            Area::Shop => (self.schedule, self.plan) = Default::default(),
            Area::Learning => self.learning = Default::default(),
            Area::Line => {
                self.line = line::LineState { shelved: std::mem::take(&mut self.line.shelved), ..Default::default() }
            }
            Area::Plant => self.plant = Default::default(),
        }
    }
}
