//! Names that match across tables despite case, spacing and Unicode form.

use rustc_hash::FxHashMap;

use super::import::spell::plain;
use super::unicode::composed;

/// The form in which two spellings of one name are equal. Accents still tell names apart.
pub fn fold(name: &str) -> String {
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let is_plain_word = |word: &[u8]| !word.is_empty() && word.iter().all(u8::is_ascii_graphic);
    if name.as_bytes().split(|&byte| byte == b' ').all(is_plain_word) {
        return name.to_ascii_lowercase();
    }
    if name.is_ascii() {
        return words(name).to_ascii_lowercase();
    }
    let invisible = |c: &char| matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}');
    words(&composed(name.chars().filter(|c| !invisible(c)).collect())).to_lowercase()
}

/// The words and numbers of a name, with no accents, punctuation or leading zeros. Names that share them only look alike.
pub fn skeleton(name: &str) -> Vec<String> {
    let signs: Vec<_> = plain(name).chars().collect();
    let kind = |c: &char| (c.is_alphabetic(), c.is_numeric());
    let runs = signs.chunk_by(|a, b| kind(a) == kind(b)).filter(|run| run[0].is_alphanumeric());
    runs.map(|run| run.iter().skip_while(|&&c| c == '0').collect()).collect()
}

/// The first of the names that differs from this one by a slip in one long word. Numbers and short words tell sizes and
/// colours apart, so they must be the same.
pub fn nearly<'a>(name: &str, names: impl IntoIterator<Item = &'a String>) -> Option<&'a String> {
    let own = skeleton(name);
    let is_slip = |(word, other): &(&String, &String)| {
        word.len().max(other.len()) > 4
            && word.starts_with(char::is_alphabetic)
            && strsim::osa_distance(word, other) == 1
    };
    names.into_iter().find(|other| {
        let other = skeleton(other);
        let differing: Vec<_> = own.iter().zip(&other).filter(|(word, other)| word != other).collect();
        own.len() == other.len() && !own.is_empty() && differing.len() < 2 && differing.iter().all(is_slip)
    })
}

/// Dense indices for names, in order of first appearance and with the first spelling.
#[derive(Clone, Debug, Default)]
pub struct Names {
    spellings: Vec<String>,
    /// By folded name, and by first spelling, which most uses of a name repeat.
    indices: FxHashMap<String, usize>,
}

impl Names {
    /// The name's index; a new name takes the next one.
    pub fn add(&mut self, name: &str) -> usize {
        self.find(name).unwrap_or_else(|| {
            let index = self.spellings.len();
            self.spellings.push(name.trim().into());
            self.indices.insert(fold(name), index);
            self.indices.insert(name.into(), index);
            index
        })
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        self.indices.get(name).or_else(|| self.indices.get(&fold(name))).copied()
    }

    pub fn all(&self) -> &[String] {
        &self.spellings
    }
}

impl<S: AsRef<str>> FromIterator<S> for Names {
    fn from_iter<I: IntoIterator<Item = S>>(spellings: I) -> Self {
        let mut names = Self::default();
        for name in spellings {
            names.add(name.as_ref());
        }
        names
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_name_share_an_index() {
        let names: Names = ["Equipe  Média", " equipe\u{a0}ME\u{301}DIA\u{200b}", "Equipe Media"].into_iter().collect();
        assert_eq!(names.all(), ["Equipe  Média", "Equipe Media"]);
        assert_eq!(names.find("EQUIPE MÉDIA"), Some(0));
    }

    #[test]
    fn a_slip_in_a_long_word_is_a_near_miss_and_another_size_or_colour_is_not() {
        let is_near = |[name, other]: [&str; 2]| nearly(name, &[other.to_owned()]).is_some();
        assert!(
            [["Boots", "Boot"], ["Lether", "Leather"], ["Forma-41", "Fôrma 41"], ["Sued 2", "Suede 2"]]
                .into_iter()
                .all(is_near)
        );
        assert!(
            ![["Last 41", "Last 42"], ["Thread S", "Thread M"], ["Sole", "Sola"], ["10001", "10002"]]
                .into_iter()
                .any(is_near)
        );
    }

    #[test]
    fn names_look_alike_if_their_words_and_numbers_are_the_same() {
        for name in ["Célula 1.", "celula-01", "CELULA1", "Ｃｅｌｕｌａ １"] {
            assert_eq!(skeleton(name), ["celula", "1"], "{name}");
        }
        for [name, other] in [["M1-11", "M11-1"], ["Line 1", "Line 10"], ["Line 0", "Line"], ["縫製", "裁断"]] {
            assert_ne!(skeleton(name), skeleton(other));
        }
    }
}
