//! Turns counts into rows of the observations table.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::DateTime;

use super::pace::Output;
use super::{Dispatch, Entry, FirstSteps, Log, Post, Sheet, TaskKey, Ticket, Work};
use crate::tables::Table;

/// Counts are gathered into readings of at least this many worked minutes, the interval of
/// Anzanello and Fogliatto (2011). Single taps are far too noisy as rates.
const READING_MINUTES: f64 = 10.0;

/// The table with a run for each step that has counts and a style, in the place of that run's
/// earlier rows, so that doing this twice changes nothing. An example's rows are not kept.
pub fn observations(table: Option<&Table>, dispatch: &Dispatch, log: &Log, since: Option<DateTime>) -> Table {
    let timeline = log.timeline(since);
    let tickets: BTreeMap<_, _> = (dispatch.sheets.iter())
        .flat_map(|sheet| sheet.tickets.iter().map(move |ticket| (sheet, ticket)))
        .map(|(sheet, ticket)| ((sheet.post.folded(), sheet.task(ticket).whole()), (sheet, ticket)))
        .collect();
    let find =
        |post: &Post, lot: &str, step: &str| tickets.get(&(post.folded(), TaskKey::new(post, lot, step))).copied();
    let steps = FirstSteps::of_sheets(&dispatch.sheets);
    let is_in_plan = |entry: &Entry| {
        let (post, step) = steps.place(entry);
        find(post, &entry.lot, step).is_some()
    };

    // A run is named after its first entry, which a correction or a merge can make another. One
    // whose lot has left the plan stays as it is.
    let in_plan = timeline.iter().filter(|entry| is_in_plan(entry));
    let replaced: BTreeSet<_> = in_plan.map(|entry| entry.id.as_str()).collect();
    let old = table.filter(|table| table.example.is_none()).cloned().unwrap_or_default();
    let is_kept = |&row: &usize| !replaced.contains(run_key(old.cell(row, "run")));
    let rows = (0..old.rows.len()).filter(is_kept).map(|row| old.rows[row].clone()).collect();
    let mut table = Table { rows, ..old.clone() };
    for work in &Work::all(&timeline, &steps) {
        if let Some((sheet, ticket)) = find(&work.post, &work.lot, &work.step) {
            add_run(&mut table, sheet, ticket, work);
        }
    }
    table
}

/// The entry that a run is named after, which outlasts the lot's name.
pub fn run_key(run: &str) -> &str {
    run.strip_suffix(')').and_then(|run| run.rsplit_once(" (")).map_or(run, |(_, entry)| entry)
}

fn run_name(lot: &str, entry: &str) -> String {
    format!("{lot} ({entry})")
}

fn add_run(table: &mut Table, sheet: &Sheet, ticket: &Ticket, work: &Work) {
    let Some(family) = sheet.observed_as(ticket) else { return };
    // A team with experience does not begin at minute 0 of its curve, which only rates can say.
    let output = Output::of(sheet, ticket).filter(|output| !matches!(output, Output::Steady { .. }));
    let head_start = output.map_or(0.0, |output| output.minutes(ticket.experience));
    let number = |value: f64| ((value * 1e4).round() / 1e4).to_string();
    let run = run_name(&work.lot, &work.first_id);
    let mut before = (0.0, 0);
    for (minute, total) in readings(sheet, work) {
        let length = minute - before.0;
        let units = (total - before.1) as f64;
        let (at, key, value) = if head_start > 0.0 {
            (head_start + minute - length / 2.0, "rate", units / length)
        } else {
            (minute, "units", units)
        };
        let names = [("team", sheet.post.team.clone()), ("family", family.clone())];
        table.push(names.into_iter().chain([("minute", number(at)), (key, number(value)), ("run", run.clone())]));
        before = (minute, total);
    }
}

/// Worked minutes with the pieces made by then.
fn readings(sheet: &Sheet, work: &Work) -> Vec<(f64, i64)> {
    let calendar = sheet.calendar(work.started);
    let mut counts: Vec<_> = work.totals.iter().map(|&(at, total)| (work.minutes_by(at, &calendar), total)).collect();
    // Pieces that were taken off later were never made.
    let mut least = i64::MAX;
    for (_, total) in counts.iter_mut().rev() {
        least = least.min(*total);
        *total = least.max(0);
    }
    let mut readings: Vec<(f64, i64)> = Vec::new();
    for (index, &count) in counts.iter().enumerate() {
        // Several taps in a row enter one count, which must not be cut in two.
        let ends_burst = counts.get(index + 1).is_none_or(|next| next.0 - count.0 > 0.5);
        let waited = count.0 - readings.last().map_or(0.0, |last| last.0);
        if waited >= READING_MINUTES - 0.5 && (ends_burst || waited >= 1.5 * READING_MINUTES) {
            readings.push(count);
        }
    }
    if let Some((last, &rest)) = readings.last_mut().zip(counts.last()) {
        *last = rest;
    }
    readings
}
