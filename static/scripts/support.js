// Tells a browser that is too old what Lotwise needs. It is a script of its own, in ECMAScript 5,
// so that it runs where the others cannot even be parsed.

(function () {
  // One function, which takes an externref and returns a v128: reference types and SIMD.
  var probe = [0, 97, 115, 109, 1, 0, 0, 0, 1, 6, 1, 96, 1, 111, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11];

  function isSupported() {
    try {
      // This also fails where the content security policy's 'wasm-unsafe-eval' is unknown.
      new WebAssembly.Module(new Uint8Array(probe));
    } catch (error) {
      return false;
    }
    return "HTMLDialogElement" in window && "DecompressionStream" in window && "OffscreenCanvas" in window;
  }

  var message = document.querySelector(".loading");
  if (message && !isSupported()) {
    document.documentElement.setAttribute("data-too-old", "true");
    message.setAttribute("role", "alert");
    message.textContent = /^pt/.test(navigator.language) ? TOO_OLD.pt : TOO_OLD.en;
  }
})();
