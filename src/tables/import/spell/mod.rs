//! Cells as people write them, rewritten as [`Type`] says.

mod clock;
mod date;
mod number;
#[cfg(test)]
mod tests;
mod unit;
mod words;

use std::borrow::Cow;

use jiff::civil::{DateTime, Time};

pub use date::{Order, WrittenDate, from_iso, from_serial};
pub use number::{Mark, WrittenNumber, tidy, write as write_number};
pub use unit::Unit;
pub use words::{is_among, is_piece_word, plain, priority, squeeze, weekdays};

use super::grid::{Shown, Value};
use crate::tables::schema::{FORBIDDEN, Type};
use crate::tables::unicode::composed;
use crate::tables::{Days, Moment};

/// A share above this, written with no `%`, is a percentage: no team works at more than twice the standard.
pub const LARGEST_FRACTION: f64 = 2.0;
/// Between the first and last dates of a range of days.
pub const RANGE: &str = "..";

/// How one column writes what could be read in two ways.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    /// The decimal mark to assume for `1.234`, and for `1,234`.
    pub marks: [Option<Mark>; 2],
    pub order: Option<Order>,
    pub unit: Option<Unit>,
    pub numbers: Numbers,
    /// Whether days are working days, which stay days. Any others are turned into 1,440 minutes.
    pub keeps_days: bool,
}

/// What plain numbers mean in a column.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Numbers {
    #[default]
    Amounts,
    /// So many for each of the style's unit.
    Rates,
    /// A spreadsheet's count of days.
    Serials { from_1904: bool },
    /// As in 20270301.
    Digits,
}

/// What a style leaves open about a cell.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Doubt {
    Decimal,
    Order,
    /// Whether `1:30` is in hours or in minutes.
    Clock,
}

/// A cell that cannot be understood keeps its text.
pub fn spell<'a>(value: Value<&'a str>, holds: Type, style: &Style) -> Result<Cow<'a, str>, Doubt> {
    let understood = match (holds, value) {
        (_, Value::Empty) => return Ok("".into()),
        (Type::Text, _) | (Type::List, Value::Formatted(..)) | (_, Value::Error(_)) => None,
        (Type::Share, Value::Formatted(share, Shown::Percent)) => Some(number::write(share)),
        (_, Value::Formatted(number, Shown::Unit(unit))) => {
            return spell(Value::Number(number), holds, &Style { unit: Some(unit), ..*style });
        }
        (_, Value::Formatted(number, _)) => return spell(Value::Number(number), holds, style),
        (Type::Number | Type::Count | Type::Minutes, Value::Text(text))
            if style.unit.is_none() && number::is_plain(text) =>
        {
            return Ok(text.into());
        }
        // SAP writes no date so.
        (Type::Moment, Value::Text("00000000" | "00.00.0000" | "0000-00-00" | "00/00/0000")) => Some(String::new()),

        (_, Value::Text(text)) if words::means_nothing(text, holds) => Some(String::new()),
        (Type::Number | Type::Minutes, _) if style.keeps_days && days(value, holds, style)?.is_some() => {
            days(value, holds, style)?.map(Days::cell)
        }
        (Type::List, _) => None,
        (Type::Number | Type::Count, _) => amount(value, style)?.map(number::write),
        (Type::Share, _) => {
            let scale = if is_bare_percentage(value, style) { 100.0 } else { 1.0 };
            amount(value, style)?.map(|share| number::write(if scale == 1.0 { share } else { tidy(share / scale) }))
        }
        (Type::Priority, _) => amount(value, style)?.or_else(|| priority(&text(value))).map(number::write),
        (Type::Minutes, Value::Text("x" | "X" | "×")) => Some(FORBIDDEN.into()),
        (Type::Minutes, _) => minutes(value, style)?.map(number::write),
        (Type::Moment, _) => moment(value, style)?,
        (Type::Day, _) => day(value, style)?,
        (Type::TimeOfDay, _) => clock::time_of_day(value),
        (Type::Flag, _) => words::flag(&text(value)).map(String::from),
        (Type::Choice(choices), _) => words::choice(&text(value), choices).map(String::from),
    };
    Ok(understood.map_or_else(|| text(value), Cow::Owned))
}

