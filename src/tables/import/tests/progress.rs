//! Work done, as files tell of it.

use super::*;

fn kinds_of(text: &str) -> Vec<Kind> {
    read(text).tables.iter().map(|(kind, _)| kind).collect()
}

#[test]
fn a_sheet_of_daily_output_is_progress_and_an_order_book_is_not() {
    for counts in [
        "Date,Order,Line,Output\n2027-03-01,A,L1,40",
        "Data;OP;Fase;Peças\n13/03/2027;A;Corte;40",
        "Date,Order,Operation,Quantity\n2027-03-01,A,Cut,40",
        "lot,step,pieces\nA,Cut,40",
    ] {
        assert_eq!(kinds_of(counts), [Kind::Progress], "{counts}");
    }
    for orders in [
        "Order,Style,Pieces,Due\nA,Polo,40,2027-03-01",
        "Date,Order,Line,Quantity\n2027-03-01,A,L1,40\n2027-03-01,B,L1,9",
        "Order,Quantity,Produced,Time\nA,40,10,5",
    ] {
        assert_eq!(kinds_of(orders), [Kind::Lots], "{orders}");
    }
}

#[test]
fn a_column_of_pieces_goes_to_the_step_that_its_header_names() {
    let routes = file("routes.csv", "model,step,piece_time\nM,Corte,1\nM,Costura,2\nM,Lavanderia,1");
    let orders = file("a.csv", "OP;Modelo;Qtde;Qtd Cortada;Qtd Lavada;made:Costura\nA;M;9;8;2;5");
    let lots = import(&[orders, routes], &Options::default()).tables.get(Kind::Lots).unwrap().clone();
    assert_eq!(["made:Corte", "made:Costura", "made:Lavanderia"].map(|key| lots.cell(0, key)), ["8", "5", "2"]);
}

#[test]
fn rows_by_size_add_up_their_pieces_made_and_their_own_amounts() {
    let text = "Order,Size,Quantity,Made,Qty shipped,Time\nA,S,60,50,48,1\nA,M,90,80,72,1";
    let import = read_with(text, &Options { repeats: Some(Repeats::AddUp), ..Options::default() });
    let lots = import.tables.get(Kind::Lots).unwrap();
    assert_eq!(["quantity", "made", "Qty shipped", "Size"].map(|key| lots.cell(0, key)), ["150", "130", "120", "S, M"]);
}

#[test]
fn a_status_that_is_not_known_is_asked_about_once() {
    let text = "lot,time,status\nA,5,Parked\nB,5,parked\nC,5,Cancelled";
    assert_eq!(read(text).questions.len(), 1);
    let (_, answers) = outcomes(text);
    assert!(answers[0].contains("B,5,open (parked)") && answers[1].contains("B,5,closed (parked)"), "{answers:?}");
}

#[test]
fn a_sheet_counts_once_and_a_corrected_one_replaces_its_day() {
    let pieces = |sheets: &[(&str, &str)]| {
        let add = |tables: Tables, (name, rows): &(&str, &str)| {
            let sheet = file(name, format!("date,lot,step,pieces\n{rows}"));
            merge(&tables, &import(&[sheet], &Options::default()).tables, Mode::Replace)
        };
        let tables = sheets.iter().fold(Tables::default(), add);
        Vec::from_iter(tables.get(Kind::Progress).unwrap().cells("pieces")).join(" ")
    };
    let monday = ("mon.csv", "2027-03-01,A,Cut,10\n2027-03-01,B,Cut,20");
    assert_eq!(pieces(&[monday, monday]), "10 20");
    assert_eq!(pieces(&[monday, ("tue.csv", "2027-03-02,A,Cut,30")]), "10 20 30");
    assert_eq!(pieces(&[monday, ("sewing.csv", "2027-03-01,A,Sew,5")]), "10 20 5");
    assert_eq!(pieces(&[monday, ("mon (1).csv", "2027-03-01,A,Cut,11")]), "11");
}
