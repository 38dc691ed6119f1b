//! Reads the routes table, and finds each lot's route.

mod steps;

pub use steps::{Step, read_steps};

use super::lots::LotNames;
use super::modes::Timing;
use super::owners::EVERY_LOT;
use super::parts::Splitting;
use super::{ShopCause, column_place, some_of};
use crate::fault::{Fault, Faults};
use crate::shop::{ByLot, LotId};
use crate::tables::status::Status;
use crate::tables::{Kind, Names, Reader, Record};

/// One step, and one place that can do it.
#[derive(Clone, Copy)]
pub struct RouteRow<'a> {
    pub record: Record<'a>,
    /// Empty for the only step of a route.
    pub step: &'a str,
    pub timing: Option<Timing>,
    pub setup: f64,
    pub wait: Option<f64>,
    pub batch: Option<f64>,
    pub splitting: Splitting<'a>,
}

#[derive(Default)]
pub struct Routes<'a> {
    /// The rows of each route.
    pub all: Vec<Vec<RouteRow<'a>>>,
    pub of_lot: ByLot<Option<usize>>,
}

impl Routes<'_> {
    /// Leaves these lots without a route.
    pub fn forget(&mut self, is_unwanted: &ByLot<bool>) {
        self.of_lot
            .iter_mut()
            .zip(is_unwanted)
            .filter(|(_, is_unwanted)| **is_unwanted)
            .for_each(|(route, _)| *route = None);
    }

    /// Whether each route is some lot's.
    pub fn used(&self) -> Vec<bool> {
        let mut used = vec![false; self.all.len()];
        self.of_lot.iter().flatten().for_each(|&route| used[route] = true);
        used
    }
}

/// A lot has its own rows; or else its model's, or its family's; or else those that name no model or lot. A
/// cancelled step is no part of its route, and a lot whose own steps are all cancelled is over.
pub fn read<'a>(reader: &'a Reader, lots: &mut LotNames, warnings: &mut Faults) -> Routes<'a> {
    let records = reader.records(Kind::Routes);
    let names_owners = records.iter().any(|record| record.text("model").or(record.text("lot")).is_some());
    let mut routes = Routes::default();
    let mut owners = Names::default();
    let mut strangers = Names::default();
    let is_cancelled =
        |record: &Record| record.text("lot").and(record.text("status")).and_then(Status::of) == Some(Status::Cancelled);
    let mut cancelled = Names::default();
    for record in records {
        if is_cancelled(&record) {
            cancelled.add(record.text("lot").unwrap_or_default());
            continue;
        }
        let row = read_row(record);
        if let Some(lot) = record.text("lot").filter(|lot| lots.find(lot).is_none()) {
            strangers.add(lot);
        }
        let owner = match LotNames::owner_named_by(&record) {
            Some(owner) => owner,
            None if names_owners => {
                record.fault("", ShopCause::RouteOfNothing);
                continue;
            }
            None => EVERY_LOT.into(),
        };
        let route = owners.add(&owner);
        routes.all.resize_with(owners.all().len(), Vec::new);
        routes.all[route].push(row);
    }
    let has_own = |lot: LotId| lots.owners(lot).next().and_then(|own| owners.find(&own)).is_some();
    for lot in
        cancelled.all().iter().filter_map(|name| lots.find(name)).filter(|&lot| !has_own(lot)).collect::<Vec<_>>()
    {
        lots.is_over[lot] = true;
    }
    let route_of = |lot: LotId| lots.owners(lot).find_map(|owner| owners.find(&owner));
    routes.of_lot = lots.model_of.keys().map(|lot| if routes.all.is_empty() { None } else { route_of(lot) }).collect();
    if let names @ [_, ..] = strangers.all() {
        let cause = ShopCause::RoutesLeftOut { count: names.len(), lots: some_of(names.iter().map(String::as_str)) };
        warnings.push(Fault::at(column_place(reader.tables(), Kind::Routes, Some("lot")), cause));
    }
    routes
}

fn read_row(record: Record) -> RouteRow {
    RouteRow {
        record,
        step: record.text("step").or(record.text("stage")).unwrap_or_default(),
        timing: Timing::read(&record),
        setup: record.non_negative("setup").unwrap_or(0.0),
        wait: record.non_negative("wait"),
        batch: record.count("batch").and_then(|_| record.positive("batch")),
        splitting: Splitting::read(&record),
    }
}
