//! What is handed out has to hold when it comes back: a plan as a file, and a shortage list as deliveries.

use std::collections::BTreeMap;
use std::rc::Rc;

use jiff::civil::{DateTime, datetime};

use super::shortages::shortage_sheet;
use super::shown::Shown;
use super::words::set_language;
use super::workbook::{operations, workbook};
use crate::fault::{Arg, Faults};
use crate::i18n::Language;
use crate::jobs::run;
use crate::jobs::schedule::{ScoreJob, SolveJob};
use crate::report::ScheduleReport;
use crate::review::{Hold, Holds};
use crate::search::{Budget, Rng};
use crate::shop::Method;
use crate::tables::export::{Cell, csv, xlsx};
use crate::tables::import::{File, Options, import};
use crate::tables::shop::decisions::{Commitments, ScheduleSettings};
use crate::tables::shop::plan_in_table;
use crate::tables::{Kind, Tables, clean_csv};

const MONDAY: DateTime = datetime(2027, 3, 1, 8, 0, 0, 0);

fn tables(files: &[(Kind, &str)]) -> Tables {
    files.iter().map(|&(kind, text)| (kind, clean_csv(kind, text))).collect()
}

fn solve(tables: &Tables, start: Option<DateTime>) -> Result<ScheduleReport, Faults> {
    let settings = ScheduleSettings { method: Method::Fifo, start, ..ScheduleSettings::default() };
    run(&SolveJob { tables: tables.clone(), settings, budget: Budget::iterations(0), ..SolveJob::default() })
}

/// Its teams have the names of tables, which their sheets then have too.
fn random_shop(rng: &mut Rng) -> Tables {
    let mut lots = String::from("lot,model,family,quantity,due,customer,split,made:Cut");
    for lot in 0..rng.between(2, 6) {
        let (quantity, due, split) = (10 * rng.between(4, 150), rng.between(100, 9000), rng.between(1, 2));
        let made = if rng.chance(0.15) { "10" } else { "" };
        lots += &format!("\nL{lot},Boot,F{},{quantity},{due},Acme,{split},{made}", rng.below(2));
    }
    let needs = if rng.chance(0.5) { "Last" } else { "" };
    let routes = format!("model,step,piece_time,needs\nBoot,Cut,0.37,\nBoot,Sew,1.1,{needs}");
    let teams = "team,stage\nRoutes,Cut\nLots,Sew\nShifts,Sew\nTeam 4,Sew";
    let mut tables = tables(&[(Kind::Lots, &lots), (Kind::Routes, &routes), (Kind::Teams, teams)]);
    if !needs.is_empty() {
        tables.insert(Kind::Resources, clean_csv(Kind::Resources, "resource,count\nLast,2"));
    }
    tables
}

/// The shop's first plan, with steps moved, split and pinned.
fn random_decisions(rng: &mut Rng, tables: Tables, start: Option<DateTime>) -> ScoreJob {
    let mut report = solve(&tables, start).unwrap();
    let settings = ScheduleSettings { start, ..ScheduleSettings::default() };
    let mut job = ScoreJob { tables, settings, plan: Some(report.plan()), ..ScoreJob::default() };
    for _ in 0..6 {
        let index = rng.below(report.operations.len());
        let operation = report.operations[index];
        let team = report.eligible(&operation)[rng.below(report.eligible(&operation).len())];
        let is_whole = operation.part.is_none();
        let may_split = is_whole && report.tasks[operation.task].split.is_some() && team != operation.team;
        let plan = match may_split {
            true => report.plan_with_split(index, team, 13.0),
            false => report.plan_with_move(index, if is_whole { team } else { operation.team }, rng.below(3)),
        };
        job.plan = plan.ok().or(job.plan);
        report = run(&job).unwrap();
    }
    let mut holds = Holds::default();
    for (index, operation) in report.operations.iter().enumerate() {
        let date = Hold::Date((operation.start + rng.below(900) as f64).round());
        holds.set(index, [Some(Hold::Place), Some(date), None, None][rng.below(4)]);
    }
    job.plan = Some(report.plan());
    job.commitments.pins = holds.pins(&report);
    job
}

