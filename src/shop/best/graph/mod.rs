//! A plan as a graph with times, kept up to date as its queues are edited.
//!
//! Each open task is a node, which waits for the node ahead of it in its queue, for its links along the route, and for the
//! resources and stock that it claims.
//! Times are in the plant's minutes, so that nights cost nothing to cross. They are exact but for curves, which are
//! interpolated, and batches, of which three are looked at; whatever a search finds here goes to the evaluator.

mod build;
mod clocks;
mod edit;
mod order;
mod paces;
mod parts;
mod paths;
mod pool;
mod practice;
mod slopes;
mod stock;
#[cfg(test)]
mod tests;
mod timing;
mod turns;
mod units;

pub use self::edit::Splice;
pub use self::paces::Paces;

use self::clocks::Clocks;
use self::order::{Marks, Order};
use self::parts::Parts;
use self::paths::Path;
use self::practice::Practice;
use self::stock::Stock;
use self::timing::{Handover, Outcome};
use self::turns::Wish;
use self::units::Units;
use crate::shop::{Charge, LotId, Mode, Plan, Shop, TaskId, TeamId};

/// Stands for no node. It ends before all time.
const NONE: u32 = 0;

/// Nodes are numbered: [`NONE`], the tasks, the teams' beginnings, and the finishes of lots that end in several tasks.
#[derive(Clone, Copy, Default)]
pub struct Node {
    pub times: Times,
    pub setup: f64,
    release: f64,
    /// What a minute's delay of its end would cost, here and in all that it holds up.
    pub slope: f64,
    /// How far the edit under way has moved its end.
    shift: f64,
    /// Its neighbours in its queue.
    ahead: u32,
    behind: u32,
    /// Its only link and its only follower, where it is `plain`.
    before: u32,
    follower: u32,
    pub place: u32,
    pub mode: Mode,
    pub lot: LotId,
    /// Whether its own time is fixed, its team keeps the plant's hours, `before` is all that it waits for, and it hands its
    /// lot on whole as it ends.
    is_plain: bool,
    has_more_followers: bool,
    /// Whether it may have to wait for a resource or a material.
    has_claims: bool,
    /// Whether it is a spare with no pieces.
    is_idle: bool,
    /// Only while wishes are being granted.
    has_wish: bool,
    /// Whether its lot is charged by its end.
    is_last: bool,
}

/// What timing a node changes.
#[derive(Clone, Copy, Default)]
pub struct Times {
    pub end: f64,
    pub minutes: f64,
    /// The node that holds it up.
    parent: u32,
    /// How long its lot waits for the team. Below 0, the team waits for the lot.
    queuing: f32,
}

impl Times {
    /// As if its team worked all the plant's hours.
    #[inline]
    pub fn start(&self) -> f64 {
        self.end - self.minutes
    }

    #[inline]
    pub fn when_made(&self, share: f64) -> f64 {
        self.end - (1.0 - share) * self.minutes
    }
}

/// A wait for a node along the route.
#[derive(Clone, Copy)]
struct Link {
    from: u32,
    wait: f64,
    is_batched: bool,
}

impl Link {
    fn is_plain(&self) -> bool {
        self.wait == 0.0 && !self.is_batched
    }
}

/// What a lot's end costs.
#[derive(Clone, Copy, Default)]
struct Cost {
    /// In elapsed minutes.
    exact: Charge,
    /// In the plant's minutes, with the nights spread evenly.
    smooth: Charge,
}

