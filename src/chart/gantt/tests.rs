use super::*;
use crate::calendar::{Roster, Shift};
use crate::i18n::Language::English;

/// Each row has `count` bars of an hour, end to end.
fn chart(rows: usize, count: usize) -> Gantt {
    let bar = |index: usize| {
        let start = (index % count) as f64 * 60.0;
        Bar { row: index / count, start, end: start + 60.0, lot: format!("L{index}"), ..Bar::default() }
    };
    Gantt::new(vec![Row::default(); rows], (0..rows * count).map(bar).collect(), Vec::new())
}

#[test]
fn users_text_stays_text() {
    let hostile = r#""><script>&"#;
    let row = Row { label: hostile.into(), note: hostile.into(), ..Row::default() };
    let bar = Bar { end: 10.0, lot: hostile.into(), ..Bar::default() };
    let svg = Gantt::new(vec![row], vec![bar], vec![hostile.into()]).standalone(English);
    assert!(!svg.contains("<script"));
    assert!(svg.contains(r#"data-lot="&quot;&gt;&lt;script&gt;&amp;""#));
}

#[test]
fn only_what_is_in_view_is_drawn() {
    let mut svg = String::new();
    chart(50, 200).draw(&View { times: 90.0..210.0, rows: 2..4, scale: 1.0, row_height: 40.0 }, false, &mut svg);
    assert_eq!(svg.matches("data-lot").count(), 6);
    assert!(svg.contains(r#"data-lot="L401""#));
}

#[test]
fn pages_hold_every_lot_and_each_has_the_axis() {
    let pages = chart(300, 2).pages(English);
    let all = pages.concat();
    assert!((0..600).all(|index| all.contains(&format!(">L{index}<"))));
    assert!(pages.iter().all(|page| page.contains(">1 h<")));
}

#[test]
fn dated_ticks_fall_on_midnights() {
    let mut gantt = chart(1, 1);
    gantt.origin = Some(jiff::civil::datetime(2027, 3, 1, 6, 0, 0, 0));
    let view = View { times: 0.0..3000.0, rows: 0..1, scale: 0.07, row_height: 40.0 };
    assert_eq!(gantt.ticks(&view), [1080.0, 2520.0]);
}

#[test]
fn a_drop_lands_after_the_bars_whose_middle_it_passed() {
    let gantt = chart(2, 3);
    assert_eq!(gantt.slot(0, 1, 100.0), (2, 120.0));
    assert_eq!(gantt.slot(0, 0, 100.0), (1, 120.0));
    assert_eq!(gantt.nearest(1, 190.0), Some((5, 10.0)));
}

#[test]
fn the_axis_counts_working_days_from_one() {
    let gantt = Gantt { day_minutes: Some(528.0), ..chart(1, 1) };
    let mut svg = String::new();
    let view = View { times: 0.0..1200.0, rows: 0..1, scale: 1.0, row_height: 40.0 };
    assert_eq!(gantt.ticks(&view), [0.0, 528.0, 1056.0]);
    gantt.draw_axis(&view, English, &mut svg);
    assert!(svg.contains(">Day 1<") && svg.contains(">Day 3<"));
}

/// The lots in the layers that the first drawing does not have.
fn drawn_again(before: &[String], after: &[String]) -> Vec<String> {
    let new = after.iter().filter(|layer| !before.contains(layer));
    let lots = new.flat_map(|layer| layer.split(r#"data-lot=""#).skip(1));
    lots.map(|rest| rest.split('"').next().unwrap().to_owned()).collect()
}

#[test]
fn a_changed_bar_is_drawn_again_with_its_neighbours_only() {
    let before = chart(3, 10);
    let mut after = chart(3, 10);
    after.bars[17].dimmed = true;
    let view = View { times: 0.0..600.0, rows: 0..3, scale: 1.0, row_height: 40.0 };
    assert_eq!(drawn_again(&before.layers(&view, false), &after.layers(&view, false)), ["L15", "L16", "L17", "L18"]);
}

#[test]
fn panning_draws_only_the_edges() {
    let gantt = chart(1, 40);
    let layers = |times| gantt.layers(&View { times, rows: 0..1, scale: 1.0, row_height: 40.0 }, false);
    let again = drawn_again(&layers(0.0..1055.0), &layers(264.0..1319.0));
    assert_eq!(again, ["L4", "L18", "L19", "L20", "L21"]);
}

/// From Friday 08:00, with two hours of work a day on weekdays, and for the second row on Saturday too if asked.
fn over_a_weekend(with_saturday: bool) -> Gantt {
    let origin = jiff::civil::datetime(2027, 3, 5, 8, 0, 0, 0);
    let row = |days: usize| {
        let mut roster = Roster::default();
        roster.weekdays[..days].fill(vec![Shift { from: 480.0, to: 600.0 }]);
        Row { calendar: roster.calendar(origin), ..Row::default() }
    };
    let bar = Bar { start: 60.0, end: 3.0 * DAY + 60.0, ..Bar::default() };
    let rows = [row(5), row(5 + usize::from(with_saturday))];
    let gantt = Gantt::new(rows.to_vec(), vec![bar], Vec::new());
    Gantt { origin: Some(origin), ..gantt }.folded(rows.iter().map(|row| row.calendar.as_ref()))
}

#[test]
fn a_bar_over_a_folded_weekend_is_as_long_as_its_work() {
    let gantt = over_a_weekend(false);
    assert_eq!((gantt.bars[0].start, gantt.bars[0].end), (60.0, 180.0));
    assert!(!gantt.shows_closed_time());
    let view = View { times: 0.0..239.0, rows: 0..2, scale: 2.0, row_height: 40.0 };
    assert_eq!(gantt.ticks(&view), [0.0, 60.0, 120.0, 180.0]);
    let mut svg = String::new();
    gantt.draw_axis(&view, English, &mut svg);
    assert!([">Fri 5 Mar<", ">Fri 09:00<", ">Mon 8 Mar<"].iter().all(|label| svg.contains(label)), "{svg}");
}

#[test]
fn one_teams_overtime_stays_on_the_axis_and_is_closed_for_the_others() {
    let gantt = over_a_weekend(true);
    assert_eq!(gantt.bars[0].end, 300.0);
    let mut svg = String::new();
    gantt.draw(&View { times: 0.0..300.0, rows: 0..2, scale: 1.0, row_height: 40.0 }, false, &mut svg);
    assert_eq!(svg.matches(r#"class="closed""#).count(), 1);
    assert!(svg.contains("M120 0h120v40"));
}

#[test]
fn a_label_that_does_not_fit_keeps_what_tells_it_apart() {
    let bar = |lot: &str, label: Option<&str>, start: f64, end: f64| Bar {
        lot: lot.into(),
        label: label.map(String::from),
        start,
        end,
        ..Bar::default()
    };
    let bars = vec![
        bar("SO-24107", None, 0.0, 35.0),
        bar("SO-24118", None, 35.0, 49.0),
        bar("SO-24120", Some("Ankle Boot 420"), 49.0, 93.0),
    ];
    let mut svg = String::new();
    let view = View { times: 0.0..100.0, rows: 0..1, scale: 1.0, row_height: 40.0 };
    Gantt::new(vec![Row::default()], bars, Vec::new()).draw(&view, false, &mut svg);
    assert!(svg.contains(">…107<") && svg.contains(">Ankl…<") && svg.matches("<text").count() == 2, "{svg}");
}
