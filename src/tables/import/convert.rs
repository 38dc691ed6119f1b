//! Spells one sheet's cells, and adds its rows to the import.

use super::ask::Asker;
use super::body::{self, Field, Sums};
use super::grid::{Grid, GridRow, Value};
use super::layout::{RowOrder, holds, read_as_routes, row_order, second_routing};
use super::{Answers, Import, ImportCause, Part, clues, limits, remarks, row_units, rows, spell};
use crate::fault::{Fault, Faults, Place};
use crate::tables::schema::Type;
use crate::tables::{CellCause, Cells, Kind};

pub const SAMPLES: usize = 5;
const MOST_FAULTS: usize = 1000;

/// What the other sheets of an import bring, and whether it is for a shop.
#[derive(Clone, Copy)]
pub struct Beside {
    pub is_shop: bool,
    pub times: bool,
    pub timed_tasks: bool,
    pub stages: bool,
}

pub fn convert(grid: &Grid, part: &mut Part, index: usize, answers: &Answers, beside: Beside, import: &mut Import) {
    let order = if beside.stages || part.remembered { RowOrder::Agrees } else { row_order(grid, part) };
    let has_stages = part.kind == Some(Kind::Times) && part.has("stage");
    if has_stages && answers.rows_are_routes.unwrap_or(order == RowOrder::Differs && answers.kind.is_none()) {
        read_as_routes(part);
    }
    let Some(kind) = part.kind else {
        return take_samples(part, &grid.lines_below(part.header).take(SAMPLES).collect::<Vec<_>>());
    };
    let fields = body::fields(grid, part, kind);
    let mut totals = Faults::new();
    let mut lines = body::data_lines(grid, part, &fields, &mut totals);
    let hidden: Vec<u32> =
        lines.iter().map(|line| line.number()).filter(|&row| grid.hidden_rows.contains(row)).collect();
    if answers.skip_hidden_rows == Some(true) && !hidden.is_empty() {
        lines.retain(|line| !grid.hidden_rows.contains(line.number()));
        import.warnings.push(Fault::at(part.place(None), ImportCause::HiddenRowsLeftOut { count: hidden.len() }));
        part.source.rows_left_out += hidden.len();
    }
    if lines.len().saturating_mul(fields.len()) > 2 * limits::CELLS {
        return import.faults.push(Fault::at(part.place(None), ImportCause::TooManyCells { limit: limits::CELLS }));
    }
    let styles = clues::styles(grid, part, &lines, &fields, answers);
    let mut asker = Asker { part, index, questions: Vec::new() };
    asker.about_header(grid, answers);
    asker.about_meaning(grid, answers, beside);
    asker.about_row_order(order, answers);
    asker.about_hidden_rows(&hidden, answers);
    for (field, &(style, _)) in fields.iter().zip(&styles).filter(|(_, (_, is_open))| *is_open) {
        asker.about_serials(grid, &lines, field, style);
    }
    let width = grid.separator.and(grid.lines().find(|line| line.number() == part.header)).map(GridRow::width);
    let units: Vec<_> = fields.iter().map(|field| row_units::unit_column(grid, part, field)).collect();
    let mut sums = Sums::new(&fields);
    let mut spelled = Vec::with_capacity(lines.len());
    let mut cells = Cells::default();
    for &line in &lines {
        cells.clear();
        for ((field, (style, _)), &units) in fields.iter().zip(&styles).zip(&units) {
            let value = line.get(field.column);
            if let Some(cause) = error_in(value).filter(|_| !field.is_own && import.lost_cells.len() < MOST_FAULTS) {
                import.lost_cells.push(Fault::at(part.cell_place(line.number(), &part.headings[field.heading]), cause));
            }
            if is_counted_above(grid, part, line, field) {
                cells.push("0");
                continue;
            }
            match row_units::style_in(line, field, units, *style) {
                Ok(style) => cells.push(&spell::spell(value, field.holds, &style).unwrap_or_else(|doubt| {
                    asker.about_cell(doubt, line, field, style);
                    spell::text(value)
                })),
                Err(text) => cells.push(&text),
            }
        }
        if let Some(width) = width.filter(|&width| line.get(width) != Value::Empty) {
            take_overflow(line, width, &fields, &mut cells, part, &mut import.faults);
        }
        if sums.is_total(line, &cells, &fields) {
            totals.push(body::left_out(part, line));
        } else {
            spelled.push(rows::spelled(line.number(), cells.clone()));
        }
    }
    let unnamed = unnamed_curve(grid, part);
    let is_pairs = kind == Kind::Tasks && beside.timed_tasks && (part.has("after") || part.has("before"));
    if asker.questions.iter().all(|question| question.is_assumed) {
        let is_excused = |key: &str| unnamed.contains(&key) || (is_pairs && key == "time");
        import.faults.extend(missing_columns(part, kind, is_excused));
    }
    import.questions.append(&mut asker.questions);
    import.faults.extend(second_routing(grid, part));
    part.source.rows_left_out += totals.len();
    part.source.columns_left_out = remarks::columns_left_out(grid, part, &units);
    import.warnings.extend(remarks::on_columns(part));
    for (field, (style, _)) in fields.iter().zip(&styles) {
        import.warnings.extend(remarks::on_cells(part, &lines, field, style));
    }
    import.warnings.append(&mut totals);
    import.warnings.truncate(MOST_FAULTS);
    let shown = if fields.is_empty() { grid.lines_below(part.header).take(SAMPLES).collect() } else { lines };
    take_samples(part, &shown);
    for (at, field) in fields.iter().enumerate() {
        part.headings[field.heading].samples =
            spelled.iter().take(SAMPLES).map(|row| spell::excerpt(row.cell(at))).collect();
    }
    part.rows = spelled.len();
    let first = import.tables.row_count(kind);
    if let Err(cause) = rows::add(&mut import.tables, part, kind, &fields, spelled) {
        return import.faults.push(Fault::at(part.place(None), cause));
    }
    for key in unnamed {
        let name = if key == "team" { "1".into() } else { part.source.name() };
        let table = import.tables.edit(kind);
        (first..table.rows.len()).for_each(|index| table.set(index, key, name.clone()));
        import.warnings.push(Fault::at(part.place(None), ImportCause::OneCurve { name }));
    }
}

