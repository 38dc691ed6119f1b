//! What the planner decides beside the tables: settings, a plan and pins; and what tablets have reported.
//!
//! Lots and teams go by name here, so that all of it survives edits to the tables. A `stage` only
//! tells apart teams of one name, and may be left empty. An empty `step` is the lot's next one that the team can do.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::Arc;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use serde_tuple::{Deserialize_tuple, Serialize_tuple};

use crate::calendar::{date_time, elapsed};
use crate::link::read_packed;
use crate::shop::{Goal, LookAhead, Method};
use crate::tables::{Identities, Noun, Respell, fold};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ScheduleSettings {
    pub goal: Goal,
    pub method: Method,
    pub look_ahead: LookAhead,
    /// Whether a setup may run before its lot arrives.
    pub setups_ahead: bool,
    #[serde(rename = "carries_over")]
    pub carry_over: CarryOver,
    /// Minutes away from a model in which half of the experience is lost.
    pub half_life: f64,
    /// The most lots of one complexity that a team may run in a row.
    pub most_in_a_row: Option<u32>,
    /// Added to the goal's value for each lot that follows one of the same complexity.
    pub repeat_penalty: f64,
    /// The moment at which the plan begins, which is its minute 0. Shifts and dates need it.
    pub start: Option<DateTime>,
    /// Where the start has moved on with the clock, the moment from which the tables' numbers of minutes still count.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub origin: Option<DateTime>,
    /// When the totals of rows that do not say were taken. By default the start.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub totals_as_of: Option<DateTime>,
    /// The worked minutes in a day of a ramp. By default each team's longest usual day.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub day_minutes: Option<f64>,
    /// Work starts as late as it can while each lot ends so many minutes before it is due.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub just_in_time: Option<f64>,
}

/// On what a team that runs a model again starts from the experience it has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CarryOver {
    Nothing,
    /// The published curves begin afresh with each lot.
    #[default]
    Ramps,
    RampsAndCurves,
}

impl Default for ScheduleSettings {
    fn default() -> Self {
        Self {
            goal: Goal::default(),
            method: Method::default(),
            look_ahead: LookAhead::default(),
            setups_ahead: true,
            carry_over: CarryOver::default(),
            half_life: 7.0 * 1440.0,
            most_in_a_row: None,
            repeat_penalty: 0.0,
            start: None,
            origin: None,
            totals_as_of: None,
            day_minutes: None,
            just_in_time: None,
        }
    }
}

impl ScheduleSettings {
    /// With the optimiser, and a goal of due dates: this one's own, if it is one.
    pub fn for_due_dates(&self) -> Self {
        let goal = if self.goal.needs_due_dates() { self.goal } else { Goal::WeightedTardiness };
        Self { goal, method: Method::Best, ..self.clone() }
    }
}

/// Each team's lots in order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct NamedPlan {
    pub queues: Vec<NamedQueue>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct NamedQueue {
    pub team: String,
    pub stage: String,
    pub lots: Vec<String>,
    /// Each lot's step. Those missing at the end are empty.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub steps: Vec<String>,
    /// Likewise, as in [`Visit`].
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub parts: Vec<Option<f64>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub turns: Vec<Option<u32>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub made: Vec<Option<f64>>,
}

/// One place in a team's queue.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Visit<'a> {
    pub lot: &'a str,
    pub step: &'a str,
    /// The team's pieces, if it shares the step.
    pub part: Option<f64>,
    /// The lowest has the first claim on resources and stock.
    pub turn: Option<u32>,
    /// If the team had begun the step when the plan was made, its pieces by then.
    pub made: Option<f64>,
}

impl NamedQueue {
    pub fn push(&mut self, visit: Visit) {
        fn add<T: Clone + Default + PartialEq>(column: &mut Vec<T>, place: usize, value: T) {
            if value != T::default() {
                column.resize(place, T::default());
                column.push(value);
            }
        }
        let place = self.lots.len();
        add(&mut self.steps, place, visit.step.into());
        add(&mut self.parts, place, visit.part);
        add(&mut self.turns, place, visit.turn);
        add(&mut self.made, place, visit.made);
        self.lots.push(visit.lot.into());
    }

    pub fn visits(&self) -> impl Iterator<Item = Visit<'_>> {
        self.lots.iter().enumerate().map(|(place, lot)| Visit {
            lot,
            step: self.steps.get(place).map_or("", String::as_str),
            part: self.parts.get(place).copied().flatten(),
            turn: self.turns.get(place).copied().flatten(),
            made: self.made.get(place).copied().flatten(),
        })
    }
}

