use std::io::{Cursor, Write};

use super::*;
use crate::tables::export::{Cell, Sheet, xlsx};

pub const ORDERS: [&[u8]; 3] = [
    include_bytes!("../../../../tests/workbooks/orders.xlsx"),
    include_bytes!("../../../../tests/workbooks/orders.xls"),
    include_bytes!("../../../../tests/workbooks/orders.ods"),
];

pub fn zip(name: &str, content: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(content).unwrap();
    archive.finish().unwrap().into_inner()
}

/// The workbook with some of its XML replaced.
pub fn rewritten(bytes: &[u8], old: &str, new: &str) -> Vec<u8> {
    let mut source = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for name in source.file_names_raw().map(|name| String::from_utf8(name.into()).unwrap()).collect::<Vec<_>>() {
        let text = std::io::read_to_string(source.by_name(&name).unwrap()).unwrap();
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.replace(old, new).as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

#[test]
fn every_format_reads_alike() {
    for bytes in ORDERS {
        let import = read(bytes);
        let expected = "lots: lot,family,quantity,time,due / 1001,Média,460,75,2027-03-04T19:00:00 / A & <B>,Média,1345,90,2027-03-15";
        assert_eq!(clean(&import), expected);
        assert_eq!(said(&import.warnings), "a.csv, sheet Notas: import-sheet-left-out");
        assert_eq!(import.tables.get(Kind::Lots).unwrap().place(Kind::Lots, Some(1), None).row, Some(5));
    }
}

#[test]
fn a_typed_row_is_numbered_after_the_files_rows() {
    let mut tables = read(ORDERS[0]).tables;
    let lots = tables.edit(Kind::Lots);
    lots.push([("lot", "new".to_owned())]);
    assert_eq!([0, 1, 2].map(|index| lots.row_number(index)), [4, 5, 6]);
    assert_eq!(lots.place(Kind::Lots, Some(2), None).row, Some(6));
}

#[test]
fn what_libreoffice_saves_reads_alike() {
    let saved: [&[u8]; 3] = [
        include_bytes!("../../../../tests/workbooks/libreoffice.xlsx"),
        include_bytes!("../../../../tests/workbooks/libreoffice.xls"),
        include_bytes!("../../../../tests/workbooks/libreoffice.ods"),
    ];
    let expected = [
        "lots: lot,family,quantity,due,release,weight,time",
        "7,Fácil,1234,2027-03-04,2027-03-01T19:00:00,1.5,90",
        r#"A "x" &<b>,Média  dupla,20,2027-03-05,2027-03-02T06:15:00,2,1575"#,
        "ção😀,Difícil,300,2027-03-06,2027-03-01T07:00:00,0.5,45.5",
    ];
    for bytes in saved {
        assert_eq!(clean(&read(bytes)), expected.join(" / "));
    }
}

#[test]
fn a_formula_gives_its_saved_value_or_a_fault() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet().write_row(0, 0, ["lot", "time"]).unwrap().write(1, 0, "A").unwrap();
    sheet.write_formula(1, 1, rust_xlsxwriter::Formula::new("=2*3").set_result("6")).unwrap();
    let bytes = workbook.save_to_buffer().unwrap();
    assert_eq!(clean(&read(&bytes)), "lots: lot,time / A,6");
    for empty_text in ["<v></v>", "<v/>"] {
        let blank = rewritten(&bytes, "><f>2*3</f><v>6</v>", &format!(r#" t="str"><f>""</f>{empty_text}"#));
        assert_eq!(clean(&read(blank)), "lots: lot,time / A,");
    }
    assert_eq!(
        said(&read(include_bytes!("../../../../tests/workbooks/unsaved-formula.xlsx")).lost_cells),
        "a.csv, sheet Sheet, row 2, column time: import-no-saved-value\na.csv, sheet Sheet, row 2, column due: import-spreadsheet-error"
    );
}

#[test]
fn notes_that_mention_a_column_are_no_table() {
    let sheet = |name: &str, header: [&str; 2]| Sheet::new(name, header, [vec!["A".into(), Cell::Number(1.0)]]);
    let sheets = [sheet("Notes", ["Team", "Comment"]), sheet("x", ["lot", "time"]), sheet("More", ["Lot", "Remark"])];
    assert_eq!(clean(&read(xlsx(&sheets, English).unwrap())), "lots: lot,time / A,1");
}

#[test]
fn a_workbook_that_unpacks_too_far_is_refused() {
    let stating = |size: u32| {
        let mut bytes = zip("xl/workbook.xml", &[b' '; 100_000]);
        let directory = bytes.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
        bytes[directory + 24..directory + 28].copy_from_slice(&size.to_le_bytes());
        said(&read(bytes).faults)
    };
    assert_eq!(stating(4_000_000_000), "a.csv: import-unpacks-too-large");
    assert!(["a.csv: import-unpacks-too-large", "a.csv: import-damaged"].contains(&&*stating(10)));
    let repeated =
        r#"<table><table-row number-rows-repeated="4000000000"><table-cell><p>x</p></table-cell></table-row></table>"#;
    assert_eq!(said(&read(zip("content.xml", repeated.as_bytes())).faults), "a.csv: import-too-many-rows");
}

#[test]
fn a_workbook_that_is_cut_short_is_refused() {
    for bytes in ORDERS {
        assert_eq!(said(&read(&bytes[..bytes.len() / 2]).faults), "a.csv: import-damaged");
    }
}

#[test]
fn any_name_can_be_a_sheets() {
    let names = ["Team 1/2", "team 1:2", "", "'History'", &"😀".repeat(40), &"😀".repeat(41)];
    let sheets = names.map(|name| Sheet::new(name, ["x"], []));
    let written: Vec<_> =
        read(xlsx(&sheets, English).unwrap()).parts.into_iter().filter_map(|part| part.source.sheet).collect();
    assert_eq!(
        written,
        ["Team 1 2", "team 1 2 (2)", "_", "History (2)", &"😀".repeat(15), &format!("{} (2)", "😀".repeat(13))]
    );
}
