//! What would save late orders, each one click to apply and one to undo.

use super::planner::use_planning;
use crate::jobs::review::{RemediesJob, Suggestion};
use crate::present::shown::{Shown, some_of};
use crate::project::plan::Scenario;
use crate::review::{Overtime, Remedy, clock};
use crate::search::Budget;
use crate::state::session::Action;

use crate::web::prelude::*;

/// Each remedy is searched for this share of the page's search time.
const SHARE_OF_SEARCH: f64 = 1.0 / 15.0;

#[derive(Properties, PartialEq)]
pub struct RemediesProps {
    pub shown: Shown,
}

#[function_component]
pub fn Remedies(RemediesProps { shown }: &RemediesProps) -> Html {
    let store = use_store();
    let job = use_job::<RemediesJob>();
    let is_settled = use_planning().settled;
    // The last remedy in words, with the count of changes that it led to.
    let applied = use_state(|| None::<(String, u64)>);
    // Suggestions name teams and lots by their places in this plan.
    let asked_for = use_mut_ref(|| None::<Shown>);
    use_effect_with((shown.clone(), is_settled), {
        let (store, job, asked_for) = (store.clone(), job.clone(), asked_for.clone());
        move |(shown, is_settled)| {
            job.clear();
            asked_for.replace(Some(shown.clone()));
            if *is_settled && shown.metrics.late_lots > 0 {
                job.start(&request(&store, shown));
            }
        }
    });
    let is_current = is_settled && asked_for.borrow().as_ref() == Some(shown);
    let suggestions = job.report.clone().filter(|_| is_current).unwrap_or_default();
    let row = {
        let (store, shown, suggestions, applied) =
            (store.clone(), shown.clone(), suggestions.clone(), applied.setter());
        move |at: usize| {
            let suggestion = suggestions[at].clone();
            let [what, cost] = words(&shown, &suggestion);
            let excuses_one = suggestion.saved + suggestion.late < shown.metrics.late_lots;
            let id = if excuses_one { "review-remedies.saved-others" } else { "review-remedies.saved" };
            let saves = t_with(id, &[("count", suggestion.saved.into())]);
            let late = language().number(suggestion.late as f64, 0);
            let (store, shown, applied, said) = (store.clone(), shown.clone(), applied.clone(), what.clone());
            let onclick = move |()| {
                applied.set(Some((said.clone(), store.session.work + 1)));
                apply(&store, &shown, suggestion.clone());
            };
            let button = html! { <Button label={t("review-remedies.apply")} {onclick} /> };
            vec![what.into(), cost.into(), html! { <strong class="good">{saves}</strong> }, late.into(), button]
        }
    };
    let undo = applied.as_ref().filter(|(_, work)| *work == store.session.work).map(|(what, _)| {
        let store = store.clone();
        html! {
            <div class="callout success row">
                <span>{t_with("review-remedies.applied", &[("what", what.into())])}</span>
                <Button label={t("review-remedies.undo")} onclick={move |()| store.dispatch(Action::Undo)} />
            </div>
        }
    });
    let status = match shown.metrics.late_lots {
        0 => t("schedule-none-late"),
        _ if job.running || !is_current || job.report.is_none() && job.faults.is_empty() => t("review-remedies.trying"),
        _ if suggestions.is_empty() => t("review-remedies.none"),
        _ => t("review-remedies.about"),
    };
    let ids = [
        "review-remedies.what",
        "review-remedies.cost",
        "review-remedies.saves",
        "review-remedies.left",
        "common-actions",
    ];
    html! {
        <Card title={t("review-remedies")}>
            {undo}
            if shown.sure_late.lots > 0 { <p>{why_no_plan_will_do(shown)}</p> }
            <FaultList faults={job.faults.clone()} />
            if !suggestions.is_empty() {
                <DataTable label={t("review-remedies")} headers={ids.map(t).to_vec()} count={suggestions.len()} {row} words=2 />
            }
            <p class="hint" role="status">{status}</p>
        </Card>
    }
}

