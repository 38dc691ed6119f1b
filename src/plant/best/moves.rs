//! Moves that change one line's recipe, or pass lots between two lines.

use std::rc::Rc;

use super::Best;
use super::forecast::most_promising;
use super::recipe::Recipe;
use super::workshop::Layout;

/// A polish tries a change for each lot of the line, up to so many.
const MOST_POLISHES: usize = 40;
const POLISH_PENALTY: f64 = 3.0;
/// Idle time inside a timetable is harder to win back than a ragged end.
const WAITING_WEIGHT: f64 = 3.0;
/// The chances that a late line is mended before anything else, and that a shift only varies its line's recipe.
const MEND: f64 = 0.7;
const STAY: f64 = 0.3;
/// The most lots that a kick moves, and the most lines that are drawn for a swap and for a plain shift.
const MOST_KICKED: usize = 3;
const SWAP_DRAWS: usize = 2;
const SHIFT_DRAWS: usize = 8;
/// If all of a line's lots change, the chances that its machines are handed out anew, and that its patience changes.
const NEW_CREW: f64 = 0.6;
const NEW_PATIENCE: f64 = 0.2;

impl Best<'_> {
    /// Mends a late line, or else improves the outsourced lines.
    pub(super) fn reshuffle(&mut self) {
        if let Some(lot) = self.lot_of_late_line().filter(|_| self.rng.chance(MEND)) {
            return self.shift(lot, |_| true);
        }
        let problem = self.problem;
        let a = self.rng.below(self.homes.len());
        let b = self.rng.below(self.homes.len());
        let Some(lot) = [a, b]
            .into_iter()
            .filter(|&lot| !problem.in_house(self.homes[lot]))
            .max_by(|&a, &b| self.shortfall(a).total_cmp(&self.shortfall(b)))
        else {
            return;
        };
        self.shift(lot, |line| !problem.in_house(line));
    }

    /// Passes lots between in-house lines.
    pub(super) fn trade(&mut self, line: usize) {
        let problem = self.problem;
        if let Some(lot) = self.lot_of(line) {
            self.shift(lot, |line| problem.in_house(line));
        }
    }

    /// Improves a full line's draft for a while, then sees whether it can be made to fit.
    pub(super) fn polish(&mut self, line: usize) {
        let draft = self.draft(line);
        let draft = self.improve(Layout::clone(&draft), draft.recipe.lots.len().min(MOST_POLISHES), POLISH_PENALTY);
        if draft.hoped_score().beats(&self.layouts[line].score) {
            self.offer(vec![draft.clone()]);
        }
        self.drafts[line] = Some(Rc::new(draft));
    }

    /// Climbs on a line's merit, less `penalty` for each horizon's worth of what makes it hard to fit.
    pub(super) fn improve(&mut self, mut layout: Layout, tries: usize, penalty: f64) -> Layout {
        let horizon = self.problem.horizon;
        let speed = self.problem.speeds[layout.recipe.line];
        let promise = |layout: &Layout| {
            let overrun = horizon.overrun(layout.outcome.end);
            let waiting = if overrun > 0.0 { WAITING_WEIGHT * layout.outcome.waiting / speed } else { 0.0 };
            layout.score.merit - penalty * (overrun + waiting) / horizon.minutes()
        };
        for _ in 0..tries {
            let recipe = if layout.score.lateness > 0.0 && self.rng.chance(0.4) {
                layout.recipe.hurry(self.problem, &layout.outcome, &mut self.rng)
            } else {
                layout.recipe.vary(self.problem, &mut self.rng)
            };
            let trial = self.workshop.lay_out(recipe);
            if promise(&trial) >= promise(&layout) {
                layout = trial;
            }
        }
        layout
    }

    /// Sends a few lots to other lines, whatever it costs, to leave a local optimum.
    pub(super) fn kick(&mut self) {
        self.stale = 0;
        self.kicks += 1;
        for _ in 0..self.rng.between(1, MOST_KICKED) {
            let lot = self.rng.below(self.homes.len());
            let from = self.homes[lot];
            let lines = &self.problem.lots[lot].lines;
            let to = lines[self.rng.below(lines.len())];
            let mut recipes = vec![self.layouts[from].recipe.vary(self.problem, &mut self.rng)];
            if to != from {
                recipes = vec![self.exchanged(from, &[lot], &[]), self.exchanged(to, &[], &[lot])];
            }
            let layouts = recipes.into_iter().map(|recipe| self.workshop.lay_out(recipe)).collect();
            self.commit(layouts);
        }
    }

    pub(super) fn draft(&mut self, line: usize) -> Rc<Layout> {
        let fresh = || Rc::new(self.workshop.lay_out(self.layouts[line].recipe.clone()));
        self.drafts[line].get_or_insert_with(fresh).clone()
    }

    /// How much merit a lot would gain by ending as soon as its critical path allows.
    fn shortfall(&self, lot: usize) -> f64 {
        self.judge.delivery(lot, self.problem.lots[lot].path) - self.judge.delivery(lot, self.end_of(lot))
    }

    pub(super) fn end_of(&self, lot: usize) -> f64 {
        let ends = &self.layouts[self.homes[lot]].outcome.ends;
        ends.iter().find(|end| end.0 == lot).map_or(f64::MAX, |end| end.1)
    }

    /// Changes the recipe of the lot's line, moves the lot, or swaps it with another.
    fn shift(&mut self, lot: usize, is_open: impl Fn(usize) -> bool) {
        let problem = self.problem;
        let from = self.homes[lot];
        let lines: Vec<_> =
            problem.lots[lot].lines.iter().copied().filter(|&line| line != from && is_open(line)).collect();
        if lines.is_empty() || self.rng.chance(STAY) {
            let recipe = self.layouts[from].recipe.vary(problem, &mut self.rng);
            return self.attempt(vec![recipe]);
        }
        let swaps = self.rng.chance(0.5);
        let draws = self.rng.between(1, if swaps { SWAP_DRAWS } else { SHIFT_DRAWS });
        let offered =
            (0..draws).map(|_| lines[self.rng.below(lines.len())]).map(|line| (line, &self.layouts[line].outcome));
        let Some((to, _)) = most_promising(&self.judge, lot, offered) else { return };
        let back = self.lot_of(to).filter(|&other| swaps && problem.allows(other, from));

        let moved = problem.lots[lot].work - problem.work(back.as_slice());
        let overfills =
            |line: usize, gain: f64| self.layouts[line].outcome.work + gain > problem.capacity(line) * (1.0 + 1e-9);
        let on_time = self.layouts[from].score.lateness + self.layouts[to].score.lateness == 0.0;
        if !(on_time && (overfills(to, moved) || overfills(from, -moved))) {
            let recipes =
                vec![self.exchanged(from, &[lot], back.as_slice()), self.exchanged(to, back.as_slice(), &[lot])];
            self.attempt(recipes);
        }
    }

    /// A line's recipe with other lots. On a line of few lots, these may want another holdings.
    pub(super) fn exchanged(&mut self, line: usize, leaving: &[usize], coming: &[usize]) -> Recipe {
        let mut recipe = self.layouts[line].recipe.exchange(&self.judge, leaving, coming);
        let changed = (leaving.len() + coming.len()) as f64 / recipe.lots.len().max(1) as f64;
        if self.rng.chance(NEW_CREW * changed) {
            recipe = recipe.with_new_crew(self.problem, &mut self.rng);
        }
        if self.rng.chance(NEW_PATIENCE * changed.min(1.0)) {
            recipe.patient = !recipe.patient;
        }
        recipe
    }

    pub(super) fn lot_of(&mut self, line: usize) -> Option<usize> {
        let lots = &self.layouts[line].recipe.lots;
        lots.get(self.rng.below(lots.len())).copied()
    }

    pub(super) fn lot_of_late_line(&mut self) -> Option<usize> {
        let late: Vec<_> = (0..self.layouts.len()).filter(|&line| self.layouts[line].score.lateness > 0.0).collect();
        let line = *late.get(self.rng.below(late.len()))?;
        self.lot_of(line)
    }
}
