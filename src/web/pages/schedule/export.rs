//! The plan as a workbook, a CSV file and a picture.

use super::hand_out;
use crate::jobs::files::Format;
use crate::present::chart::Look;
use crate::present::shown::Shown;
use crate::present::workbook::{operations, workbook};

use crate::tables::export::Sheet;
use crate::web::browser::files::{download, download_png, file_name};
use crate::web::data::download_sheets;
use crate::web::prelude::*;

pub fn menu(store: &Store, shown: &Shown, look: &Look, bound: f64) -> Html {
    let button = |id: &str, write: fn(&Subject)| {
        let stem = format!("{} - {}", store.name, t("schedule-sheet-plan"));
        let subject = Subject { store: store.clone(), shown: shown.clone(), look: look.clone(), bound, stem };
        html! { <Button label={t(id)} onclick={move |()| {
            write(&subject);
            hand_out(&subject.store, &subject.shown.report);
        }} /> }
    };
    html! {
        <Menu label={t("common-export")}>
            {button("schedule-export-xlsx", |it| download_sheets(&it.stem, it.workbook(), Format::Xlsx))}
            {button("schedule-export-csv", |it| download_sheets(&it.stem, vec![operations(&it.shown, None)], Format::Csv))}
            {button("schedule-export-svg", |it| download(&file_name(&it.stem, "svg"), "image/svg+xml", it.svg().as_bytes()))}
            {button("schedule-export-png", |it| {
                let name = file_name(&it.stem, "png");
                let svg = it.svg();
                spawn_local(async move { download_png(&name, &svg).await });
            })}
        </Menu>
    }
}

/// What is exported, and the name of its file without the extension.
struct Subject {
    store: Store,
    shown: Shown,
    look: Look,
    bound: f64,
    stem: String,
}

impl Subject {
    fn svg(&self) -> String {
        self.look.gantt(&self.shown, self.shown.present()).standalone(language())
    }

    fn workbook(&self) -> Vec<Sheet> {
        workbook(&self.shown, self.bound)
    }
}
