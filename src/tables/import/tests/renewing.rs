use std::collections::BTreeSet;

use super::*;

fn tables(texts: &[&str]) -> Tables {
    let files: Vec<_> = texts.iter().map(|text| file("a.csv", text)).collect();
    import(&files, &Options::default()).tables
}

fn type_in(tables: &mut Tables, kind: Kind, cells: &[(&str, &str)]) {
    tables.edit(kind).push(cells.iter().map(|&(key, cell)| (key, cell.into())));
}

fn renewed(current: &Tables, imported: &Tables, dropped: &[&str]) -> String {
    let dropped: BTreeSet<_> = dropped.iter().map(|&lot| lot.into()).collect();
    let renewal = Renewal::between(current, imported).unwrap();
    let mut current = current.clone();
    renewal.clear_out(&dropped, &mut current);
    let mut merged = merge(&current, imported, Mode::Replace);
    renewal.settle(&dropped, &current, &mut merged);
    show(&merged)
}

#[test]
fn the_next_mornings_export_has_five_new_five_gone_and_three_changed() {
    let first = read(include_bytes!("../../../../tests/workbooks/day-1.xlsx")).tables;
    let second = read(include_bytes!("../../../../tests/workbooks/day-2.xlsx")).tables;
    let Renewal { new, gone, typed, changed, unchanged } = Renewal::between(&first, &second).unwrap();
    assert_eq!([new.len(), gone.len(), typed.len(), changed.len(), unchanged], [5, 5, 0, 3, 52]);
}

#[test]
fn changes_are_listed_field_by_field() {
    let current = tables(&["lot,time,due,Colour\nA,5,10,Red\nB,6,20,"]);
    let renewal = Renewal::between(&current, &tables(&["lot,due,time\na,15,5.0\nB,20,6"])).unwrap();
    let cells: Vec<_> = renewal.changed[0].cells.iter().map(|cell| [&cell.key, &cell.before, &cell.after]).collect();
    assert_eq!(cells, [["due", "10", "15"], ["Colour", "Red", ""]]);
    assert_eq!((renewal.changed.len(), renewal.unchanged), (1, 1));
}

#[test]
fn a_typed_order_stays_with_its_times_until_it_is_dropped_or_the_file_has_it() {
    let mut current = tables(&["lot,due\nA,1\nB,2", "lot,team,time\nA,T,5\nB,T,6"]);
    type_in(&mut current, Kind::Lots, &[("lot", "Rush"), ("after", "A;B")]);
    type_in(&mut current, Kind::Times, &[("lot", "Rush"), ("time", "7")]);
    let fresh = tables(&["lot,due\nB,2", "lot,team,time\nB,T,8"]);
    assert_eq!(
        renewed(&current, &fresh, &[]),
        "lots: lot,due,after / B,2 / Rush,,B\ntimes: lot,team,time / B,T,8 / Rush,,7"
    );
    assert_eq!(renewed(&current, &fresh, &["Rush"]), show(&fresh));
    let entered = tables(&["lot,due\nRUSH,9"]);
    assert_eq!(renewed(&current, &entered, &[]), "lots: lot,due / RUSH,9\ntimes: lot,team,time / Rush,,7");
}

#[test]
fn orders_that_have_gone_take_their_rows_and_leave_their_familys() {
    let plan = "lot,team,position,pinned\nA,T,1,1\nB,T,2,0\nC,T,3,0";
    let current = tables(&["lot,family,time\nA,F,1\nB,C,1\nC,F,1", plan, "from,to,time\nA,B,5\nF,C,9"]);
    assert_eq!(
        renewed(&current, &tables(&["lot,family,time\nB,C,1"]), &[]),
        "lots: lot,family,time / B,C,1\nsetups: from,to,time / F,C,9\nplan: lot,team,position,pinned / B,T,2,0"
    );
}
