//! Asks what the teams of which nothing was reported have done.

use std::collections::BTreeSet;

use crate::floor::Post;
use crate::progress::silence::Silence;
use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub silences: Vec<Silence>,
    /// Gets the teams that worked to plan.
    pub onanswer: Callback<Vec<Post>>,
    pub onclose: Callback<()>,
}

#[function_component]
pub fn SilentTeams(Props { silences, onanswer, onclose }: &Props) -> Html {
    let idle = use_state(BTreeSet::<usize>::new);
    let on_plan = silences.iter().enumerate().filter(|(index, _)| !idle.contains(index));
    let on_plan: Vec<_> = on_plan.map(|(_, silence)| silence.post.clone()).collect();
    let count = silences.len();
    let silences = silences.clone();
    let row = move |index: usize| {
        let silence = &silences[index];
        let team = silence.post.label();
        let selected = usize::from(idle.contains(&index));
        let idle = idle.clone();
        let onselect = move |answer: usize| {
            let others = idle.iter().copied().filter(|&other| other != index);
            idle.set(others.chain((answer == 1).then_some(index)).collect());
        };
        let options = vec![t("floor-silent.on-plan"), t("floor-silent.idle")];
        vec![
            team.clone().into(),
            silence.heard.map_or_else(|| t("floor-silent.never"), |at| language().moment(at)).into(),
            t_with("floor-silent.hours", &[("hours", language().number_up_to(silence.minutes / 60.0, 1).into())])
                .into(),
            html! { <Tabs label={team} {options} {selected} {onselect} /> },
        ]
    };
    let headers = ["floor-teams.team", "floor-teams.heard", "floor-silent.planned", "floor-silent.answer"].map(t);
    let footer = html! {
        <>
            <Button class="quiet lead" label={t("floor-silent.wait")} onclick={onclose} />
            <Button label={t("schedule-today.nothing")} onclick={onanswer.reform(|()| Vec::new())} />
            <Button primary=true label={t("common-solve")} onclick={onanswer.reform(move |()| on_plan.clone())} />
        </>
    };
    html! {
        <Dialog title={t_with("floor-silent", &[("count", count.into())])} {onclose} {footer}>
            <p class="hint">{t("floor-silent.about")}</p>
            <DataTable label={t("floor-teams")} headers={headers.to_vec()} {count} words=4 {row} />
        </Dialog>
    }
}
