//! The rules that hold within one team's queue.

use std::collections::BTreeMap;

use super::{Checker, Violation, at_most, require, same};
use crate::shop::{Changeover, LotId, Mode, Operation, Scope, SetupRule, Slot, Subject, TeamId};

impl Checker<'_> {
    pub(super) fn check_commitments(&self, team: TeamId) -> Result<(), Violation> {
        let queue = &self.queues[team];
        for &&Operation { task, .. } in queue {
            let slot = self.shop.slot(task);
            require([Slot::Free, Slot::Tied(team), Slot::Pinned(team)].contains(&slot), Violation::PinMoved(task))?;
        }
        for &(place, task) in &self.shop.pins[team] {
            let is_there = queue.get(place).is_some_and(|found| found.task == task);
            require(is_there, Violation::PinMoved(task))?;
        }
        Ok(())
    }

    pub(super) fn check_queue(&self, team: TeamId) -> Result<(), Violation> {
        let shop = self.shop;
        let half_life = shop.learning.half_life.filter(|_| shop.carries_over());
        let before = &shop.states[team];
        let mut free = 0.0;
        let mut last = before.last;
        // For each skill, the pieces remembered at the end of its last operation, and that end.
        let mut learnt: BTreeMap<usize, (f64, f64)> = BTreeMap::new();
        for &operation in &self.queues[team] {
            let Operation { task, lot, start, end, .. } = *operation;
            let skill = shop.tasks[task].skill;
            let earlier = |skill: usize| before.memory(skill).map(|memory| (memory.pieces, memory.since));
            let memory = skill.and_then(|skill| learnt.get(&skill).copied().or(earlier(skill))).zip(half_life);
            let experience = memory.map_or(0.0, |((pieces, since), half_life)| {
                pieces * libm::pow(0.5, (start - since).max(0.0) / half_life)
            });
            require(same(operation.experience, experience), Violation::WrongExperience(task))?;
            let mode = self.mode_of(operation).ok_or(Violation::Unwanted(task))?;
            self.check_setup(operation, mode, last, free)?;
            self.check_length(operation, mode)?;
            if let Some((skill, quantity)) = skill.zip(self.pieces(task)) {
                learnt.insert(skill, (experience + quantity, end));
            }
            free = end.max(free);
            last = Some(lot);
        }
        Ok(())
    }

    pub(super) fn mode_of(&self, operation: &Operation) -> Option<&Mode> {
        self.shop.tasks[operation.task].modes.iter().find(|mode| mode.team == operation.team)
    }

    fn check_setup(&self, operation: &Operation, mode: &Mode, last: Option<LotId>, free: f64) -> Result<(), Violation> {
        let Operation { task, lot, team, setup_start, start, .. } = *operation;
        let Changeover::Minutes(setup) = self.changeover(mode, last, lot) else {
            return Err(Violation::ForbiddenChangeover(task));
        };
        require(same(operation.setup, setup), Violation::WrongSetup(task))?;
        require(at_most(free, setup_start) && at_most(setup_start, start), Violation::Overlap(task))?;
        let hours = &self.hours[team];
        require(same(hours.worked_by(setup_start) + setup, hours.worked_by(start)), Violation::WrongSetup(task))
    }

    fn check_length(&self, operation: &Operation, mode: &Mode) -> Result<(), Violation> {
        let Operation { task, team, start, end, worked, .. } = *operation;
        let minutes = self.minutes_of_first(self.pieces(task).unwrap_or(1.0), operation, mode);
        let hours = &self.hours[team];
        let fills_its_span = start <= end && same(hours.worked_by(start) + worked, hours.worked_by(end));
        require(fills_its_span && minutes.is_some_and(|minutes| same(worked, minutes)), Violation::WrongLength(task))
    }

    /// The first rule there is, in order of precedence; or else the step's own setup.
    fn changeover(&self, mode: &Mode, from: Option<LotId>, to: LotId) -> Changeover {
        let shop = self.shop;
        let standard = &shop.standards[mode.standard as usize];
        let rules = &shop.setups.rules;
        if rules.is_empty() {
            // A matrix that was given whole is its own data.
            return shop.setups.listed(standard.stage, from, to).unwrap_or(Changeover::Minutes(standard.setup));
        }
        let names =
            |lot: LotId| [Some(Subject::Lot(lot)), shop.lots[lot].family.map(Subject::family)].into_iter().flatten();
        for next in names(to) {
            let befores = from.into_iter().flat_map(names).map(Some).chain(from.is_none().then_some(None));
            for before in befores {
                for scope in [Scope::Team(mode.team), Scope::stage(standard.stage), Scope::Shop] {
                    if let Ok(at) = rules.binary_search_by_key(&(scope, before, next), SetupRule::key) {
                        return rules[at].changeover;
                    }
                }
            }
        }
        Changeover::Minutes(standard.setup)
    }
}
