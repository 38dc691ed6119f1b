use super::*;

#[test]
fn a_lone_thousands_point_is_asked_about() {
    for text in ["lot;quantity\nA;1.234\nB;7", "lot,quantity\nA,1.234\nB,7", "lot\tquantity\nA\t1.234\nB\t7"] {
        let (question, tables) = outcomes(text);
        assert_eq!(question, "a.csv, row 2, column quantity: import-ask-decimal");
        assert_eq!(tables, ["lots: lot,quantity / A,1.234 / B,7", "lots: lot,quantity / A,1234 / B,7"]);
    }
    assert_eq!(read("lot,quantity,time\nA,1.234,2.5").questions.len(), 1);
    assert_eq!(clean(&read("lot,time\nA,1.234")), "lots: lot,time / A,1.234");
    assert_eq!(clean(&read("lot;time\nA;1,234")), "lots: lot,time / A,1.234");
}

#[test]
fn the_order_of_day_and_month_is_asked_about_unless_a_date_settles_it() {
    let (question, tables) = outcomes("lot,due\nA,03/04/2027");
    assert_eq!(question, "a.csv, row 2, column due: import-ask-order");
    assert_eq!(tables, ["lots: lot,due / A,2027-04-03", "lots: lot,due / A,2027-03-04"]);
    assert_eq!(
        clean(&read("lot,due,release\nA,03/04/2027,02/13/2027")),
        "lots: lot,due,release / A,2027-03-04,2027-02-13"
    );
    assert_eq!(read("lot,due\nA,03/04/2027\nB,13/02/2027\nC,02/13/2027").questions.len(), 1);
}

#[test]
fn numbers_that_could_be_dates_are_asked_about() {
    assert_eq!(
        outcomes("lot,due\nA,46450.5").1,
        ["lots: lot,due / A,2027-03-04T12:00:00", "lots: lot,due / A,46450.5"]
    );
    assert_eq!(clean(&read("lot,due\nA,46450\nB,900")), "lots: lot,due / A,46450 / B,900");
    assert_eq!(clean(&read("lot,due (min)\nA,46450")), "lots: lot,due / A,46450");
    assert_eq!(clean(&read("lot,due\nA,20270304")), "lots: lot,due / A,2027-03-04");
}

#[test]
fn unclear_columns_are_asked_about() {
    assert_eq!(outcomes("lot,time\nA,1:30").1, ["lots: lot,time / A,90", "lots: lot,time / A,1.5"]);
    assert_eq!(outcomes("lot,time,Time\nA,1,2").1, ["lots: lot,time / A,1", "lots: lot,time / A,2"]);
    assert_eq!(
        outcomes("lot,Corte,Costura\nA,1,2").1,
        [
            "times: lot,team,time / A,Corte,1 / A,Costura,2",
            "times: lot,stage,time / A,Corte,1 / A,Costura,2",
            "lots: lot,Corte,Costura / A,1,2"
        ]
    );
}

#[test]
fn sizes_of_one_order_can_be_added_up() {
    let text = "lot,family,quantity,due\n7,F,10,2027-03-05\n8,F,1,\n7,f,20,2027-03-04\n7,F,30,\n";
    assert!(
        English.fault(&read(text).questions[0].fault).contains("Lot “7” is repeated, in rows 2, 4, 5. Give --add-up")
    );
    let tables = outcomes(text).1;
    assert_eq!(tables[0], "lots: lot,family,quantity,due / 7,F,60,2027-03-04 / 8,F,1,");
    assert_eq!(tables[1].matches('/').count(), 4);
    // Different families make no one lot.
    assert_eq!(clean(&read("lot,family,quantity\n7,F,1\n7,G,2")), "lots: lot,family,quantity / 7,F,1 / 7,G,2");
}
