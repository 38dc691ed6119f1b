//! Finds the teams of a shop with no routes, whose lots go through its stages in order.

use super::{ONLY_TEAM, TeamNames, mentions, passing_mentions};
use crate::fault::{Fault, Faults};
use crate::tables::learning::CurveRow;
use crate::tables::shop::ShopCause;
use crate::tables::{Kind, Names, Reader, Record};

pub fn read(reader: &Reader, listed: &[Record], curves: &[CurveRow], warnings: &mut Faults) -> TeamNames {
    let times = reader.records(Kind::Times);
    let mut named = if listed.is_empty() {
        mentions(times.iter().copied().chain(curves.iter().map(|row| row.record)))
    } else {
        mentions(listed.iter().copied())
    };
    if named.is_empty() {
        named = passing_mentions(reader);
    }
    let mut stages: Names = listed.iter().filter_map(|record| record.text("stage")).collect();
    if stages.all().is_empty() {
        // The times table then says which stages there are, and perhaps who works in them.
        let records = times.iter().chain(named.iter().map(|(_, record)| record));
        stages = records.filter_map(|record| record.text("stage")).collect();
        let known: Names = named.iter().map(|&(name, _)| name).collect();
        named.extend(mentions(times.iter().copied()).into_iter().filter(|(name, _)| known.find(name).is_some()));
    }
    if stages.all().is_empty() {
        stages.add("");
    }

    let mut members = vec![Names::default(); stages.all().len()];
    let placed: Names =
        named.iter().filter(|(_, record)| record.text("stage").is_some()).map(|&(name, _)| name).collect();
    for &(name, record) in &named {
        match record.text("stage").and_then(|stage| stages.find(stage)).or((members.len() == 1).then_some(0)) {
            Some(stage) => _ = members[stage].add(name),
            None if placed.find(name).is_some() => {}
            None => record.fault("team", ShopCause::TeamWithoutStage { team: name.into() }),
        }
    }
    for (members, stage) in members.iter_mut().zip(stages.all()).filter(|(members, _)| members.all().is_empty()) {
        members.add(if stage.is_empty() { ONLY_TEAM } else { stage });
    }
    let teams = TeamNames::new(stages, &members, false);
    for &second in teams.namesakes.iter().filter_map(|namesakes| namesakes.get(1)) {
        warnings.push(Fault::new(ShopCause::TeamInTwoStages { team: teams.names[second].clone() }));
    }
    teams
}
