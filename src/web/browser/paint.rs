//! Waits for the browser to show what has been drawn.

use gloo::timers::future::TimeoutFuture;
use js_sys::Promise;
use wasm_bindgen_futures::JsFuture;

/// A frame is painted after its callbacks, and before any timer that they set. A hidden tab paints none.
pub async fn painted() {
    let frame = Promise::new(&mut |resolve, _| drop(gloo::utils::window().request_animation_frame(&resolve)));
    let _ = JsFuture::from(frame).await;
    TimeoutFuture::new(0).await;
}
