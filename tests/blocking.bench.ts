// How long the page is ever blocked, and how much memory it takes, at the documented limits.
// Measurements, not tests: `scripts/bench browser blocking` prints them. Memory needs Linux.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { Browser, Page } from "@playwright/test";
import { RUNNING, choose, chopsticks, download, expect, linkTo, openLetters, openOptions, press, test } from "./page.js";

// Finding things by their role would take more time and memory than the page does.
const button = (page: Page, name: string) => page.locator(`button[aria-label$="${name}"]`).or(page.locator("button", { hasText: new RegExp(`^${name}$`) })).first();
const region = (page: Page, name: string) => page.locator(`section[aria-label="${name}"]`);
const said = (page: Page) => region(page, "Explanation");

const range = (length: number) => [...Array(length).keys()];
const PATIENCE = { timeout: 300_000 };

/** A DFA of one process in which every state reads every letter, to targets all over the place. */
function dense(states: number, letters: number) {
  const names = range(letters).map((letter) => `l${letter}`);
  const target = (q: number, letter: number) => (letter === 0 ? q + 1 : q * 7919 + letter * letter * 104_729 + letter) % states;
  const transitions = range(states).flatMap((q) => names.map((name, letter) => [`${q}`, name, `${target(q, letter)}`]));
  return { version: 1, processes: { p: names }, initial: "0", accepting: ["0"], transitions, run: { word: "(l0 l1)^20" } };
}

/** One state, 128 processes and 512 letters, each of which belongs to the processes that `holds` says. */
function wide(holds: (process: number, letter: number) => boolean, run: object) {
  const own = (process: number) => range(512).filter((letter) => holds(process, letter)).map((letter) => `l${letter}`);
  const processes = Object.fromEntries(range(128).map((process) => [`p${process}`, own(process)]));
  return { version: 1, processes, initial: "q", accepting: ["q"], transitions: range(512).map((letter) => ["q", `l${letter}`, "q"]), run };
}

const round = `(${range(128).map((letter) => `l${letter}`).join(" ")})`;

/** Steps, jumps, and shows each view of the run and of the processes. */
async function lookAround(page: Page) {
  await expect(said(page)).toBeVisible(PATIENCE);
  await press(page, "End", "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft", "v", "v");
  await page.locator(".trace").scrollIntoViewIfNeeded();
  await press(page, "ArrowLeft", "ArrowLeft");
  for (const name of ["Views", "Linearisations", "Who sits out", "Why 2k − 2", "Just the trace"]) await choose(page, "Look at", name);
  for (const name of ["Hasse diagram", "History", "Lanes"]) await choose(page, "Diagram", name);
  for (const name of ["Independence", "Bags", "Letters"]) await choose(page, "View of the processes", name);
  await button(page, "Table").click();
  await openLetters(page);
}

async function editAndUndo(page: Page) {
  await button(page, "Add a state").click();
  await expect(said(page)).toBeVisible(PATIENCE);
  await button(page, "Undo").click();
  await expect(said(page)).toBeVisible(PATIENCE);
}

async function openFile(page: Page, path: string, project: object, anyway = false) {
  writeFileSync(path, JSON.stringify({ ...project, title: "Large" }));
  await page.locator("input[type=file]").setInputFiles(path);
  if (anyway) await button(page, "Open it anyway").click();
  await expect(page).toHaveTitle("Large · Foata", PATIENCE);
}

type Case = { link: () => string; use: (page: Page, scratch: string) => Promise<unknown> };

