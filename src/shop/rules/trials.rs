//! Runs a list of rules, a little at a time.

use std::collections::VecDeque;

use super::dispatch::Dispatcher;
use super::plan_by;
use crate::search::Rng;
use crate::shop::{LookAhead, Method, Plan, Shop};

const K1: [f64; 9] = [2.0, 4.0, 0.5, 1.0, 3.0, 1.5, 6.0, 10.0, 0.2];
const K2: [f64; 6] = [0.3, 0.1, 0.6, 1.0, 0.03, 2.0];
const K3: [f64; 4] = [0.1, 0.4, 0.02, 1.0];

pub struct Trials<'a> {
    shop: &'a Shop,
    left: VecDeque<(Method, LookAhead)>,
    under_way: Option<Dispatcher<'a>>,
}

impl<'a> Trials<'a> {
    /// Each method with the look-ahead as given, and then, if that says so, with the whole grid.
    pub fn new(shop: &'a Shop, methods: &[Method], given: LookAhead) -> Self {
        let mut left: VecDeque<_> = methods.iter().map(|&method| (method, given)).collect();
        let mut grid = Vec::new();
        for &method in methods.iter().filter(|method| method.is_atc() && given.search) {
            let has_setup = !matches!(method, Method::Atc | Method::Atctc) && shop.has_setups();
            let has_release = matches!(method, Method::Atcsr | Method::Matcsr | Method::Atcssr)
                && (shop.has_releases() || !shop.is_one_stage());
            for &k3 in if has_release { &K3[..] } else { std::slice::from_ref(&given.k3) } {
                for &k2 in if has_setup { &K2[..] } else { std::slice::from_ref(&given.k2) } {
                    grid.extend(K1.map(|k1| (method, LookAhead { k1, k2, k3, ..given })));
                }
            }
        }
        // In any order but that of the loops, a search that is cut short has still seen all of its range.
        Rng::new(0).shuffle(&mut grid);
        left.extend(grid);
        Self { shop, left, under_way: None }
    }

    pub fn finished(&self) -> bool {
        self.left.is_empty()
    }

    /// Spends effort, counted in lots looked at, until it has a plan or none is left.
    pub fn next(&mut self, effort: &mut u64) -> Option<(Plan, LookAhead)> {
        let &(method, look_ahead) = self.left.front().filter(|_| *effort > 0)?;
        if self.under_way.is_none() {
            let modes: usize = self.shop.tasks.iter().map(|task| task.modes.len()).sum();
            *effort = effort.saturating_sub(modes as u64 / 2);
        }
        let plan = if method.is_dispatching() {
            self.under_way.get_or_insert_with(|| Dispatcher::new(self.shop, method, look_ahead)).advance(effort)?
        } else {
            plan_by(self.shop, method, &look_ahead)
        };
        self.under_way = None;
        self.left.pop_front();
        Some((plan, look_ahead))
    }
}
