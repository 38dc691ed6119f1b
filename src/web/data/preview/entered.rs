//! What the planner has entered or renamed, and an import leaves in place unless told otherwise.

use std::collections::BTreeSet;

use crate::project::Project;
use crate::state::arrival::{Broken, Dropped, Outcome};
use crate::tables::grid::Field;
use crate::tables::{Area, Kind};
use crate::web::prelude::*;

fn keep<T: Clone + Ord + 'static>(
    label: String,
    item: T,
    dropped: &UseStateHandle<Dropped>,
    list: fn(&mut Dropped) -> &mut BTreeSet<T>,
) -> Html {
    let checked = !list(&mut Dropped::clone(dropped)).contains(&item);
    let dropped = dropped.clone();
    let onchange = move |is_kept: bool| {
        let mut next = Dropped::clone(&dropped);
        _ = if is_kept { list(&mut next).remove(&item) } else { list(&mut next).insert(item.clone()) };
        dropped.set(next);
    };
    html! { <Check {label} {checked} {onchange} /> }
}

pub fn keep_lot(label: String, lot: &str, dropped: &UseStateHandle<Dropped>) -> Html {
    keep(label, lot.to_owned(), dropped, |dropped| &mut dropped.lots)
}

pub fn view(project: &Project, outcome: &Outcome, dropped: &UseStateHandle<Dropped>) -> Html {
    let rows = outcome.typed.iter().map(|&(kind, count)| {
        let label =
            t_with("data-entered.rows", &[("table", language().table_name(kind).into()), ("count", count.into())]);
        keep(label, kind, dropped, |dropped| &mut dropped.kinds)
    });
    let field = Field::new(Kind::Lots, "due", language());
    let promises = outcome.promises.iter().map(|Broken { lot, promised, filed }| {
        let show = |cell: &str| if cell.is_empty() { "–".into() } else { field.show(cell, language()) };
        let args = [("lot", lot.into()), ("promised", show(promised).into()), ("filed", show(filed).into())];
        keep_lot(t_with("data-entered.promise", &args), lot, dropped)
    });
    let renamed = outcome.renamed.iter().map(|(old, new)| {
        html! { <p>{t_with("data-entered.renamed", &[("old", old.into()), ("new", new.into())])}</p> }
    });
    let leaves =
        |&area: &Area| project.tables.is_example(area) && !project.is_free(area) && !outcome.tables.is_example(area);
    let example = Area::ALL.iter().any(leaves).then(|| html! { <p>{t("data-entered.example")}</p> });
    let lines: Vec<_> = rows.chain(promises).chain(renamed).chain(example).collect();
    html! { if !lines.is_empty() { <section class="import-orders stack" aria-label={t("data-entered")}>{for lines}</section> } }
}
