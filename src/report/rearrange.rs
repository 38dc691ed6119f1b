//! A report's plan by names: as it is, and as the planner may change it by hand.

use super::{Operation, Part, ScheduleReport, TeamInfo};
use crate::fault::Fault;
use crate::shop::topological_order;
use crate::tables::shop::ShopCause;
use crate::tables::shop::decisions::{NamedPlan, NamedQueue, Pin, Visit};

impl ScheduleReport {
    /// One queue for each of the report's teams, in their order.
    pub fn plan(&self) -> NamedPlan {
        self.plan_of(&self.operations)
    }

    /// The plan with one operation at a place, from 0, of a team's whole queue; or the loop that this would make.
    pub fn plan_with_move(&self, index: usize, team: usize, place: usize) -> Result<NamedPlan, Fault> {
        let mut operations = self.operations.clone();
        let moved = Operation { team, ..operations.remove(index) };
        insert(&mut operations, moved, place);
        self.plan_without_loop(&operations)
    }

    /// The plan with so many of an operation's pieces given to another team, which takes them at about the same time.
    pub fn plan_with_split(&self, index: usize, team: usize, pieces: f64) -> Result<NamedPlan, Fault> {
        let mut operations = self.operations.clone();
        let whole = operations[index];
        let part = |pieces: f64| Some(Part { pieces, relearning: 0.0 });
        operations[index].part = part(self.pieces(&whole).unwrap_or_default() - pieces);

        let first = self.step_task(&whole);
        let spare = (first..).find(|&task| operations.iter().all(|operation| operation.task != task));
        let added = Operation { task: spare.unwrap_or(first), team, part: part(pieces), made: None, ..whole };
        let is_ahead = |other: &&Operation| other.team == team && other.start < whole.start;
        insert(&mut operations, added, self.operations.iter().filter(is_ahead).count());
        self.plan_without_loop(&operations)
    }

    /// The plan with an operation taking over the pieces of its step's other parts that have not begun.
    pub fn plan_with_rejoin(&self, index: usize) -> NamedPlan {
        let mut operations = self.operations.clone();
        let mut parts = self.parts_of(&operations[index]);
        let count = parts.len();
        parts.retain(|&part| part == index || operations[part].made.is_none());
        let pieces = parts.iter().filter_map(|&part| self.pieces(&operations[part])).sum();
        operations[index].part = (parts.len() < count).then_some(Part { pieces, relearning: 0.0 });
        parts.into_iter().rev().filter(|&part| part != index).for_each(|part| _ = operations.remove(part));
        self.plan_of(&operations)
    }

    fn plan_without_loop(&self, operations: &[Operation]) -> Result<NamedPlan, Fault> {
        let mut index_of = vec![None; self.tasks.len()];
        for (index, operation) in operations.iter().enumerate() {
            index_of[operation.task] = Some(index);
        }
        let waits_for = |index: usize| {
            let operation = &operations[index];
            let ahead = index.checked_sub(1).filter(|&ahead| operations[ahead].team == operation.team);
            let after = self.tasks[operation.task].after.iter().filter_map(|&task| index_of[task]);
            after.chain(ahead)
        };
        let names = |index: usize| {
            let operation = &operations[index];
            [
                self.lots[operation.lot].name.as_str(),
                self.step_label(operation),
                self.teams[operation.team].name.as_str(),
            ]
        };
        match topological_order(operations.len(), waits_for) {
            Ok(_) => Ok(self.plan_of(operations)),
            Err(cycle) => Err(Fault::new(ShopCause::deadlock(cycle.into_iter().map(names))).infeasible()),
        }
    }

    fn plan_of(&self, operations: &[Operation]) -> NamedPlan {
        let queue = |team: &TeamInfo| NamedQueue {
            team: team.name.clone(),
            stage: self.stages[team.stage].clone(),
            ..NamedQueue::default()
        };
        let mut queues: Vec<_> = self.teams.iter().map(queue).collect();
        for operation in operations {
            let lot = &self.lots[operation.lot].name;
            let part = operation.part.map(|part| part.pieces);
            queues[operation.team].push(Visit {
                lot,
                step: self.step_of(operation),
                part,
                turn: operation.turn,
                made: operation.made,
            });
        }
        NamedPlan { queues }
    }

    /// Pins that hold the chosen operations where they are.
    /// To freeze the near future, choose those that start before a moment.
    pub fn pins(&self, chosen: impl Fn(&Operation) -> bool) -> Vec<Pin> {
        let queues = self.operations.chunk_by(|a, b| a.team == b.team);
        (queues.flat_map(|queue| queue.iter().zip(1..)))
            .filter(|(operation, _)| chosen(operation))
            .map(|(operation, position)| Pin {
                lot: self.lots[operation.lot].name.clone(),
                step: self.step_of(operation).into(),
                team: self.teams[operation.team].name.clone(),
                stage: self.stages[self.teams[operation.team].stage].clone(),
                position,
                not_before: None,
                part: operation.part.map(|part| part.pieces),
            })
            .collect()
    }
}

/// Puts an operation at a place of its team's queue, with a turn between those of its new neighbours.
fn insert(operations: &mut Vec<Operation>, mut operation: Operation, place: usize) {
    let first = operations.partition_point(|other| other.team < operation.team);
    let end = operations.partition_point(|other| other.team <= operation.team);
    let index = first.saturating_add(place).min(end);
    let ahead = operations[first..index].last().and_then(|ahead| ahead.turn);
    let behind = operations[index..end].first().and_then(|behind| behind.turn);
    operation.turn = operation.turn.map(|turn| turn.min(behind.unwrap_or(turn)).max(ahead.unwrap_or(0)));
    operations.insert(index, operation);
}
