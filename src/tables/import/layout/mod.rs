//! Finds a sheet's header, its kind of table and the role of each column.

mod exported;
mod fit;
mod guess;
mod label;
mod matrix;
mod progress;
mod protheus;
mod routes;
mod row_order;
mod spare;
mod synonyms;
mod tasks;

use std::collections::{BTreeMap, BTreeSet};

pub use exported::report_sheets;
pub use fit::{is_known_header, means};
pub use guess::holds;
pub use label::Label;
pub use matrix::{is_machine_series, may_hold_times, time_columns};
pub use progress::{Known, counts_pieces, read_work_done};
pub use protheus::{has_other_types, is_in_hours, second_routing};
pub use routes::step_columns;
pub use row_order::{RowOrder, read_as_routes, row_order};
pub use spare::{is_size, is_size_label, is_unplanned_column};

use super::grid::{Grid, GridRow, Value};
use super::spell::{self, Unit, squeeze};
use super::{Answers, Heading, Options, Part, Repeats, Role};
use crate::tables::schema::{counted_step, made_at};
use crate::tables::{Area, Kind, Source};
use fit::{Fit, has_full_name, is_named, meanings};

/// How many filled rows from the top may be the header.
const HEADER_ROWS: usize = 30;

struct Search<'a> {
    grid: &'a Grid,
    /// Of the sheet, or of a file that has just this one.
    name: String,
    alone: bool,
    /// What the planner's word, an export's header or the sheet's name has fixed.
    kind: Option<Kind>,
    options: &'a Options,
    answers: &'a Answers,
}

/// `alone` says that the file has no other sheet.
pub fn recognise(grid: &Grid, source: Source, alone: bool, options: &Options, answers: &Answers) -> Part {
    let stem = source.stem();
    let name = match &grid.sheet {
        Some(sheet) if alone => format!("{sheet} {stem}"),
        sheet => sheet.as_deref().unwrap_or(stem).into(),
    };
    let names = grid.sheet.as_deref().into_iter().chain(alone.then_some(stem));
    let by_name = names.map(squeeze).any(|name| name == Kind::Routes.key()).then_some(Kind::Routes);
    let by_header = exported::is_plan(grid).then_some(Kind::Plan);
    let search = Search { grid, name, alone, kind: answers.kind.or(by_header).or(by_name), options, answers };
    let mut part = search.remembered().unwrap_or_else(|| search.afresh());
    correct(&mut part, &answers.roles, &answers.units);
    part.times_for = answers.times_for.or(part.times_for);
    routes::read_for_a_piece(&mut part);
    spare::keep_own_columns(grid, &mut part);
    if answers.leave_out || (grid.hidden && !alone && answers.kind.is_none()) {
        part.kind = None;
    }
    Part { source, ..part }
}

fn correct(part: &mut Part, roles: &BTreeMap<u32, Role>, units: &BTreeMap<u32, Unit>) {
    let taken: BTreeSet<_> = roles.values().filter_map(Role::key).collect();
    for heading in &mut part.headings {
        if let Some(role) = roles.get(&heading.column) {
            heading.role = role.clone();
            heading.is_settled = true;
            heading.is_guess = false;
        } else if heading.role.key().is_some_and(|key| taken.contains(key)) {
            heading.role = Role::LeftOut;
        }
        heading.unit = units.get(&heading.column).copied().or(heading.unit);
    }
}

/// False for the numbers and captions in a row such as `Product:, Boots, Week:, 12`.
fn is_label(value: Value<&str>) -> bool {
    matches!(value, Value::Text(text) if text.contains(char::is_alphabetic) && !text.ends_with(':'))
}

fn signature(header: GridRow) -> String {
    header.cells().map(|(column, value)| format!("{column}:{} ", squeeze(&spell::text(value)))).collect()
}

