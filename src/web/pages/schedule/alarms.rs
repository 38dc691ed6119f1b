//! Promises that the plan breaks, and pinned dates that it misses.

use crate::present::shown::Shown;
use crate::project::Project;
use crate::review::Holds;
use crate::web::prelude::*;

const MOST_LINES: usize = 6;

pub fn view(project: &Project, shown: &Shown) -> Html {
    let broken = |lot: usize| {
        let info = &shown.lots[lot];
        let due = info.due.filter(|_| shown.is_late(lot) && project.plan.promises.contains(&info.name))?;
        let ready = shown.when(shown.lot_times[lot].completion);
        let args = [("lot", (&info.name).into()), ("due", shown.due(due).into()), ("when", ready.into())];
        Some(t_with("review-promise-broken", &args))
    };
    let slipped = |id: &str, (index, minute): (usize, f64)| {
        let operation = &shown.operations[index];
        let args = [
            ("lot", (&shown.lots[operation.lot].name).into()),
            ("team", shown.team_name(operation.team).into()),
            ("pinned", shown.when(minute).into()),
            ("when", shown.when(operation.start).into()),
        ];
        t_with(id, &args)
    };
    let holds = Holds::of(shown, &project.plan.commitments.pins);
    let closed = holds.on_closed_days(shown);
    let missed = holds.missed(shown).into_iter().filter(|pin| !closed.contains(pin));
    let mut lines: Vec<_> = (0..shown.lots.len()).filter_map(broken).collect();
    lines.extend(closed.iter().map(|&pin| slipped("review-pin-closed", pin)));
    lines.extend(missed.map(|pin| slipped("review-pin-missed", pin)));
    html! {
        if !lines.is_empty() {
            <div class="callout error" role="alert">
                <ul>
                    {for lines.iter().take(MOST_LINES).map(|line| html! { <li>{line}</li> })}
                    if lines.len() > MOST_LINES { <li>{t_with("review-more", &[("count", (lines.len() - MOST_LINES).into())])}</li> }
                </ul>
            </div>
        }
    }
}
