//! Tabu search on the critical path, for the makespan of shops with routes.
//!
//! Each iteration makes the most promising move of a critical task, even if the plan gets worse, and forbids undoing it
//! for a while. A run ends when it has long found nothing. Its best plan joins a small population, and the next run
//! starts halfway between two members, as in the path relinking of Peng, Lü and Cheng (2015).

mod memory;
mod moves;
mod population;

use self::memory::Memory;
use self::moves::{Choice, Pick};
use self::population::{Member, Population, shaken};
use super::graph::{Graph, Splice};
use super::{Engine, Incumbent, STEP};
use crate::search::Rng;
use crate::shop::{Goal, Plan, Shop, TaskId};
use crate::sort::Sorting;

/// At first: the iterations with no gain that end a run, and the members of the population. Both grow.
const FIRST_PATIENCE: usize = 2000;
const FIRST_SIZE: usize = 5;
/// The population starts again from its best after so many runs in vain for each member.
const STALE_RUNS: usize = 4;
/// Members that differ in less than this share of the tasks count as one.
const NEAR: f64 = 0.02;
/// A restart shifts lots by up to this share of the plan, and by as much more for each run in vain.
const SHAKE: f64 = 0.3;
/// A move stays tabu for the least tenure, plus a random part of the spread and of a tenth of the critical path.
const LEAST_TENURE: usize = 5;
const TENURE_SPREAD: usize = 8;
/// The spread grows by one for each so many tasks on the critical path.
const PATH_A_TENURE: usize = 10;
/// Its share of the steps, and that with setups.
const LEADING_SHARE: f64 = 6.0;
const MINOR_SHARE: f64 = 0.3;

pub struct Tabu<'a> {
    shop: &'a Shop,
    graph: Graph<'a>,
    memory: Memory,
    path: Vec<TaskId>,
    splices: [Splice; 2],
    /// The run's best plan, and its end in the plant's minutes.
    best: (Plan, f64),
    /// The iterations since that was found, and how many end a run.
    barren: usize,
    patience: usize,
    population: Population,
    size: usize,
    /// The runs since the population's best last improved.
    barren_runs: usize,
    /// The least end that has been offered, or taken from the incumbent.
    record: f64,
    /// The incumbent's value when this search last gave to it or took from it.
    known_value: f64,
    rng: Rng,
}

impl<'a> Tabu<'a> {
    /// None for other goals, for one stage, and for shops whose times its estimates would miss.
    pub fn new(shop: &'a Shop, held: &Incumbent, seed: u64) -> Option<Self> {
        let is_too_rough = shop.has_penalties() || shop.carries_over() || shop.has_batches();
        if shop.objective.goal != Goal::Makespan || shop.is_one_stage() || is_too_rough {
            return None;
        }
        let mut search = Self {
            shop,
            graph: Graph::new(shop, &held.plan),
            memory: Memory::new(),
            path: Vec::new(),
            splices: Default::default(),
            best: (Plan::default(), 0.0),
            barren: 0,
            patience: FIRST_PATIENCE,
            population: Population::default(),
            size: FIRST_SIZE,
            barren_runs: 0,
            record: f64::INFINITY,
            known_value: held.score.value,
            rng: Rng::new(seed),
        };
        search.start_run(&held.plan);
        Some(search)
    }

    fn start_run(&mut self, plan: &Plan) {
        self.graph.load(plan);
        self.graph.find_all_paths();
        self.memory.clear();
        self.best = (plan.clone(), self.graph.last_end());
        self.barren = 0;
    }

    fn iterate(&mut self) {
        let graph = &self.graph;
        graph.critical_path(&mut self.rng, &mut self.path);
        let mut choice = Choice {
            graph,
            memory: &self.memory,
            rng: &mut self.rng,
            aspiration: self.best.1,
            best: Pick::NONE,
            any: Pick::NONE,
            effort: 50 + 4 * self.path.len(),
        };
        let is_behind = |a: &TaskId, b: &TaskId| {
            let [a, b] = [*a, *b].map(|task| graph.node(task));
            a.mode.team == b.mode.team && a.place == b.place + 1
        };
        self.path.chunk_by(is_behind).for_each(|block| choice.weigh_block(block, self.shop.has_setups()));
        let chosen = choice.best.chosen.or(choice.any.chosen);
        self.graph.effort += choice.effort;
        let Some(chosen) = chosen else {
            self.barren = self.patience;
            return;
        };
        let tenure = LEAST_TENURE + self.rng.below(TENURE_SPREAD + self.path.len() / PATH_A_TENURE);
        self.memory.record(&self.graph, chosen, tenure);
        let count = chosen.write(&self.graph, &mut self.splices);
        if !self.graph.commit(&mut self.splices[..count]) {
            self.memory.ban(&self.graph, chosen, tenure);
        }
        self.barren += 1;
        let end = self.graph.last_end();
        if end < self.best.1 - 1e-9 {
            self.best.0.queues.raw.clone_from(&self.graph.plan.queues.raw);
            self.best.1 = end;
            self.barren = 0;
        }
    }

    /// Hands the run's best to the population, and starts the next run.
    fn end_run(&mut self, held: &Incumbent) {
        self.graph.load(&self.best.0);
        let member =
            Member { makespan: self.best.1, plan: self.best.0.clone(), ranks: self.graph.ranks_by_time().collect() };
        let is_best = self.population.members.iter().all(|other| member.makespan < other.makespan);
        self.barren_runs = if is_best { 0 } else { self.barren_runs + 1 };
        let restart = shaken(
            self.shop,
            &member,
            (SHAKE * (1 + self.barren_runs) as f64).min(2.0) * self.rng.unit(),
            &mut self.rng,
        );
        self.population.admit(member, self.size, (NEAR * self.shop.tasks.len() as f64) as usize);
        if self.barren_runs > STALE_RUNS * self.size {
            self.population.members.sort_rising(|member| member.makespan);
            self.population.members.truncate(1);
            self.size += self.size / 2;
            self.patience += self.patience / 2;
            self.barren_runs = 0;
        }
        if held.score.value < self.known_value {
            self.known_value = held.score.value;
            self.start_run(&held.plan);
        } else if self.population.members.len() < self.size {
            self.start_run(&restart);
        } else {
            let offspring = self.population.offspring(self.shop, &mut self.rng);
            self.start_run(&offspring);
        }
    }

    fn offer(&mut self, held: &mut Incumbent) {
        if self.best.1 < self.record {
            self.record = self.best.1;
            self.known_value = self.known_value.min(held.offer(&self.best.0).value);
        }
    }
}

impl Engine for Tabu<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        self.graph.effort = 0;
        while self.graph.effort < STEP && self.barren < self.patience {
            self.iterate();
        }
        self.graph.sort_by_time();
        self.offer(held);
        if self.barren >= self.patience {
            self.end_run(held);
        }
    }

    fn share(&self) -> f64 {
        if self.shop.has_setups() { MINOR_SHARE } else { LEADING_SHARE }
    }
}
