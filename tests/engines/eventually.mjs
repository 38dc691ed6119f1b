import { setTimeout } from "node:timers/promises";

const PATIENCE_MILLISECONDS = 60_000;

/**
 * Tries until the attempt neither fails nor gives false.
 * @param {string} what
 * @param {() => Promise<unknown>} attempt
 */
export async function eventually(what, attempt) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  let cause;
  while (Date.now() < deadline) {
    try {
      if ((await attempt()) !== false) return;
    } catch (error) {
      cause = error;
    }
    await setTimeout(100);
  }
  throw new Error(`Waited in vain until ${what}`, { cause });
}
