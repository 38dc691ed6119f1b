//! One row for each order: its columns, when it is due and ready, and how far it has got.

use super::field::Field;
use super::shown::Shown;
use super::words::{language, t, t_with};

use crate::sort::Sorting;
use crate::tables::export::Sheet;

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
    /// All of them, those that cannot be made and then the latest first; without due dates, in the order in which they are ready.
    pub fn new(planned: &Shown) -> Self {
        let shown = &planned.with_left_out();
        let mut columns: Vec<_> =
            [Field::Order].into_iter().chain(Field::descriptive(shown)).map(Column::Field).collect();
        columns.push(Column::Progress);
        let words = columns.len();
        columns.extend(Field::figures(shown).into_iter().map(Column::Field));
        let lots = (0..shown.lots.len()).collect();
        let mut list = Self { shown: shown.clone(), columns, words, progress: progress(planned), lots };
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

/// How far each lot has got, by its furthest step with any work done; and then why each that is left out cannot be made.
fn progress(shown: &Shown) -> Vec<String> {
    let mut words = vec![t("review-progress.none"); shown.lots.len()];
    let mut begun: Vec<Vec<&str>> = vec![Vec::new(); shown.tasks.len()];
    for operation in shown.operations.iter().filter(|operation| operation.made.is_some()) {
        begun[shown.step_task(operation)].push(&shown.teams[operation.team].name);
    }
    for (task, teams) in shown.tasks.iter().zip(begun).filter(|(task, teams)| task.is_finished || !teams.is_empty()) {
        let quantity = shown.lots[task.lot].quantity;
        let id = match quantity {
            _ if task.is_finished => "review-progress.step",
            Some(_) if task.gone > 0.0 => "review-progress.pieces",
            _ => "review-progress.begun",
        };
        let stage = &shown.stages[shown.teams[shown.team_sets[task.teams][0]].stage];
        let step = Some(&shown.steps[task.step]).filter(|step| !step.is_empty()).unwrap_or(stage);
        let place = if teams.is_empty() { step.clone() } else { teams.join(", ") };
        let args =
            [("team", place.into()), ("made", task.gone.into()), ("quantity", quantity.unwrap_or_default().into())];
        words[task.lot] = t_with(id, &args);
    }
    for shortfall in &shown.history.shortfalls {
        if let Some(lot) = shown.lots.iter().position(|lot| lot.name == shortfall.lot) {
            words[lot] =
                format!("{} · {}", words[lot], t_with("review-progress.short", &[("count", shortfall.missing.into())]));
        }
    }
    let reasons = shown.left_out.iter().map(|lot| lot.reasons.iter().map(|fault| language().message(&fault.message)));
    words.extend(reasons.map(|reasons| reasons.collect::<Vec<_>>().join(" ")));
    words
}
