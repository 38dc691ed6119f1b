//! Keeps the plan in step with the project: solves when the inputs change, and keeps the result.

use std::sync::Arc;

use super::example::has_no_plant;
use crate::calendar::Calendar;
use crate::fault::Faults;
use crate::jobs::plant::{Allocate, Dates, History, Report};
use crate::project::plant::{Kept, Method};
use crate::search::Budget;
use crate::state::inquiry::Inquiry;
use crate::state::planning::Work;
use crate::tables::{Area, Kind};
use crate::web::browser::time::now;
use crate::web::prelude::*;

pub struct Planning {
    pub report: Option<Rc<Report>>,
    /// The report was made from other tables or settings.
    pub is_outdated: bool,
    pub faults: Rc<Faults>,
    pub running: bool,
    pub onsolve: Callback<()>,
    pub onstop: Callback<()>,
    /// Shows the plan of a member of the population.
    pub onopen: Callback<usize>,
}

fn request(store: &Store) -> Allocate {
    let plant = &store.plant;
    let seconds = (plant.settings.method == Method::Best).then_some(plant.seconds);
    let budget = Budget { seconds, iterations: None, seed: plant.seed };
    let (tables, start) = store.plant_data();
    Allocate { tables, settings: plant.settings, start, budget, genes: None }
}

fn keep(store: &Store, inputs: &str, report: &Report) {
    let kept = Kept { inputs: inputs.into(), report: serde_json::to_string(report).unwrap_or_default() };
    store.cache(move |project| project.plant.kept = Some(Arc::new(kept)));
}

#[hook]
pub fn use_planning() -> Planning {
    let store = use_store();
    let job = use_job::<Allocate>();
    let inputs = use_memo((store.plant_data(), store.plant.settings, store.plant.seed), |_| store.plant_basis());
    let kept = use_memo(store.plant.kept.clone(), |kept| {
        let kept = kept.as_ref()?;
        Some((kept.inputs.clone(), Rc::new(serde_json::from_str::<Report>(&kept.report).ok()?)))
    });
    let fitting = kept.as_ref().as_ref().filter(|kept| kept.0 == *inputs).map(|kept| kept.1.clone());
    // The last good plan is the one that the project keeps, so the inquiry holds none.
    let inquiry = use_mut_ref(Inquiry::<()>::default);
    inquiry.borrow_mut().ask(Some(inputs.as_str()));
    let work = inquiry.borrow().work(kept.as_ref().as_ref().map(|kept| kept.0.as_str()));

    let onsolve = {
        let (store, job, inquiry) = (store.clone(), job.clone(), inquiry.clone());
        Callback::from(move |()| {
            inquiry.borrow_mut().start();
            let request = request(&store);
            if request.settings.method == Method::Best { job.start_parallel(&request) } else { job.start(&request) }
        })
    };
    use_effect_with((inputs.clone(), store.session.id.clone()), {
        let job = job.clone();
        let onsolve = onsolve.clone();
        let needs_search = work == Work::Search && !has_no_plant(&store);
        move |_| if needs_search { onsolve.emit(()) } else { job.clear() }
    });
    use_effect_with(job.version, {
        let (store, job, inquiry) = (store.clone(), job.clone(), inquiry.clone());
        move |_| {
            let is_done = job.is_latest() && job.fresh && !job.running && job.faults.is_empty();
            let Some(report) = job.report.as_deref().filter(|_| is_done) else { return };
            let Some(inputs) = inquiry.borrow_mut().finish() else { return };
            let history = History { ended: Some(now()), ..report.history.clone() };
            keep(&store, &inputs, &Report { history, ..report.clone() });
        }
    });

    let is_live = job.fresh && inquiry.borrow().is_searched();
    let current = job.report.clone().filter(|_| is_live).or(fitting);
    let onopen = {
        let (store, current) = (store.clone(), current.clone());
        Callback::from(move |shown: usize| {
            let (store, current, inputs, inquiry) = (store.clone(), current.clone(), inputs.clone(), inquiry.clone());
            spawn_local(async move {
                let Some(history) = current.map(|report| History { shown, ..report.history.clone() }) else { return };
                let genes = history.population.get(shown).map(|member| member.genes.clone());
                match ask(&Allocate { genes, ..request(&store) }).await {
                    Ok(report) if inquiry.borrow().asks(&inputs) => {
                        keep(&store, &inputs, &Report { history, ..report })
                    }
                    outcome => outcome.err().iter().flatten().map(Notice::fault).for_each(notify),
                }
            });
        })
    };
    Planning {
        is_outdated: current.is_none(),
        report: current.or_else(|| kept.as_ref().as_ref().map(|kept| kept.1.clone())).or(job.report.clone()),
        faults: job.faults.clone(),
        running: job.running,
        onsolve,
        onstop: Callback::from(move |()| job.stop()),
        onopen,
    }
}

/// The calendar, if the plant has a start date and its shifts are sound.
#[hook]
pub fn use_timing() -> (Option<Calendar>, Rc<Faults>) {
    let store = use_store();
    let job = use_job::<Dates>();
    let day_minutes = store.plant.settings.horizon.day_minutes;
    let dates = store.plant.start.map(|start| Dates {
        tables: store.tables.unmixed(Area::Plant).only(&[
            Kind::Shifts,
            Kind::Downtime,
            Kind::Overtime,
            Kind::LineShifts,
        ]),
        start,
        day_minutes,
    });
    use_effect_with(dates, {
        let job = job.clone();
        move |dates| dates.as_ref().map_or_else(|| job.clear(), |dates| job.start(dates))
    });
    (job.report.as_deref().filter(|_| job.faults.is_empty()).cloned(), job.faults.clone())
}
