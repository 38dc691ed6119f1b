//! Builds a shop from its tables, and keeps the names that the shop itself does without.

mod cause;
pub mod decisions;
mod examples;
mod freeze;
mod left_out;
mod lots;
mod materials;
mod modes;
mod names;
pub mod owners;
mod parts;

mod pins;
mod plan;
mod plan_table;
mod progress;
mod ramps;
mod repeats;
mod resources;
mod routes;
mod setups;
mod tasks;
mod teams;
#[cfg(test)]
mod tests;
mod times;

pub use cause::ShopCause;
#[cfg(test)]
pub use examples::example_settings;
pub use examples::{EXAMPLES, move_example_ahead};
pub use left_out::LeftOut;
pub use lots::{LotInfo, with_lots};
pub use plan_table::plan_in_table;
pub use progress::{History, Shortfall, Stint};

use std::collections::BTreeSet;

use self::lots::LotNames;
use self::materials::MaterialNames;
use self::modes::{Modes, Timing};
use self::plan::Entry;
pub(super) use self::ramps::RampDays;
use self::ramps::{Ramps, USUAL_DAY};
use self::resources::Resources;
use self::tasks::{Sources, StepNames};
use self::teams::TeamNames;
use super::calendar::{calendars, rosters};
use super::learning::read_curves;
use super::{Kind, Names, Reader, Tables, nearly};
use crate::calendar::DAY;
use crate::fault::{Fault, Faults, Place};
use crate::shop::{ByTask, ByTeam, Learning, Shop, Team};
use crate::tables::shop::decisions::{CarryOver, Commitments, NamedPlan, ScheduleSettings};

/// As for a table's cells.
const LARGEST: f64 = 1e12;

pub struct NamedShop {
    pub shop: Shop,
    pub lots: LotNames,
    pub teams: TeamNames,
    pub steps: StepNames,
    pub resources: Names,
    pub materials: MaterialNames,
    /// The lots that the shop lacks, because they can never be made.
    pub left_out: Vec<LeftOut>,
    pub history: History,
    /// Whether the planner has pinned each task.
    pub is_pinned: ByTask<bool>,
    pub warnings: Faults,
    /// The lots of the tables that the shop lacks, for either reason.
    unplanned: Names,
    /// The plan table's rows, in the order of their positions.
    entries: Vec<Entry>,
}

/// The shop with the work that is left. `plan` is the one that people have worked to, if the page has one.
pub fn read_shop(
    tables: &Tables,
    settings: &ScheduleSettings,
    commitments: &Commitments,
    plan: Option<&NamedPlan>,
) -> Result<NamedShop, Faults> {
    let tables = &*with_lots(tables);
    let commitments = &*commitments.unpacked();
    let reader = Reader::new(tables);
    let mut warnings = Vec::new();
    check_settings(&reader, settings, commitments);
    let curves = read_curves(&reader);
    let records = reader.records(Kind::Lots);
    let (mut lots, mut names) = lots::read(&reader, &records, settings);
    let timings = records.iter().map(Timing::read).collect();
    let mut routes = routes::read(&reader, &mut names, &mut warnings);
    let counted = progress::counted_lots(tables, commitments, &names);
    let is_unwanted =
        names.is_over.iter().zip(&counted).map(|(&is_over, &is_counted)| is_over && !is_counted).collect();
    routes.forget(&is_unwanted);
    let teams = teams::read(&reader, &routes, &curves, &mut warnings);
    // A lot with a wrong cell can still be looked up elsewhere. Any other fault would bring false ones after it.
    if lots.len() < records.len().max(1) || reader.has_faults_outside(Kind::Lots) {
        reader.check()?;
    }
    if lots.is_empty() {
        return Err(Fault::at(column_place(tables, Kind::Lots, None), ShopCause::NoLots).into());
    }

    let hours = with_calendars(&reader, &teams, settings);
    let working_day = |team: &Team| {
        team.roster.longest_day().filter(|_| tables.row_count(Kind::Shifts) > 0).or(settings.day_minutes).unwrap_or(DAY)
    };
    let working_days = hours.iter().map(working_day).collect();
    let day_minutes = hours.iter().map(|team| settings.day_minutes.or(team.roster.longest_day()).unwrap_or(USUAL_DAY));
    let ramps = Ramps::read(&reader, &names, &teams, day_minutes.collect());
    let mut resources = Resources::read(&reader, &mut warnings);
    let (bills, materials) = materials::read(&reader, &names, settings, &mut warnings);
    let mut left_out = Names::default();
    let mut modes = Modes::new((&lots, &names), &teams, &curves, (ramps, working_days), &mut left_out);
    let sources = Sources {
        reader: &reader,
        records: &records,
        timings: &timings,
        lots: &lots,
        names: &names,
        teams: &teams,
        routes: &routes,
        bills: &bills,
        has_curves: !curves.is_empty(),
        curves_carry_over: settings.carry_over == CarryOver::RampsAndCurves,
        is_unwanted: &is_unwanted,
    };
    let (mut tasks, steps) = tasks::read(&sources, &mut modes, &mut resources, left_out, &mut warnings);
    modes.apply_efficiency(&mut tasks);
    warnings.extend(resources.warning());
    let Modes { ramps, standards, .. } = modes;
    let setups = setups::read(&reader, &mut lots, &names, &teams, &curves, &mut warnings);
    let is_due = |record: &super::Record| record.text("due").is_some();
    if settings.goal.needs_due_dates() && !records.iter().any(is_due) {
        let place = column_place(tables, Kind::Lots, Some("due"));
        reader.report(Fault::at(place, ShopCause::NeedsDueDates { name: settings.goal.key() }));
    }
    if settings.just_in_time.is_some() && !records.iter().any(is_due) {
        warnings.push(Fault::at(column_place(tables, Kind::Lots, Some("due")), ShopCause::NothingIsDue));
    }
    let entries = plan::read(&reader);
    // Nobody is asked to mend an order that is over.
    let over: BTreeSet<_> =
        records.iter().zip(&names.is_over).filter(|(_, is_over)| **is_over).map(|(row, _)| row.index).collect();
    reader.forgive(Kind::Lots, |index| over.contains(&index));
    reader.check()?;

    let mut shop = Shop::new(lots, tasks, hours, standards);
    shop.set_setups(setups);
    shop.resources = resources.counts;

    shop.setups_ahead = settings.setups_ahead;
    let carries_over = match settings.carry_over {
        CarryOver::Nothing => false,
        CarryOver::Ramps => !ramps.used.is_empty(),
        CarryOver::RampsAndCurves => true,
    };
    shop.learning = Learning {
        curves: curves.iter().map(|row| row.curve).collect(),
        ramps: ramps.used,
        half_life: carries_over.then_some(settings.half_life),
    };
    shop.objective.goal = settings.goal;
    shop.objective.most_in_a_row = settings.most_in_a_row;
    shop.objective.repeat_penalty = settings.repeat_penalty;
    shop.objective.move_cost = commitments.move_cost;
    let resources = resources.names;
    let (left_out, history, is_pinned, unplanned) = Default::default();
    let mut named = NamedShop {
        shop,
        lots: names,
        teams,
        steps,
        resources,
        materials,
        left_out,
        history,
        is_pinned,
        warnings,
        unplanned,
        entries,
    };
    named.take_in_progress(&reader, &records, settings, commitments, plan)?;
    named.shop.supplies = named.materials.of_shop();
    named.keep_what_can_be_made()?;
    named.set_pins(&commitments.pins, settings.start, plan)?;
    Ok(named)
}

