//! Teams of which nothing has been reported, which is not to say that they made nothing.

use std::collections::BTreeMap;

use jiff::civil::DateTime;

use super::catch_up::works;
use crate::calendar::{DAY, date_time, elapsed};
use crate::floor::{Action, Assumption, Dispatch, Entry, Log, Post, Tap, TaskKey, Work};
use crate::project::Project;
use crate::report::{Outline, ScheduleReport};
use crate::review::{Dates, Links};
use crate::sort::Sorting;
use crate::tables::Area;

/// Word of a team is news for so many of its working minutes: half a shift.
const FRESH_MINUTES: f64 = 240.0;
/// Less planned work than this is not worth a question.
const LEAST_MINUTES: f64 = 15.0;

/// A team that the plan has had at work since it was last heard of.
#[derive(Clone, Debug, PartialEq)]
pub struct Silence {
    pub post: Post,
    pub heard: Option<DateTime>,
    pub since: DateTime,
    /// The working minutes that the plan gave it since.
    pub minutes: f64,
}

/// `report` is of the project's plan, and may begin later than the one that people were given.
pub fn silences(project: &Project, report: &ScheduleReport, now: DateTime) -> Vec<Silence> {
    let Some(floor) = Floor::of(project, report, now) else { return Vec::new() };
    let teams: Vec<_> = floor.quiet.keys().copied().collect();
    let silence = |(team, (minutes, _)): (usize, (f64, Log))| {
        let (heard, since) = floor.quiet[&team];
        let at = |minute: f64| date_time(floor.start, minute);
        Silence { post: Post::of(report, team), heard: heard.map(at), since: at(since), minutes }
    };
    floor.work_to_plan(&teams).into_iter().map(silence).filter(|silence| silence.minutes >= LEAST_MINUTES).collect()
}

/// Takes the planner's word that these of the silent teams have worked to plan, and that the others have made nothing.
pub fn answer(project: &mut Project, report: &ScheduleReport, on_plan: &[Post], now: DateTime) {
    if let Some(floor) = Floor::of(project, report, now) {
        let is_on_plan = |&team: &usize| on_plan.contains(&Post::of(report, team));
        let teams: Vec<_> = floor.quiet.keys().copied().filter(is_on_plan).collect();
        let assumption = |(team, (_, entries)): (usize, (f64, Log))| {
            let post = Post::of(report, team);
            Assumption { known: project.floor.versions_of(&post.key(&project.names)), post, entries }
        };
        let assumptions: Vec<_> = floor.work_to_plan(&teams).into_iter().map(assumption).collect();
        project.plan.assumptions.extend(assumptions);
    }
    project.plan.answered_until = Some(now);
}

/// Moments are minutes from the report's start.
struct Floor<'a> {
    report: &'a ScheduleReport,
    start: DateTime,
    now: f64,
    /// What people were to do.
    plan: Outline,
    /// The teams that have no fresh news: when each was last heard of, and from when its work is not known.
    quiet: BTreeMap<usize, (Option<f64>, f64)>,
    /// The pieces left of each step that is reported or assumed, and its end if it has one.
    begun: BTreeMap<TaskKey, (Option<f64>, Option<f64>)>,
}

/// How far an operation is taken to be.
#[derive(Clone, Copy)]
struct Reach {
    start: f64,
    end: Option<f64>,
}

impl<'a> Floor<'a> {
    fn of(project: &Project, report: &'a ScheduleReport, now: DateTime) -> Option<Self> {
        let [reported, assumed] = works(project);
        let first_tap = reported.first().map(|work| work.started);
        let start = report.start.or(first_tap)?;
        let minute = |moment: DateTime| elapsed(start, moment);
        let plan = match &project.plan.handed_out {
            Some(handed_out) => handed_out.outline.clone(),
            None => first_tap.map(|_| Outline::of(report))?,
        };
        let plan = Outline { start: plan.start.or(first_tap).or(Some(start)), ..plan };
        let mut floor = Self { report, start, now: minute(now), plan, quiet: BTreeMap::new(), begun: BTreeMap::new() };
        let began = floor.plan.start.map_or(0.0, minute);
        let told = [report.history.told_until, project.plan.answered_until.map(minute)].into_iter().flatten();
        for team in 0..report.teams.len() {
            let post = Post::of(report, team).folded();
            let own = reported.iter().filter(|work| work.post.folded() == post).map(|work| minute(work.last_entry));
            let heard = own.chain(told.clone()).reduce(f64::max);
            let since = heard.map_or(began, |heard| heard.max(began));
            // Where other teams' tablets speak, a team that says nothing at all stands out at once.
            let is_fresh = floor.worked(team, heard.unwrap_or(began), floor.now) < FRESH_MINUTES;
            if !is_fresh || (heard.is_none() && first_tap.is_some()) {
                floor.quiet.insert(team, (heard, since));
            }
        }
        if !floor.quiet.is_empty() && reported.len() + assumed.len() > 0 {
            floor.note_begun(project, reported.iter().chain(&assumed));
        }
        Some(floor)
    }

