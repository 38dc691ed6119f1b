//! Keeps a balance on the page: searches when the question changes, and otherwise shows the one that the project keeps.

use super::request::request;
use super::shown::Shown;
use crate::fault::Faults;
use crate::fingerprint::fingerprint;
use crate::jobs::line::{BalanceLine, Findings, Review, Survey};
use crate::line::{Balance, Goal};
use crate::project::Project;
use crate::project::line::KeptBalance;
use crate::search::Budget;
use crate::state::inquiry::Inquiry;
use crate::state::planning::Work;
use crate::tables::Area;
use crate::web::prelude::*;

#[derive(Clone, PartialEq)]
pub struct Planner {
    /// The last good balance, which stays through a fault.
    pub shown: Option<Shown>,
    /// The goal that it answers, and the request if that is still the project's.
    pub goal: Goal,
    pub request: Option<Rc<BalanceLine>>,
    pub faults: Rc<Faults>,
    pub running: bool,
    /// Whether the search was stopped before it had a balance.
    pub gave_up: bool,
    /// Whether another balance is shown in place of the search's.
    pub is_edited: bool,
    pub findings: Option<Rc<Findings>>,
    pub surveying: bool,
    pub solve: Callback<()>,
    pub stop: Callback<()>,
    /// Shows this balance in place of the search's; with None, the search's again.
    pub show: Callback<Option<Balance>>,
}

#[hook]
pub fn use_planner() -> Planner {
    let store = use_store();
    let search = use_job::<BalanceLine>();
    let review = use_job::<Review>();
    let survey = use_job::<Survey>();
    let asked = use_memo((store.tables.of(Area::Line), store.line.settings.clone()), |_| {
        request(&store).map(|request| (fingerprint(&request), Rc::new(request))).map_err(Rc::new)
    });
    let question = (*asked).clone().ok().filter(|_| !store.lacks(Area::Line));
    let inputs = question.as_ref().map(|question| question.0.clone());
    let request = question.map(|question| question.1);
    let kept = store.line.kept.clone().filter(|kept| Some(&kept.inputs) == inputs.as_ref());
    let inquiry = use_mut_ref(Inquiry::<(Shown, Goal)>::default);
    inquiry.borrow_mut().ask(inputs.as_deref());
    let work = inquiry.borrow().work(store.line.kept.as_ref().map(|kept| kept.inputs.as_str()));

    let solve = Callback::from({
        let (search, request, inquiry) = (search.clone(), request.clone(), inquiry.clone());
        let budget = Budget::seconds(store.line.settings.seconds);
        let start = kept.as_ref().map(|kept| kept.solution.balance.clone());
        move |()| {
            let Some(request) = &request else { return };
            inquiry.borrow_mut().start();
            search.start_parallel(&BalanceLine { budget, start: start.clone(), ..BalanceLine::clone(request) });
        }
    });
    use_effect_with((inputs.clone(), kept.clone()), {
        let (search, review, request, solve) = (search.clone(), review.clone(), request.clone(), solve.clone());
        move |(_, kept)| {
            search.clear();
            match request.zip(kept.clone()) {
                Some((request, KeptBalance { solution, edited, .. })) => {
                    review.start(&Review { request: BalanceLine::clone(&request), solution, edited });
                }
                None => review.clear(),
            }
            if work == Work::Search {
                solve.emit(());
            }
        }
    });
    let found = search.report.clone().filter(|_| search.fresh && inquiry.borrow().is_searched());
    let keep = found.as_ref().zip(inputs.clone()).map(|(report, inputs)| KeptBalance {
        inputs,
        solution: report.solution.clone(),
        edited: None,
    });
    use_effect_with(keep.clone().filter(|_| !search.running && search.faults.is_empty()), {
        let store = store.clone();
        move |keep| {
            let Some(keep) = keep.clone() else { return };
            // Solving again over a planner's own balance is a step that can be undone.
            let is_edit = store.line.kept.as_ref().is_some_and(|old| old.inputs == keep.inputs && old.edited.is_some());
            let change = move |project: &mut Project| project.line.kept = Some(keep);
            if is_edit { store.edit(change) } else { store.cache(change) }
        }
    });
    let own = kept.as_ref().map(|kept| kept.solution.balance.clone());
    use_effect_with((inputs.clone(), own), {
        let (survey, request) = (survey.clone(), request.clone());
        move |(_, balance)| {
            survey.clear();
            if let Some((request, balance)) = request.zip(balance.clone()) {
                survey.start(&Survey { request: BalanceLine::clone(&request), balance });
            }
        }
    });

    let reviewed = use_memo(review.version, |_| inputs.clone());
    let reviewed = review.report.clone().filter(|_| review.fresh && kept.is_some() && *reviewed == inputs);
    let goal = request.as_ref().map(|request| request.requirements.goal);
    let latest = found.clone().or(reviewed).map(Shown).zip(goal);
    let (answer, is_current) = inquiry.borrow_mut().show(latest).unzip();
    let (shown, goal) = answer.unzip();
    let is_stopped = inquiry.borrow().is_stopped();
    let base = keep.or(kept.clone());
    Planner {
        goal: goal.unwrap_or(Goal::Cycle { cycle: 1.0 }),
        request: request.filter(|_| is_current == Some(true)),
        shown,
        faults: match &*asked {
            Err(faults) => faults.clone(),
            Ok(_) if search.faults.is_empty() && !search.running => review.faults.clone(),
            Ok(_) => search.faults.clone(),
        },
        running: search.running,
        gave_up: is_stopped && base.is_none(),
        is_edited: found.is_none() && kept.is_some_and(|kept| kept.edited.is_some()),
        findings: survey.report.clone(),
        surveying: survey.running || search.running,
        solve,
        stop: Callback::from(move |()| {
            inquiry.borrow_mut().stop();
            search.stop();
        }),
        show: store.editor(move |project, edited: Option<Balance>| {
            if let Some(base) = base.clone() {
                let edited = edited.filter(|edited| *edited != base.solution.balance);
                project.line.kept = Some(KeptBalance { edited, ..base });
            }
        }),
    }
}
