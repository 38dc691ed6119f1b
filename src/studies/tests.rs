use super::cases::fortnights::{GARMENTS, generate};
use super::lessons::{teach, variants};
use super::*;
use crate::fault::Arg;
use crate::i18n::Language::{self, English};
use crate::plant::{Horizon, Problem};
use crate::search::Rng;

/// The study's table after these cases: a figure by its row, its name and whose it is.
fn rerun(study: Study, cases: impl IntoIterator<Item = usize>) -> impl Fn(usize, &str, &str) -> f64 {
    let layout = Layout::of(study, English);
    let mut tally = Tally::default();
    cases.into_iter().for_each(|case| cases::run(study, Effort::Quick, 0, case, &mut tally).unwrap());
    move |row, figure, by| {
        let column = layout.columns.iter().find(|column| (column.figure, column.by) == (figure, by)).unwrap();
        layout.value(&tally, row, column).unwrap()
    }
}

#[test]
fn the_heuristics_miss_the_enumerated_optimum_by_the_checked_amounts() {
    let figure = rerun(Study::Enumeration, 0..150);
    for (row, checked) in [6.2, 2.4, 5.7, 17.1].into_iter().enumerate() {
        assert!((figure(row, "deviation", "variance") / checked - 1.0).abs() < 0.3, "H{}", row + 1);
    }
    assert!(figure(4, "deviation", "sd").abs() < 1e-6);
    let named = [0, 1, 2, 3].map(|row| figure(row, "imbalance", "named-teams"));
    assert!(named[0] < named[2] && named[2] < named[3] && named[3] < named[1], "the published order: {named:?}");
}

#[test]
fn the_shoe_plant_has_its_checked_makespans() {
    let figure = rerun(Study::RandomPlans, [0, 5, 6]);
    assert_eq!([0, 5].map(|row| figure(row, "minutes", "makespan").round()), [15_273.0, 15_282.0]);
    assert!(figure(0, "saving", "makespan") > 10.0 && figure(6, "saving", "completion") == 0.0);
}

#[test]
fn atctc_repeats_less_than_atc() {
    let figure = rerun(Study::Saturation, 0..24);
    assert!(figure(12, "saturation", "atctc") < figure(12, "saturation", "atc") - 5.0);
    assert!(figure(8, "tardiness", "atc") > 300.0 && figure(0, "tardiness", "atc") < 5.0);
}

#[test]
fn the_first_flow_method_wins_and_the_optimiser_beats_it() {
    let figure = rerun(Study::FlowShops, [0, 24].into_iter().chain(144..288));
    assert!(figure(0, "success", "rerun") > 60.0 && figure(3, "success", "rerun") < 2.0);
    assert!(figure(4, "relative", "mean") < 0.0);
}

#[test]
fn generated_lines_are_solved_with_proof() {
    let figure = rerun(Study::Groups, [0, 13, 30]);
    for row in [0, 13, 30] {
        assert_eq!(figure(row, "people", "optimiser"), figure(row, "bound", "proved"));
        assert!(figure(row, "people", "optimiser") >= figure(row, "bound", "work"));
    }
}

#[test]
fn generated_fortnights_have_the_published_totals() {
    for (seed, totals) in (0..).zip(&published::FORTNIGHTS) {
        let problem = Problem::new(generate(totals, GARMENTS[0], &mut Rng::new(seed)), Horizon::default()).unwrap();
        assert_eq!((problem.lots.len(), problem.tasks.len()), (totals.lots, totals.tasks));
        assert_eq!(problem.plant.orders.iter().map(|order| order.quantity).sum::<f64>(), totals.pieces);
        assert!((problem.lots.iter().map(|lot| lot.work).sum::<f64>() - totals.minutes).abs() < 1e-3);
        let machines: usize = problem.lines().iter().flat_map(|line| &line.machines).sum();
        assert_eq!((machines, problem.lines().iter().map(|line| line.operators).sum()), (948, 428));
    }
    let figure = rerun(Study::Fortnights, [7]);
    assert!(figure(7, "occupancy", "rerun") > 60.0 && figure(7, "overrun", "optimiser") == 0.0);
    assert_eq!((figure(12, "occupancy", "plant") * 100.0).round(), 5444.0);
}

#[test]
fn tallies_add_up_across_lanes() {
    let mut one = Tally::default();
    let mut other = Tally::default();
    [2.0, 4.0].into_iter().for_each(|value| one.add(1, 2, value));
    other.add(1, 2, 6.0);
    one.absorb(&other);
    assert_eq!((one.mean(1, 2), one.deviation(1, 2), one.mean(0, 0)), (Some(4.0), Some(2.0), None));
}

#[test]
fn every_lesson_and_table_has_its_words() {
    for (paper, language) in Paper::ALL.into_iter().flat_map(|paper| Language::ALL.map(|language| (paper, language))) {
        let mut words = variants(paper, language);
        for variant in 0..words.len().max(1) {
            let lesson = teach(paper, variant, language).unwrap();
            assert!(lesson.steps.iter().flat_map(|step| &step.blocks).all(|block| block.row < lesson.rows.len()));
            words.extend(lesson.steps.iter().map(|step| language.message(&step.caption)));
            words.extend(lesson.headers.iter().map(|header| language.t(&format!("methods-head-{header}"))));
        }
        for layout in paper.studies().iter().map(|&study| Layout::of(study, language)) {
            words.extend(layout.columns.iter().map(|column| language.t(&format!("methods-figure-{}", column.figure))));
            words.extend(layout.columns.iter().map(|column| language.t(&format!("methods-by-{}", column.by))));
            words.extend(layout.rows);
        }
        assert_eq!(words.iter().find(|text| text.contains(['⟦', '{'])), None);
    }
}

#[test]
fn a_lesson_has_its_names_in_the_language_and_the_same_picture() {
    for (paper, name) in [(Paper::LearningCurves, "Fácil"), (Paper::GarmentPlant, "Reta")] {
        let [english, portuguese] = Language::ALL.map(|language| teach(paper, 0, language).unwrap());
        assert!(portuguese.legend.iter().any(|label| Language::Portuguese.message(label) == name));
        assert_eq!(english.steps.last().unwrap().blocks, portuguese.steps.last().unwrap().blocks);
    }
}

#[test]
fn the_three_stations_need_ten_people_unmoved_and_nine_with_one_move() {
    let last = teach(Paper::WorkGroups, 0, Language::English).unwrap().steps.pop().unwrap().caption;
    assert_eq!(last.args.into_iter().map(|arg| arg.1).collect::<Vec<_>>(), [9.0, 10.0, 1.0].map(Arg::Number));
}
