//! Sets up the nodes and links of a shop.

use super::{
    Clocks, Cost, Graph, Handover, Link, Marks, NONE, Node, Order, Outcome, Paces, Parts, Practice, Stock, Units,
    node_of,
};
use crate::shop::{Charge, LotId, Plan, Shop, TaskId};

/// Calendars are tabled up to twice the first plan's end, and this much more.
const SPARE_MINUTES: f64 = 14.0 * 1440.0;

impl<'a> Graph<'a> {
    /// With a whole plan.
    pub fn new(shop: &'a Shop, plan: &Plan) -> Self {
        let makespan = plan.timed(&shop.divided(plan), |_| 1.0).0.completions().into_iter().fold(0.0, f64::max);
        let mut graph = Self {
            shop,
            plan: Plan::empty(shop),
            nodes: Vec::new(),
            links: Vec::new(),
            followers: Vec::new(),
            handovers: Vec::new(),
            outcomes: Vec::new(),
            costs: Vec::new(),
            lasts: Vec::new(),
            paths: Vec::new(),
            practice: Vec::new(),
            pupils: Vec::new(),
            parts: Parts::new(shop),
            has_claims: shop.has_claims(),
            units: Units::default(),
            stock: Stock::default(),
            wishes: Vec::new(),
            clocks: Clocks::new(shop, 2.0 * makespan + SPARE_MINUTES),
            paces: Paces::new(shop),
            is_smooth: shop.plant.calendar.is_none(),
            order: Order::default(),
            marks: Marks::default(),
            log: Vec::new(),
            old_outcomes: Vec::new(),
            effort: 0,
        };

        graph.add_node(f64::NEG_INFINITY);
        for task in shop.tasks.keys() {
            graph.add_task(task);
        }
        for state in &shop.states {
            graph.add_node(shop.plant.worked_by(state.free));
        }
        let tasks: Vec<_> = graph.parts.timed_tasks(shop).map(|task| (task, graph.parts.model_for(task))).collect();
        let mut timed: Vec<_> = tasks.iter().map(|&(task, _)| node_of(task)).collect();

        for (lot, charge) in shop.charges().into_iter_enumerated() {
            timed.extend(graph.add_last(lot, charge, shop.lots[lot].release));
        }
        graph.units = Units::new(shop, &tasks, graph.nodes.len());
        graph.stock = Stock::new(shop, graph.parts.timed_tasks(shop), graph.nodes.len());
        for index in 0..graph.nodes.len() as u32 {
            graph.nodes[index as usize].has_claims = graph.units.is_in_line(index) || graph.stock.may_wait(index);
            graph.note_links(index);
        }
        if graph.has_divisible_steps() {
            graph.parts.links.clone_from(&graph.links);
            graph.parts.followers.clone_from(&graph.followers);
        }
        if shop.carries_over() {
            graph.practice = vec![Practice::default(); graph.nodes.len()];
            shop.tasks.keys().for_each(|task| graph.practice[node_of(task) as usize] = Practice::of(shop, task));
        }
        graph.marks = Marks::new(timed.len() + 1);
        graph.order = Order::new(timed, graph.nodes.len());
        graph.load(plan);
        graph
    }

    fn add_node(&mut self, release: f64) -> u32 {
        let mut node = Node { release, ..Node::default() };
        node.times.end = release;
        self.nodes.push(node);
        self.links.push(Vec::new());
        self.followers.push(Vec::new());
        self.handovers.push(Handover::default());
        self.outcomes.push(Outcome::default());
        self.costs.push(Cost::default());
        self.nodes.len() as u32 - 1
    }

    fn add_link(&mut self, link: Link, to: u32) {
        self.links[to as usize].push(link);
        self.followers[link.from as usize].push(to);
    }

    /// Once its links or its followers have changed.
    pub(super) fn note_links(&mut self, index: u32) {
        let followers = &self.followers[index as usize];
        let node = &mut self.nodes[index as usize];
        node.before = self.links[index as usize].last().map_or(NONE, |link| link.from);
        node.follower = followers.first().copied().unwrap_or(NONE);
        node.has_more_followers = followers.len() > 1;
        let is_task = (1..=self.shop.tasks.len()).contains(&(index as usize));
        self.nodes[index as usize].is_plain = is_task && self.is_plain(index);
    }

    pub(super) fn is_timed(&self, task: TaskId) -> bool {
        self.shop.is_open(self.parts.model_for(task))
    }

    fn add_task(&mut self, task: TaskId) {
        let shop = self.shop;
        let model = self.parts.model_for(task);
        let node = self.add_node(shop.plant.worked_by(shop.releases[model]));
        self.nodes[node as usize].lot = shop.tasks[task].lot;
        self.handovers[node as usize] = Handover::of(shop, task, shop.quantity(task));
        for &before in &shop.tasks[task].after {
            if !self.is_timed(before) || !self.is_timed(task) {
                continue;
            }
            let is_batched = shop.batch_between(before, task).is_some();
            self.add_link(Link { from: node_of(before), wait: shop.tasks[before].wait, is_batched }, node);
        }
    }

    /// Finds the node by which a lot is charged. Gives it if it is a new one.
    fn add_last(&mut self, lot: LotId, exact: Charge, release: f64) -> Option<u32> {
        let shop = self.shop;
        let is_last = |&task: &TaskId| shop.followers[task].iter().all(|&follower| shop.tasks[follower].lot != lot);
        let is_used = |&task: &TaskId| !shop.tasks[self.parts.model_for(task)].is_spare();
        let ends: Vec<_> = shop.route(lot).filter(is_used).filter(is_last).collect();
        let open_ends: Vec<_> = ends.iter().copied().filter(|&task| self.is_timed(task)).map(node_of).collect();
        let first = *open_ends.first()?;
        let finish = (ends.len() > 1).then(|| self.add_node(shop.plant.worked_by(release)));
        if let Some(finish) = finish {
            open_ends.into_iter().for_each(|from| self.add_link(Link { from, wait: 0.0, is_batched: false }, finish));
        }
        let last = finish.unwrap_or(first);
        let smooth = Charge { rate: exact.rate * self.clocks.stretch, from: shop.plant.worked_by(exact.from) };
        self.costs[last as usize] = Cost { exact, smooth };
        self.nodes[last as usize].is_last = true;
        self.lasts.push(last);
        finish
    }
}
