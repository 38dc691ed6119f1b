//! Times whose unit each row gives in a column of its own, as SAP writes them.

use super::body::Field;
use super::grid::{Grid, GridRow, Value};
use super::layout::Label;
use super::spell::{self, Style, Unit, plain};
use super::{Heading, Part};
use crate::tables::schema::Type;

const UNIT_HEADERS: &str = "unit units un und uom unidade unidad";

fn unit_in(value: Value<&str>) -> Option<Unit> {
    Unit::named(&plain(&spell::text(value)))
}

/// For a time with no unit in its header, the nearest unused column to its right that holds units of time.
pub fn unit_column(grid: &Grid, part: &Part, field: &Field) -> Option<u32> {
    if field.holds != Type::Minutes || part.headings[field.heading].unit.is_some() {
        return None;
    }
    let holds_units = |heading: &&Heading| {
        heading.role.is_spare()
            && Label::mentions(&heading.label, UNIT_HEADERS)
            && grid.sample(part.header, heading.column).any(|value| unit_in(value).is_some())
    };
    part.headings[field.heading..].iter().find(holds_units).map(|heading| heading.column)
}

/// The style of a field in one row. With a unit that is not known, the cell's text and that unit, which will
/// be reported as no time.
pub fn style_in(line: GridRow, field: &Field, units: Option<u32>, style: Style) -> Result<Style, String> {
    let (value, unit) = (line.get(field.column), units.map_or(Value::Empty, |column| line.get(column)));
    if unit == Value::Empty || value == Value::Empty {
        return Ok(style);
    }
    let unknown = || format!("{} ({})", spell::text(value), spell::text(unit));
    Ok(Style { unit: Some(unit_in(unit).ok_or_else(unknown)?), ..style })
}
