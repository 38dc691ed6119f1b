//! `lotwise schedule`, driven as a script would.
#![cfg(test)]

use std::process::{Command, Output};

use calamine::Reader;
use serde_json::{Value, json};

const SHOE_PLANT: [&str; 3] = [
    include_str!("../static/examples/shoe-plant/lots.csv"),
    include_str!("../static/examples/shoe-plant/curves.csv"),
    include_str!("../static/examples/shoe-plant/published-plan.csv"),
];

fn schedule(tables: &[&str], flags: &str) -> Output {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_lotwise"));
    command.current_dir(&folder).arg("schedule").args(flags.split_whitespace());
    for (index, table) in tables.iter().enumerate() {
        std::fs::write(folder.path().join(format!("{index}.csv")), table).unwrap();
        command.arg(format!("{index}.csv"));
    }
    command.output().unwrap()
}

fn answer(tables: &[&str], flags: &str) -> Value {
    let output = schedule(tables, &format!("{flags} --json"));
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

fn cents(value: &Value) -> f64 {
    (value.as_f64().unwrap() * 100.0).round() / 100.0
}

#[test]
fn the_shoe_plant_is_scored_planned_and_compared() {
    assert_eq!(cents(&answer(&SHOE_PLANT, "--score")["value"]), 15_282.38);
    assert_eq!(cents(&answer(&SHOE_PLANT, "--method h2")["value"]), 14_727.65);
    let best = answer(&SHOE_PLANT, "--goal total-completion --iterations 100 --move-cost 0");
    assert_eq!((cents(&best["value"]), &best["optimal"]), (572_029.86, &json!(true)));
    assert_eq!(best["operations"].as_array().unwrap().len(), 90);
    let rows = answer(&SHOE_PLANT, "--compare --iterations 5")["rows"].as_array().unwrap().clone();
    assert_eq!((&rows[0]["method"], &rows[rows.len() - 1]["method"]), (&Value::Null, &json!("best")));
}

#[test]
fn an_iteration_budget_gives_the_same_output() {
    let files = ["lots", "curves", "teams", "setups"].map(|name| {
        std::fs::read_to_string(format!("{}/static/examples/furniture-shop/{name}.csv", env!("CARGO_MANIFEST_DIR")))
            .unwrap()
    });
    let run = || answer(&files.each_ref().map(String::as_str), "--goal weighted-tardiness --iterations 30 --threads 2");
    assert_eq!(run(), run());
}

#[test]
fn a_setup_runs_ahead_of_its_lot_unless_it_has_to_wait() {
    let tables = ["lot,time,release\na,10,20\n", "from,to,time\n,a,5\n"];
    assert_eq!(answer(&tables, "")["operations"][0]["start"], 20.0);
    assert_eq!(answer(&tables, "--setups-wait")["operations"][0]["start"], 25.0);
}

#[test]
fn work_pauses_for_lunch() {
    let tables = ["lot,time\na,300\n", "day,from,to\nmonday,08:00,12:00\nmonday,13:00,17:30\n"];
    let operation = &answer(&tables, "--start 2027-03-01T06:00")["operations"][0];
    let found = ["start", "end", "starts_at", "ends_at"].map(|key| operation[key].clone());
    assert_eq!(found, [json!(120.0), json!(480.0), json!("2027-03-01T08:00:00"), json!("2027-03-01T14:00:00")]);
}

#[test]
fn bad_and_infeasible_input_exit_with_their_codes_and_name_the_cause() {
    let lots = "lot,time\na,1\nb,2\n";
    let cases: [(&[&str], &str, i32, &str); 4] = [
        (&["lot,family,quantity\n1,Odd,5\n", SHOE_PLANT[1]], "", 2, "0.csv, row 2, column family"),
        (&[lots, "from,to,time\na,zebra,1\n"], "", 2, "“zebra”"),
        (&[lots], "--goal weighted-tardiness", 2, "“due”"),
        (&[lots, "lot,team,position,pinned\na,A,1,1\nb,A,1,1\n"], "", 3, "“a” and “b”"),
    ];
    for (tables, flags, code, words) in cases {
        let output = schedule(tables, flags);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(code) && message.contains(words), "{message}");
    }
}

#[test]
fn the_workbook_and_the_chart_are_written_as_on_the_page() {
    let folder = tempfile::tempdir().unwrap();
    let [workbook, chart] = ["plan.xlsx", "plan.svg"].map(|name| folder.path().join(name));
    let lots = ["lot,time,due\n<A>,30,20\nB,10,90"];
    answer(&lots, &format!("--workbook {} --chart {}", workbook.display(), chart.display()));
    let sheets = calamine::open_workbook::<calamine::Xlsx<_>, _>(&workbook).unwrap().sheet_names();
    assert_eq!((&sheets[..2], sheets.len()), (&["Orders", "Summary"].map(String::from)[..], 3));
    assert!(std::fs::read_to_string(chart).unwrap().contains(r#"data-lot="&lt;A&gt;""#));

    let refused = schedule(&lots, "--chart missing/plan.svg");
    assert_eq!(refused.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&refused.stderr).contains("missing/plan.svg: The file could not be written"));
}

#[test]
fn a_workbook_loads_back_as_its_plan_with_a_date_pin_that_holds() {
    let folder = tempfile::tempdir().unwrap();
    let workbook = folder.path().join("plan.xlsx").display().to_string();
    let lots = "lot,time\nA,60\nB,3000\nC,30";
    let plan = "lot,team,position,pinned,pinned_to\nC,Red,1,,\nA,Red,2,1,2027-03-01 11:00\nB,Red,3,,";
    let start = "--start 2027-03-01T08:00 --iterations 20";
    let first = answer(&[lots, plan], &format!("{start} --workbook {workbook}"));
    let pinned = &first["operations"][1];
    assert_eq!((&pinned["lot"], &pinned["starts_at"]), (&json!("A"), &json!("2027-03-01T11:00:00")));
    for flags in ["", "--score"] {
        assert_eq!(answer(&[lots], &format!("{start} {flags} {workbook}"))["operations"], first["operations"]);
    }
    assert_eq!(schedule(&[lots, plan], "--score").status.code(), Some(2));
}

#[test]
fn a_shell_can_complete_the_flags() {
    let output = Command::new(env!("CARGO_BIN_EXE_lotwise")).args(["completions", "bash"]).output().unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains("--just-in-time"));
}