/// Whether the cell could be what such a column holds, if only after a question.
pub fn is_understood(value: Value<&str>, holds: Type) -> bool {
    let Ok(cell) = spell(value, holds, &Style::default()) else { return true };
    match holds {
        _ if cell.is_empty() => true,
        Type::Moment => Moment::parse(&cell).is_some(),
        _ => !holds.is_numeric() || cell.parse::<f64>().is_ok() || Days::parse(&cell).is_some(),
    }
}

/// As an efficiency of `65`.
pub fn is_bare_percentage(value: Value<&str>, style: &Style) -> bool {
    let has_sign = matches!(value, Value::Text(text) if text.ends_with('%'));
    !has_sign && matches!(amount(value, style), Ok(Some(number)) if number > LARGEST_FRACTION)
}

pub fn write_percent(share: f64) -> String {
    number::write(tidy(100.0 * share)) + "%"
}

/// The two ends of `12:00-13:00`, or of `2027-03-02 to 2027-03-05`.
pub fn ends_of_range(text: &str, is_end: impl Fn(&str) -> bool) -> Option<[&str; 2]> {
    let joints = [RANGE, " to ", " até ", " ate ", " a ", " às ", " as ", " al ", " hasta ", "–", "—", "-", "/"];
    let splits = joints.into_iter().flat_map(|joint| text.match_indices(joint).take(8));
    let mut ends = splits.map(|(at, joint)| [text[..at].trim(), text[at + joint.len()..].trim()]);
    ends.find(|ends| ends.iter().all(|end| is_end(end)))
}

pub fn date_range(text: &str) -> Option<[WrittenDate; 2]> {
    let [first, last] = ends_of_range(text, |end| WrittenDate::parse(end).is_some())?;
    Some([WrittenDate::parse(first)?, WrittenDate::parse(last)?])
}

/// What the planner typed on the page, where the language settles what a file would be asked.
pub fn typed(text: &str, holds: Type, mark: Mark, order: Option<Order>) -> String {
    typed_in(text, holds, Style { marks: [Some(mark); 2], order, ..Style::default() })
}

pub fn typed_in(text: &str, holds: Type, style: Style) -> String {
    let text = text.trim();
    let value = if text.is_empty() { Value::Empty } else { Value::Text(text) };
    let in_hours = |_| spell(value, holds, &Style { unit: Some(Unit::Hours), ..style });
    spell(value, holds, &style).or_else(in_hours).unwrap_or(text.into()).into()
}

/// Any cell as one line of text.
pub fn text(value: Value<&str>) -> Cow<'_, str> {
    Cow::Owned(match value {
        Value::Empty => String::new(),
        Value::Text(text) | Value::Error(text) => {
            if text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
                return text.into();
            }
            composed(text.replace("\r\n", " ").replace(char::is_control, " "))
        }
        Value::Formatted(number, Shown::Digits(width)) if number >= 0.0 && number.fract() == 0.0 => {
            format!("{number:0width$}", width = usize::from(width))
        }
        Value::Formatted(share, Shown::Percent) => write_percent(share),
        Value::Number(number) | Value::Formatted(number, _) => number::write(number),
        Value::Date(date) => write_date(date),
        Value::Span(minutes) => clock::write(minutes),
    })
}

/// Short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = characters.by_ref().take(60).collect();
    if characters.next().is_some() { start + "…" } else { start }
}

/// A workbook does not tell a day from its first minute, and days are far more common.
fn write_date(date: DateTime) -> String {
    if date.time() == Time::midnight() { date.date().to_string() } else { date.to_string() }
}

fn settle(written: Option<WrittenNumber>, style: &Style) -> Result<Option<f64>, Doubt> {
    written.map(|written| written.value(style.marks).ok_or(Doubt::Decimal)).transpose()
}

