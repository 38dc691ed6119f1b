//! Calendars as tables, so that a conversion is a look-up and not a search.

use crate::calendar::Calendar;
use crate::search::{earlier, later};
use crate::shop::{ByTeam, Shop, TeamId};

/// Beyond so many spans of working time, or the horizon, a table takes all time as worked.
const MOST_SPANS: usize = 50_000;
/// Work that misses the edge of a span by no more than this is not carried over it.
const ROUNDING: f64 = 1e-7;

/// Unbroken working time.
#[derive(Clone, Copy)]
struct Span {
    /// Its beginning, on the outer scale and in worked minutes.
    from: f64,
    worked: f64,
    length: f64,
}

/// Worked minutes within an outer scale: the plant's within elapsed time, or a team's within the plant's.
struct Spans {
    spans: Vec<Span>,
    by_outer: Buckets,
    by_worked: Buckets,
}

/// Finds the last of some rising numbers that is at or before another.
struct Buckets {
    /// With infinity at the end.
    edges: Vec<f64>,
    per_minute: f64,
    /// The answer for the beginning of each bucket.
    firsts: Vec<u32>,
}

impl Buckets {
    fn new(mut edges: Vec<f64>) -> Self {
        let count = 4 * edges.len();
        let per_minute = count as f64 / edges.last().map_or(1.0, |last| last.max(1.0));
        let first = |bucket: usize| edges.partition_point(|edge| edge * per_minute < bucket as f64).saturating_sub(1);
        let firsts = (0..=count).map(|bucket| first(bucket) as u32).collect();
        edges.push(f64::INFINITY);
        Self { edges, per_minute, firsts }
    }

    #[inline(always)]
    fn find(&self, minute: f64) -> usize {
        let bucket = ((minute * self.per_minute) as u32 as usize).min(self.firsts.len() - 1);
        let mut found = self.firsts[bucket] as usize;
        // The first step is too common to be a branch.
        found += usize::from(self.edges[found + 1] < minute);
        while self.edges[found + 1] < minute {
            found += 1;
        }
        found
    }
}

impl Spans {
    /// `outer` puts an elapsed minute on the outer scale.
    fn new(calendar: &Calendar, horizon: f64, outer: impl Fn(f64) -> f64) -> Self {
        let mut spans = Vec::new();
        let mut opens = 0.0;
        let mut worked = 0.0;
        for (closes, reopens) in calendar.closed_spans(0.0, horizon).take(MOST_SPANS) {
            if closes > opens {
                spans.push(Span { from: outer(opens), worked, length: closes - opens });
                worked += closes - opens;
            }
            opens = reopens;
        }
        spans.push(Span { from: outer(opens), worked, length: f64::INFINITY });
        Self {
            by_outer: Buckets::new(spans.iter().map(|span| span.from).collect()),
            by_worked: Buckets::new(spans.iter().map(|span| span.worked).collect()),
            spans,
        }
    }
}

/// With no spans, all time is worked.
#[derive(Clone, Copy)]
pub struct Clock<'c>(Option<&'c Spans>);

impl Clock<'_> {
    pub fn is_always_open(self) -> bool {
        self.0.is_none()
    }

    #[inline(always)]
    pub fn worked_by(self, outer: f64) -> f64 {
        let Some(table) = self.0 else { return outer };
        let span = &table.spans[table.by_outer.find(outer)];
        span.worked + earlier(later(outer - span.from, 0.0), span.length)
    }

    /// At the edge of a span, the beginning of the next.
    #[inline(always)]
    pub fn start_at(self, worked: f64) -> f64 {
        self.outer(worked, ROUNDING)
    }

    /// At the edge of a span, its end.
    #[inline(always)]
    pub fn end_at(self, worked: f64) -> f64 {
        self.outer(worked, -ROUNDING)
    }

    #[inline(always)]
    fn outer(self, worked: f64, nudge: f64) -> f64 {
        let Some(table) = self.0 else { return worked };
        let span = &table.spans[table.by_worked.find(worked + nudge)];
        span.from + (worked - span.worked)
    }
}

pub struct Clocks {
    plant: Option<Spans>,
    /// For each team whose hours are not the plant's, an index into `distinct`.
    of_team: ByTeam<Option<usize>>,
    distinct: Vec<Spans>,
    /// Elapsed minutes for each of the plant's, on average.
    pub stretch: f64,
}

impl Clocks {
    /// Exact up to an elapsed minute.
    pub fn new(shop: &Shop, horizon: f64) -> Self {
        let plant = &shop.plant;
        let mut calendars: Vec<&Calendar> = Vec::new();
        let mut index_of = |calendar| {
            calendars.iter().position(|&known| known == calendar).unwrap_or_else(|| {
                calendars.push(calendar);
                calendars.len() - 1
            })
        };
        let own_calendars =
            shop.teams.iter().map(|team| team.calendar.as_ref().filter(|_| team.calendar != plant.calendar));
        let of_team = own_calendars.map(|calendar| calendar.map(&mut index_of)).collect();
        let within_plant = |calendar| Spans::new(calendar, horizon, |elapsed| plant.worked_by(elapsed));
        Self {
            plant: plant.calendar.as_ref().map(|calendar| Spans::new(calendar, horizon, |elapsed| elapsed)),
            of_team,
            distinct: calendars.into_iter().map(within_plant).collect(),
            stretch: horizon / plant.worked_by(horizon).max(1.0),
        }
    }

    /// The team's worked minutes within the plant's.
    #[inline(always)]
    pub fn of_team(&self, team: TeamId) -> Clock<'_> {
        Clock(self.of_team[team].map(|index| &self.distinct[index]))
    }

    /// The plant's minutes within elapsed time.
    #[inline(always)]
    pub fn plant(&self) -> Clock<'_> {
        Clock(self.plant.as_ref())
    }
}
