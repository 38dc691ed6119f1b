//! Numbers, durations and dates as each language writes them.

use jiff::civil::DateTime;

use super::Language;

impl Language {
    pub fn decimal_mark(self) -> char {
        match self {
            Self::English => '.',
            Self::Portuguese => ',',
        }
    }

    /// Grouped in thousands, with exactly this many decimals. A dash stands for no number.
    pub fn number(self, value: f64, decimals: usize) -> String {
        if !value.is_finite() {
            return "–".into();
        }
        let digits = format!("{:.decimals$}", value.abs());
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let mut text = String::new();
        if value < 0.0 && digits.bytes().any(|digit| digit > b'0') {
            text.push('−');
        }
        for (at, digit) in whole.char_indices() {
            if at > 0 && (whole.len() - at) % 3 == 0 {
                text.push(if self.decimal_mark() == '.' { ',' } else { '.' });
            }
            text.push(digit);
        }
        if !fraction.is_empty() {
            text.push(self.decimal_mark());
        }
        text + fraction
    }

    /// As [`Self::number`], without zeros at the end.
    pub fn number_up_to(self, value: f64, decimals: usize) -> String {
        let text = self.number(value, decimals);
        if decimals == 0 {
            return text;
        }
        text.trim_end_matches('0').trim_end_matches(self.decimal_mark()).into()
    }

    /// A number as typed into a field. The other language's decimal mark is taken too, where it does not group thousands.
    pub fn parse_number(self, text: &str) -> Option<f64> {
        let text = text.trim().replace('−', "-");
        let grouping = if self.decimal_mark() == '.' { ',' } else { '.' };
        let (whole, fraction) = text.split_once(self.decimal_mark()).unwrap_or((&text, ""));
        let groups: Vec<&str> = whole.split(grouping).collect();
        let lead = groups[0].trim_start_matches('-');
        let can_lead = (1..=3).contains(&lead.len()) && !lead.starts_with('0');
        let is_grouped = can_lead && groups[1..].iter().all(|group| group.len() == 3);
        let plain = match groups[..] {
            [_] => text.replace(',', "."),
            _ if is_grouped => format!("{}.{fraction}", groups.concat()),
            _ => text.replace(',', "."),
        };
        plain.parse().ok().filter(|value: &f64| value.is_finite())
    }

    /// A whole number. It has no decimals, not even zeros, which may be the other language's thousands.
    pub fn parse_whole(self, text: &str) -> Option<f64> {
        let digits: String = text.chars().filter(char::is_ascii_digit).collect();
        self.parse_number(text).filter(|value| digits.parse() == Ok(value.abs()))
    }

    /// A share of 1 as a percentage.
    pub fn percent(self, share: f64, decimals: usize) -> String {
        format!("{}%", self.number(share * 100.0, decimals))
    }

    /// The two largest units, as in "3 d 4 h" or "2 h 5 min". A day has 24 hours.
    pub fn duration(self, minutes: f64) -> String {
        let unit = |id: &str, value: f64| self.t_with(id, &[("value", value.into())]);
        let pair = |large_id: &str, small_id: &str, total: f64, ratio: f64| {
            let large = (total / ratio).floor();
            let small = total % ratio;
            let large = unit(large_id, large);
            if small == 0.0 { large } else { format!("{large} {}", unit(small_id, small)) }
        };
        match minutes {
            _ if minutes < 0.0 => format!("−{}", self.duration(-minutes)),
            _ if minutes < 10.0 => unit("unit-minutes", minutes),
            _ if minutes < 59.5 => unit("unit-minutes", minutes.round()),
            _ if minutes < 1439.5 => pair("unit-hours", "unit-minutes", minutes.round(), 60.0),
            _ => pair("unit-days", "unit-hours", (minutes / 60.0).round(), 24.0),
        }
    }

    /// As in "Mon 1 Mar".
    pub fn day(self, moment: DateTime) -> String {
        let month = self.listed("date-months", moment.month() - 1);
        let day = moment.day().to_string();
        self.t_with(
            "date-day",
            &[("weekday", self.weekday(moment).into()), ("day", day.into()), ("month", month.into())],
        )
    }

    /// As in "1 Mar".
    pub fn day_of_month(self, moment: DateTime) -> String {
        format!("{} {}", moment.day(), self.listed("date-months", moment.month() - 1))
    }

    /// As in "Mon 1 Mar 06:00".
    pub fn moment(self, moment: DateTime) -> String {
        format!("{} {}", self.day(moment), time_of_day(moment))
    }

    /// As in "Mon 06:00".
    pub fn weekday_time(self, moment: DateTime) -> String {
        format!("{} {}", self.weekday(moment), time_of_day(moment))
    }

    fn weekday(self, moment: DateTime) -> String {
        self.listed("date-weekdays", moment.weekday().to_monday_zero_offset())
    }

    fn listed(self, id: &str, index: i8) -> String {
        self.t(id).split(' ').nth(index as usize).unwrap_or_default().into()
    }
}

fn time_of_day(moment: DateTime) -> String {
    format!("{:02}:{:02}", moment.hour(), moment.minute())
}
