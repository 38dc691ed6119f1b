//! The temperature of an annealing search that does not know its budget: it cools in rounds, each
//! longer than the last.

use crate::search::Rng;

/// Of the rounds' length, from one to the next.
const GROWTH: f64 = 1.4;
/// Each round draws its temperatures from ranges, since the right ones differ from shop to shop. A polishing round starts
/// at these multiples of the final temperature, and a hot one at no less than the last before its own draw.
const POLISHING_HEAT: (f64, f64) = (1.5, 6.0);
const LEAST_HEAT: f64 = 3.0;
/// The shares of what the schedule allows at which a hot round starts, and any round ends.
const START_SHARES: (f64, f64) = (0.4, 1.0);
const END_SHARES: (f64, f64) = (0.3, 1.0);

/// How a search's rounds go. Lengths are in tries for each thing that can move, and temperatures
/// in units of a typical change in cost.
pub struct CoolingSchedule {
    /// The first round's length. It decides how soon the first gains come.
    pub shortest_round: f64,
    /// Rounds grow up to this, and beyond it restarting pays more than cooling more slowly.
    pub longest_round: f64,
    /// Where each round ends, at most: hardly any worse plan is accepted.
    pub final_temperature: f64,
    /// Where the longest rounds start, at most: little of the plan survives it.
    pub highest_temperature: f64,
    /// The length that a round needs to recover from a temperature of 1. Shorter rounds start that much cooler.
    pub recovery_round: f64,
}

pub struct Cooling {
    schedule: CoolingSchedule,
    /// How many things can move.
    size: f64,
    /// Quantiles of the exponential distribution.
    quantiles: [f64; 256],
    rounds: u32,
    hot: f64,
    cold: f64,
    temperature: f64,
    length: f64,
    done: f64,
}

impl Cooling {
    /// With its first round over, so that the search begins by starting one.
    pub fn new(schedule: CoolingSchedule, size: usize) -> Self {
        let quantiles = std::array::from_fn(|at| -libm::log((at as f64 + 0.5) / 256.0));
        let size = size.max(1) as f64;
        Self { schedule, size, quantiles, rounds: 0, hot: 0.0, cold: 0.0, temperature: 0.0, length: 0.0, done: 0.0 }
    }

    /// Rounds alternate: a short cool one polishes its start, and a long one is as hot as it can recover from.
    pub fn start(&mut self, unit: f64, rng: &mut Rng) {
        let CoolingSchedule {
            shortest_round,
            longest_round,
            final_temperature: cold,
            highest_temperature,
            recovery_round,
        } = self.schedule;
        let tries = (shortest_round * libm::pow(GROWTH, self.rounds.into())).min(longest_round);
        let (tries, hot) = match self.rounds % 2 {
            0 => (tries / 2.0, cold * rng.log_uniform(POLISHING_HEAT)),
            _ => {
                let recoverable = (tries / recovery_round).clamp(LEAST_HEAT * cold, highest_temperature);
                (tries, recoverable * rng.log_uniform(START_SHARES))
            }
        };
        self.hot = unit * hot;
        self.cold = unit * cold * rng.log_uniform(END_SHARES);
        self.temperature = self.hot;
        self.length = tries * self.size;
        self.done = 0.0;
        self.rounds += 1;
    }

    /// Ends the round, so that the next is one of the same kind.
    pub fn abandon(&mut self) {
        if !self.is_over() {
            self.rounds = self.rounds.saturating_sub(1);
            self.done = self.length;
        }
    }

    pub fn temperature(&self) -> f64 {
        self.temperature
    }

    pub fn is_over(&self) -> bool {
        self.done >= self.length
    }

    pub fn spend(&mut self, tries: usize) {
        self.done += tries as f64;
        if self.hot > 0.0 {
            self.temperature = self.hot * libm::pow(self.cold / self.hot, self.done / self.length);
        }
    }

    /// How much worse the next move may make things. Drawn first, it lets a bound refuse the move.
    #[inline]
    pub fn allowance(&self, rng: &mut Rng) -> f64 {
        self.temperature * self.quantiles[(rng.bits() >> 56) as usize]
    }
}

/// A whole number in `1..=most`, each power of two about as likely as the next.
#[inline]
pub fn mostly_small(rng: &mut Rng, most: usize) -> usize {
    let reach = 1usize << rng.below(most.max(1).ilog2() as usize + 2);
    1 + rng.below(reach.min(most))
}
