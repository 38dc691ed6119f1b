//! What a new plan has to respect of the floor's progress.

use jiff::civil::DateTime;

use super::{State, Work};
use crate::calendar::elapsed;
use crate::jobs::schedule::ScheduleReport;
use crate::project::schedule::{Commitments, Finished, Running};
use crate::shop::Goal;

/// The minutes that moving a lot must gain unless the planner says otherwise: a fiftieth of the
/// time of a lot.
pub fn default_gain(report: &ScheduleReport) -> f64 {
    let minutes: f64 = report.operations.iter().map(|operation| operation.worked).sum();
    (minutes / report.operations.len().max(1) as f64 / 50.0).ceil()
}

/// Finished lots stay, begun ones keep their team, and nothing else starts before now. Each move
/// costs `gain` minutes of one lot's end. There are no pins.
pub fn commitments(works: &[Work], report: &ScheduleReport, start: DateTime, now: DateTime, gain: f64) -> Commitments {
    // A tablet's clock may be ahead of the planner's.
    let now = works.iter().map(|work| work.last_entry).fold(now, DateTime::max);
    let move_cost = if report.goal == Goal::MeanFlow { gain / report.lots.len().max(1) as f64 } else { gain };
    let mut commitments = Commitments { now: elapsed(start, now).max(0.0), move_cost, ..Commitments::default() };
    for work in works {
        let (lot, team, stage) = (work.lot.clone(), work.post.team.clone(), work.post.stage.clone());
        let began = elapsed(start, work.started);
        match work.state {
            State::Finished(end) => {
                commitments.finished.push(Finished {
                    lot,
                    step: String::new(),
                    team,
                    stage,
                    start: began,
                    end: elapsed(start, end),
                });
            }
            _ => commitments.running.push(Running {
                lot,
                step: String::new(),
                team,
                stage,
                start: began,
                pieces: work.pieces(),
            }),
        }
    }
    commitments
}
