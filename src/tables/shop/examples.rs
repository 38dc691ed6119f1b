//! The shops that ship with the product.

use std::sync::Arc;

use jiff::Span;
use jiff::civil::{Date, DateTime, Weekday, datetime};

#[cfg(test)]
use crate::tables::shop::decisions::ScheduleSettings;
use crate::tables::{Example, Kind, Table, Tables};

/// The Monday morning that the examples' dates are counted from.
const START: DateTime = datetime(2026, 12, 21, 7, 30, 0, 0);

macro_rules! example {
    ($path:literal) => {
        include_str!(concat!("../../../static/examples/", $path))
    };
}

pub const EXAMPLES: &[Example] = &[
    Example {
        key: "shoe-plant",
        files: &[
            (Kind::Lots, example!("shoe-plant/lots.csv")),
            (Kind::Curves, example!("shoe-plant/curves.csv")),
            (Kind::Plan, example!("shoe-plant/published-plan.csv")),
        ],
    },
    Example {
        key: "pharmaceutical-room",
        files: &[
            (Kind::Lots, example!("pharmaceutical-room/lots.csv")),
            (Kind::Teams, example!("pharmaceutical-room/teams.csv")),
        ],
    },
    Example {
        key: "furniture-shop",
        files: &[
            (Kind::Lots, example!("furniture-shop/lots.csv")),
            (Kind::Curves, example!("furniture-shop/curves.csv")),
            (Kind::Teams, example!("furniture-shop/teams.csv")),
            (Kind::Setups, example!("furniture-shop/setups.csv")),
        ],
    },
    Example {
        key: "order-book",
        files: &[
            (Kind::Lots, example!("order-book/lots.csv")),
            (Kind::Routes, example!("order-book/routes.csv")),
            (Kind::Teams, example!("order-book/teams.csv")),
            (Kind::Shifts, example!("order-book/shifts.csv")),
        ],
    },
    Example {
        key: "boot-plant",
        files: &[
            (Kind::Lots, example!("boot-plant/lots.csv")),
            (Kind::Routes, example!("boot-plant/routes.csv")),
            (Kind::Ramps, example!("boot-plant/ramps.csv")),
            (Kind::Teams, example!("order-book/teams.csv")),
            (Kind::Shifts, example!("order-book/shifts.csv")),
            (Kind::Resources, example!("boot-plant/resources.csv")),
            (Kind::Materials, example!("boot-plant/materials.csv")),
            (Kind::Supplies, example!("boot-plant/supplies.csv")),
        ],
    },
    Example {
        key: "jeans-factory",
        files: &[
            (Kind::Lots, example!("jeans-factory/lots.csv")),
            (Kind::Routes, example!("jeans-factory/routes.csv")),
            (Kind::Teams, example!("jeans-factory/teams.csv")),
            (Kind::Shifts, example!("jeans-factory/shifts.csv")),
            (Kind::Materials, example!("jeans-factory/materials.csv")),
            (Kind::Supplies, example!("jeans-factory/supplies.csv")),
        ],
    },
];

/// These settings, with a start for the example's dates as its files have them.
#[cfg(test)]
pub fn example_settings(example: &Example, mut settings: ScheduleSettings) -> ScheduleSettings {
    if has_dates(example) {
        settings.start = Some(START);
    }
    settings
}

/// Moves an example's start to the first Monday after today, and its dates with it, so that none of its plan is in the past.
/// Gives that start, unless it has no dates.
pub fn move_example_ahead(example: &Example, tables: &mut Tables, today: Date) -> Option<DateTime> {
    let monday = today.nth_weekday(1, Weekday::Monday).ok().filter(|_| has_dates(example))?;
    let days = monday - START.date();
    *tables = tables.iter().map(|(kind, table)| (kind, with_dates_later(table, days))).collect();
    Some(monday.to_datetime(START.time()))
}

fn has_dates(example: &Example) -> bool {
    example.files.iter().any(|&(kind, _)| kind == Kind::Shifts)
}

fn with_dates_later(table: &Table, days: Span) -> Table {
    let later = |cell: &str| Some(cell.parse::<Date>().ok()?.checked_add(days).ok()?.to_string());
    let mut table = table.clone();
    for row in table.rows.iter_mut().map(Arc::make_mut) {
        row.cells = row.cells.iter().map(|cell| later(cell).unwrap_or_else(|| cell.into())).collect();
    }
    table
}
