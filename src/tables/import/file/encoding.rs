//! Bytes to text, whatever saved them.

use std::borrow::Cow;
use std::collections::HashSet;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};

use super::Refusal;
use crate::tables::import::ImportCause;
use crate::tables::import::spell::excerpt;

/// With no hint of where a file is from, a few Portuguese or Spanish accents pass for another language's.
const DOMAIN: &[u8] = b"br";
const SAMPLE: usize = 1 << 16;

/// The text with `\n` for line ends, and a warning if its encoding had to be guessed.
pub fn decode<'a>(bytes: &'a [u8], label: Option<&str>) -> Result<(Cow<'a, str>, Option<ImportCause>), Refusal> {
    let named = |label: &str| {
        Encoding::for_label_no_replacement(label.as_bytes()).ok_or(ImportCause::UnknownEncoding { name: label.into() })
    };
    let stated = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(label.map(named).transpose()?);
    let (text, encoding, is_malformed) = stated.unwrap_or_else(|| detect(bytes)).decode(bytes);
    if !is_text(&text) {
        return Err(ImportCause::NotSpreadsheet.into());
    }
    let text = if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text };
    let name = encoding.name().into();
    // UTF-16 with no mark leaves a zero beside each letter.
    let zeros = text.trim_end_matches('\0').bytes().take(12).filter(|&byte| byte == 0).count();
    if is_malformed || zeros > 3 {
        let row = text.lines().position(|line| line.contains('\u{fffd}')).map(|at| at as u32 + 1);
        return Err(Refusal(vec![(row, ImportCause::WrongEncoding { name })]));
    }
    let is_guess = stated.is_none() && encoding != UTF_8;
    let warning = is_guess.then(|| ImportCause::GuessedEncoding { name, words: telling_words(&text) });
    Ok((text, warning))
}

fn detect(bytes: &[u8]) -> &'static Encoding {
    let start = Encoding::ascii_valid_up_to(bytes).saturating_sub(16);
    let end = bytes.len().min(start + SAMPLE);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[start..end], end == bytes.len());
    detector.guess(Some(DOMAIN), Utf8Detection::Allow)
}

/// A few words by which to judge a guess, each with a letter that those before it lack.
fn telling_words(text: &str) -> String {
    let mut seen = HashSet::new();
    let lines = text.lines().filter(|line| !line.is_ascii()).take(1000);
    let words = lines.flat_map(|line| line.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric()));
    let telling = words.filter(|word| word.chars().filter(|&c| !c.is_ascii() && seen.insert(c)).count() > 0);
    telling.take(6).map(excerpt).collect::<Vec<_>>().join(", ")
}

/// False for pictures, PDFs and other documents.
fn is_text(text: &str) -> bool {
    let start: String = text.trim_start().chars().take(2000).collect::<String>().to_ascii_lowercase();
    let controls = start.chars().filter(|&c| c.is_control() && !c.is_whitespace() && c != '\0').count();
    let is_document = ["%pdf", "{\\rtf"].iter().any(|mark| start.starts_with(mark));
    !is_document && controls <= 4 + start.len() / 50
}
