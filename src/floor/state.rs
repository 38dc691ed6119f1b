//! What a project keeps about the shop floor.

use std::sync::Arc;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::{Dispatch, Entry, Log};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct FloorState {
    pub log: Log,
    /// Entries before this are kept and not counted, so that lot names can be used again.
    pub since: Option<DateTime>,
    /// The plan that a planner sent to this tablet. Without one, the floor works to the project's own.
    pub received: Option<Arc<Dispatch>>,
    /// The Plant page's lists, which the floor works to in the place of the schedule.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub from_plant: Option<Arc<Dispatch>>,
    /// Entries made here since progress was last sent.
    pub unsent: u32,

    /// The entries that the planner's last plan showed the planner to have.
    #[serde(skip_serializing_if = "Log::is_empty")]
    pub acknowledged: Log,
    /// This device shows a team's view and nothing else.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub team_only: bool,
}

impl FloorState {
    /// The lists that the floor works to, unless those are the schedule's.
    pub fn other_lists(&self) -> Option<&Arc<Dispatch>> {
        self.received.as_ref().or(self.from_plant.as_ref())
    }

    /// Whether the entry counts, and the planner is not known to have it.
    pub fn awaits_word(&self, entry: &Entry) -> bool {
        Some(entry.at) >= self.since && !self.acknowledged.contains(entry)
    }

    /// Takes in what another tab did to the state that both began from.
    pub fn join(&mut self, other: &Self, base: &Self) {
        fn adopt<T: Clone + PartialEq>(own: &mut T, other: &T, base: &T) {
            if other != base {
                own.clone_from(other);
            }
        }
        self.log.merge(&other.log);
        self.unsent = self.unsent.saturating_add(other.unsent.saturating_sub(base.unsent));
        adopt(&mut self.since, &other.since, &base.since);
        adopt(&mut self.received, &other.received, &base.received);
        adopt(&mut self.from_plant, &other.from_plant, &base.from_plant);

        adopt(&mut self.acknowledged, &other.acknowledged, &base.acknowledged);
        adopt(&mut self.team_only, &other.team_only, &base.team_only);
    }
}
