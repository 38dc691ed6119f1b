// Split steps, shared resources, materials and just in time, on the Schedule page.

import { button, downloaded, expect, expectAccessible, figure, test } from "./fixtures.mjs";
import { currentLot } from "./floor-steps.mjs";
import { bar, centre, example, openShop, orders, row, solved } from "./plan.mjs";

/** Either team alone takes 10 + 400 minutes, and both together 10 + 200. */
const SPLIT = {
  "lots.csv": "lot,model,quantity\nA,Boot,100\n",
  "routes.csv": "model,step,piece_time,setup,split,min_split\nBoot,Stitch,4,10,2,10\n",
  "teams.csv": "team,stage\nRed,Stitch\nBlue,Stitch\n",
};

/** Each lot has a team to itself for an hour, and both need the one last. */
const ONE_LAST = {
  "lots.csv": "lot,due\nA,60\nB,70\n",
  "routes.csv": "lot,step,team,time,needs\nA,Lasting,Red,60,<b>Last</b>\nB,Lasting,Blue,60,<b>Last</b>\n",
  "resources.csv": "resource,count\n<b>Last</b>,1\n",
};

/** The stock covers A, the delivery comes too late for B, and nothing covers C. */
const LEATHER = {
  "lots.csv": "lot,model,quantity,time,due\nA,Boot,10,60,60\nB,Boot,10,60,200\nC,Boot,10,60,900\n",
  "materials.csv": "model,material,per_piece\nBoot,Leather,2\n",
  "supplies.csv": "material,quantity,date\nLeather,20,\nLeather,25,500\n",
};

const end = (page) => figure(page, "Last lot ends");
const panel = (page) => page.locator(".lot");

test("a split says what it gains and costs, and is rejoined and made again by hand", async ({ page }) => {
  await openShop(page, SPLIT, 1);
  await expect(end(page)).toHaveText("210 min");
  await expect(button(page, "Materials")).toHaveCount(0);
  await bar(page, "A").click();
  await expect(panel(page)).toContainText("The order is ready 3 h 20 min sooner");
  await expect(panel(page)).toContainText("10 min of setups");
  await expectAccessible(page);

  await button(panel(page), /^Rejoin on/).click();
  await expect(end(page)).toHaveText("410 min");
  await expect(page.locator('.gantt [data-lot="A"]')).toHaveCount(1);
  await panel(page).getByLabel("Give pieces").fill("25");
  await page.keyboard.press("Tab");
  await button(panel(page), "Split").click();
  await expect(end(page)).toHaveText("310 min");
  await solved(page, 1);
  await page.reload();
  await expect(end(page)).toHaveText("310 min");

  await page.getByRole("link", { name: "Shop floor", exact: true }).click();
  await expect(page.locator(".floor-about")).toContainText(/(25|75) of 100 pieces/);
});

test("a resource has a row, is named as the reason for lateness, and one more is a remedy", async ({ page }) => {
  await openShop(page, ONE_LAST, 2);
  const resource = page.locator(".gantt-labels g", { hasText: "<b>Last</b>" });
  await expect(resource).toContainText("up to 1 of 1 in use");
  await bar(page, "B").click();
  await expect(panel(page)).toContainText("for <b>Last</b>, which other teams are using");
  await expectAccessible(page);

  const [from, to] = [await centre(bar(page, "B")), await centre(resource)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x, to.y, { steps: 4 });
  await page.mouse.up();
  await expect(page.locator(".notice").last()).toContainText("That row shows a resource");

  await button(page, "What would help").click();
  await button(row(page, "One more <b>Last</b>"), "Apply").click();
  await expect(resource).toContainText("up to 2 of 2 in use");
  await expect(figure(page, "Orders late")).toContainText("0");
});

test("the shortage list says what to buy and what to hurry, and goes to purchasing", async ({ page }) => {
  await openShop(page, LEATHER, 2);
  await expect(page.locator("main")).toContainText("C is left out: it lacks 15 of Leather");
  await button(page, "Materials").click();
  const lines = page.getByRole("group", { name: "Shortages" }).locator("tbody tr");
  await expect(lines).toHaveText([/Leather\s*Bring forward.*B\s*20/, /Leather\s*Buy\s*C\s*15/]);
  await expect(page.getByRole("img", { name: /projected stock of Leather/ })).toBeVisible();
  await expectAccessible(page);
  const card = page.locator(".card", { has: lines });
  expect((await downloaded(page, () => button(card, /^Export/).click())).name).toMatch(/Shortages.*\.xlsx$/);
});

test("fewest orders late gives up the one order that saves two, and just in time ends each at its margin", async ({ page }) => {
  await openShop(page, { "lots.csv": "lot,time,due,weight\nA,100,100,1.9\nB,10,105,1\nC,10,105,1\nD,60,600,1\n" }, 4);
  await page.getByLabel("Goal").selectOption({ label: "Fewest orders late (late lots)" });
  await expect(figure(page, "Orders late")).toContainText("1");
  await solved(page, 4);

  await page.getByText("Advanced", { exact: true }).click();
  await page.getByLabel("Start work as late as it can be").check();
  await page.getByLabel("Ready before due (hours)").fill("1");
  await page.keyboard.press("Tab");
  await expect.poll(async () => Object.values((await orders(page)).D).join(" ")).toContain("10 h 9 h 1 h to spare");
});

test("the example has splits, lasts and leather, and reaches the tablet", async ({ page }) => {
  await example(page, "Boot plant with lasts and leather", 20);
  await expect(page.locator(".gantt-labels g", { hasText: "Last 41" })).toBeVisible();
  await button(page, "Materials").click();
  await expect(page.getByRole("img", { name: /projected stock/ })).toBeVisible();
  await page.getByRole("link", { name: "Shop floor", exact: true }).click();
  await expect(currentLot(page)).toBeVisible();
});

test("on a tablet, the steps of a split lot show their ends without scrolling", async ({ page }) => {
  await page.setViewportSize({ width: 800, height: 1280 });
  await example(page, "Boot plant with lasts and leather", 20);
  await button(page, "SO-31001").click();
  await page.locator(".lot").getByRole("columnheader", { name: "Step" }).scrollIntoViewIfNeeded();
  await expect(page.locator(".lot").getByRole("columnheader", { name: "End" })).toBeInViewport({ ratio: 0.95 });
});
