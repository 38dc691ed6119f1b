//! The open project: one action enum, and its reducer.

use std::rc::Rc;

use crate::project::{History, Project};

type Change = Box<dyn FnOnce(&mut Project)>;

pub enum Action {
    Open {
        id: String,
        project: Rc<Project>,
    },
    /// Takes over what another tab has saved.
    Follow(Rc<Project>),
    /// Joins this tab's work to what another has saved. The result is always saved anew.
    Join(Change),
    Edit(Change),
    Record(Change),
    Cache(Change),
    Undo,
    Redo,
}

#[derive(Clone, Default)]
pub struct Session {
    /// The project's key in storage; empty until one is open.
    pub id: String,
    pub history: History,
    /// Counts the changes that could not be worked out again if they were lost.
    pub work: u64,
    /// Counts those that are the planner's own, and no facts from the floor.
    pub edits: u64,
    /// The last change came from another tab, which also does the searching that it calls for.
    pub follows: bool,
}

impl Session {
    pub fn project(&self) -> &Rc<Project> {
        self.history.present()
    }

    /// Makes one of the planner's own changes to a copy of the project.
    fn make(&self, change: Change, project: &mut Project) {
        change(project);
        project.take_touched_previews(self.project());
    }

    /// Gives itself back if the action changes nothing.
    pub fn after(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut next = Session::clone(&self);
        next.work += u64::from(!matches!(action, Action::Open { .. } | Action::Follow(_) | Action::Cache(_)));
        next.edits += u64::from(matches!(action, Action::Edit(_) | Action::Undo | Action::Redo));
        if !matches!(action, Action::Cache(_)) {
            next.follows = matches!(action, Action::Follow(_));
        }
        match action {
            Action::Open { id, mut project } => {
                // A tablet takes the identity of the project that sends it plans.
                if project.floor.project.is_empty() && project.floor.received.is_none() {
                    Rc::make_mut(&mut project).floor.project.clone_from(&id);
                }
                (next.id, next.history) = (id, History::new(project));
            }
            Action::Follow(project) => next.history.follow(project),
            Action::Join(change) => {
                let mut project = Project::clone(next.history.present());
                change(&mut project);
                project.settle_floor();
                next.history.follow(Rc::new(project));
            }
            Action::Edit(change) => next.history.edit(|project| self.make(change, project)),
            Action::Record(change) => drop(next.history.amend(|project| self.make(change, project))),
            Action::Cache(change) => drop(next.history.amend(change)),
            Action::Undo => next.history.undo(),
            Action::Redo => next.history.redo(),
        }
        if Rc::ptr_eq(next.history.present(), self.history.present()) { self } else { Rc::new(next) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rename(name: &'static str) -> Change {
        Box::new(move |project| project.name = name.into())
    }

    fn after(actions: impl IntoIterator<Item = Action>) -> Rc<Session> {
        actions.into_iter().fold(Rc::default(), Session::after)
    }

    #[test]
    fn a_result_is_no_work_and_a_count_is_no_edit() {
        let session = after([Action::Cache(rename("a")), Action::Record(rename("b")), Action::Edit(rename("c"))]);
        assert_eq!((session.work, session.edits), (2, 1));
        assert_eq!(session.after(Action::Undo).project().name, "b");
    }

    #[test]
    fn an_edit_that_changes_nothing_is_not_counted() {
        assert_eq!(after([Action::Edit(rename("a")), Action::Edit(rename("a"))]).work, 1);
    }

    #[test]
    fn a_tab_follows_another_until_its_own_next_change() {
        let session = after([Action::Follow(Rc::default()), Action::Cache(rename("a"))]);
        assert!(session.follows);
        assert!(!session.after(Action::Edit(rename("b"))).follows);
    }
}
