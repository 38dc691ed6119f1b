//! Data packed into short text: for the fragment of a link, which never reaches a server, and for history.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::fault::Fault;

/// Some mail programs break a link that is longer.
pub const SAFE_CHARACTERS: usize = 2000;
/// Few programs pass on a link that is much longer.
const MOST_CHARACTERS: usize = 30_000;
const MOST_UNPACKED_BYTES: usize = 20_000_000;

messages! {
    pub enum LinkCause {
        TooLong = "link-too-long",
        Damaged = "link-damaged",
    }
}

pub fn pack(text: &str) -> Result<String, Fault> {
    let packed = URL_SAFE_NO_PAD.encode(deflate(text));
    if packed.len() <= MOST_CHARACTERS { Ok(packed) } else { Err(Fault::new(LinkCause::TooLong)) }
}

pub fn unpack(packed: &str) -> Result<String, Fault> {
    let bytes = URL_SAFE_NO_PAD.decode(packed).ok();
    bytes.and_then(|bytes| inflate(&bytes)).ok_or_else(|| Fault::new(LinkCause::Damaged))
}

/// Of any length, and quickly.
pub fn write_packed(value: &impl Serialize) -> String {
    let bytes = serde_json::to_vec(value).unwrap_or_default();
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(&bytes, 3))
}

pub fn read_packed<T: DeserializeOwned>(packed: &str) -> Option<T> {
    serde_json::from_str(&unpack(packed).ok()?).ok()
}

pub fn deflate(text: &str) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec_zlib(text.as_bytes(), 9)
}

/// None unless the bytes are whole, by their checksum.
pub fn inflate(bytes: &[u8]) -> Option<String> {
    String::from_utf8(miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(bytes, MOST_UNPACKED_BYTES).ok()?).ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_unpacks_unless_it_was_cut() {
        let text = "Equipe média, ".repeat(50);
        let packed = pack(&text).unwrap();
        assert_eq!(unpack(&packed), Ok(text));
        assert_eq!(unpack(&packed[..packed.len() - 4]), Err(Fault::new(LinkCause::Damaged)));
    }
}
