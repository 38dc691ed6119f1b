//! The plan as lists and on paper.

use super::hand_out;
use crate::present::chart::Look;
use crate::present::field::Field;
use crate::present::shown::Shown;
use crate::web::browser::print::print;
use crate::web::browser::time;
use crate::web::pages::floor::paper_codes;
use crate::web::prelude::*;

/// A list with more is printed in landscape.
const MOST_UPRIGHT_COLUMNS: usize = 9;

/// One team's whole queue, with a blank for the count; or with no team, every operation a page at a time.
pub fn table(shown: &Shown, team: Option<usize>) -> Html {
    let first = team.map_or(0, |team| shown.operations.partition_point(|operation| operation.team < team));
    let count = team.map_or(shown.operations.len(), |team| shown.queue(team).len());
    let columns = columns(shown, team.is_some());
    let headers: Vec<_> = columns.iter().map(|column| column.name(shown)).collect();
    let words = columns.iter().take_while(|&&column| column != Column::Position).count();
    let shown = shown.clone();
    let row = move |at: usize| columns.iter().map(|column| column.text(&shown, first + at).into()).collect();
    html! { <DataTable label={t("schedule-sheet-plan")} {headers} {count} {row} {words} whole={team.is_some()} /> }
}

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Lot(Field),
    Team,
    Step,
    Position,
    Setup,
    Start,
    End,
    /// A blank for the count.
    Made,
}

/// Those that the data has something for: words first, then figures.
fn columns(shown: &Shown, is_for_one_team: bool) -> Vec<Column> {
    let names_steps = shown.steps.iter().any(|step| !step.is_empty());
    let first = [(true, Column::Lot(Field::Order)), (!is_for_one_team, Column::Team), (names_steps, Column::Step)];
    let own = Field::descriptive(shown).into_iter().map(|field| (true, Column::Lot(field)));
    let figures = [
        (true, Column::Position),
        (shown.has_quantities(), Column::Lot(Field::Quantity)),
        (shown.metrics.setup_time > 0.0, Column::Setup),
        (true, Column::Start),
        (true, Column::End),
        (shown.has_due_dates(), Column::Lot(Field::Due)),
        (is_for_one_team, Column::Made),
    ];
    first.into_iter().chain(own).chain(figures).filter(|&(wanted, _)| wanted).map(|(_, column)| column).collect()
}

impl Column {
    fn name(self, shown: &Shown) -> String {
        match self {
            Self::Lot(field) => field.name(shown),
            Self::Team => t("schedule-team"),
            Self::Step => t("review-step"),
            Self::Position => t("schedule-position"),
            Self::Setup => t("gantt-setup"),
            Self::Start => t("schedule-start"),
            Self::End => t("schedule-end"),
            Self::Made => t("schedule-made"),
        }
    }

    fn text(self, shown: &Shown, index: usize) -> String {
        let operation = &shown.operations[index];
        match self {
            Self::Lot(Field::Quantity) => shown.share(operation).unwrap_or_else(|| shown.pieces_text(operation)),
            Self::Lot(field) => field.text(shown, operation.lot),
            Self::Team => shown.team_name(operation.team),
            Self::Step => shown.step_label(operation).into(),
            Self::Position => (shown.position(index) + 1).to_string(),
            Self::Setup => language().duration(operation.setup),
            Self::Start => shown.when_exactly(operation.start),
            Self::End => shown.when_exactly(operation.end),
            Self::Made => "________".into(),
        }
    }
}

pub fn menu(store: &Store, shown: &Shown, look: &Look) -> Html {
    let print_lists = {
        let (store, shown) = (store.clone(), shown.clone());
        move |()| spawn_local(print_lists(store.clone(), shown.clone()))
    };
    let print_gantt = {
        let (store, shown, look) = (store.clone(), shown.clone(), look.clone());
        move |()| {
            hand_out(&store, &shown.report);
            print(gantt(&shown, &look, &stamp(&store.name)));
        }
    };
    html! {
        <Menu label={t("common-print")}>
            <Button label={t("schedule-print-lists")} onclick={print_lists} />
            <Button label={t("schedule-print-gantt")} onclick={print_gantt} />
        </Menu>
    }
}

fn stamp(project: &str) -> String {
    let now = time::now();
    let when = format!("{} {} {:02}:{:02}", language().day(now), now.year(), now.hour(), now.minute());
    t_with("schedule-printed", &[("project", project.into()), ("when", when.into())])
}

async fn print_lists(store: Store, shown: Shown) {
    let codes = paper_codes(&store, &shown).await;
    let stamp = stamp(&store.name);
    let class = classes!("sheet", (columns(&shown, true).len() > MOST_UPRIGHT_COLUMNS).then_some("wide"));
    let sheet = |(team, codes): (usize, Html)| {
        html! { <section class={class.clone()}><h2>{shown.team_name(team)}</h2><p>{&stamp}</p>{table(&shown, Some(team))}{codes}</section> }
    };
    hand_out(&store, &shown.report);
    print(codes.into_iter().enumerate().map(sheet).collect());
}

fn gantt(shown: &Shown, look: &Look, stamp: &str) -> Html {
    // The chart's own writer has escaped all the text in it.
    let sheet = |svg: String| html! { <section class="sheet wide"><p>{stamp}</p>{Html::from_html_unchecked(svg.into())}</section> };
    look.gantt(shown, shown.present()).pages(language()).into_iter().map(sheet).collect()
}
