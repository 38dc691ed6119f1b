import { button, downloaded, expect, expectAccessible, saved, test } from "./fixtures.mjs";

const PAPERS = ["learning-curves", "atctc", "flow-shop", "work-groups", "garment-plant"];
const card = (page, title) => page.locator(".card", { has: page.getByRole("heading", { name: title }) });

test("an example is stepped through, and opens beside the visitor's own project", async ({ page }) => {
  await page.goto("#/schedule");
  await expect(page.locator("[data-lot]")).toHaveCount(90);
  await saved(page);
  await page.getByRole("link", { name: "Methods" }).click();
  await expect(page.getByText("Step 1 of 11")).toBeVisible();
  await button(page, "Next step").click();
  await button(page, "Next step").click();
  await expect(page.locator("[data-lot]")).toHaveCount(2);
  await expect(page.locator(".methods-caption")).toContainText("least of the three");
  await button(page, "H2").click();
  await expect(page.locator(".methods-caption")).toContainText("its fastest team");
  await expectAccessible(page);

  await button(page, "Open in the planner").click();
  await expect(page).toHaveURL(/#\/schedule$/);
  await expect(page.locator("[data-lot]")).toHaveCount(8);
  await saved(page);
  await button(page, /Example: teams that learn/).click();
  await button(page, "Rename or switch…").click();
  await expect(page.getByRole("dialog")).toContainText("My plant");
});

test("the other examples open in their own planners", async ({ page }) => {
  for (const [paper, shown] of [["atctc", "[data-lot=H]"], ["flow-shop", "[data-lot=E]"], ["work-groups", ".figure"], ["garment-plant", ".figure"]]) {
    await page.goto(`#/methods/${paper}`);
    await button(page, "Open in the planner").click();
    await expect(page).not.toHaveURL(/methods/);
    await expect(page.locator(shown).first()).toBeVisible();
    await expect(page.locator(".callout.error")).toHaveCount(0);
  }
});

test("a study is rerun beside the published table, and downloaded", async ({ page }) => {
  test.slow();
  await page.goto("#/methods");
  const study = card(page, "H1 to H4 against full enumeration");
  const first = study.locator(".methods-results tbody tr").first().locator("td");
  await expect(first).toHaveText(["4.9", "–", "–", "–", "9.1", "–", "–", "–"]);
  await button(study, "Rerun the study").click();
  await expect(study).toContainText("All 600 cases are done.", { timeout: 300_000 });
  await expect(first.nth(1)).toHaveText(/^[56]\.\d$/);
  await expect(study.locator(".plot > svg .column")).toHaveCount(19);
  const { name, bytes } = await downloaded(page, () => button(study, "Download CSV").click());
  expect(name).toBe("enumeration.csv");
  expect(bytes.toString()).toMatch(/^H1,4\.9,[56]\.\d+,/m);
});

test("a long study shows progress, and Stop keeps what is done", async ({ page }) => {
  await page.goto("#/methods/flow-shop");
  await button(page, "Rerun the study").click();
  await expect(page.getByRole("progressbar")).not.toHaveAttribute("value", "0", { timeout: 60_000 });
  await button(page, "Stop").click();
  await expect(page.getByText(/^Stopped after [\d,]+ of 14,400 cases/)).toBeVisible();
  await expect(page.locator(".methods-results tbody td").nth(1)).toHaveText(/\d/);
});

test.describe("in Portuguese", () => {
  test.use({ locale: "pt-BR" });

  test("every paper's page is translated", async ({ page }) => {
    for (const paper of PAPERS) {
      await page.goto(`#/methods/${paper}`);
      await expect(page.locator(".methods-caption")).toBeVisible();
      await expect(page.locator("main")).toContainText("O que supomos");
      await expect(page.locator("main")).not.toContainText("⟦");
    }
  });
});
