// What a person does with the page, in real pointer and key events, and what they see.
import { mkdirSync, writeFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { By, Key, until, type WebDriver, type WebElement } from "selenium-webdriver";
import type { Point } from "../page.js";
import { ENGINES, withBrowser } from "./browser.js";

export { expect };

export type Size = { width: number; height: number };
type Box = Point & Size;

export const LAPTOP: Size = { width: 1366, height: 768 };

const PATIENCE = 20_000;
const SCREENSHOTS = "target/browsers";

export const labelled = (name: string) => `[aria-label="${name}"]`;

export class User {
  constructor(readonly browser: WebDriver, private site: string, private engine: string) {}

  /** Loads the page afresh, which a change of fragment alone would not do. */
  async open(fragment = "") {
    await this.browser.get("about:blank");
    await this.browser.get(this.site + fragment);
    await this.find(".page");
  }

  /** Gives the page this size, whatever the window has round it. */
  async resize(size: Size) {
    const inner = () => this.browser.executeScript<Size>("return { width: innerWidth, height: innerHeight }");
    const window = this.browser.manage().window();
    await expect(async () => {
      const outer = await window.getRect();
      const now = await inner();
      await window.setRect({ x: 0, y: 0, width: outer.width + size.width - now.width, height: outer.height + size.height - now.height });
      await expect.poll(inner, { timeout: 2000 }).toEqual(size);
    }).toPass({ timeout: PATIENCE });
  }

  find(selector: string): Promise<WebElement> {
    return this.browser.wait(until.elementLocated(By.css(selector)), PATIENCE);
  }

  /** The value of `expression` for each `element` that matches. */
  read<T>(selector: string, expression: string): Promise<T[]> {
    return this.browser.executeScript(`return [...document.querySelectorAll(arguments[0])].map((element) => ${expression})`, selector);
  }

  async box(selector: string): Promise<Box> {
    await this.find(selector);
    return (await this.read<Box>(selector, "element.getBoundingClientRect().toJSON()"))[0];
  }

  async centre(selector: string): Promise<Point> {
    const box = await this.box(selector);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  async sees(selector: string, text: string) {
    await expect.poll(async () => (await this.read(selector, "element.textContent")).join()).toContain(text);
  }

  async seesRows(rows: string[]) {
    await expect.poll(() => this.read("[data-process]", "element.dataset.localState")).toEqual(rows);
  }

  async click(selector: string) {
    await (await this.find(selector)).click();
  }

  async clickButton(name: string) {
    const button = By.xpath(`//button[@aria-label="${name}" or normalize-space()="${name}"]`);
    await this.browser.wait(until.elementLocated(button), PATIENCE).click();
  }

  async clickAt(at: Point) {
    await this.browser.actions().move(pixel(at)).press().release().perform();
  }

  async doubleClick(at: Point) {
    await this.browser.actions().move(pixel(at)).press().release().press().release().perform();
  }

  async drag(from: Point, to: Point) {
    const halfway = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    await this.browser.actions().move(pixel(from)).press().move(pixel(halfway)).move(pixel(to)).release().perform();
  }

  async press(...keys: string[]) {
    await this.browser.actions().sendKeys(...keys).perform();
  }

  /** Types into the field that has the focus, or is about to, and presses Enter. */
  async enter(text: string) {
    await this.find("input:focus");
    await this.press(text, Key.ENTER);
  }

  async screenshot(name: string) {
    // A change of size starts its animations a frame or two later.
    const moving = "setTimeout(() => requestAnimationFrame(() => arguments[0](document.getAnimations().length)), 300)";
    await expect.poll(() => this.browser.executeAsyncScript(moving)).toBe(0);
    mkdirSync(SCREENSHOTS, { recursive: true });
    writeFileSync(`${SCREENSHOTS}/${name}-${this.engine}.png`, await this.browser.takeScreenshot(), "base64");
  }
}

function pixel({ x, y }: Point) {
  return { x: Math.round(x), y: Math.round(y), duration: 0 };
}

/** Each test has a browser of its own, and so starts with nothing stored. */
export const test = base.extend<{ user: User }>({
  user: ({ baseURL }, use, { project, title }) =>
    withBrowser(ENGINES[project.name], Number(new URL(baseURL!).port) + 1, async (browser) => {
      const user = new User(browser, baseURL!, project.name);
      await user.resize(LAPTOP);
      await use(user);
      if (base.info().status !== "passed") await user.screenshot(`failed-${title.replace(/\W+/g, "-")}`);
    }),
});
