// Modelling with parts, distributing by hand, and exercises.
import { inflateRawSync } from "node:zlib";
import type { Locator, Page } from "@playwright/test";
import {
  button, centre, choose, download, drag, enter, expect, expectRows, field, fileMenu, linkTo, open, press, region, rim, said, saved, test,
} from "./page.js";

const part = (page: Page, name: string) => page.getByRole("group", { name: `Part ${name}`, exact: true });
const stateOf = (tile: Locator, name: string) => tile.locator(`.state[data-name="${name}"] .body`);
const dialog = (page: Page) => page.getByRole("dialog");
const agreement = (page: Page) => region(page, "Run as drawn").getByRole("status");
const file = (name: string, content: string | Buffer) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

async function menu(page: Page, opener: string, item: string) {
  await button(page, opener).click();
  await button(page.locator(".menu"), item).click();
}

async function connect(page: Page, tile: Locator, from: string, to: string, label: string) {
  const target = await centre(stateOf(tile, to));
  await drag(page, await rim(stateOf(tile, from), target), target);
  await enter(page, label);
}

async function relabel(page: Page, tile: Locator, spoken: string, label: string) {
  await button(tile, spoken).locator("text").dblclick();
  await enter(page, label);
}

async function drop(page: Page, files: Record<string, string>) {
  await page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
}

test("the buffer is modelled from a blank project in at most 15 actions", async ({ page }) => {
  await open(page);
  await fileMenu(page, "New");
  let actions = 0;
  const click = (name: string) => (actions++, button(page, name).click());
  const line = async (text: string, end: string) => {
    actions++;
    await expect(page.locator("input:focus")).toBeVisible();
    await page.keyboard.type(text);
    await press(page, end);
  };
  const parts = { producer: "(make put)*", buffer: "(put (put get)* get)*", consumer: "(get use)*" };
  for (const [name, expression] of Object.entries(parts)) {
    await click(actions === 0 ? "Add a part…" : "Add a part");
    await line(name, "Tab");
    await line(expression, "Enter");
    await expect(part(page, name)).toBeVisible();
  }
  await click("One process per part");
  await expect(region(page, "Checks")).toContainText("A product of 12 states");
  await expect(region(page, "Checks")).toContainText("6-fair");
  await click("Run");
  await click("Add make");
  await click("Add put");
  expect(actions).toBeLessThanOrEqual(15);
  await expectRows(page, ["q0,q0,q0, 0, {make}{put}", "q0,q0,q0, 0, {make}{put}", "q0,q0,q0, 0, {}"]);
  await expect(page.locator("[data-part=buffer]")).toHaveAttribute("data-state", "q1");

  await expect(page).toHaveURL(/&tab=run$/);
  await page.reload();
  await expect(page.locator("[data-part=buffer]")).toHaveAttribute("data-state", "q1");
  await drop(page, { "a.txt": "#example=buffer", "b.txt": "#example=mutex" });
  await button(dialog(page), "Compare each with Untitled").click();
  await expect(dialog(page).getByRole("status")).toHaveText("1 of 2 right");
});

