//! The names of tables, columns and places in the reader's language.

use super::Kind;
use super::schema::counted_step;
use crate::fault::{Fault, Place};
use crate::i18n::Language;

impl Language {
    pub fn table_name(self, kind: Kind) -> String {
        self.t(&format!("table-{}", kind.key()))
    }

    /// The name of a schema's column; a planner's own column keeps its name.
    pub fn column_name(self, kind: Kind, key: &str) -> String {
        if let Some(step) = counted_step(key).filter(|_| kind == Kind::Lots) {
            return format!("{}: {step}", self.column_name(kind, "made"));
        }
        let id = format!("column-{}-{}", kind.key(), key.replace('_', "-"));
        self.lookup::<&str>(&id, &[]).unwrap_or_else(|| key.into())
    }

    /// As in "orders.xlsx, sheet March, row 12, column quantity".
    pub fn place(self, place: &Place) -> String {
        let kind = place.table.as_deref().and_then(Kind::from_key);
        let part = |id: &str, value: String| self.t_with(id, &[("value", value.into())]);
        let column = |key: &String| kind.map_or(key.clone(), |kind| self.column_name(kind, key).to_lowercase());
        let row = place.row.map(|row| row as usize).or(place.index.map(|index| index + 1));
        let parts = [
            place.file.clone().or(kind.map(|kind| self.table_name(kind))),
            place.sheet.clone().map(|sheet| part("place-sheet", sheet)),
            row.map(|row| part("place-row", row.to_string())),
            place.column.as_ref().map(|key| part("place-column", column(key))),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }

    /// Place, cause and remedy on one line.
    pub fn fault(self, fault: &Fault) -> String {
        let place = self.place(&fault.place);
        let separator = if place.is_empty() { "" } else { ": " };
        let remedy = self.remedy(&fault.message).unwrap_or_default();
        format!("{place}{separator}{} {remedy}", self.message(&fault.message)).trim_end().into()
    }
}
