use jiff::civil::datetime;

use super::quote::{Delay, Quote};
use super::*;
use crate::jobs::{run, run_on_threads};
use crate::report::ScheduleReport;
use crate::search::Budget;
use crate::shop::{Goal, Method, Status};
use crate::tables::Kind::{self, Curves, Lots, Progress, Setups, Shifts, Teams, Times};
use crate::tables::shop::EXAMPLES;
use crate::tables::shop::decisions::{CarryOver, ScheduleSettings};
use crate::tables::{Tables, clean_csv};

pub fn tables(files: &[(Kind, &str)]) -> Tables {
    files.iter().map(|&(kind, text)| (kind, clean_csv(kind, text))).collect()
}

pub fn job(tables: Tables, goal: Goal, method: Method) -> SolveJob {
    let settings = ScheduleSettings { goal, method, ..ScheduleSettings::default() };
    SolveJob { tables, settings, budget: Budget::iterations(20), ..SolveJob::default() }
}

fn order(report: &ScheduleReport) -> String {
    report.plan().queues.iter().map(|queue| queue.lots.concat()).collect::<Vec<_>>().join(" ")
}

fn cents(value: f64) -> f64 {
    (value * 100.0).round() / 100.0
}

/// The values were recomputed with SciPy from the data of Anzanello and Fogliatto (2011).
#[test]
fn the_shoe_plant_has_the_checked_values() {
    let rows = run(&CompareJob { tables: EXAMPLES[0].tables(), ..CompareJob::default() }).unwrap().rows;
    let found: Vec<_> =
        rows.iter().map(|row| (cents(row.metrics.makespan), cents(row.metrics.total_completion))).collect();
    assert_eq!((rows[0].method, found[0].0), (None, 15_282.38));
    assert_eq!(
        found[1..5],
        [(15_273.49, 606_477.40), (14_727.65, 583_059.67), (15_355.56, 606_366.88), (15_965.50, 635_889.38)]
    );
}

#[test]
fn best_proves_the_shoe_plants_total_completion_and_nears_its_makespan() {
    let solve =
        |goal| run(&SolveJob { budget: Budget::iterations(100), ..job(EXAMPLES[0].tables(), goal, Method::Best) });
    let total = solve(Goal::TotalCompletion).unwrap();
    let makespan = solve(Goal::Makespan).unwrap();
    assert_eq!((cents(total.value), total.optimal), (572_029.86, true));
    assert!((14_464.01..=14_468.89).contains(&makespan.bound) && (14_468.87..14_475.0).contains(&makespan.value));
}

#[test]
fn each_simple_rule_takes_its_lot_first() {
    let lots = (Lots, "lot,due,weight\na,90,1\nb,99,1\nc,99,1\nd,99,9\ne,50,1\nf,55,1\ng,99,1");
    let times = "lot,stage,time\na,1,5\na,2,9\nb,1,2\nb,2,9\nc,1,40\nd,1,6\ne,1,4\nf,1,5\nf,2,15\ng,1,5\ng,2,8\ng,3,8";
    let shop = tables(&[lots, (Times, times)]);
    use Method::*;
    let first = |method| order(&run(&job(shop.clone(), Goal::Makespan, method)).unwrap()).remove(0);
    let rules = [Fifo, Spt, Lpt, Lso, Lrm, Mwkr, Swkr, Mopr, Edd, Ms, Wspt];
    assert_eq!(rules.map(first).iter().collect::<String>(), "abcfgcegefd");
}

/// p̄ = 20, so at t = 0: a = 1/10·e^(−90/20), b = 2/20·e^(−10/20) and c = 1/30.
#[test]
fn atc_explains_its_choice() {
    let lots = tables(&[(Lots, "lot,time,due,weight\na,10,100,1\nb,20,30,2\nc,30,20,1")]);
    let SolveJob { tables, settings, .. } = job(lots, Goal::WeightedTardiness, Method::Atc);
    let choices = run(&ExplainJob { tables, settings, lot: "b".into(), ..ExplainJob::default() }).unwrap().choices;
    let expected = [(1, 0.1 * (-0.5f64).exp()), (2, 1.0 / 30.0), (0, 0.1 * (-4.5f64).exp())];
    assert_eq!((choices.len(), choices[0].time, choices[0].waiting), (1, 0.0, 3));
    for (candidate, (lot, index)) in choices[0].candidates.iter().zip(expected) {
        let product: f64 = candidate.terms.iter().map(|term| term.1).product();
        assert!(candidate.lot == lot && (candidate.index - index).abs() < 1e-12 && (product - index).abs() < 1e-12);
    }
}

