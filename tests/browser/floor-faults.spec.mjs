import { TABLET, button, downloaded, expect, expectAccessible, test } from "./fixtures.mjs";
import { made, saveState, showProgress, startOneLot, tap, teamRow } from "./floor-steps.mjs";
import { allowFaults, fail } from "./storage-faults.mjs";

test.use(TABLET);
test.beforeEach(({ context }) => allowFaults(context));

async function countFive(page) {
  await startOneLot(page);
  await tap(page, "+5");
  await expect(saveState(page)).toHaveText("Saved");
}

test("storage that fails or hangs is tried again, and is never taken for empty", async ({ page }) => {
  await countFive(page);
  expect(await page.evaluate(() => globalThis.durability)).toBe("strict");
  for (const fault of ["open", "hang", "read"]) {
    await fail(page, fault, 1);
    await page.reload();
    await expect(made(page)).toHaveText("5");
    await expect(page.locator(".notice")).toHaveCount(0);
  }

  await fail(page, "open", 99);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("Your saved work could not be opened");
  await expect(page.getByText("Saved", { exact: true })).toBeHidden();
  await expectAccessible(page);
  await tap(page, "Go on in a separate project");
  await expect(page.locator(".save-status")).toHaveText("Not saved");
  await fail(page, "open", 0);
  await expect(page.locator(".save-status")).toHaveText("Saved");
  await page.reload();
  await expect(made(page)).toHaveText("5");
});

test("a refused count says so, and is saved by itself once the browser lets it", async ({ page }) => {
  await countFive(page);
  await fail(page, "abort", 99);
  await tap(page, "+10");
  await expect(saveState(page)).toHaveText("Not saved");
  await expect(page.getByRole("alert")).toContainText("would not save");
  await fail(page, "abort", 0);
  await expect(saveState(page)).toHaveText("Saved");
  await page.reload();
  await expect(made(page)).toHaveText("15");
});

test("counts in two tabs that cannot hear each other add up in one project", async ({ page, context }) => {
  await context.addInitScript(() => void (BroadcastChannel.prototype.postMessage = () => {}));
  await countFive(page);
  const other = await context.newPage();
  await other.goto("#/floor");
  await tap(other, "+10");
  await expect(saveState(other)).toHaveText("Saved");
  await tap(page, "+1");
  await expect(made(page)).toHaveText("16");
  await expect(saveState(page)).toHaveText("Saved");
  await other.reload();
  await expect(made(other)).toHaveText("16");
});

test("the page says whether the browser may delete its work", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = navigator.storage.persisted = async () => Boolean(localStorage.getItem("installed"));
  });
  await countFive(page);
  await expect(page.getByText("This browser may delete your work")).toBeVisible();
  await page.evaluate(() => localStorage.setItem("installed", "yes"));
  await page.reload();
  await expect(page.getByText("has promised not to delete")).toBeVisible();
});

test("progress stays unsent when the share sheet is closed, and is downloaded when that fails", async ({ page }) => {
  await countFive(page);
  const shareFails = (name) =>
    page.evaluate((name) => {
      navigator.canShare = () => true;
      navigator.share = () => Promise.reject(new DOMException((globalThis.shared = name), name));
    }, name);
  await shareFails("AbortError");
  await tap(page, "Send progress (2 new)");
  await page.waitForFunction(() => globalThis.shared);
  await tap(page, "+1");
  await shareFails("NotAllowedError");
  const { bytes } = await downloaded(page, () => tap(page, "Send progress (3 new)"));
  expect(JSON.parse(bytes).entries).toHaveLength(3);
  await expect(button(page, "Send progress")).toBeVisible();
});

test("a link that mail may break comes with a warning and its file", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`./?${"x".repeat(2000)}#/floor`);
  await showProgress(page);
  await button(teamRow(page, "Team 2"), "Link").tap();
  await expect(page.locator(".notice")).toContainText("some mail programs will break it");
  const { bytes } = await downloaded(page, () => tap(page, "Send as a file"));
  expect(JSON.parse(bytes).plan.sheets[0].team).toBe("Team 2");
});

test("a tablet stays in its team's view through a reload, with the screen awake", async ({ page }) => {
  await page.addInitScript(() => {
    globalThis.locks = 0;
    navigator.wakeLock.request = async () => (globalThis.locks++, { release: () => globalThis.locks-- });
  });
  await countFive(page);
  await tap(page, "Keep in this team’s view");
  await expect(page.getByRole("navigation")).toBeHidden();
  await expect(saveState(page)).toHaveText("Saved");
  await page.goto("./");
  await expect(made(page)).toHaveText("5");
  await expectAccessible(page);
  expect(await page.evaluate(() => globalThis.locks)).toBe(1);
  await tap(page, "Leave the team’s view", "Leave");
  await expect(page.getByRole("navigation")).toBeVisible();
  await expect.poll(() => page.evaluate(() => globalThis.locks)).toBe(0);
});

test("a browser that lacks a feature is told what it needs", async ({ page }) => {
  await page.addInitScript(() => delete window.DecompressionStream);
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("Chrome or Edge 97, Firefox 113 or Safari 16.4");
});

test("the page starts where large programs may not be compiled on the main thread at once", async ({ page }) => {
  // As in Chrome up to 114.
  await page.addInitScript(() => {
    const refuse = () => {
      throw new RangeError("disallowed on the main thread");
    };
    WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: refuse });
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Module, [bytes]) => (bytes.length > 4096 ? refuse() : new Module(bytes)) });
  });
  await page.goto("./");
  await page.getByRole("link", { name: "Shop floor" }).tap();
  await expect(button(page, "Start")).toBeVisible();
});
