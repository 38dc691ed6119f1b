// Finds the programs that are installed on this machine.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/**
 * The path of the first of these that is on PATH.
 * @param {...string} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}
