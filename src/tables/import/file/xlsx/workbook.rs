//! What all sheets of a workbook share: their list, the strings and the number formats.

use std::collections::{HashMap, HashSet};

use crate::tables::import::file::archive::Archive;
use crate::tables::import::file::damaged;
use crate::tables::import::file::format::Format;
use crate::tables::import::file::xml::Event;
use crate::tables::import::{ImportCause, limits};

#[derive(Default)]
pub struct Workbook {
    pub sheets: Vec<Entry>,
    pub from_1904: bool,
    /// Whether the program that wrote it left its formulas for Excel to work out.
    pub is_uncalculated: bool,
    /// By style.
    pub formats: Vec<Format>,
    /// The shared strings, run together.
    text: String,
    string_ends: Vec<usize>,
}

pub struct Entry {
    pub name: String,
    pub path: String,
    pub hidden: bool,
}

/// A part of the archive that the workbook refers to.
struct Relation {
    /// The last word of its type.
    kind: String,
    path: String,
}

impl Workbook {
    pub fn read(archive: &mut Archive, path: &str) -> Result<Self, ImportCause> {
        let relations = relations(archive, path)?;
        let mut workbook = Self::default();
        let mut paths = HashSet::new();
        archive.walk(path, |event| {
            match event {
                Event::Open("workbookPr", tag) => workbook.from_1904 |= tag.is_set("date1904"),
                Event::Open("calcPr", tag) => workbook.is_uncalculated = tag.is_set("fullCalcOnLoad"),
                // A macro module of an older workbook stays listed, with no part.
                Event::Open("sheet", tag) if tag.is("id", &[""]) => {}
                Event::Open("sheet", tag) if tag.attribute("id").is_none() && tag.is("state", &["veryHidden"]) => {}
                Event::Open("sheet", tag) => {
                    let name = tag.attribute("name").unwrap_or_default();
                    let relation = tag.attribute("id").and_then(|id| relations.get(&id));
                    // Sheets that share a part would make a small file take long.
                    let is_first = |relation: &&Relation| paths.insert(relation.path.to_ascii_lowercase());
                    let relation = relation.filter(is_first).ok_or_else(|| damaged(&name))?;
                    if relation.kind == "worksheet" {
                        let hidden = tag.is("state", &["hidden", "veryHidden"]);
                        workbook.sheets.push(Entry { name, path: relation.path.clone(), hidden });
                    }
                }
                _ => {}
            }
            Ok(())
        })?;
        let folder = folder(path);
        let path_of = |kind: &str| {
            let related =
                relations.values().filter(|relation| relation.kind == kind).map(|relation| relation.path.clone());
            related.min().unwrap_or_else(|| format!("{folder}{kind}.xml"))
        };
        let [strings, styles] = ["sharedStrings", "styles"].map(path_of);
        if archive.has(&strings) {
            workbook.read_strings(archive, &strings)?;
        }
        if archive.has(&styles) {
            workbook.read_styles(archive, &styles)?;
        }
        Ok(workbook)
    }

    pub fn string(&self, index: usize) -> Option<&str> {
        let start = index.checked_sub(1).map_or(Some(&0), |previous| self.string_ends.get(previous))?;
        self.text.get(*start..*self.string_ends.get(index)?)
    }

    fn read_strings(&mut self, archive: &mut Archive, path: &str) -> Result<(), ImportCause> {
        let mut runs = Runs::default();
        archive.walk(path, |event| {
            runs.take(event, &mut self.text);
            if let Event::Close("si") = event {
                self.string_ends.push(self.text.len());
            }
            if self.string_ends.len() > limits::CELLS {
                return Err(ImportCause::TooManyCells { limit: limits::CELLS });
            }
            Ok(())
        })
    }

    fn read_styles(&mut self, archive: &mut Archive, path: &str) -> Result<(), ImportCause> {
        let mut custom = HashMap::new();
        let mut in_cell_styles = false;
        archive.walk(path, |event| {
            match event {
                // Conditional formats, which come later, have codes too.
                Event::Open("numFmt", tag) if self.formats.is_empty() => {
                    custom.insert(
                        tag.number("numFmtId"),
                        Format::parse(&tag.attribute("formatCode").unwrap_or_default()),
                    );
                }
                Event::Open("cellXfs", _) => in_cell_styles = true,
                Event::Close("cellXfs") => in_cell_styles = false,
                Event::Open("xf", tag) if in_cell_styles => {
                    let id = tag.number("numFmtId");
                    self.formats.push(custom.get(&id).copied().or(id.map(Format::built_in)).unwrap_or_default());
                }
                _ => {}
            }
            Ok(())
        })
    }
}

fn folder(path: &str) -> &str {
    &path[..path.rfind('/').map_or(0, |slash| slash + 1)]
}

/// By id.
fn relations(archive: &mut Archive, path: &str) -> Result<HashMap<String, Relation>, ImportCause> {
    let folder = folder(path);
    let mut relations = HashMap::new();
    archive.walk(&format!("{folder}_rels/workbook.xml.rels"), |event| {
        if let Event::Open("Relationship", tag) = event {
            let [id, kind, target] = ["Id", "Type", "Target"].map(|name| tag.attribute(name).unwrap_or_default());
            let is_from_root = target.starts_with('/') || target.starts_with(folder);
            let path = if is_from_root { target.trim_start_matches('/').into() } else { format!("{folder}{target}") };
            relations.insert(id, Relation { kind: kind.rsplit('/').next().unwrap_or_default().into(), path });
        }
        Ok(())
    })?;
    Ok(relations)
}

/// Gathers a string's runs of text, without the phonetic guides among them.
#[derive(Default)]
pub struct Runs {
    in_text: bool,
    in_guide: bool,
}

impl Runs {
    pub fn take(&mut self, event: Event, text: &mut String) {
        match event {
            Event::Open("t" | "v", _) => self.in_text = true,
            Event::Close("t" | "v") => self.in_text = false,
            Event::Open("rPh", _) => self.in_guide = true,
            Event::Close("rPh") => self.in_guide = false,
            Event::Text(piece) if self.in_text && !self.in_guide => push_unescaped(text, piece),
            _ => {}
        }
    }
}

/// Excel writes a character that XML forbids as `_x000D_`.
fn push_unescaped(text: &mut String, mut piece: &str) {
    while let Some((before, after)) = piece.split_once("_x") {
        let digits = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let character = digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?));
        text.push_str(before);
        match character {
            Some(character) => text.push(character),
            None => text.push_str("_x"),
        }
        piece = if character.is_some() { &after[5..] } else { after };
    }
    text.push_str(piece);
}
