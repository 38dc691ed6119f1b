//! Groups the models table's models into families.

use serde::{Deserialize, Serialize};

use crate::fault::Faults;
use crate::jobs::{Job, Link};
use crate::learning::families::{Grouping, groupings, nearest_families, plane, suggested};
use crate::sort::Sorting;
use crate::tables::learning::{read_catalogue, write_families};
use crate::tables::{Names, Reader, Tables};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct FamiliesJob {
    pub tables: Tables,
    pub seed: u64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FamiliesReport {
    pub models: Vec<PlacedModel>,
    /// Those that the table names now.
    pub families: Vec<String>,
    pub attributes: Vec<String>,
    /// For each number of families from 2; none if the models are all alike.
    pub groupings: Vec<Grouping>,
    pub warnings: Faults,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PlacedModel {
    pub name: String,
    /// Its row's index in the table.
    pub index: usize,
    pub family: Option<usize>,
    /// The family whose members it is most like.
    pub nearest: Option<usize>,
    /// On the first two principal components.
    pub position: [f64; 2],
}

impl Job for FamiliesJob {
    const NAME: &'static str = "families";
    type Report = FamiliesReport;

    async fn run(&self, _link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let reader = Reader::new(&self.tables);
        let catalogue = read_catalogue(&reader);
        reader.check()?;
        let profiles = &catalogue.profiles;
        let present: Vec<_> = catalogue.models.iter().map(|model| model.2).collect();
        let nearest = nearest_families(profiles, &present).filter(|_| profiles.dimensions() > 0).unwrap_or_default();
        let placed = catalogue.models.into_iter().zip(plane(profiles)).enumerate();
        Ok(FamiliesReport {
            models: placed
                .map(|(at, ((index, name, family), position))| PlacedModel {
                    name,
                    index,
                    family,
                    nearest: nearest.get(at).copied(),
                    position,
                })
                .collect(),
            families: catalogue.families.all().into(),
            attributes: catalogue.attributes,
            groupings: groupings(profiles, self.seed),
            warnings: catalogue.warnings,
        })
    }
}

impl FamiliesReport {
    /// Writes a grouping into the models table. A present family hands its name to the new one that
    /// has most of its models, and the others take `fresh_name` of the lowest number not in use.
    pub fn write_grouping(&self, tables: &mut Tables, grouping: &Grouping, fresh_name: impl Fn(usize) -> String) {
        let mut shared = std::collections::BTreeMap::new();
        for (model, &new) in self.models.iter().zip(&grouping.families) {
            if let Some(old) = model.family {
                *shared.entry((old, new)).or_insert(0) += 1;
            }
        }
        let mut pairs: Vec<_> = shared.into_iter().collect();
        pairs.sort_on(|&(_, count)| std::cmp::Reverse(count));
        let mut names = vec![String::new(); grouping.count];
        for ((old, new), _) in pairs {
            if names[new].is_empty() && !names.contains(&self.families[old]) {
                names[new].clone_from(&self.families[old]);
            }
        }
        let taken: Names = self.families.iter().collect();
        let fresh = (1..).map(fresh_name).filter(|name| taken.find(name).is_none());
        names.iter_mut().filter(|name| name.is_empty()).zip(fresh).for_each(|(name, fresh)| *name = fresh);
        let members = self.models.iter().zip(&grouping.families);
        write_families(tables, members.map(|(model, &family)| (model.index, names[family].as_str())));
    }

    /// Gives every model a family: by the suggested grouping if none has one, and otherwise its nearest.
    pub fn write_missing(&self, tables: &mut Tables, fresh_name: impl Fn(usize) -> String) {
        match self.first_grouping() {
            Some(grouping) => self.write_grouping(tables, grouping, fresh_name),
            None => self.write_nearest(tables),
        }
    }

    /// How many models [`Self::write_missing`] gives a family.
    pub fn missing(&self) -> usize {
        if self.first_grouping().is_some() { self.models.len() } else { self.nearest_families().count() }
    }

    /// Puts each model that has no family in its nearest.
    pub fn write_nearest(&self, tables: &mut Tables) {
        write_families(tables, self.nearest_families());
    }

    /// The suggested grouping, while no model has a family.
    fn first_grouping(&self) -> Option<&Grouping> {
        suggested(&self.groupings).filter(|_| self.families.is_empty())
    }

    /// The row of each model that has no family, with its nearest.
    fn nearest_families(&self) -> impl Iterator<Item = (usize, &str)> {
        let new = self.models.iter().filter(|model| model.family.is_none());
        new.filter_map(|model| Some((model.index, self.families[model.nearest?].as_str())))
    }
}
