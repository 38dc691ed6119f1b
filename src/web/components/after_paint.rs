//! Lets the rest of the page show a change first.

use crate::web::browser::paint::painted;
use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct AfterPaintProps {
    pub children: Html,
}

/// Shows its first children at once, and later ones a frame after the page around it.
#[function_component]
pub fn AfterPaint(props: &AfterPaintProps) -> Html {
    let shown = use_state_eq(|| props.children.clone());
    // Only the newest children are held, since a hidden tab may paint nothing for hours.
    let waiting = use_mut_ref(|| None);
    use_effect_with(props.children.clone(), {
        let shown = shown.setter();
        move |children| {
            if waiting.replace(Some(children.clone())).is_none() {
                spawn_local(async move {
                    painted().await;
                    shown.set(waiting.take().unwrap_or_default());
                });
            }
        }
    });
    Html::clone(&shown)
}

/// Whether a frame has been painted since something was first shown.
#[hook]
pub fn use_painted(is_shown: bool) -> bool {
    let is_painted = use_state_eq(|| false);
    use_effect_with(is_shown, {
        let is_painted = is_painted.setter();
        move |&is_shown| {
            spawn_local(async move {
                painted().await;
                is_painted.set(is_shown);
            })
        }
    });
    *is_painted
}
