//! Brings a project of an earlier version up to date. Versions 1 to 3 only added to one another, so they differ from
//! version 4 in the same ways. Version 5 keeps the floor differently.

use std::sync::Arc;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::Project;
use super::plan::{PlanState, SavedPlan, Scenario, basis};
use crate::calendar::date_time;
use crate::fingerprint::fingerprint;
use crate::floor::{Log, Outbox};
use crate::shop::{Goal, LookAhead, Method};
use crate::tables::shop::decisions::{CarryOver, Pin, Tapped};
use crate::tables::{Area, Kind, Tables};

/// Of the old project, what the present one does not read.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct OldProject {
    schedule: OldSettings,
    plan: OldPlan,
    floor: OldFloor,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct OldPlan {
    commitments: OldCommitments,
    scenarios: Vec<OldScenario>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct OldScenario {
    settings: OldSettings,
    commitments: OldCommitments,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct OldFloor {
    least_gain: Option<f64>,
}

/// Whole and in order, as the old fingerprints were taken of it. So are the commitments.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct OldSettings {
    goal: Goal,
    method: Method,
    look_ahead: LookAhead,
    setups_ahead: bool,
    carry_over: bool,
    half_life: f64,
    most_in_a_row: Option<u32>,
    repeat_penalty: f64,
    start: Option<DateTime>,
    #[serde(skip_serializing_if = "Option::is_none")]
    day_minutes: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    just_in_time: Option<f64>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct OldCommitments {
    pins: Vec<Pin>,
    now: f64,
    finished: Vec<OldWork>,
    running: Vec<OldWork>,
    move_cost: f64,
}

/// In minutes from the start.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct OldWork {
    lot: String,
    step: String,
    team: String,
    stage: String,
    start: f64,
    end: Option<f64>,
    pieces: f64,
    part: Option<f64>,
}

/// The columns that have a meaning now, and that were then the planner's own.
const TAKEN: [(Kind, &[&str]); 2] = [
    (Kind::Lots, &["status", "made", "remaining", "team", "as_of", "rest_of"]),
    (Kind::Routes, &["status", "made", "spent", "as_of"]),
];

impl OldProject {
    /// `project` has been read from the same text.
    pub fn migrate(self, project: &mut Project) {
        migrate_shop(project, &self.schedule, &self.plan.commitments);
        // A replan set the cost of a move by itself unless the planner had named a gain, as a plan that holds now does.
        if self.plan.commitments.now > 0.0 || self.floor.least_gain.is_some() {
            let own = Some(self.plan.commitments.move_cost).filter(|&cost| cost > 0.0);
            project.plan.commitments.move_cost = self.floor.least_gain.map_or(0.0, |gain| own.unwrap_or(gain));
        }
        for (scenario, old) in project.plan.scenarios.iter_mut().zip(&self.plan.scenarios) {
            let Scenario { name, tables, settings: schedule, commitments, plan, .. } = Scenario::clone(scenario);
            let plan = PlanState { current: Some(plan), commitments, ..PlanState::default() };
            let mut own = Project { tables, schedule, plan, ..Project::default() };
            migrate_shop(&mut own, &old.settings, &old.commitments);
            *scenario = Arc::new(own.scenario(name));
        }
    }
}

fn migrate_shop(project: &mut Project, settings: &OldSettings, commitments: &OldCommitments) {
    let old_basis = fingerprint(&(project.mixed_shop_tables(), settings));
    adopt_examples(&mut project.tables);
    keep_own_columns(&mut project.tables);
    if settings.carry_over {
        project.schedule.carry_over = CarryOver::RampsAndCurves;
    }
    project.set_start(settings.start);
    if let Some(start) = settings.start {
        let works = commitments.finished.iter().chain(&commitments.running);
        project.plan.commitments.tapped = works.map(|work| work.tapped(start, commitments.now)).collect();
        project.begin_at(date_time(start, commitments.now));
    }
    // A proof is of the old times, which the past and ramps that carry over have changed.
    let has_same_times = project.plan.commitments.tapped.is_empty()
        && commitments.now == 0.0
        && (settings.carry_over || project.tables.row_count(Kind::Ramps) == 0);
    let unpinned = OldCommitments { move_cost: commitments.move_cost, ..OldCommitments::default() };
    let terms = [(fingerprint(commitments), &project.plan.commitments.pins[..]), (fingerprint(&unpinned), &[])];
    let terms = terms.map(|(old, pins)| (old, project.terms(pins)));
    let basis = project.basis();
    if let Some(saved) = project.plan.current.as_mut().map(Arc::make_mut).filter(|saved| saved.basis == old_basis) {
        saved.basis = basis;
        let renewed =
            |(bound, under): (f64, String)| Some((bound, terms.into_iter().find(|(old, _)| *old == under)?.1));
        saved.bound = saved.bound.take().filter(|_| has_same_times).and_then(renewed);
    }
}

/// Of a tablet's project before version 5, what the present one does not read.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct OldTablet {
    floor: OldConfirmations,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct OldConfirmations {
    acknowledged: Log,
}

/// Before version 5 an example's tables could serve beside the planner's own, and plans were made with them.
fn adopt_examples(tables: &mut Tables) {
    for area in Area::ALL {
        let is_own = tables.get(area.kinds()[0]).is_some_and(|table| table.example.is_none());
        for &kind in area.kinds().iter().filter(|&&kind| is_own && area.owns(kind)) {
            if tables.get(kind).is_some_and(|table| table.example.is_some()) {
                tables.edit(kind).example = None;
            }
        }
    }
}

/// The plans stay up to date.
pub fn migrate_tables(project: &mut Project) {
    let renew = |saved: &mut Arc<SavedPlan>, old: String, new: String| {
        if saved.basis == old {
            Arc::make_mut(saved).basis = new;
        }
    };
    // A proof is of the old times, in which a team's efficiency left times and rates alone.
    if project.tables.get(Kind::Teams).is_some_and(|teams| teams.cells("efficiency").any(|share| !share.is_empty())) {
        project.plan.current.iter_mut().for_each(|saved| Arc::make_mut(saved).bound = None);
    }
    let old = basis(&project.mixed_shop_tables(), &project.schedule);
    adopt_examples(&mut project.tables);
    let new = project.basis();
    project.plan.current.iter_mut().for_each(|saved| renew(saved, old.clone(), new.clone()));
    for scenario in project.plan.scenarios.iter_mut().map(Arc::make_mut) {
        let old = scenario.basis();
        adopt_examples(&mut scenario.tables);
        let new = scenario.basis();
        renew(&mut scenario.plan, old, new);
    }
}

/// Before version 5 a tablet listed what the planner had, and entries did not say whether they were on an example.
pub fn migrate_floor(project: &mut Project, tablet: Option<OldTablet>) {
    let floor = &mut project.floor;
    if let Some(OldTablet { floor: old }) = tablet {
        floor.outbox =
            Outbox::of(&floor.log.part(|entry| entry.counts(floor.since) && !old.acknowledged.contains(entry)));
    }
    if let Some(lists) = floor.from_plant.as_mut() {
        Arc::make_mut(lists).example = project.tables.example(Area::Plant).map(String::from);
    }
    project.floor.example = project.floor_example().filter(|_| project.floor.has_entries()).map(String::from);
}

/// A capital keeps such a column the planner's own.
fn keep_own_columns(tables: &mut Tables) {
    for (kind, keys) in TAKEN {
        let is_taken = |key: &String| keys.contains(&key.as_str()) || key.starts_with("made:");
        if tables.get(kind).is_some_and(|table| table.columns.iter().any(is_taken)) {
            tables
                .edit(kind)
                .columns
                .iter_mut()
                .filter(|key| is_taken(key))
                .for_each(|key| key[..1].make_ascii_uppercase());
        }
    }
}

impl OldWork {
    fn tapped(&self, origin: DateTime, now: f64) -> Tapped {
        let at = |minute: f64| date_time(origin, minute);
        Tapped {
            lot: self.lot.clone(),
            step: self.step.clone(),
            team: self.team.clone(),
            stage: self.stage.clone(),
            spells: vec![(at(self.start), self.end.map(at))],
            counts: Vec::from_iter((self.pieces > 0.0).then(|| (at(now), self.pieces))),
            is_finished: self.end.is_some(),
            part: self.part,
            ..Tapped::default()
        }
    }
}
