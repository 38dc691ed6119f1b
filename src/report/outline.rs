//! The little of a plan that is kept once it is handed out: enough to say what has changed, and what people were to do.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use serde_tuple::{Deserialize_tuple, Serialize_tuple};

use super::{Operation, ScheduleReport};

/// Moments are minutes from its own start.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    pub start: Option<DateTime>,
    pub lots: Vec<OutlinedLot>,
    /// Each with its stage.
    pub teams: Vec<(String, String)>,
    /// Team by team, in the order of their queues.
    pub steps: Vec<OutlinedStep>,
}

#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct OutlinedLot {
    pub name: String,
    /// None if it cannot be made.
    pub ready: Option<f64>,
    pub is_late: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct OutlinedStep {
    pub lot: usize,
    pub step: String,
    pub team: usize,
    pub start: f64,
    pub minutes: f64,
    pub pieces: Option<f64>,
}

impl Outline {
    pub fn of(report: &ScheduleReport) -> Self {
        let planned = report.lots.iter().zip(&report.lot_times).map(|(lot, times)| OutlinedLot {
            name: lot.name.clone(),
            ready: Some(times.completion),
            is_late: times.tardiness > 0.0,
        });
        let left_out = report.left_out.iter().map(|left_out| &left_out.lot);
        let left_out =
            left_out.map(|lot| OutlinedLot { name: lot.name.clone(), ready: None, is_late: lot.due.is_some() });
        let step = |operation: &Operation| OutlinedStep {
            lot: operation.lot,
            step: report.step_of(operation).into(),
            team: operation.team,
            start: operation.start,
            minutes: operation.worked,
            pieces: report.pieces(operation),
        };
        Self {
            start: report.start,
            lots: planned.chain(left_out).collect(),
            teams: report.teams.iter().map(|team| (team.name.clone(), report.stages[team.stage].clone())).collect(),
            steps: report.operations.iter().map(step).collect(),
        }
    }

    pub fn late_lots(&self) -> usize {
        self.lots.iter().filter(|lot| lot.is_late).count()
    }
}
