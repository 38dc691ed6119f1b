//! A paper's small example, to step through.

use super::words;
use crate::chart::gantt::{Bar, Gantt, Row};
use crate::fault::Arg;
use crate::jobs::studies::LessonJob;
use crate::project::Project;
use crate::studies::Paper;
use crate::studies::lessons::{Block, Lesson, project, variants};
use crate::web::prelude::*;
use crate::web::route::Page;

#[derive(Properties, PartialEq)]
pub struct LessonProps {
    pub paper: Paper,
}

#[function_component]
pub fn LessonCard(&LessonProps { paper }: &LessonProps) -> Html {
    let store = use_store();
    let job = use_job::<LessonJob>();
    let variant = use_state_eq(|| 0);
    let place = use_state_eq(|| 0);
    use_effect_with(LessonJob { paper, variant: *variant, language: language() }, {
        let job = job.clone();
        move |request| job.start(request)
    });
    let last = job.report.as_ref().map_or(0, |lesson| lesson.steps.len().saturating_sub(1));
    let at = (*place).min(last);
    let gantt = use_memo((job.version, at, language()), |_| {
        job.report.as_ref().map(|lesson| picture(lesson, at)).unwrap_or_default()
    });

    let open = {
        let variant = *variant;
        move |()| {
            store.open_new(Project { name: words(paper, ".project"), ..project(paper, variant, language()) });
            let page = match paper {
                Paper::WorkGroups => Page::Line,
                Paper::GarmentPlant => Page::Plant,
                _ => Page::Schedule,
            };
            page.go(false);
        }
    };
    let go = |to: usize| {
        let place = place.setter();
        move |()| place.set(to)
    };
    let options = variants(paper, language());
    let selected = *variant;
    let onselect = move |at| variant.set(at);
    let body = job.report.clone().map(|lesson| {
        let step = &lesson.steps[at];
        let headers: Vec<_> = lesson.headers.iter().map(|header| t(&format!("methods-head-{header}"))).collect();
        let caption = language().message(&step.caption);
        let marked = step.fact;
        let count = lesson.facts.len();
        let cell = |arg: &Arg| match arg {
            Arg::Number(number) => Html::from(language().number_up_to(*number, 1)),
            Arg::Text(text) => text.clone().into(),
        };
        let row = move |at: usize| lesson.facts[at].iter().map(cell).collect::<Vec<_>>();
        let describe = {
            let gantt = gantt.clone();
            move |bar: usize| gantt.bars.get(bar).map(|bar| describe(&gantt, bar)).unwrap_or_default()
        };
        html! {
            <div class="methods-lesson">
                <div class="stack">
                    <p class="callout methods-caption" role="status">{caption}</p>
                    <GanttChart gantt={gantt.clone()} label={t("methods-picture")} {describe} />
                </div>
                <DataTable label={t("methods-facts")} {headers} {count} {row} {marked} />
            </div>
        }
    });
    html! {
        <Card title={t("methods-lesson")} actions={html! { <Button label={t("methods-open")} onclick={open} /> }}>
            <p class="methods-prose hint">{words(paper, ".example")}{" "}{t("methods-open.hint")}</p>
            <div class="row">
                if !options.is_empty() { <Tabs label={t("methods-variant")} {options} {selected} {onselect} /> }
                <Button label={t("methods-back")} disabled={at == 0} onclick={go(at.saturating_sub(1))} />
                <Button primary=true label={if at == last && last > 0 { t("methods-again") } else { t("methods-next") }}
                    onclick={go(if at == last { 0 } else { at + 1 })} />
                <span class="hint">{t_with("methods-step", &[("step", (at + 1).into()), ("steps", (last + 1).into())])}</span>
            </div>
            <FaultList faults={job.faults.clone()} />
            {for body}
        </Card>
    }
}

/// On the scale of the lesson's longest step, so that bars stay put from one step to the next.
fn picture(lesson: &Lesson, at: usize) -> Gantt {
    let bar = |block: &Block| {
        let &Block { row, colour, setup, start, end, due, .. } = block;
        Bar { row, colour, setup, start, end, due, lot: block.label.clone(), ..Bar::default() }
    };
    let rows = lesson.rows.iter().map(|label| Row { label: language().message(label), ..Row::default() }).collect();
    let legend = lesson.legend.iter().map(|label| language().message(label)).collect();
    let step = &lesson.steps[at];
    let end = lesson.steps.iter().flat_map(|step| &step.blocks).map(|block| block.end).fold(0.0, f64::max);
    // A bar in no row is not drawn, and still stretches the axis.
    let stretcher = Bar { row: lesson.rows.len(), end, ..Bar::default() };
    let mut gantt = Gantt::new(rows, step.blocks.iter().map(bar).chain([stretcher]).collect(), legend);
    gantt.rules.extend(step.limit.map(|limit| (limit, language().duration(limit))));
    gantt
}

fn describe(gantt: &Gantt, bar: &Bar) -> Vec<String> {
    let span = t_with("methods-span", &[("start", bar.start.into()), ("end", bar.end.into())]);
    vec![bar.lot.clone(), gantt.rows.get(bar.row).map(|row| row.label.clone()).unwrap_or_default(), span]
}
