//! The root: the open project, its keeping, and the page that the route names.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::prelude::*;

use super::browser::host;
use super::data::DataHost;
use super::header::Header;
use super::keeping::{Keeping, Unreachable, open_link, use_keeping};
use super::notices::Notices;
use super::pages;
use super::prelude::*;
use super::route::{Page, Route, use_route};
use super::words::choose_language;
use crate::state::session::{Action, Session};

/// Caching waits this long, so that it does not compete with the first plan.
const OFFLINE_DELAY_MILLISECONDS: u32 = 1500;

#[function_component]
pub fn App() -> Html {
    let store = Store::new(&use_reducer(Session::default));
    let keeping = use_keeping(&store);
    let route = use_route();
    let redraw = use_force_update();
    let ready = !store.session.id.is_empty();
    use_effect_with((), {
        let store = store.clone();
        move |_| {
            gloo::timers::callback::Timeout::new(OFFLINE_DELAY_MILLISECONDS, go_offline).forget();
            let listener = undo_keys(store);
            move || drop(listener)
        }
    });
    use_effect_with((route.clone(), ready), {
        let store = store.clone();
        move |(route, ready)| {
            if let Some((page, packed)) = route.tail.split_once('/').filter(|_| *ready && route.head == "open") {
                open_link(&store, packed);
                Route { head: page.into(), tail: String::new() }.page().go(true);
            }
        }
    });
    use_effect_with(store.session.history.refusals, |&refusals| {
        if refusals > 0 {
            notify(Notice::info(t("keeping-not-undone")));
        }
    });
    let team_only = store.floor.team_only;
    let page = if team_only { Page::Floor } else { route.page() };
    let title = t(&format!("page-{}", page.key()));
    use_effect_with(title.clone(), |title| gloo::utils::document().set_title(&format!("{title} · Lotwise")));
    let onlanguage = move |language| {
        let redraw = redraw.clone();
        spawn_local(async move {
            match choose_language(language).await {
                Ok(()) => redraw.force_update(),
                Err(fault) => notify(Notice::fault(&fault)),
            }
        });
    };
    let shown = ready && route.head != "open";
    // A floor that works to other lists has no use for a schedule.
    let has_lists = page == Page::Floor && store.floor.other_lists().is_some();
    let shows_plan = shown && !has_lists && matches!(page, Page::Schedule | Page::Floor | Page::Learning);
    html! {
        <ContextProvider<Store> context={store.clone()}><ContextProvider<Keeping> context={keeping.clone()}>
            <pages::schedule::Planner active={shows_plan}>
                // Words are looked up as components render, so a new language needs new components.
                <div key={language().tag()} class="shell">
                    if !team_only { <Header {page} {keeping} {onlanguage} /> }
                    <Unreachable />
                    if shown {
                        <main key={store.session.id.clone()} class={format!("page page-{}", page.key())}>
                            <h1 class="visually-hidden">{title}</h1>
                            if !team_only { <p class="hint purpose">{t(&format!("page-{}.about", page.key()))}</p> }
                            {pages::view(page, &route.tail)}
                            if !team_only { <DataHost /> }
                        </main>
                    }
                    <Notices />
                </div>
            </pages::schedule::Planner>
        </ContextProvider<Keeping>></ContextProvider<Store>>
    }
}

fn go_offline() {
    let offer = Closure::<dyn Fn(js_sys::Function)>::new(|switch: js_sys::Function| {
        notify(
            Notice::info(t("host-update"))
                .with_action(t("host-update.action"), move || drop(switch.call0(&JsValue::NULL))),
        );
    });
    host::go_offline(offer.into_js_value().unchecked_ref());
}

/// Ctrl+Z, and Ctrl+Y or Ctrl+Shift+Z. A text field keeps its own undo.
fn undo_keys(store: Store) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::window(), "keydown", options, move |event| {
        let Some(event) = event.dyn_ref::<KeyboardEvent>().filter(|event| event.ctrl_key() || event.meta_key()) else {
            return;
        };
        let typing = event
            .target_dyn_into::<web_sys::Element>()
            .is_some_and(|target| target.matches("textarea, input:not([type=checkbox])").unwrap_or(false));
        let action = match (event.key().to_lowercase().as_str(), event.shift_key()) {
            _ if typing || event.default_prevented() => return,
            ("z", false) => Action::Undo,
            ("z", true) | ("y", _) => Action::Redo,
            _ => return,
        };
        event.prevent_default();
        store.dispatch(action);
    })
}
