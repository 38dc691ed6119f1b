//! The menu under the project's name.

use web_sys::HtmlInputElement;

use super::opening::{fresh_project, open_beside, open_text};
use super::projects::Projects;
use super::{Keeping, Protection};
use crate::link;
use crate::project::{Project, file};
use crate::web::browser::{files, time};
use crate::web::prelude::*;
use crate::web::route::Page;

/// Far above the largest tables that can be imported, and below what would exhaust the page's memory.
const MOST_FILE_BYTES: f64 = 300e6;

#[derive(Properties, PartialEq)]
pub struct ProjectMenuProps {
    pub keeping: Keeping,
    pub page: Page,
}

#[function_component]
pub fn ProjectMenu(props: &ProjectMenuProps) -> Html {
    let store = use_store();
    let listing = use_state(|| false);
    let with_store = |act: fn(&Store)| {
        let store = store.clone();
        move |()| act(&store)
    };
    let list = |open: bool| {
        let listing = listing.setter();
        move |()| listing.set(open)
    };
    let back_up = Callback::from({
        let (keeper, id) = (props.keeping.keeper.clone(), store.session.id.clone());
        move |()| keeper.back_up(&id)
    });
    let share = {
        let store = store.clone();
        let page = props.page;
        let back_up = back_up.clone();
        move |()| share(&store, page, back_up.clone())
    };
    let backup = match props.keeping.backed_up_at {
        Some(at) => t_with("keeping-backed-up", &[("when", language().moment(time::local(at)).into())]),
        None => t("keeping-never-backed-up"),
    };
    let saving = props.keeping.saving;
    if store.session.id.is_empty() {
        return Html::default();
    }

    html! {
        <div class="row project">
            <span class={classes!("save-status", saving.class())} title={format!("{backup}. {}", props.keeping.protection())}>{saving.words()}</span>
            <Menu label={if store.name.is_empty() { t("keeping-new-name") } else { store.name.clone() }}>
                <Button label={t("keeping-projects")} onclick={list(true)} />
                <Button label={t("keeping-new")} onclick={with_store(|store| open_beside(store, fresh_project()))} />
                <Button label={t("keeping-duplicate")} onclick={with_store(duplicate)} />
                <hr />
                <Button label={t("keeping-open-file")} onclick={with_store(pick_file)} />
                <Button label={t("keeping-download")} onclick={back_up} />
                <Button label={t("keeping-copy-link")} onclick={share} />
                <p class="hint">{backup}</p>
                <Protection />
            </Menu>
            if *listing { <Projects keeping={props.keeping.clone()} onclose={list(false)} /> }
        </div>
    }
}

fn duplicate(store: &Store) {
    let mut copy = Project::clone(store);
    copy.name = t_with("keeping-copy-name", &[("name", store.name.as_str().into())]);
    // It is another project to the tablets.
    if copy.floor.received.is_none() {
        copy.floor.project.clear();
    }
    store.open_new(copy);
}

fn share(project: &Project, page: Page, back_up: Callback<()>) {
    // The plant's last result is large, and is worked out again.
    let mut project = project.clone();
    project.plant.kept = None;
    let route = link::pack(&file::write(&project)).map(|packed| format!("open/{}/{packed}", page.key()));
    spawn_local(files::copy_link(route, move || back_up.emit(())));
}

fn pick_file(store: &Store) {
    let Ok(input) = gloo::utils::document().create_element("input") else { return };
    let input: HtmlInputElement = wasm_bindgen::JsCast::unchecked_into(input);
    input.set_type("file");
    input.set_accept(".json,application/json");
    let (store, source) = (store.clone(), input.clone());
    let picked = move |_: &Event| {
        let Some(picked) = source.files().and_then(|files| files.get(0)) else { return };
        spawn_local(async move {
            let text = if picked.size() > MOST_FILE_BYTES {
                None
            } else {
                gloo::file::futures::read_as_text(&gloo::file::File::from(picked)).await.ok()
            };
            open_text(&store, &text.unwrap_or_default());
        });
    };
    gloo::events::EventListener::once(&input, "change", picked).forget();
    input.click();
}
