//! Plans to tablets and progress back, as files, links and codes.

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::file::FileList;
use gloo::file::futures::read_as_text;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use super::codes::Showing;
use super::{Floor, hold_plan};
use crate::fault::{Fault, Place};
use crate::floor::file::{FloorCause, Parcel};
use crate::floor::{FloorState, Sheet};
use crate::link::{SAFE_CHARACTERS, pack, unpack};
use crate::web::browser::files::{copy_link, file_name, share};
use crate::web::browser::time::now;
use crate::web::prelude::*;
use crate::web::route::Page;

const LINK_ROUTE: &str = "plan/";
/// Years of taps come to much less.
const MOST_BYTES: u64 = 50_000_000;

fn plan_name(sheets: &[Sheet]) -> String {
    let who = if let [sheet] = sheets { sheet.post.team.clone() } else { t("floor-all-teams") };
    t_with("floor-file-plan", &[("team", who.into())])
}

pub fn send_plan(floor: &Floor, sheets: &[Sheet]) {
    let name = plan_name(sheets);
    let parcel = Parcel::plan(sheets.to_vec(), &floor.store.floor, now(), false);
    spawn_local(async move { _ = send(&name, &parcel).await });
    floor.hand_out();
}

pub fn copy_plan_link(floor: &Floor, sheet: &Sheet) {
    let packed = |brief| pack(&Parcel::plan(vec![sheet.clone()], &floor.store.floor, now(), brief).write());
    let whole = packed(false).ok().filter(|packed| packed.len() <= SAFE_CHARACTERS);
    let route = whole.map_or_else(|| packed(true), Ok).map(|packed| format!("floor/{LINK_ROUTE}{packed}"));
    floor.hand_out();
    let floor = floor.clone();
    let sheets = [sheet.clone()];
    spawn_local(copy_link(route, move || send_plan(&floor, &sheets)));
}

pub fn plan_code(floor: &Floor, sheet: &Sheet) -> Showing {
    floor.hand_out();
    let sheets = vec![sheet.clone()];
    let title = plan_name(&sheets);
    let parcel = Rc::new(Parcel::plan(sheets, &floor.store.floor, now(), true));
    Showing { title, hint: t("floor-code.to-tablet"), parcel }
}

/// Every entry goes every time, so that a file that never arrived costs nothing.
pub fn send_progress(store: &Store, team: &str) {
    let name = t_with("floor-file-progress", &[("team", team.into())]);
    let store = store.clone();
    spawn_local(async move {
        if send(&name, &Parcel::progress(&store.floor)).await {
            // Taps may have come while the share sheet was open.
            let sent = store.floor.unsent;
            store.record(move |project| project.floor.unsent = project.floor.unsent.saturating_sub(sent));
        }
    });
}

/// As plain text, because share sheets refuse JSON files. Gives whether it went.
async fn send(stem: &str, parcel: &Parcel) -> bool {
    let moment = now();
    let name = file_name(&format!("{stem} {} {:02}h{:02}", moment.date(), moment.hour(), moment.minute()), "txt");
    share(&name, "text/plain", parcel.write().as_bytes()).await
}

pub fn open_link(store: &Store, tail: &str) {
    let Some(packed) = tail.strip_prefix(LINK_ROUTE) else { return };
    match unpack(packed).and_then(|text| Parcel::read(&text).map_err(Fault::new)) {
        Ok(parcel) => take_in(store, &mut store.floor.clone(), parcel, ""),
        Err(fault) => notify(Notice::fault(&fault)),
    }
    Page::Floor.go(true);
}

/// A button that opens plan and progress files.
pub fn picker(store: &Store, label: String) -> Html {
    let store = store.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = input.files().map(FileList::from);
        // So that choosing the same file again is a change too.
        input.set_value("");
        spawn_local(open_files(store.clone(), files));
    };
    html! { <label class="button floor-picker">{label}<input class="visually-hidden" type="file" multiple=true {onchange} /></label> }
}

/// Takes plan and progress files that are dropped on the page, before the importer of tables does.
pub fn catch_drops(store: Store) -> EventListener {
    let first = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    EventListener::new_with_options(&gloo::utils::window(), "drop", first, move |event| {
        let files = event.dyn_ref::<DragEvent>().and_then(|event| event.data_transfer()?.files()).map(FileList::from);
        if files.as_ref().is_some_and(|files| files.iter().any(|file| file.name().ends_with(".txt"))) {
            event.prevent_default();
            event.stop_propagation();
            spawn_local(open_files(store.clone(), files));
        }
    })
}

async fn open_files(store: Store, files: Option<FileList>) {
    let mut so_far = store.floor.clone();
    for file in files.iter().flat_map(|files| files.iter()) {
        let text = if file.size() <= MOST_BYTES { read_as_text(file).await.ok() } else { None };
        match text.ok_or(FloorCause::NotOurs).and_then(|text| Parcel::read(&text)) {
            Ok(parcel) => take_in(&store, &mut so_far, parcel, &file.name()),
            Err(cause) => {
                notify(Notice::fault(&Fault::at(Place { file: Some(file.name()), ..Place::default() }, cause)))
            }
        }
    }
}

/// `so_far` is a copy of the floor on which to see what the parcel will do.
pub fn take_in(store: &Store, so_far: &mut FloorState, parcel: Parcel, file: &str) {
    let receipt = parcel.deliver(so_far);
    notify(match parcel.plan {
        Some(_) if receipt.outdated => Notice::info(t("floor-plan-outdated")),
        Some(_) => Notice::done(t("floor-plan-received")),
        None => Notice::done(t_with("floor-merged", &[("file", file.into()), ("count", receipt.new_entries.into())])),
    });
    store.record(move |project| {
        parcel.deliver(&mut project.floor);
        hold_plan(project);
    });
}
