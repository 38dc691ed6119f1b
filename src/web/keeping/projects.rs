//! The dialog that lists, renames, opens and deletes projects.

use super::Keeping;
use super::database::{Database, Entry};
use super::opening::open_stored;
use crate::web::browser::time;
use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct ProjectsProps {
    pub keeping: Keeping,
    pub onclose: Callback<()>,
}

#[function_component]
pub fn Projects(props: &ProjectsProps) -> Html {
    let store = use_store();
    let entries = use_state(Vec::<Entry>::new);
    // Deleting cannot be undone, so it takes a second click.
    let doomed = use_state(|| None::<String>);
    let keeper = props.keeping.keeper.clone();
    use_effect_with((props.keeping.saving, (*doomed).clone()), {
        let (keeper, entries) = (keeper.clone(), entries.setter());
        move |_| {
            spawn_local(async move {
                match keeper.connection.with(Database::entries).await {
                    Ok(stored) => entries.set(stored),
                    Err(_) => notify(Notice::error(t("keeping-gone"))),
                }
            })
        }
    });
    let count = entries.len();
    let marked = entries.iter().position(|entry| entry.id == store.session.id);
    let onclose = props.onclose.clone();
    let row = move |index: usize| {
        let entry = &entries[index];
        let open = {
            let (keeper, id, onclose) = (keeper.clone(), entry.id.clone(), onclose.clone());
            move |()| {
                let (keeper, id) = (keeper.clone(), id.clone());
                spawn_local(async move {
                    if open_stored(&keeper, &id).await.is_err() {
                        notify(Notice::error(t("keeping-gone")));
                    }
                });
                onclose.emit(());
            }
        };
        let sure = doomed.as_ref() == Some(&entry.id);
        let delete = {
            let (keeper, id, doomed) = (keeper.clone(), entry.id.clone(), doomed.setter());
            move |()| {
                let (keeper, id, doomed) = (keeper.clone(), id.clone(), doomed.clone());
                spawn_local(async move {
                    if sure && keeper.connection.with(async |database| database.delete(&id).await).await.is_err() {
                        notify(Notice::error(t("keeping-gone")));
                    }
                    keeper.save_all();
                    doomed.set((!sure).then_some(id));
                });
            }
        };
        let when = |at: Option<f64>| Html::from(at.map_or("–".into(), |at| language().moment(time::local(at))));
        let actions = match marked == Some(index) {
            true => t("keeping-is-open").into(),
            false => html! {
                <div class="row">
                    <Button label={t("keeping-open")} onclick={open} />
                    <Button class={classes!(sure.then_some("danger"))} label={if sure { t("keeping-delete-sure") } else { t("keeping-delete") }} onclick={delete} />
                </div>
            },
        };
        vec![entry.name.clone().into(), when(Some(entry.saved_at)), when(entry.backed_up_at), actions]
    };
    let headers =
        vec![t("keeping-column-name"), t("keeping-column-saved"), t("keeping-column-backup"), t("common-actions")];
    html! {
        <Dialog title={t("keeping-projects.title")} onclose={&props.onclose}>
            <TextField label={t("keeping-name")} value={store.name.clone()} onchange={store.editor(|project, name: String| project.name = name.trim().into())} />
            <DataTable label={t("keeping-projects.title")} {headers} {count} {row} words=4 {marked} />
            <p class="hint">{t("keeping-projects.about")}</p>
        </Dialog>
    }
}
