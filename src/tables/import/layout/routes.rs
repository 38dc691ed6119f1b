//! Tells routes from the tables that look like them, and times for a piece from times for a lot.

use std::collections::HashMap;

use super::fit::{Fit, is_named, means};
use super::label::Label;
use super::matrix::{numeric_columns, role_by_name, unit_in_title};
use crate::tables::Kind;
use crate::tables::import::grid::{Grid, GridRow, SAMPLE_ROWS};
use crate::tables::import::spell::{self, Unit, is_among, is_piece_word, plain};
use crate::tables::import::{Answers, Heading, Part, Role, TimesFor};

/// Routes have no column that they cannot do without, so it takes a likely set of them.
pub fn is_credible(grid: &Grid, header: GridRow, fit: &Fit, is_named: bool, is_here: bool) -> bool {
    let has_any = |keys: &[&str]| keys.iter().any(|key| fit.has(key));
    let is_timed = has_any(&["time", "piece_time", "rate"]);
    let is_placed = has_any(&["team", "stage"]);
    let has_label = |words: &str| header.cells().any(|cell| is_among(&spell::squeeze(&spell::text(cell.1)), words));
    match (fit.has("lot"), fit.has("model")) {
        (false, false) => false,
        _ if is_named => true,
        _ if has_label("position posicao") => false,
        (false, true) if fit.has("step") => is_timed || is_placed,
        (false, true) => is_timed && is_here,
        _ if !is_timed => false,
        // `lot, step, time` has always been the times table, with a stage for each step.
        _ if fit.fields.len() == 3 && fit.has("time") && has_label("step") => false,
        _ if fit.has("step") => is_placed || has_steps(grid, header, fit),
        _ => is_placed && has_any(&["piece_time", "rate"]) && !fit.has("model"),
    }
}

/// Whether the row heads operations by bill of materials or routing, and no quantity. Its "id" is then a row's, and no lot's.
pub fn names_bills(header: GridRow) -> bool {
    let labels = || header.cells().map(|cell| spell::text(cell.1));
    let is_bill = |label: &str| is_among(&Label::new(label).forms[2], "bom billmaterial billmaterials routing");
    labels().any(|label| label.eq_ignore_ascii_case("id"))
        && labels().any(|label| is_bill(&label))
        && !labels().any(|label| means(&label, Kind::Lots, "quantity"))
}

/// Whether the row heads work orders, as Odoo calls the steps of a manufacturing order.
pub fn names_work_orders(header: GridRow) -> bool {
    let has = |words: &str| header.cells().any(|cell| is_among(&Label::new(&spell::text(cell.1)).forms[0], words));
    has("manufacturingorder productionid") && has("workcenter workcenterid") && !has("operation operationid")
}

/// Whether some lot has several rows, which differ in their step or stage.
fn has_steps(grid: &Grid, header: GridRow, fit: &Fit) -> bool {
    let column = |key: &str| Some(header.cells().nth(fit.label(key)?)?.0);
    let Some((lot, step)) = column("lot").zip(column("step").or(column("stage"))) else { return false };
    let mut first_steps = HashMap::new();
    grid.lines_below(header.number()).take(SAMPLE_ROWS).any(|line| {
        let name = spell::text(line.get(lot));
        !name.is_empty() && *first_steps.entry(name).or_insert(line.get(step)) != line.get(step)
    })
}

/// Lots and models take in any column, so they would win over routes on the count of columns alone.
pub fn drop_rivals(grid: &Grid, header: GridRow, fits: &mut Vec<Fit>, name: &str) {
    // The Plant's routings name types of machine, and no team.
    if fits.iter().any(|fit| fit.kind == Kind::JobTasks && fit.missing == 0) && is_named(Kind::JobTasks, name) {
        fits.retain(|fit| fit.kind != Kind::Routes || fit.has("team"));
    }
    let is_timed = |fit: &Fit| ["time", "piece_time", "rate"].iter().any(|key| fit.has(key));
    let of_operations = |fit: &&Fit| matches!(fit.kind, Kind::Routes | Kind::Times) && is_timed(fit);
    if fits.iter().filter(of_operations).any(|fit| has_steps(grid, header, fit)) {
        fits.retain(|fit| fit.kind != Kind::Lots);
    }
    let is_sure = |fit: &Fit| fit.kind == Kind::Routes && (fit.fields.len() > 2 || !fit.has("time"));
    if fits.iter().any(is_sure) && !is_named(Kind::Models, name) {
        fits.retain(|fit| fit.kind != Kind::Models || fit.has("family"));
    }
}

