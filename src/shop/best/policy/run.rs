//! One pass through time: whichever team is free first takes the task that the policy likes best.

use super::homes::{Homes, Kinds};
use super::loads::Loads;
use super::settings::Policy;
use super::urgency::wished_starts;
use crate::search::{earlier, later};
use crate::shop::best::graph::Paces;
use crate::shop::plan::Readiness;
use crate::shop::{ByTask, ByTeam, Mode, Plan, Score, Shop, TaskId, TeamId, Timeline};
use crate::sort::Sorting;

/// A team chooses among so many of the most urgent tasks that it could start.
const MOST_CHOICES: usize = 150;
/// In takts. If its choice is further off than this, a team waits, and chooses again.
const LONGEST_COMMITMENT: f64 = 0.5;
/// The waste that a forbidden changeover counts for.
const FORBIDDEN_WASTE: f64 = 1e6;
/// In the operations of a step: to look at a task, to weigh it in full, and to time it.
const EFFORT_TO_LOOK: usize = 2;
const EFFORT_TO_WEIGH: usize = 8;
const EFFORT_TO_TIME: usize = 80;
/// And to set a run up, apart from its tasks.
const EFFORT_TO_BEGIN: usize = 1000;

/// A task that waits for no other that is still to be planned. Its moments are in the plant's minutes.
#[derive(Clone, Copy)]
struct Waiting {
    task: TaskId,
    wished: f64,
    arrival: f64,
}

struct Choice<'a> {
    /// In its group's pool.
    place: usize,
    mode: &'a Mode,
    cost: f64,
    wait: f64,
    /// Whether it leaves the task to a rival for that long.
    defers: bool,
}

pub struct Run<'a> {
    pub policy: Policy,
    homes: Homes,
    timeline: Timeline<'a>,
    readiness: Readiness<'a>,
    plan: Plan,
    wished: ByTask<f64>,
    /// For each group, with the most urgent last.
    pools: Vec<Vec<Waiting>>,
    /// In the plant's minutes, when each team is next free and open, and when it chooses next. Its turn is infinite
    /// while there is nothing that it may take.
    free: ByTeam<f64>,
    turns: ByTeam<f64>,
    now: f64,
    pub effort: usize,
}

impl<'a> Run<'a> {
    pub fn new(shop: &'a Shop, loads: &Loads, kinds: &Kinds, policy: Policy) -> Self {
        let starts = wished_starts(shop, loads, &policy);
        let mut run = Self {
            homes: kinds.homes(&policy.first_lots),
            policy,
            timeline: shop.timeline_with_claims(),
            readiness: Readiness::new(shop),
            plan: Plan::empty(shop),
            wished: shop.tasks.iter().map(|task| starts[task.lot]).collect(),
            pools: vec![Vec::new(); shop.groups.members.len()],
            free: ByTeam::new(),
            turns: ByTeam::new(),
            now: 0.0,
            effort: EFFORT_TO_BEGIN + EFFORT_TO_WEIGH * shop.tasks.len(),
        };
        run.free = shop.teams.keys().map(|team| run.next_free(team)).collect();
        run.turns = run.free.clone();
        for task in shop.open_tasks().filter(|&task| run.readiness.is_ready(task)) {
            let waiting = run.waiting(task);
            run.pools[shop.group_of(task)].push(waiting);
        }
        run.pools.iter_mut().for_each(|pool| pool.sort_falling(|waiting| waiting.wished));
        run
    }

    /// Lets the next team choose. False once none can.
    pub fn advance(&mut self, loads: &Loads, kinds: &Kinds, paces: &Paces) -> bool {
        self.effort += self.turns.len() / 2;
        let first = self.turns.iter_enumerated().reduce(|first, next| if next.1 < first.1 { next } else { first });
        let Some((team, &turn)) = first.filter(|(_, turn)| turn.is_finite()) else { return false };
        self.now = turn;
        match self.choose(team, loads, kinds, paces) {
            None => self.turns[team] = f64::INFINITY,
            Some(choice) if choice.defers || choice.wait > LONGEST_COMMITMENT * loads.takt => {
                let pause = choice.wait.min(later(loads.takt, choice.wait / 2.0));
                self.turns[team] = later(turn + pause, turn.next_up());
            }
            Some(choice) => self.take(&choice),
        }
        true
    }

    /// None if the pins have left a task with no place.
    pub fn outcome(&self) -> Option<(Plan, Score)> {
        let shop = self.timeline.shop;
        self.pools.iter().all(Vec::is_empty).then(|| {
            let mut plan = self.plan.clone();
            plan.set_turns(shop, self.timeline.claims.iter().flat_map(|claims| &claims.order).copied());
            let score = shop.score_ending(&plan, &self.timeline.completions());
            (plan, score)
        })
    }

