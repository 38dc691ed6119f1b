mod formats;
mod headers;
mod layouts;
mod meanings;
mod merging;
mod progress;
mod properties;
mod questions;
mod renewing;
mod routes;
mod text_files;
mod workbooks;

use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::fault::Faults;
use crate::i18n::Language::English;
use crate::tables::{Area, Tables};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn file(name: &str, bytes: impl AsRef<[u8]>) -> File {
    File { name: name.into(), bytes: bytes.as_ref().to_vec().into() }
}

/// Imports a file whose name says nothing.
fn read(bytes: impl AsRef<[u8]>) -> Import {
    read_with(bytes, &Options::default())
}

fn read_with(bytes: impl AsRef<[u8]>, options: &Options) -> Import {
    import(&[file("a.csv", bytes)], options)
}

/// Each table as its kind, its columns and its rows.
fn show(tables: &Tables) -> String {
    let table = |(kind, table): (Kind, &std::sync::Arc<crate::tables::Table>)| {
        let rows: Vec<_> = table.rows.iter().map(|row| Vec::from_iter(row.cells.iter()).join(",")).collect();
        format!("{}: {} / {}", kind.key(), table.columns.join(","), rows.join(" / "))
    };
    tables.iter().map(table).collect::<Vec<_>>().join("\n")
}

#[track_caller]
fn clean(import: &Import) -> String {
    assert_eq!((said(&import.faults), asked(import)), (String::new(), String::new()));
    assert_eq!(said(&import.lost_cells), "");
    show(&import.tables)
}

/// The question, and the tables after each of its answers.
#[track_caller]
fn outcomes(text: impl AsRef<[u8]>) -> (String, Vec<String>) {
    let import = read(&text);
    assert!(!import.questions.is_empty(), "{}", show(&import.tables));
    let answered = |(answer, _): &(Answer, String)| {
        let mut options = Options::default();
        options.answer(0, answer.clone());
        clean(&read_with(&text, &options))
    };
    (asked(&import), import.questions[0].answers.iter().map(answered).collect())
}

fn in_area(area: Area) -> Options {
    Options { area, ..Options::default() }
}

fn said(faults: &Faults) -> String {
    let line = |fault: &Fault| format!("{}: {}", English.place(&fault.place), fault.message.id);
    faults.iter().map(line).collect::<Vec<_>>().join("\n")
}

fn asked(import: &Import) -> String {
    said(&import.questions.iter().map(|question| question.fault.clone()).collect())
}
