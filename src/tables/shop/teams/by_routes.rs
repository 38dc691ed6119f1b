//! Finds the teams of a shop with routes, and makes one for each step that has none.

use super::{ONLY_TEAM, TeamNames, mentions, passing_mentions};
use crate::fault::{Fault, Faults};
use crate::tables::learning::CurveRow;
use crate::tables::shop::routes::Routes;
use crate::tables::shop::{ShopCause, column_place, some_of};
use crate::tables::{Kind, Names, Reader, Record};

#[derive(Default)]
struct Found {
    stages: Names,
    members: Vec<Names>,
    teams: Names,
}

impl Found {
    fn add(&mut self, team: &str, stage: &str) {
        let stage = self.stages.add(stage);
        self.members.resize_with(self.stages.all().len(), Names::default);
        self.members[stage].add(team);
        self.teams.add(team);
    }
}

pub fn read(
    reader: &Reader,
    listed: &[Record],
    routes: &Routes,
    curves: &[CurveRow],
    warnings: &mut Faults,
) -> TeamNames {
    // A catalogue may hold routes through places that today's teams table has no need of.
    let relevant = routes.all.iter().zip(routes.used()).filter(|&(_, is_used)| is_used || listed.is_empty());
    let rows: Vec<_> = relevant.flat_map(|(rows, _)| rows).collect();
    let named = if listed.is_empty() {
        let others = reader.records(Kind::Times).into_iter().chain(curves.iter().map(|row| row.record));
        mentions(rows.iter().map(|row| row.record).chain(others))
    } else {
        mentions(listed.iter().copied())
    };
    let mut found = Found::default();
    let placed: Names =
        named.iter().filter(|(_, record)| record.text("stage").is_some()).map(|&(name, _)| name).collect();
    for (team, record) in named {
        if let Some(stage) = record.text("stage").or(placed.find(team).is_none().then_some("")) {
            found.add(team, stage);
        }
    }

    let mut made = Vec::new();
    for row in rows.iter().filter(|row| row.record.text("team").is_none()) {
        let stage = row.record.text("stage");
        let name = stage.unwrap_or(row.step);
        let is_known = name.is_empty() || found.stages.find(name).or(found.teams.find(name)).is_some();
        // A stage that the teams table lacks is a mistake, which the route reports.
        if !is_known && (stage.is_none() || listed.is_empty()) {
            found.add(name, name);
            made.push(name);
        }
    }
    if !made.is_empty() && !listed.is_empty() {
        let cause = ShopCause::TeamsMade { count: made.len(), steps: some_of(made) };
        warnings.push(Fault::at(column_place(reader.tables(), Kind::Routes, Some("step")), cause));
    }
    if found.teams.all().is_empty() {
        passing_mentions(reader).into_iter().for_each(|(team, _)| found.add(team, ""));
    }
    if found.teams.all().is_empty() {
        found.add(ONLY_TEAM, "");
    }
    TeamNames::new(found.stages, &found.members, true)
}