/// The proof that some orders are late in every plan. Hours are the teams' together, as under Load.
fn why_no_plan_will_do(shown: &Shown) -> String {
    let sure = &shown.sure_late;
    let mut sentences = vec![t_with("review-sure-late", &[("count", sure.lots.into())])];
    sentences.extend((sure.alone > 0).then(|| t_with("review-sure-late.alone", &[("count", sure.alone.into())])));
    if let Some(overload) = &sure.overload {
        let teams: Vec<_> = overload.teams.iter().map(|&team| shown.team_name(team)).collect();
        let hours = |minutes: f64| language().number_up_to(minutes / 60.0, 1);
        let args = [
            ("teams", some_of(&teams).into()),
            ("due", shown.due(overload.due).into()),
            ("needed", hours(overload.needed).into()),
            ("open", hours(overload.open).into()),
        ];
        sentences.push(t_with("review-sure-late.overload", &args));
    }
    sentences.join(" ")
}

fn request(store: &Store, shown: &Shown) -> RemediesJob {
    let Scenario { tables, settings, commitments, .. } = store.scenario(String::new());
    RemediesJob {
        tables,
        settings,
        commitments,
        plan: shown.plan(),
        present: shown.present(),
        promises: store.plan.promises.clone(),
        budget: Budget::seconds(store.plan.seconds * SHARE_OF_SEARCH),
    }
}

fn apply(store: &Store, shown: &Shown, suggestion: Suggestion) {
    let shown = shown.clone();
    store.edit(move |project| {
        suggestion.remedy.apply(&shown, &mut project.tables);
        project.schedule.goal = project.schedule.for_due_dates().goal;
        project.adopt(suggestion.plan);
    });
}

/// What it is, and what it costs.
fn words(shown: &Shown, suggestion: &Suggestion) -> [String; 2] {
    match &suggestion.remedy {
        Remedy::Replan => [t("review-replan"), t("review-replan.cost")],
        Remedy::Overtime { kind, teams, shifts } => {
            let who = match teams[..] {
                [team] => shown.team_name(team),
                _ if teams.len() == shown.teams.len() => t("review-overtime.everyone"),
                _ => t_with("review-overtime.stage", &[("stage", (&shown.stages[shown.teams[teams[0]].stage]).into())]),
            };
            let [(first, shift), (last, _)] = [shifts[0], shifts[shifts.len() - 1]];
            let args = [
                ("team", who.into()),
                ("first", shown.dates.day(language(), first.into()).into()),
                ("last", shown.dates.day(language(), last.into()).into()),
                ("from", clock(shift.from).into()),
                ("to", clock(shift.to).into()),
                ("time", language().duration(shift.to - shift.from).into()),
            ];
            let id = if *kind == Overtime::Evenings { "review-overtime.evenings" } else { "review-overtime.saturday" };
            [t_with(id, &args), t_with("review-overtime.cost", &[("hours", suggestion.cost.into())])]
        }
        &Remedy::MovePeople { from, to, people } => {
            let args =
                [("count", people.into()), ("from", shown.team_name(from).into()), ("to", shown.team_name(to).into())];
            [t_with("review-move-people", &args), t("review-move-people.cost")]
        }
        &Remedy::OneMore { resource } => {
            let resource = &shown.resources[resource];
            let args = [("name", (&resource.name).into()), ("count", resource.count.saturating_add(1).into())];
            [t_with("review-one-more", &args), t("review-one-more.cost")]
        }
        &Remedy::SoonerDelivery { material, supply, at } => {
            let material = &shown.materials[material];
            let was = material.supplies[supply].at;
            let args = [
                ("material", (&material.name).into()),
                ("was", shown.delivery_time(was).into()),
                ("is", shown.delivery_time(at).into()),
                ("time", shown.length(shown.dates.worked(at, was)).into()),
            ];
            [t_with("review-sooner-delivery", &args), t_with("review-sooner-delivery.cost", &args)]
        }
        &Remedy::MoveDueDate { lot, due } => {
            let was = shown.lots[lot].due.unwrap_or(due);
            let args = [
                ("lot", (&shown.lots[lot].name).into()),
                ("was", shown.due(was).into()),
                ("is", shown.due(due).into()),
                ("time", shown.length(shown.dates.worked(was, due)).into()),
            ];
            [t_with("review-move-date", &args), t_with("review-move-date.cost", &args)]
        }
    }
}
