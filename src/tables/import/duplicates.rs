//! Rows that share a lot's name, as the sizes of one order do.

use std::collections::HashMap;
use std::sync::Arc;

use super::convert::SAMPLES;
use super::layout::{counts_pieces, is_size_label};
use super::spell::{self, excerpt};
use super::{Answer, Import, ImportCause, Question, Repeats};
use crate::fault::Fault;
use crate::tables::schema::counted_step;
use crate::tables::status::Status;
use crate::tables::{Kind, Names, Row, Table, fold};

/// Makes one row of each lot's, or asks how to. Rows that cannot be joined are left for the problem to refuse.
pub fn settle(import: &mut Import, repeats: Option<Repeats>) {
    let is_open = repeats != Some(Repeats::Keep) && !import.needs_answer();
    let Some(table) = import.tables.get(Kind::Lots).filter(|_| is_open) else { return };
    let groups = groups(table);
    let way = repeats.unwrap_or(Repeats::AddUp);
    let amounts = amount_columns(table, &groups);
    let sums: Vec<_> = groups.iter().filter_map(|group| Some((group, joined(table, group, way, &amounts)?))).collect();
    let Some(&(first, _)) = sums.first() else { return };
    if repeats.is_none() {
        let place = |index: usize| table.place(Kind::Lots, Some(index), Some("lot"));
        let rows: Vec<_> =
            first.iter().take(20).filter_map(|&index| place(index).row).map(|row| row.to_string()).collect();
        let lot = excerpt(table.cell(first[0], "lot"));
        let rows = rows.join(", ");
        let others = sums.len() - 1;
        let amounts_agree = sums.iter().all(|(group, _)| joined(table, group, Repeats::CountOnce, &amounts).is_some());
        let (cause, ways) = if amounts_agree {
            (ImportCause::AskCountOnce { lot, rows, others }, vec![Repeats::AddUp, Repeats::CountOnce, Repeats::Keep])
        } else {
            (ImportCause::AskAddUp { lot, rows, others }, vec![Repeats::AddUp, Repeats::Keep])
        };
        let answers = ways.into_iter().map(|way| (Answer::Repeats(way), String::new())).collect();
        return import.questions.push(Question {
            part: 0,
            fault: Fault::at(place(first[1]), cause),
            answers,
            is_assumed: false,
        });
    }
    let mut rows: Vec<_> = table.rows.iter().cloned().map(Some).collect();
    for (group, sum) in sums {
        group.iter().for_each(|&index| rows[index] = None);
        rows[group[0]] = Some(Arc::new(sum));
    }
    import.tables.edit(Kind::Lots).rows = rows.into_iter().flatten().collect();
    resample(import);
}

/// So that the preview shows the rows as they will arrive.
fn resample(import: &mut Import) {
    let Some(table) = import.tables.get(Kind::Lots) else { return };
    for (source, part) in (0..).zip(import.parts.iter_mut().filter(|part| part.kind == Some(Kind::Lots))) {
        let rows = table.rows.iter().filter(|row| row.origin.is_some_and(|origin| origin.0 == source));
        part.rows = rows.clone().count();
        for heading in &mut part.headings {
            let column = table.column(heading.role.key().unwrap_or(&heading.label));
            let sample = |row: &Arc<Row>| column.map(|column| excerpt(row.cell(column))).unwrap_or_default();
            heading.samples = rows.clone().take(SAMPLES).map(sample).collect();
        }
    }
}

/// The indices of the rows of each name that has several, by first row.
fn groups(table: &Table) -> Vec<Vec<usize>> {
    let Some(column) = table.column("lot") else { return Vec::new() };
    let mut firsts = HashMap::with_capacity(table.rows.len());
    let mut groups = std::collections::BTreeMap::new();
    for (index, row) in table.rows.iter().enumerate().filter(|(_, row)| !row.cell(column).is_empty()) {
        let first = *firsts.entry(fold(row.cell(column))).or_insert(index);
        if first != index {
            groups.entry(first).or_insert_with(|| vec![first]).push(index);
        }
    }
    groups.into_values().collect()
}

