import { readFile } from "node:fs/promises";
import { TABLET, button, downloaded, expect, expectAccessible, file, saved, test } from "./fixtures.mjs";

const LOTS = "lot,family,quantity\nA,Boots,100\nB,Boots,200\n";
const CURVES = "team,family,k,p,r\nNorth,Boots,1,50,100\n";

const dialog = (page, name) => page.getByRole("dialog", { name, exact: true });
const preview = (page) => dialog(page, "Check and import");
const chip = (page, table) => page.locator(`.table-chip[data-table="${table}"]`);
const pick = (page, ...files) => page.locator("input[type=file]").last().setInputFiles(files);
const cell = (page, row, column) => page.locator(`.grid [aria-rowindex="${row + 1}"] [aria-colindex="${column + 1}"]`);
const planned = (page) => page.locator("[data-lot]").evaluateAll((bars) => [...new Set(bars.map((bar) => bar.dataset.lot))].sort());

async function open(page) {
  await page.goto("./");
  await expect(chip(page, "lots")).toContainText("90");
}

async function load(page, ...files) {
  await pick(page, ...files);
  await button(preview(page), "Import").click();
  await expect(preview(page)).toBeHidden();
}

const paste = (page, text) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

test("clean files take one click, replace the example, and are one undo step", async ({ page }) => {
  await open(page);
  await pick(page, file("a.csv", LOTS), file("b.csv", CURVES));
  await expect(preview(page)).toContainText("Lots: 2 rows. Curves: 1 row.");
  await expectAccessible(page);
  await button(preview(page), "Import").click();
  await expect.poll(() => planned(page)).toEqual(["A", "B"]);
  await expect(page.locator(".table-chip")).toHaveText(["Lots 2", "Curves 1"]);
  await page.keyboard.press("Control+z");
  await expect(chip(page, "lots")).toContainText("90");
  await expect(chip(page, "curves")).toContainText("9");
});

test("lots that cannot be planned keep the plan, until their curves follow", async ({ page }) => {
  await open(page);
  await pick(page, file("lots.csv", LOTS));
  await expect(preview(page).getByRole("listitem")).toHaveText([/lots.csv, row 2.*“A”/, /lots.csv, row 3.*“B”/]);
  await expect(preview(page)).toContainText("These lots have no times yet");
  await button(preview(page), "Cancel").click();
  await expect(chip(page, "lots")).toContainText("90");

  await pick(page, file("lots.csv", LOTS));
  await button(preview(page), "Import and mend").click();
  await expect(page.locator(".grid [aria-invalid]")).toHaveCount(2);
  await page.keyboard.press("Escape");
  await load(page, file("curves.csv", CURVES));
  await expect.poll(() => planned(page)).toEqual(["A", "B"]);
});

test("ambiguities are asked about, and exactly the previewed rows arrive", async ({ page }) => {
  await open(page);
  await pick(page, file("curves.csv", "team,family,k,p,r\nRed,Easy,1,2,3\nRed,Hard,1,2,3\nRed,Medium,1,2,3\nRed,Difficult,1,2,3\n"));
  await button(preview(page), "Import").click();
  await pick(page, file("pedidos.csv", "Lote;Família;Qtde;Entrega\n7;Easy;1.234;03/04/2027\n7;Easy;6;05/04/2027\n8;Hard;9;\n"));
  await expect(preview(page).getByRole("group", { name: "Question" })).toHaveCount(2);
  await expect(button(preview(page), "Import")).toBeDisabled();
  await button(page, "Thousands: 1234").click();
  await expect(preview(page).getByRole("group", { name: "Question" })).toHaveCount(1);
  await button(page, "Day first: Sat 3 Apr 2027").click();
  await expect(preview(page)).toContainText("Lot “7” is repeated, in rows 2, 3.");
  await button(page, "Add them up").click();
  await expect(preview(page).locator("tbody td")).toHaveText(["7", "Easy", "1,240", "2027-04-03", "8", "Hard", "9", ""]);
  await button(preview(page), "Import").click();
  await expect.poll(() => planned(page)).toEqual(["7", "8"]);
  await chip(page, "lots").click();
  await expect(cell(page, 1, 3)).toHaveText("1,240");
  await expect(cell(page, 1, 6)).toHaveText("2027-04-03");
});

test("a corrected mapping is remembered, and dropped rows can be added", async ({ page }) => {
  await open(page);
  await paste(page, "Ficha\tCarga\nX\t2\n");
  await preview(page).getByLabel("Read as").selectOption("Lots");
  await preview(page).getByLabel("Ficha").selectOption("Lot");
  await preview(page).getByLabel("Carga").selectOption("Time");
  await preview(page).getByLabel("in", { exact: true }).selectOption("h");
  await expect(preview(page).locator("tbody td")).toHaveText(["X", "120 min"]);
  await button(preview(page), "Import").click();
  await expect(chip(page, "curves")).toBeHidden();
  await saved(page);
  await page.reload();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["FICHA;CARGA\nY;0,5\n"], "april.csv"));
    return transfer;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(preview(page).locator("tbody td")).toHaveText(["Y", "30 min"]);
  await button(page, "Add to my rows").click();
  await button(preview(page), "Import").click();
  await expect.poll(() => planned(page)).toEqual(["X", "Y"]);
});

