// What is typed is what is used: fields, forms and grids refuse the rest, and say why.

import { readFile } from "node:fs/promises";
import { button, downloaded, expect, expectAccessible, figure, test } from "./fixtures.mjs";
import { bar, choose, importFiles, openShop, orders, solved } from "./plan.mjs";

const go = (page, name) => page.getByRole("link", { name, exact: true }).click();
const end = (page) => figure(page, "Last lot ends");

const WEEK = "day,from,to\nMon-Fri,08:00,16:00\n";
const SHIRTS = {
  "lots.csv": "lot,family,quantity,piece_time,due\nA,Polo,120,0.5,2027-03-12\nB,Polo,120,0.5,2027-03-12\n",
  "shifts.csv": WEEK,
};
const BOOTS = { "lots.csv": "lot,model,quantity\nA,Boot,100\n", "routes.csv": "model,step,team,piece_time\nBoot,Stitch,Bia,8\n" };

async function enter(field, text) {
  await field.fill(text);
  await field.press("Enter");
}

test.beforeEach(({ page }) => page.clock.setFixedTime(new Date("2027-03-01T08:00:00")));

test("a quote is for the quantity that its field shows, at the minutes a piece of the orders' rows", async ({ page }) => {
  await openShop(page, SHIRTS, 2);
  await button(page, "Rush order").click();
  const [quantity, promise] = [page.getByLabel("Quantity"), button(page, /^Promise it/)];
  await expect(page.getByLabel("Minutes a piece")).toHaveValue("0.5");
  await enter(quantity, "400");
  await expect(figure(page, "Delaying no other lot")).toHaveText("Mon 1 Mar 13:20");
  for (const text of ["1.200", "1.000", "7x"]) {
    await enter(quantity, text);
    await expect(page.getByRole("alert")).toContainText("Write a whole number");
    await expect(promise).toHaveCount(0);
    await expect(button(page, "Solve")).toBeDisabled();
  }
  await enter(quantity, "400");
  await expect(promise).toBeEnabled();
  // As in Safari, the press itself leaves the focus in the field.
  await quantity.fill("1,200");
  await promise.dispatchEvent("pointerdown");
  await expect(figure(page, "Delaying no other lot")).toHaveText("Tue 2 Mar 12:00");
  await promise.click();
  await solved(page, 3);
  expect((await orders(page))["New 1 promised"]).toMatchObject({ Quantity: "1,200", Ready: "Tue 2 Mar 12:00" });
});

test("a step is not split by a number that its field has refused", async ({ page }) => {
  await openShop(page, { "lots.csv": "lot,quantity,piece_time,split\nA,100,1,2\nB,100,1,1\n", "teams.csv": "team\nRed\nBlue\n" }, 2);
  await bar(page, "A").click();
  const form = page.locator(".splitting");
  await enter(form.getByRole("textbox"), "500");
  await expect(button(form, /^Split/)).toBeDisabled();
  await enter(form.getByRole("textbox"), "30");
  await button(form, /^Split/).click();
  await expect(page.locator('[data-lot="A"]')).toHaveCount(2);
});

test("shifts that planning would refuse are refused by the card and by the form", async ({ page }) => {
  await openShop(page, SHIRTS, 2);
  const shifts = page.locator('.table-chip[data-table="shifts"]');
  const cases = [["08:00", "08:00", /starts and ends at 08:00/], ["22:00", "09:00", /overlaps/]];
  await button(page, "Working time").click();
  await page.getByLabel("Date", { exact: true }).fill("2027-03-02");
  for (const [from, to, why] of cases) {
    await page.getByLabel("From", { exact: true }).fill(from);
    await page.getByLabel("To", { exact: true }).fill(to);
    await button(page, "Add this shift").click();
    await expect(page.getByRole("alert")).toContainText(why);
  }
  await button(page.locator(".data-bar"), "Add").click();
  await button(page, "Add a shift").click();
  const form = page.getByRole("dialog");
  await form.getByLabel("Day").fill("Tuesday");
  for (const [from, to, why] of cases) {
    await form.getByLabel("From").fill(from);
    await enter(form.getByLabel("To", { exact: true }), to);
    await expect(form.getByRole("alert")).toContainText(why);
  }
  await expectAccessible(page);
  await expect(shifts).toContainText("5");
  await enter(form.getByLabel("To", { exact: true }), "23:00");
  await expect(form).toBeHidden();
  await expect(shifts).toContainText("6");
});

for (const [locale, day] of [["en-GB", "2027-03-04"], ["en-US", "2027-04-03"]]) {
  test.describe(locale, () => {
    test.use({ locale });
    test("a grid reads a date as the browser writes it, and takes no bare number for one", async ({ page }) => {
      await openShop(page, SHIRTS, 2);
      await page.locator('.table-chip[data-table="lots"]').click();
      const due = page.locator('.grid [aria-rowindex="2"] [aria-colindex="7"]');
      const type = async (text) => {
        await due.dblclick();
        await enter(due.getByRole("textbox"), text);
      };
      await type("15");
      await expect(page.locator(".grid-status")).toContainText("“15” could be a day or a number of minutes");
      await expect(due).toHaveText("2027-03-12");
      await type("04/03/2027");
      await expect(due).toHaveText(day);
    });
  });
}

