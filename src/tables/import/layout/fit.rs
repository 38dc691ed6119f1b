//! How well a row of labels fits each kind of table.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::label::Label;
use super::synonyms;
use crate::tables::Kind;
use crate::tables::import::spell::{Unit, is_among, plain, squeeze};
use crate::tables::schema::{Column, Type};

/// A column that a word can stand for, and how far down its synonyms the word is.
pub type Meaning = (Kind, &'static Column, usize);

static MEANINGS: LazyLock<HashMap<String, Vec<Meaning>>> = LazyLock::new(|| {
    let mut meanings: HashMap<String, Vec<Meaning>> = HashMap::new();
    for &kind in Kind::ALL {
        for column in kind.readable_columns() {
            for (rank, word) in words_of(kind, column.key).enumerate() {
                // A list of holidays may have the weekday beside the date.
                let rank = if matches!(kind, Kind::Downtime | Kind::Overtime) && word == "day" { 9 } else { rank };
                meanings.entry(word).or_default().push((kind, column, rank.min(99)));
            }
        }
    }
    meanings
});

/// A label's meanings, each ranked lower the more of the label had to be dropped.
pub fn meanings(label: &Label) -> Vec<Meaning> {
    let of_form = |(dropped, form): (usize, &String)| {
        let all = MEANINGS.get(form).into_iter().flatten();
        all.map(move |&(kind, column, rank)| (kind, column, rank + if dropped == 2 { 100 } else { 0 }))
    };
    let is_something_else = |&(kind, column, _): &Meaning| match column.key {
        "weight" => label.is_mass,
        "time" => label.per_piece && kind == Kind::Times,
        // "Units per hour" is a rate, and "Team D" is a team's name.
        "units" => label.unit.is_some() && label.forms[0] != label.forms[1],
        _ => column.holds == Type::Text && label.unit_is_letter && label.forms[0] != label.forms[1],
    };
    let forms = label.forms.iter().enumerate().filter(|&(at, form)| !label.forms[..at].contains(form));
    let for_a_piece = |(kind, column, rank): Meaning| match kind.column("piece_time") {
        Some(piece_time) if column.key == "time" && label.per_piece => (kind, piece_time, rank),
        _ => (kind, column, rank),
    };
    forms.flat_map(of_form).map(for_a_piece).filter(|meaning| !is_something_else(meaning)).collect()
}

/// Every word for a column of this kind of table.
pub fn words_of(kind: Kind, key: &'static str) -> impl Iterator<Item = String> {
    std::iter::once(squeeze(key)).chain(synonyms::of_column(kind, key).split_whitespace().map(String::from))
}

pub fn means(label: &str, kind: Kind, key: &str) -> bool {
    meanings(&Label::new(label)).iter().any(|meaning| meaning.0 == kind && meaning.1.key == key)
}

/// The unit of time that a header names.
pub fn unit_of(text: &str) -> Option<Unit> {
    let label = Label::new(text);
    label.unit.filter(|_| !label.unit_is_letter || !meanings(&label).is_empty())
}

pub fn is_known_header(text: &str) -> bool {
    text.contains(char::is_alphabetic) && Label::new(text).forms.iter().any(|form| MEANINGS.contains_key(form))
}

/// Whether a file's or sheet's name speaks of this kind of table.
pub fn is_named(kind: Kind, name: &str) -> bool {
    let is_kind = |word: &str| word == squeeze(kind.key()) || is_among(word, synonyms::of_table(kind));
    let name = plain(name);
    is_kind(&Label::new(&name).forms[0]) || name.split(|c: char| !c.is_alphabetic()).any(is_kind)
}

/// Whether the name is the table's own: its key, or the last of its synonyms.
pub fn has_full_name(kind: Kind, name: &str) -> bool {
    let full_names = [kind.key()].into_iter().chain(synonyms::of_table(kind).split(' ').next_back());
    full_names.map(squeeze).any(|full| full == Label::new(name).forms[0])
}

/// An order book may have a team and a position too, so a quantity does not make it a plan. Any table may have a status.
fn tells_kind(kind: Kind, key: &str) -> bool {
    let is_progress =
        matches!(kind, Kind::Lots | Kind::Routes) && is_among(key, "status made remaining spent as_of rest_of");
    kind.column(key).is_some()
        && !is_progress
        && (kind, key) != (Kind::Lots, "team")
        && !matches!((kind, key), (Kind::Plan, "quantity" | "made"))
}

pub struct Fit {
    pub kind: Kind,
    /// A label's index, and the key of its column.
    pub fields: Vec<(usize, &'static str)>,
    /// Likewise for the columns that only files have. They say nothing about the kind of table.
    pub extras: Vec<(usize, &'static str)>,
    pub missing: usize,
    pub score: i32,
}

impl Fit {
    /// From the meanings of each label in a row.
    pub fn new(kind: Kind, labels: &[Vec<Meaning>]) -> Self {
        let of_label = |(at, meanings): (usize, &Vec<Meaning>)| {
            meanings
                .iter()
                .filter(|meaning| meaning.0 == kind)
                .map(|&(_, column, rank)| (rank, at, column.key))
                .collect::<Vec<_>>()
        };
        let mut offers: Vec<_> = labels.iter().enumerate().flat_map(of_label).collect();
        offers.sort();
        let mut fit = Self { kind, fields: Vec::new(), extras: Vec::new(), missing: 0, score: 0 };
        let (own, extra): (Vec<_>, Vec<_>) = offers.into_iter().partition(|offer| tells_kind(kind, offer.2));
        for (rank, at, key) in own {
            if fit.fields.iter().all(|field| field.0 != at && field.1 != key) {
                fit.fields.push((at, key));
                // The key and its Portuguese name say more than a looser synonym.
                fit.score += if rank % 100 <= 1 { 10 } else { 8 };
            }
        }
        for (_, at, key) in extra {
            if fit.fields.iter().chain(&fit.extras).all(|field| field.0 != at && field.1 != key) {
                fit.extras.push((at, key));
            }
        }
        // A pair of tasks: the successor comes after the predecessor.
        if kind == Kind::Tasks
            && fit.has("after")
            && !fit.has("task")
            && let Some((at, _)) = fit.extras.pop()
        {
            fit.fields.push((at, "task"));
            fit.score += 10;
        }
        fit.missing = kind.columns().iter().filter(|column| column.required && !fit.has(column.key)).count();
        fit.score -= 9 * fit.missing as i32;
        match kind {
            Kind::Models => fit.count_attributes(labels),
            Kind::Observations if !fit.has("minute") && !fit.has("unit") => fit.rename("time", "minute"),
            Kind::Observations if fit.has("unit") && fit.fields.len() == 2 => fit.rename("minute", "time"),
            Kind::Routes if !fit.has("model") && !fit.has("lot") => fit.rename("batch", "lot"),
            _ => {}
        }
        fit
    }

    pub fn has(&self, key: &str) -> bool {
        self.fields.iter().any(|field| field.1 == key)
    }

    /// Whether the header alone is too little to go by. A lot's team may be only where it was made last time,
    /// and in a matrix of times "Setup" may be a stage.
    pub fn only_offers(&self, key: &str) -> bool {
        let may_be_matrix = !["time", "piece_time", "rate", "model", "family"].iter().any(|key| self.has(key));
        let has_extra = |key: &str| self.extras.iter().any(|extra| extra.1 == key);
        let is_wip = has_extra("waiting")
            && has_extra("step")
            && !["time", "piece_time", "rate"].iter().any(|key| self.has(key));
        match (self.kind, key) {
            (Kind::Lots, "team") => true,
            (Kind::Lots, "setup") => may_be_matrix,
            (Kind::Lots, "step" | "sequence" | "waiting") => !is_wip,
            (Kind::Routes, "status" | "made" | "spent" | "as_of") => !self.has("lot"),
            _ => false,
        }
    }

    /// The index of the label that has this key.
    pub fn label(&self, key: &str) -> Option<usize> {
        self.fields.iter().find(|field| field.1 == key).map(|field| field.0)
    }

    /// Any label can be a model's attribute, unless the row looks more like another table's.
    fn count_attributes(&mut self, labels: &[Vec<Meaning>]) {
        let is_foreign = |&(_, column, rank): &Meaning| {
            column.key == "due"
                || (rank % 100 <= 1 && matches!(column.key, "team" | "task"))
                || (matches!(column.key, "lot" | "quantity") && rank % 100 <= 10)
        };
        if labels.iter().flatten().any(is_foreign) {
            self.score -= 5;
        } else if self.has("model") {
            self.score += 8 * (labels.len() - self.fields.len()).min(3) as i32;
        }
    }

    fn rename(&mut self, from: &str, to: &'static str) {
        self.fields.iter_mut().filter(|field| field.1 == from).for_each(|field| field.1 = to);
    }
}
