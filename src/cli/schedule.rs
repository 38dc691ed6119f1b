//! `lotwise schedule`.

use std::path::PathBuf;
use std::rc::Rc;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use jiff::civil::DateTime;
use serde_json::{Value, json};

use super::input::Input;
use super::output::{Output, columns, write_file, write_workbook};
use super::search::{SearchOptions, non_negative, positive};
use crate::calendar::date_time;
use crate::fault::{Fault, Faults};
use crate::i18n::Language::English;
use crate::jobs::review::PinnedSolveJob;
use crate::jobs::schedule::{CompareJob, Comparison, ComparisonRow, ScoreJob, SolveJob};
use crate::present::chart::Look;
use crate::present::shown::Shown;
use crate::present::workbook::workbook;
use crate::report::{Operation, ScheduleReport};
use crate::search::Clock;
use crate::shop::{Goal, LookAhead, Method};
use crate::tables::Area;
use crate::tables::shop::LeftOut;
use crate::tables::shop::decisions::{CarryOver, Commitments, ScheduleSettings};

/// How long `best` searches when no limit is given.
const DEFAULT_SECONDS: f64 = 2.0;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    input: Input,
    /// What to make as small as possible
    #[arg(long, default_value = "makespan", ignore_case = true, value_parser = goal())]
    goal: Goal,
    /// The optimiser, or a published rule
    #[arg(long, default_value = "best", ignore_case = true, value_parser = method())]
    method: Method,
    /// When the plan begins, such as 2027-03-01T06:00; shifts and dates need it
    #[arg(long)]
    start: Option<DateTime>,
    /// When the lots' totals of pieces made were taken; later counts add to them [default: the start]
    #[arg(long, value_name = "MOMENT", requires = "start")]
    totals_as_of: Option<DateTime>,
    /// Score the plan table instead of making a plan
    #[arg(long, conflicts_with = "method")]
    score: bool,
    /// Run every method that suits the data, and print their figures side by side
    #[arg(long, conflicts_with_all = ["method", "score"], num_args = 0..=1, require_equals = true)]
    #[arg(default_value_t = false, default_missing_value = "true", action = clap::ArgAction::Set, hide_default_value = true)]
    compare: bool,
    /// A setup waits for its lot to arrive
    #[arg(long)]
    setups_wait: bool,
    /// Experience of a model halves in so many minutes away from it, and carries over on curves too [default: 10080, on ramps alone]
    #[arg(long, value_name = "MINUTES", value_parser = positive)]
    half_life: Option<f64>,
    /// Every lot begins its ramp afresh
    #[arg(long, conflicts_with = "half_life")]
    no_carry_over: bool,
    /// The worked minutes in a day of a ramp [default: each team's longest usual day, or 480]
    #[arg(long, value_name = "MINUTES", value_parser = positive)]
    day_minutes: Option<f64>,
    /// Start work as late as it can be while each lot ends so many minutes before it is due
    #[arg(long, value_name = "MINUTES", value_parser = non_negative)]
    just_in_time: Option<f64>,
    /// The most lots of one complexity that a team may run in a row
    #[arg(long, value_name = "LOTS", value_parser = clap::value_parser!(u32).range(1..))]
    most_in_a_row: Option<u32>,
    /// Added to the value for each lot that follows one of the same complexity
    #[arg(long, default_value_t = 0.0, value_name = "VALUE", value_parser = non_negative)]
    repeat_penalty: f64,
    /// Added to the value for each operation moved from the plan table; with 0 that plan is only a start [default: it
    /// holds, unless a move is worth its upset]
    #[arg(long, value_name = "VALUE", value_parser = non_negative)]
    move_cost: Option<f64>,
    /// What the plan table starts within so many working days does not move at all
    #[arg(long, default_value_t = 0, value_name = "DAYS")]
    freeze_days: u32,
    /// Write the page's workbook: the orders, a summary, any shortages and a sheet for each team
    #[arg(long, value_name = "FILE.xlsx", conflicts_with = "compare")]
    workbook: Option<PathBuf>,
    /// Write the page's Gantt chart
    #[arg(long, value_name = "FILE.svg", conflicts_with = "compare")]
    chart: Option<PathBuf>,
    #[command(flatten)]
    look_ahead: LookAheadOptions,
    #[command(flatten)]
    search: SearchOptions,
}

