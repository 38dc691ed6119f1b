//! The plan table as the page keeps a plan, read without the shop.

use std::collections::BTreeMap;

use jiff::civil::DateTime;

use super::decisions::{NamedPlan, NamedQueue, Pin, Visit, When};
use super::plan::{Entry, read};
use crate::tables::{Reader, Tables, fold};

/// The table's plan and its pins. None if it has no rows or a faulty one, or only pins lots to places in queues that it
/// does not fill.
pub fn plan_in_table(tables: &Tables, start: Option<DateTime>) -> Option<(NamedPlan, Vec<Pin>)> {
    let reader = Reader::new(tables);
    let entries = read(&reader);
    reader.check().ok()?;
    // A step that has no name is known by its stage.
    let step = |entry: &Entry| {
        [entry.lot.as_str(), &entry.step, if entry.step.is_empty() { &entry.stage } else { "" }].map(fold)
    };
    let mut rows_of_step = BTreeMap::new();
    entries.iter().for_each(|entry| *rows_of_step.entry(step(entry)).or_insert(0) += 1);

    let mut plan = NamedPlan::default();
    let mut queue_of = BTreeMap::new();
    let mut pins = Vec::new();
    let mut has_gaps = false;
    for entry in &entries {
        let Entry { lot, step: name, team, stage, turn, made, .. } = entry;
        let at = *queue_of.entry([team.as_str(), stage, ""].map(fold)).or_insert_with(|| {
            plan.queues.push(NamedQueue { team: team.clone(), stage: stage.clone(), ..NamedQueue::default() });
            plan.queues.len() - 1
        });
        let queue = &mut plan.queues[at];
        let part = entry.quantity.filter(|_| rows_of_step[&step(entry)] > 1);
        queue.push(Visit { lot, step: name, part, turn: *turn, made: *made });
        has_gaps |= entry.position != queue.lots.len();
        let not_before = entry.pinned_to.map(|when| match when {
            When::Minute(minute) => When::of(start, minute),
            When::At(_) => when,
        });
        pins.extend(entry.pin.is_some().then(|| Pin {
            lot: lot.clone(),
            step: name.clone(),
            team: team.clone(),
            stage: stage.clone(),
            position: if not_before.is_some() { 0 } else { queue.lots.len() },
            not_before,
            part,
        }));
    }
    let is_only_pins = has_gaps && pins.len() == entries.len();
    (!entries.is_empty() && !is_only_pins).then_some((plan, pins))
}
