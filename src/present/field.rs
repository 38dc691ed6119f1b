//! What can be said of an order: the columns of its list, and what a chart is coloured or labelled by.

use super::shown::Shown;
use super::words::{in_minutes, language, t};
use crate::calendar::date_time;
use crate::tables::Kind;
use crate::tables::export::Cell;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Order,
    Model,
    Family,
    Complexity,
    /// One of the report's detail columns.
    Own(usize),
    Quantity,
    Due,
    Ready,
    Late,
}

impl Field {
    /// The columns of words that this shop's lots have, the planner's own among them.
    pub fn descriptive(shown: &Shown) -> Vec<Self> {
        let known = [
            shown.lots.iter().any(|lot| lot.model.is_some()).then_some(Self::Model),
            (!shown.families.is_empty()).then_some(Self::Family),
            shown.lots.iter().any(|lot| lot.complexity.is_some()).then_some(Self::Complexity),
        ];
        known.into_iter().flatten().chain((0..shown.detail_columns.len()).map(Self::Own)).collect()
    }

    /// The columns of numbers and dates that this shop's lots have.
    pub fn figures(shown: &Shown) -> Vec<Self> {
        let all = [
            shown.has_quantities().then_some(Self::Quantity),
            shown.has_due_dates().then_some(Self::Due),
            Some(Self::Ready),
            shown.has_due_dates().then_some(Self::Late),
        ];
        all.into_iter().flatten().collect()
    }

    pub fn name(self, shown: &Shown) -> String {
        let column = |key: &str| language().column_name(Kind::Lots, key);
        match self {
            Self::Order => t("review-order"),
            Self::Model => column("model"),
            Self::Family => column("family"),
            Self::Complexity => column("complexity"),
            Self::Own(index) => column(&shown.detail_columns[index]),
            Self::Quantity => column("quantity"),
            Self::Due => t("gantt-due"),
            Self::Ready => t("review-ready"),
            Self::Late => t("review-margin"),
        }
    }

    /// The name with the unit of [`Self::cell`].
    pub fn header(self, shown: &Shown) -> String {
        match (self, shown.start) {
            (Self::Late, Some(_)) => t("review-margin.days"),
            (Self::Late, None) => t("review-margin.minutes"),
            (Self::Due | Self::Ready, None) => in_minutes(self.name(shown)),
            _ => self.name(shown),
        }
    }

    /// The cell of a column of words; empty for any other.
    pub fn word(self, shown: &Shown, lot: usize) -> &str {
        let info = &shown.lots[lot];
        match self {
            Self::Order => &info.name,
            Self::Model => info.model.as_deref().unwrap_or_default(),
            Self::Family => info.family.map_or("", |family| &shown.families[family]),
            Self::Complexity => info.complexity.as_deref().unwrap_or_default(),
            Self::Own(index) => info.details.get(index).map_or("", String::as_str),
            Self::Quantity | Self::Due | Self::Ready | Self::Late => "",
        }
    }

    /// The cell of a column of figures, with moments as elapsed minutes.
    pub fn number(self, shown: &Shown, lot: usize) -> Option<f64> {
        let info = &shown.lots[lot];
        let ready = shown.lot_times[lot].completion;
        match self {
            Self::Quantity => info.quantity,
            Self::Due => info.due,
            Self::Ready | Self::Late if !ready.is_finite() => Some(ready),
            Self::Ready => Some(ready),
            Self::Late if shown.start.is_some() => info.due.map(|due| shown.dates.days_late(due, ready)),
            Self::Late => info.due.map(|due| ready - due),
            _ => None,
        }
    }

    pub fn text(self, shown: &Shown, lot: usize) -> String {
        match (self, self.number(shown, lot)) {
            (_, None) => self.word(shown, lot).into(),
            (Self::Ready, Some(f64::INFINITY)) => "–".into(),
            (Self::Late, Some(f64::INFINITY)) => t("review-left-out"),
            (Self::Due, Some(due)) => shown.due(due),
            (Self::Ready, Some(ready)) => shown.when_exactly(ready),
            (Self::Late, _) => shown.margin(lot).unwrap_or_default(),
            (_, Some(number)) => language().number_up_to(number, 2),
        }
    }

    pub fn cell(self, shown: &Shown, lot: usize) -> Cell {
        let Some(number) = self.number(shown, lot).filter(|number| number.is_finite()) else {
            return self.text(shown, lot).into();
        };
        match (self, shown.start, shown.dates.due_day(number)) {
            (Self::Due, _, Some(day)) => Cell::Date(day.date()),
            (Self::Due | Self::Ready, Some(start), _) => date_time(start, number).into(),
            // Adding 0 takes the sign off a negative zero.
            _ => (number + 0.0).into(),
        }
    }
}

/// For each lot, whether every part of the query, between commas, is in its name or one of its columns of words.
pub fn matching(shown: &Shown, query: &str) -> Vec<bool> {
    let query = query.to_lowercase();
    let fields: Vec<_> = [Field::Order].into_iter().chain(Field::descriptive(shown)).collect();
    let has = |lot: usize, part: &str| fields.iter().any(|field| field.word(shown, lot).to_lowercase().contains(part));
    let parts = || query.split(',').map(str::trim).filter(|part| !part.is_empty());
    (0..shown.lots.len()).map(|lot| parts().all(|part| has(lot, part))).collect()
}
