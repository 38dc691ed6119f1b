// What is late, why, and what would help.

import { button, expect, expectAccessible, figure, test } from "./fixtures.mjs";
import { bar, choose, example, importFiles, orders, row, solved } from "./plan.mjs";

const WEEK = `day,from,to\n${["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"].map((day) => `${day},08:00,16:00`).join("\n")}`;
const lots = (...rows) => `lot,customer,time,due\n${rows.join("\n")}\n`;

/** One team with 40 hours a week, from Monday 1 March 2027. */
async function open(page, ...rows) {
  await page.clock.setFixedTime(new Date("2027-03-01T07:50:00"));
  await page.goto("./");
  await expect(page.locator("[data-lot]").first()).toBeVisible();
  await importFiles(page, { "lots.csv": lots(...rows), "shifts.csv": WEEK });
  await expect(page.getByLabel("Start", { exact: true })).toHaveValue("2027-03-01T07:50");
  await solved(page, rows.length);
}

/** 43 hours are due by Sunday, so Big, which comes last, runs three hours into Monday. */
const OVERFULL = ["First,Acme,1200,2027-03-03", "Big,Brio,1380,2027-03-07", "Small,Acme,60,2027-03-12"];

test("a late order is listed, explained and saved by a remedy, which can be taken back", async ({ page }) => {
  await open(page, ...OVERFULL);
  await expect(figure(page, "Orders late")).toHaveText("1");
  await expect(figure(page, "Working days late")).toHaveText("1");
  expect((await orders(page)).Big).toMatchObject({ Customer: "Brio", Due: "Sun 7 Mar", Ready: "Mon 8 Mar 11:00", "Late or to spare": "1 day late" });
  await page.getByLabel("Filter").fill("acme");
  await expect(page.getByRole("heading", { name: "2 orders" })).toBeVisible();
  await page.getByLabel("Filter").fill("");
  await button(page, "Big").click();
  await expect(page.locator(".lot")).toContainText(/Why is this lot late\? It waits 2 d 4 h at .*, behind First\./);

  await button(page, "Load").click();
  await button(page, "Weeks").click();
  await expect(row(page, "Mon 1 Mar")).toContainText("43 of 40 h");
  await expectAccessible(page);

  await button(page, "What would help").click();
  await expect(page.locator(".figures")).toContainText("of 3; no plan has fewer");
  await expect(page.getByText(/1 order is late whatever the plan.* 43 h of work is due by Sun 7 Mar, and there is time for 40 h/)).toBeVisible();
  await expect(page.getByText(/^Each was tried by the solver/)).toBeVisible();
  await expectAccessible(page);
  await button(row(page, "Saturday morning"), "Apply").click();
  await expect(figure(page, "Orders late")).toHaveText("0");
  await expect(page.locator(".changes")).toContainText("orders late went from 1 to 0: 1 now on time");
  await button(page, "Take it back").click();
  await expect(figure(page, "Orders late")).toHaveText("1");
});

test("a week later, the overtime on offer is on a day to come", async ({ page }) => {
  await open(page, "First,Acme,1200,2027-03-10", "Big,Brio,1380,2027-03-14");
  await page.clock.setFixedTime(new Date("2027-03-08T07:50:00"));
  await button(page, "Nothing was made").click();
  await solved(page, 2);
  await button(page, "What would help").click();
  await expect(row(page, "Saturday morning")).toContainText("13 Mar");
  await expect(page.getByRole("row", { name: / [1-7] Mar\b.* person-hours / })).toHaveCount(0);
});

test("the example starts on the Monday after the day on which it is opened, and its due dates follow", async ({ page }) => {
  await page.clock.setFixedTime(new Date("2028-03-01T10:00:00"));
  await example(page, "Shoe factory order book", 60);
  await expect(page.getByLabel("Start", { exact: true })).toHaveValue("2028-03-06T07:30");
  await expect.poll(async () => Object.values((await orders(page))["SO-24101"] ?? {}).join(" ")).toContain("Mon 20 Mar");
});

