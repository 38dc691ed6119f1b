// What the planner enters stays, and what belongs to an example or to another project stays out.

import { readFileSync } from "node:fs";
import { button, downloaded, expect, figure, file, saved, TABLET, test } from "./fixtures.mjs";
import { currentLot, made, open, sent, setClock, showProgress, tap, teamRow } from "./floor-steps.mjs";
import { importFiles, openShop, solved } from "./plan.mjs";

test.use(TABLET);

const fault = (name) => ({ [name]: readFileSync(`tests/data/page-faults/${name}`) });
const goTo = (page, name) => page.getByRole("link", { name, exact: true }).click();
const dialog = (page) => page.getByRole("dialog");

const SHOP = { "lots.csv": "lot,quantity,due\nA,240,2027-03-01\nB,240,2027-03-01\nC,240,2027-03-01\n", "times.csv": "lot,team,time\nA,Blue,200\nB,Red,200\nC,Red,300\n" };

async function desk(page) {
  await setClock(page, "08:00");
  await openShop(page, SHOP, 3);
  await goTo(page, "Shop floor");
  await showProgress(page);
}

/** Another device, whose clock shows that moment. */
async function device(browser, site, moment) {
  const page = await (await browser.newContext({ ...TABLET, baseURL: site, locale: "en-GB" })).newPage();
  await page.clock.setFixedTime(new Date(moment));
  await page.goto("./#/floor");
  await expect(button(page, "Start")).toBeVisible();
  return page;
}

test("a day off outlives the morning's workbook", async ({ page }) => {
  await setClock(page, "07:00");
  await page.goto("./");
  await importFiles(page, fault("monday.xlsx"));
  await solved(page, 10);
  await tap(page, "Working time");
  await page.getByLabel("Date", { exact: true }).fill("2027-03-09");
  await tap(page, "Close this day");
  await page.locator("input[type=file]").setInputFiles("tests/data/page-faults/thursday.xlsx");
  await expect(dialog(page).getByLabel("Shifts: keep the row that you entered here")).toBeChecked();
  await button(dialog(page), "Import").click();
  await expect(page.getByRole("row", { name: /9 Mar/ }).getByRole("button", { name: "Remove" })).toBeVisible();
});

test("curves from the planner's counts plan the planner's lots, with none of the example's teams", async ({ page }) => {
  await page.goto("./#/learning");
  await importFiles(page, fault("counts.csv"));
  await button(page, /^Send/).first().click();
  await importFiles(page, fault("lots-for-counts.csv"));
  await expect(page.getByRole("heading", { name: /lots on 2 teams/ })).toBeVisible();
  await expect(page.locator(".figure").first()).toContainText("1,615.52");
});

test("a plan opened at the desk, and another project's progress, are asked about", async ({ page, browser, site }) => {
  await desk(page);
  const plan = await sent(page, button(teamRow(page, "Red"), "File"));
  await open(page, plan);
  await expect(dialog(page)).toContainText("This is a plan for a team’s tablet");
  await tap(page, "Cancel");
  await expect(teamRow(page, "Blue")).toBeVisible();

  const stranger = await device(browser, site, "2027-03-01T08:00");
  await tap(stranger, "Start", "+50");
  await open(page, await sent(stranger, button(stranger, /^Send progress/)));
  await expect(dialog(page)).toContainText("Progress from another project");
  await tap(page, "Cancel");
  await expect(page.getByText("Once a team has started a lot")).toBeVisible();

  await open(page, plan);
  await tap(page, "Open it separately");
  await expect(page.getByText("This tablet works to the plan sent on")).toBeVisible();
});

test("a tablet keeps its team, takes a double tap once, and has its clock put right in one step", async ({ page, browser, site }) => {
  await desk(page);
  const tablet = await device(browser, site, "2027-03-02T08:00");
  await open(tablet, await sent(page, button(teamRow(page, "Red"), "File")));
  await tap(tablet, "Keep in this team’s view");
  await open(tablet, await sent(page, button(page, "Send the whole plan")));
  await expect(tablet.locator(".floor-bar h2")).toHaveText("Red");

  const first = await currentLot(tablet).innerText();
  const twice = (locator) => locator.evaluate(async (pressed) => {
    pressed.click();
    await new Promise(requestAnimationFrame);
    pressed.click();
  });
  await twice(button(tablet, "Start"));
  await expect(tablet.locator(".floor-state")).toHaveText("Running");
  await expect(button(tablet, /^Switch/)).toBeEnabled();
  await twice(button(tablet, /^Switch/));
  await expect(currentLot(tablet)).not.toHaveText(first);
  await tap(tablet, "Undo last entry");
  await expect(currentLot(tablet)).toHaveText(first);
  await expect(tablet.locator(".floor-state")).toHaveText("Running");
  await tablet.clock.setFixedTime(new Date("2027-03-02T09:00"));
  await tap(tablet, "+50");

  await setClock(page, "09:05");
  await open(page, await sent(tablet, button(tablet, /^Send progress/)));
  await expect(dialog(page).getByLabel("Hours ahead")).toHaveValue("24");
  await tap(page, "Correct the times");
  await expect(teamRow(page, "Red")).toContainText(/1 Mar.*09:00/);
  await goTo(page, "Schedule");
  await expect(figure(page, "Orders late")).toHaveText(/^0/);
});

