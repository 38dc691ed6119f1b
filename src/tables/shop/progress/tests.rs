use jiff::civil::{DateTime, datetime};

use crate::jobs::run;
use crate::jobs::schedule::SolveJob;
use crate::report::ScheduleReport;
use crate::search::Budget;
use crate::tables::Kind::{self, Lots, Materials, Progress, Ramps, Routes, Setups, Supplies, Teams};
use crate::tables::clean_csv;
use crate::tables::shop::decisions::{ScheduleSettings, Tapped};

/// Cutting takes a minute a piece, and sewing two on either line.
const SHOP: [(Kind, &str); 3] = [
    (Lots, "lot,model,quantity\nA,M,100"),
    (Routes, "model,step,piece_time\nM,Cut,1\nM,Sew,2"),
    (Teams, "team,stage\nKnife,Cut\nOne,Sew\nTwo,Sew"),
];

fn march(day: i8, hour: i8) -> DateTime {
    datetime(2027, 3, day, hour, 0, 0, 0)
}

/// On the morning of Thursday the 4th. These tables take the place of the shop's own.
fn job(files: &[(Kind, &str)]) -> SolveJob {
    let tables = SHOP.iter().chain(files).map(|&(kind, text)| (kind, clean_csv(kind, text))).collect();
    let settings = ScheduleSettings { start: Some(march(4, 8)), ..ScheduleSettings::default() };
    SolveJob { tables, settings, budget: Budget::iterations(50), ..SolveJob::default() }
}

fn plan(files: &[(Kind, &str)]) -> ScheduleReport {
    run(&job(files)).unwrap()
}

/// The pieces planned for cutting and for sewing.
fn left(report: &ScheduleReport) -> [f64; 2] {
    ["Cut", "Sew"].map(|step| {
        let own = report.operations.iter().filter(|operation| report.step_of(operation) == step);
        own.filter_map(|operation| report.pieces(operation)).sum()
    })
}

fn said(report: &ScheduleReport) -> Vec<&str> {
    report.warnings.iter().map(|fault| &*fault.message.id).collect()
}

fn tapped(step: &str, team: &str, counts: &[(DateTime, f64)]) -> Tapped {
    let spells = vec![(march(3, 8), Some(march(3, 16)))];
    Tapped { lot: "A".into(), step: step.into(), team: team.into(), spells, counts: counts.into(), ..Tapped::default() }
}

#[test]
fn counts_add_up_at_their_step_their_teams_step_or_the_last() {
    let after = |counts: &str| left(&plan(&[(Progress, counts)]));
    assert_eq!(after("lot,step,pieces\nA,Cut,30\nA,Cut,15"), [55.0, 100.0]);
    assert_eq!(after("lot,team,pieces\nA,Knife,30"), [70.0, 100.0]);
    assert_eq!(after("lot,pieces\nA,30"), [0.0, 70.0]);
}

#[test]
fn a_total_holds_the_counts_before_it_and_later_ones_add_to_it() {
    let lots = (Lots, "lot,model,quantity,made:Cut,as_of\nA,M,100,40,2027-03-02T08:00");
    let after = |counts: &str| left(&plan(&[lots, (Progress, &format!("lot,step,date,pieces\n{counts}"))]))[0];
    assert_eq!(after("A,Cut,2027-03-01,25"), 60.0);
    assert_eq!(after("A,Cut,2027-03-01,55"), 45.0);
    // A day's count is of its end, and so later than that morning's total.
    assert_eq!(after("A,Cut,2027-03-01,25\nA,Cut,2027-03-02,10"), 50.0);
}

#[test]
fn a_day_that_a_sheet_and_a_tablet_both_tell_of_is_counted_once() {
    let mut job = job(&[(Progress, "lot,step,team,date,pieces\nA,Cut,Knife,2027-03-03,30")]);
    job.commitments.tapped =
        vec![tapped("Cut", "Knife", &[(march(3, 10), 12.0), (march(3, 15), 16.0), (march(4, 7), 5.0)])];
    assert_eq!(left(&run(&job).unwrap())[0], 65.0);
}

#[test]
fn a_start_with_no_pieces_says_nothing_of_earlier_steps() {
    assert_eq!(left(&plan(&[(Progress, "lot,team,date,pieces\nA,Two,2027-03-03,0")])), [100.0, 100.0]);
    let mut job = job(&[]);
    job.commitments.tapped = vec![tapped("Sew", "One", &[])];
    assert_eq!(left(&run(&job).unwrap()), [100.0, 100.0]);
}

#[test]
fn a_begun_step_stays_with_its_team_whatever_the_plan_or_the_order_says() {
    let report = plan(&[
        (Lots, "lot,model,quantity,team\nA,M,100,One"),
        (Kind::Plan, "lot,step,team,position\nA,Cut,Knife,1\nA,Sew,One,1"),
        (Progress, "lot,team,pieces\nA,Two,10"),
    ]);
    assert_eq!((report.operations.len(), &*report.teams[report.operations[0].team].name), (1, "Two"));
}

#[test]
fn a_later_step_never_ends_before_its_feeder() {
    let routes = (Routes, "model,step,piece_time\nM,Cut,5\nM,Sew,1");
    let report = plan(&[routes, (Progress, "lot,step,pieces\nA,Cut,50\nA,Sew,40")]);
    assert_eq!(Vec::from_iter(report.operations.iter().map(|operation| operation.end)), [250.0, 251.0]);
}