/// Each operation's lot, step, team, pieces, turn, start and pin.
fn described(report: &ScheduleReport) -> Vec<String> {
    let holds = Holds::of(report, &[]);
    let line = |(index, operation): (usize, &crate::report::Operation)| {
        let names = [&report.lots[operation.lot].name, report.step_of(operation), &report.teams[operation.team].name];
        format!(
            "{names:?} {:?} {:?} {:.4} {:?}",
            report.pieces(operation),
            operation.turn,
            operation.start,
            holds.get(index)
        )
    };
    report.operations.iter().enumerate().map(line).collect()
}

#[test]
fn an_exported_plan_loads_back_as_the_same_plan() {
    // Plans with place pins, date pins, split steps, turns and work in hand.
    let mut seen = [0; 5];
    for seed in 0..200 {
        let mut rng = Rng::new(seed);
        let start = rng.chance(0.7).then_some(MONDAY);
        let shop = random_shop(&mut rng);
        let job = random_decisions(&mut rng, shop, start);
        let shown = Shown::new(Rc::new(run(&job).unwrap()));
        let expected = described(&shown);
        let has = [
            job.commitments.pins.iter().any(|pin| pin.position > 0),
            !shown.pinned_dates.is_empty(),
            shown.operations.iter().any(|operation| operation.part.is_some()),
            shown.operations.iter().any(|operation| operation.turn.is_some()),
            shown.operations.iter().any(|operation| operation.made.is_some()),
        ];
        seen.iter_mut().zip(has).for_each(|(count, has)| *count += usize::from(has));

        let language = Language::ALL[rng.below(2)];
        set_language(language);
        let files = [
            ("a.csv", csv(&operations(&shown, None), language).into_bytes()),
            ("a.xlsx", xlsx(&workbook(&shown, 0.0), language).unwrap()),
        ];
        for (name, bytes) in files {
            let case = format!("seed {seed}, {name}");
            let import = import(&[File { name: name.into(), bytes: bytes.into() }], &Options::default());
            assert_eq!((&import.faults, &import.questions), (&vec![], &vec![]), "{case}");
            assert_eq!(import.tables.iter().map(|(kind, _)| kind).collect::<Vec<_>>(), [Kind::Plan], "{case}");
            let mut loaded = ScoreJob { plan: None, commitments: Commitments::default(), ..job.clone() };
            loaded.tables.insert(Kind::Plan, import.tables.get(Kind::Plan).unwrap().clone());
            assert_eq!(described(&run(&loaded).unwrap()), expected, "{case}");

            // As the page takes it over.
            let (plan, pins) = plan_in_table(&loaded.tables, start).unwrap();
            let table = loaded.tables.edit(Kind::Plan);
            (0..table.rows.len()).for_each(|row| table.set(row, "pinned", ""));
            assert_eq!(Holds::of(&run(&loaded).unwrap(), &[]), Holds::default(), "{case}");
            assert_eq!(pins.len(), job.commitments.pins.len(), "{case}");
            assert!(pins.iter().all(|pin| job.commitments.pins.contains(pin)), "{case}");
            (loaded.plan, loaded.commitments.pins) = (Some(plan), pins);
            assert_eq!(described(&run(&loaded).unwrap()), expected, "{case}");
        }
    }
    assert!(seen.iter().all(|&count| count >= 20), "{seen:?}");
}

#[test]
fn a_row_that_is_not_pinned_is_free_whatever_its_date() {
    let plan = "lot,team,position,pinned,pinned_to\na,Red,1,,2027-03-04\nb,Red,2,0,soon";
    let tables = tables(&[(Kind::Lots, "lot,time\na,5\nb,5"), (Kind::Plan, plan)]);
    assert_eq!(plan_in_table(&tables, None).unwrap().1, []);
    assert_eq!(run(&ScoreJob { tables, ..ScoreJob::default() }).unwrap().metrics.makespan, 10.0);
}

#[test]
fn a_table_of_pins_alone_is_no_plan() {
    assert_eq!(plan_in_table(&tables(&[(Kind::Plan, "lot,team,position,pinned\na,Red,3,1")]), None), None);
}

