//! A plan as the teams need it: by name, with their curves and shifts, and without the tables.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::{Post, TaskKey};
use crate::calendar::{Calendar, Roster};
use crate::learning::{Curve, Ramp};
use crate::tables::{Identities, fold};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Dispatch {
    /// When it was sent.
    pub issued: DateTime,
    pub sheets: Vec<Sheet>,
    /// The keys of what has been renamed.
    #[serde(skip_serializing_if = "Identities::is_empty")]
    pub names: Identities,
    /// The example that the lists are of.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub example: Option<String>,
}

/// One team's work in order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Sheet {
    #[serde(flatten)]
    pub post: Post,
    pub shifts: Roster,
    /// By family.
    pub curves: BTreeMap<String, Curve>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub ramps: Vec<Ramp>,
    /// The headers of the tickets' `details`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub detail_columns: Vec<String>,
    pub tickets: Vec<Ticket>,
}

/// One step of one lot.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Ticket {
    pub lot: String,
    /// Empty where no route names it.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub step: String,
    pub family: Option<String>,
    pub model: Option<String>,
    /// The team's own, where it shares the step.
    pub quantity: Option<f64>,
    /// The lot's quantity, where teams share the step.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part_of: Option<f64>,
    /// The planned worked minutes.
    pub minutes: f64,
    /// Whether they come from the team's curve for the family.
    pub learns: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ramp: Option<OnRamp>,
    /// Pieces of this model that the team remembers making.
    pub experience: f64,
    /// The planned start and end, if the plan has a start date.
    pub planned: Option<(DateTime, DateTime)>,
    /// The lot's cells in the columns that are not planned with.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub details: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct OnRamp {
    /// Among the sheet's ramps.
    pub index: usize,
    /// Standard minutes for each person.
    pub work_a_piece: f64,
}

impl Dispatch {
    /// With only the tickets of the lots that have these folded names.
    pub fn of_lots(&self, lots: &BTreeSet<String>) -> Self {
        let sheet = |sheet: &Sheet| Sheet {
            post: sheet.post.clone(),
            shifts: sheet.shifts.clone(),
            curves: sheet.curves.clone(),
            ramps: sheet.ramps.clone(),
            detail_columns: sheet.detail_columns.clone(),
            tickets: sheet.tickets.iter().filter(|ticket| lots.contains(&fold(&ticket.lot))).cloned().collect(),
        };
        Self {
            sheets: self.sheets.iter().map(sheet).collect(),
            names: self.names.clone(),
            example: self.example.clone(),
            ..*self
        }
    }
}

impl Sheet {
    /// Always open if the shifts hold no working time.
    pub fn calendar(&self, start: DateTime) -> Calendar {
        self.shifts.calendar(start).unwrap_or_else(|| Calendar::always_open(start))
    }

    pub fn curve(&self, ticket: &Ticket) -> Option<&Curve> {
        self.curves.get(ticket.family.as_ref().filter(|_| ticket.learns)?)
    }

    pub fn task(&self, ticket: &Ticket) -> TaskKey {
        TaskKey::new(&self.post, &ticket.lot, &ticket.step).or_part(&self.post, ticket.part_of.is_some())
    }

    /// The family under which the ticket's counts are observed. Without one curve for them all,
    /// two steps of a style go at different rates, and are kept apart.
    pub fn observed_as(&self, ticket: &Ticket) -> Option<String> {
        let style = ticket.style()?;
        let is_other_step = |other: &Ticket| other.style() == Some(style) && other.step != ticket.step;
        let is_kept_apart = !ticket.learns && self.tickets.iter().any(is_other_step);
        Some(if is_kept_apart { format!("{style} · {}", ticket.step) } else { style.into() })
    }

    /// Gives its index.
    pub fn add_ramp(&mut self, ramp: &Ramp) -> usize {
        self.ramps.iter().position(|other| other == ramp).unwrap_or_else(|| {
            self.ramps.push(ramp.clone());
            self.ramps.len() - 1
        })
    }
}

impl Ticket {
    /// Minutes without the digits that would only make a link or a code longer.
    pub fn rounded(minutes: f64) -> f64 {
        (minutes * 1e3).round() / 1e3
    }

    /// Its family, or else its model.
    pub fn style(&self) -> Option<&str> {
        self.family.as_deref().or(self.model.as_deref())
    }
}
