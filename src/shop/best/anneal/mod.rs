//! Simulated annealing on the queues themselves, for every shop and goal.
//!
//! Setups and work carry a price that falls with the temperature, or they would swell to fill all
//! the slack. A makespan gives no sign of progress until it falls, so it is pursued as the lots'
//! tardiness against a moment a little before the best makespan.

mod moves;
mod penalties;
mod shares;

pub use self::moves::Move;
pub use self::penalties::QueuePenalties;

use super::cooling::{Cooling, CoolingSchedule};
use super::graph::Graph;
use super::{Engine, Incumbent, STEP};
use crate::search::{Rng, later};
use crate::shop::{Goal, Plan, Score, Shop};

/// The moves tried at one temperature.
const BATCH: usize = 50;
/// The share of moves that begin with a task which holds up a charged lot.
const FOCUS: f64 = 0.3;
/// With claims, the share of moves that change only the turns at a resource or a material, and their own focus.
const PASSING: f64 = 0.3;
const PASSING_FOCUS: f64 = 0.8;
/// Where steps may be divided, the share of moves that deal one out anew, and their own focus.
const SHARING: f64 = 0.3;
const SHARING_FOCUS: f64 = 0.7;
/// What an extra part costs, in temperatures. There are so many ways to split a step that parts would pile up by chance.
const PART_PRICE: f64 = 1.0;
/// A factor on the final temperature there: it starts from plans that are annealed already, and splits gain in small steps.
const SPLITTING_CHILL: f64 = 0.2;
/// The ranges from which each round draws its price of time, and its margin in mean tasks.
const TIME_PRICES: (f64, f64) = (1.5, 15.0);
const MAKESPAN_TIME_PRICES: (f64, f64) = (0.5, 6.0);
const MARGINS: (f64, f64) = (0.05, 1.0);
/// How much the screen counts of a cost that the slopes hide. Some of it may be in them already.
const HIDDEN_TRUST: f64 = 0.6;
/// With more tasks than this, the best plan is only kept at the end of a step.
const MOST_WATCHED: usize = 2000;

pub struct Anneal<'a> {
    shop: &'a Shop,
    graph: Graph<'a>,
    next: Move,
    penalties: QueuePenalties<'a>,
    /// The sum of the lots' charges.
    charged: f64,
    /// The price of a mean task's time, in temperatures; and so what a minute of setup or work counts for now.
    time_price: f64,
    minute_price: f64,
    /// The mean time of a task, with its setup.
    minutes: f64,
    /// For makespan, how far before the best one the lots are charged from.
    margin: f64,
    best: RoundsBest,
    /// The incumbent's score when the round began.
    rival: Score,
    cooling: Cooling,
    rng: Rng,
}

struct RoundsBest {
    plan: Plan,
    /// As the graph has it.
    score: Score,
    last_end: f64,
    /// What the evaluator added to the graph's value, when it last saw one of this round's plans.
    offset: f64,
    is_offered: bool,
}

impl RoundsBest {
    fn expected(&self) -> Score {
        Score { value: self.score.value + self.offset, ..self.score }
    }
}

impl<'a> Anneal<'a> {
    pub fn new(shop: &'a Shop, held: &Incumbent, seed: u64) -> Self {
        let next = Move::new(shop);
        let group_minutes = |tasks: &Vec<_>| {
            let setup = shop.mean_setup(tasks) / 2.0;
            tasks.iter().map(|&task| shop.fastest(task) + setup).sum::<f64>()
        };
        let minutes = shop.tasks_by_group().iter().map(group_minutes).sum::<f64>() / next.task_count().max(1) as f64;
        let longest = 20.0 + 400.0 * next.task_count() as f64;
        let graph = Graph::new(shop, &held.plan);
        let coldest = if shop.objective.goal == Goal::Makespan { 0.02 } else { 0.045 };
        let schedule = CoolingSchedule {
            shortest_round: 20.0,
            longest_round: longest,
            final_temperature: if graph.has_divisible_steps() { SPLITTING_CHILL * coldest } else { coldest },
            highest_temperature: 1.5,
            recovery_round: 500.0,
        };
        Self {
            shop,
            graph,
            cooling: Cooling::new(schedule, next.task_count()),
            next,
            penalties: QueuePenalties::new(shop),
            charged: 0.0,
            time_price: 0.0,
            minute_price: 0.0,
            minutes: minutes.max(1e-9),
            margin: 0.0,
            best: RoundsBest {
                plan: held.plan.clone(),
                score: held.score,
                last_end: 0.0,
                offset: 0.0,
                is_offered: true,
            },
            rival: held.score,
            rng: Rng::new(seed),
        }
    }

    fn is_makespan(&self) -> bool {
        self.shop.objective.goal == Goal::Makespan
    }

