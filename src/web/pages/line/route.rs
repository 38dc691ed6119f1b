//! Ties a line to a step of a route: which line is on the page, and its balance as the step's standard minutes.

use super::shown::{Shown, joined, minutes, people};
use crate::jobs::schedule::SolveJob;
use crate::project::line::RouteStep;
use crate::report::ScheduleReport;
use crate::review::{Staffing, Standard, standards};
use crate::search::Budget;
use crate::tables::{Area, Kind, Tables};
use crate::web::data::{Gate, use_gate};
use crate::web::prelude::*;
use crate::web::route::Page;

fn name(step: Option<&RouteStep>) -> String {
    step.map_or_else(|| t("line-of-step.none"), |step| joined(&[step.model.clone(), step.step.clone()]))
}

/// Nothing while the project has one line, which does no step.
pub fn choice(store: &Store) -> Html {
    let line = &store.line;
    if line.step.is_none() && line.shelved.is_empty() {
        return Html::default();
    }
    let steps = [&line.step].into_iter().chain(line.shelved.iter().map(|other| &other.step));
    let options: Vec<_> = steps.map(|step| name(step.as_ref())).collect();
    let onselect =
        store.editor(|project, at: usize| at.checked_sub(1).into_iter().for_each(|at| project.open_shelved_line(at)));
    html! {
        <div class="controls">
            <Select label={t("line-of-step")} {options} selected=0 {onselect} />
            if store.tables.row_count(Kind::Tasks) == 1 { <p class="hint">{t("line-of-step.hint")}</p> }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct ToRouteProps {
    pub shown: Shown,
    /// Whether that is the balance of the line as it now is.
    pub is_current: bool,
}

#[function_component]
pub fn ToRoute(ToRouteProps { shown, is_current }: &ToRouteProps) -> Html {
    let store = use_store();
    let job = use_job::<SolveJob>();
    let gate = use_gate();
    let has_routes = store.tables.row_count(Kind::Routes) > 0;
    // A quick plan tells which steps and teams there are.
    use_effect_with((store.shop_tables(), store.schedule.clone()), {
        let job = job.clone();
        move |(tables, settings)| {
            job.clear();
            if has_routes {
                let budget = Budget::iterations(0);
                job.start(&SolveJob {
                    tables: tables.clone(),
                    settings: settings.clone(),
                    budget,
                    ..SolveJob::default()
                });
            }
        }
    });
    let steps = use_memo(job.version, |_| {
        job.report.as_ref().map(|report| standards(report, &store.tables, (0..report.operations.len()).collect()))
    });
    let chosen_step = use_state_eq(|| None::<usize>);
    let chosen_team = use_state_eq(|| None::<usize>);
    use_effect_with(store.line.step.clone(), {
        let chosen_step = chosen_step.setter();
        move |_| chosen_step.set(None)
    });
    let sets_efficiency = use_state_eq(|| false);
    let refusal = match () {
        _ if store.tables.is_example(Area::Line) && !store.tables.is_example(Area::Shop) => {
            Some(t("line-to-route.example"))
        }
        _ if !shown.breaches.is_empty() => Some(t("line-to-route.broken")),
        _ => None,
    };

    let form = |report: &Rc<ScheduleReport>, steps: &[Standard]| {
        let tied = steps.iter().position(|standard| Some(&standard.step) == store.line.step.as_ref());
        let step = chosen_step.or(tied).unwrap_or(0).min(steps.len() - 1);
        let operation = &report.operations[steps[step].operation];
        let teams = report.eligible(operation).to_vec();
        let team = chosen_team.filter(|team| teams.contains(team)).unwrap_or(operation.team);
        let (staffing, efficiency) = staffing(shown, *sets_efficiency);
        let was = steps[step].piece_time(report, &store.tables).map_or("–".into(), minutes);
        let change = [
            ("minutes", minutes(staffing.piece_time).into()),
            ("was", was.into()),
            ("team", (&report.teams[team].name).into()),
            ("people", people(staffing.people).into()),
            ("had", report.teams[team].people.into()),
        ];
        let onapply = {
            let (store, gate) = (store.clone(), gate.clone());
            let report = report.clone();
            let standard = steps[step].clone();
            move |()| apply(&store, &gate, report.clone(), standard.clone(), team, staffing)
        };
        let step_names: Vec<_> = steps.iter().map(|standard| name(Some(&standard.step))).collect();
        let team_names: Vec<_> = teams.iter().map(|&team| report.teams[team].name.clone()).collect();
        let team_at = teams.iter().position(|&other| other == team).unwrap_or(0);
        let (set_step, set_team, set_efficiency) =
            (chosen_step.setter(), chosen_team.setter(), sets_efficiency.setter());
        html! {
            <>
                <div class="controls">
                    <Select label={t("review-step")} options={step_names} selected={step} onselect={move |at| set_step.set(Some(at))} />
                    <Select label={t("schedule-team")} options={team_names} selected={team_at} onselect={move |at: usize| set_team.set(Some(teams[at]))} />
                    <SubmitButton primary=true label={t("line-to-route")} disabled={!is_current || job.running || refusal.is_some()} onclick={onapply} />
                </div>
                if let Some(refusal) = &refusal {
                    <p class="callout" role="status">{refusal}</p>
                } else {
                    <p>{t_with("line-to-route.change", &change)}</p>
                    <Check label={t_with("line-to-route.efficiency", &[("share", language().percent(efficiency, 1).into())])}
                        checked={*sets_efficiency} onchange={move |on| set_efficiency.set(on)} />
                }
                {gate.view()}
            </>
        }
    };
    html! {
        <Card title={t("line-tab-route")}>
            if let Some((report, steps)) = job.report.as_ref().zip(steps.as_deref()).filter(|(_, steps)| !steps.is_empty()) {
                {form(report, steps)}
            } else if !job.faults.is_empty() {
                <FaultList faults={job.faults.clone()} title={t("line-to-route.faulty")} />
            } else if !job.running {
                <p class="hint">{t("line-to-route.no-routes")}</p>
            }
        </Card>
    }
}

/// Also gives the efficiency at which those people make just what the line does.
fn staffing(shown: &Shown, sets_efficiency: bool) -> (Staffing, f64) {
    let piece_time: f64 = shown.sketch.tasks.iter().map(|task| task.time).sum();
    let people = (shown.score.workers + shown.score.facilitators).max(1);
    let efficiency = shown.hourly(shown.solution.balance.cycle) / 60.0 * piece_time / f64::from(people);
    (Staffing { piece_time, people, efficiency: sets_efficiency.then_some(efficiency) }, efficiency)
}

fn apply(store: &Store, gate: &Gate, report: Rc<ScheduleReport>, standard: Standard, team: usize, staffing: Staffing) {
    let text = t_with("line-to-route.done", &[("step", name(Some(&standard.step)).into())]);
    let (store, step) = (store.clone(), standard.step.clone());
    let staff = move |tables: &mut Tables| standard.staff(&report, team, staffing, tables);
    gate.submit(Kind::Teams, staff.clone(), move || {
        store.edit(move |project| {
            staff(&mut project.tables);
            project.tie_line_to(step);
        });
        notify(Notice::done(text).with_action(t("learning-open-schedule"), || Page::Schedule.go(false)));
    });
}
