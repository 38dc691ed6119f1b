use encoding_rs::{MACINTOSH, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use super::*;

const CLEAN: &str = "lot,family,quantity,time\nA1,Média,460,13.75\nA2,Confecção,1345,1234.5\n";

#[test]
fn a_file_as_people_save_it_reads_as_the_clean_one() {
    let expected = clean(&read(CLEAN));
    assert_eq!(expected, "lots: lot,family,quantity,time / A1,Média,460,13.75 / A2,Confecção,1345,1234.5");
    for text in [
        "Lote;Família;Qtde.;Tempo\r\nA1;Média;460;13,75\r\nA2;Confecção;1.345;1.234,5",
        "sep=;\nlot;family;quantity;time\nA1;Média;460;13.75\nA2;Confecção;1345;1234.5\n;;;\n",
        "\u{feff}LOT \tFamily\tQTY\tTime (s)\rA1\tMe\u{301}dia\t460\t825\r\rA2\t Confecção\t1345.0\t74070\r",
        "Orders, March\nLot: all\n\nLot no.,Family,Colour,Quantity,Time\nA1,Média,,460,13.75\nA2, \"Confecção\",,\"1,345\",\"1,234.5\"\nTotal,,,1805,\n",
        "lot,family,quantity,time\n,,pcs,s\nA1,Média,460,825\nlot,family,quantity,time\nA2,Confecção,1345,74070\n,,1805,74895\n\nPrinted by: Ana\n",
        "```\n| lot | family | quantity | time |\n|---|---|---|---|\n| A1 | Média | 460 | 13.75 |\n| A2 | Confecção | 1345 | 1234.5 |\n```",
    ] {
        assert_eq!(clean(&read(text)), expected, "{text}");
    }
}

fn utf_16(mark: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    format!("{mark}{CLEAN}").encode_utf16().flat_map(bytes).collect()
}

fn read_as(bytes: impl AsRef<[u8]>, encoding: &str) -> Import {
    read_with(bytes, &Options { encoding: Some(encoding.into()), ..Options::default() })
}

#[test]
fn utf_8_and_a_marked_or_named_encoding_need_no_warning() {
    for import in [
        read(CLEAN),
        read(format!("{CLEAN}{}", "\0".repeat(100))),
        read(utf_16("\u{feff}", u16::to_le_bytes)),
        read_as(utf_16("\u{feff}", u16::to_be_bytes), "windows-1252"),
        read_as(utf_16("", u16::to_be_bytes), "utf-16be"),
        read_as(MACINTOSH.encode(CLEAN).0, "macintosh"),
    ] {
        assert_eq!((clean(&import), said(&import.warnings)), (clean(&read(CLEAN)), String::new()));
    }
    let czech = read_as(WINDOWS_1250.encode("lot\nKřeslo\nČepice\nSukně").0, "windows-1250");
    assert_eq!(clean(&czech), "lots: lot / Křeslo / Čepice / Sukně");
}

#[test]
fn a_short_file_from_a_western_excel_is_read_right() {
    let words =
        "Média CONFECÇÃO Pç Nº 1ª N° Tênis Sandália Família Botões É Niño Ñandú Pingüino ¿Qué? m² ½ € Crème Rød Città";
    for (first, second) in words.split(' ').flat_map(|first| words.split(' ').map(move |second| (first, second))) {
        let text = format!("Lote;Modelo\r\n1;{first}\r\n2;{second}\r\n");
        assert_eq!(clean(&read(WINDOWS_1252.encode(&text).0)), format!("lots: lot,model / 1,{first} / 2,{second}"));
    }
}

#[test]
fn a_guessed_encoding_is_named_with_the_words_that_it_gives() {
    for (bytes, name, words) in [
        (&*WINDOWS_1252.encode(CLEAN).0, "windows-1252", "Média, Confecção"),
        (&WINDOWS_1251.encode("lot,family\n1,Зимние сапоги\n").0, "windows-1251", "Зимние, сапоги"),
        (&WINDOWS_1250.encode("lot\nKabát\nPlát\nKřeslo").0, "windows-1252", "Kabát, Køeslo"),
        (&MACINTOSH.encode("lot\nMédia").0, "windows-1252", "MŽdia"),
        (b"lot\nM\x82dia", "windows-1252", "M‚dia"),
        (b"lot\nM\xc3\xa9dia\nF\xe1cil", "windows-1252", "MÃ©dia, Fácil"),
    ] {
        let import = read(bytes);
        let cause = ImportCause::GuessedEncoding { name: name.into(), words: words.into() };
        assert_eq!(import.warnings, [Fault::at(Place { file: Some("a.csv".into()), ..Place::default() }, cause)]);
        assert!(words.split(", ").all(|word| clean(&import).contains(word)));
    }
}

#[test]
fn text_that_does_not_fit_its_encoding_is_refused() {
    let stray = b"lot\nM\xe9dia\n";
    let late = ["lot\n", &"Média\n".repeat(20_000)].concat();
    for (import, fault) in [
        (read([b"\xef\xbb\xbf", &stray[..]].concat()), "a.csv, row 2: import-wrong-encoding"),
        (read_as(stray, "utf-8"), "a.csv, row 2: import-wrong-encoding"),
        (read([late.as_bytes(), stray].concat()), "a.csv, row 20003: import-wrong-encoding"),
        (read(utf_16("", u16::to_le_bytes)), "a.csv: import-wrong-encoding"),
        (read(utf_16("", u16::to_be_bytes)), "a.csv: import-wrong-encoding"),
        (read_as(stray, "cp850"), "a.csv: import-unknown-encoding"),
    ] {
        assert_eq!(said(&import.faults), fault);
    }
}

#[test]
fn rows_are_numbered_as_a_spreadsheet_numbers_them() {
    let import = read("Title\r\n\r\nlot,Tempo\r\n\"A\r\n1\",5\r\n\r\n\r\nB,x\r\n");
    let place = import.tables.get(Kind::Lots).unwrap().place(Kind::Lots, Some(1), Some("time"));
    assert_eq!(English.place(&place), "a.csv, row 7, column “tempo”");
}

#[test]
fn a_broken_file_is_refused_rather_than_misread() {
    for (text, fault) in [
        ("lot,time\nA,13,75\nB,2\n", "a.csv, row 2, column time: import-extra-cell"),
        ("lot,time\nA,1\n\"B,2\nC,3\n", "a.csv, row 3: import-open-quote"),
        ("lot,time\n\"A,1\nB,2\n\"C,3\n", "a.csv, row 2: import-open-quote"),
        (" \n\n", "a.csv: import-empty-file"),
        ("%PDF-1.7\n", "a.csv: import-not-spreadsheet"),
        ("apples,pears\n1,2\n", "a.csv, row 1: import-no-header"),
    ] {
        assert_eq!(said(&read(text).faults), fault);
    }
}

#[test]
fn a_list_that_runs_past_the_last_column_is_put_together() {
    assert_eq!(clean(&read("task;time;after\n3;5;1;2\n4;1;-\n")), "tasks: task,time,after / 3,5,1;2 / 4,1,");
}

#[test]
fn a_lot_whose_name_only_looks_like_a_total_is_kept() {
    assert_eq!(read("lot,family,quantity\nA,F,1\nB,F,2\nTotal Look,F,7\nTotal,F,4\n\nC,,\n").parts[0].rows, 5);
}

#[test]
fn precedence_graphs_become_tasks() {
    let tasks = "tasks: task,time,after / 1,4, / 2,5, / 3,6,1;2";
    let alb = "<number of tasks>\r\n3\r\n<cycle time>\r\n10,5\r\n<order strength>\r\n0,667\r\n<task times>\r\n1 4\r\n2 5\r\n3 6\r\n<precedence relations>\r\n1,3\r\n2,3\r\n<end>";
    assert_eq!((clean(&read(alb)).as_str(), read(alb).cycle), (tasks, Some(10.5)));
    assert_eq!(clean(&read("3\n4\n5\n6\n1,3\n2,3\n-1,-1\nSome author (1960, p. 3)")), tasks);
    assert_eq!(said(&read(alb.replace("2,3", "2,9")).faults), "a.csv, row 13: import-graph-task");
    assert_eq!(said(&read(alb.replace("<end>", "")).faults), "a.csv, row 13: import-graph-cut");
    assert_eq!(said(&read("4000000000\n4\n1,1\n-1,-1").faults), "a.csv, row 1: import-graph-count");
}

#[test]
fn the_stated_number_of_rows_is_read_and_one_more_is_refused() {
    let text = format!("lot\n{}", "1\n".repeat(limits::ROWS));
    assert!(super::super::file::read(&file("a.csv", &text), None, &mut limits::Room::default()).is_ok());
    assert_eq!(said(&read(text + "1").faults), "a.csv: import-too-many-rows");
}

#[test]
fn a_range_of_weekdays_is_a_shift_on_each() {
    let shifts = clean(&read("Dia;Início;Fim\nSábado a segunda-feira;7h;17h30\n2027-03-02;fechado;\n"));
    assert_eq!(
        shifts,
        "shifts: day,from,to / saturday,07:00,17:30 / sunday,07:00,17:30 / monday,07:00,17:30 / 2027-03-02,,"
    );
}
