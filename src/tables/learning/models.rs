//! Reads the models table, and writes families into it.

use crate::fault::{Fault, Faults};
use crate::learning::families::{Attribute, Profiles};
use crate::tables::{Kind, Names, Reader, Record, Tables};

/// A column with more different words than this holds descriptions, not kinds of model.
const MOST_LABELS: usize = 30;

messages! {
    enum Cause {
        Twice { model: String, row: u32 } = "learning-model-twice",
        Unused { name: String } = "learning-attribute-unused",
        Gaps { name: String, count: usize } = "learning-attribute-gaps",
    }
}

pub struct Catalogue {
    /// Each model's row index, name and present family.
    pub models: Vec<(usize, String, Option<usize>)>,
    pub families: Names,
    /// The columns that the profiles come from.
    pub attributes: Vec<String>,
    pub profiles: Profiles,
    pub warnings: Faults,
}

pub fn read_catalogue(reader: &Reader) -> Catalogue {
    let mut names = Names::default();
    let mut families = Names::default();
    let mut models = Vec::new();
    let mut records: Vec<Record> = Vec::new();
    for record in reader.records(Kind::Models) {
        let Some(model) = record.require("model") else { continue };
        match records.get(names.add(model)) {
            Some(first) => record.fault("model", Cause::Twice { model: model.into(), row: first.row_number() }),
            None => {
                models.push((record.index, model.into(), record.text("family").map(|family| families.add(family))));
                records.push(record);
            }
        }
    }
    let columns = reader.tables().get(Kind::Models).map_or(&[][..], |table| &table.columns);
    let mut attributes = Vec::new();
    let mut cells = Vec::new();
    let mut warnings = Faults::new();
    for name in columns.iter().filter(|name| !["model", "family"].contains(&name.as_str())) {
        let gaps: Vec<_> = records.iter().filter(|record| record.text(name).is_none()).collect();
        let Some(attribute) = read_attribute(&records, name) else {
            warnings.push(Fault::new(Cause::Unused { name: name.clone() }));
            continue;
        };
        let gap = |first: &&Record| Fault::at(first.place(name), Cause::Gaps { name: name.clone(), count: gaps.len() });
        warnings.extend(gaps.first().map(gap));
        attributes.push(name.clone());
        cells.push(attribute);
    }
    Catalogue { profiles: Profiles::new(models.len(), &cells), models, families, attributes, warnings }
}

/// Numbers if most cells are, so that a slip in one is a fault; otherwise labels, if they repeat.
fn read_attribute(records: &[Record], name: &str) -> Option<Attribute> {
    let texts: Vec<&str> = records.iter().filter_map(|record| record.text(name)).collect();
    if 2 * texts.iter().filter(|text| text.parse::<f64>().is_ok()).count() > texts.len() {
        return Some(Attribute::Numbers(records.iter().map(|record| record.number(name)).collect()));
    }
    let mut labels = Names::default();
    let cells = records.iter().map(|record| record.text(name).map(|text| labels.add(text))).collect();
    (labels.all().len() < texts.len().min(MOST_LABELS + 1)).then_some(Attribute::Labels(cells))
}

/// Puts the models of these row indices in these families.
pub fn write_families<'a>(tables: &mut Tables, families: impl IntoIterator<Item = (usize, &'a str)>) {
    for (index, family) in families {
        tables.edit(Kind::Models).set(index, "family", family);
    }
}
