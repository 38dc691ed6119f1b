//! Brings a project up to the present before it is planned again.

use std::collections::BTreeSet;

use jiff::civil::DateTime;

use super::silence::silences;
use crate::floor::{FirstSteps, Log, Work};
use crate::project::Project;
use crate::report::ScheduleReport;
use crate::tables::shop::decisions::Tapped;
use crate::tables::{Kind, Tables, fold};

/// What the teams have reported on the project's lots, and what those that have not are taken to have done. Work on lots
/// that have left the tables is history.
pub fn works(project: &Project) -> [Vec<Work>; 2] {
    let saved = project.plan.current.as_ref().filter(|_| project.floor.other_lists().is_none());
    let Some(saved) = saved.filter(|_| !project.floor.log.is_empty() || !project.plan.assumptions.is_empty()) else {
        return Default::default();
    };
    let mut assumed = Log::default();
    for assumption in
        project.plan.assumptions.iter().filter(|assumption| assumption.holds(&project.floor, &project.names))
    {
        assumed.merge(&assumption.entries);
    }
    let steps = FirstSteps::of_plan(&saved.plan);
    let lots = lot_names(&project.tables);
    let teams: BTreeSet<_> = saved.plan.queues.iter().map(|queue| fold(&queue.team)).collect();
    [&project.floor.log.named(&project.names), &assumed].map(|log| {
        let mut works = Work::all(&log.timeline(project.floor.since), &steps);
        works.retain(|work| lots.contains(&fold(&work.lot)) && teams.contains(&fold(&work.post.team)));
        works
    })
}

/// A part that is finished has left the plan, so its pieces are remembered from the time before.
fn tapped(project: &Project) -> Vec<Tapped> {
    let key = |work: &Tapped| [&work.lot, &work.step, &work.team].map(|name| fold(name));
    let known = project.plan.commitments.tapped.iter().filter_map(|work| Some((key(work), work.part?)));
    let parts: std::collections::BTreeMap<_, _> = known.collect();
    let [reported, assumed] = works(project);
    let all = reported.iter().map(|work| work.tapped(false)).chain(assumed.iter().map(|work| work.tapped(true)));
    all.map(|work| Tapped { part: parts.get(&key(&work)).copied().or(work.part), ..work }).collect()
}

/// Whether the floor has reported what the plan does not yet know.
pub fn is_behind(project: &Project) -> bool {
    project.floor.other_lists().is_none() && tapped(project) != project.plan.commitments.tapped
}

/// The plan begins now, from all that is known to be done. One with no dates began when the floor did.
pub fn catch_up(project: &mut Project, now: DateTime) {
    if project.floor.other_lists().is_none() {
        project.plan.commitments.tapped = tapped(project);
    }
    if let Some(began) = first_tap(&project.plan.commitments.tapped).filter(|_| project.schedule.start.is_none()) {
        project.set_start(Some(began.min(now)));
    }
    project.plan.commitments.holds |= project.plan.current.is_some() && is_of_another_day(project, now);
    project.begin_at(now);
    project.plan.assumptions.retain(|assumption| assumption.holds(&project.floor, &project.names));
}

fn first_tap(works: &[Tapped]) -> Option<DateTime> {
    works.iter().filter_map(|work| Some(work.spells.first()?.0)).min()
}

/// Whether the plan began on an earlier day.
pub fn is_of_another_day(project: &Project, now: DateTime) -> bool {
    project.schedule.start.is_some_and(|start| start.date() < now.date())
}

/// Moves on to a new day. The plan that stood at the end of the last, of which this is the report, is the one that people
/// work to, unless another was handed out on that day or it is still not known what came of an earlier one.
pub fn turn_the_day(project: &mut Project, report: &ScheduleReport, now: DateTime) {
    let Some(start) = report.start.filter(|_| is_of_another_day(project, now)) else { return };
    let handed_out = project.plan.handed_out.as_ref();
    if handed_out.is_none_or(|old| old.at.date() < start.date() && silences(project, report, start).is_empty()) {
        project.hand_out(report, start);
    }
    catch_up(project, now);
}

pub(super) fn lot_names(tables: &Tables) -> BTreeSet<String> {
    let kinds: &[Kind] = if tables.row_count(Kind::Lots) > 0 { &[Kind::Lots] } else { &[Kind::Routes, Kind::Times] };
    kinds.iter().filter_map(|&kind| tables.get(kind)).flat_map(|table| table.cells("lot").map(fold)).collect()
}