    fn choose(&mut self, team: TeamId, loads: &Loads, kinds: &Kinds, paces: &Paces) -> Option<Choice<'a>> {
        let shop = self.timeline.shop;
        let policy = &self.policy;
        let last = self.timeline.teams[team].last;
        let moment = shop.plant.start_at(self.now);
        let length = self.plan.queues[team].len();
        let mut best: Option<Choice> = None;
        let mut choices = 0;
        for (place, &Waiting { task, wished, arrival }) in
            self.pools[shop.groups.of_team[team]].iter().enumerate().rev()
        {
            self.effort += EFFORT_TO_LOOK;
            let least = best.as_ref().map_or(f64::INFINITY, |best| best.cost);
            let mut cost = policy.urgency * wished;
            if cost >= least || choices == MOST_CHOICES {
                break;
            }
            let Some(mode) = shop.choice(task, team).filter(|_| shop.may_take_place(task, team, length)) else {
                continue;
            };
            cost += policy.homeliness * loads.takt * kinds.strangeness(&self.homes, task, team);
            let scarcity = loads.scarcity(shop.needs(mode));
            cost += policy.keenness * loads.takt * (loads.most_scarcity - scarcity);
            let claimed = self.timeline.claims.as_ref().map(|claims| claims.ready(shop, task, mode));
            let ready = claimed.map_or(arrival, |claimed| later(arrival, shop.plant.worked_by(claimed)));
            let wait = later(ready - self.now, 0.0);
            choices += usize::from(wait == 0.0);
            cost += policy.impatience * wait;
            if cost >= least {
                continue;
            }
            self.effort += EFFORT_TO_WEIGH;
            let minutes = self.minutes(task, mode, moment, paces);
            let is_forbidden = shop.is_forbidden(mode, last, shop.tasks[task].lot);
            let waste = if is_forbidden { FORBIDDEN_WASTE } else { loads.against_usual(task, team, minutes) };
            cost += policy.thrift * loads.takt * waste;
            let mut deferral = 0.0;
            if cost < least && scarcity > 0.0 {
                self.effort += EFFORT_TO_WEIGH * shop.choices(task).len();
                let start = later(ready, self.free[team]);
                let loss = start + minutes - self.soonest_end(task, ready, moment, paces);
                // It counts from a start that does not move on with the time, so that it runs out.
                deferral = if loss > 0.0 { start + policy.deference * scarcity * loss - self.now } else { 0.0 };
                cost += policy.impatience * later(deferral - wait, 0.0);
            }
            if cost < least {
                best = Some(Choice { place, mode, cost, wait: later(wait, deferral), defers: deferral > 0.0 });
            }
        }
        best
    }

    /// Of setup and work, if the task were its team's next.
    #[inline]
    fn minutes(&self, task: TaskId, mode: &Mode, moment: f64, paces: &Paces) -> f64 {
        let shop = self.timeline.shop;
        let state = &self.timeline.teams[mode.team];
        let experience = paces.experience(state, task, moment);
        shop.setup(mode, state.last, shop.tasks[task].lot) + paces.minutes(shop.quantity(task), mode, experience)
    }

    /// On any team that may take the task next.
    fn soonest_end(&self, task: TaskId, ready: f64, moment: f64, paces: &Paces) -> f64 {
        let shop = self.timeline.shop;
        let may_take = |mode: &&Mode| shop.may_take_place(task, mode.team, self.plan.queues[mode.team].len());
        let end = |mode: &Mode| later(ready, self.free[mode.team]) + self.minutes(task, mode, moment, paces);
        shop.choices(task).iter().filter(may_take).map(end).fold(f64::INFINITY, earlier)
    }

    fn take(&mut self, choice: &Choice) {
        let shop = self.timeline.shop;
        let team = choice.mode.team;
        let Waiting { task, wished, .. } = self.pools[shop.groups.of_team[team]].remove(choice.place);
        let operation = self.timeline.operation(task, choice.mode);
        self.timeline.add(operation);
        self.plan.queues[team].push(task);
        self.free[team] = self.next_free(team);
        self.turns[team] = self.free[team];
        self.effort += EFFORT_TO_TIME;

        for &follower in &shop.followers[task] {
            self.wished[follower] = later(self.wished[follower], wished + operation.worked);
        }
        let mut freed = Vec::new();
        self.readiness.pass(task, |follower| freed.push(follower));
        freed.into_iter().for_each(|follower| self.admit(follower));
    }

    /// Puts a task in its pool, and has its idle teams look again when it arrives.
    fn admit(&mut self, task: TaskId) {
        let shop = self.timeline.shop;
        let waiting = self.waiting(task);
        let pool = &mut self.pools[shop.group_of(task)];
        pool.insert(pool.partition_point(|other| other.wished > waiting.wished), waiting);
        for &Mode { team, .. } in shop.choices(task) {
            let can_begin = later(later(self.now, self.free[team]), waiting.arrival);
            self.turns[team] = earlier(self.turns[team], can_begin);
        }
    }

    fn waiting(&self, task: TaskId) -> Waiting {
        let arrival = self.timeline.shop.plant.worked_by(self.timeline.arrival(task));
        Waiting { task, wished: self.wished[task], arrival }
    }

    fn next_free(&self, team: TeamId) -> f64 {
        let shop = self.timeline.shop;
        later(self.now, shop.plant.worked_by(shop.teams[team].next_open(self.timeline.teams[team].free)))
    }
}
