//! Where a lot waited, and behind which others.

use std::ops::Range;

use super::Links;
use super::dates::open_minutes;
use super::resources::minutes_without;
use super::stock::Peg;

/// A wait is long from this share of its lot's longest.
const LONG_WAIT: f64 = 0.2;

/// A lack is named as the cause from this share of an operation's wait.
const DECIDING_LACK: f64 = 0.5;

/// What an operation had to wait for, besides its team.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lack {
    Resource(usize),
    Delivery { material: usize, supply: usize },
}

/// An operation's time in its team's queue, or without what it needs.
#[derive(Clone, Debug, PartialEq)]
pub struct Wait {
    pub operation: usize,
    /// The team's open minutes from the lot's arrival to its setup.
    pub minutes: f64,
    /// The operations that the team did meanwhile.
    pub behind: Range<usize>,
    pub lack: Option<Lack>,
}

impl Wait {
    pub fn of(links: &Links, index: usize) -> Self {
        let report = links.report;
        let operation = &report.operations[index];
        let arrival = links.arrival(index);
        let first = links.queue(operation.team).start;
        let ahead = &report.operations[first..index];
        let behind = first + ahead.partition_point(|other| other.end <= arrival)..index;
        // With no work ahead, the lot was held by a pin or by its own slower step, and not by a queue.
        let free = ahead.last().map_or(arrival, |last| last.end.min(operation.start));
        let minutes = open_minutes(report.teams[operation.team].calendar.as_ref(), arrival, free).max(0.0);
        let lack = longest_lack(links, index, arrival).filter(|&(_, without)| without > DECIDING_LACK * minutes + 1e-6);
        let minutes = lack.map_or(minutes, |(_, without)| without.max(minutes));
        Self { operation: index, minutes, behind, lack: lack.map(|(lack, _)| lack) }
    }
}

/// With the team's open minutes without it since the lot arrived.
fn longest_lack(links: &Links, index: usize, arrival: f64) -> Option<(Lack, f64)> {
    let report = links.report;
    let operation = &report.operations[index];
    let calendar = report.teams[operation.team].calendar.as_ref();
    let delivery = |&Peg { material, supply, .. }: &Peg| {
        let arrives = report.materials[material].supplies[supply].at;
        (Lack::Delivery { material, supply }, open_minutes(calendar, arrival, arrives))
    };
    let resource =
        |&resource: &usize| (Lack::Resource(resource), minutes_without(report, resource, operation, arrival));
    let lacks = report.needs(operation).iter().map(resource).chain(links.pegs_of(index).iter().map(delivery));
    lacks.max_by(|a, b| a.1.total_cmp(&b.1))
}

/// Why a lot ends when it does.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Delay {
    /// The lot's steps that decided its finish, from the last back. Of steps side by side, only the slower counts.
    pub waits: Vec<Wait>,
    /// The lot that had to end before the first of those could begin.
    pub after_lot: Option<usize>,
}

impl Delay {
    pub fn of(links: &Links, lot: usize) -> Self {
        let operations = &links.report.operations;
        let mut delay = Self::default();
        let mut next = links.of_lot(lot).into_iter().max_by(|&a, &b| operations[a].end.total_cmp(&operations[b].end));
        while let Some(index) = next {
            if operations[index].lot != lot {
                delay.after_lot = Some(operations[index].lot);
                break;
            }
            delay.waits.push(Wait::of(links, index));
            next = links.before(index).max_by(|&a, &b| links.handed_on(a).total_cmp(&links.handed_on(b)));
        }
        delay
    }

    /// The last of the long waits. Had the lot passed the steps before it sooner, it would only have waited longer here.
    pub fn deciding(&self) -> Option<&Wait> {
        let longest = self.waits.iter().map(|wait| wait.minutes).fold(0.0, f64::max);
        self.waits.iter().find(|wait| wait.minutes > 0.0 && wait.minutes >= LONG_WAIT * longest)
    }

    pub fn minutes(&self) -> f64 {
        self.waits.iter().map(|wait| wait.minutes).sum()
    }
}
