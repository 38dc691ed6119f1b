import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { button, downloaded, expect, expectAccessible, figure, file, saved, test } from "./fixtures.mjs";
import { choose, importFiles, smallShop, solved } from "./plan.mjs";

const projectButton = (page) => page.locator(".project .menu > button");
const notice = (page, text) => page.locator(".notice", { hasText: text });

async function fromMenu(page, item) {
  await projectButton(page).click();
  await button(page, item).click();
}

async function rename(page, name) {
  await fromMenu(page, "Rename or switch…");
  await page.getByLabel("Name of the open project").fill(name);
  await page.keyboard.press("Enter");
  await button(page.getByRole("dialog"), "Close").click();
}

async function openFile(page, upload) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), fromMenu(page, "Open a project file…")]);
  await chooser.setFiles(upload);
}

/** Rewrites the latest stored file of the open project. */
const tamper = (page, pattern, replacement) =>
  page.evaluate(async ([pattern, replacement]) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const transaction = (await result(indexedDB.open("lotwise"))).transaction(["entries", "documents"], "readwrite");
    const { id, revision } = JSON.parse(await result(transaction.objectStore("entries").get(localStorage.getItem("lotwise.project"))));
    const [documents, key] = [transaction.objectStore("documents"), `${id}/${revision % 2}`];
    documents.put((await result(documents.get(key))).replace(pattern, replacement), key);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, [pattern, replacement]);

test("projects are named, kept over a reload, and restored from a file after the site's data is cleared", async ({ page, site }) => {
  await smallShop(page);
  await rename(page, "Boots");
  await fromMenu(page, "New project");
  await expect(page.locator("[data-lot]")).toHaveCount(90);
  await fromMenu(page, "Rename or switch…");
  await expectAccessible(page);
  await button(page.getByRole("row", { name: /Boots/ }), "Open").click();
  await solved(page, 3);
  const backup = await downloaded(page, () => fromMenu(page, "Download a backup"));
  expect(backup.name).toBe("Boots.lotwise.json");
  await saved(page);
  await page.reload();
  await solved(page, 3);
  await expect(page.locator(".save-status")).toHaveAttribute("title", /Last backup/);

  const browser = await page.context().newCDPSession(page);
  await browser.send("Storage.clearDataForOrigin", { origin: new URL(site).origin, storageTypes: "all" });
  await page.reload();
  await expect(page.locator("[data-lot]")).toHaveCount(90);
  await openFile(page, file("newer.json", String(backup.bytes).replace('"version":5', '"version":999')));
  await expect(notice(page, "newer Lotwise")).toBeVisible();
  await openFile(page, file(backup.name, backup.bytes));
  await solved(page, 3);
  await expect(projectButton(page)).toHaveText("Boots");
});