/// An amount merged down the rows of one lot counts once when they are added up.
fn is_counted_above(grid: &Grid, part: &Part, line: GridRow, field: &Field) -> bool {
    let name = |line: GridRow| part.heading("lot").map(|lot| spell::text(line.get(lot.column)).into_owned());
    grid.is_repeat(line.number(), field.column)
        && part.kind == Some(Kind::Lots)
        && matches!(part.headings[field.heading].role.key(), Some("quantity" | "time"))
        && grid.line_above(line).is_some_and(|above| name(above) == name(line))
}

/// Which of `team` and `family` some observations do without, having no column of names that could be them.
fn unnamed_curve(grid: &Grid, part: &Part) -> Vec<&'static str> {
    let has_rows = grid.lines_below(part.header).next().is_some();
    if part.kind != Some(Kind::Observations) || !has_rows || !(part.has("unit") || part.has("minute")) {
        return Vec::new();
    }
    let has_names = part.open_headings().any(|heading| !holds(grid, part, heading, Type::Moment));
    ["team", "family"].into_iter().filter(|key| !has_names && !part.has(key)).collect()
}

fn take_samples(part: &mut Part, lines: &[GridRow]) {
    for heading in &mut part.headings {
        let sample = |line: &GridRow| spell::excerpt(&spell::text(line.get(heading.column)));
        heading.samples = lines.iter().take(SAMPLES).map(sample).collect();
    }
}

fn error_in(value: Value<&str>) -> Option<ImportCause> {
    match value {
        Value::Error("") => Some(ImportCause::NoSavedValue),
        Value::Error(text) => Some(ImportCause::SpreadsheetError { text: text.into() }),
        _ => None,
    }
}

/// A row with more fields than its header has a separator inside a cell, as in `13,75`. Only a
/// list in the last column can be put together again.
fn take_overflow(line: GridRow, width: u32, fields: &[Field], cells: &mut Cells, part: &Part, faults: &mut Faults) {
    match fields.last() {
        Some(field) if field.holds == Type::List && field.column + 1 == width => {
            let items = line.cells().filter(|cell| cell.0 >= field.column).map(|cell| spell::text(cell.1));
            cells.set(fields.len() - 1, &items.collect::<Vec<_>>().join(";"));
        }
        _ if faults.len() < MOST_FAULTS => {
            let cause = ImportCause::ExtraCell { text: spell::excerpt(&spell::text(line.get(width))) };
            let column = part.headings.iter().rfind(|heading| heading.column < width).map(|heading| heading.name());
            faults.push(Fault::at(Place { column, ..part.place(Some(line.number())) }, cause));
        }
        _ => {}
    }
}

fn missing_columns(part: &Part, kind: Kind, is_excused: impl Fn(&str) -> bool) -> Faults {
    let across = |key: &str| {
        part.headings.iter().filter_map(|heading| heading.role.across()).any(|name| name == key || key == "time")
    };
    let has_subject = kind != Kind::Routes || part.has("lot");
    let needed = kind.columns().iter().filter(|column| column.required || (column.key == "model" && !has_subject));
    let missing = needed.filter(|column| !part.has(column.key) && !across(column.key) && !is_excused(column.key));
    let place = |key: &str| Place {
        table: Some(kind.key().into()),
        column: Some(key.into()),
        ..part.place(Some(part.header.max(1)))
    };
    missing.map(|column| Fault::at(place(column.key), CellCause::MissingColumn)).collect()
}
