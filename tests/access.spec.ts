import { AxeBuilder } from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { button, choose, expect, fileMenu, linkTo, open, openLetters, openOptions, press, region, said, small, test } from "./page.js";

async function audit(page: Page, where: string) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect.soft(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}`)), where).toEqual([]);
}

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(`in the ${colorScheme} theme axe-core finds no violation`, () => {
    test.use({ colorScheme, contextOptions: { reducedMotion: "reduce" } });

    test("on the Run tab", async ({ page }) => {
      await open(page, "#example=running&step=15&phase=synchronise");
      await audit(page, "synchronising");
      await openOptions(page);
      await openLetters(page);
      const rounds = [["Independence", "Hasse diagram", "Linearisations", "Table"], ["Bags", "History", "Views", "Compare cuts"], ["Letters", "Lanes", "Who sits out", "Break it"], ["Letters", "Lanes", "Why 2k − 2", "File"]];
      for (const [processes, diagram, lens, name] of rounds) {
        await choose(page, "View of the processes", processes);
        await choose(page, "Diagram", diagram);
        await choose(page, "Look at", lens);
        await button(page, name).click();
        await audit(page, `${diagram}, ${lens}`);
      }
    });

    test("in a question, and on the first screen", async ({ page }) => {
      await open(page, "#example=running&step=14&predict=1");
      await audit(page, "a question");
      await button(page, "Show me").click();
      await audit(page, "its answers");
      await page.goto("about:blank");
      await open(page);
      await audit(page, "the first screen");
    });

    test("with each construction, a fault and a bad link", async ({ page }) => {
      for (const link of ["#example=parity&step=14", "#example=parity&k=least", "#example=servers&step=6", "#example=gossip&step=5&phase=synchronise", "#example=gossip&step=8", "#example=philosophers&n=3&step=9&cut=eager", linkTo(small(["s a x", "x b t"])), "#example=dragons"]) {
        await open(page, link);
        await audit(page, link);
      }
    });

    test("on the other tabs, presenting and embedded", async ({ page }) => {
      await open(page, "#example=parity&k=2&tab=automaton");
      for (const name of ["Synthesise", "Compare", "Verify", "Shrink", "Plot"]) await button(page, name).click();
      for (const card of ["Synthesis", "Shrinking"]) await expect(region(page, card)).toContainText("Verified");
      await expect(region(page, "Growth").getByRole("table")).toBeVisible();
      await audit(page, "Automaton");
      await open(page, "#lesson=views&page=2");
      await audit(page, "Learn");
      await button(page, "Present").click();
      await audit(page, "Present");
      await page.goto("about:blank");
      await open(page, "#example=running&step=3&embed=1");
      await expect(page.getByRole("link", { name: "Open in Foata" })).toBeVisible();
      await audit(page, "embedded");
    });

    test("in the lessons", async ({ page }) => {
      for (const link of ["goal", "goal&page=repair", "traces&page=words", "traces&page=3", "cut&page=brackets", "modulo&page=predict", "unfair&page=dinner", "bags&page=diam", "bags&page=2"]) {
        await open(page, `#lesson=${link}`);
        await audit(page, link);
      }
    });

    test("on a tour", async ({ page }) => {
      await open(page, "#tour=lecture");
      await audit(page, "a tour");
      await press(page, "t");
      await button(page, /^Stop 1 of/).click();
      await audit(page, "its stops");
      await press(page, "Escape");
      await button(page, "Present the tour").click();
      for (let stop = 1; stop <= 4; stop++) {
        await audit(page, `presenting stop ${stop}`);
        await press(page, "PageDown");
      }
      await audit(page, "presenting a run");
    });

    test("with parts, and in an exercise", async ({ page }) => {
      await open(page, "#example=two-locks&step=8");
      await audit(page, "a network on the Run tab");
      await page.locator("nav").getByRole("button", { name: "Parts" }).click();
      await audit(page, "Parts");
      for (const name of ["Add a part", "when every part does", /^Part u1/]) {
        await button(page, name).click();
        await audit(page, String(name));
        await press(page, "Escape");
      }
      await fileMenu(page, "Set an exercise…");
      await audit(page, "setting an exercise");
      await button(page, "Make the link").click();
      await expect(page.getByRole("dialog", { name: "Share the exercise" })).toBeVisible();
      await press(page, "Escape");
      await expect(region(page, "Run as drawn")).toContainText("They differ");
      await audit(page, "Exercise");
      await fileMenu(page, "Mark answers…");
      await page.getByRole("dialog").getByRole("textbox").fill("#example=two-locks\n#example=mutex");
      await button(page, "Mark these links").click();
      await expect(page.getByRole("dialog")).toContainText("1 of 2 right");
      await audit(page, "marks");
    });

    test("in any dialog", async ({ page }) => {
      await open(page);
      await button(page, "Add a state").click();
      const fromMenu = ["Examples and projects…", "Paste a file or a link…", "Export…", "Share, QR code, embed…", "Title and notes…"];
      const direct = ["Keys and credits", /^Process p1/, /^Letter a: rename/, "counter"];
      const expression = () => button(page, "More for the automaton").click().then(() => button(page, "From an expression…").click());
      for (const show of [...fromMenu.map((item) => () => fileMenu(page, item)), ...direct.map((name) => () => button(page, name).click()), expression]) {
        await show();
        await audit(page, (await page.getByRole("dialog").getAttribute("aria-label"))!);
        await press(page, "Escape");
      }
    });
  });
}

test("each phase is announced, and reduced motion stops every animation", async ({ page }) => {
  await open(page, "#example=running&step=8&phase=synchronise");
  const running = () => page.evaluate(() => {
    dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    return new Promise((resolve) => requestAnimationFrame(() => resolve(document.getAnimations().length)));
  });
  expect(await running()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await running()).toBe(0);
  await expect(said(page).locator("[aria-live=polite]")).toContainText("p₁ and p₃ cut {a}{b}.");
});
