//! Works out from a whole sheet how its numbers and dates are written.

use super::body::Field;
use super::grid::{Grid, GridRow, Value};
use super::spell::{self, Mark, Numbers, Order, Style, Unit, WrittenDate, WrittenNumber};
use super::{Answers, Part};
use crate::tables::Kind;
use crate::tables::schema::Type;

/// Which of two ways of writing the cells have proved.
#[derive(Clone, Copy, Default, PartialEq)]
struct Proofs([bool; 2]);

impl Proofs {
    fn and(self, other: Self) -> Self {
        Self([0, 1].map(|way| self.0[way] || other.0[way]))
    }

    /// The one way proved; `otherwise` if none is, and nothing if both are.
    fn settle<T: Copy>(self, ways: [T; 2], otherwise: Option<T>) -> Option<T> {
        match self.0 {
            [false, false] => otherwise,
            [true, true] => None,
            [_, second] => Some(ways[usize::from(second)]),
        }
    }
}

#[derive(Clone, Default)]
struct Clues {
    marks: Proofs,
    orders: Proofs,
    numbers: usize,
    unmarked: usize,
    serials: usize,
    dates_in_digits: usize,
}

impl Clues {
    fn gather(lines: &[GridRow], field: &Field, from_1904: bool) -> Self {
        let mut clues = Self::default();
        let holds_dates = matches!(field.holds, Type::Moment | Type::Day);
        for line in lines.iter().filter(|_| field.is_numeric() || holds_dates) {
            let written = match line.get(field.column) {
                Value::Number(number) => WrittenNumber::Sure(number, None),
                Value::Text(text) => match WrittenNumber::with_trimmings(Unit::split_off(text).0) {
                    Some(written) => written,
                    None => {
                        if let Some(order) = holds_dates.then(|| proved_order(text)).flatten() {
                            clues.orders.0[order as usize] = true;
                        }
                        continue;
                    }
                },
                _ => continue,
            };
            if holds_dates
                && matches!(written, WrittenNumber::Sure(0.0, _))
                && spell::spell(line.get(field.column), field.holds, &Style::default())
                    .is_ok_and(|cell| cell.is_empty())
            {
                continue;
            }
            clues.numbers += 1;
            let WrittenNumber::Sure(number, mark) = written else { continue };
            match mark {
                Some(mark) => clues.marks.0[mark as usize] = true,
                None => clues.unmarked += 1,
            }
            // One number that is no date settles the column.
            if holds_dates && clues.serials + clues.dates_in_digits + 1 == clues.numbers {
                clues.serials += usize::from(spell::is_likely_serial(number, from_1904));
                clues.dates_in_digits += usize::from(spell::is_date_in_digits(number));
            }
        }
        clues
    }
}

fn proved_order(text: &str) -> Option<Order> {
    match WrittenDate::parse(text) {
        Some(date) => date.proves(),
        None => spell::date_range(text)?.iter().find_map(WrittenDate::proves),
    }
}

/// Each field's style, and whether it is still open if its numbers are dates.
pub fn styles(grid: &Grid, part: &Part, lines: &[GridRow], fields: &[Field], answers: &Answers) -> Vec<(Style, bool)> {
    let clues: Vec<_> = fields.iter().map(|field| Clues::gather(lines, field, grid.from_1904)).collect();
    let of_sheet = |proofs: fn(&Clues) -> Proofs| clues.iter().map(proofs).fold(Proofs::default(), Proofs::and);
    let marks = of_sheet(|clues| clues.marks);
    let orders = of_sheet(|clues| clues.orders);
    // Spreadsheets put semicolons between cells where the comma is the decimal mark.
    let usual = match grid.separator {
        Some(b',') => Some(Mark::Point),
        Some(b';') => Some(Mark::Comma),
        _ => None,
    };
    let style = |(field, clues): (&Field, &Clues)| {
        let heading = &part.headings[field.heading];
        // Counts from the floor may hold part-made units, and then hardly any is whole.
        let is_measured = part.kind == Some(Kind::Observations) && clues.unmarked == 0;
        let mark = |seen: Mark| {
            let by_sheet = marks.settle(Mark::ALL, usual.filter(|&usual| usual == seen));
            let makes_fraction = |mark: &Mark| *mark == seen && field.holds == Type::Count && !is_measured;
            answers.decimal.or(clues.marks.settle(Mark::ALL, by_sheet.filter(|mark| !makes_fraction(mark))))
        };
        let unit = heading.unit.filter(|_| field.holds != Type::Day);
        let all_are = |count: usize| count > 0 && count == clues.numbers && unit.is_none();
        let serials = if field.holds == Type::Day { Some(true) } else { answers.serials };
        let numbers = match () {
            _ if heading.role.key().zip(part.kind).is_some_and(|(key, kind)| kind.is_rate(key)) => Numbers::Rates,
            _ if all_are(clues.dates_in_digits) => Numbers::Digits,
            _ if all_are(clues.serials) && serials == Some(true) => Numbers::Serials { from_1904: grid.from_1904 },
            _ => Numbers::Amounts,
        };
        let order = answers.order.or(clues.orders.settle(Order::ALL, orders.settle(Order::ALL, None)));
        // The cells of a matrix are times.
        let key = heading.role.key().or(heading.role.across().and(Some("time")));
        let keeps_days = key.zip(part.kind).is_some_and(|(key, kind)| kind.takes_days(key));
        (
            Style { marks: Mark::ALL.map(mark), order, unit, numbers, keeps_days },
            all_are(clues.serials) && serials.is_none(),
        )
    };
    fields.iter().zip(&clues).map(style).collect()
}
