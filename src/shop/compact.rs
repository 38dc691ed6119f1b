//! A shop without its spare parts. A search that splits nothing takes the very same steps in it as in a shop that never
//! had any.

use std::borrow::Cow;

use super::{ByTask, Part, Plan, Shop, Task, TaskId};

/// The tasks of a shop as its compact one numbers them, and back.
pub(super) struct Numbering {
    /// None for a spare.
    compact: ByTask<Option<TaskId>>,
    full: ByTask<TaskId>,
}

impl Numbering {
    pub fn of(shop: &Shop) -> Self {
        let mut full = ByTask::new();
        let number = |(id, task): (TaskId, &Task)| (!task.is_spare()).then(|| full.push_and_get_key(id));
        Self { compact: shop.tasks.iter_enumerated().map(number).collect(), full }
    }

    /// Of a plan that divides nothing.
    pub fn compact_plan(&self, plan: &Plan) -> Plan {
        let queues = plan.queues.iter().map(|queue| self.compact_ids(queue)).collect();
        Plan { turns: self.without_spares(&plan.turns), ..Plan::of(queues) }
    }

    pub fn full_plan(&self, plan: &Plan) -> Plan {
        let queues = plan.queues.iter().map(|queue| queue.iter().map(|&task| self.full[task]).collect()).collect();
        let turn = |id: &Option<TaskId>| id.and_then(|id| plan.turns.get(id).copied()).unwrap_or(f64::INFINITY);
        let turns = if plan.turns.is_empty() { ByTask::new() } else { self.compact.iter().map(turn).collect() };
        Plan { turns, ..Plan::of(queues) }
    }

    fn compact_id(&self, task: TaskId) -> TaskId {
        self.compact[task].unwrap_or_default()
    }

    fn compact_ids(&self, tasks: &[TaskId]) -> Vec<TaskId> {
        tasks.iter().filter_map(|&task| self.compact[task]).collect()
    }

    /// An empty list stays empty.
    fn without_spares<T: Clone>(&self, values: &ByTask<T>) -> ByTask<T> {
        self.full.iter().filter_map(|&task| values.get(task).cloned()).collect()
    }

    /// A step of one part is not a shared one.
    fn compact_task(&self, shop: &Shop, task: TaskId) -> Task {
        let own = &shop.tasks[task];
        let count = shop.parts_of(task).filter(|&part| self.compact[part].is_some()).count() as u32;
        let part = own.part.filter(|_| count > 1 || shop.partial_pieces(task).is_some());
        let part = part.map(|part| Part { first: self.compact_id(part.first), count, ..part });
        Task { after: self.compact_ids(&own.after), part, ..own.clone() }
    }
}

impl Shop {
    pub(super) fn compact(&self) -> Cow<'_, Shop> {
        if !self.has_parts() {
            return Cow::Borrowed(self);
        }
        let numbering = Numbering::of(self);
        let tasks = numbering.full.iter().map(|&task| numbering.compact_task(self, task)).collect();
        let mut shop = self.clone();
        shop.set_tasks(tasks);
        shop.slots = numbering.without_spares(&self.slots);
        shop.releases = numbering.without_spares(&self.releases);
        shop.objective.previous = numbering.without_spares(&self.objective.previous);
        shop.pinned_plan = numbering.compact_plan(&self.pinned_plan);

        shop.pins.iter_mut().flatten().for_each(|(_, task)| *task = numbering.compact_id(*task));
        Cow::Owned(shop)
    }
}
