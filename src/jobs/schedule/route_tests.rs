//! The jobs on shops with routes.

use super::tests::{job, tables};
use super::*;
use crate::jobs::run;
use crate::shop::{Goal, Method};
use crate::tables::Kind::{self, Lots, Plan, Ramps, Routes, Setups, Teams};
use crate::tables::shop::decisions::{CarryOver, Commitments, Pin, ScheduleSettings, Tapped, When};
use crate::tables::shop::{EXAMPLES, example_settings};

const RAMP: (Kind, &str) = (Ramps, "day,efficiency\n1,0.4\n2,0.6\n3,0.8");
const LINE: (Kind, &str) = (Teams, "team,people\nLine,20");
/// A goes to the saw and then the drill, and B the other way.
const CROSSING: (Kind, &str) = (Routes, "lot,step,team,time\nA,1,Saw,30\nA,2,Drill,20\nB,1,Drill,10\nB,2,Saw,40");
const COLOURS: [(Kind, &str); 2] =
    [(Lots, "lot,family,time\nB,Black,60\nA,White,60"), (Setups, "from,to,time\nWhite,Black,30\nBlack,White,x")];

fn best(files: &[(Kind, &str)]) -> SolveJob {
    job(tables(files), Goal::Makespan, Method::Best)
}

#[track_caller]
fn assert_optimum(job: SolveJob, minutes: f64) {
    let report = run(&job).unwrap();
    assert!(report.optimal && (report.value - minutes).abs() < 1e-6, "{} from {}", report.value, report.bound);
}

#[test]
fn standard_minutes_and_ramps_give_the_checked_values() {
    // (500 × 12.5 + 800 × 6) ÷ (20 × 0.65)
    let lots = (Lots, "lot,quantity,piece_time\nA,500,12.5\nB,800,6");
    assert_optimum(best(&[lots, (Teams, "team,people,efficiency\nLine,20,0.65")]), 850.0);
    // 3,840 standard minutes on day 1, 5,760 on day 2, and the rest at 16 a minute.
    assert_optimum(best(&[(Lots, "lot,quantity,piece_time\nA,1500,12"), LINE, RAMP]), 1485.0);
    let mut halves = best(&[(Lots, "lot,model,quantity,piece_time\nA,Polo,750,12\nB,Polo,750,12"), LINE, RAMP]);
    assert_optimum(halves.clone(), 1485.0);
    halves.settings.carry_over = CarryOver::Nothing;
    assert_optimum(halves, 1820.0);
}

#[test]
fn routes_give_the_checked_values() {
    let lot = (Lots, "lot,model,quantity\nA,M,100");
    assert_optimum(best(&[CROSSING]), 70.0);
    assert_optimum(best(&[lot, (Routes, "model,step,piece_time,after\nM,a,0.6\nM,b,0.4\nM,c,0.3,a;b")]), 90.0);
    assert_optimum(best(&[(Lots, "lot,time,after\nc,30,a;b\na,60\nb,40"), (Teams, "team\n1\n2\n3")]), 90.0);
    assert_optimum(
        best(&[(Lots, "lot,model\nA,M\nB,M"), (Routes, "model,step,time,wait\nM,Glue,10,120\nM,Press,10")]),
        150.0,
    );
    assert_optimum(best(&[lot, (Routes, "model,step,piece_time,batch\nM,a,1,10\nM,b,1,10\nM,c,1")]), 120.0);
    assert_optimum(best(&[lot, (Routes, "model,step,piece_time,batch\nM,Cut,2,10\nM,Sew,1")]), 210.0);
    assert_optimum(best(&COLOURS), 150.0);
}

#[test]
fn each_step_is_learnt_by_itself_and_has_its_own_setup_unless_the_table_has_a_row() {
    let routes = (Routes, "model,step,team,piece_time,setup\nM,a,Line,12,5\nM,b,Line,12,7");
    let job = best(&[(Lots, "lot,model,quantity\nA,M,750"), routes, LINE, RAMP]);
    assert_optimum(job, 5.0 + 910.0 + 7.0 + 910.0);
    assert_optimum(
        best(&[(Lots, "lot,model,quantity\nA,M,750"), routes, LINE, RAMP, (Setups, "from,to,time\nM,M,0")]),
        1825.0,
    );
}

#[test]
fn the_order_book_adds_up_to_its_standard_minutes_and_keeps_its_own_columns() {
    let example = &EXAMPLES[3];
    let settings = example_settings(example, ScheduleSettings::default());
    let report = run(&SolveJob { settings, ..job(example.tables(), Goal::Makespan, Method::Best) }).unwrap();
    let standard_minutes = |step: &str| {
        let operations = report.operations.iter().filter(|operation| report.step_of(operation) == step);
        operations.map(|operation| operation.worked * report.teams[operation.team].people).sum::<f64>().round()
    };
    assert_eq!(["Cutting", "Stitching", "Assembly"].map(standard_minutes), [81_072.0, 348_840.0, 199_218.0]);
    assert_eq!(report.detail_columns, ["customer", "Colour"]);
    assert_eq!(report.lots[0].details, ["Customer 1", "Black"]);
}

