//! Changes to one date of the shifts table. An empty team stands for all teams.

use std::collections::BTreeMap;

use jiff::civil::Date;

use super::overlay;
use super::rows::{Day, WEEKDAYS, minute_of_day};
use crate::calendar::{Roster, Shift};
use crate::tables::{Table, fold};

/// Adds a shift to those that the day has already, and joins it to any that it overlaps, unless it has no length.
pub fn add_shift(table: &mut Table, date: Date, team: &str, shift: [&str; 2]) {
    let day = date.to_string();
    let weekday = WEEKDAYS[date.weekday().to_monday_zero_offset() as usize];
    // The plant's date would override a team's own weekday, so such a team gets the date too.
    let own = (0..table.rows.len())
        .filter(|&row| team.is_empty() && [&day, weekday].iter().any(|day| is_on(table, row, day)));
    let teams = own.map(|row| table.cell(row, "team")).chain([team]);
    let teams: BTreeMap<_, _> = teams.map(|team| (fold(team), team.to_owned())).collect();
    let before = table.clone();
    for team in teams.values() {
        let usual = roster_as_written(&before, team);
        remove(table, rows_of(table, &day, team));
        for times in joined(usual.on(date).iter().copied(), shift) {
            push(table, &day, team, times);
        }
    }
}

pub fn close_day(table: &mut Table, date: Date, team: &str) {
    let day = date.to_string();
    let all = || (0..table.rows.len()).filter(|&row| is_on(table, row, &day)).collect();
    let rows = if team.is_empty() { all() } else { rows_of(table, &day, team) };
    remove(table, rows);
    push(table, &day, team, ["", ""]);
}

/// With the times as they are typed, so that none is lost for being unreadable.
fn roster_as_written<'a>(table: &'a Table, team: &str) -> Roster<[&'a str; 2]> {
    let shift = |row: usize| {
        let times = ["from", "to"].map(|key| table.cell(row, key));
        Some((Day::parse(table.cell(row, "day").trim())?, (times != ["", ""]).then_some(times)))
    };
    let mut roster = Roster::default();
    for owner in ["", team] {
        let rows = (0..table.rows.len()).filter(|&row| is_of(table, row, owner));
        overlay(&mut roster, rows.filter_map(shift));
    }
    roster
}

fn joined<'a>(usual: impl Iterator<Item = [&'a str; 2]>, mut shift: [&'a str; 2]) -> Vec<[&'a str; 2]> {
    let span = |[from, to]: [&str; 2]| Some(Shift::by_the_clock(minute_of_day(from)?, minute_of_day(to)?));
    let mut apart = Vec::new();
    for times in usual {
        match span(times)
            .zip(span(shift))
            .filter(|(old, new)| old.from < new.to && new.from < old.to && new.from < new.to)
        {
            Some((old, new)) => {
                shift = [
                    if old.from < new.from { times[0] } else { shift[0] },
                    if old.to > new.to { times[1] } else { shift[1] },
                ];
            }
            None => apart.push(times),
        }
    }
    apart.push(shift);
    apart
}

fn is_on(table: &Table, row: usize, day: &str) -> bool {
    table.cell(row, "day").trim().eq_ignore_ascii_case(day)
}

fn is_of(table: &Table, row: usize, team: &str) -> bool {
    fold(table.cell(row, "team")) == fold(team)
}

fn rows_of(table: &Table, day: &str, team: &str) -> Vec<usize> {
    (0..table.rows.len()).filter(|&row| is_on(table, row, day) && is_of(table, row, team)).collect()
}

fn remove(table: &mut Table, rows: Vec<usize>) {
    rows.into_iter().rev().for_each(|row| drop(table.rows.remove(row)));
}

fn push(table: &mut Table, day: &str, team: &str, [from, to]: [&str; 2]) {
    table.push([("day", day), ("from", from), ("to", to), ("team", team)].map(|(key, text)| (key, text.to_owned())));
}
