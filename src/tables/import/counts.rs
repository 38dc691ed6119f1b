//! Sheets of counts pile up day by day, and a corrected one takes the place of its day's rows.

use std::collections::{BTreeMap, BTreeSet};

use crate::tables::{Source, Table, fold};

/// Adds a sheet's counts. An earlier sheet loses its rows for each day on which the two tell of one step and team, or of
/// which they are the same sheet; another department's sheet for that day stays, and so do typed rows. Rows with no date
/// give way only to the same sheet, by its name or by its rows.
pub fn add_counts(counts: &mut Table, sheet: Table, is_sibling: impl Fn(&Source) -> bool) {
    let told: BTreeSet<_> = subjects(&sheet).collect();
    let days: BTreeSet<_> = told.iter().map(|subject| &subject[0]).collect();
    let is_same_sheet =
        |old: &Source| sheet.sources.iter().any(|new| (&new.file, &new.sheet) == (&old.file, &old.sheet));
    let sources: Vec<_> = counts.rows.iter().map(|row| row.origin.map(|origin| origin.0 as usize)).collect();
    let undated = |table: &Table, row: usize| ["lot", "step", "team", "pieces"].map(|key| fold(table.cell(row, key)));
    let mut replaced = BTreeSet::new();
    let mut undated_rows: BTreeMap<usize, Vec<_>> = BTreeMap::new();
    for (row, (date, source)) in counts.cells("date").zip(&sources).enumerate() {
        let day = day_of(date);
        let Some(source) = source.filter(|_| days.contains(&day.to_owned())) else { continue };
        let Some(old) = counts.sources.get(source).filter(|old| !is_sibling(old)) else { continue };
        if is_same_sheet(old) || (!day.is_empty() && told.contains(&subject(counts, row))) {
            replaced.insert((source, day.to_owned()));
        } else if day.is_empty() {
            undated_rows.entry(source).or_default().push(undated(counts, row));
        }
    }
    let new_rows: Vec<_> = (0..sheet.rows.len())
        .filter(|&row| sheet.cell(row, "date").is_empty())
        .map(|row| undated(&sheet, row))
        .collect();
    replaced.extend(
        undated_rows.into_iter().filter(|(_, rows)| *rows == new_rows).map(|(source, _)| (source, String::new())),
    );
    if !replaced.is_empty() {
        let stays = |(date, source): (&str, &Option<usize>)| {
            source.is_none_or(|source| !replaced.contains(&(source, day_of(date).to_owned())))
        };
        let mut staying = counts.cells("date").zip(&sources).map(stays).collect::<Vec<_>>().into_iter();
        counts.rows.retain(|_| staying.next().unwrap_or(true));
    }
    counts.append(sheet);
}

fn day_of(date: &str) -> &str {
    date.split('T').next().unwrap_or_default()
}

fn subject(table: &Table, row: usize) -> [String; 3] {
    [day_of(table.cell(row, "date")).into(), fold(table.cell(row, "step")), fold(table.cell(row, "team"))]
}

fn subjects(table: &Table) -> impl Iterator<Item = [String; 3]> {
    (0..table.rows.len()).map(|row| subject(table, row))
}
