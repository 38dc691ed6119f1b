//! The teams and their stages, by name.

mod alike;
mod by_routes;
mod by_stages;

use smallvec::{SmallVec, smallvec};

use std::collections::BTreeSet;

use super::ShopCause;
use super::routes::{RouteRow, Routes};
use crate::fault::Faults;
use crate::shop::{ByTeam, Scope, TeamId};
use crate::sort::Sorting;
use crate::tables::learning::CurveRow;
use crate::tables::{Kind, Names, Reader, Record};

/// The name of the one team of a shop that names none.
const ONLY_TEAM: &str = "1";
/// An efficiency above this is taken for a percentage that has lost its sign.
const MOST_EFFICIENCY: f64 = 5.0;

#[derive(Clone, Debug, Default)]
pub struct TeamNames {
    /// Stage by stage.
    pub names: ByTeam<String>,
    /// The first that each is listed under.
    pub stage_of: ByTeam<usize>,
    pub people: ByTeam<f64>,
    pub efficiency: ByTeam<f64>,
    /// One empty name if the shop names no stages.
    pub stages: Names,
    /// The teams of each stage.
    pub members: Vec<Vec<TeamId>>,
    distinct: Names,
    /// The teams of each distinct name.
    namesakes: Vec<Vec<TeamId>>,
}

impl TeamNames {
    /// The teams of that name, of which each stage has one at most.
    pub fn all_named(&self, name: &str) -> &[TeamId] {
        self.distinct.find(name).map_or(&[], |index| &self.namesakes[index])
    }

    /// The stage matters only where it has to tell teams apart.
    pub fn find(&self, name: &str, stage: &str) -> Option<TeamId> {
        match self.all_named(name) {
            &[team] => Some(team),
            teams => teams.iter().copied().find(|&team| Some(self.stage_of[team]) == self.stages.find(stage)),
        }
    }

    pub fn stage_name(&self, team: TeamId) -> &str {
        &self.stages.all()[self.stage_of[team]]
    }

    /// Where a row with optional `stage` and `team` cells holds: nowhere if its team is not in the shop.
    pub fn scopes(&self, record: &Record) -> Option<SmallVec<[Scope; 1]>> {
        let stage = match record.text("stage") {
            Some(name) => {
                let unknown = || record.refuse("stage", ShopCause::UnknownStage { stage: name.into() });
                Some(self.stages.find(name).or_else(unknown)?)
            }
            None => None,
        };
        let Some(name) = record.text("team") else { return Some(smallvec![stage.map_or(Scope::Shop, Scope::stage)]) };
        let named = self.all_named(name);
        let teams = named.iter().copied().filter(|team| stage.is_none_or(|stage| self.members[stage].contains(team)));
        let scopes: SmallVec<_> = teams.map(Scope::Team).collect();
        if scopes.is_empty() && !named.is_empty() {
            let stage = record.text("stage")?.into();
            return record.refuse("team", ShopCause::NotInStage { team: name.into(), stage });
        }
        Some(scopes)
    }

    /// The teams that a route's row is for, each with the stage that it then works in: its team; or else the teams of its
    /// stage; or else the stage or the team that has the step's name. An only step with no name is for every team.
    pub(super) fn places_for(&self, row: &RouteRow) -> Vec<(TeamId, usize)> {
        let place = row.record.text("stage").unwrap_or(row.step);
        let stage = self.stages.find(place).filter(|_| !place.is_empty());
        let placed = |&team: &TeamId| {
            (team, stage.filter(|&stage| self.members[stage].contains(&team)).unwrap_or(self.stage_of[team]))
        };
        match (row.record.text("team"), stage) {
            (Some(team), _) => self.all_named(team).iter().map(placed).collect(),
            (None, Some(stage)) => self.members[stage].iter().map(placed).collect(),
            (None, None) if place.is_empty() => self.names.keys().map(|team| placed(&team)).collect(),
            (None, None) => self.all_named(place).iter().map(placed).collect(),
        }
    }

