//! The open tasks as plain arrays, which can be planned from either end.
//!
//! Times are in the plant's minutes. Carry-over, batches, penalties and pinned places are left out, and so are setups.

use std::ops::Range;

use crate::shop::{ByTask, MaterialId, Mode, ResourceId, Shop, TaskId, TeamId};
use crate::sort::Sorting;

/// The least time of a step, as a share of all the work. It keeps the steps of a route in order.
const INSTANT: f64 = 1e-9;

/// As an index: the links that a pass waits for, and the order that it goes by.
pub const FORWARD: usize = 0;
pub const BACKWARD: usize = 1;

/// A wait for another step.
#[derive(Clone, Copy)]
pub struct Link {
    pub step: u32,
    pub wait: f32,
}

/// What a pass reads of every step.
pub struct Step {
    /// For each direction. With no other to wait for, it is the step after the last, which ends at 0.
    pub link: [Link; 2],
    /// Whether it has further links, a release or materials.
    pub has_more: bool,
}

/// The rest of it.
pub struct Details {
    pub task: TaskId,
    pub links: [Vec<Link>; 2],
    pub release: f64,
    pub demands: Vec<(MaterialId, f64)>,
    /// Its lot's steps, and its own offers.
    pub route: Vec<u32>,
    pub offers: Range<u32>,
}

/// Ways among which a pass takes the one that ends soonest. Which offer a step takes is for the search to say.
pub struct Offer<'a> {
    pub ways: Range<u32>,
    pub needs: &'a [ResourceId],
}

#[derive(Clone, Copy)]
pub struct Way {
    pub team: TeamId,
    pub minutes: f64,
}

pub struct Network<'a> {
    pub shop: &'a Shop,
    pub steps: Vec<Step>,
    pub details: Vec<Details>,
    pub offers: Vec<Offer<'a>>,
    pub ways: Vec<Way>,
    /// Steps that compete only with one another: each stage of a flow shop with no claims, or else all.
    pub layers: Vec<Range<usize>>,
    pub mean_minutes: f64,
    pub instant: f64,
}

impl<'a> Network<'a> {
    pub fn new(shop: &'a Shop) -> Self {
        let is_staged = shop.groups.is_flow && !shop.has_claims();
        let layers = if is_staged { shop.tasks_by_group() } else { vec![shop.open_tasks().collect()] };
        let tasks = layers.concat();
        let mut step_of: ByTask<_> = vec![None; shop.tasks.len()].into();
        tasks.iter().zip(0..).for_each(|(&task, step)| step_of[task] = Some(step));
        let work: f64 = tasks.iter().map(|&task| shop.fastest(task)).sum();
        let mut network = Self {
            shop,
            steps: Vec::new(),
            details: Vec::new(),
            offers: Vec::new(),
            ways: Vec::new(),
            layers: Vec::new(),
            mean_minutes: work / tasks.len().max(1) as f64,
            instant: INSTANT * work.max(1.0),
        };

        for layer in layers.iter().filter(|layer| !layer.is_empty()) {
            network.layers.push(network.steps.len()..network.steps.len() + layer.len());
            for &task in layer {
                let link = |other: TaskId, wait: f64| Some(Link { step: step_of[other]?, wait: wait as f32 });
                let before = shop.tasks[task].after.iter().filter_map(|&other| link(other, shop.tasks[other].wait));
                let after = shop.followers[task].iter().filter_map(|&other| link(other, shop.tasks[task].wait));
                let details = Details {
                    task,
                    links: [before.collect(), after.collect()],
                    release: shop.plant.worked_by(shop.releases[task]),
                    demands: shop.demands(task).collect(),
                    route: shop.route(shop.tasks[task].lot).filter_map(|other| step_of[other]).collect(),
                    offers: network.add_offers(task, is_staged),
                };
                network.steps.push(details.step(tasks.len()));
                network.details.push(details);
            }
        }
        network
    }

    /// At a stage, one offer has all the teams. Elsewhere it has those that take the same time and resources.
    fn add_offers(&mut self, task: TaskId, is_staged: bool) -> Range<u32> {
        let shop = self.shop;
        let first = self.offers.len() as u32;
        let mut modes = shop.choices(task).to_vec();
        modes.sort_rising(|mode| mode.minutes);
        let are_alike = |a: &Mode, b: &Mode| is_staged || (a.minutes == b.minutes && shop.needs(a) == shop.needs(b));
        for alike in modes.chunk_by(are_alike) {
            let first_way = self.ways.len() as u32;
            self.ways.extend(alike.iter().map(|mode| Way { team: mode.team, minutes: mode.minutes.max(self.instant) }));
            self.offers.push(Offer { ways: first_way..self.ways.len() as u32, needs: shop.needs(&alike[0]) });
        }
        first..self.offers.len() as u32
    }

    #[inline]
    pub fn ways_of(&self, offer: u32) -> &[Way] {
        let ways = &self.offers[offer as usize].ways;
        &self.ways[ways.start as usize..ways.end as usize]
    }

    /// The step's offer that has this team.
    pub fn offer_with(&self, step: usize, team: TeamId) -> Option<u32> {
        self.details[step].offers.clone().find(|&offer| self.ways_of(offer).iter().any(|way| way.team == team))
    }
}

impl Details {
    fn step(&self, count: usize) -> Step {
        let none = Link { step: count as u32, wait: 0.0 };
        Step {
            link: self.links.each_ref().map(|links| links.first().copied().unwrap_or(none)),
            has_more: self.links.iter().any(|links| links.len() > 1) || self.release > 0.0 || !self.demands.is_empty(),
        }
    }
}
