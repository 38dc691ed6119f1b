//! Work lists for operators and subcontractors. Words come first in a row, then numbers and times.

use super::{LineReport, LotReport, Report, TaskReport, Timing};
use crate::i18n::Language;
use crate::sort::Sorting;
use crate::tables::Kind;
use crate::tables::export::{Cell, Sheet};

pub struct Writer<'a> {
    pub report: &'a Report,
    pub timing: &'a Timing,
    pub language: Language,
}

impl Writer<'_> {
    pub fn operators(&self, only: Option<usize>) -> Vec<Sheet> {
        let lines = self.report.lines_in_use().into_iter();
        let lines = lines.filter(|(index, line)| only.map_or(line.line.in_house, |only| only == *index));
        let operators = lines.flat_map(|(_, line)| (0..line.holdings.len()).map(move |operator| (line, operator)));
        operators
            .filter(|(line, operator)| !line.tasks_of(*operator).is_empty())
            .map(|(line, at)| self.operator(line, at))
            .collect()
    }

    fn operator(&self, line: &LineReport, operator: usize) -> Sheet {
        let name = self
            .language
            .t_with("plant-operator-of", &[("number", (operator + 1).into()), ("line", (&line.line.name).into())]);
        let row = |task: &TaskReport| {
            let lot = &line.lots[task.lot];
            let operation = &self.report.operations[task.operation];
            let words = [&lot.name, &operation.code, &operation.description, &self.report.machines[task.machine]];
            self.row(line, &words, lot.quantity, task.end - task.start, task.start, task.end)
        };
        let words = ["column-jobs-lot", "column-job-tasks-operation", "plant-description", "column-job-tasks-resource"];
        Sheet::new(name, self.header(&words), line.tasks_of(operator).iter().map(row))
    }

    pub fn subcontractors(&self) -> Vec<Sheet> {
        let sheet = |(_, line): (usize, &LineReport)| {
            let row = |(index, lot): (usize, &LotReport)| {
                let mut machines: Vec<_> =
                    line.tasks.iter().filter(|task| task.lot == index).map(|task| task.machine).collect();
                machines.sort_with(Ord::cmp);
                machines.dedup();
                let names: Vec<_> = machines.iter().map(|&machine| self.report.machines[machine].as_str()).collect();
                self.row(line, &[&lot.name, &names.join(", ")], lot.quantity, lot.minutes, lot.start, lot.end)
            };
            Sheet::new(
                &line.line.name,
                self.header(&["column-jobs-lot", "plant-machines"]),
                line.lots.iter().enumerate().map(row),
            )
        };
        self.report.lines_in_use().into_iter().filter(|(_, line)| !line.line.in_house).map(sheet).collect()
    }

    pub fn allocation(&self) -> Sheet {
        let rows = self.report.lines_in_use().into_iter().flat_map(|(_, line)| {
            line.lots.iter().zip(1u32..).map(|(lot, at)| vec![(&lot.name).into(), (&line.line.name).into(), at.into()])
        });
        let header = ["lot", "line", "position"].map(|key| self.language.column_name(Kind::Allocation, key));
        Sheet::new(self.language.table_name(Kind::Allocation), header, rows)
    }

    fn header(&self, words: &[&str]) -> Vec<String> {
        let numbers = ["plant-pieces", "plant-minutes", "plant-starts", "plant-ends"];
        words.iter().chain(&numbers).map(|id| self.language.t(id)).collect()
    }

    fn row(&self, line: &LineReport, words: &[&String], pieces: f64, minutes: f64, start: f64, end: f64) -> Vec<Cell> {
        let timing = self.timing.of(line);
        let times = match timing.dates(start, end) {
            Some(dates) => dates.map(Cell::from),
            None => [timing.start_text(start, self.language), timing.end_text(end, self.language)].map(Cell::from),
        };
        let numbers = [pieces, (minutes * 10.0).round() / 10.0].map(Cell::from);
        words.iter().map(|&word| word.into()).chain(numbers).chain(times).collect()
    }
}
