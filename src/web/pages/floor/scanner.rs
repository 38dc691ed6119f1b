//! Reads a parcel's QR codes with the camera, or from photos.

use std::cell::{Cell, RefCell};

use gloo::timers::future::TimeoutFuture;
use wasm_bindgen::JsValue;
use web_sys::{Element, File, HtmlInputElement};

use super::arrivals::{Way, arrive};
use crate::floor::file::Parcel;
use crate::floor::frames::{Gathered, Gathering};
use crate::jobs::codes::ReadCodes;
use crate::web::browser::camera::{Camera, grey_picture};
use crate::web::prelude::*;

const LOOK_MILLISECONDS: u32 = 60;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub title: AttrValue,
    /// Only ever gets a whole one.
    pub onparcel: Callback<Parcel>,
    pub onclose: Callback<()>,
}

struct Scan {
    gathering: RefCell<Gathering>,
    is_over: Cell<bool>,
    onparcel: Callback<Parcel>,
    /// How many frames are read, of how many.
    progress: UseStateSetter<Option<(usize, usize)>>,
    problem: UseStateSetter<Option<String>>,
}

impl Scan {
    /// False if it has no code, and None if it is no picture, as a camera's before its first frame.
    async fn read(&self, source: &JsValue) -> Option<bool> {
        let (width, pixels) = grey_picture(source).await?;
        match ask(&ReadCodes::new(width, &pixels)).await {
            Ok(frames) if frames.is_empty() => return Some(false),
            Ok(frames) => frames.iter().for_each(|frame| self.take(frame)),
            Err(faults) => self.problem.set(faults.first().map(|fault| language().fault(fault))),
        }
        Some(true)
    }

    fn take(&self, frame: &[u8]) {
        let gathered = self.gathering.borrow_mut().add(frame);
        self.problem.set(gathered.as_ref().err().map(|fault| language().fault(fault)));
        match gathered {
            Ok(Gathered::Part { read, count }) => self.progress.set(Some((read, count))),
            Ok(Gathered::Whole(parcel)) if !self.is_over.replace(true) => self.onparcel.emit(*parcel),
            _ => {}
        }
    }

    async fn watch(&self, video: &Element) {
        while !self.is_over.get() {
            self.read(video).await;
            TimeoutFuture::new(LOOK_MILLISECONDS).await;
        }
    }

    async fn read_photos(self: Rc<Self>, photos: Vec<File>) {
        for photo in photos {
            let problem = match self.read(&photo).await {
                None => t("floor-scan.no-picture"),
                Some(false) => t("floor-scan.no-code"),
                Some(true) => continue,
            };
            self.problem.set(Some(problem));
        }
    }
}

#[function_component]
pub fn Scanner(props: &Props) -> Html {
    let video = use_node_ref();
    let has_camera = use_state_eq(|| true);
    let progress = use_state_eq(|| None);
    let problem = use_state_eq(|| None);
    let scan = use_memo((), |_| Scan {
        gathering: RefCell::default(),
        is_over: Cell::new(false),
        onparcel: props.onparcel.clone(),
        progress: progress.setter(),
        problem: problem.setter(),
    });
    use_effect_with(video.clone(), {
        let (scan, has_camera) = (scan.clone(), has_camera.setter());
        move |video| {
            let watching = scan.clone();
            if let Some(video) = video.cast::<Element>() {
                spawn_local(async move {
                    match Camera::open(&video).await {
                        Some(_camera) => watching.watch(&video).await,
                        None => has_camera.set(false),
                    }
                });
            }
            move || scan.is_over.set(true)
        }
    });
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let photos = input.files().map(|files| (0..files.length()).filter_map(|index| files.get(index)).collect());
        input.set_value("");
        spawn_local(scan.clone().read_photos(photos.unwrap_or_default()));
    };
    let tally = progress.map(|(read, count)| [("read", read.into()), ("count", count.into())]);
    let status = match &tally {
        Some(tally) => t_with("floor-scan.part", tally),
        None if *has_camera => t("floor-scan.aim"),
        None => t("floor-scan.no-camera"),
    };
    let onclose = props.onclose.reform(move |()| {
        if let Some(tally) = &tally {
            notify(Notice::error(t_with("floor-scan.partial", tally)));
        }
    });
    let footer = html! {
        <label class="button floor-photo">
            {t("floor-scan.photo")}<input class="visually-hidden" type="file" accept="image/*" multiple=true {onchange} />
        </label>
    };
    html! {
        <Dialog title={&props.title} {onclose} {footer}>
            <video ref={video} class="floor-camera" hidden={!*has_camera} aria-hidden="true" />
            <p role="status">{status}</p>
            if let Some(problem) = &*problem { <p class="callout error" role="alert">{problem}</p> }
        </Dialog>
    }
}

#[derive(Properties, PartialEq)]
pub struct ScanButtonProps {
    pub label: AttrValue,
}

#[function_component]
pub fn ScanButton(ScanButtonProps { label }: &ScanButtonProps) -> Html {
    let scanning = use_state_eq(|| false);
    let show = Callback::from({
        let scanning = scanning.setter();
        move |open| scanning.set(open)
    });
    let onparcel = show.reform(move |parcel| {
        arrive(parcel, Way::Named(t("floor-code")));
        false
    });
    html! {
        <>
            <Button {label} onclick={show.reform(|()| true)} />
            if *scanning { <Scanner title={label} {onparcel} onclose={show.reform(|()| false)} /> }
        </>
    }
}