#[derive(clap::Args)]
#[command(next_help_heading = "ATC rules")]
struct LookAheadOptions {
    /// The scale of slack, in mean processing times
    #[arg(long, default_value_t = LookAhead::default().k1, value_parser = positive)]
    k1: f64,
    /// The scale of setups, in mean setup times
    #[arg(long, default_value_t = LookAhead::default().k2, value_parser = positive)]
    k2: f64,
    /// The scale of releases, in mean processing times
    #[arg(long, default_value_t = LookAhead::default().k3, value_parser = positive)]
    k3: f64,
    /// ATCTC's complexity constant
    #[arg(long, default_value_t = LookAhead::default().kc, value_parser = positive)]
    kc: f64,
    /// Also try a grid of k1, k2 and k3, and keep the best plan
    #[arg(long)]
    search_look_ahead: bool,
}

fn goal() -> impl TypedValueParser<Value = Goal> {
    PossibleValuesParser::new(Goal::ALL.map(Goal::key))
        .map(|key| Goal::from_key(&key.to_lowercase()).unwrap_or_default())
}

fn method() -> impl TypedValueParser<Value = Method> {
    PossibleValuesParser::new(Method::ALL.iter().map(|method| method.key()))
        .map(|key| Method::from_key(&key.to_lowercase()).unwrap_or_default())
}

impl Arguments {
    fn settings(&self) -> ScheduleSettings {
        let LookAheadOptions { k1, k2, k3, kc, search_look_ahead: search } = self.look_ahead;
        ScheduleSettings {
            goal: self.goal,
            method: self.method,
            look_ahead: LookAhead { k1, k2, k3, kc, search },
            setups_ahead: !self.setups_wait,
            carry_over: match self.half_life {
                Some(_) => CarryOver::RampsAndCurves,
                None if self.no_carry_over => CarryOver::Nothing,
                None => CarryOver::Ramps,
            },
            half_life: self.half_life.unwrap_or(ScheduleSettings::default().half_life),
            origin: None,
            totals_as_of: self.totals_as_of,
            most_in_a_row: self.most_in_a_row,
            repeat_penalty: self.repeat_penalty,
            start: self.start,
            day_minutes: self.day_minutes,
            just_in_time: self.just_in_time,
        }
    }
}

pub fn run(arguments: &Arguments) -> Result<Output, Faults> {
    let clock = Clock::start();
    let tables = arguments.input.read(Area::Shop)?.tables;
    let settings = arguments.settings();
    let commitments = Commitments {
        holds: arguments.move_cost.is_none() || arguments.freeze_days > 0,
        frozen_days: arguments.freeze_days.into(),
        move_cost: arguments.move_cost.unwrap_or(0.0),
        ..Commitments::default()
    };
    let budget = arguments.search.budget(Some(DEFAULT_SECONDS));
    if arguments.compare {
        let job = CompareJob { tables, settings, commitments, previous: None, budget: Some(budget) };
        return Ok(side_by_side(&crate::jobs::run(&job)?));
    }
    let report = if arguments.score {
        crate::jobs::run(&ScoreJob { tables, settings, commitments, plan: None })?
    } else {
        let budget = budget.less_seconds(clock.seconds());
        let job = PinnedSolveJob(SolveJob { tables, settings, commitments, previous: None, budget });
        arguments.search.run_showing(&job, standing)?
    };
    let output = Output { text: text(&report), json: json(&report), warnings: report.warnings.clone() };
    write_files(arguments, report)?;
    Ok(output)
}

fn write_files(arguments: &Arguments, report: ScheduleReport) -> Result<(), Fault> {
    let shown = Shown::new(Rc::new(report));
    if let Some(path) = &arguments.workbook {
        write_workbook(path, &workbook(&shown, shown.bound))?;
    }
    if let Some(path) = &arguments.chart {
        write_file(path, Look::default().gantt(&shown, 0.0).standalone(English).as_bytes())?;
    }
    Ok(())
}

fn side_by_side(comparison: &Comparison) -> Output {
    let row = |ComparisonRow { method, value, metrics, seconds, .. }: &ComparisonRow| {
        let figures = [*value, metrics.makespan, metrics.mean_flow, metrics.total_tardiness, metrics.setup_time];
        let figures = figures.map(|figure| English.number(figure, 2));
        let name = method.map_or("plan", Method::key).to_string();
        [name].into_iter().chain(figures).chain([English.number(*seconds, 4)]).collect()
    };
    let header = ["Method", "Value", "Makespan", "Mean flow", "Tardiness", "Setups", "Seconds"].map(String::from);
    let rows: Vec<_> = [header.to_vec()].into_iter().chain(comparison.rows.iter().map(row)).collect();
    Output { text: columns(&rows), json: json!(comparison), warnings: Vec::new() }
}