/// Whether each column counts pieces of its row: by its key, or as one of the planner's own by its header, or because
/// its numbers differ among a lot's rows and never exceed their quantity.
fn amount_columns(table: &Table, groups: &[Vec<usize>]) -> Vec<bool> {
    let number = |row: usize, key: &str| table.cell(row, key).parse::<f64>().ok();
    let is_amount = |key: &String| {
        if Kind::Lots.column(key).is_some() {
            return matches!(key.as_str(), "made" | "remaining") || counted_step(key).is_some();
        }
        let differs = groups.iter().any(|group| group.iter().any(|&row| number(row, key) != number(group[0], key)));
        let fits = groups.iter().flatten().all(|&row| number(row, key) <= number(row, "quantity"));
        let is_whole = table.cells(key).all(|cell| cell.bytes().all(|byte| byte.is_ascii_digit()));
        is_whole && fits && (counts_pieces(key) || (differs && !is_size_label(key)))
    };
    table.columns.iter().map(is_amount).collect()
}

/// One row with the quantity, the time and other amounts summed or counted once, the earliest due date, the latest release and the
/// greatest weight, and each of the planner's own values once. None if there is nothing to add, or
/// the rows differ in anything else. Rows that are closed or cancelled are no part of a lot that is still open.
fn joined(table: &Table, group: &[usize], way: Repeats, amounts: &[bool]) -> Option<Row> {
    let open: Vec<_> = group.iter().copied().filter(|&row| !Status::is_over(table.cell(row, "status"))).collect();
    let group = if open.is_empty() { group } else { &open };
    let mut has_sum = false;
    let mut cell = |(column, key): (usize, &String)| -> Option<String> {
        let cells: Vec<_> =
            group.iter().map(|&index| table.rows[index].cell(column)).filter(|cell| !cell.is_empty()).collect();
        let Some(&first) = cells.first() else { return Some(String::new()) };
        let numbers: Option<Vec<f64>> =
            cells.iter().map(|cell| cell.parse().ok().filter(|number: &f64| number.is_finite())).collect();
        let are_dates = cells.iter().all(|cell| spell::WrittenDate::parse(cell).is_some());
        match (key.as_str(), numbers) {
            ("quantity" | "time", numbers) => {
                has_sum = true;
                let numbers = numbers
                    .filter(|numbers| numbers.len() == group.len() && numbers.iter().all(|&number| number >= 0.0))?;
                if way == Repeats::CountOnce {
                    return numbers.iter().all(|&number| number == numbers[0]).then(|| first.into());
                }
                Some(spell::write_number(spell::tidy(numbers.iter().sum())))
            }
            (_, Some(numbers)) if amounts[column] && way == Repeats::AddUp => {
                Some(spell::write_number(spell::tidy(numbers.iter().sum())))
            }
            ("status", _) => Some(first.into()),
            ("as_of", _) => cells.into_iter().max().map(String::from),
            ("team", _) => {
                Some(if cells.iter().all(|cell| fold(cell) == fold(first)) { first.into() } else { String::new() })
            }
            ("due", Some(numbers)) => numbers.into_iter().reduce(f64::min).map(spell::write_number),
            ("release" | "weight", Some(numbers)) => numbers.into_iter().reduce(f64::max).map(spell::write_number),
            // A day is due at its end, after any time on that day.
            ("due", None) if are_dates => cells.into_iter().min_by_key(|cell| format!("{cell}~")).map(String::from),
            ("release", None) if are_dates => cells.into_iter().max().map(String::from),
            (key, _) if key == "customer" || Kind::Lots.column(key).is_none() => {
                Some(cells.into_iter().collect::<Names>().all().join(", "))
            }
            _ => cells.iter().all(|cell| fold(cell) == fold(first)).then(|| first.into()),
        }
    };
    let cells = table.columns.iter().enumerate().map(&mut cell).collect::<Option<_>>()?;
    has_sum.then(|| Row { cells, origin: table.rows[group[0]].origin })
}