/// Orders that share three materials, may be split, and may wait for each other.
fn random_order_book(rng: &mut Rng) -> Tables {
    let mut lots = String::from("lot,model,quantity,due,split,after");
    for lot in 0..rng.between(2, 12) {
        let after = if lot > 0 && rng.chance(0.2) { format!("L{}", rng.below(lot)) } else { String::new() };
        let (model, quantity, due, split) = (rng.below(3), rng.between(1, 300), rng.below(5000), rng.between(1, 2));
        lots += &format!("\nL{lot},M{model},{quantity},{due},{split},{after}");
    }
    let mut routes = String::from("model,step,piece_time");
    let mut bills = String::from("model,material,per_piece,step");
    let mut supplies = String::from("material,quantity,date");
    for at in 0..3 {
        routes += &format!("\nM{at},Cut,1\nM{at},Sew,2");
        for _ in 0..rng.between(1, 3) {
            let (material, per_piece) = (rng.below(3), rng.between(1, 20_000) as f64 / 1e4);
            bills += &format!("\nM{at},S{material},{per_piece},{}", ["Cut", "Sew"][rng.below(2)]);
        }
        for _ in 0..rng.below(3) {
            supplies += &format!("\nS{at},{},{}", rng.below(500), rng.below(2) * rng.below(3000));
        }
    }
    let teams = "team,stage\nKnife,Cut\nOne,Sew\nTwo,Sew";
    tables(&[
        (Kind::Lots, &lots),
        (Kind::Routes, &routes),
        (Kind::Teams, teams),
        (Kind::Materials, &bills),
        (Kind::Supplies, &supplies),
    ])
}

/// What the planner is told to buy, as it is written: by the list, or where no order can be planned, by the faults.
fn told_to_buy(tables: &Tables) -> BTreeMap<String, f64> {
    let written = |quantity: f64| Language::English.parse_number(&Language::English.number_up_to(quantity, 2)).unwrap();
    match solve(tables, None) {
        Ok(report) => {
            let rows = shortage_sheet(&Shown::new(Rc::new(report))).unwrap_or_default().rows;
            let buy = Cell::from(Language::English.t("review-shortages.buy"));
            let line = |row: Vec<Cell>| match &row[..] {
                [Cell::Text(name), what, _, Cell::Number(quantity), _] if *what == buy => {
                    Some((name.clone(), written(*quantity)))
                }
                _ => None,
            };
            rows.into_iter().filter_map(line).collect()
        }
        Err(faults) => {
            let totals = faults.iter().filter(|fault| fault.message.id == "shop-lacks-in-all");
            let line = |fault: &crate::fault::Fault| match &fault.message.args[..] {
                [(_, Arg::Text(name)), (_, Arg::Number(quantity))] => (name.clone(), written(*quantity)),
                other => panic!("{other:?}"),
            };
            totals.map(line).collect()
        }
    }
}

#[test]
fn buying_what_is_listed_covers_every_order_and_buying_less_does_not() {
    // Order books that can be planned in full, in part and not at all.
    let mut seen = [0; 3];
    for seed in 0..500 {
        let tables = random_order_book(&mut Rng::new(seed));
        let list = told_to_buy(&tables);
        seen[solve(&tables, None).map_or(2, |report| usize::from(!report.left_out.is_empty()))] += 1;
        let is_covered = |skimped: Option<&String>| {
            let mut tables = tables.clone();
            for (material, quantity) in &list {
                let quantity = quantity - if skimped == Some(material) { 0.01 } else { 0.0 };
                tables
                    .edit(Kind::Supplies)
                    .push([("material", material.clone()), ("quantity", format!("{quantity:.2}"))]);
            }
            solve(&tables, None).is_ok_and(|report| report.left_out.is_empty())
        };
        assert!(is_covered(None), "seed {seed}: {list:?}");
        assert!(list.keys().all(|material| !is_covered(Some(material))), "seed {seed}: {list:?}");
    }
    assert!(seen.iter().all(|&count| count >= 10), "{seen:?}");
}
