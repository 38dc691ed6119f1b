//! An assembly line's tables.

use super::Type::*;
use super::{Column, optional, required};

pub const TASKS: &[Column] = &[
    required("task", Text),
    required("time", Minutes),
    optional("after", List),
    optional("level", Choice(&["-1", "0", "1"])),
    optional("side", Choice(&["front", "back"])),
    optional("fixed", Text),
    optional("current", Text),
];

pub const STATIONS: &[Column] = &[
    required("station", Text),
    required("max_workers", Count),
    optional("level", Choice(&["-1", "0", "1"])),
    optional("side", Choice(&["front", "back"])),
    optional("workers", Count),
];

pub const ZONING: &[Column] = &[
    required("task", Text),
    required("rule", Choice(&["same", "next", "same-or-next", "later", "apart"])),
    required("other", Text),
];

pub const OUTPUT: &[Column] = &[required("period", Text), required("output", Count)];

/// A task's direct successors.
pub const TASKS_IN_FILES: &[Column] = &[optional("before", List)];
