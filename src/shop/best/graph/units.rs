//! The units of resources. Nodes line up for them in the order of their ranks, and each takes the one that is free first.
//!
//! The evaluator takes the last that is free in time, which is no worse, and the same while ranks are in order of start.

use super::order::Marks;
use super::{NONE, node_of};
use crate::shop::claims::Claims;
use crate::shop::{Mode, ResourceId, Shop, TaskId};

#[derive(Clone, Copy, PartialEq)]
pub struct Unit {
    /// In the plant's minutes.
    pub free: f64,
    pub holder: u32,
}

/// The nodes that need one resource in some mode.
struct Line {
    nodes: Vec<u32>,
    count: usize,
    /// A row for each place, and one for after the last: the units as they are then, the first to be free first.
    rows: Vec<Unit>,
    /// While nodes line up again, the next place to be given.
    next_place: usize,
}

struct Ticket {
    resource: ResourceId,
    place: usize,
    /// Whether the node needs the resource in its present mode.
    is_used: bool,
}

/// Empty if the shop has no claims.
#[derive(Default)]
pub struct Units {
    lines: Vec<Line>,
    /// For each node.
    tickets: Vec<Vec<Ticket>>,
    /// The units that the edit under way has replaced, each with its index in its line's rows.
    log: Vec<(ResourceId, usize, Unit)>,
}

impl Units {
    /// Each task comes with the one whose modes it has.
    pub fn new(shop: &Shop, tasks: &[(TaskId, TaskId)], node_count: usize) -> Self {
        if !shop.has_claims() {
            return Self::default();
        }
        let line = |frees: &Vec<f64>| {
            let unit = |&free: &f64| Unit { free: shop.plant.worked_by(free.max(0.0)), holder: NONE };
            Line { nodes: Vec::new(), count: frees.len(), rows: frees.iter().map(unit).collect(), next_place: 0 }
        };
        let mut lines: Vec<_> = Claims::new(shop).units.iter().map(line).collect();
        let mut tickets: Vec<Vec<Ticket>> = (0..node_count).map(|_| Vec::new()).collect();
        for &(task, model) in tasks {
            let own = &mut tickets[node_of(task) as usize];
            for &resource in shop.choices(model).iter().flat_map(|mode| shop.needs(mode)) {
                let line = &mut lines[resource.index()];
                if line.count < shop.teams.len() && own.iter().all(|ticket| ticket.resource != resource) {
                    own.push(Ticket { resource, place: line.nodes.len(), is_used: false });
                    line.nodes.push(node_of(task));
                    line.rows.extend_from_within(..line.count);
                }
            }
        }
        Self { lines, tickets, log: Vec::new() }
    }

    pub fn is_in_line(&self, node: u32) -> bool {
        self.tickets.get(node as usize).is_some_and(|tickets| !tickets.is_empty())
    }

    pub fn set_mode(&mut self, shop: &Shop, node: u32, mode: &Mode) {
        for ticket in &mut self.tickets[node as usize] {
            ticket.is_used = shop.needs(mode).contains(&ticket.resource);
        }
    }

    fn used(&self, node: u32) -> impl Iterator<Item = (&Line, usize)> {
        let used = self.tickets[node as usize].iter().filter(|ticket| ticket.is_used);
        used.map(|ticket| (&self.lines[ticket.resource.index()], ticket.place))
    }

    /// Of the units that the node takes, the last to be free.
    #[inline]
    pub fn awaited(&self, node: u32) -> Unit {
        let taken = self.used(node).map(|(line, place)| line.rows[place * line.count]);
        let none = Unit { free: f64::NEG_INFINITY, holder: NONE };
        taken.fold(none, |last, unit| if unit.free > last.free { unit } else { last })
    }

    /// The nodes that take its units next, each once.
    pub fn heirs(&self, node: u32) -> impl Iterator<Item = u32> {
        let heir = move |(line, place): (&Line, usize)| {
            let end = line.rows[(place + 1) * line.count..].iter().find(|unit| unit.holder == node)?.free;
            let first_units = line.rows.iter().step_by(line.count).zip(&line.nodes).skip(place + 1);
            let mut in_time = first_units.take_while(|(unit, _)| unit.free <= end);
            in_time.find(|&(unit, &other)| unit.holder == node && self.awaited(other).holder == node).map(|own| *own.1)
        };
        let all = move || self.used(node).filter_map(heir);
        all().enumerate().filter(move |&(at, own)| !all().take(at).any(|other| other == own)).map(|(_, own)| own)
    }

    /// Counting from 1, the node so many ahead in the line in which this one waits longest, of those that count.
    pub fn rival(&self, node: u32, distance: impl FnOnce(usize) -> usize, counts: impl Fn(u32) -> bool) -> Option<u32> {
        let awaited = self.awaited(node);
        let (line, place) = self.used(node).find(|&(line, place)| line.rows[place * line.count] == awaited)?;
        line.nodes[..place].iter().copied().rev().filter(|&other| counts(other)).nth(distance(line.count) - 1)
    }

    /// Gives some nodes, whose ranks are in a row, one another's places in that order. Tells of each that has a new one.
    pub fn line_up(&mut self, nodes: &[u32], mut has_moved: impl FnMut(u32)) {
        let tickets = || nodes.iter().flat_map(|&node| &self.tickets[node as usize]);
        tickets().for_each(|ticket| self.lines[ticket.resource.index()].next_place = usize::MAX);
        for ticket in tickets() {
            let line = &mut self.lines[ticket.resource.index()];
            line.next_place = line.next_place.min(ticket.place);
        }
        for &node in nodes {
            for ticket in &mut self.tickets[node as usize] {
                let line = &mut self.lines[ticket.resource.index()];
                if ticket.place != line.next_place {
                    ticket.place = line.next_place;
                    line.nodes[ticket.place] = node;
                    has_moved(node);
                }
                line.next_place += 1;
            }
        }
    }

    /// The node holds its units until it ends. Marks those next in line who find them changed.
    #[inline]
    pub fn hold(&mut self, node: u32, end: f64, ranks: &[u32], marks: &mut Marks) {
        for &Ticket { resource, place, is_used } in &self.tickets[node as usize] {
            let line = &mut self.lines[resource.index()];
            let first = (place + 1) * line.count;
            let (before, after) = line.rows[first - line.count..].split_at_mut(line.count);
            let own = Unit { free: end, holder: node };
            let logged = self.log.len();
            for (at, old) in after[..before.len()].iter_mut().enumerate() {
                let unit = match before.get(at + 1) {
                    _ if !is_used || (at > 0 && before[at].free > end) => before[at],
                    Some(&next) if next.free <= end => next,
                    _ => own,
                };
                if unit != *old {
                    self.log.push((resource, first + at, std::mem::replace(old, unit)));
                }
            }
            if let Some(&next) = line.nodes.get(place + 1).filter(|_| self.log.len() > logged) {
                marks.mark(ranks[next as usize]);
            }
        }
    }

    pub fn keep(&mut self) {
        self.log.clear();
    }

    pub fn undo(&mut self) {
        self.log.drain(..).for_each(|(resource, index, unit)| self.lines[resource.index()].rows[index] = unit);
    }
}
