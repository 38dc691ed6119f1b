//! What a team's choice of task goes by, and the changes that the search makes to it.

use crate::search::Rng;
use crate::shop::LotId;

/// The share of changes that go to the order in which kinds find their homes.
const SWAPS: f64 = 0.3;
/// The range of factors by which a setting grows or shrinks.
const FACTORS: (f64, f64) = (1.2, 2.5);
/// The pace moves by this power of a factor, since the loads are never far out.
const PACE_POWER: f64 = 0.2;
/// How many settings there are to tune in any shop, and how many more where a resource is scarce.
const SETTINGS: usize = 7;
const SCARCITY_SETTINGS: usize = 2;

#[derive(Clone)]
pub struct Policy {
    /// A factor on the lots' loads.
    pub pace: f64,
    /// The takts that a lot is expected to take through the shop.
    pub lead: f64,
    /// The ATC rule's, in takts.
    pub look_ahead: f64,
    /// The cost of each minute by which a task is wished for later, and of each that the team would wait for it.
    pub urgency: f64,
    pub impatience: f64,
    /// In takts, the cost of a task's usual time, and that of making it away from its home.
    pub thrift: f64,
    pub homeliness: f64,
    /// In takts, the cost of a task that puts no scarce resource to work.
    pub keenness: f64,
    /// The minutes for which a team leaves a scarce resource to a rival, for each by which the rival would end sooner.
    pub deference: f64,
    /// The order in which kinds find their homes.
    pub first_lots: Vec<LotId>,
}

/// Changes to a policy's settings, each in its turn.
pub struct Tuner {
    settings: usize,
    /// From 1.
    setting: usize,
    /// None after a swap.
    factor: Option<f64>,
    may_turn: bool,
}

impl Policy {
    /// `work` is the mean minutes of a lot's steps, in takts. The values are about where tuning ends on generated shops.
    pub fn first(work: f64, first_lots: Vec<LotId>) -> Self {
        Self {
            pace: 0.97,
            lead: 0.8 * work,
            look_ahead: 6.0,
            urgency: 0.08,
            impatience: 2.5,
            thrift: 3.0,
            homeliness: 1.7,
            keenness: 1.0,
            deference: 2.0,
            first_lots,
        }
    }

    fn scale(&mut self, setting: usize, factor: f64) {
        match setting {
            1 => self.pace *= libm::pow(factor, PACE_POWER),
            2 => self.lead *= factor,
            3 => self.look_ahead *= factor,
            4 => self.urgency *= factor,
            5 => self.impatience *= factor,
            6 => self.thrift *= factor,
            7 => self.homeliness *= factor,
            8 => self.keenness *= factor,
            _ => self.deference *= factor,
        }
    }
}

impl Tuner {
    pub fn new(has_scarcity: bool) -> Self {
        let settings = if has_scarcity { SETTINGS + SCARCITY_SETTINGS } else { SETTINGS };
        Self { settings, setting: 0, factor: None, may_turn: false }
    }

    /// A change that has gained is made again, and a new one that has not is tried the other way.
    pub fn next(&mut self, best: &Policy, has_gained: bool, rng: &mut Rng) -> Policy {
        let may_turn = std::mem::take(&mut self.may_turn);
        self.factor = match self.factor {
            Some(factor) if has_gained => Some(factor),
            Some(factor) if may_turn => Some(1.0 / factor),
            _ if rng.chance(SWAPS) => None,
            _ => {
                self.setting = self.setting % self.settings + 1;
                self.may_turn = true;
                let factor = rng.log_uniform(FACTORS);
                Some(if rng.chance(0.5) { factor } else { 1.0 / factor })
            }
        };
        let mut policy = best.clone();
        let kinds = policy.first_lots.len();
        match self.factor {
            Some(factor) => policy.scale(self.setting, factor),
            None => policy.first_lots.swap(rng.below(kinds), rng.below(kinds)),
        }
        policy
    }
}
