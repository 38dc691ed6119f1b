import { TABLET, button, expect, figure, file, printed, saved, test } from "./fixtures.mjs";
import { currentLot, made, open, sent, setClock, showProgress, tap, teamRow } from "./floor-steps.mjs";

const DEVICE = { ...TABLET, serviceWorkers: "allow" };
test.use(DEVICE);

const LOTS = [100, 150, 200, 250, 300, 350, 400, 450].map((quantity, at) => `L${at + 1},Boot,${quantity}`);
const SHIFTS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"].map((day) => `${day},08:00,12:00\n${day},13:00,17:00`);
const FILES = [
  file("lots.csv", `lot,family,quantity\n${LOTS.join("\n")}`),
  file("curves.csv", "team,family,k,p,r\nNorth,Boot,2,10,30\nSouth,Boot,1.8,20,30"),
  file("shifts.csv", `day,from,to\n${SHIFTS.join("\n")}`),
];

/** Visits the site once, and opens it again with no network. */
async function goOffline(page, address) {
  await setClock(page, "07:30");
  await page.goto(address);
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
  await page.context().setOffline(true);
  await page.reload();
}

const go = (page, name) => page.getByRole("link", { name, exact: true }).tap();

/** The lots on each team's dispatch list, in order. */
async function printLists(page) {
  const sheets = await printed(page, () => tap(page, "Print", "Dispatch lists"));
  const lists = await Promise.all((await sheets.all()).map((sheet) => sheet.locator("tbody th").allTextContents()));
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  return lists;
}

test("a whole day offline: import, solve, pin, count, merge, replan, print", async ({ page, browser, site }) => {
  await goOffline(page, "./");
  await page.locator("input[type=file]").setInputFiles(FILES);
  await button(page.getByRole("dialog"), "Import").tap();
  await expect(page.locator("[data-lot=L1]")).toBeAttached();
  await page.getByLabel("Start", { exact: true }).fill("2027-03-01T08:00");
  await tap(page, "Solve");
  await expect(page.locator(".figures")).toContainText("Mar");
  await expect(button(page, "Solve")).toBeVisible();

  const [north, south] = await printLists(page);
  await page.locator(`[data-lot=${north[1]}]`).tap();
  await tap(page, "Pin", "To its place in the queue");
  await expect(button(page, "Unpin")).toBeVisible();
  await go(page, "Shop floor");
  await showProgress(page);
  const plan = await sent(page, button(teamRow(page, "North"), "File"));

  // North works on a tablet of its own, at a third of its curve's pace.
  const tablet = await browser.newPage(DEVICE);
  await goOffline(tablet, `${site}#/floor`);
  await expect(button(tablet, "Start")).toBeVisible();
  await open(tablet, plan);
  await expect(currentLot(tablet)).toHaveText(`Lot ${north[0]}`);
  await setClock(tablet, "08:00");
  await tap(tablet, "Start");
  for (const time of ["08:25", "08:45", "09:02", "09:18", "09:33", "09:48"]) {
    await setClock(tablet, time);
    await tap(tablet, "+10");
  }
  await saved(tablet);
  await tablet.reload();
  await expect(made(tablet)).toHaveText("60");
  const progress = await sent(tablet, button(tablet, /^Send progress/));
  await tablet.close();

  // South uses the planner's device, and takes its last lot first.
  await tap(page, "Team tablet");
  await page.getByRole("combobox", { name: "Team" }).selectOption("South");
  await setClock(page, "08:00");
  await tap(page, `Switch to lot ${south.at(-1)}`);
  await setClock(page, "10:00");
  await tap(page, "Finish");

  await showProgress(page);
  await open(page, [progress, progress]);
  await expect(teamRow(page, "North")).toContainText("behind");
  await expect(teamRow(page, "North").getByRole("cell").nth(2)).toHaveText("60");
  await tap(page, "Refit", "Use the new curves", "Solve");
  // All of it was to start within two days, so it holds until the planner takes the offer.
  await expect(figure(page, "Steps moved")).toHaveText("0");
  await expect(page.getByText(/There is a better plan: .* moves [1-7] steps?/)).toBeVisible();
  await tap(page, "Take this plan");
  await expect(button(page, "Take this plan")).toBeHidden();

  await go(page, "Schedule");
  const [newNorth, newSouth] = await printLists(page);
  expect(newNorth.slice(0, 2)).toEqual(north.slice(0, 2));
  const finished = south.pop();
  expect(newSouth.length).toBeGreaterThan(south.length);
  expect([finished, ...newNorth, ...newSouth].sort()).toEqual(LOTS.map((row) => row.split(",")[0]));
});
