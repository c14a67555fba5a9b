import type { Page } from "@playwright/test";
import {
  button, choose, connect, expect, expectRows, field, fileMenu, open, openLetters, press, region, said, state, test,
} from "./page.js";

/** What is cut off: by the screen's edge, or by a part that would have to be scrolled. */
const clipped = (page: Page) => page.evaluate(() => {
  const shown = "h1:not(.unseen), .told, .said > *, .verdict, .row, .trace, .lens, .bracket, .step.gone, .chip[aria-pressed=true], .figure, " +
    ".illustration svg, .lights, .canvas .state, .checks li, .obstacle, .synthesis, .trial table, .outcome, .transport .next";
  const faults = [];
  for (const part of document.querySelectorAll(shown)) {
    const box = part.getBoundingClientRect();
    for (let around = part.parentElement; around && box.width > 0; around = around.parentElement) {
      const frame = around.getBoundingClientRect();
      const isInside = box.left > frame.left - 2 && box.right < frame.right + 2 && box.top > frame.top - 2 && box.bottom < frame.bottom + 2;
      if (!isInside && around !== document.body && getComputedStyle(around).overflow !== "visible") {
        faults.push(`${part.getAttribute("class")} in ${around.getAttribute("class")}`);
      }
    }
  }
  const cards = [...document.querySelectorAll(".content > .card")].filter((card) => card.scrollHeight > card.clientHeight + 2);
  return [...faults, ...cards.map((card) => card.className)];
});

const textSize = (page: Page, selector: string) => page.locator(selector).first().evaluate((part: HTMLElement) =>
  parseFloat(getComputedStyle(part).fontSize) * part.getBoundingClientRect().width / part.offsetWidth);

test.use({ contextOptions: { reducedMotion: "reduce" } });

for (const [width, height, least] of [[1024, 768, 18], [1920, 1080, 28]]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height } });

    test("a run fits the screen, in large type, by remote", async ({ page }) => {
      await open(page);
      await button(page, "Present").click();
      await press(page, "PageDown", "PageDown", "PageDown", "PageUp");
      await expectRows(page, ["q0, 0, {a}", "q0, 0, {a}", "q0, 0, {}"]);
      for (const part of [said(page), region(page, "Stage"), page.getByRole("img", { name: "The DFA" })]) await expect(part).toBeInViewport({ ratio: 0.99 });
      await expect.poll(async () => (await page.locator(".step span").first().boundingBox())!.height).toBeGreaterThan(1.3 * least);
      await press(page, "Escape");
      await expect(button(page, "Copy link")).toBeVisible();
    });

    test("the lecture is walked with the remote, and nothing is clipped", async ({ page }) => {
      await open(page, "#tour=lecture");
      await button(page, "Present the tour").click();
      const awaited: Record<number, string> = { 3: "They differ", 4: "Verified", 14: "Who is ahead?", 16: "goes wrong", 17: "no process knows yet" };
      for (let stop = 1; stop <= 20; stop++) {
        await expect(region(page, "Tour")).toContainText(`${stop} of 20`);
        await expect(page.locator(".content")).toContainText(awaited[stop] ?? "");
        await expect.poll(() => clipped(page), { message: `stop ${stop}` }).toEqual([]);
        expect(await textSize(page, ".told"), `stop ${stop}`).toBeGreaterThan(0.85 * least);
        await press(page, "PageDown");
      }
      await press(page, "PageUp");
      await expect(page.getByRole("img", { name: /^The tree of bags/ })).toBeVisible();
      await expect(page).toHaveURL(/#tour=lecture&stop=19$/);
    });

    test("nor in any phase of the philosophers' first cuts, or of the bags", async ({ page }) => {
      for (const link of ["#example=philosophers&step=19", "#example=office&step=7"]) {
        await open(page, link);
        await press(page, "p");
        for (let phase = 0; phase < 9; phase++) {
          await press(page, "PageDown");
          await expect.poll(async () => (await clipped(page)).filter((fault) => phase % 3 === 2 || !fault.includes("gone")), { message: `${link}, ${phase}` }).toEqual([]);
        }
        await press(page, "Escape");
      }
    });
  });
}

test("the word and the drawing are changed, and every tab shown, without leaving Present", async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await open(page, "#example=running");
  await button(page, "Present").click();
  await openLetters(page);
  await field(page, "Word").fill("cdb");
  await expect(page.locator(".chip")).toHaveCount(3);
  await button(page, "Enlarge the DFA").click();
  await state(page, "q2").click();
  await press(page, "Delete");
  await expect(region(page, "What the run needs")).toContainText("The diamond property fails");
  await expect.poll(() => clipped(page)).toEqual([]);
  await button(page, /^Close the square: add a state/).click();
  await expect(region(page, "Checks")).toContainText("4-fair");
  await connect(page, "q1", "q0", "a");
  await expect(page.getByLabel("Arrow a from q1 to q0")).toBeVisible();
  await button(page, "Undo").click();
  await choose(page, "Tab", "Automaton");
  await button(page, "Synthesise").click();
  await expect(region(page, "Synthesis")).toContainText("Verified");
  await expect.poll(() => clipped(page)).toEqual([]);
  await choose(page, "Tab", "Learn");
  await expect(region(page, "Lesson")).toBeInViewport({ ratio: 1 });
  await expect(region(page, "Run as drawn")).toBeInViewport({ ratio: 0.999 });
  await expect(button(page, "Leave the presentation")).toBeVisible();
});

test("on the page, an enlarged drawing does not cover the tour's bar", async ({ page }) => {
  await open(page, "#tour=lecture&stop=2");
  await expect(button(page, "Back to the run")).toBeVisible();
  await button(page, "Next stop").click();
  await expect(region(page, "Run as drawn")).toContainText("They differ on a a b c");
});

test("a tour is collected, captioned, reordered, and opened from its link", async ({ page, context }) => {
  await open(page, "#example=running&step=8");
  await choose(page, "Look at", "Why 2k − 2");
  await fileMenu(page, "Add this moment to your tour");
  await open(page, "#example=figure-one&tab=parts&step=2");
  await expect(region(page, "Run as drawn")).toBeVisible();
  await press(page, "t");
  await button(page, "Caption it").click();
  await field(page, "Caption of stop 2").fill("First <b>the goal</b>");
  await button(page, "Move stop 2 up").click();
  await page.reload();
  await fileMenu(page, "Tour…");
  await expect(field(page, "Caption of stop 1")).toHaveValue("First <b>the goal</b>");
  await button(page, "Copy its link").click();
  await expect(page.getByRole("dialog")).toContainText("Copied.");
  const guest = await context.newPage();
  await guest.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect(region(guest, "Tour")).toContainText("First <b>the goal</b>");
  await expect(region(guest, "Run as drawn")).toContainText("reject a b");
  await press(guest, "PageDown");
  await expect(said(guest)).toContainText("p₁ and p₃ cut {a}{b}");
  await expect(guest.locator(".bracket")).toHaveCount(2);
  await button(guest, "Leave the tour").click();
  await expect(region(guest, "Tour")).toHaveCount(0);
});