#[test]
fn far_due_dates_do_not_underflow() {
    let lots = tables(&[(Lots, "lot,time,due\na,1,9000000\nb,1,8000000\nc,1,7000000")]);
    assert_eq!(order(&run(&job(lots, Goal::WeightedTardiness, Method::Atc)).unwrap()), "cba");
}

/// a is shorter overall, but b reaches the second stage first: MM-FT1 then takes b first, and MM-FT3 does not.
#[test]
fn mm_ft_re_sorts_by_arrival_or_keeps_its_order() {
    let times = (Times, "lot,stage,time\na,1,8\na,2,1\nb,1,2\nb,2,9");
    let setups = (Setups, "from,to,time,stage\na,b,3,2\nb,a,4,2");
    let shop = tables(&[(Lots, "lot\na\nb"), (Teams, "team,stage\nX,1\nY,1\nZ,2"), times, setups]);
    let solve = |method| run(&job(shop.clone(), Goal::MeanFlow, method)).map(|report| (order(&report), report.value));
    assert_eq!(solve(Method::MmFt1), Ok(("a b ba".into(), (11.0 + 16.0) / 2.0)));
    assert_eq!(solve(Method::MmFt3), Ok(("a b ab".into(), (9.0 + 21.0) / 2.0)));
    assert_eq!(solve(Method::H1).unwrap_err()[0].message.id, "shop-needs-one-stage");
}

#[test]
fn a_lot_released_on_saturday_starts_on_monday() {
    let days = ["monday", "tuesday", "wednesday", "thursday", "friday"].map(|day| format!("{day},08:00,16:00\n"));
    let shifts = format!("day,from,to\n{}", days.concat());
    let mut job =
        job(tables(&[(Lots, "lot,time,release\na,2400,2027-03-06"), (Shifts, &shifts)]), Goal::Makespan, Method::Best);
    job.settings.start = Some(datetime(2027, 3, 1, 0, 0, 0, 0));
    let report = run(&job).unwrap();
    assert_eq!((report.operations[0].start, report.value), (7.0 * 1440.0 + 480.0, 11.0 * 1440.0 + 960.0));
    assert!(report.optimal && report.lot_times[0].work == 2400.0 && report.lot_times[0].queue == 0.0);
}

#[test]
fn a_curve_carries_over_only_when_asked_and_fades() {
    let lots = (Lots, "lot,family,model,quantity,release\na,F,M,100,0\nb,F,M,100,1000\nc,F,N,100,2000");
    let mut job = job(tables(&[lots, (Curves, "team,family,k,p,r\nA,F,1,10,50")]), Goal::Makespan, Method::Fifo);
    let fresh = run(&job).unwrap().operations;
    job.settings.carry_over = CarryOver::RampsAndCurves;
    job.settings.half_life = 1000.0 - fresh[0].end;
    let carried = run(&job).unwrap().operations;
    assert_eq!([fresh[1].experience, cents(carried[1].experience), carried[2].experience], [0.0, 50.0, 0.0]);
    assert!(carried[1].worked < fresh[1].worked && carried[2].worked == fresh[2].worked);
}

#[test]
fn replanning_plans_what_is_left_and_prefers_few_moves() {
    let lots = (Lots, "lot,time,quantity\na,10,5\nb,20,4\nc,9,1\nd,8,1");
    let mut job = job(tables(&[lots]), Goal::TotalCompletion, Method::Fifo);
    job.previous = Some(run(&job).unwrap().plan());
    job.settings.method = Method::Best;
    job.tables = tables(&[lots, (Progress, "lot,pieces\na,5\nb,3")]);
    let free = run(&job).unwrap();
    assert_eq!((order(&free), free.moved, free.operations[0].end), ("bdc".into(), 1, 5.0));
    job.commitments.move_cost = 2.0;
    assert_eq!(order(&run(&job).unwrap()), "bcd");
}

#[test]
fn frozen_lots_stay_where_they_are() {
    let mut job = job(EXAMPLES[2].tables(), Goal::WeightedTardiness, Method::Lpt);
    let before = run(&job).unwrap();
    job.commitments.pins = before.pins(|operation| operation.start < 600.0);
    job.settings.method = Method::Best;
    let after = run(&job).unwrap();
    assert_eq!(after.pins(|operation| operation.status == Status::Pinned), job.commitments.pins);
    assert!(after.value < before.value);
}

