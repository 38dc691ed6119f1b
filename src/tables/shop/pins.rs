//! Gathers the pins of the page and of the plan table, and names those that conflict.

use std::collections::BTreeMap;

use jiff::civil::DateTime;

use super::{LARGEST, NamedShop, ShopCause, some_of};
use crate::fault::{Fault, Faults, Place};
use crate::shop::{ByTeam, PinConflict, Share, TaskId, TeamId};
use crate::sort::Sorting;
use crate::tables::shop::decisions::{NamedPlan, Pin, When};

struct Request {
    task: TaskId,
    team: TeamId,
    /// From 1; 0 for any.
    position: usize,
    not_before: Option<f64>,

    /// None for a pin of the page.
    place: Option<Place>,
}

impl NamedShop {
    pub(super) fn set_pins(
        &mut self,
        given: &[Pin],
        start: Option<DateTime>,
        plan: Option<&NamedPlan>,
    ) -> Result<(), Faults> {
        self.commit_pinned_parts(given);
        let mut faults = Vec::new();
        let mut requests = self.page_requests(given, start, &mut faults);
        self.follow_plan(&mut requests, plan);
        requests.extend(self.table_requests(start, &mut faults));
        let granted = self.granted(&requests, &mut faults);
        if !faults.is_empty() {
            return Err(faults);
        }
        let mut pins: ByTeam<_> = vec![Vec::new(); self.teams.names.len()].into();
        self.is_pinned = vec![false; self.shop.tasks.len()].into();
        for &&Request { task, team, position, not_before, .. } in &granted {
            self.is_pinned[task] = true;
            self.steps.pinned_dates.extend(not_before.map(|minute| (task.index(), minute)));
            self.shop.tie(task, team, not_before.unwrap_or(0.0).clamp(0.0, LARGEST));
            pins[team].extend(position.checked_sub(1).map(|place| (place, task)));
        }
        self.steps.pinned_dates.sort_on(|&(task, _)| task);
        match self.shop.set_pins(pins) {
            Ok(()) => Ok(()),
            Err(PinConflict::Deadlock(plan)) => Ok(self.refuse_deadlock(&plan)?),
            Err(PinConflict::Unreachable { task, team }) => {
                let place =
                    granted.iter().find(|request| request.task == task).and_then(|request| request.place.clone());
                let cause =
                    ShopCause::PinUnreachable { lot: self.lot_name(task).into(), team: self.teams.names[team].clone() };
                Err(Fault::at(place.unwrap_or_default(), cause).infeasible().into())
            }
        }
    }

    /// A part that is pinned keeps its team and its pieces.
    fn commit_pinned_parts(&mut self, given: &[Pin]) {
        if !self.shop.has_parts() {
            return;
        }
        let pinned = given.iter().map(|pin| ([&pin.lot, &pin.step, &pin.team, &pin.stage], pin.part));
        let rows = self.entries.clone();
        let pinned_rows = rows.iter().filter(|row| row.pin.is_some());
        let pinned_rows = pinned_rows.map(|row| ([&row.lot, &row.step, &row.team, &row.stage], row.quantity));
        for ([lot, step, team, stage], pieces) in pinned.chain(pinned_rows) {
            let Some((team, pieces)) = self.teams.find(team, stage).zip(pieces) else { continue };
            let task = self.find_task(lot, step, team, |_| false);
            if let Some(task) = task.filter(|&task| self.shop.choice(task, team).is_some()) {
                self.shop.commit_part(task, Share { team, pieces });
            }
        }
        self.shop.regroup();
    }

    /// A pinned step moves up its queue as the work ahead of it is finished.
    fn follow_plan(&self, requests: &mut [Request], plan: Option<&NamedPlan>) {
        let is_wanted = plan.is_some() && requests.iter().any(|request| request.position > 0);
        let Some((plan, _)) = is_wanted.then(|| self.known_plan(plan)).flatten() else { return };
        let places = plan.places(&self.shop);
        for request in requests.iter_mut().filter(|request| request.position > 0) {
            let own = places[request.task].filter(|&(team, _)| team == request.team);
            request.position = own.map_or(request.position, |(_, place)| place + 1);
        }
    }

    /// Whether progress has left the task nothing to do, or has given it to another team.
    pub(super) fn is_overtaken(&self, task: TaskId, team: TeamId) -> bool {
        let own = &self.shop.tasks[task];
        !self.shop.is_open(task) || (own.mode(team).is_none() && (own.begun.is_some() || self.lots.has_team[own.lot]))
    }

