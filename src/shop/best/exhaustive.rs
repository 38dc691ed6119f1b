//! Every way to split the steps of a very small shop, and for each, every order in which tasks can take their turns.

use super::{Engine, Incumbent, STEP};
use crate::search::later;
use crate::shop::plan::Readiness;
use crate::shop::{ByLot, ByTask, Mode, Operation, Plan, Share, Shop, TaskId, TeamId, Timeline};

const MOST_TASKS: usize = 14;
/// For one step, and for all together.
const MOST_SHARINGS: usize = 20_000;
const MOST_DIVISIONS: f64 = 2e6;
/// A proof that has not come within so many steps is unlikely to come at all, and its share falls.
const HOPEFUL_STEPS: u32 = 500;
const HOPEFUL_SHARE: f64 = 2.0;
const MINOR_SHARE: f64 = 0.5;

pub struct Exhaustive<'a> {
    whole: &'a Shop,
    /// For each lead, the ways to share it. The first is none.
    sharings: Vec<(TaskId, Vec<Vec<Share>>)>,
    /// The way under test for each. None once all have been.
    chosen: Option<Vec<usize>>,
    /// The branch under way at each depth.
    path: Vec<usize>,
    plan: Plan,
    order: Vec<TaskId>,
    effort: usize,
    steps: u32,
}

impl<'a> Exhaustive<'a> {
    /// None if the shop is too large.
    pub fn new(shop: &'a Shop) -> Option<Self> {
        if shop.open_tasks().count() > MOST_TASKS {
            return None;
        }
        let sharings: Vec<_> =
            shop.divisible_tasks().map(|lead| Some((lead, sharings(shop, lead)?))).collect::<Option<_>>()?;
        let divisions: f64 = sharings.iter().map(|(_, ways)| ways.len() as f64).product();
        (divisions <= MOST_DIVISIONS).then(|| Self {
            whole: shop,
            chosen: Some(vec![0; sharings.len()]),
            sharings,
            path: Vec::new(),
            plan: Plan::empty(shop),
            order: Vec::new(),
            effort: 0,
            steps: 0,
        })
    }

    /// Whether the plans that it tries are all there are. Batches are pooled with a margin, part of a piece could go to
    /// any team, and the cost of moves depends on which part is which.
    fn is_proof(&self) -> bool {
        let shop = self.whole;
        let is_batched = |task: TaskId| {
            let is_fed = shop.tasks[task].after.iter().any(|&before| shop.batch_between(before, task).is_some());
            is_fed || shop.batch_from(task).is_some()
        };
        let is_simple = |lead: TaskId| !is_batched(lead) && shop.quantity(lead).fract() == 0.0 && !shop.minds_moves();
        self.sharings.iter().all(|&(lead, _)| is_simple(lead))
    }

    /// Goes on with the chosen division. Gives whether it has tried all its orders.
    fn search(&mut self, chosen: &[usize], held: &mut Incumbent) -> bool {
        let shares = self.sharings.iter().zip(chosen).map(|((lead, ways), &way)| (*lead, ways[way].clone()));
        self.plan.divisions = shares.filter(|(_, shares)| !shares.is_empty()).collect();
        let shop = self.whole.divided(&self.plan);
        self.effort += 2000;
        self.descend(&shop.timeline_with_claims(), &Readiness::new(&shop), held)
    }

    fn descend(&mut self, timeline: &Timeline, readiness: &Readiness, held: &mut Incumbent) -> bool {
        let shop = timeline.shop;
        self.effort += 100 * shop.tasks.len();
        if !shop.score_ending(&self.plan, &soonest_ends(timeline)).beats(held.score) {
            return true;
        }
        let mut left = shop.open_tasks().filter(|&task| timeline.operations[task].is_none()).peekable();
        if left.peek().is_none() {
            self.plan.set_turns(shop, self.order.iter().copied());
            held.offer(&self.plan);
            return true;
        }
        let ready = left.filter(|&task| readiness.is_ready(task));
        let offers = ready.flat_map(|task| shop.choices(task).iter().map(move |mode| timeline.operation(task, mode)));
        let branches: Vec<_> = offers.filter(|operation| self.may_be_next(timeline, operation)).collect();

        let depth = self.order.len();
        self.path.resize(self.path.len().max(depth + 1), 0);
        while let Some(operation) = branches.get(self.path[depth]) {
            if self.effort >= STEP || !self.branch(timeline.clone(), readiness.clone(), operation, held) {
                return false;
            }
            self.path.truncate(depth + 1);
            self.path[depth] += 1;
        }
        true
    }

