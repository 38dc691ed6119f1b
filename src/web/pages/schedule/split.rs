//! What sharing a step among teams gains and costs, and buttons to split and rejoin it.

use super::hand;
use super::planner::{score_job, use_planning};
use crate::jobs::schedule::ScoreJob;
use crate::present::shown::Shown;
use crate::project::Project;
use crate::report::ScheduleReport;
use crate::web::prelude::*;

/// A difference of fewer minutes is not worth a word.
const LEAST_MINUTES: f64 = 0.5;

#[derive(Properties, PartialEq)]
pub struct SplittingProps {
    pub shown: Shown,
    pub bar: usize,
}

#[function_component]
pub fn Splitting(SplittingProps { shown, bar }: &SplittingProps) -> Html {
    let store = use_store();
    let planning = use_planning();
    let whole = use_job::<ScoreJob>();
    let bar = *bar;
    let operation = shown.operations[bar];
    let parts = shown.parts_of(&operation);
    let open_parts = parts.iter().filter(|&&part| part == bar || shown.operations[part].made.is_none()).count();
    let can_rejoin = operation.made.is_none() && open_parts > 1;
    use_effect_with((shown.clone(), bar, planning.settled && can_rejoin), {
        let (store, whole) = (store.clone(), whole.clone());
        move |(shown, bar, is_wanted)| {
            whole.clear();
            if *is_wanted {
                whole.start(&rejoined(&store, shown, *bar));
            }
        }
    });
    let gain =
        whole.report.as_ref().filter(|_| can_rejoin && planning.settled).and_then(|whole| gain(shown, bar, whole));
    let onrejoin = {
        let (store, shown) = (store.clone(), shown.clone());
        move |()| hand::rejoin(&store, &shown, bar)
    };
    let rejoin_label = t_with("schedule-split.rejoin", &[("team", shown.team_name(operation.team).into())]);
    html! {
        <div class="stack splitting">
            if parts.len() > 1 {
                <p><strong>{t_with("schedule-split", &[("count", parts.len().into())])}</strong>{" "}{gain}{" "}{cost(shown, &parts)}</p>
            }
            <div class="row inline-fields">
                if operation.made.is_none() { <SplitForm shown={shown.clone()} {bar} /> }
                if can_rejoin { <Button label={rejoin_label} disabled={!planning.current} onclick={onrejoin} /> }
            </div>
        </div>
    }
}

fn rejoined(store: &Store, shown: &Shown, bar: usize) -> ScoreJob {
    let mut trial = Project::clone(store);
    trial.plan.commitments.pins = hand::pins_but_of_step(store, shown, bar);
    trial.plan.hold(shown.plan_with_rejoin(bar));
    score_job(&trial.scenario(String::new()))
}

/// Against the same plan with the whole step on this operation's team.
fn gain(shown: &Shown, bar: usize, whole: &ScheduleReport) -> Option<String> {
    let operation = &shown.operations[bar];
    let sooner =
        shown.dates.worked(shown.lot_times[operation.lot].completion, whole.lot_times.get(operation.lot)?.completion);
    let others = (0..shown.lots.len().min(whole.lots.len())).filter(|&lot| lot != operation.lot);
    let helped =
        others.filter(|&lot| whole.lot_times[lot].completion > shown.lot_times[lot].completion + LEAST_MINUTES);
    let args = [
        ("team", shown.team_name(operation.team).into()),
        ("time", shown.length(sooner.abs()).into()),
        ("count", helped.count().into()),
    ];
    let id = match sooner {
        _ if sooner >= LEAST_MINUTES => "schedule-split.sooner",
        _ if sooner <= -LEAST_MINUTES => "schedule-split.later",
        _ => "schedule-split.same",
    };
    Some(format!("{} {}", t_with(id, &args), t_with("schedule-split.others", &args)))
}

/// In the teams' minutes: each part learns alone, and all but one have a setup of their own.
fn cost(shown: &Shown, parts: &[usize]) -> String {
    let operations = || parts.iter().map(|&part| &shown.operations[part]);
    let learning: f64 = operations().filter_map(|operation| operation.part).map(|part| part.relearning).sum();
    let setups: f64 = operations().map(|operation| operation.setup).sum();
    let extra_setups = setups - operations().map(|operation| operation.setup).fold(0.0, f64::max);
    let args = [("learning", shown.length(learning).into()), ("setups", shown.length(extra_setups).into())];
    let id = match [learning, extra_setups].map(|minutes| minutes >= LEAST_MINUTES) {
        [true, true] => "schedule-split.cost-both",
        [true, false] => "schedule-split.cost-learning",
        [false, true] => "schedule-split.cost-setups",
        [false, false] => "schedule-split.cost-none",
    };
    t_with(id, &args)
}

/// Nothing if no further team may share the step, or the operation is too small.
#[function_component]
fn SplitForm(SplittingProps { shown, bar }: &SplittingProps) -> Html {
    let store = use_store();
    let is_current = use_planning().current;
    let chosen = use_state(|| 0);
    let typed = use_state(|| None::<f64>);
    let bar = *bar;
    let operation = &shown.operations[bar];
    let Some((split, own)) = shown.tasks[operation.task].split.zip(shown.pieces(operation)) else {
        return Html::default();
    };
    let busy: Vec<_> = shown.parts_of(operation).into_iter().map(|part| shown.operations[part].team).collect();
    let teams: Vec<_> = shown.eligible(operation).iter().copied().filter(|team| !busy.contains(team)).collect();
    let least = split.least_pieces;
    let most = (own - split.least_pieces).floor();
    if teams.is_empty() || busy.len() >= split.most_parts || most < least {
        return Html::default();
    }
    let selected = (*chosen).min(teams.len() - 1);
    let pieces = typed.unwrap_or((own / 2.0).floor()).clamp(least, most);
    let options: Vec<_> = teams.iter().map(|&team| shown.team_name(team)).collect();
    let onsplit = {
        let shown = shown.clone();
        move |()| hand::split(&store, &shown, bar, teams[selected], pieces)
    };
    html! {
        <>
            <NumberField label={t("schedule-split.pieces")} value={Some(pieces)} min={least} max={most} whole=true onchange={move |value| typed.set(value)} />
            <Select label={t("schedule-split.with")} {options} {selected} onselect={move |at| chosen.set(at)} />
            <SubmitButton label={t("schedule-split.split")} disabled={!is_current} onclick={onsplit} />
        </>
    }
}
