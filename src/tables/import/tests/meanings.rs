use super::*;

#[test]
fn machines_in_columns_may_be_steps_or_alternatives() {
    let (question, tables) = outcomes("Job,Machine 1,Machine 2\nA,30,20");
    assert_eq!(question, "a.csv, row 1, column Machine 1: import-ask-machines");
    let expected = ["stage", "team"].map(|key| format!("times: lot,{key},time / A,Machine 1,30 / A,Machine 2,20"));
    assert_eq!(tables, expected);
    // A machine that cannot make a lot is one of several that could.
    clean(&read("Job,Machine 1,Machine 2\nA,30,x\nB,1,2"));
}

#[test]
fn rows_that_no_order_of_stages_fits_are_asked_about() {
    let rows = "A,Sew,30 / A,Wash,40 / B,Wash,40 / B,Sew,30";
    let (question, tables) = outcomes(format!("order,process,time\n{}", rows.replace(" / ", "\n")));
    assert_eq!(question, "a.csv, row 5: import-ask-row-order");
    assert_eq!(tables, [format!("routes: lot,step,time / {rows}"), format!("times: lot,stage,time / {rows}")]);
    assert_eq!(asked(&read("lot,stage,team,time\nA,1,Saw,3\nA,2,Saw,4")), "a.csv, row 3: import-ask-shared-team");
}

#[test]
fn stages_take_an_order_that_agrees_with_every_lot() {
    for [first, second, third] in [["10", "20", "30"], ["Cut", "Print", "Sew"]] {
        let text = format!("order,stage,time\nA,{first},1\nA,{third},1\nB,{first},1\nB,{second},1\nB,{third},1");
        assert!(clean(&read(&text)).starts_with("routes: lot,step,time"), "{text}");
        let teams = file("b.csv", format!("team,stage\nT,{first}\nU,{second}\nV,{third}"));
        assert!(clean(&import(&[file("a.csv", text), teams], &Options::default())).contains("times: lot,stage,time"));
    }
}

#[test]
fn which_end_of_a_priority_is_urgent_is_asked() {
    let (question, tables) = outcomes("lot,priority\nA,1\nB,3");
    assert_eq!(question, "a.csv, row 1, column priority: import-ask-priority");
    assert_eq!(tables, ["lots: lot,weight / A,3 / B,1", "lots: lot,weight / A,1 / B,3"]);
    assert_eq!(clean(&read("lot,weight\nA,1\nB,3")), "lots: lot,weight / A,1 / B,3");
    assert_eq!(clean(&read("lote,prioridade\nA,Baixa\nB,URGENTE\nC,Média")), "lots: lot,weight / A,1 / B,4 / C,2");
}

#[test]
fn times_too_short_for_their_quantities_are_asked_about() {
    let (question, tables) = outcomes("lot,quantity,time\nA,500,12.5\nB,800,6");
    assert_eq!(question, "a.csv, column time: import-ask-pace");
    assert_eq!(tables, ["piece_time", "time"].map(|key| format!("lots: lot,quantity,{key} / A,500,12.5 / B,800,6")));
    let tables = outcomes("lot,quantity,Stage 1,Stage 2\nA,500,2,3").1;
    assert_eq!(tables[0], "lots: lot,quantity / A,500\nroutes: lot,step,piece_time / A,Stage 1,2 / A,Stage 2,3");
}

#[test]
fn an_unused_column_is_offered_for_what_it_seems_to_be() {
    let tables = outcomes("lot,time,Order date,Wanted\nA,5,2027-01-01,2027-03-01").1;
    assert_eq!(tables[0], "lots: lot,time,Order date,due / A,5,2027-01-01,2027-03-01");
    assert_eq!(tables[2], "lots: lot,time,Order date,Wanted / A,5,2027-01-01,2027-03-01");
    assert_eq!(outcomes("lot,Sewing hours\nA,2").1[0], "lots: lot,time / A,120");
    assert_eq!(
        outcomes("team,people,Hall\nT,1,Cut\nU,2,Sew\nV,2,Sew").1[0],
        "teams: team,people,stage / T,1,Cut / U,2,Sew / V,2,Sew"
    );
}

#[test]
fn a_full_column_beats_an_empty_one() {
    assert_eq!(clean(&read("Ordem,Duração,Lote\n1001,90,")), "lots: lot,time / 1001,90");
    assert_eq!(clean(&read("lot,time,time\nA,,5")), "lots: lot,time / A,5");
}

#[test]
fn a_misspelt_header_is_guessed_aloud() {
    let import = read("lot,Quantiy,Durat.,Height,Delivry\nA,5,60,2,soon");
    assert_eq!(clean(&import), "lots: lot,quantity,time,Height,Delivry / A,5,60,2,soon");
    assert_eq!(said(&import.warnings).matches("import-guessed").count(), 2);
}

#[test]
fn erp_exports_are_read() {
    let expected = "lots: lot,model,quantity,due / 7,P,5,2027-03-15";
    for header in [
        "Order,Material Number,Order quantity (GMEIN),Basic finish date",
        "AUFNR,MATNR,GAMNG,GLTRP",
        "C2_NUM,C2_PRODUTO,C2_QUANT,C2_DATPRF",
        "Reference,Product,Quantity To Produce,Deadline",
        "ID,Item To Manufacture,Qty To Manufacture,Expected Delivery Date",
        "name,item,quantity,due",
        "Orden de producción,Artículo,Cantidad,Fecha de entrega",
    ] {
        assert_eq!(clean(&read(format!("{header}\n7,P,5,2027-03-15"))), expected, "{header}");
    }
}