const CASES: Record<string, Case> = {
  "the running example, for comparison": { link: () => "", use: (page) => lookAround(page).then(() => editAndUndo(page)) },
  "two-of 128, k = 256, 99,999 letters": {
    link: () => "#example=two-of&n=128&k=256&word=(a1+a2+c)^33333",
    use: async (page) => {
      await lookAround(page);
      await openOptions(page);
      await button(page, "Compare cuts").click();
      await expect(page.locator(".row.rival").first()).toBeAttached(PATIENCE);
      await press(page, "ArrowLeft", "ArrowLeft");
    },
  },
  "the same, explored until its memory limit": {
    link: () => "#example=two-of&n=128&k=256&tab=automaton",
    use: (page) => expect(region(page, "The whole automaton")).toContainText("Stopped at", PATIENCE),
  },
  "two-of 128, whole views, 1,302 letters": { link: () => "#example=two-of&n=128&construction=infinite&word=(a1+a2+c)^434", use: lookAround },
  "running, whole views, 100,000 letters": { link: () => "#example=running&construction=infinite&word=(abcdb)^20000", use: lookAround },
  "128 processes in a ring, 512 letters, k = 256, 12,800 letters": {
    link: () => linkTo(wide((p, a) => [a % 128, (a + 1) % 128].includes(p), { k: 256, word: `${round}^100` })),
    use: lookAround,
  },
  "128 processes in nearly all of 512 letters, k = 256, 2,560 letters": {
    link: () => linkTo(wide((p, a) => p !== a % 128, { k: 256, word: `${round}^20` })),
    use: lookAround,
  },
  "128 independent processes, whole views, 384 letters": {
    link: () => linkTo(wide((p, a) => p === a % 128, { construction: "infinite", word: `${round}^3` })),
    use: lookAround,
  },
  "zones: gossip, 100,000 letters that p1 sits out": { link: () => "#example=gossip&word=(m23+say0)^50000", use: lookAround },
  "zones: 128 processes in a ring, 512 letters, 1,280 letters": {
    link: () => linkTo(wide((p, a) => [a % 128, (a + 1) % 128].includes(p), { construction: "general", word: `${round}^10` })),
    use: lookAround,
  },
  "zones: philosophers 10": { link: () => "#example=philosophers&n=10&construction=general", use: lookAround },
  "200 states with 26 letters": { link: () => linkTo(dense(200, 26)), use: (page) => lookAround(page).then(() => editAndUndo(page)) },
  "the largest drawing: 250 states, 1,000 arrows": {
    link: () => linkTo(dense(250, 4)),
    use: async (page) => {
      await expect(page.locator(".canvas .state")).toHaveCount(250);
      await editAndUndo(page);
      await lookAround(page);
    },
  },
  "300 states with 512 letters": { link: () => linkTo(dense(300, 512)), use: (page) => lookAround(page).then(() => editAndUndo(page)) },
  "500 test words of 100,000 letters": {
    link: () => linkTo({ ...RUNNING, words: { accept: Array(500).fill("(ab)^50000") } }),
    use: async (page) => {
      await expect(region(page, "Checks")).toContainText("500 without the right verdict", PATIENCE);
      await button(page, "Automaton").click();
      await button(page, "Letter a: rename or remove").click();
      await page.locator("dialog input").fill("ask");
      await press(page, "Enter");
      await expect(region(page, "Test words")).toContainText("(ask b)^50000rejected", PATIENCE);
    },
  },
  "2,000 short test words": {
    link: () => linkTo({ ...RUNNING, words: { accept: range(2000).map((n) => `(ab)^${n % 9} a`) } }),
    use: async (page) => {
      await expect(region(page, "Checks")).toContainText("each gets its verdict", PATIENCE);
      await lookAround(page);
      await button(page, "Letter a: rename or remove").click();
      await page.locator("dialog input").fill("ask");
      await press(page, "Enter");
      await expect(region(page, "Checks")).toContainText("each gets its verdict", PATIENCE);
    },
  },
  "100,000 letters typed out, in 700 KB": {
    link: () => linkTo({ ...RUNNING, letters: ["a", "b"], run: { word: "a     b       ".repeat(50_000) } }),
    use: (page) => lookAround(page).then(() => button(page, "Remove the last letter").click()),
  },
  "notes of 200 KB, and names of 1,000 characters": {
    link: () => {
      const long = (stem: string) => `${stem} `.repeat(500);
      const [q, a] = [long("q"), "a".repeat(1000)];
      const run = { word: `(${a})^30` };
      return linkTo({ version: 1, title: long("t"), notes: long("n").repeat(200), processes: { [long("p")]: [a] }, initial: q, accepting: [q], transitions: [[q, a, q]], run });
    },
    use: lookAround,
  },
  "300 states in a ring, each arrow with 512 letters": {
    link: () => linkTo({ ...dense(300, 512), transitions: range(300).flatMap((q) => range(512).map((a) => [`${q}`, `l${a}`, `${(q + 1) % 300}`])) }),
    use: lookAround,
  },
  "one letter from one state to 100,000 others": {
    link: () => linkTo({ ...dense(1, 1), transitions: range(100_000).map((q) => ["0", "l0", `${q}`]) }),
    use: (page) => expect(region(page, "Checks")).toContainText("Not deterministic", PATIENCE),
  },
  "128 bags, 100,000 letters, predicted": {
    link: () => linkTo({
      ...wide((p, a) => p === a % 128, { construction: "bags", predict: true, word: `${round}^781` }),
      bags: range(128).map((p) => ({ outer: `p${p}` })),
    }),
    use: (page) => lookAround(page).then(() => press(page, "Home", "ArrowRight", "ArrowRight")),
  },
  "a PNG of nearly 3,000 shapes": {
    link: () => "#example=two-of&n=128&word=(a1+a2+c)^19",
    use: async (page) => {
      await expect(said(page)).toBeVisible(PATIENCE);
      for (const name of ["File", "Export…"]) await button(page, name).click();
      await download(page, () => button(page, "The trace as PNG").click());
    },
  },
  "a link that ends in 30,000 brackets": { link: () => `#example=running&step=3${")".repeat(30_000)}`, use: lookAround },
  "two-of 128": { link: () => "#example=two-of&n=128", use: lookAround },
  "lower-bound 124": { link: () => "#example=lower-bound&n=124", use: lookAround },
  "philosophers 10, with a random run and an edit": {
    link: () => "#example=philosophers&n=10",
    use: async (page) => {
      await lookAround(page);
      await openLetters(page);
      await button(page, "Random").click();
      await expect(page.locator(".chip[aria-pressed=true]")).toHaveCount(0, PATIENCE);
      await editAndUndo(page);
    },
  },
  "philosophers 7, explored with the largest budget": {
    link: () => "#example=philosophers&n=7",
    use: async (page) => {
      // Until the run shows, Cancel would stop the checks.
      await expect(said(page)).toBeVisible(PATIENCE);
      await button(page, "Automaton").click();
      await page.locator("[aria-label=Budget]").selectOption({ label: "up to 5,000,000 states" });
      await button(page, "Cancel").click();
      await button(page, "Explore").click();
      await expect(region(page, "The whole automaton")).toContainText("Stopped at", PATIENCE);
    },
  },
  "a file of 4 MB, edited, shared and reloaded": {
    link: () => "",
    use: async (page, scratch) => {
      await openFile(page, scratch, dense(40_000, 4));
      await lookAround(page);
      await editAndUndo(page);
      for (const name of ["File", "Share, QR code, embed…"]) await button(page, name).click();
      await expect(page.locator(".copyable").first()).toBeVisible(PATIENCE);
      await page.reload();
      await expect(said(page)).toBeVisible(PATIENCE);
      await button(page, "examples and projects").click();
    },
  },
  "a file of 200,000 states and 10 MB, edited and saved": {
    link: () => "",
    use: async (page, scratch) => {
      await openFile(page, scratch, dense(199_999, 2));
      await lookAround(page);
      await editAndUndo(page);
      await download(page, () => press(page, "Control+s"));
    },
  },
  "12 chopsticks as parts: 531,441 states, checked and run as drawn": {
    link: () => `${linkTo(chopsticks(12))}&tab=parts`,
    use: async (page) => {
      await expect(region(page, "Checks")).toContainText("A product of 531,441", PATIENCE);
      await press(page, "End", "ArrowLeft");
      await button(page, "Later parts").click();
    },
  },
  "past the page's limits: the same, loaded anyway and stepped": {
    link: () => linkTo(chopsticks(12)),
    use: async (page) => {
      await button(page, "Load it anyway").click(PATIENCE);
      await expect(said(page)).toBeVisible(PATIENCE);
      await press(page, "End", "ArrowLeft", "ArrowLeft");
    },
  },
  "past the page's limits: 1,000,000 states and 50 MB, opened anyway and edited": {
    link: () => "",
    use: (page, scratch) => openFile(page, scratch, dense(999_999, 2), true).then(() => editAndUndo(page)),
  },
};

