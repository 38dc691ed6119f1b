//! The optimiser: engines that take turns on one best plan and one bound.

mod anneal;
mod assignment;
mod cooling;
mod exact;
mod exhaustive;
mod flow;
mod flow_shop;
mod graph;
mod incumbent;
mod list;
mod passes;
mod plain;
mod policy;
mod rebuild;
mod runs;
mod single;
mod tabu;
#[cfg(test)]
mod tests;
mod tidy;
mod whole;

use self::anneal::Anneal;
use self::assignment::Assignment;
use self::exact::Exact;
use self::exhaustive::Exhaustive;
use self::flow::{Beam, Orders};
pub use self::flow_shop::FlowShop;
use self::incumbent::Incumbent;
use self::list::List;
use self::passes::Passes;
use self::plain::Plain;
use self::policy::Policies;
use self::rebuild::Rebuild;
use self::single::{Blocks, Dynasearch};
use self::tabu::Tabu;
pub use self::tidy::{needs_tidying, tidied, with_last_splits};
use self::whole::Whole;
use super::bounds::{Prices, Walks};
use super::{Goal, LookAhead, LotId, Method, Plan, Relaxation, Shop, Trials, plan_by};
use crate::search::Search;
use crate::sort::Sorting;

/// The elementary operations in one step: about a millisecond. What the engines add to their `effort` is in the same
/// unit, and only keeps their steps about equally long.
const STEP: usize = 250_000;
/// The lots that the rules may look at before the first step. All rules finish within it on shops
/// of a few thousand operations; on larger ones, the rest take their turns with the other engines.
const RULES_EFFORT: u64 = 3_000_000;
/// On larger shops the first policy takes its turns with the other engines too.
const MOST_TASKS_AHEAD: usize = 25_000;

/// From here on, a rule with the right look-ahead is ahead of a short search.
const MANY_LOTS: usize = 150;

/// A factor on the share of an engine whose arrays leave out some of the shop's features.
const APPROXIMATION_TRUST: f64 = 0.1;
/// The same for an engine whose problem is the whole of the shop's, against the rules.
const WHOLE_PROBLEM_TRUST: f64 = 10.0;

/// With claims or splits, annealing has a share of 1 for each so many tasks, within these limits: a move in a list
/// times all the tasks after it again. Where those times are not plain sums, it has the most.
const TASKS_A_SHARE: f64 = 200.0;
const ANNEALING_SHARES: (f64, f64) = (0.5, 20.0);

/// The shares of the rules, and of the two engines that only raise the bound. Walks end in a proof; prices seldom do.
const RULES_SHARE: f64 = 0.5;
const PRICES_SHARE: f64 = 0.1;
const WALKS_SHARE: f64 = 3.0;

trait Engine {
    /// Does about [`STEP`] operations, and offers what it finds.
    fn step(&mut self, held: &mut Incumbent);

    /// Its claim on the steps, against the other engines'. Annealing has 1, and an engine has more on the kinds of shop
    /// where it does better than that. With 0 it has finished.
    fn share(&self) -> f64;
}

struct Turn<'a> {
    engine: Box<dyn Engine + 'a>,
    factor: f64,
    /// Its steps so far, counted against its share.
    used: f64,
}

impl<'a> Turn<'a> {
    fn new(engine: impl Engine + 'a, factor: f64) -> Self {
        Self { engine: Box::new(engine), factor, used: 0.0 }
    }
}

/// Plans any shop for any goal, never worse than its starting plan or a rule that it has tried.
pub struct Best<'a> {
    shop: &'a Shop,
    /// Whether it is the search that may split steps, rather than one inside that.
    splits: bool,
    held: Incumbent<'a>,
    /// Until the first step.
    rules: Option<Trials<'a>>,
    rules_effort: u64,
    /// Whether policies are yet to be set up; and then, until the first step, their engine.
    wants_policies: bool,
    policies: Option<Policies<'a>>,
    /// Where it splits, the search with every step whole tries the policies and the rules. Until the first step.
    whole: Option<Box<Whole<'a>>>,
    look_ahead: LookAhead,
    /// Not if it searches an approximation whose bound says nothing of the real shop.
    wants_bound: bool,
    relaxation: &'a Relaxation<'a>,
    engines: Vec<Turn<'a>>,
    seed: u64,
}

impl<'a> Best<'a> {
    /// Holds a quick plan, or `start` if that is no worse, which must be whole and honour the pins.
    pub fn new(relaxation: &'a Relaxation<'a>, look_ahead: LookAhead, start: Option<Plan>, seed: u64) -> Self {
        let shop = relaxation.shop;
        let plain = relaxation.plain_shop();
        let quick = plan_by(plain, Method::Best, &look_ahead);
        let mut best = Self::without_rules(relaxation, start.unwrap_or_else(|| quick.clone()), seed);
        best.held.offer(&quick);
        if shop.has_claims() {
            best.held.offer(&list::relisted(shop, plain, &quick));
        }
        match shop.has_parts() {
            true => Self { splits: true, wants_policies: true, look_ahead, ..best },
            false => best.with_rules(look_ahead),
        }
    }

