//! The first thing on each page: which tables are loaded, and the ways to load others.

use super::download_sheets;
use super::intake::FilePicker;
use crate::fault::{Faults, Place};
use crate::jobs::files::Format;
use crate::project::Project;
use crate::state::importing::{Request, Subject};
use crate::tables::export::{input_sheet, routes_template, template};
use crate::tables::import::not_planned;
use crate::tables::{Area, Kind};
use crate::web::data::request::request;
use crate::web::keeping::open_beside;
use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct DataBarProps {
    pub area: Area,
    /// What the problem's builder found, to be shown in place in the grids.
    #[prop_or_default]
    pub faults: Rc<Faults>,
    /// The keys of the page's examples, named by the translations `example-{key}`.
    pub examples: Vec<&'static str>,
    /// Gets the index of the example to load. Beside the planner's own data, a new project is opened for it first.
    pub onexample: Callback<usize>,
}

#[function_component]
pub fn DataBar(props: &DataBarProps) -> Html {
    let store = use_store();
    let area = props.area;
    let tables = store.tables.of(area).unmixed(area);
    use_effect_with((area, props.faults.clone()), {
        let tables = store.tables.of(area);
        move |(_, faults)| request(Request::Subject(Subject { area, faults: faults.clone(), tables }))
    });
    let shown = area.kinds().iter().enumerate().filter(|&(at, &kind)| at == 0 || tables.row_count(kind) > 0);
    let chips = shown.map(|(_, &kind)| chip(kind, tables.row_count(kind), &props.faults));
    let add = |&kind: &Kind| html! { <Button label={t(&format!("table-{}.add", kind.key()))} onclick={move |()| request(Request::Form(Some(kind)))} /> };
    let has_own = tables.has_own(area);
    let example = |(index, key): (usize, &&str)| {
        let store = store.clone();
        let onexample = props.onexample.clone();
        let label = t(&format!("example-{key}"));
        let name = label.clone();
        let onclick = move |()| {
            if has_own {
                open_beside(&store, Project { name: name.clone(), ..Project::default() });
            }
            onexample.emit(index);
        };
        html! { <Button {label} {onclick} /> }
    };
    let save_template = move |()| download_sheets(&t("data-template-file"), template(area, language()), Format::Xlsx);
    let save_routes_template =
        |()| download_sheets(&t("data-routes-template-file"), routes_template(language()), Format::Xlsx);
    let not_planned = not_planned(&tables).join(", ");
    let save_inputs = {
        let (tables, name) = (tables.clone(), store.name.clone());
        move |()| {
            let sheets = area.kinds().iter().filter_map(|&kind| Some(input_sheet(kind, tables.get(kind)?, language())));
            download_sheets(
                &t_with("data-inputs-file", &[("project", name.as_str().into())]),
                sheets.collect(),
                Format::Xlsx,
            );
        }
    };

    let note = tables.example(area).map(|key| html! {
        <><strong>{t_with("data-example", &[("name", t(&format!("example-{key}")).into())])}</strong>{" "}{t(&format!("example-{key}.about"))}</>
    });
    html! {
        <section class="card data-bar" aria-label={t("data-title")}>
            <div class="row">
                <div class="row">{for chips}</div>
                <div class="row push">
                    <span class="hint drop-hint">{t("data-drop-hint")}</span>
                    <FilePicker label={t("data-pick")} class="inviting" />
                    <Button label={t("data-paste")} onclick={|()| request(Request::PasteBox(true))} />
                    if area == Area::Shop { {add(&Kind::Progress)} }
                    <Menu label={t("data-add")}>{for area.kinds().iter().filter(|&&kind| kind != Kind::Progress).map(add)}</Menu>
                    if !props.examples.is_empty() {
                        <Menu label={t("data-examples")}>{for props.examples.iter().enumerate().map(example)}</Menu>
                    }
                    <Menu label={t("data-download")}>
                        <Button label={t("data-template")} onclick={save_template} />
                        if area == Area::Shop { <Button label={t("data-routes-template")} onclick={save_routes_template} /> }
                        <Button label={t("data-inputs")} disabled={tables.iter().count() == 0} onclick={save_inputs} />
                    </Menu>
                </div>
            </div>
            if let Some(note) = note { <p class="hint">{note}</p> }
            if !not_planned.is_empty() { <p class="callout warning">{t_with("data-not-planned", &[("names", not_planned.into())])}</p> }
        </section>
    }
}

fn chip(kind: Kind, rows: usize, faults: &Faults) -> Html {
    let faulty = faults.iter().filter(|fault| fault.place.table.as_deref() == Some(kind.key())).count();
    let onclick = move |_| request(Request::Grid(Some((kind, Place::default()))));
    html! {
        <button type="button" class={classes!("table-chip", (faulty > 0).then_some("danger"))} data-table={kind.key()} title={t("data-open-table")} {onclick}>
            <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d="M2.5 3.5h11v9h-11zM2.5 6.5h11M6.5 3.5v9" /></svg>
            {language().table_name(kind)}{" "}
            <span class="count">{language().number(rows as f64, 0)}</span>
            if faulty > 0 { {" "}<span>{t_with("data-fault-count", &[("count", faulty.into())])}</span> }
        </button>
    }
}
