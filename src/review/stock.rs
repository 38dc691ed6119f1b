//! Which operation gets which delivery, how stock runs, and what comes too late.

use std::collections::BTreeMap;

use super::Links;
use super::dates::{latest_start, open_minutes};
use crate::report::{MaterialInfo, Operation, ScheduleReport};
use crate::sort::Sorting;
use crate::tables::shop::LeftOut;

/// Shares of a quantity, and minutes, below which a difference is a rounding error.
const ROUNDING: f64 = 1e-7;

/// What one operation takes of one supply.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peg {
    pub operation: usize,
    pub material: usize,
    /// Among the material's supplies.
    pub supply: usize,
    pub quantity: f64,
}

/// Operations take their materials in turn, each from the earliest supplies that are left.
pub fn pegs(report: &ScheduleReport) -> Vec<Peg> {
    let mut takers: Vec<_> = (0..report.operations.len()).filter(|&index| takes_any(report, index)).collect();
    takers.sort_rising(|&index| report.operations[index].turn.map_or(0.0, f64::from));
    // For each material, the supply that is being used and how much of it has been.
    let mut used = vec![(0, 0.0); report.materials.len()];
    let mut pegs = Vec::new();
    for operation in takers {
        for (material, wanted) in demands(report, &report.operations[operation]) {
            let (supply, taken) = &mut used[material];
            let mut left = wanted;
            while let Some(own) = report.materials[material].supplies.get(*supply).filter(|_| left > ROUNDING * wanted)
            {
                let quantity = left.min(own.quantity - *taken);
                pegs.extend((quantity > ROUNDING * wanted).then_some(Peg {
                    operation,
                    material,
                    supply: *supply,
                    quantity,
                }));
                left -= quantity;
                (*supply, *taken) = if left > 0.0 { (*supply + 1, 0.0) } else { (*supply, *taken + quantity) };
            }
        }
    }
    pegs.sort_on(|peg| peg.operation);
    pegs
}

fn takes_any(report: &ScheduleReport, index: usize) -> bool {
    !report.tasks[report.operations[index].task].takes.is_empty()
}

fn demands(report: &ScheduleReport, operation: &Operation) -> impl Iterator<Item = (usize, f64)> {
    let pieces = report.pieces(operation).unwrap_or(0.0);
    report.tasks[operation.task].takes.iter().map(move |&(material, per_piece)| (material, per_piece * pieces))
}

/// For each material, each moment at which its stock changes, and the stock from then on. The first is minute 0.
pub fn projected_stock(report: &ScheduleReport) -> Vec<Vec<(f64, f64)>> {
    let arrivals = |material: &MaterialInfo| {
        [(0.0, 0.0)].into_iter().chain(material.supplies.iter().map(|supply| (supply.at, supply.quantity))).collect()
    };
    let mut changes: Vec<Vec<_>> = report.materials.iter().map(arrivals).collect();
    for index in (0..report.operations.len()).filter(|&index| takes_any(report, index)) {
        let operation = &report.operations[index];
        demands(report, operation)
            .for_each(|(material, quantity)| changes[material].push((operation.start, -quantity)));
    }
    changes.iter().map(|own| running_total(own)).collect()
}

/// From changes at moments, the total from each moment on.
pub fn running_total(changes: &[(f64, f64)]) -> Vec<(f64, f64)> {
    let mut changes = changes.to_vec();
    changes.sort_rising(|&(moment, _)| moment);
    let mut total = 0.0;
    let mut totals: Vec<(f64, f64)> = Vec::new();
    for (moment, change) in changes {
        total += change;
        totals.pop_if(|last| last.0 >= moment - ROUNDING);
        totals.push((moment, if total > ROUNDING { total } else { 0.0 }));
    }
    totals
}

/// A line for purchasing.
#[derive(Clone, Debug, PartialEq)]
pub struct Shortage {
    pub material: usize,
    pub quantity: f64,
    /// When the first of it is needed.
    pub by: f64,
    /// The supply that brings it later than that. None if it has yet to be bought.
    pub supply: Option<usize>,
    pub orders: Vec<String>,
}

/// What no supply covers, and what comes too late for its order's due date; the soonest needed first.
pub fn shortages(links: &Links) -> Vec<Shortage> {
    let report = links.report;
    let mut lines = BTreeMap::new();
    let mut add = |material: usize, supply: Option<usize>, quantity: f64, by: f64, order: &String| {
        let blank = || Shortage { material, quantity: 0.0, by, supply, orders: Vec::new() };
        let line = lines.entry((material, supply)).or_insert_with(blank);
        line.quantity += quantity;
        line.by = line.by.min(by);
        line.orders.extend(Some(order).filter(|order| !line.orders.contains(order)).cloned());
    };
    for lot in &report.left_out {
        let by = lot.needed_by.max(0.0);
        lot.materials.iter().for_each(|&(material, quantity)| add(material, None, quantity, by, &lot.lot.name));
    }
    for &Peg { operation, material, supply, quantity } in links.pegs() {
        let own = &report.operations[operation];
        let by = needed_by(links, operation);
        if report.materials[material].supplies[supply].at > by + ROUNDING {
            add(material, Some(supply), quantity, by, &report.lots[own.lot].name);
        }
    }
    let mut lines: Vec<Shortage> = lines.into_values().collect();
    lines.iter_mut().for_each(|line| line.quantity = LeftOut::to_buy(line.quantity));
    lines.sort_rising(|line| line.by);
    lines
}

/// As much earlier than planned as its lot is late. With no due date, as soon as the lot is there.
fn needed_by(links: &Links, index: usize) -> f64 {
    let report = links.report;
    let operation = &report.operations[index];
    let lot = &report.lots[operation.lot];
    let Some(due) = lot.due else { return links.arrival(index) };
    let calendar = report.teams[operation.team].calendar.as_ref();
    let late = open_minutes(calendar, due, report.lot_times[operation.lot].completion).max(0.0);
    latest_start(calendar, operation.start, late).min(operation.start).max(lot.release)
}
