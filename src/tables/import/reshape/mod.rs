//! Works the columns that only files have into the tables' own.

mod lots;
mod progress;
mod routes;
mod shifts;
mod tasks;

pub use shifts::expand_days;

use super::Import;
use super::spell::squeeze;
use crate::tables::{Kind, Table, Tables};

pub fn reshape(import: &mut Import) {
    let Import { tables, warnings, faults, parts, .. } = import;
    // Other systems give many steps one number by default, and mean nothing by it.
    let are_levels =
        parts.iter().filter_map(|part| part.heading("sequence")).any(|heading| squeeze(&heading.label) == "sequenceid");
    let teams = tables.get(Kind::Teams).cloned();
    for kind in Kind::ALL.iter().copied().filter(|kind| kind.lists_hours()) {
        edit(tables, kind, |shifts| {
            shifts::split_at_breaks(kind, shifts, warnings, faults);
            expand_days(kind, shifts);
        });
    }
    edit(tables, Kind::Tasks, |tasks| tasks::gather_predecessors(tasks, faults));
    edit(tables, Kind::Routes, |routes| {
        routes::name_steps_after_stages(routes);
        routes::fill_down_subjects(routes, warnings);
        routes::warn_of_split_routes(routes, warnings);
        routes::sort_by_sequence(routes, are_levels);
        routes::divide_by_base_quantity(routes);
        routes::separate_by_semicolons(routes, "step");
        routes::separate_teams(routes, teams.as_deref());
    });
    for kind in [Kind::Times, Kind::Routes] {
        lots::take_from_operations(tables, kind, warnings);
    }
    edit(tables, Kind::Lots, |lots| {
        progress::gather_work_in_progress(lots);
        progress::close_by_date(lots);
        lots::weigh_ranks(lots);
        lots::add_up_sizes(lots, warnings);
        routes::separate_by_semicolons(lots, "lot");
    });
    lots::make_one_step_routes(tables, warnings);
}

fn edit(tables: &mut Tables, kind: Kind, change: impl FnOnce(&mut Table)) {
    if tables.get(kind).is_some() {
        change(tables.edit(kind));
    }
}