test("the first figure is drawn with the mouse, and agrees with shuffle", async ({ page }) => {
  await open(page, "#example=shuffle");
  await menu(page, "More for the automaton", "Distribute it yourself…");
  await button(page, "Start blank").click();
  await expect(agreement(page)).toContainText("They differ on the empty word: the reference accepts it");
  for (const [name, letter] of [["p1", "a"], ["p2", "b"]]) {
    const tile = part(page, name);
    const { x, y } = await centre(stateOf(tile, "q0"));
    await page.mouse.dblclick(x + 130, y - 80);
    await expect(stateOf(tile, "q1")).toBeVisible();
    await page.mouse.dblclick(x + 130, y + 80);
    await expect(stateOf(tile, "q2")).toBeVisible();
    await stateOf(tile, "q0").click({ force: true });
    await button(tile, "Accepting").click();
    await connect(page, tile, "q0", "q1", letter);
    await connect(page, tile, "q1", "q2", letter);
    await connect(page, tile, "q1", "q0", "c");
    await connect(page, tile, "q2", "q0", "c");
  }
  // The last arrow leaves the word the same, and its comparison would undo a step taken before it.
  await expect(agreement(page)).toHaveAttribute("aria-busy", "false");
  await expect(agreement(page)).toContainText("They differ on a a b c: yours accepts it");
  const rows = region(page, "Run as drawn").locator("tbody tr");
  await expect(rows).toHaveText([/^reference0,0 ✓1,02,02,1blocked$/, /^yoursq₀, q₀ ✓.*q₂, q₁q₀, q₀ ✓$/]);
  await expect(region(page, "Reference").locator(".state.bad")).toHaveText("2,1");
  await press(page, "Escape", "ArrowLeft");
  await expect(part(page, "p1").locator(".state.current")).toHaveText("q₂");

  for (const name of ["p1", "p2"]) {
    await relabel(page, part(page, name), "Arrow c from q1 to q0", "c^1");
    await relabel(page, part(page, name), "Arrow c from q2 to q0", "c^2");
  }
  await expect(agreement(page)).toContainText("The two agree");
  expect((await saved(page)).parts[0].transitions).toContainEqual(["q2", "c", "q0", 2]);
  await button(page, "Undo").click();
  await expect(agreement(page)).toContainText("They differ on");
});

test("an exercise is set, failed, solved and marked", async ({ page, browser }) => {
  await open(page, "#example=buffer");
  await fileMenu(page, "Set an exercise…");
  await button(dialog(page), "Model this").click();
  await field(page, "Statement").fill("Add a buffer of <two> slots.");
  await choose(page, "Students start from", "every part but buffer");
  await expect(dialog(page)).toContainText("practice and not an exam");
  await button(page, "Make the link").click();
  const link = await page.getByRole("textbox", { name: "Link", exact: true }).inputValue();

  const student = await (await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] })).newPage();
  await student.goto(link);
  await expect(region(student, "Exercise")).toContainText("Add a buffer of <two> slots.");
  await expect(region(student, "Reference")).toHaveCount(0);
  const attempt = async (expression: string) => {
    await menu(student, "More for buffer", "From an expression…");
    await enter(student, expression);
    await expect(dialog(student)).toHaveCount(0);
  };
  await attempt("(put get)*");
  await expect(agreement(student)).toContainText("They differ on make put make put get use get use");
  await expect(region(student, "Run as drawn").locator("tbody tr").first()).toHaveText(/^reference(accepts|rejects)+$/);
  const wrong = await download(student, () => button(student, "Save a file to hand in").click());
  await attempt("(put (put get)* get)*");
  await expect(agreement(student)).toContainText("The two agree");
  await button(student, "Copy a link to hand in").click();
  await expect(student.getByText("Link copied.")).toBeVisible();
  const right = await student.evaluate(() => navigator.clipboard.readText());
  const handedIn = JSON.parse(inflateRawSync(Buffer.from(right.match(/v1=([^&]*)/)![1], "base64url")).toString());
  expect(handedIn.version).toBe(2);

  await press(page, "Escape");
  await drop(page, { "=ada.json": wrong.toString(), "scan.pdf": "%PDF-1.7", "cy.txt": right });
  const results = dialog(page).locator("tbody tr");
  await expect(results).toHaveText([/wrongit rejects make put make put/, /unusablethis is a PDF/, /right$/]);
  await dialog(page).locator("textarea").fill(`Di: ${right}`);
  await button(page, "Mark these links").click();
  await expect(dialog(page).getByRole("status")).toHaveText("2 of 4 right");
  const table = (await download(page, () => button(page, "Save as CSV").click())).toString().split("\r\n");
  expect(table[1]).toBe(`"'=ada.json",Two-slot buffer (exercise),no,make put make put get use get use,yes,,`);
  expect(table[4]).toBe("Di,Two-slot buffer (exercise),yes,,,,");

  await press(page, "Escape");
  await drop(page, { "ed.txt": right, "flo.txt": right });
  await expect(dialog(page).getByRole("status")).toHaveText("4 of 6 right");
  await button(page, "Remove scan.pdf").dblclick({ delay: 50 });
  await expect(dialog(page).getByRole("status")).toHaveText("4 of 5 right");
  await press(page, "Escape");
  await expect(page.locator(".banner")).toContainText("the only copy of the marks of 5 answers");
  await download(page, () => button(page, "Download the marks").click());
  await expect(page.locator(".banner")).toHaveCount(0);
});

