import { button, choose, expect, field, linkTo, open, region, said, small, test } from "./page.js";

test("the first screen says what it is for and what to press, among few controls", async ({ page }) => {
  await open(page);
  const purpose = region(page, "What this is");
  await expect(purpose).toContainText("Press Next");
  expect((await purpose.boundingBox())!.y).toBeLessThan(60);
  await expect(page.locator(".primary")).toHaveText(["Next"]);
  // The word's letters, the grid's cells and the defined terms are content more than controls.
  const controls = page.locator(":is(button, select, input):visible:not(.chip, .term, .grid *, .zoom *)");
  expect(await controls.count()).toBeLessThanOrEqual(36);
  await button(page, "Hide this").click();
  await expect(purpose).toHaveCount(0);
  await page.goto("about:blank");
  await open(page, "#example=running");
  await expect(purpose).toHaveCount(0);
});

test("the trace shows a joint view, its words, its least k and the brackets", async ({ page }) => {
  await open(page, "#example=running&word=abcdbdcb&step=4");
  const about = page.getByRole("group", { name: "About the trace" });
  await choose(page, "Look at", "Views");
  await expect(about).toContainText("The view of p₁ is {a}{b}{d}. It has not heard of c.");
  await expect(page.locator(".event.unseen-event")).toHaveText(["c"]);
  await button(about, "p₂").click();
  await expect(about).toContainText("The joint view of p₁ and p₂ is {a}{b}{c,d}. That is the whole trace.");

  await choose(page, "Look at", "Linearisations");
  await expect(about).toContainText("2 linearisations");
  await button(about, "a b d c").click();
  await expect(field(page, "Word")).toHaveValue("abdcbdcb");

  await button(page, "Go to the end").click();
  await choose(page, "Look at", "Who sits out");
  await expect(about).toContainText("At worst p₂ sits out d b d: 3 letters in a row. The least k of this trace is 4.");
  await expect(page.locator(".event.sat-out")).toHaveText(["d", "b", "d"]);
  await button(about, "Order the word so").click();
  await expect(field(page, "Word")).toHaveValue("abcdbdcb");

  await choose(page, "Look at", "Why 2k − 2");
  const left = async (selector: string) => (await page.locator(`[data-process=p1] ${selector}`).first().boundingBox())!.x;
  await expect.poll(async () => Math.abs((await left(".bracket.gaps")) - (await left(".step:not(.gone)")))).toBeLessThan(3);
  await expect(page).toHaveURL(/show=brackets$/);
});

test("what is said of the trace, and lit on the DFA, is true of the moment", async ({ page }) => {
  const lit = page.getByRole("list", { name: "What is lit" });
  await open(page, "#example=running&step=2");
  await expect(region(page, "Stage")).toContainText("which p₁ and p₃ hold for now");
  await open(page, "#example=running&step=4&phase=expand");
  await expect(region(page, "Stage")).toContainText("which no process holds");
  await expect(lit.getByRole("listitem")).toHaveText(["on all letters so far: q₃", "on the view alone: q₂"]);
  await expect(page.locator(".state.viewed")).toHaveAttribute("data-name", "q2");
  await open(page, "#example=two-of&step=12");
  await expect(lit).toContainText("it died at letter 12");
  await expect(page.locator(".state:is(.current, .stored)")).toHaveCount(0);
});

test("a letter that lowered bounds refuse is not blamed on the DFA or on the view", async ({ page }) => {
  await open(page, "#example=tight-cut&keep=4&step=7&phase=expand");
  const narration = page.locator(".narration");
  await expect(narration).toContainText("the DFA accepts in s₁₀");
  await expect(narration).not.toContainText("died already");
  const lit = page.getByRole("list", { name: "What is lit" });
  await expect(lit.getByRole("listitem")).toHaveText(["on all letters so far: s₉"]);
});

test("Predict says why the diagram is missing, whichever was chosen", async ({ page }) => {
  for (const diagram of ["hasse", "history"]) {
    await open(page, `#example=running&step=5&predict=1&show=${diagram}`);
    await expect(region(page, "Stage")).toContainText("hidden until you answer");
  }
});

test("a drawing without an accepting state is asked for one, and gets no ticks", async ({ page }) => {
  await open(page, linkTo(small(["s a x", "x c s"], [])));
  await expect(region(page, "Checks").getByRole("listitem")).toHaveText([/No accepting state/]);
  await button(page, "Automaton").click();
  await expect(region(page, "Synthesis")).toContainText("The DFA accepts no word");
  await button(page, "Run").click();
  await choose(page, "Accepting state", "s");
  await expect(region(page, "Checks")).toContainText("2-fair");
});

test("a square whose sides part is offered a new target before the letters are made dependent", async ({ page }) => {
  await open(page, linkTo(small(["s a x", "x b t", "s b y", "y a u", "u c t"])));
  await expect(region(page, "What the run needs").getByRole("button")).toHaveText([/^Close the square: send/, /^Make them dependent/]);
  await button(page, /^Close the square/).click();
  await expect(region(page, "Stage")).toBeVisible();
});

test("the philosophers' states say who holds what, until their drawing is on show", async ({ page }) => {
  await open(page, "#example=philosophers&n=3&word=takeL0+takeR0+takeL2&step=3");
  await expect(said(page)).toContainText("accepted, in ETL");
  await button(page, "Table").click();
  await expect(said(page)).toContainText("accepted, in s");
});
