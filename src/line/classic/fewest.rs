//! The fewest stations for a cycle time (SALBP-1), or whether a given number is enough (SALBP-F).
//!
//! Branch, bound and remember runs from both ends of the line, since one is often far easier. Ever wider beams run
//! beside it, and carry on alone if its memory fills.

use std::rc::Rc;

use super::beam::Beam;
use super::graph::Graph;
use super::guide::Guide;
use super::loads::Loads;
use super::packing::Packing;
use super::remember::Remember;
use super::view::View;
use super::{Progress, bits, scale};
use crate::search::Rng;

/// The effort of one step.
const STEP: u64 = 80_000;
/// With this many tasks to a station or more, they fit too easily for bin packing to bound anything.
const MOST_TASKS_A_STATION: usize = 5;
/// The width doubles after so many beams.
const BEAMS_A_DOUBLING: f64 = 3.0;

pub struct Fewest {
    /// Forwards and backwards.
    views: [View; 2],
    exact: [Option<Remember>; 2],
    /// The beam under way, with its direction and guide.
    beam: Option<(Beam, usize, Guide)>,
    beams: usize,
    /// The direction and guide of the last beam that found a balance.
    lucky: Option<(usize, Guide)>,
    packing: Option<Packing>,
    loads: Loads,
    rng: Rng,
    bytes: usize,
    turn: usize,
    /// Only balances with at most this many stations are sought.
    pub most: usize,
    /// No balance has fewer stations.
    pub bound: usize,
}

impl Fewest {
    /// No task may be longer than the cycle. The search keeps to about `bytes` of memory.
    pub fn new(graphs: &[Rc<Graph>; 2], cycle: i64, most: usize, bytes: usize, seed: u64) -> Self {
        let time = scale::raise(&graphs[0].time, cycle);
        let scales = scale::strongest(&time, cycle);
        let views = graphs.clone().map(|graph| View::new(graph, time.clone(), cycle, scales.clone()));
        let through = (0..time.len()).map(|task| views[0].stations_from(task) + views[1].stations_from(task) - 1);
        let bound = through.fold(views[0].bound().max(views[1].bound()), usize::max);
        Self {
            exact: views.each_ref().map(|view| Some(Remember::new(Guide::USUAL.gains(view)))),
            views,
            beam: None,
            beams: 0,
            lucky: None,
            packing: (time.len() < MOST_TASKS_A_STATION * bound).then(|| Packing::new(&time, cycle)),
            loads: Loads::default(),
            rng: Rng::new(seed),
            bytes,
            turn: 0,
            most,
            bound,
        }
    }

    pub fn finished(&self) -> bool {
        self.bound > self.most
    }

    /// Gives each task's station when it finds a balance, and from then on seeks one with fewer.
    pub fn step(&mut self) -> Option<Vec<usize>> {
        let until = self.loads.effort + STEP;
        self.turn += 1;
        while self.loads.effort < until && !self.finished() {
            let (side, progress) = match self.turn % 4 {
                0 | 3 if self.packing.is_some() && self.turn > 4 => (0, self.pack()),
                turn @ (2 | 3) if self.exact[turn - 2].is_some() => (turn - 2, self.prove(turn - 2)),
                _ => self.sweep(),
            };
            if let Progress::Found(mut places) = progress {
                self.most = places.iter().copied().max().unwrap_or(0);
                if side == 1 {
                    places.iter_mut().for_each(|place| *place = self.most - *place);
                }
                return Some(places);
            }
        }
        None
    }

    fn prove(&mut self, side: usize) -> Progress {
        let Some(exact) = &mut self.exact[side] else { return Progress::Working };
        let progress = exact.advance(&self.views[side], &mut self.loads, self.most);
        if matches!(progress, Progress::Exhausted) {
            self.bound = self.most + 1;
        }
        // When memory runs short, the direction that has used more of it gives way to the other.
        let bytes = self.exact.each_ref().map(|exact| exact.as_ref().map_or(0, Remember::bytes));
        if bytes[0] + bytes[1] > self.bytes / 4 * 3 {
            self.exact[usize::from(bytes[1] > bytes[0])] = None;
        }
        progress
    }

    fn sweep(&mut self) -> (usize, Progress) {
        let (mut beam, side, guide) = self.beam.take().unwrap_or_else(|| self.next_beam());
        let progress = beam.advance(&self.views[side], &mut self.loads, self.most);
        match progress {
            Progress::Working => self.beam = Some((beam, side, guide)),
            Progress::Found(_) => self.lucky = Some((side, guide)),
            Progress::Exhausted => self.beams += 1,
        }
        (side, progress)
    }

    fn next_beam(&mut self) -> (Beam, usize, Guide) {
        let (side, guide) = match self.lucky {
            Some((side, guide)) if self.beams % 3 == 2 => (side, guide.varied(&mut self.rng)),
            _ => (self.beams % 2, Guide::random(&mut self.rng)),
        };
        let state = 8 * bits::words_for(self.views[0].time.len()) as u64 + 32;
        let widest = self.bytes as u64 / 4 / (state * (self.most as u64 + 8));
        let width = libm::exp2(self.beams as f64 / BEAMS_A_DOUBLING).min(widest as f64).max(1.0);
        (Beam::new(guide.gains(&self.views[side]), width as usize), side, guide)
    }

    fn pack(&mut self) -> Progress {
        self.loads.effort += self.packing.as_ref().map_or(0, Packing::effort);
        if let Some(scale) = self.packing.as_mut().and_then(Packing::pivot) {
            self.packing = None;
            self.bound = self.bound.max(scale.stations());
            self.views.iter_mut().for_each(|view| view.scales.insert(0, scale.clone()));
        }
        Progress::Working
    }
}