    fn branch(
        &mut self,
        mut timeline: Timeline,
        mut readiness: Readiness,
        next: &Operation,
        held: &mut Incumbent,
    ) -> bool {
        timeline.add(*next);
        readiness.pass(next.task, |_| {});
        self.plan.queues[next.team].push(next.task);
        self.order.push(next.task);
        let is_done = self.descend(&timeline, &readiness, held);
        self.order.pop();
        self.plan.queues[next.team].pop();
        is_done
    }

    /// Of two operations that have nothing to do with each other, only the order of their tasks is tried.
    fn may_be_next(&self, timeline: &Timeline, operation: &Operation) -> bool {
        let shop = timeline.shop;
        let last = self.order.last().and_then(|&last| timeline.operations[last]);
        let is_in_order = last.is_none_or(|last| last.task < operation.task || shop.are_rivals(&last, operation));
        is_in_order && shop.may_take_place(operation.task, operation.team, self.plan.queues[operation.team].len())
    }

    fn next_division(&self, mut chosen: Vec<usize>) -> Option<Vec<usize>> {
        let digit = chosen.iter().zip(&self.sharings).position(|(&way, (_, ways))| way + 1 < ways.len())?;
        chosen[..digit].fill(0);
        chosen[digit] += 1;
        Some(chosen)
    }
}

/// When each lot would end if each of its tasks that are left came next.
fn soonest_ends(timeline: &Timeline) -> ByLot<f64> {
    let shop = timeline.shop;
    let mut completions = timeline.completions();
    let mut ends: ByTask<_> = timeline.operations.iter().map(|own| own.map(|operation| operation.end)).collect();
    for task in shop.open_tasks().filter(|&task| timeline.operations[task].is_none()) {
        let awaited = shop.tasks[task].after.iter().filter(|&&before| shop.batch_between(before, task).is_none());
        let arrivals = awaited.filter_map(|&before| Some(ends[before]? + shop.tasks[before].wait));
        let arrival = arrivals.fold(shop.releases[task], later);
        let end_on = |mode: &Mode| {
            let claimed = timeline.claims.as_ref().map_or(0.0, |claims| claims.ready(shop, task, mode));
            let start = later(arrival, later(claimed, timeline.teams[mode.team].free));
            start + if shop.carries_over() { 0.0 } else { mode.minutes }
        };
        ends[task] = shop.choices(task).iter().map(end_on).reduce(f64::min);
        let lot = shop.tasks[task].lot;
        completions[lot] = later(completions[lot], ends[task].unwrap_or(0.0));
    }
    completions
}

/// The first is empty, for the step left whole. None if there are too many.
fn sharings(shop: &Shop, lead: TaskId) -> Option<Vec<Vec<Share>>> {
    let least = shop.tasks[lead].part?.least;
    let teams: Vec<TeamId> = shop.choices(lead).iter().map(|mode| mode.team).collect();
    let mut complete = vec![Vec::new()];
    let mut begun = vec![(Vec::new(), &teams[..], shop.quantity(lead))];
    while let Some((shares, teams, left)) = begun.pop() {
        for (index, &team) in teams.iter().enumerate() {
            let with = |pieces: f64| shares.iter().copied().chain([Share { team, pieces }]).collect::<Vec<_>>();
            complete.extend((!shares.is_empty()).then(|| with(left)));
            let others = &teams[index + 1..];
            let has_room = shares.len() + 2 <= shop.most_parts(lead) && !others.is_empty();
            let sizes =
                (0..=MOST_SHARINGS).map(|more| least + more as f64).take_while(|size| has_room && left - size >= least);
            begun.extend(sizes.map(|size| (with(size), others, left - size)));
            if complete.len() + begun.len() > MOST_SHARINGS {
                return None;
            }
        }
    }
    Some(complete)
}

impl Engine for Exhaustive<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        self.steps += 1;
        self.effort = 0;
        while let Some(chosen) = self.chosen.clone() {
            if self.effort >= STEP || !self.search(&chosen, held) {
                return;
            }
            self.path.clear();
            self.chosen = self.next_division(chosen);
        }
        if self.is_proof() {
            held.prove();
        }
    }

    fn share(&self) -> f64 {
        match self.chosen {
            None => 0.0,
            Some(_) if self.steps < HOPEFUL_STEPS => HOPEFUL_SHARE,
            Some(_) => MINOR_SHARE,
        }
    }
}
