// What the browser tests share. Every test also fails on a script error, or on a request to
// another origin.
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

export { expect };

export const test = base.extend<{ expectsCrash: boolean; watch: void }>({
  expectsCrash: [false, { option: true }],
  watch: [
    async ({ context, baseURL, expectsCrash }, use) => {
      const trouble: string[] = [];
      context.on("weberror", (error) => expectsCrash || trouble.push(error.error().message));
      context.on("request", (request) => {
        const url = request.url();
        if (!/^(blob|data|file):/.test(url) && !url.startsWith(new URL(baseURL!).origin)) trouble.push(url);
      });
      await use();
      expect(trouble).toEqual([]);
    },
    { auto: true },
  ],
});

export type Point = { x: number; y: number };

export const RUNNING = {
  version: 1,
  processes: { p1: ["a", "b", "d"], p2: ["a", "c"], p3: ["b", "c"] },
  initial: "q0",
  accepting: ["q3"],
  transitions: ["q0 c q1", "q0 d q2", "q0 a q3", "q1 d q3", "q2 c q3", "q3 b q0"].map((t) => t.split(" ")),
};

/** A project over a of p1, b of p2 and c of both, with transitions such as `s a t`. */
export function small(transitions: string[], accepting = ["t"]) {
  const processes = { p1: ["a", "c"], p2: ["b", "c"] };
  return { version: 1, processes, initial: "s", accepting, transitions: transitions.map((t) => t.split(" ")) };
}

/** So many philosophers, as a part of three states for each chopstick. Its letters are both neighbours'. */
export function chopsticks(count: number) {
  const seats = [...Array(count).keys()];
  const hands = (stick: number) => [`R${stick}`, `L${(stick + 1) % count}`];
  const letters = (stick: number) => hands(stick).flatMap((hand) => [`take${hand}`, `drop${hand}`]);
  const part = (stick: number) => ({
    name: `stick${stick}`,
    initial: "free",
    accepting: ["free", ...hands(stick)],
    transitions: hands(stick).flatMap((hand) => [["free", `take${hand}`, hand], [hand, `drop${hand}`, "free"]]),
  });
  const processes = Object.fromEntries(seats.map((seat) => [`p${seat}`, [...letters(seat), ...letters((seat + count - 1) % count)]]));
  return { version: 2, processes, parts: seats.map(part), run: { word: "takeR0 takeL0 takeR5 dropR0", k: 2 * count } };
}

export function linkTo(project: object): string {
  return `#v1=${deflateRawSync(JSON.stringify(project)).toString("base64url")}`;
}

export async function open(page: Page, fragment = "") {
  await page.goto(`./${fragment}`);
  await expect(page.locator(".page")).toBeVisible();
}

export const button = (page: Page | Locator, name: string | RegExp) => page.getByRole("button", { name, exact: true });
export const region = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const field = (page: Page | Locator, name: string) => page.getByLabel(name, { exact: true });
export const said = (page: Page) => region(page, "Explanation");
export const state = (page: Page, name: string) => page.locator(`.canvas .state[data-name="${name}"] .body`);
export const states = (page: Page) => page.locator(".canvas .state");

export async function expectRows(page: Page, expected: string[]) {
  const rows = () => page.locator("[data-process]").evaluateAll((all) => all.map((row) => row.getAttribute("data-local-state")));
  await expect.poll(rows).toEqual(expected);
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Yew puts off the rest of a slow redraw, which no person is quick enough to get ahead of. */
export const redrawn = (page: Page) => page.evaluate(() => new Promise((done) => requestIdleCallback(done, { timeout: 2000 })));

/** Presses keys of which each needs the page to have drawn what the one before did. */
export async function pressInTurn(page: Page, ...keys: string[]) {
  for (const key of keys) await press(page, key).then(() => redrawn(page));
}

/** Types into the field that has the focus, or is about to, and presses Enter. */
export async function enter(page: Page, text: string) {
  await expect(page.locator("input:focus")).toBeVisible();
  await page.keyboard.type(text);
  await pressInTurn(page, "Enter");
}

async function pull(handle: Locator) {
  if ((await handle.getAttribute("aria-pressed")) === "false") await handle.click();
}

/** Opens the drawer with the construction, its bounds and the speed, and the one with the letters. */
export const openOptions = (page: Page) => pull(button(page, /^Options/));
export const openLetters = (page: Page) => pull(button(page, "Edit the word"));

export async function choose(page: Page, list: string, label: string) {
  await page.getByRole("combobox", { name: list, exact: true }).selectOption({ label });
}

export async function fileMenu(page: Page, item: string) {
  await button(page, "File").click();
  await button(page.locator(".menu"), item).click();
}

export async function centre(target: Locator): Promise<Point> {
  const box = (await target.boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The point of a state's rim that faces `towards`. */
export async function rim(target: Locator, towards: Point): Promise<Point> {
  const [middle, radius] = [await centre(target), (await target.boundingBox())!.height / 2];
  const angle = Math.atan2(towards.y - middle.y, towards.x - middle.x);
  return { x: middle.x + 0.95 * radius * Math.cos(angle), y: middle.y + 0.95 * radius * Math.sin(angle) };
}

export async function drag(page: Page, from: Point, to: Point, button: "left" | "right" = "left") {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down({ button });
  await page.mouse.move(to.x, to.y, { steps: 5 });
  await page.mouse.up({ button });
}

export async function connect(page: Page, from: string, to: string, label: string) {
  const target = await centre(state(page, to));
  await drag(page, await rim(state(page, from), target), target);
  await enter(page, label);
}

export async function download(page: Page, start: () => Promise<unknown>): Promise<Buffer> {
  // Chromium drops downloads past ten a second.
  await page.waitForTimeout(120);
  const [file] = await Promise.all([page.waitForEvent("download"), start()]);
  return readFileSync(await file.path());
}

/** The project file, as Save writes it. */
export async function saved(page: Page) {
  return JSON.parse((await download(page, () => page.keyboard.press("Control+s"))).toString());
}

export async function arrows(page: Page): Promise<string[]> {
  return (await saved(page)).transitions.map((t: string[]) => t.join(" ")).sort();
}

export async function pick(page: Page, name: string, content: string | Buffer) {
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

export async function paste(page: Page, text: string) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("Control+v");
}
