//! Which teams should make what, so that each keeps its experience and its setups, and all are equally busy.

use std::collections::BTreeMap;

use super::loads::Loads;
use crate::shop::{ByTask, ByTeam, LotId, Shop, TaskId, TeamId};
use crate::sort::Sorting;

/// Teams whose aptness for a kind differs by less than this are filled in their own order.
const SAME_APTNESS: f64 = 1e-6;

/// The open tasks that gain from following one another on a team: those of one skill, or else of one class of setups.
struct Kind {
    /// Its first lot, which is the same at every step of a model. Homes in that order line up along the routes.
    lot: LotId,
    /// In usual minutes.
    load: f64,
    /// Those that can make it, the aptest first.
    teams: Vec<TeamId>,
}

pub struct Kinds {
    all: Vec<Kind>,
    of_task: ByTask<usize>,
    /// Each team's fair share of its group's usual minutes.
    room: ByTeam<f64>,
}

/// For each kind, its teams with their shares of it.
pub struct Homes(Vec<Vec<(TeamId, f64)>>);

impl Kinds {
    pub fn new(shop: &Shop, loads: &Loads) -> Self {
        let mut numbers = BTreeMap::new();
        let mut all = Vec::new();
        let mut of_task: ByTask<_> = vec![0; shop.tasks.len()].into();
        let mut group_loads = vec![0.0; shop.groups.members.len()];
        for task in shop.open_tasks() {
            let lot = shop.tasks[task].lot;
            let skill = shop.tasks[task].skill.filter(|_| shop.carries_over());
            let key = (shop.group_of(task), skill, skill.map_or(shop.setups.class(lot), |_| 0));
            of_task[task] = *numbers.entry(key).or_insert_with(|| {
                all.push(Kind { lot, load: 0.0, teams: teams_by_aptness(shop, loads, task) });
                all.len() - 1
            });
            all[of_task[task]].load += loads.usual[task];
            group_loads[shop.group_of(task)] += loads.usual[task];
        }
        let mut room = loads.capacity.clone();
        for (teams, load) in shop.groups.members.iter().zip(group_loads) {
            let capacity: f64 = teams.iter().map(|&team| loads.capacity[team]).sum();
            teams.iter().for_each(|&team| room[team] *= load / capacity);
        }
        Self { all, of_task, room }
    }

    /// The lots that stand for the kinds, each once.
    pub fn first_lots(&self) -> Vec<LotId> {
        let mut lots: Vec<_> = self.all.iter().map(|kind| kind.lot).collect();
        lots.dedup();
        lots
    }

    /// The kinds take turns in the order of their first lots. Each fills the room that is left on its aptest teams.
    pub fn homes(&self, first_lots: &[LotId]) -> Homes {
        let mut room = self.room.clone();
        let mut homes = vec![Vec::new(); self.all.len()];
        for &lot in first_lots {
            let first = self.all.partition_point(|kind| kind.lot < lot);
            for (kind, homes) in self.all[first..].iter().take_while(|kind| kind.lot == lot).zip(&mut homes[first..]) {
                let mut left = kind.load;
                for &team in &kind.teams {
                    let taken = left.min(room[team]);
                    if taken > 0.0 {
                        homes.push((team, taken / kind.load));
                        room[team] -= taken;
                        left -= taken;
                    }
                }
            }
        }
        Homes(homes)
    }

    /// From 0, if all of the task's kind is at home on the team, to 1 if none is.
    #[inline]
    pub fn strangeness(&self, homes: &Homes, task: TaskId, team: TeamId) -> f64 {
        let home = homes.0[self.of_task[task]].iter().find(|home| home.0 == team);
        home.map_or(1.0, |&(_, share)| 1.0 - share)
    }
}

fn teams_by_aptness(shop: &Shop, loads: &Loads, task: TaskId) -> Vec<TeamId> {
    let modes = shop.tasks[task].modes.iter();
    let mut ranked: Vec<_> = modes
        .map(|mode| ((loads.against_usual(task, mode, mode.minutes) / SAME_APTNESS).round() as i64, mode.team))
        .collect();
    ranked.sort_with(Ord::cmp);
    ranked.into_iter().map(|(_, team)| team).collect()
}
