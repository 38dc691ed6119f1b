//! Steps that teams share.

use super::routes::{board, catch_up_on_plan, worked_on};
use super::*;

const VERSION_3: &str = include_str!("../../../tests/data/floor-3.json");

/// Ana stitches 40 pairs and Bia, with two people, 80, both in 80 minutes. Caio then packs them.
fn worked(taps: &[(i32, &str, usize, Action)]) -> (Project, Dispatch) {
    let tables = [
        (Kind::Lots, "lot,model,quantity\nx,Derby,120"),
        (Kind::Routes, "model,step,piece_time,split,min_split\nDerby,Stitch,2,2,10\nDerby,Pack,1,,"),
        (Kind::Teams, "team,stage,people\nAna,Stitch,1\nBia,Stitch,2\nCaio,Pack,1"),
    ];
    let job =
        SolveJob { tables: tables.into_iter().map(|(kind, text)| (kind, clean_csv(kind, text))).collect(), ..job() };
    let mut project = project_of(&job, Log::default());
    project.plan.hold(run(&SolveJob { budget: Budget::iterations(200), ..job }).unwrap().plan());
    worked_on(project, taps)
}

#[test]
fn the_third_version_of_the_file_stays_readable() {
    let parcel = Parcel::read(VERSION_3).unwrap();
    assert_eq!(Parcel::read(&parcel.write()).as_ref(), Ok(&parcel));
    let sheets = parcel.plan.unwrap().sheets;
    assert_eq!((sheets[0].tickets[0].quantity, sheets[0].tickets[0].part_of), (Some(300.0), Some(420.0)));
    assert_eq!(board(&sheets[0], &parcel.entries), ["x Close 30"]);
    assert!(board(&sheets[1], &parcel.entries).is_empty());
}

#[test]
fn each_part_has_its_own_ticket_and_is_replanned_from_its_own_count() {
    let taps = [(0, "Ana", 0, Start), (0, "Bia", 0, Start), (60, "Bia", 0, Finish), (60, "Ana", 0, Count(10))];
    let (mut project, dispatch) = worked(&taps);
    let tickets = dispatch.sheets.iter().map(|sheet| (sheet.tickets[0].quantity, sheet.tickets[0].part_of));
    let expected = [(Some(40.0), Some(120.0)), (Some(80.0), Some(120.0)), (Some(120.0), None)];
    assert_eq!(tickets.collect::<Vec<_>>(), expected);

    catch_up_on_plan(&mut project, 60);
    let ends: Vec<_> =
        solve(&project).operations.iter().map(|operation| (operation.team, operation.made, operation.end)).collect();
    assert_eq!(ends, [(0, Some(10.0), 60.0), (2, None, 180.0)]);
}

#[test]
fn a_lot_is_short_only_if_its_parts_counts_add_up_to_less() {
    let missing = |taps: &[_]| {
        let (mut project, _) = worked(taps);
        caught_up(&mut project, 80).history.shortfalls.iter().map(|shortfall| shortfall.missing).sum::<f64>()
    };
    let ana = [(80, "Ana", 0, Count(35)), (80, "Ana", 0, Finish)];
    let and_bia = |pieces| [ana, [(80, "Bia", 0, Count(pieces)), (80, "Bia", 0, Finish)]].concat();
    assert_eq!([missing(&ana), missing(&and_bia(85)), missing(&and_bia(80))], [0.0, 0.0, 5.0]);
}
