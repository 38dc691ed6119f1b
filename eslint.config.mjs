import js from "@eslint/js";
import compat from "eslint-plugin-compat";
import globals from "globals";

const built = { wasm_bindgen: "readonly", NOT_LOADED: "readonly", TOO_OLD: "readonly", RELEASE: "readonly", FILES: "readonly" };

export default [
  { ignores: ["dist", "target", "test-results", "benches/.venv"] },
  js.configs.recommended,
  // Tests and benchmarks run in Node.js, and hand functions to the browser.
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["static/**/*.js"], languageOptions: { sourceType: "script", globals: { ...globals.browser, ...built } } },
  { files: ["**/boot.js", "**/start.js"], languageOptions: { globals: { services: "readonly", goOffline: "readonly", camera: "readonly" } } },
  // The page's scripts, against the oldest browsers in package.json. Those read all of ECMAScript 2021.
  { ...compat.configs["flat/recommended"], files: ["static/**/*.js"], languageOptions: { ecmaVersion: 2021 }, settings: { lintAllEsApis: true } },
  { files: ["**/support.js"], languageOptions: { ecmaVersion: 5, globals: { Uint8Array: "readonly" } }, rules: { "no-unused-vars": ["error", { caughtErrors: "none" }] } },
];
