//! Shortest augmenting paths for the assignment of lots to places.
//!
//! Each team's lots stay sorted, so a lot need only be offered the two places next to where it
//! would sort: any other is reached no dearer by shifting the lots between. That leaves two arcs
//! for each lot and team, and a path takes O(nm log n) instead of O(n²).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::shop::unrelated::Times;
use crate::sort::Sorting;

/// A team, and a place counted from its last, from 0.
type At = (u32, u32);

#[derive(Clone, Copy)]
struct Place {
    /// The lot here and its time. The last place of each team is free.
    lot: usize,
    time: f64,
    price: f64,
    /// The labels of the path being sought: its length to here, and the place it came from.
    distance: f64,
    from: Option<At>,
    settled: bool,
}

const FREE: Place = Place { lot: 0, time: -1.0, price: 0.0, distance: f64::INFINITY, from: None, settled: false };

pub struct Paths {
    /// The lots still to add, with the longest last.
    waiting: Vec<usize>,
    teams: Vec<Vec<Place>>,
    /// Where each lot last sorted on each team, which changes little from path to path.
    ranks: Vec<u32>,
    /// By the bits of the distance, which sort as it does.
    heap: BinaryHeap<Reverse<(u64, At)>>,
    /// The nearest free place found so far.
    end: (f64, At),
}

impl Paths {
    pub fn new(times: &Times) -> Self {
        let shortest: Vec<_> = (0..times.lots()).map(|lot| times.shortest(lot)).collect();
        let mut waiting: Vec<_> = (0..times.lots()).collect();
        waiting.sort_rising(|&lot| shortest[lot]);
        let teams = vec![vec![FREE]; times.teams()];
        let ranks = vec![0; times.lots() * times.teams()];
        Self { waiting, teams, ranks, heap: BinaryHeap::new(), end: (0.0, (0, 0)) }
    }

    /// The optimum for the waiting lots if every team were as fast as the fastest on each.
    pub fn bound_on_equal_teams(&self, times: &Times) -> f64 {
        let lots = self.waiting.iter().rev().enumerate();
        lots.map(|(rank, &lot)| (rank / times.teams() + 1) as f64 * times.shortest(lot)).sum()
    }

    /// Adds lots for so much work, and gives the optimal assignment once all are in.
    pub fn advance(&mut self, times: &Times, work: u64) -> Option<Vec<usize>> {
        let mut done = 0;
        while let Some(lot) = self.waiting.pop() {
            done += self.seek(times, lot) * (20 + 2 * times.teams() as u64) + times.lots() as u64;
            self.augment(times, lot);
            if done >= work {
                return None;
            }
        }
        let mut assignment = vec![0; times.lots()];
        for (team, places) in self.teams.iter().enumerate() {
            for place in &places[..places.len() - 1] {
                assignment[place.lot] = team;
            }
        }
        Some(assignment)
    }

    /// Dijkstra's search from a new lot to a free place. Gives the number of lots that it looked at.
    fn seek(&mut self, times: &Times, lot: usize) -> u64 {
        self.heap.clear();
        self.end.0 = f64::INFINITY;
        self.offer_places(times, lot, None, 0.0);
        let mut seen = 1;
        while let Some(Reverse((bits, at))) = self.heap.pop() {
            if f64::from_bits(bits) >= self.end.0 {
                break;
            }
            let place = self.place(at);
            if !std::mem::replace(&mut place.settled, true) {
                let lot = place.lot;
                let base = place.distance - f64::from(at.1 + 1) * place.time - place.price;
                self.offer_places(times, lot, Some(at), base);
                seen += 1;
            }
        }
        seen
    }

    fn offer_places(&mut self, times: &Times, lot: usize, from: Option<At>, base: f64) {
        for (team, &time) in times.of(lot).iter().enumerate().filter(|(_, time)| time.is_finite()) {
            let places = &mut self.teams[team];
            let neighbours = match from {
                Some((own, place)) if own as usize == team => [place.saturating_sub(1), place + 1],
                _ => {
                    let rank = &mut self.ranks[lot * times.teams() + team];
                    while places[*rank as usize].time > time {
                        *rank += 1;
                    }
                    while *rank > 0 && places[*rank as usize - 1].time < time {
                        *rank -= 1;
                    }
                    [rank.saturating_sub(1), *rank]
                }
            };
            for index in neighbours {
                let place = &mut places[index as usize];
                let distance = base + f64::from(index + 1) * time + place.price;
                if distance < place.distance && distance < self.end.0 && !place.settled {
                    place.distance = distance;
                    place.from = from;
                    if place.time < 0.0 {
                        self.end = (distance, (team as u32, index));
                    } else {
                        self.heap.push(Reverse((distance.abs().to_bits(), (team as u32, index))));
                    }
                }
            }
        }
    }

    /// Moves each lot on the path on by one place, and raises prices so that all stay content.
    fn augment(&mut self, times: &Times, new_lot: usize) {
        let (length, end) = self.end;
        let mut next = Some(end);
        while let Some(at) = next {
            next = self.place(at).from;
            let lot = next.map_or(new_lot, |from| self.place(from).lot);
            let place = self.place(at);
            place.lot = lot;
            place.time = times.get(lot, at.0 as usize);
        }
        self.teams[end.0 as usize].push(FREE);
        for place in self.teams.iter_mut().flatten() {
            if place.settled {
                place.price += length - place.distance;
            }
            place.distance = f64::INFINITY;
            place.settled = false;
        }
    }

    fn place(&mut self, (team, index): At) -> &mut Place {
        &mut self.teams[team as usize][index as usize]
    }
}
