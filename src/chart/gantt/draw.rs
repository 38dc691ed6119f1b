//! The markup of the rows and bars in view.
//!
//! Colours are attributes, so that a file needs no style sheet; the page overrides them by class.

use std::ops::Range;

use super::{Bar, Gantt};
use crate::calendar::DAY;
use crate::chart::FILLS;
use crate::chart::svg::{Escaped, Px, put};

pub const BAR_MARGIN: f64 = 7.0;
const LETTER_PIXELS: f64 = 6.6;
/// How much wider than a letter an ellipsis is.
const ELLIPSIS_EXTRA_PIXELS: f64 = 4.4;
/// Fewer would not tell what a shortened label stands for.
const LEAST_LETTERS: usize = 4;
/// With more bars in view, they are drawn as one path for each colour.
const MOST_ELEMENTS: usize = 1500;
/// The bars of a row that start within one stretch of this width share a layer.
const STRETCH_PIXELS: f64 = 264.0;
/// Closed time is left out when a day is narrower than this.
const LEAST_DAY_PIXELS: f64 = 6.0;
/// On narrower days only whole days off are shaded, since nights would look like the ends of lots.
const NIGHTS_FROM_PIXELS: f64 = 60.0;

/// The part of a chart to draw, and how large. Minute 0 and row 0 are at the origin.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub times: Range<f64>,
    pub rows: Range<usize>,
    /// Pixels a minute.
    pub scale: f64,
    pub row_height: f64,
}

impl View {
    pub fn x(&self, minute: f64) -> f64 {
        minute * self.scale
    }

    pub fn y(&self, row: usize) -> f64 {
        row as f64 * self.row_height
    }

    fn rectangle(&self, (from, to): (f64, f64), top: f64, height: f64, path: &mut String) {
        let width = self.x(to - from).max(0.5);
        put!(path, "M{} {}h{}v{}h-{}z", Px(self.x(from)), Px(top), Px(width), Px(height), Px(width));
    }
}

impl Gantt {
    /// `every_bar` gives each bar an element of its own, however many there are.
    pub fn draw(&self, view: &View, every_bar: bool, out: &mut String) {
        out.extend(self.layers(view, every_bar));
    }

    /// The markup in small parts, from the lowest up. Most stay the same when the view pans or a bar moves.
    pub fn layers(&self, view: &View, every_bar: bool) -> Vec<String> {
        let in_view = |row: usize| self.between(row, &view.times).map(|index| &self.bars[index]).collect();
        let rows: Vec<Vec<&Bar>> = view.rows.clone().map(in_view).collect();
        let is_sparse = every_bar || rows.iter().map(Vec::len).sum::<usize>() <= MOST_ELEMENTS;
        let mut layers = Vec::new();
        let mut layer = |draw: &dyn Fn(&mut String)| {
            let mut markup = String::new();
            draw(&mut markup);
            layers.extend(Some(markup).filter(|markup| !markup.is_empty()));
        };
        let stretch = |bar: &Bar| (view.x(bar.start) / STRETCH_PIXELS) as i64;
        layer(&|out| self.draw_ground(view, out));
        for (row, bars) in view.rows.clone().zip(&rows) {
            let stretches = bars.chunk_by(|a, b| stretch(a) == stretch(b));
            if is_sparse {
                stretches.clone().for_each(|bars| layer(&|out| bars.iter().for_each(|bar| draw_bar(bar, view, out))));
            } else {
                layer(&|out| draw_crowd(bars, view, out));
            }
            layer(&|out| draw_marks(bars, view, out));
            layer(&|out| draw_levels(&self.rows[row].levels, view.y(row), view, out));
            layer(&|out| self.draw_closed(row, view, out));
            if is_sparse {
                stretches.for_each(|bars| {
                    layer(&|out| bars.iter().for_each(|bar| draw_label(bar, self.shared_prefix, view, out)))
                });
            }
        }
        layer(&|out| self.draw_rules(view, out));
        layers
    }

