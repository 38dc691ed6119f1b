//! Chooses the page's language, fetches its words, and remembers the choice.

use super::browser::host::fetch_asset;
use super::browser::preferences;
use crate::fault::Fault;
use crate::i18n::Language;
use crate::present::words::set_language;

/// Takes the language chosen before, or else the browser's.
pub async fn restore_language() -> Result<(), Fault> {
    let tag = preferences::get("language").or_else(|| gloo::utils::window().navigator().language());
    apply(if tag.is_some_and(|tag| tag.starts_with("pt")) { Language::Portuguese } else { Language::English }).await
}

pub async fn choose_language(language: Language) -> Result<(), Fault> {
    apply(language).await?;
    preferences::set("language", language.tag());
    Ok(())
}

async fn apply(language: Language) -> Result<(), Fault> {
    if !language.is_loaded() {
        let bytes = fetch_asset(&format!("words-{}.txt", language.tag())).await?;
        language.load(String::from_utf8_lossy(&bytes).into());
    }
    set_language(language);
    let _ = gloo::utils::document_element().set_attribute("lang", language.tag());
    Ok(())
}
