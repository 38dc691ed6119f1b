//! The jobs on shops with splits, resources and materials.

use super::tests::{job, tables};
use super::*;
use crate::fault::Faults;
use crate::jobs::run;
use crate::report::ScheduleReport;
use crate::search::Budget;
use crate::shop::{Goal, Method};
use crate::tables::Kind::{self, Lots, Materials, Plan, Ramps, Resources, Routes, Supplies, Teams};
use crate::tables::shop::decisions::{NamedPlan, Tapped};
use crate::tables::shop::{EXAMPLES, example_settings};

const SPLIT: [(Kind, &str); 3] = [
    (Lots, "lot,model,quantity,piece_time,split\nA,Polo,1500,12,2"),
    (Teams, "team,people\nOne,20\nTwo,20"),
    (Ramps, "day,efficiency\n1,0.4\n2,0.6\n3,0.8"),
];
const LASTING: [(Kind, &str); 3] = [
    (Lots, "lot,model\nA,Derby\nB,Derby\nC,Sandal"),
    (Routes, "model,step,time,needs\nDerby,Lasting,60,Last\nSandal,Lasting,5,"),
    (Teams, "team,stage\nOne,Lasting\nTwo,Lasting"),
];
const BOOTS: [(Kind, &str); 2] = [
    (Lots, "lot,model,quantity,time,due\nA,Boot,50,60,900\nB,Boot,50,60,100"),
    (Materials, "model,material,per_piece\nBoot,Leather,2"),
];

fn best(files: &[(Kind, &str)], more: &[(Kind, &str)]) -> SolveJob {
    SolveJob { budget: Budget::iterations(200), ..job(tables(&[files, more].concat()), Goal::Makespan, Method::Best) }
}

fn scored(job: &SolveJob, plan: Option<NamedPlan>) -> ScheduleReport {
    let SolveJob { tables, settings, commitments, .. } = job.clone();
    run(&ScoreJob { tables, settings, commitments, plan }).unwrap()
}

fn ids(faults: &Faults) -> Vec<&str> {
    faults.iter().map(|fault| &*fault.message.id).collect()
}

fn pieces(report: &ScheduleReport) -> Vec<f64> {
    report.operations.iter().map(|operation| report.pieces(operation).unwrap()).collect()
}

#[test]
fn splits_resources_and_materials_give_the_checked_values() {
    let jobs = [
        (best(&SPLIT, &[]), 910.0),
        (best(&LASTING, &[(Resources, "resource,count\nLast,1")]), 120.0),
        (best(&BOOTS, &[(Supplies, "material,quantity,date\nLeather,100,\nLeather,100,500")]), 560.0),
    ];
    for (job, minutes) in jobs {
        let report = run(&job).unwrap();
        assert!(report.optimal && (report.value - minutes).abs() < 1e-6, "{} from {}", report.value, report.bound);
    }
}

#[test]
fn a_split_says_what_it_costs_in_learning() {
    let report = run(&best(&SPLIT, &[])).unwrap();
    let relearning: f64 = report.operations.iter().map(|operation| operation.part.unwrap().relearning).sum();
    assert!((relearning - (2.0 * 910.0 - 1485.0)).abs() < 1e-6);
}

#[test]
fn a_split_that_gains_nothing_is_not_made() {
    let mut job = best(&SPLIT, &[(Lots, "lot,quantity,piece_time,split,due\nA,100,1,2,900\nB,100,1,2,900")]);
    job.settings.goal = Goal::WeightedTardiness;
    assert_eq!(pieces(&run(&job).unwrap()), [100.0, 100.0]);
}

#[test]
fn a_step_is_split_and_rejoined_by_hand_and_a_pinned_part_stays() {
    let mut job = best(&SPLIT, &[]);
    let whole = scored(&job, Some(run(&job).unwrap().plan_with_rejoin(0)));
    assert_eq!((pieces(&whole), whole.value), (vec![1500.0], 1485.0));
    let split = scored(&job, Some(whole.plan_with_split(0, 1, 400.0).unwrap()));
    assert_eq!(pieces(&split), [1100.0, 400.0]);
    job.commitments.pins = split.pins(|operation| operation.team == 1);
    assert_eq!(pieces(&run(&job).unwrap()), [1100.0, 400.0]);
}

#[test]
fn a_plan_table_splits_a_step_by_its_quantities() {
    let job = best(&SPLIT, &[(Plan, "lot,team,position,quantity\nA,One,1,1000\nA,Two,1,500")]);
    assert_eq!(pieces(&scored(&job, None)), [1000.0, 500.0]);
}