/// What a new plan has to respect.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Commitments {
    /// Besides those of the plan table; a pin here wins over the table's for the same operation.
    pub pins: Vec<Pin>,
    /// Whether people work to the previous plan, so that a step moves only for a gain that is worth the upset.
    pub holds: bool,
    /// While it holds, the working days in which what it starts does not move at all.
    pub frozen_days: f64,
    /// Added to the goal's value for each operation that, against the previous plan, changes team or has to be moved
    /// within its queue. With 0, a plan that holds has a price of its own, which is no part of the value.
    pub move_cost: f64,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tapped: Vec<Tapped>,
    /// More of the same, from the floor's archive. It is added for a job, and never stored here.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub archive: Option<Summaries>,
    #[serde(skip_serializing_if = "StockBook::is_empty")]
    pub stock_book: StockBook,
    /// The folded names of lots that have left the tables. Their counts are history, and no mistake.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub gone: BTreeSet<String>,
}

impl Default for Commitments {
    fn default() -> Self {
        Self {
            pins: Vec::new(),
            holds: false,
            frozen_days: 2.0,
            move_cost: 0.0,
            tapped: Vec::new(),
            archive: None,
            stock_book: StockBook::default(),
            gone: BTreeSet::new(),
        }
    }
}

/// How far the orders were when each material's stock was counted, and what they have taken of it since.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct StockBook {
    /// Each material, with the moment of its count.
    pub counted: Vec<(String, DateTime)>,
    /// The lots that are open, or have been since.
    pub open: Vec<String>,
    /// Only of steps that have made something.
    pub draws: Vec<Draw>,
}

#[derive(Clone, Debug, PartialEq, Serialize_tuple, Deserialize_tuple)]
pub struct Draw {
    pub lot: String,
    pub step: String,
    pub material: String,
    /// The step's pieces at the count.
    pub before: f64,
    /// In the material's unit.
    pub used: f64,
}

impl StockBook {
    pub fn is_empty(&self) -> bool {
        self.counted.is_empty()
    }
}

/// Tapped work that only a worker unpacks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summaries {
    /// Each is a list of [`Tapped`] that names things by their keys.
    pub packed: Vec<Arc<str>>,
    pub names: Identities,
}

impl Commitments {
    /// With the archive's work among the tapped. Of two accounts of one lot, the later holds.
    pub fn unpacked(&self) -> Cow<'_, Self> {
        let Some(Summaries { packed, names }) = &self.archive else { return Cow::Borrowed(self) };
        let mut whole = Self { archive: None, ..self.clone() };
        let mut told: BTreeSet<_> =
            self.tapped.iter().filter(|work| !work.is_assumed).map(|work| fold(&work.lot)).collect();
        for text in packed.iter().rev() {
            let mut works: Vec<Tapped> = read_packed(text).unwrap_or_default();
            for work in &mut works {
                work.respell(&|noun, key| Some(names.name(noun, key).into()));
                work.is_archived = true;
            }
            works.retain(|work| !told.contains(&fold(&work.lot)));
            told.extend(works.iter().map(|work| fold(&work.lot)));
            whole.tapped.splice(..0, works);
        }
        Cow::Owned(whole)
    }
}

/// A lot that keeps its team, and its position or its date.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Pin {
    pub lot: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub step: String,
    pub team: String,
    pub stage: String,
    /// From 1. Where the previous plan has the step on this team, its place there holds instead. With 0, only the team
    /// and `not_before` hold.
    pub position: usize,
    /// When the operation is to start, and before which it may not.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub not_before: Option<When>,

    /// The team's pieces, if it shares the step.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<f64>,
}

/// A moment that stays where it is when the plan's start moves.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum When {
    At(DateTime),
    /// In a plan with no dates.
    Minute(f64),
}

impl When {
    pub fn of(start: Option<DateTime>, minute: f64) -> Self {
        start.map_or(Self::Minute(minute), |start| Self::At(date_time(start, minute)))
    }

    /// In a plan with this start.
    pub fn minute(self, start: Option<DateTime>) -> f64 {
        match self {
            Self::At(moment) => start.map_or(0.0, |start| elapsed(start, moment)),
            Self::Minute(minute) => minute,
        }
    }
}

/// One team's work on one step, as its tablet has it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Tapped {
    pub lot: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub step: String,
    pub team: String,
    pub stage: String,
    /// From each start to the next pause or finish. The last has no end while the step runs.
    pub spells: Vec<(DateTime, Option<DateTime>)>,
    pub counts: Vec<(DateTime, f64)>,
    pub is_finished: bool,
    /// The pieces that the team was given, if it shares the step.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<f64>,
    /// Nobody reported it: the team is taken to have worked to plan.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub is_assumed: bool,
    /// The floor has no more use for it.
    #[serde(skip)]
    pub is_archived: bool,
}

impl Tapped {
    pub fn respell(&mut self, respell: Respell) {
        for (noun, name) in
            Noun::OF_WORK.into_iter().zip([&mut self.lot, &mut self.step, &mut self.team, &mut self.stage])
        {
            respell(noun, name).into_iter().for_each(|new| *name = new);
        }
    }
}
