//! The wall clock, and ids that no other device will make.

use jiff::civil::DateTime;
use js_sys::{Date, Math};

use crate::tables::import::spell::Order;

/// Milliseconds since 1970.
pub fn timestamp() -> f64 {
    Date::now()
}

/// What this device's clock showed at a timestamp.
pub fn local(timestamp: f64) -> DateTime {
    let date = Date::new(&timestamp.into());
    let [month, day, hour, minute, second] =
        [date.get_month() + 1, date.get_date(), date.get_hours(), date.get_minutes(), date.get_seconds()]
            .map(|part| part as i8);
    DateTime::new(date.get_full_year() as i16, month, day, hour, minute, second, 0).unwrap_or_default()
}

pub fn now() -> DateTime {
    local(timestamp())
}

pub fn unique_id() -> String {
    format!("{:x}-{:x}", timestamp() as u64, (Math::random() * 2f64.powi(52)) as u64)
}

/// How the browser's locale writes a date. None if the year comes first.
pub fn date_order() -> Option<Order> {
    let locale = gloo::utils::window().navigator().language()?;
    let date = Date::new_with_year_month_day(2001, 10, 22);
    let text = String::from(date.to_locale_date_string(&locale, &js_sys::Object::new()));
    [("22", Order::DayFirst), ("11", Order::MonthFirst)]
        .into_iter()
        .find(|(first, _)| text.starts_with(first))
        .map(|(_, order)| order)
}
