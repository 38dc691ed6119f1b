//! The saved document, its edits and undo, and its file.

mod clock;
pub mod file;
mod goal;
mod gone;
mod history;
pub mod learning;
pub mod line;
mod merging;
mod migration;
pub mod plan;
pub mod plant;
mod previews;
mod renaming;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use history::History;

use crate::floor::FloorState;
use crate::tables::shop::decisions::ScheduleSettings;
use crate::tables::{Area, Identities, Kind, Tables};

/// Everything a planner has entered or decided. Changing what is stored here needs a new
/// [`file::VERSION`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Project {
    pub name: String,
    pub tables: Tables,
    #[serde(skip_serializing_if = "Identities::is_empty")]
    pub names: Identities,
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
        self.forget_decisions(area);
    }

    /// Takes new tables. What was decided for an example's rows means nothing for the planner's.
    pub fn set_tables(&mut self, tables: Tables) {
        let before = std::mem::replace(&mut self.tables, tables);
        if before.is_example(Area::Plant) && !self.tables.is_example(Area::Plant) {
            self.floor.from_plant.take_if(|lists| lists.example.is_some());
        }
        for area in Area::ALL {
            if before.is_example(area) && !self.tables.is_example(area) {
                let (goal, mut scenarios) = (self.schedule.goal, self.plan.scenarios.clone());
                self.forget_decisions(area);
                scenarios.retain(|scenario| area != Area::Shop || !scenario.tables.is_example(area));
                (self.schedule.goal, self.plan.scenarios) = (goal, scenarios);
            }
        }
    }

    /// The example that the floor's lists are of, if any.
    pub fn floor_example(&self) -> Option<&str> {
        match (&self.floor.received, &self.floor.from_plant) {
            (Some(_), _) => None,
            (None, Some(lists)) => lists.example.as_deref(),
            (None, None) => self.tables.example(Area::Shop),
        }
    }

    /// What the keys in the floor's entries stand for.
    pub fn floor_names(&self) -> &Identities {
        self.floor.other_lists().map_or(&self.names, |lists| &lists.names)
    }

    /// Keeps the entries on an example apart from those on the planner's own work. To be called after every change.
    pub fn settle_floor(&mut self) {
        let example = self.floor_example().map(String::from);
        self.floor.work_to(example);
    }

    fn forget_decisions(&mut self, area: Area) {
        self.take_preview(area);
        self.names = self.names.only(|known| known.noun.area() != area);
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