test("a link opens as a new project beside the visitor's own", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await smallShop(page);
  await fromMenu(page, "Copy a link to this project");
  await expect(notice(page, "Link copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await rename(page, "Mine");
  await importFiles(page, { "lots.csv": "lot,time\nA,1\nB,1\nC,1\nD,1\n" });
  await solved(page, 4);
  await page.goto(link);
  await solved(page, 3);
  await page.goto(link.slice(0, -9));
  await expect(notice(page, "link is incomplete")).toBeVisible();
  await fromMenu(page, "Rename or switch…");
  await button(page.getByRole("row", { name: /Mine/ }), "Open").click();
  await solved(page, 4);
});

const VERSION_1 = readFileSync("tests/projects/version-1.lotwise.json", "utf8");

/** Lays out the database as the release of format 1 did. */
async function storeAsVersion1(page) {
  await page.goto("icon.svg");
  await page.evaluate(async (text) => {
    const request = indexedDB.open("lotwise", 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore("entries").put(JSON.stringify({ id: "old", name: "My plant", revision: 3, saved_at: 1 }), "old");
      request.result.createObjectStore("documents").put(text, "old/1");
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
  }, VERSION_1);
  await page.goto("./");
}

const WAYS_IN = {
  "the browser's storage": storeAsVersion1,
  "a link": (page) => page.goto(`#/open/schedule/${deflateSync(VERSION_1).toString("base64url")}`),
};

for (const [source, arrive] of Object.entries(WAYS_IN)) {
  test(`a project of format 1 opens whole from ${source}`, async ({ page }) => {
    await arrive(page);
    await solved(page, 3);
    await page.reload();
    await solved(page, 3);
    const { bytes } = await downloaded(page, () => fromMenu(page, "Download a backup"));
    // The native tests check what the migration makes of the settings and the commitments.
    const kept = ({ name, tables, learning, line, plant, floor, plan }) => [name, tables, learning, line, plant, floor.log, plan.current.plan, plan.commitments.pins, plan.scenarios.map((own) => [own.name, own.tables, own.plan.plan])];
    const { version, project } = JSON.parse(bytes);
    expect([version, kept(project)]).toEqual([5, kept(JSON.parse(VERSION_1).project)]);
    await page.getByRole("link", { name: "Shop floor" }).click();
    await expect(page.locator(".floor-gauge.made strong")).toHaveText("10");
  });
}

test("Stop, a reload in mid-search and a crashed worker each keep the best plan", async ({ page }) => {
  await page.goto("./");
  await choose(page, "Examples", "Furniture shop");
  await page.getByText("Advanced").click();
  await page.getByLabel("Search time").selectOption("300 s");
  await page.getByLabel("Goal", { exact: true }).selectOption("Least time in the shop (mean flow time)");
  const value = figure(page, "Mean time in the shop");
  await expect(value).toBeVisible();
  await button(page, "Stop").click();
  await solved(page, 36);
  const minutes = async () => Number((await value.innerText()).replace(/[^\d.]/g, ""));
  const stopped = await minutes();

  await button(page, "Solve").click();
  await expect.poll(minutes).toBeLessThanOrEqual(stopped);
  await page.waitForTimeout(1500);
  await saved(page);
  await page.reload();
  await expect(page.getByText("The search did not run to its end")).toBeVisible();
  expect(await minutes()).toBeLessThanOrEqual(stopped);

  await button(page, "Solve").click();
  await expect(button(page, "Stop")).toBeVisible();
  const crash = (worker) => worker.evaluate(() => postMessage(false)).catch(() => {});
  // A worker that dies while it starts is said not to have loaded.
  const message = page.getByText(/The solver stopped unexpectedly|could not be loaded/);
  await expect(async () => {
    await Promise.all(page.workers().map(crash));
    await expect(message).toBeVisible({ timeout: 1000 });
  }).toPass({ timeout: 45_000 });
  expect(await minutes()).toBeLessThanOrEqual(stopped);
  await button(page, "Solve").click();
  await expect(message).toBeHidden();
});

test("a full quota is said, and the work can still be downloaded", async ({ page }) => {
  await smallShop(page);
  await page.evaluate(() => {
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (...args) {
      const request = put.apply(this, args);
      if (globalThis.full) throw new DOMException("full", "QuotaExceededError");
      return request;
    };
    globalThis.full = true;
  });
  await rename(page, "Unsaved");
  await expect(page.locator(".save-status")).toHaveText("Not saved");
  const { bytes } = await downloaded(page, () => button(notice(page, "storage is full"), "Download a backup").click());
  expect(JSON.parse(bytes).project.name).toBe("Unsaved");
  await page.evaluate(() => (globalThis.full = false));
  await rename(page, "Saved again");
  await saved(page);
  await expect(notice(page, "storage is full")).toBeHidden();
});

test("a damaged record falls back on the save before, and a newer one is left alone", async ({ page }) => {
  await smallShop(page);
  await rename(page, "Later");
  await saved(page);
  await tamper(page, '"tables"', "tables");
  await page.reload();
  await expect(notice(page, "The last save of “Later” is damaged")).toBeVisible();
  await solved(page, 3);

  await tamper(page, '"version":5', '"version":999');
  await page.reload();
  const { bytes } = await downloaded(page, () => button(notice(page, "saved by a newer Lotwise"), "Download it").click());
  expect(JSON.parse(bytes).project.tables.lots.rows).toHaveLength(3);
});

test("a second tab follows the first, and changes made at once are both kept", async ({ page, context }) => {
  await smallShop(page);
  const other = await context.newPage();
  await other.goto("./");
  await solved(other, 3);
  await rename(page, "First");
  await expect(projectButton(other)).toHaveText("First");
  await expect(notice(other, "changed in another tab")).toBeVisible();

  // As when the other tab is asleep and hears nothing.
  await page.evaluate(() => void (BroadcastChannel.prototype.postMessage = () => {}));
  await rename(page, "Here");
  await saved(page);
  await rename(other, "There");
  await expect(notice(other, "Both versions are kept")).toBeVisible();
  await fromMenu(other, "Rename or switch…");
  await expect(other.getByRole("dialog").getByRole("rowheader")).toHaveText(["There (copy)", "Here"]);
});

test("undo takes back this tab's own step, and each tab reloads its own project", async ({ page, context }) => {
  await smallShop(page);
  const other = await context.newPage();
  await other.goto("./");
  await solved(other, 3);
  const goal = (tab) => tab.getByLabel("Goal", { exact: true });
  await goal(page).selectOption({ index: 1 });
  await expect(goal(other)).toHaveJSProperty("selectedIndex", 1);
  await solved(page, 3);
  await importFiles(other, { "lots.csv": "lot,time\nA,\nB,\nC,\nD,5\nE,5\n" });
  await solved(other, 5);
  await solved(page, 5);
  await button(page, "Undo").click();
  await expect(goal(other)).toHaveJSProperty("selectedIndex", 0);
  await solved(page, 5);

  await fromMenu(other, "New project");
  await solved(other, 90);
  await page.reload();
  await solved(page, 5);
});

test("restored backups are told apart, and a project that a double click deletes can be brought back", async ({ page }) => {
  await smallShop(page);
  const backup = await downloaded(page, () => fromMenu(page, "Download a backup"));
  for (const name of ["My plant 2", "My plant 3"]) {
    await openFile(page, file(backup.name, backup.bytes));
    await expect(projectButton(page)).toHaveText(name);
    await saved(page);
  }
  await fromMenu(page, "Rename or switch…");
  const names = page.getByRole("group", { name: "Projects", exact: true }).getByRole("rowheader");
  await button(page, "Delete").first().dblclick({ delay: 100 });
  await expect(names).toHaveText(["My plant 3", "My plant"]);
  await page.getByText("Deleted projects (1)").click();
  await expectAccessible(page);
  await button(page, "Bring back").click();
  await button(page.getByRole("group", { name: "Projects", exact: true }).getByRole("row", { name: /My plant 2/ }), "Open").click();
  await expect(projectButton(page)).toHaveText("My plant 2");
  await solved(page, 3);
});
