//! Bytes to grids. A file's format is told by its contents, since names often mislead.

mod archive;
mod delimited;
mod encoding;
mod fjs;
mod format;
mod graph;
mod html;
mod ods;
mod spreadsheet_ml;
mod xls;
mod xlsx;
mod xml;

use super::grid::Grid;
use super::limits::{self, Room};
use super::{File, ImportCause};
use crate::fault::{Fault, Faults, Place};

#[derive(Default)]
pub struct Contents {
    /// At least one, and none of them empty.
    pub grids: Vec<Grid>,
    pub cycle: Option<f64>,
    pub warning: Option<Fault>,
}

/// Causes, each with its row if it has one.
struct Refusal(Vec<(Option<u32>, ImportCause)>);

impl From<ImportCause> for Refusal {
    fn from(cause: ImportCause) -> Self {
        Self(vec![(None, cause)])
    }
}

fn damaged(error: impl std::fmt::Display) -> ImportCause {
    ImportCause::Damaged { detail: super::spell::excerpt(&error.to_string()) }
}

pub fn read(file: &File, encoding: Option<&str>, room: &mut Room) -> Result<Contents, Faults> {
    let place = |row| Place { file: Some(file.name.clone()), row, ..Place::default() };
    let mut contents = Contents::default();
    let mut fill = || -> Result<(), Refusal> {
        let bytes = &file.bytes.0[..];
        limits::check_size(bytes.len() as u64)?;
        if bytes.starts_with(b"PK\x03\x04") {
            contents.grids = archive::read(bytes, room)?;
        } else if bytes.starts_with(xls::SIGNATURE) {
            contents.grids = xls::read(bytes, room)?;
        } else {
            let (text, guess) = encoding::decode(bytes, encoding)?;
            contents.warning = guess.map(|cause| Fault::at(place(None), cause));
            read_text(&file.name, &text, &mut contents, room)?;
        }
        contents.grids.retain(|grid| !grid.is_empty());
        if contents.grids.is_empty() { Err(ImportCause::EmptyFile.into()) } else { Ok(()) }
    };
    match fill() {
        Ok(()) => Ok(contents),
        Err(Refusal(causes)) => Err(causes.into_iter().map(|(row, cause)| Fault::at(place(row), cause)).collect()),
    }
}

fn read_text(name: &str, text: &str, contents: &mut Contents, room: &mut Room) -> Result<(), Refusal> {
    let markup = if text.trim_start().starts_with('<') { text.to_ascii_lowercase() } else { String::new() };
    let is_document = ["<?xml", "<!doctype", "<html"].iter().any(|mark| markup.trim_start().starts_with(mark));
    contents.grids = match graph::Format::of(name, text) {
        Some(format) => {
            let (grid, cycle) = graph::read(format, text, room)?;
            contents.cycle = cycle;
            vec![grid]
        }
        None if fjs::is_named(name) => vec![fjs::read(text, room)?],
        None if markup.contains(spreadsheet_ml::NAMESPACE) && markup.contains("row>") => {
            spreadsheet_ml::read(text, room)?
        }
        None if markup.contains("<table") && markup.contains("<tr") => vec![html::read(text, room)?],
        None if is_document => return Err(ImportCause::NotSpreadsheet.into()),
        None => vec![delimited::read(text, room)?],
    };
    Ok(())
}

fn check_sheet_count(count: usize) -> Result<(), ImportCause> {
    if count <= limits::SHEETS { Ok(()) } else { Err(ImportCause::TooManySheets { limit: limits::SHEETS }) }
}
