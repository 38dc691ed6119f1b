//! The one way in which grids and forms change a table.

use jiff::civil::DateTime;

use crate::fault::Fault;
use crate::progress::catch_up::catch_up;
use crate::project::Project;
use crate::tables::import::{date_edits, expand_days};
use crate::tables::{Kind, Noun, Table, fold};

messages! {
    enum EditCause {
        Taken { name: String } = "data-name-taken",
        Nameless { name: String } = "data-name-needed",
    }
}

/// A thing whose name is typed over is renamed everywhere. An example's table stays one for as long as it has any of
/// the example's rows.
pub fn edit_table(
    project: &mut Project,
    kind: Kind,
    change: impl FnOnce(&mut Table),
    now: DateTime,
) -> Result<(), Fault> {
    let before = project.tables.get(kind).cloned().unwrap_or_default();
    let mut table = Table::clone(&before);
    change(&mut table);
    if table == *before {
        return Ok(());
    }
    if let Some((row, key)) = only_change(&before, &table) {
        let (old, new) = (before.cell(row, key), table.cell(row, key));
        if kind.name_column() == Some(key) && !old.trim().is_empty() && fold(old) != fold(new) {
            check_name(&before, key, old, new, table.rows[row].is_blank())?;
        }
        if let Some(noun) = renamed(project, (kind, key), &table, old, new) {
            project.rename(noun, old, new, before.example.is_some());
            return Ok(());
        }
    }
    expand_days(kind, &mut table);
    date_edits(kind, &before, &mut table, now);
    table.example =
        table.example.take().filter(|_| table.rows.iter().any(|row| row.origin.is_some() && !row.is_blank()));
    let mut tables = project.tables.clone();
    tables.insert(kind, table);
    tables.drop_if_empty(kind);
    tables.leave_examples(&project.tables);
    project.set_tables(tables);
    // Counts are of work done by now.
    if kind == Kind::Progress {
        catch_up(project, now);
    }
    Ok(())
}

/// The row and column of the one cell in which the tables differ.
fn only_change<'a>(before: &Table, after: &'a Table) -> Option<(usize, &'a str)> {
    let rows = (0..after.rows.len()).filter(|&row| before.rows.get(row) != after.rows.get(row));
    let mut cells = rows.flat_map(|row| after.columns.iter().map(move |key| (row, key.as_str())));
    let mut is_changed = |&(row, key): &(usize, &str)| before.cell(row, key) != after.cell(row, key);
    cells.find(&mut is_changed).filter(|_| before.rows.len() == after.rows.len() && cells.find(is_changed).is_none())
}

/// Either slip would cut the row off from all that refers to it.
fn check_name(table: &Table, key: &str, old: &str, new: &str, is_blank: bool) -> Result<(), Fault> {
    let count = |name: &str| table.cells(key).filter(|other| fold(other) == fold(name)).count();
    match new.trim().is_empty() {
        true if !is_blank && count(old) == 1 => Err(Fault::new(EditCause::Nameless { name: old.into() })),
        false if count(new) > 0 => Err(Fault::new(EditCause::Taken { name: new.into() })),
        _ => Ok(()),
    }
}

/// The kind of thing that the edit renames: one that belongs to this table, and whose name has left the column for one
/// that no other table gives to anything.
fn renamed(project: &Project, column: (Kind, &str), table: &Table, old: &str, new: &str) -> Option<Noun> {
    let noun = Noun::ALL.into_iter().find(|noun| noun.homes().contains(&column))?;
    let tables = &project.tables;
    let home = noun.homes().iter().find(|&&home| tables.has_name(&[home], old))?;
    let mut others = noun.homes().iter().filter(|&&home| home != column);
    let is_named = !old.trim().is_empty() && !new.trim().is_empty() && fold(old) != fold(new);
    let has_left = table.cells(column.1).all(|other| fold(other) != fold(old));
    (is_named && has_left && home.0 == column.0 && !others.any(|&other| tables.has_name(&[other], new))).then_some(noun)
}