#[test]
fn erp_routings_are_read() {
    let all_sheets = Answers { times_for: Some(TimesFor::Piece), ..Answers::default() };
    let options = Options { all_sheets, ..Options::default() };
    for header in [
        "Material,Operation/Activity,Work center,Machine time",
        "Bill of Material,Operation,Work Center,Duration (minutes)",
        "bom_id,name,workcenter_id,time_cycle_manual",
        "Item,Operation,Workstation,time_in_mins",
        "item,name,resource,duration_per",
        "Artículo,Operación,Centro de trabajo,Tiempo estándar",
        "Style,Operation,Line,SAM",
    ] {
        let import = read_with(format!("{header}\nP,Cut,Saw,2\nP,Sew,L1,3"), &options);
        assert_eq!(clean(&import), "routes: model,step,team,piece_time / P,Cut,Saw,2 / P,Sew,L1,3", "{header}");
    }
}

#[test]
fn a_unit_may_lead_its_header() {
    assert_eq!(outcomes("lot,Hours planned\nA,2").1[0], "lots: lot,time / A,120");
}

#[test]
fn an_unlikely_year_is_remarked_on() {
    assert_eq!(
        said(&read("lot,due\nA,2027-03-01\nB,0227-03-01").warnings),
        "a.csv, row 3, column due: import-unlikely-year"
    );
}

#[test]
fn every_unused_column_is_named_or_counted() {
    let header: Vec<_> = (0..32).map(|at| format!("Note {at}x")).collect();
    let import = read(format!("lot,time,{}\nA,1{}", header.join(","), ",text".repeat(32)));
    assert!(English.fault(&import.warnings[0]).ends_with("Note 29x and 2 more."));
}

#[test]
fn a_lots_setup_is_planned_and_its_team_is_offered() {
    assert_eq!(clean(&read("lot,time,due,Setup (h)\nA,5,9,1")), "lots: lot,time,due / A,5,9\nroutes: lot,setup / A,60");
    let (question, tables) = outcomes("lot,quantity,time,due,Machine\nA,1,5,9,Lathe");
    assert_eq!(question, "a.csv, row 1, column Machine: import-ask-teams");
    assert_eq!(tables[0], "lots: lot,quantity,time,due / A,1,5,9\nroutes: lot,team / A,Lathe");
    assert_eq!(tables[1], "lots: lot,quantity,time,due,Machine / A,1,5,9,Lathe");
}

#[test]
fn a_models_duration_may_be_for_a_piece() {
    let (question, tables) = outcomes("Product,Operation,Work Center,Duration\nTable,Cut,Saw,20");
    assert_eq!(question, "a.csv, row 1, column Duration: import-ask-times-for");
    assert_eq!(tables, ["piece_time", "time"].map(|key| format!("routes: model,step,team,{key} / Table,Cut,Saw,20")));
}

#[test]
fn a_column_of_which_no_cell_can_be_read_is_one_question() {
    let (question, tables) = outcomes("lot,time,Delivery\nA,1,Truck\nB,1,Van\nC,1,Air\nD,1,Van");
    assert_eq!(question, "a.csv, row 1, column Delivery: import-ask-misfit");
    assert!(tables[0].starts_with("lots: lot,time,Delivery") && tables[1].starts_with("lots: lot,time,due"));
}

#[test]
fn rows_that_repeat_an_amount_are_parts_or_the_whole_lot_again() {
    let (question, tables) = outcomes("lot,quantity,Component\nA,500,Cork\nA,500,Glue\nB,7,Cork");
    assert_eq!(question, "a.csv, row 3, column lot: import-ask-count-once");
    assert_eq!(tables[0], "lots: lot,quantity,Component / A,1000,Cork, Glue / B,7,Cork");
    assert_eq!(tables[1], "lots: lot,quantity,Component / A,500,Cork, Glue / B,7,Cork");
    assert_eq!(outcomes("lot,quantity\nA,500\nA,500\nB,7\nB,8").1.len(), 2);
}

#[test]
fn the_only_column_of_numbers_is_offered_as_the_time_and_a_code_is_not() {
    let (question, tables) = outcomes("Job,Deadline,Sector ID,PT\nA,9,1,5\nB,9,2,6");
    assert_eq!(question, "a.csv, row 1, column PT: import-ask-durations");
    assert_eq!(tables[0], "lots: lot,due,Sector ID,time / A,9,1,5 / B,9,2,6");
}

#[test]
fn an_empty_column_does_not_make_a_list_of_orders_a_plan() {
    let import = read("Ordem,Material,Operação,Centro trabalho,Lote\n16,Cork,10,Saw,\n17,Cork,10,Saw,");
    assert_eq!(import.parts[0].kind, Some(Kind::Lots));
    assert!(show(&import.tables).contains("/ 16,Cork"));
}

#[test]
fn stations_that_share_a_number_are_steps_side_by_side() {
    let text =
        "Variant,Sequence,Station,Time,Predecessor stations\nVan,1,Left,5,\nVan,1,Right,5,\nVan,2,Roof,9,Left;Right";
    let routes = "routes: model,step,time,after / Van,Left,5, / Van,Right,5, / Van,Roof,9,Left;Right";
    assert_eq!(clean(&read(text)), routes);
}

#[test]
fn a_bulletins_tasks_are_named_as_its_predecessors_name_them() {
    let text = "op_id,operation,machine,smv,predecessors\n1,Join,Overlock,0.4,\n2,Hem,Flatlock,0.5,1";
    assert_eq!(clean(&read_with(text, &in_area(Area::Line))), "tasks: task,time,after / 1,0.4, / 2,0.5,1");
}
