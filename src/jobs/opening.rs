//! The jobs that put a plan on the page before the optimiser has been downloaded. The page's own program serves them.

use super::schedule::{FirstPlanJob, ScoreJob};

catalogue!(FirstPlanJob, ScoreJob);