test("an exercise that its teacher has solved starts students from a blank", async ({ page }) => {
  await open(page, "#example=shuffle");
  const solution = await saved(page).then(async (reference) => {
    await open(page, "#example=figure-one");
    return { ...(await saved(page)), exercise: { statement: "Do.", task: "distribute", reference } };
  });
  await open(page, linkTo(solution));
  await expect(agreement(page)).toContainText("The two agree");
  await fileMenu(page, "Set an exercise…");
  await expect(dialog(page).getByRole("status")).toContainText("students do not get them");
  await choose(page, "Students start from", "the parts as they are now");
  await expect(dialog(page).getByRole("status")).toContainText("students would start from the solution");
  await button(dialog(page), "Model this").click();
  await button(page, "Make the link").click();
  await expect(page.getByRole("dialog", { name: "Share the exercise" })).toBeVisible();
  await press(page, "Escape");
  await expect(agreement(page)).toContainText("They differ");
});

test("a part is duplicated with its index moved on, tabled, and copied from", async ({ page }) => {
  await open(page, "#example=mutex&tab=parts");
  await menu(page, "More for p1", "Duplicate…");
  await expect(field(page, "Name")).toHaveValue("p3");
  await expect(field(page, "acq1 becomes")).toHaveValue("acq3");
  await press(page, "Enter");
  await expect(field(page, "p3 takes part in cs3")).toBeChecked();
  await expect(region(page, "Checks")).toContainText("A product of 15 states");

  await menu(page, "More for lock", "Show as a table");
  await field(page, "From held on rel1").fill("free, held");
  await press(page, "Enter");
  await expect(region(page, "Checks")).toContainText("the part lock can go from held to free or to held");
  await button(page, "Undo").click();

  await stateOf(part(page, "p2"), "in").click({ force: true });
  await press(page, "Control+x");
  await expect(stateOf(part(page, "p2"), "in")).toHaveCount(0);
  await stateOf(part(page, "p1"), "out").click({ force: true });
  await press(page, "Control+v");
  await expect(part(page, "p1").locator(".state")).toHaveCount(4);
});

test("states that accept together are listed, and the parts run as drawn", async ({ page }) => {
  await open(page, "#example=figure-one&tab=parts");
  const trial = region(page, "Run as drawn");
  await field(page, "Word").fill("aabc");
  await expect(trial).toContainText("p₁ in 2 and p₂ in 1 do not agree on a tag for c");
  await button(page, "when every part does").click();
  await dialog(page).getByRole("textbox").fill("0, 0\n1, 7");
  await button(page, "Accept in these").click();
  await expect(dialog(page).getByRole("alert")).toHaveText("Line 2: “7” is not a state of p2.");
  await dialog(page).getByRole("textbox").fill("0, 0");
  await button(page, "Accept in these").click();
  await button(page, "Previous letter").click();
  await button(page, "Accept here").click();
  await expect(trial).toContainText("The parts accept a a b.");
  expect((await saved(page)).accepting_together).toEqual([["0", "0"], ["2", "1"]]);
});

