use super::*;

#[test]
fn tables_are_recognised_by_header_alone() {
    for (area, header, expected) in [
        (Area::Shop, "lot", "lots: lot"),
        (Area::Shop, "lot,time", "lots: lot,time"),
        (Area::Shop, "Pedido,Nº da OP,Modelo,Qtd,Peso (kg),Data de entrega", "lots: lot,model,quantity,due"),
        (Area::Shop, "lot,model,family", "lots: lot,model,family"),
        (Area::Shop, "lot,team,time", "times: lot,team,time"),
        (Area::Shop, "lot,stage,time", "times: lot,stage,time"),
        (Area::Shop, "Equipe,Família,K,P,R", "curves: team,family,k,p,r"),
        (Area::Shop, "team", "teams: team"),
        (Area::Shop, "machine,stage", "teams: team,stage"),
        (Area::Shop, "De,Para,Tempo", "setups: from,to,time"),
        (Area::Shop, "Dia,Início,Fim", "shifts: day,from,to"),
        (Area::Shop, "lote,equipe,ordem", "plan: lot,team,position"),
        (Area::Shop, "model,complexity,weight,time", "models: model,complexity,weight,time"),
        (Area::Learning, "team,family,time,quantity", "observations: team,family,minute,units"),
        (Area::Learning, "team,family,unit,time", "observations: team,family,unit,time"),
        (Area::Line, "task,time", "tasks: task,time"),
        (Area::Line, "Operação,Duração,Predecessoras", "tasks: task,time,after"),
        (Area::Line, "Posto,Nº máximo de operadores", "stations: station,max_workers"),
        (Area::Line, "period,output", "output: period,output"),
        (
            Area::Plant,
            "idordemproducao,venda,QtdeOriginal,Cientes,Entrega",
            "jobs: lot,sold,quantity,customers,delivery",
        ),
        (
            Area::Plant,
            "idordemproducao,tiporecurso,tempo,idordemfase,idoperacao,DtFim,HoraFim",
            "job-tasks: lot,resource,time,phase,operation",
        ),
        (Area::Plant, "Grupo,qtdeOperadores,Interno", "lines: line,operators,in_house"),
        (Area::Plant, "Grupo,tipoRecurso,Qtde", "line-machines: line,resource,machines"),
        (Area::Plant, "idTipoRecurso,tipoRecurso", "machines: resource_id,resource"),
        (Area::Plant, "idOperacao,Operacao", "operations: operation,description"),
        (Area::Plant, "idOperacao,idOperacaoPrecedente", "precedence: operation,predecessor"),
        (Area::Plant, "lot,line", "allocation: lot,line"),
        (Area::Shop, "Grupo,qtdeOperadores,Interno", "lines: line,operators,in_house"),
    ] {
        assert_eq!(clean(&read_with(header, &in_area(area))), format!("{expected} / "), "{header}");
    }
}

#[test]
fn a_missing_column_is_named() {
    for (area, header, column) in [
        (Area::Shop, "family,quantity", "lot"),
        (Area::Shop, "Modelo,Quantidade,Cor", "lot"),
        (Area::Shop, "family,k,p,r", "team"),
        (Area::Shop, "team,k,p,r", "family"),
        (Area::Shop, "from,time", "to"),
        (Area::Shop, "day,from", "to"),
        (Area::Shop, "lot,position", "team"),
        (Area::Learning, "team,minute,units", "family"),
        (Area::Line, "task,after", "time"),
        (Area::Line, "task,length", "time"),
        (Area::Line, "station,level", "max workers"),
        (Area::Plant, "idordemproducao,QtdeOriginal,Clientes,Entrega", "sold"),
    ] {
        let expected = format!("a.csv, row 1, column {column}: cell-missing-column");
        assert_eq!(said(&read_with(header, &in_area(area)).faults), expected, "{header}");
    }
}

#[test]
fn names_and_neighbours_break_a_tie() {
    let kinds = |files: &[File]| {
        import(files, &Options::default()).parts.iter().map(|part| part.kind.unwrap()).collect::<Vec<_>>()
    };
    assert_eq!(kinds(&[file("lots/tempos 2.csv", "lot,time")]), [Kind::Times]);
    assert_eq!(kinds(&[file("lots.csv", "team,family,k,p,r")]), [Kind::Curves]);
    assert_eq!(kinds(&[file("a", "lot,time"), file("b", "lot,due")]), [Kind::Times, Kind::Lots]);
    assert_eq!(kinds(&[file("a", "lot,time"), file("b", "lot,time,due")]), [Kind::Lots, Kind::Lots]);
}

#[test]
fn units_in_headers_are_converted() {
    assert_eq!(clean(&read("lot,time_h,Prazo em dias\nA,1.5,2")), "lots: lot,time,due / A,90,2880");
    assert_eq!(clean(&read("team,family,k (pcs/h),p (h),r\nT,F,90,2,3")), "curves: team,family,k,p,r / T,F,1.5,120,3");
    // A time for each piece is not the lot's time.
    assert_eq!(clean(&read("lot,quantity,time (min/pc)\nA,5,2")), "lots: lot,quantity,piece_time / A,5,2");
}

