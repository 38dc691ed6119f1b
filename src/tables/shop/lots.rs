//! Reads the lots table, and families through the models table.

use std::borrow::Cow;

use jiff::civil::Time;
use serde_tuple::{Deserialize_tuple, Serialize_tuple};

use super::decisions::ScheduleSettings;
use super::{ShopCause, owners};
use crate::calendar::{DAY, elapsed};
use crate::shop::{ByLot, Lot, LotId, topological_order};
use crate::sort::Sorting;
use crate::tables::status::Status;
use crate::tables::{Kind, Moment, Names, Reader, Record, Table, Tables};

/// A lot as a report tells of it.
#[derive(Clone, Debug, Default, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct LotInfo {
    pub name: String,
    /// An index into the report's families.
    pub family: Option<usize>,
    pub model: Option<String>,
    pub quantity: Option<f64>,
    pub due: Option<f64>,
    pub release: f64,
    pub weight: f64,
    pub complexity: Option<String>,
    /// Its cells in the report's `detail_columns`.
    pub details: Vec<String>,
}

#[derive(Clone, Debug, Default)]
pub struct LotNames {
    names: Names,
    pub families: Names,
    pub family_of: ByLot<Option<usize>>,
    pub model_of: ByLot<Option<String>>,
    pub complexities: Names,
    /// The columns that are not planned with, and each lot's cells in them.
    pub detail_columns: Vec<String>,
    pub details: ByLot<Vec<String>>,
    /// Lots of one number share experience: those of one model, or with none, of one family.
    pub(super) product_of: ByLot<Option<usize>>,
    /// Whether its row names its team.
    pub(super) has_team: ByLot<bool>,
    /// Whether it is closed or cancelled.
    pub(super) is_over: ByLot<bool>,
}

impl LotNames {
    pub fn name(&self, lot: LotId) -> &str {
        &self.names.all()[lot.index()]
    }

    pub fn find(&self, name: &str) -> Option<LotId> {
        self.names.find(name).map(LotId::from)
    }

    pub fn family(&self, lot: LotId) -> Option<&str> {
        self.family_of[lot].map(|family| self.families.all()[family].as_str())
    }

    /// Whose route or bill a row is part of.
    pub(super) fn owner_named_by(record: &Record) -> Option<String> {
        owners::named(record.text("lot"), record.text("model"))
    }

    pub(super) fn owners(&self, lot: LotId) -> impl Iterator<Item = String> {
        owners::of_lot(self.name(lot), self.model_of[lot].as_deref(), self.family(lot))
    }

    pub(super) fn with_only(&self, is_kept: &ByLot<bool>) -> Self {
        let kept = || is_kept.keys().filter(|&lot| is_kept[lot]);
        Self {
            names: kept().map(|lot| self.name(lot)).collect(),
            family_of: kept().map(|lot| self.family_of[lot]).collect(),
            model_of: kept().map(|lot| self.model_of[lot].clone()).collect(),
            details: kept().map(|lot| self.details[lot].clone()).collect(),
            product_of: kept().map(|lot| self.product_of[lot]).collect(),
            has_team: kept().map(|lot| self.has_team[lot]).collect(),
            is_over: kept().map(|lot| self.is_over[lot]).collect(),
            ..self.clone()
        }
    }
}

/// With no lots table, the lots are those that the routes name.
pub fn with_lots(tables: &Tables) -> Cow<'_, Tables> {
    let routes = tables.get(Kind::Routes).filter(|_| tables.row_count(Kind::Lots) == 0);
    let cells = routes.into_iter().flat_map(|routes| (0..routes.rows.len()).map(|row| routes.cell(row, "lot").trim()));
    let names: Names = cells.filter(|name| !name.is_empty()).collect();
    if names.all().is_empty() {
        return Cow::Borrowed(tables);
    }
    let mut tables = tables.clone();
    tables.insert(Kind::Lots, Table::new(&["lot"], names.all().iter().map(|name| vec![name.clone()])));
    Cow::Owned(tables)
}

