//! Which data dialog is open, and what an import does to the project.

use std::collections::BTreeSet;
use std::rc::Rc;

use jiff::civil::DateTime;

use crate::fault::{Faults, Place};
use crate::progress::catch_up::catch_up;
use crate::project::Project;
use crate::tables::import::{File, Import, Mode, Renewal, date_arrivals, date_totals, merge};
use crate::tables::{Area, Kind, Tables};

/// What the page's data bar is about.
#[derive(Clone, Default, PartialEq)]
pub struct Subject {
    pub area: Area,
    pub faults: Rc<Faults>,
    /// The tables that the faults were found in.
    pub tables: Tables,
}

pub enum Request {
    Subject(Subject),
    /// Adds files to those being previewed, with the faults of any that could not be read.
    Files(Vec<File>, Faults),
    ClosePreview,
    Grid(Option<(Kind, Place)>),
    Form(Option<Kind>),
    PasteBox(bool),
}

#[derive(Clone, Default)]
pub struct Dialogs {
    pub subject: Subject,
    pub preview: Option<(Vec<File>, Faults)>,
    pub grid: Option<(Kind, Place)>,
    pub form: Option<Kind>,
    pub paste_box: bool,
}

impl Dialogs {
    pub fn after(mut self, request: Request) -> Self {
        match request {
            Request::Subject(subject) => self.subject = subject,
            Request::Files(new, refused) => {
                let (mut files, _) = self.preview.take().unwrap_or_default();
                // A file that comes again has been mended.
                files.retain(|file| new.iter().all(|other| other.name != file.name));
                files.extend(new);
                self.preview = Some((files, refused));
                self.paste_box = false;
            }
            Request::ClosePreview => self.preview = None,
            Request::Grid(grid) => self.grid = grid,
            Request::Form(form) => self.form = form,
            Request::PasteBox(open) => self.paste_box = open,
        }
        self
    }
}

/// An import, with what the planner has chosen to do with the rows that are there already.
#[derive(Clone)]
pub struct Arrival {
    pub import: Rc<Import>,
    pub mode: Mode,
    /// Orders that were typed in, and are not to be kept.
    pub dropped: BTreeSet<String>,
    pub now: DateTime,
}

impl Arrival {
    /// The project's tables afterwards, and what became of its orders if they are replaced.
    pub fn merge_into(&self, current: &Tables) -> (Tables, Option<Renewal>) {
        let mut imported = self.import.tables.clone();
        date_arrivals(&mut imported, current, self.now);
        let mut merged = merge(current, &imported, self.mode);
        // Routes that come after their lots may show that some of those lots' columns are totals.
        if imported.get(Kind::Routes).is_some() && merged.get(Kind::Lots).is_some_and(|lots| lots.example.is_none()) {
            date_totals(Kind::Lots, merged.edit(Kind::Lots), self.now);
        }
        let renewal = (self.mode == Mode::Replace).then(|| Renewal::between(current, &self.import.tables)).flatten();
        if let Some(renewal) = &renewal {
            renewal.settle(&self.dropped, current, &mut merged);
        }
        (merged, renewal)
    }

    /// Gives the project the tables that [`Self::merge_into`] has made, and the settings that follow from them.
    pub fn settle_in(&self, project: &mut Project, merged: Tables) {
        let had_due_dates = project.has_due_dates();
        forget_examples(project, &merged);
        project.tables = merged;
        if self.import.tables.iter().any(|(kind, _)| Area::Shop.kinds().contains(&kind)) {
            catch_up(project, self.now);
        }
        // A new order book's minutes count from the plan's start.
        if self.mode == Mode::Replace && self.import.tables.get(Kind::Lots).is_some() {
            project.schedule.origin = None;
        }
        project.follow_due_dates(had_due_dates);
        if let Some(cycle) = self.import.cycle {
            project.line.aim_at(cycle);
        }
    }
}

/// What was decided for an example's rows means nothing for the planner's.
fn forget_examples(project: &mut Project, merged: &Tables) {
    for area in Area::ALL {
        if project.tables.is_example(area) && !merged.is_example(area) {
            let goal = project.schedule.goal;

            project.replace_tables(area, &Tables::default());
            project.schedule.goal = goal;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shop::Goal;
    use crate::tables::import::{Options, import};
    use crate::tables::shop::EXAMPLES;

    fn file(name: &str, text: &str) -> File {
        File { name: name.into(), bytes: text.as_bytes().to_vec().into() }
    }

    #[test]
    fn a_mended_file_takes_the_place_of_its_namesake_in_the_preview() {
        let requests = [
            Request::PasteBox(true),
            Request::Files(vec![file("a", "bad"), file("b", "")], Faults::new()),
            Request::Files(vec![file("a", "good")], Faults::new()),
        ];
        let dialogs = requests.into_iter().fold(Dialogs::default(), Dialogs::after);
        assert!(dialogs.preview.unwrap().0 == [file("b", ""), file("a", "good")]);
        assert!(!dialogs.paste_box);
    }

    #[test]
    fn an_order_book_ends_what_was_decided_for_an_example_and_sets_the_goal() {
        let mut project = Project { tables: EXAMPLES[0].tables(), ..Project::default() };
        project.plan.hold(Default::default());
        let import = Rc::new(import(&[file("lots.csv", "lot,time,due\nA,5,9")], &Options::default()));
        let arrival = Arrival { import, mode: Mode::Replace, dropped: BTreeSet::new(), now: DateTime::default() };
        let (merged, _) = arrival.merge_into(&project.tables);
        arrival.settle_in(&mut project, merged);
        assert_eq!(project.tables.iter().count(), 1);
        assert_eq!((project.plan.current, project.schedule.goal), (None, Goal::WeightedTardiness));
    }
}
