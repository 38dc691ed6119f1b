// Follows a worker's bindings, and starts it on the compiled program that the page sends first.

self.addEventListener(
  "message",
  (event) => wasm_bindgen({ module_or_path: /** @type {MessageEvent} */ (event).data }).catch(() => postMessage(false)),
  { once: true },
);
