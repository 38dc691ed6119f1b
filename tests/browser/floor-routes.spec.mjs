import { TABLET, expect, expectAccessible, figure, file, test } from "./fixtures.mjs";
import { currentLot, expected, made, open, setClock, showProgress, tap, teamRow } from "./floor-steps.mjs";
import { importFiles, solved } from "./plan.mjs";

test.use(TABLET);

const go = (page, name) => page.getByRole("link", { name, exact: true }).tap();

/** Ana cuts x by 09:40, Bia stitches it by 13:00, and Ana packs it by 13:50: ten minutes before it is due. */
async function planRoute(page) {
  await setClock(page, "08:00");
  await page.goto("./");
  await expect(page.locator("[data-lot]").first()).toBeVisible();
  await importFiles(page, {
    "lots.csv": "lot,model,quantity,customer\nx,Derby,100,Northgate\n",
    "routes.csv": "model,step,team,piece_time\nDerby,Cut,Ana,1\nDerby,Stitch,Bia,2\nDerby,Pack,Ana,0.5\n",
  });
  await solved(page, 1);
  await page.getByLabel("Start", { exact: true }).fill("2027-03-01T08:00");
  await importFiles(page, { "lots.csv": "lot,model,quantity,customer,due\nx,Derby,100,Northgate,2027-03-01 14:00\n" });
  await solved(page, 1);
  await go(page, "Shop floor");
  await expect(currentLot(page)).toHaveText("Lot x");
}

test("a team counts each of its steps, and a replan tells of the late order and the missing pieces", async ({ page }) => {
  await planRoute(page);
  await expect(page.locator(".floor-step")).toHaveText("Cut");
  await expect(page.locator(".floor-details")).toContainText("Northgate");
  await tap(page, "Start");
  await setClock(page, "08:30");
  await tap(page, "+50", "+10", "+10", "+10");
  await expect(expected(page)).toHaveText("30");
  await setClock(page, "10:40");
  await tap(page, "Finish", "Finish anyway");
  await expect(page.locator(".floor-step")).toHaveText("Pack");
  await expectAccessible(page);

  await showProgress(page);
  // The lot has only just reached Bia, so there is nothing to ask about her.
  await tap(page, "Solve");
  await expect(figure(page, "All lots done")).toContainText("14:50");
  await expect(page.locator(".changes")).toContainText("orders late went from 0 to 1");

  const short = page.getByRole("group", { name: "Orders that will be short" });
  await expect(short.locator("tbody tr")).toContainText(/x\s*Cut\s*100\s*20/);
  await expectAccessible(page);
  await tap(page, "Plan the rest");
  await expect(short).toBeHidden();
  await go(page, "Schedule");
  await expect(page.locator('.gantt [data-lot="x rest"]')).toHaveCount(3);
});

test("counts from a tablet that knows no steps reach the route, and Solve starts from them", async ({ page }) => {
  await planRoute(page);
  await showProgress(page);
  await setClock(page, "09:00");
  const entry = (id, action, time) => ({ id, revision: 0, action, at: `2027-03-01T${time}:00`, lot: "x", team: "Ana" });
  const entries = [entry("a", "start", "08:00"), entry("b", { count: 20 }, "09:00")];
  await open(page, file("old.txt", JSON.stringify({ format: "lotwise-floor", version: 1, entries })));
  await expect(teamRow(page, "Ana")).toContainText("x · Cut");
  await tap(page, "Team tablet");
  await expect(made(page)).toHaveText("20");

  await go(page, "Schedule");
  await tap(page, "Solve");
  await expect(page.getByLabel("Start", { exact: true })).toHaveValue("2027-03-01T09:00");
  // 80 pieces are left to cut at 09:00, which is 40 minutes behind the plan.
  await expect(page.locator(".figures")).toContainText("14:30");
});