test("the grid edits, pastes, sorts, filters and shows faults in place", async ({ page }) => {
  await open(page);
  await load(page, file("lots.csv", "lot,time\nL10,5\nL9,7\n"));
  await chip(page, "lots").click();
  await expect(page.getByRole("grid")).toBeFocused();
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowRight");
  await page.keyboard.type("soon\n");
  await expect(cell(page, 1, 5)).toHaveAttribute("title", /“soon” is not a number/);
  await expectAccessible(page);
  await page.keyboard.press("ArrowUp");
  await page.keyboard.type("1,200.5\n");
  await expect(cell(page, 1, 5)).toHaveText("1,200.5");
  await expect(cell(page, 1, 5)).not.toHaveAttribute("aria-invalid");

  await cell(page, 3, 1).click();
  await paste(page, Array.from({ length: 500 }, (_, index) => `P${index}\t\t\t\t${index + 1}\n`).join(""));
  await page.keyboard.press("Control+End");
  await expect(cell(page, 502, 1)).toBeInViewport();
  expect(await page.getByRole("grid").getByRole("row").count()).toBeLessThan(60);

  await page.getByRole("dialog").getByRole("searchbox").fill("l");
  await button(page.getByRole("grid"), "Lot").click();
  await expect(page.locator('.grid [aria-colindex="2"]')).toHaveText(["L9", "L10", ""]);
  await cell(page, 1, 1).click();
  await button(page, "Delete row").click();
  await expect(page.locator('.grid [aria-colindex="2"]')).toHaveText(["L10", ""]);
  await page.keyboard.press("Control+z");
  await expect(cell(page, 1, 1)).toHaveText("L9");
});

test("exported tables and the template import back, and names stay text", async ({ page }) => {
  await open(page);
  await load(page, file("lots.csv", "lot,time\n=1+1,5\n<script>alert(1)</script>,1.2345\n"));
  const download = async (name) => {
    await button(page.locator(".data-bar"), "Download").click();
    const { name: saved, bytes } = await downloaded(page, () => button(page, name).click());
    return file(saved, bytes);
  };
  const [tables, template] = [await download(/These tables/), await download(/A template/)];
  await load(page, template);
  await expect.poll(() => planned(page)).toEqual(["L1", "L2", "L3"]);
  await load(page, tables);
  await expect.poll(() => planned(page)).toEqual(["<script>alert(1)</script>", "=1+1"]);
  await chip(page, "lots").click();
  await button(dialog(page, "Tables"), "More").click();
  const { bytes } = await downloaded(page, () => button(page, /CSV/).click());
  expect(bytes.toString()).toBe("\ufeffLot,Time (min)\r\n'=1+1,5\r\n<script>alert(1)</script>,1.2345\r\n");
});

test("workbooks are read, and a damaged or huge file is refused", async ({ page }) => {
  await open(page);
  const workbook = await readFile("tests/workbooks/orders.xls");
  await pick(page, file("orders.xls", workbook.subarray(0, 3000)));
  await expect(preview(page)).toContainText("The workbook is damaged");
  await pick(page, file("orders.xls", workbook));
  await expect(preview(page)).toContainText("2027-03-04 19:00");
  await button(preview(page), "Import").click();
  await expect.poll(() => planned(page)).toEqual(["1001", "A & <B>"]);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new ArrayBuffer(70 * 2 ** 20)], "huge.csv"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await expect(preview(page)).toContainText("huge.csv: The file has 70 MB, and the limit is 64 MB.");
});

test("an order book is planned as it is, and the next day's lists its changes and keeps a typed order", async ({ page }) => {
  await open(page);
  await pick(page, "tests/workbooks/day-1.xlsx");
  await expect(button(preview(page), "Import")).toBeEnabled();
  await expect(preview(page).getByRole("group", { name: "Question" })).toHaveCount(0);
  await button(preview(page), "Import").click();
  await expect(chip(page, "routes")).toBeVisible();
  await expect(page.locator("main")).toContainText("Stitching");

  await button(page.locator(".data-bar"), "Add").click();
  await button(page, "Add a lot").click();
  const form = dialog(page, "Add a lot");
  await form.getByLabel("Lot", { exact: true }).fill("Rush");
  await form.getByLabel("Model").fill(await form.locator("#field-3-names option").first().getAttribute("value"));
  await form.getByLabel("Quantity").fill("100");
  await page.keyboard.press("Enter");
  await expect(chip(page, "lots")).toContainText("61");

  await pick(page, "tests/workbooks/day-2.xlsx");
  await expect(preview(page)).toContainText("Orders: 5 new, 5 gone, 3 changed, 52 as before.");
  await expect(preview(page).getByRole("group", { name: "Changed orders" }).getByRole("rowheader")).toHaveCount(3);
  await expect(preview(page).locator(".dialog-body > :first-child")).toHaveClass("import-summary");
  await expect(preview(page).getByLabel("Keep Rush")).toBeChecked();
  await expectAccessible(page);
  await button(preview(page), "Import").click();
  await expect(page.getByText("5 orders have gone, with their pins and plan rows.")).toBeVisible();
  await expect(chip(page, "lots")).toContainText("61");

  await pick(page, "tests/workbooks/day-2.xlsx");
  await preview(page).getByLabel("Keep Rush").uncheck();
  await button(preview(page), "Import").click();
  await expect(chip(page, "lots")).toContainText("60");
});

