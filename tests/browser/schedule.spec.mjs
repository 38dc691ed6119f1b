import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { TABLET, button, downloaded, expect, expectAccessible, figure, printed, test } from "./fixtures.mjs";
import { bar, centre, choose, drag, example, importFiles, row, smallShop, solved } from "./plan.mjs";

const shoePlant = (name) => readFileSync(`static/examples/shoe-plant/${name}`, "utf8");

test("it opens on the shoe plant, beside the paper's heuristics and plan", async ({ page }) => {
  await page.goto("./");
  await expect(page.locator("[data-lot]")).toHaveCount(90);
  await button(page, "Compare methods").click();
  for (const [name, makespan] of [["Loaded plan", "15,282.38"], ["H1", "15,273.49"], ["H2", "14,727.65"], ["H3", "15,355.56"], ["H4", "15,965.50"]]) {
    await expect(row(page, name)).toContainText(makespan);
  }
  await expect(figure(page, "Last lot ends")).toContainText(/^14,4\d\d/);
  await solved(page, 90);
  await bar(page, "4").hover();
  await expect(page.getByRole("tooltip")).toContainText("Hard · 640 pieces");
  await expectAccessible(page);

  await importFiles(page, { "lots.csv": shoePlant("lots.csv"), "curves.csv": shoePlant("curves.csv") });
  await page.getByLabel("Goal", { exact: true }).selectOption("Finish each lot early (total completion time)");
  await expect(figure(page, "Sum of finishing times")).toHaveText("572,029.86 min");
  await expect(figure(page, "Gap to the best possible")).toHaveText("Optimal");
  await button(page, "Compare methods").click();
  await button(page, "H1").click();
  await expect(figure(page, "Sum of finishing times")).toHaveText("606,477.4 min");

  await button(page, "Português").click();
  await expect(page.locator(".figure .value").first()).toHaveText("606.477,4 min");
});

test("a lot moves by mouse and keyboard, pins hold, and all of it can be undone", async ({ page }) => {
  await smallShop(page);
  const makespan = figure(page, "Last lot ends");
  await drag(page, bar(page, "C"), await centre(bar(page, "A")));
  await expect(makespan).toHaveText("30 min");
  await drag(page, bar(page, "B"), await centre(bar(page, "C")));
  await expect(makespan).toHaveText("50 min");

  await bar(page, "B").click();
  await choose(page, "Pin", "To its place in the queue");
  await expect(button(page, "Unpin")).toBeVisible();
  await button(page, "Solve").click();
  await expect(figure(page, "Gap to the best possible")).toHaveText("Optimal");
  await expect(makespan).toHaveText("50 min");

  await page.locator(".gantt-scroll").press("Shift+ArrowUp");
  await expect(makespan).toHaveText("30 min");
  await button(page, "Undo").click();
  await expect(makespan).toHaveText("50 min");
  for (let step = 0; step < 3; step++) await page.keyboard.press("Control+z");
  await expect(makespan).toHaveText("30 min");
  await expect(button(page, "Pin")).toBeVisible();
});

test.describe("on a tablet", () => {
  test.use(TABLET);

  test("a swipe scrolls, a tap shows details, and a press and drag moves the lot", async ({ page }) => {
    await smallShop(page);
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    const slide = async (from, to) => {
      for (let step = 1; step <= 8; step++) await touch("touchMove", { x: from.x + ((to.x - from.x) * step) / 8, y: from.y + ((to.y - from.y) * step) / 8 });
      await touch("touchEnd");
    };
    await bar(page, "A").tap();
    await expect(page.getByRole("tooltip")).toContainText("Lot A");
    await expect(figure(page, "Last lot ends")).toHaveText("30 min");

    const [from, to] = [await centre(bar(page, "B")), await centre(bar(page, "C"))];
    await touch("touchStart", from);
    await expect(page.locator(".gantt .in-hand")).toBeAttached();
    await slide(from, to);
    await expect(figure(page, "Last lot ends")).toHaveText("50 min");

    await button(page, "Zoom in").tap();
    const scrolled = () => page.locator(".gantt-scroll").evaluate((box) => box.scrollLeft);
    const before = await scrolled();
    await Promise.all([touch("touchStart", to), slide(to, { x: to.x - 200, y: to.y })]);
    await expect.poll(scrolled).toBeGreaterThan(before);
    await expect(figure(page, "Last lot ends")).toHaveText("50 min");
  });
});

