//! Undo and redo of this tab's own steps, as snapshots that share their unchanged rows.

use std::rc::Rc;

use super::Project;
use crate::tables::Area;

const MOST_STEPS: usize = 100;

#[derive(Clone, Debug, Default)]
pub struct History {
    past: Vec<Step>,
    present: Rc<Project>,
    future: Vec<Rc<Project>>,
    /// How often a step could not be taken back, because another tab had built on it.
    pub refusals: usize,
}

#[derive(Clone, Debug)]
struct Step {
    before: Rc<Project>,
    /// Once another tab has changed the project, the last state that was this tab's alone. Undo then takes back only what
    /// differs between the two.
    after: Option<Rc<Project>>,
}

impl History {
    pub fn new(present: Rc<Project>) -> Self {
        Self { present, ..Self::default() }
    }

    pub fn present(&self) -> &Rc<Project> {
        &self.present
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    /// One undo step, unless the change changes nothing.
    pub fn edit(&mut self, change: impl FnOnce(&mut Project)) {
        let before = self.present.clone();
        let whole_change = |project: &mut Project| {
            change(project);
            project.forget_gone_lots(&before);
        };
        if let Some(before) = self.amend(whole_change) {
            self.past.push(Step { before, after: None });
            self.past.drain(..self.past.len().saturating_sub(MOST_STEPS));
            self.future.clear();
        }
    }

    /// A change that is no step of its own. Gives the project as it was, if it changed.
    pub fn amend(&mut self, change: impl FnOnce(&mut Project)) -> Option<Rc<Project>> {
        let mut next = Project::clone(&self.present);
        change(&mut next);
        next.settle_floor();
        (next != *self.present).then(|| std::mem::replace(&mut self.present, Rc::new(next)))
    }

    /// Takes over what another tab has made of the project. As any edit does, one of that tab's ends redo.
    pub fn follow(&mut self, project: Rc<Project>) {
        let own = std::mem::replace(&mut self.present, project);
        if !own.without_previews().has_same_input(&self.present) {
            self.future.clear();
            self.note_last_own(own);
        }
    }

    pub fn undo(&mut self) {
        let Some(Step { before, after }) = self.past.pop() else { return };
        let restored = match after {
            Some(after) => {
                self.note_last_own(before.clone());
                self.present.changed_as(&after.without_previews(), &before.without_previews())
            }
            None => Some(Project::clone(&before)),
        };
        let Some(restored) = restored else {
            // The earlier steps lie behind this one.
            self.past.clear();
            self.refusals += 1;
            return self.present = Rc::new(Project::clone(&self.present));
        };
        let left = self.restore(&restored);
        self.future.push(left);
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.future.pop() {
            let before = self.restore(&later);
            self.past.push(Step { before, after: None });
        }
    }

    fn note_last_own(&mut self, project: Rc<Project>) {
        self.past.last_mut().into_iter().for_each(|step| _ = step.after.get_or_insert_with(|| project.clone()));
    }

    fn restore(&mut self, snapshot: &Project) -> Rc<Project> {
        let mut next = Project { floor: self.present.floor.clone(), ..snapshot.clone() };
        // What people have been given is a fact, for as long as the shop is the same.
        if next.tables.is_example(Area::Shop) == self.present.tables.is_example(Area::Shop) {
            next.plan.handed_out.clone_from(&self.present.plan.handed_out);
        }
        // Sending a plan to the floor holds it and is no step, so undo must not let it go.
        if let (Some(now), Some(then)) = (&self.present.plan.current, &snapshot.plan.current)
            && now.held
            && now.plan == then.plan
            && self.present.plan.commitments == snapshot.plan.commitments
        {
            next.plan.hold(then.plan.clone());
            next.take_preview(Area::Shop);
        }
        if next.floor.from_plant.is_some() && !self.present.is_free(Area::Plant) {
            next.take_preview(Area::Plant);
        }
        next.settle_floor();
        std::mem::replace(&mut self.present, Rc::new(next))
    }
}

impl Project {
    /// Whether the two differ only in the floor, and in what can be worked out again.
    fn has_same_input(&self, other: &Self) -> bool {
        let input = |project: &Self| {
            let mut input = Self { floor: Default::default(), ..project.clone() };
            input.plan.current.take_if(|saved| !saved.held);
            input.line.kept.take_if(|kept| kept.edited.is_none());
            input.plant.kept = None;
            input.plan.commitments.stock_book = Default::default();
            input
        };
        input(self) == input(other)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rename(history: &mut History, name: &str) {
        history.edit(|project| project.name = name.into());
    }

    #[test]
    fn undo_and_redo_walk_the_edits() {
        let mut history = History::default();
        for name in ["a", "b", "b"] {
            rename(&mut history, name);
        }
        history.undo();
        assert_eq!(history.present().name, "a");
        history.redo();
        assert_eq!(history.present().name, "b");
        history.undo();
        rename(&mut history, "c");
        assert!(!history.can_redo());
    }

    #[test]
    fn undo_does_not_let_go_of_a_plan_that_the_floor_holds() {
        let mut history = History::default();
        history.amend(|project| project.plan.current = Some(Default::default()));
        rename(&mut history, "a");
        history.amend(|project| project.plan.hold(Default::default()));
        history.undo();
        assert!(history.present().plan.current.as_ref().unwrap().held);
    }

    #[test]
    fn an_amendment_is_no_step_and_keeps_redo() {
        let mut history = History::default();
        rename(&mut history, "a");
        history.undo();
        history.amend(|project| project.name = "quiet".into());
        assert!(!history.can_undo() && history.can_redo());
    }
}
