//! What a thing is, whatever it is called.
//!
//! Each thing has a key that never changes: its first name. Whatever cannot be rewritten when it is renamed, such as a
//! tablet's entries, refers to it by that key.

use serde::{Deserialize, Serialize};

use super::{Noun, fold};

/// Added to a name that a renamed thing has as its key, to make the key of the thing that has that name now.
const MARK: char = '~';

/// It lists only the things that have been renamed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Identities(Vec<Identity>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Identity {
    pub noun: Noun,
    pub key: String,
    pub name: String,
    /// Its former names that a file has had, and may have again.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub filed: Vec<String>,
}

impl Identity {
    pub fn first_name(&self) -> &str {
        self.key.trim_end_matches(MARK)
    }
}

impl Identities {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Identity> {
        self.0.iter()
    }

    pub fn key(&self, noun: Noun, name: &str) -> String {
        if let Some(known) = self.find(noun, name, |known| &known.name) {
            return known.key.clone();
        }
        let mut key = name.to_owned();
        while self.find(noun, &key, |known| &known.key).is_some() {
            key.push(MARK);
        }
        key
    }

    pub fn name<'a>(&'a self, noun: Noun, key: &'a str) -> &'a str {
        let by_key = |key: &str| self.find(noun, key, |known| &known.key);
        let bare = key.trim_end_matches(MARK);
        match by_key(key) {
            Some(known) => &known.name,
            None if bare != key && by_key(bare).is_some() => bare,
            None => key,
        }
    }

    /// What others call the thing that has this name here, if that is something else.
    pub fn translate(&self, others: &Self, noun: Noun, name: &str) -> Option<String> {
        Some(others.name(noun, &self.key(noun, name)).to_owned()).filter(|other| fold(other) != fold(name))
    }

    pub fn rename(&mut self, noun: Noun, old: &str, new: &str, is_filed: bool) {
        let key = self.key(noun, old);
        let mut filed = self.find(noun, old, |known| &known.name).map(|known| known.filed.clone()).unwrap_or_default();
        filed.extend(is_filed.then(|| old.to_owned()));
        filed.retain(|name| fold(name) != fold(new));
        self.set(Identity { noun, key, name: new.into(), filed });
    }

    /// In the place of what was known of that key, and of any thing that had that name and is gone.
    pub fn set(&mut self, identity: Identity) {
        let [key, name] = [&identity.key, &identity.name].map(|text| fold(text));
        self.0.retain(|known| known.noun != identity.noun || (fold(&known.key) != key && fold(&known.name) != name));
        self.0.extend((key != name).then_some(identity));
    }

    pub fn only(&self, is_kept: impl Fn(&Identity) -> bool) -> Self {
        self.0.iter().filter(|known| is_kept(known)).cloned().collect()
    }

    fn find(&self, noun: Noun, text: &str, field: fn(&Identity) -> &String) -> Option<&Identity> {
        let mut own = self.0.iter().filter(|known| known.noun == noun).peekable();
        own.peek()?;
        let text = fold(text);
        own.find(|known| fold(field(known)) == text)
    }
}

impl FromIterator<Identity> for Identities {
    fn from_iter<I: IntoIterator<Item = Identity>>(identities: I) -> Self {
        Self(identities.into_iter().collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_outlasts_renames_and_a_name_that_is_used_again_is_another_thing() {
        let mut names = Identities::default();
        names.rename(Noun::Lot, "a", "b", false);
        let second = names.key(Noun::Lot, "A");
        assert_eq!([names.name(Noun::Lot, "a"), names.name(Noun::Lot, &second)], ["b", "A"]);
        names.rename(Noun::Lot, "a", "c", false);
        names.rename(Noun::Lot, "b", "d", false);
        assert_eq!([names.name(Noun::Lot, "a"), names.name(Noun::Lot, &second)], ["d", "c"]);
        assert_eq!(names.name(Noun::Team, "a"), "a");
    }
}
