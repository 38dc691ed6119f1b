import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../../scripts/chromium.mjs";
import { TABLET, button, expect, expectAccessible, file, printed, test } from "./fixtures.mjs";
import { currentLot, made, showProgress, tap, teamRow } from "./floor-steps.mjs";
import { importFiles, smallShop, solved } from "./plan.mjs";

test.use(TABLET);

/** A JPEG of the middle of the screen for each frame of the code that is open. */
async function photograph(page) {
  const code = page.locator(".floor-code");
  await expect(code).toBeVisible();
  const count = Number((await code.getAttribute("aria-label")).split(" ").at(-1));
  const photos = [];
  while (photos.length < count) {
    if (count > 1) await tap(page, "Next code");
    photos.push(await page.screenshot({ type: "jpeg", quality: 60, clip: { x: 0, y: 240, width: 800, height: 800 } }));
  }
  return photos;
}

const close = (page) => button(page.getByRole("dialog"), "Close").tap();
const usePhotos = (page, photos) => page.locator(".floor-photo input").setInputFiles(photos.map((bytes) => file("photo.jpg", bytes)));

async function showPlanCode(page) {
  await page.goto("./");
  await expect(page.locator("[data-lot]").first()).toBeVisible();
  // Enough lots, with names that do not compress, to take several codes.
  const lots = Array.from({ length: 40 }, (_, at) => `${createHash("md5").update(`${at}`).digest("hex")},Team 2,${at + 1}`);
  await importFiles(page, { "lots.csv": `lot\n${lots.map((row) => row.split(",")[0]).join("\n")}`, "times.csv": `lot,team,time\n${lots.join("\n")}` });
  await solved(page, 40);
  await page.getByRole("link", { name: "Shop floor" }).tap();
  await showProgress(page);
  await button(teamRow(page, "Team 2"), "Code").tap();
}

test("a plan goes by camera, progress comes back by photo, and the next plan confirms it", async ({ page, site }, info) => {
  await showPlanCode(page);
  const frames = await photograph(page);
  expect(frames.length).toBeGreaterThan(1);
  await expectAccessible(page);
  await close(page);

  // Chromium's fake camera plays this film in a loop, at 30 pictures a second.
  const film = info.outputPath("camera.mjpeg");
  writeFileSync(film, Buffer.concat(frames.flatMap((frame) => Array(18).fill(frame))));
  const camera = ["--use-fake-ui-for-media-stream", "--use-fake-device-for-media-stream", `--use-file-for-fake-video-capture=${film}`];
  const device = await chromium.launch({ ...launchOptions, args: [...launchOptions.args, ...camera] });
  const tablet = await device.newPage(TABLET);
  await tablet.addInitScript(() => {
    const { stop } = MediaStreamTrack.prototype;
    MediaStreamTrack.prototype.stop = function () {
      globalThis.isCameraOff = true;
      stop.call(this);
    };
  });
  await tablet.goto(`${site}#/floor`);
  await expect(button(tablet, "Start")).toBeVisible();
  await tap(tablet, "Scan a plan");
  await expect(tablet.getByRole("heading", { name: "Team 2" })).toBeVisible();
  await tablet.waitForFunction(() => globalThis.isCameraOff);

  await tap(tablet, "Start", "+10", "Show progress code");
  const progress = await photograph(tablet);
  await close(tablet);
  await tap(tablet, "+5");
  await expect(tablet.getByText("3 entries are not yet confirmed")).toBeVisible();
  await tap(page, "Scan progress");
  await usePhotos(page, progress);
  await expect(teamRow(page, "Team 2").getByRole("cell").nth(2)).toHaveText("10");

  await button(teamRow(page, "Team 2"), "Code").tap();
  const next = await photograph(page);
  await tablet.evaluate(() => void (navigator.mediaDevices.getUserMedia = () => Promise.reject(new Error("not allowed"))));
  await tap(tablet, "Scan a plan");
  await expect(tablet.getByText("There is no camera")).toBeVisible();
  await usePhotos(tablet, next);
  await expect(tablet.getByText("One entry is not yet confirmed")).toBeVisible();
  await tablet.getByText("Entries and corrections").tap();
  await expect(tablet.getByRole("row", { name: "10 counted" })).toContainText("Has it");
  await expect(tablet.getByRole("row", { name: "5 counted" })).toContainText("Not confirmed");
  await expect(made(tablet)).toHaveText("15");
  await device.close();
});

test("a photo of a printed list gives a tablet its team's plan", async ({ page }) => {
  await smallShop(page);
  const sheets = await printed(page, () => tap(page, "Print", "Dispatch lists"));
  await page.emulateMedia({ media: "print" });
  const photo = await sheets.filter({ hasText: "Blue" }).screenshot({ type: "jpeg", quality: 80 });
  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await page.getByRole("link", { name: "Shop floor" }).tap();
  await tap(page, "Scan a plan");
  await usePhotos(page, [photo]);
  await tap(page, "Open it separately");
  await expect(page.getByRole("heading", { name: "Blue" })).toBeVisible();
  await expect(currentLot(page)).toHaveText("Lot C");
});

test("a partial, damaged or missing code is said, and changes nothing", async ({ page }) => {
  await showPlanCode(page);
  const [first] = await photograph(page);
  await page.locator(".floor-code").evaluate((code) => code.insertAdjacentHTML("beforeend", '<rect x="16" y="16" width="45" height="45" fill="#fff"/>'));
  const [covered] = await photograph(page);
  await close(page);
  const blank = await page.screenshot({ type: "jpeg" });

  await tap(page, "Team tablet", "Scan a plan");
  for (const [photo, words] of [[Buffer.from("text"), "not a picture"], [blank, "No code could be read"]]) {
    await usePhotos(page, [photo]);
    await expect(page.getByRole("alert")).toContainText(words);
  }
  await usePhotos(page, [first, first, covered]);
  await expect(page.getByRole("dialog")).toContainText("Read 1 of");
  await expect(page.getByRole("alert")).toContainText("No code could be read");
  await expectAccessible(page);
  await close(page);
  await expect(page.getByRole("alert")).toContainText("nothing was taken");
  await expect(button(page, "Progress and replanning")).toBeVisible();
});