#[test]
fn a_square_matrix_is_setups() {
    for corner in ["", "from/to", "De \\ Para", "family", "lot"] {
        let import = read(format!("{corner};P;M\nP;0;1,5\nM;2;-\nInício;3;4\n"));
        assert_eq!(clean(&import), "setups: from,to,time / P,P,0 / P,M,1.5 / M,P,2 / ,P,3 / ,M,4", "{corner}");
    }
    let by_team = read("team,from,1,2\nT,1,,5\nT,2,6,\n");
    assert_eq!(clean(&by_team), "setups: team,from,to,time / T,1,2,5 / T,2,1,6");
}

#[test]
fn a_matrix_of_lots_by_team_or_stage_is_times() {
    let times = "times: lot,team,time / A,Team 1,5 / A,Team 2,6 / B,Team 2,7";
    assert_eq!(clean(&read("lot,Team 1,Team 2,Total\nA,5,6,11\nB,x,7,7")), times);
    assert_eq!(clean(&read(",Team 1,Team 2\nA,5,6\nB,,7")), times);
    assert_eq!(clean(&read("lot,due,Team 1,Team 2\nA,9,5,6\nB,8,,7")), format!("lots: lot,due / A,9 / B,8\n{times}"));
    assert_eq!(clean(&read("lot,1,2\n1,5,6\n2,7,8")), "times: lot,team,time / 1,1,5 / 1,2,6 / 2,1,7 / 2,2,8");
    assert_eq!(
        clean(&read("lote,Etapa 1 (h),Etapa 2 (h)\nA,1,2")),
        "times: lot,stage,time / A,Etapa 1,60 / A,Etapa 2,120"
    );
    assert_eq!(clean(&read("lot,family,36,37\nA,F,5,6")), "lots: lot,family,36,37,quantity / A,F,5,6,11");
}

#[test]
fn a_corrected_mapping_is_remembered_for_the_same_header() {
    let mut options = Options::default();
    options.sheets.entry(0).or_default().kind = Some(Kind::Lots);
    options.answer(0, Answer::Role(0, Role::field("lot")));
    options.answer(0, Answer::Role(1, Role::field("time")));
    options.answer(0, Answer::Unit(1, spell::Unit::Hours));
    let corrected = read_with("Ficha,Carga\nA,2", &options);
    assert_eq!(clean(&corrected), "lots: lot,time / A,120");
    let later = Options { remembered: corrected.parts[0].mapping().into_iter().collect(), ..Options::default() };
    assert_eq!(clean(&read_with("April\nFICHA;CARGA\nB;1", &later)), "lots: lot,time / B,60");
    assert_eq!(read_with("Carga,Ficha\n1,B", &later).parts[0].kind, None);
}

#[test]
fn an_alias_goes_before_the_usual_header() {
    let options =
        Options { aliases: vec![("Ficha".into(), "lot".into()), ("peso".into(), String::new())], ..Options::default() };
    assert_eq!(clean(&read_with("lote,ficha,peso,tempo\n1,A,3,4", &options)), "lots: lote,lot,time / 1,A,4");
}

#[test]
fn a_name_is_not_taken_for_a_unit() {
    assert_eq!(clean(&read("lot,Team D,Team N\nA,1,2")), "times: lot,team,time / A,Team D,1 / A,Team N,2");
    assert_eq!(clean(&read("Times (h)\nlot,D,S\nA,1,2")), "times: lot,team,time / A,D,60 / A,S,120");
    assert_eq!(clean(&read("dia,de,até\nseg,,")), "shifts: day,from,to / monday,,");
}

#[test]
fn units_an_hour_are_a_rate() {
    let import = read("team,family,minute,Units per hour\nT,F,10,30");
    assert_eq!(clean(&import), "observations: team,family,minute,rate / T,F,10,0.5");
}

#[test]
fn details_above_the_table_are_no_header() {
    assert_eq!(clean(&read("Product:,Boots,Week:,12\nlot,time\nA,1")), "lots: lot,time / A,1");
}

#[test]
fn orders_on_the_plants_page_are_told_what_the_plant_lacks() {
    let workbook = include_bytes!("../../../../tests/data/page-faults/plant-plain-orders.xlsx");
    for file in [file("plant.xlsx", workbook), file("orders.csv", "Lot,Quantity,Due date\nA,100,2027-03-10")] {
        let import = import(&[file], &in_area(Area::Plant));
        let missing = import.faults.iter().filter(|fault| fault.message.id == "cell-missing-column");
        let missing: Vec<_> = missing.filter_map(|fault| fault.place.column.as_deref()).collect();
        assert!(missing.starts_with(&["sold", "customers"]), "{missing:?} {}", asked(&import));
        assert_eq!((import.parts[0].kind, import.tables.get(Kind::Lots)), (Some(Kind::Jobs), None));
    }
    assert_eq!(clean(&read_with("lot,time\nA,5", &in_area(Area::Plant))), "lots: lot,time / A,5");
}
