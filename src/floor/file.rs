//! The file that carries a plan to a tablet, or progress back: one versioned JSON object.

use std::collections::BTreeSet;
use std::sync::Arc;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::outbox::{Outbox, Receipt, Receipts};
use super::{Board, Dispatch, Entry, FirstSteps, FloorState, Log, Post, Sheet, Ticket, Work};
use crate::learning::{Curve, Ramp};
use crate::tables::{Identities, Identity, Noun, fold};

const FORMAT: &str = "lotwise-floor";
/// Every earlier version is this one with fields left out.
const VERSION: u32 = 4;

messages! {
    pub enum FloorCause {
        NotOurs = "floor-not-ours",
        Newer { version: u32 } = "floor-newer",
        Damaged = "floor-damaged",
    }
}

/// Progress, and with a plan in it a message to a tablet.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Parcel {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub plan: Option<Dispatch>,
    /// The planner's [`FloorState::since`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub since: Option<DateTime>,
    pub entries: Log,
    /// The project that it belongs to, if that is known.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub project: String,
    /// In progress: what the tablet's clock showed as it was sent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sent: Option<DateTime>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub receipt: Option<Receipt>,
    /// In a plan.
    #[serde(default, skip_serializing_if = "Receipts::is_empty")]
    pub receipts: Receipts,
}

#[derive(Serialize, Deserialize)]
struct Envelope<T> {
    format: String,
    version: u32,
    #[serde(flatten)]
    content: T,
}

#[derive(Deserialize)]
struct Unread {}

/// What came of taking in a parcel.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Delivery {
    pub new_entries: usize,
    /// Its plan was left aside, because the tablet has a later one for the same teams.
    pub outdated: bool,
}

impl Parcel {
    /// All the entries at hand.
    pub fn progress(floor: &FloorState, now: DateTime) -> Self {
        Self { entries: floor.log.part(|_| true), ..Self::news(floor, now) }
    }

    /// Only what the planner is not known to have, which keeps a code short.
    pub fn news(floor: &FloorState, now: DateTime) -> Self {
        let project = floor.identity(floor.example.as_deref());
        Self { entries: floor.awaited(), project, sent: Some(now), receipt: floor.outbox.receipt(), ..Self::default() }
    }

    /// Some of a dispatch's sheets, with their teams' entries so far. A `brief` one, for a link or a code, leaves out
    /// the lots that a team is done with.
    pub fn plan(dispatch: &Dispatch, sheets: &[Sheet], floor: &FloorState, now: DateTime, brief: bool) -> Self {
        let (names, mut sheets) = (&dispatch.names, sheets.to_vec());
        let posts = posts(&sheets, names);
        let mut entries = floor.log.part(|entry| entry.counts(floor.since) && posts.contains(&entry.post.folded()));
        if brief {
            let works = Work::all(&entries.named(names).timeline(None), &FirstSteps::of_sheets(&sheets));
            let mut open = BTreeSet::new();
            for sheet in &mut sheets {
                let post = sheet.post.key(names);
                let key = |ticket: &Ticket| (post.clone(), fold(&names.key(Noun::Lot, &ticket.lot)));
                open.extend(Board::new(sheet, &works).queue.iter().map(|(ticket, _)| key(ticket)));
                sheet.tickets.retain(|ticket| open.contains(&key(ticket)));
            }
            entries = entries.part(|entry: &Entry| open.contains(&(entry.post.folded(), fold(&entry.lot))));
        }
        let lots: BTreeSet<_> =
            sheets.iter().flat_map(|sheet| &sheet.tickets).map(|ticket| fold(&ticket.lot)).collect();
        let is_needed = |known: &&Identity| match known.noun {
            Noun::Lot => [&known.name, known.first_name()].into_iter().any(|name| lots.contains(&fold(name))),
            noun => matches!(noun, Noun::Team | Noun::Step),
        };
        let names =
            names.iter().filter(is_needed).map(|known| Identity { filed: Vec::new(), ..known.clone() }).collect();
        Self {
            plan: Some(Dispatch { issued: now, sheets, names, example: None }),
            since: floor.since,
            entries,
            project: floor.identity(dispatch.example.as_deref()),
            receipts: floor.receipts.of(posts.into_iter().map(|post| post.team)),
            ..Self::default()
        }
    }

