//! Lots that leave the tables take with them what was decided for them, and leave the rest of the plan alone.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::Project;
use crate::shop::Method;
use crate::tables::shop::decisions::{NamedPlan, NamedQueue};
use crate::tables::{Kind, Names, Table, Tables, fold};

/// The folded names of the lots that an edit has taken away.
struct Gone(BTreeSet<String>);

impl Gone {
    fn between((kind, key): (Kind, &str), before: &Tables, after: &Tables) -> Option<Self> {
        let (old, new) = before.get(kind).zip(after.get(kind)).filter(|(old, new)| !Arc::ptr_eq(old, new))?;
        let (old, new) = (old.cells(key), new.cells(key));
        if old.clone().eq(new.clone()) {
            return None;
        }
        let left: BTreeSet<_> = new.map(fold).collect();
        let gone: BTreeSet<_> = old.map(fold).filter(|lot| !lot.is_empty() && !left.contains(lot)).collect();
        (!gone.is_empty()).then_some(Self(gone))
    }

    fn has(&self, lot: &str) -> bool {
        self.0.contains(&fold(lot))
    }

    fn table_without(&self, table: &Table) -> Table {
        let rows = table.rows.iter().zip(table.cells("lot")).filter(|(_, lot)| !self.has(lot));
        Table { rows: rows.map(|(row, _)| row.clone()).collect(), ..table.clone() }
    }

    fn plan_without(&self, plan: &NamedPlan) -> NamedPlan {
        let shortened = |queue: &NamedQueue| {
            let mut rest = NamedQueue { team: queue.team.clone(), stage: queue.stage.clone(), ..NamedQueue::default() };
            queue.visits().filter(|visit| !self.has(visit.lot)).for_each(|visit| rest.push(visit));
            rest
        };
        NamedPlan { queues: plan.queues.iter().map(shortened).collect() }
    }

    /// Whether the tables differ in nothing but these lots' rows.
    fn is_all_between(&self, before: &Tables, after: &Tables) -> bool {
        let content = |tables: &Tables| -> Vec<_> {
            let of_table = |(kind, table): (Kind, &Arc<Table>)| {
                let rest = self.table_without(table);
                let cells: Vec<_> = rest.rows.iter().map(|row| row.cells.clone()).collect();
                (kind, rest.columns, cells)
            };
            tables.iter().map(of_table).collect()
        };
        content(before) == content(after)
    }
}

impl Project {
    /// Drops the pins, promises, rules and places of the lots that only `before` has. Their counts stay as history.
    ///
    /// If nothing else has changed the plan stays current, for a new search might delay some lots to help others.
    pub(super) fn forget_gone_lots(&mut self, before: &Self) {
        self.forget_gone_jobs(before);
        let Some(gone) = Gone::between((Kind::Lots, "lot"), &before.tables, &self.tables) else { return };
        if let Some(table) = self.tables.get(Kind::Plan).filter(|&table| before.tables.get(Kind::Plan) == Some(table)) {
            self.tables.insert(Kind::Plan, gone.table_without(table));
        }
        self.plan.promises.retain(|lot| !gone.has(lot));
        let commitments = &mut self.plan.commitments;
        commitments.pins.retain(|pin| !gone.has(&pin.lot));
        commitments.tapped.retain(|work| !gone.has(&work.lot));
        let counted = self.tables.get(Kind::Progress).into_iter().flat_map(|counts| counts.cells("lot"));
        commitments
            .gone
            .extend(counted.collect::<Names>().all().iter().map(|lot| fold(lot)).filter(|lot| gone.0.contains(lot)));

        let Some(current) = self.plan.current.clone() else { return };
        let mut saved = Arc::unwrap_or_clone(current);
        saved.plan = gone.plan_without(&saved.plan);
        // A pin that kept its old position would fall behind later work.
        self.plan.move_pins_with(&saved.plan);
        let stays_current = !saved.unfinished
            && self.schedule == before.schedule
            && (saved.held || self.schedule.method == Method::Best)
            && saved.basis == before.basis()
            && gone.is_all_between(&before.shop_tables(), &self.shop_tables());
        if stays_current {
            saved.basis = self.basis();
            saved.bound = None;
        }
        self.plan.current = Some(Arc::new(saved));
    }

