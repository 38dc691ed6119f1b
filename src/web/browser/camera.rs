//! The camera, and pictures as grey pixels. See `static/scripts/camera.js`.

use js_sys::{Array, Function, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen(js_namespace = lotwise)]
extern "C" {
    #[wasm_bindgen(catch, js_name = openCamera)]
    async fn open_camera(video: &Element) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = greyPicture)]
    async fn grey(source: &JsValue) -> Result<JsValue, JsValue>;
}

/// Dropping it turns the camera off.
pub struct Camera {
    stop: Function,
}

impl Camera {
    /// Shows it in a `<video>`. None if there is no camera, or the page may not use it.
    pub async fn open(video: &Element) -> Option<Self> {
        Some(Self { stop: open_camera(video).await.ok()?.unchecked_into() })
    }
}

impl Drop for Camera {
    fn drop(&mut self) {
        let _ = self.stop.call0(&JsValue::NULL);
    }
}

/// The width and pixels of a `<video>` or of a picture's file.
pub async fn grey_picture(source: &JsValue) -> Option<(usize, Vec<u8>)> {
    let picture = Array::from(&grey(source).await.ok()?);
    Some((picture.get(0).as_f64()? as usize, Uint8Array::new(&picture.get(1)).to_vec()))
}
