use std::io::{Cursor, Read};

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::formats::{EXCEL_XML, JOBS, WEB_PAGE};
use super::workbooks::{ORDERS, rewritten, zip};
use super::*;
use crate::i18n::Language;
use crate::tables::Table;
use crate::tables::export::{csv, input_sheet, xlsx};
use crate::tables::schema::Type;

fn cell(holds: Type) -> BoxedStrategy<String> {
    let number = || {
        prop_oneof![(1..2_000_000).prop_map(|count| f64::from(count) / 1000.0), 0.0..1e6, Just(46450.0)]
            .prop_map(spell::write_number)
    };
    let date = "2027-0[1-9]-[01][1-9]";
    match holds {
        Type::Text | Type::List => {
            r#"[=+@'"-]{0,2}[a-zç0-9<,;|"]{0,3}[é0-9]|<script>|=1\+1|007|1\.234|03/04/2027"#.boxed()
        }
        Type::Number | Type::Count | Type::Priority | Type::Minutes => number().boxed(),
        Type::Share => (1..300).prop_map(|percent| spell::write_number(f64::from(percent) / 100.0)).boxed(),
        Type::Moment => prop_oneof![number(), date, "2027-03-04T(00:00:00|19:00:00|0[0-9]:[0-5][0-9]:59)"].boxed(),
        Type::Day => prop_oneof![date, "monday|sunday"].boxed(),
        Type::TimeOfDay => "[01][0-9]:[0-5][0-9]|24:00".boxed(),
        Type::Flag => "0|1".boxed(),
        Type::Choice(choices) => select(choices).prop_map(String::from).boxed(),
    }
}

fn table(kind: Kind) -> impl Strategy<Value = (Kind, Table)> {
    let keys: Vec<_> = kind.columns().iter().map(|column| column.key).collect();
    let row: Vec<_> = kind
        .columns()
        .iter()
        .map(|column| match column.key {
            "status" => "open|Encerrada|REL TECO|".boxed(),
            _ if column.required => cell(column.holds),
            _ => prop_oneof![cell(column.holds), ""].boxed(),
        })
        .collect();
    prop::collection::vec(row, 0..4).prop_map(move |rows| (kind, Table::new(&keys, rows)))
}

fn spoil(bytes: &[u8], changes: &[(Index, u8)]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    changes.iter().for_each(|(at, byte)| *at.get_mut(&mut bytes) = *byte);
    bytes
}

