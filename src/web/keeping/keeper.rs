//! Saves the open project on every change.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::sync::Arc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use gloo::timers::future::TimeoutFuture;
use wasm_bindgen::JsCast;
use web_sys::{BroadcastChannel, MessageEvent};

use super::connection::Connection;
use super::database::{Access, Entry, Failure};
use super::{opening, tabs};
use crate::floor::{FloorState, Volume};
use crate::project::{Project, file};
use crate::state::saving::{SaveQueue, Saving};
use crate::state::session::{Action, Session};
use crate::web::browser::{files, host, preferences, time};
use crate::web::notices::dismiss;
use crate::web::prelude::*;

/// A refused save is tried again after this long, even if nothing more changes.
const RETRY_MILLISECONDS: u32 = 10_000;
/// Lets a change, and the new figures that follow from it, be painted first. A count does not wait.
const SAVE_DELAY_MILLISECONDS: u32 = 120;

/// A project as this tab last read or wrote it.
#[derive(Clone, Default)]
pub(super) struct Seen {
    pub entry: Entry,
    /// What is in storage. It is kept only for the project seen last.
    stored: Option<Rc<Project>>,
    pub floor: FloorState,
    /// The session's counts at the time.
    pub work: u64,
    pub edits: u64,
}

pub struct Keeper {
    pub(super) connection: Connection,
    store: RefCell<Store>,
    seen: RefCell<BTreeMap<String, Seen>>,
    pub(super) queue: RefCell<SaveQueue>,
    retry: RefCell<Option<Timeout>>,
    has_asked_for_protection: Cell<bool>,
    is_protected: Cell<bool>,
    is_unreachable: Cell<bool>,
    /// The open project stands in for one that could not be read.
    pub(super) stands_in: Cell<bool>,
    channel: Option<BroadcastChannel>,
    redraw: UseForceUpdateHandle,
}

/// The keeper, and how it stood at this render.
#[derive(Clone)]
pub struct Keeping {
    pub(super) keeper: Rc<Keeper>,
    pub saving: Saving,
    pub backed_up_at: Option<f64>,
    /// The browser has promised not to delete our data by itself.
    pub is_protected: bool,
    /// The stored projects could not be read, and none is open.
    pub is_unreachable: bool,
}

impl PartialEq for Keeping {
    fn eq(&self, other: &Self) -> bool {
        let state = |at: &Self| (at.saving, at.backed_up_at, at.is_protected, at.is_unreachable);
        state(self) == state(other)
    }
}

#[hook]
pub fn use_keeping(store: &Store) -> Keeping {
    let redraw = use_force_update();
    let keeper = use_memo((), |_| Keeper {
        connection: Connection::default(),
        store: RefCell::new(store.clone()),
        seen: RefCell::default(),
        queue: RefCell::default(),
        retry: RefCell::default(),
        has_asked_for_protection: Cell::default(),
        is_protected: Cell::default(),
        is_unreachable: Cell::default(),
        stands_in: Cell::default(),
        channel: BroadcastChannel::new("lotwise").ok(),
        redraw,
    });
    keeper.store.replace(store.clone());
    use_effect_with((), {
        let keeper = keeper.clone();
        move |_| {
            let listeners = keeper.listen();
            spawn_local(opening::open_last(keeper.clone()));
            spawn_local(keeper.check_protection(false));
            move || drop(listeners)
        }
    });
    use_effect_with(store.clone(), {
        let keeper = keeper.clone();
        move |store| {
            if store.session.id.is_empty() {
                return;
            }
            if !keeper.stands_in.get() || store.session.work > 0 {
                preferences::set_for_tab("project", &store.session.id);
            }
            keeper.keep(store.session.clone());
        }
    });
    use_effect_with(store.session.id.clone(), {
        let keeper = keeper.clone();
        move |id| spawn_local(opening::tell_apart(keeper, id.clone()))
    });
    Keeping {
        saving: keeper.saving(),
        backed_up_at: keeper.seen(&store.session.id).entry.backed_up_at,
        is_protected: keeper.is_protected.get(),
        is_unreachable: keeper.is_unreachable.get(),
        keeper,
    }
}

