use super::*;
use crate::i18n::Language;
use crate::jobs::run;
use crate::jobs::schedule::ScoreJob;
use crate::learning::families::suggested;
use crate::tables::export::{csv, input_sheet};
use crate::tables::import::{File, Options, import};
use crate::tables::learning::{EXAMPLES, read_curves, read_spread};
use crate::tables::{Kind, Noun, Reader, Tables, clean_csv};

fn tables(files: &[(Kind, &str)]) -> Tables {
    files.iter().map(|&(kind, text)| (kind, clean_csv(kind, text))).collect()
}

fn fit(tables: Tables) -> FitReport {
    run(&FitJob { tables, ..FitJob::default() }).unwrap()
}

fn families(tables: &Tables) -> FamiliesReport {
    run(&FamiliesJob { tables: tables.clone(), seed: 0 }).unwrap()
}

#[test]
fn the_example_gives_back_the_lot_times_it_was_generated_from() {
    let published = include_str!("../../../static/examples/shoe-plant/curves.csv");
    let before = tables(&[(Kind::Curves, &format!("{published}Team 9,Easy,1,2,3"))]);
    let report = fit(EXAMPLES[0].tables());
    let mut after = before.clone();
    assert_eq!((report.write_into(&mut after), after.row_count(Kind::Curves)), (9, 10));
    let old = Reader::new(&before);
    let new = Reader::new(&after);
    for (old, new) in read_curves(&old).iter().zip(read_curves(&new)) {
        assert!((new.curve.minutes(400.0) / old.curve.minutes(400.0) - 1.0).abs() < 0.03);
        let fitted =
            report.curves.iter().find(|curve| (curve.team.as_str(), curve.family.as_str()) == (new.team, new.family));
        let variance = fitted.map(|curve| curve.fit.as_ref().unwrap().estimate.spread.covariance(2, 2));
        let kept = read_spread(&new).map(|spread| spread.covariance(2, 2));
        assert!((kept.unwrap_or(1.0) / variance.unwrap_or(1.0) - 1.0).abs() < 1e-5);
    }
}

#[test]
fn the_band_holds_the_curve_and_all_five_models_are_ranked() {
    let judged =
        run(&JudgeJob { fit: FitJob { tables: EXAMPLES[0].tables(), ..FitJob::default() }, curve: 1 }).unwrap();
    assert!(judged.band.len() > 50 && judged.band.iter().all(|[_, height, low, high]| low < height && height < high));
    assert!(judged.ranking.len() == 5 && judged.ranking.is_sorted_by(|a, b| a.aicc <= b.aicc));
}

#[test]
fn bad_observations_name_their_rows() {
    let text = "team,family,minute,units,unit,time\nA,x,10,-1\nA,x,20\nA,x,30,4\nA,x,30,5\nB,x,0,2\nC,x,,,0,2";
    let faults = run(&FitJob { tables: tables(&[(Kind::Observations, text)]), ..FitJob::default() }).unwrap_err();
    let mut found: Vec<_> = faults.iter().map(|fault| (fault.place.row.unwrap(), fault.message.id.as_str())).collect();
    found.sort();
    let ids = [
        "cell-negative",
        "learning-no-value",
        "learning-minute-twice",
        "learning-units-in-no-time",
        "learning-unit-below-one",
    ];
    assert_eq!(found, [2, 3, 5, 6, 7].into_iter().zip(ids).collect::<Vec<_>>());
    assert_eq!(run(&FitJob::default()).unwrap_err()[0].message.id, "learning-no-observations");
}

#[test]
fn counts_of_a_model_are_a_run_of_its_family() {
    let counts = "team,family,minute,units\nA,M1,10,3\nA,M1,20,5\na,m2,20,6\nA,M2,10,4\nA,M3,10,4";
    let report = fit(tables(&[(Kind::Observations, counts), (Kind::Models, "model,family\nM1,Boots\nM2,Boots")]));
    let found: Vec<_> = report.curves.iter().map(|curve| (curve.family.as_str(), curve.runs, curve.points)).collect();
    assert_eq!(found, [("Boots", 2, 4), ("M3", 1, 1)]);
    assert!(report.curves[0].findings.iter().any(|finding| finding.id == "learning-sorted"));
}

#[test]
fn families_keep_their_names_through_regrouping_and_renaming() {
    let mut tables = EXAMPLES[0].tables();
    let report = families(&tables);
    let mut placed = tables.clone();
    report.write_nearest(&mut placed);
    assert_ne!(placed, tables);
    assert_eq!((report.missing(), families(&placed).missing()), (1, 0));
    report.write_grouping(&mut tables, suggested(&report.groupings).unwrap(), |number| format!("F{number}"));
    assert_eq!(placed, tables);

    report.write_grouping(&mut tables, &report.groupings[2], |number| format!("F{number}"));
    tables.respell(&|noun, name| (noun == Noun::Style && name == "Easy").then(|| "Plain".into()), |_| true);
    let mut names = families(&tables).families;
    names.sort();
    assert_eq!(names, ["F1", "Hard", "Medium", "Plain"]);
    assert_eq!(fit(tables).curves[0].family, "Plain");
}

#[test]
fn a_slip_in_a_column_of_numbers_is_a_fault_and_descriptions_are_left_out() {
    let models =
        |last: &str| tables(&[(Kind::Models, &format!("model,parts,note\nA,1,red\nB,2,blue\nC,{last},green"))]);
    assert_eq!(run(&FamiliesJob { tables: models("l2"), seed: 0 }).unwrap_err()[0].place.row, Some(4));
    assert_eq!(families(&models("12")).attributes, ["parts"]);
}

#[test]
fn lots_on_one_curve_share_its_error() {
    // Team A's rate is 2 ± 0.2, so its 200 minutes are log-normal with σ = 0.1: P90 = 200·exp(0.128) = 227.3.
    let tables = tables(&[
        (
            Kind::Curves,
            "team,family,k,p,r,uncertainty\nA,x,2,1,0,hyperbolic 0.2 0 0 0 0 0\nB,x,2,1,0\nC,x,2,1,0,wright 1",
        ),
        (Kind::Lots, "lot,family,quantity,due\n1,x,200\n2,x,200,200\n3,x,100"),
        (Kind::Plan, "lot,team,position\n1,A,1\n2,A,2\n3,B,1"),
    ]);
    let job = RiskJob { score: ScoreJob { tables, ..ScoreJob::default() }, seed: 0 };
    let report = run(&job).unwrap();
    assert!((report.plan.p50 - 200.0).abs() < 2.0 && (report.plan.p90 - 227.3).abs() < 2.5, "{:?}", report.plan);
    assert!((report.lots[1].late.unwrap() - 0.5).abs() < 0.04);
    assert_eq!((report.uncertain, report.lots[2].finish.p90, report.warnings.len()), (2, 50.0, 1));
    assert_eq!(run(&job).unwrap(), report);
}

#[test]
fn the_uncertainty_survives_export_and_import() {
    let mut sent = Tables::default();
    fit(EXAMPLES[0].tables()).write_into(&mut sent);
    let spreads = |tables: &Tables| {
        Vec::from_iter(read_curves(&Reader::new(tables)).iter().map(|row| (row.curve, read_spread(row).unwrap())))
    };
    for language in Language::ALL {
        let text = csv(&input_sheet(Kind::Curves, sent.get(Kind::Curves).unwrap(), language), language);
        let back = import(&[File { name: "curves.csv".into(), bytes: text.into_bytes().into() }], &Options::default());
        assert_eq!(spreads(&back.tables), spreads(&sent));
    }
}
