//! Lots, their tasks, and the teams that can do them.

use std::ops::Range;

use super::groups::Groups;
use super::{
    ByLot, ByMaterial, ByResource, ByTask, ByTeam, LotId, Mode, Objective, Pace, Plan, Setups, Slot, Standard,
    Supplies, Task, TaskId, Team, TeamId, TeamState,
};
use crate::learning::{Curve, Ramp};

#[derive(Clone, Debug, PartialEq)]
pub struct Lot {
    pub quantity: Option<f64>,
    pub release: f64,
    pub due: Option<f64>,
    pub weight: f64,
    pub complexity: Option<usize>,
    pub family: Option<usize>,
}

impl Default for Lot {
    fn default() -> Self {
        Self { quantity: None, release: 0.0, due: None, weight: 1.0, complexity: None, family: None }
    }
}

/// The curves and ramps that modes' times came from.
#[derive(Clone, Debug, Default)]
pub struct Learning {
    pub curves: Vec<Curve>,
    pub ramps: Vec<Ramp>,
    /// Minutes away in which half of the experience is lost. With None, each task starts afresh.
    pub half_life: Option<f64>,
}

impl Learning {
    /// Whether no piece up to so many takes longer than an earlier one.
    pub(super) fn never_slows(&self, pace: Pace, pieces: f64) -> bool {
        match pace {
            Pace::Steady => true,
            Pace::Curve(curve) => self.curves[curve].unit_minutes(1.0) >= self.curves[curve].unit_minutes(pieces + 1.0),
            Pace::Ramp { ramp, .. } => self.ramps[ramp].levels().is_sorted_by_key(|level| level.efficiency),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Shop {
    pub lots: ByLot<Lot>,
    /// Each lot's tasks are together, and every task comes after those that it waits for.
    pub tasks: ByTask<Task>,
    pub teams: ByTeam<Team>,
    pub standards: Vec<Standard>,
    /// Whether a setup may run before its lot arrives.
    pub setups_ahead: bool,
    pub learning: Learning,
    pub objective: Objective,
    /// How many there are of each resource.
    pub resources: ByResource<u32>,
    pub supplies: ByMaterial<Supplies>,
    pub(super) setups: Setups,
    pub(super) groups: Groups,
    /// Open whenever some team is. Its worked minutes are the *plant's minutes*.
    pub(super) plant: Team,
    /// The tasks that wait for each task.
    pub(super) followers: ByTask<Vec<TaskId>>,
    routes: ByLot<Range<usize>>,
    learns: bool,

    pub(super) slots: ByTask<Slot>,
    /// The moment before which each task may not start, by its lot's release, a wait or a pin.
    pub(super) releases: ByTask<f64>,
    /// Each team as its work so far leaves it.
    pub(super) states: ByTeam<TeamState>,
    /// Each team's pins, as a place in its queue and a task, in order.
    pub(super) pins: ByTeam<Vec<(usize, TaskId)>>,
    /// If there are pins, a plan that honours them.
    pub(super) pinned_plan: Plan,
}

impl Shop {
    /// Every lot needs a task. Values must be finite, and all but due dates from 0 up.
    pub fn new(lots: ByLot<Lot>, tasks: ByTask<Task>, teams: ByTeam<Team>, standards: Vec<Standard>) -> Self {
        let (followers, routes) = followers_and_routes(&tasks, lots.len());
        Self {
            setups_ahead: true,
            learning: Learning::default(),
            objective: Objective::default(),
            resources: ByResource::new(),
            supplies: ByMaterial::new(),
            setups: Setups::of_steps_alone(&standards),
            groups: Groups::new(&tasks, &teams),
            plant: Team::open_with_any(&teams.raw),
            followers,
            routes,
            learns: standards.iter().any(|standard| standard.pace != Pace::Steady),

            slots: tasks.iter().map(|task| if task.is_spare() { Slot::Spare } else { Slot::Free }).collect(),
            releases: tasks.iter().map(|task| lots[task.lot].release).collect(),

            states: teams.keys().map(TeamState::new).collect(),
            pins: vec![Vec::new(); teams.len()].into(),
            pinned_plan: Plan::default(),
            lots,
            tasks,
            teams,
            standards,
        }
    }

    /// Whatever else it keeps for each task is for the caller to renew.
    pub(super) fn set_tasks(&mut self, tasks: ByTask<Task>) {
        (self.followers, self.routes) = followers_and_routes(&tasks, self.lots.len());
        self.tasks = tasks;
        self.regroup();
    }

    /// The papers' shop, in which every lot goes through all the stages in order. `stage_of` gives each team's stage,
    /// in rising order, and `minutes` has a row of teams for each lot.
    pub fn in_stages(lots: Vec<Lot>, stage_of: &[usize], minutes: &[f64]) -> Self {
        let teams: ByTeam<_> = stage_of.iter().map(|&stage| Team::always_open(stage)).collect();
        let standard = |(team, own): (TeamId, &Team)| Standard { team, stage: own.stage, ..Standard::default() };
        let standards = teams.iter_enumerated().map(standard).collect();
        let mut tasks: ByTask<Task> = ByTask::new();
        for (lot, row) in minutes.chunks(teams.len()).enumerate() {
            let mode = |(team, &minutes): (usize, &f64)| Mode { team: team.into(), standard: team as u32, minutes };
            let modes: Vec<_> = row.iter().enumerate().map(mode).collect();
            let mut after = Vec::new();
            for modes in modes.chunk_by(|a, b| teams[a.team].stage == teams[b.team].stage) {
                let task = Task { lot: lot.into(), after, modes: modes.to_vec(), ..Task::default() };
                after = vec![tasks.push_and_get_key(task)];
            }
        }
        Self::new(lots.into(), tasks, teams, standards)
    }

    #[inline]
    pub fn lot_of(&self, task: TaskId) -> &Lot {
        &self.lots[self.tasks[task].lot]
    }

    /// The lot's tasks, each after those that it waits for.
    pub fn route(&self, lot: LotId) -> impl DoubleEndedIterator<Item = TaskId> + Clone + use<> {
        self.routes[lot].clone().map(TaskId::from)
    }

    #[inline]
    pub fn slot(&self, task: TaskId) -> Slot {
        self.slots[task]
    }

    /// Whether a plan has to place the task.
    #[inline]
    pub fn is_open(&self, task: TaskId) -> bool {
        self.slots[task].is_open()
    }

    pub fn open_tasks(&self) -> impl DoubleEndedIterator<Item = TaskId> {
        self.tasks.keys().filter(|&task| self.is_open(task))
    }

    /// The modes that a plan may choose from for the task.
    #[inline]
    pub fn choices(&self, task: TaskId) -> &[Mode] {
        match self.slots[task] {
            Slot::Free => &self.tasks[task].modes,
            Slot::Tied(team) | Slot::Pinned(team) => self.tasks[task].mode(team).map_or(&[], std::slice::from_ref),
            Slot::Spare | Slot::Done => &[],
        }
    }

    /// The task's mode on the team, if a plan may give it to that team.
    #[inline]
    pub fn choice(&self, task: TaskId, team: TeamId) -> Option<&Mode> {
        let is_allowed = match self.slots[task] {
            Slot::Free => true,
            Slot::Tied(own) | Slot::Pinned(own) => own == team,
            Slot::Spare | Slot::Done => false,
        };
        self.tasks[task].mode(team).filter(|_| is_allowed)
    }

    /// The task's time on its fastest team; 0 if it is not open.
    pub fn fastest(&self, task: TaskId) -> f64 {
        self.choices(task).iter().map(|mode| mode.minutes).reduce(f64::min).unwrap_or(0.0)
    }

    /// The time that the lot's open tasks take, each on its fastest team.
    pub fn work_left(&self, lot: LotId) -> f64 {
        self.route(lot).map(|task| self.fastest(task)).sum()
    }

    /// The tasks that wait for this one.
    pub fn followers_of(&self, task: TaskId) -> impl Iterator<Item = TaskId> {
        self.followers[task].iter().copied()
    }

    /// The moment before which the task may not start.
    pub fn release(&self, task: TaskId) -> f64 {
        self.releases[task]
    }

    pub fn has_due_dates(&self) -> bool {
        self.lots.iter().any(|lot| lot.due.is_some())
    }

    pub fn has_complexities(&self) -> bool {
        self.lots.iter().any(|lot| lot.complexity.is_some())
    }

    /// Whether some lot goes through more than one step.
    pub fn has_routes(&self) -> bool {
        self.tasks.iter().filter(|task| !task.is_spare()).count() > self.lots.len()
    }

    /// Whether some task may not start at once.
    pub fn has_releases(&self) -> bool {
        self.open_tasks().any(|task| self.releases[task] > 0.0)
    }

    pub fn has_calendars(&self) -> bool {
        self.teams.iter().any(|team| team.calendar.is_some())
    }

    pub fn has_pins(&self) -> bool {
        self.pins.iter().any(|pins| !pins.is_empty())
    }

    pub fn has_batches(&self) -> bool {
        self.tasks.iter().any(|task| task.batch.is_some() || task.is_fed_by_piece)
    }

    #[inline]
    pub fn carries_over(&self) -> bool {
        self.learns && self.learning.half_life.is_some()
    }

    /// Whether the value follows from times alone, and times from sums and maxima alone: no
    /// calendar, carry-over, batch, pin or penalty. The fastest searches need that.
    pub(super) fn is_linear(&self) -> bool {
        let bends = self.has_calendars() || self.carries_over() || self.has_batches();
        !bends && !self.has_pins() && !self.has_penalties()
    }
}

fn followers_and_routes(tasks: &ByTask<Task>, lots: usize) -> (ByTask<Vec<TaskId>>, ByLot<Range<usize>>) {
    let mut followers: ByTask<_> = vec![Vec::new(); tasks.len()].into();
    let mut routes: ByLot<Range<usize>> = vec![0..0; lots].into();
    for (id, task) in tasks.iter_enumerated() {
        task.after.iter().for_each(|&before| followers[before].push(id));
        let route = &mut routes[task.lot];
        let first = if route.end == 0 { id.index() } else { route.start };
        *route = first..id.index() + 1;
    }
    (followers, routes)
}
