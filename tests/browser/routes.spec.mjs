// What works on a plan works on routes.

import { button, downloaded, expect, expectAccessible, figure, printed, test } from "./fixtures.mjs";
import { centre, choose, drag, example, importFiles, openShop, orders, row, solved } from "./plan.mjs";

/**
 * A is cut and then sewn, and B the other way round. The saw has 70 minutes of work, and never waits only if it takes A first:
 * Saw A 0-30, B 30-70; Needle B 0-20, A 30-50.
 */
const JOB_SHOP = {
  "lots.csv": "lot,customer,Colour\nA,Acme,Black\nB,Brio,<b>Tan</b>\n",
  "routes.csv": "lot,step,team,time\nA,Cut,Saw,30\nA,Sew,Needle,20\nB,Sew,Needle,20\nB,Cut,Saw,40\n",
};

/** A boot's upper and sole are made side by side. 60 pairs take 60 and 40 minutes, the sole rests 30, and lasting takes 30. */
const BOOTS = {
  "lots.csv": "lot,model,quantity\nA,Boot,60\n",
  "routes.csv": "model,step,piece_time,after,wait\nBoot,Upper,4,,\nBoot,Sole,2,,30\nBoot,Lasting,1,Upper;Sole,\n",
  "teams.csv": "team,stage,people\nStitchers,Upper,4\nMoulders,Sole,3\nLasters,Lasting,2\n",
};

const end = (page) => figure(page, "Last lot ends");
const panel = (page) => page.locator(".lot");

/** A lot's bar in a team's row. */
async function step(page, lot, team) {
  const label = await centre(page.locator(".gantt-labels g", { hasText: team }));
  const bars = await page.locator(`.gantt [data-lot="${lot}"]`).all();
  const distances = await Promise.all(bars.map(async (bar) => Math.abs((await centre(bar)).y - label.y)));
  return bars[distances.indexOf(Math.min(...distances))];
}

async function edge(bar, side) {
  const { x, y, width, height } = await bar.boundingBox();
  return { x: side === "left" ? x + 3 : x + width - 3, y: y + height / 2 };
}

test("a chosen lot's steps are linked, and a drop that would deadlock is refused by name", async ({ page }) => {
  await openShop(page, JOB_SHOP, 2);
  await expect(end(page)).toHaveText("70 min");
  await (await step(page, "B", "Saw")).click();
  await expect(page.locator(".gantt .hop")).toHaveAttribute("d", /^M[^M]+L[^M]+$/);
  await expect(panel(page).locator("tbody th")).toHaveText(["Sew", "Cut"]);
  await expect(row(panel(page), "Cut").getByRole("cell")).toContainText(["Saw", "A", "10 min"]);
  await expect(panel(page).locator(".facts")).toContainText("Brio");
  await expect(panel(page).locator(".facts")).toContainText("<b>Tan</b>");
  await expectAccessible(page);

  await drag(page, await step(page, "A", "Saw"), await centre(await step(page, "B", "Needle")));
  await expect(page.locator(".notice").last()).toContainText("Needle cannot do this step. These can: Saw.");
  await drag(page, await step(page, "A", "Saw"), await edge(await step(page, "B", "Saw"), "right"));
  await expect(end(page)).toHaveText("110 min");
  await drag(page, await step(page, "A", "Needle"), await edge(await step(page, "B", "Needle"), "left"));
  await expect(page.locator(".notice").last()).toContainText(/Not moved.*each of these waits for the next.*Saw/);
  await expect(end(page)).toHaveText("110 min");
  await button(page, "Undo").click();
  await expect(end(page)).toHaveText("70 min");
});

test("a step's pin, an order's pins and a freeze hold through Solve, and scenarios follow the route", async ({ page }) => {
  await openShop(page, JOB_SHOP, 2);
  await button(page, "Scenarios").click();
  await button(page, "Save as a scenario").click();
  await (await step(page, "B", "Saw")).click();
  await button(panel(page), "Earlier").click();
  await expect(end(page)).toHaveText("110 min");
  await expect(row(page, "B").getByRole("cell")).toHaveText(["Needle #1 → Saw #2", "Needle #1 → Saw #1", "1 h 10 min → 1 h"]);

  const holds = async (count) => {
    await expect(button(page, `Unpin all (${count})`)).toBeVisible();
    await button(page, "Solve").click();
    await expect(page.locator(".changes")).toContainText("no order has a new date");
    await solved(page, 2);
    await expect(end(page)).toHaveText("110 min");
    await button(page, `Unpin all (${count})`).click();
    await expect(button(page, /^Unpin/)).toHaveCount(0);
  };
  await choose(page, "Pin", "To its place in the queue");
  await holds(1);
  await choose(page, "Pin", /^The whole order/);
  await holds(2);
  await choose(page, "Freeze", /4 h/);
  await holds(4);
  await button(page, "Solve").click();
  await expect(end(page)).toHaveText("70 min");
});

