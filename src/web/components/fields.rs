//! Labelled inputs. Each reports a value when the user has finished entering it.

use std::ops::RangeInclusive;
use std::str::FromStr;

use gloo::events::{EventListener, EventListenerOptions};
use jiff::civil::{Date, DateTime};
use web_sys::{Element, HtmlInputElement, HtmlSelectElement};

use super::refusals::use_refusal;
use crate::web::prelude::*;

fn input(event: &Event) -> HtmlInputElement {
    event.target_unchecked_into()
}

fn field(label: &AttrValue, control: Html, problem: Option<String>) -> Html {
    html! {
        <label class="field">
            <span>{label}</span>
            {control}
            if let Some(problem) = problem { <span class="problem" role="alert">{problem}</span> }
        </label>
    }
}

#[derive(Properties, PartialEq)]
pub struct SelectProps {
    pub label: AttrValue,
    pub options: Vec<String>,
    pub selected: usize,
    pub onselect: Callback<usize>,
}

#[function_component]
pub fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    // The `selected` attribute is ignored once the user has chosen, as after an undo.
    use_effect({
        let node = node.clone();
        let selected = props.selected as i32;
        move || {
            if let Some(select) = node.cast::<HtmlSelectElement>().filter(|select| select.selected_index() != selected)
            {
                select.set_selected_index(selected);
            }
        }
    });
    let onchange = props
        .onselect
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize);
    let options = props.options.iter().map(|name| html! { <option>{name}</option> });
    field(&props.label, html! { <select ref={node} aria-label={&props.label} {onchange}>{for options}</select> }, None)
}

#[derive(Properties, PartialEq)]
pub struct TextFieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    pub onchange: Callback<String>,
    #[prop_or_default]
    pub numeric: bool,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    #[prop_or_default]
    pub problem: Option<String>,
}

#[function_component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let node = use_typed_value(&props.value);
    use_effect_with(node.clone(), |node| {
        let listener = finish_before_buttons(node.clone());
        move || drop(listener)
    });
    let onchange = props.onchange.reform(|event: Event| input(&event).value());
    let control = html! {
        <input ref={node} type="text" inputmode={props.numeric.then_some("decimal")} placeholder={props.placeholder.clone()}
            aria-invalid={props.problem.is_some().then_some("true")} {onchange} />
    };
    field(&props.label, control, props.problem.clone())
}

/// Safari leaves the focus in a field when a button is pressed, so what was typed would not have been reported.
fn finish_before_buttons(node: NodeRef) -> EventListener {
    let options = EventListenerOptions::run_in_capture_phase();
    EventListener::new_with_options(&gloo::utils::document(), "pointerdown", options, move |event| {
        if event.target_dyn_into::<Element>().and_then(|target| target.closest("button").ok()?).is_some() {
            node.cast::<HtmlInputElement>().inspect(|input| _ = input.blur());
        }
    })
}

/// Writes the value into an input only when it changes, so that a render does not undo typing.
#[hook]
fn use_typed_value(value: &AttrValue) -> NodeRef {
    let node = use_node_ref();
    use_effect_with(value.clone(), {
        let node = node.clone();
        move |value| _ = node.cast::<HtmlInputElement>().inspect(|input| input.set_value(value))
    });
    node
}

#[derive(Properties, PartialEq)]
pub struct NumberFieldProps {
    /// With the unit, as in "Cycle time (min)".
    pub label: AttrValue,
    pub value: Option<f64>,
    /// Gets None only if the field is `optional` and was emptied.
    pub onchange: Callback<Option<f64>>,
    #[prop_or(0.0)]
    pub min: f64,
    #[prop_or(1e9)]
    pub max: f64,
    #[prop_or_default]
    pub whole: bool,
    #[prop_or_default]
    pub optional: bool,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
}

/// The number in the text, if a [`NumberField`] with these limits takes it.
pub fn read_number(text: &str, range: RangeInclusive<f64>, whole: bool) -> Option<f64> {
    let value = if whole { language().parse_whole(text) } else { language().parse_number(text) };
    value.filter(|value| range.contains(value))
}

