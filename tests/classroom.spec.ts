import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import {
  button, choose, connect, download, enter, expect, expectRows, field, fileMenu, open, press, region, said, state, test,
} from "./page.js";

async function breakIt(page: Page, list: string, value: string) {
  await choose(page, list, value);
  await button(page, "Find a run that goes wrong").click();
}

const SOLUTIONS: Record<string, (page: Page) => Promise<unknown>> = {
  "One trace, many words": (page) => field(page, "Word").fill("abdcbcdb"),
  "The diamond": (page) => connect(page, "q2", "q3", "a"),
  "Writing a trace in steps": async (page) => {
    await field(page, "Your answer").click();
    await enter(page, "{a}{b}{c}{b}{c}");
    await expect(region(page, "Lesson")).toContainText("Not yet");
    await field(page, "Your answer").fill("{a} {b} {d,c} {b} {c}");
    await press(page, "Enter");
  },
  "Who accepts?": async (page) => {
    for (const name of ["Add b", "Add a", "1 Synchronise"]) await button(page, name).click();
  },
  "Make it fair": async (page) => {
    await button(page, "Table").click();
    for (const [cell, target] of [["From q1 on a", "q2"], ["From q2 on c", "q0"]]) {
      await field(page, cell).fill(target);
      await press(page, "Enter");
    }
  },
  "Keep too little": (page) => breakIt(page, "Letters kept", "keep 2"),
  "A dial too small": (page) => breakIt(page, "Modulus", "modulo 4"),
  "At the table": async (page) => {
    for (let letter = 0; letter < 5; letter++) await button(page, letter % 2 ? /^Add takeL₀/ : /^Add dropL₀/).click();
  },
  "Find the bags": async (page) => {
    await choose(page, "Bag of tester", "with dev");
    await button(page, "Use these").click();
  },
};

test("every lesson can be finished", async ({ page }) => {
  await open(page);
  await button(page, "Learn").click();
  const lesson = region(page, "Lesson");
  const solved = [];
  for (let last = false; !last; ) {
    const title = await lesson.getByRole("heading", { level: 2 }).innerText();
    if (await lesson.getByText("Your turn").isVisible()) {
      await expect(lesson.getByText("Done.")).toHaveCount(0);
      await SOLUTIONS[title](page);
      await expect(lesson.getByText("Done.")).toBeVisible();
      solved.push(title);
    }
    last = await button(lesson, "Try your own").isVisible();
    await button(lesson, /^Next|Try your own/).click();
  }
  expect(solved).toEqual(Object.keys(SOLUTIONS));
  await open(page, "#lesson=cut&page=2");
  await page.reload();
  await expect(lesson).toContainText("Lining up again");
  await expect(lesson.getByRole("option", { name: /✓$/ })).toHaveCount(8);
});

test("a term has its definition a tap away", async ({ page }) => {
  await open(page);
  await button(page, "counter").click();
  await expect(page.getByRole("dialog")).toContainText("The number of letters that a process has cut");
  await press(page, "Escape");
  await expect(button(page, "counter")).toBeFocused();
  await press(page, "?");
  await expect(page.getByRole("dialog")).toContainText("Béatrice Bérard");
});

test("predictions are marked, and a wrong one gets its reason", async ({ page }) => {
  await open(page, "#example=running&step=14&predict=1");
  await press(page, "ArrowRight");
  await expect(page.locator("[data-process=p3]")).toHaveAttribute("data-local-state", /^q3, 7/);
  await page.getByLabel("Who is ahead?").selectOption("p₁");
  await field(page, "Which letters does p₃ learn of?").fill("a");
  await button(page, "Check").click();
  await expect(said(page)).toContainText("Your prediction was right");
  await press(page, "ArrowRight");
  await button(page, "Show me").click();
  await press(page, "ArrowRight");
  await field(page, "How many steps are cut?").fill("1");
  await field(page, "The new state?").fill("q3");
  await field(page, "The new counter?").fill("7");
  await press(page, "Enter");
  await expect(said(page)).toContainText("2 of 3 right. The counter is 1: 0 plus the 1 letter cut, modulo 8.");
});

test("undoing the letter that is asked about takes the question away", async ({ page }) => {
  await open(page, "#example=running&word=&predict=1");
  for (const name of ["Add a", "Next phase"]) await button(page, name).click();
  await expect(said(page)).toContainText("Predict the synchronisation on a");
  await button(page, "Undo").click();
  await expect(said(page)).toContainText("Nothing has happened yet");
});

test("a lowered bound survives or breaks, and the broken run replays from its link", async ({ page, context }) => {
  await open(page);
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
});

for (const [width, height, least] of [[1024, 768, 18], [1920, 1080, 28]]) {
  test(`presenting at ${width}×${height} fits the screen, in large type, by remote`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await open(page);
    await button(page, "Present").click();
    await press(page, "PageDown", "PageDown", "PageDown", "PageUp");
    await expectRows(page, ["q0, 0, {a}", "q0, 0, {a}", "q0, 0, {}"]);
    for (const part of [said(page), region(page, "Stage"), page.getByRole("img", { name: "The DFA" })]) await expect(part).toBeInViewport({ ratio: 0.99 });
    await expect.poll(async () => (await page.locator(".step span").first().boundingBox())!.height).toBeGreaterThan(1.3 * least);
    await press(page, "Escape");
    await expect(button(page, "Copy link")).toBeVisible();
  });
}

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
  for (const link of ["#example=running&step=9", "#example=office&step=8", "#example=philosophers&step=20", "#example=parity&k=2&tab=automaton", "#lesson=bags&page=2"]) {
    await open(page, link);
    await expect(page.locator(".stage, .count, .obstacle").first()).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(360);
  }
});

test("every link in the manual opens", async ({ page }) => {
  const manual = readdirSync("docs").filter((name) => name.endsWith(".md")).map((name) => readFileSync(`docs/${name}`, "utf8"));
  const links = new Set(manual.join().match(/#(example|lesson)=\w[^`'"]*/g));
  expect(links.size).toBeGreaterThan(15);
  for (const link of links) {
    await page.goto("about:blank");
    await open(page, link);
    await expect(page.locator(".stage, .count").first(), link).toBeVisible();
    await expect(page.getByRole("alert"), link).toHaveCount(0);
  }
});
