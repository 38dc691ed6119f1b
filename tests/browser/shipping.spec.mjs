import { cpSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/serve.mjs";
import { button, downloaded, expect, figure, test } from "./fixtures.mjs";
import { importFiles, smallShop, solved } from "./plan.mjs";

test.use({ serviceWorkers: "allow" });

const cached = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const running = (page) => page.locator("script[src$='app.js']").getAttribute("src");

/** Turns the site in the folder into another release, and removes the old one's files. */
function release(folder, name) {
  const old = readdirSync(folder).find((entry) => entry.startsWith("app-"));
  renameSync(join(folder, old), join(folder, name));
  for (const path of ["index.html", "service-worker.js"].map((entry) => join(folder, entry))) {
    writeFileSync(path, readFileSync(path, "utf8").replaceAll(old, name));
  }
}

test("after one visit, every page works with the server gone", async ({ page }) => {
  const server = await serve("dist", 0, "/plant/tools/");
  await page.goto(server.url);
  await cached(page);
  server.close();
  await page.reload();
  await smallShop(page, server.url);
  for (const name of ["Learning curves", "Line balance", "Plant"]) {
    await page.getByRole("navigation").getByRole("link", { name, exact: true }).click();
    await expect(page).toHaveTitle(`${name} · Lotwise`);
    await expect(page.locator(".figure").first()).toBeVisible();
  }
});

test("a new release is offered while the old one keeps working whole", async ({ page, context }, info) => {
  const folder = info.outputPath("site");
  cpSync("dist", folder, { recursive: true });
  const server = await serve(folder, 0, "/tools/");
  const look = () => page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await page.goto(server.url);
  await cached(page);
  const first = await running(page);

  // A release with a file missing is never offered.
  release(folder, "app-broken");
  renameSync(join(folder, "app-broken/page.wasm"), join(folder, "page.wasm"));
  await look();
  await expect.poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).installing))).toBe(false);
  await expect(button(page, "Update")).toBeHidden();

  renameSync(join(folder, "page.wasm"), join(folder, "app-broken/page.wasm"));
  release(folder, "app-second");
  await look();
  await expect(button(page, "Update")).toBeVisible();
  await smallShop(page, `${server.url}#/schedule`);
  await page.reload();
  await solved(page, 3);
  expect(await running(page)).toBe(first);

  const stays = await context.newPage();
  await stays.goto(server.url);
  await solved(stays, 3);
  await Promise.all([page.waitForEvent("load"), button(page, "Update").click()]);
  await solved(page, 3);
  expect(await running(page)).toBe("app-second/app.js");
  await importFiles(stays, { "lots.csv": "lot,time\nA,1\nB,1\nC,1\nD,1\n" });
  await solved(stays, 4);
  expect(await running(stays)).toBe(first);
  server.close();
  rmSync(folder, { recursive: true });
});

for (const [from, address] of [["a file", pathToFileURL(resolve("dist/lotwise.html")).href], ["a server", "lotwise.html"]]) {
  test(`the single file solves, imports and saves when opened from ${from}`, async ({ page }) => {
    const requests = [];
    page.on("request", (request) => /^(blob|data):|lotwise\.html$/.test(request.url()) || requests.push(request.url()));
    await smallShop(page, address);
    await page.reload();
    await solved(page, 3);
    await expect(figure(page, "Last lot ends")).toHaveText("30 min");
    await page.getByRole("link", { name: "Plant", exact: true }).click();
    await expect(page.locator(".page-plant .figure").first()).toBeVisible();
    expect(requests).toEqual([]);
  });
}

test("the single file on a disk offers a file in the place of a link", async ({ page }) => {
  await smallShop(page, pathToFileURL(resolve("dist/lotwise.html")).href);
  await page.locator(".project .menu > button").click();
  await button(page, "Copy a link to this project").click();
  await expect(page.locator(".notice", { hasText: "opens nowhere else" })).toBeVisible();
  const { name } = await downloaded(page, () => button(page, "Send as a file").click());
  expect(name).toMatch(/\.lotwise\.json$/);
});

test.describe("with nothing cached", () => {
  test.use({ serviceWorkers: "block" });

  test("a part that cannot be fetched is said, and the first plan needs no reader of files or codes", async ({ page }) => {
    await page.route("**/general-worker.wasm", (route) => route.abort());
    await page.goto("./");
    await solved(page, 90);
    await page.getByRole("link", { name: "Learning curves" }).click();
    await expect(page.getByText("A part of Lotwise could not be loaded").first()).toBeVisible();
  });

  test("a plan is shown before the optimiser has come, and is improved once it has", async ({ page }) => {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.route("**/schedule-worker.wasm", (route) => released.then(() => route.continue()));
    await page.goto("./");
    await expect(page.locator("[data-lot]")).toHaveCount(90);
    await expect(button(page, "Stop")).toBeVisible();
    const end = page.locator(".figure .value").first();
    const first = await end.textContent();
    release();
    await solved(page, 90);
    await expect(end).not.toHaveText(first);
  });

  test("an optimiser that cannot be fetched is said, and the first plan stays", async ({ page }) => {
    await page.route("**/schedule-worker.wasm", (route) => route.abort());
    await page.goto("./");
    await expect(page.getByText("A part of Lotwise could not be loaded").first()).toBeVisible();
    await expect(page.locator("[data-lot]")).toHaveCount(90);
    await page.unroute("**/schedule-worker.wasm");
    await button(page, "Solve").click();
    await solved(page, 90);
    await expect(page.getByText("A part of Lotwise could not be loaded")).toBeHidden();
  });

  test("a page that cannot be fetched is said", async ({ context }) => {
    // A page of its own, as this one logs the error.
    const page = await context.newPage();
    await page.route("**/page.wasm", (route) => route.abort());
    await page.goto("./");
    await expect(page.getByRole("alert")).toContainText("Lotwise could not start");
  });
});
