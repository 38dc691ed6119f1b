//! When a team comes free, it takes the waiting task with the highest index.

use super::index::{Index, Term};
use super::waiting::Waiting;
use crate::shop::plan::Readiness;
use crate::shop::{ByTeam, LookAhead, LotId, Method, Plan, Shop, TaskId, TeamId, Timeline};

/// How many of the best-ranked tasks a decision shows.
const SHOWN: usize = 5;

/// A rule's choice, as a planner would read it.
pub struct Decision {
    pub team: TeamId,
    pub time: f64,
    pub waiting: usize,
    /// The chosen task and its nearest rivals, each with its index and terms.
    pub ranking: Vec<(TaskId, f64, Vec<Term>)>,
}

/// Makes a plan a choice at a time. A task joins the waiting ones once all that it waits for are placed.
pub struct Dispatcher<'a> {
    shop: &'a Shop,
    index: Index<'a>,
    /// For each stage of a flow shop, and for each team of any other.
    pools: Vec<Waiting>,
    /// The teams of each turn that is not over, last first.
    turns: Vec<Vec<TeamId>>,
    /// When each team chooses next; infinite while it has nothing to choose.
    clocks: ByTeam<f64>,
    readiness: Readiness<'a>,
    timeline: Timeline<'a>,
    plan: Plan,
}

impl<'a> Dispatcher<'a> {
    pub fn new(shop: &'a Shop, method: Method, look_ahead: LookAhead) -> Self {
        let groups = &shop.groups;
        let (pools, turns) = if groups.is_flow {
            ((0..groups.members.len()).map(Waiting::new).collect(), groups.members.iter().rev().cloned().collect())
        } else {
            (groups.of_team.iter().copied().map(Waiting::new).collect(), vec![shop.teams.keys().collect()])
        };
        let mut dispatcher = Self {
            shop,
            index: Index::new(shop, method, &look_ahead),
            pools,
            turns,
            clocks: shop.states.iter().map(|state| shop.teams[state.team].next_open(state.free)).collect(),
            readiness: Readiness::new(shop),
            timeline: shop.timeline(),
            plan: Plan::empty(shop),
        };
        for task in shop.open_tasks() {
            if dispatcher.readiness.is_ready(task) {
                dispatcher.release(task, 0.0);
            }
        }
        dispatcher
    }

    fn pool_of(&self, team: TeamId) -> usize {
        if self.shop.groups.is_flow { self.shop.groups.of_team[team] } else { team.index() }
    }

