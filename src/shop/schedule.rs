//! A plan with its times.

use serde::{Deserialize, Serialize};

use super::{ByLot, Claim, LotId, Plan, Shop, TaskId, TeamId, Timeline, Violation, check, check_parts};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    #[default]
    Planned,
    Pinned,
}

/// One task on one team. Moments are elapsed minutes from the start; lengths are worked minutes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Operation {
    pub task: TaskId,
    pub lot: LotId,
    pub team: TeamId,
    /// The setup runs from here up to `start`, but for closed time.
    pub setup_start: f64,
    pub setup: f64,
    pub start: f64,
    pub end: f64,
    pub worked: f64,
    /// Pieces of the task's skill that the team still remembers making, at `start`.
    pub experience: f64,
    pub status: Status,
}

/// The one evaluator: whoever made a plan, its times and its value come from here.
#[derive(Clone, Debug, PartialEq)]
pub struct Schedule {
    /// Team by team, each in the order of its queue.
    pub operations: Vec<Operation>,
    pub completions: ByLot<f64>,
    /// The open tasks in the order in which they claim resources and stock. Empty if the shop has neither.
    pub turns: Vec<TaskId>,
}

impl Schedule {
    /// Of a whole plan.
    pub fn of(shop: &Shop, plan: &Plan) -> Self {
        Self::from_timeline(&plan.timed(&shop.divided(plan), |_| 1.0).0, plan)
    }

    pub(super) fn from_timeline(timeline: &Timeline, plan: &Plan) -> Self {
        let operations = plan.queues.iter().flatten().filter_map(|&task| timeline.operations[task]).collect();
        let turns = timeline.claims.as_ref().map(|claims| claims.order.clone()).unwrap_or_default();
        Self { operations, completions: timeline.completions(), turns }
    }

    /// The same, if the independent checker passes it with its score.
    pub fn checked(shop: &Shop, plan: &Plan) -> Result<Self, Violation> {
        let schedule = Self::of(shop, plan);
        schedule.check(shop, plan)?;
        Ok(schedule)
    }

    pub fn check(&self, shop: &Shop, plan: &Plan) -> Result<(), Violation> {
        let divided = shop.divided(plan);
        let score = divided.score_ending(plan, &self.completions);
        let penalty = divided.penalties(plan).cost;
        check_parts(shop, &divided)?;
        check(&divided, Claim { operations: &self.operations, value: score.value, penalty, excess: score.excess })
    }

    /// The operations of each team that has any.
    pub fn queues(&self) -> impl Iterator<Item = &[Operation]> {
        self.operations.chunk_by(|a, b| a.team == b.team)
    }
}

impl Plan {
    /// When each lot would end if every time were scaled, each task by its own factor.
    pub fn completions_scaled(&self, shop: &Shop, scale: impl FnMut(TaskId) -> f64) -> ByLot<f64> {
        self.timed(&shop.divided(self), scale).0.completions()
    }

    /// The plan's times, and whether it is free of deadlock. A task that waits for one not in the plan is left out.
    /// The shop must be divided as the plan has it.
    #[inline]
    pub(super) fn timed<'a>(&self, shop: &'a Shop, mut scale: impl FnMut(TaskId) -> f64) -> (Timeline<'a>, bool) {
        if shop.has_claims() {
            return self.timed_in_turn(shop, scale);
        }
        let mut timeline = shop.timeline();
        let is_walked = self.walk(shop, |task, team| {
            let Some(mode) = shop.tasks[task].mode(team) else { return };
            timeline.add(timeline.operation_after(&timeline.teams[team], task, mode, scale(task)));
        });
        (timeline, is_walked)
    }
}
