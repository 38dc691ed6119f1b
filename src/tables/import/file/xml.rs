//! XML as a stream of tags and text, with entities resolved and namespaces dropped.

use std::borrow::Cow;
use std::io::BufRead;

use quick_xml::Reader;
use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::{BytesStart, Event as Token};

use super::damaged;
use crate::tables::import::ImportCause;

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

/// Tags need not be balanced.
pub fn walk(source: impl BufRead, mut visit: impl FnMut(Event) -> Result<(), ImportCause>) -> Result<(), ImportCause> {
    let mut reader = Reader::from_reader(source);
    let config = reader.config_mut();
    config.check_end_names = false;
    config.allow_unmatched_ends = true;
    config.allow_dangling_amp = true;
    config.expand_empty_elements = true;
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match &reader.read_event_into(&mut buffer).map_err(damaged)? {
            Token::Start(tag) => visit(Event::Open(tag.local_name().into_inner(), Tag(tag)))?,
            Token::End(tag) => visit(Event::Close(tag.local_name().into_inner()))?,
            Token::Text(text) => visit(Event::Text(text))?,
            Token::CData(text) => visit(Event::Text(text))?,
            Token::GeneralRef(entity) => match entity.resolve_char_ref() {
                Ok(Some(character)) => visit(Event::Text(character.encode_utf8(&mut [0; 4])))?,
                _ => visit(Event::Text(&resolve(entity)))?,
            },
            Token::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// Some ERPs write HTML's entities into XML. An unknown one stays as it was written.
fn resolve(entity: &str) -> Cow<'static, str> {
    let as_html = || match html5gum::Tokenizer::new(&format!("&{entity};")).flatten().next() {
        Some(html5gum::Token::String(text)) => String::from_utf8_lossy(&text).into_owned(),
        _ => format!("&{entity};"),
    };
    resolve_xml_entity(entity).map_or_else(|| as_html().into(), Cow::Borrowed)
}
