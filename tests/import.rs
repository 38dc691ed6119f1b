//! How the command line reads files, and what it says about those it cannot.

use std::process::Command;

/// The exit code, and the makespan or else what went to standard error.
#[cfg(test)]
fn schedule(content: &[u8], flags: &[&str]) -> (i32, String) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("mine.csv"), content).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_lotwise"));
    command.current_dir(&folder).args(["schedule", "mine.csv", "--json", "--iterations", "1"]).args(flags);
    let output = command.output().unwrap();
    let said = match serde_json::from_slice::<serde_json::Value>(&output.stdout) {
        Ok(plan) => plan["value"].to_string(),
        Err(_) => String::from_utf8(output.stderr).unwrap(),
    };
    (output.status.code().unwrap(), said)
}

#[test]
fn a_brazilian_export_is_planned() {
    assert_eq!(
        schedule(b"Relat\xf3rio\r\nOP;Dura\xe7\xe3o (h)\r\n1;1,5\r\n2;0,25\r\nTotal;1,75\r\n", &[]),
        (0, "105.0".into())
    );
}

#[test]
fn each_question_names_the_flag_that_answers_it() {
    for (content, flags, makespan) in [
        ("lot;time\nA;1.234", &["--decimal-mark", "comma"][..], "1234.0"),
        ("lot,time,release\nA,5,02/03/2027", &["--date-order", "dmy"], "1445.0"),
        ("lot,time,release\nA,5,46448", &["--serial-numbers", "dates"], "1445.0"),
        ("lot,Cutting,Sewing\nA,5,7", &["--time-columns", "stages"], "12.0"),
        ("lot,time\nA,5\nA,7", &["--add-up"], "12.0"),
    ] {
        let start = ["--start", "2027-03-01T00:00"];
        let (code, message) = schedule(content.as_bytes(), &start);
        assert!(code == 2 && message.contains("mine.csv, row ") && message.contains(flags[0]), "{message}");
        assert_eq!(schedule(content.as_bytes(), &[&start, flags].concat()), (0, makespan.into()), "{content}");
    }
}

#[test]
fn flags_correct_the_encoding_and_the_columns() {
    let flags = ["--encoding", "windows-1251", "--column", "Лот=lot", "--column", "Load=time"];
    assert_eq!(schedule(b"\xcb\xee\xf2,Load\nA,5", &flags), (0, "5.0".into()));
}

#[test]
fn every_faulty_row_is_named_under_the_files_own_header() {
    let (code, message) = schedule(b"Lote,Tempo\nA,x\nB,1\nC,y\n", &[]);
    assert_eq!(code, 2);
    assert!([2, 4].iter().all(|row| message.contains(&format!("mine.csv, row {row}, column “tempo”"))), "{message}");
}

#[test]
fn a_missing_file_is_bad_input() {
    let (code, message) = schedule(b"lot,time\nA,1", &["absent.csv"]);
    assert!(code == 2 && message.contains("absent.csv: The file cannot be opened"), "{message}");
}

#[test]
fn sixty_rows_with_one_cause_are_one_message_after_the_flag_that_mends_it() {
    let rows: String = (1..=60).map(|lot| format!("L{lot},1,Truck\n")).collect();
    let content = format!("lot,time,Delivery\n{rows}");
    let (code, message) = schedule(content.as_bytes(), &[]);
    let lines: Vec<_> = message.lines().collect();
    assert_eq!((code, lines.len()), (2, 2), "{message}");
    assert!(lines[0].contains(r#"--column "Delivery=""#) && lines[1].ends_with("59 more rows: 3–61."), "{message}");
    assert_eq!(schedule(content.as_bytes(), &["--column", "Delivery="]), (0, "60.0".into()));
}

#[test]
fn bad_cells_and_bad_names_are_told_in_one_round() {
    let (code, message) = schedule(b"lot,step,team,time,after\nA,Cut,T,soon,\nA,Sew,T,5,Cat\n", &[]);
    assert!(code == 2 && message.contains("“soon”") && message.contains("no step “Cat”"), "{message}");
}
