//! What the planner sees in the spreadsheet is what holds.

use rust_xlsxwriter::{Format, Workbook};

use super::workbooks::{rewritten, zip};
use super::*;

pub const WEB_PAGE: &str = r#"<!doctype html><HTML><style>td > b {}</style><script>if (a<b) c("'")</script>
<TABLE border=1><TR><TD colspan=3>Relat&oacute;rio<TR><TH>Lote<TH>Fam&iacute;lia<TH>Tempo
<![if supportMisalignedColumns]><tr><td><b>A</b> & B&nbsp;</td><td rowspan="2">M&#233;dia<br>alta</td><td>1,5</td></tr>
<tr><td>C</td><td>2</td></tr><![endif]></TABLE>"#;

pub const EXCEL_XML: &str = r#"<?xml version="1.0" encoding="ISO-8859-1"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="code"><NumberFormat ss:Format="000"/></Style></Styles><Worksheet ss:Name="Ordens"><Table>
<Row ss:Index="2"><Cell><Data ss:Type="String">lot</Data></Cell><Cell ss:Index="3"><Data ss:Type="String">Duração</Data></Cell>
<Cell><Data ss:Type="String">due</Data></Cell></Row>
<Row><Cell ss:StyleID="code" ss:MergeAcross="1"><Data ss:Type="Number">7</Data><Comment><Data>Call</Data></Comment></Cell>
<Cell><Data ss:Type="DateTime">1899-12-31T01:30:00.000</Data></Cell>
<Cell><Data ss:Type="DateTime">2027-03-01T00:00:00.000</Data></Cell></Row></Table></Worksheet></Workbook>"#;

pub const JOBS: &str = "2 2 1.5\n2  2 1 5 2 4  1 2 3\n1  1 1 7\n";

#[test]
fn a_web_page_with_a_table_is_read() {
    assert_eq!(clean(&read(WEB_PAGE)), "lots: lot,family,time / A & B,Média alta,1.5 / C,Média alta,2");
    assert_eq!(said(&read(WEB_PAGE.replace("</TABLE>", "")).faults), "a.csv: import-damaged");
    assert_eq!(said(&read("<html><p>Please log in").faults), "a.csv: import-not-spreadsheet");
}

fn table(rows: &[&[&str]]) -> String {
    let rows = rows.iter().map(|cells| format!("<tr><td>{}</td></tr>", cells.join("</td><td>")));
    format!("<table>{}</table>", rows.collect::<String>())
}