impl<'a> Search<'a> {
    fn candidates(&self) -> impl Iterator<Item = GridRow<'a>> {
        let lines = self.grid.lines().filter(|line| self.answers.header.is_none_or(|row| row == line.number()));
        lines.take(HEADER_ROWS)
    }

    fn remembered(&self) -> Option<Part> {
        let usable = self.options.remembered.iter().filter(|old| self.answers.kind.is_none_or(|kind| kind == old.kind));
        usable.clone().next()?;
        self.candidates().find_map(|header| {
            let signature = signature(header);
            let mapping = usable.clone().find(|old| old.signature == signature)?;
            let mut part = Part { kind: Some(mapping.kind), remembered: true, ..self.unread(Some(header)) };
            part.times_for = mapping.times_for;
            correct(&mut part, &mapping.roles, &mapping.units);
            Some(part)
        })
    }

    fn afresh(&self) -> Part {
        let mut best: Option<(Fit, GridRow)> = None;
        for (index, line) in self.candidates().enumerate() {
            for fit in self.fits(line, index == 0) {
                if best.as_ref().is_none_or(|(best, _)| fit.score > best.score) {
                    best = Some((fit, line));
                }
            }
        }
        // A matrix may pass for a header with columns missing, but does not start below one.
        let last_row = match &best {
            Some((fit, _)) if fit.fields.len() > 1 && fit.missing == 0 => 0,
            Some((fit, header)) if fit.fields.len() > 1 && fit.kind != Kind::Setups => header.number(),
            _ => u32::MAX,
        };
        let mut part = self.matrix(last_row).unwrap_or_else(|| match best {
            Some((fit, header)) => self.fitted(&fit, header),
            None => {
                let widest = self.candidates().take(10).min_by_key(|line| std::cmp::Reverse(line.cells().count()));
                Part { kind: self.kind, ..self.unread(widest) }
            }
        });
        let is_lots = part.kind == Some(Kind::Lots);
        for heading in part.headings.iter_mut().filter(|_| is_lots) {
            let step = self.alias(&heading.label).map_or(progress::step_in_header(&heading.label), counted_step);
            heading.role = step.map_or(heading.role.clone(), |step| Role::Field(made_at(step)));
        }
        protheus::read_hours(&mut part);
        guess::fill_in(self.grid, &mut part);
        tasks::name_as_predecessors_do(self.grid, &mut part);
        matrix::lay_out_times(self.grid, &mut part, self.answers.across.as_ref());
        if self.options.area == Area::Shop || part.kind == Some(Kind::Routes) {
            routes::lay_out(self.grid, &mut part, &self.name, self.answers);
        }
        part.kind = self.kind.or(part.kind);
        part
    }

    fn matrix(&self, last_row: u32) -> Option<Part> {
        let may_be = |kind| self.kind.is_none_or(|chosen| chosen == kind);
        self.candidates().take(10).take_while(|line| line.number() <= last_row).find_map(|header| {
            if may_be(Kind::Setups) && matrix::is_square(self.grid, header, &self.name) {
                let mut part = self.fitted(&Fit::new(Kind::Setups, &self.meanings(header)), header);
                matrix::lay_out_square(self.grid, header, &mut part);
                return Some(part);
            }
            (may_be(Kind::Times) && matrix::has_bare_corner(self.grid, header)).then_some(())?;
            let mut part = Part { kind: Some(Kind::Times), ..self.unread(Some(header)) };
            part.headings.first_mut()?.role = Role::field("lot");
            Some(part)
        })
    }

    fn meanings(&self, line: GridRow) -> Vec<Vec<fit::Meaning>> {
        let is_catalogue = routes::names_bills(line);
        let is_of_work_orders = routes::names_work_orders(line);
        let of_cell = |(column, value)| {
            let text = spell::text(value);
            if let Some(key) = self.alias(&text) {
                return if counted_step(key).is_some() { Vec::new() } else { meanings(&Label::new(key)) };
            }
            if progress::step_in_header(&text).is_some() {
                return Vec::new();
            }
            if is_catalogue && text.eq_ignore_ascii_case("id") {
                return Vec::new();
            }
            let is_step = is_of_work_orders && spell::is_among(&squeeze(&text), "name workorder");
            let mut found = meanings(&Label::new(if is_step { "operation" } else { &text }));
            // The planner's word goes before any header that says the same.
            found.retain(|meaning| !self.is_aliased(meaning.1.key, line));
            if !found.is_empty() {
                let handicap = self.handicap(line, column);
                found.iter_mut().for_each(|meaning| meaning.2 += handicap);
            }
            found
        };
        line.cells().map(of_cell).collect()
    }

    /// Added to a meaning's rank, so that a full column beats an empty one, and a visible one a hidden one.
    fn handicap(&self, header: GridRow, column: u32) -> usize {
        match self.grid.sample(header.number(), column).next() {
            None => 400,
            Some(_) if self.grid.hidden_columns.contains(column) => 200,
            Some(_) => 0,
        }
    }

    fn alias(&self, label: &str) -> Option<&'a str> {
        let alias = self.options.aliases.iter().find(|(header, _)| squeeze(header) == squeeze(label));
        alias.map(|(_, key)| key.as_str())
    }

    fn is_aliased(&self, key: &str, line: GridRow) -> bool {
        let is_here = |header: &str| line.cells().any(|cell| squeeze(&spell::text(cell.1)) == squeeze(header));
        self.options.aliases.iter().any(|(header, other)| other == key && is_here(header))
    }

    /// The kinds of table that this row could head.
    fn fits(&self, line: GridRow, is_first: bool) -> Vec<Fit> {
        let labels = self.meanings(line);
        if labels.iter().all(Vec::is_empty) {
            return Vec::new();
        }
        let weigh = |kind: Kind| {
            let mut fit = Fit::new(kind, &labels);
            let is_exception = matches!(kind, Kind::Downtime | Kind::Overtime);
            let is_named = is_named(kind, &self.name);
            let is_here = self.options.area.kinds().contains(&kind);
            let is_named_in_full = kind.has_twin_in_shop() && has_full_name(kind, &self.name);
            // One familiar word in a sheet of notes does not make a table.
            let is_credible = match fit.fields.len() {
                0 => false,
                _ if self.kind.is_some() => true,
                _ if kind.has_twin_in_shop() && !is_here && !is_named_in_full => false,
                // They have the columns of shifts, so only a name tells them apart.
                _ if is_exception => is_named && fit.missing == 0 && !fit::is_named(Kind::Shifts, &self.name),
                _ if kind == Kind::Plan && !is_named && self.names_no_lot(&fit, line) => false,
                _ if kind == Kind::Progress => progress::is_credible(self.grid, line, &fit, &labels, is_named),
                _ if kind == Kind::Routes => routes::is_credible(self.grid, line, &fit, is_named, is_here),
                _ if kind == Kind::Materials => {
                    fit.missing == 0 || (is_named && fit.fields.len() > 1 && fit.has("material"))
                }
                // An order book may also have a material and a quantity, and a list of teams a resource and a count.
                matched if matches!(kind, Kind::Resources | Kind::Supplies) => {
                    (is_named || fit.missing == 0) && (matched == labels.len() || (is_named && fit.missing == 0))
                }
                _ if is_named => true,
                _ if kind == Kind::Models && !line.cells().all(|cell| is_label(cell.1)) => false,
                1 if kind == Kind::Models && self.options.area == Area::Shop && self.has_steps(&fit, line) => true,
                1 if fit.missing == 0 => self.alone || (is_first && labels.len() == 1) || self.has_teams(&fit, line),
                1 => self.alone && is_here && is_first,
                matched => matched >= fit.missing,
            };
            fit.score += if is_named { 8 } else { 0 } + if is_here { 9 } else { 0 };
            fit.score += if is_named_in_full || is_exception { 10 } else { 0 };
            is_credible.then_some(fit)
        };
        let kinds = Kind::ALL.iter().copied().filter(|&kind| self.kind.is_none_or(|chosen| chosen == kind));
        let mut fits: Vec<_> = kinds.filter_map(weigh).collect();
        progress::drop_rivals(&mut fits);
        if self.options.area == Area::Shop && self.options.repeats != Some(Repeats::AddUp) {
            routes::drop_rivals(self.grid, line, &mut fits, &self.name);
        }
        if self.options.area == Area::Line {
            tasks::drop_rivals(&mut fits);
        }
        fits
    }

    /// Whether the sheet has rows, and nothing under `lot`. The order's number has then been taken for something else.
    fn names_no_lot(&self, fit: &Fit, header: GridRow) -> bool {
        let has_rows = self.grid.lines_below(header.number()).next().is_some();
        let cell = fit.label("lot").and_then(|at| header.cells().nth(at));
        has_rows && cell.is_some_and(|(column, _)| self.grid.sample(header.number(), column).next().is_none())
    }

    /// Whether `lot` is followed by a series such as "Team 1", "Team 2".
    fn has_teams(&self, fit: &Fit, line: GridRow) -> bool {
        let in_series = line.cells().filter(|cell| Label::series(&spell::text(cell.1)).is_some());
        fit.kind == Kind::Lots && in_series.count() > 1
    }

    /// Whether `model` is followed by columns of times.
    fn has_steps(&self, fit: &Fit, line: GridRow) -> bool {
        !step_columns(self.grid, &self.fitted(fit, line), &self.name).is_empty()
    }

    fn fitted(&self, fit: &Fit, header: GridRow) -> Part {
        let mut part = Part { kind: Some(fit.kind), ..self.unread(Some(header)) };
        let columns: Vec<u32> = header.cells().map(|cell| cell.0).collect();
        for heading in &mut part.headings {
            match fit.fields.iter().chain(&fit.extras).find(|field| columns[field.0] == heading.column) {
                Some((_, key)) if fit.only_offers(key) && !heading.is_settled => {}
                Some((_, key)) => heading.role = Role::field(key),
                None if fit.kind == Kind::Models && !heading.label.is_empty() => heading.role = Role::Attribute,
                None => {}
            }
        }
        part
    }

    /// Every column with a label or with cells near the top, all left out.
    fn unread(&self, header: Option<GridRow>) -> Part {
        let row = header.map_or(0, GridRow::number);
        let mut labels: BTreeMap<u32, String> = header
            .into_iter()
            .flat_map(GridRow::cells)
            .map(|(column, value)| (column, spell::text(value).into()))
            .collect();
        for (column, _) in self.grid.lines_below(row).take(HEADER_ROWS).flat_map(GridRow::cells) {
            // A cell far from all others is a stray.
            if labels.is_empty() || labels.range(column.saturating_sub(8)..column + 8).next().is_some() {
                labels.entry(column).or_default();
            }
        }
        let heading = |(column, label): (u32, String)| Heading {
            column,
            unit: fit::unit_of(&label),
            is_settled: self.alias(&label).is_some(),
            label,
            ..Heading::default()
        };
        Part {
            header: row,
            signature: header.map(signature).unwrap_or_default(),
            headings: labels.into_iter().map(heading).collect(),
            ..Part::default()
        }
    }
}
