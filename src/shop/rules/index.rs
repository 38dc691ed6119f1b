//! What each dispatching rule ranks tasks by: the ATC family as tabled by Aydos and Anzanello
//! (2016), and the simple rules that Pulini (2018) lists.
//!
//! Higher goes first. An ATC index is kept as its logarithm, so that far due dates do not all
//! underflow to 0. On a route, a lot's due date is brought forward by its work after this step.

use libm::{exp, log};

use crate::shop::Method::{self, *};
use crate::shop::{ByTask, LookAhead, Mode, Shop, TaskId, TeamState};

/// Stands in for a time of 0 under a division.
const INSTANT: f64 = 1e-9;

/// A factor of an ATC index, or what a simple rule sorts by; named `shop-term-{key}`.
pub type Term = (&'static str, f64);

/// Of one task. Later work counts at its fastest team's time, and along the longest branch of the route.
#[derive(Clone, Copy, Default)]
struct Facts {
    arrival: f64,
    /// The lot's own; or sooner, if another lot waits for it.
    due: f64,
    shortest: f64,
    longest: f64,
    work_after: f64,
    next_work: f64,
    operations_left: f64,
    group: usize,
}

/// No index of the task is above `flat`, nor above `rising` plus the rule's drift at that time.
#[derive(Clone, Copy)]
pub struct Ceiling {
    pub flat: f64,
    pub rising: f64,
}

/// k1·p̄, k2·s̄ and k3·p̄, over one group's tasks.
#[derive(Clone, Copy)]
struct Scales {
    slack: f64,
    setup: f64,
    release: f64,
}

pub struct Index<'a> {
    shop: &'a Shop,
    method: Method,
    kc: f64,
    scales: Vec<Scales>,
    facts: ByTask<Facts>,
}

impl<'a> Index<'a> {
    pub fn new(shop: &'a Shop, method: Method, look_ahead: &LookAhead) -> Self {
        let scales = |tasks: &Vec<TaskId>| {
            let mean_time = tasks.iter().map(|&task| mean_minutes(shop, task)).sum::<f64>() / tasks.len().max(1) as f64;
            let mean_setup = if weighs_setups(method) { shop.mean_setup(tasks) } else { 0.0 };
            Scales {
                slack: (look_ahead.k1 * mean_time).max(INSTANT),
                setup: (look_ahead.k2 * mean_setup).max(INSTANT),
                release: (look_ahead.k3 * mean_time).max(INSTANT),
            }
        };
        let scales = shop.tasks_by_group().iter().map(scales).collect();
        Self { shop, method, kc: look_ahead.kc, scales, facts: facts(shop) }
    }

    pub fn arrival(&self, task: TaskId) -> f64 {
        self.facts[task].arrival
    }

    pub fn set_arrival(&mut self, task: TaskId, arrival: f64) {
        self.facts[task].arrival = arrival;
    }

    /// Whether the rule also weighs tasks that have not arrived.
    pub fn looks_at_releases(&self) -> bool {
        matches!(self.method, Atcsr | Matcsr | Atcssr)
    }

