//! What `static/scripts` provides, which differs between the site and the single file.

use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::fault::Fault;
use crate::present::words::t;

#[wasm_bindgen(js_namespace = lotwise)]
extern "C" {
    /// Gives a `Worker` that is ready for a job.
    #[wasm_bindgen(catch, js_name = spawnWorker)]
    pub async fn spawn_worker(name: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = readAsset)]
    async fn read_asset(path: &str) -> Result<JsValue, JsValue>;

    /// Caches the site. `on_update` gets a function that switches to a release that has arrived.
    #[wasm_bindgen(js_name = goOffline)]
    pub fn go_offline(on_update: &Function);

    /// Gives whether the file went or the user closed the share sheet, and fails where there is none.
    #[wasm_bindgen(catch, js_name = shareFile)]
    pub async fn share_file(name: &str, mime: &str, bytes: Uint8Array) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = svgToPng)]
    pub async fn svg_to_png(svg: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = copyText)]
    pub async fn copy_text(text: &str) -> Result<JsValue, JsValue>;

    /// Whether the browser has promised to keep our data. With `ask`, it is asked to.
    #[wasm_bindgen(catch, js_name = isStorageKept)]
    pub async fn is_storage_kept(ask: bool) -> Result<JsValue, JsValue>;

    /// Keeps the screen on until the function that it gives is called, or else calls `on_refusal` once.
    #[wasm_bindgen(js_name = keepAwake)]
    pub fn keep_awake(on_refusal: &JsValue) -> Function;

    /// In words of its own, for when the page has none.
    #[wasm_bindgen(js_name = sayNotLoaded)]
    pub fn say_not_loaded(detail: &str);

    #[wasm_bindgen(js_name = showCrash)]
    fn show_crash(message: &str, detail: &str);
}

messages! {
    pub enum HostCause {
        Unreachable = "host-unreachable",
    }
}

/// A file of the release that is not built into the page.
pub async fn fetch_asset(path: &str) -> Result<Vec<u8>, Fault> {
    let bytes = read_asset(path).await.map_err(|_| Fault::new(HostCause::Unreachable))?;
    Ok(Uint8Array::new(&bytes).to_vec())
}

pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| show_crash(&t("host-crashed"), &panic.to_string())));
}
