//! Leaves out the lots that are finished, and those that can never be made, with what each lacks.

use serde::{Deserialize, Serialize};

use super::{LotInfo, NamedShop, ShopCause, some_of};
use crate::fault::{Fault, Faults};
use crate::shop::{ByLot, Lack, LotId, Metrics};

/// So many lots have a warning of their own.
const MOST_TOLD: usize = 8;

/// A lot that is not planned.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LeftOut {
    pub lot: LotInfo,
    /// When it would have to start to meet its due date, at its steps' quickest; with none, its release.
    pub needed_by: f64,
    /// How much it lacks of each material.
    pub materials: Vec<(usize, f64)>,
    pub reasons: Faults,
}

impl LeftOut {
    /// Rounded up to the two decimals that are shown, so that buying what is shown is enough.
    pub fn to_buy(quantity: f64) -> f64 {
        (quantity * 100.0 - 1e-7).ceil().max(1.0) / 100.0
    }
}

impl NamedShop {
    pub(super) fn keep_what_can_be_made(&mut self) -> Result<(), Faults> {
        let shop = &self.shop;
        let has_work = |lot: LotId| shop.route(lot).any(|task| shop.is_open(task));
        let mut is_kept: ByLot<_> = shop.lots.keys().map(has_work).collect();
        let finished = is_kept.keys().filter(|&lot| !is_kept[lot]);
        self.history.finished = finished.map(|lot| self.lots.name(lot).into()).collect();
        if shop.has_claims() {
            for (lot, lacks) in shop.lacks().iter_enumerated().filter(|(_, lacks)| !lacks.is_empty()) {
                self.left_out.push(self.described(lot, lacks));
                is_kept[lot] = false;
            }
        }
        if !self.left_out.is_empty() && !is_kept.contains(&true) {
            return Err(self.totals_lacked().chain(self.reasons_told()).map(Fault::infeasible).collect());
        }
        self.warnings.extend(self.reasons_told());
        if is_kept.contains(&false) {
            self.keep_only(&is_kept);
        }
        Ok(())
    }

    /// A lot that cannot be made is late, if it is ever due.
    pub fn with_left_out(&self, mut metrics: Metrics) -> Metrics {
        for lot in self.left_out.iter().map(|left_out| &left_out.lot).filter(|lot| lot.due.is_some()) {
            metrics.late_lots += 1;
            metrics.late_weight += lot.weight;
        }
        metrics
    }

    fn described(&self, id: LotId, lacks: &[Lack]) -> LeftOut {
        let lot = || self.lots.name(id).to_string();
        let reason = |lack: &Lack| match *lack {
            Lack::Material(material, quantity) => {
                let material = self.materials.names.all()[material.index()].clone();
                ShopCause::LacksMaterial { lot: lot(), material, quantity: LeftOut::to_buy(quantity) }
            }
            Lack::Resource(resource) => {
                ShopCause::LacksResource { lot: lot(), resource: self.resources.all()[resource.index()].clone() }
            }
            Lack::Lot(other) => ShopCause::LacksLot { lot: lot(), other: self.lots.name(other).into() },
        };
        let material = |lack: &Lack| match *lack {
            Lack::Material(material, quantity) => Some((material.index(), quantity)),
            Lack::Resource(_) | Lack::Lot(_) => None,
        };
        LeftOut {
            lot: self.lot_info(id),
            needed_by: self.shop.latest_release(id),
            materials: lacks.iter().filter_map(material).collect(),
            reasons: lacks.iter().map(reason).map(Fault::new).collect(),
        }
    }

    /// With no lot to plan there is no shortage list, so this says what to buy where the reasons would have to be added up.
    fn totals_lacked(&self) -> impl Iterator<Item = Fault> {
        let mut totals = vec![0.0; self.materials.names.all().len()];
        for &(material, quantity) in self.left_out.iter().flat_map(|lot| &lot.materials) {
            totals[material] += quantity;
        }
        let lacked = self.materials.names.all().iter().zip(totals);
        lacked.filter(|&(_, total)| total > 0.0 && self.left_out.len() > 1).map(|(material, total)| {
            Fault::new(ShopCause::LacksInAll { material: material.clone(), quantity: LeftOut::to_buy(total) })
        })
    }

    fn reasons_told(&self) -> Faults {
        let (told, rest) = self.left_out.split_at(MOST_TOLD.min(self.left_out.len()));
        let mut reasons: Faults = told.iter().flat_map(|lot| lot.reasons.clone()).collect();
        if !rest.is_empty() {
            let lots = some_of(rest.iter().map(|lot| lot.lot.name.as_str()));
            reasons.push(Fault::new(ShopCause::MoreLeftOut { count: rest.len(), lots }));
        }
        reasons
    }

    fn keep_only(&mut self, is_kept: &ByLot<bool>) {
        self.unplanned = is_kept.keys().filter(|&lot| !is_kept[lot]).map(|lot| self.lots.name(lot)).collect();
        let stays = |name: &str| self.unplanned.find(name).is_none();
        self.entries.retain(|entry| stays(&entry.lot));

        let steps = self.steps.of_task.iter().zip(&self.shop.tasks).filter(|(_, task)| is_kept[task.lot]);
        self.steps.of_task = steps.map(|(&step, _)| step).collect();
        self.lots = self.lots.with_only(is_kept);
        self.shop = self.shop.with_only(is_kept);
    }
}