    /// The task's mode on the team, if the team may take it next.
    pub fn mode(&self, task: TaskId, team: &TeamState) -> Option<&'a Mode> {
        let shop = self.shop;
        shop.choice(task, team.team).filter(|mode| !shop.is_forbidden(mode, team.last, shop.tasks[task].lot))
    }

    /// The task's index for a team that is free at `t`, if the team may take it next.
    pub fn of(&self, task: TaskId, team: &TeamState, t: f64) -> Option<f64> {
        let mode = self.mode(task, team)?;
        if !self.method.is_atc() {
            return Some(self.simple(task, mode.minutes));
        }
        let ([priority, _, setup, release, complexity], slack_from) = self.logarithms(task, mode, team, t);
        // Summed as the ceiling is, so that rounding never lifts an index above it.
        let with_slack = self.rising(task, priority, mode.minutes) + slack_from / self.scales_of(task).slack;
        Some(priority.min(with_slack) + setup + release + complexity)
    }

    /// The task's index, and its terms, as a planner would read them.
    pub fn terms(&self, task: TaskId, team: &TeamState, t: f64) -> Option<(f64, Vec<Term>)> {
        let index = self.of(task, team, t)?;
        let (key, value) = match self.method {
            Fifo => ("arrival", -index),
            Spt | Lpt => ("time", index.abs()),
            Lso => ("next-time", index),
            Lrm => ("work-after", index),
            Mwkr | Swkr => ("work-left", index.abs()),
            Mopr => ("operations-left", index),
            Edd => ("due", -index),
            Ms => ("slack-minutes", -index - t),
            Wspt => ("priority", index),
            method => {
                let used = [true, true, weighs_setups(method), self.looks_at_releases(), method == Atctc];
                let keys = ["priority", "slack", "setup", "release", "complexity"];
                let (logarithms, _) = self.logarithms(task, self.mode(task, team)?, team, t);
                let terms = keys.into_iter().zip(logarithms.map(exp)).zip(used);
                return Some((exp(index), terms.filter_map(|(term, used)| used.then_some(term)).collect()));
            }
        };
        Some((value, vec![(key, value)]))
    }

    fn scales_of(&self, task: TaskId) -> &Scales {
        &self.scales[self.facts[task].group]
    }

    fn simple(&self, task: TaskId, p: f64) -> f64 {
        let facts = &self.facts[task];
        match self.method {
            Spt => -p,
            Lpt => p,
            Lso => facts.next_work,
            Lrm => facts.work_after,
            Mwkr => p + facts.work_after,
            Swkr => -(p + facts.work_after),
            Mopr => facts.operations_left,
            Edd => -facts.due,
            Ms => p + facts.work_after - facts.due,
            Wspt => self.shop.lot_of(task).weight / p.max(INSTANT),
            _ => -facts.arrival,
        }
    }

    /// The priority, slack, setup, release and complexity terms, and the moment that slack runs from. The letters are
    /// the paper's.
    fn logarithms(&self, task: TaskId, mode: &Mode, team: &TeamState, t: f64) -> ([f64; 5], f64) {
        let lot = self.shop.tasks[task].lot;
        let Facts { arrival: r, due, work_after, .. } = self.facts[task];
        let d = due - work_after;
        let p = mode.minutes;
        let s = if weighs_setups(self.method) { self.shop.setup(mode, team.last, lot) } else { 0.0 };
        let (span, from, wait) = match self.method {
            Atcsr => (p, r.max(t), r - t),
            Matcsr => (p + s + (r - t).max(0.0), r.max(t) + s, r - t),
            Atcssr => (p + s.max(r - t), r.max(t + s), r - t - s),
            _ => (p, t, 0.0),
        };
        let repeats = if self.method == Atctc { team.run_before(self.shop, lot) } else { 0 };
        let decay = |amount: f64, scale: f64| -amount.max(0.0) / scale;
        let scales = self.scales_of(task);
        let terms = [
            self.priority(task, span),
            decay(d - p - from, scales.slack),
            decay(s, scales.setup),
            decay(wait, scales.release),
            complexity_logarithm(repeats, self.kc, (t + p - d).max(0.0) / 60.0),
        ];
        (terms, from)
    }

    fn priority(&self, task: TaskId, span: f64) -> f64 {
        log(self.shop.lot_of(task).weight / span.max(INSTANT))
    }

    fn rising(&self, task: TaskId, priority: f64, p: f64) -> f64 {
        priority - (self.facts[task].due - self.facts[task].work_after - p) / self.scales_of(task).slack
    }

    /// For a task that has arrived, on any team.
    pub fn ceiling(&self, task: TaskId) -> Ceiling {
        let Facts { shortest, longest, .. } = self.facts[task];
        if self.method.is_atc() {
            let flat = self.priority(task, shortest);
            Ceiling { flat, rising: self.rising(task, flat, longest) }
        } else {
            Ceiling { flat: self.simple(task, shortest).max(self.simple(task, longest)), rising: f64::INFINITY }
        }
    }

    pub fn drift(&self, group: usize, t: f64) -> f64 {
        let setup = if matches!(self.method, Matcsr | Atcssr) { self.shop.setups.longest() } else { 0.0 };
        (t + setup) / self.scales[group].slack
    }

    /// The most that the release term can be, for a task that arrives at `r`.
    pub fn release_ceiling(&self, group: usize, r: f64, t: f64) -> f64 {
        -(r - t - self.shop.setups.longest()).max(0.0) / self.scales[group].release
    }
}

fn weighs_setups(method: Method) -> bool {
    method.is_atc() && !matches!(method, Atc | Atctc)
}

fn mean_minutes(shop: &Shop, task: TaskId) -> f64 {
    let modes = shop.choices(task);
    modes.iter().map(|mode| mode.minutes).sum::<f64>() / modes.len() as f64
}

/// All but the arrivals, from the ends of the routes backwards.
fn facts(shop: &Shop) -> ByTask<Facts> {
    // Lots with no due date rank among themselves as if they had one, far beyond all others.
    let horizon = shop.lots.iter().flat_map(|lot| [lot.release, lot.due.unwrap_or(0.0)]).fold(0.0, f64::max);
    let never = 100.0 * (horizon + shop.open_tasks().map(|task| mean_minutes(shop, task)).sum::<f64>());
    let mut all: ByTask<_> = vec![Facts::default(); shop.tasks.len()].into();
    for task in shop.open_tasks().rev() {
        let mut facts = Facts {
            due: shop.lot_of(task).due.unwrap_or(never),
            shortest: shop.fastest(task),
            longest: shop.choices(task).iter().map(|mode| mode.minutes).fold(0.0, f64::max),
            operations_left: 1.0,
            group: shop.group_of(task),
            ..Facts::default()
        };
        let wait = shop.tasks[task].wait;
        for &follower in shop.followers[task].iter().filter(|&&follower| shop.is_open(follower)) {
            let next = &all[follower];
            let work = wait + next.shortest + next.work_after;
            if shop.tasks[follower].lot == shop.tasks[task].lot {
                facts.due = facts.due.min(next.due);
                facts.work_after = facts.work_after.max(work);
                facts.next_work = facts.next_work.max(next.shortest);
                facts.operations_left = facts.operations_left.max(1.0 + next.operations_left);
            } else {
                facts.due = facts.due.min(next.due - work);
            }
        }
        all[task] = facts;
    }
    all
}

/// Of ATCTC's term `exp(−N/(Kc·(Kc + Ta)))`.
fn complexity_logarithm(repeats: u32, kc: f64, hours_late: f64) -> f64 {
    -f64::from(repeats) / (kc * (kc + hours_late))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_complexity_term_gives_the_papers_tables() {
        let term = |repeats, kc, hours| (exp(complexity_logarithm(repeats, kc, hours)) * 1e4).round();
        assert_eq!([1.0, 2.0, 3.0, 4.0].map(|kc| term(1, kc, 0.0)), [3679.0, 7788.0, 8948.0, 9394.0]);
        assert_eq!([2, 5, 10].map(|repeats| term(repeats, 2.0, 0.0)), [6065.0, 2865.0, 821.0]);
        // Table 3 is for Kc = 3, although its caption says 2.
        assert_eq!([15.0, 30.0, 45.0].map(|hours| term(6, 3.0, hours)), [8948.0, 9412.0, 9592.0]);
    }
}
