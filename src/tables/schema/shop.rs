//! The shop's tables.

use super::Type::*;
use super::{Column, optional, required};

/// Any further columns are the planner's own, which stay with the lot, but for those of [`super::made_at`].
pub const LOTS: &[Column] = &[
    required("lot", Text),
    optional("family", Text),
    optional("quantity", Count),
    optional("model", Text),
    optional("time", Minutes),
    optional("due", Moment),
    optional("release", Moment),
    optional("weight", Priority),
    optional("complexity", Text),
    optional("piece_time", Minutes),
    optional("rate", Number),
    optional("customer", Text),
    optional("after", List),
    optional("split", Count),
    optional("min_split", Count),
    optional("status", Text),
    optional("made", Count),
    optional("remaining", Count),
    optional("team", Text),
    optional("as_of", Moment),
    optional("rest_of", Text),
];

/// A row has a `model` or a `lot`. Only a lot's own rows have progress.
pub const ROUTES: &[Column] = &[
    optional("model", Text),
    optional("lot", Text),
    optional("step", Text),
    optional("stage", Text),
    optional("team", Text),
    optional("time", Minutes),
    optional("piece_time", Minutes),
    optional("rate", Number),
    optional("setup", Minutes),
    optional("after", List),
    optional("wait", Minutes),
    optional("batch", Count),
    optional("needs", List),
    optional("split", Count),
    optional("min_split", Count),
    optional("status", Text),
    optional("made", Count),
    optional("spent", Minutes),
    optional("as_of", Moment),
];

pub const PROGRESS: &[Column] = &[
    optional("date", Moment),
    required("lot", Text),
    optional("step", Text),
    optional("team", Text),
    required("pieces", Count),
    optional("rejects", Count),
];

pub const RESOURCES: &[Column] = &[required("resource", Text), required("count", Count)];

/// A row has a `model` or a `lot`.
pub const MATERIALS: &[Column] = &[
    optional("model", Text),
    optional("lot", Text),
    required("material", Text),
    required("per_piece", Number),
    optional("step", Text),
];

pub const SUPPLIES: &[Column] =
    &[required("material", Text), required("quantity", Number), optional("date", Moment), optional("as_of", Moment)];

pub const TEAMS: &[Column] =
    &[required("team", Text), optional("stage", Text), optional("people", Number), optional("efficiency", Share)];

pub const RAMPS: &[Column] =
    &[required("day", Count), required("efficiency", Share), optional("team", Text), optional("family", Text)];

pub const TIMES: &[Column] =
    &[required("lot", Text), required("time", Minutes), optional("stage", Text), optional("team", Text)];

pub const SETUPS: &[Column] = &[
    required("from", Text),
    required("to", Text),
    required("time", Minutes),
    optional("stage", Text),
    optional("team", Text),
];

pub const SHIFTS: &[Column] =
    &[required("day", Day), required("from", TimeOfDay), required("to", TimeOfDay), optional("team", Text)];

/// `pinned_to` counts only in a row that is `pinned`. `made` is what the team had made of the step when it was planned.
/// With no times, the whole day.
pub const DOWNTIME: &[Column] =
    &[required("day", Day), optional("from", TimeOfDay), optional("to", TimeOfDay), optional("team", Text)];

pub const PLAN: &[Column] = &[
    required("lot", Text),
    required("team", Text),
    required("position", Count),
    optional("stage", Text),
    optional("pinned", Flag),
    optional("step", Text),
    optional("quantity", Count),
    optional("turn", Count),
    optional("pinned_to", Moment),
    optional("made", Count),
];

/// `rank` is a priority where the lowest number is the most urgent. `setup` makes a route of one step, and a date under
/// `closed_on` closes the lot. A list of work in progress has a row for each `step`, with the pieces `waiting` there.
pub const LOTS_IN_FILES: &[Column] = &[
    optional("rank", Number),
    optional("setup", Minutes),
    optional("closed_on", Text),
    optional("step", Text),
    optional("sequence", Number),
    optional("waiting", Count),
];

/// What an export of operations repeats about the lot on each of its rows.
pub const OF_THE_LOT: &[Column] = ROUTES_IN_FILES.split_at(2).1;

/// `sequence` orders steps that have names, and `base_quantity` is the pieces that a row's time is for.
pub const ROUTES_IN_FILES: &[Column] = &[
    optional("sequence", Number),
    optional("base_quantity", Count),
    optional("family", Text),
    optional("quantity", Count),
    optional("due", Moment),
    optional("release", Moment),
    optional("weight", Priority),
    optional("rank", Number),
    optional("customer", Text),
];

/// `break` holds both times, as in `12:00-13:00`, or else a length.
pub const SHIFTS_IN_FILES: &[Column] =
    &[optional("break_from", TimeOfDay), optional("break_to", TimeOfDay), optional("break", Text)];
