//! The headline figures.

use super::{Shown, minutes, whole};
use crate::jobs::plant::Baseline;
use crate::web::prelude::*;

pub fn figures(shown: &Shown) -> Vec<Figure> {
    let plan = &shown.indicators;
    let bounds = &shown.bounds;
    let share_of = |id: &str, part: f64, all: f64| {
        t_with(id, &[("share", language().percent(if all > 0.0 { part / all } else { 0.0 }, 1).into())])
    };
    let demand = bounds.demand + shown.left_out_work;
    let filled = if bounds.demand < bounds.capacity {
        share_of("plant-in-house.of-demand", plan.in_house, demand)
    } else {
        share_of("plant-in-house.of-capacity", plan.in_house, bounds.capacity)
    };
    let cost = match shown.comparison(Baseline::Own).map(|own| own.cost - plan.cost) {
        Some(saving) if saving >= 0.0 => t_with("plant-cost.saving", &[("value", whole(saving).into())]),
        Some(saving) => t_with("plant-cost.dearer", &[("value", whole(-saving).into())]),
        None => t_with("plant-cost.outside", &[("value", whole(plan.outsourced_cost).into())]),
    };
    let mut figures = vec![
        Figure::new(t("plant-in-house"), minutes(plan.in_house)).note(filled),
        gap(shown),
        Figure::new(t("plant-last-finish"), shown.timing.last_end_text(shown, language()))
            .note(t_with(
                if shown.left_out.is_empty() { "plant-last-finish.note" } else { "plant-last-finish.planned" },
                &[("late", plan.late_lots.into())],
            ))
            .bad_if(plan.late_lots > 0),
        Figure::new(t("plant-occupancy"), language().percent(plan.occupancy, 2)).note(t("plant-occupancy.note")),
        Figure::new(t("plant-delivery"), language().number(plan.delivery, 3)).note(share_of(
            "plant-delivery.note",
            plan.delivery,
            bounds.delivery,
        )),
        Figure::new(t("plant-cost"), whole(plan.cost)).note(cost),
    ];
    if !shown.left_out.is_empty() {
        let count = Figure::new(t("plant-left-out-lots"), language().number(shown.left_out.len() as f64, 0));
        figures.insert(0, count.note(share_of("plant-in-house.of-demand", shown.left_out_work, demand)).bad_if(true));
    }
    figures.extend(shown.machine_loads(shown.in_house()).first().map(|busiest| {
        Figure::new(t("plant-bottleneck"), shown.machines[busiest.machine].clone()).note(share_of(
            "plant-bottleneck.note",
            busiest.load,
            1.0,
        ))
    }));
    figures
}

/// The bound is on work in-house, and holds for plans inside the horizon.
fn gap(shown: &Shown) -> Figure {
    let plan = &shown.indicators;
    let bounds = &shown.bounds;
    if !shown.left_out.is_empty() {
        Figure::new(t("common-gap"), "–".into()).note(t("plant-gap-left-out"))
    } else if plan.late_lots > 0 {
        Figure::new(t("common-gap"), "–".into()).note(t("plant-gap-late"))
    } else if bounds.proves_in_house(plan) && !shown.is_optimal() {
        Figure::new(t("common-gap"), language().percent(0.0, 0)).note(t("plant-gap-none")).good_if(true)
    } else {
        standing(plan.in_house, bounds.in_house, shown.is_optimal(), minutes(bounds.in_house.ceil()))
    }
}
