//! Blocks of cells on the clipboard, as spreadsheets put them there.

use super::{Field, Typing};
use crate::fault::Fault;
use crate::i18n::Language;
use crate::tables::Table;
use crate::tables::export::{guarded, unguard};
use crate::tables::import::spell::{WrittenDate, WrittenNumber, squeeze};
use crate::tables::schema::Type;

/// Rows of cells set apart by tabs. A cell with a line break or a tab in it comes in quotes.
pub fn split(text: &str) -> Vec<Vec<String>> {
    let text = text.replace("\r\n", "\n");
    let mut rest = text.strip_suffix('\n').unwrap_or(&text);
    let mut rows = Vec::new();
    let mut row = Vec::new();
    loop {
        let (cell, after) = quoted(rest).unwrap_or_else(|| {
            let (cell, after) = rest.split_at(rest.find(['\t', '\n']).unwrap_or(rest.len()));
            (cell.into(), after)
        });
        row.push(unguard(&cell).into());
        if !after.starts_with('\t') {
            rows.push(std::mem::take(&mut row));
        }
        let Some(next) = after.get(1..) else { return rows };
        rest = next;
    }
}

fn quoted(text: &str) -> Option<(String, &str)> {
    let mut rest = text.strip_prefix('"')?;
    let mut cell = String::new();
    loop {
        let (piece, after) = rest.split_once('"')?;
        cell += piece;
        let Some(more) = after.strip_prefix('"') else {
            return (after.is_empty() || after.starts_with(['\t', '\n'])).then_some((cell, after));
        };
        cell.push('"');
        rest = more;
    }
}

/// Whether the block starts with column names, so that it is better imported than pasted in place.
pub fn has_header(block: &[Vec<String>], fields: &[Field]) -> bool {
    let name = |text: &str| squeeze(text.split('(').next().unwrap_or_default());
    let is_name = |cell: &&String| {
        let cell = name(cell);
        cell.len() > 1 && fields.iter().any(|field| cell == name(&field.key) || cell == name(&field.label))
    };
    block.len() > 1 && block[0].iter().filter(is_name).count() > 1
}

/// The block as cells of these fields. A number or a date that can only be read in one way settles the others.
pub fn read(block: &[Vec<String>], fields: &[Field], mut typing: Typing) -> Result<Vec<Vec<String>>, Fault> {
    let texts = || block.iter().flat_map(|cells| cells.iter().zip(fields)).map(|(text, field)| (text.trim(), field));
    let mark =
        texts().filter(|(_, field)| field.is_numeric()).find_map(|(text, _)| match WrittenNumber::parse(text)? {
            WrittenNumber::Sure(_, mark) => mark,
            WrittenNumber::Either { .. } => None,
        });
    let mut dates = texts().filter(|(_, field)| matches!(field.holds, Type::Moment | Type::Day));
    typing.mark = mark.unwrap_or(typing.mark);
    typing.order = dates.find_map(|(text, _)| WrittenDate::parse(text)?.proves()).or(typing.order);
    block.iter().map(|texts| texts.iter().zip(fields).map(|(text, field)| field.read(text, typing)).collect()).collect()
}

/// Writes the cells into these rows and fields, and what is left of them into new rows at the end.
pub fn paste(table: &mut Table, block: &[Vec<String>], rows: &[usize], fields: &[Field]) {
    for (cells, index) in block.iter().zip(rows.iter().copied().chain(table.rows.len()..)) {
        for (cell, field) in cells.iter().zip(fields) {
            if cell != table.cell(index, &field.key) {
                table.set(index, &field.key, cell);
            }
        }
    }
}

pub fn copy(table: &Table, rows: &[usize], fields: &[Field], language: Language) -> String {
    let cell = |index: usize, field: &Field| {
        let text = field.editable(table.cell(index, &field.key), language);
        if WrittenNumber::parse(&text).is_some() { text } else { guarded(&text, &['\t']) }
    };
    let line = |&index: &usize| fields.iter().map(|field| cell(index, field)).collect::<Vec<_>>().join("\t") + "\n";
    rows.iter().map(line).collect()
}
