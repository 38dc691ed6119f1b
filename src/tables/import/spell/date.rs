//! Dates as people write them, and as spreadsheets count them.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime, Time, date};
use serde::{Deserialize, Serialize};

use super::number::is_digits;
use super::{clock, words};
use crate::tables::import::grid::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Order {
    DayFirst,
    MonthFirst,
}

impl Order {
    pub const ALL: [Self; 2] = [Self::DayFirst, Self::MonthFirst];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WrittenDate {
    /// What it is in each order. A spelling that leaves no choice has the same in both.
    readings: [Option<Date>; 2],
    seconds: Option<u32>,
}

impl WrittenDate {
    pub fn parse(text: &str) -> Option<Self> {
        if !(6..=80).contains(&text.len()) || is_digits(text) {
            return None;
        }
        let text = words::plain(text);
        let (day, seconds) = split_time(&text)?;
        let mut numbers = Vec::new();
        let mut month = None;
        for token in tokens(day) {
            if is_digits(token) {
                numbers.push(token);
            } else if let Some(named) = words::month(token) {
                month.replace(named).is_none().then_some(())?;
            } else if !words::is_date_filler(token) {
                return None;
            }
        }
        let readings = match (month, &numbers[..]) {
            (Some(month), &[year, day]) if year.len() == 4 => [civil(year, month, day); 2],
            (Some(month), &[day, year]) => [civil(year, month, day); 2],
            (None, &[year, month, day]) if year.len() == 4 => [civil(year, month.parse().ok()?, day); 2],
            // Nobody puts the month first between points.
            (None, &[first, month, year]) if day.contains('.') => [civil(year, month.parse().ok()?, first); 2],
            (None, &[first, second, year]) => {
                [civil(year, second.parse().ok()?, first), civil(year, first.parse().ok()?, second)]
            }
            _ => return None,
        };
        readings.iter().any(Option::is_some).then_some(Self { readings, seconds })
    }

    /// The order that this date alone proves.
    pub fn proves(&self) -> Option<Order> {
        match self.readings {
            [Some(_), None] => Some(Order::DayFirst),
            [None, Some(_)] => Some(Order::MonthFirst),
            _ => None,
        }
    }

    /// None if it takes an order, and none is given.
    pub fn spell(&self, order: Option<Order>) -> Option<String> {
        let same = (self.readings[0] == self.readings[1]).then_some(Order::DayFirst);
        let day = self.readings[self.proves().or(same).or(order)? as usize]?;
        Some(match self.seconds {
            Some(seconds) => DateTime::from(day).saturating_add(SignedDuration::from_secs(seconds.into())).to_string(),
            None => day.to_string(),
        })
    }
}

fn civil(year: &str, month: i8, day: &str) -> Option<Date> {
    let year: i16 = match year.len() {
        2 => 2000 + year.parse::<i16>().ok()?,
        4 => year.parse().ok().filter(|&year| year >= 1900)?,
        _ => return None,
    };
    Date::new(year, month, day.parse().ok().filter(|_| day.len() <= 2)?).ok()
}

/// Runs of digits, and runs of letters.
fn tokens(text: &str) -> impl Iterator<Item = &str> {
    let runs = text.as_bytes().chunk_by(|a, b| {
        (a.is_ascii_digit(), a.is_ascii_alphabetic()) == (b.is_ascii_digit(), b.is_ascii_alphabetic())
    });
    runs.filter_map(|run| std::str::from_utf8(run).ok()).filter(|run| !run.chars().all(|c| " /-.,()".contains(c)))
}

/// The date's part of the text, and the seconds of the time after it. A zone is dropped: plans
/// keep the clock on the wall.
fn split_time(text: &str) -> Option<(&str, Option<u32>)> {
    let bytes = text.as_bytes();
    let ends_hour = |at: &usize| {
        let rest = &bytes[*at..];
        bytes[at - 1].is_ascii_digit() && (matches!(rest[0], b':' | b'h') || matches!(rest.trim_ascii(), b"am" | b"pm"))
    };
    let Some(hour_end) = (1..bytes.len()).find(ends_hour) else { return Some((text, None)) };
    let (day, time) = text.split_at(text[..hour_end].trim_end_matches(|c: char| c.is_ascii_digit()).len());
    let time = time.split(['+', '-']).next()?.trim_end_matches('z').trim_end_matches("utc").trim_end_matches("gmt");
    Some((day, Some(clock::seconds(time).filter(|&seconds| seconds <= 86_400)?)))
}

/// Rounded to the second, since 19:00 is stored as a little less.
pub fn serial_date(days: f64, from_1904: bool) -> Option<DateTime> {
    // Day 60 of Excel's 1900 system never was; no plan goes back that far.
    let epoch = if from_1904 { date(1904, 1, 1) } else { date(1899, 12, 30) };
    let seconds = (367.0..2_958_466.0).contains(&days).then(|| (days * 86_400.0).round() as i64)?;
    DateTime::from(epoch).checked_add(SignedDuration::from_secs(seconds)).ok()
}

/// As in 20270301.
pub fn digits_date(number: f64) -> Option<Date> {
    let digits = (number.fract() == 0.0 && (2e7..2.1e7).contains(&number)).then_some(number as u32)?;
    Date::new((digits / 10_000) as i16, (digits / 100 % 100) as i8, (digits % 100) as i8).ok()
}

/// A workbook's number that is formatted as a date or a time.
pub fn from_serial(days: f64, is_duration: bool, from_1904: bool) -> Value<&'static str> {
    match serial_date(days, from_1904).filter(|_| !is_duration) {
        Some(date) => Value::Date(date),
        None if is_duration || days < 367.0 => Value::Span((days * 86_400_000.0).round() / 60_000.0),
        None => Value::Number(days),
    }
}

/// A workbook's date or duration in the spelling of ISO 8601.
pub fn from_iso(text: &str) -> Value<&str> {
    let span = |duration: SignedDuration| Value::Span((duration.as_secs_f64() * 1000.0).round() / 60_000.0);
    let local = text.trim_end_matches('Z');
    if let Ok(date) = local.parse::<DateTime>() {
        let carry = SignedDuration::from_secs((date.subsec_nanosecond() >= 500_000_000).into());
        Value::Date(date.date().at(date.hour(), date.minute(), date.second(), 0).saturating_add(carry))
    } else if let Ok(time) = local.parse::<Time>() {
        span(time.duration_since(Time::midnight()))
    } else {
        text.parse().map_or(Value::Text(text), span)
    }
}
