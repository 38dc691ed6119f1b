//! Works a paper's small example.

use serde::{Deserialize, Serialize};

use crate::fault::Faults;
use crate::i18n::Language;
use crate::jobs::{Job, Link};
use crate::studies::Paper;
use crate::studies::lessons::{Lesson, teach};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LessonJob {
    pub paper: Paper,
    pub variant: usize,
    /// Of the names in the example.
    pub language: Language,
}

impl Job for LessonJob {
    const NAME: &'static str = "lesson";
    type Report = Lesson;

    async fn run(&self, _link: &mut impl Link<Lesson>) -> Result<Lesson, Faults> {
        teach(self.paper, self.variant, self.language)
    }
}
