//! Factories with work under way, on the command line. All the data is generated.
#![cfg(test)]

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

const BY_DUE_DATES: &str = "--goal weighted-tardiness --start 2026-12-21T07:30";

fn data(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data").join(path)
}

/// The JSON, and what went to standard error.
fn schedule(files: impl IntoIterator<Item = PathBuf>, flags: &str) -> (Value, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lotwise"));
    command.arg("schedule").args(files).args(flags.split_whitespace()).args(["--iterations", "60", "--json"]);
    let output = command.output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    (serde_json::from_slice(&output.stdout).expect(&said), said)
}

fn case(name: &str, flags: &str) -> Value {
    let files = data("progress").join(name).read_dir().unwrap().map(|entry| entry.unwrap().path());
    schedule(files.collect::<BTreeSet<_>>(), flags).0
}

fn operations(plan: &Value) -> impl Iterator<Item = &Value> {
    plan["operations"].as_array().unwrap().iter()
}

fn text<'a>(operation: &'a Value, key: &str) -> &'a str {
    operation[key].as_str().unwrap()
}

fn rows(path: &str) -> Vec<BTreeMap<String, String>> {
    csv::Reader::from_path(data(path)).unwrap().deserialize().map(Result::unwrap).collect()
}

#[test]
fn only_the_work_that_is_left_is_planned() {
    let march = "--start 2027-03-01T08:00";
    let cases = [
        ("partly-made", "", 140.0),
        ("closed-orders", "", 60.0),
        ("finished-operations", "", 70.0),
        ("remaining-column", "", 140.0),
        ("stage-progress", "", 80.0),
        ("wip-by-operation", "", 140.0),
        ("order-names-line", "", 1200.0),
        ("sap-status", march, 1100.0),
        ("protheus-made", march, 12.0),
        ("odoo-workorder", "", 565.0),
        ("odoo-wo-labels", "", 720.0),
        ("begun-step", "", 80.0),
        ("begun-behind-its-feeder", "", 122.0),
        ("total-and-counts", march, 80.0),
        ("ramp-resumes", "", 450.0),
        ("cut-needs-no-cloth", "", 40.0),
    ];
    let found = cases.map(|(name, flags, _)| (name, flags, case(name, flags)["value"].as_f64().unwrap().round()));
    assert_eq!(found, cases);
}

#[test]
fn an_order_that_cannot_be_made_is_late_and_no_plan_without_it_is_optimal() {
    let plan = case("left-out-is-late", "--goal late-lots");
    assert_eq!((plan["value"].as_f64(), plan["metrics"]["late_lots"].as_u64()), (Some(1.0), Some(1)));
    assert_eq!((plan["optimal"].as_bool(), plan["left_out"][0]["lot"].as_str()), (Some(false), Some("B")));
}

#[test]
fn a_plan_table_holds() {
    for (name, most_share) in [("replan-churn-ontime", 0.0), ("replan-churn", 0.05)] {
        let before = rows(&format!("progress/{name}/plan.csv"));
        let before: BTreeSet<_> = before.iter().map(|row| ["lot", "step", "team"].map(|key| &*row[key])).collect();
        let plan = case(name, BY_DUE_DATES);
        let is_moved = |operation: &&Value| !before.contains(&["lot", "step", "team"].map(|key| text(operation, key)));
        assert_eq!(operations(&plan).count(), 450);
        assert!(operations(&plan).filter(is_moved).count() as f64 <= most_share * 450.0, "{name}");
        assert!(most_share > 0.0 || (plan["moved"] == 0 && plan["value"] == 0.0));
    }
}

const JEANS_STEPS: [&str; 5] = ["Corte", "Bordado", "Costura", "Lavanderia", "Acabamento"];

/// The open orders and the pieces left at each step on a morning of January, from an export and the sheets before then.
fn jeans(morning: u8, export: u8, has_sheets: bool) -> Vec<f64> {
    let sheets = (11..morning).filter(|_| has_sheets).map(|day| format!("Apontamento_2027-01-{day}.xlsx"));
    let files = sheets.chain(["cadastro.xlsx".into(), format!("ERP_OPs_2027-01-{export}.csv")]);
    let flags = format!("--add-up --method spt --start 2027-01-{morning}T07:00 --totals-as-of 2027-01-{export}T07:00");
    let (plan, said) = schedule(files.map(|file| data("jeans-factory").join(file)), &flags);
    assert!(!said.contains('?'), "{said}");
    assert!(operations(&plan).all(|operation| operation["start"].as_f64() >= Some(0.0)));
    let orders: BTreeSet<_> = operations(&plan).map(|operation| text(operation, "lot")).collect();
    let pieces = |step: &str| -> f64 {
        let own = operations(&plan).filter(|operation| operation["step"] == step);
        own.map(|operation| operation["quantity"].as_f64().unwrap()).sum()
    };
    // Tuesday's new orders leave too little denim for one order of 600 that is not cut yet, and has no embroidery.
    let is_short = morning == 12;
    assert_eq!(plan["left_out"][0]["lot"].as_str(), is_short.then_some("26524"));
    let unplanned = [1.0, 600.0, 0.0, 600.0, 600.0, 600.0].map(|amount| if is_short { amount } else { 0.0 });
    let planned = [orders.len() as f64].into_iter().chain(JEANS_STEPS.map(pieces));
    planned.zip(unplanned).map(|(planned, unplanned)| planned + unplanned).collect()
}

#[test]
fn a_week_of_the_jeans_factory_from_its_exports_its_sheets_or_both() {
    let expected = rows("jeans-factory/expected.csv");
    assert_eq!(expected.len(), 5);
    for (morning, row) in (11..).zip(expected) {
        let left: Vec<f64> = ["open_orders"].iter().chain(&JEANS_STEPS).map(|&key| row[key].parse().unwrap()).collect();
        assert_eq!(jeans(morning, morning, false), left);
        assert_eq!(jeans(morning, morning, true), left);
        // Only Tuesday's export tells of the new orders and the cancelled one.
        if morning > 12 {
            assert_eq!(jeans(morning, 12, true), left);
        }
    }
}
