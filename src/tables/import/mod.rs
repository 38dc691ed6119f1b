//! Planners' own files as tables.
//!
//! [`file`] turns bytes into grids of cells, [`layout`] finds each grid's header and what its
//! columns mean, [`body`] picks the rows that hold data, and [`spell`] rewrites their cells in the
//! project's own spelling, and [`reshape`] gives the tables their own columns. What cannot be told
//! from the file becomes a [`Question`].

mod ask;
mod body;
mod cause;
mod clues;
mod convert;
mod counts;
mod duplicates;
mod file;
mod grid;
mod layout;
pub mod limits;
mod meaning;
mod merge;
mod options;
mod outcome;
mod remarks;
mod renewal;
mod reshape;
mod row_units;
mod rows;
pub mod spell;
mod statuses;
#[cfg(test)]
mod tests;
mod totals;
mod typed;

pub use cause::ImportCause;
pub use layout::Known;
pub use merge::{Mode, merge};
pub use options::{Answer, Answers, File, Habit, Mapping, Options, Repeats, TimesFor};
pub use outcome::{Heading, Import, Part, Question, Role};
pub use remarks::not_planned;
pub use renewal::{ChangedCell, ChangedOrder, Renewal};
pub use reshape::expand_days;
pub use totals::{date_arrivals, date_edits, date_totals};
pub use typed::{keep_typed, topic};

use super::{Area, Kind, Source};
use crate::fault::{Fault, Place};
use convert::Beside;
use grid::Grid;

/// Reads every table in the files. Tables of one kind are joined in the order given.
pub fn import(files: &[File], options: &Options) -> Import {
    let mut import = Import::default();
    let mut sheets: Vec<(Grid, Part)> = Vec::new();
    let mut room = limits::Room::default();
    for file in files {
        match file::read(file, options.encoding.as_deref(), &mut room) {
            Ok(contents) => {
                import.cycle = import.cycle.or(contents.cycle);
                import.warnings.extend(contents.warning);
                let first = sheets.len();
                let alone = contents.grids.len() == 1;
                let reports = layout::report_sheets(&contents.grids);
                for (at, grid) in contents.grids.into_iter().enumerate() {
                    let source = Source::new(&file.name, grid.sheet.clone());
                    let mut answers = options.answers(sheets.len());
                    answers.leave_out |= at < reports && answers.kind.is_none();
                    let part = layout::recognise(&grid, source, alone, options, &answers);
                    sheets.push((grid, part));
                }
                report_unrecognised(&sheets[first + reports..], options, first + reports, &mut import);
            }
            Err(faults) => import.faults.extend(faults),
        }
    }
    keep_orders_with_their_plant(&mut sheets, options);
    keep_twins_with_their_shop(&mut sheets, options);
    prefer_times_beside_lots(&mut sheets, options);
    let mut known = options.known.clone();
    if sheets.iter().any(|(_, part)| part.kind == Some(Kind::Lots) && part.open_headings().next().is_some()) {
        sheets.iter().for_each(|(grid, part)| known.add(grid, part));
    }
    sheets.iter_mut().for_each(|(grid, part)| layout::read_work_done(grid, part, &known));
    let has = |is_such: &dyn Fn(&Part) -> bool| sheets.iter().any(|(_, part)| is_such(part));
    let is_used = |part: &Part| part.kind.is_some_and(|kind| options.area.uses(kind));
    let has_used = has(&is_used);
    let beside = Beside {
        is_shop: options.area == Area::Shop,
        times: has(&Part::gives_times),
        timed_tasks: has(&|part| part.kind == Some(Kind::Tasks) && part.has("time")),
        stages: has(&|part| part.kind == Some(Kind::Teams) && part.has("stage")),
    };
    for (index, (grid, mut part)) in sheets.into_iter().enumerate() {
        let mut answers = options.answers(index);
        answers.order = answers.order.or(options.habit(&part).and_then(|habit| habit.order));
        let is_aside = has_used && part.kind.is_some() && !is_used(&part) && answers.kind.is_none();
        if is_aside && !reads_cleanly(&grid, part.clone(), &answers, beside) {
            import.warnings.push(Fault::at(part.place(None), ImportCause::OtherSheetLeftOut));
            part.kind = None;
        }
        convert::convert(&grid, &mut part, index, &answers, beside, &mut import);
        import.parts.push(part);
    }
    reshape::reshape(&mut import);
    statuses::settle(&mut import, options);
    let lots = import.parts.iter().filter(|part| part.kind == Some(Kind::Lots));
    let repeats = options.repeats.or(lots.filter_map(|part| options.habit(part)?.repeats).next());
    duplicates::settle(&mut import, repeats);
    meaning::about_pace(&mut import);
    remarks::note_sheets_left_out(&mut import);
    import
}

