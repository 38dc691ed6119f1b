//! What one team's tablet shows.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::{Sheet, State, Ticket, Work};
use crate::sort::Sorting;

#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    /// What is left, the current step first: the running one, then paused ones, then the plan's order.
    pub queue: Vec<(Ticket, Option<Work>)>,
    pub finished: usize,
}

impl Board {
    /// `works` are those of all teams. A step that was begun here is shown even if the plan has since
    /// lost it, and one that another team has begun is not.
    pub fn new(sheet: &Sheet, works: &[Work]) -> Self {
        let post = sheet.post.folded();
        let own = works.iter().filter(|work| work.post.folded() == post);
        let (finished, mut open): (Vec<_>, Vec<_>) = own.partition(|work| work.is_finished());
        open.sort_on(|work| Reverse((work.state == State::Running, work.last_entry)));

        let tickets: BTreeMap<_, _> = sheet.tickets.iter().map(|ticket| (sheet.task(ticket), ticket)).collect();
        let ticket_of = |work: &Work| match tickets.get(&work.task()) {
            Some(&ticket) => ticket.clone(),
            None => Ticket { lot: work.lot.clone(), step: work.step.clone(), ..Ticket::default() },
        };
        let begun: BTreeSet<_> = works.iter().map(Work::task).collect();
        let waiting = sheet.tickets.iter().filter(|ticket| !begun.contains(&sheet.task(ticket)));
        let queue = open.into_iter().map(|work| (ticket_of(work), Some(work.clone())));
        Self { queue: queue.chain(waiting.map(|ticket| (ticket.clone(), None))).collect(), finished: finished.len() }
    }
}
