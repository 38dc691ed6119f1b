//! Changes to when tasks take their turns, and with which teams.

use super::draft::Draft;
use super::listing::{INSTANT, Wish};
use crate::search::Rng;
use crate::shop::best::cooling::mostly_small;
use crate::shop::{Goal, LotId, Operation, TaskId};

/// How many rivals away a move may reach.
const FARTHEST_RIVAL: usize = 4;
/// How far back in the listing an operation's holder-up is looked for.
const LOOK_BACK: usize = 120;
/// When a whole lot moves, the chances that it goes earlier, that it chooses its teams afresh, and that the rival's lot
/// takes its old turn.
const EARLIER: f64 = 0.6;
const FREES_TEAMS: f64 = 0.4;
const EXCHANGE: f64 = 0.4;
/// The chance that a late lot is brought forward, and not given up.
const SAVED: f64 = 0.7;
/// The chance that a task goes just ahead of one of its new team's, and does not keep its moment.
const BESIDE_ANOTHER: f64 = 0.8;

impl Draft<'_> {
    /// From the end of a lot that costs something, back along the operations that hold it up.
    pub fn critical_chain(&mut self, rng: &mut Rng) -> Vec<TaskId> {
        let route = self.costly_lot(rng).into_iter().flat_map(|lot| self.shop.route(lot));
        let last = route.filter_map(|task| self.operation(task)).max_by(|a, b| a.end.total_cmp(&b.end));
        let chain: Vec<_> = std::iter::successors(last, |next| self.holder_up(next)).map(|own| own.task).collect();
        self.effort += chain.len() * LOOK_BACK.min(self.listing.operations.len());
        chain
    }

    fn costly_lot(&self, rng: &mut Rng) -> Option<LotId> {
        let lots = &self.shop.lots;
        let ends = &self.listing.completions;
        let goal = self.shop.objective.goal;
        let costs = |&lot: &LotId| goal.charge(&lots[lot], lots.len()).at(ends[lot]) > 0.0;
        let costly: Vec<_> = lots.keys().filter(costs).collect();
        match goal {
            Goal::Makespan => costly.into_iter().max_by(|&a, &b| ends[a].total_cmp(&ends[b])),
            _ => costly.get(rng.below(costly.len())).copied(),
        }
    }

    /// Of the operations that this one may have waited for, the last to let it go.
    fn holder_up(&self, operation: &Operation) -> Option<&Operation> {
        let before = self.shop.tasks[operation.task].after.iter().filter_map(|&before| self.operation(before));
        let handed_on =
            before.map(|before| (before, operation.start.min(before.end + self.shop.tasks[before.task].wait)));
        let ahead = self.listing.operations[..self.place_of(operation.task)?].iter().rev().take(LOOK_BACK);
        let rivals = ahead.filter(|other| other.end <= operation.start && self.shop.are_rivals(operation, other));
        let set_up = |other: &Operation| other.end + if other.team == operation.team { operation.setup } else { 0.0 };
        let last = rivals.map(|other| (other, set_up(other))).chain(handed_on).max_by(|a, b| a.1.total_cmp(&b.1));
        last.map(|(other, _)| other)
    }

    /// Most often a near one, and most often on the same team.
    fn draw_rival(&self, operation: &Operation, is_ahead: bool, rng: &mut Rng) -> Option<Operation> {
        let place = self.place_of(operation.task)?;
        let is_of_team = rng.chance(0.5);
        let is_rival = |other: &&Operation| {
            let competes =
                if is_of_team { other.team == operation.team } else { self.shop.are_rivals(operation, other) };
            competes && other.lot != operation.lot
        };
        self.neighbour(place, is_ahead, mostly_small(rng, FARTHEST_RIVAL), is_rival).copied()
    }

    /// Of the operations that count, the one so many ahead of a place or behind it; or else the farthest.
    fn neighbour(
        &self,
        place: usize,
        is_ahead: bool,
        distance: usize,
        counts: impl Fn(&&Operation) -> bool,
    ) -> Option<&Operation> {
        let (ahead, rest) = self.listing.operations.split_at(place);
        match is_ahead {
            true => ahead.iter().rev().filter(counts).take(distance).last(),
            false => rest.iter().filter(counts).take(distance).last(),
        }
    }

    /// The task and a rival change their order.
    pub fn reorder(&mut self, operation: &Operation, rng: &mut Rng) -> Option<()> {
        let rival = self.draw_rival(operation, true, rng)?;
        let [late, early] = [operation, &rival].map(|own| self.wishes[own.task].moment);
        let way = rng.below(3);
        if way != 0 {
            self.bring_forward(operation.task, early - INSTANT);
        }
        if way != 1 {
            self.wish_moment(rival.task, late + INSTANT);
        }
        Some(())
    }

    /// With what it waits for, where that would hold it back.
    fn bring_forward(&mut self, task: TaskId, moment: f64) {
        let mut moved = vec![(task, moment)];
        while let Some((task, moment)) = moved.pop() {
            if moment >= self.wishes[task].moment {
                continue;
            }
            self.wish_moment(task, moment);
            let before = self.shop.tasks[task].after.iter().filter_map(|&before| self.operation(before));
            let of_lot = before.filter(|before| before.lot == self.shop.tasks[task].lot);
            moved.extend(of_lot.map(|before| (before.task, moment - (before.end - before.setup_start))));
        }
    }

    /// The whole lot takes a rival's turn, and perhaps gives that lot its own.
    pub fn shift_lot(&mut self, operation: &Operation, rng: &mut Rng) -> Option<()> {
        let rival = self.draw_rival(operation, rng.chance(EARLIER), rng)?;
        let shift = self.wishes[rival.task].moment - self.wishes[operation.task].moment;
        let frees_teams = rng.chance(FREES_TEAMS);
        self.shift_by(operation.lot, shift + INSTANT * shift.signum(), frees_teams);
        if rng.chance(EXCHANGE) {
            self.shift_by(rival.lot, -shift, frees_teams);
        }
        Some(())
    }

    /// A late lot goes early enough to be on time, or any lot goes last to make room.
    pub fn rescue_or_give_up(&mut self, lot: LotId, rng: &mut Rng) -> Option<()> {
        let tardiness = self.shop.lots[lot].tardiness(self.listing.completions[lot]);
        let last_start = self.listing.operations.last()?.start;
        let shift = if tardiness > 0.0 && rng.chance(SAVED) { -tardiness * (1.0 + rng.unit()) } else { last_start };
        self.shift_by(lot, shift, rng.chance(0.5));
        Some(())
    }

    fn shift_by(&mut self, lot: LotId, minutes: f64, frees_teams: bool) {
        for task in self.shop.route(lot) {
            let Wish { moment, team } = self.wishes[task];
            if self.shop.is_open(task) {
                self.wish(task, Wish { moment: moment + minutes, team: team.filter(|_| !frees_teams) });
            }
        }
    }

    /// The task goes to another team, perhaps in exchange for what that team starts at about the same time.
    pub fn change_team(&mut self, operation: &Operation, rng: &mut Rng) -> Option<()> {
        let modes = self.shop.choices(operation.task);
        let team = Some(modes[rng.below(modes.len())].team).filter(|&team| team != operation.team)?;
        let own = self.wishes[operation.task];
        let place = self.place_of(operation.task)?;
        let distance = mostly_small(rng, FARTHEST_RIVAL);
        let other = self.neighbour(place, rng.chance(0.5), distance, |other| other.team == team);
        let other = other.map(|other| other.task).filter(|_| rng.chance(BESIDE_ANOTHER));
        let moment = other.map_or(own.moment, |other| self.wishes[other].moment - INSTANT);
        self.wish(operation.task, Wish { moment, team: Some(team) });
        if let Some(other) = other.filter(|&other| rng.chance(0.5) && self.shop.choice(other, operation.team).is_some())
        {
            self.wish(other, own);
        }
        Some(())
    }
}
