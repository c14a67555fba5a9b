// The first screen works on the first of the page's two programs, and the rest may be slow or lost.
import { gzipSync } from "node:zlib";
import type { Page, Response } from "@playwright/test";
import { button, choose, connect, expect, expectRows, region, states, test } from "./page.js";

const REST = "**/foata-rest-*.wasm";
const waiting = (page: Page) => page.locator("#waiting");

async function nextLetter(page: Page) {
  for (let phase = 0; phase < 3; phase++) await page.locator(".transport .next").click();
}

/** Opens the page, and returns what lets the rest through. */
async function openWithoutRest(page: Page, fragment = "") {
  let release = () => {};
  const released = new Promise<void>((done) => (release = done));
  await page.route(REST, (route) => released.then(() => route.continue()));
  await page.goto(`./${fragment}`);
  return release;
}

test("the first screen steps and draws after at most 550 KB", async ({ page }) => {
  const sizes: Promise<number>[] = [];
  const weigh = (response: Response) => sizes.push(response.body().then((body) => gzipSync(body, { level: 9 }).length));
  page.on("response", weigh);
  await openWithoutRest(page);
  await nextLetter(page);
  await expectRows(page, ["q0, 0, {a}", "q0, 0, {a}", "q0, 0, {}"]);
  await connect(page, "q1", "q2", "d");
  await expect(region(page, "Checks")).toContainText("Not deterministic");
  await button(page, "Add a state").click();
  await expect(states(page)).toHaveCount(5);
  await expect(waiting(page)).toBeEmpty();
  page.off("response", weigh);
  expect((await Promise.all(sizes)).reduce((sum, size) => sum + size)).toBeLessThanOrEqual(550_000);
  await page.reload();
  await expect(states(page)).toHaveCount(5);
});

test("what needs the rest says so, and happens when it arrives", async ({ page }) => {
  const release = await openWithoutRest(page);
  await choose(page, "View of the processes", "Bags");
  await expect(waiting(page)).toHaveText("Loading the rest of Foata…");
  await button(page, "Automaton").click();
  release();
  await expect(region(page, "The whole automaton")).toContainText("274global states");
  await expect(region(page, "Processes")).toContainText("bag");
  await expect(waiting(page)).toBeEmpty();
});

test("a link to a lesson opens once the rest has arrived", async ({ page }) => {
  const release = await openWithoutRest(page, "#lesson=traces");
  await expect(page.locator("#loading")).toHaveText("Loading…");
  release();
  await expect(page.locator(".around")).toBeVisible();
});

test("if the rest is lost the page says so, goes on stepping, and fetches it when asked again", async ({ page }) => {
  await page.route(REST, (route) => route.abort());
  await page.goto("./");
  await button(page, "Automaton").click();
  await expect(waiting(page)).toContainText("could not be loaded");
  await nextLetter(page);
  await expectRows(page, ["q0, 0, {a}", "q0, 0, {a}", "q0, 0, {}"]);
  await page.unroute(REST);
  await button(page, "Automaton").click();
  await expect(region(page, "The whole automaton")).toContainText("274global states");

  await page.route(REST, (route) => route.abort());
  await page.goto("about:blank");
  await page.goto("./#lesson=traces");
  await expect(page.getByRole("alert")).toContainText("Foata could not start");
});
