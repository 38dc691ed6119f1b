//! What a fresh order book changes: the orders that are new, gone, changed, or typed in and kept.

use super::entered::keep_lot;
use crate::state::arrival::Dropped;
use crate::tables::Kind;
use crate::tables::grid::Field;
use crate::tables::import::{ChangedCell, ChangedOrder, Renewal};
use crate::web::prelude::*;

/// Of each list. Its heading counts them all.
const MOST_SHOWN: usize = 200;

pub fn summary(renewal: &Renewal) -> String {
    let counts = [
        ("new", renewal.new.len().into()),
        ("gone", renewal.gone.len().into()),
        ("changed", renewal.changed.len().into()),
        ("same", renewal.unchanged.into()),
    ];
    t_with("data-orders-summary", &counts)
}

pub fn view(renewal: &Renewal, dropped: &UseStateHandle<Dropped>) -> Html {
    let Renewal { new, gone, typed, changed, .. } = renewal;
    let heading = |id: &str, count: usize| html! { <strong>{t_with(id, &[("count", count.into())])}</strong> };
    let keep = |lot: &String| keep_lot(t_with("data-orders-keep", &[("lot", lot.into())]), lot, dropped);
    let drop_all = {
        let handle = dropped.setter();
        let mut all = Dropped::clone(dropped);
        all.lots.extend(typed.iter().cloned());
        move |()| handle.set(all.clone())
    };
    if new.len() + gone.len() + typed.len() + changed.len() == 0 {
        return Html::default();
    }
    html! {
        <section class="import-orders stack" aria-label={t("data-orders")}>
            if !typed.is_empty() {
                <div class="row">
                    {heading("data-orders-typed", typed.len())}
                    {for typed.iter().take(MOST_SHOWN).map(keep)}
                    if typed.len() > 1 { <Button class="link" label={t("data-orders-drop-all")} onclick={drop_all} /> }
                </div>
            }
            if !new.is_empty() { <p>{heading("data-orders-new", new.len())}{" "}{names(new)}</p> }
            if !gone.is_empty() {
                <p>{heading("data-orders-gone", gone.len())}{" "}{names(gone)}{" "}<span class="hint">{t("data-orders-gone.about")}</span></p>
            }
            if !changed.is_empty() {
                <p>{heading("data-orders-changed", changed.len())}</p>
                {changes(changed)}
            }
        </section>
    }
}

fn names(lots: &[String]) -> String {
    lots[..lots.len().min(MOST_SHOWN)].join(", ") + if lots.len() > MOST_SHOWN { "…" } else { "." }
}

fn changes(orders: &[ChangedOrder]) -> Html {
    let row = |(lot, cell): (&String, &ChangedCell)| {
        let field = Field::new(Kind::Lots, &cell.key, language());
        let show = |text: &str| if text.is_empty() { "–".into() } else { field.show(text, language()) };
        html! { <tr><th scope="row">{lot}</th><td>{&field.label}</td><td>{show(&cell.before)}</td><td>{show(&cell.after)}</td></tr> }
    };
    let cells = orders.iter().take(MOST_SHOWN).flat_map(|order| order.cells.iter().map(|cell| (&order.lot, cell)));
    let header = [t("data-orders-order"), t("data-orders-field"), t("data-orders-was"), t("data-orders-now")];
    html! {
        <div class="table-scroll" tabindex="0" role="group" aria-label={t("data-orders-changes")}>
            <table class="table">
                <thead><tr>{for header.iter().map(|label| html! { <th scope="col">{label}</th> })}</tr></thead>
                <tbody>{for cells.map(row)}</tbody>
            </table>
        </div>
    }
}
