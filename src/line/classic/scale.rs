//! Lower bounds that weigh the tasks: no station holds more than a known weight.

/// A scale whose bound is under this share of the plain one seldom overtakes it as tasks are placed.
const PROMISING: f64 = 0.85;

/// A dual feasible function (Fekete and Schepers, 2001), applied to every task.
#[derive(Clone, PartialEq)]
pub struct Scale {
    pub weight: Vec<i64>,
    pub capacity: i64,
}

impl Scale {
    pub fn stations(&self) -> usize {
        stations_for(self.weight.iter().sum(), self.capacity)
    }

    fn fraction(&self) -> f64 {
        self.weight.iter().sum::<i64>() as f64 / self.capacity as f64
    }
}

pub fn stations_for(work: i64, capacity: i64) -> usize {
    ((work + capacity - 1) / capacity) as usize
}

/// The two strongest of the classic ways to weigh these times, leaving out those far weaker than the times themselves.
pub fn strongest(time: &[i64], cycle: i64) -> Vec<Scale> {
    let scale = |capacity: i64, weigh: &dyn Fn(i64) -> i64| Scale {
        weight: time.iter().map(|&time| weigh(time)).collect(),
        capacity,
    };
    // With 2 and 3 parts, these are the bounds known as LB2 and LB3.
    let in_parts = |parts: i64| {
        scale(parts * (parts - 1), &|time| match time * parts {
            whole if whole % cycle == 0 => whole / cycle * (parts - 1),
            other => other / cycle * parts,
        })
    };
    // Martello and Toth: tasks under `small` are free, and those that leave less than `small` fill a station.
    let without = |small: i64| {
        scale(cycle, &|time| match time {
            _ if time > cycle - small => cycle,
            _ if time < small => 0,
            _ => time,
        })
    };
    let mut smalls: Vec<i64> = time.iter().map(|&time| cycle - time + 1).filter(|&small| 2 * small <= cycle).collect();
    smalls.sort_unstable();
    smalls.dedup();
    let thresholds = smalls.iter().step_by(smalls.len() / 64 + 1).map(|&small| without(small));
    let best_threshold = thresholds.max_by(|a, b| a.fraction().total_cmp(&b.fraction()));
    let plain = time.iter().sum::<i64>() as f64 / cycle as f64;
    let mut scales: Vec<_> = (2..=8).map(in_parts).chain(best_threshold).collect();
    scales.retain(|scale| scale.fraction() > PROMISING * plain);
    scales.sort_by(|a, b| b.fraction().total_cmp(&a.fraction()));
    scales.truncate(2);
    scales
}

/// Lengthens each long task by the time that no other tasks could fill beside it. The same loads fit as before.
pub fn raise(time: &[i64], cycle: i64) -> Vec<i64> {
    let mut time = time.to_vec();
    for task in 0..time.len() {
        let room = cycle - time[task];
        if 2 * room >= cycle {
            continue;
        }
        let mut sum = 0;
        let mut largest = 0;
        let mut least = cycle;
        let mut second = cycle;
        for &other in time.iter().filter(|&&other| other <= room) {
            sum += other;
            largest = largest.max(other);
            (least, second) = (least.min(other), second.min(least.max(other)));
        }
        time[task] = cycle - if least + second > room { largest } else { sum.min(room) };
    }
    time
}
