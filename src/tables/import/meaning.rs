//! Questions about what a sheet means, where its spelling leaves no doubt.

use std::collections::{HashMap, HashSet};

use super::ask::Asker;
use super::convert::Beside;
use super::grid::{Grid, Value};
use super::layout::{
    Label, RowOrder, has_other_types, holds, is_machine_series, may_hold_times, means, step_columns, time_columns,
};
use super::spell::{self, WrittenDate, excerpt, is_among};
use super::{Answer, Answers, Heading, Import, ImportCause, Question, Role, TimesFor};
use crate::fault::{Fault, Place};
use crate::tables::schema::Type;
use crate::tables::{Kind, fold};

/// Minutes. If every lot's time comes to less than this for a piece, the times are likely for a piece.
const QUICKEST_PIECE: f64 = 0.1;
/// Words in the header of a date that has passed, and so is no due date.
const PAST_DATES: &str = "order ordered pedido created creation entry entered emissao criacao cadastro creacion emision \
                          printed updated modified actual start inicio";
const FEWEST_MISFITS: usize = 4;
/// Headers that leave no doubt that a route's time is for a lot.
const LOT_TIMES: &str = "time tempo timeforalot tempoporlote lottime tempolote totaltime tempototal";
const TIME_WORDS: &str = "time tempo tiempo duration duracao duracion minutes minutos hours horas load carga";

fn names(headings: &[&Heading]) -> String {
    headings.iter().take(6).map(|heading| excerpt(&heading.label)).collect::<Vec<_>>().join(", ")
}

fn question(part: usize, fault: Fault, answers: impl IntoIterator<Item = Answer>, is_assumed: bool) -> Question {
    Question { part, fault, answers: answers.into_iter().map(|answer| (answer, String::new())).collect(), is_assumed }
}

