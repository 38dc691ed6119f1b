//! How to fit, and the button that sends the fits to the schedule.

use super::curve_name;
use crate::learning::CurveModel;
use crate::project::Project;
use crate::web::prelude::*;

/// The place after the models' own in the list of choices.
const BEST: usize = CurveModel::ALL.len();

pub fn view(store: &Store, can_send: bool, onsend: Callback<()>) -> Html {
    let settings = &store.learning.fit;
    let curves: Vec<_> = CurveModel::ALL.map(curve_name).into_iter().chain([t("learning-curve-best")]).collect();
    let selected = if settings.best { BEST } else { settings.curve as usize };
    let runs = vec![t("learning-runs-average"), t("learning-runs-pool")];
    let onruns = store.editor(|project, at: usize| project.learning.fit.pool = at == 1);
    let held = |name: &'static str| {
        let onchange = store.editor(move |project, value: Option<f64>| {
            let fixed = &mut project.learning.fit.fixed;
            fixed.remove(name);
            fixed.extend(value.map(|value| (name.into(), value)));
        });
        let (min, max) = match name {
            "b" => (-1.0, 0.0),
            "m" => (0.0, 1.0),
            "r" => (-1e9, 1e9),
            _ => (0.0, 1e9),
        };
        html! {
            <NumberField key={name} label={t(&format!("learning-parameter-{name}"))} value={settings.fixed.get(name).copied()}
                optional=true placeholder={t("learning-free")} {min} {max} {onchange} />
        }
    };
    let fixed: Vec<_> =
        settings.fixed.iter().map(|(name, &value)| format!("{name} = {}", super::short(value))).collect();
    html! {
        <>
            <div class="controls">
                <Select label={t("learning-curve")} options={curves} {selected} onselect={store.editor(choose_curve)} />
                <Select label={t("learning-runs")} options={runs} selected={usize::from(settings.pool)} onselect={onruns} />
                <SubmitButton primary=true label={t("learning-send")} disabled={!can_send} onclick={onsend} />
            </div>
            <Disclosure label={match fixed.is_empty() {
                true => t("common-advanced"),
                false => t_with("learning-advanced-held", &[("values", fixed.join("; ").into())]),
            }}>
                <p class="hint">{t("learning-hold-hint")}</p>
                <div class="controls">{for settings.parameters().into_iter().map(held)}</div>
            </Disclosure>
        </>
    }
}

/// Values stay held only for the parameters that the new choice has too.
pub fn choose_curve(project: &mut Project, choice: usize) {
    let settings = &mut project.learning.fit;
    settings.curve = CurveModel::ALL.get(choice).copied().unwrap_or_default();
    settings.best = choice == BEST;
    let names = settings.parameters();
    settings.fixed.retain(|name, _| names.contains(&name.as_str()));
}
