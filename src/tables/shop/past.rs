//! Takes the floor's progress into the shop.

use std::collections::BTreeSet;

use super::{LARGEST, NamedShop, ShopCause, some_of};
use crate::fault::{Fault, Faults};
use crate::project::schedule::Commitments;
use crate::shop::{Begun, Progress, TaskId, TeamId};

impl NamedShop {
    pub(super) fn set_past(&mut self, commitments: &Commitments) -> Result<(), Faults> {
        let Commitments { now, finished, running, .. } = commitments;
        let numbers = finished.iter().flat_map(|done| [done.start, done.end]);
        let mut numbers = numbers.chain(running.iter().flat_map(|lot| [lot.start, lot.pieces])).chain([*now]);
        if !numbers.all(|number| number.abs() <= LARGEST) {
            return Err(Fault::new(ShopCause::BadProgress).into());
        }
        let finished =
            finished.iter().map(|f| ([&f.lot, &f.step, &f.team, &f.stage], f.start, Progress::Finished { end: f.end }));
        let running = running
            .iter()
            .map(|r| ([&r.lot, &r.step, &r.team, &r.stage], r.start, Progress::Running { pieces: r.pieces.max(0.0) }));
        let mut begun = Vec::new();
        let mut seen = BTreeSet::new();
        let mut ignored = Vec::new();
        for ([lot, step, team, stage], start, progress) in finished.chain(running) {
            let can_be_timed = |&(task, team): &(TaskId, TeamId)| {
                matches!(progress, Progress::Finished { .. }) || self.shop.tasks[task].mode(team).is_some()
            };
            let team = self.teams.find(team, stage);
            let found =
                team.and_then(|team| Some((self.find_task(lot, step, team, |task| seen.contains(&task))?, team)));
            match found.filter(can_be_timed).filter(|&(task, _)| seen.insert(task)) {
                Some((task, team)) => begun.push(Begun { task, team, start, progress }),
                None => ignored.push(lot.as_str()),
            }
        }
        if !ignored.is_empty() {
            self.warnings.push(Fault::new(ShopCause::ProgressIgnored { count: ignored.len(), lots: some_of(ignored) }));
        }
        self.shop.set_past(now.max(0.0), begun);
        Ok(())
    }
}