    fn with_rules(self, look_ahead: LookAhead) -> Self {
        let plain = if self.shop.is_plain_but_for_parts() { self.shop } else { self.relaxation.plain_shop() };
        Self { rules: Some(rules_by_promise(plain, look_ahead)), wants_policies: true, ..self }
    }

    fn without_rules(relaxation: &'a Relaxation<'a>, start: Plan, seed: u64) -> Self {
        let shop = relaxation.shop;
        let mut held = Incumbent::new(shop, start);
        held.raise(relaxation.bound());
        held.proved |= runs::outnumbering_lots(shop).is_some();
        let rules = Some(Trials::new(shop, &[], LookAhead::default()));
        Self {
            shop,
            splits: false,
            held,
            rules,
            rules_effort: RULES_EFFORT,
            wants_policies: false,
            policies: None,
            whole: None,
            look_ahead: LookAhead::default(),
            wants_bound: true,
            relaxation,
            engines: Vec::new(),
            seed,
        }
    }

    /// Tries a policy and the rules ahead of the first step, for as long as there is time. The rest take turns with the
    /// engines.
    pub fn try_rules(&mut self, has_time: &dyn Fn() -> bool) {
        if self.wants_policies && !self.held.proved && has_time() {
            self.wants_policies = false;
            if self.splits {
                self.whole = Some(Box::new(Whole::new(self.relaxation, &self.held, self.look_ahead, self.seed)));
            } else {
                self.policies = Policies::new(self.relaxation, self.seed);
            }
        }
        if let Some(whole) = &mut self.whole {
            return whole.try_rules(has_time, &mut self.held);
        }
        if let Some(policies) = self.policies.as_mut().filter(|_| self.shop.tasks.len() <= MOST_TASKS_AHEAD) {
            while !self.held.proved && !policies.has_run() && has_time() {
                policies.step(&mut self.held);
            }
        }
        let Some(rules) = &mut self.rules else { return };
        while !self.held.proved
            && has_time()
            && let Some((plan, _)) = rules.next(&mut self.rules_effort)
        {
            self.held.offer(&plan);
        }
    }

