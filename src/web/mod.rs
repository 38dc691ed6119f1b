//! The page: Yew components, and their ties to workers, storage and the browser.

mod app;
mod browser;
mod components;
mod data;
mod header;
mod job;
mod keeping;
mod notices;
mod pages;
mod pool;
mod route;
mod store;
mod words;

/// What nearly every component needs.
mod prelude {
    pub use std::rc::Rc;

    pub use wasm_bindgen_futures::spawn_local;
    pub use yew::prelude::*;

    pub use super::components::*;
    pub use super::job::{ask, use_job};
    pub use super::notices::{Notice, notify};
    pub use super::store::{Store, use_store};
    pub use crate::present::figure::{Figure, standing};
    pub use crate::present::words::{in_minutes, language, t, t_with};
}

/// In a worker, the same program makes the first plan.
pub fn start_page() {
    if web_sys::window().is_none() {
        return crate::worker::start_opening_worker();
    }
    browser::host::report_panics();
    wasm_bindgen_futures::spawn_local(async {
        if words::restore_language().await.is_err() {
            return browser::host::say_not_loaded("the translations could not be fetched");
        }
        if let Some(root) = gloo::utils::document().get_element_by_id("app") {
            root.set_inner_html("");
            yew::Renderer::<app::App>::with_root(root).render();
        }
    });
}
