//! A thing that is renamed takes with it everything that refers to it.

use std::sync::Arc;

use super::Project;
use super::plan::{PlanState, SavedPlan};
use crate::tables::shop::decisions::Commitments;
use crate::tables::{Area, Kind, Noun, Respell, Table, fold};

impl Project {
    /// An example's thing is renamed in examples' tables and in what was added to them, and the planner's own in the
    /// planner's own.
    pub fn rename(&mut self, noun: Noun, old: &str, new: &str, is_example: bool) {
        let nouns: Vec<_> = [noun].into_iter().chain(self.namesake(noun, old)).collect();
        let folded = fold(old);
        let respell = |own: Noun, name: &str| (nouns.contains(&own) && fold(name) == folded).then(|| new.to_owned());
        if self.tables.is_example(noun.area()) != is_example {
            return self.tables.respell(&respell, |table| table.example.is_some() == is_example);
        }
        for &noun in &nouns {
            let is_filed = self.tables.iter().any(|(kind, table)| {
                table.example.is_none() && noun.named_in(kind, table, |row| !table.is_typed(row)).contains(&folded)
            });
            self.names.rename(noun, old, new, is_filed && !is_example);
        }
        self.respell(&respell, is_example);
    }

    /// A step that names no team is done by the team of its own name, so the two are renamed together.
    fn namesake(&self, noun: Noun, name: &str) -> Option<Noun> {
        let routes = self.tables.get(Kind::Routes)?;
        let place = |row: usize| {
            Some(routes.cell(row, "stage")).filter(|stage| !stage.is_empty()).unwrap_or(routes.cell(row, "step"))
        };
        (0..routes.rows.len()).find(|&row| routes.cell(row, "team").is_empty() && fold(place(row)) == fold(name))?;
        let is_stage = self.tables.has_name(&[(Kind::Teams, "stage")], name);
        match noun {
            Noun::Team if !is_stage => Some(Noun::Step),
            Noun::Step if !is_stage => Some(Noun::Team),
            _ => None,
        }
    }

    /// Gives things their new names, all at once. A plan that was up to date stays so.
    pub(super) fn respell(&mut self, respell: Respell, is_example: bool) {
        let is_concerned =
            |table: &Table| table.example.is_some() == is_example || table.sources.is_empty() && is_example;
        let basis = self.basis();
        self.tables.respell(respell, is_concerned);
        let bases = (basis, self.basis());
        let PlanState { current, commitments, scenarios, promises, assumptions, handed_out, .. } = &mut self.plan;
        current.iter_mut().for_each(|saved| respell_plan(saved, respell, &bases));
        respell_commitments(commitments, respell);
        promises.iter_mut().for_each(|lot| renew(respell, Noun::Lot, lot));
        for scenario in
            scenarios.iter_mut().filter(|own| own.tables.is_example(Area::Shop) == is_example).map(Arc::make_mut)
        {
            let basis = scenario.basis();
            scenario.tables.respell(respell, is_concerned);
            let bases = (basis, scenario.basis());
            respell_plan(&mut scenario.plan, respell, &bases);
            respell_commitments(&mut scenario.commitments, respell);
            scenario.promises.iter_mut().for_each(|lot| renew(respell, Noun::Lot, lot));
        }
        for assumption in assumptions {
            assumption.post = assumption.post.respelled(respell);
            assumption.entries = assumption.entries.respelled(respell);
        }
        if let Some(outline) = handed_out.as_mut().map(|handed_out| &mut Arc::make_mut(handed_out).outline) {
            outline.lots.iter_mut().for_each(|lot| renew(respell, Noun::Lot, &mut lot.name));
            outline.steps.iter_mut().for_each(|step| renew(respell, Noun::Step, &mut step.step));
            for (team, stage) in &mut outline.teams {
                renew(respell, Noun::Team, team);
                renew(respell, Noun::Step, stage);
            }
        }
        let shelved = self.line.shelved.iter_mut().map(|line| &mut line.step);
        for step in shelved.chain([&mut self.line.step]).flatten() {
            [Noun::Style, Noun::Lot].into_iter().for_each(|noun| renew(respell, noun, &mut step.model));
            renew(respell, Noun::Step, &mut step.step);
        }
    }
}

fn renew(respell: Respell, noun: Noun, name: &mut String) {
    if let Some(new) = respell(noun, name) {
        *name = new;
    }
}

fn respell_plan(saved: &mut Arc<SavedPlan>, respell: Respell, (old_basis, new_basis): &(String, String)) {
    let saved = Arc::make_mut(saved);
    if saved.basis == *old_basis {
        saved.basis.clone_from(new_basis);
    }
    for queue in &mut saved.plan.queues {
        renew(respell, Noun::Team, &mut queue.team);
        queue.steps.iter_mut().chain([&mut queue.stage]).for_each(|step| renew(respell, Noun::Step, step));
        queue.lots.iter_mut().for_each(|lot| renew(respell, Noun::Lot, lot));
    }
}

fn respell_commitments(commitments: &mut Commitments, respell: Respell) {
    for pin in &mut commitments.pins {
        let names = [&mut pin.lot, &mut pin.step, &mut pin.team, &mut pin.stage];
        Noun::OF_WORK.into_iter().zip(names).for_each(|(noun, name)| renew(respell, noun, name));
    }
    commitments.tapped.iter_mut().for_each(|work| work.respell(respell));
    let book = &mut commitments.stock_book;
    book.counted.iter_mut().for_each(|(material, _)| renew(respell, Noun::Material, material));
    book.open.iter_mut().for_each(|lot| renew(respell, Noun::Lot, lot));
    for draw in &mut book.draws {
        renew(respell, Noun::Lot, &mut draw.lot);
        renew(respell, Noun::Step, &mut draw.step);
        renew(respell, Noun::Material, &mut draw.material);
    }
}
