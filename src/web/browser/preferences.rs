//! Small things remembered on this device. Losing them loses no work, so failures are ignored.

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok().flatten()
}

fn tab_storage() -> Option<web_sys::Storage> {
    gloo::utils::window().session_storage().ok().flatten()
}

/// This tab's own value, or else the last that any tab set.
pub fn get_for_tab(key: &str) -> Option<String> {
    tab_storage().and_then(|storage| storage.get_item(&format!("lotwise.{key}")).ok()?).or_else(|| get(key))
}

pub fn set_for_tab(key: &str, value: &str) {
    let _ = tab_storage().map(|storage| storage.set_item(&format!("lotwise.{key}"), value));
    set(key, value);
}

pub fn get(key: &str) -> Option<String> {
    storage()?.get_item(&format!("lotwise.{key}")).ok().flatten()
}

pub fn set(key: &str, value: &str) {
    if let Some(storage) = storage() {
        let _ = storage.set_item(&format!("lotwise.{key}"), value);
    }
}
