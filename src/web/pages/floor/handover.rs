//! A tablet's ties to the planner: what has arrived there, and the ways to send and receive.

use super::arrivals::PasteLink;
use super::codes::{CodeDialog, Showing};
use super::scanner::ScanButton;
use super::{Floor, exchange};
use crate::floor::file::Parcel;
use crate::web::browser::time::now;
use crate::web::keeping::Protection;
use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub floor: Floor,
    pub team: AttrValue,
}

#[function_component]
pub fn Handover(Props { floor, team }: &Props) -> Html {
    let showing = use_state(|| None::<Showing>);
    let store = &floor.store;
    let state = &store.floor;
    let send = {
        let (store, team) = (store.clone(), team.clone());
        move |()| exchange::send_progress(&store, &team)
    };
    let show = {
        let (store, showing) = (store.clone(), showing.setter());
        let title = t_with("floor-file-progress", &[("team", team.as_str().into())]);
        move |()| {
            let parcel = Rc::new(Parcel::news(&store.floor, now()));
            showing.set(Some(Showing { title: title.clone(), hint: t("floor-code.to-planner"), parcel }));
        }
    };
    let close = {
        let showing = showing.setter();
        move |()| showing.set(None)
    };
    let awaited = state.awaited().len();
    html! {
        <section class="card floor-post">
            if state.received.is_some() && state.has_entries() {
                <p class="floor-awaited">{t_with("floor-awaited", &[("count", awaited.into())])}</p>
            }
            <div class="row">
                <Button label={t("floor-show-progress")} disabled={awaited == 0} onclick={show} />
                <Button label={t_with("floor-send-progress", &[("count", state.unsent.into())])}
                    disabled={state.log.is_empty()} onclick={send} />
                <ScanButton label={t("floor-scan-plan")} />
                {exchange::picker(t("floor-open-plan"))}
                <PasteLink />
            </div>
            <Protection />
            if let Some(showing) = (*showing).clone() { <CodeDialog {showing} onclose={close} /> }
        </section>
    }
}
