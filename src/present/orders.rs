//! One row for each order: its columns, when it is due and ready, and how far it has got.

use std::collections::HashMap;

use super::field::Field;
use super::shown::Shown;
use super::words::{t, t_with};
use crate::floor::Work;
use crate::sort::Sorting;
use crate::tables::export::Sheet;
use crate::tables::fold;

#[derive(Clone, Copy, PartialEq)]
pub enum Column {
    Field(Field),
    Progress,
}

/// The orders that are listed, in their order.
#[derive(Clone)]
pub struct OrderList {
    pub shown: Shown,
    pub columns: Vec<Column>,
    /// How many of the columns hold words.
    pub words: usize,
    /// For each lot.
    progress: Vec<String>,
    pub lots: Vec<usize>,
}

impl OrderList {
    /// All of them, the latest first; without due dates, in the order in which they are ready.
    pub fn new(shown: &Shown, works: &[Work]) -> Self {
        let mut columns: Vec<_> =
            [Field::Order].into_iter().chain(Field::descriptive(shown)).map(Column::Field).collect();
        columns.push(Column::Progress);
        let words = columns.len();
        columns.extend(Field::figures(shown).into_iter().map(Column::Field));
        let lots = (0..shown.lots.len()).collect();
        let mut list = Self { shown: shown.clone(), columns, words, progress: progress(shown, works), lots };
        list.sort(Column::Field(Field::Ready), false);
        list.sort(Column::Field(Field::Late), true);
        list
    }

    /// Empty cells come last.
    pub fn sort(&mut self, column: Column, falling: bool) {
        let shown = &self.shown;
        let sign = if falling { -1.0 } else { 1.0 };
        let is_figure = self.columns[self.words..].contains(&column);
        match column {
            Column::Field(field) if is_figure => {
                let keys: Vec<_> = (0..shown.lots.len()).map(|lot| field.number(shown, lot)).collect();
                self.lots.sort_rising(|&lot| keys[lot].map_or(f64::INFINITY, |key| sign * key));
            }
            _ if self.columns.contains(&column) => {
                let keys: Vec<_> = (0..shown.lots.len()).map(|lot| natural_key(&self.text(column, lot))).collect();
                self.lots.sort_with(|&a, &b| {
                    let order = if falling { keys[b].cmp(&keys[a]) } else { keys[a].cmp(&keys[b]) };
                    keys[a].is_empty().cmp(&keys[b].is_empty()).then(order)
                });
            }
            _ => {}
        }
    }

    pub fn text(&self, column: Column, lot: usize) -> String {
        match column {
            Column::Field(field) => field.text(&self.shown, lot),
            Column::Progress => self.progress[lot].clone(),
        }
    }

    pub fn headers(&self, name: fn(Field, &Shown) -> String) -> Vec<String> {
        let header = |column: &Column| match *column {
            Column::Field(field) => name(field, &self.shown),
            Column::Progress => t("review-progress"),
        };
        self.columns.iter().map(header).collect()
    }

    pub fn sheet(&self) -> Sheet {
        let cell = |column: Column, lot: usize| match column {
            Column::Field(field) => field.cell(&self.shown, lot),
            Column::Progress => (&self.progress[lot]).into(),
        };
        let rows = self.lots.iter().map(|&lot| self.columns.iter().map(|&column| cell(column, lot)).collect());
        Sheet::new(t("schedule-tab-orders"), self.headers(Field::header), rows)
    }
}

/// Text in which runs of digits sort as numbers.
fn natural_key(text: &str) -> String {
    let letters: Vec<char> = text.to_lowercase().chars().collect();
    let padded = |run: &[char]| {
        let width = if run[0].is_ascii_digit() { 20 } else { 0 };
        format!("{:0>width$}", String::from_iter(run))
    };
    letters.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(padded).collect()
}

/// What the floor last reported of each lot.
fn progress(shown: &Shown, works: &[Work]) -> Vec<String> {
    let mut by_lot: HashMap<_, Vec<&Work>> = HashMap::new();
    for work in works {
        by_lot.entry(fold(&work.lot)).or_default().push(work);
    }
    let mut steps = vec![0; shown.lots.len()];
    shown.step_tasks().for_each(|task| steps[task.lot] += 1);
    let further_parts = shown.operations.iter().filter(|operation| operation.task != shown.step_task(operation));
    further_parts.for_each(|operation| steps[operation.lot] += 1);
    let not_started = t("review-progress.none");
    let words = |lot: usize| {
        let works = if by_lot.is_empty() { None } else { by_lot.get(&fold(&shown.lots[lot].name)) };
        let Some((works, last)) = works.and_then(|works| Some((works, works.last()?))) else {
            return not_started.clone();
        };
        let is_of_step = |work: &&&Work| work.part.is_some() && work.task().whole() == last.task().whole();
        let parts = || works[..works.len() - 1].iter().filter(is_of_step).chain([last]);
        let made: f64 = parts().map(|work| work.pieces()).sum();
        let planned = parts().map(|work| work.part).sum::<Option<f64>>();
        let is_step_done =
            parts().all(|work| work.is_finished()) && (planned.is_none() || planned >= shown.lots[lot].quantity);
        let id = match shown.lots[lot].quantity {
            _ if works.iter().filter(|work| work.is_finished()).count() >= steps[lot] => "schedule-finished",
            _ if is_step_done => "review-progress.step",
            Some(_) => "review-progress.pieces",
            None => "review-progress.begun",
        };
        let quantity = shown.lots[lot].quantity.unwrap_or_default();
        let teams: Vec<_> = parts().map(|work| work.post.team.as_str()).collect();
        t_with(id, &[("team", teams.join(", ").into()), ("made", made.into()), ("quantity", quantity.into())])
    };
    (0..shown.lots.len()).map(words).collect()
}
