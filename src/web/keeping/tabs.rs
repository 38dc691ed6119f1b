//! Keeps several tabs from overwriting each other.

use super::database::Failure;
use super::keeper::Keeper;
use crate::project::{Project, file};
use crate::web::prelude::*;
use crate::web::store::Action;

/// Another tab has saved this project. Counts that this tab has not saved join those of the other,
/// and the planner's edits go on in a copy.
pub async fn give_way(keeper: &Keeper, mine: &Store) -> Result<(), Failure> {
    let id = &mine.session.id;
    let stored = keeper.connection.with(async |database| database.load(id).await).await?;
    let theirs = stored.and_then(|(entry, [latest, _])| Some((entry, file::read(&latest?).ok()?)));

    // Nothing is awaited from here on, so no tap can come in between.
    let open = keeper.store();
    let latest = keeper.forget_waiting(id).unwrap_or_else(|| mine.clone());
    let seen = keeper.seen(id);
    let is_open = open.session.id == *id;
    let has_work = latest.session.work != seen.work;
    match theirs {
        _ if !has_work && !is_open => {}
        Some((entry, project)) if !has_work => follow(keeper, entry, project),
        Some((entry, mut project)) if is_open && latest.session.edits == seen.edits => {
            keeper.see(entry, &Rc::new(project.clone()), seen.work, seen.edits);
            open.dispatch(Action::Join(Box::new(move |own| {
                project.floor.join(&own.floor, &seen.floor);
                *own = project;
            })));
        }
        _ => {
            let name = t_with("keeping-copy-name", &[("name", latest.name.as_str().into())]);
            notify(Notice::info(t_with("keeping-forked", &[("name", name.as_str().into())])));
            open.open_new(Project { name, ..Project::clone(&latest) });
        }
    }
    Ok(())
}

/// Takes over what another tab has saved, unless this one has changed in the meantime.
pub async fn refresh(keeper: &Keeper, id: &str) {
    let before = keeper.store().session.work;
    let stored = keeper.connection.with(async |database| database.load(id).await).await;
    let Ok(Some((entry, [Some(latest), _]))) = stored else { return };
    let store = keeper.store();
    match file::read(&latest) {
        _ if store.session.id != id || store.session.work != before => {}
        Ok(project) => follow(keeper, entry, project),
        Err(cause) => notify(Notice::fault(&cause.into())),
    }
}

fn follow(keeper: &Keeper, entry: super::database::Entry, project: Project) {
    let store = keeper.store();
    if (&project.tables, &project.name, &project.schedule) != (&store.tables, &store.name, &store.schedule) {
        notify(Notice::done(t("keeping-refreshed")));
    }
    keeper.show(entry, project);
}
