import { readFile } from "node:fs/promises";
import { button, expect, expectAccessible, figure, test } from "./fixtures.mjs";
import { importFiles, solved } from "./plan.mjs";

const table = (page, name) => page.getByRole("group", { name, exact: true }).locator("tbody tr");
const send = (page) => button(page, "Send curves to the schedule");

test("the example opens fitted, and each fit can be judged and refitted", async ({ page }) => {
  await page.goto("#/learning");
  const fits = table(page, "Fitted curves");
  await expect(fits).toHaveCount(9);
  await button(page, "Team 3 · Medium").click();
  // The counts were generated with k = 2.66 pieces a minute.
  await expect(figure(page, "Top rate")).toHaveText("160 pieces/h");
  await expect(page.getByRole("img", { name: "Observations and the fitted curve" }).locator(".dot")).toHaveCount(96);
  await expect(page.getByRole("img", { name: "Residuals" })).toBeVisible();
  await expect(table(page, "Verdict")).toHaveCount(5);
  await expect(table(page, "Verdict").first()).toContainText("Hyperbolic");
  await expectAccessible(page);

  await page.getByText("Advanced").click();
  await page.getByLabel("k: top rate").fill("9");
  await page.keyboard.press("Enter");
  await expect(figure(page, "Top rate")).toHaveText("540 pieces/h");
  // The ranking follows the fit, and its rows move.
  await expect(table(page, "Verdict").first()).not.toContainText("Hyperbolic");
  await button(page, "Wright (cumulative mean)").click();
  await expect(fits.first()).toContainText("u1");
  await expect(figure(page, "Top rate")).toHaveText("–");
});

test("one click sends the curves, and the plan gets its P50 and P90", async ({ page }) => {
  await page.goto("#/learning");
  await button(page, "Compare teams").click();
  await page.getByLabel("Family", { exact: true }).selectOption("Medium");
  await page.getByRole("textbox", { name: "Pieces" }).fill("460");
  await page.keyboard.press("Enter");
  await page.getByLabel("Curves", { exact: true }).selectOption("As in the schedule");
  const team = table(page, "How long for 460 pieces?").filter({ hasText: "Team 1" }).locator("td");
  await expect(team).toHaveText(["6 h 15 min", "375", "–", "+58%"]);
  await expectAccessible(page);

  await send(page).click();
  await expect(team.nth(2)).toHaveText(/^3\d\d – 3\d\d$/);
  await button(page, "Open the schedule").click();
  await button(page, "Risk").click();
  await expect(figure(page, "P90: nine times in ten")).toHaveText(/^10 d/, { timeout: 20_000 });
  await expect(page.getByText("90 of its 90 operations")).toBeVisible();
});

test("a fit is shown as efficiency, and sent as a ramp it times work in standard minutes", async ({ page }) => {
  await page.goto("./");
  await expect(page.locator("[data-lot]").first()).toBeVisible();
  await importFiles(page, { "lots.csv": "lot,model,quantity\nx,Derby,100\n", "routes.csv": "model,step,team,piece_time\nDerby,Stitch,Bia,1\n" });
  await solved(page, 1);
  await expect(figure(page, "Last lot ends")).toHaveText("100 min");

  await page.getByRole("link", { name: "Learning curves" }).click();
  await expect(page.locator(".data-bar")).toContainText("Example:");
  await importFiles(page, { "counts.csv": await readFile("static/examples/shoe-counts/observations.csv") });
  await button(page, "Team 3 · Medium").click();
  await page.getByLabel("Standard minutes a piece").fill("0.3");
  await page.keyboard.press("Enter");
  // The top rate of 2.66 pieces a minute is 80% of the standard.
  await expect(page.locator(".learning-ramp")).toContainText(/Day by day: \d\d%, .*7\d%\./);
  await expectAccessible(page);
  const firstDay = parseInt((await page.locator(".learning-ramp").innerText()).split(": ")[1]) / 100;
  await button(page, "Send as a ramp").click();
  await button(page, "Open the schedule").click();
  await expect(figure(page, "Last lot ends")).not.toHaveText("100 min");
  const minutes = parseFloat(await figure(page, "Last lot ends").innerText());
  expect(100 / minutes).toBeCloseTo(firstDay, 1.7);
});

test("families are suggested, renamed and changed", async ({ page }) => {
  await page.goto("#/learning");
  await button(page, "Families").click();
  await expect(page.getByLabel("Number of families", { exact: true })).toHaveValue("3 (suggested)");
  await expectAccessible(page);
  await button(page, "Place in the nearest family").click();
  const derby = page.getByRole("combobox", { name: "Family of Derby 240" });
  await expect(derby).toHaveValue("Medium");
  await derby.selectOption("Hard");
  await expect(table(page, "Families and their models").last().locator("td").last()).toHaveText("Medium");

  await page.getByRole("textbox", { name: /^Name \(/ }).first().fill("Plain");
  await page.keyboard.press("Enter");
  await expect(derby.locator("option").first()).toHaveText("Plain");
  await page.getByLabel("Number of families", { exact: true }).selectOption("4");
  await button(page, "Group into 4 families").click();
  await expect(page.getByRole("textbox", { name: /^Name \(/ })).toHaveCount(4);
  await button(page, "Fits").click();
  await expect(button(page, "Team 1 · Plain")).toBeVisible();
});

test.describe("in Portuguese", () => {
  test.use({ locale: "pt-BR" });

  test("every tab is translated", async ({ page }) => {
    await page.goto("#/learning");
    for (const [tab, words] of [["Ajustes", "Acima da melhor"], ["Comparar equipes", "Quanto tempo para 500 peças?"], ["Famílias", "Quantas famílias?"]]) {
      await button(page, tab).click();
      await expect(page.locator("main")).toContainText(words);
      await expect(page.locator("main")).not.toContainText("⟦");
    }
  });
});
