//! Opens projects from storage, files and links. Nothing here overwrites a project.

use super::database::{Database, Entry, Failure};
use super::keeper::Keeper;
use crate::fault::Fault;
use crate::link;
use crate::project::Project;
use crate::project::file::{self, FileCause};
use crate::state::session::Action;
use crate::web::browser::{files, preferences, time};
use crate::web::prelude::*;

/// A deleted project can be brought back for 30 days.
const KEPT_MILLISECONDS: f64 = 30.0 * 86_400_000.0;

pub fn fresh_project() -> Project {
    Project { name: t("keeping-new-name"), ..Project::default() }
}

/// The project last used in this tab or in any, or else a new one. Storage that cannot be read is not taken for empty.
pub async fn open_last(keeper: Rc<Keeper>) {
    keeper.set_unreachable(false);
    let opened = async {
        let mut entries = keeper.connection.with(Database::entries).await?;
        let is_expired = |entry: &&Entry| entry.deleted_at.is_some_and(|at| time::timestamp() - at > KEPT_MILLISECONDS);
        for entry in entries.iter().filter(is_expired) {
            let _ = keeper.connection.with(async |database| database.erase(entry).await).await;
        }
        entries.retain(|entry| entry.deleted_at.is_none());
        let last = preferences::get_for_tab("project");
        match entries.iter().find(|entry| Some(&entry.id) == last.as_ref()).or(entries.first()) {
            Some(entry) => open_stored(&keeper, &entry.id).await,
            None => Ok(false),
        }
    };
    match opened.await {
        Ok(true) => {}
        Ok(false) => keeper.store().open_new(fresh_project()),
        Err(_) => keeper.set_unreachable(true),
    }
}

/// Opens a new project, which takes the last one's place only once there is work in it.
pub fn go_on_without(keeper: &Keeper) {
    keeper.stands_in.set(true);
    keeper.set_unreachable(false);
    keeper.store().open_new(Project { name: t("keeping-stand-in-name"), ..Project::default() });
}

/// Gives whether a project was opened. A record that is damaged or too new is left as it is.
pub async fn open_stored(keeper: &Keeper, id: &str) -> Result<bool, Failure> {
    if let Some(project) = keeper.unsaved(id) {
        keeper.store().dispatch(Action::Open { id: id.into(), project });
        return Ok(true);
    }
    let stored = keeper.connection.with(async |database| database.load(id).await).await?;
    let Some((entry, latest)) = stored else {
        notify(Notice::error(t("keeping-gone")));
        return Ok(false);
    };
    let latest = latest.unwrap_or_default();
    let args = [("name", entry.name.as_str().into())];
    let (text, mut recovered) = match file::read(&latest) {
        // Without its entry there is no telling which of the two files is the later.
        Ok(mut project) if entry.revision > 0 => {
            keeper.complete(id, &mut project).await?;
            keeper.show(entry, project);
            return Ok(true);
        }
        Err(FileCause::Newer { .. }) => (t_with("keeping-newer", &args), None),
        read => match earlier(keeper, &entry).await.or(read.ok()) {
            Some(project) => (t_with("keeping-recovered", &args), Some(project)),
            None => (t_with("keeping-damaged", &args), None),
        },
    };
    if let Some(project) = &mut recovered {
        keeper.complete(id, project).await?;
    }
    let download =
        move || files::download(&files::file_name(&entry.name, "lotwise.json"), "application/json", latest.as_bytes());
    notify(Notice::error(text).with_action(t("keeping-download-record"), download));
    Ok(recovered.map(|project| keeper.store().open_new(project)).is_some())
}

async fn earlier(keeper: &Keeper, entry: &Entry) -> Option<Project> {
    file::read(&keeper.connection.with(async |database| database.earlier(entry).await).await.ok()??).ok()
}

/// Opens the text of a project file as a new project.
pub fn open_text(store: &Store, text: &str) {
    open(store, file::read(text).map_err(Fault::from));
}

pub fn open_link(store: &Store, packed: &str) {
    open(store, link::unpack(packed).and_then(|text| Ok(file::read(&text)?)));
}

fn open(store: &Store, project: Result<Project, Fault>) {
    match project {
        Ok(project) => open_beside(store, project),
        Err(fault) => notify(Notice::fault(&fault)),
    }
}

/// Opens a new project, and says that the others are unchanged.
pub fn open_beside(store: &Store, project: Project) {
    notify(Notice::done(t_with("keeping-opened", &[("name", project.name.as_str().into())])));
    store.open_new(project);
}

/// Numbers a new project whose name another one has.
pub async fn tell_apart(keeper: Rc<Keeper>, id: String) {
    if id.is_empty() || keeper.seen(&id).entry.revision > 0 {
        return;
    }
    let entries = keeper.connection.with(Database::entries).await.unwrap_or_default();
    let store = keeper.store();
    let is_free =
        |name: &String| entries.iter().all(|entry| entry.id == id || entry.deleted_at.is_some() || entry.name != *name);
    if store.session.id == id && !is_free(&store.name) {
        let name = (2..).map(|number| format!("{} {number}", store.name)).find(is_free).unwrap_or_default();
        store.cache(move |project| project.name = name);
    }
}
