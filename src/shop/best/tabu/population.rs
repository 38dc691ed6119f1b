//! A few good plans, and new ones halfway between two of them.

use crate::search::Rng;
use crate::shop::{ByTask, ByTeam, Plan, Shop, TaskId, TeamId};
use crate::sort::Sorting;

/// An offspring has at least this share from either parent, and a further share that is drawn.
const LEAST_INHERITED: f64 = 0.3;
const DRAWN_INHERITED: f64 = 0.4;

pub struct Member {
    pub makespan: f64,
    pub plan: Plan,
    /// Each task's rank in an order in which it comes after all that it waits for.
    pub ranks: ByTask<u32>,
}

impl Member {
    fn teams(&self) -> ByTask<TeamId> {
        let mut teams: ByTask<_> = vec![TeamId::default(); self.ranks.len()].into();
        for (team, queue) in self.plan.queues.iter_enumerated() {
            queue.iter().for_each(|&task| teams[task] = team);
        }
        teams
    }

    /// The tasks that are on another team in the other plan, or there come before the one that is ahead of them here.
    fn distance(&self, other: &Self) -> usize {
        let teams = other.teams();
        let differences = |(team, queue): (TeamId, &Vec<TaskId>)| {
            let moved = queue.iter().filter(|&&task| teams[task] != team).count();
            moved + queue.windows(2).filter(|pair| other.ranks[pair[0]] > other.ranks[pair[1]]).count()
        };
        self.plan.queues.iter_enumerated().map(differences).sum()
    }
}

#[derive(Default)]
pub struct Population {
    pub members: Vec<Member>,
}

impl Population {
    /// In place of a member within `near` of it, or else, if there is no room, of the worst; unless that one is better.
    pub fn admit(&mut self, new: Member, size: usize, near: usize) {
        let alike = self.members.iter().position(|member| member.distance(&new) <= near);
        let worst =
            (0..self.members.len()).max_by(|&a, &b| self.members[a].makespan.total_cmp(&self.members[b].makespan));
        match alike.or(worst.filter(|_| self.members.len() >= size)) {
            Some(rival) if new.makespan <= self.members[rival].makespan => self.members[rival] = new,
            Some(_) => {}
            None => self.members.push(new),
        }
    }

    /// Tasks go in the order of a mean of their ranks in two members. Both orders keep to the routes, so the mean does.
    /// Each lot, or each task, takes its teams from one of the two.
    pub fn offspring(&self, shop: &Shop, rng: &mut Rng) -> Plan {
        let first = rng.below(self.members.len());
        let second = (first + 1 + rng.below(self.members.len() - 1)) % self.members.len();
        let parents = [&self.members[first], &self.members[second]];
        let teams = parents.map(Member::teams);
        let mut keyed = Vec::new();
        let share = LEAST_INHERITED + DRAWN_INHERITED * rng.unit();
        for task in shop.open_tasks() {
            let [a, b] = parents.map(|parent| f64::from(parent.ranks[task]));
            keyed.push((share * a + (1.0 - share) * b, task, teams[usize::from(!rng.chance(share))][task]));
        }
        plan_in_order(shop, keyed)
    }
}

/// A plan like the member's, with every task shifted by chance by up to `reach` of all the ranks.
pub fn shaken(shop: &Shop, member: &Member, reach: f64, rng: &mut Rng) -> Plan {
    let teams = member.teams();
    let mut keys: ByTask<_> = vec![f64::MIN; shop.tasks.len()].into();
    let shifts: Vec<_> = shop.lots.iter().map(|_| reach * shop.tasks.len() as f64 * rng.unit()).collect();
    let mut keyed = Vec::new();
    for task in shop.open_tasks() {
        let own = f64::from(member.ranks[task]) + shifts[shop.tasks[task].lot.index()];
        keys[task] = shop.tasks[task].after.iter().map(|&before| keys[before] + 1.0).fold(own, f64::max);
        keyed.push((keys[task], task, teams[task]));
    }
    plan_in_order(shop, keyed)
}

fn plan_in_order(shop: &Shop, mut keyed: Vec<(f64, TaskId, TeamId)>) -> Plan {
    keyed.sort_rising(|entry| entry.0);
    let mut queues: ByTeam<_> = vec![Vec::new(); shop.teams.len()].into();
    keyed.into_iter().for_each(|(_, task, team)| queues[team].push(task));
    shop.honour_pins(Plan::of(queues))
}