/// The columns of a matrix such as `model, Cutting, Sewing`, before they have their roles.
pub fn step_columns<'a>(grid: &Grid, part: &'a Part, name: &str) -> Vec<&'a Heading> {
    let is_bare = part.keys().count() == 1 && (part.has("model") || part.has("lot")) && !part.is_matrix();
    let fewest = match part.kind {
        Some(Kind::Routes) if is_bare => 1,
        Some(Kind::Models) if is_bare && !is_named(Kind::Models, name) => 2,
        _ => return Vec::new(),
    };
    let columns = numeric_columns(grid, part);
    let is_attribute = |heading: &&Heading| {
        ["quantity", "weight", "complexity"].iter().any(|key| means(&heading.label, Kind::Lots, key))
    };
    if columns.len() < fewest || columns.iter().any(is_attribute) { Vec::new() } else { columns }
}

/// Makes a matrix by model into routes, once it is known what its times are for.
pub fn lay_out(grid: &Grid, part: &mut Part, name: &str, answers: &Answers) {
    let is_refused = answers.kind == Some(Kind::Models) || answers.across == Some(Role::LeftOut);
    let columns = if is_refused { Vec::new() } else { step_columns(grid, part, name) };
    if columns.is_empty() && part.kind != Some(Kind::Routes) {
        return;
    }
    let titles = grid.lines().take_while(|line| line.number() < part.header).flat_map(GridRow::cells);
    let timed = columns.iter().copied().chain(part.heading("time")).map(|heading| heading.label.clone());
    let mut texts = timed.chain(titles.map(|cell| spell::text(cell.1).into())).chain([name.to_owned()]);
    let Some((times_for, unit)) = texts.find_map(|text| stated(&text)).or(answers.times_for.map(|said| (said, None)))
    else {
        return;
    };
    let are_teams = columns.iter().all(|heading| role_by_name(&heading.label) == Some(Role::Team));
    let role = answers.across.clone().unwrap_or(if are_teams { Role::Team } else { Role::Stage });
    let columns: Vec<u32> = columns.iter().map(|heading| heading.column).collect();
    let unit = unit.or_else(|| unit_in_title(grid, part.header));
    for heading in &mut part.headings {
        if columns.binary_search(&heading.column).is_ok() {
            heading.role = role.clone();
        } else if heading.role == Role::Attribute {
            heading.role = Role::LeftOut;
        }
        if heading.role.across().is_some() || heading.role.key() == Some("time") {
            heading.unit = heading.unit.or(unit);
        }
    }
    part.kind = Some(Kind::Routes);
    part.times_for = Some(times_for);
}

/// What words such as "Standard minutes" or "hours per order" say, with the unit that they name.
fn stated(text: &str) -> Option<(TimesFor, Option<Unit>)> {
    let plain = plain(text).replace('/', " per ");
    let words: Vec<_> = plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let per = |is_what: &dyn Fn(&str) -> bool| {
        words.windows(2).any(|pair| is_among(pair[0], "per por a each cada") && is_what(pair[1]))
    };
    let is_standard = Label::mentions(text, "smv sam")
        || words.windows(2).any(|pair| is_among(&pair.concat(), "standardminutes minutospadrao minutosestandar"));
    let times_for = match () {
        _ if per(&|word| is_among(word, "lot lote batch order ordem orden pedido job")) => TimesFor::Lot,
        _ if per(&is_piece_word) || is_standard => TimesFor::Piece,
        _ => return None,
    };
    let unit = words.iter().filter(|word| word.len() > 2).filter_map(|word| Unit::named(word));
    Some((times_for, unit.into_iter().find(|unit| matches!(unit, Unit::Seconds | Unit::Minutes | Unit::Hours))))
}

/// Times that are for one piece go in `piece_time`, which the times table lacks.
pub fn read_for_a_piece(part: &mut Part) {
    let is_timed = matches!(part.kind, Some(Kind::Lots | Kind::Times | Kind::Routes));
    if !is_timed || part.times_for != Some(TimesFor::Piece) || part.has("piece_time") {
        return;
    }
    part.rename("time", "piece_time");
    if part.kind == Some(Kind::Times) {
        super::read_as_routes(part);
    }
}