/// An import always ends in a table, or says why not.
fn is_accounted_for(import: &Import) -> bool {
    let faults =
        import.faults.iter().chain(&import.warnings).chain(import.questions.iter().map(|question| &question.fault));
    (import.tables.iter().count() > 0 || !import.faults.is_empty())
        && faults.into_iter().all(|fault| !English.fault(fault).contains('⟦'))
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn exported_inputs_import_back_unchanged(tables in Kind::ALL.iter().map(|&kind| table(kind)).collect::<Vec<_>>(), area in select(&Area::ALL[..])) {
        let mut tables: Tables = tables.into_iter().collect();
        // With no routes or times, an import has already made the lots' teams into routes.
        if tables.row_count(Kind::Routes) + tables.row_count(Kind::Times) == 0 {
            (0..tables.row_count(Kind::Lots)).for_each(|row| tables.edit(Kind::Lots).set(row, "team", ""));
        }
        let all_sheets = Answers { times_for: Some(TimesFor::Lot), rows_are_routes: Some(false), ..Answers::default() };
        let options = Options { area, repeats: Some(Repeats::Keep), all_sheets, ..Options::default() };
        for language in Language::ALL {
            let sheets: Vec<_> = tables.iter().map(|(kind, table)| input_sheet(kind, table, language)).collect();
            let workbook = [file("inputs.xlsx", xlsx(&sheets, language).unwrap())];
            let texts = sheets.iter().map(|sheet| (sheet.name.as_str(), csv(sheet, language)));
            let saved_again = |(name, text): (&str, String)| file(name, encoding_rs::WINDOWS_1252.encode(&text[3..]).0);
            let plain: Vec<_> = texts.clone().map(|(name, text)| file(name, text)).collect();
            for files in [&workbook[..], &plain, &texts.map(saved_again).collect::<Vec<_>>()] {
                let back = clean(&import(files, &options));
                show(&tables).lines().zip(back.lines()).for_each(|(before, after)| assert_eq!(before, after));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn no_field_of_a_csv_starts_a_formula((kind, lots) in table(Kind::Lots), language in select(&Language::ALL[..])) {
        let text = csv(&input_sheet(kind, &lots, language), language);
        for separator in *b",;\t" {
            let mut reader = ::csv::ReaderBuilder::new().flexible(true).delimiter(separator).from_reader(text.as_bytes());
            let whole_fields = if separator == if language == English { b',' } else { b';' } { usize::MAX } else { 1 };
            for record in reader.records().flatten() {
                prop_assert!(record.iter().take(whole_fields).all(|field| !field.starts_with(['=', '+', '-', '@'])));
            }
        }
    }

    #[test]
    fn any_jumble_of_headers_and_cells_is_accounted_for(
        text in r#"((lot|time|team|from|to|due|model|task|after|day|k|step|stage|smv|qty|seq|break|successor|priority|efficiency|Mon-Fri|12:00|x|Total|Team 1|Team 2|A|B|1|2|1\.234|1:30|03/04/27|\(h\)|é|"|sep=|<task times>|-1,-1|)[,,,;\t\n\n]){0,40}"#,
        area in select(&Area::ALL[..]),
        kind in prop::option::of(select(Kind::ALL)),
        header in prop::option::weighted(0.2, 0..4_u32),
        roles in prop::collection::btree_map(0..4_u32, select(vec![Role::LeftOut, Role::Team, Role::Stage, Role::To, Role::Attribute, Role::field("lot"), Role::field("time")]), 0..3),
    ) {
        let options = Options { area, all_sheets: Answers { kind, header, roles, ..Answers::default() }, ..Options::default() };
        prop_assert!(is_accounted_for(&read_with(text, &options)));
    }

    #[test]
    fn any_bytes_are_accounted_for(bytes in prop::collection::vec(any::<u8>(), 0..60)) {
        prop_assert!(is_accounted_for(&read(bytes)));
    }

    #[test]
    fn spoilt_markup_and_jobs_are_accounted_for(changes in prop::collection::vec((any::<Index>(), select(&b"<>&\"'/= 09;\n"[..])), 1..6)) {
        for (name, text) in [("a.xls", WEB_PAGE), ("a.xls", EXCEL_XML), ("a.fjs", JOBS)] {
            prop_assert!(is_accounted_for(&import(&[file(name, spoil(text.as_bytes(), &changes))], &Options::default())));
        }
        let mut source = zip::ZipArchive::new(Cursor::new(ORDERS[0])).unwrap();
        for part in ["xl/workbook.xml", "xl/styles.xml", "xl/worksheets/sheet2.xml"] {
            let text = std::io::read_to_string(source.by_name(part).unwrap()).unwrap();
            let spoilt = spoil(text.as_bytes(), &changes);
            prop_assert!(is_accounted_for(&read(rewritten(ORDERS[0], &text, &String::from_utf8_lossy(&spoilt)))));
        }
    }

    #[test]
    fn a_spoilt_workbook_is_accounted_for(changes in prop::collection::vec(any::<(Index, u8)>(), 1..40)) {
        let mut content = Vec::new();
        zip::ZipArchive::new(Cursor::new(ORDERS[2])).unwrap().by_name("content.xml").unwrap().read_to_end(&mut content).unwrap();
        let in_text: Vec<_> = changes.iter().take(4).map(|&(at, byte)| (at, b"<>&\"'/= 9"[usize::from(byte) % 9])).collect();
        for bytes in [spoil(ORDERS[0], &changes[..1]), spoil(ORDERS[1], &changes), zip("content.xml", &spoil(&content, &in_text))] {
            prop_assert!(is_accounted_for(&read(bytes)));
        }
    }
}
