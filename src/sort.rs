//! Stable sorts that share their code.
//!
//! The standard sorts compile to several kilobytes for each closure, all of which the first plan has to download. These sort
//! positions, in one copy of that code, and then move the items.

use std::cmp::Ordering;

pub trait Sorting<T> {
    /// The smallest number first. Each item's number is worked out once.
    fn sort_rising(&mut self, number: impl FnMut(&T) -> f64);

    /// The largest number first.
    fn sort_falling(&mut self, mut number: impl FnMut(&T) -> f64) {
        self.sort_rising(|item| -number(item));
    }

    fn sort_with(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn sort_on<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.sort_with(|a, b| key(a).cmp(&key(b)));
    }
}

impl<T> Sorting<T> for [T] {
    fn sort_rising(&mut self, mut number: impl FnMut(&T) -> f64) {
        if self.len() > 1 {
            let sources = rising_positions(self.len(), &mut |at| number(&self[at]));
            rearrange(sources, &mut |a, b| self.swap(a, b));
        }
    }

    fn sort_with(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        if self.len() > 1 {
            let sources = sorted_positions(self.len(), &|a, b| compare(&self[a], &self[b]));
            rearrange(sources, &mut |a, b| self.swap(a, b));
        }
    }
}

#[inline(never)]
fn rising_positions(count: usize, number: &mut dyn FnMut(usize) -> f64) -> Vec<usize> {
    let mut numbered: Vec<_> = (0..count).map(|at| (sortable(number(at)), at)).collect();
    numbered.sort_by_key(|&(number, _)| number);
    numbered.into_iter().map(|(_, at)| at).collect()
}

/// A whole number that sorts as this one does.
#[inline]
pub fn sortable(number: f64) -> i64 {
    let bits = number.to_bits().cast_signed();
    if bits < 0 { bits ^ i64::MAX } else { bits }
}

#[inline(never)]
fn sorted_positions(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions: Vec<_> = (0..count).collect();
    positions.sort_by(|&a, &b| compare(a, b));
    positions
}

/// Brings the item at `sources[at]` to `at`, one cycle of the permutation after another.
#[inline(never)]
fn rearrange(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for first in 0..sources.len() {
        let mut at = first;
        while sources[at] != first {
            let source = std::mem::replace(&mut sources[at], at);
            swap(at, source);
            at = source;
        }
        sources[at] = at;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::Rng;

    #[test]
    fn each_sort_gives_what_the_standard_stable_sort_gives() {
        let numbers = [f64::NEG_INFINITY, -2.5, -1.0, -0.0, 0.0, 1.0, 1.5, 1e300, f64::INFINITY];
        let mut rng = Rng::new(0);
        for count in 0..60 {
            let items: Vec<_> = (0..count).map(|at| (numbers[rng.below(numbers.len())], at)).collect();
            let sorted = |sort: fn(&mut [(f64, usize)])| {
                let mut items = items.clone();
                sort(&mut items);
                items
            };
            let rising = sorted(|items| items.sort_by(|a, b| a.0.total_cmp(&b.0)));
            assert_eq!(sorted(|items| items.sort_rising(|item| item.0)), rising);
            assert_eq!(sorted(|items| items.sort_with(|a, b| a.0.total_cmp(&b.0))), rising);
            let falling = sorted(|items| items.sort_by(|a, b| b.0.total_cmp(&a.0)));
            assert_eq!(sorted(|items| items.sort_falling(|item| item.0)), falling);
            let by_key = sorted(|items| items.sort_by_key(|item| item.1 % 3));
            assert_eq!(sorted(|items| items.sort_on(|item| item.1 % 3)), by_key);
        }
    }
}