impl Keeper {
    pub(super) fn store(&self) -> Store {
        self.store.borrow().clone()
    }

    pub(super) fn seen(&self, id: &str) -> Seen {
        self.seen
            .borrow()
            .get(id)
            .cloned()
            .unwrap_or_else(|| Seen { entry: Entry { id: id.into(), ..Entry::default() }, ..Seen::default() })
    }

    /// Notes that the project is in storage as it is here.
    pub(super) fn see(&self, entry: Entry, project: &Project, work: u64, edits: u64) {
        self.seen.borrow_mut().values_mut().for_each(|other| other.stored = None);
        let stored = Some(Rc::new(project.without_previews()));
        let seen = Seen { entry, stored, floor: project.floor.clone(), work, edits };
        self.seen.borrow_mut().insert(seen.entry.id.clone(), seen);
    }

    pub(super) fn set_unreachable(&self, is_unreachable: bool) {
        if self.is_unreachable.replace(is_unreachable) != is_unreachable {
            self.redraw.force_update();
        }
    }

    /// The project as it is in this tab, if the browser would not save that.
    pub(super) fn unsaved(&self, id: &str) -> Option<Rc<Project>> {
        self.queue.borrow().refused.get(id).map(|session| session.project().clone())
    }

    /// Gives a project that was read from storage the text of its volumes.
    pub(super) async fn complete(&self, id: &str, project: &mut Project) -> Result<(), Failure> {
        let mut open = self.store().floor.clone();
        let at_hand: Vec<_> = open.volumes_mut().collect();
        for volume in project.floor.volumes_mut() {
            if let Some(same) = at_hand.iter().find(|other| other.key == volume.key) {
                *volume = Arc::clone(same);
                continue;
            }
            let text = self.connection.with(async |database| database.volume(id, &volume.key).await).await?;
            match text.and_then(|text| serde_json::from_str(&text).ok()) {
                Some(text) => Arc::make_mut(volume).text = text,
                None => notify(Notice::error(t("keeping-history-lost"))),
            }
        }
        Ok(())
    }

    /// Shows a project just read from storage.
    pub(super) fn show(&self, entry: Entry, project: Project) {
        let store = self.store();
        let id = entry.id.clone();
        let project = Rc::new(project);
        self.see(entry, &project, store.session.work, store.session.edits);
        store.dispatch(if store.session.id == id { Action::Follow(project) } else { Action::Open { id, project } });
    }

    fn saving(&self) -> Saving {
        self.queue.borrow().saving
    }

    /// Downloads a project, and remembers when.
    pub(super) fn back_up(self: &Rc<Self>, id: &str) {
        let refused = self.queue.borrow().refused.get(id).cloned();
        let session = refused.unwrap_or_else(|| self.store().session);
        let name = files::file_name(&session.project().name, "lotwise.json");
        files::download(&name, "application/json", file::write(session.project()).as_bytes());
        let mut seen = self.seen(&session.id);
        seen.entry.backed_up_at = Some(time::timestamp());
        seen.stored = None;
        self.seen.borrow_mut().insert(session.id.clone(), seen);
        self.keep(session);
    }

    fn keep(self: &Rc<Self>, session: Rc<Session>) {
        let seen = self.seen(&session.id);
        // Saving a mere preview would make other tabs follow, and then show and save theirs.
        if seen.work == session.work
            && seen.stored.is_some_and(|stored| *stored == session.project().without_previews())
        {
            self.queue.borrow_mut().forget(&session.id);
        } else {
            self.queue.borrow_mut().add(session);
        }
        self.save_all();
    }

    /// Saves all that waits, and all that was refused before.
    pub(super) fn save_all(self: &Rc<Self>) {
        let starts = self.queue.borrow_mut().start();
        if starts {
            self.redraw.force_update();
            spawn_local(self.clone().save_waiting());
        }
    }

