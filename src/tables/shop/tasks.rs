//! Makes each lot's tasks: one for each step of its route, or with no route, for each stage that has a time for it.

use std::collections::{BTreeSet, HashMap};

use super::lots::{LotNames, read_order};
use super::materials::{Bills, Item};
use super::modes::{Lack, Modes, Site, Timing};
use super::parts::{Splitting, with_spares};
use super::resources::Resources;
use super::routes::{Routes, Step, read_steps};
use super::teams::TeamNames;
use super::times::Times;
use super::{ShopCause, column_place, some_of};
use crate::fault::{Fault, Faults};
use crate::shop::{ByLot, ByTask, Lot, LotId, Mode, Pace, Take, Task, TaskId};
use crate::tables::{Kind, Names, Reader, Record, fold};

/// More would not fit in a browser's memory.
const MOST_MODES: usize = 25_000_000;

/// What the tasks are made from.
pub struct Sources<'a> {
    pub reader: &'a Reader<'a>,
    /// Each lot's row, and what that says of time.
    pub records: &'a [Record<'a>],
    pub timings: &'a ByLot<Option<Timing>>,
    pub lots: &'a ByLot<Lot>,
    pub names: &'a LotNames,
    pub teams: &'a TeamNames,
    pub routes: &'a Routes<'a>,
    pub bills: &'a Bills<'a>,
    pub has_curves: bool,
    pub curves_carry_over: bool,
    /// The lots that need no tasks: they are over, and nothing has been counted of them.
    pub is_unwanted: &'a ByLot<bool>,
}

#[derive(Default)]
pub struct StepNames {
    /// A step that no route names has an empty name.
    pub names: Names,
    pub of_task: ByTask<usize>,
    /// The tasks that the planner has pinned to a date, in their order, each with its minute.
    pub pinned_dates: Vec<(usize, f64)>,
}

struct Builder<'a, 'm> {
    sources: &'a Sources<'a>,
    modes: &'a mut Modes<'m>,
    tasks: ByTask<Task>,
    splittings: ByTask<Splitting<'a>>,
    steps: StepNames,
    /// By product and step.
    skills: HashMap<(usize, usize), usize>,
    /// For each stage, the lots with no route that no team of it has a time for.
    skipping: Vec<Vec<LotId>>,
    /// The rows of steps and of bills, and the models, that have already been told of.
    told_items: BTreeSet<usize>,
    told_rows: BTreeSet<usize>,
    told_models: BTreeSet<String>,
}

/// Faults are left in the reader, and the tasks must then not be used.
pub fn read(
    sources: &Sources,
    modes: &mut Modes,
    resources: &mut Resources,
    mut left_out: Names,
    warnings: &mut Faults,
) -> (ByTask<Task>, StepNames) {
    let Sources { reader, records, names, teams, routes, .. } = *sources;
    let times = Times::read(reader, names, teams, &mut left_out);
    let used = routes.all.iter().zip(routes.used());
    let steps: Vec<_> = used
        .map(|(rows, is_used)| read_steps(Some(rows).filter(|_| is_used)?, teams, resources, &mut left_out))
        .collect();
    let Some((after, order)) = read_order(records, names) else { return Default::default() };
    let mut builder = Builder {
        sources,
        modes,
        tasks: ByTask::new(),
        splittings: ByTask::new(),
        steps: StepNames::default(),
        skills: HashMap::new(),
        skipping: vec![Vec::new(); teams.members.len()],
        told_items: BTreeSet::new(),
        told_rows: BTreeSet::new(),
        told_models: BTreeSet::new(),
    };
    let mut last_tasks: ByLot<Vec<TaskId>> = vec![Vec::new(); after.len()].into();
    let mut mode_count = 0;
    for lot in order {
        let first = builder.tasks.len();
        if sources.is_unwanted[lot] {
            continue;
        }
        let added = match routes.of_lot[lot] {
            Some(route) => steps[route].as_ref().map_or(Ok(()), |steps| builder.add_route(lot, steps)),
            None => builder.add_stages(lot, &times),
        };
        if let Err((key, cause)) = added.and_then(|()| builder.add_bill(lot, first)) {
            builder.tell(lot, key, cause);
        }
        if names.is_over[lot] && builder.tasks.raw[first..].iter().any(|task| task.modes.is_empty()) {
            builder.tasks.truncate(first);
            builder.splittings.truncate(first);
            builder.steps.of_task.truncate(first);
        }
        let of_lot = Splitting::read(&records[lot.index()]);
        builder.splittings.raw[first..].iter_mut().for_each(|of_step| *of_step = of_step.or(of_lot));
        let own = &mut builder.tasks.raw[first..];
        let awaited: BTreeSet<_> = own.iter().flat_map(|task| task.after.iter().copied()).collect();
        last_tasks[lot] = (first..first + own.len()).map(TaskId::from).filter(|task| !awaited.contains(task)).collect();
        for task in own {
            mode_count += task.modes.len();
            if task.after.is_empty() {
                task.after.extend(after[lot].iter().flat_map(|&other| &last_tasks[other]));
            }
        }
        if mode_count > MOST_MODES {
            reader.report(Fault::new(ShopCause::TooLarge { lots: after.len(), teams: teams.names.len() }));
            break;
        }
    }
    builder.warn(&times, &left_out, warnings);
    let Builder { tasks, splittings, mut steps, .. } = builder;
    (with_spares(tasks, &splittings, (sources.lots, names), &mut steps, warnings), steps)
}

