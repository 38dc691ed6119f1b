//! What a cell's number format makes its number look like.

use crate::tables::import::grid::{Shown, Value};
use crate::tables::import::spell::{Unit, from_serial, plain};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Format {
    #[default]
    Number,
    /// A date with no time of day.
    Day,
    /// A time of day, with or without a date.
    Clock,
    Duration,
    Shows(Shown),
}

impl Format {
    /// One of those that Excel knows by number alone.
    pub fn built_in(id: u32) -> Self {
        match id {
            9 | 10 => Self::Shows(Shown::Percent),
            14..=17 => Self::Day,
            18..=22 | 27..=36 | 45 | 47 | 50..=58 => Self::Clock,
            46 => Self::Duration,
            _ => Self::Number,
        }
    }

    /// From a code such as `dd/mm/yyyy`, `0000` or `0.0" h"`. Only its part for positive numbers counts.
    pub fn parse(code: &str) -> Self {
        let mut symbols = String::new();
        let mut literal = String::new();
        let mut characters = code.chars().map(|c| c.to_ascii_lowercase());
        while let Some(character) = characters.next() {
            match character {
                ';' => break,
                '"' => literal.extend(characters.by_ref().take_while(|&c| c != '"')),
                '\\' => literal.extend(characters.next()),
                '_' | '*' => _ = characters.next(),
                '[' => {
                    let inside: String = characters.by_ref().take_while(|&c| c != ']').collect();
                    if !inside.is_empty() && inside.chars().all(|c| "hms".contains(c)) {
                        return Self::Duration;
                    }
                }
                _ => symbols.push(character),
            }
        }
        match unit_in(&literal) {
            _ if symbols.contains(['h', 's']) => Self::Clock,
            _ if symbols.contains(['d', 'm', 'y']) => Self::Day,
            Some(unit) => Self::Shows(Shown::Unit(unit)),
            None if symbols.contains('%') => Self::Shows(Shown::Percent),
            None if literal.is_empty() => Self::of_digits(&symbols),
            None => Self::Number,
        }
    }

    /// From the text that a spreadsheet shows for a number, as an OpenDocument file keeps it.
    pub fn of_text(text: &str) -> Self {
        match unit_in(text.trim_start_matches(|c: char| !c.is_alphabetic())) {
            Some(unit) => Self::Shows(Shown::Unit(unit)),
            None if text.ends_with('%') => Self::Shows(Shown::Percent),
            None => Self::of_digits(text),
        }
    }

    fn of_digits(text: &str) -> Self {
        let is_padded = text.len() > 1 && text.starts_with('0') && text.bytes().all(|byte| byte.is_ascii_digit());
        u8::try_from(text.len())
            .ok()
            .filter(|_| is_padded)
            .map_or(Self::Number, |width| Self::Shows(Shown::Digits(width)))
    }

    pub fn apply(self, number: f64, from_1904: bool) -> Value<&'static str> {
        match self {
            Self::Number => Value::Number(number),
            Self::Shows(shown) => Value::Formatted(number, shown),
            Self::Day | Self::Clock | Self::Duration => match from_serial(number, self == Self::Duration, from_1904) {
                // No plan is for 1900: this is an amount, typed into a cell that once held a date.
                Value::Span(_) if self == Self::Day && number >= 1.0 => Value::Number(number),
                value => value,
            },
        }
    }
}

fn unit_in(text: &str) -> Option<Unit> {
    plain(text).split([' ', '/', '.']).find_map(Unit::named)
}
