// Random clicks, drags and keys, on fixed seeds. FOATA_CASES multiplies their number.
import { expect, open, test } from "./page.js";

const LINKS = ["#example=running&word=&predict=1", "#example=servers&step=6", "#example=parity&k=2&tab=automaton", "#lesson=traces&page=3", "#example=figure-one&tab=parts", "#example=two-locks&step=8", "#example=gossip&step=5"];
const KEYS = "ArrowRight ArrowRight ArrowLeft ArrowDown End Home Escape Escape Enter Tab Delete Space Control+z Control+z Control+y Control+a Control+x Control+v n c l a i m v p".split(" ");
const TEXTS = ["a", "a, b", "q1", "(ab)^3", "ε", "<é>", "", "("];
const CONTROLS = "button:enabled, select, input:not([type=file]), .state, .arrow[data-index], .node";

/** A linear congruential generator: `below(n)` is a whole number less than n. */
function generator(seed: number): (bound: number) => number {
  let state = seed * 7919 + 1;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

for (let seed = 0; seed < LINKS.length * Number(process.env.FOATA_CASES ?? 1); seed++) {
  test(`random clicks and keys leave the page working, seed ${seed}`, async ({ page }) => {
    const below = generator(seed);
    page.on("filechooser", () => {});
    await open(page, LINKS[seed % LINKS.length]);
    for (let turn = 0; turn < 150; turn++) {
      const kind = below(10);
      if (kind < 3) {
        await page.keyboard.press(KEYS[below(KEYS.length)]);
        continue;
      }
      const target = await page.evaluate(([selector, share, other]) => {
        const all = (document.querySelector("dialog") ?? document).querySelectorAll(selector);
        const element = all[Math.floor(share * all.length)];
        if (element instanceof HTMLSelectElement) {
          element.selectedIndex = Math.floor(other * Math.min(element.length, 5));
          element.dispatchEvent(new Event("change", { bubbles: true }));
          return null;
        }
        element.scrollIntoView({ block: "nearest" });
        const { x, y, width, height } = element.getBoundingClientRect();
        return { x: x + width / 2, y: y + height / 2, rim: width / 2, isField: element.matches("input:not([type])") };
      }, [CONTROLS, below(1e6) / 1e6, below(1e6) / 1e6] as const);
      if (!target) continue;
      if (kind === 3) {
        await page.mouse.move(target.x + below(2) * target.rim, target.y);
        await page.mouse.down();
        await page.mouse.move(40 + below(330), 130 + below(250), { steps: 2 });
        // Whatever a key does in the middle of a drag, the drag must cope.
        if (below(3) === 0) await page.keyboard.press(KEYS[below(KEYS.length)]);
        await page.mouse.up();
      } else {
        await page.mouse.click(target.x, target.y, { clickCount: kind === 4 ? 2 : 1 });
      }
      if (target.isField || kind < 5) await page.keyboard.insertText(TEXTS[below(TEXTS.length)]);
      expect(await page.locator(".page").count(), `after turn ${turn}`).toBe(1);
    }
    await page.reload();
    await expect(page.locator(".page")).toBeVisible();
  });
}
