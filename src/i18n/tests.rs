use std::collections::BTreeSet;
use std::path::Path;

use fluent_bundle::FluentResource;

use super::Language::{English, Portuguese};
use super::*;

/// Every message and attribute, as `id` and `id.attribute`.
fn ids(language: Language) -> Vec<String> {
    let mut ids: Vec<String> = Vec::new();
    let mut message = "";
    for line in catalogue::sources(language).iter().flat_map(|source| source.lines()) {
        let Some((name, _)) = line.split_once(" =") else { continue };
        if name.starts_with(|c: char| c.is_ascii_lowercase()) {
            message = name;
            ids.push(name.into());
        } else if name.trim_start().starts_with('.') {
            ids.push(format!("{message}{}", name.trim_start()));
        }
    }
    ids
}

fn sources_under(folder: &Path) -> String {
    let read = |path: &Path| {
        if path.is_dir() { sources_under(path) } else { std::fs::read_to_string(path).unwrap_or_default() }
    };
    folder.read_dir().unwrap().map(|entry| read(&entry.unwrap().path())).collect()
}

#[test]
fn every_file_parses() {
    for &source in Language::ALL.iter().flat_map(|&language| catalogue::sources(language)) {
        if let Err((_, errors)) = FluentResource::try_new(source.into()) {
            panic!("{errors:?} in the file that starts {:?}", source.lines().next());
        }
    }
}

#[test]
fn both_languages_have_each_entry_once() {
    let [english, portuguese] = Language::ALL.map(|language| {
        let mut seen = BTreeSet::new();
        for id in ids(language) {
            assert!(seen.insert(id.clone()), "{id} is there twice");
        }
        seen
    });
    assert_eq!(english.symmetric_difference(&portuguese).collect::<Vec<_>>(), [] as [&String; 0]);
}

#[test]
fn every_id_that_the_source_names_has_an_entry() {
    let known: BTreeSet<_> = ids(English).into_iter().collect();
    let source = sources_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let mut missing = Vec::new();
    for (at, _) in source.match_indices('"') {
        let before = source[..at].trim_end();
        let id = source[at + 1..].split('"').next().unwrap();
        let is_call = |name: &str| {
            before.strip_suffix(name).is_some_and(|rest| !rest.ends_with(|c: char| c.is_alphanumeric() || c == '_'))
        };
        let line = before.rsplit('\n').next().unwrap().trim_start();
        let is_variant = line.starts_with(|c: char| c.is_ascii_uppercase() || c == '}')
            && line.ends_with(" =")
            && !source[at..].lines().next().unwrap().ends_with(';');
        let is_id = id.contains('-') && id.chars().all(|c| c.is_ascii_alphanumeric() || "-.".contains(c));
        if is_id && (is_call("t(") || is_call("t_with(") || is_variant) && !known.contains(id) {
            missing.push(id);
        }
    }
    assert_eq!(missing, [] as [&str; 0]);
}

#[test]
fn numbers_follow_the_language() {
    assert_eq!(English.number(-1234567.891, 2), "−1,234,567.89");
    assert_eq!(Portuguese.number(1234.5, 1), "1.234,5");
    assert_eq!(Portuguese.number_up_to(1200.0, 2), "1.200");
    assert_eq!(English.number(-0.001, 1), "0.0");
}

#[test]
fn durations_show_their_two_largest_units() {
    let texts = [2.5, 59.7, 125.0, 1439.9, 4560.0].map(|minutes| English.duration(minutes));
    assert_eq!(texts, ["2.5 min", "1 h", "2 h 5 min", "1 d", "3 d 4 h"]);
}

#[test]
fn dates_follow_the_language() {
    let moment = jiff::civil::datetime(2027, 3, 1, 6, 0, 0, 0);
    assert_eq!(English.moment(moment), "Mon 1 Mar 06:00");
    assert_eq!(Portuguese.moment(moment), "seg 1 mar 06:00");
}

#[test]
fn a_typed_number_is_never_guessed() {
    let read = |text| Portuguese.parse_number(text);
    assert_eq!(
        ["2,5", "2.5", "1.234,5", "0.125", "1.234.567"].map(read),
        [2.5, 2.5, 1234.5, 0.125, 1234567.0].map(Some)
    );
    assert_eq!(["1.2.3", "", "inf", "1,2,3"].map(read), [None; 4]);
    assert_eq!(English.parse_number("1.234"), Some(1.234));
}

#[test]
fn a_count_is_grouped_as_its_language_does_and_the_other_spelling_is_refused() {
    for (language, own, other) in [(English, ",", "."), (Portuguese, ".", ",")] {
        let read = |mark: &str, text: &str| language.parse_whole(&text.replace('_', mark));
        let counts = ["1_200", "-1_000", "1_200_000", " 40 "];
        assert_eq!(counts.map(|text| read(own, text)), [1200.0, -1000.0, 1_200_000.0, 40.0].map(Some));
        assert_eq!(["1_200", "1_000", "1_200_000", "7x"].map(|text| read(other, text)), [None; 4]);
        assert_eq!(["1_2", "1234_000", "0_500"].map(|text| read(own, text)), [None; 3]);
    }
}