impl Asker<'_> {
    fn assume(&mut self, place: Place, cause: ImportCause, answers: impl IntoIterator<Item = Answer>) {
        self.questions.push(question(self.index, Fault::at(place, cause), answers, true));
    }

    fn insist(&mut self, place: Place, cause: ImportCause, answers: impl IntoIterator<Item = Answer>) {
        self.questions.push(question(self.index, Fault::at(place, cause), answers, false));
    }

    fn no_use(&self) -> Role {
        if self.part.kind == Some(Kind::Lots) { Role::Attribute } else { Role::LeftOut }
    }

    fn offer(&mut self, heading: &Heading, cause: ImportCause, keys: &[&str]) {
        let roles = keys.iter().map(|key| Role::field(key)).chain([self.no_use()]);
        let answers: Vec<_> = roles.map(|role| Answer::Use(heading.column, role)).collect();
        self.assume(self.part.cell_place(self.part.header, heading), cause, answers);
    }

    pub fn about_meaning(&mut self, grid: &Grid, answers: &Answers, beside: Beside) {
        if self.part.remembered {
            return;
        }
        self.about_priority(grid);
        self.about_rules(grid);
        self.about_misfits(grid);
        self.about_times_by_model();
        if answers.across.is_none() && answers.kind != Some(Kind::Models) {
            self.about_matrix(grid, beside);
        }
        match self.part.kind {
            Some(Kind::Lots) => self.about_spare_columns(grid, answers, beside),
            Some(Kind::Teams) if !self.part.has("stage") => self.about_departments(grid),
            _ => {}
        }
    }

    pub fn about_row_order(&mut self, order: RowOrder, answers: &Answers) {
        let (row, cause) = match order {
            _ if answers.rows_are_routes.is_some() || answers.kind.is_some() => return,
            RowOrder::Conflicts { row, lot } => (row, ImportCause::AskRowOrder { lot: excerpt(&lot) }),
            RowOrder::SharesTeam { row, team } => (row, ImportCause::AskSharedTeam { team: excerpt(&team) }),
            RowOrder::Agrees | RowOrder::Differs => return,
        };
        self.insist(self.part.place(Some(row)), cause, [true, false].map(Answer::RowsAreRoutes));
    }

    pub fn about_hidden_rows(&mut self, rows: &[u32], answers: &Answers) {
        if let Some(&first) = rows.first().filter(|_| answers.skip_hidden_rows.is_none()) {
            let cause = ImportCause::AskHiddenRows { count: rows.len() };
            self.insist(self.part.place(Some(first)), cause, [true, false].map(Answer::SkipHiddenRows));
        }
    }

    /// A plan that left such a column out would break its rule, and could not be worked.
    fn about_rules(&mut self, grid: &Grid) {
        let part = self.part;
        let is_filled =
            |heading: &&Heading| grid.lines_below(part.header).any(|line| line.get(heading.column) != Value::Empty);
        let states_rule = |heading: &&Heading| {
            let is_wait = Label::mentions(&heading.label, "wait waiting espera");
            match part.kind {
                Some(Kind::Lots | Kind::Routes | Kind::Times) => {
                    (is_wait && Label::mentions(&heading.label, "max maximum maxima maximo"))
                        || has_other_types(grid, part, heading)
                }
                Some(Kind::Teams) => Label::mentions(&heading.label, "capacity capacidade capacidad"),
                _ => false,
            }
        };
        let is_in_working_days = |heading: &&Heading| {
            !heading.is_settled && Label::mentions(&heading.label, "working business uteis habiles laborables")
        };
        for heading in part
            .open_headings()
            .filter(states_rule)
            .chain(part.heading("wait").filter(is_in_working_days))
            .filter(is_filled)
        {
            let cause = ImportCause::AskRule { label: excerpt(&heading.label) };
            self.insist(part.cell_place(part.header, heading), cause, [Answer::Use(heading.column, self.no_use())]);
        }
    }

    fn about_priority(&mut self, grid: &Grid) {
        let part = self.part;
        let is_rank = |heading: &&Heading| {
            Label::new(&heading.label).forms[1].starts_with("priori") && !Label::mentions(&heading.label, "weight")
        };
        let Some(heading) = part.heading("weight").filter(|heading| !heading.is_settled).filter(is_rank) else {
            return;
        };
        let mut values = grid.lines_below(part.header).map(|line| line.get(heading.column));
        let is_number = |value: &Value<&str>| *value != Value::Empty && spell::is_understood(*value, Type::Number);
        if values.find(is_number).is_some_and(|first| values.filter(is_number).any(|other| other != first)) {
            let answers = ["rank", "weight"].map(|key| Answer::Use(heading.column, Role::field(key)));
            let cause = ImportCause::AskPriority { label: excerpt(&heading.label) };
            self.insist(part.cell_place(part.header, heading), cause, answers);
        }
    }

    /// A column of which no cell can be read most likely means something else than its header suggests.
    fn about_misfits(&mut self, grid: &Grid) {
        let part = self.part;
        let Some(kind) = part.kind else { return };
        for heading in part.headings.iter().filter(|heading| !heading.is_settled) {
            let column = heading.role.key().and_then(|key| kind.readable_column(key));
            let Some(column) = column.filter(|column| !column.required) else { continue };
            let is_misfit =
                |value: &Value<&str>| matches!(value, Value::Text(_)) && !spell::is_understood(*value, column.holds);
            let values: Vec<_> = grid.sample(part.header, heading.column).collect();
            if values.len() >= FEWEST_MISFITS && values.iter().all(is_misfit) {
                let text = excerpt(&spell::text(values[0]));
                let cause = ImportCause::AskMisfit { label: excerpt(&heading.label), key: column.key, text };
                let answers =
                    [Answer::Use(heading.column, self.no_use()), Answer::Role(heading.column, heading.role.clone())];
                let readings = [String::new(), heading.letters()];
                let fault = Fault::at(part.cell_place(part.header, heading), cause);
                self.questions.push(Question {
                    part: self.index,
                    fault,
                    answers: answers.into_iter().zip(readings).collect(),
                    is_assumed: true,
                });
            }
        }
    }

    /// ERPs give a model's "duration" for one piece, where the routes table's own `time` is for a lot.
    fn about_times_by_model(&mut self) {
        let part = self.part;
        let is_told =
            part.times_for.is_some() || ["lot", "piece_time", "rate", "base_quantity"].iter().any(|key| part.has(key));
        let is_loose =
            |heading: &&Heading| !heading.is_settled && !is_among(&Label::new(&heading.label).forms[1], LOT_TIMES);
        if let Some(heading) =
            part.heading("time").filter(is_loose).filter(|_| part.kind == Some(Kind::Routes) && !is_told)
        {
            let cause = ImportCause::AskTimesFor { label: excerpt(&heading.label) };
            self.insist(
                part.cell_place(part.header, heading),
                cause,
                [TimesFor::Piece, TimesFor::Lot].map(Answer::TimesFor),
            );
        }
    }

    fn about_matrix(&mut self, grid: &Grid, beside: Beside) {
        let part = self.part;
        let steps = if beside.is_shop { step_columns(grid, part, &part.source.name()) } else { Vec::new() };
        if let Some(first) = steps.first() {
            let fault = Fault::at(part.cell_place(part.header, first), ImportCause::AskSteps { names: names(&steps) });
            let answers = [TimesFor::Piece, TimesFor::Lot].map(Answer::TimesFor).into_iter();
            let is_models = part.kind == Some(Kind::Models);
            let neither = is_models.then_some(Answer::Across(Role::LeftOut));
            self.questions.push(question(self.index, fault, answers.chain(neither), is_models && beside.times));
        }
        let teams: Vec<_> = part.headings.iter().filter(|heading| heading.role == Role::Team).collect();
        let is_full = |heading: &&Heading| {
            grid.sample(part.header, heading.column).all(|value| spell::is_understood(value, Type::Minutes))
        };
        let are_machines = teams.iter().all(|heading| is_machine_series(&heading.label)) && teams.iter().all(is_full);
        let is_told = part.has("stage") || beside.stages || part.kind == Some(Kind::Routes);
        if teams.len() > 1 && are_machines && !is_told {
            let cause = ImportCause::AskMachines { names: names(&teams) };
            self.insist(part.cell_place(part.header, teams[0]), cause, [Role::Stage, Role::Team].map(Answer::Across));
        }
    }

    /// Offers unused columns of dates or of durations for what they seem to be.
    fn about_spare_columns(&mut self, grid: &Grid, answers: &Answers, beside: Beside) {
        let part = self.part;
        let is_date = |value: Value<&str>| match value {
            Value::Text(text) => WrittenDate::parse(text).is_some(),
            other => matches!(other, Value::Date(_)),
        };
        let holds_dates = |heading: &&Heading| {
            let mut values = grid.sample(part.header, heading.column).peekable();
            !Label::mentions(&heading.label, PAST_DATES) && values.peek().is_some() && values.all(is_date)
        };
        if !part.has("due")
            && let Some(heading) = part.open_headings().find(holds_dates)
        {
            let keys: &[&str] = if part.has("release") { &["due"] } else { &["due", "release"] };
            self.offer(heading, ImportCause::AskDates { label: excerpt(&heading.label) }, keys);
        }
        let names_teams =
            |heading: &&Heading| means(&heading.label, Kind::Lots, "team") && holds(grid, part, heading, Type::Text);
        if let Some(heading) = part.open_headings().find(names_teams)
            && part.gives_times()
            && !part.is_matrix()
            && !part.has("team")
        {
            self.offer(heading, ImportCause::AskTeams { label: excerpt(&heading.label) }, &["team"]);
        }
        if part.gives_times()
            || beside.times
            || part.keys().count() == 1 && self.questions.iter().any(|asked| !asked.is_assumed)
        {
            return;
        }
        let columns = time_columns(grid, part);
        let is_duration = |heading: &&Heading| {
            (heading.unit.is_some() || Label::mentions(&heading.label, TIME_WORDS))
                && holds(grid, part, heading, Type::Minutes)
        };
        let only_numbers = columns.first().copied().filter(|_| columns.len() == 1 && may_hold_times(part));
        if columns.len() > 1 && may_hold_times(part) && answers.across.is_none() {
            let roles = [Role::Team, Role::Stage, Role::LeftOut].map(Answer::Across);
            self.assume(
                part.cell_place(part.header, columns[0]),
                ImportCause::AskAcross { names: names(&columns) },
                roles,
            );
        } else if let Some(heading) = part.open_headings().find(is_duration).or(only_numbers) {
            self.offer(heading, ImportCause::AskDurations { label: excerpt(&heading.label) }, &["time", "piece_time"]);
        }
    }

    /// A column of names that several teams share, though not all, may be their stages.
    fn about_departments(&mut self, grid: &Grid) {
        let part = self.part;
        let groups_teams = |heading: &&Heading| {
            let names: Vec<_> = grid.sample(part.header, heading.column).map(spell::text).collect();
            let distinct = names.iter().collect::<HashSet<_>>().len();
            (2..names.len()).contains(&distinct) && !holds(grid, part, heading, Type::Moment)
        };
        if let Some(heading) = part.open_headings().find(groups_teams) {
            self.offer(heading, ImportCause::AskDepartments { label: excerpt(&heading.label) }, &["stage"]);
        }
    }
}

