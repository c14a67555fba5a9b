import { button, choose, expect, expectRows, field, open, openLetters, openOptions, press, redrawn, region, said, test } from "./page.js";

const WORD = "abcdbdcbabdcbab";

test("the page opens on the running example, ready to step", async ({ page }) => {
  await open(page);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expectRows(page, ["q0, 0, {}", "q0, 0, {}", "q0, 0, {}"]);
  await press(page, "ArrowRight", "PageDown");
  await expectRows(page, ["q0, 0, {a}", "q0, 0, {a}", "q0, 0, {}"]);
  await expect(page.getByRole("img", { name: "p1: q0, 0, {a}", exact: true })).toBeVisible();
  await press(page, "PageUp");
  await expect(button(page, "1 Synchronise")).toHaveAttribute("aria-pressed", "true");
});

test("the paper's run of the infinite automaton", async ({ page }) => {
  await open(page, `#example=running&word=${WORD}&construction=infinite`);
  const [ab, abc, four] = ["{a}{b}", "{a}{b}{c}", "{a}{b}{c,d}{b}"];
  for (const column of [
    ["{a}", "{a}", "{}"],
    [ab, "{a}", ab],
    [ab, abc, abc],
    [`${ab}{d}`, abc, abc],
    [four, abc, four],
    [`${four}{d}`, abc, four],
    [`${four}{d}`, `${four}{c}`, `${four}{c}`],
    [`${four}{c,d}{b}`, `${four}{c}`, `${four}{c,d}{b}`],
  ]) {
    await press(page, "ArrowRight", "ArrowRight", "ArrowRight");
    await expectRows(page, column);
  }
});

test("the paper's configurations with counters", async ({ page }) => {
  await open(page, `#example=running&word=${WORD}&step=8&construction=counter`);
  const [two, twoA] = ["q0, 2, {c,d}{b}{c,d}{b}", "q0, 2, {c,d}{b}{c,d}{b}{a}"];
  const [four, seven] = ["q3, 4, {b}{c,d}{b}{a}{b}", "q3, 7, {b}{a}{b}{c,d}{b}"];
  const [zero, zeroB, one] = ["q0, 0, {a}{b}{c,d}{b}{a}", "q0, 0, {a}{b}{c,d}{b}{a}{b}", "q3, 1, {b}{c,d}{b}{a}{b}"];
  const after = async (phases: number, rows: string[]) => {
    await press(page, ...Array<string>(phases).fill("ArrowRight"));
    await expectRows(page, rows);
  };
  await after(0, [two, "q0, 0, {a}{b}{c,d}{b}{c}", two]);
  await after(1, [two, two, two]);
  await after(1, [twoA, twoA, two]);
  await after(1, [twoA, twoA, two]);
  await expect(said(page)).toContainText("Without its first step {c,d} the suffix would hold 5 letters");
  await after(3, [four, twoA, four]);
  await openOptions(page);
  await choose(page, "Construction", "Finite: modulo 8");
  await page.locator("h1").click();
  await after(9, [seven, "q0, 5, {c,d}{b}{a}{b}{c}", seven]);
  await after(3, [zero, zero, seven]);
  await after(1, [zero, zero, zero]);
  await expect(said(page)).toContainText("0 + 6 = 6 for p₁ and 7 + 6 ≡ 5 for p₃");
  await expect(page.getByRole("img", { name: "The view lengths modulo 8: p₁ at 6, p₃ at 5" })).toBeVisible();
  await expect(page.locator("[data-process=p3] .step.gone")).toHaveText("b");
  await expect(page.locator("[data-process=p3] .step.new")).toHaveText("a");
  await after(1, [zeroB, zero, zeroB]);
  await after(1, [one, zero, one]);
  await expect(page.locator(".canvas .arrow.lit")).toHaveText("a");
});

test("each step stands above its place in the trace, however far the run has scrolled", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "#example=running&word=(abcdb)^20000&step=99999&phase=expand");
  const step = (await page.locator("[data-process=p1] .step.new").boundingBox())!;
  const event = (await page.locator(".event.lit ellipse").first().boundingBox())!;
  expect(Math.abs(step.x + step.width / 2 - event.x - event.width / 2)).toBeLessThan(1.5);
  await expect(page.locator("[data-process=p1] .step.new")).toBeInViewport();
  expect(await page.locator("*").count()).toBeLessThan(900);
});

test("a word is typed, clicked together or drawn at random, and played", async ({ page }) => {
  await open(page, "#example=running&word=");
  await openLetters(page);
  await button(page, "Add a").click();
  await expect(button(page, "Add a, which would be blocked")).toBeVisible();
  await button(page, "Add b").click();
  await expect(field(page, "Word")).toHaveValue("ab");
  await field(page, "Word").fill("abx");
  await expect(page.getByRole("alert")).toContainText("“x” is not a letter");
  await button(page, "Random").click();
  await expect(field(page, "Word")).toHaveValue(/^[abcd]{20}$/);
  await field(page, "Word").fill("{c,d} b a");
  await openOptions(page);
  await choose(page, "Speed", "12×");
  await page.locator("h1").click();
  await press(page, "Space");
  await expect(said(page)).toContainText("The word is accepted, in q₃ · the DFA accepts in q₃");
  await button(page, "show how").click();
  await expectRows(page, Array(3).fill("q0, 0, {c,d}{b}{a}"));
});

