// Links, saved work, and the ways in which both can fail.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { deflateRawSync } from "node:zlib";
import type { Page } from "@playwright/test";
import {
  RUNNING, button, download, expect, expectRows, field, fileMenu, linkTo, open, paste, pick, press, said, saved, states, test,
} from "./page.js";

const addState = (page: Page) => button(page, "Add a state").click();
const library = (page: Page) => button(page, /examples and projects$/).click();
const projects = (page: Page) =>
  page.evaluate(() => Object.entries<string>(localStorage).filter(([key]) => key.startsWith("foata.project.")).map(([, value]) => value));

test("a copied link shows the recipient the same moment", async ({ page, browser }) => {
  await open(page, "#example=running&step=9&phase=synchronise&cut=eager");
  await addState(page);
  await button(page, "Copy link").click();
  await expect(page.getByRole("status")).toContainText("Link copied");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link.length).toBeLessThan(600);
  const recipient = await browser.newPage();
  await recipient.goto(link);
  await expect(said(recipient)).toContainText("p₁ and p₂ meet on a");
  expect(await saved(recipient)).toEqual(await saved(page));
  await recipient.close();
});

test("the QR code holds the link", async ({ page }) => {
  await open(page, "#example=shuffle&word=abc&step=2&phase=expand");
  await fileMenu(page, "Share, QR code, embed…");
  const pixels = await page.getByRole("img", { name: "QR code" }).evaluate((code: SVGSVGElement) => {
    const side = code.viewBox.baseVal.width * 4;
    const canvas = new OffscreenCanvas(side, side).getContext("2d")!;
    canvas.fillStyle = "white";
    canvas.fillRect(0, 0, side, side);
    canvas.setTransform(4, 0, 0, 4, 16, 16);
    canvas.fillStyle = "black";
    canvas.fill(new Path2D(code.querySelector("path")!.getAttribute("d")!));
    return [...canvas.getImageData(0, 0, side, side).data];
  });
  const side = Math.sqrt(pixels.length / 4);
  const scanned = createRequire(import.meta.url)("jsqr")(Uint8ClampedArray.from(pixels), side, side);
  expect(scanned.data).toBe(page.url());
});

test("stepping keeps the address current without flooding the back button", async ({ page }) => {
  await open(page, "#example=running");
  await open(page, "#example=shuffle&word=abc");
  await press(page, ...Array<string>(8).fill("ArrowRight"));
  await expect(page).toHaveURL(/#example=shuffle&word=abc&step=3&phase=expand$/);
  await page.goBack();
  await expect(page).toHaveTitle("Running example · Foata");
  await paste(page, "(https://example.org/#example=parity&word=c&\nstep=1).");
  await expectRows(page, ["0, 0, {c}", "0, 0, {c}"]);
});

test("work survives a reload, and opening things never overwrites it", async ({ page }) => {
  await open(page);
  await addState(page);
  await page.reload();
  await expect(states(page)).toHaveCount(5);
  await addState(page);
  await open(page, "#example=shuffle");
  await open(page, linkTo({ ...RUNNING, title: "Sent" }));
  await expect(page).toHaveTitle("Sent · Foata");
  expect(await projects(page)).toHaveLength(1);

  await library(page);
  await field(page, "Title of Running example").fill("Mine");
  await press(page, "Enter");
  await button(page, "Duplicate Mine").click();
  await button(page, "Delete Mine").click();
  await expect(field(page, "Title of Mine")).toHaveCount(0);
  await button(page, "Undo deleting Mine").click();
  await button(page, "Open Mine (copy)").click();
  await expect(states(page)).toHaveCount(6);
  expect(await projects(page)).toHaveLength(2);
});

test("two tabs on one project keep both their edits", async ({ page, context }) => {
  await open(page);
  await addState(page);
  const other = await context.newPage();
  await open(other);
  await expect(states(other)).toHaveCount(5);
  await addState(other);
  await press(page, "End");
  await button(page, "Add a process").click();
  await expect(page.getByRole("status")).toContainText("saved as a separate copy");
  const sizes = (await projects(page)).map((value) => JSON.parse(value.split("\n")[1])).map((p) => [p.states.length, Object.keys(p.processes).length]);
  expect(sizes.sort()).toEqual([[5, 4], [6, 3]]);
  await other.reload();
  await expect(states(other)).toHaveCount(6);
});

test("an edit just before a slow reload is on show after it", async ({ page }) => {
  await open(page);
  await addState(page);
  await expect(page).toHaveURL(/#v1=/);
  await page.route((url) => url.pathname.endsWith("/"), async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 700));
    await route.continue();
  });
  const reloaded = page.waitForEvent("load");
  await button(page, "Add a state").evaluate(async (add: HTMLElement) => {
    add.click();
    await new Promise((resolve) => setTimeout(resolve));
    location.reload();
  });
  await reloaded;
  await expect(states(page)).toHaveCount(6);
});