    fn draw_rules(&self, view: &View, out: &mut String) {
        for (minute, label) in &self.rules {
            let x = view.x(*minute);
            let top = view.y(view.rows.start);
            let (anchor, shift) = if *minute > 0.9 * self.span() { ("end", -4.0) } else { ("start", 4.0) };
            put!(
                out,
                r##"<path class="rule" stroke="#b42318" stroke-width="1.5" d="M{} {}V{}"/>"##,
                Px(x),
                Px(top),
                Px(view.y(view.rows.end))
            );
            put!(
                out,
                r##"<text class="rule-label" fill="#b42318" text-anchor="{anchor}" x="{}" y="{}">{}</text>"##,
                Px(x + shift),
                Px(top + 11.0),
                Escaped(label)
            );
        }
    }

    fn draw_ground(&self, view: &View, out: &mut String) {
        let mut grid = String::new();
        let mut groups = String::new();
        for minute in self.ticks(view) {
            put!(&mut grid, "M{} {}V{}", Px(view.x(minute)), Px(view.y(view.rows.start)), Px(view.y(view.rows.end)));
        }
        for row in view.rows.clone().filter(|&row| row > 0) {
            let path = if self.rows[row].starts_group { &mut groups } else { &mut grid };
            put!(path, "M{} {}H{}", Px(view.x(view.times.start)), Px(view.y(row)), Px(view.x(view.times.end)));
        }
        put!(
            out,
            r##"<path class="grid" stroke="#e6e8ec" d="{grid}"/><path class="group" stroke="#8b929d" d="{groups}"/>"##
        );
    }

