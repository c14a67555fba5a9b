// The general construction on the stage, and the way from any DFA to a small verified automaton.
import { button, choose, download, enter, expect, expectRows, field, fileMenu, open, openLetters, press, region, said, saved, test } from "./page.js";

test("an unfair DFA is offered zones, which are stepped through and drawn over their events", async ({ page }) => {
  await open(page, "#example=gossip&construction=finite");
  await button(page, "Use the general construction").click();
  await expect(said(page)).toContainText("Nothing has happened yet");
  expect(await saved(page)).toMatchObject({ version: 2, run: { construction: "general" } });

  await open(page, "#example=running&construction=general&word=abdcb&step=5&phase=synchronise");
  const row = (process: string) => page.locator(`[data-process=${process}]`);
  await expect(said(page)).toContainText("p₃’s latest pin for p₁, 13.0, is among p₁’s latest too");
  await expect(said(page)).toContainText("p₁ learns the zone c, and p₃ the zone d. So p₃ had the newer report of p₂.");
  await expect(row("p1").locator(".zone.learnt .stand-in")).toHaveText("c");
  await expect(row("p3").locator(".zone.learnt .stand-in")).toHaveText("d");
  await expect(page.locator(".trace .flag.lit")).toHaveText(["13.0", "13.0"]);
  const region = (await page.locator(".region.learnt").boundingBox())!;
  const covered = await page.locator(".trace .event").evaluateAll((events, { x, y, width, height }) => {
    const isInside = (dot: Element) => {
      const box = dot.getBoundingClientRect();
      return box.x > x && box.right < x + width && box.y > y && box.bottom < y + height;
    };
    return events.filter((event) => [...event.querySelectorAll("ellipse")].every(isInside)).map((event) => event.textContent);
  }, region);
  expect(covered).toEqual(["c"]);

  await press(page, "ArrowRight");
  await expect(row("p3").locator(".zone.fresh")).toContainText("13.?");
  await press(page, "ArrowRight");
  await expect(said(page)).toContainText("fuse 5 zones into 2");
  const joint = "q1 [123|13.0,23.0,23.0|] [13|13.1,-,13.1|db]";
  await expectRows(page, [joint, "q0 [123|13.0,12.0,13.0|] [23|-,23.0,23.0|c]", joint]);
  await openLetters(page);
  await button(page, "Add b, which would be blocked").click();
  await expect(row("p1").locator(".zone.refused")).toHaveText("b");
});

test("zones are predicted, exported, and only counted where they are too dense", async ({ page }) => {
  await open(page, "#example=gossip&step=5&phase=expand&predict=1");
  await field(page, "How many zones are left?").fill("2");
  await page.getByLabel("The new state?").selectOption("000");
  await field(page, "The new pin’s number?").click();
  await enter(page, "1");
  await expect(said(page)).toContainText("The pin is 23.0");
  await fileMenu(page, "Export…");
  expect((await download(page, () => button(page, "This letter as SVG").click())).toString()).toContain(">23.?<");

  await open(page, "#example=philosophers&n=6&construction=general&step=3");
  await expect(region(page, "Stage")).toContainText("too dense to draw");
  await expect(page.locator("[data-process=p2] .zone")).toHaveText(/^\d zones$/);
});

