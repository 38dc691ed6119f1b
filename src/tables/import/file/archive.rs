//! Workbooks that are zip archives.

use std::collections::HashMap;
use std::io::{BufReader, Cursor, Read, copy, sink};

use zip::ZipArchive;

use super::xml::{self, Event};
use super::{damaged, ods, xlsx};
use crate::tables::import::ImportCause;
use crate::tables::import::grid::Grid;
use crate::tables::import::limits::{self, Room};

type Zip<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub struct Archive<'a> {
    zip: Zip<'a>,
    /// Each part's index, by its path in lower case: writers do not always keep to one spelling.
    parts: HashMap<String, usize>,
}

pub fn read(bytes: &[u8], room: &mut Room) -> Result<Vec<Grid>, ImportCause> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_unpacked_size(&mut zip)?;
    let paths = zip.file_names_raw().map(|path| String::from_utf8_lossy(path).to_ascii_lowercase().replace('\\', "/"));
    let mut archive = Archive { parts: paths.zip(0..).collect(), zip };
    match archive.parts.keys().filter(|path| path.ends_with("workbook.xml")).min().cloned() {
        Some(path) => xlsx::read(&mut archive, &path, room),
        None if !archive.has("content.xml") => Err(ImportCause::NotSpreadsheet),
        None if archive.is_encrypted() => Err(ImportCause::Locked),
        None => ods::read(&mut archive, room),
    }
}

impl Archive<'_> {
    pub fn has(&self, path: &str) -> bool {
        self.parts.contains_key(&path.to_ascii_lowercase())
    }

    pub fn walk(&mut self, path: &str, visit: impl FnMut(Event) -> Result<(), ImportCause>) -> Result<(), ImportCause> {
        let index = *self.parts.get(&path.to_ascii_lowercase()).ok_or_else(|| damaged(path))?;
        xml::walk(BufReader::new(self.zip.by_index(index).map_err(damaged)?), visit)
    }

    /// Of an OpenDocument file.
    fn is_encrypted(&mut self) -> bool {
        let refuse = |event: Event| match event {
            Event::Open("encryption-data", _) => Err(ImportCause::Locked),
            _ => Ok(()),
        };
        self.walk("META-INF/manifest.xml", refuse) == Err(ImportCause::Locked)
    }
}

/// The sizes that an archive states refuse most bombs at once; unpacking shows if they are true.
fn check_unpacked_size(archive: &mut Zip) -> Result<(), ImportCause> {
    let mut stated: u64 = 0;
    for index in 0..archive.len() {
        stated = stated.saturating_add(archive.by_index_raw(index).map_err(damaged)?.size());
    }
    if stated > limits::UNPACKED_BYTES {
        return Err(limits::unpacks_too_large());
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = part.size();
        if copy(&mut part.take(size + 1), &mut sink()).map_err(damaged)? > size {
            return Err(limits::unpacks_too_large());
        }
    }
    Ok(())
}
