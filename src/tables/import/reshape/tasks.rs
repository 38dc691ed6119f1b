//! Precedence given as pairs, or as each task's successors.

use crate::fault::{Fault, Faults};
use crate::tables::import::ImportCause;
use crate::tables::import::spell::excerpt;
use crate::tables::{Kind, Names, Origin, Table};

/// Puts every arc into the `after` of the task that it leads to, and drops the rows that only state an arc.
pub fn gather_predecessors(table: &mut Table, faults: &mut Faults) {
    let is_timed: Vec<_> =
        table.sources.iter().map(|source| source.headers.iter().any(|(key, _)| key == "time")).collect();
    let is_pair =
        |origin: Option<Origin>| is_timed.contains(&true) && origin.is_some_and(|origin| !is_timed[origin.0 as usize]);
    let are_pairs: Vec<_> = table.rows.iter().map(|row| is_pair(row.origin)).collect();
    let successors = table.take_column("before");
    if successors.is_none() && !are_pairs.contains(&true) {
        return;
    }
    let mut names = Names::default();
    let mut row_of = Vec::new();
    for (index, name) in table.cells("task").enumerate().filter(|&(index, _)| !are_pairs[index]) {
        if names.add(name) == row_of.len() {
            row_of.push(index);
        }
    }
    let items = |list: &str| -> Vec<String> {
        let separators: &[char] = if list.contains(';') || names.find(list).is_some() { &[';'] } else { &[',', ' '] };
        list.split(separators).map(str::trim).filter(|name| !name.is_empty()).map(String::from).collect()
    };
    let mut lists: Vec<_> = table.cells("after").map(items).collect();
    for (index, task) in table.cells("task").enumerate() {
        let before = successors.iter().flat_map(|cells| items(&cells[index])).map(|to| (task.to_owned(), to));
        let after = if are_pairs[index] { std::mem::take(&mut lists[index]) } else { Vec::new() };
        for (from, to) in before.chain(after.into_iter().map(|from| (from, task.to_owned()))) {
            match [&from, &to].map(|name| names.find(name).ok_or(name)) {
                [Ok(_), Ok(to)] if lists[row_of[to]].contains(&from) => {}
                [Ok(_), Ok(to)] => lists[row_of[to]].push(from),
                [Err(name), _] | [_, Err(name)] => {
                    let place = table.place(Kind::Tasks, Some(index), None);
                    faults.push(Fault::at(place, ImportCause::GraphTask { task: excerpt(name) }));
                }
            }
        }
    }
    for (index, list) in lists.into_iter().enumerate() {
        table.set(index, "after", list.join(";"));
    }
    let mut are_pairs = are_pairs.into_iter();
    table.rows.retain(|_| are_pairs.next() == Some(false));
}
