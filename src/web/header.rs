//! The bar at the top: pages, the project, undo, language and theme.

use super::browser::preferences;
use super::keeping::{Keeping, ProjectMenu};
use super::prelude::*;
use super::route::Page;
use crate::i18n::Language;
use crate::state::session::Action;

#[derive(Properties, PartialEq)]
pub struct HeaderProps {
    pub page: Page,
    pub keeping: Keeping,
    pub onlanguage: Callback<Language>,
}

#[function_component]
pub fn Header(props: &HeaderProps) -> Html {
    let store = use_store();
    let link = |page: Page| {
        html! { <a href={page.href()} aria-current={(page == props.page).then_some("page")}>{t(&format!("page-{}", page.key()))}</a> }
    };
    let step = |action: fn() -> Action| {
        let store = store.clone();
        move |()| store.dispatch(action())
    };
    let other = Language::ALL.into_iter().find(|&other| other != language()).unwrap_or_default();
    let history = &store.session.history;
    html! {
        <header class="top">
            <span class="brand">
                <svg viewBox="0 0 20 20" aria-hidden="true"><path d="M1 2h11v4H1zM5 8h14v4H5zM3 14h9v4H3z" /></svg>
                {"Lotwise"}
            </span>
            <nav aria-label={t("page-list")}>{for Page::ALL.map(link)}</nav>
            <div class="row tools">
                <ProjectMenu keeping={props.keeping.clone()} page={props.page} />
                <IconButton icon={Icon::Undo} label={t("common-undo")} disabled={!history.can_undo()} onclick={step(|| Action::Undo)} />
                <IconButton icon={Icon::Redo} label={t("common-redo")} disabled={!history.can_redo()} onclick={step(|| Action::Redo)} />
                <IconButton icon={Icon::Theme} label={t("common-theme")} onclick={|()| switch_theme()} />
                <button type="button" class="quiet" lang={other.tag()} onclick={props.onlanguage.reform(move |_| other)}>{t("language-other")}</button>
            </div>
        </header>
    }
}

/// `boot.js` sets the first theme, before anything is painted.
fn switch_theme() {
    let root = gloo::utils::document_element();
    let theme = if root.get_attribute("data-theme").as_deref() == Some("dark") { "light" } else { "dark" };
    let _ = root.set_attribute("data-theme", theme);
    preferences::set("theme", theme);
}
