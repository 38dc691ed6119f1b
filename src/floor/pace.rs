//! How many pieces a team should have made by now.

use jiff::civil::DateTime;

use super::{Sheet, State, Ticket, Work};
use crate::learning::{Curve, Ramp};

/// How the pieces of a ticket follow from the minutes worked on its model.
#[derive(Clone, Copy)]
pub enum Output<'a> {
    Curve(&'a Curve),
    Ramp { ramp: &'a Ramp, work_a_piece: f64 },
    Steady { minutes_a_piece: f64 },
}

impl<'a> Output<'a> {
    /// None for a lot with no quantity.
    pub fn of(sheet: &'a Sheet, ticket: &Ticket) -> Option<Self> {
        let steady = Self::Steady { minutes_a_piece: ticket.minutes / ticket.quantity? };
        let ramp = ticket.ramp.filter(|on| on.work_a_piece > 0.0);
        let ramp =
            ramp.and_then(|on| Some(Self::Ramp { ramp: sheet.ramps.get(on.index)?, work_a_piece: on.work_a_piece }));
        Some(ramp.or(sheet.curve(ticket).map(Self::Curve)).unwrap_or(steady))
    }

    /// The minutes that the first pieces take.
    pub fn minutes(self, pieces: f64) -> f64 {
        match self {
            Self::Curve(curve) => curve.minutes(pieces),
            Self::Ramp { ramp, work_a_piece } => ramp.minutes_for(pieces * work_a_piece),
            Self::Steady { minutes_a_piece } => pieces * minutes_a_piece,
        }
    }

    /// The pieces made in the first minutes.
    fn pieces(self, minutes: f64) -> f64 {
        match self {
            Self::Curve(curve) => curve.units(minutes),
            Self::Ramp { ramp, work_a_piece } => ramp.work_in(minutes) / work_a_piece,
            Self::Steady { minutes_a_piece } => minutes / minutes_a_piece,
        }
    }
}

/// A step that has been begun, against its curve, its ramp or a steady rate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pace {
    pub minutes: f64,
    /// The whole pieces that should be made by now. None for a lot with no quantity.
    pub expected: Option<f64>,
    /// When the step ends if the rest goes as planned. None while it is paused.
    pub ends: Option<DateTime>,
    /// When the team's next shift begins, if it is not at work now.
    pub opens: Option<DateTime>,
}

impl Pace {
    pub fn new(sheet: &Sheet, ticket: &Ticket, work: &Work, now: DateTime) -> Self {
        let calendar = sheet.calendar(now);
        let minutes = work.minutes_by(now, &calendar);
        let mut expected = None;
        let mut left = ticket.minutes - minutes;
        if let Some((output, quantity)) = Output::of(sheet, ticket).zip(ticket.quantity) {
            let known = ticket.experience;
            let pieces = output.pieces(output.minutes(known) + minutes) - known;
            expected = Some((pieces.min(quantity).max(0.0) + 1e-6).floor());
            left = output.minutes(known + quantity) - output.minutes(known + work.pieces().min(quantity));
        }
        let opens = calendar.next_open(0.0);
        Self {
            minutes,
            expected,
            ends: (work.state == State::Running && left > 0.0).then(|| calendar.date_time(calendar.finish(0.0, left))),
            opens: (opens > 0.0).then(|| calendar.date_time(opens)),
        }
    }
}
