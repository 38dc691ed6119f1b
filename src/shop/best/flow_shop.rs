//! A flow shop as plain arrays, which the fastest engines work on.
//!
//! It is in the plant's minutes, and leaves out carry-over, waits, batches, penalties and pinned places. For a shop that
//! has any of those, its plans are only good starts. Lots keep their indices; teams are numbered stage by stage.

use std::ops::Range;

use crate::search::later;
use crate::shop::{Charge, Goal, Plan, Schedule, Shop, TaskId, TeamId};

/// The arrays may have this many cells for each mode, and any number up to a million.
const CELLS_A_MODE: usize = 8;

pub struct FlowShop<'a> {
    shop: &'a Shop,
    pub goal: Goal,
    pub setups_ahead: bool,
    /// Whether nothing has been left out.
    pub is_exact: bool,
    /// The teams of each stage.
    pub stages: Vec<Range<usize>>,
    pub teams: Vec<FlowTeam<'a>>,
    pub lots: Vec<FlowLot>,
    /// A row of teams for each lot, with infinity where a team may not take it.
    minutes: Vec<f64>,
    /// A row of stages for each lot.
    tasks: Vec<Option<TaskId>>,
    mean_setups: Vec<f64>,
}

pub struct FlowTeam<'a> {
    id: TeamId,
    pub free: f64,
    /// Its last lot before the plan.
    pub last: Option<usize>,
    /// For each class: after each class, and then as the team's first lot.
    pub setups: Vec<&'a [f64]>,
}

pub struct FlowLot {
    /// When it can go to the first stage that it has left, or when it ends if it has none.
    pub ready: f64,
    pub charge: Charge,
    pub class: usize,
}

/// The lots of each team.
pub type Queues = Vec<Vec<usize>>;

impl<'a> FlowShop<'a> {
    /// None unless lots flow through the shop, and most teams can make most of them.
    pub fn of(shop: &'a Shop) -> Option<Self> {
        let modes: usize = shop.tasks.iter().map(|task| task.modes.len()).sum();
        let cells = shop.lots.len().checked_mul(shop.teams.len())?;
        if !shop.groups.is_flow || cells > (CELLS_A_MODE * modes).max(1_000_000) {
            return None;
        }
        let mut stages: Vec<Range<usize>> = Vec::new();
        for members in &shop.groups.members {
            let first = stages.last().map_or(0, |stage| stage.end);
            stages.push(first..first + members.len());
        }
        let has_own_setups = shop.standards.iter().any(|standard| standard.setup > 0.0);
        let has_shared_teams = shop.standards.iter().any(|own| own.stage != shop.teams[own.team].stage);
        let has_waits = shop.tasks.iter().any(|task| task.wait > 0.0);
        let has_dates = shop.tasks.iter_enumerated().any(|(id, task)| shop.releases[id] > shop.lots[task.lot].release);
        let mut flow = Self {
            shop,
            goal: shop.objective.goal,
            setups_ahead: shop.setups_ahead,
            is_exact: shop.is_linear() && !(has_own_setups || has_shared_teams || has_waits || has_dates),
            teams: teams(shop)?,
            lots: lots(shop),
            minutes: vec![f64::INFINITY; cells],
            tasks: vec![None; shop.lots.len() * stages.len()],
            mean_setups: shop.tasks_by_group().iter().map(|tasks| shop.mean_setup(tasks)).collect(),
            stages,
        };
        flow.fill_times();
        Some(flow)
    }

    fn fill_times(&mut self) {
        let shop = self.shop;
        let mut columns = vec![0; self.teams.len()];
        self.teams.iter().enumerate().for_each(|(column, team)| columns[team.id.index()] = column);
        for task in shop.open_tasks() {
            let lot = shop.tasks[task].lot.index();
            self.tasks[lot * self.stages.len() + shop.group_of(task)] = Some(task);
            for mode in shop.choices(task) {
                self.minutes[lot * columns.len() + columns[mode.team.index()]] =
                    mode.minutes + shop.standard(mode).setup;
            }
        }
    }

    #[inline]
    pub fn times(&self, lot: usize) -> &[f64] {
        &self.minutes[lot * self.teams.len()..][..self.teams.len()]
    }

    #[inline]
    pub fn minutes(&self, lot: usize, team: usize) -> f64 {
        self.minutes[lot * self.teams.len() + team]
    }

