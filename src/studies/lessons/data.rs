//! The lessons' examples, as projects that the planner can open.

use crate::i18n::Language;
use crate::plant::Horizon;
use crate::project::Project;
use crate::shop::{Goal, Method};
use crate::studies::Paper;
use crate::tables::{Kind, clean_csv, translated};

macro_rules! example {
    ($path:literal) => {
        include_str!(concat!("../../../static/examples/", $path))
    };
}

/// The paper's own first.
const CYCLES: [f64; 3] = [6.0, 7.0, 5.0];

fn methods(paper: Paper) -> &'static [Method] {
    match paper {
        Paper::LearningCurves => &[Method::H1, Method::H2, Method::H3, Method::H4],
        Paper::Atctc => &[Method::Atctc, Method::Atc],
        Paper::FlowShop => &[Method::MmFt1, Method::MmFt2, Method::MmFt3, Method::MmFt4],
        Paper::WorkGroups | Paper::GarmentPlant => &[],
    }
}

pub(super) fn cycle(variant: usize) -> f64 {
    CYCLES.get(variant).copied().unwrap_or(CYCLES[0])
}

/// The names of the ways in which a lesson can be worked; none if there is only one.
pub fn variants(paper: Paper, language: Language) -> Vec<String> {
    match paper {
        Paper::WorkGroups => CYCLES.map(|cycle| language.t_with("methods-cycle", &[("cycle", cycle.into())])).into(),
        _ => methods(paper).iter().map(|method| language.t(&format!("shop-method-{}", method.key()))).collect(),
    }
}

fn files(paper: Paper) -> &'static [(Kind, &'static str)] {
    match paper {
        Paper::LearningCurves => {
            &[(Kind::Lots, example!("lessons/shoes-lots.csv")), (Kind::Curves, example!("shoe-plant/curves.csv"))]
        }
        Paper::Atctc => &[(Kind::Lots, example!("lessons/complexity-lots.csv"))],
        Paper::FlowShop => &[
            (Kind::Lots, example!("lessons/flow-lots.csv")),
            (Kind::Teams, example!("lessons/flow-teams.csv")),
            (Kind::Times, example!("lessons/flow-times.csv")),
            (Kind::Setups, example!("lessons/flow-setups.csv")),
        ],
        Paper::WorkGroups => crate::tables::line::THREE_STATIONS.files,
        Paper::GarmentPlant => &[
            (Kind::Jobs, example!("lessons/garments-jobs.csv")),
            (Kind::JobTasks, example!("lessons/garments-job-tasks.csv")),
            (Kind::Lines, example!("lessons/garments-lines.csv")),
            (Kind::LineMachines, example!("lessons/garments-line-machines.csv")),
            (Kind::Precedence, example!("lessons/garments-precedence.csv")),
        ],
    }
}

/// The example with the settings that give the lesson's plan.
pub fn project(paper: Paper, variant: usize, language: Language) -> Project {
    let tables = files(paper).iter().map(|&(kind, text)| (kind, clean_csv(kind, text))).collect();
    let mut project = Project { tables: translated(&tables, language), ..Project::default() };
    project.schedule.method = methods(paper).get(variant).copied().unwrap_or_default();
    match paper {
        Paper::LearningCurves => project.schedule.goal = Goal::Makespan,
        Paper::Atctc => project.schedule.goal = Goal::WeightedTardiness,
        Paper::FlowShop => project.schedule.goal = Goal::MeanFlow,
        Paper::WorkGroups => project.line.aim_at(cycle(variant)),
        Paper::GarmentPlant => {
            project.plant.settings.horizon = Horizon { days: 1.0, ..Horizon::default() };
            project.plant.settings.method = crate::project::plant::Method::Nsga2;
        }
    }
    project
}