    pub fn write(&self) -> String {
        // Every map here has text keys, which is all that serialising can fail on.
        serde_json::to_string(&Envelope { format: FORMAT.into(), version: VERSION, content: self }).unwrap_or_default()
    }

    pub fn read(text: &str) -> Result<Self, FloorCause> {
        let text = text.trim_start_matches('\u{feff}');
        let unreadable = |_| if text.contains(FORMAT) { FloorCause::Damaged } else { FloorCause::NotOurs };
        let Envelope { format, version, content: Unread {} } = serde_json::from_str(text).map_err(unreadable)?;
        if format != FORMAT {
            return Err(FloorCause::NotOurs);
        } else if version > VERSION {
            return Err(FloorCause::Newer { version });
        }
        let parcel: Self = serde_json::from_str(text).map_err(unreadable)?;
        let is_sound =
            parcel.plan.as_ref().is_none_or(|plan| !plan.sheets.is_empty() && plan.sheets.iter().all(is_sound));
        if is_sound { Ok(parcel) } else { Err(FloorCause::Damaged) }
    }

    /// Entries are only ever added, so a new plan loses no count that has yet to be sent.
    pub fn deliver(&self, floor: &mut FloorState) -> Delivery {
        let Some(plan) = &self.plan else {
            self.receipt.iter().for_each(|receipt| floor.receipts.add(receipt));
            return Delivery { new_entries: floor.merge(&self.entries), outdated: false };
        };
        floor.work_to(None);
        let teams = |plan: &Dispatch| posts(&plan.sheets, &plan.names);
        let outdated =
            floor.received.as_ref().is_some_and(|held| held.issued > plan.issued && teams(held) == teams(plan));
        if !outdated {
            floor.count_since(self.since);
            if floor.received.is_none() || floor.outbox.is_forgotten(&self.receipts) {
                floor.recall_since(self.since);
                floor.outbox = Outbox::of(&floor.log.part(|entry| entry.counts(self.since)));
            }
            floor.outbox.confirm(&self.receipts, &self.entries);
            if !self.project.is_empty() || floor.received.is_none() {
                floor.project.clone_from(&self.project);
            }
            floor.received = Some(Arc::new(plan.clone()));
            floor.unsent = floor.unsent.min(floor.awaited().len() as u32);
        }
        let new_entries = floor.merge(&self.entries);
        floor.put_away_unlisted(plan.issued);
        Delivery { new_entries, outdated }
    }
}

impl FloorState {
    /// An example in a project is a project of its own to the floor.
    pub fn identity(&self, example: Option<&str>) -> String {
        example.map_or_else(|| self.project.clone(), |key| format!("{} {key}", self.project))
    }
}

/// Their keys.
fn posts(sheets: &[Sheet], names: &Identities) -> BTreeSet<Post> {
    sheets.iter().map(|sheet| sheet.post.key(names)).collect()
}

/// Whether its numbers are such as the tables would have let through.
fn is_sound(sheet: &Sheet) -> bool {
    let is_amount = |number: &f64| (0.0..=1e15).contains(number);
    let is_ticket = |ticket: &Ticket| {
        let is_on_a_ramp = ticket.ramp.is_none_or(|on| on.index < sheet.ramps.len() && is_amount(&on.work_a_piece));
        is_on_a_ramp
            && [ticket.minutes, ticket.experience, ticket.quantity.unwrap_or(0.0), ticket.part_of.unwrap_or(0.0)]
                .iter()
                .all(is_amount)
    };
    let is_ramp = |ramp: &Ramp| {
        let mut numbers =
            ramp.levels().iter().flat_map(|level| [level.from, level.work_before, 1.0 / level.efficiency]);
        ramp.levels().first().is_some_and(|level| level.from == 0.0) && numbers.all(|number| is_amount(&number))
    };
    sheet.tickets.iter().all(is_ticket)
        && sheet.ramps.iter().all(is_ramp)
        && sheet.curves.values().all(|curve| Curve::new(curve.model(), curve.values()).as_ref() == Ok(curve))
}
