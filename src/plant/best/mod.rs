//! An anytime optimiser, free to choose who holds which machine and the order of tasks.
//!
//! It applies to any plant. It wants, in order: nothing past the horizon, most work in-house, and
//! the best delivery index (or the least cost). Each line's tasks come from a [`recipe::Recipe`] by
//! list scheduling. Local search changes recipes and moves lots; a line that nearly fits the horizon
//! then has its last tasks repacked until it does, which is what lets in-house lines fill up.

mod adopt;
mod construct;
mod dispatch;
mod forecast;
mod moves;
mod recipe;
mod refill;
mod score;
mod tighten;
mod workshop;

use std::rc::Rc;

use self::recipe::Recipe;
pub use self::score::Aim;
use self::score::{Judge, Score};
use self::workshop::{Layout, Workshop};
use super::holdings::Holdings;
use super::plan::LinePlan;
use super::{Bounds, Plan, Problem};
use crate::search::{Rng, Search};

/// Effort is counted in tasks placed. This many take about a millisecond.
const STEP_EFFORT: u64 = 12_000;
/// What choosing a move costs besides.
const MOVE_EFFORT: u64 = 20;
/// Steps between two revisions, so that a stream of small gains is not reported one by one.
const STEPS_PER_REVISION: u64 = 250;
/// The search ends after so many kicks in a row that led to nothing better.
const MOST_KICKS: u32 = 400;
/// The search is kicked after so many fruitless moves, and so many more for each pair of lots.
const LEAST_PATIENCE: usize = 100;
const PATIENCE_A_PAIR: usize = 20;
const MOST_PAIRS: usize = 1 << 20;

#[derive(Clone, Copy)]
enum Tactic {
    Reshuffle,
    Polish,
    Refill,
    Trade,
}

/// Each tactic with its share of the effort.
const TACTICS: [(Tactic, u64); 4] =
    [(Tactic::Reshuffle, 8), (Tactic::Polish, 4), (Tactic::Refill, 7), (Tactic::Trade, 1)];

pub struct Best<'a> {
    problem: &'a Problem,
    judge: Judge<'a>,
    workshop: Workshop<'a>,
    rng: Rng,
    /// The in-house lines that some lot may go to.
    in_house: Vec<usize>,
    /// The plan being changed, by line.
    layouts: Vec<Rc<Layout>>,
    /// Each lot's line in that plan.
    homes: Vec<usize>,
    /// For each line, a layout of the same lots that may not fit the horizon yet.
    drafts: Vec<Option<Rc<Layout>>>,
    best: (Score, Vec<Rc<Layout>>),
    /// The effort that each tactic has had, over its share.
    spent: [u64; TACTICS.len()],
    /// The effort that the steps so far have paid for.
    paid: u64,
    /// Moves since the plan last improved.
    stale: usize,
    kicks: u32,
    steps: u64,
    revision: u64,
    is_news: bool,
}

impl<'a> Best<'a> {
    pub fn new(problem: &'a Problem, bounds: &Bounds, aim: Aim, seed: u64) -> Self {
        let judge = Judge::new(problem, bounds, aim);
        let mut rng = Rng::new(seed);
        let mut workshop = Workshop::new(problem, judge);
        let layouts: Vec<_> = construct::first_plan(&judge, &mut workshop, &mut rng).into_iter().map(Rc::new).collect();
        let is_offered = |line: usize| (0..problem.lots.len()).any(|lot| problem.allows(lot, line));
        let mut search = Self {
            problem,
            judge,
            rng,
            in_house: (0..layouts.len()).filter(|&line| problem.in_house(line) && is_offered(line)).collect(),
            homes: vec![0; problem.lots.len()],
            drafts: Vec::new(),
            best: (layouts.iter().map(|layout| layout.score).sum(), layouts),
            layouts: Vec::new(),
            spent: [0; TACTICS.len()],
            paid: workshop.effort,
            workshop,
            stale: 0,
            kicks: 0,
            steps: 0,
            revision: 0,
            is_news: false,
        };
        search.return_to_best();
        search
    }

