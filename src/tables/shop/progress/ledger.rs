//! Files all that is told of progress under the step that it is about. Moments are minutes from the plan's start, and so
//! mostly negative.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::{DateTime, Time};

use super::doubts::{Doubt, Doubts};
use crate::calendar::{DAY, date_time, elapsed};
use crate::fault::Place;
use crate::shop::{ByLot, LotId, TaskId, TeamId};
use crate::tables::schema::counted_step;
use crate::tables::shop::NamedShop;
use crate::tables::shop::decisions::{Commitments, ScheduleSettings, StockBook, Tapped};
use crate::tables::shop::lots::minutes;
use crate::tables::status::Status;
use crate::tables::{Kind, Moment, Names, Reader, Record, fold};

/// Two of these may tell of the same work.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    Tablets,
    /// A file of the progress table, or with None the rows typed into it.
    Sheet(Option<usize>),
}

#[derive(Clone, Copy)]
pub struct Count {
    pub source: Source,
    pub team: Option<TeamId>,
    pub pieces: f64,
    pub rejects: f64,
    /// The day, by a number that rises, and the moment. A count with no time of day has the end of its day.
    pub when: Option<(i64, f64)>,
    /// Among all the counts.
    pub order: usize,
}

#[derive(Clone, Copy)]
pub struct Total {
    pub pieces: f64,
    pub as_of: f64,
    /// Whether that moment is known, and not merely taken to be now.
    pub is_dated: bool,
}

/// A team's work on a step, from its tablet or by assumption.
#[derive(Clone)]
pub struct Work<'a> {
    pub tapped: &'a Tapped,
    pub team: Option<TeamId>,
    pub from: f64,
    pub to: f64,
    pub pieces: f64,
    pub is_finished: bool,
    /// The open minutes in which it ran.
    pub spent: f64,
}

/// All that is told of one step.
#[derive(Default)]
pub struct Account<'a> {
    pub total: Option<Total>,
    /// By its status.
    pub is_closed: bool,
    pub spent: f64,
    pub counts: Vec<Count>,
    pub works: Vec<Work<'a>>,
    /// The last cell that gave it pieces.
    cell: Option<(Record<'a>, &'a str)>,
}

impl Account<'_> {
    pub fn place(&self) -> Place {
        self.cell.map(|(record, key)| record.place(key)).unwrap_or_default()
    }
}

pub struct Ledger<'a> {
    /// By each step's first task.
    pub accounts: BTreeMap<TaskId, Account<'a>>,
    /// The teams that each lot's row names: one, or its namesakes in several stages.
    pub teams_of: BTreeMap<LotId, Vec<TeamId>>,
    /// For each lot, the pieces of the lots that make up for what it lost.
    pub made_up: ByLot<f64>,
    /// When each lot that is closed, and not cancelled, was last told of.
    pub closed: BTreeMap<LotId, f64>,
    pub start: Option<DateTime>,
    pub stock_book: &'a StockBook,
}

struct Clerk<'a, 'b> {
    named: &'b NamedShop,
    settings: &'b ScheduleSettings,
    ledger: Ledger<'a>,
    doubts: &'b mut Doubts,
    /// The plan's start. A plan with no dates begins after the last count.
    now: DateTime,
    counts: usize,
    files: Names,
    /// The days on which a sheet tells of each team, and up to which moment.
    team_days: BTreeMap<(TeamId, i64), f64>,
}

