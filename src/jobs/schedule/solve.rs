//! Plans the shop by the chosen method.

use serde::{Deserialize, Serialize};

use super::FirstPlanJob;
use super::hold::{freeze, price_moves};
use super::reporter::{Reporter, plan_behind};
use crate::fault::{Fault, Faults};
use crate::jobs::drive::search;
use crate::jobs::{Job, Link};
use crate::report::ScheduleReport;
use crate::search::{Budget, Clock, Search};
use crate::shop::{
    Best, LookAhead, Method, Plan, Relaxation, Shop, Trials, Unmet, needs_tidying, tidied, with_last_splits,
};
use crate::tables::shop::decisions::{Commitments, NamedPlan, ScheduleSettings};
use crate::tables::shop::{NamedShop, ShopCause, column_place, read_shop};
use crate::tables::{Kind, Tables};

/// The part of a time limit that is kept for breaking ties.
const TIDY_SHARE: f64 = 0.03;
const MOST_TIDY_SECONDS: f64 = 0.2;
/// Where steps may be divided, the part of that which goes to the last splits.
const SPLITS_SHARE: f64 = 0.6;
/// The rules may take this long under any time limit, so that even `--seconds 0` gives the best of them.
const LEAST_RULES_SECONDS: f64 = 0.4;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SolveJob {
    pub tables: Tables,
    pub settings: ScheduleSettings,
    pub commitments: Commitments,
    /// `best` starts from it, and moves are counted against it. The plan table by default.
    pub previous: Option<NamedPlan>,
    pub budget: Budget,
}

impl Job for SolveJob {
    const NAME: &'static str = "schedule";
    type Report = ScheduleReport;

    async fn run(&self, link: &mut impl Link<Self::Report>) -> Result<Self::Report, Faults> {
        let clock = Clock::start();
        let mut named = read_shop(&self.tables, &self.settings, &self.commitments, self.previous.as_ref())?;
        let mut previous = remember_previous(&mut named, self.previous.as_ref());
        let free_shop = previous.as_mut().and_then(|previous| freeze(self, &mut named, previous));
        let free = free_shop.as_ref().map(Relaxation::new);
        let held = previous.as_ref().zip(free.as_ref());
        let price = held.map_or(0.0, |(previous, free)| price_moves(self, &mut named.shop, previous, free));
        let shop = &named.shop;
        let method = self.settings.method;
        if method != Method::Best && !shop.lots.is_empty() {
            check_method(&self.tables, shop, method)?;
        }
        let relaxation = Relaxation::new(shop);
        let reporter = Reporter::new(&named, free.as_ref().unwrap_or(&relaxation), &self.settings).pricing_moves(price);
        if shop.lots.is_empty() {
            return Ok(ScheduleReport { method: Some(method), ..reporter.report(&Plan::empty(shop), 0.0)? });
        }
        if method != Method::Best {
            let (plan, look_ahead) = best_of_rule(shop, method, self.settings.look_ahead, &self.budget, &clock);
            let report = reporter.report(&plan, relaxation.bound())?;
            return Ok(ScheduleReport {
                method: Some(method),
                look_ahead: method.is_atc().then_some(look_ahead),
                ..report
            });
        }

        // Just in time, only a goal of due dates has a meaning. Under any other, the search aims at the margin.
        let margin = self.settings.just_in_time.filter(|_| shop.has_due_dates());
        let early = margin.map(|margin| shop.aiming_early(margin));
        let aimed = early.as_ref().filter(|_| !shop.objective.goal.needs_due_dates()).map(Relaxation::new);
        // What the search proves of another shop than the planner's says nothing of that.
        let own_bound = free.as_ref().or(aimed.as_ref().and(Some(&relaxation))).map(Relaxation::bound);
        let report_on = |plan: &Plan, bound: f64| {
            Ok(ScheduleReport { method: Some(method), ..reporter.report(plan, own_bound.unwrap_or(bound))? })
        };
        let report = |best: &Best| report_on(best.plan(), best.bound());
        let seed = self.budget.lane_seed(link.lane());
        let mut best = Best::new(aimed.as_ref().unwrap_or(&relaxation), self.settings.look_ahead, previous, seed);
        let mut link = OnlySound(link);
        let report_began = clock.seconds();
        if !best.finished() && has_time_for_rules(&self.budget, &clock) {
            link.publish(&report(&best));
        }
        let budget = self.budget.less_seconds(clock.seconds() - report_began);
        best.try_rules(&|| has_time_for_rules(&budget, &clock));
        let adopt = |best: &mut Best, other: &Result<ScheduleReport, Faults>| {
            let bound = |other: &ScheduleReport| if own_bound.is_some() { 0.0 } else { other.bound };
            other.iter().for_each(|other| best.adopt(&plan_behind(shop, other), bound(other)));
        };
        let for_tidying = budget.seconds.filter(|_| needs_tidying(shop)).map(|seconds| TIDY_SHARE * seconds);
        let for_tidying = for_tidying.unwrap_or(0.0).min(MOST_TIDY_SECONDS);
        let for_search = budget.less_seconds(for_tidying);
        search(&mut best, &for_search, &clock, &mut link, report, adopt).await;
        if let Some((most, lots)) = shop.objective.most_in_a_row.zip(best.unavoidable_run()) {
            let place = column_place(&self.tables, Kind::Lots, Some("complexity"));
            return Err(Fault::at(place, ShopCause::RunsImpossible { most, lots: named.some_lots(lots) })
                .infeasible()
                .into());
        }
        let plan = match &early {
            None => finished(shop, best.plan(), &budget, for_tidying, &clock),
            Some(_) if aimed.is_some() => best.plan().clone(),
            Some(early) => with_margins_kept(shop, early, best.plan(), &budget, &clock),
        };
        let mut report = report_on(&plan, best.bound())?;
        if let Some(free) = free.as_ref().filter(|_| best.finished() && !report.optimal && early.is_none()) {
            let left = Budget { seconds: budget.seconds.map(|limit| limit - clock.seconds()), ..budget };
            report.set_bound(searched(free, self.settings.look_ahead, None, &left).bound());
        }
        Ok(report)
    }