/// With no faults, there is one lot for each record.
pub fn read(reader: &Reader, records: &[Record], settings: &ScheduleSettings) -> (ByLot<Lot>, LotNames) {
    let (catalogue, catalogue_families) = read_models(reader);
    let mut lots = ByLot::new();
    let mut names = LotNames { detail_columns: detail_columns(reader, records), ..LotNames::default() };
    let mut first_rows = Vec::new();
    let mut products = Names::default();
    for record in records {
        let lot = Lot {
            quantity: record.positive("quantity").or_else(|| made_and_remaining(record)),
            release: minutes(record, "release", settings, 0.0).map_or(0.0, |release| release.max(0.0)),
            due: minutes(record, "due", settings, DAY),
            weight: record.non_negative("weight").unwrap_or(1.0),
            ..Lot::default()
        };
        let Some(name) = record.require("lot") else { continue };
        if let Some(first) = first_rows.get(names.names.add(name)).map(Record::row_number) {
            record.fault("lot", ShopCause::LotTwice { lot: name.into(), row: first.to_string() });
            continue;
        }
        first_rows.push(*record);
        let model = record.text("model");
        let family = record.text("family").or_else(|| Some(catalogue_families[catalogue.find(model?)?]));
        let product = model.map(|model| format!("m{model}")).or(family.map(|family| format!("f{family}")));
        names.family_of.push(family.map(|family| names.families.add(family)));
        names.has_team.push(record.text("team").is_some());
        names.is_over.push(is_over(record));
        names.model_of.push(model.map(String::from));
        names.product_of.push(product.map(|product| products.add(&product)));
        names
            .details
            .push(names.detail_columns.iter().map(|key| record.text(key).unwrap_or_default().into()).collect());
        lots.push(Lot { complexity: record.text("complexity").map(|class| names.complexities.add(class)), ..lot });
    }
    (lots, names)
}

pub fn is_over(record: &Record) -> bool {
    let is_none_left = record.text("remaining").and_then(|text| text.parse().ok()) == Some(0.0);
    record.text("status").is_some_and(Status::is_over) || (is_none_left && record.text("quantity").is_none())
}

/// The quantity of a lot whose row only says what is left of it.
fn made_and_remaining(record: &Record) -> Option<f64> {
    record.text("quantity").is_none().then_some(())?;
    Some(record.non_negative("remaining")? + record.non_negative("made").unwrap_or(0.0)).filter(|&pieces| pieces > 0.0)
}

/// The lots that each waits for, and all the lots, each after those. None if there is a loop.
pub fn read_order(records: &[Record], names: &LotNames) -> Option<(ByLot<Vec<LotId>>, Vec<LotId>)> {
    let awaited = |record: &Record| {
        let unknown = |name: &str| record.refuse("after", ShopCause::UnknownLot { lot: name.into() });
        let mut lots: Vec<_> =
            list(record, "after").filter_map(|name| names.find(name).or_else(|| unknown(name))).collect();
        lots.sort_with(Ord::cmp);
        lots.dedup();
        lots
    };
    let after: ByLot<_> = records.iter().map(awaited).collect();
    match topological_order(after.len(), |lot| after.raw[lot].iter().map(|other| other.index())) {
        Ok(order) => Some((after, order.into_iter().map(LotId::from).collect())),
        Err(cycle) => {
            let lots = super::chain(cycle.iter().map(|&lot| names.name(lot.into())));
            records[cycle[0]].refuse("after", ShopCause::LotLoop { lots })
        }
    }
}

/// The names in a cell, between semicolons.
pub fn list<'a>(record: &Record<'a>, key: &str) -> impl Iterator<Item = &'a str> + use<'a> {
    record.text(key).unwrap_or_default().split(';').map(str::trim).filter(|name| !name.is_empty())
}

/// Those that have something in them.
fn detail_columns(reader: &Reader, records: &[Record]) -> Vec<String> {
    let columns = reader.tables().get(Kind::Lots).into_iter().flat_map(|table| &table.columns);
    let details = columns.filter(|key| *key == "customer" || Kind::Lots.column(key).is_none());
    details.filter(|key| records.iter().any(|record| record.text(key).is_some())).cloned().collect()
}

/// The models that have a family, and their families.
fn read_models<'a>(reader: &'a Reader) -> (Names, Vec<&'a str>) {
    let mut models = Names::default();
    let mut families = Vec::new();
    for record in reader.records(Kind::Models) {
        if let Some((model, family)) = record.text("model").zip(record.text("family"))
            && models.add(model) == families.len()
        {
            families.push(family);
        }
    }
    (models, families)
}

/// A date with no time means `time_of_day` minutes after its midnight.
pub fn minutes(record: &Record, key: &str, settings: &ScheduleSettings, time_of_day: f64) -> Option<f64> {
    match (record.moment(key)?, settings.start) {
        (Moment::Minutes(minutes), start) => {
            Some(minutes + start.zip(settings.origin).map_or(0.0, |(start, origin)| elapsed(start, origin)))
        }
        (Moment::At(moment), Some(start)) => Some(elapsed(start, moment)),
        (Moment::Day(day), Some(start)) => Some(elapsed(start, day.to_datetime(Time::midnight())) + time_of_day),
        (_, None) => record.refuse(key, ShopCause::DateNeedsStart { text: record.text(key)?.into() }),
    }
}
