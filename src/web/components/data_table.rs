//! A table to read, a page at a time.

use crate::web::prelude::*;

const PAGE_ROWS: usize = 50;

#[derive(Properties, PartialEq)]
pub struct DataTableProps {
    /// What the table holds, for a screen reader.
    pub label: AttrValue,
    pub headers: Vec<String>,
    pub count: usize,
    /// Called for the rows in view only. The first cell heads its row.
    pub row: Callback<usize, Vec<Html>>,
    /// How many columns at the left hold words. The others hold numbers, and align right.
    #[prop_or(1)]
    pub words: usize,
    #[prop_or_default]
    pub marked: Option<usize>,
    /// All rows at once, as on paper.
    #[prop_or_default]
    pub whole: bool,
    /// The column that the rows are sorted by, and whether it falls.
    #[prop_or_default]
    pub sorted: Option<(usize, bool)>,
    /// Makes the headers buttons.
    #[prop_or_default]
    pub onsort: Option<Callback<(usize, bool)>>,
}

#[function_component]
pub fn DataTable(props: &DataTableProps) -> Html {
    let page = use_state(|| 0);
    let size = if props.whole { props.count.max(1) } else { PAGE_ROWS };
    let at = (*page).min(props.count.saturating_sub(1) / size);
    let rows = at * size..props.count.min((at + 1) * size);
    let class = |column: usize| (column >= props.words).then_some("number");
    let header = |(column, name): (usize, &String)| {
        let Some(onsort) = &props.onsort else { return html! { <th scope="col" class={class(column)}>{name}</th> } };
        let falling = props.sorted.filter(|&(sorted, _)| sorted == column).map(|(_, falling)| falling);
        let order = falling.map(|falling| if falling { "descending" } else { "ascending" });
        let onclick = onsort.reform(move |()| (column, falling == Some(false)));
        html! { <th scope="col" class={class(column)} aria-sort={order}><Button class="link sort" label={name.clone()} {onclick} /></th> }
    };
    let cell = |(column, cell): (usize, Html)| match column {
        0 => html! { <th scope="row" class={class(column)}>{cell}</th> },
        _ => html! { <td class={class(column)}>{cell}</td> },
    };
    let row = |index: usize| {
        let current = (props.marked == Some(index)).then_some("true");
        html! { <tr aria-current={current}>{for props.row.emit(index).into_iter().enumerate().map(cell)}</tr> }
    };
    let turn = |to: usize| {
        let page = page.setter();
        move |()| page.set(to)
    };
    html! {
        <>
            <div class="table-scroll" tabindex="0" role="group" aria-label={&props.label}>
                <table class="table">
                    <thead><tr>{for props.headers.iter().enumerate().map(header)}</tr></thead>
                    <tbody>{for rows.clone().map(row)}</tbody>
                </table>
            </div>
            if props.count > size {
                <div class="row pager">
                    <span class="hint">{t_with("common-rows-of", &[("first", (rows.start + 1).into()), ("last", rows.end.into()), ("count", props.count.into())])}</span>
                    <IconButton icon={Icon::Left} label={t("common-previous")} disabled={at == 0} onclick={turn(at.saturating_sub(1))} />
                    <IconButton icon={Icon::Right} label={t("common-next")} disabled={rows.end == props.count} onclick={turn(at + 1)} />
                </div>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct TableBehindProps {
    pub children: Html,
}

/// Holds the table that says in figures what a chart shows.
#[function_component]
pub fn TableBehind(props: &TableBehindProps) -> Html {
    html! { <Disclosure label={t("common-as-table")}>{props.children.clone()}</Disclosure> }
}