test("one button gives a small automaton, which is stepped and exported", async ({ page }) => {
  await open(page, "#example=shuffle&word=aabc&tab=automaton");
  const card = region(page, "Synthesis");
  await button(card, "Synthesise").click();
  await expect(card.locator(".count > b")).toHaveText(["3", "3"]);
  await expect(card).toContainText("It comes from the general construction");
  await expect(card.getByRole("listitem").first()).toHaveText("Projectionswrong about a a b c");
  await button(card, "To the end").click();
  await expect(card).toContainText("After a a b it is in (2, 1), where c is blocked: p₁ in 2 and p₂ in 1 do not agree");
  await expect(card.locator(".key.blocks")).toHaveText(["a", "c"]);
  await button(card, "Add b").click();
  await button(card, "Add c").click();
  await expect(card).toContainText("After a a b b c it is in (0, 0): accepted.");
  await field(card, "Word").fill("aabbx");
  await expect(card.locator(".key")).toHaveCount(0);
  await field(card, "Word").fill("aabbc");
  await button(card, "Global graph").click();
  await expect(card.locator(".state.current")).toHaveText("0,0");

  for (const [format, start] of Object.entries({ SVG: "<svg", PNG: "\x89PNG", TikZ: "\\documentclass" })) {
    const file = await download(page, () => button(card, `Export the synthesised automaton as ${format}`).click());
    expect(file.toString("latin1").startsWith(start)).toBe(true);
  }
  await choose(page, "Construction", "General: zones");
  await expect(card).toContainText("Verified");
  await button(card, "Open in the editor").click();
  await expect(region(page, "Run as drawn")).toContainText("The two agree");
});

test("a DFA for which the options give no automaton is synthesised and compared all the same", async ({ page }) => {
  await open(page, "#example=gossip&construction=finite&tab=automaton");
  await button(page, "Synthesise").click();
  await expect(region(page, "Synthesis")).toContainText("Verified: it accepts exactly the DFA’s language");
  await button(region(page, "Synthesis"), "To the end").click();
  await expect(region(page, "Synthesis")).toContainText(/too many arrows to draw.*say₁” it is in .*: accepted/);
  await button(page, "Compare").click();
  const table = region(page, "Comparison");
  await expect(table.getByRole("row").last()).toHaveText("Generalonly the diamond property531 · 126 · 3164,476");
  await expect(table).toContainText("Only the general construction");

  await open(page, "#example=running&tab=automaton");
  await button(page, "Compare").click();
  await expect(table).toContainText("the general construction is the smaller, with 70 local states in all against 84");
  await open(page, "#example=servers&tab=automaton");
  await button(page, "Compare").click();
  await expect(table).toContainText("the paper’s construction (tree of bags) is the smaller");
});

test("shrinking is safe, unless only the language is to be kept", async ({ page }) => {
  await open(page, "#example=mutex&construction=general&tab=automaton");
  const card = region(page, "Shrinking");
  await button(card, "Shrink").click();
  await expect(card.locator(".count > b")).toHaveText(["2", "2", "3"]);
  await expect(card).not.toContainText("doomed");
  await button(card, "Keep only the language").click();
  await expect(card).toContainText("It lets doomed runs through");
  await button(card, "Run it here").click();
  await expect(card.getByRole("status").last()).toHaveText(/^After .* it is in \(.*\): rejected\.$/);
  await button(page, "Run").click();
  await expect(said(page)).toContainText("as a letter is blocked");
});

test("a search that meets its budget offers what does finish, and random runs", async ({ page }) => {
  await open(page, "#example=philosophers&n=3&tab=automaton");
  await choose(page, "Budget", "up to 100,000 states");
  const card = region(page, "What would finish");
  await expect(card).toContainText("23,716 global states, and the DFA’s whole language");
  await button(card, "Try random runs").click();
  await expect(card).toContainText(/2,000 random runs.*That is no proof/);
  await button(card, "General").click();
  await expect(region(page, "The whole automaton").locator(".count > b").first()).toHaveText("23,716");
  await expect(card).toHaveCount(0);

  await open(page, "#example=buffer&k=3&tab=automaton");
  await expect(region(page, "The whole automaton")).toContainText("A run can get stuck: after “make put get use” every letter");
});

test("a family is plotted against n, and saved as CSV", async ({ page }) => {
  await open(page, "#example=two-of&n=3&tab=automaton");
  await choose(page, "Budget", "up to 10,000 states");
  await button(page, "With n").click();
  const table = (await download(page, () => button(page, "Save as CSV").click())).toString().split("\r\n");
  expect(table[0]).toBe("n,k,standard_local,standard_global,eager_local,eager_global,general_local,general_global,log10_bound");
  expect(table[4]).toMatch(/^5,3,\d+,\d+,\d+,\d+,2,32,/);
});
