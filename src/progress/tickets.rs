//! A schedule as the floor's neutral list of tickets.

use std::collections::BTreeMap;

use crate::calendar::{Roster, date_time};
use crate::floor::{Dispatch, OnRamp, Post, Sheet, TaskKey, Ticket};
use crate::report::{Learns, LotInfo, Operation, ScheduleReport};
use crate::tables::calendar::rosters;
use crate::tables::learning::read_curves;
use crate::tables::shop::Stint;
use crate::tables::{Reader, Tables, fold};

impl Dispatch {
    /// From a report and the tables that it was made for.
    pub fn of_schedule(report: &ScheduleReport, tables: &Tables) -> Self {
        let reader = Reader::new(tables);
        let names: Vec<_> = report.teams.iter().map(|team| team.name.as_str()).collect();
        let sheet = |(team, shifts): (usize, Roster)| Sheet {
            post: Post::of(report, team),
            shifts,
            detail_columns: report.detail_columns.clone(),
            ..Sheet::default()
        };
        let mut sheets: Vec<_> = rosters(&reader, &names).into_iter().enumerate().map(sheet).collect();
        let curves: BTreeMap<_, _> =
            read_curves(&reader).iter().map(|row| ((fold(row.team), fold(row.family)), row.curve)).collect();
        let mut add = |team: usize, lot: &LotInfo, learns: Option<Learns>, ticket: Ticket| {
            let sheet = &mut sheets[team];
            let family = lot.family.map(|family| report.families[family].clone());
            let minutes = Ticket::rounded(ticket.minutes);
            let mut ticket = Ticket {
                lot: lot.name.clone(),
                family,
                model: lot.model.clone(),
                minutes,
                details: lot.details.clone(),
                ..ticket
            };
            match (learns, &ticket.family) {
                (Some(Learns::Ramp { ramp, work_a_piece }), _) => {
                    ticket.ramp = Some(OnRamp { index: sheet.add_ramp(&report.ramps[ramp]), work_a_piece });
                }
                (Some(Learns::Curve), Some(family)) => {
                    let curve = curves.get(&(fold(&sheet.post.team), fold(family)));
                    ticket.learns = curve.is_some();
                    sheet.curves.extend(curve.map(|&curve| (family.clone(), curve)));
                }
                _ => {}
            }
            sheet.tickets.push(ticket);
        };
        // A step that a tablet has begun keeps the ticket that it began with, so that a new plan does not change its pace.
        let stints = &report.history.stints;
        let mut begun: BTreeMap<_, _> =
            stints.iter().map(|stint| ((stint.team, &*stint.lot.name, &*stint.step), stint)).collect();
        let key =
            |operation: &Operation| (operation.team, &*report.lots[operation.lot].name, report.step_of(operation));
        let going_on: Vec<_> = report.operations.iter().map(|operation| begun.remove(&key(operation))).collect();
        for stint in stints
            .iter()
            .filter(|stint| begun.contains_key(&(stint.team, &*stint.lot.name, &*stint.step)) && stint.is_over)
        {
            add(stint.team, &stint.lot, Learns::by(stint.pace), as_begun(stint));
        }
        for (operation, stint) in report.operations.iter().zip(going_on) {
            let lot = &report.lots[operation.lot];
            let ticket = stint.map(as_begun).unwrap_or_else(|| Ticket {
                step: report.step_of(operation).into(),
                quantity: report.pieces(operation),
                part_of: operation.part.and(lot.quantity),
                minutes: operation.worked,
                experience: operation.experience,
                ..Ticket::default()
            });
            let planned =
                report.start.map(|start| (date_time(start, operation.start), date_time(start, operation.end)));
            add(operation.team, lot, operation.learns, Ticket { planned, ..ticket });
        }
        Self { sheets, ..Self::default() }
    }
}

fn as_begun(stint: &Stint) -> Ticket {
    Ticket {
        step: stint.step.clone(),
        quantity: stint.pieces,
        part_of: stint.lot.quantity.filter(|_| stint.is_part),
        minutes: stint.minutes,
        experience: stint.experience,
        ..Ticket::default()
    }
}

impl Post {
    pub fn of(report: &ScheduleReport, team: usize) -> Self {
        let team = &report.teams[team];
        Self { team: team.name.clone(), stage: report.stages[team.stage].clone() }
    }
}

impl TaskKey {
    pub fn of(report: &ScheduleReport, operation: &Operation) -> Self {
        let post = Post::of(report, operation.team);
        Self::new(&post, &report.lots[operation.lot].name, report.step_of(operation))
            .or_part(&post, operation.part.is_some())
    }
}