    fn opener(&self) -> Option<&'static str> {
        let begins_with_quick_plan = self.settings.method == Method::Best
            && self.settings.just_in_time.is_none()
            && !(self.commitments.holds && self.previous.is_some());
        begins_with_quick_plan.then_some(FirstPlanJob::NAME)
    }

    fn merge(held: &mut Self::Report, newer: Self::Report) {
        let bound = held.bound.max(newer.bound);
        let is_tie = !held.rank().beats(newer.rank());
        if newer.rank().beats(held.rank()) || (is_tie && untidiness(&newer) < untidiness(held)) {
            *held = newer;
        }
        held.set_bound(bound);
    }

    fn is_settled(report: &Self::Report) -> bool {
        report.optimal && report.score().tie == 0.0 && report.just_in_time.is_none()
    }
}

fn has_time_for_rules(budget: &Budget, clock: &Clock) -> bool {
    budget.seconds.is_none_or(|limit| clock.seconds() < limit.max(LEAST_RULES_SECONDS))
}

/// With its last splits, and tidied, in the last `seconds` of the budget.
fn finished(shop: &Shop, plan: &Plan, budget: &Budget, seconds: f64, clock: &Clock) -> Plan {
    let for_splits = budget.less_seconds((1.0 - SPLITS_SHARE) * seconds);
    let split = with_last_splits(shop, plan, budget.seed, &|steps| !for_splits.is_spent(clock.seconds(), steps));
    // However late it is by now, the splits that gain nothing have to go again.
    let has_new_splits = split.divisions != plan.divisions;
    tidied(shop, &split, budget.seed, &|steps| {
        (steps == 0 && has_new_splits) || !budget.is_spent(clock.seconds(), steps)
    })
}

/// In the time that is left, a plan that is no worse and ends more lots a margin early.
fn with_margins_kept(shop: &Shop, early: &Shop, plan: &Plan, budget: &Budget, clock: &Clock) -> Plan {
    let left = Budget { seconds: budget.seconds.map(|limit| limit - clock.seconds()), ..*budget };
    if left.is_spent(0.0, 0) {
        return plan.clone();
    }
    let found = search_alone(early, LookAhead::default(), Some(plan.clone()), &left);
    if shop.score(plan).beats(shop.score(&found)) { plan.clone() } else { found }
}

