//! Tells a sheet of counts from an order book, and finds the columns of an order book that say how far each order is.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};

use super::fit::{Fit, Meaning, means};
use super::guess::holds;
use super::label::Label;
use crate::tables::import::grid::{Grid, GridRow};
use crate::tables::import::spell::{self, is_among, plain, squeeze};
use crate::tables::import::{Part, Role};
use crate::tables::schema::{Type, made_at};
use crate::tables::status::Status;
use crate::tables::{Kind, Names, Table, Tables};

const AMOUNTS: &str = "qty qtd qtde qt quant quantity quantidade cantidad cant pcs pieces pecas piezas pairs pares total \
                       made done output";
/// What an order book calls its own quantity, and so no sign of a count.
const ORDERED: &str = "quantity quantidade qty qtd qtde cantidad units unidades";
const PLACES: &str = "local location localizacao ubicacion linhafaccao faccao";
const PARTICIPLES: [&str; 9] = ["adas", "ados", "idas", "idos", "ada", "ado", "ida", "ido", "ed"];
const SHORTEST_STEM: usize = 3;
const MOST_OFFERED: usize = 40;

/// The names of the steps and teams that the project has, or that come in the same import.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Known {
    steps: Vec<String>,
    teams: Vec<String>,
}

impl Known {
    /// An example's names say nothing of the planner's files.
    pub fn of(tables: &Tables) -> Self {
        let own = || [Kind::Routes, Kind::Teams, Kind::Times].into_iter().filter_map(|kind| tables.get(kind));
        let names = |keys: &[&str]| {
            let tables = own().filter(|table| table.example.is_none());
            let cells = tables.flat_map(|table| keys.iter().flat_map(|key| table.cells(key)));
            cells.filter(|cell| !cell.is_empty()).collect::<Names>().all().to_vec()
        };
        Self { steps: names(&["step", "stage"]), teams: names(&["team"]) }
    }

    /// With those of an import's tables.
    pub fn steps_with(&self, imported: &Tables) -> Vec<String> {
        let names: Names = self.steps.iter().chain(&Self::of(imported).steps).collect();
        names.all().iter().take(MOST_OFFERED).cloned().collect()
    }

    pub fn add(&mut self, grid: &Grid, part: &Part) {
        if !matches!(part.kind, Some(Kind::Routes | Kind::Teams | Kind::Times)) {
            return;
        }
        for heading in &part.headings {
            let cells =
                || grid.lines_below(part.header).map(|line| spell::text(line.get(heading.column))).collect::<Names>();
            match &heading.role {
                Role::Stage => self.steps.push(heading.label.clone()),
                Role::Team => self.teams.push(heading.label.clone()),
                Role::Field(key) if key == "team" => self.teams.extend_from_slice(cells().all()),
                Role::Field(key) if key == "step" || key == "stage" => self.steps.extend_from_slice(cells().all()),
                _ => {}
            }
        }
    }

    /// The one step whose pieces a header such as "Cutting Qty" or "Qtd Lavada" counts.
    fn step_counted_by(&self, label: &str) -> Option<&str> {
        let (word, stem) = counted_word(label)?;
        let only = |is_meant: &dyn Fn(&str) -> bool| {
            let mut steps = self.steps.iter().filter(|step| is_meant(&squeeze(step)));
            let first = steps.next()?;
            steps.all(|other| squeeze(other) == squeeze(first)).then_some(first.as_str())
        };
        only(&|step| step == word).or_else(|| only(&|step| stem.len() >= SHORTEST_STEM && step.starts_with(&stem)))
    }

    /// A lot's "line" may be a line of products, or only where it was made last time. So it takes the table's own word,
    /// or a word for a team or a place over cells that are mostly teams' names.
    fn names_teams<S: AsRef<str>>(&self, label: &str, cells: impl Iterator<Item = S>) -> bool {
        let word = squeeze(label);
        let teams: Names = self.teams.iter().collect();
        let (known, unknown): (Vec<_>, Vec<_>) =
            cells.filter(|cell| !cell.as_ref().is_empty()).partition(|cell| teams.find(cell.as_ref()).is_some());
        is_among(&word, "team equipe")
            || ((means(label, Kind::Lots, "team") || is_among(&word, PLACES)) && known.len() > unknown.len())
    }

    /// For lots that came before their routes did: their own columns of whole numbers and of teams, as they would have
    /// been read.
    pub fn read_work_done(&self, lots: &mut Table) {
        for column in 0..lots.columns.len() {
            let label = lots.columns[column].clone();
            let is_whole = |cell: &str| cell.bytes().all(|byte| byte.is_ascii_digit());
            let step = self.step_counted_by(&label).filter(|_| lots.cells(&label).all(is_whole));
            let key = step.map(made_at).or_else(|| self.names_teams(&label, lots.cells(&label)).then(|| "team".into()));
            if let Some(key) = key.filter(|key| Kind::Lots.column(&label).is_none() && lots.column(key).is_none()) {
                lots.columns[column] = key;
            }
        }
    }
}

/// The word for the work in a header that counts pieces, whole and as a stem.
fn counted_word(label: &str) -> Option<(String, String)> {
    let plain = plain(label);
    let words = plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let (amounts, rest): (Vec<_>, Vec<_>) =
        words.filter(|word| !is_among(word, "de da do of at")).partition(|word| is_among(word, AMOUNTS));
    let word = rest.concat();
    let stem = match word.as_str() {
        "sewn" => Some("sew"),
        word => PARTICIPLES.iter().find_map(|ending| word.strip_suffix(ending)),
    };
    let stem = stem.or(Some(word.as_str()).filter(|_| !amounts.is_empty()))?.to_owned();
    (!word.is_empty()).then_some((word, stem))
}

