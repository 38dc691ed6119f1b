//! Routes as ERPs export them.

use std::collections::{HashMap, HashSet};

use crate::fault::{Fault, Faults};
use crate::sort::Sorting;
use crate::tables::import::ImportCause;
use crate::tables::import::layout::Label;
use crate::tables::import::spell::{excerpt, squeeze, tidy};
use crate::tables::{Days, Kind, Names, Table, fold};

/// Each is compared with all the others.
const MOST_MODELS_COMPARED: usize = 500;

/// Each row's lot or model, as an index in order of first appearance.
fn subjects(table: &Table) -> Vec<usize> {
    let mut names = Names::default();
    let subject = |(lot, model): (&str, &str)| if lot.is_empty() { format!("m{model}") } else { format!("l{lot}") };
    table.cells("lot").zip(table.cells("model")).map(|cells| names.add(&subject(cells))).collect()
}

/// ERPs name a route's model or lot on its first row alone. Where no name comes twice, the rows below take it.
pub fn fill_down_subjects(table: &mut Table, warnings: &mut Faults) {
    let is_blank = |(lot, model): (&str, &str)| lot.is_empty() && model.is_empty();
    let blanks: Vec<_> = table.cells("lot").zip(table.cells("model")).map(is_blank).collect();
    let Some(first) = blanks.iter().position(|&is_blank| is_blank).filter(|&first| first > 0) else { return };
    let mut seen = HashSet::new();
    let is_each_named_once =
        subjects(table).into_iter().zip(&blanks).all(|(subject, &is_blank)| is_blank || seen.insert(subject));
    // With both columns, an empty row does not tell which it lacks.
    let key = match (table.column("lot"), table.column("model")) {
        (Some(_), None) => "lot",
        (None, Some(_)) => "model",
        _ => return,
    };
    if !is_each_named_once || table.cells("step").any(str::is_empty) {
        return;
    }
    for index in (first..blanks.len()).filter(|&index| blanks[index]) {
        let above = table.cell(index - 1, key).to_owned();
        table.set(index, key, above);
    }
    warnings.push(Fault::at(table.place(Kind::Routes, Some(first), None), ImportCause::FilledDown));
}

/// With no `step`, a route's rows would be alternatives, which rows at different stages are not.
pub fn name_steps_after_stages(table: &mut Table) {
    let Some(column) = table.column("stage").filter(|_| table.column("step").is_none()) else { return };
    let mut first_stages = HashMap::new();
    let mut rows = subjects(table).into_iter().zip(table.cells("stage").map(fold));
    if rows.any(|(subject, stage)| *first_stages.entry(subject).or_insert_with(|| stage.clone()) != stage) {
        drop(rows);
        for index in 0..table.rows.len() {
            let stage = table.rows[index].cell(column).to_owned();
            table.set(index, "step", stage);
        }
    }
}

/// A slip in one row's model takes that step out of its route. The sign is two names that are nearly the same,
/// and have no step in common.
pub fn warn_of_split_routes(table: &Table, warnings: &mut Faults) {
    let mut names = Names::default();
    let mut routes: Vec<(usize, HashSet<String>)> = Vec::new();
    for (index, (model, step)) in table.cells("model").zip(table.cells("step")).enumerate() {
        if model.is_empty() || step.is_empty() {
            continue;
        }
        let route = names.add(model);
        if route >= MOST_MODELS_COMPARED {
            break;
        }
        if route == routes.len() {
            routes.push((index, HashSet::new()));
        }
        routes[route].1.insert(fold(step));
    }
    let words: Vec<_> = names.all().iter().map(|name| squeeze(name)).collect();
    for (later, (index, steps)) in routes.iter().enumerate() {
        let is_its_other_part =
            |&earlier: &usize| steps.is_disjoint(&routes[earlier].1) && is_slip(&words[earlier], &words[later]);
        if let Some(earlier) = (0..later).find(is_its_other_part) {
            let cause =
                ImportCause::SplitRoute { model: excerpt(&names.all()[later]), other: excerpt(&names.all()[earlier]) };
            warnings.push(Fault::at(table.place(Kind::Routes, Some(*index), Some("model")), cause));
        }
    }
}

/// Codes that are one digit apart are meant to be.
fn is_slip(name: &str, other: &str) -> bool {
    let is_word = |name: &str| (4..=40).contains(&name.len()) && name.chars().all(char::is_alphabetic);
    name == other || (is_word(name) && is_word(other) && strsim::osa_distance(name, other) == 1)
}

