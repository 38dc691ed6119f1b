//! Keeps actions from using a value that its field no longer shows.

use std::cell::{Cell, RefCell};

use super::button::ButtonProps;
use crate::web::prelude::*;

thread_local! {
    /// How many of the fields on the page hold text that they have refused.
    static REFUSED: Cell<usize> = const { Cell::new(0) };
    static WATCHERS: RefCell<Vec<Rc<UseStateSetter<bool>>>> = const { RefCell::new(Vec::new()) };
}

fn count(change: isize) {
    REFUSED.set(REFUSED.get().saturating_add_signed(change));
    WATCHERS.with_borrow(Clone::clone).iter().for_each(|watcher| watcher.set(REFUSED.get() > 0));
}

/// Whether a field has refused its text. That ends when the field goes, or is given another value to show.
#[hook]
pub(super) fn use_refusal(value: &AttrValue) -> UseStateHandle<bool> {
    let refused = use_state_eq(|| false);
    use_effect_with(value.clone(), {
        let refused = refused.setter();
        move |_| refused.set(false)
    });
    use_effect_with(isize::from(*refused), |&own| {
        count(own);
        move || count(-own)
    });
    refused
}

/// Whether any field on the page has refused its text, so that the value behind it is not the one shown.
#[hook]
pub fn use_any_refused() -> bool {
    let any = use_state_eq(|| REFUSED.get() > 0);
    use_effect_with((), {
        let own = Rc::new(any.setter());
        move |()| {
            own.set(REFUSED.get() > 0);
            WATCHERS.with_borrow_mut(|watchers| watchers.push(own.clone()));
            move || WATCHERS.with_borrow_mut(|watchers| watchers.retain(|other| !Rc::ptr_eq(other, &own)))
        }
    });
    *any
}

/// A [`Button`] that acts on the values of fields. It is disabled while any field has refused its text.
#[function_component]
pub fn SubmitButton(props: &ButtonProps) -> Html {
    let disabled = use_any_refused() || props.disabled;
    html! { <Button label={&props.label} primary={props.primary} class={props.class.clone()} {disabled} repeats={props.repeats} rests={props.rests} onclick={&props.onclick} /> }
}
