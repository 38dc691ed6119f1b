//! Excel workbooks since 2007, after ECMA-376. Read here because calamine tells neither which rows
//! are hidden, nor a cell's format together with its formula.

mod sheet;
mod workbook;

use super::archive::Archive;
use super::check_sheet_count;
use crate::tables::import::ImportCause;
use crate::tables::import::grid::Grid;
use crate::tables::import::limits::Room;
use workbook::Workbook;

/// `path` is that of `workbook.xml` in the archive.
pub fn read(archive: &mut Archive, path: &str, room: &mut Room) -> Result<Vec<Grid>, ImportCause> {
    let workbook = Workbook::read(archive, path)?;
    check_sheet_count(workbook.sheets.len())?;
    workbook.sheets.iter().map(|entry| sheet::read(archive, entry, &workbook, room)).collect()
}