test("a correction that cannot be right is questioned or refused", async ({ page }) => {
  await desk(page);
  await tap(page, "Team tablet", "Start", "+50");
  await page.getByText("Entries and corrections").click();
  await button(page.getByRole("row", { name: /50 counted/ }), "Correct").click();
  const pieces = dialog(page).getByLabel("Pieces");
  await pieces.fill("7x");
  await button(dialog(page), "Save").click({ force: true });
  await expect(dialog(page).getByRole("alert")).toBeVisible();
  await pieces.fill("5000");
  await button(dialog(page), "Save").click({ force: true });
  await expect(dialog(page)).toContainText("This lot has 240 pieces. Is 5,000 right?");
  await expect(made(page)).toHaveText("50");
  await tap(page, "Save anyway");
  await expect(made(page)).toHaveText("5,000");
});

test("on an iPad a link that opens in the browser can be taken to the installed app", async ({ page, context, browser, site }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await desk(page);
  await button(teamRow(page, "Blue"), "Link").click();
  await expect(page.getByText("Link copied")).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const [safari, app] = [await device(browser, site, "2027-03-01T08:00"), await device(browser, site, "2027-03-01T08:00")];
  await safari.evaluate(() => void (navigator.standalone = false));
  await safari.goto(link);
  await expect(dialog(safari)).toContainText("Is Lotwise on this device’s Home Screen?");
  await app.addInitScript(() => void (navigator.standalone = true));
  await app.reload();
  await app.getByLabel("Paste a plan’s link").fill(link);
  await app.keyboard.press("Enter");
  await expect(currentLot(app)).toHaveText("Lot A");
});

test("the plant's running task and its count outlast a change of language", async ({ page }) => {
  await page.goto("./#/plant");
  await importFiles(page, fault("plant.xlsx"));
  await page.getByRole("button", { name: /^Send to the/ }).click();
  await goTo(page, "Shop floor");
  await tap(page, "Start", "+10");
  await goTo(page, "Plant");
  await page.locator("header button[lang]").click();
  await page.getByRole("button", { name: /^Enviar ao/ }).click();
  await goTo(page, "Chão de fábrica");
  await expect(page.locator(".floor-bar")).toContainText("Operador 1");
  await expect(made(page)).toHaveText("10");
});

test("old entries are put away, and are still there after a reload and in a backup", async ({ page }) => {
  await setClock(page, "08:00");
  const lots = Array.from({ length: 300 }, (_, lot) => `old${lot}`);
  const actions = ["start", { count: 6 }, { count: 4 }, "finish"];
  const log = lots.flatMap((lot) => actions.map((action, at) => ({ id: `${lot}-${at}`, action, at: `2027-02-01T08:0${at}:00`, lot, team: "Red" })));
  const rows = [...lots, "new"].map((lot) => ({ cells: [lot, "10", "30"] }));
  const tables = { lots: { columns: ["lot", "quantity", "time"], rows }, teams: { columns: ["team"], rows: [{ cells: ["Red"] }] } };
  const project = { name: "Year", tables, schedule: { half_life: 1 }, plan: { current: { plan: { queues: [{ team: "Red" }] } } }, floor: { log } };
  await page.goto("./");
  await page.locator("input[type=file]").setInputFiles(file("year.json", JSON.stringify({ format: "lotwise-project", version: 3, project })));
  await solved(page, 1);
  const backUp = async () => {
    await page.locator(".project .menu > button").click();
    return downloaded(page, () => button(page, "Download a backup").click());
  };
  await expect.poll(async () => JSON.parse((await backUp()).bytes).project.floor.log).toEqual([]);
  await saved(page);
  await page.reload();
  await solved(page, 1);
  const { bytes } = await backUp();
  await page.locator("input[type=file]").setInputFiles(file("backup.json", bytes));
  await expect(page.locator(".project .menu > button")).toHaveText("Year 2");
  await solved(page, 1);
});

test("a notice that is older than the plan sends the present one", async ({ page }) => {
  await desk(page);
  await page.evaluate(() => void (navigator.clipboard.writeText = () => Promise.reject(new Error("refused"))));
  await button(teamRow(page, "Red"), "Link").click();
  await tap(page, "Team tablet", "Start", "+50", "Progress and replanning");
  await setClock(page, "08:05");
  await tap(page, "Solve");
  await expect(page.getByText("Send the tablets their plans again.").or(dialog(page))).toBeVisible();
  if (await dialog(page).isVisible()) await dialog(page).locator(".primary").click();
  await expect(page.getByText("Send the tablets their plans again.")).toBeVisible();
  const { plan } = JSON.parse((await sent(page, button(page.locator(".notices"), "Send as a file"))).buffer);
  expect(plan.sheets[0].tickets[0].planned[0] >= "2027-03-01T08:05").toBe(true);
});

test("curves that the orders have no use for are said to be unused", async ({ page }) => {
  await openShop(page, { "lots.csv": "lot,quantity,piece_time\nA,10,2\n" }, 1);
  await goTo(page, "Learning curves");
  await importFiles(page, fault("counts.csv"));
  await button(page, /^Send/).first().click();
  await expect(page.locator(".notices")).toContainText("does not use a curve");
});

test("a holiday list and a day's target are read as the plant means them", async ({ page }) => {
  await setClock(page, "08:00");
  const files = { "orders.csv": "order,quantity,rate (pcs/day)\nA,1000,500\n", "shifts.csv": "day,from,to\nMon-Fri,08:00,16:00\n", "holidays.csv": "Date,Description\n2027-03-02,Carnival\n" };
  await openShop(page, files, 1);
  await expect(figure(page, "Last lot ends")).toHaveText("Wed 3 Mar 16:00");
  await page.locator('.table-chip[data-table="lots"]').click();
  await expect(dialog(page).getByText("500/d")).toBeVisible();
});
