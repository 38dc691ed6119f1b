//! Takes orders that have left the order book out of the plan.

use std::sync::Arc;

use super::plan::PlanState;
use super::schedule::{NamedQueue, Pin};
use crate::tables::Names;

impl PlanState {
    /// Pins behind these lots move up with their queue. The floor's counts are kept elsewhere, and stay.
    pub fn forget_lots(&mut self, lots: &Names) {
        let stays = |lot: &str| lots.find(lot).is_none();
        let commitments = &mut self.commitments;
        commitments.pins.retain(|pin| stays(&pin.lot));
        commitments.finished.retain(|finished| stays(&finished.lot));
        commitments.running.retain(|running| stays(&running.lot));
        self.promises.retain(|lot| stays(lot));
        let Some(current) = self.current.as_mut().filter(|_| !lots.all().is_empty()) else { return };
        for queue in &mut Arc::make_mut(current).plan.queues {
            let is_here = |pin: &&mut Pin| pin.team == queue.team && (pin.stage.is_empty() || pin.stage == queue.stage);
            for pin in commitments.pins.iter_mut().filter(is_here) {
                let ahead = queue.lots.iter().take(pin.position.saturating_sub(1));
                pin.position -= ahead.filter(|lot| !stays(lot)).count();
            }
            let mut rest = NamedQueue { team: queue.team.clone(), stage: queue.stage.clone(), ..NamedQueue::default() };
            for (lot, step) in queue.visits().filter(|(lot, _)| stays(lot)) {
                rest.push(lot, step);
            }
            *queue = rest;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::project::schedule::{Finished, NamedPlan};

    fn plan(visits: &[(&str, &str)]) -> NamedPlan {
        let mut queue = NamedQueue { team: "Red".into(), ..NamedQueue::default() };
        visits.iter().for_each(|(lot, step)| queue.push(lot, step));
        NamedPlan { queues: vec![queue] }
    }

    #[test]
    fn a_lot_that_leaves_takes_its_pin_promise_and_places_with_it() {
        let pin = |lot: &str, position| Pin { lot: lot.into(), team: "Red".into(), position, ..Pin::default() };
        let mut state = PlanState::default();
        state.hold(plan(&[("A", "Cut"), ("B", "Cut"), ("A", "Sew"), ("C", "Sew")]));
        state.commitments.pins = vec![pin("A", 3), pin("C", 4), pin("B", 0)];
        state.commitments.finished.push(Finished { lot: "A".into(), ..Finished::default() });
        state.promises = vec!["A".into(), "C".into()];
        state.forget_lots(&["a"].into_iter().collect());
        assert_eq!(state.commitments.pins, [pin("C", 2), pin("B", 0)]);
        assert_eq!(state.commitments.finished, []);
        assert_eq!(state.promises, ["C"]);
        assert_eq!(state.current.unwrap().plan, plan(&[("B", "Cut"), ("C", "Sew")]));
    }
}
