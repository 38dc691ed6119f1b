//! The dialog that lists, renames, opens and deletes projects, and brings deleted ones back.

use super::Keeping;
use super::database::{Database, Entry};
use super::keeper::Keeper;
use super::opening::open_stored;
use crate::web::browser::time;
use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct ProjectsProps {
    pub keeping: Keeping,
    pub onclose: Callback<()>,
}

#[derive(Clone, Copy, PartialEq)]
enum Act {
    Open,
    Delete,
    BringBack,
    Erase,
}

#[function_component]
pub fn Projects(props: &ProjectsProps) -> Html {
    let store = use_store();
    let entries = use_state(Vec::<Entry>::new);
    let keeper = props.keeping.keeper.clone();
    let list = Callback::from({
        let (keeper, entries) = (keeper.clone(), entries.setter());
        move |()| {
            let (keeper, entries) = (keeper.clone(), entries.clone());
            spawn_local(async move {
                match keeper.connection.with(Database::entries).await {
                    Ok(stored) => entries.set(stored),
                    Err(_) => notify(Notice::error(t("keeping-gone"))),
                }
            })
        }
    });
    use_effect_with(props.keeping.saving, {
        let list = list.clone();
        move |_| list.emit(())
    });
    let onact = Callback::from({
        let onclose = props.onclose.clone();
        move |(act, entry): (Act, Entry)| {
            spawn_local(carry_out(keeper.clone(), act, entry, list.clone()));
            if act == Act::Open {
                onclose.emit(());
            }
        }
    });
    let (deleted, kept): (Vec<_>, Vec<_>) = entries.iter().cloned().partition(|entry| entry.deleted_at.is_some());
    let marked = kept.iter().position(|entry| entry.id == store.session.id);
    let count = deleted.len();
    html! {
        <Dialog title={t("keeping-projects.title")} onclose={&props.onclose}>
            <TextField label={t("keeping-name")} value={store.name.clone()} onchange={store.editor(|project, name: String| project.name = name.trim().into())} />
            {table(t("keeping-projects.title"), kept, marked, [(Act::Open, "keeping-open"), (Act::Delete, "keeping-delete")], &onact)}
            if count > 0 {
                <Disclosure label={t_with("keeping-deleted", &[("count", count.into())])}>
                    <p class="hint">{t("keeping-deleted.about")}</p>
                    {table(t("keeping-deleted.title"), deleted, None, [(Act::BringBack, "keeping-deleted.back"), (Act::Erase, "keeping-delete-sure")], &onact)}
                </Disclosure>
            }
            <p class="hint">{t("keeping-projects.about")}</p>
        </Dialog>
    }
}

fn table(
    label: String,
    entries: Vec<Entry>,
    marked: Option<usize>,
    acts: [(Act, &'static str); 2],
    onact: &Callback<(Act, Entry)>,
) -> Html {
    let (count, onact) = (entries.len(), onact.clone());
    let row = move |index: usize| {
        let entry = &entries[index];
        let button = |(act, id): (Act, &str)| {
            let entry = entry.clone();
            html! { <Button class={classes!((act == Act::Erase).then_some("danger"))} label={t(id)} onclick={onact.reform(move |()| (act, entry.clone()))} /> }
        };
        let when = |at: Option<f64>| Html::from(at.map_or("–".into(), |at| language().moment(time::local(at))));
        let actions = if marked == Some(index) {
            t("keeping-is-open").into()
        } else {
            html! { <div class="row">{for acts.map(button)}</div> }
        };
        vec![entry.name.clone().into(), when(Some(entry.saved_at)), when(entry.backed_up_at), actions]
    };
    let headers =
        ["keeping-column-name", "keeping-column-saved", "keeping-column-backup", "common-actions"].map(t).to_vec();
    html! { <DataTable {label} {headers} {count} {row} words=4 {marked} /> }
}

async fn carry_out(keeper: Rc<Keeper>, act: Act, entry: Entry, list: Callback<()>) {
    let change = async |database: &Database| match act {
        Act::Erase => database.erase(&entry).await,
        _ => database.mark_deleted(&entry.id, (act == Act::Delete).then(time::timestamp)).await,
    };
    let done = if act == Act::Open {
        open_stored(&keeper, &entry.id).await.map(drop)
    } else {
        keeper.connection.with(change).await
    };
    if done.is_err() {
        notify(Notice::error(t("keeping-gone")));
    }
    // There may be room now for what was refused.
    keeper.save_all();
    list.emit(());
}
