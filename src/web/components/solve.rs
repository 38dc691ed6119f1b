//! Solve and Stop, and the time to search.

use crate::web::prelude::*;

const SECONDS: [f64; 7] = [1.0, 3.0, 5.0, 10.0, 30.0, 60.0, 300.0];

#[derive(Properties, PartialEq)]
pub struct SolveButtonProps {
    pub running: bool,
    pub onsolve: Callback<()>,
    pub onstop: Callback<()>,
    /// In place of "Solve".
    #[prop_or_default]
    pub label: Option<AttrValue>,
}

/// One button, so that the keyboard's focus stays on it.
#[function_component]
pub fn SolveButton(props: &SolveButtonProps) -> Html {
    let (label, onclick) = match props.running {
        true => (t("common-stop").into(), &props.onstop),
        false => (props.label.clone().unwrap_or_else(|| t("common-solve").into()), &props.onsolve),
    };
    let disabled = use_any_refused() && !props.running;
    html! { <Button class={classes!("solve", props.running.then_some("running"))} primary={!props.running} {label} {disabled} {onclick} /> }
}

#[derive(Properties, PartialEq)]
pub struct SecondsFieldProps {
    pub seconds: f64,
    pub onchange: Callback<f64>,
}

#[function_component]
pub fn SecondsField(props: &SecondsFieldProps) -> Html {
    let options = SECONDS.map(|seconds| t_with("common-seconds", &[("value", seconds.into())])).to_vec();
    let selected = SECONDS.iter().position(|&seconds| seconds >= props.seconds).unwrap_or(0);
    html! { <Select label={t("common-search-time")} {options} {selected} onselect={props.onchange.reform(|at: usize| SECONDS[at])} /> }
}
