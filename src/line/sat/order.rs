//! Which variable to decide next: the one most often in recent conflicts.

const ABSENT: u32 = u32::MAX;
/// What an activity keeps of its weight with each conflict.
const DECAY: f64 = 0.95;

/// A binary heap that knows where each variable is.
#[derive(Default)]
pub struct Order {
    activity: Vec<f64>,
    heap: Vec<u32>,
    place: Vec<u32>,
    /// How far a bump has grown past 1.
    growth: f64,
}

impl Order {
    pub fn grow(&mut self) {
        self.activity.push(0.0);
        self.place.push(ABSENT);
        self.restore(self.place.len() - 1);
    }

    pub fn restore(&mut self, variable: usize) {
        if self.place[variable] == ABSENT {
            self.heap.push(variable as u32);
            self.rise(self.heap.len() - 1);
        }
    }

    pub fn bump(&mut self, variable: usize) {
        self.activity[variable] += 1.0 + self.growth;
        if self.place[variable] != ABSENT {
            self.rise(self.place[variable] as usize);
        }
    }

    pub fn decay(&mut self) {
        self.growth = (1.0 + self.growth) / DECAY - 1.0;
        if self.growth > 1e100 {
            self.activity.iter_mut().for_each(|activity| *activity /= self.growth);
            self.growth = 0.0;
        }
    }

    pub fn pop(&mut self) -> Option<usize> {
        let top = *self.heap.first()? as usize;
        let last = self.heap.pop()?;
        self.place[top] = ABSENT;
        if !self.heap.is_empty() {
            let mut at = 0;
            while let Some(child) = self.greater_child(at).filter(|&child| self.is_above(self.heap[child], last)) {
                self.put(at, self.heap[child]);
                at = child;
            }
            self.put(at, last);
        }
        Some(top)
    }

    fn greater_child(&self, at: usize) -> Option<usize> {
        let left = 2 * at + 1;
        let right = 2 * at + 2;
        let first = *self.heap.get(left)?;
        Some(if self.heap.get(right).is_some_and(|&second| self.is_above(second, first)) { right } else { left })
    }

    fn rise(&mut self, mut at: usize) {
        let variable = self.heap[at];
        while at > 0 && self.is_above(variable, self.heap[(at - 1) / 2]) {
            self.put(at, self.heap[(at - 1) / 2]);
            at = (at - 1) / 2;
        }
        self.put(at, variable);
    }

    fn is_above(&self, first: u32, second: u32) -> bool {
        self.activity[first as usize] > self.activity[second as usize]
    }

    fn put(&mut self, at: usize, variable: u32) {
        self.heap[at] = variable;
        self.place[variable as usize] = at as u32;
    }
}
