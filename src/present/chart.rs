//! The plan as a Gantt chart, drawn the way the planner has chosen.

use std::collections::HashMap;

use super::field::{Field, matching};
use super::shown::Shown;
use super::words::{language, t, t_with};
use crate::chart::gantt::{Bar, Gantt, Row};
use crate::report::Operation;
use crate::review::{Links, resource_use};
use crate::shop::Status;
use crate::sort::Sorting;

/// None leaves the choice to the data.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Look {
    pub by_order: bool,
    pub colour: Option<Field>,
    pub label: Option<Field>,
    pub shows_closed_time: bool,
    /// Lots that do not match it are dimmed.
    pub query: String,
}

impl Look {
    pub fn colours(shown: &Shown) -> Vec<Field> {
        let mut fields = Field::descriptive(shown);
        fields.extend(shown.has_due_dates().then_some(Field::Late));
        fields.push(Field::Order);
        fields
    }

    pub fn labels(shown: &Shown) -> Vec<Field> {
        [Field::Order].into_iter().chain(Field::descriptive(shown)).chain(Field::figures(shown)).collect()
    }

    /// The chosen field if the data still has it, or else the first on offer.
    pub fn place(chosen: Option<Field>, offered: &[Field]) -> usize {
        offered.iter().position(|&field| Some(field) == chosen).unwrap_or(0)
    }

    /// One bar for each operation, in the report's order, and a rule at the minute `now`.
    pub fn gantt(&self, shown: &Shown, now: f64) -> Gantt {
        let pick = |chosen: Option<Field>, offered: Vec<Field>| offered[Self::place(chosen, &offered)];
        let (colours, legend) = colours(shown, pick(self.colour, Self::colours(shown)));
        let label = pick(self.label, Self::labels(shown));
        let matches = matching(shown, &self.query);
        let (rows, row_of_lot) =
            if self.by_order { order_rows(shown, &matches) } else { (team_rows(shown), Vec::new()) };
        let bar = |operation: &Operation| Bar {
            row: if self.by_order { row_of_lot[operation.lot] } else { operation.team },
            start: operation.start,
            end: operation.end,
            lot: shown.lots[operation.lot].name.clone(),
            label: match label {
                Field::Order if self.by_order => Some(shown.teams[operation.team].name.clone()),
                Field::Order => None,
                Field::Quantity => Some(shown.pieces_text(operation)),
                field => Some(field.text(shown, operation.lot)),
            },
            colour: colours[operation.lot],
            setup: (operation.setup > 0.0).then_some((operation.setup_start, operation.start)),
            due: shown.lots[operation.lot].due,
            pinned: operation.status == Status::Pinned,

            dimmed: !matches[operation.lot],
        };
        let mut gantt = Gantt::new(rows, shown.operations.iter().map(bar).collect(), legend);
        gantt.origin = shown.start;
        gantt.links = Links::of(shown).pairs();
        if now > 0.0 && now < shown.metrics.makespan {
            gantt.rules.push((now, t("schedule-now")));
        }
        if self.shows_closed_time {
            return gantt;
        }
        gantt.folded(shown.teams.iter().map(|team| team.calendar.as_ref()))
    }
}

fn team_rows(shown: &Shown) -> Vec<Row> {
    let row = |team: usize| {
        let info = &shown.teams[team];
        let busy = language().percent(shown.metrics.occupancy.get(team).copied().unwrap_or(0.0), 0);
        let stage = &shown.stages[info.stage];
        let names_stage = shown.stages.len() > 1 && !info.name.starts_with(stage);
        Row {
            label: info.name.clone(),
            note: if names_stage {
                format!("{stage} · {busy}")
            } else {
                t_with("schedule-busy", &[("share", busy.into())])
            },
            starts_group: team > 0 && shown.teams[team - 1].stage != info.stage,
            calendar: info.calendar.clone(),
            levels: Vec::new(),
        }
    };
    (0..shown.teams.len()).map(row).chain(resource_rows(shown)).collect()
}

/// Those that some operation holds.
fn resource_rows(shown: &Shown) -> impl Iterator<Item = Row> {
    let used = shown.resources.iter().zip(resource_use(shown)).filter(|(_, in_use)| !in_use.is_empty());
    used.enumerate().map(|(index, (resource, in_use))| {
        let most = in_use.iter().map(|&(_, count)| count).fold(0.0, f64::max);
        Row {
            label: resource.name.clone(),
            note: t_with("schedule-in-use", &[("most", most.into()), ("count", resource.count.into())]),
            starts_group: index == 0,
            calendar: shown.dates.calendar().cloned(),
            levels: in_use.into_iter().map(|(minute, count)| (minute, count / f64::from(resource.count))).collect(),
        }
    })
}

/// The rows, with the matching lots first and then by finish; and each lot's row.
fn order_rows(shown: &Shown, matches: &[bool]) -> (Vec<Row>, Vec<usize>) {
    let mut lots: Vec<_> = (0..shown.lots.len()).collect();
    lots.sort_rising(|&lot| shown.lot_times[lot].completion);
    lots.sort_rising(|&lot| f64::from(!matches[lot]));
    let mut row_of_lot = vec![0; lots.len()];
    for (row, &lot) in lots.iter().enumerate() {
        row_of_lot[lot] = row;
    }
    let row = |&lot: &usize| Row {
        label: shown.lots[lot].name.clone(),
        note: shown.margin(lot).unwrap_or_else(|| Field::Model.text(shown, lot)),
        calendar: shown.dates.calendar().cloned(),
        ..Row::default()
    };
    (lots.iter().map(row).collect(), row_of_lot)
}

/// Each lot's colour, and what each colour stands for.
fn colours(shown: &Shown, field: Field) -> (Vec<usize>, Vec<String>) {
    let lots = 0..shown.lots.len();
    match field {
        Field::Order => (lots.collect(), Vec::new()),
        Field::Late => {
            let colour = |lot: usize| match field.number(shown, lot) {
                _ if shown.is_late(lot) => 2,
                Some(days) if shown.start.is_some() && days > -1.0 => 1,
                _ => 0,
            };
            (
                lots.map(colour).collect(),
                ["review-on-time", "review-no-day-to-spare", "review-late-order"].map(t).to_vec(),
            )
        }
        _ => {
            let mut legend = Vec::new();
            let mut known = HashMap::new();
            let colour = |lot: usize| {
                let word = field.word(shown, lot);
                *known.entry(word).or_insert_with(|| {
                    legend.push(legend_entry(field, word));
                    legend.len() - 1
                })
            };
            (lots.map(colour).collect(), legend)
        }
    }
}

fn legend_entry(field: Field, word: &str) -> String {
    match field {
        _ if word.is_empty() => t("schedule-other-lots"),
        Field::Complexity => t_with("schedule-complexity", &[("name", word.into())]),
        _ => word.into(),
    }
}
