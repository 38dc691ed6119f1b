use super::*;
use crate::fault::Faults;
use crate::i18n::Language::English;
use crate::tables::{Kind, Table, Tables};

/// Monday to Thursday until 17:30, Friday until 16:30, with a lunch break.
fn office_week() -> String {
    let day = |(day, end)| format!("{day},07:30,12:00\n{day},13:00,{end}\n");
    let ends = ["17:30", "17:30", "17:30", "17:30", "16:30"];
    ["monday", "tuesday", "wednesday", "thursday", "friday"].into_iter().zip(ends).map(day).collect()
}

/// For teams A and B, from Monday 1 March 2027 at 07:30.
fn read(rows: &str) -> Result<Calendars, Faults> {
    read_edited(rows, |_| {})
}

fn read_edited(rows: &str, edit: impl FnOnce(&mut Table)) -> Result<Calendars, Faults> {
    let rows = rows.lines().map(|line| line.split(',').map(String::from).collect());
    let mut table = Table::new(&["day", "from", "to", "team"], rows);
    edit(&mut table);
    let tables: Tables = [(Kind::Shifts, table)].into_iter().collect();
    let reader = Reader::new(&tables);
    let calendars = calendars(&reader, "2027-03-01T07:30".parse().unwrap(), &["A".into(), "B".into()]);
    reader.check().map(|()| calendars)
}

/// The start and end of work released at a moment of 2027.
fn span(calendar: &Calendar, release: &str, minutes: f64) -> [String; 2] {
    let start = calendar.next_open(calendar.elapsed(format!("2027-{release}").parse().unwrap()));
    [start, calendar.finish(start, minutes)].map(|minute| calendar.date_time(minute).to_string()[5..16].into())
}

fn faults(rows: &str) -> Vec<(usize, String)> {
    read(rows).unwrap_err().into_iter().map(|fault| (fault.place.index.unwrap(), fault.message.id)).collect()
}

#[test]
fn no_shifts_means_always_open() {
    let calendars = read("").unwrap();
    assert!(calendars.plant.is_always_open() && calendars.teams.iter().all(Calendar::is_always_open));
}

#[test]
fn work_pauses_and_resumes_to_the_minute() {
    let plant = read(&office_week()).unwrap().plant;
    assert_eq!(span(&plant, "03-01T07:30", 270.0), ["03-01T07:30", "03-01T12:00"]);
    assert_eq!(span(&plant, "03-01T12:00", 1.0), ["03-01T13:00", "03-01T13:01"]);
    assert_eq!(span(&plant, "03-04T17:00", 31.0), ["03-04T17:00", "03-05T07:31"]);
    assert_eq!(span(&plant, "03-05T16:00", 31.0), ["03-05T16:00", "03-08T07:31"]);
}

#[test]
fn a_lot_released_on_saturday_starts_on_monday() {
    let plant = read(&office_week()).unwrap().plant;
    assert_eq!(span(&plant, "03-06T10:00", 40.0 * 60.0), ["03-08T07:30", "03-12T11:30"]);
}

#[test]
fn daylight_saving_moves_nothing() {
    // Clocks change on these Sunday nights in North America and in Europe.
    let plant = read("saturday,22:00,06:00").unwrap().plant;
    assert_eq!(span(&plant, "03-13T08:00", 480.0), ["03-13T22:00", "03-14T06:00"]);
    assert_eq!(span(&plant, "03-27T08:00", 270.0), ["03-27T22:00", "03-28T02:30"]);
    assert_eq!(span(&plant, "10-30T08:00", 480.0), ["10-30T22:00", "10-31T06:00"]);
}

#[test]
fn dates_override_weekdays_and_teams_override_the_plant() {
    let extra = "2027-03-02,,\n2027-03-02,08:00,09:00,b\ntuesday,18:00,20:00,A\n2027-03-06,08:00,12:00\n2027-03-03,,,A";
    let Calendars { plant, teams } = read(&(office_week() + extra)).unwrap();
    assert_eq!(span(&plant, "03-02T00:00", 60.0)[0], "03-03T07:30");
    assert_eq!(span(&teams[0], "03-02T00:00", 60.0)[0], "03-04T07:30");
    assert_eq!(span(&teams[0], "03-09T00:00", 121.0), ["03-09T18:00", "03-10T07:31"]);
    assert_eq!(span(&teams[1], "03-02T00:00", 61.0), ["03-02T08:00", "03-03T07:31"]);
    assert_eq!(span(&teams[1], "03-05T17:00", 240.0), ["03-06T08:00", "03-06T12:00"]);
}

#[test]
fn a_night_shift_belongs_to_the_day_it_begins() {
    let plant = read("sunday,22:00,06:00\nmonday,22:00,06:00\n2027-03-08,,").unwrap().plant;
    assert_eq!(span(&plant, "03-07T00:00", 481.0), ["03-07T22:00", "03-14T22:01"]);
}

