// Lays out the site from the built WebAssembly and static/: node scripts/site.mjs BUILT OUT [--dev]
//
// All files of a release lie in one folder named after their hash, so that a page can never mix
// two releases. Only index.html, the service worker and the manifest keep their addresses.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { OLDEST_BROWSERS, styleSheet } from "./styles.mjs";

const [built, out, flag] = process.argv.slice(2);
/** Each can run in a worker: the page's own makes the first plan. */
const PROGRAMS = ["page", "schedule-worker", "general-worker"];
/** What rustc uses, which is also all that the oldest browsers have. */
const WASM_FEATURES = ["simd", "reference-types", "multivalue", "bulk-memory", "bulk-memory-opt", "call-indirect-overlong", "sign-ext", "mutable-globals", "nontrapping-float-to-int"];
const POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'";

/** @param {string} path */
const text = (path) => readFileSync(path, "utf8");

/**
 * @param {string} folder
 * @returns {[string, Buffer][]} Each file's path inside the folder, and its bytes.
 */
function filesUnder(folder) {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  return paths.filter((path) => statSync(join(folder, path)).isFile()).map((path) => [path, readFileSync(join(folder, path))]);
}

/**
 * @param {string} path
 * @param {string | Buffer} content
 */
function write(path, content) {
  mkdirSync(dirname(join(out, path)), { recursive: true });
  writeFileSync(join(out, path), content);
}

/**
 * @param {string} head
 * @param {string} scripts
 * @returns {string}
 */
function page(head, scripts) {
  const frame = text("index.html").replace(/^\s*(<link data-trunk|<!--).*\n/gm, "");
  return frame.replace("</head>", () => `${head}\n</head>`).replace("</body>", () => `${scripts}\n</body>`);
}

/**
 * Declares a message that must be shown when the translations, inside the page, cannot be loaded.
 * @param {string} name
 * @param {string} id
 */
function message(name, id) {
  const versions = Object.fromEntries(OLDEST_BROWSERS.map((browser) => browser.split(" ")));
  /** @param {string} language */
  const translated = (language) => {
    const entry = new RegExp(`^${id} = (.*)$`, "m").exec(text(`static/i18n/${language}/shell.ftl`))?.[1];
    return entry?.replace(/\{ \$(\w+) \}/g, (_, browser) => versions[browser]);
  };
  return `var ${name} = ${JSON.stringify({ en: translated("en"), pt: translated("pt-BR") })};`;
}

/** @param {string} name */
const bindings = (name) => text(join(built, `${name}.js`));

/** @param {string} name */
const script = (name) => text(`static/scripts/${name}.js`);

/**
 * Only a development build keeps the functions' names. A worker's code is left as the compiler tuned it.
 * @param {string} name
 */
function program(name) {
  const whole = join(built, `${name}_bg.wasm`);
  if (flag === "--dev") return readFileSync(whole);
  const small = join(built, `${name}_small.wasm`);
  const features = ["--mvp-features", ...WASM_FEATURES.map((feature) => `--enable-${feature}`)];
  // In the order of their names, the copies of one generic function lie close enough for gzip to see that they are alike.
  const passes = [...(name === "page" ? ["-Oz"] : []), "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
  execFileSync(process.execPath, ["node_modules/binaryen/bin/wasm-opt", whole, ...features, ...passes, "-o", small], { stdio: "inherit" });
  return readFileSync(small);
}

const supportScript = [message("TOO_OLD", "host-too-old"), script("support")].join("\n");
const pageScript = [bindings("page"), message("NOT_LOADED", "host-not-loaded"), ...["services", "camera", "offline", "boot"].map(script)].join("\n");
const style = styleSheet();
/** @type {Map<string, Buffer>} What the page reads once it runs. The other examples are built into it. */
const assets = new Map(filesUnder("static/examples/garment-plant").map(([path, bytes]) => [`examples/garment-plant/${path}`, bytes]));
for (const tag of ["en", "pt-BR"]) assets.set(`words-${tag}.txt`, Buffer.from(filesUnder(`static/i18n/${tag}`).map(([, bytes]) => bytes).join("\n")));
for (const name of PROGRAMS) {
  assets.set(`${name}.wasm`, program(name));
  assets.set(`${name}.js`, Buffer.from(bindings(name) + script("workers/start")));
}

function writeSite() {
  rmSync(out, { recursive: true, force: true });
  const files = new Map([...assets, ["app.css", Buffer.from(style)], ["support.js", Buffer.from(supportScript)], ["app.js", Buffer.from(pageScript)]]);
  const fixed = new Map([...filesUnder("static/icons"), ["manifest.webmanifest", readFileSync("static/manifest.webmanifest")]]);
  const hash = createHash("sha256").update(text("index.html"));
  for (const bytes of [...files.values(), ...fixed.values()]) hash.update(bytes);
  const release = `app-${hash.digest("hex").slice(0, 12)}`;
  const allowed = "script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self' blob:; connect-src 'self'; worker-src 'self'; manifest-src 'self'";
  const head = `<meta http-equiv="Content-Security-Policy" content="${POLICY}; ${allowed}" />
<link rel="icon" href="icon.svg" /><link rel="apple-touch-icon" href="icon-192.png" /><link rel="manifest" href="manifest.webmanifest" />
<link rel="stylesheet" href="${release}/app.css" />`;
  for (const [path, bytes] of files) write(`${release}/${path}`, bytes);
  for (const [path, bytes] of fixed) write(path, bytes);
  write("index.html", page(head, `<script src="${release}/support.js"></script><script src="${release}/app.js"></script>`));
  const cached = ["./", ...fixed.keys(), ...[...files.keys()].map((path) => `${release}/${path}`)];
  write("service-worker.js", `const RELEASE = "${release}";\nconst FILES = ${JSON.stringify(cached)};\n${text("static/scripts/workers/service-worker.js")}`);
}

function writeSingleFile() {
  /** @param {string} inline */
  const digest = (inline) => `'sha256-${createHash("sha256").update(inline).digest("base64")}'`;
  const allowed = `script-src ${digest(supportScript)} ${digest(pageScript)} 'wasm-unsafe-eval'; style-src ${digest(style)}; img-src data: blob:; worker-src blob:`;
  const icon = readFileSync("static/icons/icon.svg").toString("base64");
  const head = `<meta http-equiv="Content-Security-Policy" content="${POLICY}; ${allowed}" />
<link rel="icon" href="data:image/svg+xml;base64,${icon}" /><style>${style}</style>`;
  const blocks = [...assets].map(([path, bytes]) => `<script type="text/plain" id="${path}">${gzipSync(bytes, { level: 9 }).toString("base64")}</script>`);
  write("lotwise.html", page(head, `${blocks.join("\n")}\n<script>${supportScript}</script><script>${pageScript}</script>`));
}

writeSite();
if (flag !== "--dev") writeSingleFile();
