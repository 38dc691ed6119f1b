// What a team and a planner do on the Shop floor page.

import { button, downloaded, expect, file } from "./fixtures.mjs";

/** Stops the page's clock at a time of Monday 1 March 2027. Timers still run. */
export const setClock = (page, time) => page.clock.setFixedTime(new Date(`2027-03-01T${time}:00`));

export const made = (page) => page.locator(".floor-gauge.made strong");
export const expected = (page) => page.locator(".floor-gauge.expected strong");
export const currentLot = (page) => page.locator(".floor-current h2");

export async function tap(page, ...names) {
  for (const name of names) await button(page, name).tap();
}

/** The file that a button sends, ready to be opened elsewhere. */
export async function sent(page, sender) {
  const { name, bytes } = await downloaded(page, () => sender.tap());
  return file(name, bytes);
}

export const open = (page, files) => page.locator(".floor-picker input").setInputFiles(files);

export async function showProgress(page) {
  await tap(page, "Progress and replanning");
  await expect(page.getByRole("heading", { name: "Teams" })).toBeVisible();
}

export const teamRow = (page, team) => page.getByRole("row", { name: new RegExp(`^${team}`) });

/** A plan for team A in format 1: one lot, too large to finish. */
export const ONE_LOT = file(
  "plan.txt",
  JSON.stringify({
    format: "lotwise-floor",
    version: 1,
    entries: [],
    plan: { issued: "2027-03-01T07:00:00", sheets: [{ team: "A", tickets: [{ lot: "x", quantity: 100000, minutes: 9000 }] }] },
  }),
);

/** Makes the page a tablet that has started that lot. */
export async function startOneLot(page, address = "./") {
  await page.goto(`${address}#/floor`);
  await expect(button(page, "Start")).toBeVisible();
  await open(page, ONE_LOT);
  await expect(currentLot(page)).toHaveText("Lot x");
  await tap(page, "Start");
}

/** What the tablet says of its last entry. */
export const saveState = (page) => page.locator(".save-state");
