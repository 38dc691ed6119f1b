//! What stands between the plan on show and the plant as it is today.

use super::use_planning;
use crate::present::shown::Shown;
use crate::progress::catch_up::is_behind;
use crate::progress::silence::silences;
use crate::state::importing::Request;
use crate::tables::Kind;
use crate::web::browser::time::now;
use crate::web::data::request;
use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct TodayProps {
    pub shown: Shown,
}

#[function_component]
pub fn Today(TodayProps { shown }: &TodayProps) -> Html {
    let store = use_store();
    let planning = use_planning();
    let inputs = (shown.clone(), store.floor.log.clone(), store.plan.answered_until, planning.settled);
    let news = use_memo(inputs, |(shown, .., settled)| match settled {
        true => (silences(&store, shown, now()), is_behind(&store)),
        false => Default::default(),
    });
    let (silent, is_behind) = &*news;
    // Within the day the plan stays as it was made, and Solve asks.
    let since = silent.iter().map(|silence| silence.since).min().filter(|since| since.date() < now().date());
    let Some(since) = since else {
        return html! { if *is_behind { <p class="callout" role="status">{t("schedule-today.behind")}</p> } };
    };
    let teams: Vec<_> = silent.iter().map(|silence| silence.post.clone()).collect();
    let args = [("count", teams.len().into()), ("day", shown.dates.day(language(), since).into())];
    html! {
        <div class="callout warning stack" role="group" aria-label={t("schedule-today.question")}>
            <p>{t_with("schedule-today", &args)}{" "}<strong>{t("schedule-today.question")}</strong></p>
            <div class="row">
                <Button label={t("schedule-today.on-plan")} onclick={planning.answer.reform(move |()| teams.clone())} />
                <Button label={t("schedule-today.nothing")} onclick={planning.answer.reform(|()| Vec::new())} />
                <Button label={t("table-progress.add")} onclick={|()| request(Request::Form(Some(Kind::Progress)))} />
            </div>
        </div>
    }
}