/// A button that acts on its value is a [`SubmitButton`].
#[function_component]
pub fn NumberField(props: &NumberFieldProps) -> Html {
    let plain =
        |value: f64| ((value * 1e6).round() / 1e6).to_string().replace('.', &language().decimal_mark().to_string());
    let value = AttrValue::from(props.value.map(plain).unwrap_or_default());
    let refused = use_refusal(&value);
    let NumberFieldProps { min, max, whole, optional, .. } = *props;
    let onchange = {
        let (refused, report) = (refused.setter(), props.onchange.clone());
        move |text: String| {
            let value = read_number(&text, min..=max, whole);
            let taken = value.is_some() || optional && text.trim().is_empty();
            refused.set(!taken);
            if taken {
                report.emit(value);
            }
        }
    };
    let problem = refused.then(|| {
        let args = [("min", plain(min).into()), ("max", plain(max).into())];
        if whole { t_with("common-whole-range", &args) } else { t_with("common-number-range", &args) }
    });
    html! { <TextField label={&props.label} {value} numeric=true placeholder={props.placeholder.clone()} {problem} {onchange} /> }
}

#[derive(Properties, PartialEq)]
pub struct DateTimeFieldProps {
    pub label: AttrValue,
    pub value: Option<DateTime>,
    pub onchange: Callback<Option<DateTime>>,
}

#[function_component]
pub fn DateTimeField(props: &DateTimeFieldProps) -> Html {
    let text = props.value.map(|value| value.to_string().chars().take(16).collect::<String>());
    let (node, Whole { invalid, onchange, onblur }) =
        use_whole(text.unwrap_or_default().into(), props.onchange.clone(), |value: &DateTime| value.year());
    let control = html! { <input ref={node} type="datetime-local" max="2999-12-31T23:59" aria-invalid={invalid} {onchange} {onblur} /> };
    field(&props.label, control, None)
}

#[derive(Properties, PartialEq)]
pub struct DateFieldProps {
    pub label: AttrValue,
    pub value: Option<Date>,
    pub onchange: Callback<Option<Date>>,
}

#[function_component]
pub fn DateField(props: &DateFieldProps) -> Html {
    let text = props.value.map(|value| value.to_string());
    let (node, Whole { invalid, onchange, onblur }) =
        use_whole(text.unwrap_or_default().into(), props.onchange.clone(), |value: &Date| value.year());
    let control =
        html! { <input ref={node} type="date" max="2999-12-31" aria-invalid={invalid} {onchange} {onblur} /> };
    field(&props.label, control, None)
}

/// The attributes of an input that reports only whole dates.
struct Whole {
    invalid: Option<&'static str>,
    onchange: Callback<Event>,
    onblur: Callback<FocusEvent>,
}

/// While it is being typed, a date has empty parts, and its year passes through 0002 and 0020.
#[hook]
fn use_whole<T>(text: AttrValue, report: Callback<Option<T>>, year: fn(&T) -> i16) -> (NodeRef, Whole)
where
    T: FromStr + 'static,
{
    let node = use_typed_value(&text);
    let refused = use_refusal(&text);
    let was_refused = *refused;
    let onchange = Callback::from(move |event: Event| {
        let is_partial = input(&event).matches(":invalid").unwrap_or(false);
        let value = input(&event).value().parse::<T>().ok();
        let is_whole = !is_partial && value.as_ref().is_none_or(|value| year(value) >= 1900);
        refused.set(!is_whole);
        if is_whole {
            report.emit(value);
        }
    });
    // Emptying the last part of a date is no change to the browser.
    let again = onchange.clone();
    let onblur = Callback::from(move |event: FocusEvent| {
        if was_refused {
            again.emit(event.into());
        }
    });
    (node, Whole { invalid: was_refused.then_some("true"), onchange, onblur })
}

#[derive(Properties, PartialEq)]
pub struct SearchFieldProps {
    pub label: AttrValue,
    /// The text to begin with. After that the input is the user's alone, so that a slow render loses no key.
    pub value: AttrValue,
    pub oninput: Callback<String>,
}

/// It reports every key.
#[function_component]
pub fn SearchField(props: &SearchFieldProps) -> Html {
    let first = use_memo((), |()| props.value.clone());
    let node = use_typed_value(&first);
    let oninput = props.oninput.reform(|event: InputEvent| input(&event).value());
    html! { <input ref={node} type="search" aria-label={&props.label} placeholder={&props.label} {oninput} /> }
}

#[derive(Properties, PartialEq)]
pub struct CheckProps {
    pub label: AttrValue,
    pub checked: bool,
    pub onchange: Callback<bool>,
}

#[function_component]
pub fn Check(props: &CheckProps) -> Html {
    let onchange = props.onchange.reform(|event: Event| input(&event).checked());
    html! { <label class="check"><input type="checkbox" checked={props.checked} {onchange} /><span>{&props.label}</span></label> }
}
