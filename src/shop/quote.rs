//! Fits one more lot into a plan.

use super::{LotId, Mode, Operation, Plan, Schedule, Score, Shop, TaskId, TeamState, Timeline};

impl Plan {
    /// This plan, which lacks only `lot`, with each of the lot's tasks where it ends soonest, behind every pin and,
    /// where it can, within the limit on runs and the allowed changeovers. Unless it is a rush, it only takes a gap
    /// that holds no other operation back.
    pub fn with_lot(&self, shop: &Shop, lot: LotId, rush: bool) -> Self {
        let mut plan = self.clone();
        for task in shop.route(lot).filter(|&task| shop.is_open(task)) {
            let (timeline, _) = plan.timed(shop, |_| 1.0);
            let places = shop.choices(task).iter().map(|mode| {
                let (score, place) = soonest_place(&timeline, &plan.queues[mode.team], task, mode, rush);
                (score, mode.team, place)
            });
            let best = places.min_by(|a, b| a.0.excess.cmp(&b.0.excess).then(a.0.value.total_cmp(&b.0.value)));
            if let Some((_, team, place)) = best {
                plan.queues[team].insert(place, task);
            }
        }
        plan
    }
}

impl Schedule {
    /// The lots of the schedule before that now end later, with their delays, longest first.
    pub fn delays_since(&self, before: &Self) -> Vec<(LotId, f64)> {
        let delay = |lot: LotId| (lot, self.completions[lot] - before.completions[lot]);
        let mut delays: Vec<_> = before.completions.keys().map(delay).filter(|delay| delay.1 > 1e-6).collect();
        delays.sort_by(|a, b| b.1.total_cmp(&a.1));
        delays
    }
}

/// The rules that the task would break, with its end; and its place. Of places that are equally soon, the last
/// disturbs least.
fn soonest_place(timeline: &Timeline, queue: &[TaskId], task: TaskId, mode: &Mode, rush: bool) -> (Score, usize) {
    let shop = timeline.shop;
    let lot = shop.tasks[task].lot;
    let mut team = shop.states[mode.team].clone();
    let mut soonest = (Score::WORST, queue.len());
    for place in 0..=queue.len() {
        let operation = timeline.operation_after(&team, task, mode, 1.0);
        let next = queue.get(place).and_then(|&next| timeline.operations[next].as_ref());
        let next_mode = next.and_then(|next| shop.tasks[next.task].mode(mode.team));
        let is_forbidden = shop.is_forbidden(mode, team.last, lot)
            || next.zip(next_mode).is_some_and(|(next, next_mode)| shop.is_forbidden(next_mode, Some(lot), next.lot));
        let excess = 2 * usize::from(is_forbidden) + usize::from(lengthens_run(shop, &team, lot, &queue[place..]));
        let score = Score { excess, value: operation.end };
        let may_precede = |(next, next_mode): (&Operation, &Mode)| {
            cannot_lead_to(timeline, next, task) && (rush || !holds_back(timeline, &team, &operation, next, next_mode))
        };
        if place >= shop.least_length(mode.team)
            && !soonest.0.beats(score)
            && next.zip(next_mode).is_none_or(may_precede)
        {
            soonest = (score, place);
        }
        next.inspect(|next| team.take(shop, next));
    }
    soonest
}

/// Whether the task is sure not to wait for an operation, however indirectly, so that it can go ahead of it.
fn cannot_lead_to(timeline: &Timeline, operation: &Operation, task: TaskId) -> bool {
    let is_earlier = |before: &Operation| before.start < operation.start || before.end < operation.end;
    timeline.shop.groups.is_flow || timeline.before(task).all(is_earlier)
}

fn holds_back(timeline: &Timeline, team: &TeamState, added: &Operation, next: &Operation, mode: &Mode) -> bool {
    let mut team = team.clone();
    team.take(timeline.shop, added);
    let delayed = timeline.operation_after(&team, next.task, mode, 1.0);
    let feeds_batches = timeline.shop.tasks[next.task].batch.is_some();
    delayed.end > next.end + 1e-9 || (feeds_batches && delayed.start > next.start + 1e-9)
}

/// Whether the lot, made next, would be part of a run of one complexity beyond the limit.
fn lengthens_run(shop: &Shop, team: &TeamState, lot: LotId, rest: &[TaskId]) -> bool {
    shop.objective.most_in_a_row.zip(shop.lots[lot].complexity).is_some_and(|(most, class)| {
        let after = rest.iter().take(most as usize).take_while(|&&next| shop.lot_of(next).complexity == Some(class));
        team.run_before(shop, lot) as usize + after.count() >= most as usize
    })
}
