//! Forward and backward passes, for makespan with no setups, where teams stand side by side or tasks have claims.
//!
//! A pass takes the tasks in the order that the opposite pass left, and gives each the team that ends it soonest. That
//! closes gaps, and shares out teams and resources afresh, which moves of single tasks do only slowly. Annealing runs on
//! top: some turns change, and two passes repair the plan.

mod moves;
mod network;
mod pass;

use self::moves::Move;
use self::network::{BACKWARD, FORWARD, Network};
use self::pass::{Pass, Turns};
use super::cooling::{Cooling, CoolingSchedule};
use super::{Engine, Incumbent, STEP};
use crate::search::Rng;
use crate::shop::{ByTask, Goal, Plan, Shop, TeamId};

/// The most steps that one order may hold.
const LONGEST_ORDER: usize = 2000;
/// How far, at most, the backward pass goes from the order of the turns towards first come, first served.
const MOST_EAGERNESS: f64 = 0.3;
/// The weight in the cost of a mean end, which shows progress while the last end stays the same: that of the busiest
/// resource's units, or else the teams'.
const UNITS_WEIGHT: f64 = 0.4;
const TEAMS_WEIGHT: f64 = 0.3;
/// With claims, a move is given up if its backward pass is too long by so many mean steps.
const LEEWAY: f64 = 0.05;
/// Its shares of the steps: nearly all in stages, and with claims about twice as much as the other engines together.
const STAGES_SHARE: f64 = 20.0;
const CLAIMS_SHARE: f64 = 4.0;

const STAGES_SCHEDULE: CoolingSchedule = CoolingSchedule {
    shortest_round: 20.0,
    longest_round: 5000.0,
    final_temperature: 0.012,
    highest_temperature: 0.1,
    recovery_round: 1000.0,
};
const CLAIMS_SCHEDULE: CoolingSchedule = CoolingSchedule {
    shortest_round: 10.0,
    longest_round: 5000.0,
    final_temperature: 0.025,
    highest_temperature: 0.2,
    recovery_round: 500.0,
};

pub struct Passes<'a> {
    network: Network<'a>,
    pass: Pass,
    /// Those whose mean end counts: the last stage's, or with claims all.
    last_teams: Vec<TeamId>,
    /// After a forward pass, with its makespan and cost.
    kept: Turns,
    makespan: f64,
    cost: f64,
    trial: Turns,
    least_makespan: f64,
    cooling: Cooling,
    rng: Rng,
}

impl<'a> Passes<'a> {
    /// For a shop with no steps to split.
    pub fn new(shop: &'a Shop, seed: u64) -> Option<Self> {
        let stages = shop.groups.members.len();
        let has_choices = shop.groups.is_flow && stages > 1 && shop.teams.len() > stages;
        let suits = if shop.has_claims() { shop.is_linear() } else { has_choices };
        let longest_order = if shop.has_claims() { shop.open_tasks().count() } else { shop.lots.len() };
        if !suits || shop.objective.goal != Goal::Makespan || shop.has_setups() || longest_order > LONGEST_ORDER {
            return None;
        }
        let network = Network::new(shop);
        let size = network.layers.iter().map(|layer| layer.len()).max()?;
        let schedule = if shop.has_claims() { CLAIMS_SCHEDULE } else { STAGES_SCHEDULE };
        Some(Self {
            pass: Pass::new(&network),
            last_teams: if shop.has_claims() {
                shop.teams.keys().collect()
            } else {
                shop.groups.members.last()?.clone()
            },
            kept: Turns::new(&network),
            makespan: 0.0,
            cost: 0.0,
            trial: Turns::new(&network),
            least_makespan: f64::INFINITY,
            network,
            cooling: Cooling::new(schedule, size),
            rng: Rng::new(seed),
        })
    }

    fn is_staged(&self) -> bool {
        self.network.layers.len() > 1
    }

    fn start_round(&mut self, plan: &Plan) {
        let network = &self.network;
        let shop = network.shop;
        let (timeline, _) = plan.timed(shop, |_| 1.0);
        let mut turns: ByTask<_> = vec![None; shop.tasks.len()].into();
        for (operation, turn) in timeline.in_turn(plan).iter().zip(0..) {
            let moment = if self.is_staged() { operation.start } else { f64::from(turn) };
            turns[operation.task] = Some((moment, operation.team));
        }
        for (step, details) in network.details.iter().enumerate() {
            let Some((moment, team)) = turns[details.task] else { continue };
            self.trial.moments[step] = moment;
            self.trial.offers[step] = network.offer_with(step, team).unwrap_or(details.offers.start);
        }
        self.makespan = self.pass.make::<FORWARD>(network, &mut self.trial, 0.0);
        self.cost = self.cost_of_pass(self.makespan);
        self.kept.clone_from(&self.trial);
        self.cooling.start(network.mean_minutes, &mut self.rng);
    }

    fn cost_of_pass(&self, makespan: f64) -> f64 {
        let ends = &self.pass.team_ends;
        let of_teams = || self.last_teams.iter().map(|&team| ends[team]).sum::<f64>() / self.last_teams.len() as f64;
        let (weight, mean_end) = match self.pass.mean_end_of_busiest_resource() {
            Some(mean_end) => (UNITS_WEIGHT, mean_end),
            None => (TEAMS_WEIGHT, of_teams()),
        };
        (1.0 - weight) * makespan + weight * mean_end
    }

    fn try_move(&mut self) -> Option<()> {
        let is_staged = self.is_staged();
        let network = &self.network;
        self.trial.copy(&self.kept);
        let mut next = Move { network, kept: &self.kept, trial: &mut self.trial, rng: &mut self.rng };
        if is_staged { next.through_stages() } else { next.among_rivals() }?;
        let eagerness = if is_staged { MOST_EAGERNESS * self.rng.unit() } else { 0.0 };
        let allowance = self.cooling.allowance(&mut self.rng);
        let backward = self.pass.make::<BACKWARD>(network, &mut self.trial, eagerness);
        if !is_staged && backward > self.makespan + allowance + LEEWAY * network.mean_minutes {
            return None;
        }
        let makespan = self.pass.make::<FORWARD>(network, &mut self.trial, 0.0);
        let cost = self.cost_of_pass(makespan);
        (cost <= self.cost + allowance).then(|| {
            self.cost = cost;
            self.makespan = makespan;
            std::mem::swap(&mut self.kept, &mut self.trial);
        })
    }

    fn plan(&self) -> Plan {
        let shop = self.network.shop;
        let steps = || self.kept.orders[FORWARD].iter().map(|&step| step as usize);
        let task = |step: usize| self.network.details[step].task;
        let mut plan = Plan::empty(shop);
        steps().for_each(|step| plan.queues[self.kept.teams[step]].push(task(step)));
        plan.set_turns(shop, steps().map(task));
        plan
    }
}

impl Engine for Passes<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        if self.cooling.is_over() {
            self.start_round(&held.plan);
        }
        let effort_a_move = self.network.ways.len() + 4 * self.network.steps.len();
        let mut found = None;
        for _ in 0..STEP.div_ceil(effort_a_move) {
            self.try_move();
            self.cooling.spend(1);
            if self.makespan < self.least_makespan {
                self.least_makespan = self.makespan;
                found = Some(self.plan());
            }
        }
        found.into_iter().for_each(|plan| held.suggest(plan));
    }

    fn share(&self) -> f64 {
        if self.network.shop.has_claims() { CLAIMS_SHARE } else { STAGES_SHARE }
    }
}
