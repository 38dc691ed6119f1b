//! The best plan so far, and the best bound.

use crate::shop::{Plan, Score, Shop};

/// A plan within this factor of the best is worth polishing.
const PROMISING: f64 = 1.1;

/// A search that is behind the best plan by this factor does better to start from it.
const FAR_BEHIND: f64 = 1.03;

pub struct Incumbent<'a> {
    shop: &'a Shop,
    pub plan: Plan,
    pub score: Score,
    pub bound: f64,
    /// Whether no plan is better, even if this one has runs that are too long.
    pub proved: bool,
    pub revision: u64,
    /// Another engine's latest best plan, which a search may improve beyond this one, and its value.
    pub suggestion: Option<(Plan, f64)>,
}

impl<'a> Incumbent<'a> {
    pub fn new(shop: &'a Shop, plan: Plan) -> Self {
        Self { shop, score: shop.score(&plan), plan, bound: 0.0, proved: false, revision: 0, suggestion: None }
    }

    /// Keeps a whole plan that honours the pins, if the evaluator finds it better, and gives its score.
    pub fn offer(&mut self, plan: &Plan) -> Score {
        let score = self.shop.score(plan);
        self.keep_if_better(plan, score);
        score
    }

    fn keep_if_better(&mut self, plan: &Plan, score: Score) {
        if score.beats(self.score) {
            self.plan.clone_from(plan);
            self.score = score;
            self.revision += 1;
            self.proved |= score.is_settled_by(self.bound);
        }
    }

    /// Offers a whole plan whose pinned lots may be out of place.
    pub fn suggest(&mut self, plan: Plan) {
        self.consider(self.shop.honour_pins(plan));
    }

    /// Offers a plan, and keeps it as the suggestion if it is promising.
    pub fn consider(&mut self, plan: Plan) {
        let score = self.shop.score(&plan);
        self.consider_scored(plan, score);
    }

    /// The same, with the score that the evaluator has already given it.
    pub fn consider_scored(&mut self, plan: Plan, score: Score) {
        self.keep_if_better(&plan, score);
        if score.value <= PROMISING * self.score.value {
            self.suggestion = Some((plan, score.value));
        }
    }

    pub fn is_far_ahead_of(&self, score: Score) -> bool {
        Score { value: self.score.value * FAR_BEHIND, ..self.score }.beats(score)
    }

    pub fn raise(&mut self, bound: f64) {
        if bound > self.bound {
            self.bound = bound;
            self.revision += 1;
        }
        self.proved |= self.score.is_settled_by(self.bound);
    }

    pub fn prove(&mut self) {
        self.proved = true;
        if self.score.excess == 0 {
            self.raise(self.score.value);
        }
    }
}
