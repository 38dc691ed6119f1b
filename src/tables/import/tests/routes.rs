use super::*;

fn named(name: &str, text: &str) -> Import {
    import(&[file(name, text)], &Options::default())
}

#[test]
fn an_order_book_reads_with_no_question() {
    let import = read(include_bytes!("../../../../tests/workbooks/day-1.xlsx"));
    clean(&import);
    let table = |kind| import.tables.get(kind).unwrap();
    let lots = table(Kind::Lots);
    let routes = table(Kind::Routes);
    assert_eq!(lots.columns, ["lot", "customer", "model", "Colour", "quantity", "due"]);
    assert_eq!(table(Kind::Teams).columns, ["team", "stage", "people"]);
    assert_eq!(routes.columns, ["model", "step", "piece_time"]);
    let minutes = |step: &str| -> f64 {
        let of_lot = |(model, quantity): (&str, &str)| {
            let row = routes.rows.iter().find(|row| [row.cell(0), row.cell(1)] == [model, step]).unwrap();
            row.cell(2).parse::<f64>().unwrap() * quantity.parse::<f64>().unwrap()
        };
        lots.cells("model").zip(lots.cells("quantity")).map(of_lot).sum()
    };
    assert_eq!(
        ["Cutting", "Stitching", "Assembly"].map(|step| minutes(step).round()),
        [81_072.0, 348_840.0, 199_218.0]
    );
    assert!(show(&import.tables).contains("shifts: day,from,to / monday,07:30,12:00 / monday,13:00,16:30 / tuesday"));
}

#[test]
fn routes_and_ramps_are_recognised_by_header_alone() {
    for (text, expected) in [
        ("lot,step,team,time\nA,1,Saw,30", "routes: lot,step,team,time / A,1,Saw,30"),
        ("job,step,machine,duration\nA,1,Saw,30", "routes: lot,step,team,time / A,1,Saw,30"),
        ("lot,team,time\nA,Saw,30", "times: lot,team,time / A,Saw,30"),
        ("lot,step,time\nA,Cut,30\nA,Sew,5", "times: lot,stage,time / A,Cut,30 / A,Sew,5"),
        ("model,step,piece_time,batch\nM,Cut,2,10", "routes: model,step,piece_time,batch / M,Cut,2,10"),
        ("model,step,time,wait (h)\nM,Glue,10,2", "routes: model,step,time,wait / M,Glue,10,120"),
        ("Style,Description,SMV,Buyer\nM,Polo,12,B", "routes: model,piece_time / M,12"),
        ("product,machine,rate (units/h)\nP,M1,30", "routes: model,team,rate / P,M1,0.5"),
        ("Modelo;Operação;Setor;Tempo padrão\nM;Corte;S;0,5", "routes: model,step,stage,piece_time / M,Corte,S,0.5"),
        ("model,stage,time\nM,Cut,1\nM,Sew,2", "routes: model,stage,time,step / M,Cut,1,Cut / M,Sew,2,Sew"),
        ("lot,model,quantity,piece_time\nA,M,5,2", "lots: lot,model,quantity,piece_time / A,M,5,2"),
        ("team,people,efficiency\nT,20,65%", "teams: team,people,efficiency / T,20,0.65"),
        ("day,efficiency\n1,40%", "ramps: day,efficiency / 1,0.4"),
    ] {
        assert_eq!(clean(&read(text)), expected, "{text}");
    }
}

#[test]
fn a_file_named_routes_is_always_routes() {
    assert_eq!(clean(&named("in/Routes.csv", "lot,team,time\nA,T,5")), "routes: lot,team,time / A,T,5");
    assert_eq!(
        said(&named("routes.csv", "step,time\nCut,5").faults),
        "routes.csv, row 1, column model: cell-missing-column"
    );
}

#[test]
fn a_matrix_by_model_says_or_is_asked_what_its_times_are_for() {
    let matrix = "Style,Cutting,Sewing\nPolo,2,x\nTee,1,6";
    let steps = "Polo,Cutting,2 / Tee,Cutting,1 / Tee,Sewing,6";
    let [for_piece, for_lot] = ["piece_time", "time"].map(|key| format!("routes: model,step,{key} / {steps}"));
    let (question, tables) = outcomes(matrix.replace('x', ""));
    assert_eq!(question, "a.csv, row 1, column Cutting: import-ask-steps");
    assert_eq!(tables[..2], [for_piece.clone(), for_lot.clone()]);
    assert!(tables[2].starts_with("models: "));
    assert_eq!(clean(&named("SMV.csv", matrix)), for_piece);
    assert_eq!(clean(&read(format!("Minutes per order\n{matrix}"))), for_lot);
    assert_eq!(clean(&read("Style,Cutting (s/pc),Sewing (min/pc)\nPolo,120,\nTee,60,6")), for_piece);
    assert!(clean(&named("models.csv", matrix)).starts_with("models: "));
    assert_eq!(
        clean(&named("sam.csv", "Style,Line 1,Line 2\nPolo,2,3")),
        "routes: model,team,piece_time / Polo,Line 1,2 / Polo,Line 2,3"
    );
}