#[test]
fn a_plan_survives_edits_to_the_tables() {
    let before = run(&job(tables(&[(Lots, "lot,time\na,3\nb,2\nc,1")]), Goal::Makespan, Method::Spt)).unwrap();
    let tables = tables(&[(Lots, "lot,time\nd,1\na,3\nc,1")]);
    let after = run(&ScoreJob { tables, plan: Some(before.plan()), ..ScoreJob::default() }).unwrap();
    let warnings: Vec<_> = after.warnings.iter().map(|warning| warning.message.id.as_str()).collect();
    assert_eq!((order(&after), warnings), ("cad".into(), vec!["shop-plan-dropped", "shop-plan-added"]));
}

#[test]
fn a_limit_on_runs_is_kept_or_refused() {
    let lots = (Lots, "lot,time,complexity\na,1,x\nb,2,x\nc,3,x\nd,9,y");
    let mut job = job(tables(&[lots]), Goal::TotalCompletion, Method::Best);
    job.settings.most_in_a_row = Some(2);
    assert_eq!(order(&run(&job).unwrap()), "abdc");
    job.settings.most_in_a_row = Some(1);
    let fault = run(&job).unwrap_err().remove(0);
    assert_eq!((fault.infeasible, fault.message.id.as_str()), (true, "shop-runs-impossible"));
}

#[test]
fn a_quote_fills_a_gap_or_names_what_it_delays() {
    let tables = tables(&[(Lots, "lot,time,release,due\na,10,0,12\nb,10,20,99")]);
    let plan = Some(run(&job(tables.clone(), Goal::Makespan, Method::Fifo)).unwrap().plan());
    let lot = vec![("lot".into(), "new".into()), ("time".into(), "8".into())];
    let Quote { gentle, rush } = run(&QuoteJob { tables, plan, lot, ..QuoteJob::default() }).unwrap();
    assert_eq!((gentle.completion, gentle.delays), (18.0, vec![]));
    assert_eq!(
        (rush.completion, rush.delays),
        (8.0, vec![Delay { lot: "a".into(), minutes: 8.0, becomes_late: true }])
    );
}

#[test]
fn a_quote_keeps_to_the_limit_on_runs() {
    let tables = tables(&[(Lots, "lot,time,complexity\na,10,hard\nb,10,easy")]);
    let plan = Some(run(&job(tables.clone(), Goal::Makespan, Method::Fifo)).unwrap().plan());
    let lot = [("lot", "new"), ("time", "8"), ("complexity", "hard")].map(|(key, text)| (key.into(), text.into()));
    let settings = ScheduleSettings { most_in_a_row: Some(1), ..ScheduleSettings::default() };
    let quote = run(&QuoteJob { tables, plan, lot: lot.into(), settings, ..QuoteJob::default() }).unwrap();
    assert_eq!((quote.rush.completion, quote.rush.delays), (28.0, vec![]));
}

#[test]
fn the_trade_off_has_a_plan_as_good_as_each_rule_on_tardiness_and_on_saturation() {
    let job = TradeOffJob { tables: EXAMPLES[1].tables(), budget: Budget::iterations(80), ..TradeOffJob::default() };
    let points = run(&job).unwrap().points;
    let (rules, ours) = points.split_at(2);
    for rule in rules {
        assert!(ours.iter().any(|point| point.weighted_tardiness <= rule.weighted_tardiness));
        assert!(ours.iter().any(|point| point.saturation <= rule.saturation));
    }
}

#[test]
fn lanes_give_a_report_that_is_repeatable_and_survives_json() {
    let job = job(EXAMPLES[2].tables(), Goal::MeanFlow, Method::Best);
    let report = run_on_threads(&job, 2, false, &|_| {}).unwrap();
    assert_eq!(report, run_on_threads(&job, 2, false, &|_| {}).unwrap());
    assert!(report.bound <= report.value && report.value <= run(&job).unwrap().value);
    assert_eq!(serde_json::from_str::<ScheduleReport>(&serde_json::to_string(&report).unwrap()).unwrap(), report);
}

#[test]
fn the_first_plan_is_the_quick_one_or_a_better_previous_one() {
    let solve = job(EXAMPLES[0].tables(), Goal::Makespan, Method::Best);
    let quick = run(&FirstPlanJob(solve.clone())).unwrap();
    let searched = run(&solve).unwrap();
    assert!(quick.bound <= searched.value && searched.value < quick.value);
    let resumed = run(&FirstPlanJob(SolveJob { previous: Some(searched.plan()), ..solve })).unwrap();
    assert_eq!(resumed.plan(), searched.plan());
}
