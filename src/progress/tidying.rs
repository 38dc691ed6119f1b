//! Moves the floor's entries to its archive as lots end, and back if one is taken up again.

use std::collections::BTreeSet;

use jiff::civil::DateTime;

use super::catch_up::lot_names;
use super::exchange::lists;
use crate::project::Project;
use crate::report::ScheduleReport;
use crate::tables::{Noun, fold};

/// `report` is of the project as it is. No plan changes by this: a job is given the archived work too.
pub fn tidy(project: &mut Project, report: &ScheduleReport, now: DateTime) {
    if project.floor.other_lists().is_some() || !project.floor.has_entries() {
        return;
    }
    let names = project.names.clone();
    let finished: BTreeSet<_> = report.history.finished.iter().map(|lot| fold(lot)).collect();
    let open = &lot_names(&project.tables) - &finished;
    let is_open = |key: &&str| open.contains(&fold(names.name(Noun::Lot, key)));
    let reopened: Vec<_> = project.floor.archived_lots().filter(is_open).map(String::from).collect();
    project.floor.recall(reopened.iter().map(String::as_str));
    let lots = project.floor.lots_to_put_away(&names, |lot| !open.contains(lot), now);
    if !lots.is_empty() {
        let lists = lists(project, report);
        project.floor.put_away(&lots, &lists);
        project.plan.commitments.tapped.retain(|work| work.is_assumed || !lots.contains(&fold(&work.lot)));
    }
}
