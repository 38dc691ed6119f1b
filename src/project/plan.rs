//! The shop's current plan, and the planner's decisions about it.

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::Project;

use crate::fingerprint::fingerprint;
use crate::floor::Assumption;
use crate::report::Outline;
use crate::tables::shop::decisions::{Commitments, NamedPlan, Pin, ScheduleSettings};
use crate::tables::{Area, Kind, Tables, fold};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PlanState {
    pub current: Option<Arc<SavedPlan>>,
    pub commitments: Commitments,
    pub scenarios: Vec<Arc<Scenario>>,
    /// How long a search may run.
    pub seconds: f64,
    /// The lots whose due date was promised from a quote.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub promises: Vec<String>,
    /// What teams that sent nothing are taken to have done.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub assumptions: Vec<Assumption>,
    /// Up to this moment the planner has said whether work went to plan.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answered_until: Option<DateTime>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub handed_out: Option<Arc<HandedOut>>,
}

/// The plan that people work to: the last that was printed, exported or sent, or that stood at the end of a day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HandedOut {
    pub at: DateTime,
    pub outline: Outline,
}

impl Default for PlanState {
    fn default() -> Self {
        Self {
            current: None,
            commitments: Commitments::default(),
            scenarios: Vec::new(),
            seconds: 3.0,
            promises: Vec::new(),
            assumptions: Vec::new(),
            answered_until: None,
            handed_out: None,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SavedPlan {
    pub plan: NamedPlan,
    /// The [`fingerprint`] of the tables and settings it was made for.
    pub basis: String,
    /// The planner has changed it, or the floor works to it: only Solve may replace it.
    pub held: bool,
    /// It was saved while its search was still running.
    pub unfinished: bool,
    /// What the search proved, and the [`Project::terms`] under which that holds.
    pub bound: Option<(f64, String)>,
}

/// A copy of the shop's data and plan, kept to compare and to go back to.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Scenario {
    pub name: String,
    pub tables: Tables,
    pub settings: ScheduleSettings,
    pub commitments: Commitments,
    pub plan: Arc<SavedPlan>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub promises: Vec<String>,
}

impl Scenario {
    pub(super) fn basis(&self) -> String {
        basis(&self.tables, &self.settings)
    }
}

/// A plan outlasts the passing of time.
pub(super) fn basis(tables: &Tables, settings: &ScheduleSettings) -> String {
    let start = settings.start.and(Some(DateTime::default()));
    fingerprint(&(tables, ScheduleSettings { start, origin: None, ..settings.clone() }))
}

impl PlanState {
    /// Asks for a new plan, which starts from the current one.
    pub fn outdate(&mut self) {
        if let Some(current) = &mut self.current {
            *current = Arc::new(SavedPlan { plan: current.plan.clone(), ..SavedPlan::default() });
        }
    }

    /// Makes this the plan, as the planner's own choice. Pins go with their lots.
    pub fn hold(&mut self, plan: NamedPlan) {
        self.move_pins_with(&plan);
        let current = Arc::make_mut(self.current.get_or_insert_default());
        current.plan = plan;
        current.held = true;
        current.unfinished = false;
    }

    /// Gives each pin the team and position that its step has in the plan.
    pub(super) fn move_pins_with(&mut self, plan: &NamedPlan) {
        // A step that has no name is known by its stage.
        let key = |lot: &str, step: &str, stage: &str| {
            [lot, step, if step.is_empty() { stage } else { "" }].map(String::from)
        };
        let pins = &mut self.commitments.pins;
        let mut places: BTreeMap<_, Vec<_>> =
            pins.iter().map(|pin| (key(&pin.lot, &pin.step, &pin.stage), Vec::new())).collect();
        for queue in plan.queues.iter().filter(|_| !pins.is_empty()) {
            for (visit, position) in queue.visits().zip(1..) {
                let own = places.get_mut(&key(visit.lot, visit.step, &queue.stage));
                own.into_iter().for_each(|own| own.push((queue, position, visit.part)));
            }
        }
        // Of a step's parts, a pin takes the one on its own team; or else one of its size; or else any that is left.
        let mut left: Vec<_> = pins.iter_mut().collect();
        for round in 0..3 {
            let is_like = |pin: &Pin, team: &str, part: Option<f64>| [pin.team == team, pin.part == part, true][round];
            left.retain_mut(|pin| {
                let Some(own) = places.get_mut(&key(&pin.lot, &pin.step, &pin.stage)) else { return true };
                let found = own.iter().position(|(queue, _, part)| is_like(pin, &queue.team, *part));
                let Some((queue, position, part)) = found.map(|at| own.remove(at)) else { return true };
                pin.team.clone_from(&queue.team);
                pin.stage.clone_from(&queue.stage);
                pin.part = part;
                if pin.position > 0 {
                    pin.position = position;
                }
                false
            });
        }
    }
}

impl Project {
    /// The tables that the plan depends on. The models count only if a lot may name one, and they are not another page's example.
    pub fn shop_tables(&self) -> Tables {
        self.mixed_shop_tables().unmixed(Area::Shop)
    }

    pub(super) fn mixed_shop_tables(&self) -> Tables {
        let mut tables = self.tables.of(Area::Shop);
        if tables.get(Kind::Lots).is_none_or(|lots| lots.column("model").is_none()) || self.is_previewed(Kind::Models) {
            tables.remove(Kind::Models);
        }
        tables
    }

    /// The fingerprint of the tables and settings that the plan depends on.
    pub fn basis(&self) -> String {
        basis(&self.shop_tables(), &self.schedule)
    }

    /// The fingerprint of all else that its times depend on, were these its pins.
    pub fn terms(&self, pins: &[Pin]) -> String {
        let Commitments { move_cost, tapped, .. } = &self.plan.commitments;
        fingerprint(&(self.schedule.start, pins, move_cost, tapped))
    }

    /// Holds a plan that was made for the data as it now is.
    pub fn adopt(&mut self, plan: NamedPlan) {
        self.plan.hold(plan);
        let basis = self.basis();
        let current = Arc::make_mut(self.plan.current.get_or_insert_default());
        current.basis = basis;
        current.bound = None;
    }

    /// The rows of the plan table that pin their lot.
    pub fn pinned_rows(&self) -> Vec<usize> {
        let Some(plan) = self.tables.get(Kind::Plan) else { return Vec::new() };
        (0..plan.rows.len()).filter(|&row| plan.cell(row, "pinned") == "1").collect()
    }

    /// A pin from the plan table would come back, so all pins live with the plan from here on.
    pub fn set_pins(&mut self, pins: Vec<Pin>) {
        for row in self.pinned_rows() {
            self.tables.edit(Kind::Plan).set(row, "pinned", "");
        }
        self.plan.commitments.pins = pins;
    }

    /// The shop as it stands.
    pub fn scenario(&self, name: String) -> Scenario {
        let mut state = PlanState { commitments: self.plan.commitments.clone(), ..PlanState::default() };
        state.commitments.archive = self.floor.summaries(&self.names);
        state.commitments.holds |= self.plan.handed_out.is_some()
            || !state.commitments.tapped.is_empty()
            || state.commitments.archive.is_some();
        self.plan.current.iter().for_each(|saved| state.move_pins_with(&saved.plan));
        Scenario {
            name,
            tables: self.shop_tables(),
            settings: self.schedule.clone(),
            commitments: state.commitments,
            plan: self.plan.current.clone().unwrap_or_default(),
            promises: self.plan.promises.clone(),
        }
    }

    /// The floor's archive is not copied: [`Self::scenario_at`] adds it again.
    pub fn save_scenario(&mut self, name: String) {
        let mut scenario = self.scenario(name);
        scenario.commitments.archive = None;
        self.plan.scenarios.push(Arc::new(scenario));
    }

    pub fn scenario_at(&self, index: usize) -> Option<Scenario> {
        let mut scenario = Scenario::clone(self.plan.scenarios.get(index)?);
        scenario.commitments.archive = self.floor.summaries(&self.names);
        Some(scenario)
    }

    /// Goes back to a scenario. Work that has been reported since stays done, and what has been promised since stays so.
    pub fn restore(&mut self, scenario: &Scenario) {
        let is_same_shop = self.tables.example(Area::Shop) == scenario.tables.example(Area::Shop);
        let (old, mut kept, names) = (self.tables.clone(), std::mem::take(&mut self.plan), self.names.clone());
        let mut tables = scenario.tables.clone();
        if is_same_shop {
            old.get(Kind::Progress).into_iter().for_each(|counts| tables.insert(Kind::Progress, counts.clone()));
            kept.promises.iter().for_each(|lot| carry_order(lot, &old, &mut tables));
        } else {
            kept.scenarios.retain(|own| !own.tables.is_example(Area::Shop) || scenario.tables.is_example(Area::Shop));
            kept = PlanState { scenarios: kept.scenarios, ..PlanState::default() };
        }
        let lots = tables.get(Kind::Lots).cloned().unwrap_or_default();
        let is_back = |lot: &&String| !kept.promises.contains(lot) && lots.cells("lot").any(|other| other == *lot);
        let promises = kept.promises.iter().chain(scenario.promises.iter().filter(is_back)).cloned().collect();
        self.replace_tables(Area::Shop, &tables);
        if is_same_shop {
            self.names = names;
        }
        self.schedule = scenario.settings.clone();
        let commitments = Commitments { pins: scenario.commitments.pins.clone(), ..kept.commitments };
        self.plan = PlanState { current: Some(scenario.plan.clone()), commitments, promises, ..kept };
    }
}

/// Gives the order its date and weight in other tables, or where they lack it, all its rows.
fn carry_order(lot: &str, from: &Tables, to: &mut Tables) {
    let rows_in = |tables: &Tables, kind: Kind| -> Vec<_> {
        let lots = tables.get(kind).into_iter().flat_map(|table| table.cells("lot").enumerate());
        lots.filter(|(_, other)| fold(other) == fold(lot)).map(|(row, _)| row).collect()
    };
    let known = rows_in(to, Kind::Lots).pop();
    for (kind, table) in from.only(&[Kind::Lots, Kind::Times, Kind::Routes, Kind::Materials]).iter() {
        for row in rows_in(from, kind) {
            match known {
                None => to.edit(kind).copy_in(table, row),
                Some(own) if kind == Kind::Lots => {
                    ["due", "weight"].into_iter().for_each(|key| to.edit(kind).set(own, key, table.cell(row, key)));
                }
                Some(_) => {}
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tables::shop::decisions::NamedQueue;

    #[test]
    fn a_pin_follows_its_lot_when_the_planner_rearranges() {
        let mut state = PlanState::default();
        state.commitments.pins.push(Pin { lot: "b".into(), team: "Red".into(), position: 1, ..Pin::default() });
        let queue = NamedQueue { team: "Blue".into(), lots: vec!["a".into(), "b".into()], ..NamedQueue::default() };
        state.hold(NamedPlan { queues: vec![queue] });
        let pin = &state.commitments.pins[0];
        assert_eq!((pin.team.as_str(), pin.position), ("Blue", 2));
    }

    #[test]
    fn an_outdated_plan_is_kept_to_start_from_but_no_longer_held() {
        let mut state = PlanState::default();
        let plan = NamedPlan { queues: vec![NamedQueue::default()] };
        state.hold(plan.clone());
        state.outdate();
        assert_eq!(state.current.as_deref(), Some(&SavedPlan { plan, ..SavedPlan::default() }));
    }
}