test("a ramp is sent neither from an example's counts nor at several times the standard", async ({ page }) => {
  await openShop(page, BOOTS, 1);
  await go(page, "Learning curves");
  const [minutes, send] = [page.getByLabel("Standard minutes a piece"), button(page, "Send as a ramp")];
  await button(page, "Team 3 · Medium").click();
  await enter(minutes, "0.3");
  await expect(page.getByText("These counts are an example's")).toBeVisible();
  await expect(send).toBeDisabled();

  await importFiles(page, { "counts.csv": await readFile("static/examples/shoe-counts/observations.csv") });
  await expect(page.locator(".data-bar")).not.toContainText("Example:");
  await button(page, "Team 3 · Medium").click();
  await enter(minutes, "1.8");
  await expect(page.locator(".learning-ramp")).toContainText(/4\d\d%/);
  await expect(page.getByText("so it cannot be sent")).toBeVisible();
  await expect(send).toBeDisabled();
  await enter(minutes, "0.3");
  await expect(send).toBeEnabled();
  await enter(minutes, "x");
  await expect(send).toBeDisabled();
  await go(page, "Schedule");
  await solved(page, 1);
  await expect(page.locator('.table-chip[data-table="ramps"]')).toHaveCount(0);
});

test("neither an example's line nor an overloaded one sets a step", async ({ page }) => {
  await openShop(page, BOOTS, 1);
  await go(page, "Line balance");
  await button(page, "Use in the schedule").click();
  const set = button(page, "Set the step and the team");
  await expect(page.getByText("This line is an example")).toBeVisible();
  await expect(set).toBeDisabled();

  await importFiles(page, { "tasks.csv": "task,time\nVamp,4\nClose,4\n" });
  await page.getByLabel("Goal", { exact: true }).selectOption({ index: 1 });
  await enter(page.getByLabel(/^Cycle time/), "5");
  await expect(figure(page, "Stations")).toHaveText("2");
  await expect(set).toBeEnabled();
  await page.getByLabel("Task to move", { exact: true }).selectOption("Vamp");
  const station = page.getByLabel("To station", { exact: true });
  await station.selectOption({ index: 1 - (await station.evaluate((select) => select.selectedIndex)) });
  await expect(page.getByText("This balance overloads a station")).toBeVisible();
  await expect(set).toBeDisabled();
});

test("an example's past output does not set the efficiency of a line that is the planner's own", async ({ page }) => {
  await page.goto("./#/line");
  await page.getByLabel("Efficiency from").selectOption("Learning curve");
  await expect(page.getByLabel("Efficiency (%)")).toHaveValue("86.65");
  await importFiles(page, { "tasks.csv": "task,time\na,1\nb,2\n" });
  await expect(page.locator('.table-chip[data-table="output"]')).toBeHidden();
  await expect(page.getByLabel("Efficiency (%)")).toHaveValue("100");
});

test("a step keeps its date when it is moved, its day's closing is told, and its export has the date", async ({ page }) => {
  await openShop(page, SHIRTS, 2);
  const first = (await bar(page, "A").boundingBox()).x < (await bar(page, "B").boundingBox()).x ? "A" : "B";
  await bar(page, first).click();
  await choose(page, "Pin", "To its date and team");
  await page.getByLabel("Pinned to").fill("2027-03-04T09:00");
  await expect(end(page)).toHaveText("Thu 4 Mar 11:00");
  await button(page, "Later").click();
  await expect(page.getByText(`${first} stays pinned to Thu 4 Mar 09:00`)).toBeVisible();
  await expect(end(page)).toHaveText("Thu 4 Mar 10:00");
  const { bytes } = await downloaded(page, () => choose(page, "Export", "Plan as CSV"));
  expect(String(bytes)).toMatch(new RegExp(`,Pinned to\r\n[^]*^${first},.*,2027-03-04 09:00:00\r$`, "m"));

  await button(page, "Working time").click();
  await page.getByLabel("Date", { exact: true }).fill("2027-03-04");
  await button(page, "Close this day").click();
  await expect(page.getByText(`the work pinned to that day slips: ${first}.`)).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("does not work, so it slips to Fri 5 Mar 08:00");
});

test("orders that lack the plant's columns are told so, and not offered to the schedule", async ({ page }) => {
  await openShop(page, SHIRTS, 2);
  await go(page, "Plant");
  await expect(page.locator(".data-bar")).toContainText("Example:");
  await page.locator("input[type=file]").setInputFiles("tests/data/page-faults/plant-plain-orders.xlsx");
  const preview = page.getByRole("dialog");
  await expect(preview.getByRole("alert")).toContainText(/Sold.*This column is missing/i);
  await expect(button(preview, "Import")).toBeDisabled();
  await expect(button(preview, "Add to my rows")).toHaveCount(0);
});

test("a wake lock is asked for again at the next tap, before its refusal is told", async ({ page }) => {
  await page.goto("./");
  await expect(page.locator("[data-lot]").first()).toBeVisible();
  const outcomes = await page.evaluate(async () => {
    const found = [];
    for (const grantedAt of [2, Infinity]) {
      const seen = { asked: 0, told: 0 };
      navigator.wakeLock.request = async () => (++seen.asked >= grantedAt ? { release() {} } : Promise.reject(new Error("no tap")));
      const release = globalThis.lotwise.keepAwake(() => seen.told++);
      for (let taps = 0; taps < 3; taps++) {
        await new Promise(requestAnimationFrame);
        found.push(`${seen.asked}/${seen.told}`);
        document.body.click();
      }
      release();
    }
    return found;
  });
  expect(outcomes).toEqual(["1/0", "2/0", "2/0", "1/0", "2/1", "2/1"]);
});

test("a picture stays within the pixels that older iOS draws", async ({ page }) => {
  await page.goto("./");
  await expect(page.locator("[data-lot]").first()).toBeVisible();
  const pixels = await page.evaluate(async () => {
    const png = new DataView(await globalThis.lotwise.svgToPng('<svg xmlns="http://www.w3.org/2000/svg" width="3001" height="5003"/>'));
    return png.getUint32(16) * png.getUint32(20);
  });
  expect([pixels > 16e6, pixels <= 16_777_216]).toEqual([true, true]);
});