#[test]
fn a_plan_or_pins_that_would_deadlock_are_refused_with_the_loop() {
    for pinned in [0, 1] {
        let plan = format!("lot,team,position,pinned\nB,Saw,1,{pinned}\nA,Saw,2\nA,Drill,1,{pinned}\nB,Drill,2");
        let faults = run(&ScoreJob { tables: tables(&[CROSSING, (Plan, &plan)]), ..ScoreJob::default() }).unwrap_err();
        let text = crate::i18n::Language::English.message(&faults[0].message);
        assert!(text.contains("A (1, Saw) → B (2, Saw) → B (1, Drill) → A (2, Drill) → A (1, Saw)"), "{text}");
    }
}

#[test]
fn no_method_gives_a_forbidden_changeover_and_a_plan_with_one_is_refused() {
    let rows = run(&CompareJob { tables: tables(&COLOURS), ..CompareJob::default() }).unwrap().rows;
    assert!(rows.len() == 3 && rows.iter().all(|row| row.value == 150.0));
    let files = [COLOURS[0], COLOURS[1], (Plan, "lot,team,position\nB,1,1\nA,1,2")];
    let refused = run(&ScoreJob { tables: tables(&files), ..ScoreJob::default() }).unwrap_err();
    let hopeless = run(&best(&[COLOURS[0], (Setups, "from,to,time\nWhite,Black,x\nBlack,White,x")])).unwrap_err();
    for fault in [&refused[0], &hopeless[0]] {
        assert_eq!((fault.message.id.as_str(), fault.infeasible), ("shop-forbidden-changeover", true));
    }
}

#[test]
fn a_method_that_does_not_apply_says_why() {
    let report = run(&job(tables(&[CROSSING]), Goal::Makespan, Method::Mwkr)).unwrap();
    let why = |method| report.refused.iter().find(|refused| refused.0 == method).map(|refused| refused.1.id.as_str());
    let expected = [Some("shop-needs-one-stage"), Some("shop-needs-flow"), Some("shop-needs-due-dates"), None];
    assert_eq!([Method::H1, Method::MmFt1, Method::Atc, Method::Spt].map(why), expected);
}

#[test]
fn progress_and_pins_tell_a_lots_visits_to_one_team_apart() {
    let mut job =
        best(&[(Routes, "lot,step,team,time\nA,Rough,Mill,10\nA,Harden,Oven,20\nA,Finish,Mill,30\nB,Only,Mill,5")]);
    let lot = || "A".to_string();
    let at = |minute: i8| jiff::civil::datetime(2027, 3, 1, 8, minute, 0, 0);
    job.settings.start = Some(at(15));
    job.commitments = Commitments {
        tapped: vec![
            Tapped {
                lot: lot(),
                team: "Mill".into(),
                spells: vec![(at(0), Some(at(12)))],
                is_finished: true,
                ..Tapped::default()
            },
            Tapped {
                lot: lot(),
                step: "Harden".into(),
                team: "Oven".into(),
                spells: vec![(at(12), None)],
                ..Tapped::default()
            },
        ],
        pins: vec![Pin {
            lot: lot(),
            step: "Finish".into(),
            team: "Mill".into(),
            not_before: Some(When::At(at(40))),
            ..Pin::default()
        }],
        ..Commitments::default()
    };
    let report = run(&job).unwrap();
    let found: Vec<_> = report.operations.iter().map(|operation| (report.step_of(operation), operation.end)).collect();
    assert_eq!(found, [("Only", 5.0), ("Finish", 55.0), ("Harden", 17.0)]);
}

#[test]
fn a_quote_follows_its_models_route_through_teams_that_no_other_lot_needs() {
    let routes = (Routes, "model,step,time\nM,Sew,10\nN,Print,4\nN,Sew,5");
    let tables = tables(&[(Lots, "lot,model\nA,M"), routes, (Teams, "team,stage\nS,Sew")]);
    let plan = Some(run(&job(tables.clone(), Goal::Makespan, Method::Fifo)).unwrap().plan());
    let lot = vec![("lot".into(), "new".into()), ("model".into(), "N".into())];
    let quote = run(&QuoteJob { tables, plan, lot, ..QuoteJob::default() }).unwrap();
    assert_eq!((quote.gentle.completion, quote.rush.completion), (15.0, 9.0));
    assert_eq!(quote.rush.teams, ["Print", "S"]);
}
