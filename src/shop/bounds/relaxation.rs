//! The least that each task can take, and the earliest it can come, in any plan.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::collections::BTreeMap;

use crate::shop::best::FlowShop;
use crate::shop::setups::LeastSetups;
use crate::shop::{ByLot, ByTask, ByTeam, Goal, MaterialId, Mode, Pace, Shop, Slot, TaskId};

/// Of an open task.
#[derive(Clone, Copy, Debug, Default)]
pub struct Visit {
    /// Its earliest arrival, start and end.
    pub head: f64,
    pub start: f64,
    pub end: f64,
    /// The least time that it keeps a team busy, setup included.
    pub work: f64,
    /// The least time from its end to its lot's, and the same in the plant's minutes. For makespan, the lots that wait
    /// for its own count too.
    pub tail: f64,
    pub plant_tail: f64,
    /// The least time for its first and for its last batch: those that it hands on, and those that it is handed.
    first_batch: f64,
    last_batch: f64,
    /// The least time from its arrival to its end.
    span: f64,
}

pub struct Relaxation<'a> {
    pub shop: &'a Shop,
    /// Each lot's earliest completion.
    pub earliest: ByLot<f64>,
    /// In each team's worked minutes, when it can first be busy if every task is given its least
    /// setup; the first may need less, so this can be negative. Infinite if it can do no task.
    pub opens: ByTeam<f64>,
    /// For each team, the greatest of those least setups.
    pub longest_setup: ByTeam<f64>,
    pub visits: ByTask<Visit>,
    least_setups: LeastSetups,
    /// For each task and each of its modes, the least time. Empty unless experience carries over or steps are shared.
    practised: ByTask<Vec<f64>>,
    /// Every plan's value is a multiple of this, unless it is 0.
    pub(super) grain: f64,
    flow_shop: OnceCell<Option<FlowShop<'a>>>,
    plain_shop: OnceCell<Cow<'a, Shop>>,
    plain: OnceCell<Box<Relaxation<'a>>>,
    compact_shop: OnceCell<Cow<'a, Shop>>,
    compact: OnceCell<Box<Relaxation<'a>>>,
}

impl<'a> Relaxation<'a> {
    pub fn new(shop: &'a Shop) -> Self {
        let mut relaxation = Self {
            shop,
            earliest: shop.lots.iter().map(|lot| lot.release).collect(),
            opens: vec![f64::INFINITY; shop.teams.len()].into(),
            longest_setup: vec![0.0; shop.teams.len()].into(),
            visits: vec![Visit::default(); shop.tasks.len()].into(),
            least_setups: LeastSetups::new(shop),
            practised: practised_times(shop),
            grain: grain(shop),
            flow_shop: OnceCell::new(),
            plain_shop: OnceCell::new(),
            plain: OnceCell::new(),
            compact_shop: OnceCell::new(),
            compact: OnceCell::new(),
        };
        let taken = shop.nothing_taken();
        for task in shop.open_tasks() {
            let share = least_share(shop, task);
            let supplied = |(material, quantity): (MaterialId, f64)| {
                shop.supplies[material].soonest_for(taken[material] + share * quantity)
            };

            relaxation.find_head(task, shop.demands(task).map(supplied).reduce(f64::max));
        }
        shop.open_tasks().rev().for_each(|task| relaxation.find_tail(task));
        relaxation
    }

