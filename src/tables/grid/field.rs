//! A grid's column, and its cells in the reader's language.

use crate::i18n::Language;
use crate::tables::import::spell::{self, Mark, Order};
use crate::tables::schema::Type;
use crate::tables::{Kind, Moment, Table};

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub key: String,
    /// With its unit.
    pub label: String,
    pub holds: Type,
    pub required: bool,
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

    /// The cell for what the planner typed.
    pub fn read(&self, text: &str, language: Language) -> String {
        self.read_marked(text, Mark::of(language.decimal_mark()), language)
    }

    pub(super) fn read_marked(&self, text: &str, mark: Mark, language: Language) -> String {
        // Readers of English put either the day or the month first.
        let order = (language == Language::Portuguese).then_some(Order::DayFirst);
        spell::typed(text, self.holds, mark, order)
    }

    fn number(&self, cell: &str) -> Option<f64> {
        let holds_numbers = self.is_numeric() || self.holds == Type::Moment;
        cell.parse().ok().filter(|number: &f64| holds_numbers && number.is_finite())
    }
}
