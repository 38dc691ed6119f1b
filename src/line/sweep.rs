//! Series of balances around the chosen one: people against moves, and people against rate.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::classic::Graph;
use super::groups::Groups;
use super::{Balance, Balancer, Goal, Line, Method, Requirements, score};
use crate::search::Search;

/// The steps for each point of the trade, and the most points between its ends.
const TRADE_STEPS: u64 = 200;
const TRADE_POINTS: usize = 8;
/// The steps for each rate, the most rates, and their range as a share of the rate asked for.
const RATE_STEPS: u64 = 30;
const MOST_RATES: usize = 70;
/// A narrower stretch between two rates is not worth a search.
const NARROWEST: f64 = 0.004;
const RATES: [f64; 3] = [1.0, 0.5, 1.5];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tradeoff {
    pub people: usize,
    pub moves: usize,
    /// Whether it is proved that these people cannot do with fewer moves.
    pub proved: bool,
    pub balance: Balance,
}

/// The fewest moves for each number of people, from the given balance up to the people that need the fewest of all.
pub struct Trade {
    line: Rc<Line>,
    graph: Rc<Graph>,
    requirements: Requirements,
    chosen: Balance,
    people: usize,
    /// The numbers of people still to try; the last is next.
    pending: Vec<usize>,
    search: Option<(Groups, u64)>,
    /// By rising people and falling moves.
    pub points: Vec<Tradeoff>,
    solved: u64,
}

impl Trade {
    /// `chosen` must be feasible. An open layout has no stations today, and so no trade.
    pub fn new(line: Rc<Line>, requirements: &Requirements, chosen: Balance) -> Self {
        let applies = !line.layout.is_open() && line.tasks.iter().any(|task| task.current.is_some());
        let people = score(&line, requirements, &chosen).workers as usize;
        let pending = if applies { vec![people, usize::MAX] } else { Vec::new() };
        let graph = Rc::new(Graph::of(&line));
        Self {
            line,
            graph,
            requirements: *requirements,
            chosen,
            people,
            pending,
            search: None,
            points: Vec::new(),
            solved: 0,
        }
    }

    fn add(&mut self, point: Tradeoff) {
        if self.solved == 0 {
            let more = point.people.saturating_sub(self.people);
            let between = (1..more).rev().step_by(more / TRADE_POINTS + 1).map(|extra| self.people + extra);
            self.pending = between.chain([self.people]).collect();
        }
        let covers = |a: &Tradeoff, b: &Tradeoff| a.people <= b.people && a.moves <= b.moves;
        if !self.points.iter().any(|known| covers(known, &point)) {
            self.points.retain(|known| !covers(&point, known));
            self.points.insert(self.points.partition_point(|known| known.people < point.people), point);
        }
        self.solved += 1;
    }
}

impl Search for Trade {
    fn step(&mut self) {
        let Some((mut groups, steps)) = self.search.take() else {
            let Some(people) = self.pending.pop() else { return };
            let pace = self.requirements.pace(self.chosen.cycle);
            let mut groups = Groups::new(self.line.clone(), self.graph.clone(), pace, None, people, 0);
            for balance in self.points.iter().map(|point| &point.balance).chain([&self.chosen]) {
                groups.offer(balance.places.clone());
            }
            self.search = Some((groups, 0));
            return;
        };
        if !groups.finished() && steps < TRADE_STEPS {
            groups.step();
            self.search = Some((groups, steps + 1));
        } else if let Some(best) = groups.result() {
            let balance = Balance { places: best.places, ..self.chosen.clone() };
            self.add(Tradeoff { people: best.people, moves: best.moves, proved: groups.has_fewest_moves(), balance });
        }
    }

    fn finished(&self) -> bool {
        self.search.is_none() && self.pending.is_empty()
    }

    fn revision(&self) -> u64 {
        self.solved
    }
}

/// These people were found to be enough for any rate up to `until`, as a share of the rate asked for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stair {
    pub people: usize,
    pub until: f64,
}

/// People against rate. Each new rate halves the widest stretch in which the next step may lie.
pub struct Staircase {
    line: Rc<Line>,
    requirements: Requirements,
    cycle: f64,
    tried: Vec<f64>,
    search: Option<(Balancer, f64, u64)>,
    /// By rising people and rate.
    pub stairs: Vec<Stair>,
}

impl Staircase {
    /// `chosen` must be feasible.
    pub fn new(line: &Line, requirements: &Requirements, chosen: &Balance) -> Self {
        let mut line = line.clone();
        line.tasks.iter_mut().for_each(|task| task.current = None);
        let line = Rc::new(line);
        let requirements = Requirements { method: Method::Best, ..*requirements };
        let mut staircase =
            Self { line, requirements, cycle: chosen.cycle, tried: Vec::new(), search: None, stairs: Vec::new() };
        staircase.add(chosen);
        staircase
    }

    fn add(&mut self, balance: &Balance) {
        let score = score(&self.line, &self.requirements, balance);
        let stair = Stair { people: score.workers as usize, until: self.cycle / score.bottleneck };
        let covers = |a: &Stair, b: &Stair| a.people <= b.people && a.until >= b.until;
        if !self.stairs.iter().any(|known| covers(known, &stair)) {
            self.stairs.retain(|known| !covers(&stair, known));
            self.stairs.insert(self.stairs.partition_point(|known| known.people < stair.people), stair);
        }
    }

    fn next_rate(&self) -> Option<f64> {
        let stretch = |stair: &Stair| {
            let beyond = self.tried.iter().copied().filter(|&rate| rate > stair.until * (1.0 + 1e-6));
            Some((stair.until, beyond.min_by(f64::total_cmp)?)).filter(|(low, high)| high - low > NARROWEST)
        };
        let widest = || self.stairs.iter().filter_map(stretch).max_by(|a, b| (a.1 - a.0).total_cmp(&(b.1 - b.0)));
        let middle = || widest().filter(|_| self.tried.len() < MOST_RATES).map(|(low, high)| (low + high) / 2.0);
        RATES.get(self.tried.len()).copied().or_else(middle)
    }
}

impl Search for Staircase {
    fn step(&mut self) {
        let Some((mut balancer, rate, steps)) = self.search.take() else {
            let Some(rate) = self.next_rate() else { return };
            let requirements = Requirements { goal: Goal::Cycle { cycle: self.cycle / rate }, ..self.requirements };
            self.search = Some((Balancer::new(self.line.clone(), &requirements, 0), rate, 0));
            return;
        };
        if !balancer.finished() && steps < RATE_STEPS {
            balancer.step();
            self.search = Some((balancer, rate, steps + 1));
        } else {
            self.tried.push(rate);
            balancer.solution().inspect(|solution| self.add(&solution.balance));
        }
    }

    fn finished(&self) -> bool {
        self.search.is_none() && self.next_rate().is_none()
    }

    fn revision(&self) -> u64 {
        self.tried.len() as u64
    }
}