    /// With `is_one_team`, a name that is in several stages is one team; otherwise it is a team in each.
    fn new(stages: Names, members: &[Names], is_one_team: bool) -> Self {
        let mut teams = Self { stages, members: vec![Vec::new(); members.len()], ..Self::default() };
        for (stage, name) in
            members.iter().enumerate().flat_map(|(stage, own)| own.all().iter().map(move |name| (stage, name)))
        {
            let index = teams.distinct.add(name);
            teams.namesakes.resize(teams.distinct.all().len(), Vec::new());
            if teams.namesakes[index].is_empty() || !is_one_team {
                teams.namesakes[index].push(teams.names.push_and_get_key(name.clone()));
                teams.stage_of.push(stage);
            }
            teams.members[stage].extend(teams.namesakes[index].last());
        }
        teams.members.iter_mut().for_each(|members| members.sort_with(Ord::cmp));
        teams
    }

    /// The column's value for each team; 1 where it has none.
    fn read_column(&self, listed: &[Record], key: &str, read: impl Fn(&Record) -> Option<f64>) -> ByTeam<f64> {
        let mut given: ByTeam<Option<(f64, u32)>> = vec![None; self.names.len()].into();
        for record in listed {
            let team = record.text("team").and_then(|name| self.find(name, record.text("stage").unwrap_or_default()));
            let Some((value, team)) = read(record).zip(team) else { continue };
            let (first, row) = *given[team].get_or_insert((value, record.row_number()));
            if first != value {
                record.fault(key, ShopCause::TeamDisagrees { team: self.names[team].clone(), row: row.to_string() });
            }
        }
        given.iter().map(|given| given.map_or(1.0, |(value, _)| value)).collect()
    }
}

pub fn read(reader: &Reader, routes: &Routes, curves: &[CurveRow], warnings: &mut Faults) -> TeamNames {
    let listed = reader.records(Kind::Teams);
    check_list(&listed);
    let mut teams = if routes.all.is_empty() {
        by_stages::read(reader, &listed, curves, warnings)
    } else {
        by_routes::read(reader, &listed, routes, curves, warnings)
    };
    if listed.is_empty() {
        warnings.extend(alike::warnings(reader, &teams));
    }
    teams.people = teams.read_column(&listed, "people", |record| record.positive("people"));
    teams.efficiency = teams.read_column(&listed, "efficiency", read_efficiency);
    teams
}

pub fn read_efficiency(record: &Record) -> Option<f64> {
    let efficiency = record.positive("efficiency")?;
    if efficiency > MOST_EFFICIENCY {
        return record.refuse("efficiency", ShopCause::EfficiencyTooHigh { percent: 100.0 * efficiency });
    }
    Some(efficiency)
}

/// A team's name, and the first row that has it with that row's stage.
type Mention<'a> = (&'a str, Record<'a>);

fn mentions<'a>(records: impl Iterator<Item = Record<'a>>) -> Vec<Mention<'a>> {
    let mut seen = BTreeSet::new();
    let named = records.filter_map(|record| Some((record.text("team")?, record)));
    named.filter(|&(team, record)| seen.insert((team, record.text("stage")))).collect()
}

/// The teams of a shop whose times and teams tables name none.
fn passing_mentions<'a>(reader: &'a Reader) -> Vec<Mention<'a>> {
    let has_teams = |&kind: &Kind| reader.tables().get(kind).is_some_and(|table| table.column("team").is_some());
    let tables = [Kind::Plan, Kind::Setups, Kind::Shifts, Kind::Downtime, Kind::Overtime].into_iter().filter(has_teams);
    tables.map(|kind| mentions(reader.records(kind).into_iter())).find(|found| !found.is_empty()).unwrap_or_default()
}

fn check_list(listed: &[Record]) {
    let mut seen = Names::default();
    for record in listed {
        let Some(team) = record.require("team") else { continue };
        let count = seen.all().len();
        if seen.add(&format!("{team}\0{}", record.text("stage").unwrap_or_default())) < count {
            record.fault("team", ShopCause::TeamTwice { team: team.into() });
        }
    }
}
