// What wasm-bindgen and scripts/site.mjs put before these scripts.

declare function wasm_bindgen(options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
declare const NOT_LOADED: { en: string; pt: string };
declare const TOO_OLD: { en: string; pt: string };
declare const RELEASE: string;
declare const FILES: string[];