    /// The shop as plain arrays, if it can be put so.
    pub(in crate::shop) fn flow_shop(&self) -> Option<&FlowShop<'a>> {
        self.flow_shop.get_or_init(|| FlowShop::of(self.shop)).as_ref()
    }

    pub fn plain_shop(&self) -> &Shop {
        self.plain_shop.get_or_init(|| self.shop.plain())
    }

    /// That of the plain shop.
    pub(in crate::shop) fn plain(&'a self) -> &'a Relaxation<'a> {
        self.plain.get_or_init(|| Box::new(Relaxation::new(self.plain_shop())))
    }

    /// That of the compact shop.
    pub(in crate::shop) fn compact(&'a self) -> &'a Relaxation<'a> {
        self.compact.get_or_init(|| Box::new(Relaxation::new(self.compact_shop.get_or_init(|| self.shop.compact()))))
    }

    /// Takes a task through a shop that its lot has to itself. If it may be divided, it starts with its first part and
    /// ends with its last.
    fn find_head(&mut self, task: TaskId, supplied: Option<f64>) {
        let shop = self.shop;
        let own = &shop.tasks[task];
        let mut head = shop.releases[task];
        let mut last_piece = f64::MIN;
        let mut last_share = if own.part.is_some() { 0.0 } else { 1.0_f64 };
        for &before in own.after.iter().filter(|&&before| shop.is_open(before)) {
            let (arrival, all_there) = self.handed_on(before, task, self.visits[before].start, self.visits[before].end);
            head = head.max(arrival);
            last_piece = last_piece.max(all_there);
            if let Some(size) = shop.batch_between(before, task) {
                let to_come = shop.quantity(task) - shop.waiting_between(before, task);
                let share = Shop::end_batches(to_come, size).1 * to_come / shop.quantity(task);
                last_share = last_share.min(if shop.tasks[before].part.is_some() { 0.0 } else { share });
            }
        }
        let first_share = shop.batch_from(task).map_or(1.0, |size| Shop::end_batches(shop.quantity(task), size).0);
        let first_share = if own.part.is_some() { 0.0 } else { first_share };
        let largest_share = largest_share(shop, task);
        let most = f64::INFINITY;
        let mut visit = Visit {
            head,
            start: most,
            end: most,
            work: most,
            first_batch: most,
            last_batch: most,
            span: most,
            ..Visit::default()
        };
        for mode in shop.choices(task) {
            let hours = &shop.teams[mode.team];
            let state = &shop.states[mode.team];
            let minutes = self.minutes(task, mode);
            let usual_setup = self.setup(task, mode);
            let setup = usual_setup.min(shop.setup(mode, state.last, own.lot));
            let waited = if shop.setups_ahead { 0.0 } else { setup };
            let begins = (hours.worked_by(state.free) + setup).max(hours.worked_by(head) + waited);
            let begins = supplied.map_or(begins, |supplied| begins.max(hours.worked_by(supplied)));
            let longest_part = self.minutes_of_share(task, mode, largest_share);
            // Of a pace that changes, nothing is assumed about a part of the lot.
            let steady_minutes = if shop.standard(mode).pace == Pace::Steady { minutes } else { 0.0 };
            let ends = (begins + longest_part).max(hours.worked_by(last_piece.max(head)) + last_share * steady_minutes);
            visit.start = visit.start.min(hours.start_at(begins));
            visit.end = visit.end.min(hours.end_at(ends));
            visit.work = visit.work.min(usual_setup + minutes);
            visit.first_batch = visit.first_batch.min(first_share * steady_minutes);
            visit.last_batch = visit.last_batch.min(last_share * steady_minutes);
            visit.span = visit.span.min(waited + longest_part);
            self.opens[mode.team] = self.opens[mode.team].min(begins - usual_setup);
            self.longest_setup[mode.team] = self.longest_setup[mode.team].max(usual_setup);
        }
        visit.end = visit.end.max(head);
        self.earliest[own.lot] = self.earliest[own.lot].max(visit.end);
        self.visits[task] = visit;
    }

    /// The least time for at least this share of the task's pieces.
    fn minutes_of_share(&self, task: TaskId, mode: &Mode, share: f64) -> f64 {
        let shop = self.shop;
        if share == 1.0 || shop.carries_over() {
            return share * self.minutes(task, mode);
        }
        shop.mode_for(task, mode, share * shop.quantity(task)).minutes
    }

    fn find_tail(&mut self, task: TaskId) {
        let shop = self.shop;
        let counts = |&&follower: &&TaskId| {
            let is_own = shop.tasks[follower].lot == shop.tasks[task].lot;
            shop.is_open(follower) && (is_own || shop.objective.goal == Goal::Makespan)
        };
        for &follower in shop.followers[task].iter().filter(counts) {
            let next = self.visits[follower];
            let work = if shop.batch_between(task, follower).is_some() { next.last_batch } else { next.span };
            let wait = shop.tasks[task].wait;
            let plant_wait = if shop.plant.calendar.is_none() { wait } else { 0.0 };
            let visit = &mut self.visits[task];
            visit.tail = visit.tail.max(wait + work + next.tail);
            visit.plant_tail = visit.plant_tail.max(plant_wait + work + next.plant_tail);
        }
    }

    /// The earliest that a tail can be over, from a moment on.
    pub fn after_tail(&self, moment: f64, tail: f64, plant_tail: f64) -> f64 {
        let plant = &self.shop.plant;
        if plant.calendar.is_none() || plant_tail == 0.0 {
            return moment + tail;
        }
        plant.end_at(plant.worked_by(moment) + plant_tail).max(moment + tail)
    }

    /// When the first and the last pieces of a task that starts and ends no sooner than this can reach a follower.
    pub fn handed_on(&self, task: TaskId, follower: TaskId, start: f64, end: f64) -> (f64, f64) {
        let wait = self.shop.tasks[task].wait;
        match self.shop.batch_between(task, follower) {
            Some(_) if self.shop.waiting_between(task, follower) > 0.0 => (0.0, end + wait),
            // Another part may hand on sooner.
            Some(_) if self.shop.parts_of(task).any(|part| part != task && self.shop.slot(part) != Slot::Spare) => {
                (0.0, end + wait)
            }
            Some(_) => ((start + self.visits[task].first_batch).min(end) + wait, end + wait),
            None => (end + wait, f64::MIN),
        }
    }

    /// The task's least time in a mode, whatever the experience.
    #[inline]
    pub fn minutes(&self, task: TaskId, mode: &Mode) -> f64 {
        let Some(practised) = self.practised.get(task) else { return mode.minutes };
        practised[self.shop.tasks[task].modes.partition_point(|other| other.team < mode.team)]
    }

    /// The task's least setup in a mode, after any other task.
    #[inline]
    pub fn setup(&self, task: TaskId, mode: &Mode) -> f64 {
        self.least_setups.of(self.shop, self.shop.tasks[task].lot, mode)
    }

    /// For each lot, the one of these tasks that is the most work.
    pub fn longest_of_each_lot(&self, tasks: &[TaskId]) -> ByLot<Option<TaskId>> {
        let mut longest: ByLot<Option<TaskId>> = vec![None; self.shop.lots.len()].into();
        for &task in tasks {
            let held = &mut longest[self.shop.tasks[task].lot];
            if held.is_none_or(|held| self.visits[held].work < self.visits[task].work) {
                *held = Some(task);
            }
        }
        longest
    }

    /// The least value that a plan can have from a bound up.
    pub fn rounded_up(&self, bound: f64) -> f64 {
        if self.grain == 0.0 {
            return bound;
        }
        let grains = bound / self.grain;
        ((grains - 1e-6 - 1e-9 * grains).ceil() * self.grain).max(0.0)
    }
}