test("a blocked letter says who refuses, and an unnoticed death is said", async ({ page }) => {
  await open(page, "#example=running&word=abcc&step=4");
  await expect(said(page)).toContainText("p₂ and p₃ refuse c.");
  await expect(said(page)).toContainText("is in q₁, where no arrow with c");
  await open(page, "#example=two-of&word=a1+a2+a3&step=3");
  await expect(said(page)).toContainText("The DFA died at letter 3 (a₃), but no process knows yet");
});

test("the trace shows views, as lanes or a Hasse diagram, and the history has every state", async ({ page }) => {
  await open(page, "#example=running&word=abcdbdcb&step=8");
  await page.locator("[data-process=p2]").hover();
  await expect(page.locator(".event.unseen-event")).toHaveText(["d", "b"]);
  await choose(page, "Diagram", "Hasse diagram");
  await expect(page.locator(".hasse .shaft")).toHaveCount(9);
  await choose(page, "Diagram", "History");
  await expect(region(page, "Stage").getByRole("row").nth(2)).toContainText("q₀, 0, {a}{b}{c,d}{b}{c}");
});

test("a letter refused for fairness shows who would starve", async ({ page }) => {
  await open(page, "#example=parity&word=caaa&step=4&k=3");
  await expect(said(page)).toContainText("p₂ would sit out a a a");
  await expect(page.locator(".event.starving")).toHaveCount(3);
  await press(page, "ArrowUp");
  await expect(page.locator("[data-process=p2] .wait")).toHaveText("2/2");
});

test("the eager cut shows who knows each step, beside the standard cut", async ({ page }) => {
  await open(page, "#example=running&word=abc&step=2&cut=eager");
  await expectRows(page, ["q3, 1, {b}", "q0, 0, {a}", "q3, 1, {b}"]);
  await expect(page.locator("[data-process=p1] .knowers")).toHaveText(["all know", "p₁ p₃"]);
  await openOptions(page);
  await button(page, "Compare cuts").click();
  await expect(page.getByRole("img", { name: "p1 under the standard cut: q0, 0, {a}{b}" })).toBeVisible();
});

test("two bags meet in a diamond, and the verdict climbs the tree", async ({ page }) => {
  await open(page, "#example=servers&word=think1+ask1+think2+ask2+gossip+think2&step=5&phase=synchronise");
  await expect(page.getByRole("img", { name: "Diam of q₀₀, q₀₂ and q₂₀ is q₂₂" })).toBeVisible();
  await press(page, "End", "v");
  await expect(said(page)).toContainText("The bag of s₂ reads think₂, which s₂ had not seen, and is in q₂₃.");
});

const EXAMPLES = 20;

for (let index = 0; index < EXAMPLES; index++) {
  test(`example ${index + 1} of the gallery opens and steps to its end`, async ({ page }) => {
    await open(page);
    await button(page, /examples and projects$/).click();
    const tiles = page.locator(".gallery .tile");
    await expect(tiles).toHaveCount(EXAMPLES);
    await tiles.nth(index).click();
    // One with parts opens on those.
    await button(page, "Run").click();
    await expect(said(page)).toContainText("Nothing has happened yet");
    await redrawn(page);
    const letters = await page.locator(".chip").count();
    for (let phase = 0; phase < 3 * letters; phase++) await press(page, "ArrowRight");
    await expect(said(page)).toContainText("The word is");
    await expect(page.locator(".chip").last()).toHaveAttribute("aria-pressed", "true");
  });
}

test("the philosophers' table follows the run, up to ten of them", async ({ page }) => {
  await open(page, "#example=philosophers&n=10&step=10");
  await expect(region(page, "Specification")).toContainText("Chopsticks on the table: 0 of 10. Eating: p₀, p₂, p₄, p₆ and p₈.");
  await button(page, "Table").click();
  await expect(region(page, "Specification")).toContainText("one of 59,049 states");
  await open(page, "#example=philosophers-eating&step=99");
  await expect(said(page)).toContainText("This is a deadlock: the run can go no further");
});

test("the stage goes back to processes that act after a long rest", async ({ page }) => {
  await open(page, "#example=servers&word=(think1 ask1)^20 think2 think1&step=41&phase=expand");
  await expect(page.locator(".step.new").first()).toHaveText("think₂");
  await expect(page.locator(".step.new").first()).toBeInViewport({ ratio: 1 });
  await press(page, "ArrowRight", "ArrowRight", "ArrowRight");
  await expect(page.locator(".step.new").first()).toHaveText("think₁");
  await expect(page.locator(".step.new").first()).toBeInViewport({ ratio: 1 });
});

test("a long run shows its progress, is cancelled, and gives way to another word", async ({ page }) => {
  await open(page, "#example=two-of&n=128&k=256&cut=standard&keep=510&word=(a1+a2+c)^33333&step=2");
  await expect(region(page, "What the run needs")).toContainText(/Running the word: [\d,]+ of 99,999 letters/);
  await button(page, "Cancel").click();
  await expect(button(page, "Carry on")).toBeVisible();
  await field(page, "Word").fill("a1 a128");
  const last = page.locator("[data-process=p128]");
  await expect(last).toHaveAttribute("data-local-state", "s0, 0, {a128}");
  await last.scrollIntoViewIfNeeded();
  await expect(last.locator(".step")).toHaveText("a₁₂₈");
});

test("a large grid and a wide table are shown a page at a time", async ({ page }) => {
  await open(page, "#example=two-of&n=128");
  await button(region(page, "Processes"), "Later processes").click();
  await expect(field(page, "p11 takes part in a11")).toBeChecked();
  await button(page, "Table").click();
  await button(region(page, "Specification"), "Later letters").click();
  await expect(field(page, "From s0 on a27")).toHaveValue("s27");
});
