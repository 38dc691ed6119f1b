//! Takes in plans and progress one by one, and asks first about any that is in doubt.

use std::cell::RefCell;
use std::collections::VecDeque;

use super::exchange::open_pasted_link;
use crate::floor::Log;
use crate::floor::clock::ClockError;
use crate::floor::file::Parcel;
use crate::progress::exchange::{Doubt, clock_doubt, doubt, take_in};
use crate::project::Project;
use crate::tables::{Names, Noun};
use crate::web::browser::host;
use crate::web::browser::time::now;
use crate::web::prelude::*;

#[derive(Clone, PartialEq)]
pub enum Way {
    /// A file or a code.
    Named(String),
    Link(String),
}

#[derive(Clone, PartialEq)]
struct Arrival {
    parcel: Rc<Parcel>,
    way: Way,
    /// The planner wants it, whichever project it is from.
    is_wanted: bool,
}

thread_local! {
    static WAITING: RefCell<VecDeque<Arrival>> = const { RefCell::new(VecDeque::new()) };
    static REDRAW: RefCell<Option<UseForceUpdateHandle>> = const { RefCell::new(None) };
}

fn change(change: impl FnOnce(&mut VecDeque<Arrival>)) {
    WAITING.with_borrow_mut(change);
    REDRAW.with_borrow(Clone::clone).inspect(|redraw| redraw.force_update());
}

pub fn arrive(parcel: Parcel, way: Way) {
    change(|waiting| waiting.push_back(Arrival { parcel: Rc::new(parcel), way, is_wanted: false }));
}

fn pass_over() {
    change(|waiting| drop(waiting.pop_front()));
}

/// Puts the first arrival back, with one question answered.
fn answer(arrival: Arrival) {
    change(|waiting| waiting.front_mut().into_iter().for_each(|first| *first = arrival.clone()));
}

/// Whether this is an iPad's or iPhone's installed app. None on any other device.
fn is_installed_on_ios() -> Option<bool> {
    let navigator = gloo::utils::window().navigator();
    js_sys::Reflect::get(&navigator, &"standalone".into()).ok()?.as_bool().filter(|_| navigator.max_touch_points() > 0)
}

#[function_component]
pub fn Arrivals() -> Html {
    let store = use_store();
    REDRAW.set(Some(use_force_update()));
    let first = WAITING.with_borrow(|waiting| waiting.front().cloned());
    let count = WAITING.with_borrow(VecDeque::len);
    let found = use_memo((first.clone(), store.session.id.clone(), count), |(first, ..)| {
        let Arrival { parcel, is_wanted, .. } = first.as_ref()?;
        if *is_wanted { clock_doubt(&store, parcel, now()) } else { doubt(&store, parcel, now()) }
    });
    // There a link opens in the browser, whose storage is not the installed app's.
    let may_be_astray = is_installed_on_ios() == Some(false) && store.floor.received.is_none();
    let link = first.as_ref().and_then(|first| match &first.way {
        Way::Link(link) if may_be_astray => Some(link.clone()),
        _ => None,
    });
    use_effect_with((first.clone().filter(|_| found.is_none() && link.is_none()), count), {
        let store = store.clone();
        move |(clear, _)| {
            clear
                .iter()
                .filter(|&clear| WAITING.with_borrow(|waiting| waiting.front() == Some(clear)))
                .for_each(|clear| take(&store, clear, None))
        }
    });
    match (first, link, &*found) {
        (Some(first), Some(link), _) => other_store(first, link),
        (Some(first), _, Some(Doubt::Clock(error))) => html! { <WrongClock arrival={first} error={error.clone()} /> },
        (Some(first), _, Some(doubt)) => other_project(&store, first, doubt),
        _ => Html::default(),
    }
}

/// With the corrections of its entries' times, if any.
fn take(store: &Store, Arrival { parcel, way, .. }: &Arrival, corrections: Option<Log>) {
    let delivery = parcel.deliver(&mut store.floor.clone());
    let file = if let Way::Named(name) = way { name.as_str() } else { "" };
    notify(match parcel.plan {
        Some(_) if delivery.outdated => Notice::info(t("floor-plan-outdated")),
        Some(_) => Notice::done(t("floor-plan-received")),
        None => Notice::done(t_with("floor-merged", &[("file", file.into()), ("count", delivery.new_entries.into())])),
    });
    let parcel = parcel.clone();
    store.record(move |project| {
        take_in(project, &parcel);
        corrections.inspect(|corrections| _ = project.floor.merge(corrections));
    });
    pass_over();
}

