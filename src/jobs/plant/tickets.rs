//! The in-house operators' work as the floor's neutral list of tickets.

use super::{LineReport, Report, TaskReport, Timing};
use crate::floor::{Dispatch, OnRamp, Post, Sheet, Ticket};
use crate::i18n::Language;
use crate::project::Project;
use crate::tables::plant::line_rosters;
use crate::tables::{Area, Identities, Identity, Names, Noun};

impl Report {
    /// A sheet for each in-house operator who has work. An operator keeps the key under which the floor has entries, in
    /// whichever language those were made.
    pub fn dispatch(&self, project: &Project, timing: &Timing, language: Language) -> Dispatch {
        let tables = &project.tables.unmixed(Area::Plant);
        let jobs = project.names.iter().filter(|known| known.noun == Noun::Job);
        let mut identities: Identities = jobs.map(|known| Identity { noun: Noun::Lot, ..known.clone() }).collect();
        let heard: Names = project.floor.log.versions().map(|entry| &entry.post.team).collect();
        let lines: Vec<_> = self.in_house().collect();
        let names: Vec<_> = lines.iter().map(|line| line.line.name.as_str()).collect();
        let start = timing.calendar.as_ref().map(|calendar| calendar.start());
        let rosters = start.map(|start| line_rosters(tables, start, timing.day_minutes, &names)).unwrap_or_default();
        let mut sheets = Vec::new();
        for (index, line) in lines.into_iter().enumerate() {
            let timing = timing.of(line);
            for operator in (0..line.holdings.len()).filter(|&operator| !line.tasks_of(operator).is_empty()) {
                let name = [("number", (operator + 1).into()), ("line", (&line.line.name).into())];
                let team = language.t_with("plant-operator-of", &name);
                // The name ends so in every language.
                let ending = format!(" {}, {}", operator + 1, project.names.key(Noun::Line, &line.line.name));
                let key =
                    heard.all().iter().find(|key| key.ends_with(&ending)).cloned().unwrap_or(format!("#{ending}"));
                identities.set(Identity { noun: Noun::Team, key, name: team.clone(), filed: Vec::new() });
                sheets.push(Sheet {
                    post: Post { team, stage: String::new() },
                    shifts: rosters.get(index).cloned().unwrap_or_default(),
                    ramps: line.line.ramp.iter().cloned().collect(),
                    detail_columns: vec![language.t("column-job-tasks-resource")],
                    tickets: line.tasks_of(operator).iter().map(|task| self.ticket(line, task, &timing)).collect(),
                    ..Sheet::default()
                });
            }
        }
        Dispatch {
            sheets,
            names: identities,
            example: tables.example(Area::Plant).map(String::from),
            ..Dispatch::default()
        }
    }

    fn ticket(&self, line: &LineReport, task: &TaskReport, timing: &Timing) -> Ticket {
        let lot = &line.lots[task.lot];
        let operation = &self.operations[task.operation];
        let minutes = task.end - task.start;
        let name = format!("{} {}", operation.code, operation.description).trim().to_owned();
        let is_earlier = |other: &&TaskReport| other.lot == task.lot && other.step < task.step;
        let repeats = line.tasks.iter().filter(is_earlier).filter(|other| other.operation == task.operation).count();
        Ticket {
            lot: lot.name.clone(),
            step: if repeats == 0 { name } else { format!("{name} ({})", repeats + 1) },
            quantity: Some(lot.quantity),
            minutes: Ticket::rounded(minutes),
            ramp: (line.line.ramp.as_ref())
                .map(|ramp| OnRamp { index: 0, work_a_piece: ramp.work_in(minutes) / lot.quantity }),
            planned: timing.dates(task.start, task.end).map(Into::into),
            details: vec![self.machines[task.machine].clone()],
            ..Ticket::default()
        }
    }
}
