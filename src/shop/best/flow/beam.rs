//! Iterated beam search over orders of the lots, for makespan and sums of completions, after
//! Libralesso, Focke, Secardin and Jost (2022).
//!
//! Narrow beams try out guides, and ever wider beams follow the best guide found.

use super::guide::Guide;
use super::run::Run;
use super::{FlowShop, Sequencer};
use crate::search::Rng;
use crate::shop::Goal;
use crate::shop::best::{Engine, Incumbent, STEP};

/// Lots times width, beyond which a beam takes too much memory.
const MOST_NODES: usize = 1_000_000;
/// The narrowest beam that counts as wide, and the widest.
const FIRST_WIDTH: usize = 4;
const MOST_WIDTH: usize = 20_000;
/// Wide beams are at most so many times as wide as those that try out guides, or what suits one would not suit the other.
const WIDTH_RATIO: usize = 64;
/// The guides drawn afresh, before the best is varied.
const RANDOM_GUIDES: u32 = 12;
/// The whole orders of a beam that are timed exactly.
const FINALISTS: usize = 20;
/// A guide's value rises by this factor with each trial, so that one that was luck cannot hold the search for ever.
const FORGETTING: f64 = 1.0003;
/// Its share on one stage, or where no lot has a choice of teams. Other engines are stronger there.
const MINOR_SHARE: f64 = 0.4;

pub struct Beam<'a> {
    sequencer: Sequencer<'a>,
    run: Run<'a>,
    /// The best guide, and the value that it gives on a narrow beam.
    guide: (Guide, f64),
    trials: u32,
    trial_width: usize,
    /// The widths of the narrow beams since the last wide one.
    tried: usize,
    wide: usize,
    best: f64,
    rng: Rng,
}

impl<'a> Beam<'a> {
    pub fn new(shop: &'a FlowShop<'a>, seed: u64) -> Option<Self> {
        let sequencer = (shop.goal != Goal::WeightedTardiness).then(|| Sequencer::new(shop, MOST_NODES / 10))??;
        let mut rng = Rng::new(seed);
        let guide = Guide::random(&sequencer, &mut rng);
        let run = Run::new(&sequencer, guide.clone(), 1);
        Some(Self {
            sequencer,
            run,
            guide: (guide, f64::INFINITY),
            trials: 0,
            trial_width: 1,
            tried: 0,
            wide: FIRST_WIDTH,
            best: f64::INFINITY,
            rng,
        })
    }

    fn conclude(&mut self, held: &mut Incumbent) {
        let run = &self.run;
        let sequencer = &self.sequencer;
        let plans = run.orders().take(FINALISTS).map(|order| sequencer.queues(&order, run.guide.time_price));
        let Some((queues, value)) = plans.min_by(|a, b| a.1.total_cmp(&b.1)) else { return };
        if value < self.best {
            self.best = value;
            held.suggest(sequencer.shop.plan(&queues));
        }
        if run.width == self.trial_width {
            self.guide.1 *= FORGETTING;
            if value < self.guide.1 {
                self.guide = (run.guide.clone(), value);
            }
            self.trials += 1;
            self.tried += run.width + 1;
        }
        self.run = if self.trials >= RANDOM_GUIDES && self.tried >= self.wide {
            let width = self.wide;
            self.tried = 0;
            self.wide = (2 * self.wide).min(MOST_NODES / sequencer.lots.len()).clamp(2, MOST_WIDTH);
            if WIDTH_RATIO * self.trial_width < self.wide {
                self.trial_width *= 2;
            }
            Run::new(sequencer, self.guide.0.clone(), width)
        } else if self.trials < RANDOM_GUIDES {
            Run::new(sequencer, Guide::random(sequencer, &mut self.rng), self.trial_width)
        } else {
            Run::new(sequencer, self.guide.0.varied(&mut self.rng), self.trial_width)
        };
    }
}

impl Engine for Beam<'_> {
    fn step(&mut self, held: &mut Incumbent) {
        let mut effort = 0;
        while effort < STEP / 2 {
            effort += self.run.advance(&self.sequencer).unwrap_or_else(|| {
                self.conclude(held);
                10 * self.sequencer.effort() * self.sequencer.lots.len()
            });
        }
    }

    fn share(&self) -> f64 {
        if self.sequencer.shop.stages.len() == 1 || !self.sequencer.has_choices() { MINOR_SHARE } else { 1.0 }
    }
}
