import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { button, choose, download, expect, field, fileMenu, open, openOptions, press, region, said, state, test } from "./page.js";

async function breakIt(page: Page, list: string, value: string) {
  await choose(page, list, value);
  await button(page, "Find a run that goes wrong").click();
}

test("a term has its definition a tap away", async ({ page }) => {
  await open(page);
  await button(page, "counter").click();
  await expect(page.getByRole("dialog")).toContainText("The number of letters that a process has cut");
  await press(page, "Escape");
  await expect(button(page, "counter")).toBeFocused();
  await press(page, "?");
  await expect(page.getByRole("dialog")).toContainText("Béatrice Bérard");
});

test("Predict asks at once, waits, sets answers side by side, and keeps the score of first tries", async ({ page }) => {
  await open(page, "#example=running&step=14&predict=1");
  const lefts = await page.locator(".row .step:first-child").evaluateAll((steps) => steps.map((step) => step.getBoundingClientRect().left));
  expect(lefts).toEqual([lefts[0], lefts[0], lefts[0]]);
  await press(page, "PageDown");
  await expect(said(page)).toContainText("Answer first");
  await button(page, "Check").click();
  await expect(page.locator("[data-process=p3]")).toHaveAttribute("data-local-state", /^q3, 7/);
  await page.getByLabel("Who is ahead?").selectOption("p₁");
  await field(page, "Which letters does p₃ learn of?").fill("a");
  await button(page, "Check").click();
  await expect(said(page)).toContainText("Your prediction was right");
  await press(page, "ArrowRight");
  await button(page, "Show me").click();
  await press(page, "ArrowRight");
  for (const counter of ["7", "1"]) {
    await field(page, "How many steps are cut?").fill("1");
    await page.getByLabel("The new state?").selectOption("q₃");
    await field(page, "The new counter?").fill(counter);
    await press(page, "Enter");
    if (counter === "1") break;
    await expect(page.getByRole("row", { name: /The new counter/ }).getByRole("cell")).toHaveText(["7", "1", "The counter is 1: 0 plus the 1 letter cut, modulo 8."]);
    await button(page, "Try again").click();
  }
  await expect(said(page)).toContainText("Your prediction was right: 1; q₃; 1.");
  await expect(said(page)).toContainText("Score: 4 of 6");
});

test("Predict sends back what it cannot read, and asks about a new word without taking the keyboard", async ({ page }) => {
  await open(page, "#example=running&step=8&predict=1");
  await page.getByLabel("Who is ahead?").selectOption("p₁");
  const letters = field(page, "Which letters does p₂ learn of?");
  await letters.fill("x and b");
  await press(page, "Enter");
  await expect(said(page).getByRole("alert")).toContainText("“x” is not a letter");
  await expect(said(page)).toContainText("Score: 0 of 0");
  await expect(letters).toHaveValue("x and b");
  await expect(letters).toBeFocused();
  await letters.fill("d and b");
  await press(page, "Enter");
  await expect(said(page)).toContainText("Score: 2 of 2");
  await field(page, "Word").selectText();
  await page.keyboard.type("cdbab", { delay: 50 });
  await expect(field(page, "Word")).toHaveValue("cdbab");
  await expect(said(page)).toContainText("Predict the synchronisation on c");
  await expect(said(page)).toContainText("Score: 0 of 0");
});

test("undoing the letter that is asked about takes the question away", async ({ page }) => {
  await open(page, "#example=running&word=&predict=1");
  await button(page, "Add a").click();
  await expect(said(page)).toContainText("Predict the synchronisation on a");
  await button(page, "Undo").click();
  await expect(said(page)).toContainText("Nothing has happened yet");
});

