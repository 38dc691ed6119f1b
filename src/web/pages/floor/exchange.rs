//! Plans to tablets and progress back, as files, links and codes.

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::file::FileList;
use gloo::file::futures::read_as_text;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use super::arrivals::{Way, arrive};
use super::codes::Showing;
use super::{Floor, PRESENT};
use crate::fault::{Fault, Place};
use crate::floor::Sheet;
use crate::floor::file::{FloorCause, Parcel};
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

fn parcel(floor: &Floor, sheets: &[Sheet], brief: bool) -> Parcel {
    Parcel::plan(&floor.dispatch, sheets, &floor.store.floor, now(), brief)
}

pub fn send_plan(floor: &Floor, sheets: &[Sheet]) {
    let (name, parcel) = (plan_name(sheets), parcel(floor, sheets, false));
    spawn_local(async move { _ = send(&name, &parcel).await });
    floor.hand_out();
}

pub fn copy_plan_link(floor: &Floor, sheet: &Sheet) {
    let packed = |brief| pack(&parcel(floor, std::slice::from_ref(sheet), brief).write());
    let whole = packed(false).ok().filter(|packed| packed.len() <= SAFE_CHARACTERS);
    let route = whole.map_or_else(|| packed(true), Ok).map(|packed| format!("floor/{LINK_ROUTE}{packed}"));
    floor.hand_out();
    let key = sheet.post.key(&floor.dispatch.names);
    // The plan may have changed by the time that the file is asked for.
    let send_file = move || {
        let Some(floor) = PRESENT.with_borrow(Clone::clone) else { return };
        let sheet = floor.dispatch.sheets.iter().find(|sheet| sheet.post.key(&floor.dispatch.names) == key);
        sheet.into_iter().for_each(|sheet| send_plan(&floor, std::slice::from_ref(sheet)));
    };
    spawn_local(copy_link(route, send_file));
}

pub fn plan_code(floor: &Floor, sheet: &Sheet) -> Showing {
    floor.hand_out();
    let sheets = std::slice::from_ref(sheet);
    Showing { title: plan_name(sheets), hint: t("floor-code.to-tablet"), parcel: Rc::new(parcel(floor, sheets, true)) }
}

/// Every entry goes every time, so that a file that never arrived costs nothing.
pub fn send_progress(store: &Store, team: &str) {
    let name = t_with("floor-file-progress", &[("team", team.into())]);
    let store = store.clone();
    spawn_local(async move {
        if send(&name, &Parcel::progress(&store.floor, now())).await {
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

pub fn open_link(tail: &str) {
    if let Some(packed) = tail.strip_prefix(LINK_ROUTE) {
        open_packed(packed, Way::Link(gloo::utils::window().location().href().unwrap_or_default()));
        Page::Floor.go(true);
    }
}

pub fn open_pasted_link(link: &str) {
    open_packed(link.trim().rsplit('/').next().unwrap_or_default(), Way::Named(String::new()));
}

fn open_packed(packed: &str, way: Way) {
    match unpack(packed).and_then(|text| Parcel::read(&text).map_err(Fault::new)) {
        Ok(parcel) => arrive(parcel, way),
        Err(fault) => notify(Notice::fault(&fault)),
    }
}

/// A button that opens plan and progress files.
pub fn picker(label: String) -> Html {
    let onchange = |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let files = input.files().map(FileList::from);
        // So that choosing the same file again is a change too.
        input.set_value("");
        spawn_local(open_files(files));
    };
    html! { <label class="button floor-picker">{label}<input class="visually-hidden" type="file" multiple=true {onchange} /></label> }
}

/// Takes plan and progress files that are dropped on the page, before the importer of tables does.
pub fn catch_drops() -> EventListener {
    let first = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
    EventListener::new_with_options(&gloo::utils::window(), "drop", first, move |event| {
        let files = event.dyn_ref::<DragEvent>().and_then(|event| event.data_transfer()?.files()).map(FileList::from);
        if files.as_ref().is_some_and(|files| files.iter().any(|file| file.name().ends_with(".txt"))) {
            event.prevent_default();
            event.stop_propagation();
            spawn_local(open_files(files));
        }
    })
}

async fn open_files(files: Option<FileList>) {
    for file in files.iter().flat_map(|files| files.iter()) {
        let text = if file.size() <= MOST_BYTES { read_as_text(file).await.ok() } else { None };
        match text.ok_or(FloorCause::NotOurs).and_then(|text| Parcel::read(&text)) {
            Ok(parcel) => arrive(parcel, Way::Named(file.name())),
            Err(cause) => {
                notify(Notice::fault(&Fault::at(Place { file: Some(file.name()), ..Place::default() }, cause)))
            }
        }
    }
}