    fn note_begun<'w>(&mut self, project: &Project, works: impl Iterator<Item = &'w Work>) {
        let sheets = Dispatch::of_schedule(self.report, &project.tables.of(Area::Shop)).sheets;
        let tickets =
            sheets.iter().flat_map(|sheet| sheet.tickets.iter().map(|ticket| (sheet.task(ticket), ticket.quantity)));
        let quantities: BTreeMap<_, _> = tickets.collect();
        for work in works {
            let quantity = quantities.get(&work.task()).copied().flatten();
            let (left, end) = self.begun.entry(work.task()).or_insert((quantity, None));
            *left = left.map(|left| (left - work.pieces()).max(0.0));
            *end = work.end().map(|end| elapsed(self.start, end)).or(*end);
        }
    }

    /// What these teams would have tapped by working to plan up to now, and their minutes at it. No step begins before
    /// its lot has reached it.
    fn work_to_plan(&self, teams: &[usize]) -> BTreeMap<usize, (f64, Log)> {
        let report = self.report;
        let links = Links::of(report);
        let key_at = |index: usize| TaskKey::of(report, &report.operations[index]);
        let mut reaches: Vec<_> = (0..report.operations.len())
            .map(|index| self.begun.get(&key_at(index)).map(|&(_, end)| Reach { start: f64::MIN, end }))
            .collect();
        let mut free: BTreeMap<_, _> = teams.iter().map(|&team| (team, self.quiet[&team].1)).collect();
        let mut done: BTreeMap<usize, (f64, Log)> = BTreeMap::new();
        for (index, team, planned_start, pace) in self.planned_steps() {
            let Some(free) = free.get_mut(&team).filter(|_| reaches[index].is_none_or(|reach| reach.end.is_none()))
            else {
                continue;
            };
            let operation = &report.operations[index];
            let (mut from, mut is_fed_whole) = (Some(planned_start.max(*free)), true);
            for feeder in links.before(index) {
                let task = &report.tasks[report.operations[feeder].task];
                let reach = reaches[feeder].or(operation.made.and(Some(Reach { start: f64::MIN, end: None })));
                let arrives = reach.and_then(|reach| if task.batch.is_some() { Some(reach.start) } else { reach.end });
                from = from.zip(arrives).map(|(from, arrives)| from.max(arrives + task.wait));
                is_fed_whole &= reach.is_some_and(|reach| reach.end.is_some());
            }
            let Some(from) = from.filter(|&from| self.worked(team, from, self.now) > 0.0) else { continue };
            let left = self.begun.get(&key_at(index)).map_or(report.pieces(operation), |&(left, _)| left);
            let minutes = left.zip(pace).map_or(operation.worked, |(left, pace)| left * pace);
            let calendar = report.teams[team].calendar.as_ref();
            let ends = calendar.map_or(from + minutes, |calendar| calendar.finish(from, minutes));
            let reach = Reach { start: from, end: Some(ends).filter(|&ends| ends <= self.now && is_fed_whole) };
            reaches[index] = Some(reach);
            *free = ends.min(self.now);
            let (worked, log) = done.entry(team).or_default();
            *worked += self.worked(team, from, *free);
            self.tap(log, (index, team), reach, *free, left.map(|left| left / minutes.max(f64::MIN_POSITIVE)));
        }
        done
    }

    /// The report's operations that people were to have begun, soonest first: each with the team that was to, when, and
    /// its minutes a piece.
    fn planned_steps(&self) -> Vec<(usize, usize, f64, Option<f64>)> {
        let report = self.report;
        let shift = self.plan.start.map_or(0.0, |start| elapsed(self.start, start));
        let mut operations: BTreeMap<TaskKey, Vec<usize>> = BTreeMap::new();
        for (index, operation) in report.operations.iter().enumerate() {
            operations.entry(TaskKey::of(report, operation).whole()).or_default().push(index);
        }
        let teams: BTreeMap<_, _> =
            (0..report.teams.len()).map(|team| (Post::of(report, team).folded(), team)).collect();
        let mut steps = Vec::new();
        for step in self.plan.steps.iter().filter(|step| step.start + shift < self.now) {
            let Some(((team, stage), lot)) = self.plan.teams.get(step.team).zip(self.plan.lots.get(step.lot)) else {
                continue;
            };
            let post = Post { team: team.clone(), stage: stage.clone() };
            let parts = operations.get(&TaskKey::new(&post, &lot.name, &step.step));
            let Some((parts, &team)) = parts.zip(teams.get(&post.folded())) else { continue };
            let own = parts.iter().find(|&&index| report.operations[index].team == team);
            // A step that another team has taken up since is not this one's.
            let index =
                own.or(parts.first().filter(|&&only| parts.len() == 1 && report.operations[only].made.is_none()));
            steps.extend(
                index.map(|&index| (index, team, step.start + shift, step.pieces.map(|pieces| step.minutes / pieces))),
            );
        }
        steps.sort_rising(|step| step.2);
        steps
    }

    /// With a count for each day, so that a sheet for one of them can take its place.
    fn tap(&self, log: &mut Log, (index, team): (usize, usize), reach: Reach, until: f64, rate: Option<f64>) {
        let report = self.report;
        let operation = &report.operations[index];
        let (post, dates) = (Post::of(report, team), Dates::of(report));
        let mut tap = |action: Action, minute: f64| {
            let at = date_time(self.start, minute);
            let id = format!("assumed {} {index} {action:?} {at}", date_time(self.start, self.now));
            let lot = report.lots[operation.lot].name.clone();
            log.tap(Entry::new(id, &post, Tap { lot, step: report.step_of(operation).into(), action }, at));
        };
        tap(Action::Start, reach.start);
        let mut counted = 0;
        let mut midnight = dates.midnight(reach.start);
        while let Some(rate) = rate.filter(|_| midnight < until) {
            midnight += DAY;
            let moment = until.min(midnight - 1.0);
            let made = (rate * self.worked(team, reach.start, until.min(midnight)) + 1e-6) as i32;
            if made > counted {
                tap(Action::Count(made - counted), moment);
                counted = made;
            }
        }
        tap(if reach.end.is_some() { Action::Finish } else { Action::Pause }, until);
    }

    fn worked(&self, team: usize, from: f64, to: f64) -> f64 {
        let calendar = self.report.teams[team].calendar.as_ref();
        calendar.map_or(to - from, |calendar| calendar.worked_by(to) - calendar.worked_by(from))
    }
}
