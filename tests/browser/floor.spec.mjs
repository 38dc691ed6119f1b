import { TABLET, button, expect, expectAccessible, file, saved, test } from "./fixtures.mjs";
import { currentLot, expected, made, open, sent, setClock, showProgress, tap, teamRow } from "./floor-steps.mjs";

test.use(TABLET);

/** Lot x of 200 pieces on the curve k = 2, p = 10, r = 30, then lot y; with a break from 09:00 to 10:00. */
const PLAN = {
  format: "lotwise-floor",
  version: 1,
  entries: [],
  plan: {
    issued: "2027-03-01T07:45:00",
    sheets: [
      {
        team: "A",
        shifts: { weekdays: [[{ from: 480, to: 540 }, { from: 600, to: 1020 }], [], [], [], [], [], []] },
        curves: { F: { model: "hyperbolic", values: [2, 10, 30] } },
        tickets: ["x", "<b>y</b>"].map((lot) => ({ lot, family: "F", quantity: 200, minutes: 146, learns: true })),
      },
    ],
  },
};

test("a team starts, counts, pauses, corrects and finishes, and a reload loses nothing", async ({ page }) => {
  await setClock(page, "08:00");
  await page.goto("#/floor");
  await expect(button(page, "Start")).toBeVisible();
  await open(page, [file("notes.txt", "hello"), file("plan.txt", JSON.stringify(PLAN))]);
  await expect(page.getByRole("alert")).toContainText("notes.txt: This file holds neither");
  await expect(currentLot(page)).toHaveText("Lot x");

  await tap(page, "Start");
  await setClock(page, "08:20");
  await tap(page, "+10", "+5", "−1", "Pause");
  await setClock(page, "08:40");
  await tap(page, "Resume", "+50");
  await saved(page);
  await setClock(page, "09:30");
  await page.reload();
  // 40 worked minutes, without the pause and the break: 2·(40 − 30·ln 2).
  await expect(expected(page)).toHaveText("38");
  await expect(made(page)).toHaveText("64");
  await expect(page.getByText("26 ahead")).toBeVisible();
  await expect(page.getByText("The clock goes on at Mon 1 Mar 10:00")).toBeVisible();

  await page.getByText("Entries and corrections").tap();
  await expectAccessible(page);
  await button(page.getByRole("row", { name: "50 counted" }), "Correct").tap();
  await page.getByLabel("Pieces", { exact: true }).fill("5");
  await tap(page, "Save");
  await expect(made(page)).toHaveText("19");
  await tap(page, "Finish");
  await expect(page.getByRole("dialog")).toContainText("Only 19 of its");
  await tap(page, "Cancel", "Enter total");
  await expect(page.getByLabel("Pieces made so far")).toBeFocused();
  await page.keyboard.type("9999");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("Is 9,999 right?");
  await page.getByLabel("Pieces made so far").fill("200");
  await page.keyboard.press("Enter");
  await expect(made(page)).toHaveText("200");
  await tap(page, "Finish");
  await expect(currentLot(page)).toHaveText("Lot <b>y</b>");
  await tap(page, "Undo last entry");
  await expect(made(page)).toHaveText("200");
  await tap(page, "Switch to lot <b>y</b>");
  await expect(page.getByText("Begun, 200 made")).toBeVisible();

  await page.evaluate(() => {
    navigator.canShare = ({ files }) => files[0].type === "text/plain";
    navigator.share = async ({ files }) => void (window.shared = JSON.parse(await files[0].text()));
  });
  await tap(page, /^Send progress \(\d+ new\)/);
  await expect.poll(() => page.evaluate(() => window.shared?.entries.length)).toBe(11);
  await expect(button(page, "Send progress")).toBeVisible();
});

test("plans go out as a link and a file, and progress merges in any order", async ({ page, context, browser, site }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto("#/floor");
  await showProgress(page);
  await button(teamRow(page, "Team 2"), "Link").tap();
  await expect(page.locator(".notice")).toContainText("copied");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const plan = await sent(page, button(teamRow(page, "Team 2"), "File"));

  const progress = [];
  for (const [address, count] of [[link, "+10"], [`${site}#/floor`, "+5"]]) {
    const tablet = await browser.newPage(TABLET);
    await tablet.goto(address);
    await expect(button(tablet, "Start")).toBeVisible();
    if (address !== link) await open(tablet, plan);
    await expect(tablet.getByRole("heading", { name: "Team 2" })).toBeVisible();
    await tap(tablet, "Start", count);
    // The same plan again must not cost the tablet its counts.
    await open(tablet, plan);
    progress.push({ ...(await sent(tablet, button(tablet, /^Send progress/))), name: `tablet ${count}.txt` });
    await tablet.close();
  }

  await open(page, [progress[1], progress[0]]);
  await expect(page.getByText("tablet +10.txt: 2 new entries.")).toBeVisible();
  const dropped = ({ name, text }) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], name));
    return transfer;
  };
  const dataTransfer = await page.evaluateHandle(dropped, { name: progress[1].name, text: String(progress[1].buffer) });
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByText("tablet +5.txt: nothing new.")).toBeVisible();
  await expect(teamRow(page, "Team 2").getByRole("cell").nth(2)).toHaveText("15");
  await expectAccessible(page);

  await page.getByText("New period", { exact: true }).tap();
  await tap(page, "Start a new period now");
  await expect(teamRow(page, "Team 2").getByRole("cell").nth(2)).toHaveText("–");
  await page.goto(link.slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("link");
});

test.describe("in Portuguese", () => {
  test.use({ locale: "pt-BR" });

  test("counts refit a curve and replan a plan that has no dates", async ({ page }) => {
    await setClock(page, "08:00");
    await page.goto("#/floor");
    await tap(page, "Iniciar");
    for (const [time, count] of [["08:20", "+5"], ["08:40", "+10"], ["09:00", "+10"], ["09:20", "+10"], ["09:40", "+10"]]) {
      await setClock(page, time);
      await tap(page, count);
    }
    await tap(page, "Progresso e replanejamento", "Reajustar");
    await expect(page.getByRole("dialog").getByRole("checkbox")).toHaveCount(1);
    await expectAccessible(page);
    await tap(page, "Usar as novas curvas");
    await expect(page.getByText("Os dados mudaram")).toBeVisible();
    await tap(page, "Resolver");
    await expect(page.getByRole("dialog")).toContainText("Nada foi apontado para 2 equipes");
    await expectAccessible(page);
    await button(page.getByRole("group", { name: "Equipe 2" }), "Não produziu").tap();
    await button(page.getByRole("dialog"), "Resolver").tap();
    await expect(page.locator(".figure", { hasText: "Fim de todos os lotes" })).toContainText(/\d+ mar \d\d:\d\d/);
  });
});
