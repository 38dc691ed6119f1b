//! Turns wishes into a plan: the task that is both wished for and able to start soonest goes next.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use crate::search::later;
use crate::shop::plan::Readiness;
use crate::shop::{
    ByLot, ByMaterial, ByResource, ByTask, ByTeam, Operation, Plan, Score, Share, Shop, TaskId, TeamId, Timeline,
};
use crate::sort::{Sorting, sortable};

/// Minutes between the wishes of tasks that must keep their order.
pub const INSTANT: f64 = 1e-5;
/// How often tasks may let others pass, in all. It keeps a listing quick where thousands wait for one resource.
const MOST_DEFERRALS: usize = 4_000_000;

#[derive(Clone, Copy, Debug, Default)]
pub struct Wish {
    /// The task takes its turn at this moment, or when it can start if that is later.
    pub moment: f64,
    /// With None, the team that ends it soonest.
    pub team: Option<TeamId>,
}

/// A plan as a list.
#[derive(Clone)]
pub struct Listing {
    /// The open ones, in turn.
    pub operations: Vec<Operation>,
    pub completions: ByLot<f64>,
    pub score: Score,
}

impl Listing {
    /// Of a whole plan, in the shop as it has divided it.
    pub fn of(shop: &Shop, plan: &Plan) -> Self {
        let (timeline, _) = plan.timed(shop, |_| 1.0);
        let completions = timeline.completions();
        Self { operations: timeline.in_turn(plan), score: shop.score_ending(plan, &completions), completions }
    }

    /// Begins with the operations that are `kept`. If it is `strict`, no task passes another. None if pins deadlock.
    pub fn wished(shop: &Shop, wishes: &ByTask<Wish>, kept: &[Operation], strict: bool) -> Option<Self> {
        let mut lister = Lister {
            timeline: shop.timeline_with_claims(),
            readiness: Readiness::new(shop),
            wishes,
            listed: Vec::with_capacity(shop.tasks.len()),
            lengths: vec![0; shop.teams.len()].into(),
            ready: BinaryHeap::new(),
            parked: Vec::new(),
            patience: if strict { 0 } else { (MOST_DEFERRALS / shop.tasks.len()).max(4) as u32 },
        };
        lister.begin_with(kept);
        lister.list_the_rest();
        let completions = lister.timeline.completions();
        let mut listing = Self { operations: lister.listed, completions, score: Score::WORST };
        let queues = if shop.has_penalties() { listing.queues(shop) } else { Plan::default() };
        listing.score = shop.score_ending(&queues, &listing.completions);
        lister.parked.is_empty().then_some(listing)
    }

    fn queues(&self, shop: &Shop) -> Plan {
        let mut plan = Plan::empty(shop);
        self.operations.iter().for_each(|operation| plan.queues[operation.team].push(operation.task));
        plan
    }

    pub fn plan(&self, shop: &Shop, divisions: &BTreeMap<TaskId, Vec<Share>>) -> Plan {
        let mut plan = Plan { divisions: divisions.clone(), ..self.queues(shop) };
        plan.set_turns(shop, self.operations.iter().map(|operation| operation.task));
        plan
    }

    /// Sets the wishes that give this listing, each as near its start as can be, and sorts the operations by them.
    pub fn settle(&mut self, shop: &Shop, wishes: &mut ByTask<Wish>) {
        let mut on_team: ByTeam<f64> = vec![0.0; shop.teams.len()].into();
        let mut on_resource: ByResource<f64> = vec![0.0; shop.resources.len()].into();
        let mut on_material: ByMaterial<f64> = vec![0.0; shop.supplies.len()].into();
        for operation in &self.operations {
            let task = &shop.tasks[operation.task];
            let needs = shop.held_by(operation);
            let on_route =
                task.after.iter().filter(|&&before| shop.is_open(before)).map(|&before| wishes[before].moment);
            let on_resources = needs.iter().map(|&resource| on_resource[resource]);
            let on_materials = task.takes.iter().map(|take| on_material[take.material]);
            let last_ahead = on_route.chain(on_resources).chain(on_materials).fold(on_team[operation.team], later);
            let moment = later(operation.setup_start, last_ahead + INSTANT);

            wishes[operation.task] = Wish { moment, team: Some(operation.team) };
            on_team[operation.team] = moment;
            needs.iter().for_each(|&resource| on_resource[resource] = moment);
            task.takes.iter().for_each(|take| on_material[take.material] = moment);
        }
        self.operations.sort_rising(|operation| wishes[operation.task].moment);
    }
}

/// The least goes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    turn: i64,
    wish: i64,
    task: TaskId,
    deferrals: u32,
}

struct Lister<'a> {
    timeline: Timeline<'a>,
    readiness: Readiness<'a>,
    wishes: &'a ByTask<Wish>,
    listed: Vec<Operation>,
    lengths: ByTeam<usize>,
    ready: BinaryHeap<Reverse<Candidate>>,
    /// Those whose team's next place is not for them.
    parked: Vec<(TeamId, Candidate)>,
    /// How often a task lets others pass.
    patience: u32,
}

impl Lister<'_> {
    fn begin_with(&mut self, kept: &[Operation]) {
        for operation in kept {
            self.add(*operation);
            self.readiness.pass(operation.task, |_| {});
        }
        let is_left = |&task: &TaskId| self.readiness.is_ready(task) && self.timeline.operations[task].is_none();
        self.ready = self.timeline.shop.open_tasks().filter(is_left).map(|task| candidate(self.wishes, task)).collect();
    }

    fn list_the_rest(&mut self) {
        while let Some(Reverse(next)) = self.ready.pop() {
            let Some(operation) = self.operation_or_defer(next) else { continue };
            self.add(operation);
            self.readiness.pass(operation.task, |task| self.ready.push(candidate(self.wishes, task)));
            let freed = self.parked.extract_if(.., |(team, _)| *team == operation.team);
            self.ready.extend(freed.map(|(_, candidate)| Reverse(candidate)));
        }
    }

    fn operation_or_defer(&mut self, next: Candidate) -> Option<Operation> {
        let shop = self.timeline.shop;
        let operation = match self.wishes[next.task].team.and_then(|team| shop.choice(next.task, team)) {
            Some(mode) => self.timeline.operation(next.task, mode),
            None => self.timeline.soonest(next.task)?,
        };
        let turn = sortable(operation.setup_start);
        let can_be_passed = self.ready.peek().is_some_and(|other| (other.0.turn, other.0.wish) < (turn, next.wish));
        if can_be_passed && next.deferrals < self.patience {
            self.ready.push(Reverse(Candidate { turn, deferrals: next.deferrals + 1, ..next }));
            return None;
        }
        if !shop.may_take_place(next.task, operation.team, self.lengths[operation.team]) {
            self.parked.push((operation.team, next));
            return None;
        }
        Some(operation)
    }

    #[inline]
    fn add(&mut self, operation: Operation) {
        self.timeline.add(operation);
        self.lengths[operation.team] += 1;
        self.listed.push(operation);
    }
}

fn candidate(wishes: &ByTask<Wish>, task: TaskId) -> Reverse<Candidate> {
    let wish = sortable(wishes[task].moment);
    Reverse(Candidate { turn: wish, wish, task, deferrals: 0 })
}
