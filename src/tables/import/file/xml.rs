//! XML and HTML as a stream of tags and text, with entities resolved and namespaces dropped.

use std::borrow::Cow;
use std::io::BufRead;

use quick_xml::Reader;
use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::{BytesRef, BytesStart, Event as Token};

use super::damaged;
use crate::tables::import::ImportCause;
use crate::tables::unicode::composed;

/// The endings of HTML's names for accented letters, such as `&ccedil;`.
const ACCENTS: [(&str, char); 8] = [
    ("grave", '\u{300}'),
    ("acute", '\u{301}'),
    ("circ", '\u{302}'),
    ("tilde", '\u{303}'),
    ("uml", '\u{308}'),
    ("ring", '\u{30a}'),
    ("caron", '\u{30c}'),
    ("cedil", '\u{327}'),
];
const SIGNS: [(&str, &str); 8] = [
    ("nbsp", " "),
    ("ordm", "º"),
    ("ordf", "ª"),
    ("deg", "°"),
    ("ndash", "–"),
    ("mdash", "—"),
    ("euro", "€"),
    ("szlig", "ß"),
];

#[derive(Clone, Copy)]
pub enum Event<'a> {
    Open(&'a str, Tag<'a>),
    /// Also follows the `Open` of an empty element.
    Close(&'a str),
    Text(&'a str),
}

#[derive(Clone, Copy)]
pub struct Tag<'a>(&'a BytesStart<'a>);

impl<'a> Tag<'a> {
    /// Their values are still escaped.
    pub fn attributes(self) -> impl Iterator<Item = (&'a str, Cow<'a, str>)> {
        let attributes = self.0.html_attributes().flatten();
        attributes.map(|attribute| (attribute.key.local_name().into_inner(), attribute.value))
    }

    pub fn attribute(self, name: &str) -> Option<String> {
        let (_, value) = self.attributes().find(|(key, _)| key.eq_ignore_ascii_case(name))?;
        Some(unescape(&value).map_or_else(|_| value.to_string(), Cow::into_owned))
    }

    pub fn is(self, name: &str, values: &[&str]) -> bool {
        self.attributes().any(|(key, value)| key == name && values.contains(&&*value))
    }

    pub fn is_set(self, name: &str) -> bool {
        self.is(name, &["1", "true"])
    }

    pub fn number(self, name: &str) -> Option<u32> {
        self.attributes().find(|(key, _)| key.eq_ignore_ascii_case(name))?.1.parse().ok()
    }
}

/// Tags need not be balanced, as in HTML.
pub fn walk(source: impl BufRead, mut visit: impl FnMut(Event) -> Result<(), ImportCause>) -> Result<(), ImportCause> {
    let mut reader = Reader::from_reader(source);
    let config = reader.config_mut();
    config.check_end_names = false;
    config.allow_unmatched_ends = true;
    config.allow_dangling_amp = true;
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match &reader.read_event_into(&mut buffer).map_err(damaged)? {
            Token::Start(tag) => visit(Event::Open(tag.local_name().into_inner(), Tag(tag)))?,
            Token::End(tag) => visit(Event::Close(tag.local_name().into_inner()))?,
            Token::Empty(tag) => {
                let name = tag.local_name().into_inner();
                visit(Event::Open(name, Tag(tag)))?;
                visit(Event::Close(name))?;
            }
            Token::Text(text) => visit(Event::Text(text))?,
            Token::CData(text) => visit(Event::Text(text))?,
            Token::GeneralRef(entity) => visit(Event::Text(&resolve(entity)))?,
            Token::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// An unknown entity stays as it was written.
fn resolve(entity: &BytesRef) -> String {
    let name: &str = entity;
    let sign = || resolve_xml_entity(name).or(SIGNS.iter().find(|sign| sign.0 == name).map(|sign| sign.1));
    let accented = |&(ending, accent): &(&str, char)| {
        let letter = name.strip_suffix(ending).filter(|letter| letter.len() == 1)?;
        Some(composed(format!("{letter}{accent}")))
    };
    let character = entity.resolve_char_ref().ok().flatten().map(String::from);
    let known = character.or_else(|| sign().map(String::from)).or_else(|| ACCENTS.iter().find_map(accented));
    known.unwrap_or_else(|| format!("&{name};"))
}
