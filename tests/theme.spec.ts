import { button, expect, open, test } from "./page.js";

const GROUNDS = { light: "rgb(242, 243, 246)", dark: "rgb(16, 19, 25)" };

for (const [system, other] of [["light", "dark"], ["dark", "light"]] as const) {
  test(`the page follows a ${system} system until the switch overrules it`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: system });
    await open(page);
    for (const theme of [system, other, system]) {
      await expect(page.locator("body")).toHaveCSS("background-color", GROUNDS[theme]);
      await expect(page.locator("html")).toHaveCSS("color-scheme", theme);
      await button(page, "Switch between light and dark").click();
    }
  });
}