#[test]
fn only_a_teams_latest_step_is_spared_its_setup() {
    let shop = [(Lots, "lot,family,quantity,piece_time\nA,F,10,1\nB,G,10,1"), (Routes, "model"), (Teams, "team\nOne")];
    let more = [
        (Setups, "from,to,time\n,F,7\n,G,7\nF,G,7\nG,F,7"),
        (Progress, "lot,date,pieces\nB,2027-03-03,4\nA,2027-03-02,4"),
    ];
    let report = plan(&[&shop[..], &more].concat());
    let setups = report.operations.iter().map(|operation| (&*report.lots[operation.lot].name, operation.setup));
    assert_eq!(Vec::from_iter(setups), [("B", 0.0), ("A", 7.0)]);
}

#[test]
fn a_closed_order_has_still_taught_its_team() {
    let sewing = |counts: &str| {
        let lots = (Lots, "lot,model,quantity,status\nOld,M,900,closed\nA,M,100,open");
        let report = plan(&[
            lots,
            (Teams, "team,stage\nKnife,Cut\nOne,Sew"),
            (Ramps, "day,efficiency,team\n1,0.5,One\n2,1,One"),
            (Progress, counts),
        ]);
        report.operations.iter().find(|operation| report.step_of(operation) == "Sew").unwrap().worked.round()
    };
    assert_eq!([sewing("lot,pieces"), sewing("lot,team,date,pieces\nOld,One,2027-03-03,900")], [400.0, 200.0]);
}

#[test]
fn a_wait_runs_from_the_day_that_the_lot_was_sent_and_a_return_ends_it() {
    let routes = (Routes, "model,step,time,wait\nM,Cut,1,4320\nM,Sew,10");
    let end = |counts: &str| plan(&[routes, (Progress, &format!("lot,step,team,date,pieces\n{counts}"))]).value;
    assert_eq!(end("A,Cut,Knife,2027-03-03T08:00,100"), 2880.0 + 10.0);
    assert_eq!(end("A,Cut,Knife,2027-03-03T08:00,0"), 1.0 + 2880.0 + 10.0);
    assert_eq!(end("A,Cut,Knife,2027-03-02,0\nA,Cut,Knife,2027-03-03,100"), 10.0);
}

#[test]
fn stock_falls_only_by_the_pieces_made_since_it_was_counted() {
    let left_out = |day: u8| {
        let counts = format!("lot,step,date,pieces\nA,Cut,2027-03-0{day},60");
        let supplies = (Supplies, "material,quantity,as_of\nCloth,90,2027-03-02T08:00");
        let lots = (Lots, "lot,model,quantity\nA,M,100\nB,N,5");
        let routes = (Routes, "model,step,piece_time\nM,Cut,1\nM,Sew,2\nN,Cut,1");
        plan(&[
            lots,
            routes,
            (Materials, "model,material,per_piece,step\nM,Cloth,1,Cut"),
            supplies,
            (Progress, &counts),
        ])
        .left_out
        .len()
    };
    assert_eq!([left_out(1), left_out(3)], [0, 1]);
}

#[test]
fn rejects_are_among_the_pieces_and_leave_the_order_short() {
    let report = plan(&[(Progress, "lot,step,pieces,rejects\nA,Sew,50,4")]);
    assert_eq!((left(&report), report.history.shortfalls[0].missing), ([0.0, 50.0], 4.0));
}

#[test]
fn bad_progress_is_told_once_for_each_cause_and_the_rest_is_planned() {
    for (counts, cause, pieces) in [
        ("X,Cut,,,5\nY,Cut,,,5\nA,Cut,,,5", "shop-count-of-unknown-lot", [95.0, 100.0]),
        ("A,Dye,,,5\nA,Iron,,,5\nA,Cut,,,5", "shop-count-at-unknown-step", [95.0, 100.0]),
        ("A,Cut,Nobody,,5\nA,Cut,Somebody,,5", "shop-work-of-unknown-team", [90.0, 100.0]),
        ("A,Cut,One,,5", "shop-work-of-unable-team", [95.0, 100.0]),
        ("A,Cut,,,90\nA,Cut,,,90", "shop-made-too-many", [0.0, 100.0]),
        ("A,Cut,,2027-03-05,5\nA,Cut,,2028-03-04,5\nA,Cut,,2027-03-04,7", "shop-count-to-come", [93.0, 100.0]),
        ("A,Cut,,,10\nA,Sew,,,30", "shop-later-step-ahead", [70.0, 70.0]),
    ] {
        let report = plan(&[(Progress, &format!("lot,step,team,date,pieces\n{counts}"))]);
        assert_eq!((said(&report), left(&report)), (vec![cause], pieces));
    }
}

#[test]
fn a_shop_with_nothing_left_has_an_empty_plan() {
    let report = plan(&[(Progress, "lot,pieces\nA,100")]);
    assert_eq!((report.operations.len(), report.value, &report.history.finished[..]), (0, 0.0, &["A".to_owned()][..]));
}

#[test]
fn an_assumption_gives_way_to_its_days_sheet_but_not_to_a_count_from_before_it() {
    let after = |date: &str| {
        let mut job = job(&[(Progress, &format!("lot,step,date,pieces\nA,Cut,{date},10"))]);
        job.commitments.tapped = vec![Tapped { is_assumed: true, ..tapped("Cut", "Knife", &[(march(3, 16), 50.0)]) }];
        left(&run(&job).unwrap())[0]
    };
    assert_eq!([after("2027-03-03"), after("2027-03-03T08:00")], [90.0, 40.0]);
}
