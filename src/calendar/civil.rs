//! Elapsed minutes as dates and times on the wall clock.

use jiff::SignedDuration;
use jiff::civil::DateTime;

/// The time so many minutes after the start, to the nearest second. It stops at the years ±9999.
pub fn date_time(start: DateTime, elapsed: f64) -> DateTime {
    const BEYOND_ANY_DATE: f64 = 1e12;
    let seconds = (elapsed * 60.0).round().clamp(-BEYOND_ANY_DATE, BEYOND_ANY_DATE) as i64;
    let last = jiff::civil::datetime(9999, 12, 31, 23, 59, 59, 0);
    start.checked_add(SignedDuration::from_secs(seconds)).unwrap_or(if seconds < 0 { DateTime::MIN } else { last })
}

/// The minutes from the start to a moment; negative if it is earlier.
pub fn elapsed(start: DateTime, moment: DateTime) -> f64 {
    moment.duration_since(start).as_secs_f64() / 60.0
}

/// Without its seconds.
pub fn minute_of(moment: DateTime) -> DateTime {
    moment.date().at(moment.hour(), moment.minute(), 0, 0)
}
