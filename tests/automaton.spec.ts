import { button, choose, download, enter, expect, expectRows, field, open, press, region, test } from "./page.js";

test("the automaton is explored, searched and verified, and a state loads its word", async ({ page }) => {
  await open(page, "#example=running&tab=automaton");
  await expect(region(page, "The whole automaton").locator(".count > b")).toHaveText(["274", "420", "118", "73", "82"]);
  await button(page, "Verify").click();
  await expect(region(page, "Verification")).toContainText("Verified: it accepts exactly the DFA’s language");
  await choose(page, "Letter", "of d");
  await field(page, "Search the transitions").fill("q0,0,{}");
  await expect(region(page, "Transitions").getByRole("row")).toHaveCount(2);
  const exported = await download(page, () => button(page, "Export the whole automaton as JSON").click());
  expect(JSON.parse(exported.toString()).processes.p2).toHaveLength(73);
  await field(page, "Search the local states").fill("q3, 7, {b}{a}{b}{c,d}{b}");
  await expect(region(page, "Local states")).toContainText("1–1 of 1");
  await button(page, "q₃, 7, {b}{a}{b}{c,d}{b}").click();
  await expect(page.locator("[data-process=p1]")).toHaveAttribute("data-local-state", "q3, 7, {b}{a}{b}{c,d}{b}");
});

test("a small global graph is drawn, and the plot has the paper's counts", async ({ page }) => {
  await open(page, "#example=parity&k=2&cut=eager&tab=automaton");
  await choose(page, "Budget", "up to 10,000 states");
  await button(page, "Plot").click();
  await expect(region(page, "Growth").getByRole("row", { name: "1 3 3 4", exact: true })).toBeVisible();
  await expect(region(page, "Growth").getByRole("row", { name: "2 15 9 216" })).toBeVisible();
  await expect(region(page, "Growth").getByRole("row", { name: "5 over budget 51" })).toBeVisible();
  await region(page, "Global graph").locator(".state").nth(1).hover();
  await expect(region(page, "Global graph").locator(".contents")).toHaveText("State 1p₁ 0, 0, {a}p₂ 0, 0, {}");
  await expect(region(page, "Global graph").locator(".state")).toHaveCount(19);
  await region(page, "Global graph").locator(".state").nth(1).click();
  await expectRows(page, ["0, 0, {a}", "0, 0, {}"]);
});

test("the shrunk automaton is drawn and stepped through", async ({ page }) => {
  await open(page, "#example=shuffle&word=abc&tab=automaton");
  await button(page, "Shrink").click();
  const card = region(page, "Shrinking");
  await expect(card.locator(".count > b")).toHaveText(["3", "3"]);
  await expect(card).toContainText("Verified");
  await expect(card.locator("text", { hasText: "c¹" })).toHaveCount(2);
  await button(card, "Next letter").click();
  await expect(card.locator(".state.current")).toHaveText(["1", "0"]);
  await press(page, "End");
  await expect(card).toContainText("After a b c it is in (0, 0): accepted.");
});

test("a huge exploration is cancelled, and the page carries on", async ({ page }) => {
  await open(page, "#example=philosophers&n=7");
  await button(page, "Automaton").click();
  await choose(page, "Budget", "up to 5,000,000 states");
  const card = region(page, "The whole automaton");
  await expect(card).toContainText(/\d,\d{3} global states/);
  await button(card, "Cancel").click();
  await expect(button(card, "Explore")).toBeVisible();
  await choose(page, "Budget", "up to 10,000 states");
  await button(page, "Verify").click();
  await expect(region(page, "Verification")).toContainText(/Stopped at 10,0\d\d states.*proves nothing/);
  await choose(page, "Fairness bound k", "k = 1");
  await expect(card.locator(".count > b").first()).toHaveText("1");
});

test("a broken automaton fails verification", async ({ page }) => {
  await open(page, "#example=shuffle&modulus=2&tab=automaton");
  await button(page, "Verify").click();
  await expect(region(page, "Verification")).toContainText("Not equivalent: it accepts a a, which is outside");
});

test("test words are kept and rechecked after each edit", async ({ page }) => {
  await open(page, "#example=running&tab=automaton");
  await field(page, "A word to accept").click();
  await enter(page, "aba");
  await field(page, "A word to reject").click();
  await enter(page, "ab");
  await expect(region(page, "Checks")).toContainText("2 test wordseach gets its verdict");
  await button(page, "Table").click();
  await field(page, "q0 is accepting").check();
  await page.reload();
  await expect(region(page, "Test words")).toContainText("abaccepted, wrongly");
});
