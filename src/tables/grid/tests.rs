use super::*;
use crate::i18n::Language::{self, English, Portuguese};
use crate::tables::import::spell::Order::{DayFirst, MonthFirst};
use crate::tables::schema::Type;
use crate::tables::{Kind, Table, clean_csv};

fn lots(text: &str) -> (Table, Vec<Field>) {
    let table = clean_csv(Kind::Lots, text);
    let fields = table.columns.iter().map(|key| Field::new(Kind::Lots, key, English)).collect();
    (table, fields)
}

#[test]
fn every_cell_reads_back_from_its_editable_text() {
    for &kind in Kind::ALL {
        for language in Language::ALL {
            for field in fields(kind, &Table::default(), language) {
                let others: &[&str] = match field.key.as_str() {
                    "due" => &["2027-04-03", "2027-04-03T19:00:00", "1.234"],
                    _ if field.holds == Type::Count => &["1.2345", "1234", "-0.5"],
                    _ if field.is_numeric() => &["1.234", "1234", "-0.5"],
                    _ => &[""],
                };
                for &cell in field.choices().iter().chain(others) {
                    let read = field.read(&field.editable(cell, language), Typing::new(language, None, false));
                    assert_eq!(read.unwrap(), cell, "{field:?}");
                }
            }
        }
    }
}

#[test]
fn numbers_are_shown_in_the_readers_language_and_names_as_they_are() {
    let (_, fields) = lots("lot,time");
    assert_eq!([0, 1].map(|at| fields[at].show("1234.5", Portuguese)), ["1234.5", "1.234,5"]);
}

#[test]
fn rows_sort_naturally_and_filter_without_accents() {
    let (table, fields) = lots("lot,family,time\nL10,Média,9\nL9,Fácil,\nL11,Média,10");
    let sorted = |field, falling| order(&table, &fields, "", Some(Sort { field, falling }), English);
    assert_eq!([sorted(0, false), sorted(2, false), sorted(2, true)], [[1, 0, 2], [0, 2, 1], [2, 0, 1]]);
    assert_eq!(order(&table, &fields, "MEDIA l11", None, English), [2]);
}

#[test]
fn a_block_is_pasted_over_the_rows_shown_and_on_past_the_end() {
    let (mut table, fields) = lots("lot,time\nA,1\nB,2");
    let block = split("\"X\r\n\"\"1\"\"\"\t1.250\r\n=1+1\t2.5\textra\r\n");
    paste(&mut table, &read(&block, &fields, Typing::new(Portuguese, None, false)).unwrap(), &[0], &fields);
    let copied = copy(&table, &[0, 1, 2], &fields, Portuguese);
    assert_eq!(copied, "\"X \"\"1\"\"\"\t1,25\nB\t2\n'=1+1\t2,5\n");
    assert_eq!(split(&copied)[2], ["=1+1", "2,5"]);
    assert!(has_header(&split("Lot\tTime (h)\nA\t1"), &fields) && !has_header(&split(&copied), &fields));
}

#[test]
fn typed_dates_and_counts_mean_what_the_reader_meant_or_are_refused() {
    let (_, fields) = lots("lot,due,quantity");
    let typed = |at: usize, text, typing| fields[at].read(text, typing).unwrap_or_else(|fault| fault.message.id);
    let [british, american] = [DayFirst, MonthFirst].map(|order| Typing::new(English, Some(order), true));
    let brazilian = Typing::new(Portuguese, Some(MonthFirst), true);
    let all = |at, text| [british, american, brazilian].map(|typing| typed(at, text, typing));
    assert_eq!(all(1, "04/03/2027"), ["2027-03-04", "2027-04-03", "2027-03-04"]);
    assert_eq!(
        (all(1, "15"), all(1, "15 min")),
        (["typed-bare-number"; 3].map(String::from), ["15"; 3].map(String::from))
    );
    assert_eq!(typed(1, "15", Typing::new(English, None, false)), "15");
    assert_eq!(all(2, "1,200"), ["1200", "1200", "typed-not-count"]);
    assert_eq!(all(2, "1.000"), ["typed-not-count", "typed-not-count", "1000"]);

    let pasted = read(&split("04/03/2027\n15/03/2027"), &fields[1..], american).unwrap();
    assert_eq!(pasted, [["2027-03-04"], ["2027-03-15"]]);
    assert!(read(&split("2027-03-04\n15"), &fields[1..], american).is_err());
}

#[test]
fn the_cursor_stays_in_the_grid() {
    let last = Spot { row: 9, field: 2 };
    assert_eq!(Spot::default().moved("ArrowUp", false, 5, last), Some(Spot::default()));
    assert_eq!(Spot { row: 7, field: 1 }.moved("PageDown", false, 5, last), Some(Spot { row: 9, field: 1 }));
    assert_eq!(Spot::default().moved("End", true, 5, last), Some(last));
}

#[test]
fn any_row_of_a_long_grid_can_be_brought_into_view() {
    for rows in [3, 1000, 1_500_000] {
        for row in [0, rows / 2, rows - 1] {
            let before = Window { rows, row_height: 30.0, height: 400.0, scroll: 5000.0 };
            let window = Window { scroll: before.showing(row), ..before };
            let top = window.offset() + (row - window.drawn().start) as f64 * 30.0 - window.scroll;
            assert!(window.drawn().contains(&row) && window.drawn().len() < 30 && (-0.01..370.01).contains(&top));
        }
    }
}
