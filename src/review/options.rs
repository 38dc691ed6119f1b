//! Which remedies are worth the solver's time: those at the teams where late orders spend theirs.

use std::collections::BTreeMap;

use jiff::civil::Weekday;

use super::dates::{latest_start, open_minutes};
use super::{Dates, Delay, Lack, Links, Overtime, Remedy, Wait, shortages};
use crate::calendar::{DAY, Shift};
use crate::report::ScheduleReport;
use crate::sort::Sorting;

/// How many of the worst teams, and of the largest orders, get remedies of their own.
const SHORTLIST: usize = 3;
/// The latest orders, whose waits show which teams are worst.
const LATE_ORDERS_TRACED: usize = 100;
const SATURDAY_MINUTES: f64 = 240.0;
const EVENING_MINUTES: f64 = 120.0;
const EVENINGS: usize = 5;
/// Overtime is looked for within so many days.
const DAYS_AHEAD: u32 = 28;
/// A team lends this share of its people, and at least one.
const SHARE_LENT: f64 = 0.1;
/// A due date is tried this share of the plan's length later.
const SHARE_POSTPONED: f64 = 0.25;

/// The likeliest first. Nothing happens before `present`, and the `promised` lots keep their dates.
pub fn remedies_to_try(report: &ScheduleReport, present: f64, promised: &[String]) -> Vec<Remedy> {
    let delays = worst_delays(report);
    let teams = worst_teams(report, &delays);
    let Some(&worst) = teams.first() else { return Vec::new() };
    let stage = report.teams[worst].stage;
    let colleagues: Vec<_> = (0..report.teams.len()).filter(|&team| report.teams[team].stage == stage).collect();
    let overtime = |teams: Vec<usize>| {
        [Overtime::SaturdayMorning, Overtime::Evenings].map(|kind| overtime(report, present, kind, teams.clone()))
    };
    let mut remedies = for_lacks(report, &delays, present);
    remedies.extend(overtime(vec![worst]).into_iter().flatten());
    remedies.extend(loans(report, worst));
    if colleagues.len() > 1 {
        remedies.extend(overtime(colleagues.clone()).into_iter().flatten());
    }
    // Time won at one stage may be lost again at the next.
    if colleagues.len() < report.teams.len() {
        let others = (0..report.teams.len()).filter(|&team| team != worst);
        remedies.extend(overtime([worst].into_iter().chain(others).collect()).into_iter().flatten());
    }
    remedies.extend(postponements(report, &colleagues, promised));
    remedies.extend(teams.iter().take(SHORTLIST).skip(1).flat_map(|&team| overtime(vec![team])).flatten());
    remedies
}

fn worst_delays(report: &ScheduleReport) -> Vec<Delay> {
    let links = Links::of(report);
    let mut late: Vec<_> = (0..report.lots.len()).filter(|&lot| report.lot_times[lot].tardiness > 0.0).collect();
    late.sort_falling(|&lot| report.lot_times[lot].tardiness);
    late.into_iter().take(LATE_ORDERS_TRACED).map(|lot| Delay::of(&links, lot)).collect()
}

/// For what late orders wait longest for: one more of a resource, or a delivery a day sooner and as soon as is needed.
fn for_lacks(report: &ScheduleReport, delays: &[Delay], present: f64) -> Vec<Remedy> {
    let mut waited = BTreeMap::new();
    for wait in delays.iter().flat_map(|delay| &delay.waits) {
        wait.lack.into_iter().for_each(|lack| *waited.entry(lack).or_insert(0.0) += wait.minutes);
    }
    let mut waited: Vec<(Lack, f64)> = waited.into_iter().collect();
    waited.sort_falling(|&(_, minutes)| minutes);
    let shortages = shortages(&Links::of(report));
    let dates = Dates::of(report);
    let remedies = |(lack, _)| match lack {
        Lack::Resource(resource) => vec![Remedy::OneMore { resource }],
        Lack::Delivery { material, supply } => {
            let arrives = report.materials[material].supplies[supply].at;
            let day_before = latest_start(dates.calendar(), arrives, dates.day_minutes());
            let needed = shortages.iter().find(|line| (line.material, line.supply) == (material, Some(supply)));
            let moments = [day_before].into_iter().chain(needed.map(|line| line.by).filter(|&by| by < day_before));
            let whole = |moment: f64| if report.start.is_some() { dates.midnight(moment) } else { moment.floor() };
            let mut moments: Vec<_> =
                moments.map(|moment| whole(moment.max(present))).filter(|&at| at < arrives).collect();
            moments.dedup();
            moments.into_iter().map(|at| Remedy::SoonerDelivery { material, supply, at }).collect()
        }
    };
    waited.into_iter().take(SHORTLIST).flat_map(remedies).collect()
}