fn question(id: &str, text: String, answers: Html) -> Html {
    let footer = html! { <><Button label={t("common-cancel")} onclick={|()| pass_over()} />{answers}</> };
    html! { <Dialog title={t(id)} onclose={|()| pass_over()} {footer}><p>{text}</p></Dialog> }
}

fn other_project(store: &Store, arrival: Arrival, doubt: &Doubt) -> Html {
    let wanted = Arrival { is_wanted: true, ..arrival.clone() };
    let want = Callback::from(move |()| answer(wanted.clone()));
    if arrival.parcel.plan.is_none() {
        let answers = html! { <Button label={t("floor-foreign.take")} onclick={want} /> };
        return question("floor-foreign", t("floor-foreign.about"), answers);
    }
    let beside = want.reform({
        let store = store.clone();
        move |()| {
            let mut project = Project { name: t("floor-beside.name"), ..Project::default() };
            project.floor.team_only = store.floor.team_only;
            store.open_new(project);
        }
    });
    let answers = html! {
        <>
            if *doubt == Doubt::AtDesk { <Button label={t("floor-beside.here")} onclick={want} /> }
            <Button primary=true label={t("floor-beside.open")} onclick={beside} />
        </>
    };
    question(
        "floor-beside",
        if *doubt == Doubt::AtDesk { t("floor-beside.at-desk") } else { t("floor-beside.foreign") },
        answers,
    )
}

fn other_store(arrival: Arrival, link: String) -> Html {
    let copy = move |()| {
        let link = link.clone();
        spawn_local(async move {
            match host::copy_text(&link).await {
                Ok(_) => pass_over(),
                Err(_) => notify(Notice::error(t("host-link-not-copied"))),
            }
        })
    };
    let stay = move |()| answer(Arrival { way: Way::Named(String::new()), ..arrival.clone() });
    let answers = html! {
        <>
            <Button label={t("floor-astray.here")} onclick={stay} />
            <Button primary=true label={t("floor-astray.copy")} onclick={copy} />
        </>
    };
    question("floor-astray", t("floor-astray.about"), answers)
}

/// The way in for a link that would open outside the installed app.
#[function_component]
pub fn PasteLink() -> Html {
    let times = use_state(|| 0);
    let key = *times;
    let onchange = move |link: String| {
        open_pasted_link(&link);
        times.set(*times + 1);
    };
    html! { if is_installed_on_ios() == Some(true) { <TextField {key} label={t("floor-astray.paste")} value="" {onchange} /> } }
}

#[derive(Properties, PartialEq)]
struct WrongClockProps {
    arrival: Arrival,
    error: ClockError,
}

#[function_component]
fn WrongClock(WrongClockProps { arrival, error }: &WrongClockProps) -> Html {
    let store = use_store();
    let typed = use_state_eq(|| None::<f64>);
    let hours = typed.unwrap_or(error.likely_hours());
    let settle = |hours: Option<f64>| {
        let (store, arrival, error, typed) = (store.clone(), arrival.clone(), error.clone(), typed.setter());
        move |()| {
            typed.set(None);
            take(
                &store,
                &arrival,
                hours.map(|hours| error.corrected(60.0 * hours * error.minutes_ahead.signum(), now())),
            );
        }
    };
    let footer = html! {
        <>
            <Button label={t("floor-clock.keep")} onclick={settle(None)} />
            <SubmitButton primary=true label={t("floor-clock.correct")} onclick={settle(Some(hours))} />
        </>
    };
    let teams: Names =
        error.entries.versions().map(|entry| store.floor_names().name(Noun::Team, &entry.post.team)).collect();
    let args = [("teams", teams.all().join(", ").into()), ("count", error.entries.len().into())];
    let side = if error.minutes_ahead > 0.0 { "ahead" } else { "behind" };
    let typed = typed.setter();
    html! {
        <Dialog title={t("floor-clock")} onclose={|()| pass_over()} {footer}>
            <p>{t_with(&format!("floor-clock.{side}"), &args)}</p>
            <div class="controls">
                <NumberField label={t(&format!("floor-clock.hours-{side}"))} value={hours} max=1e6 onchange={move |hours| typed.set(hours)} />
            </div>
        </Dialog>
    }
}
