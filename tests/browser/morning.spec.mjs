import { button, downloaded, expect, figure, printed, test } from "./fixtures.mjs";
import { currentLot } from "./floor-steps.mjs";
import { choose, orders, solved } from "./plan.mjs";

const setClock = (page, moment) => page.clock.setFixedTime(new Date(`2026-12-${moment}:00`));
const go = (page, name) => page.getByRole("link", { name, exact: true }).click();

/** Drops a workbook, and takes the first answer to the one question that it may raise. */
async function importBook(page, name) {
  await page.locator("input[type=file]").setInputFiles(`tests/workbooks/${name}`);
  const preview = page.getByRole("dialog");
  const answer = preview.locator(".question button").first();
  await expect(answer.or(preview.locator(".accept:enabled"))).toBeVisible();
  if (await answer.isVisible()) await answer.click();
  await button(preview, "Import").click();
  await expect(preview).toBeHidden();
}

test("the planner's morning: import, plan, print, count, import again, promise, replan, export", async ({ page }) => {
  test.slow();
  await setClock(page, "21T07:20");
  await page.goto("./");
  await expect(page.locator("[data-lot]").first()).toBeVisible();
  await importBook(page, "day-1.xlsx");
  await solved(page, 60);
  await expect(page.getByLabel("Start", { exact: true })).toHaveValue("2026-12-21T07:20");
  await expect(page.locator("[data-lot]")).toHaveCount(180);
  await expect(figure(page, "Orders late")).toHaveText(/^\d+$/);
  const monday = await orders(page);
  expect(monday["SO-24101"]).toMatchObject({ Customer: "Customer 1", Colour: "Black", Due: "Mon 4 Jan" });

  const sheets = await printed(page, () => choose(page, "Print", "Dispatch lists"));
  await expect(sheets).toHaveCount(7);
  await expect(sheets.locator("tbody tr")).toHaveCount(180);
    const mondaysSteps = await sheets.locator("tbody tr").filter({ hasText: "21 Dec" }).count();
  const first = await sheets.filter({ hasText: "Cutting A" }).locator("tbody th").first().textContent();
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));

  // Cutting A counts its first lot, and the other teams send nothing.
  await go(page, "Shop floor");
  await page.getByRole("combobox", { name: "Team" }).selectOption({ index: 0 });
  await expect(currentLot(page)).toContainText(first);
  await setClock(page, "21T07:30");
  await button(page, "Start").click();
  await setClock(page, "21T16:00");
  await button(page, "+10").click();

  await setClock(page, "22T07:20");
  await go(page, "Schedule");
  expect((await orders(page))[first].Progress).toMatch(/^10 of [\d,]+ at Cutting A$/);
  await importBook(page, "day-2.xlsx");
  await expect(page.getByText("your plan has been kept")).toBeVisible();
  await expect(page.locator(".changes")).toContainText("5 gone");
  await solved(page, 60);
  const tuesday = await orders(page);
  expect(Object.keys(tuesday).filter((order) => !(order in monday))).toHaveLength(5);

  await button(page, "Rush order").click();
  await page.getByRole("textbox", { name: "Order", exact: true }).fill("RUSH-1");
  await page.getByLabel("Model", { exact: true }).selectOption("Derby 220");
  await page.getByLabel("Quantity", { exact: true }).fill("120");
  await page.getByLabel("Date wanted").fill("2027-01-08");
  await button(page, "Rush it, and promise it for Fri 8 Jan").click();
  await solved(page, 61);

  await go(page, "Shop floor");
  await button(page, "Progress and replanning").click();
  await button(page, "Solve").click();
  const silent = page.getByRole("dialog", { name: /Nothing has been reported/ });
  await expect(silent).toContainText("Cutting B");
  await button(silent, "Solve").click();
  await expect(figure(page, "Steps moved")).toHaveText(/^\d+$/);
  await expect(page.locator(".changes")).toBeVisible();
  await expect(button(page, "Solve")).toBeVisible();
  await go(page, "See the new plan");
    // By working to plan, the teams may have finished orders that were to be ready on Monday, and no others.
  const replanned = await orders(page);
  const finished = Object.keys(tuesday).filter((order) => !(order in replanned));
  expect(finished.filter((order) => !monday[order].Ready.startsWith("Mon 21 Dec"))).toEqual([]);
  await solved(page, 61 - finished.length);

  await expect(page.getByRole("alert")).toHaveCount(0);
  const rush = replanned["RUSH-1 promised"];
  expect(rush).toMatchObject({ Model: "Derby 220", Due: "Fri 8 Jan" });
  expect(rush["Late or to spare"]).not.toContain("late");

  const workbook = await downloaded(page, () => choose(page, "Export", /Excel/));
  expect(workbook.bytes.toString("latin1")).toContain("xl/worksheets/sheet9.xml");
  const csv = String((await downloaded(page, () => choose(page, "Export", "Plan as CSV"))).bytes);
  const bars = await page.locator("[data-lot]").count();
  expect([csv.trim().split("\n").length, bars >= 61 * 3 - mondaysSteps && bars < 61 * 3]).toEqual([1 + bars, true]);
  expect(csv.match(/^RUSH-1,/gm)).toHaveLength(3);
});
