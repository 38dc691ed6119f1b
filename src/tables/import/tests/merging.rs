use super::*;
use crate::i18n::Language;
use crate::tables::Example;
use crate::tables::export::{routes_template, template, xlsx};

fn example() -> Tables {
    let files = &[
        (Kind::Lots, "lot,family\n1,Easy"),
        (Kind::Curves, "team,family\nT,Easy"),
        (Kind::Plan, "lot,team\n1,T"),
        (Kind::Tasks, "task\n1"),
    ];
    Example { key: "example", files }.tables()
}

fn bring(current: &Tables, text: &str, mode: Mode) -> Tables {
    joined(current, &read(text).tables, mode)
}

fn joined(current: &Tables, imported: &Tables, mode: Mode) -> Tables {
    let mut merged = merge(current, imported, mode);
    merged.leave_examples(current);
    merged
}

fn kinds(tables: &Tables) -> Vec<Kind> {
    tables.iter().map(|(kind, _)| kind).collect()
}

#[test]
fn examples_give_way_to_the_planners_lots() {
    let after = |text| kinds(&bring(&example(), text, Mode::Add));
    assert_eq!(after("lot,family,quantity\nA,easy,5"), [Kind::Lots, Kind::Tasks]);
    assert_eq!(after("lot,family,quantity\nA,Boots,5"), [Kind::Lots, Kind::Tasks]);
    assert_eq!(after("lot,family,time\nA,Easy,5"), [Kind::Lots, Kind::Tasks]);
    assert_eq!(bring(&example(), "lot,time\nA,5", Mode::Add).row_count(Kind::Lots), 1);
}

#[test]
fn lots_and_curves_may_come_in_either_order() {
    let [lots, curves] = ["lot,family,quantity\nA,Easy,5", "team,family,k,p,r\nU,Easy,1,2,3"];
    let one_by_one = |first, second| show(&bring(&bring(&example(), first, Mode::Replace), second, Mode::Replace));
    let together = import(&[file("a.csv", lots), file("b.csv", curves)], &Options::default());
    assert_eq!(one_by_one(lots, curves), show(&joined(&example(), &together.tables, Mode::Replace)));
    assert_eq!(one_by_one(curves, lots), one_by_one(lots, curves));
}

#[test]
fn added_rows_line_up_by_column() {
    let merged = bring(&read("lot,time\nA,1").tables, "due,lot\n9,B", Mode::Add);
    assert_eq!(show(&merged), "lots: lot,time,due / A,1 / B,,9");
}

#[test]
fn times_alone_bring_their_lots() {
    let merged = bring(&Tables::default(), "lot,team,time\nA,T,1\na,U,2\nB,T,3", Mode::Replace);
    assert_eq!(show(&merged.only(&[Kind::Lots])), "lots: lot / A / B");
}

#[test]
fn every_template_imports_with_its_rows_alone() {
    for (area, language) in Area::ALL.into_iter().flat_map(|area| Language::ALL.map(|language| (area, language))) {
        let sheets = template(area, language);
        let import = read_with(xlsx(&sheets, language).unwrap(), &Options { area, ..Options::default() });
        clean(&import);
        let merged = merge(&Tables::default(), &import.tables, Mode::Replace);
        let filled = area.kinds().iter().zip(&sheets).filter(|(_, sheet)| !sheet.rows.is_empty());
        assert_eq!(kinds(&merged), filled.map(|(&kind, _)| kind).collect::<Vec<_>>(), "{}", show(&merged));
        assert_eq!(
            crate::jobs::run(&crate::jobs::files::CheckTables { areas: vec![area], tables: merged }),
            Ok(vec![])
        );
    }
}

#[test]
fn the_routes_template_can_be_planned_as_it_is() {
    for language in Language::ALL {
        let import = read(xlsx(&routes_template(language), language).unwrap());
        clean(&import);
        let tables = merge(&Tables::default(), &import.tables, Mode::Replace);
        assert_eq!(kinds(&tables), [Kind::Lots, Kind::Teams, Kind::Routes, Kind::Ramps, Kind::Resources]);
        assert_eq!(crate::jobs::run(&crate::jobs::files::CheckTables { areas: vec![Area::Shop], tables }), Ok(vec![]));
    }
}
