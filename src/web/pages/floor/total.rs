//! The dialog in which a lot's total is typed.

use web_sys::HtmlInputElement;

use super::pieces;
use crate::floor::Objection;
use crate::web::prelude::*;

const MOST: f64 = 1e9;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub made: f64,
    pub quantity: Option<f64>,
    pub onsave: Callback<f64>,
    pub onclose: Callback<()>,
}

#[function_component]
pub fn TotalDialog(props: &Props) -> Html {
    // Read at every key, so that text which is no total leaves none to save.
    let total = use_mut_ref(|| None::<f64>);
    // The total that has been questioned, which a second Save lets through.
    let doubted = use_state_eq(|| None::<f64>);
    let save = {
        let total = total.clone();
        let doubted = doubted.clone();
        let onsave = props.onsave.clone();
        let quantity = props.quantity;
        Callback::from(move |()| {
            let Some(total) = *total.borrow() else { return };
            let is_likely = Objection::to_total(total, quantity).is_none();
            if is_likely || *doubted == Some(total) { onsave.emit(total) } else { doubted.set(Some(total)) }
        })
    };
    let onsubmit = save.reform(|event: SubmitEvent| event.prevent_default());
    let doubt = doubted.zip(props.quantity);
    let oninput = move |event: InputEvent| {
        total.replace(read_number(&event.target_unchecked_into::<HtmlInputElement>().value(), 0.0..=MOST, true));
        doubted.set(None);
    };
    let label = if doubt.is_some() { t("floor-save.anyway") } else { t("floor-save") };
    html! {
        <Dialog title={t("floor-total.title")} onclose={&props.onclose} footer={html! { <Button primary=true {label} onclick={save} /> }}>
            <form {onsubmit} {oninput}>
                <NumberField label={t("floor-total.field")} value={None} whole=true max={MOST} placeholder={pieces(props.made)} onchange={Callback::noop()} />
            </form>
            if let Some((total, quantity)) = doubt {
                <p class="callout warning" role="alert">{t_with("floor-total.doubt", &[("total", total.into()), ("quantity", quantity.into())])}</p>
            }
        </Dialog>
    }
}
