//! Buttons.

use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct ButtonProps {
    pub label: AttrValue,
    pub onclick: Callback<()>,
    /// The one thing that this part of the page is for.
    #[prop_or_default]
    pub primary: bool,
    #[prop_or_default]
    pub disabled: bool,
    #[prop_or_default]
    pub class: Classes,
    /// It is meant to be pressed several times in a row. On any other button a double click is one press.
    #[prop_or_default]
    pub repeats: bool,
    /// It keeps the focus, and takes no press for the moment.
    #[prop_or_default]
    pub rests: bool,
}

#[function_component]
pub fn Button(props: &ButtonProps) -> Html {
    let class = classes!(props.primary.then_some("primary"), props.class.clone());
    let ButtonProps { repeats, rests, .. } = *props;
    let onclick =
        props.onclick.filter_reform(move |event: MouseEvent| (!rests && (repeats || event.detail() < 2)).then_some(()));
    html! { <button type="button" {class} disabled={props.disabled} aria-disabled={rests.then_some("true")} onclick={move |event| _ = onclick.emit(event)}>{&props.label}</button> }
}

#[derive(Properties, PartialEq)]
pub struct IconButtonProps {
    pub icon: Icon,
    pub label: AttrValue,
    pub onclick: Callback<()>,
    #[prop_or_default]
    pub disabled: bool,
}

#[function_component]
pub fn IconButton(props: &IconButtonProps) -> Html {
    html! {
        <button type="button" class="icon-button" title={&props.label} aria-label={&props.label}
            disabled={props.disabled} onclick={props.onclick.reform(drop)}>{props.icon.view()}</button>
    }
}

/// The `onkeydown` of a shape that acts as a button.
pub fn on_enter(press: Callback<()>) -> Callback<KeyboardEvent> {
    Callback::from(move |event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | " ") {
            event.prevent_default();
            press.emit(());
        }
    })
}
