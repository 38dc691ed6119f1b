//! Work and rates in working days, which last as long as the team's usual day.

/// A cell such as `2 d`, or for a rate `500/d`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Days {
    pub number: f64,
    pub is_rate: bool,
}

impl Days {
    pub fn parse(cell: &str) -> Option<Self> {
        let rest = cell.strip_suffix('d')?;
        let (digits, is_rate) =
            rest.strip_suffix('/').map(|digits| (digits, true)).or(rest.strip_suffix(' ').zip(Some(false)))?;
        Some(Self { number: digits.parse().ok().filter(|number: &f64| number.is_finite())?, is_rate })
    }

    pub fn cell(self) -> String {
        format!("{}{}d", self.number, if self.is_rate { '/' } else { ' ' })
    }

    /// A cell of minutes or of days, with its number changed.
    pub fn change(cell: &str, change: impl Fn(f64) -> f64) -> Option<String> {
        let days = Self::parse(cell).map(|days| Self { number: change(days.number), ..days }.cell());
        days.or_else(|| Some(change(cell.parse().ok()?).to_string()))
    }
}
