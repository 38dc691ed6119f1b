//! Random changes to a plan, as splices of its queues.

use crate::search::{Rng, earlier};
use crate::shop::best::cooling::mostly_small;
use crate::shop::best::graph::{Graph, Splice};
use crate::shop::{Shop, TaskId, TeamId};

/// The longest block of tasks that moves as one, and the furthest it moves within a queue.
const LONGEST_BLOCK: usize = 6;
const FURTHEST: usize = 255;
/// The share of blocks that are one task for certain.
const SINGLE_TASKS: f64 = 0.7;
/// The share of moves within a queue that swap two blocks, rather than move one.
const SWAPS_WITHIN: f64 = 0.4;
/// Of the moves to another team: the shares that stay at their moment, that trade the queues' ends, and that swap blocks.
const SAME_MOMENT: f64 = 0.7;
const ENDS_TRADED: f64 = 0.1;
const SWAPS_BETWEEN: f64 = 0.65;
/// The share of moves that take other steps of the lot along, and how many tasks they pass at most.
const WITH_ITS_LOT: f64 = 0.12;
const FURTHEST_WITH_LOT: usize = 32;
/// The draws in which a task that holds up a charged lot is looked for.
const MOST_DRAWS: usize = 20;

/// A team, and a place in its queue.
type Place = (TeamId, usize);

/// The splices of one move, each of another team. Their lists are used again and again.
pub struct Move {
    splices: Vec<Splice>,
    count: usize,
    tasks: Vec<TaskId>,
    has_pins: bool,
    has_routes: bool,
    /// Whether one of the splices may feed another.
    pub spans_steps: bool,
}

impl Move {
    pub fn new(shop: &Shop) -> Self {
        Self {
            splices: vec![Splice::default(); shop.teams.len()],
            count: 0,
            tasks: shop.open_tasks().collect(),
            has_pins: shop.has_pins(),
            has_routes: shop.has_routes(),
            spans_steps: false,
        }
    }

    pub fn task_count(&self) -> usize {
        self.tasks.len()
    }

    pub fn splices(&mut self) -> &mut [Splice] {
        &mut self.splices[..self.count]
    }

    /// Draws a move that the teams can make and the pins allow; None if this draw gave none. `focus` is the chance
    /// that it starts from a critical task: one that holds up a lot that is being charged.
    pub fn draw(&mut self, graph: &Graph, focus: f64, rng: &mut Rng) -> Option<()> {
        self.clear();
        let task = self.draw_task(graph, focus, rng)?;
        let node = graph.node(task);
        let here = (node.mode.team, node.place as usize);
        let choices = graph.choices(task);
        let other = choices.get(rng.below(choices.len()))?.team;
        let takes_its_lot = self.has_routes && rng.chance(WITH_ITS_LOT);
        if takes_its_lot {
            if rng.chance(0.5) { self.pull(graph, rng, task) } else { self.push(graph, rng, task) }?;
        } else if other == here.0 {
            self.within(graph, rng, here)?;
        } else {
            let reach = if rng.chance(SAME_MOMENT) { 1 } else { FURTHEST };
            let there = near(graph, other, node.times.when_made(0.5), rng, reach);
            self.between(graph, rng, here, (other, there))?;
        }
        self.spans_steps = takes_its_lot && self.count > 1;
        self.keep_pins(graph)?;
        (self.count > 0).then_some(())
    }

    pub fn draw_task(&self, graph: &Graph, focus: f64, rng: &mut Rng) -> Option<TaskId> {
        let mut task = part_of(graph, *self.tasks.get(rng.below(self.tasks.len()))?, rng);
        for _ in 0..if rng.chance(focus) { MOST_DRAWS } else { 0 } {
            if graph.node(task).slope > 0.0 {
                break;
            }
            task = part_of(graph, self.tasks[rng.below(self.tasks.len())], rng);
        }
        Some(task)
    }

    pub(super) fn clear(&mut self) {
        self.count = 0;
        self.spans_steps = false;
    }

    pub(super) fn add(&mut self, team: TeamId, from: usize, to: usize, parts: &[&[TaskId]]) {
        self.splices[self.count].set(team, from..to, parts);
        self.count += 1;
    }

    /// Two blocks of one queue trade places; one of them may be empty.
    fn within(&mut self, graph: &Graph, rng: &mut Rng, (team, place): Place) -> Option<()> {
        let queue = &graph.plan.queues[team];
        let own = block(rng);
        let distance = mostly_small(rng, queue.len().min(FURTHEST));
        let (other, gap) = if rng.chance(SWAPS_WITHIN) { (block(rng), distance - 1) } else { (0, distance) };
        let (from, first, second) = match rng.chance(0.5) {
            true => (place, own, other),
            false => ((place + 1).checked_sub(own + gap + other)?, other, own),
        };
        let tasks = queue.get(from..from + first + gap + second)?;
        self.add(team, from, from + tasks.len(), &[&tasks[first + gap..], &tasks[first..first + gap], &tasks[..first]]);
        Some(())
    }