test("so is one whose address was written after the reload had chosen its own", async ({ page }) => {
  await open(page);
  await addState(page);
  await expect(page).toHaveURL(/#v1=/);
  const older = new URL(page.url()).hash;
  await addState(page);
  await expect(page).not.toHaveURL((url) => url.hash === older);
  // This is what such a reload arrives with.
  await page.addInitScript((older) => history.replaceState(null, "", older), older);
  await page.reload();
  await expect(states(page)).toHaveCount(6);
});

test("a reload keeps a link that was pasted after an edit, and a new link is not taken for a reload", async ({ page }) => {
  await open(page, "#example=running");
  await addState(page);
  await expect(page).toHaveURL(/#v1=/);
  await open(page, "#example=running");
  await expect(states(page)).toHaveCount(4);
  await page.reload();
  await expect(states(page)).toHaveCount(4);
  await addState(page);
  await open(page, "?again#example=running");
  await expect(states(page)).toHaveCount(4);
});

test("stepping in one tab keeps the word typed in another", async ({ page, context }) => {
  await open(page);
  await addState(page);
  const other = await context.newPage();
  await open(other);
  await field(page, "Word").fill("cdb");
  await expect.poll(async () => (await projects(page))[0]).toContain('"word":"cdb"');
  await press(other, "End");
  await expect(other).toHaveURL(/#v1=/);
  await page.reload();
  await expect(field(page, "Word")).toHaveValue("cdb");
});

test("a link too long for the address bar is still there after a word and a reload", async ({ page }) => {
  const transitions = [...Array(12_000).keys()].map((at) => [`s${at}`, "a", `s${(at + 1) % 12_000}`]);
  await open(page, linkTo({ version: 1, title: "Ring", processes: { p: ["a"] }, initial: "s0", accepting: ["s0"], transitions }));
  for (const word of ["", "aaa"]) {
    await field(page, "Word").fill(word);
    await page.reload();
    await expect(page).toHaveTitle("Ring · Foata");
    await expect(field(page, "Word")).toHaveValue(word);
    expect(await projects(page)).toHaveLength(word ? 1 : 0);
  }
});

test("the list says whether the browser will keep it, and goes to another browser as one download", async ({ page, browser, baseURL }) => {
  await page.addInitScript("if (navigator.storage) navigator.storage.persist = async () => sessionStorage.length > 0");
  for (const promise of ["Safari deletes them after about a week", "It has agreed to keep them"]) {
    await page.goto("about:blank");
    await open(page, "#example=shuffle");
    await addState(page);
    await library(page);
    await expect(page.getByRole("dialog")).toContainText(promise);
    await page.evaluate(() => sessionStorage.setItem("asked", "once"));
  }
  const all = await download(page, () => button(page, "Download all").click());
  const elsewhere = await browser.newPage({ baseURL });
  await open(elsewhere);
  await pick(elsewhere, "foata-projects.json", all);
  await expect(elsewhere.getByRole("dialog")).toContainText("Added 2 projects");
  await button(elsewhere, "Open Shuffle").first().click();
  await press(page, "Escape");
  expect(await saved(elsewhere)).toEqual(await saved(page));
  await elsewhere.close();
});

const fillStorage = (page: Page) =>
  page.evaluate(() => {
    for (let size = 1 << 22, key = 0; size >= 1; ) {
      try {
        localStorage.setItem(`filler${key++}`, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });

test("full storage gives a warning that outlasts a reload, and a working page", async ({ page }) => {
  await open(page);
  await fillStorage(page);
  await addState(page);
  await expect(page.getByRole("alert")).toContainText("storage is full, so “Running example” is not saved");
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("storage is full");
  expect((await saved(page)).states).toHaveLength(5);
  await page.evaluate(() => localStorage.clear());
  await addState(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("with storage full the download has the edit and the tour, and both are saved once there is room", async ({ page }) => {
  await open(page);
  await fillStorage(page);
  await addState(page);
  await press(page, "t");
  await expect(page.getByRole("alert")).toContainText("“Running example” and your tour are not saved");
  const all = JSON.parse((await download(page, () => button(page, "Download all").click())).toString());
  expect([all.projects[0].states.length, JSON.parse(all.tour).stops.length]).toEqual([5, 1]);

  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await (await asked).dismiss();
  await page.evaluate(() => localStorage.removeItem("filler0"));
  await page.reload();
  await expect(states(page)).toHaveCount(5);
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(await page.evaluate(() => JSON.parse(localStorage["foata.tour"]).stops.length)).toBe(1);
});

for (const width of [1366, 390]) {
  test(`at ${width} pixels the list stays still under the pointer, and a double click deletes one project`, async ({ page }) => {
    await page.setViewportSize({ width, height: 800 });
    const entry = (title: string, at: number) => [`foata.project.${at}`, `1 1 ${9 - at}\n${JSON.stringify({ ...RUNNING, title })}`];
    await page.addInitScript((all) => localStorage.length || Object.assign(localStorage, all), Object.fromEntries([..."ABCD"].map(entry)));
    await open(page);
    await library(page);
    const titles = async () => (await projects(page)).map((value) => JSON.parse(value.split("\n")[1]).title).sort();
    const boxes = () => page.locator(".saved li").evaluateAll((rows) => rows.map((row) => JSON.stringify(row.getBoundingClientRect())));
    await expect(field(page, "Title of D")).toBeVisible();
    const before = await boxes();

    await field(page, "Title of D").fill("E");
    await button(page, "Delete B").click({ delay: 100 });
    await expect(page.getByRole("dialog").getByRole("status")).toHaveText("“B” was deleted.");
    await button(page, "Delete A").dblclick({ delay: 50 });
    expect(await titles()).toEqual(["C", "E"]);
    expect(await boxes()).toEqual(before);
    await button(page, "Undo deleting B").click();
    await button(page, "Undo deleting A").click();
    expect(await titles()).toEqual(["A", "B", "C", "E"]);
  });
}

test("a link and its word come back after a reload in a lesson", async ({ page }) => {
  await open(page, linkTo({ ...RUNNING, title: "Sent" }));
  await field(page, "Word").fill("cdb");
  await button(page, "Learn").click();
  await expect(page).toHaveURL(/#lesson=/);
  await page.reload();
  await button(page, "Run").click();
  await expect(page).toHaveTitle("Sent · Foata");
  await expect(field(page, "Word")).toHaveValue("cdb");
});

test("disabled storage gives a warning, and the address still holds the work", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("no", "SecurityError"); } }));
  await open(page);
  await expect(page.getByRole("alert")).toContainText("storage is switched off");
  await addState(page);
  await expect(page).toHaveURL(/#v1=/);
  await page.reload();
  await expect(states(page)).toHaveCount(5);
});

test("unreadable stored data is kept", async ({ page }) => {
  const stored = { "foata.last": "foata.project.1", "foata.project.1": "1 3 0\n{\"version\": 1, \"tra", "foata.project.2": "2 new\n?" };
  await page.addInitScript((all) => localStorage.length || Object.assign(localStorage, all), stored);
  await open(page);
  await expect(page.getByRole("alert")).toContainText("It is kept as it is");
  expect((await download(page, () => button(page, "Download it").click())).toString()).toBe(stored["foata.project.1"]);
  await addState(page);
  expect(await projects(page)).toEqual(expect.arrayContaining([stored["foata.project.1"], stored["foata.project.2"]]));
  await library(page);
  await expect(page.getByRole("dialog")).toContainText("it has version 2, and needs a newer Foata");
});

test("the frozen version 1 storage and link open whole", async ({ page }) => {
  const frozen = (name: string) => readFileSync(`crates/formats/tests/frozen/${name}`, "utf8");
  await page.addInitScript((all) => localStorage.length || Object.assign(localStorage, all), JSON.parse(readFileSync("tests/frozen/v1-storage.json", "utf8")));
  await open(page);
  expect(await saved(page)).toEqual(JSON.parse(frozen("v1-project.json")));
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await button(page, "Learn").click();
  await expect(page.getByRole("option", { name: "3. Views and Foata normal form ✓" })).toBeAttached();
  await open(page, frozen("v1-link.txt").trim());
  await expect(page).toHaveTitle("Every field · Foata");
  expect(await saved(page)).toEqual(JSON.parse(frozen("v1-project.json")));
});

test("a bad link says why, and the page works", async ({ page }) => {
  await open(page, linkTo(RUNNING).slice(0, -25));
  await expect(page.getByRole("alert")).toContainText("looks cut short");
  await expect(states(page)).toHaveCount(4);
  await open(page, `#v1=${deflateRawSync(Buffer.alloc(60 << 20, " ")).toString("base64url")}`);
  await expect(page.getByRole("alert")).toContainText("limit of 8 MB");
  await open(page, `${linkTo({ ...RUNNING, title: "Whole" }).replace(/(.{40})/, "$1%0D%0A")}).`);
  await expect(page).toHaveTitle("Whole · Foata");
});

test.describe(() => {
  test.use({ expectsCrash: true });

  test("after a panic the page says so and offers the project", async ({ page }) => {
    await open(page);
    // Yew panics if the DOM refuses to make an element.
    await page.evaluate(() => (document.createElementNS = () => { throw new Error("broken"); }));
    await page.evaluate(() => (Node.prototype.cloneNode = () => { throw new Error("broken"); }));
    await addState(page);
    await expect(page.getByRole("alert")).toContainText("Foata has crashed");
    const file = await download(page, () => page.getByRole("link", { name: "Download the project" }).click());
    expect(JSON.parse(file.toString()).states).toHaveLength(5);
  });
});