test("steps and a lot's own columns are printed and exported, and the plan loads back", async ({ page }) => {
  await openShop(page, JOB_SHOP, 2);
  expect((await orders(page)).B).toMatchObject({ Customer: "Brio", Colour: "<b>Tan</b>" });
  const sheets = await printed(page, () => choose(page, "Print", "Dispatch lists"));
  await expect(sheets.filter({ hasText: "Saw" }).locator("tbody tr")).toHaveText([/^ACutAcmeBlack/, /^BCutBrio<b>Tan<\/b>/]);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));

  await (await step(page, "B", "Saw")).click();
  await button(panel(page), "Earlier").click();
  await expect(end(page)).toHaveText("110 min");
  const csv = String((await downloaded(page, () => choose(page, "Export", "Plan as CSV"))).bytes);
  expect(csv).toMatch(/^B,Saw,1,.*,Cut,Brio,<b>Tan<\/b>,/m);
  // An exported plan holds, so the better one comes as an offer.
  await button(page, "Solve").click();
  await button(page, "Take this plan").click();
  await expect(end(page)).toHaveText("70 min");
  await importFiles(page, { "export.csv": csv });
  await expect(end(page)).toHaveText("110 min");
  await button(page, "Solve").click();
  await button(page, "Take this plan").click();
  await expect(page.locator(".figure", { hasText: "Against the loaded plan" })).toContainText("It has 110 min");

  await importFiles(page, { "plan.csv": "lot,step,team,position\nB,Cut,Saw,1\nA,Cut,Saw,2\nA,Sew,Needle,1\nB,Sew,Needle,2\n" });
  await expect(page.getByText(/each of these waits for the next/)).toBeVisible();
  await button(page, "Solve").click();
  await button(page, "Take this plan").click();
  await expect(page.getByText(/each of these waits for the next/)).toBeVisible();
  await expect(end(page)).toHaveText("70 min");
  await expect(figure(page, "Against the loaded plan")).toHaveCount(0);
});

test("a rule explains its choices on a route, and the methods that do not apply say why", async ({ page }) => {
  await openShop(page, JOB_SHOP, 2);
  await button(page, "Compare methods").click();
  await page.getByText("Methods that do not fit this data").click();
  await expect(page.getByText("“H1” plans one stage of teams")).toBeVisible();
  await expect(page.getByText(/“MM-FT1” needs all lots to pass the stages in one order/)).toBeVisible();
  await button(page, "SPT").click();
  await (await step(page, "B", "Saw")).click();
  await expect(panel(page).getByRole("heading", { name: /^Why .* gave it to/ })).toHaveText([/Needle/, /Saw/]);
});

test("a fork is pictured, and a rush order of its model is quoted through every step", async ({ page }) => {
  await openShop(page, BOOTS, 1);
  await expect(end(page)).toHaveText("100 min");
  await button(page, "Routes").last().click();
  await expect(page.locator(".route .step .name")).toHaveText(["Upper", "Sole", "Lasting"]);
  await expect(page.locator(".route .arrow")).toHaveCount(2);
  await expect(page.locator(".route")).toContainText("rests 30 min");
  await expectAccessible(page);

  // Behind A its upper ends at 120, and its sole has rested by 110.
  await button(page, "Rush order").click();
  await page.getByLabel("Quantity").fill("60");
  await page.getByLabel("Quantity").press("Enter");
  await expect(figure(page, "Delaying no other lot")).toHaveText("2 h 30 min");
  await expect(figure(page, "As a rush order")).toHaveText("1 h 40 min");
  await button(page, /^Rush it/).click();
  await solved(page, 2);
  await expect(page.locator('[data-lot="New 1"]')).toHaveCount(3);
});

test("doubt about one step's curve reaches the end of the route", async ({ page }) => {
  await openShop(page, {
    "lots.csv": "lot,model,family,quantity\nA,Boot,Boots,100\n",
    "routes.csv": "model,step,team,time\nBoot,Sew,Needle,\nBoot,Pack,Packers,30\n",
    "curves.csv": "team,family,k,p,r,uncertainty\nNeedle,Boots,1,50,100,hyperbolic 0.1 0 0 1 0 1\n",
  }, 1);
  await button(page, "Risk").click();
  await expect(page.getByText(/the times of 1 of its 2 operations/)).toBeVisible();
  await expect(page.locator(".figure", { hasText: "P90" }).locator(".hint")).toHaveText(/^[1-9]\d min after the planned finish/);
});

test("the order book example opens on its due dates, with each order through three stages", async ({ page }) => {
  await example(page, "Shoe factory order book", 60);
  await expect(page.locator("[data-lot]")).toHaveCount(180);
  await expect(page.getByLabel("Goal", { exact: true }).locator("option:checked")).toHaveText(/^Meet due dates/);
  await expect(page.locator(".figure dt")).toContainText(["Orders late", "Working days late", "Bottleneck"]);
  await expect(figure(page, "Bottleneck")).toHaveText(/^(Cutting|Stitching|Assembly)$/);
  await expectAccessible(page);
});