test("the chart folds closed time, and is coloured, searched and turned by order", async ({ page }) => {
  await open(page, ...OVERFULL);
  const ratio = async () => (await bar(page, "Big").boundingBox()).width / (await bar(page, "First").boundingBox()).width;
  expect(await ratio()).toBeLessThan(1.3);
  await page.getByLabel("Closed time").check();
  await expect.poll(ratio).toBeGreaterThan(2);

  await expect(page.locator(".legend")).toContainText("AcmeBrio");
  await page.getByLabel("Colour", { exact: true }).selectOption("Late or to spare");
  await expect(page.locator(".legend")).toContainText("Late order");
  await page.getByLabel("Find an order").fill("brio");
  await expect(page.locator(".lot h3")).toHaveText("Lot Big");
  await page.getByLabel("Rows", { exact: true }).selectOption("Order");
  await expect(page.locator(".gantt-labels .name")).toHaveText(["Big", "First", "Small"]);
});

test("an order that goes takes its pin with it, and delays nothing", async ({ page }) => {
  const book = ["A,Acme,480,2027-03-01", "B,Acme,480,2027-03-02", "C,Brio,480,2027-03-03", "D,Brio,480,2027-03-04"];
  await open(page, ...book);
  for (const [at, lot] of ["A", "C"].entries()) {
    await bar(page, lot).click();
    await choose(page, "Pin", "To its place in the queue");
    await expect(button(page, `Unpin all (${at + 1})`)).toBeVisible();
  }
  await importFiles(page, { "lots.csv": lots(...book.slice(1)) });
  await solved(page, 3);
  await expect(page.locator(".changes summary")).toHaveText("Against the plan before: 3 ready earlier, 1 gone.");
  await expect(button(page, "Unpin all (1)")).toBeVisible();
  await expect(page.locator("main .callout")).toHaveCount(0);
});

test("a date pin holds through Solve and a new start, and says when it cannot", async ({ page }) => {
  await open(page, "A,Acme,480,2027-03-12", "B,Acme,60,2027-03-12");
  await bar(page, "B").click();
  await choose(page, "Pin", "To its date and team");
  await page.getByLabel("Pinned to").fill("2027-03-04T09:00");
  await expect(figure(page, "Last lot ends")).toHaveText(/^(Thu 4|Fri 5) Mar/);
  await page.getByLabel("Start", { exact: true }).fill("2027-03-02T08:00");
  await button(page, "Solve").click();
  await solved(page, 2);
  await expect(page.locator(".lot tbody")).toContainText("Thu 4 Mar 09:00");
  await page.getByLabel("Start", { exact: true }).fill("2027-03-05T08:00");
  await expect(page.getByRole("alert")).toContainText("B is pinned to Thu 4 Mar 09:00");
});

test("no key is lost down a grid's column while the plan solves", async ({ page }) => {
  await example(page, "Shoe factory order book", 60);
  await page.locator('.table-chip[data-table="shifts"]').click();
  const column = await page.getByRole("columnheader").evaluateAll((all) => all.filter((cell) => cell.closest(".grid")).findIndex((cell) => /^To\b/.test(cell.textContent)));
  const cells = page.locator(`.grid [role=gridcell][aria-colindex="${column + 1}"]`);
  await cells.first().click();
  const times = ["11:50", "16:10", "11:45", "16:15", "11:40", "16:20"];
  await page.keyboard.type(`${times.slice(0, 3).join("\n")}\n`, { delay: 120 });
  await page.keyboard.type(`${times.slice(3).join("\n")}\n`);
  await expect.poll(async () => (await cells.allTextContents()).slice(0, times.length)).toEqual(times);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("every page is in reach and says what it is for, and a result is on the first screen", async ({ page }) => {
    await example(page, "Shoe factory order book", 60);
    await page.evaluate(() => scrollTo(0, 0));
    await expect(figure(page, "Orders late")).toBeInViewport({ ratio: 1 });
    for (const link of await page.locator(".top nav a").all()) {
      await expect(link).toBeInViewport({ ratio: 1 });
      await link.tap();
      await expect(link).toHaveAttribute("aria-current", "page");
      await expect(page.locator(".purpose")).toHaveText(/\w.*\.$/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
});

test("on a narrow screen, how late an order is stays in view beside its name", async ({ page }) => {
  await page.setViewportSize({ width: 480, height: 1280 });
  await open(page, ...OVERFULL);
  await button(page, "Big").scrollIntoViewIfNeeded();
  await expect(button(page, "Big")).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("cell", { name: "1 day late" })).toBeInViewport({ ratio: 0.95 });
});
