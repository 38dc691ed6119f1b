//! A grid's column, and its cells in the reader's language.

use super::entry::EntryCause;
use crate::fault::{Fault, Place};
use crate::i18n::Language;
use crate::tables::import::spell::{self, Mark, Order, Style, WrittenNumber};
use crate::tables::schema::Type;
use crate::tables::{Days, Kind, Moment, Table};

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub key: String,
    /// With its unit.
    pub label: String,
    pub holds: Type,
    pub required: bool,
    takes_days: bool,
}

/// What settles the meaning of typed text.
#[derive(Clone, Copy, Debug)]
pub struct Typing {
    pub(super) mark: Mark,
    pub(super) order: Option<Order>,
    has_dates: bool,
}

impl Typing {
    /// Readers of English put either the day or the month first, so there the `local` order holds.
    pub fn new(language: Language, local: Option<Order>, has_dates: bool) -> Self {
        let order = if language == Language::Portuguese { Some(Order::DayFirst) } else { local };
        Self { mark: Mark::of(language.decimal_mark()), order, has_dates }
    }

    fn decimal_mark(self) -> char {
        if self.mark == Mark::Point { '.' } else { ',' }
    }
}

/// All the schema's columns, whether or not the table has them yet, and then those for steps and the planner's own.
pub fn fields(kind: Kind, table: &Table, language: Language) -> Vec<Field> {
    let known = kind.columns().iter().map(|column| Field::new(kind, column.key, language));
    let is_further = |key: &&String| kind.column(key).is_none_or(|column| column.key != *key);
    let own = table.columns.iter().filter(is_further).map(|key| Field::new(kind, key, language));
    known.chain(own).collect()
}

impl Field {
    pub fn new(kind: Kind, key: &str, language: Language) -> Self {
        let column = kind.readable_column(key);
        let unit = if kind.is_in_minutes(key) && key != "minute" { " (min)" } else { "" };
        Self {
            key: key.into(),
            label: column.map_or_else(|| key.into(), |_| language.column_name(kind, key) + unit),
            holds: column.map_or(if kind == Kind::Models { Type::Number } else { Type::Text }, |column| column.holds),
            required: column.is_some_and(|column| column.required),
            takes_days: kind.takes_days(key),
        }
    }

    pub fn is_numeric(&self) -> bool {
        self.holds.is_numeric()
    }

    /// The spellings to choose from, if they are few.
    pub fn choices(&self) -> &'static [&'static str] {
        match self.holds {
            Type::Choice(choices) => choices,
            Type::Flag => &["1", "0"],
            Type::Day => &["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"],
            _ => &[],
        }
    }

    /// For reading: grouped, and without the last of many decimals.
    pub fn show(&self, cell: &str, language: Language) -> String {
        match self.number(cell).filter(|_| self.holds != Type::Share) {
            Some(number) if (0.01..1e15).contains(&number.abs()) => language.number_up_to(number, 4),
            _ => self.editable(cell, language),
        }
    }

    /// For editing and copying: text that [`Self::read`] turns back into the cell.
    pub fn editable(&self, cell: &str, language: Language) -> String {
        if let Some(number) = self.number(cell) {
            let text = if self.holds == Type::Share { spell::write_percent(number) } else { cell.into() };
            return text.replace('.', &language.decimal_mark().to_string());
        }
        if self.takes_days && Days::parse(cell).is_some() {
            return cell.replace('.', &language.decimal_mark().to_string());
        }
        if self.choices().contains(&cell) {
            let family = if self.holds == Type::Flag { "flag" } else { "choice" };
            return language.lookup::<&str>(&format!("{family}-{cell}"), &[]).unwrap_or_else(|| cell.into());
        }
        let day = |day: jiff::civil::Date| match language {
            Language::English => day.to_string(),
            Language::Portuguese => format!("{:02}/{:02}/{:04}", day.day(), day.month(), day.year()),
        };
        match Some(cell).filter(|_| matches!(self.holds, Type::Moment | Type::Day)).and_then(Moment::parse) {
            Some(Moment::Day(date)) => day(date),
            Some(Moment::At(at)) => {
                let seconds = if at.second() == 0 { String::new() } else { format!(":{:02}", at.second()) };
                format!("{} {:02}:{:02}{seconds}", day(at.date()), at.hour(), at.minute())
            }
            _ => cell.into(),
        }
    }

    /// The cell for what the planner typed. Text that means nothing is kept, for the readers to refuse. Text that they
    /// would take for something else is refused here.
    pub fn read(&self, text: &str, typing: Typing) -> Result<String, Fault> {
        let text = text.trim();
        let style = Style {
            marks: [Some(typing.mark); 2],
            order: typing.order,
            keeps_days: self.takes_days,
            ..Style::default()
        };
        let cell = spell::typed_in(text, self.holds, style);
        let cause = match (self.holds, WrittenNumber::parse(text)) {
            (Type::Moment, Some(_)) if typing.has_dates => EntryCause::BareNumber { text: text.into() },
            (Type::Count, Some(WrittenNumber::Either { .. })) if text.contains(typing.decimal_mark()) => {
                EntryCause::NotCount { text: text.into() }
            }
            _ => return Ok(cell),
        };
        Err(Fault::at(Place { column: Some(self.key.clone()), ..Place::default() }, cause))
    }

    fn number(&self, cell: &str) -> Option<f64> {
        let holds_numbers = self.is_numeric() || self.holds == Type::Moment;
        cell.parse().ok().filter(|number: &f64| holds_numbers && number.is_finite())
    }
}