/// What [`tidied`] lowers.
fn untidiness(report: &ScheduleReport) -> (usize, f64) {
    (report.operations.len(), report.metrics.setup_time + report.metrics.mean_flow)
}

/// Counts moves against the given plan, or else the plan table, and gives it mended.
pub(super) fn remember_previous(named: &mut NamedShop, given: Option<&NamedPlan>) -> Option<Plan> {
    let (plan, _) = named.known_plan(given).filter(|(plan, _)| !plan.is_empty())?;
    named.shop.set_previous(&plan);
    Some(plan.mended(&named.shop))
}

/// Passes on only the reports that the checker has passed.
struct OnlySound<'a, L>(&'a mut L);

impl<L: Link<ScheduleReport>> Link<Result<ScheduleReport, Faults>> for OnlySound<'_, L> {
    fn lane(&self) -> u32 {
        self.0.lane()
    }

    fn publish(&mut self, report: &Result<ScheduleReport, Faults>) {
        report.iter().for_each(|report| self.0.publish(report));
    }

    async fn receive(&mut self) -> Option<Result<ScheduleReport, Faults>> {
        self.0.receive().await.map(Ok)
    }
}

/// Why the method cannot plan the shop, if it cannot.
pub(super) fn refusal(shop: &Shop, method: Method) -> Option<ShopCause> {
    let name = method.key();
    method.unmet(shop).map(|unmet| match unmet {
        Unmet::OneStage => ShopCause::NeedsOneStage { name },
        Unmet::Flow => ShopCause::NeedsFlow { name },
        Unmet::DueDates => ShopCause::NeedsDueDates { name },
    })
}

pub(super) fn check_method(tables: &Tables, shop: &Shop, method: Method) -> Result<(), Fault> {
    match refusal(&shop.plain(), method) {
        None => Ok(()),
        Some(cause @ ShopCause::NeedsDueDates { .. }) => {
            Err(Fault::at(column_place(tables, Kind::Lots, Some("due")), cause))
        }
        Some(cause) => Err(Fault::new(cause)),
    }
}

/// A rule's plan, and the look-ahead that gave it. Only a search of the look-ahead heeds the budget's seconds.
pub(super) fn best_of_rule(
    shop: &Shop,
    method: Method,
    given: LookAhead,
    budget: &Budget,
    clock: &Clock,
) -> (Plan, LookAhead) {
    let plain = shop.plain();
    let mut trials = Trials::new(&plain, &[method], given);
    let in_time = |&(tried, _): &(usize, _)| tried == 0 || !budget.is_spent(clock.seconds(), 0);
    let plans = std::iter::from_fn(|| trials.next(&mut { u64::MAX })).enumerate().take_while(in_time);
    let scored = plans.map(|(_, (plan, look_ahead))| (shop.score(&plan), plan, look_ahead));
    let best = scored.reduce(|best, next| if next.0.beats(best.0) { next } else { best });
    best.map(|(_, plan, look_ahead)| (plan, look_ahead)).unwrap_or_default()
}

/// The plan of `best`, for a job that shows no progress of its own search.
pub(super) fn search_alone(shop: &Shop, look_ahead: LookAhead, previous: Option<Plan>, budget: &Budget) -> Plan {
    if shop.lots.is_empty() {
        return Plan::empty(shop);
    }
    searched(&Relaxation::new(shop), look_ahead, previous, budget).plan().clone()
}

fn searched<'a>(
    relaxation: &'a Relaxation<'a>,
    look_ahead: LookAhead,
    previous: Option<Plan>,
    budget: &Budget,
) -> Best<'a> {
    let clock = Clock::start();
    let mut best = Best::new(relaxation, look_ahead, previous, budget.seed);
    best.try_rules(&|| has_time_for_rules(budget, &clock));
    let mut steps = 0;
    while !best.finished() && !budget.is_spent(clock.seconds(), steps) {
        best.step();
        steps += 1;
    }
    best
}
