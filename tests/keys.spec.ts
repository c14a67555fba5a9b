// Keyboards of all kinds.
import type { Page } from "@playwright/test";
import { button, expect, field, fileMenu, open, press, region, state, states, test } from "./page.js";

/** Sends a key as a layout or an input method would, which Playwright's own keyboard cannot. */
async function key(page: Page, key: string, code: string, more: { modifiers?: number; windowsVirtualKeyCode?: number } = {}) {
  const device = await page.context().newCDPSession(page);
  for (const type of ["rawKeyDown", "keyUp"] as const) await device.send("Input.dispatchKeyEvent", { type, key, code, ...more });
}

const CONTROL = { modifiers: 2 };
const COMPOSING = { windowsVirtualKeyCode: 229 };

for (const [layout, n, z, p] of [["Caps Lock", "N", "Z", "P"], ["a Russian layout", "т", "я", "з"]]) {
  test(`shortcuts work with ${layout}`, async ({ page }) => {
    await open(page);
    await page.locator(".canvas > svg").focus();
    await key(page, n, "KeyN");
    await expect(states(page)).toHaveCount(5);
    await key(page, z, "KeyZ", CONTROL);
    await expect(states(page)).toHaveCount(4);
    await key(page, p, "KeyP");
    await expect(button(page, "Leave the presentation")).toBeVisible();
  });
}

test("the Escape and Enter of an input method leave the field open", async ({ page }) => {
  await open(page);
  await state(page, "q1").dblclick({ force: true });
  for (const name of ["State name", "Word"]) {
    await field(page, name).click();
    for (const each of ["Escape", "Enter"]) await key(page, each, each, COMPOSING);
    await page.keyboard.insertText("状");
    await expect(field(page, name)).toBeFocused();
    await expect(field(page, name)).toHaveValue(/状/);
    await press(page, "Escape");
    await expect(page.locator("input:focus")).toHaveCount(0);
  }
});

test("a character typed in a list picks from it, and is no shortcut", async ({ page }) => {
  await open(page, "#example=running&step=14&predict=1");
  await press(page, "ArrowRight");
  await expect(page.getByLabel("Who is ahead?")).toBeFocused();
  await press(page, "p");
  await expect(page.getByLabel("Who is ahead?")).toHaveValue("p₁");
  await expect(region(page, "Checks")).toBeVisible();
});

test("no field is corrected or capitalised, and a slip outside a dialog keeps what was typed", async ({ page }) => {
  await open(page, "#example=running&tab=automaton");
  await button(page, "Table").click();
  await fileMenu(page, "Title and notes…");
  await expect(page.locator(":is(input:not([type]), textarea):not([autocorrect=off][autocapitalize=off])")).toHaveCount(0);
  await field(page, "Title").fill("Week 3");
  await page.mouse.click(5, 5);
  await press(page, "Escape");
  await fileMenu(page, "Title and notes…");
  await field(page, "Title").fill("Week 4");
  await page.mouse.click(5, 5);
  await button(page, "Save").click();
  await expect(page).toHaveTitle("Week 4 · Foata");
});
