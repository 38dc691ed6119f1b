// Drives WebKitGTK, which shares Safari's engine, over plain WebDriver. It needs a display.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { eventually } from "./eventually.mjs";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** @returns {Promise<import("./journeys.test.mjs").Browser>} */
export async function webkit() {
  const port = await freePort();
  const home = mkdtempSync(join(tmpdir(), "lotwise-webkit-"));
  const env = { ...process.env, HOME: home, WEBKIT_DISABLE_COMPOSITING_MODE: "1", NO_AT_BRIDGE: "1" };
  const driver = spawn("WebKitWebDriver", ["--host=127.0.0.1", `--port=${port}`], { env, stdio: "ignore" });
  // A session that fails to start must not keep the tests from ending.
  driver.unref();
  process.once("exit", () => driver.kill());

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}, ${value.message}`);
    return value;
  }

  await eventually("the driver answers", () => request("GET", "status"));
  const { sessionId } = await request("POST", "session", { capabilities: {} });
  const command = (path, body = {}) => request("POST", `session/${sessionId}/${path}`, body);
  const element = async (using, value) => `element/${Object.values(await command("element", { using, value }))[0]}`;
  return {
    visit: (url) => command("url", { url }),
    reload: () => command("refresh"),
    evaluate: (expression) => command("execute/sync", { script: `return ${expression}`, args: [] }),
    click: async (xpath) => command(`${await element("xpath", xpath)}/click`),
    upload: async (selector, text) => command(`${await element("css selector", selector)}/value`, { text }),
    async close() {
      await request("DELETE", `session/${sessionId}`).finally(() => driver.kill());
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
