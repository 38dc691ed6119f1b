//! Tablets whose clocks are wrong, presses of several taps, and corrections.

use super::*;
use crate::floor::clock::ClockError;

/// A tablet that was sent its plan at minute 0, in a period that began then.
fn tablet() -> FloorState {
    let (desk, mut tablet) = (FloorState { since: Some(at(0)), ..FloorState::default() }, FloorState::default());
    Parcel::plan(&planned().1, &planned().1.sheets, &desk, at(0), true).deliver(&mut tablet);
    tablet
}

fn press(tablet: &mut FloorState, minute: i32, taps: &[(&str, Action)]) {
    let taps = taps.iter().map(|&(lot, action)| Tap { lot: lot.into(), step: String::new(), action }).collect();
    tablet.tap(&format!("at {minute}"), &post("A"), taps, &Default::default(), at(minute));
}

#[test]
fn taps_count_whatever_the_clock_shows_and_one_step_gives_them_their_true_times() {
    for minutes_ahead in [-60, 0, 1440] {
        let mut tablet = tablet();
        for (minute, action) in [(5, Start), (30, Count(40)), (90, Finish)] {
            press(&mut tablet, minute + minutes_ahead, &[("x", action)]);
        }
        assert_eq!(tablet.awaited().len(), 3);
        let news = Parcel::read(&Parcel::news(&tablet, at(100 + minutes_ahead)).write()).unwrap();
        let mut desk = FloorState { since: Some(at(0)), ..FloorState::default() };
        let error = ClockError::of(&news, &desk.log, at(104));
        assert_eq!(error.is_some(), minutes_ahead != 0);
        news.deliver(&mut desk);
        error.inspect(|error| {
            _ = desk.merge(&error.corrected(60.0 * error.likely_hours() * error.minutes_ahead.signum(), at(104)))
        });
        let work = &Work::all(&desk.log.timeline(desk.since), &FirstSteps::default())[0];
        assert_eq!((work.started, work.pieces(), work.end()), (at(5), 40.0, Some(at(90))));
        assert_eq!(ClockError::of(&news, &desk.log, at(105)), None, "it is asked once");
    }
}

#[test]
fn undo_takes_back_both_halves_of_a_switch() {
    let mut tablet = tablet();
    press(&mut tablet, 1, &[("x", Start)]);
    press(&mut tablet, 2, &[("x", Pause), ("y", Start)]);
    let last = tablet.log.timeline(None).last().unwrap().press().to_owned();
    tablet.take_back(&last);
    assert_eq!(
        works(&tablet.log).iter().map(|work| (&*work.lot, work.state)).collect::<Vec<_>>(),
        [("x", State::Running)]
    );
}

#[test]
fn a_correction_is_questioned_or_refused_if_it_cannot_be_right() {
    let log = log_of("a", &[(10, "A", "x", Start), (20, "A", "x", Count(50)), (30, "A", "x", Finish)]);
    let [start, count, finish] = [0, 1, 2].map(|index| log.timeline(None)[index].clone());
    let cases = [
        (Entry { action: Count(60), ..count.clone() }, None),
        (Entry { action: Count(5000), ..count.clone() }, Some(Objection::Unlikely { total: 5000.0, quantity: 240.0 })),
        (Entry { action: Count(-1), ..count }, Some(Objection::BelowNothing)),
        (Entry { at: at(5), ..finish.clone() }, Some(Objection::EndsBeforeStart)),
        (Entry { at: at(35), ..start }, Some(Objection::EndsBeforeStart)),
        (Entry { at: at(50), ..finish }, Some(Objection::Time)),
    ];
    for (entry, objection) in cases {
        assert_eq!(Objection::to(&entry, &log, Some(240.0), None, at(40)), objection);
    }
}