    async fn save_waiting(self: Rc<Self>) {
        let open = self.store();
        let has_counts = open.floor.log != self.seen(&open.session.id).floor.log;
        TimeoutFuture::new(if has_counts { 0 } else { SAVE_DELAY_MILLISECONDS }).await;
        while let Some(session) = self.next_waiting() {
            let saved = match self.save(&session).await {
                Err(Failure::Overtaken) => tabs::give_way(&self, &session).await,
                saved => saved,
            };
            if saved.is_err() {
                self.refuse(session);
            }
        }
        let all_saved = self.queue.borrow_mut().finish() == Saving::Saved;
        if all_saved {
            dismiss(&t("keeping-refused"));
        }
        let keeper = self.clone();
        self.retry.replace((!all_saved).then(|| Timeout::new(RETRY_MILLISECONDS, move || keeper.save_all())));
        self.redraw.force_update();
    }

    fn next_waiting(&self) -> Option<Rc<Session>> {
        self.queue.borrow_mut().take_next()
    }

    async fn save(self: &Rc<Self>, session: &Session) -> Result<(), Failure> {
        let project = session.project();
        let entry = Entry { name: project.name.clone(), saved_at: time::timestamp(), ..self.seen(&session.id).entry };
        let access = if project.floor.has_entries() { Access::WriteStrictly } else { Access::Write };
        let mut slim = Project::clone(project);
        let strip = |volume: &mut Arc<Volume>| std::mem::replace(volume, Arc::new(volume.without_text()));
        let volumes: Vec<_> = slim.floor.volumes_mut().map(strip).collect();
        let text = file::write(&slim);
        let mut entry =
            self.connection.with(async |database| database.save(&entry, &text, &volumes, access).await).await?;
        entry.backed_up_at = self.seen(&session.id).entry.backed_up_at;
        self.see(entry, project, session.work, session.edits);
        let _ = self.channel.as_ref().map(|channel| channel.post_message(&session.id.as_str().into()));
        // Some browsers ask the user, so this waits until there is work to keep.
        if session.work > 0 && !self.has_asked_for_protection.replace(true) {
            spawn_local(self.clone().check_protection(true));
        }
        Ok(())
    }

    fn refuse(self: &Rc<Self>, session: Rc<Session>) {
        let id = session.id.clone();
        let is_news = self.queue.borrow_mut().refuse(session);
        if is_news {
            let keeper = self.clone();
            notify(Notice::error(t("keeping-refused")).with_action(t("keeping-download"), move || keeper.back_up(&id)));
        }
    }

    async fn check_protection(self: Rc<Self>, ask: bool) {
        let is_kept = host::is_storage_kept(ask).await.is_ok_and(|answer| answer.is_truthy());
        if self.is_protected.replace(is_kept) != is_kept {
            self.redraw.force_update();
        }
    }

    fn listen(self: &Rc<Self>) -> Vec<EventListener> {
        let keeper = self.clone();
        let leaving = move |event: &Event| {
            let has_work = |session: &Rc<Session>| session.work != keeper.seen(&session.id).work;
            let in_hand = keeper.saving() == Saving::Busy && has_work(&keeper.store().session);
            if in_hand || keeper.queue.borrow().refused.values().any(has_work) {
                event.prevent_default();
                // Chrome before 119 goes by this alone.
                let _ = js_sys::Reflect::set(event, &"returnValue".into(), &true.into());
            }
        };
        let keeper = self.clone();
        let saved_elsewhere = move |event: &Event| {
            let id = event.unchecked_ref::<MessageEvent>().data().as_string().unwrap_or_default();
            // A save in progress here meets the newer revision by itself.
            if keeper.store().session.id == id && keeper.saving() == Saving::Saved {
                let keeper = keeper.clone();
                spawn_local(async move { tabs::refresh(&keeper, &id).await });
            }
        };
        let active = EventListenerOptions::enable_prevent_default();
        let mut listeners =
            vec![EventListener::new_with_options(&gloo::utils::window(), "beforeunload", active, leaving)];
        listeners.extend(self.channel.as_ref().map(|channel| EventListener::new(channel, "message", saved_elsewhere)));
        listeners
    }
}
