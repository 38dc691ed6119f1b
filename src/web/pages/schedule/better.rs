//! Offers a much better plan than the one that holds, with its price in steps moved.

use super::planner::solve_job;
use super::use_planning;
use crate::jobs::review::PinnedSolveJob;
use crate::present::shown::{Shown, goal_figure};
use crate::report::ScheduleReport;
use crate::web::prelude::*;

/// With as many orders late, the goal has to gain this share.
const LEAST_GAIN: f64 = 0.1;
/// What a move costs in the search for it, as a share of what it costs while the plan holds: enough to spare idle moves.
const SHARE_OF_PRICE: f64 = 0.02;

#[derive(Properties, PartialEq)]
pub struct BetterPlanProps {
    pub shown: Shown,
}

#[function_component]
pub fn BetterPlan(BetterPlanProps { shown }: &BetterPlanProps) -> Html {
    let store = use_store();
    let job = use_job::<PinnedSolveJob>();
    let is_wanted = use_planning().settled && shown.move_price > 0.0 && !shown.optimal;
    use_effect_with((shown.clone(), is_wanted), {
        let (store, job) = (store.clone(), job.clone());
        move |(shown, is_wanted)| {
            job.clear();
            if *is_wanted {
                let mut free = solve_job(&store);
                free.commitments.holds = false;
                free.commitments.move_cost = SHARE_OF_PRICE * shown.move_price;
                job.start(&PinnedSolveJob(free));
            }
        }
    });
    let found = job.report.as_ref().filter(|_| is_wanted && !job.running);
    let Some((found, gain)) = found.and_then(|found| Some((found, gain(&store.plan.promises, shown, found)?))) else {
        return Html::default();
    };
    let plan = found.plan();
    html! {
        <div class="callout row" role="group" aria-label={t("schedule-better.take")}>
            <span>{t_with("schedule-better", &[("gain", gain.into()), ("count", found.moved.into())])}</span>
            <Button label={t("schedule-better.take")} onclick={store.editor(move |project, ()| project.adopt(plan.clone()))} />
        </div>
    }
}

/// In words. None unless it is large, and breaks no promise.
fn gain(promises: &[String], held: &ScheduleReport, found: &ScheduleReport) -> Option<String> {
    let is_broken = |lot: usize| {
        promises.contains(&held.lots[lot].name)
            && held.lot_times[lot].tardiness == 0.0
            && found.lot_times[lot].tardiness > 0.0
    };
    let [was, is] = [held, found].map(|report| report.metrics.of(held.goal));
    (found.lots == held.lots && is < was && found.excess <= held.excess && !(0..held.lots.len()).any(is_broken))
        .then_some(())?;
    match held.metrics.late_lots.checked_sub(found.metrics.late_lots)? {
        0 if is > (1.0 - LEAST_GAIN) * was => None,
        0 => {
            let share = language().percent(1.0 - is / was, 0);
            Some(t_with("schedule-better.goal", &[("figure", goal_figure(held.goal).into()), ("share", share.into())]))
        }
        fewer => Some(t_with("schedule-better.late", &[("count", fewer.into())])),
    }
}