fn json(report: &ScheduleReport) -> Value {
    let operation = |operation: &Operation| {
        let team = &report.teams[operation.team];
        let mut value = json!({
            "lot": report.lots[operation.lot].name,
            "step": report.step_label(operation),
            "quantity": report.pieces(operation),
            "stage": report.stages[operation.stage],
            "team": team.name,
            "start": operation.start,
            "end": operation.end,
            "setup": operation.setup,
        });
        if let Some(made) = operation.made {
            value["made"] = json!(made);
        }
        if let Some(turn) = operation.turn {
            value["turn"] = json!(turn);
        }
        if !report.detail_columns.is_empty() {
            let details = report.detail_columns.iter().zip(&report.lots[operation.lot].details);
            value["details"] = details.map(|(column, text)| (column.clone(), json!(text))).collect();
        }
        if let Some(start) = report.start {
            value["starts_at"] = json!(date_time(start, operation.start));
            value["ends_at"] = json!(date_time(start, operation.end));
        }
        value
    };
    let mut value = json!({
        "value": report.value,
        "bound": report.bound,
        "optimal": report.optimal,
        "penalty": report.penalty,
        "moved": report.moved,
        "metrics": report.metrics,
    });
    if let Some(look_ahead) = report.look_ahead {
        value["look_ahead"] = json!({ "k1": look_ahead.k1, "k2": look_ahead.k2, "k3": look_ahead.k3 });
    }
    if !report.left_out.is_empty() {
        let reasons =
            |lot: &LeftOut| lot.reasons.iter().map(|fault| English.message(&fault.message)).collect::<Vec<_>>();
        value["left_out"] =
            report.left_out.iter().map(|lot| json!({ "lot": lot.lot.name, "reasons": reasons(lot) })).collect();
    }
    if !report.history.shortfalls.is_empty() {
        value["short"] =
            report.history.shortfalls.iter().map(|lot| json!({ "lot": lot.lot, "pieces": lot.missing })).collect();
    }
    value["operations"] = report.operations.iter().map(operation).collect();
    value
}

fn text(report: &ScheduleReport) -> String {
    let number = |value: f64| English.number(value, 2);
    let moment = |minutes: f64| match report.start {
        Some(start) => date_time(start, minutes).strftime("%Y-%m-%d %H:%M").to_string(),
        None => number(minutes),
    };
    let has_routes = report.steps.iter().any(|step| !step.is_empty());
    let has_steps = has_routes || report.stages.len() > 1;
    let row = |cells: [String; 5]| cells.into_iter().skip(usize::from(!has_steps)).collect::<Vec<_>>();
    let mut rows =
        vec![row([if has_routes { "Step" } else { "Stage" }, "Team", "Lot", "Start", "End"].map(String::from))];
    rows.extend(report.operations.iter().map(|operation| {
        let team = report.teams[operation.team].name.clone();
        let name = &report.lots[operation.lot].name;
        let pieces = report.pieces(operation).filter(|&pieces| Some(pieces) != report.lots[operation.lot].quantity);
        let lot = pieces.map_or(name.clone(), |pieces| format!("{name} ({pieces} pieces)"));
        row([report.step_label(operation).into(), team, lot, moment(operation.start), moment(operation.end)])
    }));
    let held = match report.move_price > 0.0 && !report.optimal {
        true => format!("\nThe plan table holds: {} steps moved. Give --move-cost 0 to plan afresh.", report.moved),
        false => String::new(),
    };
    format!("{}\n{}{held}", columns(&rows), standing(report))
}

fn standing(report: &ScheduleReport) -> String {
    let number = |value: f64| English.number(value, 2);
    let proof = if report.optimal { "optimal".into() } else { format!("no plan is below {}", number(report.bound)) };
    let goal = English.t(&format!("shop-goal-{}", report.goal.key()));
    let penalty =
        if report.penalty > 0.0 { format!(" with penalties of {}", number(report.penalty)) } else { String::new() };
    let unit = if report.goal == Goal::LateLots { "" } else { " min" };
    format!("{goal}: {}{unit}{penalty} ({proof})", number(report.value))
}