    /// A team of each pool in which the task waits. A pinned task is in none.
    fn pooled_with(&self, task: TaskId) -> impl Iterator<Item = TeamId> + use<'a> {
        let shop = self.shop;
        let choices = if shop.slot(task).is_movable() { shop.choices(task) } else { &[] };
        choices.iter().take(if shop.groups.is_flow { 1 } else { usize::MAX }).map(|mode| mode.team)
    }

    /// Lets the task wait, from a moment at which its arrival has become known.
    fn release(&mut self, task: TaskId, now: f64) {
        let arrival = self.timeline.arrival(task);
        self.index.set_arrival(task, arrival);
        for team in self.pooled_with(task) {
            let pool = self.pool_of(team);
            self.pools[pool].add(task, &self.index);
        }
        if !self.shop.groups.is_flow {
            for team in self.shop.choices(task).iter().map(|mode| mode.team) {
                let wakes = self.shop.teams[team].next_open(arrival.max(now).max(self.timeline.teams[team].free));
                self.clocks[team] = self.clocks[team].min(wakes);
            }
        }
    }

    /// The next team, its task and the moment of the choice. None when no team can take any more.
    fn choose(&mut self) -> Option<(TeamId, TaskId, f64)> {
        let shop = self.shop;
        loop {
            let team = *self.turns.last()?.iter().min_by(|&&a, &&b| self.clocks[a].total_cmp(&self.clocks[b]))?;
            let t = self.clocks[team];
            if t == f64::INFINITY {
                self.turns.pop();
                continue;
            }
            let pool = self.pool_of(team);
            let waiting = &mut self.pools[pool];
            waiting.advance(t, &self.index);
            let state = &self.timeline.teams[team];
            let pinned = shop.pinned_at(team, self.plan.queues[team].len());
            let chosen = match pinned {
                Some(task) => self.readiness.is_ready(task).then_some(task),
                None => waiting.best(state, t, &self.index),
            };
            if let Some(task) = chosen {
                return Some((team, task, t));
            }
            let arrival = waiting.next_arrival(state, &self.index).filter(|_| pinned.is_none());
            self.clocks[team] = arrival.map_or(f64::INFINITY, |arrival| shop.teams[team].next_open(arrival));
        }
    }

    fn place(&mut self, team: TeamId, task: TaskId) {
        let Some(mode) = self.shop.choice(task, team) else { return };
        for other in self.pooled_with(task) {
            let pool = self.pool_of(other);
            self.pools[pool].remove(task, &self.index);
        }
        let now = self.clocks[team];
        let operation = self.timeline.operation(task, mode);
        self.timeline.add(operation);
        self.plan.queues[team].push(task);
        self.clocks[team] = self.shop.teams[team].next_open(operation.end).max(now);
        let mut ready = Vec::new();
        self.readiness.pass(task, |follower| ready.push(follower));
        ready.into_iter().for_each(|follower| self.release(follower, now));
    }

    /// Goes on until it has looked at about so many tasks, and gives the plan once it is whole.
    pub fn advance(&mut self, effort: &mut u64) -> Option<Plan> {
        while *effort > 0 {
            let Some((team, task, _)) = self.choose() else {
                // Pins and forbidden changeovers can leave tasks that no team would take.
                return Some(std::mem::take(&mut self.plan).completed(self.shop).made_lawful(self.shop));
            };
            self.place(team, task);
            let pool = self.pool_of(team);
            *effort = effort.saturating_sub(10 + std::mem::take(&mut self.pools[pool].effort));
        }
        None
    }

    pub fn finish(mut self) -> Plan {
        self.advance(&mut { u64::MAX }).unwrap_or_default()
    }

    fn ranking(&self, team: TeamId, t: f64) -> Vec<TaskId> {
        self.pools[self.pool_of(team)].ranking(&self.timeline.teams[team], t, &self.index)
    }
}

/// The choices in which a dispatching rule took the lot: one for each of its tasks that is not pinned.
pub fn explain(shop: &Shop, method: Method, look_ahead: LookAhead, lot: LotId) -> Vec<Decision> {
    let mut dispatcher = Dispatcher::new(shop, method, look_ahead);
    let mut decisions = Vec::new();
    while let Some((team, chosen, time)) = dispatcher.choose() {
        if shop.tasks[chosen].lot == lot && shop.slot(chosen).is_movable() {
            let tasks = dispatcher.ranking(team, time);
            let ranking = tasks.iter().take(SHOWN).filter_map(|&task| {
                let (value, terms) = dispatcher.index.terms(task, &dispatcher.timeline.teams[team], time)?;
                Some((task, value, terms))
            });
            decisions.push(Decision { team, time, waiting: tasks.len(), ranking: ranking.collect() });
        }
        dispatcher.place(team, chosen);
    }
    decisions
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::Rng;
    use crate::shop::random::random_shop;

    #[test]
    fn the_short_search_finds_what_a_full_ranking_does() {
        for seed in 0..150 {
            let shop = random_shop(&mut Rng::new(seed), 25, 3, 2);
            for &method in Method::ALL.iter().filter(|method| method.is_dispatching()) {
                let mut dispatcher = Dispatcher::new(&shop, method, LookAhead::default());
                while let Some((team, task, t)) = dispatcher.choose() {
                    if shop.slot(task).is_movable() {
                        assert_eq!(dispatcher.ranking(team, t)[0], task, "{method:?} with seed {seed}");
                    }
                    dispatcher.place(team, task);
                }
            }
        }
    }
}