#[test]
fn a_cell_of_a_web_page_holds_what_a_browser_shows() {
    for (markup, shown) in [
        (r#"tube < 2" only"#, r#"tube < 2" only"#),
        ("<5 &amp <=6 &frac12; &bogus;", "<5 & <=6 ½ &bogus;"),
        ("a<script>if (b<c) write('</td><tr><table>')</script><style>td {}</style><!-- <td> -->z", "az"),
        ("<title/><script src='a.js'/><a title='>'>Acme</a>", "Acme"),
        ("<![CDATA[Acme]]>", "Acme"),
        (&table(&[&["Acme"]]), "Acme"),
        (&format!("To{}Ltd", table(&[&["lot", "time"], &["X", &table(&[&["7"]])]])), "To lot time X 7 Ltd"),
    ] {
        let page = table(&[&["lot", "customer", "time"], &["A", markup, "90"], &["B", "3\"", "60"]]);
        assert_eq!(clean(&read(page)), format!("lots: lot,customer,time / A,{shown},90 / B,3\",60"));
    }
}

#[test]
fn tables_that_only_lay_a_page_out_are_seen_through() {
    let data = table(&[&[&table(&[&["lot", ""]]), &table(&[&["time", ""]])], &[&table(&[&["A"]]), "90"], &["B", "60"]]);
    let framed = table(&[&["Acme Ltd", "Page 1"], &[&data]]);
    let beside_a_menu = table(&[&["Acme Ltd", "Page 1"], &["", &data]]);
    for page in [&data, &framed, &beside_a_menu, &table(&[&[&framed]])] {
        assert_eq!(clean(&read(page)), "lots: lot,time / A,90 / B,60", "{page}");
    }
    let long = data.replace(
        "<tr><td>B",
        &format!("{}<tr><td>B", (0..500).map(|lot| format!("<tr><td>{lot}<td>1")).collect::<String>()),
    );
    assert_eq!(read(table(&[&[&long]])).parts[0].rows, 502);
}

#[test]
fn a_web_page_that_is_cut_off_is_refused() {
    let page = table(&[&["lot", "time"], &[&table(&[&["A"]]), "90"], &["B", "60"]]);
    let cuts = ("<table><tr".len()..page.len()).map(|end| page[..end].to_owned());
    for text in cuts.chain(["<", "<tab", "<!-- a", "<script>a"].map(|rest| format!("{page}{rest}"))) {
        assert_eq!(said(&read(&text).faults), "a.csv: import-damaged", "{text}");
    }
}

/// A lot with this cell for its time, in a table and a row with these attributes.
fn excel_xml(table: &str, columns: &str, row: &str, cell: &str) -> String {
    let text = |text: &str| format!("<Cell><Data Type='String'>{text}</Data></Cell>");
    format!(
        r#"<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Styles><Style ID="bold"/>
        <Style ID="h"><NumberFormat Format="0.0&quot; h&quot;"/></Style><Style ID="child" Parent="h"/></Styles>
        <Worksheet Name="x"><Table {table}>{columns}<Row>{}{}</Row><Row {row}>{}{cell}</Row></Table></Worksheet></Workbook>"#,
        text("lot"),
        text("time"),
        text("A&ccedil;&#227;o"),
    )
}

#[test]
fn a_cell_of_excels_xml_inherits_its_format() {
    for (table, columns, row, cell, minutes) in [
        ("", "<Column Index='2' StyleID='h'/>", "", "", 120),
        ("", "<Column Span='1' StyleID='h'/>", "", "", 120),
        ("", "<Column StyleID='h'/><Column Index='3' StyleID='h'/>", "", "", 2),
        ("", "<Column Index='2' StyleID='h'/>", "", "StyleID='bold'", 2),
        ("", "<Column Index='2' StyleID='bold'/>", "StyleID='h'", "", 120),
        ("StyleID='h'", "", "", "", 120),
        ("", "", "", "StyleID='child'", 120),
    ] {
        let text = excel_xml(table, columns, row, &format!("<Cell {cell}><Data Type='Number'>2</Data></Cell>"));
        assert_eq!(clean(&read(&text)), format!("lots: lot,time / Ação,{minutes}"), "{text}");
    }
}

#[test]
fn a_formula_with_no_saved_value_is_a_fault_in_any_format() {
    let ods = |cell: &str| {
        let [lot, time, name] = ["lot", "time", "Ação"].map(|text| format!("<table-cell><p>{text}</p></table-cell>"));
        let rows = format!("<table-row>{lot}{time}</table-row><table-row>{name}{cell}</table-row>");
        zip("content.xml", format!("<table name='x'>{rows}</table>").as_bytes())
    };
    let xml = |cell: &str| excel_xml("", "", "", cell).into_bytes();
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet().set_name("x").unwrap().write_row(0, 0, ["lot", "time"]).unwrap();
    sheet.write(1, 0, "A").unwrap().write_formula(1, 1, "=B9").unwrap();
    for bytes in [
        ods("<table-cell formula='of:=[.B9]'/>"),
        ods("<table-cell formula='of:=[.B9]' value-type='float'><annotation><p>Ask</p></annotation></table-cell>"),
        xml("<Cell Formula='=R9C2'/>"),
        xml("<Cell Formula='=R9C2'><Data Type='Number'/></Cell>"),
        rewritten(&workbook.save_to_buffer().unwrap(), "><f>B9</f><v>0</v>", r#" t="str"><f>B9</f>"#),
    ] {
        assert_eq!(said(&read(bytes).lost_cells), "a.csv, sheet x, row 2, column time: import-no-saved-value");
    }
    for (bytes, time) in [
        (ods("<table-cell formula='of:=[.B9]'><p/></table-cell>"), ""),
        (ods("<table-cell formula='of:=[.B9]' value-type='string' string-value=''/>"), ""),
        (ods("<table-cell formula='of:=[.B9]' value-type='string' string-value='1h'/>"), "60"),
        (ods("<table-cell formula='of:=[.B9]' value-type='float' value='5'/>"), "5"),
        (xml("<Cell Formula='=R9C2'><Data Type='String'/></Cell>"), ""),
        (xml("<Cell Formula='=R9C2'><Data Type='Number'>5</Data></Cell>"), "5"),
    ] {
        assert_eq!(clean(&read(bytes)), format!("lots: lot,time / Ação,{time}"));
    }
}

#[test]
fn a_leftover_macro_module_is_no_damage() {
    let with = |attributes: &str| {
        let sheet = format!("<sheet name='Module1' sheetId='9' {attributes}/></sheets>");
        read(rewritten(super::workbooks::ORDERS[0], "</sheets>", &sheet))
    };
    for attributes in ["state='veryHidden' r:id=''", "r:id=''", "state='veryHidden'"] {
        assert_eq!(clean(&with(attributes)), clean(&read(super::workbooks::ORDERS[0])));
    }
    assert_eq!(said(&with("r:id='rId99'").faults), "a.csv: import-damaged");
}

#[test]
fn excels_xml_is_read() {
    for bytes in [EXCEL_XML.as_bytes(), &encoding_rs::WINDOWS_1252.encode(EXCEL_XML).0] {
        assert_eq!(clean(&read(bytes)), "lots: lot,time,due / 007,90,2027-03-01");
    }
}

#[test]
fn a_flexible_job_shop_becomes_routes() {
    let read = |text: &str| import(&[file("mk.fjs", text)], &Options::default());
    assert_eq!(clean(&read(JOBS)), "routes: lot,step,team,time / 1,1,1,5 / 1,1,2,4 / 1,2,2,3 / 2,1,1,7");
    assert_eq!(said(&read(&JOBS.replace("1 7", "3 7")).faults), "mk.fjs, row 3: import-jobs-word");
    assert_eq!(said(&read(&JOBS.replace(" 7", "")).faults), "mk.fjs, row 3: import-jobs-cut");
    assert_eq!(said(&read(&JOBS.replacen('2', "1", 1)).faults), "mk.fjs, row 3: import-jobs-left-over");
}

#[test]
fn a_number_means_what_its_format_shows() {
    for (header, number, code, cell) in [
        ("time", 1.5, r#"0.0" h""#, "90"),
        ("time", 30.0, r"0\ \s", "0.5"),
        ("time (h)", 20.0, r#"#,##0 "min";[Red]-0"#, "20"),
        ("time", 90.0, "dd/mm/yyyy", "90"),
        ("time", 0.0625, "h:mm", "90"),
        ("rate", 30.0, r#"0 "pcs/h""#, "0.5"),
        ("quantity", 120.0, r#"0 "pairs""#, "120"),
        ("model", 7.0, "0000", "0007"),
        ("quantity", 7.0, "0000", "7"),
        ("due", 2_958_465.0, "yyyy-mm-dd", "9999-12-31"),
    ] {
        let mut workbook = Workbook::new();
        let sheet = workbook.add_worksheet().write_row(0, 0, ["lot", header]).unwrap().write(1, 0, "A_x000D_").unwrap();
        sheet.write_with_format(1, 1, number, &Format::new().set_num_format(code)).unwrap();
        let table = clean(&read(workbook.save_to_buffer().unwrap()));
        assert!(table.ends_with(&format!("/ A_x000D_,{cell}")), "{code}: {table}");
    }
}

#[test]
fn hidden_rows_are_asked_about_and_hidden_columns_give_way() {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row_matrix(0, 0, [["lot", "time", "duration"], ["A", "999", "1"], ["B", "999", "2"]]).unwrap();
    sheet.set_row_hidden(2).unwrap().set_column_hidden(1).unwrap();
    let row = |hidden: &str, cells: [&str; 3]| {
        let cells = cells.map(|cell| format!("<table-cell><p>{cell}</p></table-cell>")).concat();
        format!("<table-row {hidden}>{cells}</table-row>")
    };
    let rows = [
        row("", ["lot", "time", "duration"]),
        row("", ["A", "999", "1"]),
        row("visibility='filter'", ["B", "999", "2"]),
    ];
    let document =
        format!("<table name='Sheet1'><table-column/><table-column visibility='collapse'/>{}</table>", rows.concat());
    for bytes in [workbook.save_to_buffer().unwrap(), zip("content.xml", document.as_bytes())] {
        let (question, tables) = outcomes(bytes);
        assert_eq!(question, "a.csv, sheet Sheet1, row 3: import-ask-hidden-rows");
        assert_eq!(tables, ["lots: lot,time / A,1", "lots: lot,time / A,1 / B,2"]);
    }
}

#[test]
fn a_sheet_that_is_cut_short_is_refused() {
    assert_eq!(said(&read(rewritten(super::workbooks::ORDERS[0], "</worksheet>", "")).faults), "a.csv: import-damaged");
}
