//! Exchanges lots between an in-house line and the outside, to use some of the line's idle time.

use super::Best;
use super::forecast::{merit_outside, most_promising};
use super::score::Score;
use super::workshop::Layout;

/// Exchanges drawn for each lot that could take part, up to `MOST_DRAWS` in all.
const DRAWS_PER_LOT: usize = 30;
const MOST_DRAWS: usize = 4000;
/// Changes to the new recipe that are tried, mainly for fit, before the dearer repacking.
const MOST_TRIES: usize = 20;
const FIT_PENALTY: f64 = 10.0;
/// A machine type loaded above this share of the horizon begins to be scarce.
const SCARCE: f64 = 0.65;
/// A line with this share of its capacity free, or with fewer lots than this, may aim to fill all its room at once.
const ROOMY: f64 = 0.02;
const FEW_LOTS: usize = 10;
/// The chance that it does. Otherwise it aims at no more than this share.
const FILL_UP: f64 = 0.3;
const MOST_AIMED: f64 = 0.7;
/// The most that work on scarce machines counts for, beside merit.
const MOST_STRAIN_WEIGHT: f64 = 4.0;
/// The chance that a lot that is slow outside is offered all the same, since it may have to go there.
const SLOW_LEAVES: f64 = 0.1;
/// The share of its delivery's merit that a lot is taken to lose in a subcontractor's queue.
const QUEUE_LOSS: f64 = 0.3;

/// A lot that could change sides, with the work and the merit that the line would gain by it.
#[derive(Clone, Copy)]
struct Offer {
    lot: usize,
    work: f64,
    merit: f64,
    /// The part of that work that falls on scarce machine types.
    strain: f64,
}