/// On the plant's page, orders are the plant's even if they lack its columns, unless they come with a shop's times.
fn keep_orders_with_their_plant(sheets: &mut [(Grid, Part)], options: &Options) {
    if options.area != Area::Plant || sheets.iter().any(|(_, part)| part.kind == Some(Kind::Jobs) || part.gives_times())
    {
        return;
    }
    for (index, (grid, part)) in sheets.iter_mut().enumerate() {
        let answers = options.answers(index);
        if part.kind == Some(Kind::Lots) && answers.kind.is_none() {
            let as_jobs = Answers { kind: Some(Kind::Jobs), ..answers };
            *part = layout::recognise(grid, part.source.clone(), false, options, &as_jobs);
        }
    }
}

/// Shifts and ramps that come with a shop's lots or routes are that shop's, even on the plant's page.
fn keep_twins_with_their_shop(sheets: &mut [(Grid, Part)], options: &Options) {
    if !sheets.iter().any(|(_, part)| matches!(part.kind, Some(Kind::Lots | Kind::Routes))) {
        return;
    }
    for (index, (grid, part)) in sheets.iter_mut().enumerate() {
        if part.kind.is_some_and(Kind::has_twin_in_shop) {
            let for_shop = Options { area: Area::Shop, ..options.clone() };
            *part = layout::recognise(grid, part.source.clone(), false, &for_shop, &options.answers(index));
        }
    }
}

/// Another problem's sheet comes along only if it holds nothing up.
fn reads_cleanly(grid: &Grid, mut part: Part, answers: &Answers, beside: Beside) -> bool {
    let mut trial = Import::default();
    convert::convert(grid, &mut part, 0, answers, beside, &mut trial);
    trial.questions.is_empty() && trial.faults.is_empty() && trial.lost_cells.is_empty()
}

/// A file with no table at all is a fault; a sheet of notes beside tables is only mentioned.
fn report_unrecognised(sheets: &[(Grid, Part)], options: &Options, first: usize, import: &mut Import) {
    let left_out = |index: usize| options.answers(index).leave_out;
    let mut unknown = (first..).zip(sheets).filter(|(index, (_, part))| part.kind.is_none() && !left_out(*index));
    if sheets.iter().any(|(_, part)| part.kind.is_some()) {
        import.warnings.extend(unknown.map(|(_, (_, part))| Fault::at(part.place(None), ImportCause::SheetLeftOut)));
    } else if let Some((_, (_, part))) = unknown.next() {
        let labels: Vec<_> = part.headings.iter().take(8).map(|heading| spell::excerpt(&heading.label)).collect();
        let expected = options.area.kinds().first().map_or(&[][..], |kind| kind.columns());
        let expected: Vec<_> = expected.iter().take(5).map(|column| column.key).collect();
        let cause = ImportCause::NoHeader { found: labels.join(", "), expected: expected.join(", ") };
        import.faults.push(Fault::at(Place { row: Some(part.header.max(1)), ..part.place(None) }, cause));
    }
}

/// `lot` and `time` alone could head either table. Beside a fuller list of lots they are its times.
fn prefer_times_beside_lots(sheets: &mut [(Grid, Part)], options: &Options) {
    let is_bare = |part: &Part| part.keys().count() == 2 && part.has("lot") && part.has("time");
    if !sheets.iter().any(|(_, part)| part.kind == Some(Kind::Lots) && part.has("lot") && !part.gives_times()) {
        return;
    }
    for (index, (_, part)) in sheets.iter_mut().enumerate() {
        if part.kind == Some(Kind::Lots) && is_bare(part) && options.answers(index).kind.is_none() {
            part.kind = Some(Kind::Times);
        }
    }
}
