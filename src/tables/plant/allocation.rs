//! The plant's own plan: a line for each lot, and the order on each line.

use super::codes::{Register, find, unknown_line, unknown_lot};
use super::{PlantCause, machine_names, table_place};
use crate::fault::{Fault, Faults};
use crate::plant::Problem;
use crate::sort::Sorting;
use crate::tables::{Kind, Names, Reader, Tables};

/// Each line's lots in order: by position, then by row. Lots left out of the problem are skipped.
pub fn own_sequences(tables: &Tables, problem: &Problem) -> Result<Vec<Vec<usize>>, Faults> {
    let reader = Reader::new(tables);
    let rows = reader.records(Kind::Allocation);
    reader.check()?;
    if rows.is_empty() {
        return Err(Fault::at(table_place(Kind::Allocation), PlantCause::NoRows).into());
    }
    let orders: Names = problem.plant.orders.iter().map(|order| &order.name).collect();
    let lines: Names = problem.lines().iter().map(|line| &line.name).collect();
    let mut seen = Register::default();
    let mut given = vec![false; problem.lots.len()];
    let mut entries = Vec::new();
    for row in &rows {
        let order = seen.add(row, "lot").and_then(|_| find(&orders, row, "lot", unknown_lot));
        let line = find(&lines, row, "line", unknown_line);
        let position = row.count("position");
        let Some(lot) = order.and_then(|order| problem.lots.binary_search_by_key(&order, |lot| lot.order).ok()) else {
            continue;
        };
        given[lot] = true;
        let Some(line) = line else { continue };
        entries.push((position.unwrap_or(u32::MAX), line, lot));
        let machines = machine_names(&problem.plant, &problem.lacking(lot, line));
        if !machines.is_empty() {
            let lot = problem.order(lot).name.clone();
            let line = problem.lines()[line].name.clone();
            row.fault("line", PlantCause::AllocatedUnequipped { lot, line, machines });
        }
    }
    for lot in (0..given.len()).filter(|&lot| !given[lot]) {
        let cause = PlantCause::NotAllocated { lot: problem.order(lot).name.clone() };
        reader.report(Fault::at(table_place(Kind::Allocation), cause));
    }
    reader.check()?;

    entries.sort_on(|entry| entry.0);
    let mut sequences = vec![Vec::new(); problem.lines().len()];
    entries.iter().for_each(|&(_, line, lot)| sequences[line].push(lot));
    Ok(sequences)
}
