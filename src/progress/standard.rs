//! A fitted curve as efficiency against standard minutes, and as rows of the ramps table.

use crate::floor::{Dispatch, Sheet, Ticket};
use crate::learning::Curve;
use crate::report::ScheduleReport;
use crate::tables::{Kind, Tables, fold};

/// The day of a team that has no shifts.
pub const USUAL_DAY_MINUTES: f64 = 480.0;
/// A curve is followed for two working weeks at most.
const MOST_DAYS: usize = 10;
/// A ramp ends when another day adds less than this.
const LEAST_GAIN: f64 = 0.01;

/// What 100% means.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Standard {
    /// One person's minutes for a piece.
    pub piece_time: f64,
    pub people: f64,
    pub day_minutes: f64,
}

impl Standard {
    /// The efficiency on day 1, 2, … as a fraction, until it levels off.
    pub fn efficiencies(&self, curve: &Curve) -> Vec<f64> {
        let made_in = |days: usize| curve.units(days as f64 * self.day_minutes);
        let pieces_a_day = self.people * self.day_minutes / self.piece_time;
        let mut efficiencies: Vec<f64> = Vec::new();
        for day in 1..=MOST_DAYS {
            let efficiency = (made_in(day) - made_in(day - 1)) / pieces_a_day;
            if efficiencies.last().is_some_and(|before| efficiency - before < LEAST_GAIN) {
                break;
            }
            efficiencies.push(efficiency);
        }
        efficiencies
    }
}

/// What the shop knows of the team and family that a curve was fitted for.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Known {
    pub team: Option<String>,
    /// The family or model, as a ramp names it.
    pub style: Option<String>,
    pub piece_time: Option<f64>,
    pub people: Option<f64>,
    pub day_minutes: Option<f64>,
}

impl Known {
    pub fn of(report: &ScheduleReport, tables: &Tables, team: &str, family: &str) -> Self {
        let Some(index) = report.teams.iter().position(|other| fold(&other.name) == fold(team)) else {
            return Self::default();
        };
        let sheet = &Dispatch::of_schedule(report, tables).sheets[index];
        let is_observed = |ticket: &&Ticket| sheet.observed_as(ticket).is_some_and(|name| fold(&name) == fold(family));
        let ticket = sheet.tickets.iter().find(is_observed);
        Self {
            team: Some(sheet.post.team.clone()),
            style: ticket.and_then(Ticket::style).map(String::from),
            piece_time: ticket.and_then(|ticket| piece_time(tables, sheet, ticket)),
            people: Some(report.teams[index].people),
            day_minutes: report.teams[index].calendar.as_ref().and(sheet.shifts.longest_day()),
        }
    }
}

/// From the lot's own route, or its model's, or the lot's row.
fn piece_time(tables: &Tables, sheet: &Sheet, ticket: &Ticket) -> Option<f64> {
    let in_table = |kind: Kind, key: &str, name: &str| {
        let table = tables.get(kind)?;
        let is = |row: usize, key: &str, name: &str| fold(table.cell(row, key)) == fold(name);
        let allows = |row: usize, key: &str, name: &str| is(row, key, "") || is(row, key, name);
        let mut rows = (0..table.rows.len()).filter(|&row| is(row, key, name) && allows(row, "step", &ticket.step));
        table.cell(rows.find(|&row| allows(row, "team", &sheet.post.team))?, "piece_time").parse().ok()
    };
    in_table(Kind::Routes, "lot", &ticket.lot)
        .or_else(|| in_table(Kind::Routes, "model", ticket.model.as_ref()?))
        .or_else(|| in_table(Kind::Lots, "lot", &ticket.lot))
}

/// Puts a ramp in the place of the one for that team and family. An empty name stands for all.
pub fn write_ramp(tables: &mut Tables, team: &str, family: &str, efficiencies: &[f64]) {
    tables.write_fit(Kind::Ramps, |table| {
        table.keep_rows(|table, row| {
            fold(table.cell(row, "team")) != fold(team) || fold(table.cell(row, "family")) != fold(family)
        });
        for (efficiency, day) in efficiencies.iter().zip(1..) {
            let efficiency = ((efficiency * 1e3).round() / 1e3).max(1e-3);
            let numbers = [("day", day.to_string()), ("efficiency", efficiency.to_string())];
            table.push(numbers.into_iter().chain([("team", team.into()), ("family", family.into())]));
        }
    });
}
