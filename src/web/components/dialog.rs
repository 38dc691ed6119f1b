//! A modal dialog. It is open for as long as it is rendered.

use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};

use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct DialogProps {
    pub title: AttrValue,
    pub onclose: Callback<()>,
    #[prop_or_default]
    pub wide: bool,
    /// Buttons that stay in view under the content.
    #[prop_or_default]
    pub footer: Option<Html>,
    pub children: Html,
}

#[function_component]
pub fn Dialog(props: &DialogProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener = gloo::utils::document().active_element();
        let dialog = node.cast::<HtmlDialogElement>();
        let _ = dialog.as_ref().map(HtmlDialogElement::show_modal);
        // Otherwise the close button has the focus, and Enter drops what was meant for the form.
        let field = dialog.as_ref().and_then(|dialog| dialog.query_selector("form input").ok().flatten());
        let _ = field.map(|field| field.unchecked_into::<HtmlElement>().focus());
        move || {
            dialog.inspect(|dialog| dialog.close());
            let _ = opener.map(|opener| opener.unchecked_into::<HtmlElement>().focus());
        }
    });
    let oncancel = {
        let onclose = props.onclose.clone();
        move |event: Event| {
            // A file picker inside the dialog sends a `cancel` of its own.
            if event.target_dyn_into::<HtmlDialogElement>().is_some() {
                event.prevent_default();
                onclose.emit(());
            }
        }
    };
    html! {
        <dialog ref={node} class={classes!(props.wide.then_some("wide"))} aria-label={&props.title} {oncancel}>
            <div class="card-head">
                <h2>{&props.title}</h2>
                <IconButton icon={Icon::Close} label={t("common-close")} onclick={&props.onclose} />
            </div>
            <div class="dialog-body stack">{props.children.clone()}</div>
            if let Some(footer) = &props.footer { <div class="dialog-foot row">{footer.clone()}</div> }
        </dialog>
    }
}