test("a lowered bound survives or breaks, and the broken run replays from its link", async ({ page, context }) => {
  await open(page);
  await openOptions(page);
  await button(page, "Break it").click();
  await breakIt(page, "Letters kept", "keep 3");
  await expect(said(page)).toContainText("happens to survive");
  await breakIt(page, "Letters kept", "keep 2");
  await expect(said(page)).toContainText("Here the run goes wrong");
  await expect(page).toHaveURL(/step=.*keep=2/);
  const replay = await context.newPage();
  await replay.goto(page.url());
  await expect(said(replay)).toContainText("Here the run goes wrong");
  await press(replay, "ArrowLeft");
  await expect(said(replay)).not.toContainText("Here the run goes wrong");
  await choose(page, "Letters kept", "keep 6 = 2k − 2");
  await breakIt(page, "Modulus", "modulo 4");
  await expect(said(page)).toContainText("The word ends up rejected, and should not be.");
});

test("the embedding snippet steps, and leaves saved work alone", async ({ page }) => {
  await open(page, "#example=shuffle&word=abc");
  await button(page, "Add a state").click();
  await fileMenu(page, "Share, QR code, embed…");
  const snippet = await field(page, "Snippet for a web page").inputValue();
  await page.route("**/notes.html", (route) => route.fulfill({ contentType: "text/html", body: snippet }));
  await page.goto("notes.html");
  const stored = () => page.evaluate(() => JSON.stringify(localStorage));
  const [before, frame] = [await stored(), page.frameLocator("iframe")];
  await frame.getByRole("button", { name: "Next letter" }).click();
  await expect(frame.locator("[data-process=p1]")).toHaveAttribute("data-local-state", "0,0, 0, {a}");
  await page.reload();
  expect(await stored()).toBe(before);
});

test("the single file works from a disk with the network off, worker included", async ({ page, context, baseURL }, info) => {
  await open(page);
  const copy = info.outputPath("foata.html");
  writeFileSync(copy, await download(page, () => fileMenu(page, "Download Foata for offline use")));
  await context.setOffline(true);
  const link = async () => {
    await fileMenu(page, "Share, QR code, embed…");
    return field(page, "Link").inputValue();
  };
  await page.goto(`${pathToFileURL(copy)}#example=shuffle&word=ab&step=1&tab=automaton`);
  await expect(region(page, "The whole automaton")).toContainText("152global states");
  expect(await link()).toBe(`${baseURL}#example=shuffle&word=ab&step=1&phase=cut&tab=automaton`);
  await page.goto(pathToFileURL(resolve("dist/foata.html")).href);
  await press(page, "End");
  await expect(state(page, "q0")).toBeVisible();
  expect(await link()).not.toContain("file:");
});

test("something shows while the program loads, and if it cannot", async ({ page }) => {
  let fail = () => {};
  const failing = new Promise<void>((resolve) => (fail = resolve));
  await page.route("**/*.wasm", (route) => failing.then(() => route.abort()));
  await page.goto("./", { waitUntil: "commit" });
  await expect(page.getByRole("status")).toHaveText("Loading…");
  fail();
  await expect(page.getByRole("alert")).toContainText("Foata could not start");
});

test("no tab is wider than a 360 px phone", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const link of ["#example=running&step=9", "#example=office&step=8", "#example=philosophers&step=20", "#example=parity&k=2&tab=automaton", "#lesson=bags&page=2", "#tour=lecture&stop=5", "#example=running&step=8&show=brackets"]) {
    await open(page, link);
    await expect(page.locator(".stage, .count, .obstacle, .lesson").first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(360);
  }
});

test("every link in the manual opens", async ({ page }) => {
  const manual = readdirSync("docs").filter((name) => name.endsWith(".md")).map((name) => readFileSync(`docs/${name}`, "utf8"));
  const links = new Set(manual.join().match(/#(example|lesson|tour)=\w[^`'"]*/g));
  expect(links.size).toBeGreaterThan(15);
  for (const link of links) {
    await page.goto("about:blank");
    await open(page, link);
    await expect(page.locator(".stage, .count, .lesson, .tour, .trial").first(), link).toBeVisible();
    await expect(page.getByRole("alert"), link).toHaveCount(0);
  }
});
