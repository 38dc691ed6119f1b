//! The list of orders, to sort, filter and choose from.

use super::lot::Selection;
use crate::jobs::files::Format;
use crate::present::field::{Field, matching};
use crate::present::orders::{Column, OrderList};
use crate::present::shown::Shown;

use crate::web::data::download_sheets;
use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct OrdersProps {
    pub shown: Shown,
    pub onselect: Callback<Option<Selection>>,
}

#[function_component]
pub fn Orders(OrdersProps { shown, onselect }: &OrdersProps) -> Html {
    let store = use_store();
    let query = use_state(String::new);
    let only_late = use_state(|| false);
    let sorted = use_state(|| None::<(usize, bool)>);
    let inputs = (shown.clone(), (*query).clone(), *only_late, *sorted);
    let list = use_memo(inputs, |_| {
        let mut list = OrderList::new(shown);
        let all = list.shown.clone();
        let matches = matching(&all, &query);
        list.lots.retain(|&lot| matches[lot] && (!*only_late || all.is_late(lot)));
        if let Some((&column, falling)) = sorted.and_then(|(at, falling)| Some((list.columns.get(at)?, falling))) {
            list.sort(column, falling);
        }
        list
    });
    let row = {
        let (list, onselect, promises) = (list.clone(), onselect.clone(), store.plan.promises.clone());
        move |at: usize| cells(&list, list.lots[at], &promises, &onselect)
    };
    let export = {
        let list = list.clone();
        let stem = format!("{} - {}", store.name, t("schedule-tab-orders"));
        move |()| download_sheets(&stem, vec![list.sheet()], Format::Xlsx)
    };
    let (set_query, set_late, set_sorted) = (query.setter(), only_late.setter(), sorted.setter());
    let actions = html! {
        <>
            <SearchField label={t("review-filter")} value={(*query).clone()} oninput={move |text| set_query.set(text)} />
            if shown.has_due_dates() {
                <Check label={t("review-only-late")} checked={*only_late} onchange={move |on| set_late.set(on)} />
            }
            <Button label={t("review-export-list")} onclick={export} />
        </>
    };
    html! {
        <Card title={t_with("review-orders", &[("count", list.lots.len().into())])} {actions}>
            <AfterPaint>
                <div class="order-list">
                    <DataTable label={t("schedule-tab-orders")} headers={list.headers(Field::name)} count={list.lots.len()} {row}
                        words={list.words} sorted={*sorted} onsort={Callback::from(move |to| set_sorted.set(Some(to)))} />
                </div>
            </AfterPaint>
        </Card>
    }
}

fn cells(list: &OrderList, lot: usize, promises: &[String], onselect: &Callback<Option<Selection>>) -> Vec<Html> {
    let cell = |&column: &Column| {
        let text = list.text(column, lot);
        match column {
            Column::Field(Field::Order) if list.shown.lot_times[lot].completion.is_finite() => {
                let shown = list.shown.clone();
                let is_promised = promises.contains(&text);
                html! {
                    <>
                        <Button class="link" label={text} onclick={onselect.reform(move |()| Selection::of_lot(&shown, lot))} />
                        if is_promised { {" "}<span class="hint">{t("review-promised")}</span> }
                    </>
                }
            }
            Column::Field(Field::Late) if list.shown.is_late(lot) => html! { <strong class="bad">{text}</strong> },
            _ => text.into(),
        }
    };
    list.columns.iter().map(cell).collect()
}
