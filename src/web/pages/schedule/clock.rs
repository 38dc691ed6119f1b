//! Where the present moment is in a plan.

use crate::calendar::elapsed;
use crate::present::shown::Shown;
use crate::web::browser::time;

impl Shown {
    /// The minute that the clock shows. It is 0 in a plan that has no dates, or has yet to begin.
    pub fn present(&self) -> f64 {
        self.start.map_or(0.0, |start| elapsed(start, time::now()).floor().max(0.0))
    }
}
