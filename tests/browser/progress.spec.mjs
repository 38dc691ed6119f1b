// A factory with work under way, over several days of a moved clock.

import { readFileSync } from "node:fs";
import { button, downloaded, expect, expectAccessible, figure, printed, test } from "./fixtures.mjs";
import { choose, example, importFiles, openShop, orders, row, solved } from "./plan.mjs";

const JEANS = "tests/data/jeans-factory";
const FAULTS = "tests/data/page-faults";

const setClock = (page, moment) => page.clock.setFixedTime(new Date(`2027-${moment}:00`));
const start = (page) => page.getByLabel("Start", { exact: true });

async function visit(page, moment) {
  await setClock(page, moment);
  await page.goto("./");
  await expect(page.locator("[data-lot]").first()).toBeVisible();
}

/** Drops files, gives these answers, and presses Import, which no open question would allow. */
async function drop(page, paths, ...answers) {
  await page.locator("input[type=file]").setInputFiles(paths);
  const preview = page.getByRole("dialog");
  for (const answer of answers) await button(preview.locator(".question"), answer).click();
  await expect(preview.locator(".accept:enabled")).toBeVisible();
  await expect(preview.locator(".question")).toHaveCount(0);
  await button(preview, "Import").click();
  await expect(preview).toBeHidden();
}

/** The exported plan's rows, as cells by their headers. */
async function steps(page) {
  const text = String((await downloaded(page, () => choose(page, "Export", "Plan as CSV"))).bytes);
  const cells = (line) => line.replace(/"[^"]*"/g, "").split(",");
  const [headers, ...rows] = text.trim().split(/\r?\n/).map(cells);
  return rows.map((own) => Object.fromEntries(headers.map((header, at) => [header, own[at]])));
}

test("a week of the jeans factory: each morning takes the export, the sheet or both, and one press", async ({ page }) => {
  test.slow();
  const [header, ...mornings] = readFileSync(`${JEANS}/expected.csv`, "utf8").trim().split(/\r?\n/).map((line) => line.split(","));
  const [erp, sheet] = [(day) => `${JEANS}/ERP_OPs_2027-01-${day}.csv`, (day) => `${JEANS}/Apontamento_2027-01-${day}.xlsx`];
  const files = [[erp(11), `${JEANS}/cadastro.xlsx`], [erp(12), sheet(11)], [sheet(12)], [erp(14)], [sheet(14), erp(15)]];
  await visit(page, "01-11T07:00");
  let before;
  for (const [at, [day, open, ...left]] of mornings.entries()) {
    await setClock(page, `${day.slice(5)}T07:00`);
    await drop(page, files[at], ...(at === 0 ? [/^Add/] : []));
    await expect(start(page)).toHaveValue(`${day}T07:00`);
    // Tuesday's new orders leave too little denim for one order of 600, with no embroidery. That lasts until Friday,
    // when more has been cut than the stock could give, and the delivery to come covers the rest.
    const isShort = at > 0 && at < 4;
    await solved(page, Number(open) - Number(isShort));
    await expect(page.getByRole("group", { name: "Did work go to plan?" })).toBeHidden();
    const plan = await steps(page);
    const pieces = (step) => plan.filter((own) => own.Step === step).reduce((sum, own) => sum + Number(own.Quantity), 0);
    expect(header.slice(2).map((step) => pieces(step) + (isShort && step !== "Bordado" ? 600 : 0))).toEqual(left.map(Number));
    expect(plan.filter((own) => own.Start < day)).toEqual([]);

    const teams = new Map(plan.map((own) => [own.Lot + own.Step, own.Team]));
    const moved = before?.filter((own) => (teams.get(own.Lot + own.Step) ?? own.Team) !== own.Team) ?? [];
    expect(moved.length).toBeLessThanOrEqual(0.1 * plan.length);
    before = plan;
  }
  expect(mornings).toHaveLength(5);
  await expectAccessible(page);
});

test("three days on, the plan begins now, asks once what was made, and compares with the plan handed out", async ({ page }) => {
  await visit(page, "03-01T07:30");
  await drop(page, `${FAULTS}/monday.xlsx`);
  await solved(page, 10);
  await printed(page, () => choose(page, "Print", "Dispatch lists"));
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));

  await setClock(page, "03-04T07:30");
  await drop(page, `${FAULTS}/thursday.xlsx`);
  await expect(start(page)).toHaveValue("2027-03-04T07:30");
  const question = page.getByRole("group", { name: "Did work go to plan?" });
  await button(question, "Nothing was made").click();
  await solved(page, 10);
  await expect(page.locator(".changes")).toContainText("Against the plan of Mon 1 Mar");
  expect(Number(await figure(page, "Orders late").textContent())).toBeGreaterThanOrEqual(5);
  await button(page, "Solve").click();
  await solved(page, 10);
  await expect(question).toBeHidden();
  await expect(page.getByRole("dialog")).toBeHidden();
  const plan = await steps(page);
  expect([plan.length, plan.filter((own) => own.Start < "2027-03-04")]).toEqual([30, []]);

  // Long after the plan's end, a quote is still for a day to come.
  await setClock(page, "04-05T07:30");
  await expect(start(page)).toHaveValue("2027-04-05T07:30");
  await button(page, "Rush order").click();
  await page.getByRole("textbox", { name: "Order", exact: true }).fill("RUSH");
  await page.getByLabel("Model", { exact: true }).selectOption("Derby");
  await page.getByLabel("Quantity", { exact: true }).fill("60");
  await page.keyboard.press("Tab");
  await expect(button(page, /promise it for/i).first()).toContainText("Apr");
});

