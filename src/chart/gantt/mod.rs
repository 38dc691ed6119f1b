//! A Gantt chart: its rows and bars, and their SVG for the page, for files and for paper.

mod axis;
mod draw;
mod folds;
mod sheet;
#[cfg(test)]
mod tests;

use std::ops::Range;

use jiff::civil::DateTime;

pub use axis::AXIS_HEIGHT;
pub use draw::{BAR_MARGIN, View};

use self::folds::Folds;
use crate::calendar::{Calendar, DAY};
use crate::sort::Sorting;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub label: String,
    /// A second line under the label, such as the occupancy.
    pub note: String,
    /// A rule is drawn above a row that starts a group, such as a stage.
    pub starts_group: bool,
    /// Its closed time is shaded.
    pub calendar: Option<Calendar>,
    /// For a row of a resource: each moment at which its use changes, and the share that is in use from then on.
    pub levels: Vec<(f64, f64)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bar {
    pub row: usize,
    /// In minutes from the start, less any that are folded away.
    pub start: f64,
    pub end: f64,
    /// Its `data-lot`. Selecting a bar highlights all those of its lot.
    pub lot: String,
    /// Written on the bar in place of `lot`.
    pub label: Option<String>,
    /// An index into the legend.
    pub colour: usize,
    pub setup: Option<(f64, f64)>,
    /// The part of the bar after it is marked as late.
    pub due: Option<f64>,
    pub pinned: bool,

    /// Faint, so that others stand out.
    pub dimmed: bool,
}

impl Bar {
    fn text(&self) -> &str {
        self.label.as_ref().unwrap_or(&self.lot)
    }
}

/// All that is drawn. Bars of one row may overlap.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Gantt {
    pub rows: Vec<Row>,
    pub bars: Vec<Bar>,
    /// What each colour stands for.
    pub legend: Vec<String>,
    /// The date of minute 0. Without it, the axis shows durations.
    pub origin: Option<DateTime>,
    /// With no dates, the axis counts working days of so many minutes instead.
    pub day_minutes: Option<f64>,
    /// Labelled vertical lines, such as now or the horizon.
    pub rules: Vec<(f64, String)>,
    /// Each bar that another waits for, with that other. They are drawn for the selected lot.
    pub links: Vec<(usize, usize)>,
    folds: Folds,
    /// How many letters all the lots' names begin with.
    shared_prefix: usize,
    /// Each row's bars in order of start.
    queues: Vec<Vec<usize>>,
    span: f64,
}

impl Gantt {
    pub fn new(rows: Vec<Row>, bars: Vec<Bar>, legend: Vec<String>) -> Self {
        let mut queues = vec![Vec::new(); rows.len()];
        for (index, bar) in bars.iter().enumerate() {
            if let Some(queue) = queues.get_mut(bar.row) {
                queue.push(index);
            }
        }
        for queue in &mut queues {
            queue.sort_rising(|&bar| bars[bar].start);
        }
        let span = bars.iter().map(|bar| bar.end).fold(0.0, f64::max);
        let shared = |bar: &Bar| bar.lot.chars().zip(bars[0].lot.chars()).take_while(|(a, b)| a == b).count();
        let shared_prefix = bars.iter().map(shared).min().unwrap_or(0);
        Self { rows, bars, legend, queues, span, shared_prefix, ..Self::default() }
    }

    /// The same chart without the time in which all these calendars are closed. Call it once the chart is whole.
    pub fn folded<'a>(mut self, calendars: impl IntoIterator<Item = Option<&'a Calendar>>) -> Self {
        // The view may reach some way past the last bar.
        let until = 1.5 * self.span() + 14.0 * DAY;
        let folds = Folds::of(calendars, until);
        for bar in &mut self.bars {
            bar.start = folds.on_axis(bar.start);
            bar.end = folds.on_axis(bar.end);
            bar.setup = bar.setup.map(|(from, to)| (folds.on_axis(from), folds.on_axis(to)));
            bar.due = bar.due.map(|due| folds.on_axis(due));
        }
        let levels = self.rows.iter_mut().flat_map(|row| &mut row.levels).map(|(minute, _)| minute);
        for minute in self.rules.iter_mut().map(|(minute, _)| minute).chain(levels) {
            *minute = folds.on_axis(*minute);
        }
        Self { span: folds.on_axis(self.span), folds, ..self }
    }

    /// Whether some row's closed time is on the axis.
    pub fn shows_closed_time(&self) -> bool {
        let first = self.rows.first().and_then(|row| row.calendar.as_ref());
        let shared = first.filter(|_| !self.folds.is_empty());
        self.rows.iter().any(|row| row.calendar.as_ref() != shared)
    }

    /// The minutes to show, with a little room at the end.
    pub fn span(&self) -> f64 {
        let span = self.rules.iter().map(|rule| rule.0).fold(self.span, f64::max);
        if span > 0.0 { span * 1.01 } else { 60.0 }
    }

    pub fn queue(&self, row: usize) -> &[usize] {
        self.queues.get(row).map_or(&[], Vec::as_slice)
    }

    /// The bars of a row that show between two times, their setups included.
    pub fn between(&self, row: usize, times: &Range<f64>) -> impl Iterator<Item = usize> {
        let Range { start, end } = *times;
        self.queue(row).iter().copied().filter(move |&index| {
            let bar = &self.bars[index];
            bar.end >= start && bar.setup.map_or(bar.start, |setup| setup.0) <= end
        })
    }

    /// The bar of a row that is nearest to a time, and how many minutes away it is.
    pub fn nearest(&self, row: usize, minute: f64) -> Option<(usize, f64)> {
        let distance = |bar: &Bar| (bar.start - minute).max(minute - bar.end).max(0.0);
        self.queue(row)
            .iter()
            .rev()
            .map(|&index| (index, distance(&self.bars[index])))
            .min_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// The position among a row's other bars that `moved` takes when dropped at a time, and the
    /// time at which to show the gap.
    pub fn slot(&self, moved: usize, row: usize, minute: f64) -> (usize, f64) {
        let others = self.queue(row).iter().filter(|&&index| index != moved).map(|&index| &self.bars[index]);
        others
            .take_while(|bar| (bar.start + bar.end) / 2.0 < minute)
            .fold((0, 0.0), |(count, _), bar| (count + 1, bar.end))
    }
}
