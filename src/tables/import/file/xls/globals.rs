//! What all sheets of an `.xls` workbook share: their list, the strings and the number formats.

use std::collections::HashMap;

use encoding_rs::Encoding;

use super::records::{Record, records, u16_at, u32_at};
use super::{BEGIN, END};
use crate::tables::import::ImportCause;
use crate::tables::import::file::damaged;
use crate::tables::import::file::format::Format;
use crate::tables::import::grid::Value;

const DATE_SYSTEM: u16 = 0x22;
const PASSWORD: u16 = 0x2f;
const CODE_PAGE: u16 = 0x42;
const SHEET: u16 = 0x85;
const STYLE: u16 = 0xe0;
const STRINGS: u16 = 0xfc;
const FORMAT: u16 = 0x41e;
const EXCEL_97: u16 = 0x600;

#[derive(Default)]
pub struct Globals {
    pub sheets: Vec<Sheet>,
    pub strings: Vec<String>,
    pub from_1904: bool,
    pub code_page: Option<&'static Encoding>,
    /// Each style's number format.
    styles: Vec<u16>,
    formats: HashMap<u16, Format>,
}

pub struct Sheet {
    pub name: String,
    pub start: usize,
    pub hidden: bool,
}

impl Globals {
    pub fn read(stream: &[u8]) -> Result<Self, ImportCause> {
        let mut globals = Self::default();
        for record in records(stream) {
            match record.id {
                END => return Ok(globals),
                PASSWORD => return Err(ImportCause::Locked),
                _ => globals.note(record).ok_or_else(|| damaged("xls"))?,
            }
        }
        Err(damaged("xls"))
    }

    fn note(&mut self, mut record: Record) -> Option<()> {
        let data = record.data;
        match record.id {
            BEGIN if u16_at(data, 0)? < EXCEL_97 => self.code_page = Some(encoding_rs::WINDOWS_1252),
            CODE_PAGE if self.code_page.is_some() => {
                let named = Encoding::for_label(format!("windows-{}", u16_at(data, 0)?).as_bytes());
                self.code_page = named.or(self.code_page);
            }
            DATE_SYSTEM => self.from_1904 = u16_at(data, 0)? == 1,
            STYLE => self.styles.push(u16_at(data, 2)?),
            FORMAT => {
                record.skip(2)?;
                // Some writers miscount a format's length, and Excel takes what there is.
                let code = record.string(if self.code_page.is_some() { 1 } else { 2 }, self.code_page);
                let code = code
                    .unwrap_or_else(|| String::from_utf8_lossy(data.get(5..).unwrap_or_default()).replace('\0', ""));
                self.formats.insert(u16_at(data, 0)?, Format::parse(&code));
            }
            // Other kinds of sheet hold charts or macros.
            SHEET if *data.get(5)? == 0 => {
                record.skip(6)?;
                let name = record.string(1, self.code_page)?;
                self.sheets.push(Sheet { name, start: u32_at(data, 0)? as usize, hidden: data[4] & 3 != 0 });
            }
            STRINGS => {
                record.skip(8)?;
                self.strings = (0..u32_at(data, 4)?).map_while(|_| record.string(2, None)).collect();
            }
            _ => {}
        }
        Some(())
    }

    /// Only its format tells a date from a number.
    pub fn typed(&self, number: f64, style: u16) -> Value<&'static str> {
        let format = self.styles.get(usize::from(style)).copied().unwrap_or(0);
        self.formats.get(&format).copied().unwrap_or(Format::built_in(format.into())).apply(number, self.from_1904)
    }
}