test("your own orders after a dated example begin now", async ({ page }) => {
  await setClock(page, "03-01T07:30");
  await example(page, "Jeans factory under way", 120);
  await expect(start(page)).toHaveValue("2027-03-08T07:30");
  await drop(page, `${FAULTS}/monday.xlsx`);
  await solved(page, 10);
  await expect(start(page)).toHaveValue("2027-03-01T07:30");
});

for (const [name, reason] of [["short-of-suede", /Suede/], ["no-last", /Last 43/]]) {
  test(`orders that cannot be made are listed, and late: ${name}`, async ({ page }) => {
    await visit(page, "03-01T07:30");
    await drop(page, `${FAULTS}/${name}.xlsx`);
    await expect(page.locator(".figures")).toContainText("cannot be made");
    await expect(button(page, "Solve")).toBeVisible();
    const listed = Object.values(await orders(page)).map((order) => Object.values(order).join(" "));
    const leftOut = listed.filter((order) => order.includes("Cannot be made"));
    expect([listed.length, leftOut[0]]).toEqual([6, expect.stringMatching(reason)]);
    await expect(figure(page, "Orders late")).toHaveText(String(leftOut.length));
    await expect(page.locator("main")).not.toContainText(/Optimal|Every order is on time/);
  });
}

test("the plant's lots that cannot be made stay in its figures and its list", async ({ page }) => {
  await page.goto("#/plant");
  await expect(page.locator(".figures")).toBeVisible();
  await drop(page, `${FAULTS}/plant.xlsx`);
  await page.getByLabel("Working days").fill("1.5");
  await page.getByLabel("Working days").blur();
  await expect(page.locator(".figure", { hasText: "Lots that cannot be made" })).toContainText("49");
  await expect(page.locator(".figures")).not.toContainText("Optimal");
  await button(page, "Lots").click();
  await expect(page.getByRole("row", { name: /Cannot be made/ }).first()).toContainText("horizon");
});

test("a clerk types the day's counts with the keyboard alone", async ({ page }) => {
  await setClock(page, "03-01T08:00");
  const routes = "model,step,piece_time\nM,Cut,1\nM,Sew,2\n";
  const shop = { "routes.csv": routes, "teams.csv": "team,stage\nKnife,Cut\nOne,Sew\nTwo,Sew\n" };
  await openShop(page, { ...shop, "lots.csv": "lot,model,quantity,due\nA,M,100,2027-03-03\nB,M,9000,2027-03-30\n" }, 2);
  await setClock(page, "03-01T17:00");
  await button(page, "Enter counts").click();
  await expect(page.getByLabel("Pieces 1", { exact: true })).toBeFocused();
  const offered = await page.locator(".counts tbody tr").evaluateAll((rows) => rows.map((own) => [...own.querySelectorAll("input")].map(({ value }) => value).join("")).filter(Boolean));
  expect(offered.slice(0, 2)).toEqual(["ACutKnife", "BCutKnife"]);
  await page.keyboard.type(`100\n400${"\n".repeat(offered.length - 1)}Z\nSew\nTwo\n30`);
  await page.keyboard.press("Control+Enter");
  await expect(page.getByRole("alert")).toContainText("The tables have no “Z”");
  await expectAccessible(page);
  await page.keyboard.press("Control+A");
  await page.keyboard.type("A");
  await page.keyboard.press("Control+Enter");
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(start(page)).toHaveValue("2027-03-01T17:00");
  await solved(page, 2);
  const left = (await steps(page)).map((own) => [own.Lot, own.Step, own.Quantity].join(" ")).sort();
  expect(left).toEqual(["A Sew 70", "B Cut 8600", "B Sew 9000"]);
  await button(page, "Orders").click();
  await expect(row(page, "A")).toContainText("30 of 100");
});

test("a plan that was handed out holds, and a much better one is offered with its price", async ({ page }) => {
  await setClock(page, "03-01T08:00");
  const book = (due) => ({ "lots.csv": `lot,time,due\nA,600,2027-03-01 18:00\nB,600,2027-03-03\nC,600,${due}\n` });
  await openShop(page, book("2027-03-09"), 3);
  const sequence = async () => (await steps(page)).map((own) => own.Lot).join("");
  const handedOut = await sequence();
  const last = handedOut[2];
  await importFiles(page, { "lots.csv": book("2027-03-09")["lots.csv"].replace(new RegExp(`${last},600,.*`), `${last},600,2027-03-02 04:00`) });
  await solved(page, 3);
  await expect(figure(page, "Orders late")).toHaveText("1");
  await expect(page.getByText("There is a better plan: 1 fewer order late; moves 1 step.")).toBeVisible();
  await button(page, "Take this plan").click();
  await expect(figure(page, "Orders late")).toHaveText("0");
  expect(await sequence()).toBe(`A${last}${handedOut[1]}`);
});
