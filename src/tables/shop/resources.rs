//! Reads the resources table, and what routes say that they need.

use super::lots::list;
use super::{ShopCause, refuse_near_miss, some_of};
use crate::fault::{Fault, Faults, Place};
use crate::shop::{ByResource, Needs, ResourceId};
use crate::sort::Sorting;
use crate::tables::{Kind, Names, Reader, Record};

#[derive(Default)]
pub struct Resources {
    pub names: Names,
    pub counts: ByResource<u32>,
    /// Those that are needed and not listed, and the first cell that names one.
    unknown: Names,
    first_unknown: Option<Place>,
}

impl Resources {
    pub fn read(reader: &Reader, warnings: &mut Faults) -> Self {
        let mut resources = Self::default();
        let mut first_rows: Vec<Record> = Vec::new();
        for record in reader.records(Kind::Resources) {
            let count = record.require("count").and(record.count("count"));
            let Some((name, count)) = record.require("resource").zip(count) else { continue };
            if let Some(first) = first_rows.get(resources.names.add(name)) {
                let row = first.row_number().to_string();
                record.fault("resource", ShopCause::ResourceTwice { resource: name.into(), row });
                continue;
            }
            first_rows.push(record);
            resources.counts.push(count);
            if count == 0 {
                warnings.push(Fault::at(record.place("count"), ShopCause::NoneOfResource { resource: name.into() }));
            }
        }
        resources
    }

    /// A resource that is not listed sets no limit.
    pub fn needs_of(&mut self, record: &Record) -> Needs {
        let mut needs = Vec::new();
        for name in list(record, "needs") {
            match self.names.find(name) {
                Some(resource) => needs.push(ResourceId::from(resource)),
                None if self.unknown.find(name).is_none()
                    && refuse_near_miss(record, "needs", name, self.names.all()) => {}
                None => {
                    self.unknown.add(name);
                    self.first_unknown.get_or_insert_with(|| record.place("needs"));
                }
            }
        }
        needs.sort_with(Ord::cmp);
        needs.dedup();
        needs.into()
    }

    pub fn can_meet(&self, needs: &[ResourceId]) -> bool {
        needs.iter().all(|&resource| self.counts[resource] > 0)
    }

    pub fn warning(&self) -> Option<Fault> {
        let names = self.unknown.all();
        let cause =
            ShopCause::UnknownResources { count: names.len(), names: some_of(names.iter().map(String::as_str)) };
        Some(Fault::at(self.first_unknown.clone()?, cause))
    }
}
