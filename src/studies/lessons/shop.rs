//! What the three lessons on the shop share.

use super::{Block, Lesson, names};
use crate::fault::{Arg, Faults};
use crate::project::Project;
use crate::shop::{LotId, Method, Metrics, Operation, Schedule, TeamId};
use crate::studies::solve;
use crate::tables::shop::{NamedShop, read_shop};

/// Enough to prove these small cases optimal.
const STEPS: usize = 500;

/// An example planned by the paper's method and by the optimiser.
pub struct Worked {
    pub named: NamedShop,
    pub method: Method,
    pub by_method: Schedule,
    pub by_optimiser: Schedule,
}

impl Worked {
    pub fn new(project: &Project) -> Result<Self, Faults> {
        let mut named = read_shop(&project.tables, &project.schedule, &project.plan.commitments, None)?;
        let method = project.schedule.method;
        // Among plans of equal value, the optimiser then takes the one with the fewest repeats.
        named.shop.objective.repeat_penalty = if named.shop.has_complexities() { 0.01 } else { 0.0 };
        let plan = |method| solve::schedule(&named.shop, &solve::plan_shop(&named.shop, method, STEPS));
        Ok(Self { by_method: plan(method)?, by_optimiser: plan(Method::Best)?, named, method })
    }

    /// With a row of facts for each lot, after its name.
    pub fn lesson(&self, headers: &[&str], facts: impl Fn(LotId) -> Vec<Arg>) -> Lesson {
        let row = |lot: LotId| [vec![self.lot(lot).into()], facts(lot)].concat();
        let lesson = Lesson::new(headers, self.named.shop.lots.keys().map(row).collect());
        Lesson { rows: names(&self.named.teams.names.raw), legend: names(self.named.lots.families.all()), ..lesson }
    }

    pub fn lot(&self, lot: LotId) -> String {
        self.named.lots.name(lot).into()
    }

    pub fn team(&self, team: TeamId) -> String {
        self.named.teams.names[team].clone()
    }

    pub fn family(&self, lot: LotId) -> Arg {
        self.named.lots.family(lot).unwrap_or_default().into()
    }

    pub fn block(&self, operation: &Operation) -> Block {
        let &Operation { lot, team, setup_start, setup, start, end, .. } = operation;
        let own = &self.named.shop.lots[lot];
        let colour = self.named.lots.family_of[lot].or(own.complexity).unwrap_or(0);
        let setup = (setup > 0.0).then_some((setup_start, start));
        Block { row: team.index(), label: self.lot(lot), colour, setup, start, end, due: own.due }
    }

    pub fn whole(&self, schedule: &Schedule) -> (Vec<Block>, Metrics) {
        (
            schedule.operations.iter().map(|operation| self.block(operation)).collect(),
            schedule.metrics(&self.named.shop),
        )
    }
}
