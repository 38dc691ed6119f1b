//! Fits one more lot into a plan.

use super::{LotId, Mode, Operation, Plan, Schedule, Score, Shop, TaskId, TeamId, TeamState, Timeline};
use crate::sort::Sorting;

const MOST_GAPS_TIMED: usize = 12;
/// Minutes below which a delay is a rounding error.
const ROUNDING: f64 = 1e-9;

impl Plan {
    /// This plan, which lacks only `lot`, with each of the lot's tasks where it ends soonest, behind every pin and,
    /// where it can, within the limit on runs and the allowed changeovers. Unless it is a rush, it only takes a gap
    /// that holds no other operation back.
    pub fn with_lot(&self, shop: &Shop, lot: LotId, rush: bool) -> Self {
        let shop = &*shop.divided(self);
        let mut plan = self.clone();
        for task in shop.route(lot).filter(|&task| shop.is_open(task)) {
            let (mut timeline, _) = plan.timed(shop, |_| 1.0);
            let order = timeline.claims.take().map(|claims| claims.order);
            let mut gaps = Vec::new();
            for mode in shop.choices(task) {
                gaps.extend(gaps_in(&timeline, &plan.queues[mode.team], task, mode, rush));
            }
            gaps.sort_with(|a, b| a.score.excess.cmp(&b.score.excess).then(a.score.value.total_cmp(&b.score.value)));
            match (order, gaps.first()) {
                (Some(order), _) => {
                    plan.set_turns(shop, order);
                    plan = plan.with_claimant(&timeline, task, &gaps, rush);
                }
                (None, Some(gap)) => plan.queues[gap.team].insert(gap.place, task),
                (None, None) => {}
            }
        }
        plan
    }

    /// A gap in a queue may lack a resource, or use another lot's stock, so the best few are timed in full. The end of a
    /// queue with the last turn holds nothing back.
    fn with_claimant(&self, before: &Timeline, task: TaskId, gaps: &[Gap], rush: bool) -> Self {
        let shop = before.shop;
        let is_last = |gap: &&Gap| gap.place == self.queues[gap.team].len();
        let tried = gaps.iter().take(MOST_GAPS_TIMED).chain(gaps.iter().skip(MOST_GAPS_TIMED).filter(is_last));
        let mut best = (Score::WORST, self.clone());
        for gap in tried {
            let last_chance = self.queues[gap.team].get(gap.place).map_or(f64::MAX, |&next| self.turn(next) - 0.5);
            for turn in [last_chance, 0.0] {
                let mut plan = self.clone();
                plan.queues[gap.team].insert(gap.place, task);
                plan.turns[task] = turn;
                let (after, _) = plan.timed(shop, |_| 1.0);
                let Some(added) = after.operations[task] else { continue };
                let keeps_its_end =
                    |old: &Operation| after.operations[old.task].is_some_and(|new| new.end <= old.end + ROUNDING);
                let is_gentle = before.operations.iter().flatten().all(keeps_its_end);
                let score = Score { value: added.end, tie: f64::from(!is_gentle), ..gap.score };
                let is_allowed = rush || is_gentle || turn == f64::MAX;
                if is_allowed && score.beats(best.0) {
                    best = (score, plan);
                }
            }
        }
        best.1
    }
}

/// A place in a team's queue that a task may take.
struct Gap {
    team: TeamId,
    place: usize,
    /// The rules that the task would break there, and its end.
    score: Score,
}

impl Schedule {
    /// The lots of the schedule before that now end later, with their delays, longest first.
    pub fn delays_since(&self, before: &Self) -> Vec<(LotId, f64)> {
        let delay = |lot: LotId| (lot, self.completions[lot] - before.completions[lot]);
        let mut delays: Vec<_> = before.completions.keys().map(delay).filter(|delay| delay.1 > 1e-6).collect();
        delays.sort_falling(|delay| delay.1);
        delays
    }
}

/// Of places that are equally soon the last disturbs least, so only that is given.
fn gaps_in(timeline: &Timeline, queue: &[TaskId], task: TaskId, mode: &Mode, rush: bool) -> Vec<Gap> {
    let shop = timeline.shop;
    let lot = shop.tasks[task].lot;
    let mut team = shop.states[mode.team].clone();
    let mut gaps: Vec<Gap> = Vec::new();
    for place in 0..=queue.len() {
        let operation = timeline.operation_after(&team, task, mode, 1.0);
        let next = queue.get(place).and_then(|&next| timeline.operations[next].as_ref());
        let next_mode = next.and_then(|next| shop.tasks[next.task].mode(mode.team));
        let is_forbidden = shop.is_forbidden(mode, team.last, lot)
            || next.zip(next_mode).is_some_and(|(next, next_mode)| shop.is_forbidden(next_mode, Some(lot), next.lot));
        let excess = 2 * usize::from(is_forbidden) + usize::from(lengthens_run(shop, &team, lot, &queue[place..]));
        let score = Score::new(excess, operation.end);
        let may_precede = |(next, next_mode): (&Operation, &Mode)| {
            cannot_lead_to(timeline, next, task) && (rush || !holds_back(timeline, &team, &operation, next, next_mode))
        };
        if place >= shop.least_length(mode.team).min(queue.len()) && next.zip(next_mode).is_none_or(may_precede) {
            gaps.pop_if(|last| !last.score.beats(score));
            gaps.push(Gap { team: mode.team, place, score });
        }
        next.inspect(|next| team.take(shop, next));
    }
    gaps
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
    let feeds_batches = timeline.shop.batch_from(next.task).is_some();
    delayed.end > next.end + ROUNDING || (feeds_batches && delayed.start > next.start + ROUNDING)
}

/// Whether the lot, made next, would be part of a run of one complexity beyond the limit.
fn lengthens_run(shop: &Shop, team: &TeamState, lot: LotId, rest: &[TaskId]) -> bool {
    shop.objective.most_in_a_row.zip(shop.lots[lot].complexity).is_some_and(|(most, class)| {
        let after = rest.iter().take(most as usize).take_while(|&&next| shop.lot_of(next).complexity == Some(class));
        team.run_before(shop, lot) as usize + after.count() >= most as usize
    })
}
