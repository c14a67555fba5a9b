// Whatever is pressed is still under the pointer when that is let go, and after the click.
import type { Locator, Page } from "@playwright/test";
import { button, centre, choose, expect, field, open, redrawn, region, test } from "./page.js";

const SCREENS = [
  "#example=running",
  "#example=servers&show=bags",
  "#example=office&construction=infinite&show=bags",
  "#example=philosophers&n=6",
  "#example=philosophers&n=6&show=independence",
  "#example=mutex&tab=parts",
  "#example=two-locks&step=8",
  "#example=parity&k=2&tab=automaton",
  "#lesson=traces&page=3",
  "#lesson=fairness&page=2",
  "#lesson=bags&page=2",
  "#lesson=parts&page=lock",
];

/** Presses each control without clicking it, with every list scrolled to its end. */
function movedByTheirPress(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const controls = [...document.querySelectorAll(".card :is(button, select, input)")];
    const moved = controls.filter((control) => {
      const card = control.closest(".card")!;
      for (const list of card.querySelectorAll(".scroller")) list.scrollTop = list.scrollHeight;
      const before = control.getBoundingClientRect();
      const underPointer = () => document.elementFromPoint(before.x + before.width / 2, before.y + before.height / 2);
      const pressed = underPointer();
      control.dispatchEvent(new PointerEvent("pointerdown", { pointerType: "mouse", bubbles: true }));
      const after = control.getBoundingClientRect();
      const isCovered = control.contains(pressed) && underPointer() !== pressed;
      card.dispatchEvent(new PointerEvent("pointerleave"));
      return isCovered || Math.hypot(after.x - before.x, after.y - before.y) >= 1;
    });
    return moved.map((control) => control.ariaLabel ?? control.textContent);
  });
}

for (const viewport of [{ width: 1024, height: 600 }, { width: 1366, height: 768 }, { width: 1920, height: 1080 }]) {
  test(`at ${viewport.width}×${viewport.height} no control moves between the press and the release`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ reducedMotion: "reduce" });
    for (const link of SCREENS) {
      await page.goto("about:blank");
      await open(page, link);
      await redrawn(page);
      expect.soft(await movedByTheirPress(page), link).toEqual([]);
    }
  });
}

test("nothing that is clicked moves from under the pointer", async ({ page }) => {
  const staysPut = async (target: Locator) => {
    const before = await centre(target);
    await page.mouse.click(before.x, before.y);
    await redrawn(page);
    const after = await centre(target);
    expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1);
  };
  await open(page, "#example=servers");
  await staysPut(button(page, "Add a process"));
  await staysPut(button(page, "Edit the word"));
  await open(page, "#example=mutex&tab=parts");
  await staysPut(button(page, /^Add acq₁/));
  await staysPut(field(page, "p1 takes part in acq1"));
  await staysPut(field(page, "lock takes part in acq1"));
});

test("the lists of an experiment stay put while its explanation changes", async ({ page }) => {
  await open(page, "#example=tight-cut&keep=4&step=7&phase=synchronise");
  const before = await centre(field(page, "Letters kept"));
  await choose(page, "Letters kept", "keep 5");
  await expect(region(page, "Explanation")).not.toContainText("Here the run goes wrong");
  expect(await centre(field(page, "Letters kept"))).toEqual(before);
});

test("a row that a click adds to the grid is in sight at once", async ({ page }) => {
  await open(page, "#example=running");
  await button(page, "Add a process").click();
  await expect(field(page, "p4 takes part in a")).toBeInViewport({ ratio: 0.9 });
  expect(await region(page, "Processes").locator(".scroller").evaluate((grid) => grid.scrollTop)).toBe(0);
  for (let click = 0; click < 3; click++) await button(page, "Add a process").click();
  await expect(field(page, "p7 takes part in a")).toBeInViewport({ ratio: 0.9 });
});
