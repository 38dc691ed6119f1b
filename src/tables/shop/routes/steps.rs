//! Gathers a route's rows into steps, in order, each with the teams that can do it.

use std::collections::BTreeMap;

use super::RouteRow;
use crate::shop::{TeamId, topological_order};
use crate::sort::Sorting;
use crate::tables::Names;
use crate::tables::shop::lots::list;
use crate::tables::shop::modes::Site;
use crate::tables::shop::parts::Splitting;
use crate::tables::shop::resources::Resources;
use crate::tables::shop::teams::TeamNames;
use crate::tables::shop::{ShopCause, chain};

pub struct Step<'a> {
    pub name: &'a str,
    /// Earlier steps of the route.
    pub after: Vec<usize>,
    pub wait: f64,
    pub batch: Option<f64>,
    pub splitting: Splitting<'a>,
    /// Each team that can do it, with the row that says so.
    pub places: Vec<(Site, RouteRow<'a>)>,
    pub first_row: RouteRow<'a>,
}

/// Each step after those that it waits for. None if the route has a fault, which is left in the reader.
pub fn read_steps<'a>(
    rows: &[RouteRow<'a>],
    teams: &TeamNames,
    resources: &mut Resources,
    left_out: &mut Names,
) -> Option<Vec<Step<'a>>> {
    let mut names = Names::default();
    let mut groups: Vec<Vec<RouteRow>> = Vec::new();
    for &row in rows {
        let step = names.add(row.step);
        groups.resize_with(names.all().len(), Vec::new);
        groups[step].push(row);
    }
    if let Some(unnamed) = names.find("").filter(|_| groups.len() > 1) {
        return groups[unnamed][0].record.refuse("step", ShopCause::StepUnnamed);
    }
    let after = links(&groups, &names)?;
    let order = match topological_order(groups.len(), |step| after[step].iter().copied()) {
        Ok(order) => order,
        Err(cycle) => {
            let steps = chain(cycle.iter().map(|&step| groups[step][0].step));
            return groups[cycle[0]][0].record.refuse("after", ShopCause::StepLoop { steps });
        }
    };
    let mut ranks = vec![0; order.len()];
    order.iter().enumerate().for_each(|(rank, &step)| ranks[step] = rank);
    let step = |&step: &usize| {
        let rows = &groups[step];
        agreed(rows, "split", |row| row.splitting.most_teams());
        agreed(rows, "min_split", |row| row.splitting.least_pieces());
        Some(Step {
            name: rows[0].step,
            after: after[step].iter().map(|&before| ranks[before]).collect(),
            wait: agreed(rows, "wait", |row| row.wait).unwrap_or(0.0),
            batch: agreed(rows, "batch", |row| row.batch),
            splitting: rows.iter().map(|row| row.splitting).fold(Splitting::default(), Splitting::or),
            places: sites(places(rows, teams, left_out)?, resources),
            first_row: rows[0],
        })
    };
    // All the steps are read, so that all their faults are told.
    order.iter().map(step).collect::<Vec<_>>().into_iter().collect()
}

/// What each step waits for: by `after` if the route has any; or else by number, or else by row.
fn links(steps: &[Vec<RouteRow>], names: &Names) -> Option<Vec<Vec<usize>>> {
    let mut after = vec![Vec::new(); steps.len()];
    if steps.iter().flatten().all(|row| row.record.text("after").is_none()) {
        let mut order: Vec<_> = (0..steps.len()).collect();
        let number = |rows: &Vec<RouteRow>| rows[0].step.parse::<f64>().ok().filter(|number| number.is_finite());
        if let Some(numbers) = steps.iter().map(number).collect::<Option<Vec<_>>>() {
            order.sort_rising(|&at| numbers[at]);
        }
        order.windows(2).for_each(|pair| after[pair[1]].push(pair[0]));
        return Some(after);
    }
    let mut is_sound = true;
    for (own, rows) in after.iter_mut().zip(steps) {
        for (row, name) in rows.iter().flat_map(|row| list(&row.record, "after").map(move |name| (row, name))) {
            let found =
                names.find(name).or_else(|| row.record.refuse("after", ShopCause::UnknownStep { step: name.into() }));
            is_sound &= found.is_some();
            own.extend(found);
        }
        own.sort_with(Ord::cmp);
        own.dedup();
    }
    is_sound.then_some(after)
}

/// A value that belongs to the step, whichever of its rows gives it.
fn agreed(rows: &[RouteRow], key: &str, value: impl Fn(&RouteRow) -> Option<f64>) -> Option<f64> {
    let first = rows.iter().find(|row| value(row).is_some())?;
    if let Some(other) = rows.iter().find(|row| value(row).is_some() && value(row) != value(first)) {
        other.record.fault(key, ShopCause::StepDisagrees { row: first.record.row_number().to_string() });
    }
    value(first)
}

/// Without the teams that need a resource of which there is none, unless all do.
fn sites<'a>(places: BTreeMap<TeamId, (usize, RouteRow<'a>)>, resources: &mut Resources) -> Vec<(Site, RouteRow<'a>)> {
    let site = |(team, (stage, row)): (TeamId, (usize, RouteRow<'a>))| {
        (Site { team, stage, setup: row.setup, needs: resources.needs_of(&row.record) }, row)
    };
    let mut sites: Vec<_> = places.into_iter().map(site).collect();
    if sites.iter().any(|(site, _)| resources.can_meet(&site.needs)) {
        sites.retain(|(site, _)| resources.can_meet(&site.needs));
    }
    sites
}

/// A row that names a team beats one for its whole stage.
fn places<'a>(
    rows: &[RouteRow<'a>],
    teams: &TeamNames,
    left_out: &mut Names,
) -> Option<BTreeMap<TeamId, (usize, RouteRow<'a>)>> {
    let names_team = |row: &RouteRow| row.record.text("team").is_some();
    let mut places: BTreeMap<TeamId, (usize, RouteRow)> = BTreeMap::new();
    for row in rows.iter().filter(|row| names_team(row)).chain(rows.iter().filter(|row| !names_team(row))) {
        let found = teams.places_for(row);
        if let Some(team) = row.record.text("team").filter(|_| found.is_empty()) {
            left_out.add(team);
        } else if let Some(stage) = row.record.text("stage").filter(|_| found.is_empty()) {
            return row.record.refuse("stage", ShopCause::UnknownStage { stage: stage.into() });
        }
        for (team, stage) in found {
            let (_, held) = *places.entry(team).or_insert((stage, *row));
            if held.record.index != row.record.index && names_team(&held) == names_team(row) {
                let cause = ShopCause::StepTwice { step: row.step.into(), row: held.record.row_number().to_string() };
                return row.record.refuse("step", cause);
            }
        }
    }
    if places.is_empty() {
        let team = rows[0].record.text("team").unwrap_or_default().into();
        return rows[0].record.refuse("team", ShopCause::NoTeamForStep { team });
    }
    Some(places)
}