#[test]
fn an_efficiency_is_a_fraction_however_it_is_written() {
    for (header, cell, warning) in [
        ("efficiency", "65%", ""),
        ("efficiency", "0.65", ""),
        ("Efficiency (%)", "65", ""),
        ("efficiency", "65", "a.csv, row 2, column efficiency: import-read-as-percent"),
    ] {
        let import = read(format!("team,{header}\nT,{cell}"));
        assert_eq!(
            (clean(&import).as_str(), said(&import.warnings).as_str()),
            ("teams: team,efficiency / T,0.65", warning)
        );
    }
}

#[test]
fn a_cross_off_the_diagonal_forbids_a_changeover() {
    let import = read("from/to,White,Black\nWhite,x,30\nBlack,X,0");
    assert_eq!(clean(&import), "setups: from,to,time / White,Black,30 / Black,White,x / Black,Black,0");
    assert_eq!(crate::tables::check_cells(&import.tables), []);
}

#[test]
fn after_is_a_list_with_semicolons() {
    let import = read("lot,time,after\nLeft upper,1,\nSole,1,Left upper\nShoe,1,\"Left upper, Sole\"");
    assert_eq!(clean(&import), "lots: lot,time,after / Left upper,1, / Sole,1,Left upper / Shoe,1,Left upper;Sole");
}

#[test]
fn the_planners_own_columns_stay_with_the_lot() {
    let text = "lot,Size,time,Ref. no,Empty\nA,S,5,007,\nA,M,6,007,\nTotal,2 sizes,11,,";
    let options = Options {
        repeats: Some(Repeats::AddUp),
        aliases: vec![("Ref. no".into(), String::new())],
        ..Options::default()
    };
    assert_eq!(clean(&read_with(text, &options)), "lots: lot,Size,time / A,S, M,11");
    let import = read("lot,time,Barcode\nA,5,007");
    assert_eq!(clean(&import), "lots: lot,time,Barcode / A,5,007");
    assert_eq!(said(&import.warnings), "a.csv: import-columns-kept");
}

#[test]
fn splits_resources_and_materials_are_known_by_their_headers() {
    for (text, expected) in [
        ("lot,time,split,min_split\nA,5,2,10", "lots: lot,time,split,min_split / A,5,2,10"),
        ("model,step,time,needs\nM,Last,60,Last 38", "routes: model,step,time,needs / M,Last,60,Last 38"),
        ("resource,count\nLast,1", "resources: resource,count / Last,1"),
        ("Recurso;Quantidade\nForma;1", "resources: resource,count / Forma,1"),
        ("model,material,per_piece\nBoot,Leather,2", "materials: model,material,per_piece / Boot,Leather,2"),
        ("Modelo;Material;Por peça\nBota;Couro;0,25", "materials: model,material,per_piece / Bota,Couro,0.25"),
        ("material,quantity,date\nLeather,9,500", "supplies: material,quantity,date / Leather,9,500"),
        ("Order,Material,Quantity,Time\nA,Boot,9,5", "lots: lot,model,quantity,time / A,Boot,9,5"),
    ] {
        let import = read(text);
        assert_eq!((clean(&import).as_str(), said(&import.warnings).as_str()), (expected, ""));
    }
}

#[test]
fn a_column_of_needs_outside_the_routes_is_warned_about() {
    let import = read("lot,time,needs\nA,5,Last");
    assert!(said(&import.warnings).ends_with("import-column-not-planned"));
    assert_eq!(not_planned(&import.tables), ["needs"]);
}

#[test]
fn routes_alone_bring_their_lots() {
    let merged =
        merge(&Tables::default(), &read("lot,step,team,time\nA,1,T,1\nA,2,U,2\nB,1,T,3").tables, Mode::Replace);
    assert_eq!(show(&merged.only(&[Kind::Lots])), "lots: lot / A / B");
}

