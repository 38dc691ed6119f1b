//! The few headline figures above a chart.

use crate::web::prelude::*;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    pub label: String,
    pub value: String,
    note: String,
    class: Option<&'static str>,
}

impl Figure {
    /// The value has its unit.
    pub fn new(label: String, value: String) -> Self {
        Self { label, value, ..Self::default() }
    }

    pub fn note(self, note: String) -> Self {
        Self { note, ..self }
    }

    pub fn good_if(self, good: bool) -> Self {
        Self { class: good.then_some("good").or(self.class), ..self }
    }

    pub fn bad_if(self, bad: bool) -> Self {
        Self { class: bad.then_some("bad").or(self.class), ..self }
    }
}

#[derive(Properties, PartialEq)]
pub struct FiguresProps {
    pub figures: Vec<Figure>,
}

#[function_component]
pub fn Figures(props: &FiguresProps) -> Html {
    let view = |figure: &Figure| {
        html! {
            <div class="figure">
                <dt>{&figure.label}</dt>
                <dd class={classes!("value", figure.class)}>{&figure.value}</dd>
                <dd class="hint">{&figure.note}</dd>
            </div>
        }
    };
    html! { <dl class="figures">{for props.figures.iter().map(view)}</dl> }
}
