// Measurements, not tests: `scripts/bench browser` prints them.
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { button, centre, chopsticks, expect, linkTo, open, openLetters, redrawn, region, state, test } from "./page.js";

function report(what: string, times: number[]) {
  const at = (share: number) => times.sort((a, b) => a - b)[Math.floor(share * (times.length - 1))].toFixed(1);
  console.log(`${what}: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, worst ${at(1)} ms`);
}

test("the native workloads", async ({ page }) => {
  await open(page, "#example=running&embed=1");
  const times = await page.evaluate(async (module) => {
    const { default: init, Workload } = await import(module);
    await init();
    return (Workload.names() as string[]).map((name) => {
      const work = new Workload(name);
      const once = () => {
        const start = performance.now();
        work.run();
        return performance.now() - start;
      };
      return [name, Array.from({ length: 5 }, once)] as const;
    });
  }, "/bench/foata_bench.js");
  for (const [name, runs] of times) report(name, runs);
});

/** Times each event from its dispatch until the DOM is updated and laid out, a frame apart. */
function time(page: Page, kind: "step" | "slow step" | "jump" | "drag", frames = 200, x = 0, y = 0) {
  return page.evaluate(async ([kind, frames, x, y]) => {
    const times = [];
    for (let frame = 0; frame < frames; frame++) {
      // Only a step that is given time is animated.
      if (kind === "slow step") await new Promise((done) => setTimeout(done, 300));
      await new Promise(requestAnimationFrame);
      const [start, slider] = [performance.now(), document.querySelector<HTMLInputElement>("[type=range]")];
      const changed = new Promise<boolean>((done) => {
        const watched = document.querySelector(kind === "drag" ? ".canvas" : ".stage")!;
        const observer = new MutationObserver(() => {
          observer.disconnect();
          done(true);
        });
        // A dragged state may snap to where it already is, and then there is nothing to time.
        setTimeout(() => done(false), 1000);
        observer.observe(watched, { subtree: true, attributes: true, childList: true });
      });
      if (kind.endsWith("step")) dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
      if (kind === "jump") {
        slider!.value = String((frame * 61_803) % Number(slider!.max));
        slider!.dispatchEvent(new InputEvent("input", { bubbles: true }));
      }
      if (kind === "drag") {
        const place = { clientX: x + 90 * Math.sin(frame / 9), clientY: y + 90 * Math.cos(frame / 7), pointerId: 1 };
        document.querySelector(".canvas > svg")!.dispatchEvent(new PointerEvent("pointermove", place));
      }
      // Yew renders in a microtask, but hands back to the browser if that takes long.
      if (!(await changed)) continue;
      if (kind !== "drag") document.body.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  }, [kind, frames, x, y] as const);
}

for (const construction of ["finite", "infinite"]) {
  test(`a word of 100,000 letters, ${construction}`, async ({ page }) => {
    for (const rounds of [200, 20_000]) {
      await open(page, `#example=running&word=(abcdb)^${rounds}&step=${rounds * 4}&construction=${construction}`);
      await expect(page.locator(".scrubber")).toContainText((rounds * 5).toLocaleString("en"));
      console.log(`${rounds * 5} letters: ${await page.locator("*").count()} elements`);
    }
    report(`step, ${construction}`, await time(page, "step"));
    report(`slow step, ${construction}`, await time(page, "slow step", 100));
    report(`jump, ${construction}`, await time(page, "jump"));
  });
}

test("ten philosophers", async ({ page }) => {
  await page.goto("./#example=philosophers&n=10");
  const opened = await page.waitForFunction(() => document.querySelector("[data-process=p9]") && performance.now());
  console.log(`philosophers 10 opens in ${Math.round(Number(await opened.jsonValue()))} ms`);
  // The example's own word has more than this many phases.
  report("step, philosophers 10", await time(page, "step", 60));
});

test("the general construction", async ({ page }) => {
  await open(page, "#example=philosophers&n=8&construction=general");
  await openLetters(page);
  await button(page, "Random").click();
  report("step, philosophers 8, general", await time(page, "step", 45));
  await open(page, "#example=philosophers&n=4&construction=general");
  report("step, philosophers 4, general, with its zones drawn", await time(page, "step", 60));

  await open(page, "#example=philosophers&n=3&construction=general&tab=automaton");
  await expect(region(page, "The whole automaton")).toContainText("23,716");
  for (const [label, card] of [["Shrink", "Shrinking"], ["Synthesise", "Synthesis"]]) {
    const start = Date.now();
    await button(page, label).click();
    await region(page, card).locator(".marks.good").waitFor();
    console.log(`${label}, philosophers 3: ${await region(page, card).locator(".count > b").allInnerTexts()} in ${Date.now() - start} ms`);
  }
});

test("twelve philosophers as parts, and thirteen", async ({ page }) => {
  const appears = async (words: string) => {
    const moment = await page.waitForFunction((words) => document.querySelector("main")?.textContent?.includes(words) && performance.now(), words, { timeout: 120_000 });
    return Math.round(Number(await moment.jsonValue()));
  };
  await page.goto(`./${linkTo(chopsticks(12))}`);
  console.log(`12 chopsticks show progress after ${await appears("Building the product")} ms`);
  const checked = await appears("A product of 531,441 states");
  console.log(`12 chopsticks are built and checked after ${checked} ms`);
  await button(page, "Load it anyway").click();
  console.log(`12 chopsticks are on the stage ${(await appears("Nothing has happened yet")) - checked} ms later`);
  await page.goto("about:blank");
  await page.goto(`./${linkTo(chopsticks(13))}`);
  console.log(`13 chopsticks are refused after ${await appears("more states than the limit")} ms`);
});

test("dragging among 100 states and 300 arrows", async ({ page }) => {
  const numbers = [...Array(100).keys()];
  const transitions = numbers.flatMap((q) => [1, 10, 11].map((by, letter) => [`q${q}`, "abc"[letter], `q${(q + by) % 100}`]));
  const positions = Object.fromEntries(numbers.map((q) => [`q${q}`, [(q % 10) * 130, Math.floor(q / 10) * 120]]));
  await open(page, linkTo({ version: 1, processes: { p: ["a", "b", "c"] }, initial: "q0", accepting: ["q0"], transitions, positions }));
  await expect(page.locator(".canvas .arrow[data-index]")).toHaveCount(300);
  await button(page, "Fill the window").click();
  await redrawn(page);
  const { x, y } = await centre(state(page, "q55"));
  await page.mouse.move(x, y);
  await page.mouse.down();
  report("drag, script per frame", await time(page, "drag", 200, x, y));
  expect(await centre(state(page, "q55"))).not.toEqual({ x, y });
});

test("bytes before the first screen works", async ({ page }) => {
  const sizes: Promise<string | number>[][] = [];
  page.on("response", (response) => sizes.push([Promise.resolve(response.url()), response.body().then((body) => gzipSync(body, { level: 9 }).length)]));
  await page.route(/foata-worker/, (route) => route.abort());
  await page.goto("./");
  await page.locator(".transport .next").click();
  await expect(page.locator(".row.active").first()).toBeVisible();
  const files = await Promise.all(sizes.map((pair) => Promise.all(pair)));
  console.log(files, `${files.reduce((total, [, size]) => total + Number(size), 0)} bytes gzipped`);
});

/** Bits a second, and milliseconds for a round trip. */
const CONNECTIONS = { "slow 4G": [1_600_000, 150], "fast 4G": [9_000_000, 60] };

for (const [name, [bits, latency]] of Object.entries(CONNECTIONS)) {
  test(`the time to a working screen on ${name}`, async ({ browser, baseURL }) => {
    const moments: Record<string, number[]> = { "the splash screen": [], "a working screen": [] };
    for (let visit = 0; visit < 5; visit++) {
      const page = await browser.newPage({ baseURL, viewport: { width: 1366, height: 768 } });
      const network = await page.context().newCDPSession(page);
      await network.send("Network.enable");
      await network.send("Network.emulateNetworkConditions", { offline: false, latency, downloadThroughput: bits / 8, uploadThroughput: -1 });
      await page.goto("./", { waitUntil: "commit" });
      const working = await page.waitForFunction(() => document.querySelector(".transport .next") && performance.now());
      moments["the splash screen"].push(await page.evaluate(() => performance.getEntriesByName("first-contentful-paint")[0].startTime));
      moments["a working screen"].push(Number(await working.jsonValue()));
      await page.close();
    }
    for (const [what, times] of Object.entries(moments)) report(`${name}, ${what}`, times);
  });
}