    /// A block moves to another team, or trades places with one there; or the queues trade ends.
    fn between(&mut self, graph: &Graph, rng: &mut Rng, (team, place): Place, (other, there): Place) -> Option<()> {
        let own = &graph.plan.queues[team][place..];
        let others = &graph.plan.queues[other][there..];
        let (given, taken) = if rng.chance(ENDS_TRADED) && own.len() <= FURTHEST {
            (own, others)
        } else {
            let taken = if rng.chance(SWAPS_BETWEEN) { block(rng) } else { 0 };
            (own.get(..block(rng))?, others.get(..taken)?)
        };
        let can_take = |tasks: &[TaskId], team| tasks.iter().all(|&task| graph.may_go_to(task, team));
        (can_take(given, other) && can_take(taken, team)).then(|| {
            self.add(team, place, place + given.len(), &[taken]);
            self.add(other, there, there + taken.len(), &[given]);
        })
    }

    /// A task passes some ahead of it, and pulls along the earlier steps of its lot that it would have to wait for.
    fn pull(&mut self, graph: &Graph, rng: &mut Rng, task: TaskId) -> Option<()> {
        let node = graph.node(task);
        let queue = &graph.plan.queues[node.mode.team];
        let distance = mostly_small(rng, queue.len().min(FURTHEST_WITH_LOT));
        let place = (node.place as usize).checked_sub(distance)?;
        let mut start = graph.node(queue[place]).times.start();
        let mut next = node;
        let last_part = graph.shop.parts_of(task).next_back()?;
        for step in graph.shop.route(node.lot).filter(|&step| step <= last_part && graph.holds(step)).rev() {
            let own = graph.node(step);
            start -= earlier(own.setup + own.times.minutes, next.times.start() - own.times.start());
            if start < own.times.start() {
                self.send_to(graph, step, start, rng);
            }
            next = own;
        }
        Some(())
    }

    /// A task lets some behind it pass, and pushes along the later steps of its lot that would have to wait for it.
    fn push(&mut self, graph: &Graph, rng: &mut Rng, task: TaskId) -> Option<()> {
        let node = graph.node(task);
        let queue = &graph.plan.queues[node.mode.team];
        let distance = mostly_small(rng, queue.len().min(FURTHEST_WITH_LOT));
        let place = node.place as usize + distance;
        let mut end = graph.node(*queue.get(place)?).times.end;
        let mut last = node;
        let first_part = graph.shop.parts_of(task).next()?;
        for step in graph.shop.route(node.lot).filter(|&step| step >= first_part && graph.holds(step)) {
            let own = graph.node(step);
            end += earlier(own.setup + own.times.minutes, own.times.end - last.times.end);
            if end > own.times.end {
                self.send_to(graph, step, end, rng);
            }
            last = own;
        }
        Some(())
    }

    /// To the place of a moment in its queue, on either side of the task that runs then. Not if the move has already
    /// changed that queue.
    fn send_to(&mut self, graph: &Graph, task: TaskId, moment: f64, rng: &mut Rng) {
        let team = graph.node(task).mode.team;
        if self.splices().iter().any(|splice| splice.team == team) {
            return;
        }
        let queue = &graph.plan.queues[team];
        let place = graph.node(task).place as usize;
        let share = rng.unit();
        let target = queue.partition_point(|&other| graph.node(other).times.when_made(share) < moment);
        if target < place {
            self.add(team, target, place + 1, &[&[task], &queue[target..place]]);
        } else if target > place + 1 {
            self.add(team, place, target, &[&queue[place + 1..target], &[task]]);
        }
    }

    /// Widens each splice that could shift a pin, and lets the free tasks flow round the pinned ones.
    #[inline]
    pub(super) fn keep_pins(&mut self, graph: &Graph) -> Option<()> {
        if !self.has_pins {
            return Some(());
        }
        let shop = graph.shop;
        for splice in self.splices().iter_mut().filter(|splice| splice.from < shop.least_length(splice.team)) {
            let queue = &graph.plan.queues[splice.team];
            splice.tasks.splice(..0, queue[..splice.from].iter().copied());
            splice.tasks.extend(&queue[splice.to..]);
            if splice.tasks.len() < shop.least_length(splice.team) {
                return None;
            }
            shop.reseat(splice.team, &mut splice.tasks);
            splice.from = splice.tasks.iter().zip(queue).take_while(|(new, old)| new == old).count();
            splice.tasks.drain(..splice.from);
            let same_end = splice.tasks.iter().rev().zip(queue[splice.from..].iter().rev());
            let kept = same_end.take_while(|(new, old)| new == old).count();
            splice.tasks.truncate(splice.tasks.len() - kept);
            splice.to = queue.len() - kept;
        }
        Some(())
    }
}

/// Any part of the task's step, if the plan has divided that.
#[inline(always)]
fn part_of(graph: &Graph, task: TaskId, rng: &mut Rng) -> TaskId {
    match graph.lead_of(task) {
        Some(lead) => TaskId::from(lead.index() + rng.below(graph.shares(lead).count())),
        None => task,
    }
}

/// A place of the team's queue, from that at a moment to up to `reach` away from it.
pub(super) fn near(graph: &Graph, team: TeamId, moment: f64, rng: &mut Rng, reach: usize) -> usize {
    let queue = &graph.plan.queues[team];
    let place = queue.partition_point(|&task| graph.node(task).times.end < moment);
    let reach = mostly_small(rng, reach.min(queue.len()).max(1));
    rng.between(place.saturating_sub(reach), (place + reach).min(queue.len()))
}

/// A block's length.
fn block(rng: &mut Rng) -> usize {
    if rng.chance(SINGLE_TASKS) { 1 } else { mostly_small(rng, LONGEST_BLOCK) }
}