    /// From another engine's suggestion if there is one, or else from the incumbent.
    fn start_round(&mut self, held: &mut Incumbent) {
        let (plan, value) = held.suggestion.take().unwrap_or_else(|| (held.plan.clone(), held.score.value));
        self.rival = held.score;
        let shop = self.shop;
        self.graph.load(&plan);
        self.penalties.load(&plan);
        self.charged = self.graph.charged();
        let score = self.score();
        self.best =
            RoundsBest { plan, score, last_end: self.graph.last_end(), offset: value - score.value, is_offered: true };
        self.margin = self.minutes * self.rng.log_uniform(MARGINS);
        self.aim();

        // A typical delay costs something between one lot's rate and that of all the lots behind a task.
        let rate = self.graph.stretch() * shop.charges().iter().map(|charge| charge.rate).sum::<f64>()
            / shop.lots.len() as f64;
        let slope = if self.is_makespan() { 1.0 } else { (rate * (rate + self.graph.mean_slope())).sqrt().max(1e-9) };
        let time_prices = if self.is_makespan() { MAKESPAN_TIME_PRICES } else { TIME_PRICES };
        self.time_price = self.rng.log_uniform(time_prices);
        self.penalties.raise_excess_price(slope * self.minutes);
        self.cooling.start(slope * self.minutes, &mut self.rng);
    }

    /// Sets the charges by the round's best makespan, if that is the goal, and adds them up afresh.
    fn aim(&mut self) {
        if self.is_makespan() {
            self.graph.charge_from(self.best.last_end - self.margin);
        }
        self.charged = self.graph.charged();
    }

    /// A step's worth of the round.
    fn cool(&mut self) {
        self.graph.effort = 0;
        while self.graph.effort < STEP.max(20 * self.next.task_count()) && !self.cooling.is_over() {
            self.minute_price = self.time_price * self.cooling.temperature() / self.minutes;
            (0..BATCH).for_each(|_| self.try_move());
            self.cooling.spend(BATCH);
        }
        self.keep_if_best();
        self.penalties.adapt_excess_price();
        self.graph.sort_by_time();
        self.aim();
    }

    fn try_move(&mut self) {
        self.graph.effort += 15;
        let is_passing = self.graph.has_claims && self.rng.chance(PASSING);
        let charged = if is_passing {
            self.try_passing()
        } else if self.graph.has_divisible_steps() && self.rng.chance(SHARING) {
            self.try_shares()
        } else {
            self.next.draw(&self.graph, FOCUS, &mut self.rng).and_then(|()| self.try_splices(0.0))
        };
        let Some(charged) = charged else { return };
        self.charged += charged;
        if self.next.task_count() <= MOST_WATCHED {
            self.keep_if_best();
        }
    }

    fn try_shares(&mut self) -> Option<f64> {
        let task = self.next.draw_task(&self.graph, SHARING_FOCUS, &mut self.rng)?;
        let added_parts = self.next.draw_shares(&mut self.graph, task, &mut self.rng)?;
        let charged = self.try_splices(added_parts * PART_PRICE * self.cooling.temperature());
        self.graph.undo_shares();
        charged
    }

    /// If the move that has been drawn is kept in spite of its `price`, gives what it has added to the charges.
    fn try_splices(&mut self, price: f64) -> Option<f64> {
        let mut limit = self.cooling.allowance(&mut self.rng) - price;
        let is_screened = !self.next.spans_steps;
        let splices = self.next.splices();
        let mut least = 0.0;
        let mut hidden = 0.0;
        for splice in splices.iter() {
            let estimate = self.graph.screen(splice);
            limit -= self.minute_price * (estimate.setup + estimate.work);
            least += estimate.charged;
            hidden = later(hidden, estimate.hidden);
            self.graph.effort += 4 + 2 * splice.tasks.len();
        }
        least += HIDDEN_TRUST * hidden;
        if is_screened && least > limit + self.penalties.most_saved(splices) {
            return None;
        }
        limit -= self.penalties.added(&mut self.graph, splices);
        if is_screened && least > limit {
            return None;
        }
        let charged = self.graph.edit_within(splices, limit)?;
        self.penalties.keep(splices);
        Some(charged)
    }

    /// Two tasks change their turns at a resource or a material.
    fn try_passing(&mut self) -> Option<f64> {
        let task = self.next.draw_task(&self.graph, PASSING_FOCUS, &mut self.rng)?;
        self.graph.wish_to_pass(task, &mut self.rng)?;
        self.graph.edit_within(&mut [], self.cooling.allowance(&mut self.rng))
    }

    fn score(&self) -> Score {
        let value = if self.is_makespan() { self.graph.elapsed(self.graph.last_end()) } else { self.charged };
        let penalties = self.penalties.total();
        Score::new(penalties.excess, value + penalties.cost)
    }

    fn keep_if_best(&mut self) {
        let score = self.score();
        if score.beats(self.best.score) {
            self.graph.copy_to(&mut self.best.plan);
            self.best.score = score;
            self.best.last_end = self.graph.last_end();
            self.best.is_offered = false;
        }
    }
}

impl Engine for Anneal<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        if held.is_far_ahead_of(self.rival) && held.is_far_ahead_of(self.best.expected()) {
            self.cooling.abandon();
        }
        if self.cooling.is_over() {
            self.start_round(held);
        }
        self.cool();
        if !self.best.is_offered && (self.best.expected().beats(held.score) || self.cooling.is_over()) {
            self.best.offset = held.offer(&self.best.plan).value - self.best.score.value;
            self.best.is_offered = true;
        }
    }

    fn share(&self) -> f64 {
        1.0
    }
}