    /// A rule or an allocation goes with its lot or its line, unless a file has only just brought it.
    fn forget_gone_jobs(&mut self, before: &Self) {
        for (home, key) in [(Kind::Jobs, "lot"), (Kind::Lines, "line")] {
            let Some(gone) = Gone::between((home, key), &before.tables, &self.tables) else { continue };
            for kind in [Kind::LineRules, Kind::Allocation] {
                let Some(table) = self.tables.get(kind) else { continue };
                let is_new = before.tables.get(kind) != Some(table);
                self.tables
                    .edit(kind)
                    .keep_rows(|table, row| !gone.has(table.cell(row, key)) || is_new && !table.is_typed(row));
                self.tables.drop_if_empty(kind);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use super::*;
    use crate::jobs::run;
    use crate::jobs::schedule::{ScoreJob, SolveJob};
    use crate::project::History;
    use crate::report::ScheduleReport;
    use crate::search::{Budget, Rng};
    use crate::tables::clean_csv;
    use crate::tables::shop::{EXAMPLES, example_settings};

    fn scored(project: &Project) -> ScheduleReport {
        let shop = project.scenario(String::new());
        let plan = Some(shop.plan.plan.clone());
        run(&ScoreJob { tables: shop.tables, settings: shop.settings, commitments: shop.commitments, plan }).unwrap()
    }

    fn is_current(project: &Project) -> bool {
        project.plan.current.as_ref().unwrap().basis == project.basis()
    }

    fn planned(mut project: Project) -> Project {
        let settings = project.schedule.clone();
        let job =
            SolveJob { tables: project.shop_tables(), settings, budget: Budget::iterations(1), ..SolveJob::default() };
        project.adopt(run(&job).unwrap().plan());
        project
    }

    fn edited(project: &Project, change: impl FnOnce(&mut Project)) -> Rc<Project> {
        let mut history = History::new(Rc::new(project.clone()));
        history.edit(change);
        history.present().clone()
    }

    #[test]
    fn taking_orders_from_a_pinned_plan_delays_none_of_the_rest() {
        let example = EXAMPLES.iter().find(|example| example.key == "order-book").unwrap();
        let schedule = example_settings(example, Default::default());
        let mut project = planned(Project { tables: example.tables(), schedule, ..Project::default() });
        project.plan.commitments.pins = scored(&project).pins(|operation| operation.task % 7 == 0);
        let before = scored(&project);
        for seed in 0..10 {
            let mut rng = Rng::new(seed);
            let rest = edited(&project, |project| {
                let rows = &mut project.tables.edit(Kind::Lots).rows;
                for _ in 0..5 {
                    rows.remove(rng.below(rows.len()));
                }
            });
            let after = scored(&rest);
            assert!(is_current(&rest));
            assert_eq!(after.warnings, []);
            for (lot, times) in after.lots.iter().zip(&after.lot_times) {
                let old = before.lots.iter().position(|old| old.name == lot.name).unwrap();
                assert!(times.completion <= before.lot_times[old].completion + 1e-6, "seed {seed}: {}", lot.name);
            }
        }
    }

    #[test]
    fn a_gone_lot_takes_its_plan_row_and_promise_and_other_changes_still_ask_for_a_new_plan() {
        let files = [(Kind::Lots, "lot,time\na,1\nb,2"), (Kind::Plan, "lot,team,position\na,1,1\nb,1,2")];
        let tables = files.into_iter().map(|(kind, text)| (kind, clean_csv(kind, text))).collect();
        let mut project = planned(Project { tables, ..Project::default() });
        project.plan.promises = vec!["a".into(), "b".into()];
        let rest =
            edited(&project, |project| project.tables.insert(Kind::Lots, clean_csv(Kind::Lots, "lot,time\nB,3")));
        assert_eq!(rest.tables.get(Kind::Plan).unwrap().cells("lot").collect::<Vec<_>>(), ["b"]);
        assert_eq!(rest.plan.promises, ["b"]);
        assert!(!is_current(&rest));
    }
}
