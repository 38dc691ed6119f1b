// Starts the page, and gives it its files and workers: from the release's folder on the site, or
// from blocks inside the document in the single file.

// support.js has told a browser that is too old.
if (!document.documentElement.dataset.tooOld) {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);

  /** @param {string} base64 */
  const bytesOf = (base64) => {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
    return bytes;
  };

  /**
   * @param {string} path
   * @returns {Promise<Response>}
   */
  const open = async (path) => {
    if (script.src) {
      const response = await fetch(new URL(path, script.src));
      if (!response.ok) throw new Error(`${path}: ${response.status}`);
      return response;
    }
    const bytes = bytesOf(document.getElementById(path)?.textContent ?? "");
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
  };

  /**
   * @param {string} name
   * @returns {Promise<WebAssembly.Module>}
   */
  const compile = async (name) => {
    const response = await open(`${name}.wasm`);
    const streams = response.headers.get("content-type") === "application/wasm";
    return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
  };

  /** @param {string} key */
  const remembered = (key) => {
    try {
      return localStorage.getItem(`lotwise.${key}`);
    } catch {
      return null;
    }
  };

  /** @type {Map<string, Promise<WebAssembly.Module>>} Compiled once, for all lanes. */
  const programs = new Map();

  /** @param {string} name */
  const program = (name) => {
    const loading = programs.get(name) ?? compile(name);
    programs.set(name, loading);
    loading.catch(() => programs.delete(name));
    return loading;
  };

  /**
   * @param {string} name
   * @returns {Promise<Worker>}
   */
  const startWorker = async (name) => {
    const compiling = program(name);
    const inline = async () => URL.createObjectURL(new Blob([await (await open(`${name}.js`)).text()], { type: "text/javascript" }));
    const worker = new Worker(script.src ? new URL(`${name}.js`, script.src) : await inline(), { name });
    await new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => (data === null ? resolve(data) : reject(new Error(`${name} did not start`)));
      worker.onerror = reject;
      compiling.then((module) => worker.postMessage(module)).catch(reject);
    }).catch((error) => {
      worker.terminate();
      throw error;
    });
    worker.onmessage = worker.onerror = null;
    return worker;
  };

  /** The worker for the first plan starts beside the page. If it fails, the job that takes it says so. */
  const started = new Map([["page", startWorker("page")]]);
  started.get("page")?.catch(() => undefined);

  /** @param {string} name */
  const spawnWorker = (name) => {
    const worker = started.get(name) ?? startWorker(name);
    started.delete(name);
    return worker;
  };

  /** @param {string} path */
  const readAsset = async (path) => (await open(path)).arrayBuffer();

  /** @param {(switchRelease: () => void) => void} offer The single file has nothing to cache. */
  const offline = (offer) => script.src && goOffline(offer);

  /** @param {unknown} error */
  const sayNotLoaded = (error) => services.showCrash(navigator.language.startsWith("pt") ? NOT_LOADED.pt : NOT_LOADED.en, String(error));

  document.documentElement.dataset.theme = remembered("theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
  Object.assign(globalThis, { lotwise: { ...services, ...camera, spawnWorker, readAsset, sayNotLoaded, goOffline: offline } });
  program("page")
    .then((module) => wasm_bindgen({ module_or_path: module }))
    .catch(sayNotLoaded);
}
