//! The Gantt: a row of lots for each line, which opens into its operators and their tasks.

use super::{Shown, minutes, operator_name, rules};
use crate::chart::gantt::{Bar, Gantt, Row};
use crate::sort::Sorting;
use crate::web::prelude::*;

/// What a bar stands for: a lot of a line, or one of that line's tasks.
#[derive(Clone, Copy, PartialEq)]
struct Subject {
    line: usize,
    lot: usize,
    task: Option<usize>,
}

struct Chart {
    gantt: Rc<Gantt>,
    /// The line of each row.
    lines: Vec<usize>,
    subjects: Vec<Subject>,
}

#[derive(Properties, PartialEq)]
pub struct BoardProps {
    pub shown: Shown,
    /// The line whose operators show.
    pub open: Option<usize>,
    pub onopen: Callback<Option<usize>>,
    pub actions: Html,
}

#[function_component]
pub fn Board(props: &BoardProps) -> Html {
    let store = use_store();
    let shown = &props.shown;
    let open = props.open;
    let chart = use_memo((shown.clone(), open, language()), |(shown, open, _)| chart(shown, *open));
    // A lot's number, and the step of its task: these outlast a change of plan.
    let chosen = use_state_eq(|| None);
    let identify = |shown: &Shown, subject: &Subject| {
        let line = &shown.lines[subject.line];
        (line.lots[subject.lot].number, subject.task.map(|task| line.tasks[task].step))
    };
    let selected =
        chosen.and_then(|chosen| chart.subjects.iter().position(|subject| identify(shown, subject) == chosen));
    let onselect = {
        let (shown, chart, chosen) = (shown.clone(), chart.clone(), chosen.setter());
        move |bar: Option<usize>| {
            chosen.set(bar.and_then(|bar| chart.subjects.get(bar)).map(|subject| identify(&shown, subject)))
        }
    };
    let describe = {
        let (shown, chart) = (shown.clone(), chart.clone());
        move |bar: usize| chart.subjects.get(bar).map(|&subject| describe(&shown, subject)).unwrap_or_default()
    };
    let onrow = {
        let chart = chart.clone();
        props.onopen.reform(move |row: usize| Some(chart.lines[row]).filter(|&line| Some(line) != open))
    };
    let title = t("plant-plan");
    html! {
        <Card title={title.clone()} actions={props.actions.clone()}>
            <div class="plant-choice">
            if let Some(Subject { line, lot, .. }) = selected.map(|bar| chart.subjects[bar]) {
                {rules::view(&store, &shown.lines[line].line.name, &shown.lines[line].lots[lot].name)}
            } else {
                <p class="hint">{t("plant-plan.hint")}</p>
            }
            </div>
            <GanttChart gantt={chart.gantt.clone()} label={title} {describe} {selected} {onselect} {onrow} />
        </Card>
    }
}

fn chart(shown: &Shown, open: Option<usize>) -> Chart {
    let horizon = shown.settings.horizon;
    let calendar = shown.timing.calendar.as_ref();
    let calendar_of = |line: usize| shown.lines[line].line.hours.as_ref().map(|hours| &hours.calendar).or(calendar);
    let start_at = |line: usize, minute: f64| calendar_of(line).map_or(minute, |calendar| calendar.start_at(minute));
    let end_at = |line: usize, minute: f64| calendar_of(line).map_or(minute, |calendar| calendar.end_at(minute));
    let limit = calendar.map_or(horizon.minutes(), |calendar| calendar.end_at(horizon.minutes()));

    let mut rows = Vec::new();
    let mut lines = Vec::new();
    let mut bars = Vec::new();
    let mut subjects = Vec::new();
    let mut add_row = |line: usize, label: String, note: String, starts_group: bool| {
        lines.push(line);
        rows.push(Row { label, note, starts_group, calendar: calendar_of(line).cloned(), ..Row::default() });
        rows.len() - 1
    };
    let mut add_bar = |row: usize, subject: Subject, start: f64, end: f64| {
        let lot = &shown.lines[subject.line].lots[subject.lot];
        let start = start_at(subject.line, start);
        let due = shown.is_late(&shown.lines[subject.line], end).then_some(limit);
        let end = end_at(subject.line, end).max(start);
        let pinned = lot.pinned && subject.task.is_none();
        bars.push(Bar { row, start, end, lot: lot.name.clone(), colour: subject.lot, due, pinned, ..Bar::default() });
        subjects.push(subject);
    };
    let mut before = (true, false);
    for (index, line) in shown.lines_in_use() {
        let is_open = open == Some(index);
        let in_house = line.line.in_house;
        let load = [("load", language().percent(line.load(horizon), 0).into())];
        let note = if in_house { t_with("plant-row-in-house", &load) } else { t_with("plant-row-outsourced", &load) };
        let label = format!("{} {}", if is_open { '▾' } else { '▸' }, line.line.name);
        let row = add_row(index, label, note, is_open || before != (in_house, false));
        before = (in_house, is_open);
        // A line works on many lots at once, so each shows only from where the one before it ends.
        let mut lots = (0..line.lots.len()).collect::<Vec<_>>();
        let mut covered = 0.0;
        lots.sort_rising(|&lot| line.lots[lot].end);
        for lot in lots {
            let start = line.lots[lot].start.max(covered);
            let end = line.lots[lot].end;
            add_bar(row, Subject { line: index, lot, task: None }, start, end);
            covered = end;
        }
        for operator in (0..line.holdings.len()).filter(|_| is_open) {
            let machines: Vec<_> = line.holdings[operator].iter().map(|&at| shown.machines[at].as_str()).collect();
            add_row(index, operator_name(operator), machines.join(", "), false);
        }
        for (at, task) in line.tasks.iter().enumerate().filter(|_| is_open) {
            add_bar(
                row + 1 + task.operator,
                Subject { line: index, lot: task.lot, task: Some(at) },
                task.start,
                task.end,
            );
        }
    }

    let mut gantt = Gantt::new(rows, bars, Vec::new());
    gantt.origin = calendar.map(|calendar| calendar.start());
    gantt.day_minutes = calendar.is_none().then_some(horizon.day_minutes);
    gantt.rules.push((limit, t("plant-horizon")));
    Chart { gantt: Rc::new(gantt), lines, subjects }
}

fn describe(shown: &Shown, subject: Subject) -> Vec<String> {
    let line = &shown.lines[subject.line];
    let lot = &line.lots[subject.lot];
    let mut words = vec![t_with("plant-lot-pieces", &[("lot", (&lot.name).into()), ("pieces", lot.quantity.into())])];
    let (start, end, work) = match subject.task.map(|task| &line.tasks[task]) {
        Some(task) => {
            let operation = &shown.operations[task.operation];
            words.push(format!("{} {}", operation.code, operation.description));
            words.push(format!("{}, {}", operator_name(task.operator), shown.machines[task.machine]));
            (task.start, task.end, task.end - task.start)
        }
        None => (lot.start, lot.end, lot.minutes),
    };
    words.push(format!("{}, {}", line.line.name, minutes(work)));
    words.push(format!("{} – {}", shown.starts(line, start), shown.ends(line, end)));
    words
}
