//! Where a lot waited, and behind which others.

use std::ops::Range;

use super::Links;
use super::dates::open_minutes;

/// A wait is long from this share of its lot's longest.
const LONG_WAIT: f64 = 0.2;

/// An operation's time in its team's queue.
#[derive(Clone, Debug, PartialEq)]
pub struct Wait {
    pub operation: usize,
    /// The team's open minutes from the lot's arrival to its setup.
    pub minutes: f64,
    /// The operations that the team did meanwhile.
    pub behind: Range<usize>,
}

impl Wait {
    pub fn of(links: &Links, index: usize) -> Self {
        let report = links.report;
        let operation = &report.operations[index];
        let arrivals = links.before(index).map(|earlier| handed_on(links, earlier));
        let not_before = if operation.status.is_open() { report.now } else { 0.0 };
        let arrival = arrivals.fold(report.lots[operation.lot].release.max(not_before), f64::max);
        let first = links.queue(operation.team).start;
        let ahead = &report.operations[first..index];
        let behind = first + ahead.partition_point(|other| other.end <= arrival)..index;
        // With no work ahead, the lot was held by a pin or by its own slower step, and not by a queue.
        let free = ahead.last().map_or(arrival, |last| last.end.min(operation.start));
        let minutes = open_minutes(report.teams[operation.team].calendar.as_ref(), arrival, free).max(0.0);
        Self { operation: index, minutes, behind }
    }
}

/// When the next step could first begin.
fn handed_on(links: &Links, index: usize) -> f64 {
    let report = links.report;
    let operation = &report.operations[index];
    let task = &report.tasks[operation.task];
    let first_batch = task.batch.zip(report.lots[operation.lot].quantity).filter(|(batch, pieces)| batch < pieces);
    let made = first_batch.map_or(operation.end, |(batch, pieces)| {
        let minutes = operation.worked * batch / pieces;
        let calendar = report.teams[operation.team].calendar.as_ref();
        calendar.map_or(operation.start + minutes, |calendar| calendar.finish(operation.start, minutes))
    });
    made + task.wait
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
            next = links.before(index).max_by(|&a, &b| handed_on(links, a).total_cmp(&handed_on(links, b)));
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