#[test]
fn a_running_part_keeps_its_pieces_and_the_rest_is_planned() {
    let mut job = best(&SPLIT, &[]);
    let at = |hour: i8| jiff::civil::datetime(2027, 3, 1, hour, 0, 0, 0);
    job.settings.start = Some(at(9));
    job.commitments.tapped.push(Tapped {
        lot: "A".into(),
        team: "Two".into(),
        spells: vec![(at(8), None)],
        counts: vec![(at(9), 40.0)],
        part: Some(600.0),
        ..Tapped::default()
    });
    let report = run(&job).unwrap();
    assert_eq!((pieces(&report), report.operations[1].made), (vec![900.0, 560.0], Some(40.0)));
    assert_eq!(scored(&job, Some(report.plan())).operations, report.operations);
}

#[test]
fn bad_input_is_told_and_the_rest_is_planned() {
    let cases = [
        (best(&LASTING, &[]), &["shop-unknown-resources"][..], 3),
        (
            best(&LASTING, &[(Resources, "resource,count\nLast,0")]),
            &["shop-none-of-resource", "shop-lacks-resource", "shop-lacks-resource"],
            1,
        ),
        (
            best(&SPLIT, &[(Lots, "lot,quantity,piece_time,split,min_split\nA,9,1,2,10")]),
            &["shop-min-split-too-large"],
            1,
        ),
        (best(&BOOTS, &[(Supplies, "material,quantity\nLeather,130")]), &["shop-lacks-material"], 1),
    ];
    for (job, warnings, operations) in cases {
        let report = run(&job).unwrap();
        assert_eq!((&ids(&report.warnings)[..], report.operations.len()), (warnings, operations));
    }
    assert_eq!(
        ids(&run(&best(&BOOTS, &[])).unwrap_err()),
        ["shop-lacks-in-all", "shop-lacks-material", "shop-lacks-material"]
    );
}

#[test]
fn the_less_urgent_lot_is_left_out_with_what_it_lacks() {
    let report = run(&best(&BOOTS, &[(Supplies, "material,quantity\nLeather,130")])).unwrap();
    let lot = &report.left_out[0];
    assert_eq!((lot.lot.name.as_str(), &lot.materials[..], lot.needed_by), ("A", &[(0, 70.0)][..], 840.0));
}

#[test]
fn what_the_lots_lack_adds_up_to_what_has_to_be_bought() {
    let lots = (Lots, "lot,model,quantity,time,due\nA,Boot,60,5,10\nB,Boot,75,5,20\nC,Boot,10,5,30");
    let report = run(&best(&BOOTS, &[lots, (Supplies, "material,quantity\nLeather,100")])).unwrap();
    let lacked: Vec<_> = report.left_out.iter().map(|lot| lot.materials[0].1).collect();
    assert_eq!(lacked, [40.0, 150.0]);
}

#[test]
fn a_quote_waits_for_its_material_and_is_refused_without_any() {
    let quote = |supplies: &str| {
        let job = best(&BOOTS, &[(Supplies, supplies)]);
        let lot = [("lot", "C"), ("model", "Boot"), ("quantity", "50"), ("time", "10")];
        let lot = lot.map(|(key, text)| (key.into(), text.into())).to_vec();
        run(&QuoteJob { plan: Some(run(&job).unwrap().plan()), tables: job.tables, lot, ..QuoteJob::default() })
    };
    let offers = quote("material,quantity,date\nLeather,200,\nLeather,100,700").unwrap();
    assert_eq!((offers.gentle.completion, offers.rush.completion), (710.0, 10.0));
    assert_eq!(ids(&quote("material,quantity\nLeather,200").unwrap_err())[0], "shop-quote-uncovered");
}

#[test]
fn late_lots_gives_one_up_to_save_the_rest() {
    let mut job = best(&[(Lots, "lot,time,due\nA,10,10\nB,4,11\nC,4,12")], &[]);
    job.settings.goal = Goal::LateLots;
    let report = run(&job).unwrap();
    assert_eq!((report.value, report.optimal, report.metrics.weighted_tardiness), (1.0, true, 8.0));
}

#[test]
fn just_in_time_ends_each_lot_a_margin_early_and_delays_none_that_cannot() {
    for goal in [Goal::Makespan, Goal::WeightedTardiness] {
        let mut job = best(&[(Lots, "lot,time,due\nA,60,1000\nB,60,500\nC,60,70")], &[]);
        job.settings.goal = goal;
        job.settings.just_in_time = Some(30.0);
        let ends: Vec<_> = run(&job).unwrap().lot_times.iter().map(|times| times.completion).collect();
        assert_eq!(ends, [970.0, 470.0, 60.0]);
    }
}

#[test]
fn the_boot_plant_uses_everything_and_its_plan_survives_by_name() {
    let example = EXAMPLES.iter().find(|example| example.key == "boot-plant").unwrap();
    let mut job =
        SolveJob { budget: Budget::iterations(150), ..job(example.tables(), Goal::WeightedTardiness, Method::Best) };
    job.settings = example_settings(example, job.settings);
    let report = run(&job).unwrap();
    assert_eq!(report.warnings, []);
    assert!(report.operations.iter().any(|operation| operation.part.is_some()));
    assert_eq!(scored(&job, Some(report.plan())).lot_times, report.lot_times);
}
