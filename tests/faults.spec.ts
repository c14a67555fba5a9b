import {
  arrows, button, choose, expect, expectRows, field, linkTo, open, openOptions, press, region, said, small, state, states, test,
} from "./page.js";
import type { Page } from "@playwright/test";

const needs = (page: Page) => region(page, "What the run needs");

test("a square with one arrow missing is shown, explained and closed", async ({ page }) => {
  await open(page, linkTo(small(["s a x", "s b y", "x b t"])));
  await expect(needs(page)).toContainText("a b is accepted and the equivalent b a is not");
  await expect(page.locator(".arrow.other")).toHaveCount(2);
  await expect(page.locator(".arrow.bad")).toHaveCount(1);
  await button(page, "Close the square: add a from y to t").click();
  await expect(region(page, "Checks")).toContainText("2-fair");
  await expect(page.locator(".arrow.other, .arrow.bad")).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(needs(page)).toContainText("The diamond property fails");
});

test("a trace-closed language with a broken diamond is minimised", async ({ page }) => {
  await open(page, linkTo(small(["s a x", "s b y", "x b t", "y a u"], ["t", "u"])));
  await expect(needs(page)).toContainText("trace-closed all the same");
  await button(page, "Minimise").click();
  await expect(states(page)).toHaveCount(4);
  await expect(said(page)).toBeVisible();
});

test("two arrows with one letter, and ε-arrows, are determinised", async ({ page }) => {
  await open(page, linkTo(small(["s c s", "s c t", "t  s"])));
  await expect(needs(page)).toContainText("Two arrows leave s with the letter c: to s and to t.");
  await expect(needs(page)).toContainText("The arrow from t to s is an ε-arrow");
  await button(page, "Determinise").first().click();
  await expect(state(page, "s,t")).toBeVisible();
  expect(await arrows(page)).toEqual(["s c s,t", "s,t c s,t"]);
});

test("a missing initial state is asked for, and useless states are dimmed and trimmed", async ({ page }) => {
  await open(page, linkTo({ ...small(["s c t", "s a sink"]), initial: null }));
  await expect(needs(page)).toContainText("There is no initial state");
  await choose(page, "Initial state", "s");
  await expect(page.locator(".state.useless")).toHaveText("sink");
  await button(page, "Trim").click();
  expect(await arrows(page)).toEqual(["s c t"]);
});

test("an unfair DFA shows its loop and offers each way on", async ({ page }) => {
  await open(page, "#example=parity&k=least&word=");
  await expect(needs(page)).toContainText("the loop b b at 0 starves p₁");
  await expect(page.locator(".arrow.bad")).toHaveCount(2);
  await button(page, "Load the loop as the word").click();
  await expectRows(page, ["{}", "{b}{b}{b}{b}{b}{b}"]);
  await openOptions(page);
  await choose(page, "Construction", "Finite: modulo 2k");
  await field(page, "k").fill("2");
  await button(page, "Keep only its k-fair runs").click();
  await expect(said(page)).toContainText("p₁ would sit out b b");
  await choose(page, "Fairness bound k", "no k");
  await button(page, "Suggest bags").click();
  await expect(region(page, "Checks")).toContainText("Fair bags");
});

test("a fair DFA shows why k is not less", async ({ page }) => {
  await open(page);
  await expect(region(page, "Checks")).toContainText("not 3: p₂ sits out d b d from q₁");
  await button(page, "show").click();
  await expect(page.locator(".arrow.other")).toHaveCount(3);
  await button(page, "run it").click();
  await expect(field(page, "Word")).toHaveValue("cdbd");
  await press(page, "Home");
  await expect(page.locator(".arrow.other")).toHaveCount(0);
});

test("a faulty grouping names its letter, its cycle or its loop", async ({ page }) => {
  await open(page, "#example=servers");
  await choose(page, "View of the processes", "Bags");
  await choose(page, "Bag of c1", "outer");
  await expect(needs(page)).toContainText("s₁ is an inner process, but shares the letter “gossip” with s₂");
  await button(page, "Undo").click();
  for (const name of ["s₂", "s₁"]) await page.locator(".communication .node", { hasText: name }).click();
  await expect(needs(page)).toContainText("s₂ is an inner process");
  await choose(page, "Bag of c2", "with s₁");
  await expect(needs(page)).toContainText(/The bag of s₁ is not fair: the loop .* starves/);
  await open(page, "#example=running&construction=bags&show=bags");
  await button(page, "Use these").click();
  await expect(needs(page)).toContainText("form a cycle: p₁ meets p₂ on a, p₂ meets p₃ on c and p₃ meets p₁ on b");
});