    /// For a shop whose steps teams may share.
    fn splitting_engines(&mut self) -> Vec<Turn<'a>> {
        let shop = self.shop;
        let held = &self.held;
        let seed = self.seed;
        let annealing = annealing_share(shop);
        let mut engines: Vec<_> =
            self.whole.take().map(|whole| Turn::new(*whole, 1.0 + annealing)).into_iter().collect();
        engines.push(Turn::new(Anneal::new(shop, held, seed), annealing));
        engines.push(Turn::new(List::new(shop, held, seed), 1.0));
        engines.extend(Exhaustive::new(shop).map(|engine| Turn::new(engine, annealing.max(1.0))));
        engines
    }

    /// For a shop with claims, or with late lots as its goal.
    fn general_engines(&self, rules: Trials<'a>) -> Vec<Turn<'a>> {
        let shop = self.shop;
        let held = &self.held;
        let seed = self.seed;
        let mut engines = vec![Turn::new(rules, 1.0), Turn::new(Plain::new(self.relaxation, held, seed), 1.0)];
        engines.push(Turn::new(List::new(shop, held, seed), 1.0));
        if shop.has_claims() {
            engines.push(Turn::new(Anneal::new(shop, held, seed), annealing_share(shop)));
            engines.extend(Passes::new(shop, seed).map(|engine| Turn::new(engine, 1.0)));
        }
        engines.extend(Exhaustive::new(shop).map(|engine| Turn::new(engine, 1.0)));
        engines
    }

    /// The engines that suit a plain shop, each with a factor on its share.
    fn engines(&self, rules: Trials<'a>) -> Vec<Turn<'a>> {
        let shop = self.shop;
        let relaxation = self.relaxation;
        let held = &self.held;
        let seed = self.seed;
        let mut engines = vec![Turn::new(rules, 1.0)];
        let assignment = Assignment::new(relaxation, held, seed);
        let is_assignment = assignment.as_ref().is_some_and(Assignment::is_whole);
        let trust = if is_assignment { WHOLE_PROBLEM_TRUST } else { 1.0 };
        engines.extend(assignment.map(|engine| Turn::new(engine, trust)));
        if is_assignment {
            return engines;
        }

        // Where the arrays leave something out, the plans of the engines that work on them are only starts.
        let flow = relaxation.flow_shop();
        let is_exact = flow.is_some_and(|flow| flow.is_exact);
        let trust = if is_exact { 1.0 } else { APPROXIMATION_TRUST };
        let single = flow.and_then(|flow| {
            let dynasearch = Dynasearch::new(flow, &held.plan, seed).map(|engine| Turn::new(engine, trust));
            dynasearch.or_else(|| Blocks::new(flow, &held.plan, seed).map(|engine| Turn::new(engine, trust)))
        });
        if single.is_none() || !is_exact {
            engines.push(Turn::new(Anneal::new(shop, held, seed), 1.0));
        }
        engines.extend(single.or_else(|| Rebuild::new(flow?, seed).map(|engine| Turn::new(engine, trust))));
        if shop.objective.goal == Goal::WeightedTardiness && shop.lots.len() > MANY_LOTS {
            let rule = if shop.setups_ahead { Method::Atcssr } else { Method::Matcsr };
            let grid = Trials::new(shop, &[rule], LookAhead { search: true, ..LookAhead::default() });
            engines.push(Turn::new(grid, 1.0));
        }
        engines.extend(Tabu::new(shop, held, seed).map(|engine| Turn::new(engine, 1.0)));
        if let Some(flow) = flow {
            engines.extend(Passes::new(shop, seed).map(|engine| Turn::new(engine, trust)));
            engines.extend(Beam::new(flow, seed).map(|engine| Turn::new(engine, trust)));
            engines.extend(Orders::new(flow, seed).map(|engine| Turn::new(engine, trust)));
        }
        engines.extend(Exact::new(relaxation).map(|engine| Turn::new(engine, 1.0)));
        if let Some(walks) = Walks::new(relaxation) {
            engines.push(Turn::new(walks, 1.0));
        } else if self.wants_bound && shop.objective.goal != Goal::Makespan {
            engines.extend(Prices::new(relaxation, &held.plan).map(|engine| Turn::new(engine, 1.0)));
        }
        engines
    }

    pub fn plan(&self) -> &Plan {
        &self.held.plan
    }

    pub fn bound(&self) -> f64 {
        self.held.bound
    }

    /// Takes what another search of the same shop has found.
    pub fn adopt(&mut self, plan: &Plan, bound: f64) {
        self.held.offer(plan);
        self.held.raise(bound);
    }

    /// Lots that show the limit on runs cannot be kept, if that is proved.
    pub fn unavoidable_run(&self) -> Option<Vec<LotId>> {
        let is_proved = self.held.proved && self.held.score.excess > 0;
        is_proved
            .then(|| runs::outnumbering_lots(self.shop).unwrap_or_else(|| runs::longest_run(self.shop, self.plan())))
    }
}

impl Search for Best<'_> {
    fn step(&mut self) {
        self.try_rules(&|| true);
        if let Some(rules) = self.rules.take().filter(|_| !self.held.proved) {
            self.engines = if self.splits {
                self.splitting_engines()
            } else if self.shop.is_plain_but_for_parts() {
                self.engines(rules)
            } else {
                self.general_engines(rules)
            };
            self.engines.extend(self.policies.take().map(|engine| Turn::new(engine, 1.0)));
        }
        self.engines.retain(|turn| turn.factor * turn.engine.share() > 0.0);
        if let Some(turn) = self.engines.iter_mut().min_by(|a, b| a.used.total_cmp(&b.used)) {
            turn.used += 1.0 / (turn.factor * turn.engine.share());
            turn.engine.step(&mut self.held);
        }
    }

    fn finished(&self) -> bool {
        self.held.proved || (self.rules.is_none() && self.engines.is_empty())
    }

    fn revision(&self) -> u64 {
        self.held.revision
    }
}

fn annealing_share(shop: &Shop) -> f64 {
    let (least, most) = ANNEALING_SHARES;
    if shop.is_linear() { (shop.open_tasks().count() as f64 / TASKS_A_SHARE).clamp(least, most) } else { most }
}

/// Every rule that applies, those made for the goal first.
fn rules_by_promise(shop: &Shop, look_ahead: LookAhead) -> Trials<'_> {
    let mut methods: Vec<_> = Method::ALL[1..].iter().copied().filter(|method| method.applies(shop)).collect();
    let is_tardiness = shop.objective.goal == Goal::WeightedTardiness;
    methods.sort_on(|method| (method.needs_due_dates() != is_tardiness, !method.suits(shop)));
    Trials::new(shop, &methods, look_ahead)
}

impl Engine for Trials<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        let mut effort = STEP as u64 / 10;
        while let Some((plan, _)) = self.next(&mut effort) {
            held.offer(&plan);
        }
    }

    fn share(&self) -> f64 {
        if self.finished() { 0.0 } else { RULES_SHARE }
    }
}

impl Engine for Prices<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        let bound = self.advance(held.score.value, 2 * STEP);
        held.raise(bound);
    }

    fn share(&self) -> f64 {
        if self.finished() { 0.0 } else { PRICES_SHARE }
    }
}

impl Engine for Walks<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        let bound = self.advance(held.score.value, 2 * STEP);
        held.raise(bound);
    }

    fn share(&self) -> f64 {
        if self.finished() { 0.0 } else { WALKS_SHARE }
    }
}
