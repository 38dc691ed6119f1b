//! What a team that has sent nothing is taken to have done.

use serde::{Deserialize, Serialize};

use super::{FloorState, Log, Post};
use crate::tables::Identities;

/// Entries that a team would have made by working to plan. They are never sent or fitted to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assumption {
    pub post: Post,
    /// How many entries of the team's own there were. With any more, it has spoken for itself.
    pub known: usize,
    pub entries: Log,
}

impl Assumption {
    pub fn holds(&self, floor: &FloorState, names: &Identities) -> bool {
        floor.versions_of(&self.post.key(names)) == self.known
    }
}