/// Whether a header is that of a number of pieces, such as "Qtd Faturada".
pub fn counts_pieces(label: &str) -> bool {
    counted_word(label).is_some()
}

/// The step in a header such as `made:Sewing`.
pub fn step_in_header(label: &str) -> Option<&str> {
    let (word, step) = label.split_once(':')?;
    Some(step.trim()).filter(|step| !step.is_empty() && means(word, Kind::Lots, "made"))
}

/// An order book may have a date, a team and a number of pieces too. It is the one with due dates or times, or with a
/// quantity beside the pieces made.
pub fn is_credible(grid: &Grid, header: GridRow, fit: &Fit, labels: &[Vec<Meaning>], is_named: bool) -> bool {
    let column = |key: &str| fit.label(key).and_then(|at| header.cells().nth(at));
    let Some(((lot, _), (_, pieces))) = column("lot").zip(column("pieces")) else { return false };
    let mut others = labels.iter().enumerate().filter(|(at, _)| fit.fields.iter().all(|field| field.0 != *at));
    let is_of_plan = |(_, meanings): (usize, &Vec<Meaning>)| {
        let is_of_lots = |key: &str| is_among(key, "due time piece_time rate quantity waiting");
        meanings
            .iter()
            .any(|(kind, column, _)| (*kind == Kind::Lots && is_of_lots(column.key)) || column.key == "position")
    };
    let has = |keys: &[&str]| keys.iter().filter(|key| fit.has(key)).count();
    if is_named && has(&["date", "step", "team"]) > 0 {
        return true;
    }
    let pieces = &Label::new(&spell::text(pieces)).forms[0];
    let is_output = !is_among(pieces, ORDERED) && !means(pieces, Kind::Lots, "quantity");
    let mut seen = HashSet::new();
    let mut lots_repeat = || grid.sample(header.number(), lot).any(|name| !seen.insert(spell::text(name)));
    let is_dated_work = fit.has("date") && has(&["step", "team"]) > 0;
    match others.any(is_of_plan) {
        true => is_dated_work && is_output && fit.has("step"),
        false if is_named || fit.has("rejects") => true,
        false if is_output => has(&["date", "step", "team"]) > 0,
        false if is_among(pieces, ORDERED) => is_dated_work && (fit.has("step") || lots_repeat()),
        false => is_dated_work || (fit.has("step") && labels.len() == fit.fields.len()),
    }
}

/// Counts and work in progress have a row for each step, as routes do, and a quantity, as lots do.
pub fn drop_rivals(fits: &mut Vec<Fit>) {
    let is_wip = |fit: &Fit| fit.kind == Kind::Lots && fit.has("lot") && !fit.only_offers("waiting");
    if fits.iter().any(|fit| fit.kind == Kind::Progress) {
        fits.retain(|fit| fit.kind == Kind::Progress);
    } else if fits.iter().any(is_wip) {
        fits.retain(is_wip);
    }
}

/// Gives roles to the columns that only the shop's own names can explain.
pub fn read_work_done(grid: &Grid, part: &mut Part, known: &Known) {
    let kind = part.kind;
    for at in (0..part.headings.len()).filter(|_| matches!(kind, Some(Kind::Lots | Kind::Routes))) {
        let heading = &part.headings[at];
        let cells = || grid.lines_below(part.header).map(|line| spell::text(line.get(heading.column)));
        let no_use = if kind == Some(Kind::Lots) { Role::Attribute } else { Role::LeftOut };
        let role = match heading.role.key() {
            _ if heading.is_settled => continue,
            // A state may be a part of the country.
            Some("status")
                if is_among(&squeeze(&heading.label), "state estado")
                    && !cells().any(|cell| Status::of(&cell).is_some()) =>
            {
                no_use
            }
            Some("made" | "remaining")
                if !holds(grid, part, heading, Type::Count) && cells().any(|cell| !cell.is_empty()) =>
            {
                no_use
            }
            None if heading.role.is_spare() && kind == Some(Kind::Lots) => {
                match known.step_counted_by(&heading.label) {
                    Some(step) if holds(grid, part, heading, Type::Count) => Role::Field(made_at(step)),
                    _ if !part.has("waiting") && known.names_teams(&heading.label, cells()) => Role::field("team"),
                    _ => continue,
                }
            }
            _ => continue,
        };
        if role.key().is_none_or(|key| !part.has(key)) {
            part.headings[at].role = role;
        }
    }
    // Beside the duration that is expected, Odoo's plain one is the time worked so far.
    let is_expected = |label: &str| plain(label).contains("expected") && means(label, Kind::Routes, "time");
    let is_real = kind == Some(Kind::Routes)
        && part.has("lot")
        && !part.has("spent")
        && part.heading("time").is_some_and(|time| !time.is_settled && squeeze(&time.label) == "duration");
    let expected =
        part.open_headings().find(|heading| is_real && is_expected(&heading.label)).map(|heading| heading.column);
    if let Some(column) = expected {
        part.rename("time", "spent");
        part.headings
            .iter_mut()
            .filter(|heading| heading.column == column)
            .for_each(|heading| heading.role = Role::field("time"));
    }
}