/** Watches the resident memory of the pages' processes, workers included. The result is the peak in MB. */
async function watchMemory(browser: Browser): Promise<() => number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const files = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => `/proc/${id}/status`);
  let peak = 0;
  // Chromium resets the kernel's peak now and then, so once at the end would not do.
  const timer = setInterval(() => {
    for (const file of files.filter(existsSync)) peak = Math.max(peak, Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, "utf8"))?.[1] ?? 0));
  }, 100);
  return () => {
    clearInterval(timer);
    return Math.round(peak / 1024);
  };
}

for (const [name, { link, use }] of Object.entries(CASES)) {
  test(name, async ({ page, browser }, info) => {
    let longest = 0;
    await page.exposeFunction("blocked", (duration: number) => (longest = Math.max(longest, duration)));
    await page.addInitScript(`new PerformanceObserver((tasks) => tasks.getEntries().forEach((task) => blocked(task.duration)))
      .observe({ type: "longtask", buffered: true })`);
    const address = `./${link()}`;
    const start = Date.now();
    await page.goto(address);
    await expect(page.locator(".page")).toBeVisible(PATIENCE);
    const peakMemory = await watchMemory(browser);
    await use(page, info.outputPath("large.json"));
    const seconds = ((Date.now() - start) / 1000).toFixed(1);
    await page.waitForTimeout(500);
    console.log(`${name}: longest block ${longest ? Math.round(longest) : "under 50"} ms, ${peakMemory()} MB, ${seconds} s in all`);
  });
}
