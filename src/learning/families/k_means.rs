//! Lloyd's k-means, from the spread-out starts of Arthur and Vassilvitskii's k-means++.

use super::profiles::{Profiles, distance, nearest};
use crate::search::Rng;
use crate::sort::Sorting;

const MOST_ROUNDS: usize = 50;

/// Each model's family in the tightest of several tries. None if fewer than `count` models differ.
pub fn cluster(profiles: &Profiles, count: usize, rng: &mut Rng) -> Option<Vec<usize>> {
    let tries = (200_000 / (profiles.rows.len() * profiles.dimensions()).max(1)).clamp(3, 40);
    let settled = (0..tries).filter_map(|_| settle(profiles, spread_out(profiles, count, rng)?));
    let (_, families) = settled.min_by(|a, b| a.0.total_cmp(&b.0))?;

    let centres = profiles.centres(families.iter().copied().map(Some), count);
    let level = |family: usize| centres[family].iter().flatten().sum::<f64>();
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_with(|&a, &b| level(a).total_cmp(&level(b)));
    families.iter().map(|family| order.iter().position(|other| other == family)).collect()
}

/// Draws each next centre with a chance that grows with its squared distance from those drawn.
fn spread_out(profiles: &Profiles, count: usize, rng: &mut Rng) -> Option<Vec<Option<Vec<f64>>>> {
    let rows = &profiles.rows;
    let mut centre = rows.get(rng.below(rows.len()))?;
    let mut centres = vec![Some(centre.clone())];
    let mut gaps = vec![f64::INFINITY; rows.len()];
    while centres.len() < count {
        gaps.iter_mut().zip(rows).for_each(|(gap, row)| *gap = gap.min(distance(row, centre)));
        let mut left = rng.unit() * gaps.iter().sum::<f64>();
        centre = &rows[gaps.iter().position(|gap| {
            left -= gap;
            left < 0.0
        })?];
        centres.push(Some(centre.clone()));
    }
    Some(centres)
}

/// The sum of squares within families, and the families. None if one ends up empty.
fn settle(profiles: &Profiles, mut centres: Vec<Option<Vec<f64>>>) -> Option<(f64, Vec<usize>)> {
    let mut held = (f64::INFINITY, Vec::new());
    for _ in 0..MOST_ROUNDS {
        let (families, gaps): (Vec<usize>, Vec<f64>) = profiles.rows.iter().map(|row| nearest(&centres, row)).unzip();
        centres = profiles.centres(families.iter().copied().map(Some), centres.len());
        let unchanged = families == held.1;
        held = (gaps.iter().sum(), families);
        if unchanged {
            break;
        }
    }
    centres.iter().all(Option::is_some).then_some(held)
}