#[test]
fn a_day_off_needs_no_week() {
    let teams = read("2027-03-02,,,A").unwrap().teams;
    assert_eq!(span(&teams[0], "03-01T23:00", 120.0)[1], "03-03T01:00");
    assert!(teams[1].is_always_open());
}

#[test]
fn overlapping_shifts_are_named() {
    let overlap = read("monday,06:00,14:00\nmonday,13:00,22:00").unwrap_err();
    assert!(English.fault(&overlap[0]).contains("13:00–22:00 overlaps the shift 06:00–14:00 in row 1"));
    for rows in ["sunday,22:00,07:00\nmonday,06:00,14:00", "2027-03-07,22:00,07:00\nmonday,06:00,14:00"] {
        assert_eq!(faults(rows), [(1, "calendar-overlap".into())]);
    }
    assert!(read("monday,06:00,14:00\nmonday,14:00,24:00\nmonday,08:00,16:00,A").is_ok());
}

#[test]
fn other_faults_are_named_once() {
    for (rows, index, id) in [
        ("monday,,\ntuesday,,", 0, "no-working-time"),
        ("2027-03-01,06:00,14:00", 0, "no-working-time"),
        ("monday,06:00,14:00\nmonday,,,B", 1, "team-never-works"),
        ("monday,06:00,14:00\nmonday,,", 1, "closed-and-open"),
        ("monday,06:00,14:00,C", 0, "unknown-team"),
        ("someday,06:00,14:00", 0, "not-day"),
        ("monday,06:00,24:01", 0, "not-time"),
        ("monday,06:00,", 0, "half-shift"),
        ("monday,06:00,06:00", 0, "no-length"),
    ] {
        assert_eq!(faults(rows), [(index, format!("calendar-{id}"))]);
    }
}

#[test]
fn overtime_adds_to_each_teams_usual_shifts_and_a_closed_day_has_none() {
    let rows = office_week() + "tuesday,06:00,10:00,B";
    let tuesday = jiff::civil::date(2027, 3, 2);
    let minutes = |edit: &dyn Fn(&mut Table)| {
        let worked = |calendar: &Calendar| calendar.worked_by(990.0 + 1440.0) - calendar.worked_by(990.0);
        read_edited(&rows, edit).unwrap().teams.iter().map(worked).collect::<Vec<_>>()
    };
    let evening = ["18:00", "20:00"];
    let night = ["21:00", "22:00"];
    assert_eq!(minutes(&|_| {}), [540.0, 240.0]);
    assert_eq!(minutes(&|table| add_shift(table, tuesday, "", evening)), [660.0, 360.0]);
    assert_eq!(minutes(&|table| add_shift(table, tuesday, "A", ["17:00", "19:00"])), [630.0, 240.0]);
    let both = |table: &mut Table| {
        add_shift(table, tuesday, "a", evening);
        add_shift(table, tuesday, "", night);
    };
    assert_eq!(minutes(&both), [720.0, 300.0]);
    let reopened = |table: &mut Table| {
        both(table);
        close_day(table, tuesday, "");
        add_shift(table, tuesday, "B", night);
    };
    assert_eq!(minutes(&reopened), [0.0, 60.0]);
}

#[test]
fn downtime_takes_hours_from_nights_too_and_overtime_adds_to_a_holiday() {
    let files = [
        (Kind::Shifts, "day,from,to\nmonday,22:00,06:00\ntuesday,22:00,06:00\nwednesday,08:00,16:00"),
        (
            Kind::Downtime,
            "day,from,to,team\n2027-03-02,01:00,02:00,A\n2027-03-02,23:00,00:30,\n2027-03-03,,,\n2027-03-06,,,B",
        ),
        (Kind::Overtime, "day,from,to,team\n2027-03-03,09:00,11:00,A\n2027-03-06,08:00,12:00,"),
    ];
    let tables: crate::tables::Tables =
        files.into_iter().map(|(kind, text)| (kind, crate::tables::clean_csv(kind, text))).collect();
    let reader = Reader::new(&tables);
    let found = calendars(&reader, jiff::civil::datetime(2027, 3, 1, 0, 0, 0, 0), &["A".into(), "B".into()]);
    assert_eq!(reader.check(), Ok(()));
    let hours_by = |team: usize, day: f64| found.teams[team].worked_by(day * 1440.0) / 60.0;
    assert_eq!(
        [1.5, 2.3, 3.0, 7.0].map(|day| [hours_by(0, day), hours_by(1, day)]),
        [[7.0, 8.0], [13.5, 14.5], [15.5, 14.5], [19.5, 14.5]]
    );
}
