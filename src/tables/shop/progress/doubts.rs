//! One warning for each way in which progress is wrong, however many rows share it.

use std::collections::BTreeMap;

use crate::fault::{Fault, Place};
use crate::tables::Names;
use crate::tables::shop::{ShopCause, some_of};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Doubt {
    UnknownLot,
    UnknownStep,
    UnknownTeam,
    UnableTeam,
    ToCome,
    NoQuantity,
    TooMany,
    LaterStepAhead,
    UnknownStatus,
}

/// For each cause, its first place and the names that it concerns.
#[derive(Default)]
pub struct Doubts(BTreeMap<Doubt, (Place, Names)>);

impl Doubts {
    pub fn add(&mut self, doubt: Doubt, name: &str, place: impl FnOnce() -> Place) {
        self.0.entry(doubt).or_insert_with(|| (place(), Names::default())).1.add(name);
    }

    pub fn warnings(self) -> impl Iterator<Item = Fault> {
        self.0.into_iter().map(|(doubt, (place, all))| {
            let (count, names) = (all.all().len(), some_of(all.all().iter().map(String::as_str)));
            let cause = match doubt {
                Doubt::UnknownLot => ShopCause::CountOfUnknownLot { count, names },
                Doubt::UnknownStep => ShopCause::CountAtUnknownStep { count, names },
                Doubt::UnknownTeam => ShopCause::WorkOfUnknownTeam { count, names },
                Doubt::UnableTeam => ShopCause::WorkOfUnableTeam { count, names },
                Doubt::ToCome => ShopCause::CountToCome { count, names },
                Doubt::NoQuantity => ShopCause::CountWithoutQuantity { count, names },
                Doubt::TooMany => ShopCause::MadeTooMany { count, names },
                Doubt::LaterStepAhead => ShopCause::LaterStepAhead { count, names },
                Doubt::UnknownStatus => ShopCause::UnknownStatus { count, names },
            };
            Fault::at(place, cause)
        })
    }
}
