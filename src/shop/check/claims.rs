//! No more of a resource is held than there is, and no stock falls below nothing.

use super::{Checker, Violation, at_most, require};
use crate::shop::{ByMaterial, ByResource, Operation};
use crate::sort::Sorting;

impl Checker<'_> {
    pub(super) fn check_resources(&self) -> Result<(), Violation> {
        let shop = self.shop;
        if shop.resources.is_empty() {
            return Ok(());
        }
        let mut holders: ByResource<Vec<&Operation>> = vec![Vec::new(); shop.resources.len()].into();
        for operation in self.by_start() {
            let Some(mode) = self.mode_of(operation).filter(|mode| mode.minutes > 0.0) else { continue };
            for &resource in shop.standards[mode.standard as usize].needs.iter() {
                let holders = &mut holders[resource];
                holders.push(operation);
                holders.retain(|holder| !at_most(holder.end, operation.start));
                let is_within = holders.len() <= shop.resources[resource] as usize;
                require(is_within, Violation::ResourceTaken(operation.task))?;
            }
        }
        Ok(())
    }

    pub(super) fn check_stock(&self) -> Result<(), Violation> {
        let shop = self.shop;
        if shop.supplies.is_empty() {
            return Ok(());
        }
        let mut taken: ByMaterial<_> = vec![0.0; shop.supplies.len()].into();
        for operation in self.by_start() {
            for take in &shop.tasks[operation.task].takes {
                taken[take.material] += take.per_piece * self.pieces(operation.task).unwrap_or(1.0);
                let supplies = shop.supplies[take.material].all.iter();
                let come: f64 =
                    supplies.filter(|supply| at_most(supply.at, operation.start)).map(|supply| supply.quantity).sum();
                let is_covered = at_most(taken[take.material] * (1.0 - 1e-9), come);
                require(is_covered, Violation::OutOfStock(operation.task))?;
            }
        }
        Ok(())
    }

    fn by_start(&self) -> Vec<&Operation> {
        let mut operations: Vec<_> = self.operations.iter().flatten().copied().collect();
        operations.sort_rising(|operation| operation.start);
        operations
    }
}
