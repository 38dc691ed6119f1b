//! Turns a sheet's spelled rows into tables; a matrix gives a row for each of its cells.

use std::sync::Arc;

use super::body::Field;
use super::counts::add_counts;
use super::spell::{Unit, is_among, squeeze};
use super::{Heading, ImportCause, Part, Role, TimesFor, limits};
use crate::tables::schema::FORBIDDEN;
use crate::tables::{Cells, Kind, Origin, Row, Source, Table, Tables, fold};

/// What a setup matrix calls the row for a team's first lot.
const FIRST: &str = "start initial first none inicio inicial primeiro nenhum";

/// With its number in its sheet.
pub fn spelled(number: u32, cells: Cells) -> Arc<Row> {
    Arc::new(Row { cells, origin: Some(Origin(0, number)) })
}

/// Each row has a cell for each field.
pub fn add(
    tables: &mut Tables,
    part: &Part,
    kind: Kind,
    fields: &[Field],
    mut rows: Vec<Arc<Row>>,
) -> Result<(), ImportCause> {
    let headings: Vec<&Heading> = fields.iter().map(|field| &part.headings[field.heading]).collect();
    let is_matrix = headings.iter().any(|heading| heading.role.across().is_some());
    if is_matrix {
        let long_kind = match kind {
            Kind::Lots if part.times_for == Some(TimesFor::Piece) => Kind::Routes,
            Kind::Lots => Kind::Times,
            _ => kind,
        };
        let long = unfold(part, long_kind, &headings, &rows)?;
        tables.edit(long_kind).append(long);
        if kind == long_kind {
            return Ok(());
        }
        for row in rows.iter_mut().map(Arc::make_mut) {
            let own = row.cells.iter().zip(&headings).filter(|(_, heading)| heading.role.across().is_none());
            row.cells = own.map(|(cell, _)| cell).collect();
        }
    }
    let own: Vec<_> = headings.into_iter().filter(|heading| heading.role.across().is_none()).collect();
    let mut columns: Vec<String> = Vec::new();
    for heading in &own {
        let name = heading.role.key().map_or_else(|| heading.name(), String::from);
        let is_taken =
            columns.contains(&name) || (heading.role == Role::Attribute && kind.readable_column(&name).is_some());
        columns.push(if is_taken { format!("{name} ({})", heading.letters()) } else { name });
    }
    let table = table(columns, rows, source(part, &own));
    if kind == Kind::Progress {
        // A workbook may have a sheet for each shift.
        add_counts(tables.edit(kind), table, |other| {
            other.file == part.source.file && other.sheet != part.source.sheet
        });
    } else {
        tables.edit(kind).append(table);
    }
    Ok(())
}

fn table(columns: Vec<String>, rows: Vec<Arc<Row>>, source: Source) -> Table {
    Table { columns, rows, sources: vec![source], example: None }
}

fn source(part: &Part, headings: &[&Heading]) -> Source {
    let header = |heading: &&Heading| Some((heading.role.key()?.into(), heading.name()));
    Source { headers: headings.iter().filter_map(header).collect(), ..part.source.clone() }
}

fn unfold(part: &Part, kind: Kind, headings: &[&Heading], rows: &[Arc<Row>]) -> Result<Table, ImportCause> {
    let is_kept = |key: &&str| match part.kind {
        Some(Kind::Lots) => *key == "lot",
        _ => *key != "time" && kind.readable_column(key).is_some(),
    };
    let kept: Vec<_> = headings
        .iter()
        .enumerate()
        .filter_map(|(at, heading)| Some((at, heading.role.key().filter(is_kept)?)))
        .collect();
    let mut columns: Vec<&str> = kept.iter().map(|field| field.1).collect();
    let mut across = Vec::new();
    for (at, heading) in headings.iter().enumerate() {
        let Some(key) = heading.role.across() else { continue };
        let key = if (kind, key) == (Kind::Routes, "stage") { "step" } else { key };
        if !columns.contains(&key) {
            columns.push(key);
        }
        across.push((at, columns.iter().position(|column| *column == key).unwrap_or(0), without_unit(heading)));
    }
    columns.push(if kind == Kind::Routes && part.times_for == Some(TimesFor::Piece) { "piece_time" } else { "time" });
    let is_first = |name: &str| {
        (name == "-" || is_among(&squeeze(name), FIRST))
            && !across.iter().any(|column| squeeze(&column.2) == squeeze(name))
    };
    let mut long = Vec::new();
    for row in rows {
        let name = |&(at, key): &(usize, &str)| {
            if key == "from" && is_first(row.cell(at)) { "" } else { row.cell(at) }
        };
        let names: Vec<&str> = kept.iter().map(name).collect();
        // A cross marks a team that cannot make the lot, a square's diagonal, or a changeover that is forbidden.
        let from = kept.iter().position(|field| field.1 == "from").map(|at| fold(names[at]));
        let is_given = |(at, _, label): &&(usize, usize, String)| match row.cell(*at) {
            "" => false,
            FORBIDDEN => from.as_ref().is_some_and(|from| *from != fold(label)),
            "0" => kind != Kind::Routes,
            _ => true,
        };
        let mut times = across.iter().filter(is_given).peekable();
        let blank = across.first().filter(|_| times.peek().is_none() && part.kind == Some(Kind::Times));
        for (at, place, label) in times.chain(blank) {
            let cell = |column: usize| match column {
                _ if column + 1 == columns.len() => row.cell(*at),
                _ if column == *place => label,
                _ => names.get(column).copied().unwrap_or_default(),
            };
            long.push(Arc::new(Row { cells: (0..columns.len()).map(cell).collect(), origin: row.origin }));
        }
        if long.len() > limits::ROWS {
            return Err(ImportCause::MatrixTooLarge { limit: limits::ROWS });
        }
    }
    Ok(table(columns.into_iter().map(String::from).collect(), long, source(part, headings)))
}

/// "Team 1" from "Team 1 (h)".
fn without_unit(heading: &Heading) -> String {
    let name = heading.name();
    let is_unit = |note: &str| {
        note.split(['/', ' ']).any(|word| Unit::named(&squeeze(word)).is_some() || is_among(&squeeze(word), "smv sam"))
    };
    let unit = name.rsplit_once(['(', '[']).filter(|(_, note)| is_unit(note));
    unit.map_or(name.as_str(), |(name, _)| name.trim_end()).into()
}
