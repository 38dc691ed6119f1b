//! One stage as a matter of assignment alone, for makespan or a sum of completions.
//!
//! With no setups, releases or penalties that is the whole problem. Otherwise it is a relaxation,
//! which still gives a bound and a start.

use super::{Engine, Incumbent};
use crate::search::Search;
use crate::shop::unrelated::{CompletionSearch, MakespanSearch, Times};
use crate::shop::{ByTask, Goal, Plan, Relaxation, Shop, TaskId, TeamId};
use crate::sort::Sorting;

/// The steps that a relaxation gets.
const RELAXED_STEPS: u32 = 150;
/// Tasks times teams.
const MOST_CELLS: usize = 25_000_000;

enum Solver {
    Makespan(Box<MakespanSearch>),
    Completion(Box<CompletionSearch>),
}

pub struct Assignment<'a> {
    relaxation: &'a Relaxation<'a>,
    tasks: Vec<TaskId>,
    solver: Solver,
    is_whole: bool,
    /// The revisions of the solver and of the incumbent when they last met.
    met: (Option<u64>, u64),
    offered: Vec<usize>,
    steps: u32,
}

impl<'a> Assignment<'a> {
    /// None for other shops and goals.
    pub fn new(relaxation: &'a Relaxation<'a>, held: &Incumbent, seed: u64) -> Option<Self> {
        let shop = relaxation.shop;
        let goal = relaxation.shop.objective.goal;
        if !shop.is_one_stage() || goal == Goal::WeightedTardiness {
            return None;
        }
        let tasks: Vec<_> = shop.open_tasks().collect();
        let teams = shop.teams.len();
        if tasks.len().saturating_mul(teams) > MOST_CELLS {
            return None;
        }
        let time = |task, team| shop.choice(task, team).map_or(f64::INFINITY, |mode| relaxation.minutes(task, mode));
        let minutes: Vec<_> =
            tasks.iter().flat_map(|&task| shop.teams.keys().map(move |team| time(task, team))).collect();
        let times = Times::new(teams, minutes);
        let start = assignment(shop, &tasks, &held.plan);
        let solver = match goal {
            Goal::Makespan => Solver::Makespan(Box::new(MakespanSearch::new(times, start, seed))),
            _ => Solver::Completion(Box::new(CompletionSearch::new(times, start))),
        };
        let is_whole = !shop.has_setups()
            && !shop.has_releases()
            && if goal == Goal::Makespan {
                let is_alike = shop.teams.iter().all(|team| team.calendar == shop.teams.raw[0].calendar);
                is_alike && !shop.carries_over() && !shop.has_penalties() && !shop.has_pins()
            } else {
                shop.is_linear()
            };
        Some(Self { relaxation, tasks, solver, is_whole, met: (None, held.revision), offered: Vec::new(), steps: 0 })
    }

    /// Whether no other engine is needed.
    pub fn is_whole(&self) -> bool {
        self.is_whole
    }

    /// The solver's bound, as one on the shop's goal.
    fn bound(&self) -> f64 {
        let shop = self.relaxation.shop;
        let bound = match &self.solver {
            Solver::Makespan(search) => {
                shop.teams.iter().map(|team| team.end_at(search.bound())).fold(f64::INFINITY, f64::min)
            }
            Solver::Completion(search) => {
                let mut ends = self.relaxation.earliest.clone();
                self.tasks.iter().for_each(|&task| ends[shop.tasks[task].lot] = 0.0);
                let rate = shop.objective.goal.charge(&shop.lots.raw[0], shop.lots.len()).rate;
                shop.objective.goal.value(&shop.lots, &ends) + rate * search.bound()
            }
        };
        self.relaxation.rounded_up(bound)
    }

    fn search(&self) -> (&dyn Search, &[usize]) {
        match &self.solver {
            Solver::Makespan(search) => (&**search, search.assignment()),
            Solver::Completion(search) => (&**search, search.assignment()),
        }
    }
}

impl Engine for Assignment<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        let shop = self.relaxation.shop;
        let news = (held.revision != self.met.1).then(|| assignment(shop, &self.tasks, &held.plan));
        match &mut self.solver {
            Solver::Makespan(search) => {
                news.inspect(|news| search.adopt(news));
                search.step();
            }
            Solver::Completion(search) => {
                news.inspect(|news| search.adopt(news));
                search.step();
            }
        }
        self.steps += 1;
        let (search, teams) = self.search();
        let revision = Some(search.revision());
        if revision != self.met.0 && teams != self.offered {
            let mut plan = Plan::empty(shop);
            self.tasks.iter().zip(teams).for_each(|(&task, &team)| plan.queues[TeamId::from(team)].push(task));
            for (team, queue) in plan.queues.iter_mut_enumerated() {
                let start = |task: TaskId| shop.releases[task];
                let minutes = |task: TaskId| shop.choice(task, team).map_or(0.0, |mode| mode.minutes);
                queue.sort_with(|&a, &b| start(a).total_cmp(&start(b)).then(minutes(a).total_cmp(&minutes(b))));
            }
            held.suggest(plan);
            self.offered = teams.to_vec();
        }
        held.raise(self.bound());
        self.met = (revision, held.revision);
    }

    fn share(&self) -> f64 {
        let shop = self.relaxation.shop;
        // Pins hardly change the makespan, so the solver stays the strongest engine with them.
        let is_close = self.is_whole || (shop.has_pins() && !shop.has_setups() && !shop.has_releases());
        let is_spent = !is_close && self.steps >= RELAXED_STEPS;
        if is_spent || (self.steps > 0 && self.search().0.finished()) { 0.0 } else { 2.0 }
    }
}

fn assignment(shop: &Shop, tasks: &[TaskId], plan: &Plan) -> Vec<usize> {
    let mut team_of: ByTask<_> = vec![TeamId::default(); shop.tasks.len()].into();
    for (team, queue) in plan.queues.iter_enumerated() {
        queue.iter().for_each(|&task| team_of[task] = team);
    }
    tasks.iter().map(|&task| team_of[task].index()).collect()
}
