//! Random changes to a plan, as splices of its queues.

use crate::search::Rng;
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
/// The share of moves that take a whole lot along, and how many places away they look for another.
const WHOLE_LOTS: f64 = 0.05;
const PARTNER_REACH: usize = 32;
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
        self.count = 0;
        let task = self.draw_task(graph, focus, rng)?;
        let node = graph.node(task);
        let here = (node.mode.team, node.place as usize);
        let choices = graph.shop.choices(task);
        let other = choices.get(rng.below(choices.len()))?.team;
        self.spans_steps = self.has_routes && rng.chance(WHOLE_LOTS);
        if self.spans_steps {
            let queue = &graph.plan.queues[other];
            let place = near(graph, other, node.times.end, rng, PARTNER_REACH);
            self.whole_lots(graph, rng, task, *queue.get(place).or(queue.last())?)?;
        } else if other == here.0 {
            self.within(graph, rng, here)?;
        } else {
            let reach = if rng.chance(SAME_MOMENT) { 1 } else { FURTHEST };
            let there = near(graph, other, node.times.end - node.times.minutes / 2.0, rng, reach);
            self.between(graph, rng, here, (other, there))?;
        }
        if self.has_pins { self.reseat_pins(graph) } else { Some(()) }
    }

    pub fn draw_task(&self, graph: &Graph, focus: f64, rng: &mut Rng) -> Option<TaskId> {
        let mut task = *self.tasks.get(rng.below(self.tasks.len()))?;
        for _ in 0..if rng.chance(focus) { MOST_DRAWS } else { 0 } {
            if graph.node(task).slope > 0.0 {
                break;
            }
            task = self.tasks[rng.below(self.tasks.len())];
        }
        Some(task)
    }

    fn add(&mut self, team: TeamId, from: usize, to: usize, parts: &[&[TaskId]]) {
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
        let can_take = |tasks: &[TaskId], team| tasks.iter().all(|&task| graph.shop.choice(task, team).is_some());
        (can_take(given, other) && can_take(taken, team)).then(|| {
            self.add(team, place, place + given.len(), &[taken]);
            self.add(other, there, there + taken.len(), &[given]);
        })
    }

    /// At some steps in a row, a lot trades places with another, or goes just before or after it.
    fn whole_lots(&mut self, graph: &Graph, rng: &mut Rng, task: TaskId, partner: TaskId) -> Option<()> {
        let shop = graph.shop;
        let [lot, other_lot] = [task, partner].map(|task| shop.tasks[task].lot);
        let kind = [Beside::InItsPlace, Beside::Before, Beside::After][rng.below(3)];
        let [goes_back, goes_on] = [[true, true], [true, true], [true, false], [false, true]][rng.below(4)];
        let is_moved = |&step: &TaskId| shop.is_open(step) && (goes_back || step >= task) && (goes_on || step <= task);
        for step in shop.route(lot).filter(is_moved).filter(|_| lot != other_lot) {
            let can_take =
                |&other: &TaskId| shop.is_open(other) && shop.choice(step, graph.node(other).mode.team).is_some();
            if let Some(other) = shop.route(other_lot).find(can_take) {
                self.put_beside(graph, step, other, kind);
            }
        }
        (self.count > 0).then_some(())
    }

    /// Unless the move has already changed one of the two queues.
    fn put_beside(&mut self, graph: &Graph, task: TaskId, partner: TaskId, kind: Beside) {
        let place_of = |task: TaskId| (graph.node(task).mode.team, graph.node(task).place as usize);
        let (team, place) = place_of(task);
        let (other, there) = place_of(partner);
        let queue = &graph.plan.queues[team];
        let target = there + usize::from(kind == Beside::After);
        let is_taken = self.splices().iter().any(|splice| splice.team == team || splice.team == other);
        match kind {
            _ if is_taken => {}
            Beside::InItsPlace if team == other => {
                let low = place.min(there);
                let high = place.max(there);
                self.add(team, low, high + 1, &[&[queue[high]], &queue[low + 1..high], &[queue[low]]]);
            }
            Beside::InItsPlace if graph.shop.choice(partner, team).is_none() => {}
            Beside::InItsPlace => {
                self.add(team, place, place + 1, &[&[partner]]);
                self.add(other, there, there + 1, &[&[task]]);
            }
            _ if team != other => {
                self.add(team, place, place + 1, &[]);
                self.add(other, target, target, &[&[task]]);
            }
            _ if target <= place => self.add(team, target, place + 1, &[&[task], &queue[target..place]]),
            _ => self.add(team, place, target, &[&queue[place + 1..target], &[task]]),
        }
    }

    /// Widens each splice that could shift a pin, and lets the free tasks flow round the pinned ones.
    fn reseat_pins(&mut self, graph: &Graph) -> Option<()> {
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

#[derive(Clone, Copy, PartialEq)]
enum Beside {
    InItsPlace,
    Before,
    After,
}

/// A place of the team's queue, from that at a moment to up to `reach` away from it.
fn near(graph: &Graph, team: TeamId, moment: f64, rng: &mut Rng, reach: usize) -> usize {
    let queue = &graph.plan.queues[team];
    let place = queue.partition_point(|&task| graph.node(task).times.end < moment);
    let reach = mostly_small(rng, reach.min(queue.len()).max(1));
    rng.between(place.saturating_sub(reach), (place + reach).min(queue.len()))
}

/// A block's length.
fn block(rng: &mut Rng) -> usize {
    if rng.chance(SINGLE_TASKS) { 1 } else { mostly_small(rng, LONGEST_BLOCK) }
}