/// The place of a whole table or column, which need not exist.
pub fn column_place(tables: &Tables, kind: Kind, column: Option<&str>) -> Place {
    tables.get(kind).cloned().unwrap_or_default().place(kind, None, column)
}

fn with_calendars(reader: &Reader, teams: &TeamNames, settings: &ScheduleSettings) -> ByTeam<Team> {
    let timed = Kind::WORKING_TIME.into_iter().find(|&kind| !reader.records(kind).is_empty());
    let Some(start) = settings.start.filter(|_| timed.is_some()) else {
        timed.inspect(|&kind| {
            reader.report(Fault::at(column_place(reader.tables(), kind, None), ShopCause::ShiftsNeedStart))
        });
        return teams.stage_of.iter().map(|&stage| Team::always_open(stage)).collect();
    };
    // This finds the table's faults, once.
    calendars(reader, start, &teams.names.raw);
    let names: Vec<_> = teams.names.iter().map(String::as_str).collect();
    let rosters = rosters(&Reader::new(reader.tables()), &names);
    teams.stage_of.iter().zip(rosters).map(|(&stage, roster)| Team::on_shifts(stage, roster, start)).collect()
}

fn check_settings(reader: &Reader, settings: &ScheduleSettings, commitments: &Commitments) {
    let ahead = &settings.look_ahead;
    let positive = [
        ("k1", ahead.k1),
        ("k2", ahead.k2),
        ("k3", ahead.k3),
        ("kc", ahead.kc),
        ("half-life", settings.half_life),
        ("day-minutes", settings.day_minutes.unwrap_or(1.0)),
        ("most-in-a-row", settings.most_in_a_row.map_or(1.0, f64::from)),
    ];
    for (name, value) in positive.into_iter().filter(|(_, value)| !(1e-9..=LARGEST).contains(value)) {
        reader.report(Fault::new(ShopCause::SettingNotPositive { name, value }));
    }
    let from_zero = [
        ("just-in-time", settings.just_in_time.unwrap_or(0.0)),
        ("repeat-penalty", settings.repeat_penalty),
        ("move-cost", commitments.move_cost),
        ("freeze-days", commitments.frozen_days),
    ];
    for (name, value) in from_zero.into_iter().filter(|(_, value)| !(0.0..=LARGEST).contains(value)) {
        reader.report(Fault::new(ShopCause::SettingNegative { name, value }));
    }
}

/// A name that matches nothing is left out, as master data has many such, unless it looks like a slip for one of these.
fn refuse_near_miss(record: &super::Record, key: &str, name: &str, names: &[String]) -> bool {
    let other = nearly(name, names);
    other.inspect(|&other| record.fault(key, ShopCause::NearMiss { name: name.into(), other: other.clone() })).is_some()
}

/// The first few names, for a message that would otherwise come once for each.
fn some_of<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut names = names.into_iter();
    let first: Vec<_> = names.by_ref().take(5).collect();
    first.join(", ") + if names.next().is_some() { "…" } else { "" }
}

/// A loop of names, back to its first.
fn chain<'a>(names: impl Iterator<Item = &'a str>) -> String {
    let mut names: Vec<_> = names.collect();
    names.extend(names.first().copied());
    names.join(" → ")
}
