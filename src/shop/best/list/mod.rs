//! Annealing over one list of all tasks, for any shop. It is slow, but its times are exact.
//!
//! A move changes a few tasks' *wishes*, or a step's shares. The list is then made again from the first change on, so
//! that other tasks close up around it.

mod aim;
mod draft;
mod listing;
mod moves;
mod splits;
mod tidy;

use self::aim::Aim;
use self::draft::Draft;
use self::listing::Listing;
pub use self::tidy::ListTidy;
use super::cooling::{Cooling, CoolingSchedule};
use super::{Engine, Incumbent, STEP};
use crate::search::Rng;
use crate::shop::{ByTask, Goal, Plan, Score, Shop, TaskId};

/// How many tries one critical chain serves.
const CHAIN_LIFE: usize = 12;
/// The share of moves that begin with a task of that chain.
const FOCUS: f64 = 0.8;
/// The chance of each kind of move, where it applies and none of those above it has been drawn.
const NEW_SHARES: f64 = 0.3;
const RESCUE: f64 = 0.15;
const NEW_TEAM: f64 = 0.4;
const WHOLE_LOT: f64 = 0.25;
/// The share of trials in which no task passes another, and of those in which a split step's parts are evened out.
const STRICT: f64 = 0.15;
const EVENED_OUT: f64 = 0.7;

/// A plan of the plain shop, with tasks let past those that wait for a resource.
pub fn relisted(whole: &Shop, plain: &Shop, plan: &Plan) -> Plan {
    if !whole.has_claims() {
        return plan.clone();
    }
    let mut wishes: ByTask<_> = vec![Default::default(); plain.tasks.len()].into();
    Listing::of(plain, &Plan::of(plan.queues.clone())).settle(plain, &mut wishes);
    let listing = Listing::wished(whole, &wishes, &[], false);
    listing.map_or_else(|| plan.clone(), |listing| listing.plan(whole, &plan.divisions))
}

pub struct List<'a> {
    draft: Draft<'a>,
    aim: Aim,
    cost: f64,
    /// The best score after its last step. If another engine beats that, the search goes on from there.
    seen: Score,
    chain: Vec<TaskId>,
    tries: usize,
    rounds: u32,
    cooling: Cooling,
    rng: Rng,
}

impl<'a> List<'a> {
    pub fn new(shop: &'a Shop, held: &Incumbent, seed: u64) -> Self {
        let schedule = CoolingSchedule {
            shortest_round: 3.0,
            longest_round: 2000.0,
            final_temperature: 0.015,
            highest_temperature: 1.0,
            recovery_round: 200.0,
        };
        Self {
            draft: Draft::new(shop, &held.plan),
            aim: Aim::new(shop),
            cost: 0.0,
            seen: held.score,
            chain: Vec::new(),
            tries: 0,
            rounds: 0,
            cooling: Cooling::new(schedule, shop.open_tasks().count()),
            rng: Rng::new(seed),
        }
    }

    /// Cool rounds may polish what another engine has suggested. For late lots, they break ties.
    fn start_round(&mut self, held: &mut Incumbent) {
        let is_cool = self.rounds.is_multiple_of(2);
        self.aim.breaks_ties = (is_cool && self.rounds > 0) || held.score.meets(held.bound);
        self.rounds += 1;
        let suggestion = held.suggestion.take_if(|_| is_cool).map(|(plan, _)| plan);
        self.load(suggestion.as_ref().unwrap_or(&held.plan));
        self.cooling.start(self.aim.unit(), &mut self.rng);
    }

    fn load(&mut self, plan: &Plan) {
        self.draft.load(plan);
        self.cost = self.aim.cost(&self.draft, &self.draft.listing);
    }

    /// Most often one that holds a costly lot up.
    fn draw_task(&mut self) -> Option<TaskId> {
        if self.tries.is_multiple_of(CHAIN_LIFE) {
            self.chain = self.draft.critical_chain(&mut self.rng);
        }
        self.tries += 1;
        let operations = &self.draft.listing.operations;
        let critical = self.chain.get(self.rng.below(self.chain.len())).filter(|_| self.rng.chance(FOCUS));
        critical.copied().or_else(|| Some(operations.get(self.rng.below(operations.len()))?.task))
    }
}

impl Draft<'_> {
    /// Makes a move around a task, and gives its listing.
    fn draw_trial(&mut self, task: TaskId, rng: &mut Rng) -> Option<Listing> {
        let operation = *self.operation(task)?;
        let lead = self.divisible_lead(task);
        match lead.filter(|_| rng.chance(NEW_SHARES)) {
            Some(lead) => self.share_anew(lead, task, rng),
            None if self.shop.objective.goal == Goal::LateLots && rng.chance(RESCUE) => {
                self.rescue_or_give_up(operation.lot, rng)
            }
            None if self.shop.choices(task).len() > 1 && rng.chance(NEW_TEAM) => self.change_team(&operation, rng),
            None if rng.chance(WHOLE_LOT) => self.shift_lot(&operation, rng),
            None => self.reorder(&operation, rng),
        }?;
        let is_strict = rng.chance(STRICT);
        let trial = self.trial(is_strict)?;
        match lead.filter(|_| rng.chance(EVENED_OUT)).and_then(|lead| self.even_out(lead, &trial)) {
            Some(()) => self.trial(is_strict),
            None => Some(trial),
        }
    }
}

impl Engine for List<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        self.draft.effort = 0;
        if self.cooling.is_over() {
            self.start_round(held);
        } else if held.score.beats(self.seen) && held.score.beats(self.draft.listing.score) {
            self.load(&held.plan);
        }
        let mut found: (Score, Option<Plan>) = (held.score, None);
        loop {
            self.cooling.spend(1);
            self.draft.effort += 50;
            let trial = self.draw_task().and_then(|task| self.draft.draw_trial(task, &mut self.rng));
            if let Some(trial) = trial.as_ref().filter(|trial| trial.score.beats(found.0)) {
                found = (trial.score, Some(self.draft.plan_of(trial)));
            }
            let limit = self.cost + self.cooling.allowance(&mut self.rng);
            match trial.map(|trial| (self.aim.cost(&self.draft, &trial), trial)).filter(|(cost, _)| *cost <= limit) {
                Some((cost, trial)) => {
                    self.cost = cost;
                    self.draft.keep(trial);
                }
                None => self.draft.undo(),
            }
            if self.draft.effort >= STEP || self.cooling.is_over() {
                break;
            }
        }
        found.1.inspect(|plan| _ = held.offer(plan));
        self.seen = held.score;
    }

    fn share(&self) -> f64 {
        1.0
    }
}
