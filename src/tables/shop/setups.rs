//! Reads the setups table.

use super::lots::LotNames;
use super::repeats::once_each;
use super::teams::TeamNames;
use super::{ShopCause, column_place, refuse_near_miss, some_of};
use crate::fault::{Fault, Faults};
use crate::shop::{ByLot, Changeover, Lot, SetupRule, Subject};
use crate::tables::learning::CurveRow;
use crate::tables::{Kind, Names, Reader, Record};

/// Also gives each lot the family that the rules know it by: its own, or with none, its model.
pub fn read(
    reader: &Reader,
    shop_lots: &mut ByLot<Lot>,
    lots: &LotNames,
    teams: &TeamNames,
    curves: &[CurveRow],
    warnings: &mut Faults,
) -> Vec<SetupRule> {
    let records = reader.records(Kind::Setups);
    if records.is_empty() {
        return Vec::new();
    }
    // A family may have setups although no lot is of it today.
    let models = reader.records(Kind::Models);
    let others = curves.iter().map(|row| row.family).chain(models.iter().filter_map(|record| record.text("family")));
    let mut families: Names = lots.families.all().iter().map(String::as_str).chain(others).collect();
    let cells = || records.iter().flat_map(|record| [record.text("from"), record.text("to")]).flatten();
    let only_families = cells().all(|name| families.find(name).is_some() || lots.find(name).is_none());
    let is_ambiguous = |name: &str| lots.find(name).is_some_and(|lot| lots.family_of[lot] != families.find(name));
    if only_families && cells().any(is_ambiguous) {
        warnings.push(Fault::at(column_place(reader.tables(), Kind::Setups, None), ShopCause::ReadAsFamilies));
    }
    for (id, lot) in shop_lots.iter_mut_enumerated() {
        lot.family = lots.family_of[id].or_else(|| Some(families.add(lots.model_of[id].as_ref()?)));
    }
    // So may a model that has a route, unless its lots are known by their family.
    let ordered: Names = lots.model_of.iter().flatten().collect();
    let routes = reader.records(Kind::Routes);
    for model in routes.iter().filter_map(|record| record.text("model")).filter(|model| ordered.find(model).is_none()) {
        families.add(model);
    }
    // A table of families is most often for more of them than have orders today.
    let is_of_families = only_families && cells().any(|name| families.find(name).is_some());
    let mut idle = Names::default();
    let mut subject = |record: &Record, key: &str, name: &str| {
        let lot = lots.find(name).filter(|_| !only_families).map(Subject::Lot);
        let found = lot.or_else(|| families.find(name).map(Subject::family));
        match found {
            None if !is_of_families => record.fault(key, ShopCause::UnknownSubject { name: name.into() }),
            None if idle.find(name).is_none() && !refuse_near_miss(record, key, name, families.all()) => {
                _ = idle.add(name)
            }
            _ => {}
        }
        found
    };

    let mut rules = Vec::with_capacity(records.len());
    for record in &records {
        let from = record.text("from").map_or(Some(None), |name| subject(record, "from", name).map(Some));
        let to = record.require("to").and_then(|name| subject(record, "to", name));
        let time = record.require("time").and_then(|text| changeover(record, text));
        let (Some(from), Some(to), Some(time), Some(scopes)) = (from, to, time, teams.scopes(record)) else { continue };
        if let Some(team) = record.text("team").filter(|_| scopes.is_empty()) {
            record.fault("team", ShopCause::UnknownTeam { team: team.into() });
        }
        rules.extend(scopes.into_iter().map(|scope| ((scope, from, to), time, record)));
    }
    if let all @ [_, ..] = idle.all() {
        let cause = ShopCause::SetupsLeftOut { count: all.len(), names: some_of(all.iter().map(String::as_str)) };
        warnings.push(Fault::at(column_place(reader.tables(), Kind::Setups, None), cause));
    }
    once_each(rules).map(|((scope, from, to), changeover)| SetupRule { to, from, scope, changeover }).collect()
}

fn changeover(record: &Record, text: &str) -> Option<Changeover> {
    if text.eq_ignore_ascii_case("x") {
        Some(Changeover::Forbidden)
    } else {
        record.non_negative("time").map(Changeover::Minutes)
    }
}
