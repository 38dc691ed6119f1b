//! Reads and writes the curves table.

use std::collections::HashMap;

use super::uncertainty;
use crate::learning::fit::Estimate;
use crate::learning::{Curve, CurveModel};
use crate::tables::{Kind, Reader, Record, Table, Tables, fold};

messages! {
    enum Cause {
        Twice { team: String, family: String, row: u32 } = "learning-curve-twice",
    }
}

#[derive(Clone, Copy)]
pub struct CurveRow<'a> {
    pub team: &'a str,
    pub family: &'a str,
    pub curve: Curve,
    pub record: Record<'a>,
}

/// The rows that hold a possible curve, one for each team and family. Every other row leaves a fault.
pub fn read_curves<'a>(reader: &'a Reader) -> Vec<CurveRow<'a>> {
    let mut first_rows = HashMap::new();
    let read = |record: Record<'a>| {
        let team = record.require("team");
        let family = record.require("family");
        let curve = read_curve(&record);
        let team = team?;
        let family = family?;
        let first = *first_rows.entry((fold(team), fold(family))).or_insert(record);
        if first.index != record.index {
            let cause = Cause::Twice { team: team.into(), family: family.into(), row: first.row_number() };
            return record.refuse("family", cause);
        }
        Some(CurveRow { team, family, curve: curve?, record })
    };
    reader.records(Kind::Curves).into_iter().filter_map(read).collect()
}

fn read_curve(record: &Record) -> Option<Curve> {
    let model = match record.text("curve") {
        Some(_) => record.choice("curve", &CurveModel::ALL.map(|model| (model.key(), model)))?,
        None => CurveModel::Hyperbolic,
    };
    let cells: Vec<_> = model.parameters().iter().map(|key| record.require(key).and(record.number(key))).collect();
    let values: Vec<f64> = cells.into_iter().collect::<Option<_>>()?;
    Curve::new(model, &values).map_or_else(|cause| record.refuse(cause.parameter(), cause), Some)
}

/// Puts each team's and family's curve in place of the one it had, or in a new row. Gives how many it wrote.
pub fn write_curves<'a>(tables: &mut Tables, curves: impl Iterator<Item = (&'a str, &'a str, &'a Estimate)>) -> usize {
    let possible =
        curves.filter_map(|(team, family, estimate)| Some((team, family, rounded(&estimate.curve)?, estimate)));
    let curves: Vec<_> = possible.collect();
    if curves.is_empty() {
        return 0;
    }
    tables.write_fit(Kind::Curves, |table| write_rows(table, &curves));
    curves.len()
}

fn write_rows(table: &mut Table, curves: &[(&str, &str, Curve, &Estimate)]) {
    let key = |index| (fold(table.cell(index, "team")), fold(table.cell(index, "family")));
    let rows: HashMap<_, _> = (0..table.rows.len()).rev().map(|index| (key(index), index)).collect();
    for &(team, family, curve, estimate) in curves {
        let index = rows.get(&(fold(team), fold(family))).copied().unwrap_or_else(|| {
            table.push([("team", team.into()), ("family", family.into())]);
            table.rows.len() - 1
        });
        for &key in CurveModel::ALL.iter().flat_map(|model| model.parameters()) {
            if !table.cell(index, key).is_empty() {
                table.set(index, key, "");
            }
        }
        for (&key, value) in curve.model().parameters().iter().zip(curve.values()) {
            table.set(index, key, value.to_string());
        }
        table.set(index, "curve", curve.model().key());
        table.set(index, "uncertainty", uncertainty::spell(curve.model(), &estimate.spread));
    }
}

/// To six digits where that keeps its times, and None if a shop could not plan with it.
fn rounded(curve: &Curve) -> Option<Curve> {
    let exact = Curve::new(curve.model(), curve.values()).ok()?;
    let values: Vec<f64> = curve.values().iter().filter_map(|value| format!("{value:.5e}").parse().ok()).collect();
    let keeps_times = |short: &Curve| (short.minutes(100.0) / exact.minutes(100.0) - 1.0).abs() < 1e-4;
    Curve::new(curve.model(), &values).ok().filter(keeps_times).or(Some(exact))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tables::clean_csv;

    fn curves(text: &str) -> Tables {
        [(Kind::Curves, clean_csv(Kind::Curves, text))].into_iter().collect()
    }

    /// The times were computed with SciPy from the curves of Anzanello and Fogliatto (2011).
    #[test]
    fn the_shoe_plant_has_the_checked_lot_times() {
        let tables = curves(include_str!("../../../static/examples/shoe-plant/curves.csv"));
        let lots = clean_csv(Kind::Lots, include_str!("../../../static/examples/shoe-plant/lots.csv"));
        let expected = clean_csv(Kind::Times, include_str!("../../../tests/data/shoe-plant-minutes.csv"));
        let reader = Reader::new(&tables);
        let mut compared = 0;
        for row in read_curves(&reader) {
            for lot in (0..lots.rows.len()).filter(|&lot| lots.cell(lot, "family") == row.family) {
                let minutes = row.curve.minutes(lots.cell(lot, "quantity").parse().unwrap());
                assert!((minutes - expected.cell(lot, row.team).parse::<f64>().unwrap()).abs() < 1e-6);
                compared += 1;
            }
        }
        assert_eq!(compared, 270);
    }

    #[test]
    fn impossible_and_repeated_curves_name_their_row() {
        let tables = curves("team,family,k,p,r,curve,u1,b\nA,x,1,2,-2\nB,x,,,,wright,3,-0.2\nb,X,1,2,3\nC,x,1,,3");
        let reader = Reader::new(&tables);
        assert_eq!(read_curves(&reader).len(), 1);
        let faults = reader.check().unwrap_err();
        let found: Vec<_> = faults.iter().map(|fault| (fault.place.row.unwrap(), fault.message.id.as_str())).collect();
        assert_eq!(found, [(2, "learning-no-start"), (4, "learning-curve-twice"), (5, "cell-empty")]);
    }
}