    /// One request for each open task that has any. The page's overrule the table's.
    fn granted<'a>(&self, requests: &'a [Request], faults: &mut Faults) -> Vec<&'a Request> {
        let lot_name = |task: TaskId| self.lot_name(task).to_string();
        let team_name = |team: TeamId| self.teams.names[team].clone();
        let mut granted = Vec::new();
        let mut by_task: BTreeMap<_, &Request> = BTreeMap::new();
        let mut by_position = BTreeMap::new();
        for request @ &Request { task, team, position, .. } in requests {
            let first = *by_task.entry(task).or_insert(request);
            let is_first = std::ptr::eq(first, request);
            let is_overruled = first.place.is_none() && request.place.is_some();
            let is_repeated = !is_first && (first.team, first.position) == (team, position);
            let cause = if is_overruled || is_repeated || self.is_overtaken(task, team) {
                continue;
            } else if !is_first {
                ShopCause::PinnedTwice { lot: lot_name(task), team: team_name(first.team), other: team_name(team) }
            } else if self.shop.tasks[task].mode(team).is_none() {
                ShopCause::PinIneligible { lot: lot_name(task), team: team_name(team) }
            } else if let Some(other) = by_position.insert((team, position), task).filter(|_| position > 0) {
                ShopCause::PinsShareAPlace {
                    lot: lot_name(other),
                    other: lot_name(task),
                    team: team_name(team),
                    position,
                }
            } else {
                granted.push(request);
                continue;
            };
            faults.push(Fault::at(request.place.clone().unwrap_or_default(), cause).infeasible());
        }
        granted
    }

    /// They may outlive their lot, step or team.
    fn page_requests(&mut self, given: &[Pin], start: Option<DateTime>, faults: &mut Faults) -> Vec<Request> {
        let mut requests = Vec::new();
        let mut stale = Vec::new();
        for pin in given.iter().filter(|pin| self.unplanned.find(&pin.lot).is_none()) {
            let Some(team) = self.teams.find(&pin.team, &pin.stage).filter(|_| self.lots.find(&pin.lot).is_some())
            else {
                stale.push(pin.lot.as_str());
                continue;
            };
            let not_before = pin.not_before.map(|when| when.minute(start)).filter(|moment| moment.is_finite());
            let position = if not_before.is_some() { pin.position } else { pin.position.max(1) };
            match self.find_task(&pin.lot, &pin.step, team, |task| !self.shop.is_open(task)) {
                Some(task) => requests.push(Request { task, team, position, not_before, place: None }),
                None if pin.step.is_empty() => {
                    faults.push(
                        Fault::new(ShopCause::PinIneligible { lot: pin.lot.clone(), team: pin.team.clone() })
                            .infeasible(),
                    );
                }
                None => stale.push(pin.lot.as_str()),
            }
        }
        if !stale.is_empty() {
            self.warnings.push(Fault::new(ShopCause::PinsIgnored { count: stale.len(), lots: some_of(stale) }));
        }
        requests
    }

    fn table_requests(&self, start: Option<DateTime>, faults: &mut Faults) -> Vec<Request> {
        let mut requests = Vec::new();
        if self.entries.iter().all(|entry| entry.pin.is_none()) {
            return requests;
        }
        // In a whole plan, positions such as 10, 20 and 30 only give an order.
        let is_whole = self.known_plan(None).is_some_and(|(_, warnings)| warnings.is_empty());
        let mut rows_so_far: ByTeam<_> = vec![0; self.teams.names.len()].into();
        // For each team, the written and the actual position of its last pin.
        let mut last_pins: ByTeam<_> = vec![None; self.teams.names.len()].into();
        for (entry, (_, found)) in self.entries.iter().zip(self.find_all(self.table_visits())) {
            found.filter(|&(task, team)| !self.is_overtaken(task, team)).inspect(|&(_, team)| rows_so_far[team] += 1);
            let Some(place) = entry.pin.clone() else { continue };
            let Some((task, team)) = found else {
                faults.push(self.why_not_found(entry, place));
                continue;
            };
            if let Some(when) = entry.pinned_to {
                match (when, start) {
                    (When::At(moment), None) => {
                        faults.push(Fault::at(place, ShopCause::DateNeedsStart { text: moment.to_string() }));
                    }
                    _ => {
                        let not_before = Some(when.minute(start));
                        requests.push(Request { task, team, position: 0, not_before, place: Some(place) });
                    }
                }
                continue;
            }
            let position = match last_pins[team] {
                Some((written, actual)) if written == entry.position => actual,
                _ if is_whole => rows_so_far[team],
                _ => entry.position,
            };
            last_pins[team] = Some((entry.position, position));
            requests.push(Request { task, team, position, not_before: None, place: Some(place) });
        }
        requests
    }

    fn why_not_found(&self, entry: &super::Entry, place: Place) -> Fault {
        let super::Entry { lot, step, team, stage, .. } = entry.clone();
        if self.lots.find(&lot).is_none() {
            Fault::at(place, ShopCause::UnknownLot { lot })
        } else if self.teams.find(&team, &stage).is_none() {
            Fault::at(place, ShopCause::UnknownTeam { team })
        } else if !step.is_empty() {
            Fault::at(place, ShopCause::UnknownStep { step })
        } else {
            Fault::at(place, ShopCause::PinIneligible { lot, team }).infeasible()
        }
    }
}
