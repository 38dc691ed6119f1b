//! Plans that follow from one order of the lots: each in turn goes through all the stages, and
//! takes the team that suits it best at each.

mod beam;
mod guide;
mod order;
mod run;

pub use beam::Beam;
pub use order::Orders;

use super::flow_shop::{FlowShop, Queues};
use crate::search::{earlier, later};
use crate::shop::Plan;

/// A team of a shop with no calendars or carry-over.
#[derive(Clone, Copy)]
struct FlowTeamState<'a> {
    free: f64,
    /// For each class of lot.
    setups: &'a [f64],
}

/// A lot at a stage, with the teams that it may go to.
#[derive(Clone, Copy)]
struct Visit<'a> {
    stage: usize,
    first: usize,
    /// On each of the teams from the first.
    minutes: &'a [f64],
    shortest: f64,
    class: usize,
}

struct Sequencer<'a> {
    shop: &'a FlowShop<'a>,
    /// The lots with work left.
    lots: Vec<usize>,
    start: Vec<FlowTeamState<'a>>,
    /// For each of the shop's lots.
    routes: Vec<Vec<Visit<'a>>>,
    /// 1 if a setup waits for its lot, or else 0.
    waits: f64,
}

impl<'a> Sequencer<'a> {
    /// None for one team, or for too few or too many lots.
    fn new(shop: &'a FlowShop<'a>, most_lots: usize) -> Option<Self> {
        let lots = shop.open_lots();
        if shop.teams.len() == 1 || !(2..=most_lots).contains(&lots.len()) {
            return None;
        }
        let state = |team: usize| FlowTeamState {
            free: shop.teams[team].free,
            setups: shop.setups_after(team, shop.teams[team].last),
        };
        let visit = |lot: usize, stage: usize| Visit {
            stage,
            first: shop.stages[stage].start,
            minutes: &shop.times(lot)[shop.stages[stage].clone()],
            shortest: shop.fastest(lot, stage),
            class: shop.lots[lot].class,
        };
        let route = |lot: usize| {
            (0..shop.stages.len()).filter(|&stage| shop.visits(lot, stage)).map(|stage| visit(lot, stage)).collect()
        };
        Some(Self {
            shop,
            lots,
            start: (0..shop.teams.len()).map(state).collect(),
            routes: (0..shop.lots.len()).map(route).collect(),
            waits: f64::from(!shop.setups_ahead),
        })
    }

    /// Whether some stage has more than one team.
    fn has_choices(&self) -> bool {
        self.shop.teams.len() > self.shop.stages.len()
    }

    /// The elementary operations that it takes to time one lot.
    fn effort(&self) -> usize {
        self.shop.teams.len() + 2 * self.shop.stages.len()
    }

    /// The team where the lot's end, plus `time_price` times the team's time that it uses up, is least; and that end.
    #[inline(always)]
    fn booking(&self, states: &[FlowTeamState], visit: &Visit, arrival: f64, time_price: f64) -> (usize, f64) {
        let end_on = |state: &FlowTeamState, minutes: f64| {
            let setup = state.setups[visit.class];
            later(state.free + setup, arrival + self.waits * setup) + minutes
        };
        let mut chosen = 0;
        if visit.minutes.len() > 1 {
            let mut least = f64::INFINITY;
            for (at, (state, &minutes)) in states[visit.first..].iter().zip(visit.minutes).enumerate() {
                let measure = (1.0 + time_price) * end_on(state, minutes) - time_price * state.free;
                chosen = std::hint::select_unpredictable(measure < least, at, chosen);
                least = earlier(measure, least);
            }
        }
        (visit.first + chosen, end_on(&states[visit.first + chosen], visit.minutes[chosen]))
    }

    /// Takes the lot through the shop, telling of each team that it goes to, and gives its completion.
    #[inline(always)]
    fn make(
        &self,
        states: &mut [FlowTeamState<'a>],
        lot: usize,
        time_price: f64,
        mut goes_to: impl FnMut(usize),
    ) -> f64 {
        self.routes[lot].iter().fold(self.shop.lots[lot].ready, |arrival, visit| {
            let (team, end) = self.booking(states, visit, arrival, time_price);
            states[team] = FlowTeamState { free: end, setups: self.shop.teams[team].setups[visit.class] };
            goes_to(team);
            end
        })
    }

    /// The queues of an order, and the goal's value.
    fn queues(&self, order: &[usize], time_price: f64) -> (Queues, f64) {
        let mut queues = vec![Vec::new(); self.start.len()];
        let mut states = self.start.clone();
        let mut ends: Vec<_> = self.shop.lots.iter().map(|lot| lot.ready).collect();
        for &lot in order {
            ends[lot] = self.make(&mut states, lot, time_price, |team| queues[team].push(lot));
        }
        (queues, self.shop.value(&ends))
    }

    fn plan(&self, order: &[usize], time_price: f64) -> Plan {
        self.shop.plan(&self.queues(order, time_price).0)
    }
}
