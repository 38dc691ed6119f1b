//! Reads the bills of materials and the supplies.

use std::collections::BTreeSet;

use super::decisions::ScheduleSettings;
use super::lots::{LotNames, minutes};
use super::owners::EVERY_LOT;
use super::{ShopCause, column_place, refuse_near_miss, some_of};
use crate::calendar::elapsed;
use crate::fault::{Fault, Faults};
use crate::shop::{ByMaterial, LotId, MaterialId, Supplies, Supply, Take};
use crate::sort::Sorting;
use crate::tables::{Kind, Names, Reader, Record};

#[derive(Default)]
pub struct MaterialNames {
    pub names: Names,
    /// Each material's supplies in order of arrival, each with the index of its row.
    pub supplies: ByMaterial<Vec<(Supply, usize)>>,
    /// The minute at which each one's stock was counted, if that is known.
    pub(super) counted_at: ByMaterial<Option<f64>>,
}

/// A row of a bill.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub record: Record<'a>,
    pub take: Take,
}

#[derive(Default)]
pub struct Bills<'a> {
    owners: Names,
    items: Vec<Vec<Item<'a>>>,
}

impl<'a> Bills<'a> {
    /// A lot's own rows; or else its model's, or its family's; or else those that name no model or lot.
    pub fn of(&self, lot: LotId, names: &LotNames) -> &[Item<'a>] {
        if self.items.is_empty() {
            return &[];
        }
        self.index_for(lot, names).map_or(&[], |bill| &self.items[bill])
    }

    fn index_for(&self, lot: LotId, names: &LotNames) -> Option<usize> {
        names.owners(lot).find_map(|owner| self.owners.find(&owner))
    }
}

impl MaterialNames {
    /// Takes what work has used from the earliest supplies. It cannot have used a delivery that is yet to come.
    pub(super) fn use_up(&mut self, material: MaterialId, mut quantity: f64) {
        for (supply, _) in self.supplies[material].iter_mut().filter(|(supply, _)| supply.at <= 0.0) {
            let taken = quantity.min(supply.quantity);
            supply.quantity -= taken;
            quantity -= taken;
        }
    }

    pub fn of_shop(&self) -> ByMaterial<Supplies> {
        self.supplies.iter().map(|own| Supplies::new(own.iter().map(|&(supply, _)| supply).collect())).collect()
    }
}

/// Only the materials that some bill has.
pub fn read<'a>(
    reader: &'a Reader,
    lots: &LotNames,
    settings: &ScheduleSettings,
    warnings: &mut Faults,
) -> (Bills<'a>, MaterialNames) {
    let mut materials = MaterialNames::default();
    let bills = read_bills(reader, lots, &mut materials.names, warnings);
    materials.supplies = vec![Vec::new(); materials.names.all().len()].into();
    let origin = settings.start.zip(settings.origin).map(|(start, origin)| elapsed(start, origin));
    materials.counted_at = vec![None; materials.supplies.len()].into();
    let mut spare = Names::default();
    for record in reader.records(Kind::Supplies) {
        let at = minutes(&record, "date", settings, 0.0).unwrap_or(0.0).max(0.0);
        let quantity = record.require("quantity").and(record.non_negative("quantity"));
        let material = record.require("material").and_then(|name| materials.names.find(name));
        if let Some(name) = record.text("material").filter(|name| material.is_none() && spare.find(name).is_none()) {
            spare.add(name);
            refuse_near_miss(&record, "material", name, materials.names.all());
        }
        if let Some((material, quantity)) = material.zip(quantity) {
            let as_of = settings.start.and_then(|_| minutes(&record, "as_of", settings, 0.0)).or(origin);
            let counted_at = &mut materials.counted_at[MaterialId::from(material)];
            *counted_at = as_of.filter(|_| record.text("date").is_none() || counted_at.is_none()).or(*counted_at);
            materials.supplies[MaterialId::from(material)].push((Supply { at, quantity }, record.index));
        }
    }
    materials.supplies.iter_mut().for_each(|own| own.sort_rising(|supply| supply.0.at));
    if bills.items.is_empty() && !reader.records(Kind::Supplies).is_empty() {
        warnings.push(Fault::at(column_place(reader.tables(), Kind::Supplies, None), ShopCause::SuppliesUnused));
    }
    (bills, materials)
}

fn read_bills<'a>(reader: &'a Reader, lots: &LotNames, materials: &mut Names, warnings: &mut Faults) -> Bills<'a> {
    let records = reader.records(Kind::Materials);
    let names_owners = records.iter().any(|record| record.text("model").or(record.text("lot")).is_some());
    let ordered: Names = lots.model_of.iter().flatten().chain(lots.families.all()).collect();
    let routed = reader.tables().get(Kind::Routes).into_iter().flat_map(|routes| routes.cells("model"));
    let mut seen: Names = routed.chain(ordered.all().iter().map(String::as_str)).collect();
    let mut bills = Bills::default();
    for record in records {
        if let Some(model) = record.text("model").filter(|model| seen.find(model).is_none()) {
            seen.add(model);
            refuse_near_miss(&record, "model", model, ordered.all());
        }
        let owner = LotNames::owner_named_by(&record).or_else(|| match names_owners {
            true => record.refuse("", ShopCause::BillOfNothing),
            false => Some(EVERY_LOT.into()),
        });
        let per_piece = record.require("per_piece").and(record.non_negative("per_piece"));
        let Some(((owner, name), per_piece)) = owner.zip(record.require("material")).zip(per_piece) else { continue };
        let bill = bills.owners.add(&owner);
        bills.items.resize_with(bills.owners.all().len(), Vec::new);
        let take = Take { material: materials.add(name).into(), per_piece };
        bills.items[bill].extend((per_piece > 0.0).then_some(Item { record, take }));
    }
    warnings.extend(lots_without_a_bill(reader, &bills, lots));
    bills
}

/// A misspelt model would otherwise lose its limits without a word.
fn lots_without_a_bill(reader: &Reader, bills: &Bills, lots: &LotNames) -> Option<Fault> {
    bills.items.first()?;
    let bill_of = |lot: LotId| bills.index_for(lot, lots);
    let used: BTreeSet<_> = lots.model_of.keys().filter_map(bill_of).collect();
    let without: Vec<_> =
        lots.model_of.keys().filter(|&lot| bill_of(lot).is_none()).map(|lot| lots.name(lot)).collect();
    let is_doubtful = !without.is_empty() && used.len() < bills.items.len();
    let cause = ShopCause::LotsWithoutBill { count: without.len(), lots: some_of(without) };
    is_doubtful.then(|| Fault::at(column_place(reader.tables(), Kind::Materials, None), cause))
}
