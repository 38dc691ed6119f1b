//! The dialogs that any part of a page can open: the import preview, the grids and the forms.

use super::counts::CountsForm;
use super::editor::Editor;
use super::form::RowForm;
use super::intake::use_intake;
use super::paste::PasteBox;
use super::preview::Preview;
use super::request::listen_with;
use crate::state::importing::Dialogs;
use crate::tables::Kind;
use crate::web::prelude::*;

/// Mounted once under every page.
#[function_component]
pub fn DataHost() -> Html {
    let open = use_reducer(Dialogs::default);
    listen_with(open.dispatcher());
    let dragging = use_intake();
    let Dialogs { subject, preview, grid, form, paste_box } = Dialogs::clone(&open);
    let area = subject.area;
    html! {
        <>
            if let Some((kind, place)) = grid { <Editor {subject} {kind} {place} /> }
            if form == Some(Kind::Progress) { <CountsForm /> } else if let Some(kind) = form { <RowForm {kind} /> }
            if paste_box { <PasteBox /> }
            if let Some((files, refused)) = preview { <Preview {area} {files} {refused} /> }
            if dragging { <div class="drop-veil"><p>{t("data-drop")}</p></div> }
        </>
    }
}