    /// The best plan so far. Operators hold only the machines that they use, or else one spare.
    pub fn plan(&self) -> Plan {
        let plan_line = |layout: &Rc<Layout>| {
            let line = layout.recipe.line;
            let lots = layout.recipe.lots.clone();
            let placed = layout.placed.clone();
            let used =
                placed.iter().map(|at| (self.problem.tasks[at.task as usize].machine as usize, at.operator as usize));
            let holdings =
                Holdings::with_spares(&self.problem.lines()[line], used.collect(), &self.problem.loads(&lots));
            LinePlan { lots, holdings, placed }
        };
        Plan(self.best.1.iter().map(plan_line).collect())
    }

    /// Gives one move to the tactic that is furthest behind its share.
    fn advance(&mut self) {
        let tactics = if self.in_house.is_empty() { 1 } else { TACTICS.len() };
        let turn = (0..tactics).min_by_key(|&at| self.spent[at]).unwrap_or(0);
        let (tactic, share) = TACTICS[turn];
        let [line, other] =
            [(); 2].map(|()| self.in_house.get(self.rng.below(self.in_house.len())).copied().unwrap_or(0));
        let room = |line: usize| self.problem.capacity(line) - self.layouts[line].outcome.work;
        let emptier = if room(other) > room(line) { other } else { line };
        let before = self.workshop.effort;
        match tactic {
            Tactic::Reshuffle => self.reshuffle(),
            Tactic::Polish => self.polish(line),
            Tactic::Refill => self.refill(emptier),
            Tactic::Trade => self.trade(line),
        }
        self.workshop.effort += MOVE_EFFORT;
        self.spent[turn] += (self.workshop.effort - before) * 100 / share;
        self.stale += 1;
        let pairs = self.problem.lots.len().saturating_pow(2).min(MOST_PAIRS);
        if self.stale > LEAST_PATIENCE + PATIENCE_A_PAIR * pairs {
            self.return_to_best();
            self.kick();
        }
    }

    /// Lays the recipes out, and takes them if the plan is then no worse.
    fn attempt(&mut self, recipes: Vec<Recipe>) {
        let layouts = recipes.into_iter().map(|recipe| self.workshop.lay_out(recipe)).collect();
        self.offer(layouts);
    }

    /// Repacking is dear, so it is tried only where a fit would give a better plan.
    fn offer(&mut self, mut layouts: Vec<Layout>) {
        let old: Score = layouts.iter().map(|layout| self.layouts[layout.recipe.line].score).sum();
        for at in 0..layouts.len() {
            let hoped =
                |(other, layout): (usize, &Layout)| if other < at { layout.score } else { layout.hoped_score() };
            if layouts[at].may_fit && layouts.iter().enumerate().map(hoped).sum::<Score>().beats(&old) {
                self.workshop.tighten(&mut layouts[at], &mut self.rng);
            }
        }
        let new: Score = layouts.iter().map(|layout| layout.score).sum();
        if !old.beats(&new) {
            self.stale = if new.beats(&old) { 0 } else { self.stale };
            self.commit(layouts);
        }
    }

    fn commit(&mut self, layouts: Vec<Layout>) {
        for layout in layouts {
            let line = layout.recipe.line;
            layout.recipe.lots.iter().for_each(|&lot| self.homes[lot] = line);
            self.layouts[line] = Rc::new(layout);
            self.drafts[line] = None;
        }
        let score: Score = self.layouts.iter().map(|layout| layout.score).sum();
        if score.beats(&self.best.0) {
            self.best = (score, self.layouts.clone());
            self.kicks = 0;
            self.is_news = true;
        }
    }

    fn return_to_best(&mut self) {
        self.layouts.clone_from(&self.best.1);
        self.drafts = vec![None; self.layouts.len()];
        for (line, layout) in self.layouts.iter().enumerate() {
            layout.recipe.lots.iter().for_each(|&lot| self.homes[lot] = line);
        }
    }
}

impl Search for Best<'_> {
    /// A move may cost many steps; the steps after it then only pay it off.
    fn step(&mut self) {
        self.paid += STEP_EFFORT;
        while self.workshop.effort < self.paid && !self.finished() {
            self.advance();
        }
        self.steps += 1;
        if self.steps.is_multiple_of(STEPS_PER_REVISION) && std::mem::take(&mut self.is_news) {
            self.revision += 1;
        }
    }

    fn finished(&self) -> bool {
        self.kicks >= MOST_KICKS || self.judge.is_perfect(&self.best.0)
    }

    fn revision(&self) -> u64 {
        self.revision
    }
}
