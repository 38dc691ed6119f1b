// Runs one case through the command line, which may hand its job to a browser (src/jobs/bench.rs).

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";

/** @typedef {(name: string, request: string) => Promise<{ reply: string, seconds: number, megabytes: number }>} Relay */

/**
 * @param {string} binary
 * @param {import("./suite.mjs").Case} item
 * @param {Relay} [relay]
 * @returns {Promise<import("./suite.mjs").Run>}
 */
export async function runCase(binary, item, relay) {
  if (item.next) return runCase(binary, item.next((await runCase(binary, { ...item, next: undefined })).output), relay);
  const cwd = await mkdtemp(join(tmpdir(), "lotwise-"));
  try {
    const files = Object.entries(item.files);
    await Promise.all(files.map(([name, content]) => writeFile(join(cwd, name), content)));
    const flags = Object.entries(item.options).map(([name, value]) => `--${name}=${value}`);
    const env = { ...process.env, LOTWISE_BENCH: relay ? "relay" : "time" };
    const started = performance.now();
    const child = spawn(binary, [item.command, ...files.map(([name]) => name), ...flags, "--json"], { cwd, env });
    const [printed, closed] = [text(child.stdout), once(child, "close")];
    let [jobSeconds, megabytes, complaints] = [0, 0, ""];
    for await (const line of createInterface({ input: child.stderr })) {
      const [kind, first, second] = line.split(" ", 3);
      if (kind === "job" && relay) {
        const answer = await relay(first, line.slice(kind.length + first.length + 2));
        [jobSeconds, megabytes] = [jobSeconds + answer.seconds, answer.megabytes];
        child.stdin.write(`${answer.reply}\n`);
      } else if (kind === "bench") {
        [jobSeconds, megabytes] = [jobSeconds + Number(first), Number(second) / 1024];
      } else {
        complaints += `${line}\n`;
      }
    }
    const [code] = await closed;
    if (code !== 0) throw new Error(`${item.name} ended with ${code}: ${complaints}`);
    const seconds = relay ? jobSeconds : (performance.now() - started) / 1000;
    return { item, seconds, jobSeconds, megabytes, output: JSON.parse(await printed) };
  } finally {
    await rm(cwd, { recursive: true });
  }
}
