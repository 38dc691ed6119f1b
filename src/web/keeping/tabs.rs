//! Keeps several tabs from overwriting each other.

use super::database::Failure;
use super::keeper::Keeper;
use crate::project::{Project, file};
use crate::state::saving::Overtaken;
use crate::state::session::{Action, Session};
use crate::web::prelude::*;

/// Another tab has saved this project. Counts that this tab has not saved join those of the other,
/// and the planner's edits go on in a copy.
pub async fn give_way(keeper: &Keeper, mine: &Rc<Session>) -> Result<(), Failure> {
    let id = &mine.id;
    let stored = keeper.connection.with(async |database| database.load(id).await).await?;
    let mut theirs = stored.and_then(|(entry, latest)| Some((entry, file::read(&latest?).ok()?)));
    if let Some((_, project)) = &mut theirs {
        keeper.complete(id, project).await?;
    }

    // Nothing is awaited from here on, so no tap can come in between.
    let open = keeper.store();
    let latest = keeper.queue.borrow_mut().forget(id).unwrap_or_else(|| mine.clone());
    let seen = keeper.seen(id);
    let is_open = open.session.id == *id;
    match (Overtaken::choose(&latest, seen.work, seen.edits, is_open, theirs.is_some()), theirs) {
        (Overtaken::LetGo, _) => {}
        (Overtaken::Follow, Some((entry, project))) => follow(keeper, entry, project),
        (Overtaken::JoinCounts, Some((entry, mut project))) => {
            keeper.see(entry, &project, seen.work, seen.edits);
            open.dispatch(Action::Join(Box::new(move |own| {
                project.floor.join(&own.floor, &seen.floor);
                *own = project;
            })));
        }
        _ => {
            let name = t_with("keeping-copy-name", &[("name", latest.project().name.as_str().into())]);
            notify(Notice::info(t_with("keeping-forked", &[("name", name.as_str().into())])));
            open.open_new(Project { name, ..Project::clone(latest.project()) });
        }
    }
    Ok(())
}

/// Takes over what another tab has saved, unless this one has changed in the meantime.
pub async fn refresh(keeper: &Keeper, id: &str) {
    let before = keeper.store().session.work;
    let stored = keeper.connection.with(async |database| database.load(id).await).await;
    let Ok(Some((entry, Some(latest)))) = stored else { return };
    let mut read = file::read(&latest);
    if let Ok(project) = &mut read
        && keeper.complete(id, project).await.is_err()
    {
        return;
    }
    let store = keeper.store();
    match read {
        _ if store.session.id != id || store.session.work != before => {}
        Ok(project) => follow(keeper, entry, project),
        Err(cause) => notify(Notice::fault(&cause.into())),
    }
}

fn follow(keeper: &Keeper, entry: super::database::Entry, project: Project) {
    let store = keeper.store();
    let own = store.without_previews();
    if (&project.tables, &project.name, &project.schedule) != (&own.tables, &own.name, &own.schedule) {
        notify(Notice::done(t("keeping-refreshed")));
    }
    keeper.show(entry, project);
}
