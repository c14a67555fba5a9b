// Names and prose as users write them: long, right to left, or with digits that are no subscripts.
import type { Locator } from "@playwright/test";
import { button, expect, linkTo, open, region, RUNNING, said, test } from "./page.js";

/** The running example at its ninth synchronisation, with some things called otherwise. */
function renamed(names: Record<string, string>) {
  const rename = (name: string) => names[name] ?? name;
  const project = JSON.parse(JSON.stringify(RUNNING).replace(/"(\w+)"/g, (_, name) => `"${rename(name)}"`));
  return `${linkTo({ ...project, run: { word: [..."abcdbdcba"].map(rename).join(" ") } })}&step=9&phase=synchronise`;
}

/** Where each of `pieces` first stands in the text of an element, from the left. */
function lefts(element: Locator, pieces: string[]) {
  return element.evaluate((element, pieces) => {
    const text = element.firstChild as Text;
    return pieces.map((piece) => {
      const range = new Range();
      range.setStart(text, text.data.indexOf(piece));
      range.setEnd(text, text.data.indexOf(piece) + 1);
      return range.getBoundingClientRect().left;
    });
  }, pieces);
}

const ascending = (numbers: number[]) => [...numbers].sort((one, other) => one - other);

test("right-to-left names leave sentences and words in their order", async ({ page }) => {
  const processes = { "p\u202e": ["א", "c"], q: ["ב", "ג", "c"] };
  const transitions = [["0", "ב", "1"], ["1", "ג", "2"], ["2", "c", "0"]];
  const project = { version: 1, processes, initial: "0", accepting: ["0"], transitions, run: { word: "ב ג c" } };
  await open(page, `${linkTo(project)}&step=3&phase=synchronise`);
  const heading = await lefts(said(page).getByRole("heading"), ["p", "and", "meet", "ahead"]);
  expect(heading).toEqual(ascending(heading));
  await page.keyboard.press("ArrowRight");
  const word = await lefts(said(page).getByText("the DFA reads"), ["ב", "ג"]);
  expect(word).toEqual(ascending(word));
});

test("a process with a long name leaves the grid in sight, and has its name in a tooltip", async ({ page }) => {
  const name = "the_warehouse_inventory_reconciliation_services";
  await open(page, renamed({ p1: name }));
  await expect(page.getByLabel(`${name} takes part in d`)).toBeInViewport({ ratio: 1 });
  const isOnTop = (box: Element) => document.elementFromPoint(box.getBoundingClientRect().x + 5, box.getBoundingClientRect().y + 5) === box;
  expect(await page.getByLabel(`${name} takes part in a`).evaluate(isOnTop)).toBe(true);
  await expect(region(page, "Processes").getByTitle(name, { exact: true })).toHaveText("the_w…vices");
  await expect(region(page, "Stage").getByTitle(name, { exact: true })).toHaveText(["the_w…vices", "the_w…vices"]);
});

test("names of twenty characters leave room for the suffix", async ({ page }) => {
  const processes = { p1: "inventory_controller", p2: "payment_gateway_east", p3: "payment_gateway_west" };
  const letters = { a: "request_new_shipment", b: "confirm_the_delivery", c: "reconcile_the_ledger", d: "write_to_the_journal" };
  await open(page, renamed({ ...processes, ...letters, q0: "waiting_for_requests" }));
  const row = page.locator("[data-process=inventory_controller]");
  await expect(row.getByTitle(letters.d).last()).toBeInViewport({ ratio: 1 });
  await expect(row.getByTitle(letters.b).last()).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".row .name")).toHaveText(["inven…oller", "payme…_east", "payme…_west"]);
});

for (const width of [1366, 390]) {
  test(`at ${width} pixels the table of marks keeps a long name on one line`, async ({ page }) => {
    await page.setViewportSize({ width, height: 768 });
    await open(page, "#example=running");
    const names = ["Al.txt", "Maximiliana_Oberndorfer.txt", `${"Konstantinos_".repeat(6)}Papadakis.txt`];
    const files = names.map((name) => ({ name, mimeType: "text/plain", buffer: Buffer.from("#example=mutex") }));
    await page.locator("input[type=file]").setInputFiles(files);
    await button(page, /^Compare each/).click();
    await expect(page.getByRole("dialog").getByRole("status")).toHaveText("0 of 3 right");
    const heightOf = async (name: string) => (await page.getByTitle(name, { exact: true }).boundingBox())!.height;
    for (const name of names) {
      expect(await heightOf(name)).toBe(await heightOf(names[0]));
      await expect(button(page, `Remove ${name}`)).toBeInViewport({ ratio: 1 });
    }
  });
}

test("notes and captions are shown as they were typed", async ({ page }) => {
  const prose = "CS101, notes_1.pdf";
  await open(page, linkTo({ ...RUNNING, notes: prose }));
  await expect(said(page)).toContainText(prose);
  await open(page, linkTo({ version: 1, stops: [{ caption: prose, link: "#example=running" }] }).replace("#v1=", "#tour="));
  await expect(region(page, "Tour")).toContainText(prose);
  await button(page, /list them$/).click();
  await expect(page.getByRole("dialog")).toContainText(prose);
});
