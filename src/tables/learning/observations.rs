//! Reads the observations table into runs.

use std::collections::HashMap;

use crate::fault::Message;
use crate::learning::fit::Runs;
use crate::learning::{Measure, Point};
use crate::sort::Sorting;
use crate::tables::{Kind, Names, Reader, Record, fold};

messages! {
    enum Cause {
        NoValue = "learning-no-value",
        UnitBelowOne { value: f64 } = "learning-unit-below-one",
        MinuteTwice { minute: f64, row: u32 } = "learning-minute-twice",
        UnitsInNoTime = "learning-units-in-no-time",
        Sorted = "learning-sorted",
        LeftOut { count: usize } = "learning-left-out",
    }
}

/// All that was observed of one team on one family.
pub struct Observed {
    pub team: String,
    pub family: String,
    pub runs: Runs,
    /// What had to be done to the rows.
    pub notes: Vec<Message>,
}

/// The rows of one run, each with its measure.
type Rows<'a> = Vec<(Measure, Point, Record<'a>)>;

/// In order of first appearance. A row whose family is a model of the models table counts as a run
/// of that model's family.
pub fn read_observations(reader: &Reader) -> Vec<Observed> {
    let family_of = families_of_models(reader);
    let mut teams = Names::default();
    let mut families = Names::default();
    let mut groups: Vec<((usize, usize), Vec<Rows>)> = Vec::new();
    let mut group_indices = HashMap::new();
    let mut run_indices = HashMap::new();
    let mut by_spelling = HashMap::new();
    for record in reader.records(Kind::Observations) {
        let (Some(team), Some(family), Some((measure, point))) =
            (record.require("team"), record.require("family"), read_point(&record))
        else {
            continue;
        };
        let run = record.text("run").unwrap_or_default();
        let (group, run) = *by_spelling.entry((team, family, run)).or_insert_with(|| {
            let key = (teams.add(team), families.add(family_of.get(&fold(family)).unwrap_or(&family)));
            let group = *group_indices.entry(key).or_insert_with(|| {
                groups.push((key, Vec::new()));
                groups.len() - 1
            });
            let runs = &mut groups[group].1;
            let run = run_indices.entry((group, fold(family), fold(run))).or_insert_with(|| {
                runs.push(Vec::new());
                runs.len() - 1
            });
            (group, *run)
        });
        groups[group].1[run].push((measure, point, record));
    }
    let observed = |((team, family), rows): ((usize, usize), _)| {
        let (runs, notes) = gather(rows);
        Observed { team: teams.all()[team].clone(), family: families.all()[family].clone(), runs, notes }
    };
    groups.into_iter().map(observed).filter(|observed| !observed.runs.runs.is_empty()).collect()
}

/// By folded name, for the models that are not named like a family.
fn families_of_models<'a>(reader: &'a Reader) -> HashMap<String, &'a str> {
    let records = reader.records(Kind::Models);
    let pairs: Vec<_> = records.iter().filter_map(|record| record.text("model").zip(record.text("family"))).collect();
    let families: Names = pairs.iter().map(|pair| pair.1).collect();
    let models = pairs.iter().rev().filter(|(model, _)| families.find(model).is_none());
    models.map(|&(model, family)| (fold(model), family)).collect()
}

fn read_point(record: &Record) -> Option<(Measure, Point)> {
    let kinds = [("units", Measure::Units), ("rate", Measure::Rate), ("time", Measure::Time)];
    let Some((key, measure)) = kinds.into_iter().find(|(key, _)| record.text(key).is_some()) else {
        return record.refuse("", Cause::NoValue);
    };
    let (at, value) = match measure {
        Measure::Time => {
            let unit = record.require("unit").and(record.number("unit"));
            let from_one =
                |value| if value < 1.0 { record.refuse("unit", Cause::UnitBelowOne { value }) } else { unit };
            (unit.and_then(from_one), record.positive(key))
        }
        _ => (record.require("minute").and(record.non_negative("minute")), record.non_negative(key)),
    };
    Some((measure, Point { from: at?, at: at?, value: value?, row: record.row_number() }))
}

/// Keeps the commonest measure, since squares of different units cannot be added.
fn gather(mut rows: Vec<Rows>) -> (Runs, Vec<Message>) {
    let count = |measure: Measure| rows.iter().flatten().filter(|row| row.0 == measure).count();
    let counts = [Measure::Time, Measure::Rate, Measure::Units].map(|measure| (measure, count(measure)));
    let (measure, kept) = counts.into_iter().max_by_key(|pair| pair.1).unwrap_or(counts[0]);
    let left_out = counts.iter().map(|pair| pair.1).sum::<usize>() - kept;
    let mut notes = Vec::from_iter((left_out > 0).then(|| Cause::LeftOut { count: left_out }.into()));

    rows.iter_mut().for_each(|run| run.retain(|row| row.0 == measure));
    if measure == Measure::Units && !rows.iter().all(|run| run.is_sorted_by(|a, b| a.1.at <= b.1.at)) {
        notes.push(Cause::Sorted.into());
    }
    let points = |mut run: Rows| {
        run.sort_rising(|count| count.1.at);
        if measure == Measure::Units { intervals(&run) } else { run.iter().map(|row| row.1).collect() }
    };
    (Runs { measure, runs: rows.into_iter().map(points).filter(|run| !run.is_empty()).collect() }, notes)
}

/// Each count reaches back to the one before it, and the first to minute 0.
fn intervals(run: &Rows) -> Vec<Point> {
    let mut points: Vec<Point> = Vec::with_capacity(run.len());
    for (_, point, record) in run {
        match points.last() {
            None if point.at == 0.0 && point.value == 0.0 => {}
            None if point.at == 0.0 => record.fault("minute", Cause::UnitsInNoTime),
            Some(last) if last.at == point.at => {
                record.fault("minute", Cause::MinuteTwice { minute: point.at, row: last.row });
            }
            last => points.push(Point { from: last.map_or(0.0, |last| last.at), ..*point }),
        }
    }
    points
}
