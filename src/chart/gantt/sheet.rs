//! The chart as standalone SVG: whole for a file, or in pages for paper.

use std::ops::Range;

use super::{AXIS_HEIGHT, Gantt, View};
use crate::chart::FILLS;
use crate::chart::svg::{Escaped, Px, fitted, put};
use crate::i18n::Language;
use crate::sort::Sorting;

const LABEL_WIDTH: f64 = 130.0;
const ROW_HEIGHT: f64 = 36.0;
const LEGEND_LINE: f64 = 22.0;
const MOST_LEGEND_ENTRIES: usize = 18;
/// With the labels, the width of a landscape A4 or Letter page.
const PAGE_WIDTH: f64 = 850.0;
const PAGE_ROWS: usize = 14;
const MOST_PAGES_ACROSS: f64 = 12.0;

impl Gantt {
    /// The whole chart, wide enough for most bars to show their label.
    pub fn standalone(&self, language: Language) -> String {
        let width = self.readable_width().clamp(1200.0, 8000.0);
        self.sheet(0.0..self.span(), 0..self.rows.len(), width, language)
    }

    /// Pages that each have the time axis and the rows' names.
    pub fn pages(&self, language: Language) -> Vec<String> {
        let across = (self.readable_width() / PAGE_WIDTH).ceil().clamp(1.0, MOST_PAGES_ACROSS);
        let minutes = self.span() / across;
        let mut pages = Vec::new();
        for first in (0..self.rows.len()).step_by(PAGE_ROWS) {
            for page in (0..across as u32).map(f64::from) {
                let rows = first..(first + PAGE_ROWS).min(self.rows.len());
                pages.push(self.sheet(page * minutes..(page + 1.0) * minutes, rows, PAGE_WIDTH, language));
            }
        }
        pages
    }

    /// The width at which nine bars in ten have room for their label.
    fn readable_width(&self) -> f64 {
        let needs = self.bars.iter().filter(|bar| bar.end > bar.start);
        let mut scales: Vec<f64> =
            needs.map(|bar| (bar.text().chars().count() as f64 * 6.6 + 4.0) / (bar.end - bar.start)).collect();
        scales.sort_rising(|&value| value);
        scales.get(scales.len() * 9 / 10).map_or(0.0, |scale| scale * self.span())
    }

    fn sheet(&self, times: Range<f64>, rows: Range<usize>, width: f64, language: Language) -> String {
        let view = View { scale: width / (times.end - times.start), times, rows, row_height: ROW_HEIGHT };
        let left = Px(view.x(view.times.start));
        let top = Px(view.y(view.rows.start));
        let body_height = view.rows.len() as f64 * ROW_HEIGHT;
        let mut out = String::new();
        let legend_height = self.draw_legend(AXIS_HEIGHT + body_height, LABEL_WIDTH + width, &mut out);

        put!(
            &mut out,
            r#"<svg x="{LABEL_WIDTH}" width="{width}" height="{AXIS_HEIGHT}" viewBox="{left} 0 {width} {AXIS_HEIGHT}">"#
        );
        self.draw_axis(&view, language, &mut out);
        put!(
            &mut out,
            r#"</svg><svg x="{LABEL_WIDTH}" y="{AXIS_HEIGHT}" width="{width}" height="{body_height}" viewBox="{left} {top} {width} {body_height}">"#
        );
        self.draw(&view, true, &mut out);
        out.push_str("</svg>");
        for (at, row) in self.rows[view.rows.clone()].iter().enumerate() {
            let y = AXIS_HEIGHT + at as f64 * ROW_HEIGHT + if row.note.is_empty() { 22.0 } else { 16.0 };
            let [label, note] = [&row.label, &row.note].map(|text| fitted(text, LABEL_WIDTH - 8.0));
            put!(&mut out, r##"<text x="6" y="{y}" fill="#14171c" font-weight="600">{}</text>"##, Escaped(&label));
            put!(&mut out, r##"<text x="6" y="{}" fill="#565d68" font-size="10">{}</text>"##, y + 13.0, Escaped(&note));
        }
        let width = (LABEL_WIDTH + width).ceil();
        let height = AXIS_HEIGHT + body_height + legend_height;
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="system-ui, sans-serif" font-size="11"><rect width="100%" height="100%" fill="#fff"/>{out}</svg>"##
        )
    }

    /// Gives the height it took.
    fn draw_legend(&self, top: f64, width: f64, out: &mut String) -> f64 {
        let mut x = LABEL_WIDTH;
        let mut y = top + 8.0;
        for (name, fill) in self.legend.iter().zip(FILLS.iter().cycle()).take(MOST_LEGEND_ENTRIES) {
            let name = fitted(name, 200.0);
            let entry = 32.0 + name.chars().count() as f64 * 6.6;
            if x + entry > width {
                x = LABEL_WIDTH;
                y += LEGEND_LINE;
            }
            put!(out, r#"<rect x="{}" y="{y}" width="12" height="12" rx="2" fill="{fill}"/>"#, Px(x));
            put!(out, r##"<text x="{}" y="{}" fill="#14171c">{}</text>"##, Px(x + 17.0), y + 10.0, Escaped(&name));
            x += entry;
        }
        y + LEGEND_LINE - top
    }
}