/// Asks about times for whole lots that would make each piece in a moment.
pub fn about_pace(import: &mut Import) {
    let Some(lots) = import.tables.get(Kind::Lots).filter(|lots| lots.column("quantity").is_some()) else { return };
    let mut questions = Vec::new();
    for (index, part) in import.parts.iter().enumerate() {
        let Some(kind @ (Kind::Lots | Kind::Times | Kind::Routes)) = part.kind else { continue };
        let kind = if kind == Kind::Lots && part.is_matrix() { Kind::Times } else { kind };
        let is_asked = |asked: &Question| asked.part == index && matches!(asked.answers[0].0, Answer::TimesFor(_));
        let is_open = part.times_for.is_none()
            && !import.questions.iter().any(is_asked)
            && !part.has("piece_time")
            && !part.has("rate");
        let Some(table) = import.tables.get(kind).filter(|_| is_open && (part.has("time") || part.is_matrix())) else {
            continue;
        };
        let key = if part.has("lot") { "lot" } else { "model" };
        let pace = if kind == Kind::Lots {
            too_quick(lots.cells("quantity").zip(lots.cells("time")))
        } else {
            let quantities: HashMap<_, _> = lots.cells(key).map(fold).zip(lots.cells("quantity")).collect();
            let quantity = |name| quantities.get(&fold(name)).copied().unwrap_or_default();
            too_quick(table.cells(key).map(quantity).zip(table.cells("time")))
        };
        if let Some((pieces, minutes)) = pace {
            let place = Place { column: part.heading("time").map(Heading::name), ..part.place(None) };
            let fault = Fault::at(place, ImportCause::AskPace { pieces, minutes });
            questions.push(question(index, fault, [TimesFor::Piece, TimesFor::Lot].map(Answer::TimesFor), false));
        }
    }
    import.questions.append(&mut questions);
}

/// The quantity and time of the largest lot, if every row is too quick to believe.
fn too_quick<'a>(rows: impl Iterator<Item = (&'a str, &'a str)>) -> Option<(f64, f64)> {
    let mut largest: Option<(f64, f64)> = None;
    for (pieces, minutes) in
        rows.filter_map(|(pieces, minutes)| pieces.parse::<f64>().ok().zip(minutes.parse::<f64>().ok()))
    {
        if minutes >= QUICKEST_PIECE * pieces {
            return None;
        }
        if minutes > 0.0 && largest.is_none_or(|(most, _)| pieces > most) {
            largest = Some((pieces, minutes));
        }
    }
    largest
}
