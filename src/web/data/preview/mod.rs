//! Shows what an import understood before it changes the project.

mod apply;
mod encoding;
mod entered;
mod mappings;
mod orders;
mod question;
mod sheet;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::check::use_check;
use super::intake::FilePicker;
use crate::fault::{Fault, Faults, Place};
use crate::jobs::files::{CheckTables, ImportFiles};
use crate::state::arrival::{Arrival, Dropped, Outcome};
use crate::state::importing::Request;
use crate::tables::import::{File, Import, Known, Mode, Options, Renewal};
use crate::tables::{Area, Kind, Tables};
use crate::web::browser::time::now;
use crate::web::data::request::request;
use crate::web::pages::schedule::use_planning;
use crate::web::prelude::*;

#[derive(Properties, PartialEq)]
pub struct PreviewProps {
    pub area: Area,
    pub files: Vec<File>,
    /// Of files that were not even read.
    pub refused: Faults,
}

#[function_component]
pub fn Preview(props: &PreviewProps) -> Html {
    let PreviewProps { area, files, refused } = props;
    let store = use_store();
    let report = use_planning().report;
    let mode = use_state(Mode::default);
    let (job, options, choose) = use_import(*area, files, &store.tables);
    let opened = *use_memo((), |()| now());
    let is_read = job.fresh && !job.running;
    let import = job.report.clone().unwrap_or_default();
    let is_usable =
        is_read && import.faults.is_empty() && import.questions.is_empty() && import.tables.iter().count() > 0;
    let dropped = use_state(Dropped::default);
    let arrival = Arrival { import: import.clone(), mode: *mode, dropped: Dropped::clone(&dropped), now: opened };
    let outcome =
        use_memo((job.version, *mode, arrival.dropped.clone(), store.tables.clone()), |_| arrival.outcome(&store));
    let Outcome { tables: merged, renewal, .. } = &*outcome;
    let areas = apply::areas(&import.tables, *area);
    let kinds: Vec<Kind> = areas.iter().flat_map(|area| area.kinds()).copied().collect();
    let (found, is_checked) = use_check(is_usable.then(|| CheckTables { areas, tables: merged.only(&kinds) }), 0);
    // An example that no longer fits is no fault of the planner's.
    let is_own = |fault: &&Fault| {
        kind_at(&fault.place).and_then(|kind| merged.get(kind)).is_some_and(|table| table.example.is_none())
    };
    let found: Vec<_> = found.iter().filter(|_| is_checked).filter(is_own).collect();
    let to_mend = unlinked(
        import.lost_cells.iter().chain(found.iter().copied().filter(|fault| !fault.follows_from(&import.lost_cells))),
    );
    // A clean file then takes no more than Enter.
    use_effect_with(is_checked && options.sheets.is_empty(), |&is_ready| {
        let button = gloo::utils::document().query_selector("dialog[open] button.primary.accept").ok().flatten();
        let _ = button.filter(|_| is_ready).map(|button| button.unchecked_into::<HtmlElement>().focus());
    });

    let close = Callback::from(|()| request(Request::ClosePreview));
    let accept = {
        let store = store.clone();
        let options = options.clone();
        let area = *area;
        let first_fault =
            found.iter().find(|fault| fault.place.index.is_some()).map(|fault| Place::clone(&fault.place));
        move |()| {
            mappings::remember(&arrival.import, &options);
            apply::apply(&store, report.clone(), Arrival { now: now(), ..arrival.clone() }, area, first_fault.as_ref());
        }
    };
    let has_own =
        import.tables.iter().filter(|(kind, _)| *kind != Kind::Progress).any(|(kind, _)| {
            store.tables.get(kind).is_some_and(|table| table.example.is_none() && !table.rows.is_empty())
        });
    let modes = [Mode::Replace, Mode::Add];
    let onmode = {
        let mode = mode.setter();
        move |index: usize| mode.set(modes[index])
    };
    let footer = html! {
        <>
            <FilePicker label={t("data-pick-more")} class="quiet lead" />
            if has_own {
                <Tabs label={t("data-mode")} options={vec![t("data-replace"), t("data-append")]} selected={usize::from(*mode == Mode::Add)} onselect={onmode} />
            }
            <Button label={t("common-cancel")} onclick={&close} />
            <Button class="accept" label={if to_mend.is_empty() { t("data-import") } else { t("data-import-and-mend") }} primary={to_mend.is_empty()} disabled={!is_checked} onclick={accept} />
        </>
    };
    let blocking = unlinked(refused.iter().chain(job.faults.iter()).chain(&import.faults));
    let is_answered = !options.sheets.is_empty() || options.repeats.is_some();
    let start_over = choose.reform({
        let options = options.clone();
        move |()| Options {
            sheets: Default::default(),
            repeats: None,
            statuses: Default::default(),
            ..Options::clone(&options)
        }
    });
    html! {
        <Dialog title={t("data-preview")} wide=true onclose={close} {footer}>
            <p class="import-summary" role="status">
                if is_checked { {summary(&import, &store.tables, merged, renewal.as_ref(), *mode)} }
                else if job.running || is_usable { {t("data-reading")} }
                else { {t("data-not-yet")} }
                if is_answered { {" "}<Button class="link" label={t("data-start-over")} onclick={start_over} /> }
            </p>
            // A list that grows needs a fragment of its own, or its siblings change places.
            <>{for import.questions.iter().map(|asked| question::view(asked, &options, &choose))}</>
            <FaultList faults={blocking} />
            <FaultList title={t_with("data-to-mend", &[("count", to_mend.len().into())])} faults={to_mend.clone()} />
            if is_usable { {entered::view(&store, &outcome, &dropped)} }
            if let Some(renewal) = renewal.as_ref().filter(|_| is_usable) { {orders::view(renewal, &dropped)} }
            <>{for import.parts.iter().enumerate().map(|(index, _)| sheet::view(&import, index, &options, &choose))}</>
            <FaultList warning=true faults={unlinked(import.warnings.iter())} />
            {encoding::view(&import, &options, &choose)}

        </Dialog>
    }
}

