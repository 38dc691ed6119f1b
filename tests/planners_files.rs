//! Files as planners keep them, each with its right result on the command line.

use std::process::Command;

/// The JSON, or null if the command refused, and what went to standard error.
#[cfg(test)]
fn run(line: &str) -> (serde_json::Value, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lotwise"));
    command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/planners-files"));
    command.args(line.split(' ')).arg("--json");
    if line.starts_with("schedule") {
        command.args(["--iterations", "200"]);
    }
    let output = command.output().unwrap();
    (serde_json::from_slice(&output.stdout).unwrap_or_default(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn each_file_gets_its_right_value_and_any_warning_it_calls_for() {
    let mut wrong = Vec::new();
    for (arguments, value, warning) in [
        ("routing-as-alternatives/routing.csv", 195.0, ""),
        ("job-shop-routes/steps.csv", 70.0, ""),
        ("job-shop-routes/routing.csv --row-order stages", 110.0, ""),
        ("job-shop-routes/routing.csv --row-order routes", 80.0, ""),
        ("flowshop-machine-columns/jobs.csv --time-columns teams", 30.0, ""),
        ("flowshop-machine-columns/jobs.csv --time-columns stages", 90.0, ""),
        ("time-per-piece/orders.csv", 11_050.0, ""),
        ("time-per-piece/orders.csv --column time(min/piece)=time --times-for lot", 18.5, ""),
        ("time-per-piece/book.csv time-per-piece/rates.csv", 240.0, ""),
        ("erp-headers/sap.csv --start 2027-03-01T00:00", 240.0, ""),
        ("sap-empty-batch/ordens.csv", 150.0, ""),
        ("shutdown-range/lots.csv shutdown-range/shifts.csv --start 2027-03-01T00:00", 8640.0, ""),
        ("unused-columns-cut/orders.csv --start 2027-03-01T00:00", 120.0, "site, remark."),
        ("cells/merged-due.xlsx --goal weighted-tardiness", 250.0, ""),
        ("cells/merged-amount.xlsx --add-up", 120.0, ""),
        ("cells/unit-in-format.xlsx", 210.0, ""),
        ("cells/time-as-date.xlsx", 210.0, ""),
        ("cells/due-9999.xlsx --start 2027-03-01T00:00 --goal weighted-tardiness", 0.0, ""),
        ("cells/due-0227.csv --start 2027-03-01T00:00", 610.0, "row 2, column due: The year 0227"),
        ("cells/uncalculated.xlsx", 100.0, "row 3, column time: This formula"),
        ("cells/filtered-row.xlsx --status done=open --hidden-rows keep", 600.0, ""),
        ("cells/filtered-row.xlsx --status done=open --hidden-rows skip", 400.0, "One hidden row was left out"),
        ("cells/hidden-column.xlsx", 30.0, ""),
        ("cells/leading-zeros.xlsx cells/leading-zeros-times.csv", 15.0, ""),
        ("cells/html-table.xls", 10.0, ""),
        ("cells/unused-sheet.xlsx", 30.0, "sheet Time study: This sheet was left out"),
        ("cells/odd-format.xls", 10.0, ""),
    ] {
        let (plan, said) = run(&format!("schedule {arguments}"));
        if plan["value"].as_f64() != Some(value) || !said.contains(warning) {
            wrong.push(format!("{arguments}: {} {said}", plan["value"]));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

/// A field of each operation, by start.
#[cfg(test)]
fn in_order(arguments: &str, field: &str, is_wanted: impl Fn(&serde_json::Value) -> bool) -> Vec<String> {
    let (plan, said) = run(&format!("schedule {arguments}"));
    let mut operations: Vec<_> =
        plan["operations"].as_array().expect(&said).iter().filter(|at| is_wanted(at)).collect();
    operations.sort_by_key(|operation| operation["start"].as_f64().unwrap() as u64);
    operations.iter().map(|operation| operation[field].as_str().unwrap().into()).collect()
}

#[test]
fn lots_and_steps_come_in_the_order_that_the_planner_meant() {
    let lots = |arguments: &str| in_order(&format!("{arguments} --goal weighted-tardiness"), "lot", |_| true);
    assert_eq!(lots("priority-words/orders.csv"), ["B", "C", "A"]);
    assert_eq!(lots("priority-rank/orders.csv --column priority=rank"), ["Rush", "Normal", "Filler"]);
    assert!(run("schedule priority-rank/orders.csv").1.contains("priority=rank"));
    assert_eq!(in_order("stage-order/routing.csv", "step", |operation| operation["lot"] == "B"), ["10", "20", "30"]);
}

#[test]
fn names_are_those_that_the_planner_sees() {
    let has = |file: &str, name: &str| in_order(file, "lot", |_| true).contains(&name.into());
    assert!(has("cells/text-box.ods", "B"));
    assert!(has("cells/windows-1250.csv --encoding windows-1250", "Křeslo"));
    assert!(run("schedule cells/windows-1250.csv").1.contains("windows-1252, which gives: Køeslo"));
}

#[test]
fn an_error_in_a_cell_is_named() {
    for (file, place) in [("error-name.ods", "row 3, column lot"), ("error-as-zero.ods", "row 4, column time")] {
        let (plan, said) = run(&format!("schedule cells/{file}"));
        assert!(plan.is_null() && said.contains(&format!("{place}: The cell holds the spreadsheet error #")), "{said}");
    }
}

#[test]
fn lines_are_balanced_from_bulletins_pairs_and_totalled_lists() {
    for (arguments, people, warning) in [
        ("operation-bulletin/bulletin.csv --cycle 1.5", 3.0, ""),
        ("precedence-pairs/tasks.csv precedence-pairs/pairs.csv --cycle 6", 3.0, ""),
        ("total-row-as-task/tasks.csv --cycle 1 --design", 2.0, "taken for a total"),
    ] {
        let (balance, said) = run(&format!("balance {arguments}"));
        assert!(balance["value"].as_f64() == Some(people) && said.contains(warning), "{arguments}: {balance} {said}");
    }
}

#[test]
fn one_curve_is_fitted_without_a_team_or_family() {
    let (fit, said) = run("fit unit-hours-curve/units.csv --curve crawford");
    let parameter =
        |name: &str| fit["curves"][0]["parameters"][name].as_f64().unwrap_or_else(|| panic!("{fit} {said}"));
    assert!((parameter("u1") - 6000.0).abs() < 10.0 && (parameter("b") + 0.2345).abs() < 0.001);
}

#[test]
fn an_order_book_is_planned_as_it_is_through_three_stages() {
    let (plan, said) = run("schedule ../../workbooks/day-1.xlsx --start 2026-12-21T07:30");
    let operations = plan["operations"].as_array().expect(&said);
    for step in ["Cutting", "Stitching", "Assembly"] {
        assert_eq!(operations.iter().filter(|operation| operation["step"] == step).count(), 60, "{step}");
    }
    assert_eq!(
        operations.iter().filter_map(|operation| operation["starts_at"].as_str()).min(),
        Some("2026-12-21T07:30:00")
    );
}

#[test]
fn a_plan_that_is_hard_to_believe_comes_with_a_warning() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("times.csv");
    for (rows, warning) in [
        ("A,Saw,5\nA,Drill,", "No lot can go to team Drill"),
        ("A,Saw,6000000", "“A” ends 11 years after the start"),
        ("A,Saw,9000000000", "“A” ends after the year 9999"),
    ] {
        std::fs::write(&path, format!("lot,team,time\n{rows}")).unwrap();
        let (plan, said) = run(&format!("schedule {} --start 2027-03-01T00:00", path.display()));
        assert!(!plan.is_null() && said.contains(warning), "{said}");
    }
}

#[test]
fn what_would_be_a_guess_is_refused_with_the_flag_that_settles_it() {
    for (arguments, flag) in [
        ("job-shop-routes/routing.csv", "--row-order routes"),
        ("flowshop-machine-columns/jobs.csv", "--time-columns stages"),
        ("time-per-piece/orders.csv --column time(min/piece)=time", "--times-for piece"),
        ("cells/filtered-row.xlsx --status done=open", "--hidden-rows skip"),
        ("shutdown-range/lots.csv shutdown-range/shifts.csv", "--start"),
    ] {
        let (plan, said) = run(&format!("schedule {arguments}"));
        assert!(plan["value"].is_null() && said.contains("error") && said.contains(flag), "{arguments}: {said}");
    }
}

/// With all the files of a folder under `reading`.
#[cfg(test)]
fn case(name: &str, flags: &str) -> (serde_json::Value, String) {
    let folder = std::fs::read_dir(format!("{}/tests/data/planners-files/reading/{name}", env!("CARGO_MANIFEST_DIR")));
    let files = folder.unwrap().map(|file| format!("reading/{name}/{}", file.unwrap().file_name().display()));
    let files: std::collections::BTreeSet<_> = files.collect();
    run(format!("schedule {} {flags}", Vec::from_iter(files).join(" ")).trim())
}

#[test]
fn working_time_is_read_as_the_plant_means_it() {
    let monday = "--start 2027-03-01T08:00";
    let cases = [
        ("day-target-rate", monday, 1920.0),
        ("duration-in-days", monday, 1920.0),
        ("downtime-bare", monday, 420.0),
        ("downtime-as-shift", monday, 420.0),
        ("overtime-row", monday, 600.0),
        ("holiday-list", monday, 1740.0),
        ("holiday-sheet", monday, 1740.0),
        ("efficiency-on-time", "", 120.0),
        ("efficiency-on-rate", "", 750.0),
        ("setups-of-idle-family", "", 125.0),
        ("sap-zero-date", "--goal late-lots --start 2027-03-01T08:00", 2.0),
        ("oven-shared", "--column capacity=", 240.0),
    ];
    assert_eq!(
        cases.map(|(name, flags, _)| (name, flags, case(name, flags).0["value"].as_f64().unwrap_or(-1.0).round())),
        cases
    );
}

#[test]
fn exports_are_read_as_their_systems_mean_them() {
    let monday = "--start 2027-03-01T08:00";
    let cases = [
        ("same-sequence-id", "--times-for lot", 60.0),
        ("team-list-cell", "", 120.0),
        ("sewer-headcount", "", 600.0),
        ("protheus-titles", monday, 630.0),
        // With setups, the saw takes 270 minutes for one order and 510 for the other, whose welding then takes 720.
        ("sap-coois-hours", monday, 1500.0),
    ];
    assert_eq!(
        cases.map(|(name, flags, _)| (name, flags, case(name, flags).0["value"].as_f64().unwrap_or(-1.0).round())),
        cases
    );
}

#[test]
fn a_name_that_nearly_matches_and_a_rule_that_is_not_planned_stop_the_plan() {
    for (name, words) in [
        ("bill-model-typo", "row 2, column model: “Boots” matches nothing, and is very like “Boot”"),
        ("supply-typo", "row 3, column material: “Lether” matches nothing, and is very like “Leather”"),
        ("max-wait", "“Max wait (min)” states a rule"),
        ("protheus-fixed-time", "“G2_TPOPER” states a rule"),
        ("protheus-two-routings", "row 4, column G2_CODIGO: “PA01” has more than one routing"),
        ("oven-shared", "“capacity” states a rule"),
        ("working-days-wait", "“Wait (working days)” states a rule"),
    ] {
        let (plan, said) = case(name, "--start 2027-03-01T07:00");
        assert!(plan["value"].is_null() && said.contains(words), "{name}: {said}");
    }
}
