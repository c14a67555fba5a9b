// Long names and labels can be read, and fields are large enough for a phone.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { button, choose, expect, fileMenu, linkTo, open, pick, press, redrawn, region, small, test } from "./page.js";

const sample = (name: string) => readFileSync(`crates/formats/tests/drawings/${name}`, "utf8");

/** The parts of the stage's names that are shown in full. */
function whole(page: Page, selector: string) {
  const parts = region(page, "Stage").locator(`.row ${selector} > span`);
  return parts.evaluateAll((all) => all.filter((part) => part.scrollWidth <= part.clientWidth).map((part) => part.textContent).join(""));
}

test("long names are shown in full where the row has room, and by their ends where it has not", async ({ page }) => {
  await open(page, linkTo(JSON.parse(sample("long-names.json"))));
  await expect.poll(() => whole(page, ".field:nth-child(2) .box")).toBe("waiting_for_reply");
  expect(await whole(page, ".name")).toBe("sender_side");
  await page.setViewportSize({ width: 360, height: 740 });
  await expect.poll(() => whole(page, ".field:nth-child(2) .box")).toBe("reply");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test("a long label is drawn in lines, one above the other", async ({ page }) => {
  await open(page);
  await pick(page, "long-label.dot", sample("long-label.dot"));
  const lines = page.locator('.canvas .arrow[aria-label$="from idle to idle"] text');
  await expect(lines).toHaveCount(5);
  const tops = await lines.evaluateAll((all) => all.map((line) => line.getBoundingClientRect().top));
  for (let row = 1; row < tops.length; row++) expect(tops[row] - tops[row - 1]).toBeGreaterThan(12);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });

  test("no field is so small that iOS would zoom in on it", async ({ page }) => {
    await open(page);
    await button(page, "Table").click();
    await choose(page, "View of the processes", "Bags");
    await fileMenu(page, "Share, QR code, embed…");
    await expect(page.locator("dialog textarea").first()).toBeVisible();
    const fields = page.locator("input:not([type]), select, textarea");
    const sizes = await fields.evaluateAll((all) => all.map((field) => getComputedStyle(field).fontSize));
    expect(new Set(sizes)).toEqual(new Set(["16px"]));
  });

  test("the explanation's heading waits at the foot of the screen, and leads to it", async ({ page }) => {
    await open(page);
    await page.locator(".transport .next").tap();
    const heading = region(page, "Explanation").getByRole("heading");
    await expect(heading).toContainText("meet on a");
    await expect(heading).not.toBeInViewport();
    await expect(page.locator(".headline")).toHaveAttribute("data-words", await heading.innerText());
    await expect(page.locator(".headline")).toBeInViewport({ ratio: 0.9 });
    await page.locator(".headline").tap();
    await expect(region(page, "Explanation")).toBeInViewport({ ratio: 0.99 });
  });

  test("the stage stays where it is while the explanation under it changes height", async ({ page }) => {
    await open(page, "#example=running");
    await button(page, "show how").evaluate((link) => link.scrollIntoView({ block: "center" }));
    const before = await region(page, "Explanation").boundingBox();
    await button(page, "show how").tap();
    await redrawn(page);
    const after = await region(page, "Explanation").boundingBox();
    expect(after!.height).not.toBe(before!.height);
    expect(after!.y).toBe(before!.y);
  });

  test("a letter can be added without scrolling a wide grid", async ({ page }) => {
    await open(page, "#example=mutex");
    await region(page, "Processes").scrollIntoViewIfNeeded();
    await expect(button(page, "Add a letter")).toBeInViewport({ ratio: 0.99 });
  });
});

test("the trace counts the steps that have scrolled away, and starts with a whole one", async ({ page }) => {
  await open(page, "#example=running&word=(ab)^50&step=100");
  const track = (await page.locator(".trace svg.track").boundingBox())!;
  const lefts = await page.locator(".trace .event").evaluateAll((all) => all.map((event) => event.getBoundingClientRect().left));
  const inSight = lefts.filter((left) => left >= track.x).length;
  await expect(page.locator(".trace .scrolled")).toHaveText(`+${100 - inSight}`);
});

test("a fault is presented on its drawing", async ({ page }) => {
  await open(page, linkTo(small(["s a x", "x b t"])));
  await press(page, "p");
  await expect(page.locator(".show .obstacles")).toContainText("The diamond property fails");
  await expect(page.locator(".show .canvas")).toBeInViewport({ ratio: 0.99 });
});
