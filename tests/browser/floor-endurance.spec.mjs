import { TABLET, button, expect, test } from "./fixtures.mjs";
import { made, open, saveState, sent, showProgress, startOneLot, teamRow } from "./floor-steps.mjs";
import { importFiles } from "./plan.mjs";
import { allowFaults, fail } from "./storage-faults.mjs";

const FAULTS = 200;
const SEED = 18;
const MORNING = Date.parse("2027-03-01T08:00:00Z");

test.use({ ...TABLET, timezoneId: "UTC" });

/** Lehmer's generator: gives a function that picks one of a list. */
function picker(seed) {
  let state = seed;
  return (list) => list[(state = (state * 48271) % 2147483647) % list.length];
}

const sum = (taps) => taps.reduce((total, { pieces }) => total + pieces, 0);
const shownCount = async (page) => Number((await made(page).innerText()).replaceAll(",", ""));

/** A tablet, and every tap on it. Each tap has a second of its own, by which it is known later. */
class Tablet {
  taps = [];
  /** Those made since the page was last loaded. */
  recent = [];

  constructor(page) {
    this.page = page;
  }

  get confirmed() {
    return this.taps.filter((tap) => tap.isConfirmed);
  }

  async count(pieces) {
    const at = new Date(MORNING + 1000 * (this.taps.length + 1));
    await this.page.clock.setFixedTime(at);
    // A notice may lie over the button.
    await button(this.page, `+${pieces}`).dispatchEvent("click");
    const counted = { pieces, at: at.toISOString().slice(0, 19) };
    this.taps.push(counted);
    this.recent.push(counted);
    await this.look();
  }

  /** "Saved" is the page's word for all that it shows. */
  async look() {
    if ((await saveState(this.page).innerText()) === "Saved") this.recent.forEach((tap) => (tap.isConfirmed = true));
  }

  async settle() {
    await expect(saveState(this.page)).not.toHaveText("Saving");
    await this.look();
  }

  /** Closes the tab with no notice, or reloads it, and checks the count that comes back. */
  async restart(isKilled) {
    await this.look();
    this.recent = [];
    if (isKilled) {
      const old = this.page;
      await old.close();
      this.page = await old.context().newPage();
      await this.page.goto(old.url());
    } else {
      await this.page.reload();
    }
    const retry = button(this.page, "Try again");
    await expect(async () => {
      if (await retry.isVisible()) await retry.tap();
      await expect(made(this.page)).toBeVisible({ timeout: 500 });
    }).toPass({ timeout: 60_000, intervals: [0] });
    const count = await shownCount(this.page);
    expect(count).toBeGreaterThanOrEqual(sum(this.confirmed));
    expect(count).toBeLessThanOrEqual(sum(this.taps));
  }
}

test(`across ${FAULTS} faults, no confirmed tap is lost or counted twice`, async ({ page: desk, browser, site }) => {
  test.setTimeout(900_000);
  const pick = picker(SEED);
  await desk.clock.setFixedTime(MORNING);
  await desk.goto("./");
  await expect(desk.locator("[data-lot]").first()).toBeVisible();
  await importFiles(desk, { "lots.csv": "lot,quantity\nx,10000\n", "times.csv": "lot,team,time\nx,A,20000\n" });
  await desk.getByRole("link", { name: "Shop floor" }).tap();
  await showProgress(desk);

  const context = await browser.newContext({ ...TABLET, timezoneId: "UTC", locale: "en-GB", serviceWorkers: "block" });
  const errors = [];
  context.on("weberror", (error) => errors.push(error.error().message));
  context.on("dialog", (dialog) => dialog.accept());
  await allowFaults(context);
  await context.clock.setFixedTime(MORNING);
  const tablet = new Tablet(await context.newPage());
  await startOneLot(tablet.page, site);
  await tablet.settle();

  // Files are never used up, so they arrive late, out of order and again.
  const progress = [];
  const plans = [];
  const click = (locator) => ({ tap: () => locator.dispatchEvent("click") });
  const faults = {
    reload: () => tablet.restart(false),
    kill: () => tablet.restart(true),
    async refusedSave() {
      await fail(tablet.page, pick(["quota", "abort"]), pick([1, 2, 3, 5]));
      await tablet.count(1);
      if (pick([true, false])) await tablet.restart(true);
    },
    async failedOpen() {
      await fail(tablet.page, pick(["open", "read"]), pick([1, 2, 4]));
      await tablet.restart(false);
    },
    async progressArrives() {
      progress.push(await sent(tablet.page, click(button(tablet.page, /^Send progress/))));
      await open(desk, [pick(progress), pick(progress)]);
    },
    async planArrives() {
      await desk.clock.setFixedTime(MORNING + 1000 * tablet.taps.length);
      plans.push(await sent(desk, click(button(teamRow(desk, "A"), "File"))));
      await open(tablet.page, [pick(plans), pick(plans)]);
    },
  };
  for (let round = 0; round < FAULTS; round++) {
    await tablet.count(pick([1, 5, 10, 50]));
    if (pick([true, false])) await tablet.settle();
    await pick(Object.values(faults))();
  }

  for (const fault of ["open", "read", "quota", "abort"]) await fail(tablet.page, fault, 0);
  await tablet.restart(true);
  await open(desk, [await sent(tablet.page, button(tablet.page, /^Send progress/)), ...progress].map((file, at) => ({ ...file, name: `${at}.txt` })));
  await expect(desk.getByText(new RegExp(`^${progress.length}\\.txt`))).toBeVisible();
  const lastPlan = await sent(desk, click(button(teamRow(desk, "A"), "File")));
  const counts = JSON.parse(lastPlan.buffer).entries.filter(({ action }) => action.count);
  const arrived = tablet.taps.filter(({ at, pieces }) => counts.some((entry) => entry.at === at && entry.action.count === pieces));
  expect(arrived).toEqual(expect.arrayContaining(tablet.confirmed));
  expect(counts).toHaveLength(arrived.length);
  await expect(teamRow(desk, "A").getByRole("cell").nth(2)).toHaveText(sum(arrived).toLocaleString("en"));
  await open(tablet.page, lastPlan);
  await expect(tablet.page.getByText("The planner has every entry")).toBeVisible();
  expect(await shownCount(tablet.page)).toBe(sum(arrived));
  // Most taps were confirmed, and some were cut off before that.
  expect(tablet.confirmed.length).toBeGreaterThan(FAULTS / 2);
  expect(tablet.confirmed.length).toBeLessThan(tablet.taps.length);
  expect(errors).toEqual([]);
  console.log(`${tablet.taps.length} taps, ${tablet.confirmed.length} confirmed, ${arrived.length} arrived`);
  await context.close();
});
