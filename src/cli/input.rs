//! Reads the files named on the command line.

use std::io::Read;
use std::path::{Path, PathBuf};

use super::output::complain;
use crate::fault::{Fault, Faults, Place};
use crate::jobs::files::CheckTables;
use crate::tables::import::spell::{Mark, Order};
use crate::tables::import::{
    Answers, File, ImportCause, Mode, Options, Repeats, Role, TimesFor, import, limits, merge,
};
use crate::tables::status::Status;
use crate::tables::{Area, Kind, Tables, check_cells};

#[derive(clap::Args)]
pub struct Input {
    /// Tables, each recognised by its header: CSV, TSV, xlsx, xls, ods, .fjs, .alb or .IN2
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The decimal mark, where a number such as 1.234 leaves it open
    #[arg(long, value_parser = ["point", "comma"], value_name = "MARK", help_heading = "Reading files")]
    decimal_mark: Option<String>,
    /// The order in dates such as 03/04/2027, where no other date settles it
    #[arg(long, value_parser = ["dmy", "mdy"], value_name = "ORDER", help_heading = "Reading files")]
    date_order: Option<String>,
    /// Whether a due date or release such as 46450 is a spreadsheet's date, or minutes
    #[arg(long, value_parser = ["dates", "minutes"], value_name = "MEANING", help_heading = "Reading files")]
    serial_numbers: Option<String>,
    /// What the columns of a matrix of lots' times stand for, where their names do not say
    #[arg(long, value_parser = ["teams", "stages", "neither"], value_name = "MEANING", help_heading = "Reading files")]
    time_columns: Option<String>,
    /// Whether times are for one piece or for a whole lot, where the file does not say
    #[arg(long, value_parser = ["piece", "lot"], value_name = "WHAT", help_heading = "Reading files")]
    times_for: Option<String>,
    /// Whether each lot's rows in a table of times are its own route, or all lots share one order of stages
    #[arg(long, value_parser = ["routes", "stages"], value_name = "MEANING", help_heading = "Reading files")]
    row_order: Option<String>,
    /// What to do with a workbook's hidden or filtered rows
    #[arg(long, value_parser = ["keep", "skip"], value_name = "ACTION", help_heading = "Reading files")]
    hidden_rows: Option<String>,
    /// The encoding of text files with no byte-order mark, such as windows-1250, macintosh or utf-16le
    #[arg(long, value_name = "NAME", help_heading = "Reading files")]
    encoding: Option<String>,
    /// Read a header as this column, as in "Ref=lot" or "Sewn=made:Sewing"; "Ref=" leaves it out
    #[arg(long, value_parser = alias, value_name = "HEADER=COLUMN", help_heading = "Reading files")]
    column: Vec<(String, String)>,
    /// What a word in a status column means, as in "On hold=closed"
    #[arg(long, value_parser = status, value_name = "WORD=open|closed", help_heading = "Reading files")]
    status: Vec<(String, bool)>,
    /// Add up rows that share a lot's name
    #[arg(long, help_heading = "Reading files")]
    add_up: bool,
    /// Count a lot once where its rows repeat one quantity and time
    #[arg(long, conflicts_with = "add_up", help_heading = "Reading files")]
    count_once: bool,
}

pub struct Loaded {
    pub tables: Tables,
    /// The cycle time that an `.alb` file states.
    pub cycle: Option<f64>,
}

impl Input {
    /// Says on standard error what was left out.
    pub fn read(&self, area: Area) -> Result<Loaded, Faults> {
        let mut files = Vec::new();
        let mut faults = Faults::new();
        for path in &self.files {
            let name = path.display().to_string();
            match read_bytes(path) {
                Ok(bytes) => files.push(File { name, bytes: bytes.into() }),
                Err(cause) => faults.push(Fault::at(Place { file: Some(name), ..Place::default() }, cause)),
            }
        }
        let mut import = import(&files, &self.options(area));
        for part in &import.parts {
            if let Some(kind) = part.kind.filter(|&kind| !area.uses(kind)) {
                import
                    .warnings
                    .push(Fault::at(part.place(None), ImportCause::OtherProblem { table: kind.key().into() }));
            }
        }
        let (assumed, open): (Vec<_>, Vec<_>) = import.questions.into_iter().partition(|question| question.is_assumed);
        let warnings: Faults = assumed.into_iter().map(|question| question.fault).chain(import.warnings).collect();
        complain("warning", &warnings);
        faults.extend(import.faults.into_iter().chain(open.into_iter().map(|question| question.fault)));
        if !faults.is_empty() {
            faults.extend(import.lost_cells);
            return Err(faults);
        }
        let tables = merge(&Tables::default(), &import.tables, Mode::Replace);
        refuse_bad_cells(area, &tables, import.lost_cells)?;
        Ok(Loaded { tables, cycle: import.cycle })
    }