test("a late lot is explained, and tardiness is traded against saturation", async ({ page }) => {
  await example(page, "Pharmaceutical room", 30);
  await button(page, "Compare methods").click();
  await button(page, "ATCTC").click();
  await expect(row(page, "ATCTC \\(shown\\)")).toBeVisible();
  await button(page, "Orders").click();
  await page.locator("tbody button").first().click();
  await expect(page.locator(".lot")).toContainText("Why is this lot late?");
  await expect(page.locator(".lot").getByRole("columnheader")).toContainText(["Weight per minute", "Urgency", "Complexity"]);
  await page.getByText("Advanced").click();
  await expectAccessible(page);

  await button(page, "Alternation").click();
  await expect(button(page, /^ATCTC \(/)).toBeVisible();
  await expect(button(page, "Search again")).toBeVisible();
  await button(page, /^Lotwise optimiser \(/).first().press("Enter");
  await button(page, "Compare methods").click();
  await expect(row(page, "Your plan")).toBeVisible();
});

test("shifts give dates, a rush order is quoted, and two scenarios are compared", async ({ page }) => {
  await page.clock.setFixedTime(new Date("2027-03-01T08:00:00"));
  await smallShop(page);
  await page.getByLabel("Start", { exact: true }).fill("2027-03-06T10:00");
  await button(page, "Working time").click();
  await button(page, /Work Monday to Friday/).click();
  await expect(page.locator(".figures").first()).toContainText("Mon 8 Mar 08:00");
  await solved(page, 3);
  await button(page, "Scenarios").click();
  await button(page, "Save as a scenario").click();

  await button(page, "Rush order").click();
  await page.getByLabel("Time (min)").fill("15");
  await page.getByLabel("Time (min)").press("Enter");
  await expect(figure(page, "Delaying no other lot")).toHaveText("Mon 8 Mar 08:15");
  await expect(figure(page, "As a rush order")).toHaveText("Mon 8 Mar 07:45");
  await button(page, /^Rush it/).click();
  await solved(page, 4);

  await button(page, "Working time").click();
  await page.getByLabel("Date", { exact: true }).fill("2027-03-08");
  await button(page, "Close this day").click();
  await expect(page.locator(".figures").first()).toContainText("Tue 9 Mar 08:15");
  await expect(page.getByRole("alert")).toContainText("Promise broken: New 1 was promised for Mon 8 Mar");
  await expect(row(page, "Mon 8 Mar")).toContainText("Day off");
  await button(page, "Scenarios").click();
  await expect(page.getByRole("heading", { name: "Lots with a new place or finish: 4" })).toBeVisible();
  await expectAccessible(page);
  await button(page, "Go back to it").click();
  // The day is open again, and the order that was promised since then is still to be made.
  await solved(page, 4);
  await expect(page.locator(".figures").first()).toContainText("Mon 8 Mar 08:10");
});

test("overtime adds to the day's shifts, and a freeze counts from the next working minute", async ({ page }) => {
  await page.clock.setFixedTime(new Date("2027-03-01T08:00:00"));
  await smallShop(page);
  await page.getByLabel("Start", { exact: true }).fill("2027-03-05T17:00");
  await button(page, "Working time").click();
  await button(page, /Work Monday to Friday/).click();
  await expect(figure(page, "Last lot ends")).toHaveText("Mon 8 Mar 07:42");
  for (const [label, value] of [["Date", "2027-03-05"], ["From", "18:00"], ["To", "19:00"]]) await page.getByLabel(label, { exact: true }).fill(value);
  await button(page, "Add this shift").click();
  await expect(figure(page, "Last lot ends")).toHaveText("Fri 5 Mar 18:12");
  await button(row(page, "Fri 5 Mar"), "Remove").click();
  await expect(figure(page, "Last lot ends")).toHaveText("Mon 8 Mar 07:42");

  await page.getByLabel("Start", { exact: true }).fill("2027-03-06T10:00");
  await expect(figure(page, "Last lot ends")).toHaveText("Mon 8 Mar 08:00");
  await solved(page, 3);
  await choose(page, "Freeze", /8 h/);
  await expect(button(page, /Unpin all.*3/)).toBeVisible();
  await expect(figure(page, "Gap to the best possible")).toHaveText("Optimal");
});

test("an example opens beside the planner's own data, not over it", async ({ page }) => {
  await smallShop(page);
  await choose(page, "Examples", "Pharmaceutical room");
  await solved(page, 30);
  await choose(page, "Pharmaceutical room", /^Rename or switch/);
  await button(page.getByRole("dialog"), "Open").click();
  await solved(page, 3);
});

test("exports keep names as text, and the plan loads back", async ({ page }) => {
  await page.goto("./");
  await importFiles(page, { "lots.csv": "lot,time\n=1+1,10\n<script>x</script>,20\n" });
  await solved(page, 2);
  const exported = async (item) => (await downloaded(page, () => choose(page, "Export", item))).bytes;
  const svg = String(await exported("Gantt as SVG"));
  const lots = await page.evaluate((text) => [...new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll("[data-lot]")].map((bar) => bar.dataset.lot), svg);
  expect(lots.sort()).toEqual(["<script>x</script>", "=1+1"]);
  expect((await exported("Gantt as PNG")).toString("latin1", 1, 4)).toBe("PNG");
  expect((await exported(/Excel/)).toString("latin1")).toContain("xl/worksheets/sheet2.xml");
  const csv = String(await exported("Plan as CSV"));
  expect(csv).not.toMatch(/^=1\+1/m);
  await importFiles(page, { "export.csv": csv });
  await expect(figure(page, "Against the loaded plan")).toHaveText("The same");
});

test("a panned Gantt keeps the bars that stay in view, and ends as it began", async ({ page }) => {
  await page.goto("./");
  const lots = Array.from({ length: 900 }, (_, at) => `L${at}`);
  await importFiles(page, {
    "lots.csv": `lot\n${lots.join("\n")}`,
    "times.csv": `lot,team,time\n${lots.map((lot, at) => `${lot},T${at % 30},60`).join("\n")}`,
  });
  await solved(page, 900);
  for (let click = 0; click < 3; click++) await button(page, "Zoom in").click();
  const panTo = (left, top) => page.locator(".gantt-scroll").evaluate((box, to) => box.scrollTo(...to), [left, top]);
  const drawn = () => page.locator(".gantt-body").innerHTML();
  await panTo(0, 0);
  await expect(page.locator('[data-lot][x="0"]').first()).toBeAttached();
  const [first, staying] = [await drawn(), await page.locator('[data-lot][y="447"]').nth(6).elementHandle()];

  await panTo(600, 600);
  await expect(page.locator('[data-lot][x="0"]')).toHaveCount(0);
  await expect(page.locator("[data-lot][y='1283']").first()).toBeAttached();
  await panTo(0, 0);
  await expect.poll(drawn).toBe(first);
  expect(await staying.evaluate((bar) => bar.isConnected)).toBe(true);
});

test("on paper, each of 300 lots is there, and every page has the time axis", async ({ page }) => {
  const names = Array.from({ length: 300 }, (_, at) => `L${1000 + at}`);
  await page.goto("./");
  await importFiles(page, {
    "lots.csv": `lot\n${names.join("\n")}`,
    "times.csv": `lot,team,time\n${names.map((lot, at) => `${lot},T${at % 100},60`).join("\n")}`,
  });
  await solved(page, 300);
  const pages = async (item) => {
    const sheets = await (await printed(page, () => choose(page, "Print", item))).count();
    const text = execFileSync("pdftotext", ["-", "-"], { input: await page.pdf({ preferCSSPageSize: true }), encoding: "utf8" });
    expect(names.filter((lot) => !text.includes(lot))).toEqual([]);
    expect(text.split("\f").length - 1).toBe(sheets);
    return text.split("\f").slice(0, -1);
  };
  expect(await pages("Dispatch lists")).toHaveLength(100);
  expect((await pages("Gantt chart")).filter((text) => !text.includes("2 h"))).toEqual([]);
});
