//! The figures above the Gantt: the planner's first, and then how good the plan is known to be.

use super::field::Field;
use super::figure::{Figure, standing};
use super::shown::{Shown, goal_figure, minutes};
use super::words::{language, t, t_with};
use crate::jobs::schedule::ComparisonRow;
use crate::review::{Bottleneck, Strain};
use crate::shop::Goal;

/// A bound that leaves a wider gap tells a planner nothing.
const WIDEST_TELLING_GAP: f64 = 0.15;

pub fn is_optimal(shown: &Shown, bound: f64) -> bool {
    shown.optimal || shown.is_proved_by(bound)
}

pub fn figures(shown: &Shown, bound: f64, rows: &[ComparisonRow]) -> Vec<Figure> {
    let mut figures = Vec::new();
    if shown.has_due_dates() {
        figures.extend(lateness(shown));
        figures.extend(bottleneck(shown));
    } else if !shown.left_out.is_empty() {
        figures.push(Figure::new(t("review-left-out"), language().number(shown.left_out.len() as f64, 0)).bad_if(true));
    }
    if matches!(shown.goal, Goal::TotalCompletion | Goal::MeanFlow) {
        let value = shown.metrics.of(shown.goal);
        figures.push(Figure::new(goal_figure(shown.goal), minutes(value)).note(language().duration(value)));
    }
    figures.push(last_finish(shown));
    if !shown.has_due_dates() {
        figures.extend(bottleneck(shown));
    }
    figures.extend(saturation(shown));
    let is_optimal = is_optimal(shown, bound);
    // Just in time, a plan is not meant to end early.
    let is_telling = (shown.just_in_time.is_none() || shown.goal.needs_due_dates())
        && shown.left_out.is_empty()
        && !shown.lots.is_empty();
    if is_telling && (is_optimal || bound >= (1.0 - WIDEST_TELLING_GAP) * shown.value) {
        let mut figure = standing(shown.value, bound, is_optimal, shown.goal_value((bound * 100.0).floor() / 100.0));
        if shown.penalty > 0.0 {
            figure = figure.note(t_with("schedule-plus-penalty", &[("value", shown.goal_value(shown.penalty).into())]));
        }
        figures.push(figure);
    }
    figures.extend(rows.iter().find(|row| row.method.is_none()).map(|loaded| against(shown, loaded)));
    figures
}

pub fn lateness(shown: &Shown) -> [Figure; 2] {
    let count = shown.metrics.late_lots;
    let left_out = shown.left_out.len();
    let counts = [
        ("count", (shown.lots.len() + left_out).into()),
        ("least", shown.sure_late.lots.into()),
        ("out", left_out.into()),
    ];
    let note = match shown.sure_late.lots {
        _ if left_out > 0 => t_with("review-left-out.of-lots", &counts),
        0 => t_with("schedule-of-lots", &counts),
        least if least < count => t_with("review-sure-late.at-least", &counts),
        _ => t_with("review-sure-late.no-fewer", &counts),
    };
    let orders = Figure::new(t("review-orders-late"), language().number(count as f64, 0)).note(note);
    let late = (0..shown.lots.len()).filter(|&lot| shown.is_late(lot));
    let amounts: Vec<_> = late.filter_map(|lot| Some((lot, Field::Late.number(shown, lot)?))).collect();
    let total = amounts.iter().fold(0.0, |total, &(_, amount)| total + amount);
    let worst = amounts.iter().max_by(|a, b| a.1.total_cmp(&b.1)).map(|&(lot, _)| {
        let args = [("lot", (&shown.lots[lot].name).into()), ("margin", Field::Late.text(shown, lot).into())];
        t_with("review-worst", &args)
    });
    let amount = match shown.start {
        Some(_) => Figure::new(t("review-days-late"), language().number_up_to(total, 1)),
        None => Figure::new(t("review-time-late"), language().duration(total)),
    };
    let none_late = || if left_out > 0 { t("review-left-out.others-on-time") } else { t("schedule-none-late") };
    [orders.bad_if(count + left_out > 0).good_if(count + left_out == 0), amount.note(worst.unwrap_or_else(none_late))]
}

fn bottleneck(shown: &Shown) -> Option<Figure> {
    let Bottleneck { grouping, group, strain } = Bottleneck::of(shown)?;
    let note = match strain {
        Strain::Busy(share) => t_with("review-bottleneck.busy", &[("share", language().percent(share, 0).into())]),
        Strain::Short { minutes, by } => {
            let hours = language().number_up_to(minutes / 60.0, 1);
            t_with("review-bottleneck.short", &[("hours", hours.into()), ("day", shown.due(by).into())])
        }
    };
    Some(Figure::new(t("review-bottleneck"), shown.group_name(grouping, group)).note(note))
}

fn last_finish(shown: &Shown) -> Figure {
    let makespan = shown.metrics.makespan;
    let figure = |value: String| Figure::new(goal_figure(Goal::Makespan), value);
    match shown.start {
        Some(_) => {
            let length = shown.length(shown.dates.worked(0.0, makespan));
            figure(shown.when(makespan)).note(t_with("schedule-from-start", &[("value", length.into())]))
        }
        None => figure(minutes(makespan)).note(language().duration(makespan)),
    }
}

fn saturation(shown: &Shown) -> Option<Figure> {
    let share = language().percent(shown.metrics.saturation?, 0);
    let note = match shown.excess {
        0 => t_with("schedule-repeat-count", &[("count", shown.metrics.repeats.into())]),
        excess => t_with("schedule-excess", &[("count", excess.into())]),
    };
    Some(Figure::new(t("schedule-saturation"), share).note(note).bad_if(shown.excess > 0))
}

fn against(shown: &Shown, loaded: &ComparisonRow) -> Figure {
    let theirs = loaded.metrics.of(shown.goal);
    let saved = theirs - shown.metrics.of(shown.goal);
    let share = [("share", language().percent(saved.abs() / theirs, 1).into())];
    let value = match saved {
        _ if saved.abs() < 0.005 => t("schedule-same"),
        _ if theirs <= 0.0 => format!("+{}", shown.goal_value(-saved)),
        _ if saved > 0.0 => t_with("schedule-less", &share),
        _ => t_with("schedule-more", &share),
    };
    Figure::new(t("schedule-against-loaded"), value)
        .note(t_with("schedule-it-has", &[("value", shown.goal_value(theirs).into())]))
        .good_if(saved >= 0.005)
}