/// Rows of one material add up.
fn add_take(takes: &mut Vec<Take>, take: Take) {
    match takes.iter_mut().find(|other| other.material == take.material) {
        Some(other) => other.per_piece += take.per_piece,
        None => takes.push(take),
    }
}

/// A column of the lot's own row, and what is wrong there.
type LotFault = (&'static str, ShopCause);

impl<'a> Builder<'a, '_> {
    fn add_route(&mut self, lot: LotId, steps: &[Step<'a>]) -> Result<(), LotFault> {
        let first = self.tasks.len();
        let lot_name = || self.sources.names.name(lot).to_string();
        for step in steps {
            let own_timing = self.sources.timings[lot];
            let offers = step.places.iter().map(|(site, row)| (site.clone(), row.timing.or(own_timing)));
            let modes = self.modes_of(lot, offers)?;
            let record = step.first_row.record;
            if modes.is_empty() && !self.sources.names.is_over[lot] && self.told_rows.insert(record.index) {
                record.fault("time", ShopCause::StepWithoutTime { lot: lot_name() });
            }
            let quantity = self.sources.lots[lot].quantity;
            if step.batch.is_some() && quantity.is_none() {
                return Err(("quantity", ShopCause::PiecesNeedQuantity { lot: lot_name() }));
            }
            let after = step.after.iter().map(|before| TaskId::from(first + before)).collect();
            let batch = step.batch.filter(|&size| Some(size) < quantity);
            let task = self.add(Task { lot, after, wait: step.wait, batch, modes, ..Task::default() }, step.name);
            self.splittings[task] = step.splitting;
        }
        Ok(())
    }

    fn add_stages(&mut self, lot: LotId, times: &Times) -> Result<(), LotFault> {
        let rows = times.of(lot);
        let own_timing = self.sources.timings[lot];
        let mut before = None;
        for (stage, members) in self.sources.teams.members.iter().enumerate() {
            let timing = |team| rows.on(team, stage).map(|time| Timing { time, per_piece: None }).or(own_timing);
            let modes = self
                .modes_of(lot, members.iter().map(|&team| (Site { team, stage, ..Site::default() }, timing(team))))?;
            if modes.is_empty() {
                self.skipping[stage].push(lot);
            } else {
                before =
                    Some(self.add(Task { lot, after: before.into_iter().collect(), modes, ..Task::default() }, ""));
            }
        }
        before.map(drop).ok_or_else(|| self.why_no_team(lot))
    }

    /// Each material goes to the step that its row names, by the step's name or its stage's, or else to the first.
    fn add_bill(&mut self, lot: LotId, first: usize) -> Result<(), LotFault> {
        let Sources { bills, names, lots, teams, .. } = *self.sources;
        for Item { record, take } in bills.of(lot, names) {
            if lots[lot].quantity.is_none() {
                return Err(("quantity", ShopCause::PiecesNeedQuantity { lot: names.name(lot).into() }));
            }
            let route = || (first..self.tasks.len()).map(TaskId::from);
            let at_step =
                |name: &str| route().find(|&task| Some(self.steps.of_task[task]) == self.steps.names.find(name));
            let stage_of =
                |task: TaskId| Some(self.modes.standards[self.tasks[task].modes.first()?.standard as usize].stage);
            let at_stage = |name: &str| {
                teams.stages.find(name).and_then(|stage| route().find(|&task| stage_of(task) == Some(stage)))
            };
            let step = record.text("step");
            match step.map_or(route().next(), |name| at_step(name).or_else(|| at_stage(name))) {
                Some(task) => add_take(&mut self.tasks[task].takes, *take),
                None if route().next().is_some() && self.told_items.insert(record.index) => {
                    let step = step.unwrap_or_default().into();
                    record.fault("step", ShopCause::StepNotOnRoute { step, lot: names.name(lot).into() });
                }
                None => {}
            }
        }
        Ok(())
    }

    fn modes_of(
        &mut self,
        lot: LotId,
        offers: impl ExactSizeIterator<Item = (Site, Option<Timing>)>,
    ) -> Result<Vec<Mode>, LotFault> {
        let mut modes = Vec::with_capacity(offers.len());
        for (site, timing) in offers {
            match self.modes.mode(lot, &site, timing) {
                Ok(mode) => modes.push(mode),
                Err(Lack::Time) => {}
                Err(Lack::Cell(key, cause)) => return Err((key, cause)),
            }
        }
        modes.shrink_to_fit();
        Ok(modes)
    }

    fn add(&mut self, mut task: Task, step: &str) -> TaskId {
        let step = self.steps.names.add(step);
        let next_skill = self.skills.len();
        let is_on_curve = |mode: &Mode| matches!(self.modes.standards[mode.standard as usize].pace, Pace::Curve(_));
        let carries_over = self.sources.curves_carry_over || !task.modes.iter().any(is_on_curve);
        let product = self.sources.names.product_of[task.lot].filter(|_| carries_over);
        task.skill = product.map(|product| *self.skills.entry((product, step)).or_insert(next_skill));
        self.steps.of_task.push(step);
        self.splittings.push(Splitting::default());
        self.tasks.push_and_get_key(task)
    }

    fn why_no_team(&self, id: LotId) -> LotFault {
        let Sources { names, routes, has_curves, .. } = *self.sources;
        let lot = names.name(id).into();
        match (names.family(id), names.model_of[id].clone()) {
            (_, Some(model)) if !routes.all.is_empty() => ("model", ShopCause::ModelWithoutRoute { lot, model }),
            (_, None) if !routes.all.is_empty() => ("model", ShopCause::LotWithoutRoute { lot }),
            (Some(family), _) if has_curves => ("family", ShopCause::UnknownFamily { lot, family: family.into() }),
            (None, Some(model)) if has_curves => ("model", ShopCause::UnknownModel { lot, model }),
            _ => (if has_curves { "family" } else { "time" }, ShopCause::NoTeam { lot }),
        }
    }

    /// Unless it follows from a fault that has been told.
    fn tell(&mut self, lot: LotId, key: &str, cause: ShopCause) {
        let record = &self.sources.records[lot.index()];
        let is_news = match &cause {
            _ if self.sources.names.is_over[lot] => false,
            ShopCause::NoQuantity { .. } | ShopCause::PiecesNeedQuantity { .. } => record.text("quantity").is_none(),
            ShopCause::ModelWithoutRoute { model, .. } => self.told_models.insert(fold(model)),
            _ => true,
        };
        if is_news {
            record.fault(key, cause);
        }
    }

    fn warn(&self, times: &Times, left_out: &Names, warnings: &mut Faults) {
        let Sources { reader, names, teams, routes, .. } = *self.sources;
        let at = |kind: Kind, cause: ShopCause| Fault::at(column_place(reader.tables(), kind, None), cause);
        let some_lots = |lots: &[LotId]| some_of(lots.iter().map(|&lot| names.name(lot)));
        if let all @ [_, ..] = left_out.all() {
            let teams = some_of(all.iter().map(String::as_str));
            warnings.push(at(Kind::Teams, ShopCause::TeamsLeftOut { count: all.len(), teams }));
        }
        for (lots, stage) in self.skipping.iter().zip(teams.stages.all()).filter(|(lots, _)| !lots.is_empty()) {
            warnings.push(Fault::new(ShopCause::StageSkipped {
                count: lots.len(),
                lots: some_lots(lots),
                stage: stage.clone(),
            }));
        }
        let overruled: Vec<_> =
            routes.of_lot.keys().filter(|&lot| routes.of_lot[lot].is_some() && !times.of(lot).is_empty()).collect();
        if !overruled.is_empty() {
            warnings
                .push(at(Kind::Times, ShopCause::TimesLeftOut { count: overruled.len(), lots: some_lots(&overruled) }));
        }
        if !self.modes.ramps.is_empty() && self.modes.ramps.used.is_empty() {
            warnings.push(at(Kind::Ramps, ShopCause::RampsUnused));
        }
    }
}