#[test]
fn an_export_of_operations_gives_lots_and_routes() {
    let text = "Order,Item,Qty,Due date,Seq,Operation,Work center,Time\n\
                7,Polo,5,2027-03-01,20,Sew,L1,50\n7,Polo,5,2027-03-01,10,Cut,Knife,20\n8,Tee,6,,10,Cut,Knife,9";
    assert_eq!(
        clean(&read(text)),
        "lots: lot,quantity,due,model / 7,5,2027-03-01,Polo / 8,6,,Tee\n\
         routes: lot,step,team,time / 7,Cut,Knife,20 / 7,Sew,L1,50 / 8,Cut,Knife,9"
    );
}

#[test]
fn a_time_for_a_base_quantity_is_divided_by_it() {
    let import = read("G2_PRODUTO;G2_OPERAC;G2_RECURSO;G2_SETUP;G2_LOTEPAD;G2_TEMPAD\nP;01;R;0,5;100;2");
    assert_eq!(clean(&import), "routes: model,step,team,setup,piece_time / P,01,R,30,1.2");
}

#[test]
fn each_row_may_give_the_unit_of_its_times() {
    let header = "Order,Activity,Work center,Setup time,Processing time,Unit";
    let import = read(format!("{header}\n1,10,Saw,0.5,8,H\n1,20,Weld,15,360,MIN\n1,30,Oven,,2,STD"));
    let routes = import.tables.get(Kind::Routes).unwrap();
    assert_eq!(routes.cells("time").collect::<Vec<_>>(), ["480", "360", "2 (STD)"]);
    assert_eq!(routes.cells("setup").collect::<Vec<_>>(), ["30", "15", ""]);
    let import = read(format!("{header}\n1,10,Saw,5,8,PC\n1,20,Weld,15,360,PC"));
    assert_eq!(import.tables.get(Kind::Routes).unwrap().cells("time").collect::<Vec<_>>(), ["8", "360"]);
}

#[test]
fn a_cell_lists_teams_only_if_its_parts_are_teams() {
    let import =
        read("model;step;team;smv\nP;Cut;Saw;1\nP;Sew;L1, L2;2\nQ;Cut;Saw, L3;3\nQ;Sew;L3;4\nR;Sew;Silva, Ana;5");
    let teams: Vec<_> = import.tables.get(Kind::Routes).unwrap().cells("team").collect();
    assert_eq!(teams, ["Saw", "L1", "L2", "Saw", "L3", "L3", "Silva, Ana"]);
}

#[test]
fn steps_share_a_level_only_under_erpnexts_header() {
    let after = |header: &str| {
        let import = read(format!("model,{header},step,smv\nP,2,Join,1\nP,1,Cut,1\nP,1,Mould,1\nQ,1,Cut,1\nQ,2,Sew,1"));
        import.tables.get(Kind::Routes).unwrap().cells("after").collect::<Vec<_>>().join("/")
    };
    assert_eq!([after("Sequence ID"), after("sequence")], ["//Cut;Mould//", "////"]);
}

#[test]
fn a_plants_own_standard_time_is_in_minutes() {
    let import = read("Produto;Operação;Lote Padrão;Tempo Padrão\nP;Corte;100;200");
    assert_eq!(clean(&import), "routes: model,step,piece_time / P,Corte,2");
}

#[test]
fn a_routing_may_number_its_rows_or_name_each_model_once() {
    let import = read("id,bom_id,name,workcenter_id,smv\n1,P,Cut,Saw,2\n2,P,Sew,L1,3");
    assert_eq!(clean(&import), "routes: model,step,team,piece_time / P,Cut,Saw,2 / P,Sew,L1,3");
    let import = read("Product,Operations/Operation,SMV\nP,Cut,2\n,Sew,3\nQ,Cut,4\n,Sew,5");
    assert_eq!(clean(&import), "routes: model,step,piece_time / P,Cut,2 / P,Sew,3 / Q,Cut,4 / Q,Sew,5");
    assert_eq!(said(&import.warnings), "a.csv, row 3: import-filled-down");
    assert!(clean(&read("model,step,smv\nP,Cut,2\nP,Sew,3\n,Pack,1")).ends_with(" / ,Pack,1"));
}

#[test]
fn a_slip_that_splits_a_route_is_warned_about() {
    let warnings =
        |first: &str, step: &str| said(&read(format!("model,step,smv\n{first},{step},2\nPolo,Sew,3")).warnings);
    for slip in ["Polo.", "Ｐｏｌｏ", "Pollo"] {
        assert_eq!(warnings(slip, "Cut"), "a.csv, row 3, column model: import-split-route");
    }
    assert_eq!(warnings("Solo", "Sew") + &warnings("Shirt", "Cut"), "");
}