    /// Over the bars, so that a lot is seen to pause.
    fn draw_closed(&self, row: usize, view: &View, out: &mut String) {
        let Some(calendar) = self.rows[row].calendar.as_ref().filter(|_| view.x(DAY) >= LEAST_DAY_PIXELS) else {
            return;
        };
        let shortest = if view.x(DAY) < NIGHTS_FROM_PIXELS { DAY } else { 0.0 };
        let mut path = String::new();
        let [first, last] = [view.times.start, view.times.end].map(|minute| self.folds.elapsed(minute));
        for (from, to) in calendar.closed_spans(first - shortest, last + shortest) {
            let span = (self.folds.on_axis(from.max(first).max(0.0)), self.folds.on_axis(to.min(last)));
            if to - from >= shortest && span.1 - span.0 > 1e-6 {
                view.rectangle(span, view.y(row), view.row_height, &mut path);
            }
        }
        draw_path(r##"class="closed" fill="#c9cdd4" fill-opacity=".45""##, &path, out);
    }
}

fn draw_path(attributes: &str, path: &str, out: &mut String) {
    if !path.is_empty() {
        put!(out, r#"<path {attributes} d="{path}"/>"#);
    }
}

fn draw_bar(bar: &Bar, view: &View, out: &mut String) {
    let x = view.x(bar.start);
    let y = view.y(bar.row) + BAR_MARGIN;
    let width = view.x(bar.end - bar.start);
    let height = view.row_height - 2.0 * BAR_MARGIN;
    let lot = Escaped(&bar.lot);
    let fill = FILLS[bar.colour % FILLS.len()];
    let faded = if bar.dimmed { r#" fill-opacity=".15""# } else { "" };
    put!(
        out,
        r#"<rect data-lot="{lot}" x="{}" y="{}" width="{}" height="{}" rx="3" fill="{fill}"{faded}/>"#,
        Px(x),
        Px(y),
        Px((width - 1.0).max(width.min(1.0)).max(0.5)),
        Px(height)
    );
}

/// A name that does not fit loses the beginning that all share, as "…107" of "SO-24107"; other text loses its end.
fn fitting_label(bar: &Bar, shared_prefix: usize, pixels: f64) -> Option<String> {
    let letters = |pixels: f64| ((pixels - 3.0) / LETTER_PIXELS) as usize;
    let room = letters(pixels - ELLIPSIS_EXTRA_PIXELS);
    let length = bar.text().chars().count();
    let text = match &bar.label {
        _ if length <= letters(pixels) => bar.text().into(),
        None if shared_prefix > 1 && (length - shared_prefix).max(2) < room => {
            format!("…{}", String::from_iter(bar.lot.chars().skip(length + 1 - room)))
        }
        // Half a number would be another number.
        Some(label) if room > LEAST_LETTERS && label.starts_with(char::is_alphabetic) => {
            format!("{}…", String::from_iter(label.chars().take_while(|c| !c.is_numeric()).take(room - 1)).trim_end())
        }
        _ => return None,
    };
    Some(text)
}

fn draw_label(bar: &Bar, shared_prefix: usize, view: &View, out: &mut String) {
    if let Some(label) = fitting_label(bar, shared_prefix, view.x(bar.end - bar.start)).filter(|_| !bar.dimmed) {
        let label = Escaped(&label);
        let middle = (view.x(bar.start.max(view.times.start)) + view.x(bar.end.min(view.times.end))) / 2.0;
        put!(
            out,
            r##"<text class="bar-label" fill="#14171c" text-anchor="middle" x="{}" y="{}">{label}</text>"##,
            Px(middle),
            Px(view.y(bar.row) + view.row_height / 2.0 + 4.0)
        );
    }
}

/// Leaves out a bar that ends in the same pixel as the one before it.
fn draw_crowd(bars: &[&Bar], view: &View, out: &mut String) {
    let mut paths: [String; FILLS.len()] = Default::default();
    let mut dimmed = String::new();
    let mut last = None;
    for bar in bars {
        let pixel = Some((bar.dimmed, view.x(bar.end) as i64));
        if std::mem::replace(&mut last, pixel) != pixel {
            let minutes = bar.end - bar.start;
            let drawn = if view.x(minutes) > 3.0 { minutes - 1.0 / view.scale } else { minutes.max(1.0 / view.scale) };
            let path = if bar.dimmed { &mut dimmed } else { &mut paths[bar.colour % FILLS.len()] };
            view.rectangle(
                (bar.start, bar.start + drawn),
                view.y(bar.row) + BAR_MARGIN,
                view.row_height - 2.0 * BAR_MARGIN,
                path,
            );
        }
    }
    draw_path(r##"fill="#8b929d" fill-opacity=".15""##, &dimmed, out);
    for (path, fill) in paths.iter().zip(FILLS) {
        draw_path(&format!(r#"fill="{fill}""#), path, out);
    }
}

/// Darker where none is free.
fn draw_levels(levels: &[(f64, f64)], top: f64, view: &View, out: &mut String) {
    let [mut partly, mut fully]: [String; 2] = Default::default();
    let room = view.row_height - 2.0 * BAR_MARGIN;
    for pair in levels.windows(2).filter(|pair| pair[0].1 > 0.0) {
        let span = (pair[0].0.max(view.times.start), pair[1].0.min(view.times.end));
        let height = room * pair[0].1.min(1.0);
        if span.0 < span.1 {
            let path = if pair[0].1 < 1.0 { &mut partly } else { &mut fully };
            view.rectangle(span, top + BAR_MARGIN + room - height, height, path);
        }
    }
    draw_path(r##"class="in-use" fill="#aab4c4""##, &partly, out);
    draw_path(r##"class="all-in-use" fill="#56637a""##, &fully, out);
}

/// Setups, lateness and pins, as one path each.
fn draw_marks(bars: &[&Bar], view: &View, out: &mut String) {
    let [mut setups, mut late, mut pins]: [String; 3] = Default::default();
    for bar in bars.iter().filter(|bar| !bar.dimmed) {
        let top = view.y(bar.row);
        if let Some(setup) = bar.setup.filter(|setup| view.x(setup.1 - setup.0) >= 0.3) {
            view.rectangle(setup, top + view.row_height / 2.0 - 4.0, 8.0, &mut setups);
        }
        if let Some(due) = bar.due.filter(|&due| due < bar.end - 1e-6) {
            view.rectangle((due.max(bar.start), bar.end), top + view.row_height - BAR_MARGIN + 1.0, 3.0, &mut late);
        }
        if bar.pinned {
            put!(&mut pins, "M{} {}h9l-9 9z", Px(view.x(bar.start)), Px(top + BAR_MARGIN));
        }
    }
    draw_path(r##"class="setup" fill="#6b7280""##, &setups, out);
    draw_path(r##"class="late" fill="#d92d20""##, &late, out);
    draw_path(r##"class="pin" fill="#14171c""##, &pins, out);
}
