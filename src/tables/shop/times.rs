//! Reads the times table: the times of lots that have no route, and go through the stages in order.

use super::ShopCause;
use super::lots::LotNames;
use super::modes::Amount;
use super::repeats::once_each;
use super::teams::TeamNames;
use crate::shop::{LotId, Scope, TeamId};
use crate::tables::{Kind, Names, Reader};

/// Sorted by lot and scope.
pub struct Times(Vec<(LotId, Scope, Amount)>);

/// The rows of one lot.
#[derive(Clone, Copy)]
pub struct OwnTimes<'a>(&'a [(LotId, Scope, Amount)]);

impl Times {
    pub fn read(reader: &Reader, names: &LotNames, teams: &TeamNames, left_out: &mut Names) -> Self {
        let records = reader.records(Kind::Times);
        let mut rows = Vec::with_capacity(records.len());
        for record in &records {
            let unknown = |lot: &str| record.refuse("lot", ShopCause::UnknownLot { lot: lot.into() });
            let lot = record.require("lot").and_then(|lot| names.find(lot).or_else(|| unknown(lot)));
            // A row with no time says that the team cannot make the lot, as leaving the row out does.
            let Some(((lot, time), scopes)) = lot.zip(Amount::read(record, "time")).zip(teams.scopes(record)) else {
                continue;
            };
            if let Some(team) = record.text("team").filter(|_| scopes.is_empty()) {
                left_out.add(team);
            }
            rows.extend(scopes.into_iter().map(|scope| ((lot, scope), time, record)));
        }
        Self(once_each(rows).map(|((lot, scope), time)| (lot, scope, time)).collect())
    }

    pub fn of(&self, lot: LotId) -> OwnTimes<'_> {
        OwnTimes(&self.0[self.0.partition_point(|row| row.0 < lot)..self.0.partition_point(|row| row.0 <= lot)])
    }
}

impl OwnTimes<'_> {
    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    /// From the row for the team, for its stage, or for neither.
    pub fn on(self, team: TeamId, stage: usize) -> Option<Amount> {
        let find = |scope: Scope| self.0.binary_search_by_key(&scope, |row| row.1).ok();
        [Scope::Team(team), Scope::stage(stage), Scope::Shop].into_iter().find_map(find).map(|at| self.0[at].2)
    }
}
