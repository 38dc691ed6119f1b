//! How much one import may hold.

use super::ImportCause;

const MEGABYTE: u64 = 1 << 20;

pub const FILE_BYTES: u64 = 64 * MEGABYTE;
/// Of a workbook's parts, and of the text in all cells.
pub const UNPACKED_BYTES: u64 = 512 * MEGABYTE;
/// Besides the first of each sheet, which is its header.
pub const ROWS: usize = 1_500_000;
pub const CELLS: usize = 20_000_000;
/// As many as a spreadsheet has.
pub const COLUMNS: u32 = 16_384;
pub const SHEETS: usize = 1000;

/// Refuses a file by its size, before any of it is read.
pub fn check_size(bytes: u64) -> Result<(), ImportCause> {
    if bytes <= FILE_BYTES {
        return Ok(());
    }
    Err(ImportCause::TooLarge { size: bytes.div_ceil(MEGABYTE) as f64, limit: (FILE_BYTES / MEGABYTE) as f64 })
}

pub fn unpacks_too_large() -> ImportCause {
    ImportCause::UnpacksTooLarge { limit: (UNPACKED_BYTES / MEGABYTE) as f64 }
}

/// What the files of one import have used so far.
#[derive(Default)]
pub struct Room {
    rows: usize,
    cells: usize,
    text: u64,
}

impl Room {
    pub fn take_cell(&mut self, starts_row: bool, text: usize) -> Result<(), ImportCause> {
        self.rows += usize::from(starts_row);
        self.cells += 1;
        self.text += text as u64;
        match () {
            _ if self.rows > ROWS => Err(ImportCause::TooManyRows { limit: ROWS }),
            _ if self.cells > CELLS => Err(ImportCause::TooManyCells { limit: CELLS }),
            _ if self.text > UNPACKED_BYTES / 2 => Err(unpacks_too_large()),
            _ => Ok(()),
        }
    }
}