test("a deadlock is reported, lit on the parts, run, and called one", async ({ page }) => {
  await open(page, "#example=two-locks&word=");
  const finding = region(page, "Checks").getByRole("listitem").filter({ hasText: "A deadlock" });
  await button(finding, "show").click();
  await expect(page.locator("[data-part] .state.bad")).toHaveText(["one", "one", "by₁", "by₂"]);
  await button(finding, "run it").click();
  await expect(said(page)).toContainText("This is a deadlock: no letter can follow in one,one,by₁,by₂");

  await open(page, "#example=philosophers-eating&step=999");
  await expect(said(page)).toContainText("This is a deadlock");
  await press(page, "ArrowLeft");
  await expect(said(page)).toContainText("a deadlock");
  await expect(said(page)).not.toContainText("the run is alive");
});

test("a shrunk automaton opens in the editor, and its export opens again", async ({ page }) => {
  await open(page, "#example=shuffle&tab=automaton");
  await button(page, "Shrink").click();
  const exported = await download(page, () => button(page, "Export the shrunk automaton as DOT").click());
  await button(page, "Open in the editor").click();
  await expect(agreement(page)).toContainText("The two agree");
  await page.locator("input[type=file]").setInputFiles(file("shrunk.dot", exported));
  await expect(region(page, "Checks")).toContainText("A product of 9 states");
  await expect(part(page, "p2").locator(".state")).toHaveCount(3);
});

test("several files become a part each", async ({ page }) => {
  await open(page);
  const lamp = file("lamp.aut", 'des (0, 2, 2)\n(0, "on", 1)\n(1, "off", 0)\n');
  const fuse = file("fuse.gen", "<Generator> <T> whole on blown </T> <I> whole </I> <M> whole blown </M> </Generator>");
  await page.locator("input[type=file]").setInputFiles([lamp, file("notes.txt", "Dear all")]);
  await button(page, "Open as a part each").click();
  await expect(dialog(page).getByRole("alert")).toContainText("notes.txt: this is not a project");
  await page.locator("input[type=file]").setInputFiles([lamp, fuse]);
  await expect(dialog(page)).toContainText("fuse.gen");
  await button(page, "Open as a part each").click();
  await expect(region(page, "Checks")).toContainText("A product of 3 states");
  await expect(region(page, "Checks")).toContainText("Finite language");
  await expect(page.getByRole("img", { name: "The product of the parts" }).locator(".state")).toHaveCount(3);
});

test("a part without a start is named, and a product past the limit is refused", async ({ page }) => {
  const toggle = (index: number) => ({ name: `p${index}`, initial: "0", transitions: [["0", `a${index}`, "1"]] });
  const unfinished = { version: 2, parts: [toggle(0), { ...toggle(1), initial: null }] };
  await open(page, linkTo(unfinished));
  await expect(region(page, "What the run needs")).toContainText("The part “p1” has no initial state.");
  await open(page, `${linkTo({ version: 2, parts: Array.from({ length: 21 }, (_, index) => toggle(index)) })}&tab=parts`);
  await expect(region(page, "Checks")).toContainText("more states than the limit of 1,000,000");
  await button(page, "Add a₂₀").click();
  await expect(region(page, "Run as drawn")).toContainText("The parts reject a₂₀.");
});

test("only the part that refuses a letter is marked as blocked", async ({ page }) => {
  await open(page, "#example=buffer&tab=parts&word=make put make put make put&step=6");
  const rows = region(page, "Run as drawn").getByRole("row").filter({ hasText: "blocked" });
  await expect(rows).toHaveText([/^buffer/]);
});

test("an exercise is named as one, and its reference can fill the window", async ({ page }) => {
  await open(page, "#example=shuffle");
  await fileMenu(page, "Set an exercise…");
  await button(page, "Make the link").click();
  await expect(page).toHaveTitle(/^Shuffle \(exercise\)/);
  await press(page, "Escape");
  await button(page, "Enlarge the reference").click();
  await expect.poll(async () => (await region(page, "Reference").boundingBox())!.width).toBe(page.viewportSize()!.width);
  await press(page, "Escape");
  await expect(button(page, "Enlarge the reference")).toBeVisible();
});
