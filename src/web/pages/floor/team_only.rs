//! Keeps a tablet in its team's view, with the screen awake.

use wasm_bindgen::JsValue;

use crate::web::browser::host;
use crate::web::prelude::*;

/// The way in, or the way out. That asks first, so that a stray tap does not leave the view.
#[function_component]
pub fn TeamOnly() -> Html {
    let store = use_store();
    let asking = use_state_eq(|| false);
    let is_on = store.floor.team_only;
    use_effect_with(is_on, |&is_on| {
        let release = is_on.then(|| host::keep_awake(&refusal_notice()));
        move || drop(release.map(|release| release.call0(&JsValue::NULL)))
    });
    let ask = Callback::from({
        let asking = asking.setter();
        move |open| asking.set(open)
    });
    let switch = ask.reform(move |()| {
        store.record(move |project| project.floor.team_only = !is_on);
        false
    });
    if !is_on {
        return html! { <Button label={t("floor-only")} onclick={switch} /> };
    }
    let stay = ask.reform(|()| false);
    let footer = html! {
        <>
            <Button primary=true label={t("floor-only.stay")} onclick={&stay} />
            <Button label={t("floor-only.leave")} onclick={switch} />
        </>
    };
    html! {
        <>
            <Button class="quiet" label={t("floor-only.exit")} onclick={ask.reform(|()| true)} />
            if *asking {
                <Dialog title={t("floor-only.exit")} onclose={stay} {footer}><p>{t("floor-only.about")}</p></Dialog>
            }
        </>
    }
}

fn refusal_notice() -> JsValue {
    wasm_bindgen::closure::Closure::once_into_js(|| notify(Notice::info(t("floor-only.may-sleep"))))
}
