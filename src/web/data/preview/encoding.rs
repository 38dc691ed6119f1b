//! Corrects the guess of a text file's encoding.

use std::iter::once;

use crate::tables::import::{Import, Options};
use crate::web::prelude::*;

const ENCODINGS: [&str; 8] =
    ["utf-8", "windows-1252", "windows-1250", "windows-1254", "windows-1251", "macintosh", "utf-16le", "utf-16be"];

/// Empty unless an encoding was guessed, failed or has been chosen.
pub fn view(import: &Import, options: &Rc<Options>, choose: &Callback<Options>) -> Html {
    let mut said = import.faults.iter().chain(&import.warnings).map(|fault| fault.message.id.as_str());
    if options.encoding.is_none() && !said.any(|id| ["import-guessed-encoding", "import-wrong-encoding"].contains(&id))
    {
        return html! {};
    }
    let choices = || once(None).chain(ENCODINGS.map(Some));
    let names: Vec<_> = choices().map(|name| name.map_or_else(|| t("data-encoding.guess"), String::from)).collect();
    let selected = choices().position(|name| name == options.encoding.as_deref()).unwrap_or(0);
    let options = options.clone();
    let onselect = choose.reform(move |at: usize| Options {
        encoding: choices().nth(at).flatten().map(String::from),
        ..Options::clone(&options)
    });
    html! { <div><Select label={t("data-encoding")} options={names} {selected} {onselect} /></div> }
}