/// Reads the files again after each answer.
#[hook]
fn use_import(
    area: Area,
    files: &[File],
    tables: &Tables,
) -> (crate::web::job::JobHandle<ImportFiles>, Rc<Options>, Callback<Options>) {
    let job = use_job::<ImportFiles>();
    let answered = use_state(|| {
        (
            Vec::new(),
            Rc::new(Options {
                area,
                remembered: mappings::recall(),
                habits: mappings::habits(),
                known: Known::of(tables),
                ..Options::default()
            }),
        )
    });
    // Answers go by the sheets' order, so they hold for as long as files are only added.
    let options = match &*answered {
        (before, options) if files.starts_with(before) => options.clone(),
        (_, options) => Rc::new(Options { sheets: Default::default(), ..Options::clone(options) }),
    };
    use_effect_with(ImportFiles { files: files.to_vec(), options: Options::clone(&options) }, {
        let job = job.clone();
        move |request| job.start(request)
    });
    let files = files.to_vec();
    (job, options, Callback::from(move |options| answered.set((files.clone(), Rc::new(options)))))
}

fn kind_at(place: &Place) -> Option<Kind> {
    place.table.as_deref().and_then(Kind::from_key)
}

/// The faults with no link to a grid, since their rows are in none yet.
fn unlinked<'a>(faults: impl Iterator<Item = &'a Fault>) -> Rc<Faults> {
    let unlink = |fault: &Fault| {
        let mut fault = fault.clone();
        if let Some(kind) = kind_at(&fault.place) {
            let place = &mut fault.place;
            place.column = place.column.as_ref().map(|key| language().column_name(kind, key));
            place.file.get_or_insert_with(|| language().table_name(kind));
            place.table = None;
        }
        fault
    };
    Rc::new(faults.map(unlink).collect())
}

/// What the import will do to the project.
fn summary(import: &Import, current: &Tables, merged: &Tables, renewal: Option<&Renewal>, mode: Mode) -> String {
    let change = |(kind, table): (Kind, &std::sync::Arc<crate::tables::Table>)| {
        if let Some(renewal) = renewal.filter(|_| kind == Kind::Lots) {
            return orders::summary(renewal);
        }
        let own = current.get(kind).filter(|table| table.example.is_none()).map_or(0, |table| table.rows.len());
        let args =
            [("table", language().table_name(kind).into()), ("count", table.rows.len().into()), ("own", own.into())];
        match mode {
            _ if own == 0 => t_with("data-will-load", &args),
            _ if kind == Kind::Progress => {
                let replaced = (own + table.rows.len()).saturating_sub(merged.row_count(kind));
                t_with("data-will-add", &args) + &t_with("data-will-correct", &[("count", replaced.into())])
            }
            Mode::Replace => t_with("data-will-replace", &args),
            Mode::Add => t_with("data-will-add", &args),
        }
    };
    let mut sentences: Vec<_> =
        import.tables.iter().filter(|(kind, table)| kind.is_first() || !table.rows.is_empty()).map(change).collect();
    let is_example = |kind| merged.get(kind).is_some_and(|table| table.example.is_some());
    match import.tables.get(Kind::Lots) {
        Some(lots)
            if ["time", "piece_time", "rate"].iter().all(|key| lots.column(key).is_none())
                && [Kind::Curves, Kind::Times, Kind::Routes].iter().all(|&kind| merged.row_count(kind) == 0) =>
        {
            sentences.push(t("data-no-times"));
        }
        None if is_example(Kind::Lots)
            && import.tables.row_count(Kind::Curves) + import.tables.row_count(Kind::Routes) > 0 =>
        {
            sentences.push(t("data-example-lots"))
        }
        _ => {}
    }
    sentences.join(" ")
}