/// Steps with names run in the order of their rows, so the rows take the order of their sequence numbers.
/// If the numbers are levels, as ERPNext's are, the steps of one level run side by side.
pub fn sort_by_sequence(table: &mut Table, are_levels: bool) {
    let Some(sequence) = table.take_column("sequence") else { return };
    let numbers = sequence.iter().map(|cell| cell.parse().unwrap_or(f64::INFINITY));
    let mut rows: Vec<_> = subjects(table).into_iter().zip(numbers).zip(std::mem::take(&mut table.rows)).collect();
    rows.sort_with(|(a, _), (b, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let places: Vec<_>;
    (places, table.rows) = rows.into_iter().unzip();
    if are_levels && table.column("after").is_none() {
        let mut first = 0;
        for route in places.chunk_by(|a, b| a.0 == b.0) {
            link_levels(table, first, route);
            first += route.len();
        }
    }
}

/// Makes each step of the route that begins at a row wait for all those of the level before its own.
fn link_levels(table: &mut Table, mut first: usize, route: &[(usize, f64)]) {
    let mut levels = Vec::new();
    for level in route.chunk_by(|a, b| a.1 == b.1) {
        let rows = first..first + level.len();
        first = rows.end;
        levels.push((rows.clone().map(|index| table.cell(index, "step")).collect::<Names>(), rows));
    }
    let is_numbered = route.iter().all(|(_, number)| number.is_finite());
    if is_numbered && levels.iter().any(|(steps, _)| steps.all().len() > 1) {
        for pair in levels.windows(2) {
            pair[1].1.clone().for_each(|index| table.set(index, "after", pair[0].0.all().join(";")));
        }
    }
}

/// A row for `Line 1, Line 2` becomes one for each, where those are teams elsewhere or make a series.
pub fn separate_teams(table: &mut Table, teams: Option<&Table>) {
    const SEPARATORS: [char; 2] = [',', ';'];
    if !table.cells("team").any(|list| list.contains(SEPARATORS)) {
        return;
    }
    let listed: Names = teams.into_iter().flat_map(|teams| teams.cells("team")).collect();
    let lists: Vec<_> = table.cells("team").map(String::from).collect();
    let named: Names = listed.all().iter().chain(&lists).map(String::as_str).collect();
    for (list, row) in lists.iter().zip(std::mem::take(&mut table.rows)) {
        let parts: Vec<_> = list.split(SEPARATORS).map(str::trim).collect();
        let is_series = Label::series(parts[0])
            .is_some_and(|stem| parts.iter().all(|part| Label::series(part).as_ref() == Some(&stem)));
        let is_list = listed.find(list).is_none() && (is_series || parts.iter().all(|part| named.find(part).is_some()));
        for team in if is_list { parts } else { vec![list.as_str()] } {
            table.rows.push(row.clone());
            table.set(table.rows.len() - 1, "team", team);
        }
    }
}

/// A time for 100 pieces becomes the time for one.
pub fn divide_by_base_quantity(table: &mut Table) {
    let Some(quantities) = table.take_column("base_quantity") else { return };
    for (index, quantity) in quantities.iter().enumerate() {
        let key = if table.cell(index, "piece_time").is_empty() { "time" } else { "piece_time" };
        let pieces = quantity.parse().ok().filter(|&pieces: &f64| pieces > 0.0);
        if let Some(time) = pieces.and_then(|pieces| Days::change(table.cell(index, key), |time| tidy(time / pieces))) {
            table.set(index, key, "");
            table.set(index, "piece_time", time);
        }
    }
}

/// Rewrites an `after` such as `Upper, Sole`, where it is no name and each of its parts is one.
pub fn separate_by_semicolons(table: &mut Table, name_key: &str) {
    if !table.cells("after").any(|list| list.contains([',', ' ', '+'])) {
        return;
    }
    let names: Names = table.cells(name_key).collect();
    for index in 0..table.rows.len() {
        let list = table.cell(index, "after");
        let parts =
            |separator| list.split(separator).map(str::trim).filter(|part| !part.is_empty()).collect::<Vec<_>>();
        let are_names = |parts: &Vec<&str>| parts.iter().all(|part| names.find(part).is_some());
        if let Some(parts) = [';', ',', '+', ' '].into_iter().map(parts).find(are_names).filter(|parts| parts.len() > 1)
        {
            let list = parts.join(";");
            table.set(index, "after", list);
        }
    }
}