pub struct Graph<'a> {
    pub shop: &'a Shop,
    /// Only its queues are kept up to date.
    pub plan: Plan,
    nodes: Vec<Node>,
    links: Vec<Vec<Link>>,
    followers: Vec<Vec<u32>>,
    handovers: Vec<Handover>,
    outcomes: Vec<Outcome>,
    costs: Vec<Cost>,
    /// The nodes by which lots are charged.
    lasts: Vec<u32>,
    /// Empty unless a search asks for them.
    paths: Vec<Path>,
    /// Empty unless experience carries over.
    practice: Vec<Practice>,
    /// The nodes whose mentor the edit under way may have changed.
    pupils: Vec<u32>,
    parts: Parts,
    pub has_claims: bool,
    units: Units,
    stock: Stock,
    /// Those of the edit under way.
    wishes: Vec<Wish>,
    clocks: Clocks,
    paces: Paces<'a>,
    /// Whether costs are taken in the plant's minutes alone.
    is_smooth: bool,
    order: Order,
    /// The ranks of the nodes to look at again.
    marks: Marks,
    /// The nodes timed in the edit under way, with their times before it; and the outcomes of those that are not plain.
    log: Vec<(u32, Times)>,
    old_outcomes: Vec<(u32, Outcome)>,
    pub effort: usize,
}

#[inline]
fn node_of(task: TaskId) -> u32 {
    task.index() as u32 + 1
}

#[inline]
fn task_of(node: u32) -> TaskId {
    TaskId::from(node as usize - 1)
}

impl Graph<'_> {
    #[inline]
    pub fn node(&self, task: TaskId) -> &Node {
        &self.nodes[node_of(task) as usize]
    }

    pub fn has_divisible_steps(&self) -> bool {
        !self.parts.is_empty()
    }

    /// None if the task's step cannot be divided.
    #[inline]
    pub fn lead_of(&self, task: TaskId) -> Option<TaskId> {
        self.parts.lead_of(task)
    }

    #[inline]
    fn beginning_of(&self, team: TeamId) -> u32 {
        (1 + self.shop.tasks.len() + team.index()) as u32
    }

    /// The node ahead of a place in a team's queue, and its lot.
    #[inline]
    fn ahead_of(&self, team: TeamId, place: usize) -> (u32, Option<LotId>) {
        match place.checked_sub(1).map(|place| self.plan.queues[team][place]) {
            Some(task) => (node_of(task), Some(self.node(task).lot)),
            None => (self.beginning_of(team), self.shop.states[team].last),
        }
    }

    /// In the plant's minutes, when the last open task ends.
    pub fn last_end(&self) -> f64 {
        let ends = self.plan.queues.iter().filter_map(|queue| Some(self.node(*queue.last()?).times.end));
        ends.fold(0.0, f64::max)
    }

    pub fn elapsed(&self, minute: f64) -> f64 {
        self.clocks.plant().end_at(minute)
    }

    /// Elapsed minutes for each of the plant's, on average.
    pub fn stretch(&self) -> f64 {
        self.clocks.stretch
    }

    /// The sum of the charges of the lots that have open tasks.
    pub fn charged(&self) -> f64 {
        self.lasts.iter().map(|&node| self.charge(node, self.nodes[node as usize].times.end)).sum()
    }

    /// The mean cost of delaying a task by a minute.
    pub fn mean_slope(&self) -> f64 {
        let tasks = self.plan.queues.iter().flatten();
        tasks.map(|&task| self.node(task).slope).sum::<f64>() / self.plan.task_count().max(1) as f64
    }

    /// Charges every lot 1 for each of the plant's minutes that it ends after this one.
    pub fn charge_from(&mut self, minute: f64) {
        let charge = Charge { rate: 1.0, from: minute };
        if !self.is_smooth || self.lasts.iter().any(|&node| self.costs[node as usize].smooth != charge) {
            self.is_smooth = true;
            self.lasts.iter().for_each(|&node| self.costs[node as usize].smooth = charge);
            self.find_all_slopes();
        }
    }

    #[inline]
    fn charge(&self, node: u32, end: f64) -> f64 {
        let cost = &self.costs[node as usize];
        if self.is_smooth || end < cost.smooth.from { cost.smooth.at(end) } else { cost.exact.at(self.elapsed(end)) }
    }
}