impl<'a> Ledger<'a> {
    pub fn read(
        named: &NamedShop,
        reader: &'a Reader,
        lots: &[Record<'a>],
        settings: &ScheduleSettings,
        commitments: &'a Commitments,
        doubts: &mut Doubts,
    ) -> Self {
        let rows = reader.records(Kind::Progress);
        let last_count = || rows.iter().filter_map(|row| Moment::parse(row.text("date")?)).filter_map(end_of).max();
        let now = settings.start.or_else(last_count).unwrap_or_default();
        let made_up = vec![0.0; lots.len()].into();
        let ledger = Self {
            accounts: BTreeMap::new(),
            teams_of: BTreeMap::new(),
            made_up,
            closed: BTreeMap::new(),
            start: settings.start,
            stock_book: &commitments.stock_book,
        };
        let mut clerk = Clerk {
            named,
            settings,
            ledger,
            doubts,
            now,
            counts: 0,
            files: Names::default(),
            team_days: BTreeMap::new(),
        };
        let columns = reader.tables().get(Kind::Lots).into_iter().flat_map(|table| &table.columns);
        let steps: Vec<_> = columns.filter_map(|key| Some((key.as_str(), counted_step(key)?))).collect();
        for (lot, record) in named.shop.lots.keys().zip(lots) {
            clerk.read_lot(lot, *record, &steps);
        }
        let has = |key: &&str| reader.tables().get(Kind::Routes).is_some_and(|routes| routes.column(key).is_some());
        if ["status", "made", "spent"].iter().any(has) {
            reader.records(Kind::Routes).into_iter().for_each(|record| _ = clerk.read_own_step(record));
        }
        rows.into_iter().for_each(|record| _ = clerk.read_count(record, &commitments.gone));
        commitments.tapped.iter().for_each(|work| _ = clerk.read_work(work));
        clerk.ledger
    }
}

fn end_of(moment: Moment) -> Option<DateTime> {
    match moment {
        Moment::At(moment) => Some(moment),
        Moment::Day(day) => Some(day.tomorrow().ok()?.to_datetime(Time::midnight())),
        Moment::Minutes(_) => None,
    }
}

impl<'a> Clerk<'a, '_> {
    fn account(&mut self, step: TaskId) -> &mut Account<'a> {
        self.ledger.accounts.entry(step).or_default()
    }

    fn read_lot(&mut self, lot: LotId, record: Record<'a>, steps: &[(&'a str, &str)]) {
        let named = self.named;
        let quantity = named.shop.lots[lot].quantity;
        if let Some(original) = record.text("rest_of").and_then(|name| named.lots.find(name)) {
            self.ledger.made_up[original] += quantity.unwrap_or(0.0);
        }
        if named.lots.is_over[lot] {
            if record.text("status").and_then(Status::of) != Some(Status::Cancelled) {
                let as_of = self.settings.start.and_then(|_| minutes(&record, "as_of", self.settings, 0.0));
                self.ledger.closed.insert(lot, as_of.unwrap_or(0.0));
            }
            return;
        }
        self.status(record);
        if let Some(teams) = record.text("team").map(|name| self.teams_named(name, || record.place("team"))) {
            self.ledger.teams_of.insert(lot, teams);
        }
        let by_remaining = record.non_negative("remaining").zip(quantity).map(|(left, all)| (all - left).max(0.0));
        let finished =
            by_remaining.map(|made| ("remaining", made)).or(record.non_negative("made").map(|made| ("made", made)));
        if let Some((key, pieces)) = finished {
            named.last_steps(lot).for_each(|step| self.add_total(step, pieces, record, key));
        }
        for &(key, name) in steps {
            match (record.non_negative(key), named.step_named(lot, name)) {
                (Some(pieces), Some(step)) => self.add_total(step, pieces, record, key),
                // An export has a column for every step, and no order has them all.
                (Some(pieces), None) if pieces > 0.0 => self.doubts.add(Doubt::UnknownStep, name, || record.place(key)),
                _ => {}
            }
        }
    }

    fn read_own_step(&mut self, record: Record<'a>) -> Option<()> {
        let named = self.named;
        let lot = named.lots.find(record.text("lot")?).filter(|&lot| !named.lots.is_over[lot])?;
        let name = record.text("step").or(record.text("stage"));
        let step = name.map_or(named.last_steps(lot).next(), |name| named.step_named(lot, name))?;
        let is_closed = self.status(record) == Some(Status::Closed);
        record.non_negative("made").into_iter().for_each(|pieces| self.add_total(step, pieces, record, "made"));
        let account = self.account(step);
        account.is_closed |= is_closed;
        account.spent += record.non_negative("spent").unwrap_or(0.0);
        Some(())
    }

    fn status(&mut self, record: Record) -> Option<Status> {
        let word = record.text("status")?;
        let status = Status::of(word);
        if status.is_none() {
            self.doubts.add(Doubt::UnknownStatus, word, || record.place("status"));
        }
        status
    }

    fn teams_named(&mut self, name: &str, place: impl FnOnce() -> Place) -> Vec<TeamId> {
        let teams = self.named.teams.all_named(name);
        if teams.is_empty() {
            self.doubts.add(Doubt::UnknownTeam, name, place);
        }
        teams.to_vec()
    }

    fn add_total(&mut self, step: TaskId, pieces: f64, record: Record<'a>, key: &'a str) {
        let own = self.settings.start.and_then(|_| minutes(&record, "as_of", self.settings, 0.0));
        let as_of = own.or(self.settings.totals_as_of.map(|moment| elapsed(self.now, moment)));
        let account = self.account(step);
        if account.total.is_none_or(|total| total.pieces < pieces) {
            account.total = Some(Total { pieces, as_of: as_of.unwrap_or(0.0), is_dated: as_of.is_some() });
            account.cell = Some((record, key));
        }
    }

    fn read_count(&mut self, record: Record<'a>, gone: &BTreeSet<String>) -> Option<()> {
        let named = self.named;
        let pieces = record.require("pieces").and(record.number("pieces"));
        let rejects = record.non_negative("rejects").unwrap_or(0.0);
        let moment = record.moment("date");
        let (name, pieces) = record.require("lot").zip(pieces)?;
        let Some(lot) = named.lots.find(name) else {
            if !gone.contains(&fold(name)) {
                self.doubts.add(Doubt::UnknownLot, name, || record.place("lot"));
            }
            return None;
        };
        let when = moment.map(|moment| self.when(moment, record));
        if when.is_some_and(|(day, _)| day > self.day_of(self.now)) {
            self.doubts.add(Doubt::ToCome, name, || record.place("date"));
            return None;
        }
        let teams = record.text("team").map(|name| self.teams_named(name, || record.place("team"))).unwrap_or_default();
        let step = match record.text("step") {
            Some(name) => named.step_named(lot, name),
            None => self.step_of_team(lot, &teams).or(named.last_steps(lot).last()),
        };
        let Some(step) = step else {
            if !named.lots.is_over[lot] {
                self.doubts.add(Doubt::UnknownStep, record.text("step")?, || record.place("step"));
            }
            return None;
        };
        let team = named.able_among(step, &teams).or(teams.first().copied());
        if let Some((team, (day, at))) = team.zip(when) {
            let until = self.team_days.entry((team, day)).or_insert(at);
            *until = until.max(at);
        }
        let source = Source::Sheet(record.file().map(|file| self.files.add(file)));
        self.add_count(step, Count { source, team, pieces, rejects, when, order: 0 });
        self.account(step).cell = Some((record, "pieces"));
        Some(())
    }

    /// Of the steps that the team does, the first that its counts have not yet filled.
    fn step_of_team(&self, lot: LotId, teams: &[TeamId]) -> Option<TaskId> {
        let named = self.named;
        let own = named.steps_of(lot).filter(|&step| named.able_among(step, teams).is_some());
        let has_room = |step: &TaskId| {
            let counts = self.ledger.accounts.get(step).into_iter().flat_map(|account| &account.counts);
            Some(counts.map(|count| count.pieces).sum::<f64>()) < named.shop.lots[lot].quantity
        };
        let last = own.clone().next_back()?;
        own.take_while(|&step| step != last).find(has_room).or(Some(last))
    }

    fn add_count(&mut self, step: TaskId, count: Count) {
        self.counts += 1;
        let order = self.counts;
        self.account(step).counts.push(Count { order, ..count });
    }

    /// A tablet's clock may be ahead, and what it tells of has happened all the same.
    fn read_work(&mut self, tapped: &'a Tapped) -> Option<()> {
        let named = self.named;
        let lot = named.lots.find(&tapped.lot)?;
        let team = named.teams.find(&tapped.team, &tapped.stage);
        let is_taken = |task: TaskId| self.ledger.accounts.get(&task).is_some_and(|own| !own.works.is_empty());
        let by_team = team.and_then(|team| named.find_task(&tapped.lot, &tapped.step, team, is_taken));
        let Some(step) = by_team.or(named.step_named(lot, &tapped.step)) else {
            let name = if tapped.step.is_empty() { &tapped.team } else { &tapped.step };
            if !tapped.is_archived {
                self.doubts.add(Doubt::UnknownStep, name, Place::default);
            }
            return None;
        };
        let now = self.now;
        let minute = |moment: DateTime| elapsed(now, moment).min(0.0);
        let hours = team.map(|team| &named.shop.teams[team]);
        let worked_by = |minute: f64| hours.map_or(minute, |hours| hours.worked_by(minute));
        let spells =
            tapped.spells.iter().map(|&(from, to)| worked_by(to.map_or(0.0, minute)) - worked_by(minute(from)));
        let first = tapped.spells.first()?.0;
        let moments = tapped.spells.iter().map(|&(from, to)| to.unwrap_or(from));
        let last = moments.chain(tapped.counts.iter().map(|count| count.0)).fold(first, DateTime::max);
        let mut work = Work {
            tapped,
            team,
            from: minute(first),
            to: minute(last),
            pieces: tapped.counts.iter().map(|count| count.1).sum::<f64>().max(0.0),
            is_finished: tapped.is_finished,
            spent: spells.sum(),
        };
        if tapped.is_assumed {
            work = self.unless_told(step, work, self.day_of(first)..=self.day_of(last))?;
        } else {
            for &(moment, pieces) in &tapped.counts {
                let when = Some((self.day_of(moment), minute(moment)));
                self.add_count(step, Count { source: Source::Tablets, team, pieces, rejects: 0.0, when, order: 0 });
            }
        }
        self.account(step).works.push(work);
        Some(())
    }

    /// What is left of an assumption without the days that later counts tell of. A total since then leaves nothing of it.
    fn unless_told(&self, step: TaskId, work: Work<'a>, days: std::ops::RangeInclusive<i64>) -> Option<Work<'a>> {
        let account = self.ledger.accounts.get(&step);
        if account.and_then(|account| account.total).is_some_and(|total| total.is_dated && total.as_of > work.to) {
            return None;
        }
        let is_told = |day: i64| {
            let counts = account.into_iter().flat_map(|account| &account.counts).filter_map(|count| count.when);
            let of_team = work.team.and_then(|team| self.team_days.get(&(team, day)).copied());
            counts.filter(|when| when.0 == day).map(|when| when.1).chain(of_team).any(|at| at > work.from)
        };
        if !days.into_iter().any(is_told) {
            return Some(work);
        }
        let untold = work.tapped.counts.iter().filter(|count| !is_told(self.day_of(count.0)));
        let pieces: f64 = untold.map(|count| count.1).sum();
        (pieces > 0.0).then_some(Work { pieces, is_finished: false, ..work })
    }

    fn day_of(&self, moment: DateTime) -> i64 {
        (elapsed(self.now.start_of_day(), moment) / DAY).floor() as i64
    }

    fn when(&self, moment: Moment, record: Record) -> (i64, f64) {
        let at = |moment: DateTime| (self.day_of(moment), elapsed(self.now, moment));
        match moment {
            Moment::At(moment) => at(moment),
            Moment::Day(day) => {
                let (day, midnight) = at(day.to_datetime(Time::midnight()));
                (day, midnight + DAY)
            }
            Moment::Minutes(_) => at(date_time(self.now, minutes(&record, "date", self.settings, 0.0).unwrap_or(0.0))),
        }
    }
}