    /// The lot's time on its fastest team at a stage; 0 if it has nothing left to do there.
    pub fn fastest(&self, lot: usize, stage: usize) -> f64 {
        let least = self.times(lot)[self.stages[stage].clone()].iter().copied().fold(f64::INFINITY, f64::min);
        if least.is_finite() { least } else { 0.0 }
    }

    pub fn visits(&self, lot: usize, stage: usize) -> bool {
        self.tasks[lot * self.stages.len() + stage].is_some()
    }

    /// The lots that have work left.
    pub fn open_lots(&self) -> Vec<usize> {
        (0..self.lots.len()).filter(|&lot| (0..self.stages.len()).any(|stage| self.visits(lot, stage))).collect()
    }

    /// The team's setup for `to`, after `from` or as its first lot.
    #[inline]
    pub fn setup(&self, team: usize, from: Option<usize>, to: usize) -> f64 {
        self.setups_after(team, from)[self.lots[to].class]
    }

    #[inline]
    pub fn setups_after(&self, team: usize, from: Option<usize>) -> &'a [f64] {
        let rows = &self.teams[team].setups;
        rows[from.map_or(rows.len() - 1, |from| self.lots[from].class)]
    }

    pub fn mean_setup(&self, stage: usize) -> f64 {
        self.mean_setups[stage]
    }

    pub fn has_setups(&self) -> bool {
        self.shop.has_setups()
    }

    pub fn has_releases(&self) -> bool {
        self.shop.has_releases()
    }

    pub fn charges(&self) -> Vec<Charge> {
        self.lots.iter().map(|lot| lot.charge).collect()
    }

    /// When an operation ends on a team that is free from some moment.
    #[inline]
    pub fn end(&self, free: f64, arrival: f64, setup: f64, minutes: f64) -> f64 {
        later(free + setup, if self.setups_ahead { arrival } else { arrival + setup }) + minutes
    }

    /// The goal's value if the lots end at these moments.
    pub fn value(&self, ends: &[f64]) -> f64 {
        match self.goal {
            Goal::Makespan => ends.iter().copied().fold(0.0, later),
            _ => self.lots.iter().zip(ends).map(|(lot, &end)| lot.charge.at(end)).sum(),
        }
    }

    pub fn queues(&self, plan: &Plan) -> Queues {
        let lots = |queue: &[TaskId]| queue.iter().map(|&task| self.shop.tasks[task].lot.index()).collect();
        self.teams.iter().map(|team| lots(&plan.queues[team.id])).collect()
    }

    pub fn plan(&self, queues: &[Vec<usize>]) -> Plan {
        let mut plan = Plan::empty(self.shop);
        for (team, queue) in self.teams.iter().zip(queues) {
            let stage = self.shop.groups.of_team[team.id];
            plan.queues[team.id] = queue.iter().filter_map(|lot| self.tasks[lot * self.stages.len() + stage]).collect();
        }
        plan
    }

    /// For each stage, when each lot starts there in a plan, if it does.
    pub fn starts(&self, plan: &Plan) -> Vec<Vec<Option<f64>>> {
        let mut starts = vec![vec![None; self.lots.len()]; self.stages.len()];
        for operation in Schedule::of(self.shop, plan).operations {
            let stage = self.shop.groups.of_team[operation.team];
            starts[stage][operation.lot.index()] = Some(self.shop.plant.worked_by(operation.start));
        }
        starts
    }
}

/// None if setups have to be looked up.
fn teams(shop: &Shop) -> Option<Vec<FlowTeam<'_>>> {
    let mut sheets = vec![0; shop.teams.len()];
    shop.tasks.iter().flat_map(|task| &task.modes).for_each(|mode| sheets[mode.team.index()] = shop.setups.sheet(mode));
    let team = |&id: &TeamId| {
        let state = &shop.states[id];
        let setups = shop.setups.rows(sheets[id.index()])?;
        Some(FlowTeam { id, free: shop.plant.worked_by(state.free), last: state.last.map(usize::from), setups })
    };
    shop.groups.members.iter().flatten().map(team).collect()
}

fn lots(shop: &Shop) -> Vec<FlowLot> {
    let worked = |moment: f64| shop.plant.worked_by(moment);
    let lot = |(id, charge): (_, Charge)| FlowLot {
        ready: worked(
            shop.route(id).find(|&task| shop.is_open(task)).map_or(shop.lots[id].release, |task| shop.releases[task]),
        ),
        charge: Charge { from: worked(charge.from), ..charge },
        class: shop.setups.class(id),
    };
    shop.charges().into_iter_enumerated().map(lot).collect()
}
