//! Acknowledgements, frames, and two tabs.

use super::*;
use crate::fault::Fault;
use crate::floor::frames::{self, FrameCause, Gathered, Gathering};

fn plan_for_a(desk: &FloorState, minute: i32, brief: bool) -> Parcel {
    Parcel::read(&Parcel::plan(&planned().1, &planned().1.sheets[..1], desk, at(minute), brief).write()).unwrap()
}

fn awaited(tablet: &FloorState) -> Vec<String> {
    Parcel::news(tablet, at(0)).entries.latest().map(|entry| entry.id.clone()).collect()
}

#[test]
fn the_next_plan_acknowledges_just_what_the_planner_has() {
    for brief in [false, true] {
        let taps = [(0, "A", "x", Count(200)), (9, "A", "x", Finish), (10, "A", "y", Count(5))];
        let (mut tablet, mut desk) =
            (FloorState { log: log_of("a", &taps), ..FloorState::default() }, FloorState::default());
        plan_for_a(&desk, 0, brief).deliver(&mut tablet);
        Parcel::news(&tablet, at(10)).deliver(&mut desk);
        let count = Tap { lot: "y".into(), step: String::new(), action: Count(1) };
        tablet.tap("b0", &post("A"), vec![count], &Default::default(), at(11));
        let plan = plan_for_a(&desk, 20, brief);
        assert_eq!(plan.entries.latest().count(), if brief { 1 } else { 3 });
        plan.deliver(&mut tablet);
        assert_eq!(awaited(&tablet), ["b0"]);

        // A correction of a finished lot is news again, whatever the planner has of that lot.
        tablet.correct(&Entry { action: Count(190), ..tablet.log.timeline(None)[0].clone() }, &Default::default());
        plan_for_a(&desk, 21, brief).deliver(&mut tablet);
        assert!(awaited(&tablet).contains(&"a0".into()));

        // The planner goes back to an empty backup.
        plan_for_a(&FloorState::default(), 22, brief).deliver(&mut tablet);
        assert_eq!(awaited(&tablet), ["a0", "a1", "a2", "b0"]);
    }
}

fn long_parcel(device: &str) -> Parcel {
    let taps: Vec<_> = (0..300).map(|minute| (minute * 7, "A", "x", Count(minute * minute % 97))).collect();
    Parcel { entries: log_of(device, &taps), ..Parcel::default() }
}

#[test]
fn frames_come_together_in_any_order_and_among_those_of_another_parcel() {
    let parcel = long_parcel("a");
    let frames = frames::cut(&parcel).unwrap();
    let count = frames.len();
    assert!(count > 2);
    let mut gathering = Gathering::default();
    for (frame, read) in frames[1..].iter().rev().zip(1..) {
        gathering.add(frame).unwrap();
        gathering.add(&frames::cut(&long_parcel("b")).unwrap()[0]).unwrap();
        assert_eq!(gathering.add(frame), Ok(Gathered::Part { read, count }));
    }
    assert_eq!(gathering.add(&frames[0]), Ok(Gathered::Whole(Box::new(parcel))));
}

#[test]
fn a_changed_or_foreign_frame_gives_no_other_parcel() {
    let parcel = Parcel { entries: log_of("a", &[(0, "A", "x", Count(12))]), ..Parcel::default() };
    let frame = frames::cut(&parcel).unwrap().remove(0);
    let read = |frame: &[u8]| Gathering::default().add(frame);
    for index in 0..frame.len() {
        let mut changed = frame.clone();
        changed[index] ^= 4;
        if let Ok(Gathered::Whole(whole)) = read(&changed) {
            assert_eq!(*whole, parcel);
        }
        assert!(read(&frame[..index]).is_err());
    }
    assert_eq!(read(b"https://example.com"), Err(Fault::new(FrameCause::NotOurs)));
    assert_eq!(read(b"LOTWISE1 0 0/0 "), Err(Fault::new(FrameCause::Damaged)));
}

#[test]
fn two_tabs_join_their_counts_and_keep_a_plan_that_either_received() {
    let base = FloorState { unsent: 1, log: log_of("o", &[(0, "A", "x", Start)]), ..FloorState::default() };
    let tab = |device, pieces| FloorState {
        log: merged([&base.log, &log_of(device, &[(5, "A", "x", Count(pieces))])]),
        unsent: 2,
        ..base.clone()
    };
    let mut stored = tab("a", 5);
    let mut late = tab("b", 10);
    plan_for_a(&FloorState::default(), 6, false).deliver(&mut late);
    stored.join(&late, &base);
    assert_eq!((works(&stored.log)[0].pieces(), stored.unsent, stored.received), (15.0, 3, late.received));
}

#[test]
fn the_fourth_version_of_the_file_stays_readable() {
    let texts = [
        include_str!("../../../tests/data/floor-4-progress.json"),
        include_str!("../../../tests/data/floor-4-plan.json"),
    ];
    let [progress, plan] = texts.map(|text| Parcel::read(text).unwrap());
    assert!(progress.sent.is_some() && !progress.project.is_empty() && progress.project == plan.project);
    let mut desk = FloorState::default();
    assert_eq!(progress.deliver(&mut desk).new_entries, 2);
    assert_eq!((&desk.log, &desk.receipts), (&plan.entries, &plan.receipts));
    assert_eq!(Parcel::read(&plan.write()).as_ref(), Ok(&plan));
    let lists = plan.plan.unwrap();
    assert_eq!((lists.names.name(crate::tables::Noun::Team, "Red"), lists.sheets[0].tickets.len()), ("Ruby", 3));
}