/// However the task is divided, every part has at least this share of its pieces.
fn least_share(shop: &Shop, task: TaskId) -> f64 {
    shop.tasks[task].part.filter(|_| shop.most_parts(task) > 1).map_or(1.0, |part| part.least / part.pieces)
}

/// And some part has at least this.
fn largest_share(shop: &Shop, task: TaskId) -> f64 {
    let quantity = shop.quantity(task);
    let even = quantity / shop.most_parts(task) as f64;
    (if quantity.fract() == 0.0 { even.ceil() } else { even }) / quantity
}

fn practised_times(shop: &Shop) -> ByTask<Vec<f64>> {
    if !shop.carries_over() && !shop.has_parts() {
        return ByTask::new();
    }
    let mut totals = BTreeMap::new();
    for (id, task) in shop.tasks.iter_enumerated().filter(|(_, task)| task.skill.is_some() && shop.carries_over()) {
        *totals.entry(task.skill).or_insert_with(|| shop.most_remembered(id)) += shop.pieces(id).unwrap_or(0.0);
    }
    let times = |task: TaskId| {
        let own = shop.pieces(task).unwrap_or(0.0);
        let most = totals.get(&shop.tasks[task].skill).map_or(0.0, |total| total - own);
        let least = |mode: &Mode| match shop.standard(mode).pace {
            _ if !shop.is_open(task) => mode.minutes,
            // Where a team slows down, parts take less time than the whole.
            pace if shop.most_parts(task) > 1 && !shop.learning.never_slows(pace, most + own) => 0.0,
            Pace::Ramp { ramp, work_a_piece } => {
                shop.standard(mode).fixed
                    + shop.learning.ramps[ramp].least_minutes(most * work_a_piece, own * work_a_piece)
            }
            // A curve is monotone, so the least time is that with no experience or with all there can be.
            Pace::Steady | Pace::Curve(_) => shop.minutes(task, mode, most),
        };
        shop.tasks[task].modes.iter().map(|mode| mode.minutes.min(least(mode))).collect()
    };
    shop.tasks.keys().map(times).collect()
}

fn grain(shop: &Shop) -> f64 {
    if shop.has_calendars() || shop.carries_over() || shop.has_batches() || shop.has_parts() {
        return 0.0;
    }
    let tasks = shop.tasks.iter().flat_map(|task| task.modes.iter().map(|mode| mode.minutes).chain([task.wait]));
    let lots = shop.lots.iter().flat_map(|lot| [lot.release, lot.weight, lot.due.unwrap_or(0.0)]);
    let setups = shop.setups.times().chain(shop.standards.iter().map(|standard| standard.setup));
    let starts = shop
        .releases
        .iter()
        .copied()
        .chain(shop.supplies.iter().flat_map(|supplies| &supplies.all).map(|supply| supply.at));
    let is_whole = lots.chain(starts).chain(tasks).chain(setups).all(|value| value == value.floor());
    match shop.objective.goal {
        _ if !is_whole => 0.0,
        Goal::MeanFlow => 1.0 / shop.lots.len() as f64,
        _ => 1.0,
    }
}