    fn options(&self, area: Area) -> Options {
        let is = |flag: &Option<String>, word: &str| flag.as_ref().map(|given| given == word);
        let all_sheets = Answers {
            decimal: is(&self.decimal_mark, "point").map(|point| if point { Mark::Point } else { Mark::Comma }),
            order: is(&self.date_order, "dmy").map(|day| if day { Order::DayFirst } else { Order::MonthFirst }),
            serials: is(&self.serial_numbers, "dates"),
            across: self.time_columns.as_deref().map(|meaning| match meaning {
                "teams" => Role::Team,
                "stages" => Role::Stage,
                _ => Role::LeftOut,
            }),
            times_for: is(&self.times_for, "piece").map(|piece| if piece { TimesFor::Piece } else { TimesFor::Lot }),
            rows_are_routes: is(&self.row_order, "routes"),
            skip_hidden_rows: is(&self.hidden_rows, "skip"),
            ..Answers::default()
        };
        let (encoding, aliases) = (self.encoding.clone(), self.column.clone());
        let repeats = self.add_up.then_some(Repeats::AddUp).or(self.count_once.then_some(Repeats::CountOnce));
        Options {
            area,
            encoding,
            all_sheets,
            aliases,
            repeats,
            statuses: self.status.iter().cloned().collect(),
            ..Options::default()
        }
    }
}

/// Tells of bad cells together with what is wrong across the tables, so that all can be mended in one round.
fn refuse_bad_cells(area: Area, tables: &Tables, lost_cells: Faults) -> Result<(), Faults> {
    let tables = tables.of(area);
    if lost_cells.is_empty() && check_cells(&tables).is_empty() {
        return Ok(());
    }
    let found = CheckTables { areas: vec![area], tables }.problem_faults();
    if lost_cells.is_empty() && !found.iter().any(Fault::is_of_a_cell) {
        return Ok(());
    }
    let others = found.into_iter().filter(|fault| !fault.follows_from(&lost_cells));
    Err(lost_cells.iter().cloned().chain(others).collect())
}

fn alias(text: &str) -> Result<(String, String), clap::Error> {
    let is_column = |key: &str| key.is_empty() || Kind::ALL.iter().any(|kind| kind.readable_column(key).is_some());
    let pair = text.rsplit_once('=').filter(|(_, key)| is_column(key));
    let refusal =
        || clap::Error::raw(clap::error::ErrorKind::InvalidValue, "write a header, = and a column such as lot");
    pair.map(|(header, key)| (header.into(), key.into())).ok_or_else(refusal)
}

fn status(text: &str) -> Result<(String, bool), clap::Error> {
    let meaning =
        text.rsplit_once('=').and_then(|(word, status)| Some((word.into(), Status::of(status)? != Status::Open)));
    meaning.ok_or_else(|| clap::Error::raw(clap::error::ErrorKind::InvalidValue, "write a word, = and open or closed"))
}

/// A pipe states no size, so reading stops at the limit too.
fn read_bytes(path: &Path) -> Result<Vec<u8>, ImportCause> {
    let refuse = |error: std::io::Error| ImportCause::CannotOpen { detail: error.to_string() };
    let file = std::fs::File::open(path).map_err(refuse)?;
    limits::check_size(file.metadata().map_err(refuse)?.len())?;
    let mut bytes = Vec::new();
    file.take(limits::FILE_BYTES + 1).read_to_end(&mut bytes).map_err(refuse)?;
    Ok(bytes)
}