impl Best<'_> {
    pub(super) fn refill(&mut self, line: usize) {
        let Some((leaving, coming)) = self.choose_exchange(line) else { return };
        let problem = self.problem;

        // For each other line that changes: the lots that leave it, and those that come.
        let mut changes: Vec<(usize, [Vec<usize>; 2])> = Vec::new();
        let mut note = |line: usize, side: usize, lot: usize| {
            let at = changes.iter().position(|change| change.0 == line).unwrap_or(changes.len());
            changes.resize(changes.len().max(at + 1), (line, Default::default()));
            changes[at].1[side].push(lot);
        };
        coming.iter().for_each(|&lot| note(self.homes[lot], 0, lot));
        for &lot in &leaving {
            let lines = problem.lots[lot].lines.iter().filter(|&&other| other != line);
            let outside = lines.map(|&other| (other, &self.layouts[other].outcome));
            let Some((to, _)) = most_promising(&self.judge, lot, outside) else { return };
            note(to, 1, lot);
        }

        let recipes: Vec<_> = changes.iter().map(|(other, [out, into])| self.exchanged(*other, out, into)).collect();
        let mut layouts: Vec<_> = recipes.into_iter().map(|recipe| self.workshop.lay_out(recipe)).collect();
        let was_late = |layout: &Layout| self.layouts[layout.recipe.line].score.lateness > 0.0;
        if !layouts.iter().any(was_late) && layouts.iter().any(|layout| layout.hoped_score().lateness > 0.0) {
            return;
        }
        let recipe = self.draft(line).recipe.exchange(&self.judge, &leaving, &coming);
        let first = self.workshop.lay_out(recipe);
        let tries = if first.score.lateness > 0.0 { self.rng.below(MOST_TRIES) } else { 0 };
        layouts.push(self.improve(first, tries, FIT_PENALTY));
        let old: Score = layouts.iter().map(|layout| self.layouts[layout.recipe.line].score).sum();
        let new: Score = layouts.iter().map(Layout::hoped_score).sum();
        let gain = self.judge.worth((new.in_house - old.in_house) / problem.capacity(line));
        if old.lateness > 0.0 || new.merit + gain + self.indulgence() >= old.merit {
            self.offer(layouts);
        }
    }

    /// Mostly small, and now and then large: any gain in work wins in the end, but cheap ones go first.
    fn indulgence(&mut self) -> f64 {
        1e-3 * self.judge.scale() / (1.0 - self.rng.unit())
    }

    /// Of many random exchanges that gain about the work aimed at, the one that loses least merit.
    fn choose_exchange(&mut self, line: usize) -> Option<(Vec<usize>, Vec<usize>)> {
        let (outs, ins) = self.offers(line);
        let rescue = self.lot_of_late_line().and_then(|lot| ins.iter().find(|offer| offer.lot == lot));
        let rescue = rescue.filter(|_| self.rng.chance(0.5));
        let room = self.problem.capacity(line) * (1.0 + 1e-9) - self.layouts[line].outcome.work;
        let is_roomy = room > ROOMY * self.problem.capacity(line) || outs.len() < FEW_LOTS;
        let fills_up = is_roomy && self.rng.chance(FILL_UP);
        let aim = room * if fills_up { 1.0 } else { MOST_AIMED * self.rng.unit() * self.rng.unit() };
        let strain_weight = MOST_STRAIN_WEIGHT * self.rng.unit();
        let least = if rescue.is_some() { f64::MIN } else { 0.0 };

        let draws = self.rng.between(1, (DRAWS_PER_LOT * (outs.len() + ins.len())).clamp(1, MOST_DRAWS));
        self.workshop.effort += (draws / 3 + ins.len() + 10 * outs.len()) as u64;
        let mut best = None::<(f64, Vec<Offer>)>;
        let mut drawn = Vec::new();
        for _ in 0..draws {
            drawn.clear();
            drawn.extend(rescue);
            for (offers, count) in
                [(&ins, self.rng.between(usize::from(rescue.is_none()), 2)), (&outs, self.rng.below(3))]
            {
                for _ in 0..count {
                    let offer = offers.get(self.rng.below(offers.len()));
                    drawn.extend(offer.filter(|offer| drawn.iter().all(|other: &Offer| other.lot != offer.lot)));
                }
            }
            let sum = |part: fn(&Offer) -> f64| drawn.iter().map(part).sum::<f64>();
            let work = sum(|offer| offer.work);
            let merit = sum(|offer| offer.merit);
            let strain = sum(|offer| offer.strain);
            let value = merit + self.judge.worth((work - strain_weight * strain) / self.problem.capacity(line));
            if (least..=aim).contains(&work) && !drawn.is_empty() && best.as_ref().is_none_or(|best| value > best.0) {
                best = Some((value, drawn.clone()));
            }
        }
        Some(best?.1.iter().map(|offer| offer.lot).partition(|&lot| self.homes[lot] == line))
    }

    /// The lots that could leave the line, and the outsourced lots that could join it.
    fn offers(&mut self, line: usize) -> (Vec<Offer>, Vec<Offer>) {
        let problem = self.problem;
        let judge = &self.judge;
        let staffed = &problem.lines()[line];
        let mut scarcity = problem.loads(&self.layouts[line].recipe.lots);
        for (machine, load) in scarcity.iter_mut().enumerate() {
            let seats = staffed.seats(machine);
            let share = *load / (seats.max(1) as f64 * problem.efficiencies[line].mean * problem.horizon.minutes());
            *load = if seats < staffed.operators { ((share - SCARCE) / (1.0 - SCARCE)).max(0.0) } else { 0.0 };
        }
        let strain = |lot: usize| problem.lots[lot].loads.iter().map(|load| scarcity[load.0] * load.1).sum::<f64>();
        let leaving = self.layouts[line].outcome.ends.iter().filter_map(|&(lot, end)| {
            let may_leave = problem.lots[lot].lines.len() > 1 && self.rng.chance(SLOW_LEAVES);
            let outside = merit_outside(judge, lot).or(may_leave.then_some(0.0))?;
            let merit =
                outside - QUEUE_LOSS * judge.delivery(lot, problem.lots[lot].path) - judge.merit(lot, line, end);
            Some(Offer { lot, work: -problem.lots[lot].work, merit, strain: -strain(lot) })
        });
        let outside = self.layouts.iter().enumerate().filter(|(other, _)| !problem.in_house(*other));
        let ends =
            outside.flat_map(|(other, layout)| layout.outcome.ends.iter().map(move |&(lot, end)| (other, lot, end)));
        let coming = ends.filter(|&(_, lot, _)| problem.allows(lot, line)).map(|(other, lot, end)| {
            let merit = judge.merit(lot, line, problem.horizon.minutes() / 2.0) - judge.merit(lot, other, end);
            Offer { lot, work: problem.lots[lot].work, merit, strain: strain(lot) }
        });
        (leaving.collect(), coming.collect())
    }
}