fn amount(value: Value<&str>, style: &Style) -> Result<Option<f64>, Doubt> {
    let number = match value {
        Value::Number(number) => Some(number),
        Value::Text(text) => settle(WrittenNumber::with_trimmings(text), style)?,
        _ => None,
    };
    Ok(number.map(|number| match (style.unit, style.numbers) {
        (Some(unit), Numbers::Rates) => unit.per_minute(number),
        _ => number,
    }))
}

/// Where days are kept, a plain number is a rate.
fn days(value: Value<&str>, holds: Type, style: &Style) -> Result<Option<Days>, Doubt> {
    let is_rate = holds == Type::Number;
    let (number, unit) = match value {
        Value::Number(number) => (Some(number), None),
        Value::Text(text) => {
            let (digits, unit) = Unit::split_off(text);
            let digits = if is_rate { digits.trim_end_matches(['/', ' ']) } else { digits };
            (settle(WrittenNumber::with_trimmings(digits), style)?, unit)
        }
        _ => (None, None),
    };
    Ok(number.filter(|_| unit.or(style.unit) == Some(Unit::Days)).map(|number| Days { number, is_rate }))
}

fn minutes(value: Value<&str>, style: &Style) -> Result<Option<f64>, Doubt> {
    let scale = |number: f64, unit: Option<Unit>| unit.map_or(number, |unit| unit.to_minutes(number));
    match value {
        Value::Number(number) => Ok(Some(scale(number, style.unit))),
        Value::Span(minutes) => Ok(Some(minutes)),
        Value::Text(text) => {
            let (digits, unit) = Unit::split_off(text);
            match settle(WrittenNumber::parse(digits), style)? {
                Some(number) => Ok(Some(scale(number, unit.or(style.unit)))),
                None => clock::duration(text, style.unit),
            }
        }
        _ => Ok(None),
    }
}

fn moment(value: Value<&str>, style: &Style) -> Result<Option<String>, Doubt> {
    if let Some(date) = date(value, style)? {
        return Ok(Some(date));
    }
    // A time with no date could be a time of day as well as a span from the start.
    let is_clock = matches!(value, Value::Span(_)) || matches!(value, Value::Text(text) if text.contains(':'));
    if is_clock && style.unit.is_none() {
        return Ok(None);
    }
    Ok(minutes(value, style)?.map(number::write))
}

fn day(value: Value<&str>, style: &Style) -> Result<Option<String>, Doubt> {
    if let Value::Text(text) = value
        && let Some([first, last]) = date_range(text)
    {
        let order = first.proves().or(last.proves()).or(style.order);
        let (first, last) = first.spell(order).zip(last.spell(order)).ok_or(Doubt::Order)?;
        return Ok(Some(format!("{first}{RANGE}{last}")));
    }
    let date = date(value, style)?.map(|date| date.trim_end_matches("T00:00:00").into());
    Ok(date.or_else(|| words::weekday(&text(value)).map(String::from)))
}

fn date(value: Value<&str>, style: &Style) -> Result<Option<String>, Doubt> {
    match (value, style.numbers) {
        (Value::Date(date), _) => return Ok(Some(write_date(date))),
        (Value::Text(text), _) => {
            if let Some(written) = WrittenDate::parse(text) {
                return written.spell(style.order).map(Some).ok_or(Doubt::Order);
            }
        }
        _ => {}
    }
    Ok(match style.numbers {
        Numbers::Serials { from_1904 } => {
            amount(value, style)?.and_then(|days| date::serial_date(days, from_1904)).map(write_date)
        }
        Numbers::Digits => amount(value, style)?.and_then(date::digits_date).map(|date| date.to_string()),
        Numbers::Amounts | Numbers::Rates => None,
    })
}

/// Whether the number could be a date as a spreadsheet counts it, in the years that plans are for.
pub fn is_likely_serial(number: f64, from_1904: bool) -> bool {
    date::serial_date(number, from_1904).is_some_and(|date| (2020..2040).contains(&date.year()))
}

pub fn is_date_in_digits(number: f64) -> bool {
    date::digits_date(number).is_some()
}
