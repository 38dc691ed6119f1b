//! A small example of each paper's method, step by step, worked by the planner's own solvers.

mod allocation;
mod balancing;
mod data;
mod dispatching;
mod flow;
mod garments;
mod shop;

use serde::{Deserialize, Serialize};

pub use data::{project, variants};

use super::Paper;
use crate::fault::{Arg, Faults, Message};
use crate::i18n::Language;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    /// The example's data. Headers are translations `methods-head-{…}`.
    pub headers: Vec<String>,
    pub facts: Vec<Vec<Arg>>,
    /// The picture's rows, and what its colours stand for.
    pub rows: Vec<Message>,
    pub legend: Vec<Message>,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub caption: Message,
    pub blocks: Vec<Block>,
    /// The row of the facts that the step is about.
    pub fact: Option<usize>,
    /// A cycle time or horizon to mark, in minutes.
    pub limit: Option<f64>,
}

/// A bar of the picture, in minutes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Block {
    pub row: usize,
    pub label: String,
    pub colour: usize,
    pub setup: Option<(f64, f64)>,
    pub start: f64,
    pub end: f64,
    pub due: Option<f64>,
}

messages! {
    enum Label {
        Name { name: String } = "methods-name",
        Team = "learning-team",
        Complexity { name: String } = "methods-complexity",
        Station { name: String } = "methods-station",
        FromStation { name: String } = "methods-from-station",
        InHouse { number: usize } = "methods-in-house-operator",
        Outside { number: usize } = "methods-outside-operator",
    }
}

impl Lesson {
    fn new(headers: &[&str], facts: Vec<Vec<Arg>>) -> Self {
        Self { headers: headers.iter().map(|&header| header.into()).collect(), facts, ..Self::default() }
    }

    fn show(&mut self, caption: impl Into<Message>, blocks: &[Block], fact: Option<usize>) {
        self.steps.push(Step { caption: caption.into(), blocks: blocks.into(), fact, limit: None });
    }
}

fn names(names: &[String]) -> Vec<Message> {
    names.iter().map(|name| Label::Name { name: name.clone() }.into()).collect()
}

/// `variant` is an index into the paper's [`variants`].
pub fn teach(paper: Paper, variant: usize, language: Language) -> Result<Lesson, Faults> {
    let project = project(paper, variant, language);
    match paper {
        Paper::LearningCurves => Ok(allocation::teach(&shop::Worked::new(&project)?)),
        Paper::Atctc => Ok(dispatching::teach(&shop::Worked::new(&project)?)),
        Paper::FlowShop => Ok(flow::teach(&shop::Worked::new(&project)?)),
        Paper::WorkGroups => balancing::teach(&project.tables, data::cycle(variant)),
        Paper::GarmentPlant => garments::teach(&project),
    }
}