/// The teams at which late orders are held up and worked on, from the longest total down.
fn worst_teams(report: &ScheduleReport, delays: &[Delay]) -> Vec<usize> {
    let mut minutes = vec![0.0; report.teams.len()];
    for delay in delays {
        let team_of = |wait: &Wait| report.operations[wait.operation].team;
        for wait in &delay.waits {
            minutes[team_of(wait)] += report.operations[wait.operation].worked;
            minutes[team_of(delay.deciding().unwrap_or(wait))] += wait.minutes;
        }
    }
    let mut teams: Vec<_> = (0..report.teams.len()).filter(|&team| minutes[team] > 0.0).collect();
    teams.sort_falling(|&team| minutes[team]);
    teams
}

/// The soonest such shifts, by the first team's calendar. None for a team that never closes.
fn overtime(report: &ScheduleReport, present: f64, kind: Overtime, teams: Vec<usize>) -> Option<Remedy> {
    let calendar = report.teams[*teams.first()?].calendar.as_ref()?;
    let dates = Dates::of(report);
    let extra_shift = |midnight: f64| {
        let date = calendar.date_time(midnight).date();
        let is_open = open_minutes(Some(calendar), midnight, midnight + DAY) > 0.0;
        let (from, minutes) = match kind {
            Overtime::SaturdayMorning if !is_open && date.weekday() == Weekday::Saturday => {
                let opens = calendar.next_open(midnight);
                (opens - dates.midnight(opens), SATURDAY_MINUTES)
            }
            Overtime::Evenings if is_open => {
                (calendar.end_at(calendar.worked_by(midnight + DAY)) - midnight, EVENING_MINUTES)
            }
            _ => return None,
        };
        let fits = midnight + from > present && from + minutes <= DAY;
        fits.then_some((date, Shift { from, to: from + minutes }))
    };
    let midnights = (0..DAYS_AHEAD).map(|day| dates.midnight(present) + f64::from(day) * DAY);
    let count = if kind == Overtime::Evenings { EVENINGS } else { 1 };
    let shifts: Vec<_> = midnights.filter_map(extra_shift).take(count).collect();
    (!shifts.is_empty()).then_some(Remedy::Overtime { kind, teams, shifts })
}

/// From the least busy teams of other stages.
fn loans(report: &ScheduleReport, to: usize) -> Vec<Remedy> {
    let can_lend =
        |&team: &usize| report.teams[team].stage != report.teams[to].stage && report.teams[team].people >= 2.0;
    let mut lenders: Vec<_> = (0..report.teams.len()).filter(can_lend).collect();
    lenders.sort_rising(|&team| report.metrics.occupancy[team]);
    let people = |team: usize| (report.teams[team].people * SHARE_LENT).round().max(1.0);
    lenders.into_iter().take(SHORTLIST).map(|from| Remedy::MovePeople { from, to, people: people(from) }).collect()
}

/// Of the orders that take most of these teams' time before the last late one is due.
fn postponements(report: &ScheduleReport, teams: &[usize], promised: &[String]) -> Vec<Remedy> {
    let late = report.lots.iter().zip(&report.lot_times).filter(|(_, times)| times.tardiness > 0.0);
    let last_due = late.filter_map(|(lot, _)| lot.due).fold(0.0, f64::max);
    let mut minutes = vec![0.0; report.lots.len()];
    for operation in &report.operations {
        if operation.start < last_due && teams.contains(&operation.team) {
            minutes[operation.lot] += operation.worked;
        }
    }
    let may_move = |&lot: &usize| minutes[lot] > 0.0 && !promised.contains(&report.lots[lot].name);
    let mut lots: Vec<_> = (0..report.lots.len()).filter(may_move).collect();
    lots.sort_falling(|&lot| minutes[lot]);
    let later = SHARE_POSTPONED * report.metrics.makespan;
    let postpone = |lot: usize| {
        let due = report.lots[lot].due?.max(report.lot_times[lot].completion) + later;
        Some(Remedy::MoveDueDate { lot, due })
    };
    lots.into_iter().filter_map(postpone).take(SHORTLIST).collect()
}