test("routes and ramps come from a template, a form and a grid", async ({ page }) => {
  await open(page);
  await button(page.locator(".data-bar"), "Download").click();
  const { name, bytes } = await downloaded(page, () => button(page, /Routes and ramps/).click());
  await load(page, file(name, bytes));
  await expect.poll(() => planned(page)).toEqual(["L1", "L2", "L3"]);
  await button(page.locator(".data-bar"), "Add").click();
  await button(page, "Add a day").click();
  const form = dialog(page, "Add a day");
  await form.getByLabel("Day").fill("4");
  await form.getByLabel("Efficiency").fill("90");
  await page.keyboard.press("Enter");
  await chip(page, "ramps").click();
  await expect(cell(page, 4, 2)).toHaveText("90%");
  await page.keyboard.press("Escape");
  await chip(page, "routes").click();
  await expect(cell(page, 2, 7)).toHaveText("12");
});

test("many bad rows are one message, and what is not planned stays in sight", async ({ page }) => {
  await open(page);
  const rows = (cells) => Array.from({ length: 60 }, (_, lot) => `L${lot},${cells}\n`).join("");
  await pick(page, file("lots.csv", `lot,time\n${rows("-5")}`));
  await expect(preview(page).getByRole("listitem")).toHaveText([/Likewise in 59 more rows: 3–61/]);
  await pick(page, file("lots.csv", `lot,time,Delivery,needs\n${rows("5,Truck,Last")}`));
  await button(page, "Do not plan with this column").click();
  await button(preview(page), "Import").click();
  await expect(page.locator(".data-bar")).toContainText("The plan does not obey: needs.");
});

test("a precedence graph opens the line's page, with its cycle time", async ({ page }) => {
  await open(page);
  const graph = "<number of tasks>\n3\n<cycle time>\n9\n<task times>\n1 4\n2 5\n3 6\n<precedence relations>\n1,3\n<end>";
  await load(page, file("line.alb", graph));
  await expect(page).toHaveURL(/#\/line$/);
  await expect(page.locator(".table-chip")).toHaveText(["Tasks 3"]);
  await expect(page.getByRole("textbox", { name: /cycle time/i })).toHaveValue("9");
});

test.describe("on a tablet, in Portuguese", () => {
  test.use({ ...TABLET, locale: "pt-BR" });

  test("a lot is added by hand and edited by touch", async ({ page }) => {
    await open(page);
    await button(page, "Incluir").tap();
    await button(page, "Incluir lote").tap();
    const form = dialog(page, "Incluir lote");
    await form.getByLabel("Lote").fill("1");
    await form.getByLabel("Quantidade").fill("muitas");
    await button(form, "Incluir").tap();
    await expect(form.getByRole("alert")).toHaveText([/Já existe “1”/, /não é um número/]);
    await expectAccessible(page);
    await form.getByLabel("Lote").fill("Novo");
    await form.getByLabel("Família").fill("Fácil");
    await form.getByLabel("Quantidade").fill("1.500");
    await page.keyboard.press("Enter");
    await expect(chip(page, "lots")).toContainText("91");
    await chip(page, "lots").tap();
    await page.getByRole("dialog").getByRole("searchbox").fill("novo");
    await expect(cell(page, 1, 3)).toHaveText("1.500");
    await cell(page, 1, 3).tap();
    await cell(page, 1, 3).tap();
    await expect(cell(page, 1, 3).getByRole("textbox")).toHaveValue("1500");
    await page.keyboard.type("0");
    await cell(page, 1, 1).tap();
    await expect(cell(page, 1, 3)).toHaveText("15.000");
  });
});

test("a wrong guess of the encoding is shown, and put right in the preview", async ({ page }) => {
  await page.goto("./");
  await page.locator("input[type=file]").setInputFiles("tests/data/planners-files/cells/windows-1250.csv");
  const preview = page.getByRole("dialog");
  await expect(preview).toContainText("which gives: Køeslo");
  await preview.getByLabel("Encoding").selectOption("windows-1250");
  await button(preview, "Import").click();
  await expect(page.locator(".gantt")).toContainText("Křeslo");
});
